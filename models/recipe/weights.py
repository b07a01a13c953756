"""Reading and writing CTranslate2's model.bin, and saving an adapted model as a faster-whisper folder."""

import json
import re
import struct
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from medcomm.speech.models import write_checksums
from medcomm.speech.weight_files import write_weights
from models.recipe.sentences import WORDNET

Weights = dict[str, NDArray[Any]]
EMBEDDINGS = "decoder/embeddings/weight"
_TYPES = [np.dtype(name) for name in ("<f4", "i1", "<i2", "<i4", "<f2")]
_FORMAT, _REVISION = 6, 3
_COMMON = 12_000


def read_weights(folder: Path) -> Weights:
    with (folder / "model.bin").open("rb") as file:

        def number(kind: str) -> int:
            return int(struct.unpack(f"<{kind}", file.read(struct.calcsize(kind)))[0])

        def text() -> str:
            return file.read(number("H"))[:-1].decode()

        if (number("I"), text(), number("I")) != (_FORMAT, "WhisperSpec", _REVISION):
            raise SystemExit(f"{folder} is not in a format that the recipe reads.")
        weights = {}
        for _ in range(number("I")):
            name, shape, kind = text(), [number("I") for _ in range(number("B"))], _TYPES[number("B")]
            weights[name] = np.frombuffer(file.read(number("I")), kind).reshape(shape)
        return weights


def writable_tokens(stock: Path, used: set[int]) -> list[int]:
    """The text tokens that an adapted model keeps: English words, names, the pieces of both, and those it trained on.

    Without digits it can only write a number as it was spoken, and each step of decoding has less to weigh.
    """
    tokens = _vocabulary(stock)
    english = {word for path in WORDNET.glob("data.*") for word in re.findall(r"[a-z]+", path.read_text().lower())}
    return [
        index
        for index, token in enumerate(tokens[: tokens.index("<|endoftext|>")])
        if index in used
        or (re.fullmatch(r"Ġ[a-z]+", token) and token[1:] in english)
        or re.fullmatch(r"Ġ?[A-Za-z]+|'[a-z]+|[-,.?'Ġ]" if index < _COMMON else r"Ġ[A-Z][a-z]+|[a-z]{2,4}", token)
    ]


def save_model(folder: Path, stock: Path, tuned: Weights, shares: dict[str, float], used: set[int]) -> None:
    """Blend the tuned encoder and decoder with the stock ones, cut the vocabulary, and store the result in 8 bits."""
    tokens = _vocabulary(stock)
    special = range(tokens.index("<|endoftext|>"), tokens.index("<|notimestamps|>") + 1)
    kept = [*_with_their_pieces(writable_tokens(stock, used), stock), *special]
    weights = read_weights(stock)
    for name, value in tuned.items():
        share = shares[name.split("/")[0]]
        weights[name] = share * value + (1 - share) * weights[name].astype(np.float32)
    weights[EMBEDDINGS] = weights[EMBEDDINGS][kept]
    folder.mkdir(parents=True, exist_ok=True)
    write_weights(folder, _packed(_quantised(weights)))
    names = [tokens[index] for index in kept]
    (folder / "vocabulary.txt").write_bytes("".join(f"{name}\n" for name in names).encode())
    (folder / "tokenizer.json").write_bytes(json.dumps(_tokenizer(stock, names), ensure_ascii=False).encode())
    config = {
        "cut_window": True,
        "multilingual": True,
        "alignment_heads": json.loads((stock / "config.json").read_bytes())["alignment_heads"],
        "lang_ids": [],
        "suppress_ids": list(range(len(kept) - len(special) + 1, len(kept))),
        "suppress_ids_begin": [],
    }
    (folder / "config.json").write_bytes(json.dumps(config).encode())
    write_checksums(folder)


def _with_their_pieces(kept: list[int], stock: Path) -> list[int]:
    """The tokenizer builds a word by merges, so a text is only split as it was in training if every step is kept."""
    model = json.loads((stock / "tokenizer.json").read_bytes())["model"]
    needed, ids = set(kept), model["vocab"]
    for merge in reversed(model["merges"]):
        if ids[merge.replace(" ", "")] in needed:
            needed.update(ids[piece] for piece in merge.split(" "))
    return sorted(needed)


def _vocabulary(stock: Path) -> list[str]:
    return (stock / "vocabulary.txt").read_bytes().decode().rstrip("\n").split("\n")


def _tokenizer(stock: Path, names: list[str]) -> dict[str, Any]:
    tokenizer: dict[str, Any] = json.loads((stock / "tokenizer.json").read_bytes())
    ids = {name: index for index, name in enumerate(names)}
    merges = [merge for merge in tokenizer["model"]["merges"] if {*merge.split(), merge.replace(" ", "")} <= ids.keys()]
    tokenizer["model"] |= {"vocab": ids, "merges": merges}
    added = [token | {"id": ids[token["content"]]} for token in tokenizer["added_tokens"] if token["content"] in ids]
    return tokenizer | {"added_tokens": added, "post_processor": None}


def _quantised(weights: Weights) -> Weights:
    stored = {}
    for name, value in weights.items():
        if name.endswith("/weight") and value.ndim == 2:
            scale = 127 / np.maximum(np.abs(value).max(axis=1).astype(np.float32), 1e-8)
            stored[name] = np.rint(value * scale[:, None]).astype(np.int8)
            stored[f"{name}_scale"] = scale
        else:
            stored[name] = value.astype(np.float16) if value.dtype.kind == "f" else value
    return stored


def _packed(weights: Weights) -> bytes:
    def text(name: str) -> bytes:
        return struct.pack("<H", len(name) + 1) + name.encode() + b"\0"

    parts = [struct.pack("<I", _FORMAT), text("WhisperSpec"), struct.pack("<II", _REVISION, len(weights))]
    for name, value in sorted(weights.items()):
        head = struct.pack(f"<B{value.ndim}IBI", value.ndim, *value.shape, _TYPES.index(value.dtype), value.nbytes)
        parts += [text(name), head, value.tobytes()]
    # The output layer is the embedding table again.
    parts.append(struct.pack("<I", 2))
    parts += [text(f"decoder/projection/weight{end}") + text(f"{EMBEDDINGS}{end}") for end in ("", "_scale")]
    return b"".join(parts)
