"""The record as JSON, CSV and XLSX. The tables are made from the JSON document, so the three cannot disagree."""

import json
from dataclasses import replace
from typing import Any

from medcomm import __version__
from medcomm.errors import MedcommError
from medcomm.forms.activities import activities
from medcomm.forms.document import worksheet_document
from medcomm.forms.headings import heading
from medcomm.forms.hospitals import diversion_text, hospital_totals
from medcomm.forms.nemsis import ELEMENTS
from medcomm.forms.snapshot import Snapshot
from medcomm.forms.spreadsheets import Sheet, Value, csv_bytes, workbook_bytes
from medcomm.forms.times import period
from medcomm.forms.values import poll_time
from medcomm.incident.beds import bed_lines
from medcomm.incident.fields import COUNT_KEYS, INCIDENT_KEYS, STAGING_KEYS, TOTAL
from medcomm.incident.policy import Policy

Document = dict[str, Any]
_NO_STATUS = "no_status"


def export_document(snapshot: Snapshot) -> Document:
    sheet, keys = snapshot.worksheet, snapshot.patient_keys
    document = worksheet_document(sheet)
    document["patients"] = [{key: each[key] for key in each if key in keys} for each in document["patients"]]
    document["beds_used"] = [
        {
            "poll": line.poll,
            "hospital": line.hospital,
            "at": at.isoformat(timespec="seconds") if (at := poll_time(sheet, line)) else None,
            "used": {key or _NO_STATUS: figure for key, figure in line.used.items()},
        }
        for line in bed_lines(sheet)
    ]
    return document | {
        "waiting": snapshot.waiting,
        "deidentified": snapshot.deidentified,
        "partial": str(snapshot.fault) if snapshot.fault else None,
        "record": {
            "hash": snapshot.hash,
            "entries": len(snapshot.entries),
            "began": period(sheet)[0].isoformat(timespec="seconds"),
            "closed": sheet.closed,
            "role": sheet.opened.role,
            "agency": sheet.opened.agency,
            "scribes": sheet.scribes,
            "exported": snapshot.taken.isoformat(timespec="seconds"),
            "program": f"medcomm {__version__}",
        },
        "about_transmissions": "Transcripts are unconfirmed machine text.",
    }


def json_bytes(snapshot: Snapshot) -> bytes:
    return json.dumps(export_document(snapshot), indent=1).encode() + b"\n"


def xlsx_bytes(snapshot: Snapshot) -> bytes:
    # Only the first words of a mark: a spreadsheet's header holds 255 characters.
    header = " | ".join(mark.split(":")[0] for mark in snapshot.marks)
    found = sheets(snapshot)
    found[0] = stamped(found[0], snapshot)
    in_words = [_in_words(sheet, snapshot.profile) for sheet in found]
    return workbook_bytes(in_words, header, f"{snapshot.statement} {snapshot.seal}")


def _in_words(sheet: Sheet, policy: Policy) -> Sheet:
    # An empty sheet has its stamps in the heading, as "key: value".
    parts = (column.partition(": ") for column in sheet.columns)
    sheet = replace(sheet, columns=[heading(key, policy) + colon + value for key, colon, value in parts])
    if sheet.name != "Incident":
        return sheet
    return replace(sheet, lines=[[heading(str(item), policy), value] for item, value in sheet.lines])


def table_bytes(snapshot: Snapshot, name: str = "patients", mark: bool = True) -> bytes:
    """One of the workbook's sheets as CSV."""
    found = {sheet.name.lower(): sheet for sheet in sheets(snapshot)}
    if name.lower() not in found:
        raise MedcommError(f"There is no table {name}. Choose from: {', '.join(found)}.")
    sheet = stamped(found[name.lower()], snapshot)
    return csv_bytes(sheet.columns, sheet.lines, mark)


def stamped(sheet: Sheet, snapshot: Snapshot) -> Sheet:
    """With what a form has in its margins on every line, where a table has room for it."""
    stamps: dict[str, Value] = {
        "county": snapshot.profile.name,
        "identified_by": snapshot.profile.identifier,
        "proposals_waiting": snapshot.waiting,
        "marks": " | ".join(snapshot.marks),
        "record_hash": snapshot.hash,
    }
    if not sheet.lines:
        # A line of stamps alone would be counted as a patient.
        return Sheet(sheet.name, [*sheet.columns, *(f"{name}: {value}" for name, value in stamps.items())], [])
    return Sheet(sheet.name, [*sheet.columns, *stamps], [[*line, *stamps.values()] for line in sheet.lines])


