"""A profile read back in words, so that its author can see that it says what they meant."""

from collections.abc import Iterator

from medcomm.incident.fields import CATEGORY_KEYS
from medcomm.incident.policy import Condition, DestinationRule, Level
from medcomm.profiles.profile import Profile


def describe(profile: Profile) -> Iterator[str]:
    yield f"Patients are known by {profile.identifier}. Columns: {', '.join(profile.columns)}."
    yield f"A report must hold: {', '.join(profile.required) or 'nothing'}."
    yield f"Categories: {', '.join(category.label for category in profile.categories.values())}."
    for key, category in profile.categories.items():
        if key not in CATEGORY_KEYS:
            like = f"counts as {category.like} in exports and drills" if category.like else "has no NEMSIS code"
            yield f"{category.label} is a category of your own, and {like}."
        if category.said:
            yield f"{category.label} is also said as: {', '.join(category.said)}."
    for level in profile.levels.values():
        yield f"{level.label} begins at {_size(profile, level)}."
    units = (f'"{said[0] if said else prefix} 12" is {prefix}12' for prefix, said in profile.units.items())
    yield f"Units: {', '.join(units)}."
    yield "Bed polls give " + ("one figure a hospital." if profile.bed_polls == "total" else "a figure a category.")
    yield from _hospitals(profile)
    for rule in profile.destination_rules:
        yield f"Rule: {_patients(profile, rule)} {_outcome(profile, rule)}."
    for priority in profile.priorities:
        yield f"Shown for {_patients(profile, priority)}: {priority.text}."
    for key, forms in profile.packet.items():
        yield f"Forms {f'at {profile.levels[key].label}' if key in profile.levels else 'always'}: {', '.join(forms)}."
    for said, codes in profile.shared_names():
        yield f'"{said}" fits {" and ".join(codes)}, so it is always offered as a choice.'


def _size(profile: Profile, level: Level) -> str:
    ways = [(level.patients, level.of), *([(level.or_patients, level.or_of)] if level.or_patients else [])]
    counts = (f"{n} {' or '.join(profile.categories[key].label for key in of) or 'patients'}" for n, of in ways)
    return ", or at ".join(counts) + f", and also needs {', '.join(level.requires)}" * bool(level.requires)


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
    codes = [code + " (out of county)" * profile.hospitals[code].out_of_county for code in profile.meeting(rule)]
    if not codes:
        return "always raise a warning, since no hospital is a trauma center"
    where = ", ".join(codes) if len(codes) <= 4 else f"one of {len(codes)} hospitals"
    return (
        f"may go to {where}, whatever the other rules say"
        if rule.optional
        else f"go to {where}" + ", unless full" * rule.unless_full
    )
