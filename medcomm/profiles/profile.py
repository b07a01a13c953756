"""A county's profile: its policy, with the wording and forms that go with it."""

import difflib
import re
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import StringConstraints, model_validator

from medcomm.incident.fields import CATEGORY_KEYS, is_category
from medcomm.incident.policy import SPECIALTIES, Condition, Policy, Text
from medcomm.incident.settings import plain_name, suggestion
from medcomm.profiles.forms import INCIDENT_FIELDS, ROW_FIELDS, FormLayout, bundled_forms, form_mistakes
from medcomm.profiles.located_yaml import Place
from medcomm.profiles.wording import common_wording


class Profile(Policy):
    format: Literal["1"] = "1"
    tag_serial_digits: tuple[int, ...] = ()
    """The lengths of a tag's whole serial. Any other length but four is doubted."""
    wording: dict[Annotated[str, StringConstraints(to_lower=True)], tuple[Text, ...]] = {}
    """Local phrases, added to the lists of the same name in grammars/wording.yaml."""
    packet: dict[str, tuple[Text, ...]] = {}
    """The forms printed by default: those under `all`, and those under the incident's level."""
    forms: dict[str, FormLayout] = {}
    """The agency's own forms, beside those in grammars/forms.yaml."""

    @model_validator(mode="after")
    def _respell_packet(self) -> "Profile":
        levels = {plain_name(key): key for key in ("all", *self.levels)}
        forms = {plain_name(name): name for name in (*bundled_forms(), *self.forms)}
        packet: dict[str, tuple[str, ...]] = {}
        for level, names in self.packet.items():
            key = level if level in self.levels else levels.get(plain_name(level), level)
            spelt = (name if name in self.forms else forms.get(plain_name(name), name) for name in names)
            packet[key] = (*packet.get(key, ()), *spelt)
        object.__setattr__(self, "packet", packet)
        return self

    def shared_names(self) -> list[tuple[str, list[str]]]:
        """Each name given to more than one hospital, with their codes."""
        codes: dict[str, list[str]] = {}
        for code, hospital in self.hospitals.items():
            for name in dict.fromkeys((hospital.name, *hospital.said)):
                codes.setdefault(name, []).append(code)
        return [(name, each) for name, each in codes.items() if len(each) > 1]

    def mistakes(self) -> Iterator[tuple[Place, str]]:
        """Where one part names something that another part lacks."""
        if self.identifier not in self.columns:
            yield ("columns",), f"must include the identifier, {self.identifier}"
        if "trauma_step" in self.columns and not self.steps:
            yield ("columns",), "has trauma_step, so the profile needs a list of steps"
        yield from _unknown(("required",), self.required, self.columns, "columns")
        for key, level in self.levels.items():
            yield from _unknown(("levels", key, "requires"), level.requires, self.columns, "columns")
            yield from _unknown(("levels", key, "of"), level.of + level.or_of, tuple(self.categories), "categories")
        yield from self._category_mistakes()
        yield from self._hospital_mistakes()
        yield from self._rule_mistakes()
        yield from _unknown(("packet",), tuple(self.packet), ("all", *self.levels), "levels")
        yield from form_mistakes(self.packet, self.forms, self.category_keys)
        for name, form in self.forms.items():
            yield from _unknown(("forms", name, "only"), form.only, self.category_keys, "categories")
        yield from self._wording_mistakes()

    def _category_mistakes(self) -> Iterator[tuple[Place, str]]:
        letters = [category.letter.upper() for category in self.categories.values()]
        if len(set(letters)) < len(letters):
            yield ("categories",), "each category needs a letter of its own"
        fields = {*INCIDENT_FIELDS, *(name for names in ROW_FIELDS.values() for name in names), "line"}
        unused = [key for key in CATEGORY_KEYS if key not in self.categories]
        for key, category in self.categories.items():
            if key in CATEGORY_KEYS:
                if category.like not in (None, key):
                    yield ("categories", key, "like"), f"is only for a category of your own, and {key} is standard"
            elif key in fields or not is_category(key):
                yield ("categories", key), "is the name of a field; give the category another"
            elif not category.like and (near := difflib.get_close_matches(key, unused, n=1, cutoff=0.8)):
                yield ("categories", key), f"did you mean {near[0]}? If it is a category of your own, give it a `like`"

    def _hospital_mistakes(self) -> Iterator[tuple[Place, str]]:
        specialties = tuple(dict.fromkeys((*SPECIALTIES, *(to for rule in self.destination_rules for to in rule.to))))
        for code, hospital in self.hospitals.items():
            place = ("hospitals", code)
            yield from _unknown((*place, "takes"), hospital.takes, specialties, "kinds of center")
            yield from _unknown((*place, "planning"), tuple(hospital.planning), tuple(self.levels), "levels")
            for level, beds in hospital.planning.items():
                yield from _unknown((*place, "planning", level), tuple(beds), (*self.category_keys, "total"), "figures")

    def _rule_mistakes(self) -> Iterator[tuple[Place, str]]:
        for index, priority in enumerate(self.priorities):
            yield from self._condition_mistakes(("priorities", index), priority)
        for index, rule in enumerate(self.destination_rules):
            place = ("destination_rules", index)
            yield from self._condition_mistakes(place, rule)
            yield from _unknown((*place, "hospitals"), rule.hospitals, tuple(self.hospitals), "hospitals")
            if "to" in rule.model_fields_set and not self.meeting(rule):
                taken = {name for hospital in self.hospitals.values() for name in hospital.takes}
                near = "".join(suggestion(name, taken) for name in rule.to if name not in taken)
                yield (
                    (*place, "to"),
                    f"no hospital{' of those named' * bool(rule.hospitals)} takes {' and '.join(rule.to)}{near}",
                )

    def _condition_mistakes(self, place: Place, condition: Condition) -> Iterator[tuple[Place, str]]:
        yield from _unknown((*place, "categories"), condition.categories, tuple(self.categories), "categories")
        yield from _unknown((*place, "levels"), condition.levels, tuple(self.levels), "levels")
        yield from _unknown((*place, "steps"), condition.steps, (*self.steps, "none"), "steps")
        if condition.age_under and condition.age_from and condition.age_from >= condition.age_under:
            yield (*place, "age_from"), "must be less than age_under, or it fits nobody"
        for setting, column in (("age_under", "age"), ("age_from", "age"), ("injuries", "injuries")):
            if getattr(condition, setting) and column not in self.columns:
                yield (*place, setting), f"needs {column} among the columns"

    def _wording_mistakes(self) -> Iterator[tuple[Place, str]]:
        for name, phrases in self.wording.items():
            if name not in common_wording():
                near = suggestion(name, common_wording())
                yield ("wording", name), f"is not the name of a list in grammars/wording.yaml{near}"
            for index, phrase in enumerate(phrases):
                if not re.fullmatch(r"[^()|]*(\([^()]*\)[^()|]*){0,6}", phrase):
                    yield ("wording", name, index), "write choices as (this|that), with at most six to a phrase"


def _unknown(place: Place, used: tuple[str, ...], known: tuple[str, ...], kind: str) -> Iterator[tuple[Place, str]]:
    for name in used:
        if name not in known:
            listed = ", ".join(known) or "none"
            yield place, f"{name} is not one of this profile's {kind} ({listed}){suggestion(name, known)}"
