"""What widgets ask of their screen."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, TypeVar

from textual.dom import DOMNode
from textual.message import Message
from textual.widget import Widget

from medcomm.errors import plain_message

Result = TypeVar("Result")
Tone = Literal["", "good", "warning", "alarm"]


@dataclass
class Say(Message, bubble=False):
    """Put a line at the foot of the screen, for a few seconds or (`keep`) until the next key."""

    text: str
    tone: Tone = ""
    keep: bool = False


@dataclass
class OpenDialog(Message, bubble=False):
    dialog: Widget


class Changed(Message, bubble=False):
    """Something on show is out of date, or a dialog has closed."""


@dataclass
class RunAction(Message, bubble=False):
    """Do what a key would, for the palette or a menu."""

    action: str
    owner: DOMNode


@dataclass
class WorkEnded(Message, bubble=False):
    then: Callable[[], object]


class ScreenPart(Widget, inherit_bindings=False):
    """A widget that reports to its screen. Its messages go there directly, so they arrive in the order sent."""

    ALLOW_SELECT = False

    def tell(self, message: Message) -> None:
        if self.is_attached:
            self.screen.post_message(message)

    def say(self, text: str, tone: Tone = "", keep: bool = False) -> None:
        self.tell(Say(text, tone, keep))

    def open(self, dialog: Widget) -> None:
        self.tell(OpenDialog(dialog))

    def in_background(self, work: Callable[[], Result], then: Callable[[Result], object] = lambda _: None) -> None:
        """Run `work` on a thread, and `then` back on the screen's, even if this widget has closed by then."""
        screen = self.screen

        def run() -> None:
            try:
                result = work()
            except Exception as error:
                screen.post_message(Say(plain_message(error), "warning", keep=True))
            else:
                screen.post_message(WorkEnded(lambda: then(result)))

        screen.run_worker(run, thread=True)
