"""The manual names every command and option, its links lead somewhere, and the quick card has every key."""

import re
from pathlib import Path

import pytest
from typer.main import get_command

from medcomm.cli.main import app
from medcomm.tui.bindings import explained
from medcomm.tui.drill.listening import RADIO_KEYS
from medcomm.tui.worksheet import WORKSHEET_BINDINGS
from tests.forms.printed import page_texts

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("*/README.md"), *ROOT.glob("models/*/README.md")]
PAGES = [page for page in PAGES if not page.parent.name.startswith(".")]


def commands(group, name="medcomm"):
    for word, command in getattr(group, "commands", {}).items():
        yield f"{name} {word}", {flag for each in command.params for flag in each.opts if flag.startswith("--")}
        yield from commands(command, f"{name} {word}")


def test_every_command_is_documented_with_its_options_and_no_others():
    documented = {}
    for line in (ROOT / "docs/commands.md").read_text("utf-8").splitlines():
        for name in re.findall(r"`(medcomm(?: [a-z]+)+)", line) if line.startswith("| `medcomm") else ():
            documented[name] = set(re.findall(r"`(--[a-z-]+)`", line))
    assert documented == dict(commands(get_command(app)))


def test_the_keys_of_a_drill_are_documented():
    page = (ROOT / "docs/drills.md").read_text("utf-8").lower()
    assert [each.key for each in RADIO_KEYS if f"| {each.key} |" not in page] == []


def test_the_quick_card_is_one_page_with_every_key():
    [page] = page_texts((ROOT / "docs/quick-card.pdf").read_bytes())
    keys = [f"{key.key_display} {key.tooltip}" for key in explained(WORKSHEET_BINDINGS)]
    assert [key for key in keys if key not in " ".join(page.split())] == [], "run python -m docs.card"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings], anchor
