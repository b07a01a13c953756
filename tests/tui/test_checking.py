"""Confirming, choosing, editing, rejecting and undoing, with real keys."""

import asyncio

import numpy as np
import pytest

from medcomm.audio.clips import pack
from medcomm.audio.source import RATE
from medcomm.storage import read_incident
from medcomm.tui.state import GUARD_SECONDS
from tests.tui.scribe import REPORT, key_event

SIXTEEN = {"value": "16", "doubtful": True, "alternatives": ("60",), "reason": "they sound alike"}


async def test_a_clean_report_costs_five_keys_each_on_disk_at_once(worksheet, tmp_path):
    async with worksheet(tmp_path / "a.medcomm") as scribe:
        await scribe.hear(**REPORT)
        await asyncio.sleep(GUARD_SECONDS + 0.05)
        for count in range(1, 6):
            await scribe.pilot.press("enter")
            with read_incident(tmp_path / "a.medcomm") as record:
                assert sum(cell.confirmed is not None for cell in record.worksheet.patients[0].cells.values()) == count
        assert scribe.confirmed(0) == REPORT
        await scribe.sees("Nothing waiting", "I 1", "Still lacks: dest, unit, departure")
        await scribe.hear("p2", **REPORT | {"tag": "5555"})
        await scribe.press(*["enter"] * 5)
        assert scribe.confirmed(1) == REPORT | {"tag": "5555"}


async def test_focus_starts_on_the_oldest_waiting_field_after_reopening(worksheet, tmp_path):
    async with worksheet(tmp_path / "a.medcomm") as scribe:
        await scribe.hear(**REPORT)
        await scribe.hear("p2", age="20")
        await scribe.press("enter", "enter")
    async with worksheet(tmp_path / "a.medcomm") as scribe:
        assert scribe.at == ("p1", "category")
        await scribe.sees("4 waiting", "[immediate]")


