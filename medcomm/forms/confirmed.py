"""The worksheet as the record has it. Nothing here looks at a proposal, which the warnings on the screen do."""

from collections import Counter
from typing import Literal

from medcomm.incident.diversion import diversion_kinds, kinds_in_words
from medcomm.incident.fields import TOTAL
from medcomm.incident.policy import Policy
from medcomm.incident.rows import Row
from medcomm.incident.worksheet import Worksheet, is_confirmed, is_walk_in

Whereabouts = Literal["at the scene", "on the way", "arrived", "not for transport"]


def patients(worksheet: Worksheet) -> list[Row]:
    return [row for row in worksheet.patients if is_confirmed(row)]


def has_left(patient: Row) -> bool:
    return bool(patient.confirmed("departed") or patient.confirmed("arrived"))


def for_transport(patient: Row, policy: Policy) -> bool:
    """False for the dead, the expectant, the uninjured, and those released, unless they were sent all the same.

    False for a walk-in too.
    """
    if is_walk_in(patient):
        return False
    category = policy.categories.get(patient.confirmed("category") or "")
    stays = (category is not None and not category.transported) or patient.confirmed("disposition")
    return not stays or bool(patient.confirmed("destination"))


def whereabouts(patient: Row, policy: Policy) -> Whereabouts:
    """An ETA counts as being on the way, since some counties report that and never the time of leaving."""
    if is_walk_in(patient) or patient.confirmed("arrived"):
        return "arrived"
    if not for_transport(patient, policy):
        return "not for transport"
    return "on the way" if patient.confirmed("departed") or patient.confirmed("eta") else "at the scene"


def called(patient: Row, policy: Policy) -> str:
    """ "tag 4721", "patient 3" or, when neither is confirmed, "row 5"."""
    known = patient.confirmed(policy.identifier)
    return f"{'tag' if policy.identifier == 'tag' else 'patient'} {known}" if known else f"row {patient.position}"


def shown(key: str, value: str, policy: Policy) -> str:
    """A value in the county's words."""
    if key == "category" and value in policy.categories:
        return policy.categories[value].label
    if key == "level" and value in policy.levels:
        return policy.levels[value].label
    if key == "diversion":
        return kinds_in_words(diversion_kinds(value)) or value
    return value


def described(patient: Row, policy: Policy) -> str:
    """ "tag 4721, 34 M, Immediate"."""
    person = " ".join(filter(None, (patient.confirmed("age"), patient.confirmed("gender"))))
    category = shown("category", patient.confirmed("category") or "", policy)
    return ", ".join(filter(None, (called(patient, policy), person, category)))


def by_category(count: Counter[str], policy: Policy) -> str:
    """ "2 immediate, 1 minor", in the county's order."""
    keys = dict.fromkeys((*policy.categories, *count))
    return ", ".join(
        f"{count[key]} {shown('category', key, policy).lower() or 'with no status'}" for key in keys if count[key]
    )


def beds_in_words(figures: dict[str, int], policy: Policy) -> str:
    """ "2 immediate, 1 minor", "6 of any category", "no beds", or "" if there are no figures."""
    each = by_category(Counter({key: figure for key, figure in figures.items() if key != TOTAL}), policy)
    total = f"{figures[TOTAL]} {'in all' if each else 'of any category'}" if figures.get(TOTAL) else ""
    return ", ".join(filter(None, (each, total))) or "no beds" * bool(figures)


def plural(count: int, thing: str, things: str = "") -> str:
    return f"{count} {thing if count == 1 else things or thing + 's'}"
