"""One transmission's words, with the phrases and numbers found in them, and ways to look around a place."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from medcomm.parsing.text.numerals import Numeral, find_numerals
from medcomm.parsing.text.words import Word


class Match(NamedTuple):
    """A phrase from one of the wording's lists. In `gender.M`, gender is the label and M the value."""

    label: str
    value: str
    start: int
    end: int


class Utterance:
    """Positions are word indexes."""

    def __init__(self, text: str, words: list[Word], matches: list[Match]) -> None:
        self.text = text
        self.words = words
        self.matches = sorted(matches, key=lambda match: (match.start - match.end, match.start))
        """Longest first."""
        self.numerals = find_numerals(words)
        self._labelled: defaultdict[str, list[Match]] = defaultdict(list)
        self._starting: list[dict[str, Match]] = [{} for _ in range(len(words) + 1)]
        self._ending: list[dict[str, Match]] = [{} for _ in range(len(words) + 1)]
        for match in self.matches:
            self._labelled[match.label].append(match)
            self._starting[match.start].setdefault(match.label, match)
            self._ending[match.end].setdefault(match.label, match)

    def all(self, *labels: str, within: range | None = None) -> list[Match]:
        """The matches that overlap `within`, longest first."""
        found = [match for label in labels for match in self._labelled.get(label, ())]
        if found and within is not None:
            found = [match for match in found if within and match.start < within.stop and within.start < match.end]
        return sorted(found, key=lambda match: match.start - match.end) if len(labels) > 1 else found

    def first(self, *labels: str, within: range | None = None) -> Match | None:
        """The longest such match."""
        return next(iter(self.all(*labels, within=within)), None)

    def has(self, *labels: str, within: range | None = None) -> bool:
        return bool(self.all(*labels, within=within))

    def distinct(self, *labels: str, within: range | None = None) -> list[Match]:
        """The matches in spoken order, without those that overlap a longer one."""
        kept: list[Match] = []
        for match in self.all(*labels, within=within):
            if not any(match.start < other.end and other.start < match.end for other in kept):
                kept.append(match)
        return sorted(kept, key=lambda match: match.start)

    def is_capital(self, at: int) -> bool:
        return self.text[self.words[at].start].isupper()

    def starting(self, at: int, *labels: str) -> Match | None:
        here = self._starting[at]
        return next((here[label] for label in labels if label in here), None)

    def ending(self, at: int, *labels: str) -> Match | None:
        here = self._ending[at]
        return next((here[label] for label in labels if label in here), None)

    def joined(self, at: int) -> bool:
        """Whether there is a word here that follows the last without a pause."""
        return 0 < at < len(self.words) and self.words[at].joined

    def before(self, at: int, *labels: str, over: Sequence[str] = ()) -> Match | None:
        """The phrase that runs into this word, looking back past any of the kinds in `over`."""
        while self.joined(at):
            if found := self.ending(at, *labels):
                return found
            if not (passed := self.ending(at, *over)):
                break
            at = passed.start
        return None

    def after(self, at: int, *labels: str, over: Sequence[str] = ()) -> Match | None:
        while self.joined(at):
            if found := self.starting(at, *labels):
                return found
            if not (passed := self.starting(at, *over)):
                break
            at = passed.end
        return None

    def is_unasserted(self, start: int, end: int) -> bool:
        """Whether these words, or the two that run into them, ask, suppose, foretell or deny what follows."""
        opening = max(self.clause(start).start, start - 2)
        inverted = self.before(start, "question_verb") or self.starting(start, "question_verb")
        asks = bool(inverted) and not (inverted and self.before(inverted.start, "staging", "this"))
        words = self.all("unsettling", within=range(opening, end + 1))
        return asks or any(each.start < end for each in words)

    def is_corrected_after(self, end: int) -> bool:
        """Whether a word of correction comes straight after the words that end here."""
        return self.starting(end, "correction") is not None

    def numerals_in(self, words: range) -> list[Numeral]:
        """The numbers in these words alone: "twenty | four seven two one" holds no 24."""
        found = find_numerals(self.words[words.start : words.stop])
        return [Numeral(each.digits, each.start + words.start, each.end + words.start, each.clock) for each in found]

    def runs(self) -> list[list[Numeral]]:
        """The numbers, grouped by those said in one breath."""
        runs: list[list[Numeral]] = []
        for numeral in self.numerals:
            if not (runs and runs[-1][-1].end == numeral.start and self.joined(numeral.start)):
                runs.append([])
            runs[-1].append(numeral)
        return runs

    def clause(self, at: int) -> range:
        start, end = at, at + 1
        while self.joined(start):
            start -= 1
        while self.joined(end):
            end += 1
        return range(start, end)

    def span(self, start: int, end: int) -> tuple[int, int]:
        return self.words[start].start, self.words[end - 1].end

    def quote(self, start: int, end: int) -> str:
        first, last = self.span(start, end)
        return self.text[first:last]
