"""The patients in an incident file or an export, even after a spreadsheet has had its way with it."""

import csv
import io
import json
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from itertools import islice
from pathlib import Path
from typing import Any

from medcomm.errors import MedcommError, is_own_bug
from medcomm.forms.data import export_document
from medcomm.forms.headings import HEADINGS
from medcomm.forms.snapshot import take_snapshot
from medcomm.forms.spreadsheets import plain_cell
from medcomm.incident.fields import PATIENT_KEYS, label
from medcomm.incident.policy import Policy
from medcomm.storage import read_incident
from medcomm.textfiles import read_text

LARGEST = 100_000_000
MOST_LINES = 20_000
_HEADING_WITHIN = 30
_STAMPS = ("serial", "county", "identified_by", "proposals_waiting", "marks")
_KINDS = "an incident file, or a JSON, CSV or XLSX export"


def _bare(heading: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", heading).lower())


_HEADINGS = {_bare(name): key for key in PATIENT_KEYS for name in (label(key), key)}
_HEADINGS |= {_bare(name): name for name in _STAMPS}
_HEADINGS |= {_bare(words): key for key, words in HEADINGS.items() if key in (*PATIENT_KEYS, *_STAMPS)}


@dataclass
class Roster:
    path: Path
    patients: list[dict[str, str]] = field(default_factory=list)
    """Values as the file has them, and under "place" where each patient is in it."""
    county: str = ""
    identifier: str = ""
    waiting: int | None = None
    marks: list[str] = field(default_factory=list)
    policy: Policy | None = None
    absent: frozenset[str] = frozenset()
    """Fields for which a table has no column."""


def read_roster(path: Path) -> Roster:
    """The kind of file is told from what is in it, not from its name."""
    if not path.is_file():
        raise MedcommError(f"{path} {f'is not {_KINDS}' if path.exists() else 'does not exist'}.")
    try:
        with path.open("rb") as file:
            start = file.read(16)
    except OSError as error:
        raise MedcommError(f"Cannot read {path}: {error.strerror}.") from None
    if start.startswith(b"SQLite format 3"):
        with read_incident(path) as record:
            roster = _from_document(path, export_document(take_snapshot(record)))
            roster.policy = record.worksheet.policy
            return roster
    if start.startswith(b"PK"):
        return _from_tables(path, _workbook(path))
    if start.startswith((b"%PDF", b"\xd0\xcf\x11\xe0")):
        kind = "a PDF" if start.startswith(b"%") else "an old or password-protected workbook"
        raise MedcommError(f"{path} is {kind}. Give {_KINDS}.")
    text = read_text(path, LARGEST)
    if not text.strip():
        raise MedcommError(f"{path} is empty.")
    if text.lstrip().startswith(("{", "[")):
        try:
            document = json.loads(text)
        except json.JSONDecodeError as error:
            raise MedcommError(f"{path}, line {error.lineno}: the JSON is damaged or cut short.") from None
        except (ValueError, RecursionError):
            raise _not_an_export(path) from None
        return _from_document(path, document)
    return _from_tables(path, [_delimited(path, text)])


def _not_an_export(path: Path) -> MedcommError:
    return MedcommError(f"{path} is JSON, but not as `medcomm export` writes it.")


def _whole_number(path: Path, value: Any) -> int:
    try:
        return int(value)
    except (TypeError, ValueError, OverflowError):
        raise _not_an_export(path) from None


def _is_patient(patient: object) -> bool:
    return isinstance(patient, dict) and all(
        isinstance(each, dict) and "value" in each for key, each in patient.items() if key in PATIENT_KEYS and each
    )


def _from_document(path: Path, document: object) -> Roster:
    if not isinstance(document, dict):
        raise _not_an_export(path)
    if _whole_number(path, document.get("format", 1)) > 1:
        raise MedcommError(f"{path} was written by a newer medcomm. Upgrade medcomm to read it.")
    roster = Roster(path, county=str(document.get("county", "")), identifier=str(document.get("identifier", "")))
    roster.waiting = _whole_number(path, document["waiting"]) if "waiting" in document else None
    flags = {"drill": "DRILL", "deidentified": "DE-IDENTIFIED", "partial": "PARTIAL"}
    roster.marks = [mark for key, mark in flags.items() if document.get(key)]
    if document.get("confirmed") is False:
        roster.marks.append("UNCONFIRMED proposals")
    if not isinstance(document.get("patients"), list) or not all(map(_is_patient, document["patients"])):
        raise _not_an_export(path)
    for place, patient in enumerate(document["patients"], 1):
        values = {key: _text(each["value"]) for key, each in patient.items() if key in PATIENT_KEYS and each}
        serial = _text((patient.get("tag") or {}).get("serial"))
        roster.patients.append(values | {"serial": serial, "place": f"line {place}"})
    return roster


def _from_tables(path: Path, tables: Iterable[Iterator[Sequence[object]]]) -> Roster:
    """The first table with a heading of tags or numbers, which may lie under a title."""
    for lines in tables:
        for number, line in enumerate(islice(lines, _HEADING_WITHIN), 1):
            if keys := _keys(line):
                return _from_lines(path, keys, enumerate(lines, number + 1))
    raise MedcommError(f"{path} has no column headed tag or number. Give {_KINDS}.")


def _keys(line: Sequence[object]) -> list[str]:
    """Each column's field, or nothing if this line is not the heading."""
    keys = [_HEADINGS.get(_bare(_text(cell)), "") for cell in line]
    return keys if {"tag", "number"} & set(keys) and (len(line) == 1 or sum(map(bool, keys)) > 1) else []


def _from_lines(path: Path, keys: list[str], lines: Iterable[tuple[int, Sequence[object]]]) -> Roster:
    if twice := next((key for key in keys if key and keys.count(key) > 1), None):
        raise MedcommError(f"{path} has two columns for {twice}. Remove one.")
    roster = Roster(path, absent=frozenset(PATIENT_KEYS) - set(keys))
    for number, line in lines:
        if number > MOST_LINES and any(line):
            raise MedcommError(f"{path} has more than the limit of {MOST_LINES} lines.")
        cells = [_text(cell) for cell in line]
        if any(cells[len(keys) :]):
            raise MedcommError(f"{path}, line {number}: there are more values than headings.")
        values = {key: plain_cell(cell) for key, cell in zip(keys, cells, strict=False) if key and cell}
        is_heading = all(_HEADINGS.get(_bare(cell)) == key for key, cell in values.items())
        is_ruling = not any(map(_bare, values.values()))
        if is_heading or is_ruling or not values.keys() & {*PATIENT_KEYS, "identified_by"}:
            continue
        roster.county = values.get("county", roster.county)
        roster.identifier = values.get("identified_by", roster.identifier).lower()
        roster.marks = [mark.split(":")[0].strip() for mark in values.get("marks", "").split("|") if mark]
        with suppress(ValueError, OverflowError):
            roster.waiting = int(float(values.get("proposals_waiting", "").replace(",", ".")))
        roster.patients.append(values | {"place": f"line {number}"})
    return roster


def _delimited(path: Path, text: str) -> Iterator[Sequence[object]]:
    """Split by whichever separator yields a heading."""
    top = [line[:10_000] for line in text.split("\n", _HEADING_WITHIN)[:_HEADING_WITHIN]]
    fitting = (each for each in ",;\t|" for line in top if _keys(next(csv.reader([line], delimiter=each), [])))
    delimiter = next(fitting, ",")
    # An open quotation mark swallows whole lines: those that follow, or else the empty one added here.
    reader = csv.reader(io.StringIO(text + "\n\n"), delimiter=delimiter, skipinitialspace=True)
    start = 0
    with suppress(csv.Error):
        for line in reader:
            if any(
                cell.endswith("\n\n") or ("\n" in cell and cell.count(delimiter) > len(PATIENT_KEYS)) for cell in line
            ):
                break
            yield line
            start = reader.line_num
        else:
            return
    raise MedcommError(f"{path}, line {start + 1}: a quotation mark is not closed.")


def _workbook(path: Path) -> list[Iterator[Sequence[object]]]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(path) as archive:
            if sum(part.file_size for part in archive.infolist()) > LARGEST:
                raise MedcommError(f"{path} unpacks to more than the limit of {LARGEST // 1_000_000} MB.")
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            book = load_workbook(file, read_only=True, data_only=True)
            tables = []
            for sheet in sorted(book.worksheets, key=lambda sheet: sheet.title.lower() != "patients"):
                # The size that a file states for a sheet is often wrong.
                sheet.reset_dimensions()
                tables.append(list(islice(sheet.iter_rows(values_only=True), MOST_LINES + 1)))
    except MedcommError:
        raise
    except Exception as error:
        if is_own_bug(error):
            raise
        # A damaged workbook can fail in the ZIP reader, the XML parser or anywhere in openpyxl.
        raise MedcommError(f"{path} is not an XLSX workbook, or is damaged. Save it as XLSX or CSV.") from None
    return [iter(table) for table in tables]


def _text(value: object) -> str:
    match value:
        case None:
            return ""
        case time() | datetime():
            moment = datetime.combine(date.min, value if isinstance(value, time) else value.time())
            return f"{moment + timedelta(seconds=1):%H:%M}"
        case timedelta():
            return _text(datetime.min + value % timedelta(days=1))
        case float() if value.is_integer():
            return str(int(value))
    return " ".join(re.sub("[\u200b\ufeff]", "", _mended(str(value))).split())


def _mended(text: str) -> str:
    """Undo "JosÃ©": UTF-8 that a spreadsheet opened as Western text. Other text is not valid when read this way."""
    for encoding in () if text.isascii() else ("cp1252", "latin-1"):
        with suppress(UnicodeError):
            return text.encode(encoding).decode()
    return text
