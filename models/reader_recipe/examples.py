"""Windows of marked-up talk, with what the reader should say of each word and each pair of mentions."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from random import Random

import numpy as np
from numpy.typing import NDArray

from medcomm.parsing.mentions import FIGURES, KINDS, REPORT, TRANSPORT, Mention, Stance
from medcomm.parsing.reading.inputs import PAIR_FLAGS, WINDOW, pair_flags, word_flags
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.values.reading import read_mention
from medcomm.profiles.loading import load_profile
from models.reader_recipe.variation import renumbered, varied
from tests.parsing.marks import Mark, marks_in, unmarked
from tests.parsing.material import Case
from tests.parsing.scoring import comparable, readings

IGNORED = -100


@dataclass
class Line:
    words: tuple[str, ...]
    flags: NDArray[np.bool_]
    marked: list[tuple[Mark, Mention]]


@dataclass
class Example:
    lines: list[tuple[str, ...]]
    flags: NDArray[np.bool_]
    targets: NDArray[np.int64]
    """For each word: its tag (outside, or beginning or inside a kind), stance, plural and stands."""
    pooling: NDArray[np.float32]
    """For each mention, the weights that average its words."""
    pairs: NDArray[np.int64]
    """The later mention, the earlier, whether they share a patient, and whether they share all."""
    pair_flags: NDArray[np.bool_]


@cache
def lexicon_of(profile: str) -> Lexicon:
    return Lexicon(load_profile(profile))


def examples_of(cases: list[Case], columns: dict[str, int], chance: Random, variation: int) -> list[Example]:
    """Every case once, varied afresh. Some exchanges are run together, as the patients of one incident would be."""
    cases = [replace(case, lines=varied(case.lines, Random(f"{case.name} {variation}"))) for case in cases]
    shuffled = sorted(chance.sample(cases, len(cases)), key=lambda case: (case.whole, case.profile))
    examples: list[Example] = []
    while shuffled:
        case = shuffled.pop()
        while shuffled and _may_follow(case, shuffled[-1]) and chance.random() < 0.3:
            other = shuffled.pop()
            lines = [renumbered(line, len(case.patients)) for line in other.lines]
            case = replace(case, lines=case.lines + lines, patients=case.patients + other.patients)
        lines = list(_lines(case, columns))
        examples += (_example(case, lines, window) for window in _windows(lines, chance))
    return examples


def _may_follow(case: Case, other: Case) -> bool:
    numbers = {str(each.get("number")) for each in case.patients} & {str(each.get("number")) for each in other.patients}
    return case.profile == other.profile and not (case.whole or other.whole or numbers - {"None"})


def _lines(case: Case, columns: dict[str, int]) -> Iterator[Line]:
    lexicon, known = lexicon_of(case.profile), set[str]()
    for text in case.lines:
        said, marked = lexicon.read(unmarked(text)), []
        for mark in marks_in(text):
            words = [at for at, word in enumerate(said.words) if mark.span[0] < word.end and word.start < mark.span[1]]
            if words:
                marked.append((mark, read_mention(mark.kind, said, words[0], words[-1] + 1, lexicon)))
        flags = word_flags(said, columns, known, lexicon.profile.identifier == "number")
        yield Line(tuple(word.text for word in said.words), flags > 0, marked)
        known |= {mention.value for mark, mention in marked if mark.kind == "tag" and mark.patients}


def _windows(lines: list[Line], chance: Random) -> Iterator[range]:
    """In use the last line is the one that matters, and has no talk after it, so some windows end early."""
    if len(lines) > 1 and len(lines) < 9 and chance.random() < 0.25:
        lines = lines[: chance.randint(1, len(lines) - 1)]
    start, length, most = 0, 0, WINDOW if len(lines) < 9 else chance.randint(WINDOW // 3, WINDOW)
    for at, line in enumerate(lines):
        if length and length + len(line.flags) > most:
            yield range(start, at)
            start, length, most = at, 0, WINDOW
        length += len(line.flags)
    yield range(start, len(lines))


def _example(case: Case, lines: list[Line], window: range) -> Example:
    flags = np.concatenate([lines[at].flags for at in window])
    targets = np.full((len(flags), 4), IGNORED)
    beyond = [each for line in lines[window.stop :] for each in line.marked]
    linked: list[tuple[Mark, Mention, int, list[int]]] = []
    offset = 0
    for at in window:
        places = list(range(offset, offset + len(lines[at].words)))
        targets[places, 0] = 0
        for mark, mention in lines[at].marked:
            own = places[mention.start : mention.end]
            kind = 1 + 2 * KINDS.index(mark.kind)
            plural = int(len(mark.patients) > 1) if mark.patients else IGNORED
            stands = _stands(case, mark, mention, beyond, at == window[-1], window.stop == len(lines))
            targets[own] = kind + 1, list(Stance).index(mark.stance), plural, stands
            targets[own[0], 0] = kind
            linked += [] if mark.kind in FIGURES else [(mark, mention, at, own)]
        offset += len(lines[at].flags)
    pooling = np.zeros((len(linked), len(flags)), np.float32)
    for row, (*_, own) in enumerate(linked):
        pooling[row, own] = 1 / len(own)
    return Example([lines[at].words for at in window], flags, targets, pooling, *_pairs(linked))


def _pairs(linked: list[tuple[Mark, Mention, int, list[int]]]) -> tuple[NDArray[np.int64], NDArray[np.bool_]]:
    whom, mentions, lines = (
        [each[0].patients for each in linked],
        [each[1] for each in linked],
        [each[2] for each in linked],
    )
    pairs = [
        (i, j, bool(whom[i] & whom[j]), whom[i] == whom[j])
        for i in range(len(linked))
        for j in range(i)
        if whom[i] or whom[j]
    ]
    table = np.array(pairs, np.int64).reshape(-1, 4)
    return table, pair_flags(mentions, lines, table[:, :2]) if pairs else np.zeros((0, PAIR_FLAGS), bool)


def _stands(
    case: Case, mark: Mark, mention: Mention, beyond: list[tuple[Mark, Mention]], last: bool, ends: bool
) -> int:
    """Whether a perfect scribe holds the value when the window ends, as far as the case's labels show it."""
    if mark.kind not in (*REPORT, *TRANSPORT):
        return IGNORED
    if not mark.patients or (last and mark.stance in (Stance.DENIED, Stance.PAST, Stance.CONDITIONAL)):
        return 0
    if mark.stance in (Stance.ASKED, Stance.CONDITIONAL) and not ends:
        return 0 if last else IGNORED
    changed = any(
        later.patients & mark.patients
        and (
            later.kind == "disposition"
            or (later.kind == mark.kind and (other.value != mention.value or later.stance is not Stance.STATED))
        )
        for later, other in beyond
    )
    if changed or mention.key != mark.kind or mention.value[:1] in ("", "@") or mention.evidence.amounts:
        return IGNORED
    labels = (case.patients[index] for index in mark.patients if index < len(case.patients))
    return int(any(comparable(mark.kind, mention.value) in readings(label, mark.kind) for label in labels))
