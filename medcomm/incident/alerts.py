"""Warnings and gaps. They inform the scribe and never block: the decisions belong to the clinicians.

They read proposed values as well as confirmed ones, so that a warning comes before the key press.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from medcomm.incident.beds import bed_lines, standing_beds
from medcomm.incident.destinations import Destinations, without_trauma
from medcomm.incident.fields import TOTAL, label
from medcomm.incident.policy import Policy, years_old
from medcomm.incident.rows import Row
from medcomm.incident.size import counted_level, current_level
from medcomm.incident.worksheet import Worksheet, is_walk_in

AlertKind = Literal[
    "duplicate", "short tag", "diversion", "over beds", "rule", "level", "no destination", "missing", "child"
]


@dataclass(frozen=True)
class Alert:
    kind: AlertKind
    text: str
    row: str
    key: str
    """The field to go to."""


Remembered = dict[str, tuple[object, list[Alert]]]
"""By row: what a patient's own warnings were worked out from, and those warnings."""


def alerts(worksheet: Worksheet, remembered: Remembered | None = None) -> list[Alert]:
    """Most pressing first. A caller that asks often passes the same `remembered` each time, to save work."""
    remembered = {} if remembered is None else remembered
    policy, level, patients = worksheet.policy, current_level(worksheet), worksheet.patients
    destinations = Destinations(worksheet)
    found = [*_duplicates(patients, policy), *_beds(worksheet, destinations), *_level(worksheet)]
    found += _rules(worksheet, destinations)
    medical = without_trauma(worksheet)
    for patient in patients:
        basis = (dict(patient.cells), len(policy.hospitals), level, medical)
        if patient.id not in remembered or remembered[patient.id][0] != basis:
            remembered[patient.id] = (basis, list(_patient(patient, policy, level, medical)))
        found += remembered[patient.id][1]
    order = ("duplicate", "short tag", "diversion", "rule", "over beds", "no destination", "level", "child", "missing")
    return sorted(found, key=lambda alert: order.index(alert.kind))


def rule_against(worksheet: Worksheet, patient: Row, hospital: str) -> str:
    """The county's rule, or the partial diversion, that sending the patient there would go against, or ""."""
    if is_walk_in(patient, confirmed_only=False):
        return ""
    destinations = Destinations(worksheet)
    objection, line = destinations.objection(patient, hospital), destinations.standing(hospital)
    if not objection and line and not line.diversion and (diversion := destinations.diversion(patient, line)):
        objection = f"it is on {diversion}"
    return objection and f"{patient_name(patient, worksheet.policy).capitalize()} to {hospital}: {objection}"


def guidance(worksheet: Worksheet, patient: Row) -> list[str]:
    """What the county's policy says that bears on choosing this patient's destination, as lines to show."""
    return Destinations(worksheet).guidance(patient)


def lacking(patient: Row, policy: Policy, level: str | None) -> list[str]:
    """The fields neither confirmed nor proposed: first of the report, then of the transport."""
    wanted: list[str] = list(policy.required)
    if is_walk_in(patient, confirmed_only=False):
        wanted = [key for key in wanted if key in ("age", "gender", "category")] + ["destination"]
    elif is_for_transport(patient, policy):
        wanted += policy.levels[level].requires if level in policy.levels else ()
        wanted += [key for key in ("destination", "unit", "departed") if key in policy.columns]
    else:
        wanted = [key for key in wanted if key in (policy.identifier, "age", "gender", "category")]
    return [key for key in dict.fromkeys(wanted) if key not in patient.cells]


def is_for_transport(patient: Row, policy: Policy) -> bool:
    """False for the dead, the expectant, the uninjured, and those who refused or were released."""
    category = policy.categories.get(patient.value("category") or "")
    stays = (category is not None and not category.transported) or "disposition" in patient.cells
    return not stays or "destination" in patient.cells


def patient_name(patient: Row, policy: Policy) -> str:
    """What to call a patient in a message: "tag 4721", "patient 3" or "row 5"."""
    known = patient.value(policy.identifier)
    return f"{'tag' if policy.identifier == 'tag' else 'patient'} {known}" if known else f"row {patient.position}"