async def test_a_held_enter_stops_at_a_doubtful_field(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(tag="2908", age=SIXTEEN, gender="M")
        await scribe.press(*["enter"] * 10)
        assert scribe.confirmed(0) == {"tag": "2908"}
        await scribe.sees("2908✓", "16?", "M•", "←  16", "→  60", "they sound alike")
        await scribe.press("right")
        await scribe.sees("Enter confirms Age 60")
        assert scribe.confirmed(0) == {"tag": "2908"}
        await scribe.press("enter", "enter")
        assert scribe.confirmed(0) == {"tag": "2908", "age": "60", "gender": "M"}


@pytest.mark.parametrize(
    ("key", "readings", "typed"),
    [("trauma_step", ("2", "1"), "2"), ("trauma_step", ("2", "1"), "1"), ("age", ("16", "60"), "25")],
)
async def test_a_digit_is_always_part_of_the_value_and_waits_for_enter(worksheet, key, readings, typed):
    async with worksheet() as scribe:
        await scribe.hear(**{key: {"value": readings[0], "doubtful": True, "alternatives": readings[1:]}})
        await scribe.press(typed)
        await scribe.sees("Enter will write", f" {typed} for row 1")
        assert scribe.confirmed(0) == {}
        await scribe.press("enter")
        assert scribe.confirmed(0) == {key: typed}


@pytest.mark.parametrize(
    ("key", "tag"), [("left", "1111"), ("right", "2222"), ("down", "3333"), ("up", "4444"), ("k", "9999")]
)
async def test_any_reading_on_offer_takes_two_keys(worksheet, key, tag):
    async with worksheet() as scribe:
        await scribe.hear(tag="9999")
        await scribe.press("enter")
        await scribe.hear(tag={"value": "1111", "doubtful": True, "alternatives": ("9999", "2222", "3333", "4444")})
        await scribe.press(key, "enter")
        assert (scribe.confirmed(0), scribe.sheet.waiting()) == ({"tag": tag}, [])


async def test_a_choice_lapses_when_speech_changes_the_readings_and_an_arrow_twice_moves_on(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(age=SIXTEEN)
        await scribe.press("right")
        await scribe.hear(age=SIXTEEN | {"alternatives": ("66",)})
        await scribe.press("enter", "right", "right")
        assert (scribe.confirmed(0), scribe.at) == ({}, ("p1", "gender"))


async def test_the_reason_for_a_doubt_stays_in_view_beside_long_readings(worksheet):
    async with worksheet() as scribe:
        rivals = ("LRHMC", "SJRMC", "PVH")
        await scribe.hear(
            destination=SIXTEEN | {"value": "VCMC", "alternatives": rivals, "reason": "it was a question"}
        )
        await scribe.sees("Not sure: it was a question.", *rivals)


async def test_edit_and_enter_is_no_way_round_a_doubt(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(age=SIXTEEN)
        await scribe.press("e", "enter")
        assert scribe.confirmed(0) == {}
        await scribe.press("e", "17", "enter")
        assert scribe.confirmed(0) == {"age": "17"}


@pytest.mark.parametrize(("key", "age"), [("left", "43"), ("k", "34"), ("x", "34")])
async def test_enter_never_takes_a_change_to_a_confirmed_field(worksheet, key, age):
    async with worksheet() as scribe:
        await scribe.hear(age="34")
        await scribe.press("enter")
        await scribe.hear(age="43")
        await scribe.press("enter", "enter")
        assert scribe.confirmed(0) == {"age": "34"}
        await scribe.sees("34!", "←  43", "k  keep 34")
        await scribe.press(key, "enter")
        assert scribe.confirmed(0) == {"age": age}
        assert not scribe.sheet.waiting()


async def test_new_speech_moves_the_cursor_from_no_field_that_the_scribe_is_on(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(**REPORT)
        await scribe.press("enter")
        await scribe.hear("p2", age="20")
        assert scribe.at == ("p1", "gender")
        await scribe.press(*["enter"] * 5, "up", "right")
        await scribe.hear("p3", age="30")
        assert scribe.at == ("p1", "gender")
        await scribe.press("enter")
        assert (scribe.at, scribe.confirmed(2)) == (("p3", "age"), {})


@pytest.mark.parametrize(
    ("before", "after", "key"),
    [
        (None, "43", "enter"),
        ("34", "43", "enter"),
        ("34", "43", "x"),
        (SIXTEEN, {"value": "60", "doubtful": True, "alternatives": ("16",)}, "left"),
        (SIXTEEN, "16", "enter"),
    ],
)
async def test_a_key_already_on_its_way_does_not_take_a_value_that_has_just_come(worksheet, before, after, key):
    async with worksheet() as scribe:
        if before:
            await scribe.hear(age=before)
            await asyncio.sleep(GUARD_SECONDS)
        early = key_event(key)
        early.time += GUARD_SECONDS / 2
        await scribe.hear(age=after)
        await scribe.send(early)
        assert scribe.confirmed(0) == {}
        assert scribe.sheet.waiting()
        await scribe.sees("only just appeared")
        await scribe.press(key, "enter")
        assert not scribe.sheet.waiting()


async def test_a_value_that_changed_behind_a_dialog_counts_as_new_when_it_closes(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(age="34")
        await scribe.press("?")
        await scribe.hear(age="43")
        await asyncio.sleep(GUARD_SECONDS)
        leaving, confirming = key_event("escape"), key_event("enter")
        confirming.time += GUARD_SECONDS / 2
        await scribe.send(leaving, confirming)
        await scribe.sees("only just appeared")
        assert scribe.confirmed(0) == {}


async def test_an_enter_held_since_before_a_report_confirms_none_of_it(worksheet):
    async with worksheet() as scribe:
        repeats = [key_event("enter") for _ in range(150)]
        for place, event in enumerate(repeats):
            event.time += place / 30
        await scribe.hear(**REPORT)
        await scribe.send(*repeats)
        assert scribe.confirmed(0) == {}


async def test_a_departure_meant_for_one_patient_does_not_land_on_the_next(worksheet):
    async with worksheet() as scribe:
        await scribe.add("1111")
        early = key_event("d")
        await scribe.hear("p2", tag="2222")
        await scribe.send(early)
        await scribe.press("enter")
        assert not any(row.cell("departed").value for row in scribe.sheet.patients)


async def test_speech_leaves_typing_alone_and_is_not_overwritten_unseen(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(age="34")
        await scribe.press("e", "3")
        await scribe.hear(age="53")
        await scribe.press("5", "enter")
        await scribe.sees("The radio has just given 53")
        assert scribe.confirmed(0) == {}
        await scribe.press("enter")
        assert scribe.confirmed(0) == {"age": "35"}


async def test_a_bad_value_is_explained_and_stays_to_be_mended(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(tag="4721")
        await scribe.press("e", "047", "enter")
        await scribe.sees("last four digits", "Tag > 047")
        await scribe.press("9", "backspace", "2", "enter")
        assert scribe.confirmed(0) == {"tag": "0472"}


async def test_undo_says_what_it_took_back_and_goes_there(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(**REPORT)
        await scribe.press("enter", "x", "enter")
        assert "gender" not in scribe.sheet.patients[0].cells
        await scribe.press("u", "enter")
        await scribe.sees("Undone: rejecting Sex for row 1, tag 4721")
        await scribe.press("u", "enter")
        await scribe.sees("Undone: confirming Age 34")
        assert (scribe.at, scribe.confirmed(0), len(scribe.sheet.waiting())) == (("p1", "age"), {}, 5)
        await scribe.press("u")
        await scribe.sees("nothing to undo")


async def test_only_delete_clears_a_confirmed_field(worksheet):
    async with worksheet() as scribe:
        await scribe.add("4721", "34")
        await scribe.press("x", "delete", "left", "x")
        assert scribe.confirmed(0) == {"tag": "4721", "age": "34"}
        await scribe.press("delete", "enter")
        assert scribe.confirmed(0) == {"age": "34"}


async def test_a_read_back_that_differs_is_flagged_at_once_without_moving_the_cursor(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(text="he is 16 years old", age="16")
        await scribe.press("enter")
        await scribe.hear("p2", tag="5555")
        await scribe.press("?")
        await scribe.hear(age={"value": "60", "doubtful": True, "alternatives": ("16",), "cause": "disputed"})
        await scribe.sees("READ-BACK DIFFERS  row 1 Age: 60 or 16?")
        await scribe.press("escape")
        assert scribe.at == ("p2", "tag")
        await scribe.press("j")
        await scribe.sees("Said       he is [16] years old", "Read back  [60]")
        await scribe.press("k", "enter")
        assert scribe.confirmed(0) == {"age": "16"}
        await scribe.until(lambda: "READ-BACK" not in scribe.text)


async def test_a_read_back_that_agrees_is_mentioned_quietly(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(age=SIXTEEN)
        await scribe.hear(age={"value": "16", "cause": "agreed"})
        await scribe.sees("Enter confirms Age 16  read back the same")
        assert "READ-BACK" not in scribe.text


async def test_replay_plays_the_fields_words_or_the_whole_transmission(worksheet):
    played = []
    ramp = np.linspace(0, 0.8, 8 * RATE, dtype=np.float32)
    async with worksheet() as scribe:
        scribe.state.player.play = played.append
        await scribe.hear(text="I have a 34 year old for you", age="34", clip=pack(ramp))
        for count, keys in enumerate((["r"], ["space"], ["y", "r", "escape"], ["l", "r"]), 1):
            await scribe.press(*keys)
            await scribe.until(lambda count=count: len(played) == count)
    seconds = [(round(10 * float(clip[0]), 1), round(10 * float(clip[-1]), 1)) for clip in played]
    assert seconds == [(2.3, 4.4), (0, 8), (2.3, 4.4), (0, 8)]


async def test_the_words_behind_a_field_are_in_view_however_long_the_transmission(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(text="and so on " * 60 + "aged 34 " + "and so forth " * 60, age="34")
        await scribe.sees("[34]")


async def test_an_unreadable_transmission_waits_until_it_is_dismissed(worksheet):
    async with worksheet() as scribe:
        await scribe.hear()
        await scribe.press("enter", "enter")
        await scribe.sees("Unreadable transmission", "1 waiting")
        await scribe.press("x", "enter")
        assert not scribe.sheet.unreadable()
        await scribe.press("u", "enter")
        assert scribe.state.spot.transmission == 1


async def test_a_fields_history_says_who_did_what(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(text="he is 34", age="34")
        await scribe.press("enter", "s", "Bo Ng", "enter", "enter", "e", "35", "enter", "y")
        await scribe.sees("Radio heard 34  “34”", "Ana confirmed 34", "Bo Ng typed 35")
