"""Noticing that raw PCM is not at the rate that it was said to be."""

import math
from collections.abc import Iterator

import numpy as np

from medcomm.audio.meter import is_silent
from medcomm.audio.source import Notice, Samples
from medcomm.audio.voice_speed import voice_speed

_RATES = (8_000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 96_000)
_COMMON_RATES = (8_000, 12_000, 16_000, 24_000, 48_000)
_TIMED_SECONDS, _LONGEST_TIMED = 2.0, 6.0
_BREAK = 0.7
_NEAR, _HARMLESS = 0.035, 0.1
_SAMPLE_SECONDS = 20
_ODD_SPEED = 1.55


class RateCheck:
    """A radio's samples are counted against the clock. A file sent down the pipe can be judged only by its voices."""

    def __init__(self, rate: int) -> None:
        self.alarm = ""
        self._rate = rate
        self._since = self._latest = -math.inf
        self._count = 0
        self._timed: int | None = None
        """The usual rate that the last stretch arrived at."""
        self._settled = False
        """Whether two stretches running have agreed."""
        self._sample: list[Samples] = []
        self._sampled = 0
        self._voices_judged = False

    def measure(self, samples: Samples, arrived: float) -> Iterator[Notice]:
        """`arrived` is by time.monotonic()."""
        if not self._settled:
            yield from self._time(len(samples), arrived)
        if not (self._settled or self._voices_judged or is_silent(samples)):
            self._sample.append(samples)
            self._sampled += len(samples)
            if self._sampled >= _SAMPLE_SECONDS * self._rate:
                yield from self.judge_voices()

    def judge_voices(self) -> Iterator[Notice]:
        """Judge the sound gathered so far. Call it at the end of the input too."""
        sample, self._sample, self._sampled = self._sample, [], 0
        if self._settled or not sample or not (speed := voice_speed(np.concatenate(sample), self._rate)):
            return
        self._voices_judged = True
        likely = _nearest(self._rate / speed, _COMMON_RATES)
        if not 1 / _ODD_SPEED < speed < _ODD_SPEED and likely != self._rate:
            yield Notice(
                f"The piped voices sound too {'high and fast' if speed > 1 else 'low and slow'} for {self._rate} "
                f"samples a second. If the words come out wrong, try --rate {likely}, or the rate that the sender uses."
            )

    def _time(self, count: int, arrived: float) -> Iterator[Notice]:
        pause, self._latest = arrived - self._latest, arrived
        self._count += count
        if pause > _BREAK:
            self._since, self._count = arrived, 0
        if arrived - self._since < _TIMED_SECONDS:
            return
        measured = self._count / (arrived - self._since)
        usual = _nearest(max(1.0, measured), (*_RATES, self._rate))
        timed = usual if abs(measured / usual - 1) <= _NEAR else None
        if timed is None and arrived - self._since < _LONGEST_TIMED:
            return  # A busy machine reads late, and a longer stretch evens that out.
        self._since, self._count = arrived, 0
        self._settled, self._timed = timed is not None and timed == self._timed, timed
        if self._settled and abs(usual / self._rate - 1) > _HARMLESS:
            self.alarm = f"The piped audio comes at {usual} samples a second, not {self._rate}. Try --rate {usual}."
            yield Notice(f"{self.alarm} Stereo counts double, so send mono.")


def _nearest(rate: float, rates: tuple[int, ...]) -> int:
    return min(rates, key=lambda each: abs(math.log(each / rate)))
