"""Marked-up talk, such as `tag {t1 four seven two one}`. material/marks.md defines the marks."""

import re
from dataclasses import dataclass

from medcomm.parsing.mentions import KINDS, Stance

MARK = re.compile(r"\{([a-z])(\d+(?:,\d+)*)?([\^~!<?%*])? ([^{}]+)\}")
KIND_OF = dict(zip("tnasckduelivrpbhq", KINDS, strict=True))
STANCE_OF = dict(zip((None, *"^~!<?%*"), Stance, strict=True))


@dataclass(frozen=True)
class Mark:
    kind: str
    patients: frozenset
    """Indexes into the case's labels."""
    stance: Stance
    span: tuple
    """Its characters in the line without marks."""


def unmarked(line):
    return MARK.sub(r"\4", line)


def marks_in(line):
    marks, removed = [], 0
    for found in MARK.finditer(line):
        letter, patients, sign, words = found.groups()
        start = found.start() - removed
        indexes = frozenset(int(each) - 1 for each in patients.split(",")) if patients else frozenset()
        marks.append(Mark(KIND_OF[letter], indexes, STANCE_OF[sign], (start, start + len(words))))
        removed += len(found[0]) - len(words)
    return marks
