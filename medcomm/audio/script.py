"""A written transcript as an input: one transmission a line, subtitle or segment."""

import hashlib
import re
import threading
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path

from medcomm.audio.file_names import parse_name
from medcomm.audio.inputs import InputOptions
from medcomm.audio.lines import Line, count_titles, whole_sentences, without_marks
from medcomm.audio.segments import read_segments
from medcomm.audio.source import InputStatus, Notice, Transmission
from medcomm.audio.stamps import timeline
from medcomm.audio.subtitles import read_cues
from medcomm.errors import MedcommError
from medcomm.textfiles import read_text

LARGEST_FILE = 5_000_000
LONGEST_LINE = 5_000
MOST_LINES = 50_000

_WORD_SECONDS = 0.35
_TURN_SECONDS = 1.0

# From a log copied out of a terminal. The "32m" of one could be read as an age and a sex.
_COLOUR = re.compile(r"\x1b\[[0-9;]*[mK]")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\u00ad"))


class ScriptSource:
    live = False

    def __init__(self, path: Path, options: InputOptions) -> None:
        self.name = path.name
        self.status = InputStatus(progress=0.0)
        self._options = options
        self._stopped = threading.Event()
        self._rows = _rows(path)

    def read(self) -> Iterator[Transmission | Notice]:
        options = self._options
        lines = without_marks(self._rows)
        titles = count_titles(lines)
        for line in lines[:titles]:
            yield Notice(f"Line {line.number} of {self.name} was taken as a title, not as radio traffic.")
        lines = whole_sentences(lines[titles:])
        named = parse_name(self.name).time
        began = options.start or (datetime.fromtimestamp(named).astimezone() if named and not options.paced else None)
        origin, offsets = timeline([line.stamp for line in lines], began, datetime.now().astimezone())
        # Each key covers all the words so far: "Copy." is new each time, and lines added later change no earlier key.
        words_so_far = hashlib.sha256()
        start = end = 0.0
        for index, (line, offset) in enumerate(zip(lines, offsets, strict=True)):
            words = line.text.split()
            words_so_far.update(" ".join(words).encode(errors="replace") + b"\n")
            if offset is not None:
                start = offset
            elif index and not line.stamp:
                start = end + _TURN_SECONDS
            end = start + ((line.stamp and line.stamp.length) or len(words) * _WORD_SECONDS)
            if self._stopped.wait((end - start + _TURN_SECONDS) / options.speed if options.paced else 0):
                return
            self.status.progress = (index + 1) / len(lines)
            key = f"text:{words_so_far.hexdigest()[:24]}"
            yield Transmission(key, round(start, 2), round(end, 2), origin + timedelta(seconds=start), text=line.text)
        self.status.progress = 1.0

    def stop(self) -> None:
        self._stopped.set()


def _rows(path: Path) -> list[Line]:
    """The lines, subtitles or segments that hold words."""
    text = _COLOUR.sub("", read_text(path, LARGEST_FILE).translate(_INVISIBLE))
    rows = read_segments(text, path)
    if rows is None:
        rows = [Line(number, row.strip()) for number, row in enumerate(text.split("\n"), start=1)]
        _check_lengths(rows, path)
        cues = read_cues(rows)
        rows = rows if cues is None else cues
    _check_lengths(rows, path)
    rows = [row for row in rows if any(character.isalnum() for character in row.text)]
    if not rows:
        raise MedcommError(f"{path} {'holds no speech' if text.strip() else 'is empty'}.")
    if len(rows) > MOST_LINES:
        raise MedcommError(f"{path} has more than the limit of {MOST_LINES:,} lines. Split it into parts.")
    return rows


def _check_lengths(rows: list[Line], path: Path) -> None:
    for row in rows:
        if len(row.text) > LONGEST_LINE:
            raise MedcommError(
                f"Line {row.number} of {path} is longer than the limit of {LONGEST_LINE:,} characters. "
                "Put each transmission on its own line."
            )
