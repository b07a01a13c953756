"""Asking for a line of text."""

from collections.abc import Callable

from rich.text import Text

from medcomm.tui.bindings import bind
from medcomm.tui.dialogs.dialog import Dialog
from medcomm.tui.layout import ink, rule, wrap
from medcomm.tui.widgets.typing_area import TypingArea


class Prompt(Dialog, TypingArea):
    """If `take` refuses the text, it stays there to be mended."""

    BINDINGS = [bind("enter", "accept", "done"), bind("escape,ctrl+c", "cancel", "cancel")]

    def __init__(self, title: str, advice: str, take: Callable[[str], object], text: str = "") -> None:
        super().__init__()
        self._title, self._advice, self._take = title, advice, take
        self.begin_with(text)

    def draw(self, width: int, height: int) -> list[Text]:
        typed = ink(("> ", "key"), self.typed_line(width - 2))
        return [rule(self._title, width), Text(), typed, Text(), *wrap((self._advice, "quiet"), width)]

    def take_scan(self, serial: str) -> bool:
        self.insert(serial)
        return True

    def action_accept(self) -> None:
        self.check_meant()
        self._take(self.text)
        self.done = True
