"""How one speaker puts values into words. Each has habits, and sometimes breaks them."""

from random import Random
from typing import TypeVar

from medcomm.drill import spoken
from medcomm.drill.casualties import Casualty
from medcomm.drill.material import fill, phrases, scenes, short_name
from medcomm.drill.script import Beds
from medcomm.drill.triage import consciousness, crams
from medcomm.incident.fields import TOTAL
from medcomm.profiles.profile import Profile

Choice = TypeVar("Choice")
_AGE_UNITS = {"mo": "month", "wk": "week", "d": "day"}


class Phrasing:
    def __init__(self, chance: Random, profile: Profile, looseness: float) -> None:
        """`looseness` is how often, from 0 to 1, the speaker departs from habit."""
        self._chance = chance
        self._profile = profile
        self._looseness = looseness
        self._habits: dict[str, int] = {}
        # This habit is never broken: "red two, three yellow" could not be written down with certainty.
        numbered = any(spoken.figures_in(listed.label) for listed in profile.categories.values())
        self._names_first = chance.random() < 0.15 and not numbered
        self._phrases = phrases() | scenes().customs.get(short_name(profile.name), {})

    def habit(self, name: str, choices: tuple[Choice, ...]) -> Choice:
        usual = self._habits.setdefault(name, self._chance.randrange(len(choices)))
        return self._chance.choice(choices) if self._chance.random() < self._looseness else choices[usual]

    def say(self, name: str, /, **slots: str) -> str:
        return fill(self._chance.choice(self._phrases[name]), self._chance, medcom=self._phrases["medcom"][0], **slots)

    def value(self, key: str, value: str) -> str:
        """The value alone, without the field's name."""
        if key == "tag":
            return self.tag(value)
        if key == "category":
            return self.category(value)
        if key == "destination":
            return self.hospital(value)
        if key == "unit":
            return self.unit(value)
        if key == "departed":
            return spoken.clock(value, self._chance)
        if key == "gender":
            return "male" if value == "M" else "female"
        if key == "trauma_step":
            return "no step" if value == "none" else " point ".join(spoken.cardinal(int(n)) for n in value.split("."))
        count, unit = _split_age(value)
        return spoken.cardinal(count) + (f" {unit}s" if unit != "year" else "")

    def field(self, key: str, value: str) -> str:
        """The value with the words that say which field it is."""
        if key == "age":
            count, unit = _split_age(value)
            return self.say("age" if unit == "year" else "infant_age", n=spoken.cardinal(count), unit=unit)
        if key == "trauma_step" and value == "none":
            return self.say("no_step")
        return self.say(key, value=self.value(key, value)) if key in phrases() else self.value(key, value)

    def person(self, age: str, gender: str) -> str:
        count, unit = _split_age(age)
        stage = "infant" if unit != "year" else "child" if count < 18 else "adult"
        sex = self.say(f"{stage}_{gender.lower()}")
        return self.say("person" if unit == "year" else "infant", n=spoken.cardinal(count), unit=unit, sex=sex)

    def tag(self, figures: str) -> str:
        zero = self.habit("zero", ("zero", "zero", "oh"))
        style = self.habit("tag", ("digits",) * 5 + ("paired", "paired", "halves", "doubled"))
        if len(figures) > 4 and style != "halves":
            style = "digits"
        # "Forty oh five" is clear, but "forty, twenty" could be taken for anything.
        if style == "paired" and not figures.endswith("00"):
            return spoken.paired(figures)
        if style == "doubled":
            return spoken.doubled(figures, zero)
        nine = self.habit("nine", ("nine", "nine", "niner"))
        cut = -4 if len(figures) > 4 else 2
        parts = (figures[:cut], figures[cut:]) if style == "halves" else (figures,)
        return ", ".join(spoken.digits(part, zero, nine) for part in parts)

    def category(self, key: str, plural: bool = False) -> str:
        listed = self._profile.categories[key]
        alone = [each.colour for each in self._profile.categories.values()].count(listed.colour) == 1
        by_colour = self._profile.triage != "severity" and alone and self.habit("colour", (False, False, True))
        label = spoken.name(listed.label).lower()
        if not listed.transported:
            return self.say("deceased") if key == "deceased" and not plural else label
        word = listed.colour if by_colour else label
        return word + "s" * (
            plural and not word.endswith(("ed", "s")) and (by_colour or self.habit("plural", (False, False, True)))
        )

    def hospital(self, code: str) -> str:
        hospitals = self._profile.hospitals
        listed = hospitals[code]
        # A name that two hospitals share would be unfair to the scribe.
        taken = {said for other, entry in hospitals.items() if other != code for said in (entry.name, *entry.said)}
        names = [listed.name] * 3 + [said for said in listed.said if said not in taken]
        if len(code) <= 4 and code.lower() not in listed.name.lower():
            names += [code] * (4 if len(listed.name) > 17 else 1)
        return spoken.name(self.habit(code, tuple(names)))

    def unit(self, unit: str) -> str:
        prefix = max((prefix for prefix in self._profile.units if unit.startswith(prefix)), key=len)
        ways = self._profile.units[prefix] or (prefix.title(),)
        word, figures = spoken.name(self.habit(prefix, ways[:2] * 4 + ways)), unit.removeprefix(prefix)
        number = self.habit("unit", (spoken.paired, spoken.paired, spoken.digits))(figures)
        return f"{word[0].upper()}{word[1:]} {number}"

    def figures(self, counts: dict[str, int]) -> str:
        if TOTAL in counts:
            return self.say("no_beds") if not counts[TOTAL] else self._any_beds(counts[TOTAL])
        if self._names_first:
            return ", ".join(f"{self.category(key)} {spoken.cardinal(count)}" for key, count in counts.items())
        parts = [
            f"{spoken.cardinal(count) if count else self.say('none')} {self.category(key, plural=count != 1)}"
            for key, count in counts.items()
        ]
        return spoken.listed(parts) if self._chance.random() < 0.3 else ", ".join(parts)

    def _any_beds(self, count: int) -> str:
        noun = self.habit("bed", ("", "patient", "bed"))
        return f"{spoken.cardinal(count)} {noun}{'s' * bool(noun and count != 1)}".strip()

    def beds(self, beds: Beds, phrase: str = "beds") -> str:
        return self.say(phrase, hospital=self.hospital(beds.hospital), figures=self.figures(beds.free))

    def vitals(self, casualty: Casualty, full: bool = False) -> str:
        found = casualty.findings
        numbers = ("systolic", "diastolic", "pulse", "respirations", "saturation", "gcs")
        slots = {name: spoken.reading(getattr(found, name), self._chance) for name in numbers}
        # Whatever made the patient immediate is always said.
        telling = {
            "respirations_are": found.saturation < 92,
            "gcs_is": found.gcs < 14,
            "pressure_is": not found.radial_pulse,
            "no_radial": not found.radial_pulse and self._chance.random() < 0.4,
            "slow_refill": found.slow_refill and found.radial_pulse,
        }
        usual = ("pressure_is", "pulse_is", "respirations_are", "saturation_is", "gcs_is")
        chosen = usual[:3] if full else self._chance.sample(usual, self._chance.randint(not any(telling.values()), 2))
        names = dict.fromkeys([*chosen, *(name for name, tells in telling.items() if tells)])
        return ", ".join(self.say(name, **slots) for name in names)

    def consciousness(self, casualty: Casualty) -> str:
        found = casualty.findings
        return self.say("alert_infant" if found.obeys and found.years < 4 else consciousness(found))

    def crams(self, casualty: Casualty) -> tuple[str, str]:
        score = str(crams(casualty.findings))
        return score, self.field("crams", score)


