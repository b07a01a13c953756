"""The widgets' bindings, which the footer, the help, the palette and the manual all agree with."""

import re
from collections import Counter
from pathlib import Path

import pytest
from textual.binding import Binding

from medcomm.tui.bindings import HOSPITALS, SHEETS, explained
from medcomm.tui.dialogs.help import Help
from medcomm.tui.worksheet import WORKSHEET_BINDINGS
from tests.tui.scribe import REPORT

MANUAL = Path(__file__).parents[2] / "docs" / "keys.md"
KEYS = explained(WORKSHEET_BINDINGS)


def test_every_key_is_documented_and_no_other():
    worksheet_part = MANUAL.read_text(encoding="utf-8").split("## In a dialog")[0]
    documented = re.findall(r"^\| `([^`]+)`", worksheet_part, re.MULTILINE)
    assert sorted(documented) == sorted([*(key.key_display for key in KEYS), "Ctrl+P", "?"])


def test_only_the_arrows_do_two_things():
    uses = Counter(binding.key for binding in Binding.make_bindings(WORKSHEET_BINDINGS))
    assert {key for key, count in uses.items() if count > 1} == {"left", "right", "up", "down"}


async def test_every_key_has_an_action_on_its_widget_and_fits_in_the_help_at_80_by_24(worksheet):
    async with worksheet() as scribe:
        for owner in scribe.app.screen.home.ancestors_with_self:
            for binding in vars(type(owner)).get("BINDINGS", ()):
                assert hasattr(owner, f"action_{binding.action.partition('(')[0]}"), binding
        await scribe.press("?")
        lines = {f"{key.key_display}  {key.tooltip}": key.group in (HOSPITALS, SHEETS) for key in KEYS}
        await scribe.sees(*(line for line, is_below in lines.items() if not is_below), "more keys")
        await scribe.press("down")
        await scribe.sees(*(line for line, is_below in lines.items() if is_below))


async def test_the_footer_offers_the_keys_that_work_where_the_cursor_is(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(age="34", gender={"value": "M", "doubtful": True, "alternatives": ("F",)})
        await scribe.sees("Enter confirm  e edit  x reject", "? help")
        await scribe.press("enter")
        await scribe.sees("← → choose  e edit")
        await scribe.press("e")
        await scribe.sees("Enter save  Esc cancel")
        assert "? help" not in scribe.text


async def test_the_palette_lists_every_action_and_finds_each_by_its_name(worksheet):
    async with worksheet() as scribe:
        await scribe.press("ctrl+p")
        palette = scribe.app.screen.dialog
        assert palette.count == len(KEYS) + 1
        for key in KEYS:
            palette.action_erase_all()
            palette.insert(key.tooltip)
            assert any(key.tooltip in line.plain for line in palette.draw(80, 10)[2:]), key.tooltip
        await scribe.press("ctrl+u", "every key", "enter")
        assert isinstance(scribe.app.screen.dialog, Help)


@pytest.mark.parametrize(
    ("words", "shown"),
    [("depart", "tag 4721 departed at"), ("print", "Make the forms"), ("send", "Hospitals"), ("exit", "Quit.")],
)
async def test_an_action_from_the_palette_shows_what_it_will_do_as_its_key_would(worksheet, words, shown):
    async with worksheet() as scribe:
        await scribe.hear(**REPORT)
        await scribe.press("ctrl+p", "enter", words, "enter")
        await scribe.sees(shown)
        assert scribe.confirmed(0) == {}
