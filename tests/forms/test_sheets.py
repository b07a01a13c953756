"""Staging, the triage count, the roster, free entries, walk-ins, and a county with categories and polls of its own."""

import json
import re

import pytest

from medcomm.forms.activities import activities
from medcomm.forms.closing import balances, open_items
from medcomm.forms.data import json_bytes, table_bytes, xlsx_bytes
from medcomm.forms.history import whole_history
from medcomm.forms.reconcile import compare, report
from medcomm.forms.rosters import read_roster
from medcomm.storage import read_incident
from tests.forms.printed import csv_rows, printed
from tests.forms.scenes import Scene

ISLAND = """
name: Island
triage: severity
columns: [tag, category, destination]
bed_polls: total
categories:
  p1: {label: Priority 1, letter: A, colour: red, like: immediate}
  p2: {label: Priority 2, letter: B, colour: orange}
  dead: {label: Dead, letter: X, colour: white, transported: no, like: deceased}
units: {MED: [medic]}
hospitals: {NORTH: {name: North General}, SOUTH: {name: South General}}
forms:
  ours: {title: OURS, tables: [{rows: beds, columns: [{text: "{hospital} sent {p2_used} of {total}"}]}]}
"""


def add(scene, kind, **values):
    return scene.type(scene.do("add", kind).id, **values)


def test_staging_on_its_form_in_the_log_and_as_the_agency_of_a_transport():
    scene = Scene()
    scene.confirm(kind="staging", unit="MED481", agency="Gold Coast", care="ALS")
    add(scene, "staging", unit="482", care="b", time_in="1415", time_out="1421")
    scene.hear(kind="staging", unit="MED999")
    scene.wait(10)
    scene.type(tag="0472", category="i", destination="VCMC", unit="481", departed="1429")
    snapshot = scene.snapshot()
    text = printed(snapshot, "staging")
    assert "Gold Coast MED481 ALS 14:20 14:29 tag 0472 MED482 BLS 14:15 14:21" in text and "999" not in text
    assert "0472 Gold Coast MED481" in printed(snapshot, "131-3")
    assert csv_rows(table_bytes(snapshot, "staging"))[0]["time_out"] == "14:29"
    assert [text for _, text in activities(scene.sheet) if "staging" in text] == [
        *("MED482 (BLS) arrived in staging.", "MED481 (Gold Coast, ALS) arrived in staging.", "MED482 left staging.")
    ]
    assert open_items(scene.sheet)[0].text == "Waiting for MED999 in staging: Unit"


def test_the_triage_count_adds_the_cards_and_not_the_reported_totals():
    scene = Scene()
    add(scene, "triage", team="Engine 40", immediate="2", minor="5")
    add(scene, "triage", team="41", immediate="1", delayed="4", deceased="1")
    scene.confirm(kind="count", immediate="3", total="13")
    text = printed(scene.snapshot(), "triage-count")
    assert "Engine 40 14:20 2 5 7 41 14:20 1 4 1 6 TOTAL 3 4 5 1 13" in text and "14:20 3 13" in text


def test_free_entries_take_their_place_by_time_across_midnight():
    scene = Scene(start="2025-06-14 23:50")
    scene.wait(20)
    add(scene, "activity", activity="Asked for a bus")
    add(scene, "activity", activity="=Law enforcement on scene", time="2355")
    assert "2025-06-14 23:55 =Law enforcement on scene 2025-06-15 00:10 Asked for a bus" in printed(
        scene.snapshot(), "ics-214"
    )


def test_the_roster_has_children_first_and_never_the_dead():
    scene = Scene()
    scene.type(tag="1001", age="40", name="Ines Vidal", destination="SPH", arrived="1450", injuries="burns")
    scene.type(tag="1002", category="m", disposition="refused")
    scene.type(tag="1003", age="17", gender="f", notes="red coat", destination="CHLA", unit="481", departed="1431")
    scene.type(tag="1004", age="8mo")
    scene.type(tag="1005", age="3wk", walk_in="y", destination="VCMC")
    scene.type(tag="1006", age="9", category="x", name="Zelda")
    text = printed(scene.snapshot(), "reunification")
    assert re.findall(r"\b100\d\b", text.split("LAST KNOWN")[1]) == ["1005", "1004", "1003", "1002", "1001"]
    assert "CHILD red coat 17 F 1003 Children's Hospital Los Angeles (out of county) left 14:31 in MED481" in text
    assert "1002 Not transported: refused Ines Vidal 40 1001 Santa Paula arrived 14:50" in text
    assert "Zelda" not in text and "burns" not in text


