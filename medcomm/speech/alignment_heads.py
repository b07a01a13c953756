"""Checking a model's alignment heads against its weights. CTranslate2 does not, and crashes on a bad layer."""

import json
import os
import re
import struct
from pathlib import Path
from typing import BinaryIO

from medcomm.errors import MedcommError
from medcomm.speech.weight_files import open_weights

_OLDEST_FORMAT = 4
_HEAD_WIDTH = 64
"""The same in every size of Whisper."""


def check_alignment_heads(folder: Path) -> None:
    """Raise unless config.json lists heads that the decoder has. Unreadable weights are left to the loader."""
    size = _decoder_size(folder)
    if size is None:
        return
    layers, heads = size
    try:
        config = json.loads((folder / "config.json").read_bytes())
    except (ValueError, RecursionError):
        raise MedcommError(f"The speech model in {folder} is damaged: config.json is not JSON.") from None
    listed = config.get("alignment_heads") if isinstance(config, dict) else None
    if not listed or not isinstance(listed, list):
        problem = "lists no alignment_heads"
    elif wrong := [pair for pair in listed if not _is_within(pair, size)]:
        problem = (
            f"has the alignment head {json.dumps(wrong[0])[:40]}, but its layers are 0 to {layers - 1} "
            f"and its heads 0 to {heads - 1}"
        )
    else:
        return
    raise MedcommError(
        f"The speech model in {folder} cannot be used: config.json {problem}.\n"
        "Mend alignment_heads there, or convert the model again."
    )


def _is_within(pair: object, size: tuple[int, int]) -> bool:
    if not isinstance(pair, list) or len(pair) != len(size):
        return False
    return all(type(index) is int and 0 <= index < count for index, count in zip(pair, size, strict=True))


def _decoder_size(folder: Path) -> tuple[int, int] | None:
    """The number of layers and of heads, from the index of a CTranslate2 file. The weights are skipped, not read."""
    layers, heads, width = set(), 0, 0
    try:
        with open_weights(folder) as file:
            if _number(file, "I") < _OLDEST_FORMAT or _name(file) != b"WhisperSpec":
                return None
            _revision, variables = _number(file, "I"), _number(file, "I")
            for _ in range(variables):
                name = _name(file)
                shape = [_number(file, "I") for _ in range(_number(file, "B"))]
                _kind, length = _number(file, "B"), _number(file, "I")
                if layer := re.match(rb"decoder/layer_(\d+)/", name):
                    layers.add(layer[1])
                elif name == b"decoder/embeddings/weight" and shape:
                    width = shape[-1]
                if name == b"decoder/num_heads":
                    heads = int.from_bytes(file.read(min(length, 8)), "little")
                else:
                    file.seek(length, os.SEEK_CUR)
    except struct.error:
        return None
    return (len(layers), heads or width // _HEAD_WIDTH) if layers else None


def _number(file: BinaryIO, kind: str) -> int:
    return int(struct.unpack(f"<{kind}", file.read(struct.calcsize(f"<{kind}")))[0])


def _name(file: BinaryIO) -> bytes:
    return file.read(_number(file, "H")).rstrip(b"\0")
