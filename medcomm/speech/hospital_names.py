"""Listening for a profile's hospitals, which the model may never have been trained on.

The model finds a name unlikely for being rare. In this county it is not rare, so a reading that holds one is given
credit. The sound still decides: a name that was not said loses far more.
"""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

import jellyfish
from rapidfuzz import fuzz

from medcomm.speech.readings import Hearing, Reading, Swap
from medcomm.speech.transcript import Word

_LIKE = 55
"""How like a name some words must be, from 0 to 100, to be worth scoring."""
_CREDIT_A_WORD, _CREDIT_A_PIECE, _CREDIT_A_LETTER, _MOST_CREDIT = 2.0, 4.5, 1.8, 13.0
"""In log odds. A piece is each further token that a word needs. They were set on names that no benchmark uses."""
_FREE_LETTERS = 2
_MOST_WORDS = 6
_NUMBER = re.compile(r"zero|oh|one|two|three|four|five|six|seven|eight|niner?|ten|eleven|twelve|\w+teen|\w{3,5}ty|\d+")

Span = tuple[int, int]


class HospitalNames:
    def __init__(self, names: Sequence[str], count_tokens: Callable[[str], int]) -> None:
        self._count_tokens = count_tokens
        written = sorted({_as_written(name) for name in names} - {""}, key=lambda name: (-len(name), name))
        self._sounds = {name: (_letters(name), _sound(name)) for name in written if self._credit(name)}
        self._any = re.compile(rf"\b(?:{'|'.join(map(re.escape, written)) or '(?!)'})\b", re.IGNORECASE)

    def swaps(self, heard: Hearing, unsure: float) -> list[Swap]:
        """Names in place of the unsure words that are like them, likest first."""
        text = heard.readings[0].text
        found = []
        for span in self._unsure_spans(heard, unsure):
            said = text[slice(*span)]
            letters, sound = _letters(said), _sound(said)
            for name, (own_letters, own_sound) in self._sounds.items():
                likeness = (fuzz.ratio(letters, own_letters) + fuzz.ratio(sound, own_sound)) / 2
                if likeness >= _LIKE and name.lower() not in said.lower():
                    found.append((-likeness, span, name))
        swaps: list[Swap] = []
        for _, span, name in sorted(found):
            if not any(each.words == name and _overlap(each.span, span) for each in swaps):
                swaps.append(Swap(span, name))
        return swaps

    def weigh(self, heard: Hearing, odds: Mapping[Swap, float]) -> Hearing:
        """`odds` are each swap's log odds against the best reading. One that does not win becomes a rival."""
        best = heard.readings[0]
        gains = {swap: odds[swap] + self._credit_gained(swap, best.text) for swap in odds}
        taken: list[Swap] = []
        for swap in sorted(gains, key=lambda swap: -gains[swap]):
            if gains[swap] > 0 and not any(_overlap(swap.span, other.span) for other in taken):
                taken.append(swap)
        rivals = [Reading(swap.in_text(best.text), best.score + gains[swap]) for swap in gains if swap not in taken]
        heard = Hearing([*heard.readings, *rivals], tuple(self._credited(word, best.text) for word in heard.words))
        for swap in sorted(taken, key=lambda swap: -swap.span[0]):
            heard = _swapped(heard, swap, gains[swap])
        return heard

    def _unsure_spans(self, heard: Hearing, unsure: float) -> Iterator[Span]:
        """No number is swallowed, and no name that is there already is cut in two."""
        text, words = heard.readings[0].text, heard.words
        named = [found.span() for found in self._any.finditer(text)]
        for first in range(len(words)):
            for last in range(first, min(len(words), first + _MOST_WORDS)):
                if _NUMBER.fullmatch(text[slice(*words[last].span)].lower()):
                    break
                start, end = words[first].span[0], words[last].span[1]
                cuts = any(name[0] < edge < name[1] for name in named for edge in (start, end))
                if not cuts and any(word.confidence < unsure for word in words[first : last + 1]):
                    yield start, end

    def _credit(self, name: str) -> float:
        """Little for a short name or an ordinary word, which other words are too easily mistaken for."""
        words = name.replace("'s", "").split()
        rarity = _CREDIT_A_WORD * len(words) + _CREDIT_A_PIECE * (self._count_tokens(" ".join(words)) - len(words))
        return max(0, min(_MOST_CREDIT, rarity, _CREDIT_A_LETTER * (len(_letters(name)) - _FREE_LETTERS)))

    def _credit_gained(self, swap: Swap, text: str) -> float:
        """A name that was heard is not stretched into another for the credit's sake."""
        return 0.0 if self._any.search(text[slice(*swap.span)]) else self._credit(swap.words)

    def _credited(self, word: Word, text: str) -> Word:
        name = next((found for found in self._any.finditer(text) if _overlap(found.span(), word.span)), None)
        if name is None:
            return word
        # Only a part of the credit, since what it might have been instead may be another hospital.
        odds = word.confidence * math.exp(self._credit(name[0]) / 4)
        return replace(word, confidence=odds / (odds + 1 - word.confidence))


def _swapped(heard: Hearing, swap: Swap, gain: float) -> Hearing:
    """Every reading with the misheard words gains alike, so that a rival for a digit elsewhere keeps its odds."""
    best, *others = heard.readings
    misheard = re.compile(rf"\b{re.escape(best.text[slice(*swap.span)])}\b")
    mended = [
        Reading(misheard.sub(lambda _: swap.words, each.text), each.score + gain)
        for each in others
        if len(misheard.findall(each.text)) == len(misheard.findall(best.text))
    ]
    gone = [word for word in heard.words if _overlap(word.span, swap.span)]
    start, end = swap.span
    shift = len(swap.words) - (end - start)
    name = Word((start, end + shift), gone[0].start, gone[-1].end, 1 / (1 + math.exp(-gain)))
    before = [word for word in heard.words if word.span[1] <= start]
    after = [replace(w, span=(w.span[0] + shift, w.span[1] + shift)) for w in heard.words if w.span[0] >= end]
    return Hearing(
        [Reading(swap.in_text(best.text), best.score + gain), *mended, best, *others], (*before, name, *after)
    )


def _as_written(name: str) -> str:
    """As the model writes: initials one by one, and no abbreviation or sign."""
    name = re.sub(r"\bMt\b\.?", "Mount", re.sub(r"\bSt\b\.?", "Saint", name.replace("’", "'").replace("&", " and ")))
    name = re.sub(r"\b[A-Z]{2,5}\b", lambda initials: " ".join(initials[0]), name)
    return " ".join(re.findall(r"\w+(?:'\w+)*", name))


def _letters(words: str) -> str:
    return re.sub(r"\W", "", words.lower())


def _sound(words: str) -> str:
    return str(jellyfish.metaphone(_letters(words)))


def _overlap(one: Span, other: Span) -> bool:
    return one[0] < other[1] and other[0] < one[1]