def test_a_walk_in_is_on_the_hospitals_list_but_was_never_at_the_scene(tmp_path):
    ends = [Scene(tmp_path / name) for name in ("scene.medcomm", "base.medcomm")]
    for end in ends:
        end.confirm(kind="count", minor="1")
        end.type(tag="1001", category="m", destination="SPH", departed="1430")
    base = ends[1]
    base.type(walk_in="y", age="61", category="m", destination="SPH", arrived="1425")
    assert open_items(base.sheet) == []
    assert balances(base.sheet)[0] == "1 bed used, 1 patient transported: these agree. 1 walk-in used no polled bed."
    assert " 61 " not in printed(base.snapshot(), "131-3", "minor-area", "attachment-a", "attachment-b")
    assert "Minor 61 walk-in 14:25" in printed(base.snapshot(), "hospital-lists")
    rosters = [read_roster(end.incident.log.path) for end in ends]
    result = compare(*rosters)
    assert result.same and "  no tag (line 2) in B: 61, minor, SPH" in list(report(*rosters, result))


def test_131_1_has_five_hospital_blocks_and_the_incident_number():
    scene = Scene()
    scene.type("incident", incident_name="Orchard", incident_number="26-17")
    scene.confirm(kind="beds", poll=1, hospital="VCMC", immediate="2", diversion="trauma, ct")
    text = printed(scene.snapshot(), "131-1")
    assert text.count("Hospital:") == 3 and text.count("IMMEDIATE") == 5 and "Orchard, no. 26-17" in text
    assert "VCMC AVAIL* USED" in text and "* On diversion: VCMC for trauma, CT." in text


def test_a_total_in_a_county_that_polls_by_category_is_not_counted_twice():
    scene = Scene()
    scene.confirm(kind="beds", poll=1, hospital="VCMC", total="6")
    scene.type(category="m", destination="VCMC")
    assert "MINOR 1 1 ANY CATEGORY 6 (1) (1) LRHMC" in printed(scene.snapshot(), "131-1")


@pytest.fixture
def island(tmp_path):
    (tmp_path / "island.yaml").write_text(ISLAND, "utf-8")
    scene = Scene(tmp_path / "island.medcomm", str(tmp_path / "island.yaml"))
    scene.confirm(kind="count", p1="1", p2="2")
    scene.confirm(kind="beds", poll=1, hospital="NORTH", total="5")
    for category in ("p1", "p2", ""):
        scene.type(category=category, destination="NORTH")
    return scene


def test_a_countys_own_categories_and_polls_on_the_forms(island):
    text = printed(island.snapshot(), "hospital-totals", "bed-poll", "triage-count", "ours", "after-action", "ics-214")
    assert "PRIORITY 1 PRIORITY 2 NO STATUS TOTAL" in text
    assert "North General (NORTH) 1 1 1 3 0 5 of any category 2 of any category" in text
    assert "ANY CATEGORY 5 3 3 SOUTH" in text and "NORTH sent 1 of 5" in text
    assert "Scene count: 1 priority 1, 2 priority 2." in text and "Bed poll 1: NORTH 5 of any category." in text
    assert "IMMEDIATE" not in text


def test_a_countys_own_categories_in_the_data(island):
    snapshot = island.snapshot()
    document = json.loads(json_bytes(snapshot))
    assert [each["category"].get("nemsis") for each in document["patients"][:2]] == [{"eScene.08": "2708001"}, None]
    assert (document["counts"][0]["p2"]["value"], document["beds"][0]["total"]["value"]) == (2, 5)
    assert csv_rows(table_bytes(snapshot, "counts"))[0]["p2"] == "2"
    assert csv_rows(table_bytes(snapshot, "hospitals"))[0]["total"] == "3"
    assert xlsx_bytes(snapshot).startswith(b"PK")
    with read_incident(island.incident.log.path) as record:
        assert "p2" in {key for _, key, _ in whole_history(record.worksheet)}