def _duplicates(patients: list[Row], policy: Policy) -> Iterator[Alert]:
    holders = defaultdict(list)
    for patient in patients:
        if known := patient.value(policy.identifier):
            holders[known].append(patient)
    for rows in holders.values():
        for row in rows[1:]:
            text = f"Duplicate {patient_name(row, policy)}: rows {rows[0].position} and {row.position}"
            yield Alert("duplicate", text, row.id, policy.identifier)


def _beds(worksheet: Worksheet, destinations: Destinations) -> Iterator[Alert]:
    policy = worksheet.policy
    lines = bed_lines(worksheet, confirmed_only=False)
    latest = standing_beds(lines)
    for line in lines:
        for patient in line.patients:
            diversion = destinations.diversion(patient, line)
            if not diversion and not {"departed", "unit"} & patient.cells.keys():
                diversion = destinations.diversion(patient, latest[line.hospital])
            if diversion:
                text = f"{line.hospital} is on {diversion}: {patient_name(patient, policy)} is going there"
                yield Alert("diversion", text, patient.id, "destination")
    for line in latest.values():
        for key, category in policy.categories.items():
            if (line.remaining(key) or 0) < 0:
                last = [patient for patient in line.patients if patient.value("category") == key][-1]
                text = f"{line.hospital} is over its beds: {line.used[key]} {category.label.lower()} sent, "
                yield Alert("over beds", text + f"{line.available[key]} polled", last.id, "destination")
        if (line.remaining(TOTAL) or 0) < 0:
            text = f"{line.hospital} is over its beds: {line.used_of(TOTAL)} sent, {line.available[TOTAL]} polled"
            yield Alert("over beds", text, line.patients[-1].id, "destination")


def _rules(worksheet: Worksheet, destinations: Destinations) -> Iterator[Alert]:
    for patient in worksheet.patients:
        code = None if is_walk_in(patient, confirmed_only=False) else patient.value("destination")
        if code and (objection := destinations.objection(patient, code)):
            text = f"{patient_name(patient, worksheet.policy).capitalize()} to {code}: {objection}"
            yield Alert("rule", text, patient.id, "destination")


def _level(worksheet: Worksheet) -> Iterator[Alert]:
    levels = list(worksheet.policy.levels)
    declared, counted = worksheet.details.value("level"), counted_level(worksheet)
    if counted is not None and levels.index(counted) > (levels.index(declared) if declared in levels else 0):
        text = f"The count has reached {worksheet.policy.levels[counted].label}"
        yield Alert("level", text, worksheet.details.id, "level")


def _patient(patient: Row, policy: Policy, level: str | None, medical: bool) -> Iterator[Alert]:
    name, destination = patient_name(patient, policy), patient.value("destination")
    category = patient.value("category")
    hospital = policy.hospitals.get(destination or "")
    if len(patient.confirmed("tag") or "0000") < 4:
        yield Alert("short tag", f"{name.capitalize()} has fewer than four digits", patient.id, "tag")
    if not is_for_transport(patient, policy) or is_walk_in(patient, confirmed_only=False):
        return
    if (triaged := policy.categories.get(category or "")) and triaged.urgent and not destination:
        yield Alert("no destination", f"{triaged.label} {name} has no destination", patient.id, "destination")
    if level in policy.levels and category:
        for needed in policy.levels[level].requires:
            if needed not in patient.cells and not (medical and needed == "trauma_step"):
                text = f"{name.capitalize()} has no {label(needed).lower()} ({policy.levels[level].label})"
                yield Alert("missing", text, patient.id, needed)
    years = years_old(patient.value("age"))
    child = years is not None and years < (policy.child_under or 0)
    if child and hospital and hospital.out_of_county and not {"name", "notes"} & patient.cells.keys():
        text = f"Child ({name}) is going out of county: add a name or description"
        yield Alert("child", text, patient.id, "notes")
