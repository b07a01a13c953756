"""A county's procedure, as far as the worksheet and its warnings depend on it."""

import re
from dataclasses import dataclass, replace
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, StringConstraints, model_validator

from medcomm.incident.fields import CATEGORY_KEYS, PATIENT_KEYS, TOTAL
from medcomm.incident.settings import Section as Section
from medcomm.incident.settings import plain_name, suggestion

SPECIALTIES = ("trauma", "burns", "children", "adults")
ADULT_FROM = 18
_SPECIALTY_SPELLINGS = {
    **dict.fromkeys(("child", "kids", "peds", "pediatric", "pediatrics", "paediatric", "paediatrics"), "children"),
    "burn": "burns",
    "adult": "adults",
}
_PER_YEAR = {"": 1, "mo": 12, "wk": 52, "d": 365}


def _among(known: tuple[str, ...]) -> AfterValidator:
    def check(written: str) -> str:
        found = next((name for name in known if plain_name(name) == plain_name(written)), None)
        if found is None:
            raise ValueError(f"{written} is not one of: {', '.join(known)}{suggestion(written, known)}")
        return found

    return AfterValidator(check)


def _word(written: str) -> str:
    word = re.sub(r"[\s_-]+", "-", written.strip().lower())
    if not re.fullmatch(r"[a-z][a-z0-9-]{0,23}", word):
        raise ValueError("must start with a letter, and hold at most 24 letters, digits and hyphens")
    return word


def _specialty(written: str) -> str:
    return _SPECIALTY_SPELLINGS.get(word := _word(written), word)


def _figures(written: object) -> object:
    return {TOTAL: written} if isinstance(written, str) else written


def _listed(written: object) -> object:
    return [written] if isinstance(written, str) else written


CategoryKey = Annotated[str, AfterValidator(_word)]
"""A standard category or one of the profile's own. Only the whole profile can tell whether it exists."""
PatientKey = Annotated[str, _among(PATIENT_KEYS)]
Specialties = Annotated[tuple[Annotated[str, AfterValidator(_specialty)], ...], BeforeValidator(_listed)]
Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
Code = Annotated[str, StringConstraints(strip_whitespace=True, to_upper=True, pattern=r"^[A-Za-z][A-Za-z0-9-]{0,11}$")]
Age = Annotated[int, Field(ge=1, le=120)]
Colour = Literal["red", "yellow", "green", "grey", "black", "blue", "orange", "purple", "white"]


def years_old(age: str | None) -> int | None:
    """Completed years for an age as the worksheet writes it ("34", "8mo"), or None if there is none."""
    found = re.fullmatch(r"([0-9]{1,4})(|mo|wk|d)", age or "")
    return int(found[1]) // _PER_YEAR[found[2]] if found else None


@dataclass(frozen=True, slots=True)
class Case:
    """What the destination rules ask about a patient."""

    level: str | None = None
    category: str | None = None
    step: str | None = None
    years: int | None = None
    injuries: str = ""
    injured: bool = True
    """False for a patient without a step at a medical or hazmat incident."""


class Category(Section):
    label: Text
    letter: Annotated[str, StringConstraints(min_length=1, max_length=1)]
    colour: Colour
    said: tuple[Text, ...] = ()
    transported: bool = True
    urgent: bool = False
    """Warn while such a patient has no destination."""
    like: Annotated[str, _among(CATEGORY_KEYS)] | None = None
    """For a county's own category: the standard one that stands for it in NEMSIS codes and drills."""


