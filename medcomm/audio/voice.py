"""The Silero voice detector, run on a stream."""

import functools
from typing import Any

import numpy as np

from medcomm.audio.source import RATE, Samples
from medcomm.errors import BUGS, MedcommError
from medcomm.folders import bundled

FRAME = 512
FRAME_SECONDS = FRAME / RATE
_CONTEXT = 64
# Left alone, the network settles into the noise of an idle channel and then misses one short word in seven on a
# harsh one. Fading its memory a few times a second keeps it as alert as at the start of a file.
_FADE_EVERY, _FADE = 8, np.float32(0.6)
_PEAK, _FAINTEST_PEAK = 0.5, 1e-4
_PEAK_DECAY = 10 ** (-2 / 20 * FRAME_SECONDS)


def frames_in(seconds: float) -> int:
    return round(seconds / FRAME_SECONDS)


@functools.cache
def _session() -> Any:
    weights = bundled("models/voice/silero_vad_v6.onnx")
    try:
        import onnxruntime

        options = onnxruntime.SessionOptions()
        options.inter_op_num_threads = options.intra_op_num_threads = 1
        options.enable_cpu_mem_arena = False
        options.log_severity_level = 4
        return onnxruntime.InferenceSession(str(weights), options, providers=["CPUExecutionProvider"])
    except Exception as error:  # onnxruntime's errors share no narrower base.
        if isinstance(error, BUGS) and not isinstance(error, ImportError):
            raise
        raise MedcommError("The voice detector could not be loaded. Install medcomm again.") from error


class VoiceDetector:
    """Keeps the network's memory between calls, which faster-whisper's own wrapper does not."""

    def __init__(self) -> None:
        self._session = _session()
        self._h = self._c = np.zeros((1, 1, 128), np.float32)
        self._context = np.zeros((1, _CONTEXT), np.float32)
        self._until_fade = _FADE_EVERY
        self._peak = _FAINTEST_PEAK

    def chances(self, frames: Samples) -> list[float]:
        """The chance of speech in each row of FRAME samples, whatever their level."""
        frames = self._levelled(frames - frames.mean(axis=1, keepdims=True))
        contexts = np.concatenate([self._context, frames[:-1, -_CONTEXT:]])
        self._context = frames[-1:, -_CONTEXT:].copy()
        rows = np.concatenate([contexts, frames], axis=1)
        found: list[float] = []
        while len(rows):
            part, rows = rows[: self._until_fade], rows[self._until_fade :]
            chances, self._h, self._c = self._session.run(None, {"input": part, "h": self._h, "c": self._c})
            found += chances.ravel().tolist()
            self._until_fade -= len(part)
            if not self._until_fade:
                self._h, self._c, self._until_fade = self._h * _FADE, self._c * _FADE, _FADE_EVERY
        return found

    def _levelled(self, rows: Samples) -> Samples:
        """The network misses quiet speech, so it hears every input at one level."""
        gains = []
        for peak in np.abs(rows).max(axis=1).tolist():
            self._peak = max(peak, self._peak * _PEAK_DECAY, _FAINTEST_PEAK)
            gains.append(_PEAK / self._peak)
        return rows * np.array(gains, np.float32)[:, None]
