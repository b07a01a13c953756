"""The incident as a whole: details, counts, beds, the base's side, closing and the forms."""

from pathlib import Path

import pytest
from pypdf import PdfReader

from medcomm.forms.packet import prepare_packet
from medcomm.incident.beds import bed_lines
from medcomm.incident.size import scene_count
from medcomm.storage import past_incidents, read_incident
from tests.tui.scribe import REPORT, key_event


def polls(scribe):
    return [(line.poll, line.hospital, line.available) for line in bed_lines(scribe.sheet) if line.poll]


async def test_details_counts_and_beds_are_confirmed_field_by_field(worksheet):
    async with worksheet() as scribe:
        await scribe.sees("Planning figures")
        await scribe.hear("incident", incident_name="Conejo", level="1")
        await scribe.hear("c1", "count", immediate="1", minor="2")
        await scribe.hear("b1", "beds", poll=1, hospital="VCMC", immediate="3")
        await scribe.press(*["enter"] * 5)
        assert polls(scribe) == [(1, "VCMC", {})]
        await scribe.press("enter")
        await scribe.add("4721", "34", "m", "i", "2", "", "vcmc")
        await scribe.sees("Conejo · Level I", "1 patient of 3 counted", "VCMC I 1/3 D 0/– M 0/–")
        assert "Planning" not in scribe.text


async def test_the_heading_keeps_the_last_whole_count_while_a_new_one_is_half_confirmed(worksheet):
    async with worksheet() as scribe:
        await scribe.press("c", "4", "enter", "escape")
        await scribe.hear("c2", "count", immediate="1", delayed="7", minor="2")
        await scribe.press("enter")
        await scribe.sees("IMMEDIATE 1✓", "of 4 counted")
        await scribe.press("enter", "x", "enter")
        await scribe.sees("of 8 counted")


@pytest.mark.parametrize(("county", "says"), [("ventura", "poll to confirm"), ("el-dorado", "A poll is waiting")])
async def test_a_poll_that_waits_is_not_called_no_poll(worksheet, county, says):
    async with worksheet(profile=county) as scribe:
        await scribe.hear("b1", "beds", poll=1, immediate="3")
        await scribe.sees(says)
        assert "no poll" not in scribe.text.lower()


@pytest.mark.parametrize(
    ("role", "choices"),
    [
        ("scene", ("SJRMC St. John's Regional", "PVH St. John's Camarillo")),
        ("base", ("SJRMC (5 minor left)", "PVH St. John's Camarillo")),
    ],
)
async def test_a_choice_of_hospitals_is_never_cut_short(worksheet, role, choices):
    async with worksheet(role=role) as scribe:
        await scribe.press("b", "down", "down", "0", "enter", "0", "enter", "5", "enter", "escape")
        either = {"value": "SJRMC", "doubtful": True, "alternatives": ("PVH",)}
        await scribe.hear(category="minor", destination=either)
        await scribe.press("enter")
        await scribe.sees(*choices)


async def test_what_is_lacking_and_who_was_notified_are_put_plainly(worksheet):
    async with worksheet(profile="contra-costa", role="base") as scribe:
        await scribe.add("", "34", "m", "c", "burns")
        await scribe.press("o", "enter")
        await scribe.sees("Still lacks: number, LOC, vitals", "Hospital notified of row 1 at")


async def test_details_and_counts_can_be_typed(worksheet):
    async with worksheet() as scribe:
        await scribe.press("i", "Rincon", "enter", "US 101", "enter", "enter", "2", "enter")
        await scribe.press("c", "4", "enter", "enter", "12", "enter", "escape")
        assert scribe.confirmed("incident") == {"incident_name": "Rincon", "location": "US 101", "level": "2"}
        assert scene_count(scribe.sheet) == {"immediate": 4, "minor": 12}


async def test_a_second_poll_typed_in_the_grid_leaves_the_first_as_it_was(worksheet):
    async with worksheet(role="base") as scribe:
        await scribe.press("b", "3", "enter", "4", "enter", "12", "enter", "1", "enter", "down", "d", "enter", "escape")
        first = [
            (1, "VCMC", {"immediate": 3, "delayed": 4, "minor": 12}),
            (1, "LRHMC", {"immediate": 1}),
            (1, "SJRMC", {}),
        ]
        assert polls(scribe) == first
        await scribe.sees("SJRMC ON DIVERSION")
        await scribe.press("b", "2", "enter", "escape")
        await scribe.sees("VCMC I 0/2 D 0/4 M 0/12")
        assert polls(scribe) == [*first, (2, "VCMC", {"immediate": 2})]
        await scribe.press("b", "e", "5", "enter", "escape")
        assert polls(scribe) == [*first, (2, "VCMC", {"immediate": 5})]
        await scribe.press("u", "enter", "u", "enter")
        assert polls(scribe) == first


async def test_the_base_sees_who_awaits_a_bed_first_and_the_beds_that_are_left(worksheet):
    async with worksheet(role="base") as scribe:
        await scribe.press(
            "b", "2", "enter", "4", "enter", "5", "enter", "0", "enter", "1", "enter", "1", "enter", "escape"
        )
        await scribe.add("1111", "", "", "i", "", "", "vcmc")
        await scribe.add("2222", "", "", "m")
        await scribe.add("3333", "", "", "i")

        def order():
            return [row.value("tag") for row in scribe.state.summary.patients]

        await scribe.press("home")
        await scribe.hear("p4", tag="4444", category="immediate")
        assert order() == ["3333", "2222", "4444", "1111"]
        await scribe.press("h")
        await scribe.sees("1 immediate left", "0 immediate left")
        await scribe.press("enter")
        assert "destination" not in scribe.confirmed(2)
        await scribe.press("1", "enter", "o", "enter", "a", "enter")
        assert order() == ["2222", "4444", "1111", "3333"]
        assert scribe.confirmed(2).keys() == {"tag", "category", "destination", "notified", "arrived"}