class Hospital(Section):
    name: Text
    said: tuple[Text, ...] = ()
    takes: Specialties = ()
    """What it is a center for. Naming one of children and adults without the other turns the other away."""
    trauma_center: bool = False
    """The same as trauma among `takes`. Whichever is written, both are set."""
    child_under: Age | None = None
    """Where this hospital draws the line between children and adults, if not where the county does."""
    base: bool = False
    """Whether the scene may call it as its base hospital."""
    out_of_county: bool = False
    planning: dict[str, Annotated[dict[CategoryKey, int], BeforeValidator(_figures)]] = {}
    """Beds to expect by level, shown only until a real poll arrives."""

    @model_validator(mode="after")
    def _agree_on_trauma(self) -> Self:
        if "trauma" in self.takes:
            if "trauma_center" in self.model_fields_set and not self.trauma_center:
                raise ValueError("takes trauma, so it cannot have trauma_center: no")
            object.__setattr__(self, "trauma_center", True)
        elif self.trauma_center:
            object.__setattr__(self, "takes", ("trauma", *self.takes))
        return self

    @property
    def only(self) -> str | None:
        """ "children" or "adults" if it takes no others."""
        named = [group for group in ("children", "adults") if group in self.takes]
        return named[0] if len(named) == 1 else None


class Level(Section):
    label: Text
    patients: int = Field(ge=1)
    """The level begins at this many patients..."""
    of: tuple[CategoryKey, ...] = ()
    """...counting only these categories, if any are named."""
    or_patients: int | None = Field(default=None, ge=1)
    or_of: tuple[CategoryKey, ...] = ()
    requires: tuple[PatientKey, ...] = ()
    """What a report must also hold at this level."""


class Condition(Section):
    """Which patients something applies to. A setting that is left out means any."""

    categories: tuple[CategoryKey, ...] = ()
    levels: tuple[str, ...] = ()
    steps: tuple[Annotated[str, StringConstraints(to_lower=True)], ...] = ()
    age_under: Age | None = None
    age_from: Age | None = None
    injuries: tuple[Text, ...] = ()
    """Words, one of which begins a word of the patient's injuries."""

    def covers(self, case: Case) -> bool:
        return (
            (not self.categories or case.category in self.categories)
            and (not self.levels or case.level in self.levels)
            and (not self.steps or case.step in self.steps or (case.step or "").split(".")[0] in self.steps)
            and (self.age_under is None or (case.years is not None and case.years < self.age_under))
            and (self.age_from is None or (case.years is not None and case.years >= self.age_from))
            and (not self.injuries or any(_mentions(case.injuries, word) for word in self.injuries))
        )


def _mentions(injuries: str, word: str) -> bool:
    return bool(re.search(rf"(?<!\bno )(?<!\bwithout )\b{re.escape(word)}", injuries, re.IGNORECASE))


class DestinationRule(Condition):
    """Which patients belong at which kind of hospital."""

    to: Specialties = Field(default=("trauma",), min_length=1)
    """All that the hospital must take. It is not assumed where `hospitals` is given."""
    hospitals: Annotated[tuple[Code, ...], BeforeValidator(_listed)] = ()
    """If any are named, it must be one of these."""
    unless_full: bool = False
    """Any hospital will do once those hospitals have no bed left for the patient."""
    optional: bool = False
    """Such a patient may go there whatever the other rules say, and need not."""
    text: Text

    @model_validator(mode="after")
    def _assume_nothing_of_named_hospitals(self) -> Self:
        if self.hospitals and "to" not in self.model_fields_set:
            object.__setattr__(self, "to", ())
        return self

    def covers(self, case: Case) -> bool:
        return super().covers(case) and (case.injured or "trauma" not in self.to)

    def is_met_by(self, code: str, hospital: Hospital) -> bool:
        return set(self.to) <= set(hospital.takes) and (not self.hospitals or code in self.hospitals)


class Priority(Condition):
    """Which of some injured patients go first. It is shown to the clinicians and never applied for them."""

    text: Text
    criteria: tuple[Text, ...] = Field(min_length=1, max_length=8)


