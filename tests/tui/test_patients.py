"""Typing patients, and putting right who is who."""

import re

import pytest

from medcomm.incident.fields import PATIENT_KEYS
from tests.tui.scribe import REPORT


@pytest.mark.parametrize(
    ("profile", "typed", "expected"),
    [
        ("ventura", ["4721", "34", "m", "i", "2"], REPORT),
        (
            "el-dorado",
            ["0472", "m", "", "f", "burns", "barton", "25", "12", "1432"],
            {
                "tag": "0472",
                "category": "minor",
                "gender": "F",
                "injuries": "burns",
                "destination": "BARTON",
                "unit": "MED25",
                "eta": "12",
                "departed": "14:32",
            },
        ),
        (
            "contra-costa",
            ["3", "8mo", "f", "c", "", "alert", "BP 80/40", "7"],
            {
                "number": "3",
                "age": "8mo",
                "gender": "F",
                "category": "critical",
                "consciousness": "alert",
                "vitals": "BP 80/40",
                "crams": "7",
            },
        ),
    ],
)
async def test_a_patient_is_typed_field_after_field_in_one_burst(worksheet, profile, typed, expected):
    async with worksheet(profile=profile) as scribe:
        await scribe.add(*typed)
        assert scribe.confirmed(0) == expected
        await scribe.sees(f"{typed[0]}✓", "DEST", "LEFT")


async def test_giving_up_or_undoing_leaves_no_empty_row(worksheet):
    async with worksheet() as scribe:
        await scribe.press("n", "enter", "3", "escape")
        await scribe.sees("“3” was not saved")
        assert not scribe.sheet.patients
        await scribe.add("4721")
        await scribe.press("u", "enter")
        assert not scribe.sheet.patients


async def test_a_unit_typed_one_field_early_picks_no_hospital(worksheet):
    async with worksheet() as scribe:
        await scribe.add("4721", "", "", "", "", "", "481")
        assert scribe.confirmed(0) == {"tag": "4721"}


async def test_every_field_can_be_reached_and_typed(worksheet):
    async with worksheet(profile="contra-costa") as scribe:
        await scribe.add("1")
        reached = set()
        for _ in PATIENT_KEYS:
            await scribe.press("right")
            reached.add(scribe.at[1])
        assert reached == set(PATIENT_KEYS) - {"tag", "trauma_step"}
        await scribe.press("/", "enter", "left", "e", "red coat", "enter")
        await scribe.sees("NOTES red coat✓")


async def test_departure_is_d_and_enter_and_is_never_overwritten_by_a_second(worksheet):
    async with worksheet() as scribe:
        await scribe.add("4721")
        await scribe.press("D", "enter")
        assert re.fullmatch(r"\d\d:\d\d", scribe.confirmed(0)["departed"])
        await scribe.press("d", "0102", "enter", "d")
        assert scribe.confirmed(0)["departed"] == "01:02"


async def test_a_duplicate_tag_is_warned_of_and_merged(worksheet):
    async with worksheet() as scribe:
        await scribe.add("4721", "34")
        await scribe.add("1111")
        await scribe.add("4721", "43", "m")
        await scribe.sees("Duplicate tag 4721: rows 1 and 3")
        await scribe.press("home", "w", "enter", "m", "down", "enter", "enter")
        assert len(scribe.sheet.patients) == 2
        assert scribe.confirmed(0) == {"tag": "4721", "age": "34", "gender": "M"}
        await scribe.sees("←  43", "k  keep 34")
        await scribe.press("u", "enter")
        assert len(scribe.sheet.patients) == 3


async def test_a_field_moves_to_another_patient_and_still_waits(worksheet):
    async with worksheet() as scribe:
        await scribe.add("1111")
        await scribe.add("2222")
        await scribe.hear("p3", tag="3333", destination="VCMC")
        await scribe.press("enter", "v", "1111", "enter", "enter")
        assert scribe.confirmed(0) == {"tag": "1111"}
        await scribe.press("enter")
        assert [row.value("destination") for row in scribe.sheet.patients] == ["VCMC", None, None]
        assert scribe.confirmed(0)["destination"] == "VCMC"


@pytest.mark.parametrize(
    ("keys", "patient"), [(["left", "enter"], 0), (["m", "2222", "enter"], 1), (["m", "new", "enter"], 2)]
)
async def test_what_is_tied_to_nobody_waits_in_view_until_attached(worksheet, keys, patient):
    async with worksheet() as scribe:
        await scribe.hear("p1", tag="1111")
        await scribe.hear("p2", tag="2222")
        await scribe.hear("l1", "loose", candidates=("p1",), destination="LRHMC")
        await scribe.sees("Not tied to a patient: Dest LRHMC")
        await scribe.press(*["enter"] * 5)
        await scribe.sees("Which patient is this about?", "row 1: 1111")
        await scribe.press(*keys)
        assert "destination" not in scribe.confirmed(patient)
        await scribe.press("enter")
        assert scribe.confirmed(patient)["destination"] == "LRHMC"
        assert not scribe.sheet.waiting()


async def test_a_removed_row_comes_back_with_undo(worksheet):
    async with worksheet() as scribe:
        await scribe.add("4721", "34")
        await scribe.press("ctrl+x", "enter")
        assert not scribe.sheet.patients
        await scribe.press("u", "enter")
        assert scribe.confirmed(0) == {"tag": "4721", "age": "34"}


async def test_search_scrolls_a_long_table_to_the_patient(worksheet):
    async with worksheet() as scribe:
        for number in range(200):
            scribe.state.incident.edit(scribe.state.incident.add().id, "tag", str(7000 + number))
        await scribe.press("/", "7041", "enter")
        assert scribe.state.row.position == 42
        await scribe.sees(" 42 7041✓", "200 patients")


async def test_a_click_moves_the_cursor(worksheet):
    async with worksheet() as scribe:
        await scribe.add("1111", "20")
        await scribe.add("2222")
        await scribe.sees("2222✓")
        await scribe.pilot.click("Table", offset=(13, 2))
        assert scribe.at == (scribe.sheet.patients[0].id, "age")


async def test_a_departure_can_be_given_another_time_and_names_the_others_aboard(worksheet):
    async with worksheet() as scribe:
        for tag in ("1111", "2222", "3333"):
            await scribe.add(tag, "", "", "", "", "", "", "494")
        await scribe.press("d", "1405", "enter", "up", "d", "enter")
        assert scribe.confirmed(2)["departed"] == "14:05"
        await scribe.sees("Also on MED494: row 1.")


async def test_a_field_that_is_no_column_and_a_blank_reading_can_be_confirmed(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(vitals="BP 80/40", destination="VCMC")
        await scribe.sees("VITALS ▶ BP 80/40• ◀")
        await scribe.press("enter", "enter")
        await scribe.hear(
            text="Cancel that.", destination={"value": "", "doubtful": True, "reason": "it was withdrawn"}
        )
        await scribe.sees("←  (blank)", "k  keep VCMC")
        await scribe.press("left", "enter")
        assert scribe.confirmed(0) == {"vitals": "BP 80/40"}
