"""What the start screen and the worksheet share: keys taken strictly in order, dialogs, and the message line.

Textual passes a key from widget to widget through their queues, so on a busy machine the "3" of "e34" can arrive
before the editor has opened, and choose a reading. Here each key is acted on in full before the next is looked at.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Literal, TypeVar

from textual.message import Message
from textual.screen import Screen

from medcomm.errors import MedcommError, debugging, plain_message
from medcomm.incident.log import NotSavedError
from medcomm.tui.dialogs.dialog import Dialog
from medcomm.tui.layout import Hints
from medcomm.tui.widgets.lines import Lines

Result = TypeVar("Result")
Tone = Literal["", "good", "warning", "alarm"]
_SHOWN_SECONDS = 6.0


def now() -> float:
    """By the clock that Textual stamps keys with, which is not the same one on every system."""
    return Message().time


@dataclass(frozen=True)
class Said:
    text: str
    tone: Tone
    until: float


class WorkEnded(Message):
    def __init__(self, then: Callable[[], object]) -> None:
        super().__init__()
        self.then = then


class KeyedScreen(Screen[None]):
    AUTO_FOCUS = ""
    ALLOW_SELECT = False
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (120, "-wide")]
    VERTICAL_BREAKPOINTS = [(0, "-tiny"), (20, "-short"), (32, "-tall")]

    def __init__(self) -> None:
        super().__init__()
        self.pressed_at = 0.0
        self.regions: list[Lines] = []
        self._dialogs: list[Dialog] = []
        self._said: Said | None = None

    @property
    def dialog(self) -> Dialog | None:
        return next((dialog for dialog in reversed(self._dialogs) if not dialog.done), None)

    @property
    def said(self) -> Said | None:
        return self._said if self._said and now() < self._said.until else None

    def say(self, text: str, tone: Tone = "", keep: bool = False) -> None:
        """Put a line at the foot of the screen, for a few seconds or (`keep`) until the next key."""
        self._said = Said(text, tone, now() + (1e9 if keep else _SHOWN_SECONDS))

    def open(self, dialog: Dialog) -> None:
        self._dialogs = [*(each for each in self._dialogs if not each.done), dialog]

    def hints(self) -> Hints:
        """The keys that matter now, most useful first."""
        return ()

    def standing_line(self) -> tuple[str, str]:
        """What the message line shows when there is no message, and its ink."""
        return "", ""

    def act(self, press: str) -> bool:
        """Do what a key does when no dialog is open, and say whether it is one of this screen's."""
        return False

    def press(self, press: str, at: float) -> bool:
        """`press` is the character typed, or Textual's name for the key. False leaves it to Textual's bindings."""
        self.pressed_at, self._said, taken = at, None, True
        with self.reporting():
            dialog = self.dialog
            if dialog is None or press == "ctrl+t":
                taken = self.act(press)
            elif press in ("escape", "ctrl+c"):
                dialog.cancel()
            else:
                dialog.press(press)
                taken = not (press[0] == "f" and press[1:].isdigit()) and press != "ctrl+q"
        return taken

    def paste(self, text: str) -> None:
        with self.reporting():
            if self.dialog:
                self.dialog.paste(text)

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Whatever goes wrong inside is put on the message line, and the scribe carries on."""
        try:
            yield
        except NotSavedError as error:
            self.say(f"{error} Mend that, then do it again.", "alarm", keep=True)
            self.app.bell()
        except Exception as error:
            if not isinstance(error, MedcommError) and debugging():
                raise
            self.say(plain_message(error), "warning")
        self.redraw()

    def in_background(self, work: Callable[[], Result], then: Callable[[Result], object] = lambda _: None) -> None:
        """Run `work` on a thread, and `then` back on this one."""

        def run() -> None:
            try:
                result = work()
            except Exception as error:
                text = plain_message(error)
                self.post_message(WorkEnded(lambda: self.say(text, "warning", keep=True)))
            else:
                self.post_message(WorkEnded(lambda: then(result)))

        self.run_worker(run, thread=True)

    def on_work_ended(self, message: WorkEnded) -> None:
        with self.reporting():
            message.then()

    def on_mount(self) -> None:
        self.regions = list(self.query(Lines))
        self.redraw()

    def redraw(self) -> None:
        if not self.regions:
            return
        covers = self.dialog.covers if self.dialog else ""
        for extent in ("table", "all"):
            if self.has_class(f"-covering-{extent}") != (covers == extent):
                self.toggle_class(f"-covering-{extent}")
        for region in self.regions:
            region.redraw()
