"""Where typing goes that no field asked for."""

from rich.text import Text

from medcomm.tui.bindings import bind
from medcomm.tui.dialogs.dialog import Dialog
from medcomm.tui.layout import ink
from medcomm.tui.widgets.typing_area import TypingArea


class StrayTyping(Dialog, TypingArea):
    """It takes the rest of the words and the Enter after them, so that none of them is a command."""

    BINDINGS = [bind("enter,tab,shift+tab,up,down,left,right", "cancel")]
    FLEETING = True
    extent = "question"

    def __init__(self, text: str) -> None:
        super().__init__()
        self.insert(text)

    def text_changed(self) -> None:
        self.done = not self.text

    def draw(self, width: int, height: int) -> list[Text]:
        return [
            ink((" NOT WRITTEN ", "badge"), " ", self.typed_line(width - 14)),
            ink("No field was open for that typing, so it changed nothing."),
            ink("Press ", ("Esc", "key"), " to go on. To type into a field, press ", ("e", "key"), " first."),
        ]