def spoken_name(key: str) -> str:
    return {"trauma_step": "step", "number": "patient number", "consciousness": "level of consciousness"}.get(key, key)


def _split_age(age: str) -> tuple[int, str]:
    figures = age.rstrip("mowkd")
    return int(figures), _AGE_UNITS.get(age.removeprefix(figures), "year")


def misheard(key: str, value: str, chance: Random, profile: Profile) -> str:
    """A wrong value of the kind that radio produces: swapped digits, a teen for a ten, the next category."""
    if key in ("gender", "category", "trauma_step", "destination"):
        choices = {
            "gender": ("M", "F"),
            "category": profile.bed_categories,
            "trauma_step": profile.steps,
            "destination": tuple(code for code, listed in profile.hospitals.items() if not listed.out_of_county),
        }[key]
        return chance.choice([other for other in choices if other != value.partition(".")[0]] or [value])
    if key in ("age", "eta") and value.isdigit():
        number = int(value)
        if 13 <= number <= 19:
            return str(number % 10 * 10)
        if number in range(30, 91, 10):
            return str(number // 10 + 10)
        return str(number + chance.choice((-10, 10) if number > 30 else (1, 2, 3)))
    places = [place for place, figure in enumerate(value) if figure.isdigit()]
    if not places:
        return value
    last = places[-1]
    if key == "tag" and value[-1] != value[-2] and chance.random() < 0.5:
        return value[:-2] + value[-1] + value[-2]
    place = chance.choice(places) if key == "tag" else last
    figure = {"5": "9", "9": "5"}.get(value[place]) or chance.choice([n for n in "2345678" if n != value[place]])
    return value[:place] + figure + value[place + 1 :]
