"""Polls are snapshots: USED counts what was assigned against each, and the USED totals equal the patients sent."""

import json

from medcomm.forms.data import json_bytes, xlsx_bytes
from tests.forms.printed import printed, sheet_rows
from tests.forms.scenes import Scene


def send(scene, hospital, *categories):
    for category in categories:
        scene.confirm(category=category, destination=hospital, departed="15:00")


def three_polls():
    scene = Scene()
    scene.poll(1, VCMC=(3, 4, 5), LRHMC=(2, 2, 2))
    send(scene, "VCMC", "immediate", "immediate", "delayed")
    send(scene, "LRHMC", "minor")
    scene.wait(10)
    scene.poll(2, VCMC=(1, 3, 6), LRHMC=(0, 1, 4))
    send(scene, "VCMC", "immediate")
    send(scene, "LRHMC", "delayed", "minor", "minor")
    scene.wait(15)
    scene.poll(3, VCMC=(2, 2, 7))
    send(scene, "VCMC", "minor")
    send(scene, "LRHMC", "minor")  # not in the third poll, so this bed is still one of the second's
    return scene


def test_three_polls_on_the_forms():
    for form in ("131-1", "131-2"):
        text = printed(three_polls().snapshot(), form).replace(" AVAIL USED", "")
        assert "TIME 14:20 14:30 14:45" in text
        assert "VCMC IMMEDIATE 3 2 1 1 2 0 3 DELAYED 4 1 3 0 2 0 1 MINOR 5 0 6 0 7 1 1" in text
        assert "LRHMC IMMEDIATE 2 0 0 0 0 DELAYED 2 0 1 1 1 MINOR 2 1 4 3 4" in text
        assert "TOTAL 4 5 1 10" in text
        assert "10 beds used, 10 patients transported: these agree" in text


def test_three_polls_in_the_workbook_and_json():
    snapshot = three_polls().snapshot()
    lines = sheet_rows(xlsx_bytes(snapshot), "Beds")
    assert [(each["poll"], each["hospital"], each["minor"], each["minor_used"], each["used"]) for each in lines] == [
        (1, "VCMC", 5, 0, 3),
        (1, "LRHMC", 2, 1, 1),
        (2, "VCMC", 6, 0, 1),
        (2, "LRHMC", 4, 3, 4),
        (3, "VCMC", 7, 1, 1),
    ]
    document = json.loads(json_bytes(snapshot))
    assert [each["minor"]["value"] for each in document["beds"]] == [5, 2, 6, 4, 7]
    assert [sum(each["used"].values()) for each in document["beds_used"]] == [3, 1, 1, 4, 1]


def test_more_polls_than_columns_continue_in_a_second_grid():
    scene = three_polls()
    scene.wait(5)
    scene.poll(4, VCMC=(9, 9, 9))
    send(scene, "VCMC", "delayed")
    text = printed(scene.snapshot(), "131-1").replace(" AVAIL USED", "")
    assert "TOTAL 4 5 1 " in text
    assert "TIME 14:50 TOTAL BEDS USED VCMC IMMEDIATE 9 0 3 DELAYED 9 1 2 MINOR 9 0 1" in text
    assert "TOTAL 1 11" in text


def test_patients_sent_unpolled_or_untriaged_are_still_in_the_sum():
    scene = Scene()
    send(scene, "SPH", "minor")
    scene.poll(1, VCMC=(1, 1, 1))
    scene.confirm(tag="4721", destination="VCMC")
    text = printed(scene.snapshot(), "131-1")
    assert "TIME not polled 14:20" in text and "NO STATUS 1 1" in text and "TOTAL 1 1 2" in text
    assert "2 beds used, 1 patient transported and 1 assigned with no departure recorded: these agree" in text
    assert sum(each["used"] for each in sheet_rows(xlsx_bytes(scene.snapshot()), "Beds")) == 2
