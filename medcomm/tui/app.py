"""The application: its themes, its queue of keys, and leaving cleanly however it is ended."""

import asyncio
import gc
import os
import signal
import sys
import threading
from collections.abc import Callable, Mapping
from contextlib import nullcontext, suppress

from rich.console import Console, RenderableType
from textual import events
from textual.actions import ActionParseResult
from textual.app import App
from textual.dom import DOMNode
from textual.screen import Screen

from medcomm.audio.terminal import quiet_libraries
from medcomm.errors import MedcommError, causes_held
from medcomm.printable import printable
from medcomm.settings import load_settings
from medcomm.tui.base_screen import BaseScreen
from medcomm.tui.bindings import INCIDENT, bind
from medcomm.tui.key_queue import KeyQueue
from medcomm.tui.remembering import remember
from medcomm.tui.themes import DARK, LIGHT, THEMES

_SECONDS_TO_LEAVE = 5.0


def need_terminal() -> None:
    if not (os.isatty(0) and os.isatty(2)):
        raise MedcommError("The screen needs a terminal. Without one, use: medcomm extract INPUT")


class MedcommApp(App[None], inherit_bindings=False):
    """`first` makes the first screen."""

    TITLE = "medcomm"
    CSS_PATH = "medcomm.tcss"
    ENABLE_COMMAND_PALETTE = False  # See dialogs/palette.py.
    BINDINGS = [
        bind("ctrl+t", "theme", "light or dark", "light or dark", INCIDENT, priority=True),
        bind("ctrl+q", "quit", priority=True),
    ]

    def __init__(self, first: Callable[[], Screen[None]], theme: str = "") -> None:
        super().__init__()
        self._first = first
        self._frozen = False
        self.keys = KeyQueue(self, super().on_event)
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
        self.run_worker(self.keys.run(), name="keys")

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.Key | events.Paste) and not event.is_forwarded:
            self.keys.put(event)
        else:
            await super().on_event(event)

    async def run_action(
        self,
        action: "str | ActionParseResult",
        default_namespace: DOMNode | None = None,
        namespaces: Mapping[str, DOMNode] | None = None,
    ) -> bool:
        """An action that is refused or fails says so on the message line, and its key goes no further."""
        screen = self.screen
        with screen.reporting() if isinstance(screen, BaseScreen) else nullcontext():
            return await super().run_action(action, default_namespace, namespaces)
        return True

    def action_theme(self) -> None:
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

    def finished_loading(self) -> None:
        """Going over the models' many objects for garbage would hold up a key for a tenth of a second."""
        if not (self.is_headless or self._frozen):
            self._frozen = True
            gc.freeze()

    def close_all(self) -> None:
        for close in self.closers:
            close()

    async def _run_until_signalled(self) -> None:
        for name in ("SIGHUP", "SIGTERM", "SIGINT"):
            with suppress(AttributeError, NotImplementedError):  # Windows has neither SIGHUP nor these handlers.
                asyncio.get_running_loop().add_signal_handler(getattr(signal, name), self._leave_now, name)
        await self.run_async()

    def _leave_now(self, signal_name: str) -> None:
        if signal_name == "SIGHUP":
            # A terminal that has gone is always readable, so Textual's reader would spin and starve the last save.
            os.dup2(os.pipe()[0], 0)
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
