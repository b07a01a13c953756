"""Meaning that spans a clause, for each kind of field, with and without punctuation."""

import re

import pytest

from tests.parsing.talking import Talk

REPORT = "Tag six two eight four, forty-one year old female, delayed, left femur fracture."


@pytest.fixture(params=["as written", "without punctuation"])
def talk(request):
    plain = (lambda line: line) if request.param == "as written" else lambda line: re.sub(r"[.,?]", "", line.lower())
    return lambda *lines, **options: Talk(*map(plain, lines), **options)


@pytest.mark.parametrize(
    ("line", "key"),
    [
        ("Do not send her to Los Robles.", "destination"),
        ("Can Los Robles take her?", "destination"),
        ("If she gets worse, take her to Los Robles.", "destination"),
        ("Be advised, Los Robles has their scanner down.", "destination"),
        ("She is not on Medic twelve.", "unit"),
        ("Extrication will take another twenty minutes.", "eta"),
    ],
)
def test_what_is_denied_asked_or_supposed_is_no_value(talk, line, key):
    assert talk(REPORT, line).column(key) == [None]


def test_the_past_gives_way_to_the_present(talk):
    assert talk("Tag 6284, male, 50. He was a green earlier, but now he's a red.").column("category") == ["immediate"]


def test_a_relative_is_no_patient(talk):
    heard = talk(REPORT, "Her husband is here, he's forty-four, he wasn't in the car.")
    assert heard.column("age") == ["41"]


def test_a_group_with_an_exception(talk):
    heard = talk("Tags 7011, 7025 and 7038 are all minor, except 7025, who is delayed.")
    assert [each.rstrip("?") for each in heard.column("category")] == ["minor", "delayed", "minor"]


def test_a_cancelled_destination_is_not_left_sure(talk):
    heard = talk(REPORT, "Send her to Simi Valley.", "Cancel Simi Valley, they can't take her.")
    assert heard.column("destination") == [None]
    heard = talk(
        REPORT, "Send her to Simi Valley.", "Hold on, they just called back and can't take her, so cancel that."
    )
    assert heard.column("destination") in ([None], ["SVH?"])


def test_cancelling_a_confirmed_destination_raises_a_change():
    cell = (
        Talk(REPORT, "Send her to Simi Valley.").confirm_all().say("Cancel Simi Valley for her.").cell(1, "destination")
    )
    assert (cell.confirmed, cell.needs_choice, cell.readings) == ("SVH", True, ("", "SVH"))


@pytest.mark.parametrize("words", ["He's the suspect and he's in custody.", "Engine 27 brought him out."])
def test_a_report_with_words_of_police_or_fire_is_still_a_report(talk, words):
    heard = talk(REPORT, f"Next is tag 3190, twenty-nine year old male, immediate. {words}", "Send him to County.")
    assert (heard.column("tag"), heard.column("destination")) == (["6284", "3190"], [None, "VCMC"])


def test_dispatch_traffic_between_reports_adds_nobody():
    heard = Talk(
        REPORT,
        "Medic 7, respond to 3180 Willow Court for a fall. Patient is an 81 year old female, conscious and breathing.",
        "2214, can you check on a vehicle at 9-2-0 Mill Road, time 1406.",
    )
    assert heard.column("tag") == ["6284"]


def test_a_denied_finding_is_no_injury(talk):
    [injuries] = talk("Tag 6284, male, 50, delayed, broken wrist, he denies neck pain.").column("injuries")
    assert injuries == "broken wrist"


def test_a_correction_corrects_an_injury():
    assert Talk(REPORT, "Correction on 6284, it's the right femur.").column("injuries") == ["right femur"]


@pytest.mark.parametrize("profile", ["ventura", "el-dorado"])
def test_vitals_are_kept_in_every_county(talk, profile):
    heard = talk(
        "Tag 6284, delayed, chest pain, pressure ninety over palp, pulse one twenty, temp 99.4.", profile=profile
    )
    assert heard.column("vitals")[0].replace("994", "99.4") == "BP 90/P, P 120, Temp 99.4"


@pytest.mark.parametrize(
    ("spoken", "unit"),
    [
        ("Gold Coast six ninety-one", "GOLDCOAST691"),
        ("A M R 691", "AMR691"),
        ("Bus 12", "BUS12"),
        ("Copter 4", "COPTER4"),
    ],
)
def test_a_unit_keeps_its_company(spoken, unit):
    heard = Talk(REPORT, f"She's going to County on {spoken}.")
    assert heard.column("unit") == [unit]


@pytest.mark.parametrize(
    "line", ["Her family wants her to go to Ojai.", "I'm handing her over to county fire to carry up the hill."]
)
def test_a_wish_or_a_namesake_is_never_a_sure_destination(talk, line):
    assert all(each is None or each.endswith("?") for each in talk(REPORT, line).column("destination"))


def test_neighbouring_tags_with_different_ages_are_two_patients():
    heard = Talk("Two brothers, a 52-year-old, tag 6410, and a 45-year-old, tag 6411.")
    assert [each.rstrip("?") for each in heard.column("tag")] == ["6410", "6411"]
