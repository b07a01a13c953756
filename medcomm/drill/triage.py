"""The triage methods, trauma steps and CRAMS score that keep a drill's patients coherent.

These rules only invent patients. Nothing outside a drill derives a category or a step.
"""

from dataclasses import dataclass
from random import Random

from medcomm.incident.policy import Policy

JUMPSTART_UNDER = 9
_COLOURS = {
    "immediate": "red",
    "critical": "red",
    "delayed": "yellow",
    "minor": "green",
    "non-critical": "green",
    "expectant": "grey",
    "deceased": "black",
    "uninjured": "blue",
}
_NEAREST = {
    "red": ("red", "yellow"),
    "yellow": ("yellow", "green", "red"),
    "green": ("green", "yellow"),
    "grey": ("grey", "red"),
    "black": ("black", "grey"),
    "blue": ("blue", "green"),
}


@dataclass(frozen=True)
class Findings:
    years: float
    respirations: int
    pulse: int
    systolic: int
    diastolic: int
    saturation: int
    gcs: int
    walking: bool = False
    """Or an infant, carried, with no sign of serious injury."""
    radial_pulse: bool = True
    slow_refill: bool = False
    bleeding: bool = False
    """Heavily, and not yet controlled."""
    injured: bool = True
    survivable: bool = True
    trunk: str = "soft"

    @property
    def obeys(self) -> bool:
        return self.gcs >= 13


def colour(found: Findings, method: str) -> str:
    """The tag's colour by START (JumpSTART for a child) or SALT. Sorting by severity follows START."""
    if not found.injured:
        return "blue"
    if found.respirations == 0:
        return "black"
    if found.walking and method != "SALT":
        return "green"
    child = found.years < JUMPSTART_UNDER
    distress = not 15 <= found.respirations <= 45 if child else found.respirations > 30
    if method == "SALT":
        failing = found.bleeding or not found.obeys
    elif child:
        # JumpSTART passes a child who answers to a voice or pulls away from pain, and ignores capillary refill.
        failing = found.gcs <= 8
    else:
        failing = found.slow_refill or not found.obeys
    if distress or failing or not found.radial_pulse:
        # Only SALT has an expectant category. Under START, whoever breathes and fails a test is immediate.
        return "grey" if method == "SALT" and not found.survivable else "red"
    return "green" if found.walking else "yellow"


def colours(policy: Policy) -> dict[str, str]:
    """For each of the county's categories, the colour that START or SALT gives such a patient."""
    return {
        key: _COLOURS.get(policy.standard_category(key) or "", listed.colour)
        for key, listed in policy.categories.items()
    }


def category(policy: Policy, wanted: str, chance: Random) -> str:
    """One of the county's categories for that colour, or for its nearest."""
    for near in _NEAREST[wanted]:
        if keys := [key for key, colour in colours(policy).items() if colour == near]:
            return chance.choices(keys, [1 + 2 * (key in _COLOURS) for key in keys])[0]
    return next(iter(policy.categories))


def goes_first(found: Findings, met: tuple[str, ...]) -> bool:
    """Whether a red tag has a head injury, shock or a penetrating wound, and so must not miss a trauma center."""
    return not found.obeys or found.slow_refill or not found.radial_pulse or "2.1" in met


def trauma_step(found: Findings, met: list[str]) -> str:
    """The first step that applies: vital signs, then those `met` by injury, mechanism or history, then age."""
    if found.gcs < 14:
        return "1.1"
    if found.systolic < (90 if found.years >= 10 else 70 + 2 * int(found.years)):
        return "1.2"
    if found.respirations < 20 if found.years < 1 else not 10 <= found.respirations <= 29:
        return "1.3"
    return min([step for step in met if step] + ["4.1"] * (found.years > 65), default="none")


def crams(found: Findings) -> int:
    low = (85, 100) if found.years >= 10 else (70, 80)
    circulation = 0 if found.systolic < low[0] else 1 if found.slow_refill or found.systolic <= low[1] else 2
    breathing = 0 if not found.respirations else 1 if found.respirations > (45 if found.years < 1 else 30) else 2
    motor = 2 if found.obeys else 1 if found.gcs > 5 else 0
    speech = 2 if found.gcs == 15 else 1 if found.gcs > 8 else 0
    return circulation + breathing + ("rigid", "tender", "soft").index(found.trunk) + motor + speech


def consciousness(found: Findings) -> str:
    return "alert" if found.gcs == 15 else "confused" if found.obeys else "drowsy" if found.gcs > 8 else "unconscious"
