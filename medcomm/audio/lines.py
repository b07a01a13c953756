"""A transcript's lines, with the speech told apart from speakers' names, time stamps and titles."""

import re
from collections import Counter
from dataclasses import dataclass, replace

from medcomm.audio.stamps import Stamp, split_stamp, without_ranges

_MOST_TITLE_LINES = 3
_SAME_BREATH = 0.3
_LONGEST_SENTENCE = 30.0

_ROLE = r"(?:field|base|other|med ?comm?|micn|dispatch|nurse|(?:para)?medic|hospital|unknown|speaker[ _]?\w{0,2})"
_IS_ROLE = re.compile(_ROLE, re.IGNORECASE)
_LABEL = re.compile(
    rf"[\[(<]({_ROLE})[\])>]:?\s*|({_ROLE})(?:\s*\t|\s+[-–—>]\s|\s+(?=[\[(]?\d+:\d\d|[\[(]\d+\.\d))\s*"
    r"|[*\[]{0,2}([^\W\d_][\w .'’/#()-]{0,29}?)[*\]]{0,2}\s*"
    r"(?:(?<!\d):|:(?!\d\d)|：|(?=[\[(]\d+[:.]\d[^\])]{0,30}[\])]\s*:))\**\s*",
    re.IGNORECASE,
)
# These open a report, so they are never a speaker's name and never part of a title.
_REPORT = re.compile(
    r"\b(?:tag|patient|pt|correction|immediate|delayed|minor|critical|male|female|beds?)\b", re.IGNORECASE
)
_BULLET = re.compile(r"^(?:[-*•>]+\s+)")
_SENTENCE_END = re.compile(r"[.?!…][\"'”’)\]]*$|[\])]$")


@dataclass(frozen=True)
class Line:
    number: int
    """Where it begins in the file."""
    text: str
    stamp: Stamp | None = None
    speaker: str = ""

    @property
    def marked(self) -> bool:
        return bool(self.stamp or self.speaker)


def opens_with_role(text: str) -> bool:
    """Whether the text begins with a speaker such as "BASE:"."""
    return bool(_IS_ROLE.fullmatch(_split_label(text)[0]))


def without_marks(rows: list[Line]) -> list[Line]:
    """The rows that hold speech, with each one's speaker and stamp moved out of its text.

    "Los Robles: two beds" and "14:32 departed" are speech, unless the file as a whole is written that way.
    """
    rows = [replace(row, text=_BULLET.sub("", row.text, count=1)) for row in rows]
    leading = [(row.stamp, row.text) if row.stamp else split_stamp(row.text) for row in rows]
    stamped = sum(stamp is not None for stamp, _ in leading) > max(1, len(rows) / 2)
    names = Counter(
        name
        for row, (_, rest) in zip(rows, leading, strict=True)
        if not row.speaker and (name := _split_label(rest)[0])
    )
    regulars = sum(count for name, count in names.items() if count > 1 or _IS_ROLE.fullmatch(name))
    labelled = regulars > len(rows) * 0.6

    lines = []
    above = Line(0, "")
    for row, (stamp, rest) in zip(rows, leading, strict=True):
        line = _unmarked(row, stamp, rest, stamped, labelled)
        text = " ".join(without_ranges(line.text).split())
        line = Line(row.number, text, line.stamp or above.stamp, line.speaker or above.speaker)
        if text:
            lines.append(line)
        # Transcription services put the speaker and time on a line of their own, above the words.
        above = Line(0, "") if text else line
    return lines


def _unmarked(row: Line, stamp: Stamp | None, rest: str, stamped: bool, labelled: bool) -> Line:
    """One row of `without_marks`. `stamp` and `rest` are its text divided at what may be an opening stamp."""
    name, speech = _split_label(rest)
    if not name or not (labelled or _IS_ROLE.fullmatch(name)):
        return replace(row, text=rest, stamp=stamp) if stamp and (stamped or stamp.certain) else row
    if not stamp:
        after, remainder = split_stamp(speech)
        if after and (after.certain or not remainder):
            stamp, speech = after, remainder
    return Line(row.number, speech, stamp, name)


def whole_sentences(lines: list[Line]) -> list[Line]:
    """The lines, joined where a transcriber broke one in mid-sentence, as in "with Medic" and "481"."""
    if sum(bool(_SENTENCE_END.search(line.text)) for line in lines) < len(lines) / 5:
        return lines  # Without full stops, nothing shows where a sentence ends.
    joined = lines[:1]
    for line in lines[1:]:
        if longer := _continued(joined[-1], line):
            joined[-1] = longer
        else:
            joined.append(line)
    return joined


def _continued(first: Line, second: Line) -> Line | None:
    """The two as one line, if the second carries on the first one's sentence without a pause."""
    if not (first.stamp and first.stamp.length and second.stamp and second.stamp.length):
        return None
    if _SENTENCE_END.search(first.text) or second.speaker not in ("", first.speaker):
        return None
    later = second.stamp.seconds - first.stamp.seconds
    length = later + second.stamp.length
    if abs(later - first.stamp.length) > _SAME_BREATH or not 0 < length <= _LONGEST_SENTENCE:
        return None
    return replace(first, text=f"{first.text} {second.text}", stamp=replace(first.stamp, length=length))


def _split_label(text: str) -> tuple[str, str]:
    """What may be a speaker's name, in lower case, and the rest of the text."""
    found = _LABEL.match(text)
    name = (found[1] or found[2] or found[3]).strip().casefold() if found else ""
    if not found or len(name.split()) > 4 or _REPORT.search(name):
        return "", text
    return name, text[found.end() :]


def count_titles(lines: list[Line]) -> int:
    """Unmarked lines above a marked file, or a # heading. Elsewhere a title cannot be told, and goes to the parser."""
    marked = sum(line.marked for line in lines) > len(lines) / 2
    count = 0
    for line in lines[:-1][:_MOST_TITLE_LINES]:
        if line.marked or _REPORT.search(line.text) or not (marked or line.text.startswith("# ")):
            break
        count += 1
    return count