async def test_the_base_keeps_the_step_column_at_80_by_24(worksheet):
    async with worksheet(role="base") as scribe:
        await scribe.sees("STEP", "INJURIES", "DEST", "TOLD")


async def test_a_hospital_is_added_in_mid_incident(worksheet):
    async with worksheet() as scribe:
        await scribe.add("4721")
        await scribe.press("+", "Lakeview General", "enter", "vcmc", "enter")
        await scribe.sees("VCMC is already")
        await scribe.press("ctrl+u", "lkv", "enter", "enter", "right", "enter", "left", "enter", "h", "lakev", "enter")
        added = scribe.sheet.policy.hospitals["LKV"]
        assert (added.trauma_center, added.out_of_county, scribe.confirmed(0)["destination"]) == (True, False, "LKV")


async def test_a_typed_line_goes_through_the_parser_and_waits(worksheet):
    async with worksheet(parser=True) as scribe:
        await scribe.press("t", "34 year old male, immediate, tag 4721, step 2", "enter")
        await scribe.sees("5 waiting", seconds=120)
        assert scribe.confirmed(0) == {}
        await scribe.press(*["enter"] * 5)
        assert scribe.confirmed(0) == REPORT
        await scribe.press("y")
        await scribe.sees("Proposed from a typed line 2")
        assert "Radio heard" not in scribe.text
        printed = PdfReader(prepare_packet(scribe.state.incident)())
        assert "(typed) 34 year old" in "".join(page.extract_text() for page in printed.pages)


async def test_closing_walks_through_what_is_open_and_ends_in_the_read_back(worksheet):
    async with worksheet() as scribe:
        await scribe.add("4721", "34", "m", "i")
        await scribe.hear("p2", tag="5555")
        await scribe.press("f")
        await scribe.sees("Waiting for", "No destination")
        assert not scribe.sheet.closed
        await scribe.press("enter", "x", "enter", "f", "enter", "h", "2", "enter", "f")
        await scribe.sees("No departure")
        await scribe.press("enter", "d", "enter", "f")
        await scribe.sees("Nothing is open")
        await scribe.press("enter")
        await scribe.sees("LRHMC, Los Robles", "tag 4721, 34 M")
        await scribe.press("c", "enter")
        await scribe.sees("CLOSED")
        await scribe.press("f", "o", "enter")
        assert not scribe.sheet.closed


async def test_a_new_incident_starts_with_the_transmission_that_declared_it(worksheet, tmp_path):
    async with worksheet(tmp_path / "old.medcomm", role="base", parser=True) as scribe:
        await scribe.add("4721")
        await scribe.press("f", "tab", "c", "enter")
        scribe.state.pipeline.type_line(
            "Base, this is Orchard MEDCOMM. We are declaring a level two MCI, bus rollover."
        )
        await scribe.until(lambda: scribe.sheet.radio[1].heard)
        await scribe.press("ctrl+o", "enter")
        await scribe.until(lambda: scribe.sheet.details.value("level") == "2")
        assert (scribe.sheet.patients, scribe.sheet.closed, scribe.sheet.opened.role) == ([], False, "base")
        assert past_incidents() == [scribe.state.incident.log.path]
    with read_incident(tmp_path / "old.medcomm") as old:
        assert old.worksheet.patients[0].confirmed("tag") == "4721"


async def test_the_forms_are_written_and_it_says_where(worksheet, tmp_path):
    async with worksheet(tmp_path / "a.medcomm", size=(200, 40)) as scribe:
        await scribe.add("4721", "34", "m", "i")
        await scribe.hear("p2", tag="5555")
        await scribe.press("p", "enter")
        await scribe.sees(".pdf", "1 waiting field left out", seconds=120)
        path = Path(scribe.app.screen.said.text.split(": ", 1)[1])
    assert "4721" in "".join(page.extract_text() for page in PdfReader(path).pages)


async def test_a_drill_is_marked_and_cannot_become_a_real_incident(worksheet):
    async with worksheet(drill=True) as scribe:
        await scribe.press("ctrl+o")
        await scribe.sees("DRILL", "This is practice")
        assert not past_incidents()


async def test_finishing_lists_a_patient_who_lacks_a_required_field_and_acts_on_them_at_once(worksheet):
    async with worksheet() as scribe:
        await scribe.add("4721")
        await scribe.press("f")
        await scribe.sees("Lacks Age, Sex, Status: row 1, tag 4721")
        confirming, removing = key_event("enter"), key_event("ctrl+x")
        removing.time += 0.3
        await scribe.send(confirming, removing)
        await scribe.sees("Remove row 1")


async def test_in_a_large_incident_the_totals_and_warnings_follow_each_change(worksheet):
    async with worksheet(size=(140, 40)) as scribe:
        for number in range(150):
            scribe.state.incident.edit(scribe.state.incident.add().id, "tag", str(7000 + number))
        await scribe.add("4721", "34", "m", "i")
        await scribe.sees("151 patients  I 1", "Immediate tag 4721 has no")
        await scribe.press("h", "1", "enter")
        await scribe.until(lambda: "Immediate tag 4721 has no" not in scribe.text)


async def test_a_hospital_against_the_countys_rule_is_warned_of_before_it_is_written(worksheet):
    async with worksheet(role="base") as scribe:
        await scribe.add("4721", "34", "m", "i", "1")
        await scribe.press("i", "enter", "enter", "enter", "1", "enter", "down", "h", "3")
        await scribe.sees("▲ Tag 4721 to SJRMC:")
        assert "destination" not in scribe.confirmed(0)