class Policy(Section):
    name: Text
    triage: Literal["START", "SALT", "severity"]
    identifier: Literal["tag", "number"] = "tag"
    columns: tuple[PatientKey, ...] = Field(min_length=1)
    required: tuple[PatientKey, ...] = ()
    """What a patient's report must hold."""
    categories: dict[CategoryKey, Category] = Field(min_length=1, max_length=16)
    steps: tuple[Annotated[str, StringConstraints(pattern=r"^\d(\.\d{1,2})?$")], ...] = ()
    levels: dict[str, Level] = {}
    """Smallest first."""
    hospitals: dict[Code, Hospital] = Field(min_length=1, max_length=500)
    units: dict[Code, tuple[Text, ...]] = Field(min_length=1)
    """Each written prefix with the ways it is said. The first is assumed for a bare number."""
    bed_polls: Literal["by category", "total"] = "by category"
    """Whether a hospital gives a figure for each category, or one for patients of any."""
    destination_rules: tuple[DestinationRule, ...] = ()
    priorities: tuple[Priority, ...] = ()
    child_under: int | None = Field(default=None, ge=1)
    """Younger patients who leave the county need a name or description."""

    @property
    def category_keys(self) -> tuple[str, ...]:
        """Every category that a row can have a figure for: the standard ones, then the county's own."""
        return tuple(dict.fromkeys((*CATEGORY_KEYS, *self.categories)))

    @property
    def bed_categories(self) -> tuple[str, ...]:
        """The categories of the patients who need a bed."""
        return tuple(key for key, category in self.categories.items() if category.transported)

    @property
    def poll_keys(self) -> tuple[str, ...]:
        """The figures that this county's bed polls ask for."""
        return (TOTAL,) if self.bed_polls == "total" else self.bed_categories

    def standard_category(self, key: str | None) -> str | None:
        """The standard category that this one is, or is like. None for a county's own that is like none."""
        if key in CATEGORY_KEYS:
            return key
        return self.categories[key].like if key in self.categories else None

    def adult_from(self, hospital: Hospital) -> int:
        return hospital.child_under or self.child_under or ADULT_FROM

    def age_limit(self, hospital: Hospital) -> str:
        """Whom alone the hospital takes, as in "children under 15", or "" if it takes all ages."""
        words = {"children": "children under", "adults": "adults from"}.get(hospital.only or "")
        return f"{words} {self.adult_from(hospital)}" if words else ""

    def admits(self, hospital: Hospital, years: int | None) -> bool:
        """Whether the hospital takes patients of this age. An unknown age is not held against anyone."""
        if years is None or hospital.only is None:
            return True
        return (years < self.adult_from(hospital)) == (hospital.only == "children")

    def rules_for(self, case: Case) -> list[DestinationRule]:
        """The rules that cover the patient. Below the first level's count, that level's rules apply."""
        return [rule for rule in self.destination_rules if rule.covers(self._with_level(case))]

    def meeting(self, rule: DestinationRule, years: int | None = None) -> list[str]:
        """The hospitals that meet the rule and take patients of this age."""
        return [
            code for code, each in self.hospitals.items() if rule.is_met_by(code, each) and self.admits(each, years)
        ]

    def unmet_rules(self, case: Case, code: str) -> list[DestinationRule]:
        """The rules that sending the patient there goes against, however full the other hospitals are."""
        rules, hospital = self.rules_for(case), self.hospitals[code]
        if any(rule.optional and rule.is_met_by(code, hospital) for rule in rules):
            return []
        return [rule for rule in rules if not rule.optional and not rule.is_met_by(code, hospital)]

    def priorities_for(self, case: Case) -> list[Priority]:
        return [each for each in self.priorities if case.injured and each.covers(self._with_level(case))]

    def trauma_center_rule(self, level: str | None, category: str | None, step: str | None) -> DestinationRule | None:
        """The first rule that sends such a patient to a trauma center, whatever their age and injuries."""
        rules = self.rules_for(Case(level, category, step))
        return next((rule for rule in rules if "trauma" in rule.to and not rule.optional), None)

    def with_hospitals(self, added: dict[str, Hospital]) -> Self:
        return self.model_copy(update={"hospitals": self.hospitals | added}) if added else self

    def _with_level(self, case: Case) -> Case:
        return case if case.level else replace(case, level=next(iter(self.levels), None))
