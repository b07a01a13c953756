"""Splitting text into words, keeping each one's place and the pause before it."""

import re
import unicodedata
from collections.abc import Container
from dataclasses import dataclass
from itertools import pairwise

NONE, COMMA, STOP = 0, 1, 2

_WORD = re.compile(
    r"(?<![\d:])\d{1,2}:[0-5]\d(?![\d:])"  # 14:32
    r"|(?<![\d,])\d{1,2},\d{3}(?!\d)"  # 5,281
    r"|\d+(?:st|nd|rd|th)\b"
    r"|(?<=\b\d)(?<!\d\.\d)\.(?=\d{1,2}\b(?!\.\d))"  # the point of 2.1, but not those of 4.7.2.1
    r"|\d+|[^\W\d_]+(?:['’‘`´ʼ][^\W\d_]+)*|[#/%&]",
    re.IGNORECASE,
)
_APOSTROPHES = "'’‘`´ʼ"
_CLITIC = re.compile(f"[{_APOSTROPHES}](s|ll)$", re.IGNORECASE)
_SPELLINGS = {
    "em": "them",
    ".": "point",
    "saint": "st",
    "1st": "first",
    "2nd": "second",
    "3rd": "third",
    "4th": "fourth",
    "5th": "fifth",
    "6th": "sixth",
}
_LONGEST_LINE = 80
"""In words. A longer transmission is read a line at a time."""
_ABBREVIATIONS = ("st", "mt", "dr", "approx", "vs", "pt")


@dataclass(slots=True)
class Word:
    text: str
    """Lower case, without accents or apostrophes."""
    start: int
    end: int
    pause: int = NONE
    """The punctuation before it."""
    hesitant: bool = False
    """The pause is only an "uh"."""
    sentence: int = 0
    asked: bool = False
    """Its sentence ends with a question mark."""

    @property
    def joined(self) -> bool:
        return self.pause == NONE or self.hesitant


def split_words(text: str, hesitations: Container[str] = (), whole: Container[str] | None = None) -> list[Word]:
    """If `whole` is given, any other word that ends in 's or 'll is split: "County's got two"."""
    words: list[Word] = []
    end, hesitant, sentence, first = 0, False, 0, 0
    pause = STOP
    for found in _WORD.finditer(text):
        between, end = text[end : found.start()], found.end()
        plain = _plain(found[0])
        if words:
            pause = max(pause, _pause(between, words[-1], found[0], text))
            if "?" in between:
                for word in words[first:]:
                    word.asked = True
        if plain in hesitations and not (found[0].isupper() and not text.isupper()):
            hesitant = True
            continue
        if pause == STOP and words:
            sentence, first = sentence + 1, len(words)
        clitic = _CLITIC.search(found[0]) if whole is not None and plain not in whole else None
        cut = found.start() + clitic.start() if clitic else end
        stem = _plain(text[found.start() : cut]) if clitic else plain
        if between in _APOSTROPHES and between and plain == "s" and words:
            stem = "s" if words[-1].text.endswith("0") and len(words[-1].text) == 2 else "is"
        words.append(Word(stem, found.start(), cut, pause, hesitant and pause != STOP, sentence))
        if clitic:
            words.append(Word("is" if clitic[1] in "sS" else "will", cut, end, sentence=sentence))
        pause, hesitant = NONE, False
    if "?" in text[end:]:
        for word in words[first:]:
            word.asked = True
    return words


def line_spans(text: str) -> list[tuple[int, int]]:
    """The characters of each line, cut at the strongest pause in its second half."""
    words, first, cuts = split_words(text), 0, [0]
    while len(words) - first > _LONGEST_LINE:
        first = max(range(first + _LONGEST_LINE // 2, first + _LONGEST_LINE), key=lambda at: (words[at].pause, at))
        cuts.append(words[first].start)
    return list(pairwise([*cuts, len(text)]))


def _plain(word: str) -> str:
    if not word.isascii():
        word = "".join(
            str(unicodedata.decimal(char, char)) for char in unicodedata.normalize("NFKD", word) if char.isalnum()
        )
    word = word.lower().replace("'", "").replace("`", "").replace(",", "").replace("ʼ", "")
    return _SPELLINGS.get(word, word) or "_"


def _pause(between: str, previous: Word, following: str, text: str) -> int:
    if "..." in between or "…" in between:
        return COMMA
    if between.startswith("."):
        initial = len(previous.text) == 1 and previous.text.isalpha()
        dotted = initial and text[max(0, previous.start - 3) : previous.start].rstrip().endswith(".")
        if (
            (between == "." and (initial or following.isdigit()))
            or previous.text in _ABBREVIATIONS
            or (initial and len(following) == 1 and following not in "AI")
            or (dotted and not following[0].isupper())
            or (previous.text == "no" and following.isdigit())
        ):
            between = between[1:]
    if re.search(r"[.?!;]", between):
        return STOP
    return COMMA if re.search(r"[,:—–()]|\s-|-\s|--", between) else NONE
