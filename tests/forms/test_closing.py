from medcomm.forms.closing import balances, open_items, read_back
from medcomm.incident import events as ev
from tests.forms.scenes import Scene, crowd


def found(scene):
    return [(item.kind, item.row, item.key) for item in open_items(scene.sheet)]


def test_nothing_is_open_when_everyone_is_accounted_for():
    scene, _ = crowd(4)
    scene.type(tag="1001", category="deceased")
    scene.type(tag="1002", category="minor", disposition="refused")
    scene.type(category="uninjured")
    scene.confirm(kind="count", total="6")
    assert found(scene) == []
    assert balances(scene.sheet)[0] == "4 beds used, 4 patients transported: these agree."


def test_each_open_thing_says_where_to_go():
    scene = Scene()
    unsent = scene.confirm(tag="1001", category="immediate")
    scene.hear(unsent, destination="VCMC")
    waiting = scene.confirm(tag="1001", category="minor", destination="SPH")
    loose = scene.hear(kind="loose", unit="MED4")
    scene.confirm(kind="count", immediate="1", minor="2")
    scene.do("hear", ev.Heard(1, "", unreadable=True), [])
    assert found(scene) == [
        ("waiting", unsent, "destination"),
        ("unattached", loose, "unit"),
        ("unreadable", None, None),
        ("duplicate", waiting, "tag"),
        ("no destination", unsent, "destination"),
        ("no departure", waiting, "departed"),
        ("count", None, None),
    ]
    assert "counted 3 (1 immediate, 2 minor); 2 logged (1 immediate, 1 minor)" in balances(scene.sheet)[1]


def test_two_gaps_do_not_cancel_out():
    scene = Scene()
    scene.type(tag="1001", destination="VCMC")
    scene.type(tag="1002", departed="14:30")
    assert "(1 with no destination): these do not agree" in balances(scene.sheet)[0]
    assert ("beds", None, None) in found(scene)


def test_an_arrival_shows_that_a_patient_left():
    scene = Scene(role="base")
    scene.type(tag="1001", destination="VCMC", arrived="14:50")
    assert found(scene) == []


def test_the_read_back_is_by_hospital_with_the_most_urgent_first():
    scene = Scene()
    scene.type(tag="1001", category="m", destination="SPH")
    scene.hear(scene.type(tag="1002", category="d"), destination="SPH")
    scene.type(tag="1003", category="m", destination="VCMC")
    scene.type(tag="0472", age="34", gender="m", category="i", destination="VCMC", unit="481", departed="1428")
    scene.hear(tag="9999", destination="VCMC")
    assert [(each.code, each.summary, each.lines) for each in read_back(scene.sheet)] == [
        (
            "VCMC",
            "2 patients: 1 immediate, 1 minor",
            ["tag 0472, 34 M, Immediate, MED481, left 14:28", "tag 1003, Minor"],
        ),
        ("SPH", "1 patient: 1 minor", ["tag 1001, Minor"]),
        ("", "1 patient: 1 delayed", ["tag 1002, Delayed"]),
    ]


def test_waiting_beds_are_told_apart_by_their_hospitals():
    scene = Scene()
    scene.hear(kind="beds", poll=1, hospital="VCMC", immediate="2")
    scene.hear(kind="beds", poll=1, hospital="CMH", immediate="0")
    assert [item.text for item in open_items(scene.sheet)] == [
        "Waiting for VCMC in bed poll 1: Hospital, Immediate",
        "Waiting for CMH in bed poll 1: Hospital, Immediate",
    ]


def test_half_a_count_is_not_compared_with_the_patients():
    scene = Scene()
    scene.hear(scene.confirm(kind="count", immediate="1"), minor="2")
    assert [item.kind for item in open_items(scene.sheet)] == ["waiting"]
