"""The status summary, and the list of patients to key into another system."""

import pytest

from medcomm.forms.activities import activities
from medcomm.forms.closing import open_items
from medcomm.forms.keying import to_key
from medcomm.forms.packet import packet_names
from medcomm.forms.status import status_summary, status_text
from tests.forms.printed import printed
from tests.forms.scenes import Scene


@pytest.fixture
def scene():
    scene = Scene(role="base")
    scene.type(
        "incident", incident_name="Orchard", incident_number="26-0048213", type="bus crash", location="Route 126"
    )
    scene.confirm(kind="count", immediate="2", minor="3")
    return scene


def text(scene):
    return status_text(status_summary(scene.sheet), scene.now, len(scene.sheet.waiting()), [])


def send(scene):
    scene.do("mark_status_sent", text(scene), status_summary(scene.sheet).facts)
    scene.wait(5)


def tick(scene):
    item = to_key(scene.sheet)[0]
    scene.do("tick", item.row.id, item.values)


def test_the_whole_summary_has_confirmed_values_only_and_names_nobody(scene):
    scene.type(tag="1003", age="8", gender="f", category="m", name="Marisol", injuries="cut")
    scene.type(tag="1001", category="i", destination="VCMC", departed="1422")
    scene.hear(scene.type(tag="1002", category="i", destination="VCMC", unit="482"), departed="14:23")
    scene.type(tag="1004", category="x")
    scene.type(walk_in="y", category="m", destination="SPH")
    scene.confirm(kind="beds", poll=1, hospital="LRHMC", diversion="ct")
    assert text(scene).splitlines() == [
        "MCI STATUS SUMMARY 1, as of 2025-06-14 14:20",
        "Incident: Orchard, incident no. 26-0048213",
        "Type: bus crash",
        "Size: Level I, by the count",
        "Location: Route 126",
        "Estimated casualties: 5 (2 immediate, 3 minor), counted at 14:20",
        "Patients logged: 5 (2 immediate, 2 minor, 1 deceased), including 1 walk-in",
        "",
        "By hospital",
        "  Ventura County Medical Center (VCMC): 2 (2 immediate); 1 on the way, 1 at the scene",
        "  Los Robles (LRHMC): on diversion for CT",
        "  Santa Paula (SPH): 1 (1 minor); 1 arrived; 1 walked in",
        "",
        "Still at the scene: 2 logged, and 1 more counted",
        "  tag 1002, Immediate, for VCMC in MED482",
        "  tag 1003, 8 F, Minor, no destination",
        "",
        "Not for transport: 1 (1 deceased)",
        "",
        "Confirmed values only. 1 field heard but not yet confirmed is left out.",
    ]


def test_what_has_changed_is_counted_from_the_last_one_sent(scene):
    first = scene.type(tag="1001", category="d", destination="SPH")
    twice = scene.type(tag="1009", category="m")
    beds = scene.confirm(kind="beds", poll=1, hospital="LRHMC", diversion="yes")
    send(scene)
    scene.type(first, tag="1010", category="i", destination="VCMC", departed="1426", injuries="not in a summary")
    scene.do("remove", twice)
    scene.type(tag="1002", age="40")
    scene.type(beds, diversion="n")
    scene.type("incident", level="2")
    status = status_summary(scene.sheet)
    assert (status.number, status.sent, status.changes_heading) == (2, None, "Changed since summary 1 (14:20)")
    assert status.changes == [
        "Size: Level II (was Level I, by the count)",
        "Tag 1010 (was tag 1001): Immediate (was Delayed), to VCMC (was to SPH), left 14:26",
        "New: tag 1002, 40",
        "LRHMC is off diversion",
        "Withdrawn, as a duplicate or a mistake: tag 1009, Minor",
    ]
    send(scene)
    scene.type(first, arrived="1440")
    assert status_summary(scene.sheet).changes == ["Tag 1010: arrived 14:40"]


def test_a_summary_sent_again_unchanged_keeps_its_number_and_its_changes(scene):
    send(scene)
    scene.type(tag="1001")
    send(scene)
    send(scene)
    status = status_summary(scene.sheet)
    assert (status.number, f"{status.sent:%H:%M}", status.changes) == (2, "14:30", ["New: tag 1001"])
    assert [text for _, text in activities(scene.sheet) if "summary" in text] == [
        *("Status summary 1 sent.", "Status summary 2 sent.", "Status summary 2 sent again.")
    ]


def test_a_falling_count_does_not_hide_the_highest(scene):
    scene.wait(10)
    scene.confirm(kind="count", minor="2")
    scene.hear(kind="count", total="40")
    assert status_summary(scene.sheet).facts["estimate"] == "2 (2 minor), counted at 14:30; 5 at 14:20"


def test_the_end_notice_is_asked_for_until_it_has_been_sent(scene):
    def asked():
        return [item.text for item in open_items(scene.sheet) if item.kind == "status"]

    row = scene.type(tag="1001", category="m", destination="SPH")
    assert asked() == []
    send(scene)
    scene.type("incident", scene_ended="1424")
    assert asked() == ["The hospitals have not been told that the scene has ended"]
    page = printed(scene.snapshot(), "status-summary")
    for words in (
        "THE SCENE HAS ENDED at 14:24. Patients may still be",
        "No departure recorded: 1",
        "Scene ended: 14:24",
    ):
        assert words in text(scene) and words in page
    assert "Santa Paula (SPH) 0 0 1 1 1 0 0 0" in page
    send(scene)
    assert asked() == []
    scene.type(row, arrived="1450")
    assert asked() == ["1 change since the last status summary"]


def test_the_summary_is_in_the_scenes_packet_only_once_the_scene_has_sent_one(scene):
    assert "status-summary" in packet_names(scene.snapshot())
    field = Scene()
    assert "status-summary" not in packet_names(field.snapshot())
    send(field)
    assert "status-summary" in packet_names(field.snapshot())


def test_a_patient_who_changes_after_being_keyed_in_comes_back_first(scene):
    def needs():
        return [(item.row.id, item.need, item.changed) for item in to_key(scene.sheet)]

    first, second = scene.type(tag="1001", category="d", unit="481"), scene.type(tag="1002")
    scene.hear(tag="1003")
    tick(scene)
    scene.hear(scene.type(first, notified="1425"), destination="VCMC")
    assert needs() == [(second, "new", []), (first, "done", [])]
    assert [item.text for item in open_items(scene.sheet)][-1] == "1 patient still to key into the other system"
    scene.type(first, category="i", unit="")
    assert needs() == [(first, "changed", ["category", "unit"]), (second, "new", [])]
    tick(scene)
    tick(scene)
    scene.do("remove", second)
    assert [need[:2] for need in needs()] == [(second, "withdrawn"), (first, "done")]
    tick(scene)
    assert needs() == [(first, "done", [])]


def test_what_was_passed_on_is_deidentified_too(scene):
    scene.type("incident", location="Quintero ranch")
    scene.type(tag="1001", name="Marisol Quintero")
    scene.type(scene.do("add", "activity").id, activity="Spoke to Zelda's mother")
    tick(scene)
    send(scene)
    scene.type("incident", location="Route 126")
    snapshot = scene.snapshot(deidentify=True)
    everything = repr(snapshot.worksheet.entries[1:]) + printed(snapshot, "status-summary", "reunification", "ics-214")
    assert [word for word in ("Quintero", "Marisol", "Zelda") if word in everything] == []
    assert "Location: Route 126 (was [withheld] ranch)" in everything
