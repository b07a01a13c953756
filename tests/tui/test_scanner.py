"""A barcode scanner that types."""

import pytest

from medcomm.storage import past_incidents
from medcomm.tui.start.screen import StartScreen
from tests.tui.scribe import REPORT, at_screen


def tags(scribe):
    return [(row.confirmed("tag"), row.cell("tag").serial) for row in scribe.sheet.patients]


async def test_any_serial_at_any_scanners_speed_opens_a_row_after_one_enter_and_is_never_commands(worksheet):
    scans = [
        ("DOA0004721", "enter", 0.01, "4721"),
        ("xu5555", "tab", 0.03, "5555"),
        ("0472", "enter", 0.02, "0472"),
        ("N1234", "ctrl+j", 0, "1234"),
        ("EJQ-12345678901234567890-9876", "enter", 0.02, "9876"),
        ("S001111K", "enter", 0.02, "1111"),
    ]
    async with worksheet() as scribe:
        await scribe.hear(**REPORT | {"tag": "9999"})
        for serial, end, gap, tag in scans:
            before = len(scribe.sheet.entries)
            await scribe.scan(serial, end, gap)
            await scribe.sees(f"Open a new row with tag {tag}")
            assert len(scribe.sheet.entries) == before
            await scribe.press("enter")
            assert tags(scribe)[-1] == (tag, serial.upper().replace("-", "") if serial != tag else "")
            assert len(scribe.sheet.entries) == before + 2
        assert (scribe.confirmed(0), len(scribe.sheet.waiting())) == ({}, 5)


async def test_a_scanner_that_ends_with_two_keys_does_not_confirm_its_own_scan(worksheet):
    async with worksheet() as scribe:
        await scribe.press("A0004721", "enter", "ctrl+j", gap=0.02)
        assert not scribe.sheet.patients
        await scribe.press("enter")
        assert tags(scribe) == [("4721", "A0004721")]


async def test_with_nothing_waiting_a_new_rows_other_fields_are_asked_for_and_the_next_scan_still_works(worksheet):
    async with worksheet() as scribe:
        await scribe.scan("A0004721")
        await scribe.press("enter", "25", "enter")
        await scribe.scan("A0005555")
        await scribe.press("enter")
        assert [scribe.confirmed(0), scribe.confirmed(1)] == [{"tag": "4721", "age": "25"}, {"tag": "5555"}]


async def test_a_scan_finds_its_patient_and_a_different_serial_is_someone_else(worksheet):
    async with worksheet() as scribe:
        await scribe.add("4721")
        await scribe.add("2222")
        for _ in range(2):
            await scribe.scan("A0004721")
            await scribe.press("enter")
            assert (scribe.state.row.position, tags(scribe)) == (1, [("4721", "A0004721"), ("2222", "")])
            await scribe.press("down")
        await scribe.scan("B9994721")
        await scribe.press("enter")
        await scribe.sees("Duplicate tag 4721: rows 1 and 3")


async def test_a_scan_fills_the_focused_patients_empty_tag_or_by_an_arrow_opens_a_row(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(age="34", gender="M")
        await scribe.scan("J0001111")
        await scribe.press("right", "enter", "escape")
        await scribe.scan("7770002222")
        await scribe.sees("Write tag 2222 (serial 7770002222) for row 1")
        await scribe.press("enter")
        assert (tags(scribe), scribe.at) == ([("2222", "7770002222"), ("1111", "J0001111")], ("p1", "age"))
        assert scribe.confirmed(0) == {"tag": "2222"}


async def test_a_scan_settles_a_doubtful_tag(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(tag={"value": "4712", "doubtful": True})
        await scribe.scan("A0004721")
        await scribe.sees("in place of 4712")
        await scribe.press("enter")
        assert tags(scribe) == [("4721", "A0004721")]


async def test_a_scan_fills_an_open_tag_field_and_leaves_other_typing_as_it_was(worksheet):
    async with worksheet() as scribe:
        await scribe.press("n")
        await scribe.scan("A0004721")
        assert not scribe.sheet.patients
        await scribe.press("enter", "3")
        await scribe.scan("A0005555")
        await scribe.press("enter", "4", "enter")
        assert [scribe.confirmed(place) for place in (0, 1)] == [{"tag": "4721", "age": "34"}, {"tag": "5555"}]


@pytest.mark.parametrize("opening", ["b", "l", "f", "?", "d", "g"])
async def test_a_scan_over_a_dialog_is_none_of_its_keys(worksheet, opening):
    async with worksheet() as scribe:
        await scribe.hear(tag="1111", text="1111, not 2222", set_aside=[("tag", "2222", "2222", "denied")])
        await scribe.press(opening)
        await scribe.scan("DPX0004721")
        await scribe.press("enter")
        assert [type(entry.event).__name__ for entry in scribe.sheet.entries[-3:]] == ["Proposed", "Added", "Edited"]


async def test_a_quick_typist_is_no_scanner(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(unit="MED1")
        await scribe.press("4721", "enter", gap=0.07)
        assert scribe.confirmed(0) == {"unit": "MED4721"}


async def test_a_scan_at_the_start_screen_starts_nothing():
    async with at_screen(StartScreen) as scribe:
        await scribe.scan("DN0004721")
        await scribe.sees("That was a scanned tag")
        assert isinstance(scribe.app.screen, StartScreen)
    assert not past_incidents()
