"""Diversion, whole and partial, as it is heard."""

import pytest

from tests.parsing.talking import Talk

OPENING = "County base, Harbor Med Com."


def states(*lines):
    talk = Talk(OPENING, *lines)
    assert talk.rows() == talk.rows("loose") == []
    return {row["hospital"].rstrip("?"): row["diversion"] for row in talk.rows("beds") if "diversion" in row}


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("Simi is on CT diversion.", {"SVH": "ct"}),
        ("simi valley just went on c t divert", {"SVH": "ct"}),
        ("Los Robles is on trauma and CT diversion.", {"LRHMC": "trauma, ct"}),
        ("Los Robles is on diversion for trauma.", {"LRHMC": "trauma"}),
        ("Be advised, Santa Paula is on diversion due to ED saturation.", {"SPH": "saturation"}),
        ("Santa Paula is saturated.", {"SPH": "saturation"}),
        ("Los Robles is closed to trauma.", {"LRHMC": "trauma"}),
        ("Los Robles can't take any more trauma.", {"LRHMC": "trauma"}),
        ("Ojai's CT is down.", {"OVCH": "ct"}),
        ("The CT scanner at Simi Valley is down.", {"SVH": "ct"}),
        ("CT is down at Simi.", {"SVH": "ct"}),
        ("Simi and Ojai are both on saturation diversion.", {"SVH": "saturation", "OVCH": "saturation"}),
        ("simi is on ct diversion and ojai is on diversion", {"SVH": "ct", "OVCH": "yes"}),
        ("We're on CT diversion.", {"VCMC": "ct"}),
        ("Simi is on diversion for everything.", {"SVH": "yes"}),
        ("Simi is closed to all traffic.", {"SVH": "yes"}),
        ("Simi is on partial diversion.", {"SVH": "yes?"}),
        ("Simi is on diversion for peds.", {"SVH": "yes?"}),
        ("I called Ojai. They've gone on trauma diversion.", {"OVCH": "trauma?"}),
        ("Simi can take two reds and three yellows, but they're on CT diversion.", {"SVH": "ct"}),
    ],
)
def test_going_on(line, expected):
    assert states(line) == expected


@pytest.mark.parametrize(
    "line",
    [
        "Is Simi on CT diversion?",
        "is simi on ct diversion",
        "If Simi goes on trauma diversion I'll call you.",
        "Simi may go on saturation diversion.",
        "Simi was on CT diversion this morning.",
        "Simi is not on diversion.",
        "Simi is closed to immediates.",
        "Simi's CT is not down.",
        "The road to Ojai is closed.",
        "The pad at Los Robles is closed for repairs.",
        "Los Robles is a trauma center.",
    ],
)
def test_what_is_no_diversion(line):
    assert states(line) == {}


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("Simi is off CT diversion.", "trauma"),
        ("Simi's scanner is back up.", "trauma"),
        ("Simi is open to trauma again.", "ct"),
        ("Simi is off diversion.", "no"),
        ("Simi is also on stroke diversion.", "trauma, ct, stroke"),
        ("Copy, Simi is on stroke diversion.", "trauma, ct, stroke?"),
        ("Correction, Simi is on CT diversion only.", "ct"),
        ("Copy, Simi on trauma and CT diversion.", "trauma, ct"),
    ],
)
def test_a_change_starts_from_the_hospitals_state(line, expected):
    assert states("Simi is on trauma and CT diversion.", line) == {"SVH": expected}


def test_figures_and_destinations_in_the_same_breath_are_kept():
    talk = Talk(OPENING, "Tag 4721, male, 30, minor.", "Simi is on CT diversion, so send him to Ojai.")
    talk.say("Santa Paula, no reds, four greens, on trauma diversion.")
    assert talk.column("destination") == ["OVCH"]
    assert talk.rows("beds") == [
        {"hospital": "SVH", "diversion": "ct"},
        {"hospital": "SPH", "immediate": "0", "minor": "4", "diversion": "trauma"},
    ]
