"""Kokoro's natural voices. They are the slowest part of the recipe: under twice real time on a core."""

import functools
from pathlib import Path
from random import Random
from typing import Any

import numpy as np
import soxr
from numpy.typing import NDArray

from medcomm.audio.source import RATE, Samples

RESERVED = ("am_michael", "am_fenrir", "am_eric", "af_kore", "af_sarah", "af_river")
"""Never trained or measured on, so that others can test with them."""
MEASURING = ("am_puck", "af_bella", "am_liam", "af_nova")
_OWN_RATE = 24_000
_MOST_PHONEMES = 509


class Kokoro:
    """`voices` is the folder of that name in npm's kokoro-js."""

    def __init__(self, voices: Path) -> None:
        self._styles = {path.stem: np.fromfile(path, np.float32).reshape(-1, 1, 256) for path in voices.glob("*.bin")}
        if not set(MEASURING) <= self._styles.keys():
            raise SystemExit(f"{voices} does not hold Kokoro's voices. They are in npm's kokoro-js.")

    def say(self, text: str, voice: str, pace: float) -> Samples:
        return _speak(text, self._styles[voice], pace)

    def say_as_anyone(self, text: str, pace: float, rng: Random) -> Samples:
        """In a new mix of two training voices. One made for another language lends an accent."""
        names = sorted(self._styles.keys() - {*RESERVED, *MEASURING})
        sex = rng.choice("mmmff")
        names = [name for name in names if name[1] == sex]
        (first,) = rng.choices(names, [{"a": 4, "b": 1}.get(name[0], 0) for name in names])
        (second,) = rng.choices(names, [{"a": 6, "b": 3}.get(name[0], 1) for name in names])
        share = rng.uniform(0, 0.6)
        return _speak(text, (1 - share) * self._styles[first] + share * self._styles[second], pace)


def _speak(text: str, styles: NDArray[np.float32], pace: float) -> Samples:
    tokenizer, session = _engine()
    phonemes = tokenizer.phonemize(text, "en-us")
    if len(phonemes) > _MOST_PHONEMES:
        middle = text.index(" ", len(text) // 2)
        return np.concatenate([_speak(half, styles, pace) for half in (text[:middle], text[middle:])])
    ids = tokenizer.tokenize(phonemes)
    inputs = {"input_ids": [[0, *ids, 0]], "style": styles[len(ids)], "speed": np.float32([pace])}
    return soxr.resample(session.run(None, inputs)[0].ravel(), _OWN_RATE, RATE)


@functools.cache
def _engine() -> tuple[Any, Any]:
    import onnxruntime
    from huggingface_hub import hf_hub_download
    from kokoro_onnx.tokenizer import Tokenizer

    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    model = hf_hub_download("onnx-community/Kokoro-82M-v1.0-ONNX", "onnx/model.onnx")
    return Tokenizer(), onnxruntime.InferenceSession(model, options)
