"""Other ways that the same marked-up talk could have been said or transcribed."""

import re
from random import Random

from medcomm.drill import spoken
from medcomm.parsing.text.numerals import digits_of, find_numerals
from medcomm.parsing.text.words import split_words
from tests.parsing.marks import MARK

_PUNCTUATION = re.compile(r"(?<!\bSt)(?<!\b[A-Za-z])[.,?!;:](?= |$)")
_NUMBER_KINDS = "tul"


def varied(lines: list[str], chance: Random) -> list[str]:
    lines = _run_together(lines, chance)
    if chance.random() < 0.35:
        lines = [MARK.sub(lambda mark: _said_afresh(mark, chance), line) for line in lines]
    if chance.random() < 0.12:
        lines = [MARK.sub(_in_digits, line) for line in lines]
    style = chance.random()
    if style < 0.2:
        return [_PUNCTUATION.sub("", line) for line in lines]
    if style < 0.4:
        return [_PUNCTUATION.sub(lambda mark: chance.choice([mark[0], mark[0], "", ",", "."]), line) for line in lines]
    return lines


def renumbered(line: str, by: int) -> str:
    """With every patient's number raised, so that it can follow another case."""

    def raised(mark: re.Match[str]) -> str:
        patients = ",".join(str(int(each) + by) for each in mark[2].split(",")) if mark[2] else ""
        return f"{{{mark[1]}{patients}{mark[3] or ''} {mark[4]}}}"

    return MARK.sub(raised, line)


def _run_together(lines: list[str], chance: Random) -> list[str]:
    """On a phone line, several turns arrive as one transmission."""
    joined = lines[:1]
    for line in lines[1:]:
        if chance.random() < 0.06 and len(joined[-1] + line) < 500:
            joined[-1] += f" {line}"
        else:
            joined.append(line)
    return joined


def _said_afresh(mark: re.Match[str], chance: Random) -> str:
    """A tag's digits in another grouping."""
    tag = digits_of(find_numerals(split_words(mark[4])))
    if mark[1] != "t" or len(tag) != 4:
        return mark[0]
    ways = [spoken.digits(tag), spoken.digits(tag, "oh", "niner"), spoken.paired(tag), spoken.doubled(tag), tag]
    ways += [
        " ".join(tag),
        "-".join(tag),
        f"{tag[:2]} {tag[2:]}",
        f"{spoken.digits(tag[:2])}, {spoken.digits(tag[2:])}",
    ]
    slips = [f"{spoken.paired(tag[:2])}, {spoken.paired(tag[2:])}", ", ".join(spoken.digits(tag).split())]
    halves = [
        chance.choice([half, "-".join(half), spoken.digits(half), spoken.paired(half)]) for half in (tag[:2], tag[2:])
    ]
    slips += [chance.choice([" ", ", ", ", uh, "]).join(halves)] * 4
    slips += [f"{tag[:2]}. {tag[2:]}", spoken.digits(tag).replace("two", "to").replace("four", "for", 1)]
    slips += [spoken.digits(tag[1:]), spoken.digits(f"{chance.randrange(10 ** chance.randint(1, 5))}{tag}")]
    return mark[0].replace(f" {mark[4]}}}", f" {chance.choice(slips if chance.random() < 0.3 else ways)}}}")


def _in_digits(mark: re.Match[str]) -> str:
    text = mark[4]
    words = split_words(text)
    for numeral in reversed(find_numerals(words)) if mark[1] in "tnakuelbq" else ():
        start, end = words[numeral.start].start, words[numeral.end - 1].end
        rest = (
            text[end:].lstrip(" -")
            if mark[1] in _NUMBER_KINDS and text[end:].lstrip(" -")[:1].isdigit()
            else text[end:]
        )
        text = text[:start] + (text[start:end] if numeral.clock else numeral.digits) + rest
    return mark[0].replace(f" {mark[4]}}}", f" {text}}}")
