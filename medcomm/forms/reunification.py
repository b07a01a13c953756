"""Who went where, for families who are looking for someone."""

from medcomm.forms.confirmed import patients, whereabouts
from medcomm.incident.policy import ADULT_FROM, Policy, years_old
from medcomm.incident.rows import Row
from medcomm.incident.worksheet import Worksheet, is_walk_in

_DAYS = {"mo": 30, "wk": 7, "d": 1}


def roster(worksheet: Worksheet) -> list[Row]:
    """The children from the youngest, then those of unknown age, who may be children, then the adults.

    The dead are left out: who they are is kept confidential, and it is not for a roster to tell a family.
    """

    def place(row: Row) -> tuple[int, int]:
        age = row.confirmed("age") or ""
        if (years := years_old(age)) is None:
            return 1, 0
        unit = age.lstrip("0123456789")
        days = int(age.removesuffix(unit)) * _DAYS[unit] if unit else years * 365
        return (0, days) if is_child(row, worksheet.policy) else (2, 0)

    standard = worksheet.policy.standard_category
    return sorted((row for row in patients(worksheet) if standard(row.confirmed("category")) != "deceased"), key=place)


def is_child(patient: Row, policy: Policy) -> bool:
    years = years_old(patient.confirmed("age"))
    return years is not None and years < (policy.child_under or ADULT_FROM)


def went_to(patient: Row, policy: Policy) -> str:
    """The hospital by name, or why there is none."""
    if not (code := patient.confirmed("destination")):
        disposition = patient.confirmed("disposition")
        stays = whereabouts(patient, policy) == "not for transport"
        return (
            f"Not transported: {disposition}" if disposition else "Not transported" if stays else "No hospital recorded"
        )
    hospital = policy.hospitals.get(code)
    return hospital.name + " (out of county)" * hospital.out_of_county if hospital else code


def progress(patient: Row, policy: Policy) -> str:
    """ "arrived 14:50", "left 14:32 in MED481", "walked in"."""
    arrived, departed, unit = (patient.confirmed(key) for key in ("arrived", "departed", "unit"))
    if is_walk_in(patient):
        return f"walked in {arrived or ''}".strip()
    if arrived or departed:
        return f"arrived {arrived}" if arrived else f"left {departed}" + f" in {unit}" * bool(unit)
    return {"on the way": "on the way", "at the scene": "no departure recorded"}.get(whereabouts(patient, policy), "")
