"""Injuries, vitals and notes are lists of phrases, which later talk adds to, corrects and takes back."""

import re

from medcomm.parsing.text.stems import stems

_LONGEST = 1000


def with_phrase(key: str, text: str, phrase: str, corrects: bool) -> str:
    """A correction replaces the phrases about the same thing. Anything else is added, unless it is there already."""
    phrases = _phrases(text)
    if corrects:
        phrases = [each for each in phrases if each == phrase or not _topic(key, each) & _topic(key, phrase)]
    said_before = phrase in phrases if key == "vitals" else stems(phrase) <= stems(" ".join(phrases))
    longer = ", ".join(phrases if phrases and said_before else [*phrases, phrase])
    return text if longer == ", ".join(_phrases(text)) or len(longer) > _LONGEST else longer


def without_phrase(key: str, text: str, phrase: str, loosely: bool) -> str:
    """`loosely`, a part is enough to name a phrase: "disregard the femur" takes back "femur fracture"."""
    named = stems(phrase)

    def is_named(each: str) -> bool:
        return each == phrase or (
            key != "vitals" and bool(named) and (named <= stems(each) if loosely else named == stems(each))
        )

    kept = [each for each in _phrases(text) if not is_named(each)]
    return text if kept == _phrases(text) else ", ".join(kept)


def _phrases(text: str) -> list[str]:
    return re.split(r"[,;] ", text)


def _topic(key: str, phrase: str) -> frozenset[str]:
    return frozenset(phrase.split()[:1]) if key == "vitals" else stems(phrase) - {"left", "right"}
