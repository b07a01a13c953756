"""When things happened: by the transmission's clock for what was heard, and by the entry's for what was typed."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from statistics import median

from medcomm.forms.confirmed import patients
from medcomm.incident import events as ev
from medcomm.incident.rows import Row
from medcomm.incident.worksheet import Worksheet

_DAY, _MINUTE = timedelta(days=1), timedelta(minutes=1)
_LATEST_REPORT = timedelta(hours=6)
"""How long after a patient has left they may still be logged."""
_LEEWAY = timedelta(hours=1)


@dataclass(frozen=True)
class Journey:
    patient: Row
    reported: datetime
    assigned: datetime | None
    departed: datetime | None

    @property
    def category(self) -> str:
        return self.patient.confirmed("category") or ""


def journeys(worksheet: Worksheet) -> list[Journey]:
    """A departure that does not fit the record's clock is left out, as when a recording is played on another day."""
    found = []
    for row in patients(worksheet):
        reported, departed = row_time(worksheet, row), clock(worksheet, row, "departed")
        written = field_time(worksheet, row, "departed")
        fits = departed and written and reported - _LEEWAY <= departed <= written + _LEEWAY
        found.append(Journey(row, reported, field_time(worksheet, row, "destination"), departed if fits else None))
    return found


def row_time(worksheet: Worksheet, row: Row) -> datetime:
    """When the first of its confirmed fields was first heard or typed, even if it has been changed since."""
    firsts = [_first(worksheet, row, key) for key, cell in row.cells.items() if cell.confirmed is not None]
    return min(firsts, default=row.at)


def field_time(worksheet: Worksheet, row: Row, key: str) -> datetime | None:
    """When the confirmed value was first heard or typed."""
    cell = row.cell(key)
    return worksheet.time_of(worksheet.entries[cell.confirmed_since - 1]) if cell.confirmed else None


def clock(worksheet: Worksheet, row: Row, key: str, near: datetime | None = None) -> datetime | None:
    """A confirmed time of day with its date: 00:05 for a patient reported at 23:50 is on the next day.

    It is dated from `near`, or else from the row's first field.
    """
    written, reported = field_time(worksheet, row, key), near or row_time(worksheet, row)
    try:
        time = datetime.strptime(row.confirmed(key) or "", "%H:%M")
    except ValueError:
        return None
    # The clocks may have changed between the report and this time; if it was written down soon, its zone is right.
    if written and abs(written - reported) < _DAY / 2:
        reported = reported.astimezone(written.tzinfo)
    earliest = reported - _LATEST_REPORT
    moment = earliest.replace(hour=time.hour, minute=time.minute, second=0, microsecond=0)
    moment += _DAY * (moment < earliest)
    if written and moment > written + _LEEWAY:
        # Nobody reports tomorrow's departure: the record's clock is not the scene's, so keep the report's date.
        return datetime.combine(reported.date(), moment.timetz())
    return moment


def minutes(start: datetime | None, end: datetime | None) -> float | None:
    """None when either is unknown or they are out of order. A time of day has no seconds, so it may seem early."""
    if start is None or end is None or end - start <= -_MINUTE:
        return None
    return max(0.0, (end - start) / _MINUTE)


def spread(figures: list[float | None]) -> str:
    """ "4.5 (2 to 11), 7 timed"."""
    known = [figure for figure in figures if figure is not None]
    if not known:
        return ""
    middle, least, most = (f"{round(figure, 1):g}" for figure in (median(known), min(known), max(known)))
    return f"{middle} ({least} to {most}), {len(known)} timed" if len(known) > 1 else f"{middle}, 1 timed"


def period(worksheet: Worksheet) -> tuple[datetime, datetime]:
    """From the first thing logged to the last. A recording played later keeps its own times."""
    heard = [line.received.at for line in worksheet.radio.values()]
    moments = [worksheet.began, worksheet.entries[-1].at, *heard]
    return min(moments), max(moments)


def _first(worksheet: Worksheet, row: Row, key: str) -> datetime:
    """Proposals that were rejected, or moved away, before anything was confirmed were not about this row."""
    first = None
    for entry in worksheet.history(row.id, key):
        event = entry.event
        if entry.seq in worksheet.undone:
            continue
        if isinstance(event, ev.Rejected) or (isinstance(event, ev.Moved) and event.row == row.id):
            first = None
        elif isinstance(event, ev.Proposed | ev.Confirmed | ev.Edited):
            first = first or entry
            if not isinstance(event, ev.Proposed):
                break
    return worksheet.time_of(first) if first else row.at
