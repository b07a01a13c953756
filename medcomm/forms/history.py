"""A field's history: what was heard, and who confirmed or changed it, when."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

from medcomm.forms.confirmed import called
from medcomm.incident import events as ev
from medcomm.incident.fields import ORDER
from medcomm.incident.rows import Row
from medcomm.incident.worksheet import Worksheet

_CAUSES = {
    "heard": "heard",
    "agreed": "heard read back",
    "disputed": "heard read back differently",
    "corrected": "heard corrected",
}
_TYPED = "from a typed line"


@dataclass(frozen=True)
class Step:
    entry: int
    at: datetime
    scribe: str
    """Empty for what was heard: no person stands behind that."""
    action: str
    value: str = ""
    transmission: int | None = None
    words: str = ""
    """The transcript's words behind a value that was heard."""
    seconds: tuple[float, float] | None = None
    """Where those words lie in the transmission's audio."""
    undone: bool = False
    typed_line: bool = False
    """Proposed from a line typed on the screen, which the record must not pass off as radio traffic."""

    def __str__(self) -> str:
        parts = (
            f"{self.at:%H:%M:%S}",
            self.scribe,
            self.action,
            self.value,
            self.words and f"in “{self.words}”",
            "(undone)" * self.undone,
        )
        return " ".join(filter(None, parts))


def field_history(worksheet: Worksheet, row: str, key: str) -> list[Step]:
    """Oldest first."""
    return [_step(worksheet, entry) for entry in worksheet.history(row, key)]


def whole_history(worksheet: Worksheet) -> Iterator[tuple[Row, str, Step]]:
    """Every step of every field, with those of rows that were removed. A merged row's are under its patient."""
    rows = sorted(worksheet.rows.values(), key=lambda row: not row.visible)
    keys = sorted(dict.fromkeys((*ORDER, *worksheet.policy.categories)), key=ORDER.__getitem__)
    told: set[tuple[str, int]] = set()
    for row in rows:
        for key in keys:
            for step in field_history(worksheet, row.id, key):
                if row.visible or (key, step.entry) not in told:
                    told.add((key, step.entry))
                    yield row, key, step


def row_name(worksheet: Worksheet, row: Row) -> str:
    """What to call any row, by its confirmed values."""
    match row.kind:
        case "incident":
            return "incident"
        case "count":
            return f"scene count {row.position}"
        case "beds":
            return f"bed poll {row.poll} {row.confirmed('hospital') or ''}".strip()
        case "loose":
            return f"unattached {row.position}"
        case "staging":
            return f"staging {row.confirmed('unit') or row.position}"
        case "triage":
            return f"triage card {row.position}"
        case "activity":
            return f"activity log entry {row.position}"
    return called(row, worksheet.policy)


def _step(worksheet: Worksheet, entry: ev.Entry) -> Step:
    event = entry.event
    if isinstance(event, ev.Proposed):
        return _heard(worksheet, entry, event)
    value = ""
    match event:
        case ev.Confirmed():
            action, value = "confirmed" if event.value else "cleared it", event.value
        case ev.Edited():
            action, value = "typed" if event.value else "cleared it", event.serial or event.value
        case ev.Rejected():
            action = "rejected the proposal"
        case ev.Merged() | ev.Moved():
            source, target = worksheet.rows[event.row], worksheet.rows[event.into]
            if source.kind == "loose":
                action = f"attached it to row {target.position}"
            elif isinstance(event, ev.Merged):
                action = f"merged row {source.position} into row {target.position}"
            else:
                action = f"moved it from row {source.position} to row {target.position}"
        case ev.Undone():
            action = f"undid entry {event.entry}"
        case _:
            action = "removed the row"
    return Step(entry.seq, entry.at, entry.scribe, action, value, undone=entry.seq in worksheet.undone)


def _heard(worksheet: Worksheet, entry: ev.Entry, event: ev.Proposed) -> Step:
    value = (event.value or "nothing") + "?" * event.doubtful
    if event.alternatives:
        value += f" (or {', '.join(event.alternatives)})"
    line = worksheet.radio.get(event.transmission)
    if line is None:
        return Step(entry.seq, entry.at, "", _CAUSES[event.cause], value)
    words, seconds = line.text[slice(*event.span)], line.seconds(event.span) if line.has_audio else None
    typed = line.received.source == "typed"
    action = f"{_TYPED}{'' if event.cause == 'heard' else f' ({event.cause})'}" if typed else _CAUSES[event.cause]
    return Step(entry.seq, line.received.at, "", action, value, event.transmission, words, seconds, typed_line=typed)
