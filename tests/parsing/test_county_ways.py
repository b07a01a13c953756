"""A county's own categories, beds polled without one, and totals by hospital."""

from functools import cache

import pytest

from medcomm.parsing.parser import Parser
from medcomm.profiles.loading import load_profile
from tests.parsing.talking import Talk

PROFILE = """\
name: Lake County
triage: severity
columns: [tag, age, gender, category, injuries, destination, unit]
bed_polls: total
categories:
  emergent: {label: Emergent, letter: E, colour: red, said: [P one, critical], like: immediate}
  urgent: {label: Urgent, letter: U, colour: orange, said: [priority one]}
  stable: {label: Stable, letter: S, colour: green, like: minor}
  watch: {label: Observation, letter: O, colour: green, like: minor}
hospitals:
  LGH: {name: Lake General, said: [General]}
  PCH: {name: Pinecrest}
  MER: {name: Mercy}
units:
  MED: [medic]
"""
OPENING = "General base, Harbor Med Com."


@pytest.fixture(scope="module")
def talk(tmp_path_factory):
    path = tmp_path_factory.mktemp("county") / "lake.yaml"
    path.write_text(PROFILE)
    parser = cache(lambda: Parser(load_profile(str(path))))
    return lambda *lines: Talk(OPENING, *lines, profile=str(path), parser=parser())


@pytest.mark.parametrize(
    ("said", "category"),
    [
        ("emergent", "emergent"),
        ("P one", "emergent"),
        ("critical", "emergent"),
        ("priority one", "urgent"),
        ("orange", "urgent"),
        ("observation", "watch"),
        ("green", "stable?"),
    ],
)
def test_a_countys_own_category(talk, said, category):
    assert talk(f"Tag 4721, thirty year old male, {said}, wrist injury.").column("category") == [category]


def test_own_categories_are_counted_and_point_at_patients(talk):
    heard = talk("I have two emergents, three oranges and one stable.")
    assert heard.rows("count") == [{"emergent": "2", "urgent": "3", "stable": "1"}]
    heard.say("Tag 4721, male, 30, urgent. Tag 5836, female, 52, emergent.", "The urgent goes to Pinecrest.")
    assert [each and each.rstrip("?") for each in heard.column("destination")] == ["PCH", None]


@pytest.mark.parametrize(
    "poll",
    [
        "General can take five, Pinecrest three, Mercy none.",
        "General has five beds. Pinecrest can take three patients. Mercy has no beds.",
        "bed availability general five pinecrest three mercy zero",
        "We can take five. Three at Pinecrest, and none at Mercy.",
    ],
)
def test_beds_without_a_category(talk, poll):
    heard = talk(poll, "Copy, General five, Pinecrest three.")
    assert [(row["hospital"], row["total"]) for row in heard.rows("beds")] == [("LGH", "5"), ("PCH", "3"), ("MER", "0")]


@pytest.mark.parametrize(
    ("line", "totals"),
    [
        ("Mercy cannot take four.", []),
        ("Mercy has already taken two.", []),
        ("Mercy received three.", []),
        ("can mercy take five", []),
        ("Mercy might take five.", ["5?"]),
    ],
)
def test_a_number_that_is_no_firm_offer(talk, line, totals):
    assert [row["total"] for row in talk("Pinecrest can take three.", line).rows("beds")] == ["3", *totals]


def test_a_later_total_is_a_new_poll(talk):
    heard = talk("General can take five, Pinecrest three.", "Bed update. Pinecrest can now take six.")
    assert [row["total"] for row in heard.rows("beds")] == ["5", "3", "6"]


@pytest.mark.parametrize(
    ("poll", "figures"),
    [
        ("Los Robles can take ten.", {"total": "10?"}),
        ("Los Robles can take ten total, any category.", {"total": "10"}),
        ("Los Robles can take five total, two reds and three yellows.", {"immediate": "2", "delayed": "3"}),
    ],
)
def test_a_total_where_the_county_polls_by_category(poll, figures):
    assert Talk("County base, Harbor Med Com.", poll).rows("beds") == [{"hospital": "LRHMC", **figures}]


@pytest.mark.parametrize(
    "totals",
    [
        "We sent one to General and two to Pinecrest.",
        "Totals by hospital: General one, Pinecrest two.",
        "hospital totals general has one patient pinecrest has two",
    ],
)
def test_totals_by_hospital_are_checked_and_not_proposed(talk, totals):
    heard = talk("Tag 4721, male, 30, urgent, going to General.", "Tag 5836, female, 52, emergent.", totals)
    assert heard.parsed[-1].speech == []
    assert [each.reason for each in heard.parsed[-1].set_aside] == [
        "a hospital's total, as on the worksheet",
        "a hospital's total, and 0 logged",
    ]


def test_reciting_who_goes_first_is_no_patient():
    talk = Talk("Tag 4721, male, 30, immediate.", "Send the low GCS, shock and penetrating neck or torso first.")
    assert (talk.rows(), talk.rows("loose")) == (Talk("Tag 4721, male, 30, immediate.").rows(), [])
