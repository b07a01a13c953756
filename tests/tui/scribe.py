"""A scribe for the tests: presses keys in the real app, and reads the screen."""

import asyncio
import time
from contextlib import asynccontextmanager

from textual import events
from textual.binding import Binding
from textual.keys import Keys

from medcomm.incident import events as ev
from medcomm.pipeline import Pipeline
from medcomm.storage import open_incident
from medcomm.tui.app import MedcommApp
from medcomm.tui.clock import now
from medcomm.tui.worksheet import WORKSHEET_BINDINGS, WorksheetScreen

REPORT = {"age": "34", "gender": "M", "category": "immediate", "tag": "4721", "trauma_step": "2"}
NAMED = {key.value for key in Keys if len(key.value) > 1}
LOOKING = 2.0
"""Seconds between the keys of someone who looks at the screen after each."""


def key_event(key):
    """The event that a terminal gives for a key's name or a character."""
    if key in NAMED:
        return events.Key(key, {"space": " ", "enter": "\r", "tab": "\t"}.get(key))
    [binding] = Binding.make_bindings([Binding({" ": "space", ",": "comma"}.get(key, key), "")])
    return events.Key(binding.key, key)


class Scribe:
    def __init__(self, app, pilot):
        self.app, self.pilot = app, pilot
        self._time = 0.0

    @property
    def state(self):
        return self.app.screen.state

    @property
    def sheet(self):
        return self.state.worksheet

    @property
    def at(self):
        return self.state.spot.row, self.state.spot.key

    def confirmed(self, row):
        row = self.sheet.patients[row] if isinstance(row, int) else self.sheet.rows[row]
        return {key: cell.confirmed for key, cell in row.cells.items() if cell.confirmed is not None}

    async def press(self, *keys, gap=LOOKING):
        """Each is a key's name or text to type. They are stamped `gap` apart, the first after a good look."""
        sent = [key_event(each) for key in keys for each in ([key] if key in NAMED else key)]
        self._time = max(self._time, now() + 60) + LOOKING - gap
        for event in sent:
            event.time = self._time = self._time + gap
        await self.send(*sent)

    async def scan(self, serial, end="enter", gap=0.02):
        await self.press(*serial, end, gap=gap)

    async def send(self, *sent):
        for event in sent:
            await self.app.on_event(event)
        await self.until(lambda: not self.app.keys.unfinished)

    async def settle(self):
        """Confirm the field under the cursor, taking the first reading if it is doubtful."""
        await self.press(*["left"] * bool(self.state.choices), "enter")

    async def until(self, condition, seconds=120):
        limit = time.monotonic() + seconds
        while not condition():
            if self.app._exception:
                raise self.app._exception
            assert time.monotonic() < limit, f"waited in vain:\n{self.text}"
            await asyncio.sleep(0.002)

    @property
    def text(self):
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())

    async def sees(self, *texts, seconds=30):
        await self.until(lambda: all(text in self.text for text in texts), seconds)

    async def hear(self, row="p1", kind="patient", text="", poll=0, candidates=(), clip=None, set_aside=(), **fields):
        """Log a transmission as the pipeline would. A field is its value, or the arguments of its proposal.

        "said" among those gives its words. Each of `set_aside` is a key, a value, the words and the reason.
        """
        incident = self.state.incident
        number = len(self.sheet.radio) + 1
        fields = {key: dict(each) if isinstance(each, dict) else {"value": each} for key, each in fields.items()}
        text = text or " ".join(each["value"] for each in fields.values())
        speech = [ev.RowOpened(row, kind, poll, candidates)] if fields and row not in self.sheet.rows else []
        for key, each in fields.items():
            start = max(0, text.find(said := each.pop("said", each["value"])))
            speech.append(ev.Proposed(row, key, transmission=number, **{"span": (start, start + len(said))} | each))
        at = incident.log.clock()
        incident.receive(ev.Received(number, f"k{number}", "test", 0, 1, at, None if clip else text), clip)
        unused = [
            ev.SetAside(key, value, (text.index(said), text.index(said) + len(said)), reason)
            for key, value, said, reason in set_aside
        ]
        # A word a second.
        starts = [place for place in range(len(text)) if place == 0 or text[place - 1] == " "]
        words = tuple(
            (a, b - 1, n, n + 0.9) for n, (a, b) in enumerate(zip(starts, [*starts[1:], len(text) + 1], strict=False))
        )
        incident.hear(ev.Heard(number, text, words, not text, tuple(unused)), speech)
        self.app.screen.pump()

    async def add(self, *values):
        """Type a patient: the values in the order of the county's columns."""
        await self.press("n", *(key for value in values for key in (value, "enter")), "escape")


@asynccontextmanager
async def at_screen(first, size=(80, 24), theme=""):
    app = MedcommApp(first, theme)
    async with app.run_test(size=size) as pilot:
        scribe = Scribe(app, pilot)
        await scribe.until(lambda: getattr(app.screen, "regions", None))
        await pilot.pause()
        yield scribe


@asynccontextmanager
async def at_worksheet(
    path=None, profile="ventura", size=(80, 24), source=None, theme="", pipeline=None, parser=False, **opening
):
    """The parser is slow to load, so it is left out unless there is a `source` or it is asked for."""
    incident = open_incident(path, profile, **{"scribe": "Ana"} | opening)
    screen = WorksheetScreen(Pipeline(incident, source, **(pipeline or {})))
    if not (source or parser):
        screen.pipeline._load_parser = lambda: None
    async with at_screen(lambda: screen, size, theme) as scribe:
        await scribe.until(lambda: screen.state.started)
        yield scribe


def bound_keys():
    """Every key of the worksheet, but for the capitals."""
    return sorted({key for each in WORKSHEET_BINDINGS for key in each.key.split(",") if not key.isupper()})
