"""Failures are loud, and leave a worksheet that works."""

import random
import threading

import pytest
from textual import events

from medcomm.audio.inputs import open_source
from medcomm.folders import bundled
from medcomm.storage import read_incident
from medcomm.tui.dialogs import patients
from tests.tui.scribe import REPORT, bound_keys

AWKWARD = "[bold red]x[/] [/ [@click=app.quit]y \x1b[2J\x07\u202e 张伟 Ñandú"


async def test_what_the_disk_refuses_is_not_shown_as_saved(worksheet, tmp_path):
    async with worksheet(tmp_path / "a.medcomm") as scribe:
        await scribe.hear(**REPORT)
        database = scribe.state.incident.log._database
        database.execute("PRAGMA query_only = ON")
        await scribe.press("enter")
        await scribe.sees("Not saved", "34•")
        assert (scribe.at, scribe.confirmed(0)) == (("p1", "age"), {})
        await scribe.press("e", "35", "enter")
        await scribe.sees("Not saved", "Age > 35")
        database.execute("PRAGMA query_only = OFF")
        await scribe.press("enter")
    with read_incident(tmp_path / "a.medcomm") as record:
        assert record.worksheet.patients[0].confirmed("age") == "35"


async def test_without_a_model_audio_is_kept_and_the_worksheet_is_typed(worksheet, tmp_path):
    source = open_source(str(bundled("samples/report.wav")))
    async with worksheet(tmp_path / "a.medcomm", source=source, pipeline={"model": str(tmp_path / "no")}) as scribe:
        await scribe.sees("2 not transcribed", "▲", seconds=120)
        await scribe.add("4721")
        assert scribe.confirmed(0) == {"tag": "4721"}
        await scribe.press("l", "x", "enter", "tab")
        await scribe.sees("1 not transcribed", "1 of 2")


async def test_a_missing_portaudio_is_an_alarm_over_a_typed_worksheet(worksheet, tmp_path):
    source = open_source(None)
    async with worksheet(source=source, pipeline={"recogniser": object}) as scribe:
        await scribe.sees("▲ Sound devices need the PortAudio library", "libportaudio2")
        await scribe.add("4721")
        assert scribe.confirmed(0) == {"tag": "4721"}


async def test_a_backlog_is_shown_while_keys_still_work(worksheet, tmp_path):
    release = threading.Event()

    class Stuck:
        def transcribe(self, _):
            release.wait(120)
            raise RuntimeError("tag 4721")

        transcribe_batch = transcribe

    source = open_source(str(bundled("samples/report.wav")))
    async with worksheet(tmp_path / "a.medcomm", source=source, pipeline={"recogniser": Stuck}) as scribe:
        try:
            await scribe.sees("2 to transcribe, 1", " s behind", seconds=120)
            await scribe.add("1111")
        finally:
            release.set()
        await scribe.sees("Unreadable transmission", "2 waiting", "1111✓")


async def test_a_fault_in_one_key_is_reported_without_its_text_and_the_scribe_carries_on(worksheet, monkeypatch):
    monkeypatch.delenv("MEDCOMM_DEBUG")
    monkeypatch.setattr(patients, "_choice", lambda *_: {}["Jane Doe"])
    async with worksheet() as scribe:
        await scribe.add("4721")
        await scribe.press("/")
        await scribe.sees("A fault in medcomm stopped that (KeyError at")
        assert "Jane" not in scribe.text
        await scribe.press("d", "enter")
        assert "departed" in scribe.confirmed(0)


async def test_brackets_controls_and_other_scripts_are_shown_as_text(worksheet):
    async with worksheet(size=(170, 40), scribe=AWKWARD) as scribe:
        await scribe.hear(injuries=AWKWARD)
        for keys in ([], ["enter"], ["y"], ["l"], ["/"]):
            await scribe.press("escape", *keys)
            await scribe.pilot.pause()
            assert "[bold red]x[/] [/ [@click=app.quit]y" in scribe.text
            assert "张伟 Ñandú" in scribe.text
            assert not set("\x1b\x07\u202e") & set(scribe.text)


async def test_pasted_text_is_never_a_run_of_commands(worksheet):
    async with worksheet() as scribe:
        await scribe.hear(**REPORT)
        await scribe.send(events.Paste("x\rx\rd\r"))
        await scribe.press("e")
        await scribe.send(events.Paste("35\r\n"))
        assert (len(scribe.sheet.waiting()), scribe.confirmed(0)) == (5, {})
        await scribe.press("enter")
        assert scribe.confirmed(0) == {"age": "35"}


@pytest.mark.parametrize(("profile", "role"), [("ventura", "scene"), ("contra-costa", "base"), ("el-dorado", "base")])
async def test_no_run_of_keys_speech_and_resizing_breaks_the_screen(worksheet, profile, role):
    chance = random.Random(profile)
    keys = [key for key in bound_keys() if key not in ("q", "p", "t", "ctrl+c", "ctrl+l", "ctrl+o", "ctrl+p", "ctrl+q")]
    keys += ["enter", "escape", "backspace", "4721"] * 12
    async with worksheet(profile=profile, role=role) as scribe:
        scribe.app.exit = lambda: None
        for turn in range(21):
            row = f"p{chance.randrange(5)}"
            await scribe.hear(row, age={"value": str(turn), "doubtful": True, "alternatives": ("1", "2")}, gender="M")
            await scribe.hear(f"l{turn}", "loose", unit="MED1", eta="5") if turn % 3 else await scribe.hear()
            await scribe.press(*chance.choices(keys, k=12))
            if turn % 3 == 0:
                await scribe.pilot.resize_terminal(
                    chance.choice((1, 9, 30, 80, 130)), chance.choice((1, 6, 14, 24, 40))
                )
        await scribe.pilot.resize_terminal(80, 24)
        await scribe.press("escape", "escape", "escape")
        await scribe.sees("? help", "patient", "Radio")
        assert all(scribe.sheet.rows[spot.row].visible for spot in [scribe.state.spot] if spot and spot.row)


async def test_the_input_is_changed_in_mid_incident_and_the_change_is_logged(worksheet, tmp_path):
    (tmp_path / "[b]calls.txt").write_text("Immediate, tag four seven two one.\n")
    async with worksheet(source=open_source(None), pipeline={"recogniser": object}) as scribe:
        await scribe.sees("PortAudio")
        await scribe.press("ctrl+l", "record", "enter", f"'{tmp_path / '[b]calls.txt'}'", "enter")
        await scribe.sees("4721•", "[b]calls", seconds=120)
        assert not scribe.state.pipeline.problems
        await scribe.press("l")
        await scribe.sees("The input was changed")


async def test_a_note_about_the_input_is_put_in_front_of_the_scribe_and_stays_in_the_radio_pane(worksheet):
    async with worksheet() as scribe:
        scribe.state.incident.note("Nothing was recorded from 14:02 to 14:05.")
        assert not scribe.state.summary.queue  # A redraw gets there before the next tick.
        await scribe.until(lambda: scribe.text.count("Nothing was recorded") == 2)
        await scribe.add("4721")
        await scribe.sees("4721✓", "— Nothing was recorded from 14:02")
