"""The .json file that trunk-recorder writes beside a call: its times, its talkgroups and who spoke when."""

import json
from dataclasses import dataclass
from pathlib import Path

from medcomm.audio.file_names import FileName, NameZone
from medcomm.errors import MedcommError
from medcomm.textfiles import read_text

_LARGEST_FILE = 1_000_000
_EPOCHS = (1e8, 1e10)
_LONGEST_CALL = 86_400
_SHORTEST_TURN = 0.3
# The times are whole seconds, so a shorter pause than this may be none at all.
_NO_PAUSE = 1.0


@dataclass(frozen=True)
class Turn:
    """One radio's transmission within a call."""

    position: float
    """Seconds into the file, from which the pauses between turns are left out."""
    time: float
    """In seconds since the epoch."""
    radio: str
    """Empty if it is not known."""


@dataclass(frozen=True)
class CallDetails:
    start: float | None = None
    talkgroups: frozenset[str] = frozenset()
    """Its own, and any patched to it."""
    turns: tuple[Turn, ...] = ()
    damaged: bool = False
    """True if the file, or its list of radios, could not be understood."""


def read_details(path: Path) -> CallDetails | None:
    """None if there is no such file."""
    try:
        document = json.loads(read_text(path, _LARGEST_FILE)) if path.is_file() else None
    except (MedcommError, OSError, ValueError, RecursionError):
        return CallDetails(damaged=True)
    if not isinstance(document, dict):
        return None
    patched = document.get("patched_talkgroups")
    groups = [document.get("talkgroup"), *(patched if isinstance(patched, list) else [])]
    turns = _turns(document.get("srcList") or [])
    return CallDetails(
        _number(document.get("start_time"), *_EPOCHS),
        frozenset(filter(None, map(_identifier, groups))),
        _merged(turns or []),
        damaged=turns is None,
    )


def stated_time(name: FileName, details: CallDetails | None, zone: NameZone) -> float | None:
    """When a call began, by its .json file or its name. With a name that marks the end, it is when it ended."""
    named = zone.time(name)
    if not details or name.marks_end:
        return named
    first = details.turns[0].time if details.turns else None
    if named and name.trunk_recorder:
        # The name has the fraction of a second, but is from before any opening transmission that was dropped.
        return first if first and 0 < first - named < _LONGEST_CALL else named
    return first or details.start or named


def _number(value: object, least: float, most: float) -> float | None:
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        return None
    try:
        number = float(value)
    except (ValueError, OverflowError):
        return None
    return number if least <= number <= most else None


def _identifier(value: object) -> str:
    number = _number(value, 1, 1e12)
    return str(int(number)) if number else ""


def _turns(entries: object) -> list[Turn] | None:
    """The entries in order, or None if any is unusable."""
    if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        return None
    turns = []
    for entry in entries:
        position, time = _number(entry.get("pos"), 0, _LONGEST_CALL), _number(entry.get("time"), *_EPOCHS)
        if position is None or time is None:
            return None
        turns.append(Turn(position, time, _identifier(entry.get("src"))))
    turns.sort(key=lambda turn: turn.position)
    return turns if all(abs(turn.time - turns[0].time) <= _LONGEST_CALL for turn in turns) else None


def _merged(entries: list[Turn]) -> tuple[Turn, ...]:
    """The entries as turns. A fading signal splits one turn into several entries, and may do so inside a word."""
    turns = [Turn(0.0, first.time - first.position, first.radio) for first in entries[:1]]
    for index, entry in enumerate(entries[1:], start=1):
        last = turns[-1]
        so_far = entry.position - last.position
        pause = entry.time - last.time - so_far
        brief = index + 1 < len(entries) and entries[index + 1].position - entry.position < _SHORTEST_TURN
        if pause < _NO_PAUSE and so_far < _SHORTEST_TURN:
            turns[-1] = Turn(last.position, last.time, entry.radio)
        elif pause >= _NO_PAUSE or not (brief or (entry.radio and entry.radio == last.radio)):
            turns.append(Turn(entry.position, entry.time - min(0.0, pause), entry.radio))
    return tuple(turns)
