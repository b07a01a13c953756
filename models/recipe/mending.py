"""Putting the words behind a field right, from the value that a scribe confirmed."""

import re
from collections.abc import Sequence

from rapidfuzz import fuzz

from medcomm.drill import spoken
from medcomm.parsing.text.numerals import Numeral, digits_of, find_numerals, nearly
from medcomm.parsing.text.words import STOP, Word, split_words

_AMBIGUOUS = "a correction has more than one reading"
# How alike two spellings are, from 0 to 100.
_IS_A_NAME, _COULD_BE_MISHEARD, _CLEAR_LEAD = 70, 50, 8
_LEADING_WORDS = ("to", "the", "at", "for", "into")


class UnusableError(Exception):
    """A transmission's true words are not known. The message says why."""


def bare(text: str) -> str:
    return " ".join(word.text for word in split_words(text))


def numbers_in(text: str) -> list[str]:
    """The digits of each run of numbers: "four seven twenty-one" is 4721."""
    words, runs, end = split_words(text), list[str](), -1
    for numeral in find_numerals(words):
        if numeral.start == end and words[end].pause != STOP:
            runs[-1] += numeral.digits
        else:
            runs.append(numeral.digits)
        end = numeral.end
    return runs


def with_tag(text: str, heard: str, confirmed: str) -> str:
    """The words of a tag, with the one number in them that was misheard replaced, in the speaker's own grouping."""
    words = split_words(text)
    numerals = find_numerals(words)
    # The parser reads "for seven to one" as a tag, but those are not the words to teach.
    if not digits_of(numerals).endswith(heard):
        raise UnusableError("its words do not spell the value")
    true = digits_of(numerals).removesuffix(heard) + confirmed
    if len(heard) != len(confirmed):
        raise UnusableError(_AMBIGUOUS)
    changed = []
    for numeral in numerals:
        digits, true = true[: len(numeral.digits)], true[len(numeral.digits) :]
        if digits != numeral.digits:
            changed.append((numeral, digits))
    if len(changed) > 1 or (changed and not nearly(heard, confirmed)):
        raise UnusableError(_AMBIGUOUS)
    return _with_number(text, words, *changed[0]) if changed else text


def with_age(text: str, heard: str, confirmed: str) -> str:
    """The words of an age, with its number replaced if that is one slip from the one heard."""
    words = split_words(text)
    was, now = (age.rstrip("mowkd") for age in (heard, confirmed))
    numerals = [numeral for numeral in find_numerals(words) if numeral.digits == was]
    if len(numerals) != 1:
        raise UnusableError("its words do not spell the value")
    if heard == confirmed:
        return text
    same_unit = heard.removeprefix(was) == confirmed.removeprefix(now)
    if not (same_unit and len(was) == len(now) and nearly(was, now)):
        raise UnusableError(_AMBIGUOUS)
    return _with_number(text, words, numerals[0], now)


def _with_number(text: str, words: Sequence[Word], numeral: Numeral, digits: str) -> str:
    said = [word.text for word in words]
    swapped = len(digits) == 2 and digits == numeral.digits[::-1]
    # Two digits that change places are a slip of the tongue or the hand, not of the ear.
    if swapped or len(digits) > 2 or said[numeral.start] == "double" or (len(digits) == 2 and digits[0] == "0"):
        raise UnusableError(_AMBIGUOUS)
    new = spoken.cardinal(int(digits))
    if digits == "0":
        zeros = {"zero", "oh"}.intersection(said)
        if len(zeros) != 1:
            raise UnusableError(_AMBIGUOUS)
        new = zeros.pop()
    start, end = words[numeral.start].start, words[numeral.end - 1].end
    return text[:start] + (new.capitalize() if text[start].isupper() else new) + text[end:]


def with_hospital(text: str, heard: Sequence[str], confirmed: Sequence[str], borne_out: bool) -> str:
    """The words of a hospital, with the name of the confirmed one that they sound most like.

    `heard` and `confirmed` are all the names of the hospital that was proposed, and of the one that was confirmed.
    """
    words = split_words(text)
    # A field's words end with its value, and may begin with a cue such as "going to".
    stretches = [
        (start, " ".join(word.text for word in words[start:]))
        for start in range(len(words))
        if words[start].text not in _LEADING_WORDS
    ]
    names = {bare(spoken.name(name)): spoken.name(name) for name in confirmed}
    known = {form for name in heard for form in (bare(name), bare(spoken.name(name)))}
    if not (stretches and names and known):
        raise UnusableError(_AMBIGUOUS)
    start, said = max(stretches, key=lambda each: (max(fuzz.ratio(each[1], name) for name in known), -each[0]))
    if said in names or said in map(bare, confirmed):
        return text
    if max(fuzz.ratio(said, name) for name in known) < _IS_A_NAME:
        # "To us" is as it was said. Anything else that the parser made a hospital of was misheard.
        if borne_out and words[-1].text in ("us", "you", "here", "there"):
            return text
        raise UnusableError("its words do not spell the value")
    if borne_out and any(f" {said} " in f" {name} " for name in names):
        return text
    best, *others = sorted(((fuzz.ratio(said, name), name) for name in names), reverse=True)
    if best[0] < _COULD_BE_MISHEARD or (others and best[0] - others[0][0] < _CLEAR_LEAD):
        raise UnusableError(_AMBIGUOUS)
    return text[: words[start].start] + names[best[1]] + text[words[-1].end :]


def in_words(text: str) -> str:
    """With numbers as words. A stock model writes digits, and 4721 does not say how it was spoken."""
    text = re.sub(r"(?<=\d)-(?=\d)", " ", text.replace("’", "'"))
    if re.search(r"\d{3}|\d\d\W+\d|\d\W+\d\d|\b0|\d[:./]\d|\d[a-zA-Z]|[a-zA-Z]\d", text):
        raise UnusableError("a number is in digits that could be said several ways")
    text = re.sub(r"\d+", lambda found: spoken.cardinal(int(found[0])), text)
    if not re.fullmatch(r"[A-Za-z ,.'?-]+", text):
        raise UnusableError("it has signs that the model does not write")
    return text[0].upper() + text[1:]
