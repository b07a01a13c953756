"""The status summary, the list to key in, walk-ins, and the sheets beside the worksheet."""

import pytest

from medcomm.incident.staging import stays
from medcomm.system import clipboard
from medcomm.tui.clock import now
from tests.forms.test_sheets import ISLAND
from tests.tui.scribe import key_event


@pytest.fixture
def copied(monkeypatch):
    texts = []
    monkeypatch.setattr(clipboard, "copy_text", lambda text: texts.append(text) or True)
    return texts


async def test_a_summary_is_copied_then_shows_its_changes_then_becomes_the_end_notice(worksheet, copied, tmp_path):
    async with worksheet(tmp_path / "a.medcomm", role="base") as scribe:
        await scribe.press("f2", "c")
        await scribe.sees("nothing to send")
        await scribe.press("escape", "i", "Orchard", "enter", "escape", "#", "26-17", "enter", "f2", "c")
        await scribe.sees("Incident: Orchard, incident no. 26-17", "not sent yet", "Copy summary 1 to the clipboard")
        assert (copied, scribe.sheet.statuses_sent) == ([], [])
        await scribe.press("enter")
        await scribe.sees("on the clipboard", "✓ sent")
        assert copied == [scribe.sheet.statuses_sent[0][1].text]
        await scribe.press("escape")
        await scribe.add("4721")
        await scribe.press("f2", "e")
        await scribe.sees("Status summary 2", "New: tag 4721", "though no departure is recorded for 1")
        await scribe.press("1450", "enter", "t", "enter")
        await scribe.sees("THE SCENE HAS ENDED at 14:50", "Summary: ")
        assert "THE SCENE HAS ENDED at 14:50" in (tmp_path / "a-status.txt").read_text("utf-8")


async def test_without_a_clipboard_program_it_does_not_claim_to_have_copied(worksheet, monkeypatch):
    monkeypatch.setattr(clipboard, "copy_text", lambda text: False)
    async with worksheet(drill=True) as scribe:
        await scribe.add("4721")
        await scribe.press("f2", "c", "enter")
        await scribe.sees("The terminal was asked to copy it")
        assert scribe.app.clipboard.startswith("DRILL")


async def test_patients_are_ticked_off_one_by_one_and_come_back_when_changed(worksheet):
    async with worksheet() as scribe:
        await scribe.add("4721", "34")
        await scribe.add("4722")
        await scribe.press("f3")
        held = [key_event("enter") for _ in range(8)]
        for place, event in enumerate(held):
            event.time = now() + 0.03 * place
        await scribe.send(*held)
        assert list(scribe.sheet.ticked.values()) == [{"tag": "4721", "age": "34"}]
        await scribe.press("enter")
        await scribe.sees("all 2 done")
        await scribe.press("escape", "home", "right", "43", "enter", "f3")
        await scribe.sees("1 to do", "! changed", "Age 43 (was 34)")


async def test_a_walk_in_is_typed_field_by_field_and_lacks_nothing_of_a_transport(worksheet):
    async with worksheet(role="base") as scribe:
        await scribe.press("f4")
        await scribe.sees("Enter will write Walk-in yes for a new patient")
        await scribe.press("enter", "simi", "enter", "61", "enter", "m", "enter", "i", "enter", "enter", "n", "enter")
        await scribe.press("escape")
        assert set(scribe.confirmed(0)) == {"walk_in", "destination", "age", "gender", "category", "arrived"}
        assert scribe.state.summary.alerts == [] and "lacks" not in scribe.text


async def test_staging_by_speech_and_keys(worksheet):
    async with worksheet() as scribe:
        await scribe.hear("s1", "staging", unit="MED481", care="ALS")
        await scribe.sees("Confirm: MED481 in staging")
        await scribe.press("enter", "enter", "f6", "n", "482", "enter", "AMR", "enter", "b", "enter", "enter")
        await scribe.sees("2 available: 1 ALS, 1 BLS")
        await scribe.press("escape", "n", "4721", *["enter"] * 7)
        await scribe.sees("In staging: MED481 ALS, MED482 BLS")
        await scribe.press("481", "enter", "escape", "d", "enter", "f6")
        await scribe.sees("1 available: 1 BLS", "left with 4721")
        await scribe.press("d", "enter")
        assert all(stay.time_out for stay in stays(scribe.sheet))


async def test_count_cards_log_entries_and_the_roster(worksheet):
    async with worksheet() as scribe:
        await scribe.add("4721", "6")
        for team in ("E40", "E41"):
            await scribe.press("f7", "n", team, "enter", "2", "enter", "escape", "escape")
        await scribe.press("f7")
        await scribe.sees("4: 4 immediate")
        await scribe.press("ctrl+x", "enter")
        await scribe.sees("2: 2 immediate")
        await scribe.press("escape", "f8", "n", "[b]Asked for a bus", "enter", "1402", "enter")
        await scribe.sees("14:02  [b]Asked for a bus")
        await scribe.press("escape", "f5")
        await scribe.sees("1 child not named or described")
        await scribe.press("enter", "enter", "red coat", "enter", "escape", "escape")
        assert scribe.confirmed(0)["notes"] == "red coat" and scribe.state.row.kind == "patient"


async def test_partial_diversion_is_keyed_shown_and_lifted(worksheet):
    async with worksheet(role="base") as scribe:
        await scribe.press("b", "d", "right", "right")
        await scribe.sees("Put VCMC on CT diversion")
        await scribe.press("enter", "escape", "b", "3", "enter", "escape")
        await scribe.sees("VCMC I 0/3 D 0/– M 0/– diverts CT")
        await scribe.press("b", "d")
        await scribe.sees("Take VCMC off CT diversion")
        await scribe.press("enter")
        assert scribe.state.summary.beds["VCMC"].partial == ()


async def test_one_figure_for_any_category_leaves_the_order_of_typing_as_it_was(worksheet):
    async with worksheet() as scribe:
        await scribe.press("b", "a", "6", "enter", *(key for figure in "1234" for key in (figure, "enter")))
        assert [line.available for line in scribe.state.summary.beds.values()] == [
            *({"total": 6}, {"immediate": 1, "delayed": 2, "minor": 3}, {"immediate": 4})
        ]


async def test_a_county_with_its_own_categories_and_no_categories_in_its_polls(worksheet, tmp_path):
    (tmp_path / "island.yaml").write_text(ISLAND, "utf-8")
    async with worksheet(profile=str(tmp_path / "island.yaml")) as scribe:
        await scribe.press("b", "5", "enter", "2", "enter", "escape")
        await scribe.hear("c1", "count", p2="3")
        await scribe.press("4", "enter")
        await scribe.add("4721", "b")
        await scribe.press("h")
        await scribe.sees("5 beds left", "2 beds left")
        await scribe.press("2", "enter")
        await scribe.sees("SOUTH any 1/2", "1 patient of 4 counted", "B 1")


async def test_the_criteria_for_red_tags_are_shown_whole_at_level_2_only(worksheet):
    async with worksheet(role="base") as scribe:
        await scribe.add("4721", "34", "m", "i")
        [priority] = scribe.state.policy.priorities
        await scribe.press("h")
        await scribe.sees("Hospitals")
        assert priority.criteria[0] not in scribe.text
        await scribe.press("escape", "i", "enter", "enter", "enter", "2", "enter", "home", "h")
        await scribe.sees(priority.text, *priority.criteria, "VCMC*")
        await scribe.press("chla")
        await scribe.sees("▲ Tag 4721 to CHLA", "children only")
