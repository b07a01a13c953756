"""Beds used against beds available. Polls are snapshots: figures are never added from one to the next."""

from collections import Counter
from dataclasses import dataclass, field, replace
from datetime import datetime

from medcomm.incident.diversion import diversion_kinds
from medcomm.incident.fields import TOTAL
from medcomm.incident.rows import Row
from medcomm.incident.size import current_level
from medcomm.incident.worksheet import Worksheet, is_walk_in


@dataclass
class BedLine:
    """One hospital in one poll. Poll 0 has no row: it holds the patients sent there before it was polled."""

    hospital: str
    poll: int = 0
    row: Row | None = None
    available: dict[str, int] = field(default_factory=dict)
    """A category that the poll did not mention is absent. Beds for any category are under TOTAL."""
    planning: dict[str, int] = field(default_factory=dict)
    diversion: bool = False
    """Closed to everyone. Its next poll lifts this."""
    partial: tuple[str, ...] = ()
    """The kinds of partial diversion. They stand from poll to poll until the hospital says otherwise."""
    used: Counter[str] = field(default_factory=Counter)
    """By category; patients without one are under ""."""
    patients: list[Row] = field(default_factory=list)
    used_of_total: int = 0
    """The patients, of whatever category, who count against the figure under TOTAL."""

    @property
    def at(self) -> datetime | None:
        return self.row.at if self.row else None

    def used_of(self, key: str) -> int:
        """The patients who count against a category's figure, or against TOTAL."""
        return self.used_of_total if key == TOTAL else self.used[key]

    def remaining(self, key: str) -> int | None:
        return self.available[key] - self.used_of(key) if key in self.available else None


def bed_lines(worksheet: Worksheet, confirmed_only: bool = True) -> list[BedLine]:
    """Every poll's lines, in order. Each patient with a destination is counted in exactly one of them:
    the last that their hospital had given when they were assigned. A walk-in was assigned no bed, and is in none."""
    read = Row.confirmed if confirmed_only else Row.value
    lines = _polled_lines(worksheet, confirmed_only)
    polled: dict[str, list[tuple[int, BedLine]]] = {}
    for line in lines.values():
        polled.setdefault(line.hospital, []).insert(0, (line.row.opened if line.row else 0, line))
    for patient in worksheet.patients:
        if (hospital := read(patient, "destination")) and not is_walk_in(patient, confirmed_only):
            cell = patient.cell("destination")
            assigned = cell.proposed_since if cell.confirmed is None else cell.confirmed_since
            earlier = next((line for opened, line in polled.get(hospital, ()) if opened < assigned), None)
            line = earlier or lines.get((0, hospital)) or lines.setdefault((0, hospital), BedLine(hospital))
            line.used[read(patient, "category") or ""] += 1
            line.used_of_total += 1
            line.patients.append(patient)
    return sorted(lines.values(), key=lambda line: line.poll)


def _polled_lines(worksheet: Worksheet, confirmed_only: bool) -> dict[tuple[int, str], BedLine]:
    read = Row.confirmed if confirmed_only else Row.value
    lines: dict[tuple[int, str], BedLine] = {}
    partial: dict[str, tuple[str, ...]] = {}
    for row in worksheet.visible("beds"):
        if hospital := read(row, "hospital"):
            line = lines.setdefault((row.poll, hospital), BedLine(hospital, row.poll, row))
            line.available |= row.figures(confirmed_only)
            if total := read(row, TOTAL):
                line.available[TOTAL] = int(total)
            diversion = read(row, "diversion")
            if diversion and diversion != "yes":
                partial[hospital] = diversion_kinds(diversion)
            line.diversion, line.partial = diversion == "yes", partial.get(hospital, ())
    return lines


def standing_beds(lines: list[BedLine]) -> dict[str, BedLine]:
    """Each hospital's latest figure for each category, with the beds used since that figure was given.

    A poll that leaves a category out has not withdrawn it, so the earlier figure stands.
    """
    standing: dict[str, BedLine] = {}
    for line in lines:
        before = standing.get(line.hospital) or BedLine(line.hospital)
        used = Counter({key: count for key, count in before.used.items() if key not in line.available})
        standing[line.hospital] = replace(
            line,
            available=before.available | line.available,
            used=used + line.used,
            used_of_total=line.used_of_total + before.used_of_total * (TOTAL not in line.available),
            patients=before.patients + line.patients,
        )
    return standing


def latest_beds(worksheet: Worksheet, confirmed_only: bool = True) -> dict[str, BedLine]:
    """Each hospital's standing figures. Until the first poll, the profile's planning figures stand in."""
    latest = standing_beds(bed_lines(worksheet, confirmed_only))
    if any(line.poll for line in latest.values()):
        return latest
    level = current_level(worksheet) or next(iter(worksheet.policy.levels), "")
    planned = {}
    for code, hospital in worksheet.policy.hospitals.items():
        if level in hospital.planning:
            planned[code] = latest.get(code) or BedLine(code)
            planned[code].planning = hospital.planning[level]
    return planned | latest
