"""Invented exchanges from frames.yaml: a report, then something stated, denied, asked or supposed about the patient."""

import re
from pathlib import Path
from random import Random

import yaml

from medcomm.drill import spoken
from medcomm.parsing.text.lexicon import hospital_names
from medcomm.profiles.wording import spellings
from models.reader_recipe.examples import lexicon_of
from tests.parsing.marks import KIND_OF
from tests.parsing.material import Case

_SLOT = re.compile(r"\[(he|him|his|who|[A-Za-z])([\^!<?%]?)([+-]?)\]")
_PRONOUNS = {"M": {"he": "he", "him": "him", "his": "his"}, "F": {"he": "she", "him": "her", "his": "her"}}
_CATEGORIES = {"immediate": "red", "delayed": "yellow", "minor": "green"}
_PARTS = "neck chest back hip head belly wrist ankle shoulder knee femur rib".split()
_FINDINGS = ("{} pain", "{} injury", "left {} fracture", "right {} fracture", "burns to the {}", "{} tenderness")


def framed_cases(count: int, chance: Random) -> list[Case]:
    frames = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8"))
    wordings = [list(spellings(frame)) for frame in frames]
    return [_Exchange(chance).case(chance.choice(wordings[at % len(wordings)])) for at in range(count)]


class _Exchange:
    def __init__(self, chance: Random) -> None:
        self._chance, self._sex = chance, chance.choice("MF")
        self._label, self._last = {"gender": self._sex}, dict[str, tuple[str, str]]()

    def case(self, frame: str) -> Case:
        chance = self._chance
        parts = ["tag [t]", f"[a] {{s1 {'male' if self._sex == 'M' else 'female'}}}", "[c]", "[i]"]
        report = ", ".join(chance.sample(parts, len(parts))) + chance.choice([". / ", ". / ", ". / Copy. / ", ". "])
        text = _SLOT.sub(self._fill, report + frame).replace(" ,", ",")
        lines = [line + "." * (line[-1] not in ".?") for line in text.split(" / ")]
        return Case(f"frame {chance.random()}", "ventura", lines, [self._label])

    def _fill(self, slot: re.Match[str]) -> str:
        name, sign, fate = slot.groups()
        if name == "who":
            return self._chance.choice([f"{{t1 {self._last['t'][1]}}}", "{p1 that one}", self._pronoun(slot)])
        if name in _PRONOUNS[self._sex]:
            return f"{{p1 {_PRONOUNS[self._sex][name]}}}"
        if name in "HNT":
            return self._value({"H": "d", "N": "t", "T": "l"}[name])[1]
        letter = name.lower()
        value, words = self._last[letter] = self._last[letter] if name.isupper() else self._new_value(letter)
        if fate == "+" or (sign in ("", "^") and not fate):
            self._label[KIND_OF[letter]] = value
        elif self._label.get(KIND_OF[letter]) == value:
            del self._label[KIND_OF[letter]]
        return f"{{{letter}1{sign} {words}}}"

    def _pronoun(self, slot: re.Match[str]) -> str:
        opens = slot.string[: slot.start()].rstrip().endswith(("/", "."))
        return f"{{p1 {_PRONOUNS[self._sex]['he' if opens else 'him']}}}"

    def _new_value(self, letter: str) -> tuple[str, str]:
        values = (self._value(letter) for _ in range(50))
        return next(each for each in values if each[0] != self._last.get(letter, ("",))[0])

    def _value(self, letter: str) -> tuple[str, str]:
        """A value of that kind, and words for it."""
        chance = self._chance
        number, tag = chance.randint(3, 89), f"{chance.randrange(10_000):04}"
        unit, time = str(chance.randint(11, 699)), f"{chance.randint(10, 23)}:{chance.randint(10, 59)}"
        code, names = chance.choice(list(hospital_names(lexicon_of("ventura").profile).items())[:12])
        category, finding = chance.choice(list(_CATEGORIES)), chance.choice(_FINDINGS).format(chance.choice(_PARTS))
        return {
            "t": (tag, chance.choice([spoken.digits(tag), spoken.paired(tag), tag])),
            "a": (str(number), spoken.cardinal(number) + ("" if "a" in self._last else " year old")),
            "c": (category, chance.choice([category, category, _CATEGORIES[category]])),
            "d": (code, chance.choice(names)),
            "u": (unit, chance.choice(["Med ", "Medic ", "AMR "]) + chance.choice([spoken.paired(unit), unit])),
            "e": (str(number), f"{spoken.cardinal(number)} minutes"),
            "l": (time, chance.choice([time, time.replace(":", ""), spoken.paired(time.replace(":", ""))])),
            "i": (finding, finding),
        }[letter]
