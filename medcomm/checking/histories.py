"""What was heard and decided about each field of a record, following it through merges and moves."""

from collections import defaultdict
from dataclasses import dataclass, field

from medcomm.incident import events as ev
from medcomm.incident.worksheet import Worksheet

_FIXED = ("tag", "number", "age", "gender")

Step = ev.Proposed | ev.Confirmed | ev.Edited | ev.Rejected | ev.Removed


@dataclass
class FieldHistory:
    steps: list[Step] = field(default_factory=list)
    """Oldest first, without those that were undone."""
    moved_away: list[str] = field(default_factory=list)
    """The values proposed here that the scribe gave to another patient."""

    @property
    def proposals(self) -> list[ev.Proposed]:
        return [step for step in self.steps if isinstance(step, ev.Proposed)]

    @property
    def written(self) -> list[str]:
        """Each value that the scribe confirmed or typed."""
        return [step.value for step in self.steps if isinstance(step, ev.Confirmed | ev.Edited) and step.value]

    def answer(self, proposal: ev.Proposed) -> str | None:
        """What the scribe first made of it: a value, "" if it was refused, or None if it still waits."""
        place = next(place for place, step in enumerate(self.steps) if step is proposal)
        for step in self.steps[place:]:
            if not isinstance(step, ev.Proposed):
                return step.value if isinstance(step, ev.Confirmed | ev.Edited) else ""
        return None


def can_change(key: str) -> bool:
    """Whether a new value may be news, such as a re-triage, rather than the mending of a mistake."""
    return key not in _FIXED


def is_spoken(proposal: ev.Proposed, worksheet: Worksheet) -> bool:
    """Whether it came from audio, rather than from a typed line or a transcript."""
    line = worksheet.radio.get(proposal.transmission)
    return line is not None and line.has_audio


def field_histories(worksheet: Worksheet) -> dict[str, dict[str, FieldHistory]]:
    """By the row in which each field ended up, and then its key. Every row is there.

    The worksheet's own histories will not do: they keep what a merge brought in even after it is undone.
    """
    rows: dict[str, defaultdict[str, list[ev.Entry]]] = {name: defaultdict(list) for name in worksheet.rows}
    moved_away: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
    for entry in worksheet.entries:
        if entry.seq in worksheet.undone:
            continue
        match event := entry.event:
            case ev.Proposed() | ev.Confirmed() | ev.Edited() | ev.Rejected():
                rows[event.row][event.key].append(entry)
            case ev.Removed():
                for entries in rows[event.row].values():
                    entries.append(entry)
            case ev.Merged():
                for key in list(rows[event.row]):
                    rows[event.into][key] += rows[event.row].pop(key)
            case ev.Moved():
                moved = _take_moved(rows[event.row][event.key])
                rows[event.into][event.key] += moved
                moved_away[event.row, event.key] += (each.value for each in FieldHistory(_steps(moved)).proposals)
    return {
        name: {key: FieldHistory(_steps(entries), moved_away[name, key]) for key, entries in fields.items()}
        for name, fields in rows.items()
    }


def _take_moved(entries: list[ev.Entry]) -> list[ev.Entry]:
    """Remove and return what a move takes from a field: its waiting proposals or, if there are none, everything."""
    first = len(entries)
    while first and isinstance(entries[first - 1].event, ev.Proposed):
        first -= 1
    first = 0 if first == len(entries) else first
    moved, entries[first:] = entries[first:], []
    return moved


def _steps(entries: list[ev.Entry]) -> list[Step]:
    events = (entry.event for entry in sorted(entries, key=lambda entry: entry.seq))
    return [event for event in events if isinstance(event, Step)]
