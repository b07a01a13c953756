"""Hands keys to the screen strictly one at a time.

Textual passes a key from widget to widget through their queues, so on a busy machine the "3" of "e34" can arrive
before the editor has opened. Here each key is acted on in full before the next is looked at.
"""

import asyncio
import time
from collections.abc import Awaitable, Callable
from contextlib import suppress

from textual import events
from textual.app import App
from textual.message_pump import MessagePump

from medcomm.tui.base_screen import BaseScreen
from medcomm.tui.keystrokes import BURST_GAP, Keystroke, Keystrokes, typed

Input = events.Key | events.Paste
_LONGEST_WAIT = 10.0
_PAINTING = 0.03


class KeyQueue:
    """`deliver` is Textual's own handling of a key: bindings first, and then the focused widget."""

    def __init__(self, app: App[None], deliver: Callable[[Input], Awaitable[None]]) -> None:
        self._app, self._deliver = app, deliver
        self._waiting: asyncio.Queue[Input] = asyncio.Queue()
        self._acting = asyncio.Lock()
        self._acted_at = 0.0
        self.unfinished = 0
        """How many keys have yet to be acted on."""

    def put(self, event: Input) -> None:
        for each in _as_pressed(event) if isinstance(event, events.Key) else [event]:
            each.time = event.time
            self.unfinished += 1
            self._waiting.put_nowait(each)

    async def lull(self) -> None:
        """Wait until no key is being acted on, and the last one's result has had a moment to be painted."""
        for _ in range(2):  # No more, or a held-down key would keep new speech off the disk.
            await asyncio.sleep(max(0, self._acted_at + _PAINTING - time.monotonic()))
            async with self._acting:
                pass

    async def run(self) -> None:
        while True:
            held = [await self._waiting.get()]
            screen = await self._screen()
            serial = await self._read_scan(held) if screen.LETTERS_ACT_AT_ONCE else ""
            if serial:
                screen.scanned(serial)
                screen.redraw()
            for event in [] if serial else held:
                async with self._acting:
                    await self._act_on(event)
            self.unfinished -= len(held)
            self._acted_at = time.monotonic()

    async def _screen(self) -> BaseScreen:
        screen = self._app.screen
        assert isinstance(screen, BaseScreen)
        await screen.ready.wait()
        return screen

    async def _read_scan(self, held: list[Input]) -> str:
        """Add to `held` the keys that follow it in one burst, and return the barcode that they spell, if any."""
        strokes = Keystrokes()
        while isinstance(last := held[-1], events.Key):
            strokes.add(stroke := keystroke(last))
            if not stroke.in_serial:
                return typed(strokes.scan())
            try:
                held.append(await asyncio.wait_for(self._waiting.get(), BURST_GAP))
            except TimeoutError:
                break
        return ""

    async def _act_on(self, event: Input) -> None:
        screen = await self._screen()
        with self._app.batch_update():
            screen.acting_on_key = True
            if screen.admits(event):
                path = (screen.focused or screen).ancestors_with_self
                await self._deliver(event)
                for node in path:
                    await _caught_up(node)
            while await _caught_up(screen) and screen.message_queue_size:
                pass
            screen.acting_on_key = False
            if screen.is_active:
                screen.redraw()


def keystroke(event: events.Key, take_back: Callable[[], None] = lambda: None) -> Keystroke:
    return Keystroke(event.key, (event.character or "") * event.is_printable, event.time, take_back)


def _as_pressed(event: events.Key) -> list[events.Key]:
    if event.key == "ctrl+j":  # A line feed, with which some scanners end.
        return [events.Key("enter", "\r")]
    if event.key.startswith("alt+"):
        # A terminal sends Esc and a quick next key just as it sends that key with Alt.
        return [events.Key("escape", None), events.Key(event.key.removeprefix("alt+"), event.character)]
    return [event]


async def _caught_up(node: MessagePump) -> bool:
    """Wait until the node has handled every message now in its queue. False if it is closing instead."""
    reached = asyncio.Event()
    if node.call_later(reached.set):
        with suppress(TimeoutError):
            async with asyncio.timeout(_LONGEST_WAIT):
                await reached.wait()
    return reached.is_set()
