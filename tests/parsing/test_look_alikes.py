"""Hails, refusals and corrections that have the shape of a value."""

import pytest

from tests.parsing.talking import Talk

OPENING = "County base, Harbor Med Com."
PATIENT = "Tag 4721, male, 30, immediate."


@pytest.mark.parametrize(
    ("profile", "hail"),
    [
        ("contra-costa", "Pinole Medical to John Muir base"),
        ("contra-costa", "Pinole Transport to John Muir."),
        ("ventura", "Point Mugu Med Com to VCMC base"),
        ("ventura", "Point Mugu Medical to Los Robles."),
        ("ventura", "Medic 431 to Los Robles base."),
    ],
)
def test_a_hail_sends_nobody_anywhere(profile, hail):
    talk = Talk(hail, profile=profile)
    assert talk.rows() + talk.rows("loose") == []


def test_transport_as_a_verb_still_gives_a_destination():
    assert Talk(PATIENT, "Transport to Los Robles.").column("destination") == ["LRHMC"]


@pytest.mark.parametrize(
    ("line", "beds"),
    [
        ("Santa Paula just had two walk-ins from the crash, both minor.", []),
        ("Simi has three walk-ins, two minor and one delayed.", []),
        ("simi got two green walk ins", []),
        ("Northridge cannot take two immediates.", []),
        ("Simi has two walk-ins and can still take three minors.", [{"hospital": "SVH", "minor": "3"}]),
        ("Santa Paula can take four.", [{"hospital": "SPH", "total": "4?"}]),
        ("Simi has received two reds, one yellow.", []),
        ("Simi already has two reds from us.", [{"hospital": "SVH", "immediate": "2?"}]),
        ("Neither Simi nor Ojai is on trauma diversion.", []),
        ("we just got a walk in simi has one immediate", [{"hospital": "SVH", "immediate": "1"}]),
        ("Nobody said Simi is on trauma diversion.", []),
        ("Simi is on trauma diversion, correction, Ojai is.", [{"hospital": "SVH", "diversion": "trauma?"}]),
    ],
)
def test_only_a_plain_offer_or_status_is_sure(line, beds):
    assert Talk(OPENING, line).rows("beds") == beds


@pytest.mark.parametrize(
    ("line", "number"),
    [
        ("is the incident number 4471", "4471?"),
        ("Incident number 4471, correction, 4417.", "4471?"),
        ("The incident number is 4471 or 4417.", "4471?"),
        ("Disregard incident number 4471.", None),
        ("Here is the incident number, 4471.", "4471"),
    ],
)
def test_an_incident_number_is_sure_only_if_plainly_stated(line, number):
    assert Talk(OPENING, line).rows("incident")[0].get("incident_number") == number


def test_a_staged_unit_that_is_corrected_is_doubtful():
    assert Talk(OPENING, "Medic 482 is in staging, correction, Medic 428.").rows("staging")[0] == {"unit": "MED482?"}


def test_a_leaving_that_is_corrected_is_doubtful():
    talk = Talk(OPENING, "Medic 482 is in staging.", "Medic 482 left staging, correction, Medic 428 left.")
    assert talk.rows("staging")[0]["time_out"].endswith("?")
