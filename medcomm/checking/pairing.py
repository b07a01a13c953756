"""Telling which of a replay's rows is which of the record's."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from medcomm.parsing.text.numerals import nearly

_TELLING = {"tag": 4, "number": 4, "age": 2, "hospital": 2}
_OPENED_TOGETHER, _HEARD_TOGETHER, _NEAR_TAG, _SAME_POLL = 3, 1, 2, 1
_ENOUGH = 3


@dataclass(frozen=True)
class Traits:
    """What a row can be known by."""

    values: Mapping[str, str]
    transmissions: frozenset[int]
    """Those that proposed something for it."""
    poll: int = 0


def pair_rows(recorded: Sequence[Traits], replayed: Sequence[Traits]) -> dict[int, int]:
    """Each recorded row's replayed one, the closest first. Rows of one transmission pair even if misheard."""
    having: defaultdict[object, list[int]] = defaultdict(list)
    for place, row in enumerate(replayed):
        for clue in _clues(row):
            having[clue].append(place)
    ranked = []
    for place, row in enumerate(recorded):
        for other in {other for clue in _clues(row) for other in having[clue]}:
            if (likeness := _likeness(row, replayed[other])) >= _ENOUGH:
                ranked.append((-likeness, abs(place - other), place, other))
    pairs: dict[int, int] = {}
    taken = set()
    for *_, place, other in sorted(ranked):
        if place not in pairs and other not in taken:
            pairs[place] = other
            taken.add(other)
    return pairs


def _clues(row: Traits) -> list[object]:
    return [*row.transmissions, *((key, value) for key, value in row.values.items() if key in _TELLING)]


def _likeness(one: Traits, other: Traits) -> int:
    likeness = sum(_TELLING.get(key, 1) for key, value in one.values.items() if other.values.get(key) == value)
    tags = one.values.get("tag"), other.values.get("tag")
    if tags[0] and tags[1] and tags[0] != tags[1]:
        if nearly(tags[0], tags[1]):
            likeness += _NEAR_TAG
        elif one.transmissions.isdisjoint(other.transmissions):
            return 0  # Two patients can well share an age, a sex and a category.
    if one.transmissions & other.transmissions:
        likeness += _OPENED_TOGETHER if min(one.transmissions) == min(other.transmissions) else _HEARD_TOGETHER
    return likeness + _SAME_POLL * (0 < one.poll == other.poll)
