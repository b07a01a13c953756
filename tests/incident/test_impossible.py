"""Incident files that medcomm would never write, most of them first made by tests/fuzz/incidents.py."""

import json
import sqlite3
from contextlib import closing

import pytest

from medcomm import MedcommError
from medcomm.forms.past import summarise
from medcomm.forms.verify import verify_file
from medcomm.incident.log import Log
from medcomm.profiles.loading import profile_text
from medcomm.storage import open_incident, read_incident
from tests.incident.forging import forged

AT = "2025-06-14T14:20:00-07:00"
RECEIVED = {"transmission": 1, "key": "k", "source": "radio", "start": 0, "end": 1, "at": AT, "text": ""}


def row(kind, at=AT, /, **body):
    return at, "Ana", kind, json.dumps(body)


def saved(folder, *rows):
    path = folder / "odd.medcomm"
    opening = [row("Opened", profile=profile_text("ventura")), row("RowOpened", row="p1", kind="patient")]
    path.write_bytes(forged([*opening, *rows]))
    return path


@pytest.mark.parametrize(
    ("entry", "problem"),
    [
        (row("Heard", transmission=1, text=""), "names a transmission that was never received"),
        (row("Dismissed", transmission=1), "names a transmission that was never received"),
        (row("Proposed", row="p3", key="age", value="3", transmission=1), "names a row that was never opened"),
        (row("Removed", row="p0"), "names a row that was never opened"),
        (row("Merged", row="p1", into="p3"), "names a row that was never opened"),
        (row("Undone", entry=2), "undoes what was never done"),
        (row("Edited", row="incident", key="in8ident_name", value="x"), "has a field that this version"),
        (row("Edited", row="p1", key="minor", value="2x"), "has a count that is not a number"),
        (row("Edited", row="p1", key="age", value="²"), "has an impossible age"),
        (row("Edited", row="p1", key="age", value="9" * 5000), "has an impossible age"),
        (row("HospitalAdded", code="NEW", name=""), "has an impossible name"),
        (row("Closed", "2025-06-14T14:20:00"), "has an impossible time"),
        (row("Closed", "0001-01-01T00:00:00+23:59"), "has an impossible time"),
        (row("Received", **RECEIVED | {"start": float("nan")}), "has an impossible time"),
    ],
)
def test_an_entry_that_cannot_follow_the_others_is_named_and_those_are_salvaged(tmp_path, entry, problem):
    path = saved(tmp_path, entry)
    with pytest.raises(MedcommError, match=f"entry 3 {problem}"):
        open_incident(path)
    assert f"entry 3 {problem}" in verify_file(path).lines[0]
    with read_incident(path, salvage=True) as record:
        assert len(record.worksheet.entries) == 2


def test_a_log_that_does_not_begin_by_opening_is_listed_as_damaged(tmp_path):
    (path := tmp_path / "odd.medcomm").write_bytes(forged([row("Closed")]))
    assert "entry 1 does not open an incident" in summarise(path).problem


def test_a_view_in_the_place_of_a_table_is_not_run(tmp_path):
    with closing(sqlite3.connect(path := saved(tmp_path))) as database:
        database.executescript("ALTER TABLE head RENAME TO old; CREATE VIEW Head AS SELECT * FROM old")
    with pytest.raises(MedcommError, match="damaged"):
        read_incident(path)


@pytest.mark.parametrize("key", [0, 1, 127])
def test_verify_ends_on_a_page_whose_keys_are_out_of_order(tmp_path, key):
    path = saved(tmp_path, row("Closed"), row("Reopened"))
    data = bytearray(path.read_bytes())
    # A cell begins with its length and its key. Its record's header, of 9 bytes here, follows.
    place = data.index(f"{AT}AnaReopened".encode()) - 10
    assert data[place] == 4
    data[place] = key
    path.write_bytes(data)
    verdict = verify_file(path, "0" * 12)
    assert not verdict.sound and "entry 4 is missing" in verdict.lines[0]


def test_a_hash_is_sought_only_among_the_entries_as_they_were_checked(tmp_path):
    path = saved(tmp_path, row("Closed"))
    with closing(Log.for_reading(path)) as log:
        log.read()
        path.write_bytes(b"")
        assert log.find_hash(log.hash[:12]) == 3
