"""Where a transmission holds a voice, frame by frame. Nothing about a frame depends on the sound after it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from medcomm.audio.frames import loudness_of, voice_band_power
from medcomm.audio.source import RATE, Samples
from medcomm.audio.voice import FRAME, VoiceDetector

# Below the cutter's, since a word that is missed here may not be heard at all.
_SPEECH = 0.2
_PITCHED = 0.55
_PITCH_LAGS = np.arange(RATE // 400, RATE // 70)
_QUIET_DB = 17


@dataclass(frozen=True)
class Activity:
    """Each has one value for every whole frame."""

    voiced: NDArray[np.bool_]
    quiet: NDArray[np.bool_]
    """Far below the loudest speech so far. On a noisy channel no frame is, and a word may hide in any of them."""
    loudness: Samples


class ActivityTracker:
    """Measures a sound that grows, each frame once."""

    def __init__(self) -> None:
        self._detector = VoiceDetector()
        self._sound = np.zeros(0, np.float32)
        self._measures = np.zeros((3, 0), np.float32)
        """Each frame's chance of speech, loudness and periodicity."""

    def follows(self, sound: Samples) -> bool:
        """Whether the sound is the one measured so far, or a longer or shorter stretch of it."""
        shared = min(len(sound), len(self._sound))
        return bool(np.array_equal(sound[:shared], self._sound[:shared]))

    def measure(self, sound: Samples) -> Activity:
        """For a sound that it `follows`."""
        count = len(sound) // FRAME
        rows = sound[len(self._sound) : count * FRAME].reshape(-1, FRAME)
        if len(rows):
            added = [self._detector.chances(rows), loudness_of(voice_band_power(rows)), _periodicity(rows)]
            self._measures = np.concatenate([self._measures, np.array(added, np.float32)], axis=1)
            self._sound = sound[: count * FRAME]
        chance, loudness, periodicity = self._measures[:, :count]
        loudest = np.maximum.accumulate(np.where(chance >= _SPEECH, loudness, -np.inf))
        quiet = loudness < loudest - _QUIET_DB
        # The detector can miss a last word. A vowel has a pitch, which the crash of a closing squelch has not.
        return Activity((chance >= _SPEECH) | ((periodicity >= _PITCHED) & ~quiet), quiet, loudness)


def _periodicity(rows: Samples) -> Samples:
    """How like itself each frame is, one period of a voice's pitch later: 1 for a steady note, about 0.3 for hiss."""
    spectra = np.fft.rfft(rows - rows.mean(axis=1, keepdims=True), 2 * FRAME)
    likeness = np.fft.irfft(spectra.real**2 + spectra.imag**2)
    best: Samples = (likeness[:, _PITCH_LAGS] / (1 - _PITCH_LAGS / FRAME)).max(axis=1) / (likeness[:, 0] + 1e-20)
    return best
