"""What the reader is shown: each word's flags, and what is known about each pair of mentions.

The recipe trains on exactly this, so a change here needs the reader trained again.
"""

from collections.abc import Container, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from medcomm.parsing.mentions import IDENTITY, KINDS, TAG_DIGITS, TRANSPORT, Mention
from medcomm.parsing.text.numerals import digits_of, nearly, sound_alike
from medcomm.parsing.text.utterance import Utterance
from medcomm.parsing.values.numbers import digits_in

WINDOW = 192
"""How many words of the latest talk are read at once."""
_COUNTED = ("digits", "digits in run", "digits before", "digits after")
_LONGEST_RUN = 9
SHAPE_FLAGS = (
    *("pause 1", "pause 2", "asked", "hesitant", "line ends", "number begins", "known tag", "numbered county"),
    *(f"{name} {count}" for name in _COUNTED for count in range(_LONGEST_RUN + 1)),
)
"""The other flags are the labels of the wording's lists."""
PAIR_FLAGS = 2 * len(KINDS) + 32


def word_flags(
    said: Utterance, columns: Mapping[str, int], known_tags: Container[str], numbered: bool
) -> NDArray[np.float32]:
    """A row for each word, and one for the end of the line. `numbered`: the county knows patients by number."""
    flags = np.zeros((len(said.words) + 1, len(columns)), np.float32)
    flags[:, columns["numbered county"]] = numbered
    flags[-1, columns["line ends"]] = 1
    for at, name in _flag_names(said, known_tags):
        if name in columns:
            flags[at, columns[name]] = 1
    return flags


def _flag_names(said: Utterance, known_tags: Container[str]) -> list[tuple[int, str]]:
    flags = [(at, match.label) for match in said.matches for at in range(match.start, match.end)]
    for at, word in enumerate(said.words):
        flags += [
            (at, f"pause {word.pause if at else 0}"),
            (at, "asked" * word.asked),
            (at, "hesitant" * word.hesitant),
        ]
    for run in said.runs():
        total, before = len(digits_of(run)), 0
        for index, numeral in enumerate(run):
            own = len(numeral.digits)
            counts = zip(_COUNTED, (own, total, before, total - before - own), strict=True)
            names = [f"{name} {min(count, _LONGEST_RUN)}" for name, count in counts]
            flags += [(numeral.start, "number begins")]
            flags += [(at, name) for at in range(numeral.start, numeral.end) for name in names]
            for last in range(index, min(index + TAG_DIGITS, len(run))):
                if len(digits := digits_of(run[index : last + 1])) == TAG_DIGITS and digits in known_tags:
                    flags += [(at, "known tag") for at in range(numeral.start, run[last].end)]
            before += own
    return flags


def pair_flags(mentions: Sequence[Mention], lines: Sequence[int], later: int, earlier: int) -> list[int]:
    """The flags that are set for two of the mentions. `lines` numbers each mention's transmission."""
    one, other = mentions[later], mentions[earlier]
    between = mentions[earlier + 1 : later]
    same_line = lines[later] == lines[earlier]
    shared = one.traits.keys() & other.traits.keys()
    alike = one.kind == other.kind and one.value != other.value and bool(one.value and other.value)
    facts = (
        *(min(lines[later] - lines[earlier], 3) == step for step in range(4)),
        *(min(len(between).bit_length(), 4) == step for step in range(5)),
        *(min(sum(each.kind in IDENTITY for each in between), 2) == step for step in range(3)),
        any(each.kind == "age" for each in between),
        any(each.kind == one.kind for each in between),
        any(each.kind == other.kind for each in between),
        any(each.kind == "pointer" and each.stems for each in between),
        same_line and one.sentence == other.sentence,
        same_line and other.end == one.start,
        one.kind == other.kind and bool(one.value) and one.value == other.value,
        alike,
        alike and (nearly(one.value, other.value) or sound_alike(one.value) == other.value),
        any(one.traits[name] == other.traits[name] for name in shared),
        any(one.traits[name] != other.traits[name] for name in shared),
        bool(one.stems & other.stems),
        _ends_with_digits(other, one) or _ends_with_digits(one, other),
        one.kind == other.kind == "pointer" and one.text.lower() == other.text.lower(),
        _is_listed(mentions, later),
        _is_listed(mentions, earlier),
        same_line and not between and are_joined(other, one),
        same_line and one.said.has("conjunction", within=range(other.end, one.start)),
        any(each.kind in TRANSPORT for each in between),
        one.kind == other.kind == "category" and same_line and one.said.has("change", "now"),
    )
    kinds = [KINDS.index(one.kind), len(KINDS) + KINDS.index(other.kind)]
    return kinds + [2 * len(KINDS) + index for index, fact in enumerate(facts) if fact]


def _is_listed(mentions: Sequence[Mention], at: int) -> bool:
    """Whether it is one of "4721, 4736 and the driver"."""
    return any(are_joined(*mentions[first : first + 2]) for first in (at - 1, at) if 0 <= first < len(mentions) - 1)


def are_joined(first: Mention, second: Mention) -> bool:
    if first.said is not second.said or not {first.kind, second.kind} <= {*IDENTITY, "pointer"}:
        return False
    gap = range(first.end, second.start)
    return len(gap) <= 3 and (
        first.said.has("conjunction", "together", within=gap) or first.kind == second.kind == "tag"
    )


def _ends_with_digits(value: Mention, pointer: Mention) -> bool:
    digits = pointer.traits.get("digits") or (pointer.value if pointer.kind == "tag" else "")
    return bool(digits) and value.kind in (*IDENTITY, "age", "unit") and digits_in(value.value).endswith(digits)
