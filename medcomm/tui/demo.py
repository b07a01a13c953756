"""The demo: a bundled recording through the real pipeline, into an incident that is kept apart from real ones."""

import time
from collections.abc import Callable
from contextlib import suppress
from datetime import date, datetime, timedelta

from rich.text import Text
from textual.app import ComposeResult

from medcomm.audio.inputs import InputOptions, open_source
from medcomm.folders import bundled, station
from medcomm.incident import events as ev
from medcomm.pipeline import Pipeline
from medcomm.storage import SUFFIX, open_incident
from medcomm.tui.layout import fit, ink
from medcomm.tui.state import KEEP, WorksheetState
from medcomm.tui.widgets.worksheet_region import WorksheetRegion
from medcomm.tui.worksheet import WorksheetScreen

_KEPT_SECONDS = 24 * 3600
_BEGINS = (14, 27)
"""So that the clock reads 14:28 when the recording says "departed at fourteen twenty-eight"."""
_BYTES_A_SECOND = 8000

_LESSONS = (
    "Check the value against the words in [brackets], then press Enter.",
    "Not sure that you heard it? r replays those words, and Tab skips.",
    "Wrong? Type the right number, or e and the right words. Then Enter.",
    "x rejects a value and u undoes. Each shows what Enter will then do.",
    "Forgotten a key? Ctrl+P finds any action by name, and ? lists them.",
)
_DECISIONS_A_LESSON = 6


class Tips(WorksheetRegion):
    """Teaches the first few keys, each when it is wanted."""

    def draw(self, width: int, height: int) -> list[Text]:
        return [fit(ink(("Tip: ", "strong"), _tip(self.state)), width, "key")]


class DemoScreen(WorksheetScreen):
    def __init__(self, pipeline: Pipeline) -> None:
        super().__init__(pipeline)
        self.banner.practice = "DEMO"
        self._tips = Tips(self.state)

    def extras(self) -> ComposeResult:
        yield self._tips

    def pumped(self) -> None:
        self._tips.redraw()


def demo_screen(model: str | None = None, role: ev.Role = "scene", speed: float = 1.0) -> DemoScreen:
    recording, start = bundled("samples/demo.wav"), datetime(*date.today().timetuple()[:3], *_BEGINS).astimezone()
    source = open_source(str(recording), InputOptions(start=start, paced=True, speed=speed, aloud=True))
    folder = station("demo")
    for old in folder.glob("demo-*"):
        with suppress(OSError):
            if time.time() - old.stat().st_mtime > _KEPT_SECONDS:
                old.unlink()
    path = folder / f"demo-{datetime.now():%Y%m%d-%H%M%S-%f}{SUFFIX}"
    clock = _recording_clock(start, recording.stat().st_size / _BYTES_A_SECOND, lambda: source.status.progress or 0.0)
    incident = open_incident(path, "ventura", scribe="Demo", role=role, drill=True, clock=clock)
    return DemoScreen(Pipeline(incident, source, model=model))


def _recording_clock(start: datetime, seconds: float, progress: Callable[[], float]) -> Callable[[], datetime]:
    """A clock that follows the recording at whatever speed it plays, and then runs on as any other."""
    ended: list[float] = []

    def clock() -> datetime:
        if progress() >= 1 and not ended:
            ended.append(time.monotonic())
        return start + timedelta(seconds=seconds * progress() + (time.monotonic() - ended[0] if ended else 0))

    return clock


def _tip(state: WorksheetState) -> str:
    if state.in_dialog:
        return "Nothing is written until you press Enter. Esc goes back."
    if state.picked:
        return "Now Enter takes the one that you chose."
    if KEEP in state.choices:
        return "The radio differs from you. ← takes its value, k keeps yours. Then Enter."
    if state.choices:
        return "This is in doubt. Press the arrow beside the right answer, then Enter."
    if state.cell.proposal:
        decisions = sum(isinstance(entry.event, ev.Decision) for entry in state.worksheet.entries)
        return _LESSONS[decisions // _DECISIONS_A_LESSON % len(_LESSONS)]
    if state.summary.queue:
        return "Something is waiting: Esc goes to it. The last line has the keys."
    if state.started and state.pipeline.finished:
        return "The recording is over. Try f to finish, p for the forms, or q to quit."
    if state.worksheet.patients:
        return "While you wait: ↑↓ pick a patient, h gives a hospital, d marks departure."
    return "A made-up incident is being transcribed as it plays. Wait for a report."
