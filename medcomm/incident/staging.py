"""Ambulance staging: when each unit came, and whether it is still there."""

from dataclasses import dataclass, field

from medcomm.incident.rows import Row
from medcomm.incident.worksheet import Worksheet

_DAY = 24 * 60


@dataclass
class Stay:
    """One unit's time in staging. A unit that comes back for another patient has another."""

    row: Row
    unit: str
    time_in: str
    """As given, or else when the unit was first heard of or typed."""
    patients: list[Row] = field(default_factory=list)
    """Those whom it was given."""
    time_out: str = ""
    """As given, or else when the first of its patients left."""

    @property
    def available(self) -> bool:
        return not (self.time_out or self.patients)


def stays(worksheet: Worksheet, confirmed_only: bool = True) -> list[Stay]:
    """In the order logged. A row without a unit has none."""
    read = Row.confirmed if confirmed_only else Row.value
    found: list[Stay] = []
    by_unit: dict[str, list[Stay]] = {}
    for row in worksheet.visible("staging"):
        if unit := read(row, "unit"):
            first = next(iter(worksheet.history(row.id, "unit")), None)
            time_in = read(row, "time_in") or f"{worksheet.time_of(first) if first else row.at:%H:%M}"
            found.append(Stay(row, unit, time_in))
            by_unit.setdefault(unit, []).append(found[-1])
    for patient in worksheet.patients if found else ():
        if stay := _stay_of(patient, read(patient, "departed"), by_unit.get(read(patient, "unit") or "", [])):
            stay.patients.append(patient)
    for stay in found:
        times = [time for patient in stay.patients if (time := read(patient, "departed"))]
        left = min(times, key=lambda time: _minutes_from(stay.time_in, time), default="")
        stay.time_out = read(stay.row, "time_out") or left
    return found


def _stay_of(patient: Row, departed: str | None, its_stays: list[Stay]) -> Stay | None:
    """The stay that the patient ended: the last to begin before they left, or before they were given the unit."""
    cell = patient.cell("departed" if departed else "unit")
    written = cell.proposed_since if cell.confirmed is None else cell.confirmed_since
    earlier = [stay for stay in its_stays if stay.row.opened < written]
    if not departed:
        return earlier[-1] if earlier else None
    # A stay that was logged afterwards counts if it was given a time.
    timed = [stay for stay in its_stays if stay.row.opened < written or "time_in" in stay.row.cells]
    begun = [stay for stay in timed if _minutes_from(stay.time_in, departed) >= 0]
    # With none, the departure is by another clock than this laptop's.
    return min(reversed(begun), key=lambda stay: _minutes_from(stay.time_in, departed), default=None) or next(
        (stay for stay in earlier if "time_in" not in stay.row.cells), None
    )


def _minutes_from(start: str, end: str) -> int:
    """Between two times of day, the shorter way round the clock: negative if `end` is the earlier."""
    return (_minute_of_day(end) - _minute_of_day(start) + _DAY // 2) % _DAY - _DAY // 2


def _minute_of_day(time: str) -> int:
    hours, _, minutes = time.partition(":")
    return int(hours) * 60 + int(minutes) if len(time) == 5 and hours.isdecimal() and minutes.isdecimal() else 0
