"""The wording and clinical material in grammars/drill/, and how a phrase is drawn from it."""

import re
from functools import cache
from random import Random
from typing import Annotated, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, RootModel

from medcomm.folders import bundled
from medcomm.incident.policy import Section
from medcomm.profiles.located_yaml import Document

Model = TypeVar("Model", bound=BaseModel)
Phrases = Annotated[tuple[str, ...], BeforeValidator(lambda block: block.strip().splitlines())]
"""A block of text with one phrase a line."""
State = Literal["breathing", "shock", "bleeding", "unresponsive", "lying", "walking", "dying", "dead", "unhurt"]

_CHOICE = re.compile(r"\(([^()]*)\)")
_SLOT = re.compile(r"\{(\w+)\}")


class Injury(Section):
    """Complaints that leave a patient in the same state."""

    causes: tuple[str, ...]
    state: State
    step: str = ""
    """The trauma step that the injury meets by itself."""
    trunk: Literal["soft", "tender", "rigid"] = "soft"
    infants: bool = False
    """Whether it can be said of a patient too young to talk."""
    adults_only: bool = False
    said: Phrases

    def fits(self, years: float) -> bool:
        return years >= (30 if self.adults_only else 0 if self.infants else 4)


class Event(Section):
    cause: str
    trauma: bool = True
    """Otherwise it is declared as hazmat."""
    said: Phrases
    step: str = ""
    mechanisms: Phrases = ()
    """What happened to a patient who meets `step`."""


class Scenes(Section):
    events: tuple[Event, ...]
    places: dict[str, Phrases]
    """By profile name. Those under `anywhere` suit every county."""
    catchments: dict[str, Phrases] = {}
    """By a base hospital's code: the places from which it is called."""
    customs: dict[str, dict[str, Phrases]] = {}
    """By profile name: phrases that replace those of the same name in phrases.yaml."""


def _read(name: str, model: type[Model]) -> Model:
    path = bundled("grammars/drill") / name
    return Document(path.read_text(encoding="utf-8"), str(path)).validate(model)


@cache
def injuries() -> tuple[Injury, ...]:
    return _read("injuries.yaml", RootModel[tuple[Injury, ...]]).root


@cache
def scenes() -> Scenes:
    return _read("scenes.yaml", Scenes)


@cache
def phrases() -> dict[str, tuple[str, ...]]:
    return _read("phrases.yaml", RootModel[dict[str, Phrases]]).root


def fill(pattern: str, chance: Random, **slots: str) -> str:
    """Settle each (this|that) and fill each {name}, from `slots` or else from the phrases of that name."""
    while found := _CHOICE.search(pattern):
        pattern = pattern[: found.start()] + chance.choice(found[1].split("|")) + pattern[found.end() :]
    filled = _SLOT.sub(lambda slot: slots[slot[1]] if slot[1] in slots else draw(slot[1], chance, **slots), pattern)
    return " ".join(filled.split())


def draw(name: str, chance: Random, /, **slots: str) -> str:
    return fill(chance.choice(phrases()[name]), chance, **slots)


def short_name(name: str) -> str:
    return "-".join("".join(letter if letter.isalnum() else " " for letter in name.lower().replace("'", "")).split())


def sentences(text: str) -> str:
    """Tidy the joins between phrases: spaces, doubled stops, "a" or "an", capitals."""
    text = re.sub(r"\s+([,.?])", r"\1", " ".join(text.split()))
    text = re.sub(r"[,.]+([.?])", r"\1", re.sub(r"([,.?]),+", r"\1", text)).lstrip(",. ")
    text = re.sub(r"\ba (?=[aei]|o(?!ne)|un(?!i))", "an ", text)
    return re.sub(r"(^|[.?] )([a-z])", lambda found: found[1] + found[2].upper(), text)
