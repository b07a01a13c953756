"""Grouping a line's mentions by the patient, or the set of patients, that they are about."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from statistics import fmean

import numpy as np

from medcomm.parsing.certainty.evidence import logistic, shortfall
from medcomm.parsing.mentions import FIGURES, IDENTITY, REPORT, Mention, Stance
from medcomm.parsing.reading.inputs import are_joined
from medcomm.parsing.reading.window import Window
from medcomm.parsing.text.stems import stems
from medcomm.parsing.values.pointers import LARGEST_GROUP
from medcomm.parsing.values.reading import content_words

_NEAR = 5


@dataclass(eq=False)
class Referent:
    """The mentions in one line that are about the same patient, or the same several."""

    mentions: list[Mention]
    rows: list[str] = field(default_factory=list)
    """Those that it was found to be about."""
    beside: frozenset[str] = frozenset()
    """The stems of the words around it that are in no mention: the shirt of "Hawaiian shirt, 5624"."""
    ended: bool = False
    """As a heading: a later patient was not under it."""

    @cached_property
    def values(self) -> dict[str, Mention]:
        """The last value asserted for each field."""
        return {each.key: each for each in self.mentions if each.asserted and each.value}

    @cached_property
    def description(self) -> dict[str, str]:
        """The traits of its pointers."""
        return {name: value for each in self.mentions if each.kind == "pointer" for name, value in each.traits.items()}

    @cached_property
    def is_plural(self) -> bool:
        return fmean(each.plural for each in self.mentions) > 0.5

    @cached_property
    def is_someone_else(self) -> bool:
        return fmean(each.stance is Stance.OTHER for each in self.mentions) > 0.5

    @cached_property
    def manner(self) -> str:
        """How it says who is meant."""
        given = self.values.keys() & set(REPORT)
        if len(given) > 1:
            return "a report"
        if any(each.kind in IDENTITY for each in self.mentions):
            return "a name"
        worded = any(each.stems for each in self.mentions if each.kind == "pointer")
        if worded or self.description.keys() - {"gender"}:
            return "a description"
        return "one value" if given else "a pronoun or nothing"

    @cached_property
    def has_pointer(self) -> bool:
        return any(each.kind == "pointer" for each in self.mentions)

    @cached_property
    def size(self) -> int | None:
        size = self.description.get("size") or self.description.get("digits", "") * self.is_plural
        return int(size) if size and 1 < int(size) <= LARGEST_GROUP else None


def find_referents(mentions: list[Mention], window: Window) -> list[Referent]:
    """Joins the likeliest two groups, for as long as any two are more likely one than not. In spoken order."""
    mentions = [each for each in mentions if each.kind not in FIGURES]
    for mention in mentions:
        if _is_said_of_two(mention, mentions, window):
            mention.plural = max(mention.plural, 0.9)
    odds = np.array([[_affinity(one, other, window) for other in mentions] for one in mentions])
    groups = [[at] for at in range(len(mentions))]
    totals = odds.copy()
    while len(groups) > 1:
        sizes = np.array([len(group) for group in groups])
        means = np.where(np.tri(len(groups), dtype=bool), -np.inf, totals / np.outer(sizes, sizes))
        first, second = divmod(int(means.argmax()), len(groups))
        if means[first, second] <= 0:
            break
        groups[first] += groups.pop(second)
        totals[first] += totals[second]
        totals[:, first] += totals[:, second]
        totals = np.delete(np.delete(totals, second, 0), second, 1)
    for group in groups:
        _weigh_cohesion(mentions, group, odds)
    referents = [Referent([mentions[at] for at in sorted(group)]) for group in groups]
    for referent in referents:
        referent.beside = _words_beside(referent.mentions, mentions)
    return referents


def _words_beside(own: list[Mention], mentions: list[Mention]) -> frozenset[str]:
    """In its first sentence, from the last mention of anyone else to the next."""
    first, said = own[0], own[0].said
    others = [each for each in mentions if each not in own]
    sentence = [at for at, word in enumerate(said.words) if word.sentence == first.sentence]
    start = max([sentence[0], first.start - _NEAR, *(each.end for each in others if each.end <= first.start)])
    end = min([sentence[-1] + 1, first.end + _NEAR, *(each.start for each in others if each.start >= first.end)])
    return stems(" ".join(content_words(said, range(start, end)))).difference(*(each.stems for each in own))


def _is_said_of_two(value: Mention, mentions: list[Mention], window: Window) -> bool:
    """Whether it seems to belong to each of two neighbours in a list: "Medic 4 has 4721 and 4736"."""
    pairs = (pair for pair in pairwise(mentions) if are_joined(*pair) and window.share_all_patients(*pair) < 0)
    shares = ([window.share_a_patient(value, each) or 0 for each in pair] for pair in pairs if value not in pair)
    return value.kind not in (*IDENTITY, "pointer") and any(min(odds) > -1 and sum(odds) > 1 for odds in shares)


def _affinity(one: Mention, other: Mention, window: Window) -> float:
    if one is other:
        return 0.0
    two_names = one.kind == other.kind and one.kind in IDENTITY and one.stance is other.stance is Stance.STATED
    if one.kind == other.kind == "pointer" and {one.traits.get("gender"), other.traits.get("gender")} == {"M", "F"}:
        return window.share_all_patients(one, other) - 6
    if two_names and not (one.value.endswith(other.value) or other.value.endswith(one.value)):
        return -1000.0
    return window.share_all_patients(one, other) - 4 * (abs(one.plural - other.plural) > 0.7)


def _weigh_cohesion(mentions: list[Mention], group: list[int], odds: np.ndarray) -> None:
    for at in group:
        if others := [each for each in group if each != at]:
            together = logistic(float(odds[at, others].mean()))
            mentions[at].evidence.add("may belong to someone else in the same breath", shortfall(together))
