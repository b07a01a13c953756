"""No slip of the hand writes to the record."""

import pytest
from textual import events

from medcomm.incident.beds import latest_beds
from medcomm.storage import past_incidents
from tests.tui.scribe import REPORT

TYPING = 0.15
WORDS = ("road rash", "Dead on arrival", "elbow", "neck pain", "sore neck", "injury", "tibia", "bad burn", "minor")
MORE_WORDS = ("unconscious", "x-ray", "pain", "quad", "hip", "fx", "ok", "red", "knee", "gsw", "34 year old male")


def written(scribe):
    return len(scribe.sheet.entries), scribe.state.incident.scribe


@pytest.mark.parametrize(("key", "words"), [("injuries", WORDS), ("category", WORDS), ("age", MORE_WORDS)])
async def test_words_typed_without_opening_a_field_change_nothing_even_with_enter(worksheet, key, words):
    async with worksheet(role="base") as scribe:
        await scribe.hear(tag="4721")
        await scribe.press("enter")
        await scribe.hear(**{key: {"injuries": "burns", "category": "delayed", "age": "43"}[key]})
        before = written(scribe)
        for word in words:
            await scribe.press(word, "enter", gap=TYPING)
            assert written(scribe) == before, word
            await scribe.press("escape", "escape")
        assert scribe.app.is_running


async def test_a_slow_typists_words_are_shown_as_not_written(worksheet):
    async with worksheet(role="base") as scribe:
        await scribe.add("4721")
        before = written(scribe)
        await scribe.press("road rash", gap=1)
        await scribe.sees("NOT WRITTEN  road rash")
        await scribe.press("enter")
        assert (written(scribe), scribe.app.screen.dialog) == (before, None)


async def test_text_typed_straight_after_e_is_saved_by_a_second_enter(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(injuries="risk pain")
        await scribe.press("ewrist pain", "enter", gap=TYPING)
        await scribe.sees("The “e” of “ewrist” opened this")
        await scribe.press("enter")
        assert scribe.confirmed(0) == {"injuries": "wrist pain"}


@pytest.mark.parametrize("burst", ["d\r", "x\rx\rd\r", "35\r\r", "tag 5555\r", "e35\r", "u\r", ";l'\r\r", "s\tBo\r\r"])
async def test_an_elbow_or_a_paste_that_arrives_as_keys_changes_nothing(worksheet, burst):
    async with worksheet() as scribe:
        await scribe.hear(tag="4721", age="34")
        await scribe.press("enter")
        before = written(scribe)
        for gap in (0, 0.03):
            await scribe.press(*({"\r": "enter", "\t": "tab"}.get(each, each) for each in burst), gap=gap)
            assert written(scribe) == before
            await scribe.press("escape", "escape")


async def test_a_paste_with_no_field_open_is_explained(worksheet):
    async with worksheet() as scribe:
        await scribe.send(events.Paste("4721\r"))
        await scribe.sees("Pasted text goes only into an open field")


async def test_a_held_enter_still_confirms_a_report_that_was_read(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(**REPORT)
        await scribe.press(*["enter"] * 8, gap=0.03)
        assert scribe.confirmed(0) == REPORT


@pytest.mark.parametrize(
    ("key", "shown"),
    [
        ("d", "row 1, tag 4721 departed at"),
        ("o", "hospital notified of row 1, tag 4721"),
        ("a", "row 1, tag 4721 arrived at"),
        ("x", "Reject Age 34 for row 1, tag 4721"),
        ("u", "Undo confirming Tag 4721"),
        ("ctrl+x", "Remove row 1, tag 4721"),
    ],
)
async def test_an_action_shows_what_it_will_write_and_waits_for_enter(worksheet, key, shown):
    async with worksheet() as scribe:
        await scribe.hear(tag="4721")
        await scribe.press("enter")
        await scribe.hear(age="34")
        before = written(scribe)
        await scribe.press(key)
        await scribe.sees(shown)
        await scribe.press("escape", key)
        assert written(scribe) == before
        await scribe.press("enter")
        assert written(scribe) != before


async def test_an_action_lapses_if_speech_changes_what_it_showed(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(age="34")
        await scribe.press("x")
        await scribe.hear(age="43")
        await scribe.press("enter")
        await scribe.sees("nothing was done", "43•")


async def test_a_letter_that_could_be_the_value_asks_which_was_meant(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(category={"value": "minor", "doubtful": True})
        await scribe.press("d", "enter")
        await scribe.sees("Write Status Delayed", "departed now")
        assert scribe.confirmed(0) == {}
        await scribe.press("left", "enter", "left", "right", "d", "right", "enter", "enter")
        assert scribe.confirmed(0).keys() == {"category", "departed"}
        assert scribe.confirmed(0)["category"] == "delayed"


async def test_a_new_incident_is_asked_about(worksheet, tmp_path):
    async with worksheet(tmp_path / "a.medcomm") as scribe:
        await scribe.add("4721")
        await scribe.press("ctrl+o")
        await scribe.sees("STILL OPEN (1 patient)")
        await scribe.press("escape", "enter")
        assert (scribe.confirmed(0), past_incidents()) == ({"tag": "4721"}, [])


async def test_a_second_hospital_names_the_first_and_asks_again(worksheet):
    async with worksheet(role="base") as scribe:
        await scribe.add("4721")
        await scribe.press("h", "1", "enter", "h")
        await scribe.sees("Already going to VCMC")
        await scribe.press("2", "enter")
        await scribe.sees("Re-route row 1, tag 4721 from VCMC to LRHMC")
        await scribe.pilot.pause()
        assert scribe.text.index("Re-route") < scribe.text.index("Dest > 2"), "It must be where the scribe is looking."
        assert scribe.confirmed(0)["destination"] == "VCMC"
        await scribe.press("enter")
        assert (scribe.confirmed(0)["destination"], scribe.app.screen.dialog) == ("LRHMC", None)


async def test_one_new_bed_figure_leaves_the_others_and_their_used_beds(worksheet):
    async with worksheet(role="base") as scribe:
        await scribe.press("b", "3", "enter", "4", "enter", "5", "enter", "escape")
        await scribe.add("4721", "", "", "i", "", "", "vcmc")
        await scribe.press("b", "right", "9", "enter", "escape")
        await scribe.sees("VCMC I 1/3 D 0/9 M 0/5")
        await scribe.press("b", "1 2", "escape")
        await scribe.sees("“2” was not saved")
        assert latest_beds(scribe.sheet)["VCMC"].available == {"immediate": 3, "delayed": 9, "minor": 5}
