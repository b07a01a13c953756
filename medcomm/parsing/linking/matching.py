"""Comparing a referent's values and description with what is held of each candidate."""

from medcomm.parsing.certainty.evidence import UNSETTLED
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.linking.candidates import pointed_by_order
from medcomm.parsing.linking.referents import Referent
from medcomm.parsing.mentions import BASE_HOSPITAL, FIGURES, IDENTITY, REPORT, TAG_DIGITS, TRANSPORT, Mention, Stance
from medcomm.parsing.roster import Patient
from medcomm.parsing.text.numerals import nearly, sound_alike
from medcomm.parsing.values.numbers import digits_in
from medcomm.parsing.values.pointers import AGE_BANDS


class Matches:
    """The candidates who match the referent in each way."""

    def __init__(self, referent: Referent, talk: Conversation, candidates: list[Patient]) -> None:
        self._referent, self._talk = referent, talk
        self._tags = [each for each in referent.mentions if each.key == "tag" and len(each.value) == TAG_DIGITS]
        fitting = [each for each in candidates if self._fits_description(each)]
        linked = [
            each
            for each in talk.window.mentions
            if each.rows and each.kind not in FIGURES and each not in referent.mentions
        ]
        self.last_line = {row for each in linked if each.said is linked[-1].said for row in each.rows}
        """The rows of the last line that named anyone."""
        self.by_order = pointed_by_order(referent, fitting)
        self.by_words = self._best_described(fitting)
        self.waiting = self._waiting(fitting)
        self.singled_out = self._single_out(candidates, fitting)

    def rule_out(self, patient: Patient) -> bool:
        """Whether they have a plainly different tag, or are not of the age that they would be described by."""
        tags, held, age = self._tags, patient.held.get("tag"), self._referent.description.get("age")
        if tags:
            firm = held is not None and not held.evidence.has(*UNSETTLED)
            # A close tag is from the same pad if it is in a list, or comes with quite another age.
            given = self._referent.values.get("age")
            another = tags[0].said.has("tags") or (
                given and not given.corrects and relation(given, patient) == "differs"
            )
            unlike = ("differs", "is close") if another else ("differs",)
            return firm and all(each.stance is Stance.STATED and relation(each, patient) in unlike for each in tags)
        wrong_age = age and self.fits("age", age, patient) is False and sound_alike(age) != patient.value("age")
        read_back = self._talk.just_heard(patient.held.get("age"), 1) and patient.years
        return bool(wrong_age) and not read_back

    def fits(self, trait: str, value: str, patient: Patient) -> bool | None:
        """None where it cannot be told."""
        if trait == "places":
            return (patient.value("number") or str(patient.position)) in value.split()
        if trait == "band" and patient.years is not None:
            return AGE_BANDS[value][0] <= patient.years <= AGE_BANDS[value][1]
        if trait == "digits" and not self._referent.is_plural:
            ends_tag = len(value) > 1 and (patient.value("tag") or "").endswith(value)
            return ends_tag or value in (digits_in(patient.value(key) or "") for key in ("age", "number", "unit"))
        if trait == "digits" and not self._referent.size and self._talk.roster.having("unit digits", value, 1):
            return digits_in(patient.value("unit") or "") == value  # "Everyone on seventeen."
        if trait == "destination" and value == BASE_HOSPITAL:
            return patient.value(trait) in self._talk.base if self._talk.base else None
        held = patient.held.get(trait)
        return held.allows(value) if held else False if trait in TRANSPORT else None

    def stays(self, patient: Patient) -> bool:
        category = self._talk.roster.worksheet.policy.categories.get(patient.value("category") or "")
        return (category is not None and not category.transported) or "disposition" in patient.held

    def _fits_description(self, patient: Patient) -> bool:
        traits = self._referent.description.items()
        return all(self.fits(trait, value, patient) is not False for trait, value in traits if trait != "digits")

    def _waiting(self, fitting: list[Patient]) -> set[Patient]:
        """Those who lack the chief thing that is being given."""
        values = self._referent.values
        key = next((key for key in ("unit", "destination", "eta", "departed", *REPORT) if key in values), "unit")
        bound_for = values.get("destination") if key == "unit" else None
        return {
            each
            for each in fitting
            if key not in each.held
            and not (bound_for and relation(bound_for, each) == "differs")
            and not (key in TRANSPORT and self.stays(each))
        }

    def _best_described(self, fitting: list[Patient]) -> list[Patient]:
        """Those with the most of the pointers' words, a word counting for less the more patients have it."""
        words = sorted({word for each in self._referent.mentions if each.kind == "pointer" for word in each.stems})
        worth = {word: 1 / len(having) for word in words if (having := self._talk.roster.having("word", word, 5))}
        scores = {each: sum(value for word, value in worth.items() if each.has_word(word)) for each in fitting}
        best = max(scores.values(), default=0)
        return [each for each, score in scores.items() if score and score >= 0.9 * best]

    def _single_out(self, candidates: list[Patient], fitting: list[Patient]) -> list[Patient]:
        """Those whom the words pick out by themselves, if they are just as many as are meant."""
        referent = self._referent
        naming = [each for each in referent.mentions if each.key in (*IDENTITY, "unit") and each.value]
        by_name = [[each for each in candidates if relation(name, each) == "agrees"] for name in naming]
        if referent.manner != "a description":
            unnamed = referent.manner in ("a pronoun or nothing", "one value")
            fitting = [each for each in fitting if unnamed and each.row in self.last_line]
        digits = referent.description.get("digits")
        by_digits = [each for each in fitting if digits and self.fits("digits", digits, each)]
        found = next(filter(None, (*by_name, by_digits, self.by_order, self.by_words, fitting)), [])
        return found if len(found) == (referent.size or (max(2, len(found)) if referent.is_plural else 1)) else []


def relation(mention: Mention, patient: Patient) -> str:
    """How a value stands to the patient's: it agrees, is close or differs, or theirs is blank."""
    key, heard = mention.key, mention.value
    held, value = patient.held.get(key), patient.value(key)
    if value is None:
        return "is their place" if key == "number" and heard == str(patient.position) else "is blank"
    part = key == "tag" and len(heard) < TAG_DIGITS and (value.endswith(heard) or len(value + heard) == TAG_DIGITS)
    if value == heard or part or (held and heard in held.others) or value in mention.alternatives:
        return "agrees"
    if key in ("tag", "unit"):
        one, other = digits_in(heard), digits_in(value)
        return "is close" if one in other or other in one or (len(one) > 2 and nearly(one, other)) else "differs"
    return "is close" if sound_alike(heard) == value else "differs"
