"""Patients who reach a hospital by themselves."""

import pytest

from tests.parsing.talking import Talk

OPENING = ("County base, Harbor Med Com.", "Tag four seven two one, thirty year old male, delayed, wrist injury.")


def plain(row):
    return {key: row.get(key, "").rstrip("?") for key in ("age", "gender", "destination", "walk_in")}


@pytest.mark.parametrize(
    ("lines", "hospital"),
    [
        (["Simi has a walk-in from your scene, a forty-five year old female with a cut hand."], "SVH"),
        (["A forty-five year old female from the crash just walked in at Ojai with neck pain."], "OVCH"),
        (["we just had a walk in at our e r forty five year old female minor ankle pain"], "VCMC"),
        (["We have a walk-in from your incident. Female, 45, minor, glass in the arm."], "VCMC"),
        (["Forty-five year old female self-transported to Santa Paula, back pain."], "SPH"),
        (["Los Robles reports a 45 year old woman came in by private vehicle."], "LRHMC"),
        (["Simi has had a walk-in from your scene.", "Go ahead.", "Forty-five year old female, minor."], "SVH"),
    ],
)
def test_a_walk_in_is_a_new_patient_at_that_hospital(lines, hospital):
    first, second = Talk(*OPENING, *lines).rows()
    assert plain(first) == {"age": "30", "gender": "M", "destination": "", "walk_in": ""}
    assert plain(second) == {"age": "45", "gender": "F", "destination": hospital, "walk_in": "yes"}


def test_a_read_back_is_the_same_walk_in():
    report = "Simi has a walk-in from your scene, a 45 year old female."
    talk = Talk(*OPENING, report, "Copy, a walk-in at Simi, 45 year old female, minor.")
    assert talk.column("walk_in") == [None, "yes"]


def test_two_at_once():
    talk = Talk(*OPENING, "Simi has two walk-ins from your scene, a 45 year old female and a 12 year old male.")
    assert [plain(row)["walk_in"] + plain(row)["destination"] for row in talk.rows()] == ["", "yesSVH", "yesSVH"]


def test_a_tagged_patient_who_left_the_scene():
    [row] = Talk(*OPENING, "Tag four seven two one showed up at Ojai by private car.").rows()
    assert (row["walk_in"], row["destination"]) == ("yes", "OVCH")


@pytest.mark.parametrize(
    "line",
    [
        "Simi had a walk-in from a different wreck, a 40 year old male, not yours.",
        "Has Simi had any walk-ins?",
        "Simi has had no walk-ins.",
        "You may get walk-ins.",
        "Two minors walked in, tag 3081 with a cut chin and tag 3085 with a sore tailbone.",
        "Tag 3081, female, 20, walking wounded, to Simi.",
    ],
)
def test_what_is_no_walk_in(line):
    assert not any(Talk(*OPENING, line).column("walk_in"))


def test_with_no_hospital_it_may_be_at_the_scene():
    assert Talk(*OPENING, "I have a walk-in, tag 3081, female, 20, minor.").column("walk_in") == [None, "yes?"]


def test_a_hospital_that_has_had_a_walk_in_keeps_its_figures():
    talk = Talk(*OPENING, "Ojai has two minor. Simi had a walk-in, so they are down to one immediate.")
    assert talk.rows("beds")[-1]["hospital"] == "SVH"


def test_with_no_details_it_is_set_aside_in_view():
    talk = Talk(*OPENING, "Simi has had two walk-ins from your scene.")
    assert talk.column("destination") == [None]
    assert "a walk-in, with no details yet" in [each.reason for each in talk.parsed[-1].set_aside]
