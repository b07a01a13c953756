"""Finding speech models and checking them. Nothing here opens a connection or imports the recogniser."""

import hashlib
import os
import re
from pathlib import Path

from medcomm.errors import MedcommError
from medcomm.folders import bundled, station
from medcomm.speech.alignment_heads import check_alignment_heads
from medcomm.speech.weight_files import weight_files

DEFAULT = "default"
CHECKSUMS = "SHA256SUMS"
EVERYDAY = "everyday"
"""The folder, inside an adapted model, of a second blend that reads beside it. Earlier recipes made one."""
# Without tokenizer.json faster-whisper would ask the hub for one.
_NEEDED = ("config.json", "tokenizer.json")
_VOCABULARIES = ("vocabulary.txt", "vocabulary.json")


def find_model(name_or_folder: str | None) -> Path:
    """The checked folder of the bundled model (None), of a fetched model, or of any faster-whisper model."""
    if not name_or_folder or name_or_folder == DEFAULT:
        folder = bundled("models/default")
        try:
            for each in weight_folders(folder):
                check_model(each, sums_required=True)
        except MedcommError as error:
            raise MedcommError(f"{error}\nInstall medcomm again to restore it, or name another with --model.") from None
        return folder
    folder = installed_models().get(name_or_folder) or Path(os.path.expanduser(name_or_folder))  # noqa: PTH111
    # Path's own methods raise on an unknown ~user and on a name that is too long.
    if not os.path.isdir(folder):  # noqa: PTH112
        raise MedcommError(
            f"There is no speech model or folder named {name_or_folder}.\n"
            "`medcomm models` lists the models on this machine; `medcomm models fetch NAME` gets another."
        )
    for each in weight_folders(folder):
        check_model(each)
    return folder


def weight_folders(folder: Path) -> list[Path]:
    return [folder, folder / EVERYDAY] if (folder / EVERYDAY).is_dir() else [folder]


def installed_models() -> dict[str, Path]:
    """The bundled model, then the fetched ones, by name. They are not checked."""
    fetched = sorted(path for path in station("models").glob("*") if path.is_dir() and not path.name.startswith("."))
    return {DEFAULT: bundled("models/default")} | {path.name: path for path in fetched if path.name != DEFAULT}


def check_model(folder: Path, sums_required: bool = False) -> None:
    """Raise unless the folder holds a whole model that matches its checksums, where it has them."""
    needed = [*(path.name for path in weight_files(folder)), *_NEEDED, vocabulary_in(folder)]
    missing = [name for name in needed + [CHECKSUMS] * sums_required if not (folder / name).is_file()]
    if missing:
        raise MedcommError(f"{folder} is not a whole faster-whisper model: it lacks {', '.join(missing)}.")
    try:
        if (folder / CHECKSUMS).is_file():
            _check_sums(folder)
        check_alignment_heads(folder)
    except OSError as error:
        raise MedcommError(f"The speech model in {folder} cannot be read: {error.strerror}.") from None


def vocabulary_in(folder: Path) -> str:
    return next((name for name in _VOCABULARIES if (folder / name).is_file()), _VOCABULARIES[0])


def _check_sums(folder: Path) -> None:
    listing = (folder / CHECKSUMS).read_text(encoding="utf-8-sig", errors="replace")
    sums = {name: digest for digest, name in re.findall(r"^([0-9a-f]{64}) [ *]([^/\\\0\n]+)$", listing, re.M)}
    for name in sorted({*(path.name for path in weight_files(folder)), *sums}):
        if not (folder / name).is_file() or _digest(folder / name) != sums.get(name):
            raise MedcommError(f"The speech model in {folder} is damaged: {name} does not match its checksum.")


def write_checksums(folder: Path) -> None:
    """List the model's files in the form that `sha256sum -c` reads."""
    files = sorted(path for path in folder.iterdir() if path.suffix in (".bin", ".json", ".txt"))
    (folder / CHECKSUMS).write_bytes("".join(f"{_digest(path)}  {path.name}\n" for path in files).encode())


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
