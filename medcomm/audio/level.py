"""Bringing a transmission to one level, on the 16-bit grid of the stored clip."""

from dataclasses import dataclass

import numpy as np

from medcomm.audio.clips import from_pcm, to_pcm
from medcomm.audio.source import Samples

_WHOLE_PEAK = 0.7
# A level that is set while someone is still speaking leaves room for louder words, and for the squelch's crash.
_LOWEST_PEAK, _EARLY_PEAK, _HIGHEST_PEAK = 0.3, 0.45, 0.7


@dataclass(frozen=True)
class Level:
    offset: float
    gain: float

    def applied(self, samples: Samples) -> Samples:
        return from_pcm(to_pcm((samples - self.offset) * self.gain).astype("<i2").tobytes())

    def peak(self, samples: Samples) -> float:
        # A click must not decide the level of the speech around it.
        return max(float(np.percentile(np.abs(samples - self.offset), 99.95)), 1e-6) * self.gain

    def clips(self, samples: Samples) -> bool:
        return self.peak(samples) > 1


def levelled(samples: Samples) -> Samples:
    """A whole sound at one level."""
    return _level_for(samples, _WHOLE_PEAK).applied(samples)


def steady_level(speech: Samples, earlier: Level | None) -> Level:
    """The level for speech that may go on: the earlier one for as long as it will do.

    While the level holds, the sound so far is sample for sample the start of the clip that will be stored, so the
    recogniser's early work on it counts.
    """
    if earlier and _LOWEST_PEAK <= earlier.peak(speech) <= _HIGHEST_PEAK:
        return earlier
    return _level_for(speech, _EARLY_PEAK)


def _level_for(samples: Samples, peak: float) -> Level:
    offset = float(samples.mean())
    return Level(offset, peak / Level(offset, 1).peak(samples))