def sheets(snapshot: Snapshot) -> list[Sheet]:
    document = export_document(snapshot)
    heard = [
        [place + 1, each["at"], each["text"], "yes" * each["unreadable"]]
        for place, each in enumerate(document["transmissions"])
    ]
    sheet, policy = snapshot.worksheet, snapshot.profile
    log = [[at.isoformat(timespec="seconds"), text] for at, text in activities(sheet)]
    return [
        _patients(document, snapshot.patient_keys),
        _beds(document, snapshot),
        _numbered("Counts", "count", list(dict.fromkeys((*COUNT_KEYS, *policy.categories))), document["counts"]),
        _incident(document, snapshot),
        Sheet("Transmissions", ["transmission", "time", "unconfirmed_machine_text", "unreadable"], heard),
        _hospitals(snapshot),
        _staging(snapshot),
        _numbered("Triage", "card", ["team", *policy.categories], document["triage_cards"]),
        Sheet("Activities", ["time", "activity"], log),
    ]


def _numbered(name: str, counter: str, keys: list[str], rows: list[Document]) -> Sheet:
    lines = [[place, *(_value(each, key) for key in keys)] for place, each in enumerate(rows, 1)]
    return Sheet(name, [counter, *keys], lines)


def _hospitals(snapshot: Snapshot) -> Sheet:
    totals = hospital_totals(snapshot.worksheet)
    keys = dict.fromkeys((*snapshot.profile.bed_categories, *(key for each in totals for key in each.categories)))
    places = ("at the scene", "on the way", "arrived")
    lines: list[list[Value]] = []
    for each in totals:
        counts = [*(each.categories[key] for key in keys), each.categories.total()]
        counts += [*(each.places[place] for place in places), each.walk_ins]
        lines.append([each.code, each.name, *counts, diversion_text(each.beds)])
    figures = [*(key or _NO_STATUS for key in keys), TOTAL, *(place.replace(" ", "_") for place in places), "walk_ins"]
    return Sheet("Hospitals", ["hospital", "hospital_name", *figures, "diversion"], lines)


def _staging(snapshot: Snapshot) -> Sheet:
    lines = [
        [stay.unit, stay.row.confirmed("agency") or "", stay.row.confirmed("care") or "", stay.time_in, stay.time_out]
        for stay in snapshot.stays
    ]
    return Sheet("Staging", STAGING_KEYS, lines)


def _value(fields: Document, key: str) -> Value:
    value: Value = fields[key]["value"] if key in fields else ""
    return value


def _patients(document: Document, keys: list[str]) -> Sheet:
    beside = {"tag": ("serial",), **ELEMENTS, "category": (*ELEMENTS["category"], "first_category")}
    columns = ["line", *(column for key in keys for column in (key, *beside.get(key, ())))]
    lines = []
    for place, patient in enumerate(document["patients"], 1):
        values: dict[str, Value] = {"line": place, "serial": patient.get("tag", {}).get("serial", "")}
        values["first_category"] = patient.get("category", {}).get("first", "")
        for key, field in patient.items():
            values |= {key: field["value"], **field.get("nemsis", {})}
        lines.append([values.get(column, "") for column in columns])
    return Sheet("Patients", columns, lines)


def _beds(document: Document, snapshot: Snapshot) -> Sheet:
    uses = {(each["poll"], each["hospital"]): each for each in document["beds_used"]}
    lines: list[dict[str, Value]] = [{"poll": 0, "hospital": hospital} for poll, hospital in uses if poll == 0]
    lines += [{key: field["value"] for key, field in entry.items()} for entry in document["beds"]]
    for line in lines:
        if use := uses.get((line["poll"], line.get("hospital"))):
            line |= {"time": use["at"] or "", "used": sum(use["used"].values())}
            line |= {f"{key}_used": use["used"].get(key, 0) for key in (*snapshot.profile.bed_categories, *use["used"])}
    usual = [column for key in snapshot.profile.bed_categories for column in (key, f"{key}_used")]
    rare = [column for key in (*snapshot.profile.category_keys, _NO_STATUS) for column in (key, f"{key}_used")]
    usual += [TOTAL] * (TOTAL in snapshot.profile.poll_keys)
    given = (column for column in (*rare, TOTAL) if any(column in line for line in lines))
    figures = dict.fromkeys((*usual, *given))
    columns = ["poll", "time", "hospital", *figures, "used", "diversion"]
    return Sheet("Beds", columns, [[line.get(column, "") for column in columns] for line in lines])


def _incident(document: Document, snapshot: Snapshot) -> Sheet:
    record = document["record"]
    facts: dict[str, Value] = {
        **{key: _value(document["incident"], key) for key in INCIDENT_KEYS},
        "county": document["county"],
        **{key: record[key] for key in ("began", "role", "agency")},
        "scribes": ", ".join(record["scribes"]),
        "closed": "yes" if record["closed"] else "no",
        "patients": len(document["patients"]),
        "proposals_waiting": snapshot.waiting,
        "marks": " | ".join(snapshot.marks),
        "record_hash": record["hash"],
        **{key: record[key] for key in ("entries", "exported", "program")},
    }
    return Sheet("Incident", ["item", "value"], list(facts.items()))
