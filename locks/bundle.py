"""Fill a folder with all that a station with no network needs to install medcomm's exact, tested versions.

It runs on any system, for any other, and needs only pip and the `packaging` package.
"""

import argparse
import hashlib
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from packaging.requirements import Requirement

ROOT = Path(__file__).resolve().parents[1]
PYTHONS = ("3.11", "3.12", "3.13")
# Each system's os_name, sys_platform, platform_system and platform_machine, and the wheel tags that it takes.
SYSTEMS = {
    "windows": (("nt", "win32", "Windows", "AMD64"), ["win_amd64"]),
    "macos": (("posix", "darwin", "Darwin", "arm64"), ["macosx_14_0_arm64"]),
    "linux": (
        ("posix", "linux", "Linux", "x86_64"),
        [*(f"manylinux_2_{glibc}_x86_64" for glibc in range(28, 4, -1)), "manylinux2014_x86_64"],
    ),
}


def applies(requirement: Requirement, system: str, python: str) -> bool:
    """Whether a station with this system and Python needs it. pip would answer for the computer that it runs on."""
    station = dict(
        zip(("os_name", "sys_platform", "platform_system", "platform_machine"), SYSTEMS[system][0], strict=True)
    )
    station |= {"python_version": python, "python_full_version": f"{python}.0"}
    station |= {"implementation_name": "cpython", "platform_python_implementation": "CPython"}
    return requirement.marker is None or requirement.marker.evaluate(station)


def locked(lock: Path, system: str, python: str) -> dict[Requirement, list[str]]:
    """The lock's pins for one kind of station, each with its `--hash` options."""
    pins = {}
    for line in lock.read_text("utf-8").replace("\\\n", " ").splitlines():
        if line[:1].isalnum():
            pin, *hashes = line.split("--hash=")
            if applies(requirement := Requirement(pin.strip()), system, python):
                pins[requirement] = [f"--hash={each.strip()}" for each in hashes]
    return pins


def fill(folder: Path, system: str, python: str) -> None:
    """requirements.txt appears last, so a folder that was left unfinished cannot be installed from."""
    pins = locked(ROOT / "locks/station.txt", system, python)
    lines = [" ".join([f"{pin.name}{pin.specifier}", *hashes]) for pin, hashes in pins.items()]
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "requirements.txt").unlink(missing_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        wanted = Path(scratch, "wanted.txt")
        wanted.write_text("\n".join(lines), "utf-8")
        target = [f"--python-version={python}", *(f"--platform={tag}" for tag in SYSTEMS[system][1])]
        _pip("download", "--only-binary=:all:", *target, f"--dest={folder}", f"--requirement={wanted}")
        _pip("wheel", "--ignore-requires-python", f"--wheel-dir={scratch}", str(ROOT))
        [wheel] = Path(scratch).glob("medcomm-*.whl")
        shutil.copy(wheel, folder)
        lines.append(
            f"medcomm=={wheel.name.split('-')[1]} --hash=sha256:{hashlib.sha256(wheel.read_bytes()).hexdigest()}"
        )
    heading = f"# For {system} with Python {python}."
    (folder / "requirements.txt").write_text("\n".join([heading, *lines, ""]), "utf-8")


def _pip(command: str, *arguments: str) -> None:
    if subprocess.run([sys.executable, "-m", "pip", command, "--quiet", "--no-deps", *arguments]).returncode:
        sys.exit(f"The folder is not complete: pip {command} failed, for the reason above.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument(
        "--system", choices=SYSTEMS, required=True, help="the station's: x64, or Apple silicon for macos"
    )
    parser.add_argument("--python", choices=PYTHONS, required=True, help="the station's version")
    arguments = parser.parse_args()
    try:
        fill(arguments.folder, arguments.system, arguments.python)
    except OSError as error:
        sys.exit(f"{error.filename or arguments.folder}: {error.strerror}.")
    print(f"{arguments.folder} is ready for {arguments.system} with Python {arguments.python}.")


if __name__ == "__main__":
    main()
