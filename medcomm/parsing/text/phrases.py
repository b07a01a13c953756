"""The ways that one phrase of grammars/ can be said, as words."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, product

from medcomm.errors import MedcommError
from medcomm.parsing.text.words import split_words
from medcomm.profiles.wording import spellings

Words = tuple[str, ...]
_MOST_LISTED = 1000
_ACRONYM = re.compile(r"\b([A-Z]{2,6})(s?)\b")
_PART = re.compile(r"(?:\([^()]*\)|\S)+")


class LongPhrase:
    """One with too many spellings to list. It is matched a part at a time."""

    def __init__(self, phrase: str) -> None:
        self._parts = [_all_ways(part, phrase) for part in _PART.findall(phrase)]
        self._longest = max(len(words) for part in self._parts for words in part)
        self._openings = {words[:1] for words in self._parts[0]}

    def places(self, words: Words) -> Iterator[tuple[int, int]]:
        """The start and end of each match."""
        for start, word in enumerate(words):
            if (word,) in self._openings or () in self._openings:
                yield from ((start, end) for end in self._ends(words, start) if end > start)

    def _ends(self, words: Words, start: int) -> Sequence[int]:
        ends = {start}
        for part in self._parts:
            reached = ((at, end) for at in ends for end in range(at, min(at + self._longest, len(words)) + 1))
            ends = {end for at, end in reached if words[at:end] in part}
        return sorted(ends)


def is_long(phrase: str) -> bool:
    choices = math.prod(group.count("|") + 1 for group in re.findall(r"\([^()]*\)", phrase))
    most_acronyms = sum(bool(_ACRONYM.search(part)) for part in _PART.findall(phrase))
    return bool(choices * 2**most_acronyms > _MOST_LISTED)


def ways_of(phrase: str) -> Iterator[Words]:
    """Each way through its choices, with each acronym both whole and letter by letter."""
    for spelling in spellings(phrase):
        parts: list[Iterable[str]] = []
        for word in spelling.split():
            acronym = _ACRONYM.fullmatch(word)
            parts.append((word, " ".join(acronym[1]) + acronym[2]) if acronym else (word,))
        for chosen in product(*parts):
            yield tuple(word.text for word in split_words(" ".join(chosen)))


def _all_ways(part: str, phrase: str) -> set[Words]:
    ways = list(islice(ways_of(part), _MOST_LISTED + 1))
    if len(ways) > _MOST_LISTED:
        raise MedcommError(f'The profile\'s phrase "{phrase}" has too many choices in one word. Write it as several.')
    return set(ways)
