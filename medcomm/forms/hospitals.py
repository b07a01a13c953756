"""Each hospital's confirmed patients, added up."""

from collections import Counter
from dataclasses import dataclass, field

from medcomm.forms.confirmed import patients, whereabouts
from medcomm.incident.beds import BedLine, bed_lines, standing_beds
from medcomm.incident.diversion import kinds_in_words
from medcomm.incident.worksheet import Worksheet, is_walk_in


@dataclass
class HospitalTotal:
    code: str
    name: str
    beds: BedLine | None
    """Its standing figures, if it has been polled or sent anyone."""
    categories: Counter[str] = field(default_factory=Counter)
    """Its patients, walk-ins among them. Those without a category are under ""."""
    places: Counter[str] = field(default_factory=Counter)
    """The same patients by `whereabouts`."""
    walk_ins: int = 0


def hospital_totals(worksheet: Worksheet) -> list[HospitalTotal]:
    """The hospitals that have a patient or have answered a poll, in the profile's order."""
    known, beds = worksheet.policy.hospitals, standing_beds(bed_lines(worksheet))
    sent = [(code, row) for row in patients(worksheet) if (code := row.confirmed("destination"))]
    involved = dict.fromkeys((*beds, *(code for code, _ in sent)))
    totals = {
        code: HospitalTotal(code, known[code].name if code in known else code, beds.get(code))
        for code in dict.fromkeys((*known, *involved))
        if code in involved
    }
    for code, row in sent:
        totals[code].categories[row.confirmed("category") or ""] += 1
        totals[code].places[whereabouts(row, worksheet.policy)] += 1
        totals[code].walk_ins += is_walk_in(row)
    return list(totals.values())


def diversion_text(line: BedLine | None) -> str:
    """ "on diversion", "on diversion for trauma, CT", or ""."""
    if line is None or not (line.diversion or line.partial):
        return ""
    return "on diversion" if line.diversion else f"on diversion for {kinds_in_words(line.partial)}"
