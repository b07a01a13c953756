"""Telling paging and alert tones from speech, by how long a frame's spectrum stays the same."""

from dataclasses import dataclass

import numpy as np

from medcomm.audio.source import Samples

# A spectrum is the power in bins of 31 Hz, from 280 Hz up. A frame is 32 ms.
_LEAST_PURITY = 0.6
_PEAK_BINS = 5
_SAME_SPECTRUM = 0.98
# A hummed "n" can hold one low note for a fifth of a second, and a vowel its strongest harmonic for half a second.
_HIGH_BIN = 7
_STEADY_HIGH, _STEADY_LOW, _WAVERING = 5, 12, 20
# A digital radio's vocoder makes a tone waver by this many bins, and by this ratio of power.
_WAVER_BINS, _WAVER_POWER = 3, 6.0
# Speech under a tone shows as a rise in the rest of the spectrum.
_REST_RISE, _FAINTEST_REST = 4.0, 0.002
# A tone that outlasts any page, or carries on under other sound, is a whine on the line and is left alone.
_LONGEST_PAGE, _UNDER_OTHER_SOUND, _GONE_AFTER = 320, 4, 3
_OTHER_SOUND = 0.01


@dataclass
class _Run:
    """Frames in a row with their power at one pitch."""

    first: Samples
    rest: float
    """The least power so far away from that pitch."""
    anchor: Samples
    length: int = 1
    steady: int = 1
    """How many of the latest frames have had the same spectrum as `anchor`."""
    is_tone: bool = False

    @property
    def peak(self) -> int:
        return int(self.first.argmax())


class ToneFinder:
    """Judges frames in order. A frame that may begin a tone is judged late, once that is known."""

    def __init__(self) -> None:
        self._run: _Run | None = None
        self._latest: _Run | None = None
        """The last tone, for as long as its pitch is still sounding."""
        self._outlasted = self._absent = 0
        """Frames with other sound on top of that tone, and frames running without it."""

    def judge(self, power: Samples, purity: float) -> list[bool]:
        """Take one frame's spectrum, and return whether each frame that can now be judged is part of a tone."""
        run = self._run
        if run and run.length < _LONGEST_PAGE and purity >= _LEAST_PURITY and _continues(run, power):
            return _extend(run, power)
        verdicts = self.finish()
        if run and run.is_tone:
            self._latest, self._absent = run, 0
            self._outlasted = _UNDER_OTHER_SOUND if run.length >= _LONGEST_PAGE else self._outlasted
            # A tone seldom ends with a frame, and its last few milliseconds are as loud as the rest.
            if power.sum() <= run.first.sum() and _rest(power, run.peak) < power.sum() / 2:
                return [True]
        if self._has_whine(power) or purity < _LEAST_PURITY:
            return [*verdicts, False]
        rest = _rest(power, int(power.argmax()))
        self._run = _Run(power, min(rest, self._latest.rest) if self._latest else rest, power)
        return verdicts

    def _has_whine(self, power: Samples) -> bool:
        if not (tone := self._latest):
            return False
        peak = int(tone.anchor.argmax())
        sounding = power[peak] >= tone.anchor[peak] / 4
        self._absent = 0 if sounding else self._absent + 1
        self._outlasted += bool(sounding and _rest(power, peak) > power.sum() * _OTHER_SOUND)
        if self._absent >= _GONE_AFTER or (not sounding and self._outlasted < _UNDER_OTHER_SOUND):
            self._latest, self._outlasted = None, 0
        return self._outlasted >= _UNDER_OTHER_SOUND

    def finish(self) -> list[bool]:
        """The verdicts on the frames still waiting."""
        run, self._run = self._run, None
        return [False] * run.length if run and not run.is_tone else []


def _rest(power: Samples, peak: int) -> float:
    return float(power.sum() - power[max(0, peak - _PEAK_BINS) : peak + _PEAK_BINS + 1].sum())


def _continues(run: _Run, power: Samples) -> bool:
    total, first = float(power.sum()), float(run.first.sum())
    near = float(power[max(0, run.peak - _WAVER_BINS) : run.peak + _WAVER_BINS + 1].max())
    return (
        near >= power.max() / 2
        and first / _WAVER_POWER <= total <= first * _WAVER_POWER
        and _rest(power, run.peak) <= _REST_RISE * max(run.rest, _FAINTEST_REST * total)
    )


def _extend(run: _Run, power: Samples) -> list[bool]:
    run.length += 1
    run.rest = min(run.rest, _rest(power, run.peak))
    if run.is_tone:
        return [True]
    anchor = run.anchor
    norms = float(np.linalg.norm(anchor)), float(np.linalg.norm(power))
    if float(anchor @ power) >= _SAME_SPECTRUM * norms[0] * norms[1] and max(norms) < 2 * min(norms):
        run.steady += 1
    else:
        run.steady, run.anchor = 1, power
    run.is_tone = run.length >= _WAVERING or run.steady >= (_STEADY_HIGH if run.peak >= _HIGH_BIN else _STEADY_LOW)
    return [True] * run.length if run.is_tone else []
