"""What the reader is shown: each word's flags, and what is known about each pair of mentions.

The recipe trains on exactly this, so a change here needs the reader trained again.
"""

from bisect import bisect_left
from collections.abc import Container, Iterable, Mapping, Sequence
from itertools import pairwise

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
_NUMBERED = (*IDENTITY, "age", "unit")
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
    raised = [(at, columns[name]) for at, name in _flag_names(said, known_tags) if name in columns]
    flags[[at for at, _ in raised], [column for _, column in raised]] = 1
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


def pair_flags(mentions: Sequence[Mention], lines: Sequence[int], pairs: NDArray[np.int64]) -> NDArray[np.bool_]:
    """A row for each pair of a later and an earlier mention, given by place. `lines` numbers their transmissions."""
    later, earlier = pairs.T
    kinds, numbers = np.array([KINDS.index(each.kind) for each in mentions]), np.array(lines)
    worded = [each.kind == "pointer" and bool(each.stems) for each in mentions]
    is_kind = np.eye(len(KINDS), dtype=bool)[kinds]
    running = np.cumsum(np.column_stack([is_kind, worded]), 0)
    between, rows = running[later - 1] - running[earlier], np.arange(len(pairs))
    same_line, same_kind = numbers[later] == numbers[earlier], kinds[later] == kinds[earlier]
    places = np.array([(each.sentence, each.start, each.end) for each in mentions])
    joined = np.array([False, *(are_joined(*pair) for pair in pairwise(mentions)), False])
    listed = joined[:-1] | joined[1:]  # As one of "4721, 4736 and the driver".
    values = np.array([_value_flags(mentions[one], mentions[other]) for one, other in pairs.tolist()], bool)
    conjunctions = _conjunctions_before(mentions)
    changing = np.array([each.kind == "category" and each.said.has("change", "now") for each in mentions])

    def count(names: Iterable[str]) -> NDArray[np.int64]:
        return np.asarray(between[:, [KINDS.index(name) for name in names]].sum(1))

    facts = (
        is_kind[later],
        is_kind[earlier],
        _one_of(4, numbers[later] - numbers[earlier]),
        _one_of(5, np.searchsorted([1, 2, 4, 8], later - earlier - 1, side="right")),
        _one_of(3, count(IDENTITY)),
        count(["age"]) > 0,
        between[rows, kinds[later]] > 0,
        between[rows, kinds[earlier]] > 0,
        between[:, -1] > 0,
        same_line & (places[later, 0] == places[earlier, 0]),
        same_line & (places[later, 1] == places[earlier, 2]),
        values,
        listed[later],
        listed[earlier],
        same_line & (later == earlier + 1) & joined[later],
        same_line & (conjunctions[later, 0] > conjunctions[earlier, 1]),
        count(TRANSPORT) > 0,
        same_line & same_kind & changing[later],
    )
    return np.column_stack(facts)


def _one_of(steps: int, amounts: NDArray[np.int64]) -> NDArray[np.bool_]:
    """A column for each amount from nothing. The last stands for any more."""
    return np.asarray(np.minimum(amounts, steps - 1)[:, None] == np.arange(steps))


def _conjunctions_before(mentions: Sequence[Mention]) -> NDArray[np.int64]:
    """How many words of a conjunction come before each mention's start in its line, and before its end."""
    words = {
        said: sorted({at for each in said.all("conjunction") for at in range(each.start, each.end)})
        for said in {each.said for each in mentions}
    }
    return np.array([[bisect_left(words[each.said], at) for at in (each.start, each.end)] for each in mentions])


def _value_flags(one: Mention, other: Mention) -> tuple[bool, ...]:
    comparable = one.kind == other.kind and bool(one.value and other.value)
    alike = comparable and one.value != other.value
    agreeing = [value == other.traits[name] for name, value in one.traits.items() if name in other.traits]
    return (
        comparable and not alike,
        alike,
        alike and (nearly(one.value, other.value) or sound_alike(one.value) == other.value),
        True in agreeing,
        False in agreeing,
        not one.stems.isdisjoint(other.stems),
        _ends_with_digits(other, one) or _ends_with_digits(one, other),
        one.kind == other.kind == "pointer" and one.text.lower() == other.text.lower(),
    )


def are_joined(first: Mention, second: Mention) -> bool:
    if first.said is not second.said or not {first.kind, second.kind} <= {*IDENTITY, "pointer"}:
        return False
    gap = range(first.end, second.start)
    return len(gap) <= 3 and (
        first.said.has("conjunction", "together", within=gap) or first.kind == second.kind == "tag"
    )


def _ends_with_digits(value: Mention, pointer: Mention) -> bool:
    digits = pointer.value if pointer.kind == "tag" else pointer.traits.get("digits", "")
    return digits != "" and value.kind in _NUMBERED and digits_in(value.value).endswith(digits)
