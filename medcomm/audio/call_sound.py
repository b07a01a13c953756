"""Cutting one call's sound into transmissions, where its list of turns says that the radio changes."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from medcomm.audio.call_details import Turn
from medcomm.audio.cutter import LONGEST_SECONDS, Cut, Cutter
from medcomm.audio.decoding import Decoder
from medcomm.audio.meter import is_silent
from medcomm.audio.source import RATE, Notice, Samples
from medcomm.errors import MedcommError


@dataclass(frozen=True)
class Speech:
    """The speech found in one turn."""

    cuts: list[Cut]
    """At least one, timed from the start of the call with its pauses put back."""
    radio: str

    @property
    def start(self) -> float:
        return self.cuts[0].start

    @property
    def seconds(self) -> float:
        return self.cuts[-1].end - self.start


@dataclass
class CallSound:
    speech: list[Speech] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    seconds: float = 0.0
    silent: bool = True


def cut_call(decoder: Decoder, turns: Sequence[Turn], stopped: threading.Event) -> CallSound:
    """Read the whole call, unless stopped. Raises MedcommError if none of it can be read."""
    call = CallSound()
    turns = turns or [Turn(0.0, 0.0, "")]
    index, read, cutter = 0, 0, Cutter()
    cuts: list[Cut] = []
    try:
        for block in decoder.blocks():
            if stopped.is_set():
                break
            if isinstance(block, Notice):
                call.notices.append(block)
                continue
            call.silent = call.silent and is_silent(block)
            offset, read = read, read + len(block)
            while index + 1 < len(turns) and (boundary := round(turns[index + 1].position * RATE)) < read:
                cuts += cutter.feed(block[: boundary - offset]) + cutter.flush()
                call.speech += _speech(cuts, turns[index], turns[0])
                index, block, offset, cuts, cutter = index + 1, block[boundary - offset :], boundary, [], Cutter()
            cuts += cutter.feed(block)
    except MedcommError as error:
        if not read:
            raise
        call.notices.append(Notice(str(error)))
    call.speech += _speech(cuts + cutter.flush(), turns[index], turns[0])
    call.seconds = read / RATE
    return call


def _speech(cuts: list[Cut], turn: Turn, first: Turn) -> list[Speech]:
    if not cuts:
        return []
    # One radio held its key down throughout, so a pause does not end its transmission.
    if turn.radio and len(cuts) > 1 and cuts[-1].end - cuts[0].start <= LONGEST_SECONDS:
        cuts = [replace(cuts[0], samples=laid_end_to_end(cuts))]
    later = turn.time - first.time
    place = f"@{turn.position:g}" if turn.position else ""
    return [Speech([Cut(cut.start + later, cut.samples, cut.digest + place) for cut in cuts], turn.radio)]


def laid_end_to_end(cuts: list[Cut]) -> Samples:
    """The cuts as one sound, with silence for the time between them."""
    parts, end = [], cuts[0].start
    for cut in cuts:
        parts += [np.zeros(max(0, round((cut.start - end) * RATE)), np.float32), cut.samples]
        end = cut.end
    return np.concatenate(parts)
