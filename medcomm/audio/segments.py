"""Whisper's JSON, TSV and CSV output as a transcript's lines."""

import csv
import io
import json
import re
from pathlib import Path

from medcomm.audio.lines import Line
from medcomm.audio.stamps import Stamp, elapsed_stamp, parse_seconds
from medcomm.errors import MedcommError

_JSON = re.compile(r'\s*(?:\[\s*)?\{\s*"')
_HEADING = re.compile(
    r'^(?=.*\bstart\b)(?=.*\bend\b)(?=.*\btext\b)[\w" ]*([\t,;])(?:[\w" ]*\1)+[\w" ]*$', re.IGNORECASE | re.MULTILINE
)
_TIME = re.compile(r"\d{1,8}(?::\d\d){0,2}(?:\.\d+|,\d\d?|(?<=:\d\d),\d+)?")
_COLUMNS = {"start", "end", "text"}
_LATEST = 1e8
# No transcriber's segment lasts this many seconds, so such a length is in milliseconds.
_LONGEST_SEGMENT = 100


def read_segments(text: str, path: Path) -> list[Line] | None:
    """One line for each segment, or None if the text is in none of these forms."""
    if _JSON.match(text) or path.suffix.lower() == ".json":
        return _from_json(text, path)
    if (heading := _HEADING.search(text, 0, 1000)) and set(_column_names(heading)) >= _COLUMNS:
        return _from_table(text, heading, path)
    if path.suffix.lower() in (".csv", ".tsv"):
        raise MedcommError(f"{path} is not a transcript: its columns must be start, end and text.")
    return None


def _from_json(text: str, path: Path) -> list[Line]:
    try:
        document = json.loads(text)
    except json.JSONDecodeError as error:
        raise MedcommError(f"{path} is damaged at line {error.lineno}: it is not whole JSON.") from None
    except (ValueError, RecursionError):
        document = None
    segments = document.get("segments", document.get("transcription")) if isinstance(document, dict) else document
    if not isinstance(segments, list) or not all(
        isinstance(segment, dict) and isinstance(segment.get("text"), str) for segment in segments
    ):
        raise MedcommError(f"{path} is not a transcript: it has no segments of text. For a call, give its folder.")
    return [
        Line(number, segment["text"].strip(), _json_stamp(segment), str(segment.get("speaker") or ""))
        for number, segment in enumerate(segments, start=1)
    ]


def _json_stamp(segment: dict[str, object]) -> Stamp | None:
    times, scale = (segment.get("start"), segment.get("end")), 1.0
    if isinstance(offsets := segment.get("offsets"), dict):  # whisper.cpp's, in milliseconds.
        times, scale = (offsets.get("from"), offsets.get("to")), 0.001
    start, end = (_seconds(time, scale) for time in times)
    return None if start is None else elapsed_stamp(start, end)


def _seconds(time: object, scale: float) -> float | None:
    if isinstance(time, str) and _TIME.fullmatch(time):
        time = parse_seconds(time)
    return time * scale if isinstance(time, int | float) and 0 <= time < _LATEST else None


def _column_names(heading: re.Match[str]) -> list[str]:
    return [name.strip('" ').lower() for name in heading[0].rstrip(heading[1]).split(heading[1])]


def _from_table(text: str, heading: re.Match[str], path: Path) -> list[Line]:
    delimiter, above = heading[1], text.count("\n", 0, heading.start())
    # Whisper does not quote its TSV, so a quotation mark there is only text.
    quoted = delimiter != "\t" or heading[0].startswith('"')
    table = io.StringIO(text[heading.start() :])
    reader = csv.reader(table, delimiter=delimiter, quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE)
    try:
        _, *table_rows = [(above + reader.line_num, [cell.strip() for cell in row]) for row in reader]
    except csv.Error:
        raise MedcommError(f"Line {above + reader.line_num} of {path} has a quotation that is not closed.") from None
    names, segments = _column_names(heading), []
    for number, cells in table_rows:
        if names[-1] == "text":  # Its commas may not be quoted.
            cells = [*cells[: len(names) - 1], ", ".join(filter(None, cells[len(names) - 1 :]))]
        row = dict(zip(names, cells, strict=False))
        start, end = (_seconds(row.get(name), 1) for name in ("start", "end"))
        if start is not None and end is not None:
            segments.append((number, start, end, row))
        elif any(cells):
            raise MedcommError(f"Line {number} of {path} does not have its start and end times as plain numbers.")
    scale = 0.001 if any(end - start > _LONGEST_SEGMENT for _, start, end, _ in segments) else 1.0
    return [
        Line(number, row.get("text", ""), elapsed_stamp(start * scale, end * scale), row.get("speaker", ""))
        for number, start, end, row in segments
    ]
