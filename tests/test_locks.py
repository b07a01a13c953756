"""The locks agree with pyproject.toml, and everything that names the supported Pythons names the same ones."""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name

from locks import bundle
from locks.bundle import PYTHONS, SYSTEMS, applies, locked
from locks.lowest import lowest

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
NEEDED = [Requirement(each) for each in PROJECT["dependencies"]]
FOR_DEVELOPERS = [Requirement(each) for each in PROJECT["optional-dependencies"]["dev"]]
STATION, DEV = ROOT / "locks/station.txt", ROOT / "locks/dev.txt"


def versions(lock, system, python):
    return {pin.name: str(pin.specifier).removeprefix("==") for pin in locked(lock, system, python)}


@pytest.mark.parametrize("python", PYTHONS)
@pytest.mark.parametrize("system", SYSTEMS)
def test_the_locks_meet_every_requirement_with_the_same_versions(system, python):
    station, dev = versions(STATION, system, python), versions(DEV, system, python)
    for pins, requirements in ((station, NEEDED), (dev, FOR_DEVELOPERS)):
        for each in (each for each in requirements if applies(each, system, python)):
            version = pins.get(canonicalize_name(each.name))
            assert version and each.specifier.contains(version), f"{each} is locked at {version}: run make lock"
    assert station.items() <= dev.items(), "run make lock"


def test_the_stations_lock_holds_nothing_that_is_no_longer_needed():
    entries = re.split(r"\n(?=\w)", STATION.read_text("utf-8"))
    direct = {entry.split("==")[0] for entry in entries if "medcomm (pyproject.toml)" in entry}
    assert direct == {canonicalize_name(each.name) for each in NEEDED}, "run make lock"


@pytest.mark.parametrize("lock", [STATION, DEV], ids=lambda lock: lock.name)
def test_a_lock_names_no_registry(lock):
    assert not re.search(r"://|--(extra-)?index|--find-links|--trusted-host| @ ", lock.read_text("utf-8"))


def test_each_dependency_has_a_lower_bound_to_try():
    assert all("==" in lowest(each) for each in NEEDED)
    assert lowest(Requirement("av>=14,<20; python_version >= '3.12'")) == 'av==14; python_version >= "3.12"'
    with pytest.raises(SystemExit, match="needs one lower bound"):
        lowest(Requirement("av<20"))


def test_a_folder_is_filled_for_the_station_and_not_for_this_computer(tmp_path, monkeypatch):
    def pip(command, *arguments):
        options = dict(each.split("=", 1) for each in arguments if "=" in each)
        if command == "wheel":
            Path(options["--wheel-dir"], "medcomm-9.9-py3-none-any.whl").write_bytes(b"")
        else:
            assert (options["--platform"], options["--python-version"]) == ("win_amd64", "3.13")

    monkeypatch.setattr(bundle, "_pip", pip)
    bundle.fill(tmp_path, "windows", "3.13")
    wanted = tmp_path / "requirements.txt"
    assert versions(wanted, "linux", "3.11") == versions(STATION, "windows", "3.13") | {"medcomm": "9.9"}
    assert "colorama" in wanted.read_text() and "colorama" not in versions(STATION, "linux", "3.13")
    assert all(locked(wanted, "windows", "3.13").values())

    monkeypatch.setattr(bundle, "_pip", lambda *_: sys.exit("no network"))
    with pytest.raises(SystemExit):
        bundle.fill(tmp_path, "windows", "3.12")
    assert not wanted.exists()


def test_pip_accepts_only_the_tested_pythons():
    accepted = SpecifierSet(PROJECT["requires-python"]).filter(f"3.{minor}" for minor in range(30))
    assert tuple(accepted) == PYTHONS


@pytest.mark.skipif(not shutil.which("make"), reason="needs make")
@pytest.mark.parametrize("minor", range(10, 15))
def test_make_refuses_any_other_python_in_plain_words(tmp_path, minor):
    (tmp_path / "sitecustomize.py").write_text(f"import sys; sys.version_info = (3, {minor}, 0)")
    done = subprocess.run(
        ["make", "supported", f"PYTHON={sys.executable}"],
        cwd=ROOT,
        env=os.environ | {"PYTHONPATH": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    refused = f"3.{minor}" not in PYTHONS
    assert bool(done.returncode) == refused
    assert (f"needs Python 3.11, 3.12 or 3.13, and {sys.executable} is 3.{minor}." in done.stderr) == refused
