"""Subtitle files (WebVTT, SRT and SBV) as a transcript's lines. They are known by their contents, not their names."""

import html
import re
from dataclasses import dataclass, field, replace
from itertools import pairwise

from medcomm.audio.lines import Line, opens_with_role
from medcomm.audio.stamps import Stamp, elapsed_stamp, parse_seconds, split_stamp

_ROWS_ABOVE_FIRST_CUE = 8
_TIME = r"\d{1,3}(?::\d\d?){1,2}(?:[.,]\d{1,9})?"
_TIMING = re.compile(
    rf"(?P<start>{_TIME})(?:\s*(?:[-–—]{{1,2}} ?(?:>|&gt;)|→)\s*|(?<=\.\d{{3}}),)(?P<end>{_TIME})(?![\d:])"
    r"(?:\s+(?:align|line|position|region|size|vertical|[XY][12]):\S+)*\s*"
)
# Mistyped, or cut off with the file. Its digits must not be taken for speech.
_DAMAGED_TIMING = re.compile(r"\S*\d:\d\S*\s*-->.*|\d\d:\d\d:[\d:.,\s>-]*")
_IDENTIFIER = re.compile(r"\d+|(?=.*\d)[\w/-]{6,}")
_NOT_SPEECH = re.compile(r"(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)")
_VOICE = re.compile(r"<v(?:\.[^\s<>]*)?\s([^<>]*)>")
_MARKUP = re.compile(r"</?(?:[bciuv]|font|lang|ruby|rt|span)(?:[.\s][^<>]*)?>|<\d+:[\d:.]+>|\{\\[^{}]*\}", re.I)
_BREAK = re.compile(r"<br ?/?>|\[br\]|\\N", re.IGNORECASE)
_ENTITY = re.compile(r"&#?\w{1,8};")
_WORD_TIMING = re.compile(r"<u>|<\d+:[\d:.]+>")
_NEW_SPEAKER = re.compile(r"[-–—]\s*(?=\D)|>>\s*")
# A meeting's participants are named as they please, and a caller by their phone number.
_NAME = re.compile(r"(?!(?:tag|patient|pt|correction|immediate|delayed|minor)\b)([^:]{1,64}):\s+", re.IGNORECASE)


@dataclass
class _Cue:
    stamp: Stamp | None
    rows: list[Line] = field(default_factory=list)


def read_cues(rows: list[Line]) -> list[Line] | None:
    """One line for each speaker in each cue, or None if the rows are not subtitles. `rows` includes the blank ones."""
    top = [row.text for row in rows if row.text][:_ROWS_ABOVE_FIRST_CUE]
    webvtt = any(text.startswith("WEBVTT") for text in top)
    # "14:32 -> 14:35" alone on a line may have been spoken.
    if not webvtt and not any(_TIMING.fullmatch(text) and re.search(r"\.|,|:\d+:", text) for text in top):
        return None
    opening, *cues = _cues(_without_identifiers(_without_comments(rows) if webvtt else rows, webvtt))
    if any(_WORD_TIMING.search(row.text) for row in rows):
        cues = _without_repeats(cues)
    return opening.rows + _without_names([line for cue in cues for line in _turns(cue)])


def _is_timing(row: Line) -> bool:
    return bool(_TIMING.match(row.text) or _DAMAGED_TIMING.fullmatch(row.text))


def _without_comments(rows: list[Line]) -> list[Line]:
    """WebVTT's rows without its header, notes and styles, each of which runs to a blank line or a cue."""
    kept: list[Line] = []
    skipping, in_cue = False, False
    for row in rows:
        if _is_timing(row):
            skipping, in_cue = False, True
        elif not row.text:
            skipping = in_cue = False
        elif not in_cue and _NOT_SPEECH.match(row.text):
            skipping = True
        if not skipping:
            kept.append(row)
    first = next((index for index, row in enumerate(kept) if _is_timing(row)), 0)
    # Whatever else stands above the first cue is the header's too, except that cue's identifier.
    return [row for row in kept[:first] if row.text][-1:] + kept[first:]


