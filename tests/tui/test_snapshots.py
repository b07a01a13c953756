"""Each main state of the screen, character for character, on a small terminal and a large one.

After a deliberate change: pytest tests/tui/test_snapshots.py --snapshot-update
"""

from datetime import UTC, datetime, timedelta

import pytest
from syrupy.extensions.single_file import SingleFileSnapshotExtension, WriteMode

from medcomm import __version__
from medcomm.audio.devices import LevelMonitor
from medcomm.drill.plan import Plan
from medcomm.incident import events as ev
from medcomm.tui.drill import setup
from medcomm.tui.drill.launch import setup_screen
from medcomm.tui.start.screen import StartScreen
from tests.tui.scribe import at_screen

NOW = datetime(2025, 6, 30, 14, 32, 5, tzinfo=UTC)
SIZES = pytest.mark.parametrize("size", [(80, 24), (140, 40)], ids=["80x24", "140x40"])


class Screens(SingleFileSnapshotExtension):
    file_extension = "txt"
    _write_mode = WriteMode.TEXT


@pytest.fixture
def matches(snapshot):
    async def check(scribe, name):
        scribe.app.screen._said = None
        scribe.app.screen.redraw()
        for _ in range(2):
            await scribe.pilot.pause()
        text = "\n".join(line.rstrip() for line in scribe.text.replace(f" {__version__} ", "").splitlines())
        assert text + "\n" == snapshot(name=name, extension_class=Screens)

    return check


def said(value, words, **more):
    return {"value": value, "said": words, **more}


async def hear_two_reports(scribe):
    await scribe.hear(
        text="First patient, forty-six year old male, immediate, tag eight one three two, step two. Flail chest.",
        age=said("46", "forty-six"),
        gender=said("M", "male"),
        category="immediate",
        tag=said("8132", "eight one three two"),
        trauma_step=said("2", "step two"),
    )
    await scribe.hear(
        "p2",
        text="Next, sixteen year old female, delayed, tag two nine zero eight. Is Los Robles open?",
        age=said("16", "sixteen", doubtful=True, alternatives=("60",), reason="16 and 60 sound alike"),
        tag=said("2908", "two nine zero eight"),
        category="delayed",
        set_aside=[("destination", "LRHMC", "Los Robles", "a question")],
    )


@SIZES
async def test_checking(worksheet, matches, size):
    async with worksheet(size=size, clock=lambda: NOW) as scribe:
        await matches(scribe, "empty")
        await hear_two_reports(scribe)
        for name, keys in {
            "proposed": [],
            "doubtful": ["enter"] * 5,
            "reading-chosen": ["right"],
            "typing-a-number": ["17"],
            "preview": ["enter", "d"],
            "stray-typing": ["ead"],
            "set-aside": ["escape", "g"],
            "nothing-waiting": ["escape", "enter", "enter"],
        }.items():
            await scribe.press(*keys, gap=1)
            await matches(scribe, name)
        await scribe.scan("CA0005573")
        await matches(scribe, "scanned")
        await scribe.press("escape")
        read_back = said("8123", "eight one two three", doubtful=True, alternatives=("8132",), cause="disputed")
        await scribe.hear(text="Copy tag eight one two three.", tag=read_back)
        await matches(scribe, "read-back-differs")
        await scribe.press("k", "enter")
        assert not scribe.sheet.waiting()
        await scribe.hear("l1", "loose", text="Send him to V C M C.", destination=said("VCMC", "V C M C"))
        await matches(scribe, "whose-is-it")
        await scribe.press("x", "enter")
        await scribe.hear()
        await matches(scribe, "unreadable")


@SIZES
async def test_dialogs(worksheet, matches, size):
    async with worksheet(size=size, role="base", clock=lambda: NOW) as scribe:
        await hear_two_reports(scribe)
        await scribe.press(*["enter"] * 5, "up")
        for name, keys in {
            "beds": ["b", "2", "enter", "3"],
            "hospitals": ["h", "1"],
            "new-patient": ["n", "55"],
            "radio-log": ["l", "down"],
            "history": ["y"],
            "finish": ["f"],
            "read-back": ["f", "tab", "c"],
            "help": ["?"],
            "palette": ["ctrl+p", "hosp"],
        }.items():
            await scribe.press(*keys)
            await matches(scribe, name)
            await scribe.press("escape", *["escape"] * (name == "read-back"))


@SIZES
async def test_a_backlog(worksheet, matches, size):
    async with worksheet(size=size, clock=lambda: NOW) as scribe:
        await hear_two_reports(scribe)
        for number in range(3, 15):
            at = NOW + timedelta(seconds=9 * number)
            scribe.state.incident.receive(ev.Received(number, str(number), "test", 0, 6, at), b"sound")
        await matches(scribe, "backlog")


@SIZES
async def test_the_first_screens(matches, size, monkeypatch):
    monkeypatch.setattr(LevelMonitor, "start", lambda _: None)
    monkeypatch.setattr(setup, "_warm_voice", lambda: None)
    async with at_screen(StartScreen, size) as scribe:
        await scribe.until(lambda: scribe.app.screen.station.monitor)
        await matches(scribe, "start")
    async with at_screen(lambda: setup_screen(Plan(seed=1)), size) as scribe:
        await matches(scribe, "drill-choices")
