"""The start screen."""

from medcomm.settings import Settings, load_settings, save_settings
from medcomm.storage import new_incident_path, open_incident, past_incidents
from medcomm.tui.start.screen import StartScreen
from medcomm.tui.themes import LIGHT
from medcomm.tui.worksheet import WorksheetScreen
from tests.tui.scribe import at_screen

TYPED = ("i", "none", "enter")


def earlier(tag, closed=False):
    with open_incident(new_incident_path(), scribe="Ana") as incident:
        incident.edit("incident", "incident_name", f"Crash {tag}")
        incident.edit(incident.add().id, "tag", tag)
        if closed:
            incident.finish()
        return incident.log.path


async def on_worksheet(scribe):
    await scribe.until(lambda: isinstance(scribe.app.screen, WorksheetScreen) and scribe.state.started)


async def test_a_first_time_user_reaches_a_listening_worksheet_with_enter_and_a_name():
    async with at_screen(StartScreen) as scribe:
        await scribe.press("enter", "Ana", "enter")
        await on_worksheet(scribe)
        assert (scribe.state.incident.scribe, scribe.sheet.policy.name) == ("Ana", "Ventura")
        assert scribe.state.pipeline.source.live
    assert len(past_incidents()) == 1


async def test_the_set_up_is_used_and_remembered():
    async with at_screen(StartScreen) as scribe:
        await scribe.press("c", "contra", "enter", "w", "y", "Bo", "enter", "h", "ctrl+t", *TYPED, "n")
        await on_worksheet(scribe)
        assert (scribe.sheet.policy.name, scribe.state.base, scribe.state.pipeline.source) == (
            "Contra Costa",
            True,
            None,
        )
    assert load_settings() == Settings(scribe="Bo", profile="contra-costa", role="base", channel="left", theme="light")
    async with at_screen(StartScreen) as scribe:
        await scribe.sees("Contra Costa", "MICN", "Left only")
        assert scribe.app.theme == LIGHT


async def test_enter_resumes_an_open_incident_but_not_a_closed_one():
    save_settings(Settings(scribe="Bo"))
    earlier("4721")
    async with at_screen(StartScreen) as scribe:
        await scribe.sees("Resume", "Crash 4721")
        await scribe.press(*TYPED, "enter")
        await on_worksheet(scribe)
        assert (scribe.confirmed(0), scribe.sheet.scribes) == ({"tag": "4721"}, ["Ana", "Bo"])
        await scribe.press("f", "tab", "c", "enter")
    async with at_screen(StartScreen) as scribe:
        await scribe.until(lambda: "New incident" in scribe.text and "Resume" not in scribe.text)
        await scribe.press(*TYPED, "enter")
        await on_worksheet(scribe)
        assert not scribe.sheet.patients


async def test_a_past_incident_is_found_by_tag_and_looking_leaves_it_unchanged():
    save_settings(Settings(scribe="Bo"))
    path = earlier("0472", closed=True)
    earlier("5555", closed=True)
    before = path.read_bytes()
    async with at_screen(StartScreen) as scribe:
        await scribe.press("p")
        await scribe.sees("Crash 0472", "Crash 5555")
        await scribe.press("escape", "f", "0472", "enter")
        await scribe.sees("Patients with 0472")
        await scribe.press("enter")
        await on_worksheet(scribe)
        assert scribe.state.row.confirmed("tag") == "0472"
    assert path.read_bytes() == before


async def test_what_cannot_be_opened_is_explained_on_the_start_screen(tmp_path):
    with open_incident(earlier("4721")):
        async with at_screen(StartScreen, size=(200, 30)) as scribe:
            await scribe.press("i", "record", "enter", str(tmp_path / "gone.wav"), "enter")
            await scribe.sees("gone.wav does not exist")
            await scribe.press("escape", *TYPED, "r")
            await scribe.sees("open in another medcomm")


async def test_drills_are_a_key_away():
    async with at_screen(StartScreen) as scribe:
        await scribe.press("t")
        assert type(scribe.app.screen).__name__ == "SetupScreen"


async def test_the_demo_is_marked_and_is_no_real_incident():
    async with at_screen(StartScreen) as scribe:
        await scribe.press("d")
        await on_worksheet(scribe)
        await scribe.sees("DEMO", "made-up incident", "14:27:")
        assert scribe.sheet.opened.drill
    assert not past_incidents()
