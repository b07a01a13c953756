"""Writing an export: whole or not at all, for its owner's eyes, and never over an incident."""

import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO

from medcomm.errors import MedcommError

OTHER_DOCUMENTS = (
    *(".doc", ".docx", ".odt", ".rtf", ".pages", ".xls", ".xlsm", ".ods", ".numbers", ".tsv"),
    *(".ppt", ".pptx", ".htm", ".html", ".xml", ".png", ".jpg", ".jpeg"),
)
"""Endings of what medcomm does not write, and that another program would try to open."""
_DATABASE = b"SQLite format 3\0"


def write_file(path: Path, data: bytes) -> Path:
    """Replace what is at `path`, unless that is an incident file."""
    with replacing(path) as file:
        file.write(data)
    return path


def write_new(path: Path, data: bytes) -> Path:
    """Write to `path` or, if that is taken, to NAME-2, NAME-3... Returns where."""
    with reserved(path) as free:
        return write_file(free, data)


def write_out(data: bytes) -> None:
    """To standard output as it is, whatever the console's encoding."""
    sys.stdout.flush()
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()


@contextmanager
def reserved(path: Path) -> Iterator[Path]:
    """A name like `path` that nothing else has, held by an empty file that goes again if the writing fails."""
    for copy in count(1):
        free = path if copy == 1 else path.with_stem(f"{path.stem}-{copy}")
        try:
            os.close(os.open(free, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600))
            break
        except FileExistsError:
            continue
        except OSError as error:
            raise _refused(free, error) from None
    try:
        yield free
    except BaseException:
        with suppress(OSError):
            free.unlink()
        raise


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` once all of it is on disk."""
    try:
        _check(path)
        if path.exists() and not path.is_file():
            # A printer, a pipe or /dev/null is written to, not replaced.
            with path.open("wb") as stream:
                yield stream
            return
        real = Path(os.path.realpath(path))
        handle, draft = tempfile.mkstemp(dir=real.parent, prefix=".medcomm-", suffix=".part")
        try:
            with os.fdopen(handle, "wb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            Path(draft).replace(real)
        finally:
            Path(draft).unlink(missing_ok=True)
    except OSError as error:
        raise _refused(path, error) from None


def _check(path: Path) -> None:
    if path.is_dir():
        raise MedcommError(f"{path} is a folder. Give the name of a file.")
    is_incident = path.suffix.lower() == ".medcomm"
    if path.is_file() and not is_incident:
        with path.open("rb") as file:
            is_incident = file.read(len(_DATABASE)) == _DATABASE
    if is_incident:
        raise MedcommError(f"{path} is an incident file's name, and an export never replaces one. Choose another.")


def _refused(path: Path, error: OSError) -> MedcommError:
    cause = "its folder does not exist" if isinstance(error, FileNotFoundError) else error.strerror
    return MedcommError(f"Cannot write {path}: {cause}. Nothing was changed.")
