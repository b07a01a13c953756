"""Named evidence for or against a value. Each name is in plain words, since the scribe may be shown it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

TOO_FEW_DIGITS = "too few digits were heard"
TOO_MANY_DIGITS = "too many digits were heard"
UNCLEAR_DIGIT = "a digit was not said clearly"
BROKEN_OFF = "the words were broken off"
DECADE = "only the decade was given"
TWO_VALUES = "two values were given"
SHARED_NAME = "that name fits more than one hospital"
MISHEARD_NAME = "the hospital's name was misheard"
UNKNOWN_HOSPITAL = "no hospital in the profile has that name"
IMPLIED = "implied, not said"
TWO_READINGS = "heard more than one way"
DISPUTED = "two hearings differ"
AFTER_DENIAL = "it follows a word of denial"
DIVIDED = "the words can be read two ways"
LIKELY_UNDONE = "it seems to have been taken back"
TAG_IN_USE = "another patient has this tag"
AFTER_UNUSED_REPORT = "may be about a report that could not be used"

INCOMPLETE = (TOO_FEW_DIGITS, TOO_MANY_DIGITS, UNCLEAR_DIGIT, BROKEN_OFF, DECADE, TWO_VALUES, SHARED_NAME, IMPLIED)
"""A clear later value replaces one with these, without a dispute."""
UNSETTLED = (
    *INCOMPLETE,
    MISHEARD_NAME,
    UNKNOWN_HOSPITAL,
    TWO_READINGS,
    DISPUTED,
    AFTER_DENIAL,
    DIVIDED,
    LIKELY_UNDONE,
    TAG_IN_USE,
    AFTER_UNUSED_REPORT,
)
"""These leave a choice that is the scribe's to make, so a value with one is never sure, however likely."""

WEAK_WORD = "not clearly heard"
WEAK_NUMBER = "a number was not clearly heard"
WEAK_PHRASE = "the words around it were not clearly heard"
WEAK_TEEN = "a teen sounds like a ten"
POOR_SIGNAL = "poor signal"
LOST_WORD = math.log(100)
"""The amount of weakness in a word that had no chance of being right."""

NOT_A_PATIENT = "may not be about a patient"
OTHER_MEANING = "the words may mean something else"
NOT_A_FACT = "may not have been meant as a fact"
BY_KINSHIP = "the sex was taken from a word such as mother"
SINGLED_OUT = "the words fit nobody else"
READ_BACK = "it was said again the same"
UNDONE = "later talk may have undone it"

IN_FAVOUR = (SINGLED_OUT, READ_BACK)

_CERTAIN = 7.0
EVEN_ENOUGH = 6.3
"""The shortfall of odds of two to one."""


@dataclass(slots=True)
class Evidence:
    amounts: dict[str, float] = field(default_factory=dict)
    reasons: dict[str, str] = field(default_factory=dict)
    """A fuller wording for some of the names: "16 was read back as 60"."""

    def add(self, name: str, amount: float = 1.0, reason: str = "") -> None:
        """An amount of nothing takes the evidence away."""
        if amount:
            self.amounts[name] = round(float(amount), 2)
        else:
            self.amounts.pop(name, None)
        if reason:
            self.reasons[name] = reason

    def has(self, *names: str) -> bool:
        return not self.amounts.keys().isdisjoint(names)

    def joined(self, *others: "Evidence | Mapping[str, float]") -> "Evidence":
        """A copy with the others' evidence too. Of a name in several, the largest amount counts."""
        both = Evidence(dict(self.amounts), dict(self.reasons))
        for other in others:
            amounts, reasons = (other.amounts, other.reasons) if isinstance(other, Evidence) else (other, {})
            for name, amount in amounts.items():
                both.add(name, max(amount, both.amounts.get(name, 0)), reasons.get(name, ""))
        return both

    def shared_with(self, other: "Evidence") -> "Evidence":
        """What is left against a value that two hearings agree on: the smaller amount of each name."""
        both = Evidence(reasons=dict(self.reasons))
        for name in (name for name in self.amounts if name in other.amounts):
            mine, theirs = self.amounts[name], other.amounts[name]
            # The chances of two slips of the ear multiply.
            both.add(name, max(0, mine + theirs - LOST_WORD) if name in (WEAK_WORD, WEAK_NUMBER) else min(mine, theirs))
        return both


def logistic(log_odds: float) -> float:
    return 1 / (1 + math.exp(-max(log_odds, -50)))


def log_odds(probability: float) -> float:
    bounded = min(max(probability, 1e-4), 1 - 1e-4)
    return math.log(bounded / (1 - bounded))


def shortfall(probability: float) -> float:
    """How far a probability is from certain, in log odds: nothing at 0.999, and 7 at a half."""
    return max(0.0, _CERTAIN - log_odds(probability))
