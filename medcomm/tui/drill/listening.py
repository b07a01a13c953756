"""An assisted or unassisted drill: the worksheet, with the radio's captions and controls above it."""

import asyncio
from collections.abc import Sequence
from dataclasses import replace

from rich.text import Text
from textual.app import ComposeResult

from medcomm.drill.broadcast import Broadcast
from medcomm.drill.session import ListeningSession
from medcomm.errors import MedcommError
from medcomm.tui.bindings import INCIDENT, bind, key_name
from medcomm.tui.drill.practice import STYLES, Debrief, ask_to_end
from medcomm.tui.layout import Part, hinted, ink, plural, rule, wrap
from medcomm.tui.widgets.incident_pane import IncidentPane
from medcomm.tui.widgets.lines import Lines
from medcomm.tui.worksheet import WorksheetScreen

_SPEAKERS = {"FIELD": "Field", "BASE": "Base", "OTHER": "Other"}
# They work in a dialog too: that is when a pause is wanted.
RADIO_KEYS = (
    bind("ctrl+s", "pause", "pause", priority=True),
    bind("ctrl+n", "hurry", "skip ahead", priority=True),
    bind("ctrl+k", "captions", "captions", priority=True),
)


class Captions(Lines):
    """One line of controls, and below it the words on the air when captions are on."""

    def __init__(self, session: ListeningSession) -> None:
        super().__init__()
        self._session = session

    def draw(self, width: int, height: int) -> list[Text]:
        session, broadcast = self._session, self._session.broadcast
        state: Part = "No speaker: captions" if session.speakers.problem else "On the air"
        keys = [(key_name(key.key), key.description) for key in RADIO_KEYS] if broadcast else []
        if session.over:
            state, keys = ("The radio has finished", "good"), [("f", "debrief")]
        elif broadcast and broadcast.paused:
            state, keys = (" PAUSED ", "badge"), [(keys[0][0], "go on")]
        elif broadcast and not broadcast.on_air:
            state = "Tuning in…"
        return [rule(state, width, Text("  ").join(hinted(keys))), *self._words(width)]

    def make_room(self, captioned: bool) -> None:
        """A long report takes lines from the table: what is cut off could not be written down."""
        self.styles.min_height = 1 + (len(self._words(self.size.width)) if captioned and self.size else 0)

    def _words(self, width: int) -> list[Text]:
        broadcast = self._session.broadcast
        line = broadcast.on_air if broadcast else None
        return wrap(ink((f"{_SPEAKERS[line.speaker]}: ", "key"), line.text), width) if line else []


class DrillPane(IncidentPane):
    BINDINGS = [bind("f", "quit", "debrief", "end the drill: the debrief", INCIDENT)]


class ListeningScreen(WorksheetScreen):
    BINDINGS = [replace(key, show=False) for key in RADIO_KEYS]
    CSS_PATH = STYLES
    INCIDENT_PANE = DrillPane

    def __init__(self, session: ListeningSession, debrief: Debrief) -> None:
        super().__init__(session.pipeline)
        self.session, self._debrief = session, debrief
        self.state.by_ear = session.plan.mode == "unassisted"
        self._captions = Captions(session)
        self._wants_captions = session.plan.captions
        self._problem = ""

    def extras(self) -> ComposeResult:
        yield self._captions

    async def run_pipeline(self) -> None:
        # The parser and the model are not needed until the first line ends, and loading them would delay it.
        if broadcast := self.session.broadcast:
            await asyncio.to_thread(lambda: broadcast.opening)
        if not self.is_shut:
            await super().run_pipeline()

    def pumped(self) -> None:
        session = self.session
        if session.speakers.problem != self._problem:
            self._problem = session.speakers.problem
            self.say(self._problem, "warning")
        # A recording has no script to caption, so its transcript stands in.
        words = self._wants_captions or bool(self._problem)
        self.set_class(words and session.broadcast is not None, "-captioned")
        self.set_class(session.plan.mode == "unassisted" and not (words and session.broadcast is None), "-by-ear")
        self._captions.make_room(words)
        self._captions.redraw()

    def action_captions(self) -> None:
        self._wants_captions = not self._wants_captions
        self.pumped()

    def action_pause(self) -> None:
        self._broadcast().paused = not self._broadcast().paused

    def action_hurry(self) -> None:
        self._broadcast().hurry()

    def _broadcast(self) -> Broadcast:
        if self.session.broadcast is None:
            raise MedcommError("A recording plays straight through.")
        return self.session.broadcast

    def suggested(self) -> Sequence[str]:
        return list(dict.fromkeys("quit" if action == "finish" else action for action in super().suggested()))

    def standing_line(self) -> tuple[str, str]:
        session, alert = self.session, super().standing_line()
        if session.over and not self.state.summary.queue and not self.pipeline.backlog and not self.dialog:
            return "That is all. Look the sheet over, then press f for your debrief.", "key"
        if alert[0] or self.dialog:
            return alert
        if session.assigns:
            return "Give each patient a hospital (h) that has a bed and that the rules allow.", "quiet"
        if session.plan.mode == "unassisted":
            return "Write down each patient (n), the bed poll (b) and the count (c) as you hear them.", "quiet"
        return "Check each value against what was said: many patients have a wrong one planted.", "quiet"

    def ask_to_leave(self) -> None:
        waiting = len(self.state.summary.waiting)
        left = f"{plural(waiting, 'field')} still waiting will count as not written." if waiting else ""
        behind = "The last transmissions are still being transcribed." if self.pipeline.backlog else ""
        ask_to_end(self, self.session, self._debrief, left or behind)

    def shut(self) -> None:
        self.session.fall_silent()
        super().shut()
