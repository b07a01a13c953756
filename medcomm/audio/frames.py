"""What the cutter knows about each 32 ms of a stream."""

from dataclasses import dataclass
from itertools import groupby

import numpy as np

from medcomm.audio.source import RATE, Samples
from medcomm.audio.tones import ToneFinder
from medcomm.audio.voice import FRAME, VoiceDetector

# About the rounding noise of 16-bit sound: differences below it mean nothing.
_SILENT = 10 ** (-102 / 10)
_WINDOW = np.hanning(FRAME).astype(np.float32)
# What every radio and phone passes. Hum, rumble and squelch codes lie below it.
_BAND = slice(round(280 * FRAME / RATE), round(3400 * FRAME / RATE))
_TWO_TONES = 8


@dataclass(frozen=True, slots=True)
class Frame:
    samples: Samples
    loudness: float
    """Decibels in the voice band; only differences matter."""
    chance: float
    """Of speech, by the voice detector."""
    purity: float
    """The share of its power that two pure tones would account for."""
    tone: bool
    """Whether it is part of a paging or alert tone."""


class Framer:
    def __init__(self) -> None:
        self._detector = VoiceDetector()
        self._left_over = np.zeros(0, np.float32)
        self._tones = ToneFinder()
        self._unjudged: list[tuple[Samples, float, float]] = []
        """The samples, loudness and purity of frames that may be the start of a tone."""

    @property
    def waiting(self) -> int:
        """Samples kept for a later call."""
        return len(self._left_over) + len(self._unjudged) * FRAME

    def frames(self, samples: Samples) -> list[Frame]:
        samples = np.concatenate([self._left_over, samples], dtype=np.float32)
        whole = len(samples) - len(samples) % FRAME
        rows, self._left_over = samples[:whole].reshape(-1, FRAME), samples[whole:]
        if not whole:
            return []
        power = voice_band_power(rows)
        loudness = loudness_of(power)
        purity = np.sort(power, axis=1)[:, -_TWO_TONES:].sum(axis=1) / (power.sum(axis=1) + 1e-30)
        self._unjudged += zip(rows, loudness.tolist(), purity.tolist(), strict=True)
        verdicts = map(self._tones.judge, power, purity.tolist())
        return self._release([tone for some in verdicts for tone in some])

    def flush(self) -> list[Frame]:
        """All that is waiting, with silence to fill the last frame."""
        return self.frames(np.zeros(-len(self._left_over) % FRAME, np.float32)) + self._release(self._tones.finish())

    def _release(self, tones: list[bool]) -> list[Frame]:
        frames = []
        for tone, alike in groupby(tones):
            count = len(list(alike))
            judged, self._unjudged = self._unjudged[:count], self._unjudged[count:]
            if tone:
                # A tone leaves the detector deaf for seconds, and sets a level far above the voice that follows.
                self._detector, chances = VoiceDetector(), [0.0] * count
            else:
                chances = self._detector.chances(np.stack([samples for samples, _, _ in judged]))
            frames += [
                Frame(samples, loudness, chance, purity, tone)
                for (samples, loudness, purity), chance in zip(judged, chances, strict=True)
            ]
        return frames


def voice_band_power(rows: Samples) -> Samples:
    """The spectrum of each row of FRAME samples."""
    centred = rows - rows.mean(axis=1, keepdims=True)
    power: Samples = np.abs(np.fft.rfft(centred * _WINDOW)[:, _BAND]) ** 2
    return power


def loudness_of(power: Samples) -> Samples:
    """The decibels of each spectrum."""
    loudness: Samples = 10 * np.log10(power.mean(axis=1) / FRAME + _SILENT)
    return loudness
