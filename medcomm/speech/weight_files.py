"""A model's weights on disk: model.bin, or the same bytes in parts, since some git hosts refuse a large file."""

import io
from pathlib import Path
from typing import BinaryIO

WHOLE = "model.bin"
_LARGEST_FILE = 48_000_000


def weight_files(folder: Path) -> list[Path]:
    """In order. They need not all exist."""
    parts = sorted(folder.glob("model-[1-9]-of-[2-9].bin"))
    if not parts or (folder / WHOLE).exists():
        return [folder / WHOLE]
    count = int(parts[0].stem[-1])
    return [folder / _part(at, count) for at in range(count)]


def open_weights(folder: Path) -> BinaryIO:
    files = weight_files(folder)
    return files[0].open("rb") if len(files) == 1 else io.BytesIO(b"".join(path.read_bytes() for path in files))


def write_weights(folder: Path, weights: bytes) -> None:
    for path in weight_files(folder):
        path.unlink(missing_ok=True)
    count = -(-len(weights) // _LARGEST_FILE)
    size = -(-len(weights) // count)
    for at in range(count):
        (folder / (_part(at, count) if count > 1 else WHOLE)).write_bytes(weights[at * size : (at + 1) * size])


def _part(at: int, count: int) -> str:
    return f"model-{at + 1}-of-{count}.bin"
