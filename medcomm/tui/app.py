"""The application: its themes, the order of keys, and leaving cleanly however it is ended."""

import asyncio
import os
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress

from rich.console import Console, RenderableType
from textual import events
from textual.app import App
from textual.screen import Screen

from medcomm.audio.terminal import quiet_libraries
from medcomm.errors import MedcommError, causes_held
from medcomm.printable import printable
from medcomm.settings import load_settings
from medcomm.tui.keyed import KeyedScreen
from medcomm.tui.remembering import remember
from medcomm.tui.themes import DARK, LIGHT, THEMES

_SECONDS_TO_LEAVE = 5.0


def need_terminal() -> None:
    if not (os.isatty(0) and os.isatty(2)):
        raise MedcommError("The screen needs a terminal. Without one, use: medcomm extract INPUT")


class MedcommApp(App[None]):
    """`first` makes the first screen."""

    TITLE = "medcomm"
    CSS_PATH = "medcomm.tcss"
    ENABLE_COMMAND_PALETTE = False

    def __init__(self, first: Callable[[], Screen[None]], theme: str = "") -> None:
        super().__init__()
        self._first = first
        self.closers: list[Callable[[], None]] = []
        """What must be done before the program ends, whatever ends it. Each may be called more than once."""
        self.farewell: list[str] = []
        """Printed once the terminal is given back."""
        self.lost = ""
        """What could not be saved on the way out."""
        self._fault: BaseException | None = None
        # Textual's crash report prints local variables, which here are patient data.
        self.error_console = Console(quiet=True)
        for each in THEMES:
            self.register_theme(each)
        self.theme = LIGHT if (theme or load_settings().theme) == "light" else DARK

    def on_mount(self) -> None:
        self.push_screen(self._first())

    async def on_event(self, event: events.Event) -> None:
        screen = self.screen_stack[-1] if isinstance(event, events.Key | events.Paste) and self.screen_stack else None
        if isinstance(screen, KeyedScreen) and screen.focused is None and not event.is_forwarded:
            if isinstance(event, events.Paste):
                screen.paste(event.text)
                return
            assert isinstance(event, events.Key)
            # A terminal sends Esc and a quick next key just as it sends that key with Alt.
            if event.key.startswith("alt+"):
                screen.press("escape", event.time)
            typed = event.character if event.is_printable and event.character != " " else None
            if screen.press(typed or event.key.removeprefix("alt+"), event.time):
                return
        await super().on_event(event)

    def switch_theme(self) -> None:
        self.theme = DARK if self.theme == LIGHT else LIGHT
        remember(theme="light" if self.theme == LIGHT else "dark")

    def run_in_terminal(self) -> None:
        """Run until the user quits. A fault is raised once the terminal is restored and everything is saved."""
        need_terminal()
        # The threads that load and run the model then give way to a key press sooner.
        sys.setswitchinterval(0.001)
        try:
            with causes_held(), quiet_libraries():
                asyncio.run(self._run_until_signalled())
        finally:
            self.close_all()
        if self.lost:
            raise MedcommError(self.lost)
        if self.return_code:
            raise self._fault or RuntimeError("The screen stopped, and Textual gave no cause.")
        with suppress(OSError):  # The terminal may have been closed.
            for line in self.farewell:
                print(printable(line), flush=True)

    def close_all(self) -> None:
        for close in self.closers:
            close()

    async def _run_until_signalled(self) -> None:
        for name in ("SIGHUP", "SIGTERM", "SIGINT"):
            with suppress(AttributeError, NotImplementedError):  # Windows has neither SIGHUP nor these handlers.
                asyncio.get_running_loop().add_signal_handler(getattr(signal, name), self._leave_now)
        await self.run_async()

    def _leave_now(self) -> None:
        self.close_all()
        # Textual can wait for ever on a terminal that has gone.
        watchdog = threading.Timer(_SECONDS_TO_LEAVE, os._exit, (1,))
        watchdog.daemon = True
        watchdog.start()
        self.exit()

    def bell(self) -> None:
        self._keep_fault()
        super().bell()

    def panic(self, *renderables: RenderableType) -> None:
        self._keep_fault()
        super().panic()

    def _keep_fault(self) -> None:
        """Textual has no hook for a crash, but sets the return code and then rings or panics while it handles one."""
        if self.return_code and not self._fault:
            self._fault = sys.exception()
