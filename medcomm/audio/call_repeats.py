"""Recognising a transmission that another file has already given: a second site's, a piece of a call, or a copy.

Leaving out a new report is worse than logging one twice, so a repeat must share its time with what was heard, and
its talkgroup and sound or else every sample. The same radio at the same moment is not enough: clocks can be wrong.
"""

import hashlib
from collections import deque
from dataclasses import dataclass

import numpy as np

from medcomm.audio.call_files import Call
from medcomm.audio.call_sound import Speech, laid_end_to_end
from medcomm.audio.file_names import FileName
from medcomm.audio.source import RATE, Samples

_REMEMBERED = 500
_LONGEST_COMPARED = 300.0
_CLOCKS_DIFFER = 2.0
_LONGEST_PAUSES = 600.0
_MARGIN = 0.5
_WINDOW, _HOP = 512, 160
_BAND_EDGES = np.geomspace(300, 3400, 17) * _WINDOW // RATE
_RANGE_DB = 30
_SIMILAR, _ALIKE, _IDENTICAL = 0.75, 0.85, 0.95
_ONE_WORD = 1.5


@dataclass(frozen=True)
class _Heard:
    call: str
    recorder: object
    name: FileName
    talkgroups: frozenset[str]
    radio: str
    time: float
    seconds: float
    bands: Samples


class Repeats:
    def __init__(self) -> None:
        self._recent: deque[_Heard] = deque(maxlen=_REMEMBERED)
        self._exact: dict[bytes, list[tuple[str, frozenset[str], float]]] = {}

    def earlier_call(self, call: Call, talkgroups: frozenset[str], time: float, speech: Speech) -> str:
        """The other call that gave this speech, which began at `time`. If there is none, it is remembered."""
        copies = self._exact.setdefault(hashlib.sha256(speech.cuts[-1].samples.tobytes()).digest(), [])
        for other, groups, when in copies:
            if other != call.name and groups == talkgroups and abs(when - time) < _MARGIN:
                return other
        copies.append((call.name, talkgroups, time))
        if not talkgroups or speech.seconds > _LONGEST_COMPARED:
            return ""
        bands = _bands(laid_end_to_end(speech.cuts))
        new = _Heard(call.name, call.recorder, call.file_name, talkgroups, speech.radio, time, speech.seconds, bands)
        for heard in self._recent:
            if heard.recorder != new.recorder and heard.talkgroups & talkgroups and _repeats(new, heard):
                return heard.call
        self._recent.append(new)
        return ""


def _repeats(new: _Heard, heard: _Heard) -> bool:
    if new.seconds > heard.seconds + 2 * _MARGIN:
        return False  # The first site missed some of it.
    later, spare = new.time - heard.time, max(0.0, heard.seconds - new.seconds)
    if new.radio and heard.radio:
        if new.radio != heard.radio:
            return False
        # One radio cannot make two transmissions at once, so more of the difference is put down to reception.
        if abs(later) <= min(_CLOCKS_DIFFER, new.seconds / 2) and new.seconds <= heard.seconds + _MARGIN / 2:
            return _likeness(new.bands, heard.bands) >= _SIMILAR
    if -_CLOCKS_DIFFER <= later <= spare + _CLOCKS_DIFFER:
        return _likeness(new.bands, heard.bands) >= (_ALIKE if new.seconds > _ONE_WORD else _IDENTICAL)
    # Without its .json a call has lost its pauses, so its pieces seem to come after it.
    own_piece = new.name.piece and not heard.name.piece and new.name.channel == heard.name.channel
    untimed = own_piece and not heard.radio and 0 < later <= _LONGEST_PAUSES
    return untimed and _likeness(new.bands, heard.bands) >= _IDENTICAL


def _bands(sound: Samples) -> Samples:
    """Decibels above a floor in 16 bands, a hundred times a second."""
    frames = np.lib.stride_tricks.sliding_window_view(np.pad(sound, (0, _WINDOW)), _WINDOW)[::_HOP]
    power = np.abs(np.fft.rfft(frames * np.hanning(_WINDOW).astype(np.float32))) ** 2
    decibels = 10 * np.log10(np.add.reduceat(power, _BAND_EDGES.astype(int), axis=1)[:, :-1] + 1e-9)
    return np.asarray(np.maximum(0, decibels - np.percentile(decibels, 99) + _RANGE_DB), np.float32)


def _likeness(part: Samples, whole: Samples) -> float:
    """Up to 1, by how well `part` matches `whole` where it matches best."""
    margin = round(2 * _MARGIN * RATE / _HOP)
    whole = np.pad(whole, ((margin, margin), (0, 0)))
    if len(whole) < len(part):
        return 0.0
    centred = part - part.mean(axis=0)
    products = np.sum([np.correlate(whole[:, band], centred[:, band]) for band in range(part.shape[1])], axis=0)
    at = int(np.argmax(products))
    match = whole[at : at + len(part)]
    match = match - match.mean(axis=0)
    return float((centred * match).sum() / (np.linalg.norm(centred) * np.linalg.norm(match) + 1e-9))
