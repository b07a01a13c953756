"""Ambulances coming to staging and leaving it."""

import pytest

from tests.parsing.talking import Talk

OPENING = ("County base, Harbor Med Com.", "Tag four seven two one, thirty year old male, delayed, wrist injury.")
MED = {"unit": "MED482"}
ALS = MED | {"care": "ALS"}


def staged(*lines):
    talk = Talk(*OPENING, *lines)
    assert (talk.column("unit"), talk.column("departed"), talk.rows("loose")) == ([None], [None], [])
    return talk.rows("staging")


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("Medic 482 is in staging.", [MED]),
        ("medic four eighty two just pulled into staging a l s", [ALS]),
        ("Medic 482, ALS, arrived at staging at 14:32.", [ALS | {"time_in": "14:32"}]),
        ("Medic 482 is in staging as of fourteen thirty-two.", [MED | {"time_in": "14:32"}]),
        ("Gold Coast 691, BLS, is staged.", [{"unit": "GOLDCOAST691", "agency": "Gold Coast", "care": "BLS"}]),
        ("AMR ALS unit 447 is in staging.", [{"unit": "AMR447", "agency": "AMR", "care": "ALS"}]),
        ("Medic 482 from Oxnard Fire is in staging.", [MED | {"agency": "Oxnard Fire"}]),
        ("Med Com, Staging. Medic 482 and Medic 490 are here, both ALS.", [ALS, ALS | {"unit": "MED490"}]),
        ("In staging I have Medic 482, ALS, and Medic 490, BLS.", [ALS, {"unit": "MED490", "care": "BLS"}]),
        ("Medic 482 and 490 are in staging.", [MED, {"unit": "MED490"}]),
        ("Staging, Medic 482, on scene, ALS.", [ALS]),
        ("This is Medic 482. We're in staging.", [MED]),
        ("Medic 482 is in staging and Medic 490 is ten minutes out.", [MED]),
        ("Medic 482 is in staging, and I need another BLS unit.", [MED]),
    ],
)
def test_arriving(line, expected):
    assert staged(line) == expected


@pytest.mark.parametrize(
    "line",
    [
        "Is Medic 482 in staging?",
        "is medic 482 in staging",
        "Medic 482 is not in staging.",
        "Medic 482 is en route to staging.",
        "Medic 482, report to staging.",
        "Medic 482 will be in staging shortly.",
        "Tell me when Medic 482 is in staging.",
        "I don't have Medic 482 in staging.",
        "No sign of Medic 482 in staging.",
        "do you have medic 482 in staging",
        "Medic 482 was in staging earlier.",
        "Medic 482 is due in staging at 14:30.",
        "Medic 482 is almost at staging.",
        "Medic 482 can't get into staging.",
        "Get Medic 482 into staging.",
        "Engine 27 is in staging.",
        "I have five ambulances staged.",
        "Staging is at 1800 Poli Street.",
    ],
)
def test_what_is_no_arrival(line):
    assert Talk(*OPENING, line).rows("staging") == []


def test_staging_down_the_street_from_an_everyday_call_is_none():
    assert Talk("Medic 22 staged at Fifth and Main.").rows("staging") == []


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["Copy, Medic 482 in staging."], MED),
        (["Medic 482 is ALS."], ALS),
        (["ALS or BLS?", "ALS."], MED | {"care": "ALS?"}),
        (["Medic 482 is BLS.", "Correction, 482 is ALS."], ALS),
        (["Medic 482 left staging at 14:50."], MED | {"time_out": "14:50"}),
    ],
)
def test_later_talk_amends_the_stay(lines, expected):
    assert staged("Medic 482 is in staging.", *lines) == [expected]


def test_a_unit_that_is_released_leaves_when_that_is_heard_and_may_come_back():
    talk = Talk(*OPENING, "Medic 482 is in staging.", "Medic 482 is released.", "Medic 482 is back in staging.")
    assert talk.rows("staging") == [MED | {"time_out": f"{talk.worksheet.radio[4].received.at:%H:%M}"}, MED]


def test_a_staged_unit_keeps_its_company_when_it_takes_a_patient():
    talk = Talk(*OPENING, "Gold Coast 691 is in staging.", "Four seven two one is going to Ojai on Medic 691.")
    assert talk.column("unit") == ["GOLDCOAST691"]
