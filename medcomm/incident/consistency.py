"""Checking that each entry of a log can follow those before it. A true hash chain does not show that."""

import math
from datetime import datetime

from medcomm.incident import events as ev
from medcomm.incident.fields import FIGURE_ROWS, ORDER, is_category, is_figure

_LONGEST_FIGURE = 100
_LONGEST_NAME = 200


class ConsistencyCheck:
    """Give it the entries in order. Those that it passes can be folded into a worksheet."""

    def __init__(self) -> None:
        self._rows = {ev.INCIDENT_ROW: "incident"}
        """Each row's kind."""
        self._transmissions: set[int] = set()
        self._undoable = 0

    def problem(self, entry: ev.Entry) -> str:
        """What is wrong with the next entry, in words that follow "entry 12", or "" if nothing is."""
        event = entry.event
        if entry.seq == 1 and not isinstance(event, ev.Opened):
            return "does not open an incident"
        if not _has_sound_times(entry):
            return "has an impossible time"
        return self._reference_problem(event) or _field_problem(event, self._rows)

    def _reference_problem(self, event: ev.Event) -> str:
        match event:
            case ev.Received():
                self._transmissions.add(event.transmission)
            case ev.RowOpened() | ev.Added():
                self._rows[event.row] = event.kind
            case ev.Heard() | ev.Dismissed() if event.transmission not in self._transmissions:
                return "names a transmission that was never received"
        if any(getattr(event, name, ev.INCIDENT_ROW) not in self._rows for name in ("row", "into")):
            return "names a row that was never opened"
        self._undoable += isinstance(event, ev.Decision) - isinstance(event, ev.Undone)
        return "undoes what was never done" if self._undoable < 0 else ""


def _has_sound_times(entry: ev.Entry) -> bool:
    event = entry.event
    if isinstance(event, ev.Received) and not (_is_usable(event.at) and math.isfinite(event.end - event.start)):
        return False
    return _is_usable(entry.at)


def _is_usable(moment: datetime) -> bool:
    # In the first and last years, changing the zone overflows.
    return moment.tzinfo is not None and datetime.min.year < moment.year < datetime.max.year


def _field_problem(event: ev.Event, kinds: dict[str, str]) -> str:
    if isinstance(event, ev.HospitalAdded) and not 0 < len(event.name.strip()) <= _LONGEST_NAME:
        return "has an impossible name for a hospital"
    if not isinstance(event, ev.Proposed | ev.Confirmed | ev.Edited | ev.Rejected | ev.Moved):
        return ""
    if event.key not in ORDER and not (kinds[event.row] in FIGURE_ROWS and is_category(event.key)):
        return "has a field that this version of medcomm does not know"
    values = [each for each in (getattr(event, "value", ""), *getattr(event, "alternatives", ())) if each]
    if is_figure(event.key) and not all(map(_is_number, values)):
        return "has a count that is not a number"
    if event.key == "age" and any(len(each) > _LONGEST_FIGURE or each.isdigit() != _is_number(each) for each in values):
        return "has an impossible age"
    return ""


def _is_number(text: str) -> bool:
    return text.isdecimal() and len(text) <= _LONGEST_FIGURE
