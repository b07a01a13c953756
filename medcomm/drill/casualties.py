"""Inventing patients whose injuries, vital signs, category and step agree."""

from dataclasses import dataclass, replace
from random import Random

from medcomm.drill import triage
from medcomm.drill.material import Event, Injury, State, draw, fill, injuries
from medcomm.drill.triage import Findings
from medcomm.profiles.profile import Profile

_STATES: dict[str, tuple[State, ...]] = {
    "red": ("breathing", "shock", "bleeding", "unresponsive"),
    "yellow": ("lying",),
    "green": ("walking",),
    "grey": ("dying",),
    "black": ("dead",),
    "blue": ("unhurt",),
}
_SHARES = {"red": 24, "yellow": 32, "green": 36, "black": 4, "grey": 2, "blue": 2}
_TREATED: tuple[str, ...] = ("red", "yellow", "green")


@dataclass(frozen=True)
class Casualty:
    serial: str
    age: str
    gender: str
    findings: Findings
    category: str
    complaint: str
    met: tuple[str, ...]
    """The steps met by injury, mechanism or history."""
    step: str
    """Empty where no step is given: the county has none, or the patient stays on scene."""

    @property
    def tag(self) -> str:
        return self.serial[-4:]


def make_casualties(chance: Random, profile: Profile, event: Event, number: int) -> list[Casualty]:
    """In the order they are reported: roughly the worst first, as they leave the scene."""
    colours = set(triage.colours(profile).values()) - (set() if profile.triage == "SALT" else {"grey"})
    shares = {colour: share for colour, share in _SHARES.items() if colour in colours | {"yellow"}}
    wanted = [colour for colour in _TREATED if colour in shares][: number if number > 2 else 0]
    if number <= 4:
        shares = {colour: share for colour, share in shares.items() if colour in _TREATED}
    wanted += chance.choices(list(shares), list(shares.values()), k=number - len(wanted))
    # A drill of mostly dead patients would leave little to practise.
    wanted = [c if c in _TREATED or wanted[:n].count(c) <= number // 15 else "green" for n, c in enumerate(wanted)]
    # A county that numbers its patients numbers them by severity.
    disorder = 0.0 if profile.identifier == "number" else 1.4
    wanted.sort(key=lambda colour: list(_SHARES).index(colour) + chance.uniform(0, disorder))
    casualties: list[Casualty] = []
    for colour, serial in zip(wanted, _serials(chance, profile, number), strict=True):
        tries = (_casualty(chance, profile, event, colour, serial) for _ in range(4))
        told = {casualty.complaint for casualty in casualties}
        casualties.append(min(tries, key=lambda casualty: casualty.complaint in told))
    return casualties


def worsened(casualty: Casualty, chance: Random, profile: Profile) -> Casualty:
    """The same patient one category worse, if they can be. An infant never walked, so cannot stop."""
    before = casualty.findings
    if triage.colour(before, profile.triage) not in ("green", "yellow") or (before.walking and before.years < 4):
        return casualty
    after = replace(before, walking=False) if before.walking else _findings(chance, before.years, "shock")
    after = replace(after, trunk=before.trunk)
    category = triage.category(profile, triage.colour(after, profile.triage), chance)
    step = _step(profile, after, casualty.met) if casualty.step else ""
    return replace(casualty, findings=after, category=category, step=step)


def _serials(chance: Random, profile: Profile, number: int) -> list[str]:
    """Tags come from a few packs, so some are close together."""
    length = max(4, min(profile.tag_serial_digits or (4,), key=lambda digits: abs(digits - chance.choice((6, 7)))))
    prefix = "".join(chance.choice("123456789") for _ in range(length - 4))
    tags: list[int] = []
    while len(tags) < number:
        tag = (
            (tags[-1] + chance.randint(1, 40)) % 10_000 if tags and chance.random() < 0.3 else chance.randrange(10_000)
        )
        if tag and tag not in tags:
            tags.append(tag)
    return [f"{prefix}{tag:04}" for tag in tags]


def _casualty(chance: Random, profile: Profile, event: Event, colour: str, serial: str) -> Casualty:
    age, years = _age(chance)
    gender = chance.choice("MF")
    possible = [
        injury
        for injury in injuries()
        if injury.state in _STATES[colour] and event.cause in injury.causes and injury.fits(years)
    ]
    injury: Injury = chance.choices(possible, [len(injury.said) for injury in possible])[0]
    found = replace(_findings(chance, years, injury.state), trunk=injury.trunk)
    complaint, met = [fill(chance.choice(injury.said), chance)], [injury.step]
    category = triage.category(profile, triage.colour(found, profile.triage), chance)
    if colour in _TREATED and event.trauma:
        if (
            event.mechanisms
            and years >= 4
            and chance.random() < (0.1 * bool(profile.steps) if colour == "green" else 0.45)
        ):
            complaint.append(fill(chance.choice(event.mechanisms), chance))
            met.append(event.step)
        elif gender == "F" and 19 <= years <= 41 and chance.random() < 0.2:
            complaint.append(draw("pregnant", chance))
            met.append("4.4")
        elif years > 54 and chance.random() < 0.25:
            complaint.append(draw("anticoagulated", chance))
            met.append("4.2")
    stepped = profile.steps and event.trauma and profile.categories[category].transported
    step = _step(profile, found, tuple(met)) if stepped else ""
    return Casualty(serial, age, gender, found, category, ", ".join(complaint), tuple(met), step)


def _step(profile: Profile, found: Findings, met: tuple[str, ...]) -> str:
    step = triage.trauma_step(found, list(met))
    return step if step in profile.steps or step[0] in profile.steps else "none"


def _age(chance: Random) -> tuple[str, float]:
    roll = chance.random()
    if roll < 0.012:
        unit, most, in_a_year = chance.choice((("wk", 11, 52), ("wk", 11, 52), ("d", 20, 365)))
        return f"{(count := chance.randint(2, most))}{unit}", count / in_a_year
    if roll < 0.045:
        return f"{(months := chance.randint(2, 22))}mo", months / 12
    if roll < 0.2:
        years = chance.randint(2, 19)
    elif roll < 0.28:
        years = chance.randrange(20, 91, 10)
    else:
        years = round(chance.triangular(18, 99, 28))
    return str(years), years


def _findings(chance: Random, years: float, state: State) -> Findings:
    between = chance.randint

    def even(low: int, high: int) -> int:
        return chance.randrange(low, high + 1, 2)

    child = years < triage.JUMPSTART_UNDER
    if years < 1:
        breaths, pulse, systolic = even(30, 42), even(120, 156), even(82, 96)
    elif child:
        breaths, pulse, systolic = even(20, 28), even(96, 128), even(92, 110)
    else:
        breaths, pulse, systolic = even(14, 22), between(68, 112), even(112, 168 if years > 45 else 142)
    found = Findings(years, breaths, pulse, systolic, 0, between(95, 99), 15)
    fast = pulse + 40 if child else between(116, 148)
    if state in ("walking", "unhurt"):
        found = replace(found, walking=True, injured=state == "walking")
    elif state == "breathing":
        breaths = even(60, 70) if years < 1 else even(48, 58) if child else even(32, 44)
        found = replace(found, respirations=breaths, pulse=fast, saturation=between(78, 91))
    elif state == "bleeding" and not child:
        found = replace(
            found, respirations=even(22, 28), pulse=fast, systolic=even(92, 104), slow_refill=True, bleeding=True
        )
    elif state in ("shock", "bleeding"):
        systolic = even(56, 68) if years < 10 else even(64, 80)
        found = replace(found, respirations=max(breaths, even(22, 28)))
        found = replace(found, pulse=fast, systolic=systolic, radial_pulse=False, slow_refill=True, gcs=between(14, 15))
    elif state == "unresponsive":
        found = replace(found, gcs=between(4, 8 if child else 12), saturation=between(90, 96))
    elif state == "dying":
        found = Findings(years, even(4, 6), even(30, 44), 50, 0, 70, 3, radial_pulse=False, survivable=False)
    elif state == "dead":
        return Findings(years, 0, 0, 0, 0, 0, 3, radial_pulse=False, survivable=False)
    return replace(found, diastolic=round(found.systolic * chance.uniform(0.56, 0.68) / 2) * 2)