def _without_identifiers(rows: list[Line], webvtt: bool) -> list[Line]:
    """The rows that are not blank, less the number or name above each cue's timing."""
    blank = {row.number for row in rows if not row.text} | {rows[0].number - 1 if rows else 0}
    rows = [row for row in rows if row.text]
    above_timings = [(row, after) for row, after in pairwise(rows) if _is_timing(after) and not _is_timing(row)]
    identifiers = {
        row.number
        for row, after in above_timings
        if row.number - 1 in blank
        and after.number == row.number + 1
        and (webvtt or _IDENTIFIER.fullmatch(row.text) or opens_with_role(row.text + ":"))
    }
    if webvtt and above_timings and above_timings[0][0] is rows[0]:
        identifiers.add(rows[0].number)
    # Where blank lines were lost or doubled, or the file was cut short, only its look gives an identifier away.
    alike = [row.number for row, _ in above_timings if _IDENTIFIER.fullmatch(row.text)]
    if len(alike) > sum(map(_is_timing, rows)) / 2:
        identifiers.update(alike)
        last = rows[-1]
        if last.number - 1 in blank and not _is_timing(rows[-2]) and re.fullmatch(r"[\da-f/-]+", last.text):
            identifiers.add(last.number)
    return [row for row in rows if row.number not in identifiers]


def _cues(rows: list[Line]) -> list[_Cue]:
    """The rows under each timing. The first holds those above any."""
    cues = [_Cue(None)]
    for row in rows:
        if found := _TIMING.match(row.text):
            cues.append(_Cue(_stamp(found), [replace(row, text=row.text[found.end() :])]))
        elif _is_timing(row):
            cues.append(_Cue(None))
        else:
            cues[-1].rows.append(row)
    return cues


def _stamp(timing: re.Match[str]) -> Stamp | None:
    if timing["start"].replace(":", "").isdigit():  # Subtitles have fractions of a second, so this may be a clock.
        return split_stamp(f"[{timing['start']} --> {timing['end']}]")[0]
    return elapsed_stamp(parse_seconds(timing["start"]), parse_seconds(timing["end"]))


def _plain(text: str) -> str:
    text = _MARKUP.sub("", _BREAK.sub(" ", text))
    return " ".join(_ENTITY.sub(lambda entity: html.unescape(entity[0]), text).split())


def _without_repeats(cues: list[_Cue]) -> list[_Cue]:
    """Captions that scroll, or light up word by word, show the same row in one cue after another."""
    kept = cues[:1]
    for before, cue in pairwise(cues):
        ended = before.stamp.seconds + (before.stamp.length or 0) if before.stamp else 0
        touching = cue.stamp and cue.stamp.seconds - ended < 0.05
        shown = {_plain(row.text) for row in before.rows} if touching else set()
        kept.append(_Cue(cue.stamp, [row for row in cue.rows if _plain(row.text) not in shown]))
    return kept


def _turns(cue: _Cue) -> list[Line]:
    """The cue's rows joined, except where another speaker begins."""
    turns: list[tuple[Line, list[str]]] = []
    for row in cue.rows:
        for part in re.split(r"(?=<v[\s.])", row.text):
            voice, text = _VOICE.match(part), _plain(part)
            dash = _NEW_SPEAKER.match(text)
            speaker = voice[1].strip() if voice else f"unnamed {row.number}" if dash else ""
            if not text and not voice:
                continue
            if not turns or speaker not in ("", turns[-1][0].speaker) or opens_with_role(text):
                turns.append((Line(row.number, "", cue.stamp, speaker), []))
            turns[-1][1].append(text[dash.end() :] if dash else text)
    return [replace(line, text=" ".join(texts).strip()) for line, texts in turns]


def _without_names(lines: list[Line]) -> list[Line]:
    """The lines with "Name: " moved out of their text, if that is how the file names its speakers."""
    names = [None if line.speaker else _NAME.match(line.text) for line in lines]
    if sum(map(bool, names)) <= max(1, len(lines) * 0.6):
        return lines
    return [
        replace(line, text=line.text[name.end() :], speaker=name[1]) if name else line
        for line, name in zip(lines, names, strict=True)
    ]
