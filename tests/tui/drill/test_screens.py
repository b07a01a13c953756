"""Each mode, by its keys, from the set-up to the debrief."""

import pytest

from medcomm.audio import playback
from medcomm.drill.plan import Plan
from medcomm.drill.script import Line, patients_after
from medcomm.drill.session import ListeningSession
from medcomm.drill.speaking import MicnSpeakingSession, SpeakingSession
from medcomm.errors import MedcommError
from medcomm.tui.drill.debrief import DebriefScreen
from medcomm.tui.drill.launch import session_screen, setup_screen
from tests.drill.trainee import Writer, words
from tests.tui.scribe import at_screen, key_event


@pytest.fixture
def no_speaker(monkeypatch):
    def refuse(player, samples):
        raise MedcommError("There is no speaker.")

    monkeypatch.setattr(playback.Player, "play", refuse)


async def test_the_choices_start_a_drill_that_falls_back_to_captions_and_can_be_paused(no_speaker):
    async with at_screen(lambda: setup_screen(Plan(seed=1))) as trainee:
        await trainee.press("m", "r", "c", "d", "n", "0", "enter")
        await trainee.sees("Type a number from 1 to 200")
        await trainee.press("ctrl+u", "2", "enter")
        await trainee.sees("Unassisted", "MICN", "Contra Costa", "Hard")
        await trainee.press("enter")
        await trainee.sees("DRILL", "No speaker", "Field: ", seconds=120)
        session = trainee.app.screen.session
        assert len(session.scenario.casualties) == 2
        assert session.scenario.lines[0].text[:30] in trainee.text or session.incident.worksheet.radio
        await trainee.press("n")
        await trainee.send(key_event("ctrl+s"))
        await trainee.sees("PAUSED")
        await trainee.send(key_event("ctrl+n"))
        await trainee.until(lambda: session.incident.worksheet.radio and not session.broadcast.paused)
        await trainee.press("escape", "q")
        await trainee.sees("The drill is not over")
        await trainee.press("enter")
        await trainee.sees("Debrief", "ended early")


async def test_a_long_caption_is_shown_to_its_end():
    session = ListeningSession(Plan(seed=1, patients=1, mode="unassisted", captions=True), live=False, voiced=False)
    async with at_screen(lambda: session_screen(session)) as trainee:
        await trainee.until(lambda: session.over and session.pipeline.finished)
        session.broadcast.on_air = Line("FIELD", "and so on, " * 38 + "tag 4721.")
        await trainee.sees("tag 4721.", "0 patients", seconds=5)


async def test_assisted_proposals_are_confirmed_on_the_real_worksheet():
    session = ListeningSession(Plan(seed=1, patients=3, difficulty="easy"), live=False, voiced=False)
    async with at_screen(lambda: session_screen(session)) as trainee:
        await trainee.until(lambda: session.over and session.pipeline.finished)
        await trainee.press("f")
        await trainee.sees("still waiting")
        await trainee.press("escape")
        for row, key in trainee.sheet.waiting():
            if row.kind == "loose":
                session.incident.reject(row.id, key)
        for _ in trainee.sheet.waiting():
            if trainee.sheet.waiting():
                await trainee.settle()
        await trainee.sees("press f for your debrief")
        await trainee.press("f", "enter")
        await trainee.sees("Debrief", "Patients missed", "Planted ones caught", "failed")
        marks = trainee.app.screen.result.marks
        assert marks.planted >= 3 and marks.score == 0 and sum(marks.right.values()) > 15


async def test_unassisted_a_miss_is_shown_replayed_and_printed(monkeypatch):
    played = []
    monkeypatch.setattr(playback.Player, "play", lambda player, samples: played.append(samples))
    session = ListeningSession(Plan(seed=1, patients=1, mode="unassisted", difficulty="easy"), live=False)
    (true,) = patients_after(session.scenario.lines)
    async with at_screen(lambda: session_screen(session)) as trainee:
        await trainee.until(lambda: session.over and session.pipeline.finished, 300)
        await trainee.sees("Write down what you hear")
        assert not trainee.sheet.patients and "─ Radio" not in trainee.text
        row = Writer(session).write(*session.scenario.lines).rows[0]
        session.incident.edit(row, "age", "111")
        await trainee.press("f", "enter")
        await trainee.sees(f"Age was {true['age']}, not 111", "Progress")
        await trainee.press("r")
        await trainee.until(lambda: played)
        assert len(played[0]) > 16_000
        await trainee.press("p")
        await trainee.until(session.path.with_suffix(".debrief.pdf").exists)
        await trainee.press("n")
        await trainee.sees("Start the drill", "Unassisted")


@pytest.mark.parametrize("size", [(80, 24), (160, 50)])
async def test_speaking_by_typing(size):
    session = SpeakingSession(Plan(seed=1, patients=2, mode="speaking"), live=False, voiced=False)
    async with at_screen(lambda: session_screen(session), size) as trainee:
        for number, card in enumerate(session.base.cards, 1):
            await trainee.sees(f"Patient {number} of 2", card.values["tag"])
            await trainee.press(", ".join(words(key, card.values[key]) for key in card.wanted), "enter")
            await trainee.sees("that is correct", seconds=120)
            await trainee.press("enter")
        await trainee.sees("All reported")
        await trainee.press("enter")
        await trainee.sees("Score 100", "None.")
        assert isinstance(trainee.app.screen, DebriefScreen)


async def test_the_micn_speaks_by_typing():
    session = MicnSpeakingSession(Plan(seed=1, patients=1, mode="speaking", role="micn"), live=False, voiced=False)
    medcomm = session.medcomm
    async with at_screen(lambda: session_screen(session)) as trainee:
        await trainee.sees("You are the MICN", "Beds left", "Los Robles*", "MEDCOMM")
        await trainee.press("enter")
        await trainee.sees("Patient 1 of 1")
        await trainee.send(key_event("ctrl+r"))
        await trainee.until(lambda: len(session.exchange) == 3)
        values, hospital = medcomm.card.values, medcomm.board.overflow(medcomm.case(medcomm.card))[0]
        read_back = ", ".join(words(key, values[key]) for key in medcomm.wanted if key in values)
        await trainee.press(f"{read_back}, send to {hospital}", "enter")
        await trainee.sees("All reported", seconds=120)
        await trainee.press("enter")
        await trainee.sees("Score 100", "passed", "MICN")
