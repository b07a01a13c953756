"""The level meter and its two warnings: clipping and a dead input."""

import math

import numpy as np

from medcomm.audio.source import Samples

CLIPPING = "Too loud: turn the radio's volume or the input gain down."
DEAD = "No signal: check the cable, the mute switch and the channel."
FAINT = "Nothing heard for five minutes: check the cable and the radio's volume."

_RANGE_DB = 60
_DEAD_BELOW = 2 / 32768
_SILENT_BELOW = 10 ** (-60 / 20)
_FAINT_BELOW = 10 ** (-50 / 20)
_CLIPPED_SHARE = 0.01
_CLIPPING_SHOWN = 3.0
# A software radio sends pure silence between calls, so an input that has worked is given longer.
_DEAD_AT_FIRST, _DEAD_LATER, _FAINT_AFTER = 4.0, 60.0, 300.0


def is_silent(block: Samples) -> bool:
    """Whether a mono block holds nothing but a steady level, or the faint noise of a dead input."""
    return not len(block) or float(np.ptp(block)) / 2 < _SILENT_BELOW


class Meter:
    """Counts time in the sound that it is given, so a busy machine raises no false alarm."""

    def __init__(self) -> None:
        self.level = 0.0
        self._dead = self._faint = 0.0
        self._unclipped = math.inf
        self._has_worked = False

    def measure(self, block: Samples, rate: int) -> None:
        """`block` is mono, or frames by channels."""
        if not len(block):
            return
        seconds = len(block) / rate
        # Half the swing rather than the peak: a dead input may sit at a steady offset.
        peak = float(np.ptp(block, axis=0).max()) / 2
        height = 1 + 20 * math.log10(max(peak, 1e-9)) / _RANGE_DB
        self.level = min(1.0, max(0.0, height, self.level - 2 * seconds))
        alive = peak >= _DEAD_BELOW
        clipped = alive and float((np.abs(block) >= 0.98).mean(axis=0).max()) >= _CLIPPED_SHARE
        self._has_worked |= alive
        self._dead = 0.0 if alive else self._dead + seconds
        self._faint = 0.0 if peak >= _FAINT_BELOW else self._faint + seconds
        self._unclipped = 0.0 if clipped else self._unclipped + seconds

    @property
    def alarm(self) -> str:
        if self._unclipped < _CLIPPING_SHOWN:
            return CLIPPING
        if self._dead >= (_DEAD_LATER if self._has_worked else _DEAD_AT_FIRST):
            return DEAD
        return FAINT if self._faint >= _FAINT_AFTER else ""
