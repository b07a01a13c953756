"""Running the reader's three networks, which are in models/reader."""

import json
from functools import cache
from pathlib import Path

import numpy as np
import onnxruntime
from numpy.typing import NDArray
from tokenizers import Tokenizer

from medcomm.folders import bundled

Array = NDArray[np.float32]
_MOST_PIECES = 500
_LONGEST_WORD = 16
_PADDING = 5
"""Windows were trained in batches, so nearly always with a few empty rows after them."""


class Meanings:
    """A stock language model, which is never trained here. It is shown no punctuation and no capitals."""

    def __init__(self, folder: Path) -> None:
        self._session = _session(folder / "meanings.onnx")
        self._tokenizer = Tokenizer.from_str((folder / "tokenizer.json").read_text(encoding="utf-8"))
        self._tokenizer.enable_truncation(_MOST_PIECES)

    def of(self, words: tuple[str, ...]) -> Array:
        """A vector for each word in its line, and an empty one for the line's end."""
        split = self._tokenizer.encode([word[:_LONGEST_WORD] for word in words], is_pretokenized=True)
        pieces = self._session.run(None, {"pieces": np.array([split.ids], np.int64)})[0][0]
        owners = np.array([-1 if word is None else word for word in split.word_ids])
        shares = (owners == np.arange(len(words) + 1)[:, None]).astype(np.float32)
        return np.asarray(shares / np.maximum(shares.sum(1, keepdims=True), 1) @ pieces)


class Networks:
    def __init__(self, folder: Path) -> None:
        self.meanings = Meanings(folder)
        self._words, self._pairs = _session(folder / "words.onnx"), _session(folder / "pairs.onnx")
        flags = json.loads((folder / "flags.json").read_text(encoding="utf-8"))
        self.columns: dict[str, int] = {name: column for column, name in enumerate(flags)}

    def read_words(self, meanings: list[Array], flags: list[Array]) -> tuple[Array, Array]:
        """Each word's scores, and its vector for `read_pairs`. The inputs are line by line."""
        padded = {
            name: np.concatenate([*lines, np.zeros((_PADDING, lines[0].shape[1]), np.float32)])[None]
            for name, lines in (("meanings", meanings), ("flags", flags))
        }
        scores, vectors = self._words.run(None, padded)
        return scores[0], vectors[0]

    def read_pairs(self, later: Array, earlier: Array, flags: Array) -> Array:
        """For each pair of mentions, the log odds that they share a patient, and that they share all."""
        shared: Array = self._pairs.run(None, {"later": later, "earlier": earlier, "flags": flags})[0]
        return shared


@cache
def networks() -> Networks:
    return Networks(bundled("models/reader"))


def _session(path: Path) -> onnxruntime.InferenceSession:
    options = onnxruntime.SessionOptions()
    # The recogniser needs the other cores, and a line is too short to gain from them.
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    return onnxruntime.InferenceSession(path.read_bytes(), options, ["CPUExecutionProvider"])
