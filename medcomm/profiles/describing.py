"""A profile read back in words, so that its author can see that it says what they meant."""

from collections.abc import Iterator

from medcomm.incident.fields import CATEGORY_KEYS
from medcomm.incident.policy import Condition, DestinationRule
from medcomm.profiles.profile import Profile


def describe(profile: Profile) -> Iterator[str]:
    yield f"Patients are known by {profile.identifier}. Columns: {', '.join(profile.columns)}."
    yield f"Categories: {', '.join(category.label for category in profile.categories.values())}."
    for key, category in profile.categories.items():
        if key not in CATEGORY_KEYS:
            like = f"counts as {category.like} in NEMSIS and drills" if category.like else "has no NEMSIS code"
            yield f"{category.label} is a category of your own, and {like}."
    yield "Bed polls give " + ("one figure a hospital." if profile.bed_polls == "total" else "a figure a category.")
    yield from _hospitals(profile)
    for rule in profile.destination_rules:
        yield f"Rule: {_patients(profile, rule)} {_outcome(profile, rule)}."
    for priority in profile.priorities:
        yield f"Shown for {_patients(profile, priority)}: {priority.text}."
    for said, codes in profile.shared_names():
        yield f'"{said}" fits {" and ".join(codes)}, so it is always offered as a choice.'


def _hospitals(profile: Profile) -> Iterator[str]:
    centers: dict[str, list[str]] = {"trauma": []}
    for code, hospital in profile.hospitals.items():
        for specialty in hospital.takes:
            centers.setdefault(specialty, []).append(code)
    yield f"Hospitals: {len(profile.hospitals)}. Trauma centers: {', '.join(centers.pop('trauma')) or 'none'}."
    centers.pop("adults", None)
    for specialty, codes in centers.items():
        yield f"Centers for {specialty}: {', '.join(codes)}."
    for code, hospital in profile.hospitals.items():
        if limit := profile.age_limit(hospital):
            yield f"{code} takes only {limit}."


def _patients(profile: Profile, condition: Condition) -> str:
    who = " or ".join(profile.categories[key].label for key in condition.categories) or "all"
    parts = (
        ("with step", " or ".join(condition.steps)),
        ("aged at least", condition.age_from),
        ("aged under", condition.age_under),
        ("whose injuries mention", " or ".join(condition.injuries)),
        ("at", " or ".join(profile.levels[key].label for key in condition.levels)),
    )
    return " ".join([f"{who} patients", *(f"{lead} {value}" for lead, value in parts if value)])


def _outcome(profile: Profile, rule: DestinationRule) -> str:
    codes = [code for code, hospital in profile.hospitals.items() if rule.is_met_by(hospital)]
    if not codes:
        return "always raise a warning, since no hospital is a trauma center"
    where = ", ".join(codes) if len(codes) <= 4 else f"one of {len(codes)} hospitals for {' and '.join(rule.to)}"
    return f"may go to {where}" if rule.optional else f"go to {where}" + ", unless full" * rule.unless_full
