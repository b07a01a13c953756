"""Staging, walk-ins, partial diversion, beds for any category, count cards, and what has been passed on."""

from datetime import UTC, datetime

import pytest

from medcomm import MedcommError
from medcomm.incident.beds import bed_lines, latest_beds
from medcomm.incident.size import counted_level, triage_total
from medcomm.incident.staging import stays
from medcomm.incident.typed import read_typed
from medcomm.storage import open_incident
from tests.incident.building import hear, write


@pytest.fixture
def incident():
    with open_incident(None, clock=lambda: datetime(2025, 6, 14, 14, 0, tzinfo=UTC)) as opened:
        yield opened


def staged(incident):
    return [(stay.unit, stay.time_in, stay.time_out, stay.available) for stay in stays(incident.worksheet)]


def test_a_unit_that_leaves_with_a_patient_leaves_staging(incident):
    write(incident, kind="staging", unit="481", care="a")
    write(incident, kind="staging", unit="482", time_in="1358")
    patient = hear(incident, tag="4721", unit="MED481")
    assert staged(incident) == [("MED481", "14:00", "", True), ("MED482", "13:58", "", True)]
    incident.confirm(patient.id, "unit", "MED481")
    assert staged(incident)[0] == ("MED481", "14:00", "", False)
    write(incident, patient, departed="1412")
    assert staged(incident) == [("MED481", "14:00", "14:12", False), ("MED482", "13:58", "", True)]
    incident.undo()
    incident.undo()
    assert staged(incident)[0] == ("MED481", "14:00", "", True)


def test_a_unit_that_comes_back_is_free_again_even_if_its_first_departure_is_typed_late(incident):
    write(incident, kind="staging", unit="481", time_in="2350")
    first = write(incident, unit="481")
    write(incident, kind="staging", unit="481", time_in="0030")
    write(incident, first, departed="0002")
    assert staged(incident) == [("MED481", "23:50", "00:02", False), ("MED481", "00:30", "", True)]
    write(incident, unit="481", departed="0041")
    assert staged(incident)[1] == ("MED481", "00:30", "00:41", False)


def test_a_stay_logged_after_a_departure_ends_with_it_only_if_it_is_given_an_earlier_time(incident):
    write(incident, unit="481", departed="1400")
    row = write(incident, kind="staging", unit="481")
    assert staged(incident) == [("MED481", "14:00", "", True)]
    write(incident, row, time_in="1350")
    assert staged(incident) == [("MED481", "13:50", "14:00", False)]
    write(incident, row, time_out="1355")
    assert staged(incident) == [("MED481", "13:50", "13:55", False)]


def test_a_walk_in_uses_no_polled_bed(incident):
    write(incident, kind="beds", poll=1, hospital="SVH", minor=2)
    write(incident, category="minor", destination="SVH")
    write(incident, category="minor", destination="SVH", walk_in="y")
    assert latest_beds(incident.worksheet)["SVH"].remaining("minor") == 1


def test_beds_for_any_category_are_used_by_everyone_until_they_are_given_again(incident):
    write(incident, kind="beds", poll=1, hospital="SVH", total=5)
    write(incident, category="minor", destination="SVH")
    write(incident, kind="beds", poll=2, hospital="SVH", diversion="ct")
    write(incident, destination="SVH")
    assert latest_beds(incident.worksheet)["SVH"].remaining("total") == 3
    write(incident, kind="beds", poll=3, hospital="SVH", total=4)
    write(incident, category="delayed", destination="SVH")
    assert latest_beds(incident.worksheet)["SVH"].remaining("total") == 3
    assert [line.used_of("total") for line in bed_lines(incident.worksheet)] == [1, 1, 1]


def test_partial_diversion_stands_until_it_is_lifted(incident):
    for poll, fields in enumerate([{"diversion": "CT and trauma"}, {"minor": 2}, {"diversion": "y"}, {"minor": 1}], 1):
        write(incident, kind="beds", poll=poll, hospital="VCMC", **fields)
    write(incident, kind="beds", poll=5, hospital="VCMC", diversion="n")
    both = ("trauma", "ct")
    assert [(line.diversion, line.partial) for line in bed_lines(incident.worksheet)] == [
        *[(False, both), (False, both), (True, both), (False, both), (False, ())]
    ]


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("Y", "yes"),
        ("n", "no"),
        ("off", "no"),
        ("divert", "yes"),
        ("C.T.", "ct"),
        ("on CT diversion", "ct"),
        ("ED sat, Trauma", "trauma, saturation"),
    ],
)
def test_typed_diversion(incident, typed, value):
    assert read_typed("diversion", typed, incident.worksheet.policy)[0] == value


@pytest.mark.parametrize("typed", ["no ct", "full trauma", "s", "burns", "?", "and"])
def test_an_unclear_diversion_is_refused(incident, typed):
    with pytest.raises(MedcommError):
        read_typed("diversion", typed, incident.worksheet.policy)


def test_count_cards_are_added_up(incident):
    write(incident, kind="triage", team="Engine 40", immediate=3, minor=7)
    write(incident, kind="triage", team="Engine 41", immediate=1, delayed=4)
    assert triage_total(incident.worksheet) == {"immediate": 4, "delayed": 4, "minor": 7}
    assert counted_level(incident.worksheet) == "2"


def test_what_was_passed_on_can_be_undone(incident):
    sheet, row = incident.worksheet, write(incident, tag="4721")
    incident.tick(row.id, {"tag": "4721"})
    incident.mark_status_sent("one patient", {"patients": "1"})
    incident.tick(row.id, {})
    assert (sheet.ticked, len(sheet.statuses_sent)) == ({}, 1)
    incident.undo()
    incident.undo()
    assert (sheet.ticked, sheet.statuses_sent) == ({row.id: {"tag": "4721"}}, [])
