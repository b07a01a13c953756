"""Spoken numbers written as digits, which are quicker to check against a field: "four seven two one" is 4721."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

from medcomm.parsing.text.numerals import Numeral, digits_of, find_numerals
from medcomm.parsing.text.words import NONE, Word, split_words

Span = tuple[int, int]


@dataclass(frozen=True)
class InDigits:
    text: str
    changes: tuple[tuple[int, int, int], ...]
    """Each rewritten stretch of the words as heard: its start, its end, and its new length."""

    def place(self, at: int, closing: bool = False) -> int:
        """Where a character of the words as heard now is. One inside a number goes to its start, or its end."""
        shift = 0
        for start, end, length in self.changes:
            if at <= start:
                break
            if at < end:
                return start + shift + length * closing
            shift += length - (end - start)
        return at + shift

    def span(self, span: Span) -> Span:
        return self.place(span[0]), self.place(span[1], closing=True)


@lru_cache(256)
def in_digits(text: str, values: tuple[Span, ...] = ()) -> InDigits:
    """`values` are the spans of the values found in the text. Numbers are never joined across their edges."""
    words = split_words(text)
    changes: list[tuple[int, int, int]] = []
    shown, done = "", 0
    groups = list(_groups(words, values))
    beside = {each[0].start - 1 for each in groups} | {each[-1].end for each in groups}
    for group in groups:
        start, end = words[group[0].start].start, words[group[-1].end - 1].end
        point = _point_before(words, group[0].start)
        # "That one" and "no one" are not numbers.
        counts = point or group[0].start in beside or any(first <= start and end <= last for first, last in values)
        if text[start:end].isdigit() or group[0].clock or (text[start:end].lower() == "one" and not counts):
            continue
        digits = digits_of(group)
        if point:
            start, digits = max(done, point), f".{digits}"
        shown, done = shown + text[done:start] + digits, end
        changes.append((start, end, len(digits)))
    return InDigits(shown + text[done:], tuple(changes))


def _point_before(words: Sequence[Word], at: int) -> int:
    """Where the "point" of "two point one" begins, counting the space before it, or 0."""
    spoken = at > 1 and words[at - 1].text == "point" and words[at - 1].end - words[at - 1].start > 1
    whole = spoken and words[at].joined and words[at - 1].joined and find_numerals(words[at - 2 : at - 1])
    return words[at - 2].end if whole else 0


def _groups(words: Sequence[Word], values: Sequence[Span]) -> Iterator[list[Numeral]]:
    """The numerals that make up each number: a tag's or a unit's are joined, and any others stand alone."""
    edges = {edge for span in values for edge in span}
    runs: list[list[Numeral]] = []
    for numeral in find_numerals(words):
        word, last = words[numeral.start], runs[-1][-1] if runs else None
        follows = last and last.end == numeral.start and word.pause == NONE and not (last.clock or numeral.clock)
        if follows and edges.isdisjoint(range(words[numeral.start - 1].end, word.start + 1)):
            runs[-1].append(numeral)
        else:
            runs.append([numeral])
    for run in runs:
        if len(digits_of(run)) in (3, 4):
            yield run
            continue
        for single, part in groupby(run, key=lambda numeral: len(numeral.digits) == 1):
            numerals = list(part)
            yield from [numerals] if single and len(numerals) > 2 else ([numeral] for numeral in numerals)
