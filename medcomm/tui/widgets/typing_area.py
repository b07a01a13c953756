"""A widget with one line of text being typed."""

from rich.cells import cell_len
from rich.text import Text
from textual import events

from medcomm.errors import MedcommError
from medcomm.printable import printable
from medcomm.tui.bindings import bind
from medcomm.tui.layout import ink
from medcomm.tui.widgets.lines import Lines


class TypingArea(Lines, can_focus=True):
    BINDINGS = [
        bind("left", "move_caret(-1)"),
        bind("right", "move_caret(1)"),
        bind("home,ctrl+a", "move_caret(-99999)"),
        bind("end", "move_caret(99999)"),
        bind("backspace", "erase(-1)"),
        bind("delete", "erase(1)"),
        bind("ctrl+w", "erase_word"),
        bind("ctrl+u", "erase_all"),
    ]
    text = ""
    caret = 0
    untouched = True
    """Text that it began with is selected, so that typing replaces it."""
    opening_letter = ""
    """The key that opened this, if the typing ran straight on from it as one word."""

    def begin_with(self, text: str) -> None:
        self.text, self.caret, self.untouched = text, len(text), True

    def restore(self, text: str, caret: int, untouched: bool) -> None:
        self.text, self.caret, self.untouched = text, caret, untouched
        self.text_changed()

    def text_changed(self) -> None:
        """Called after each change to the text."""

    def insert(self, text: str) -> None:
        if self.untouched:
            self.text, self.caret = "", 0
        self._splice(self.caret, self.caret, printable(text))

    def check_meant(self) -> None:
        """Refuse, once, text that looks like the rest of a stray word."""
        letter, self.opening_letter = self.opening_letter, ""
        if letter and len(self.text) > 1:
            word = self.text.split()[0][:20] if self.text.strip() else ""
            raise MedcommError(
                f"The “{letter}” of “{letter}{word}” opened this. Esc leaves; Enter again if you meant it."
            )

    def typed_line(self, width: int) -> Text:
        start = max(0, self.caret - width)
        while start < self.caret and cell_len(self.text[start : self.caret]) > width - 2:
            start += 1
        before = (self.text[start : self.caret], "focus-settled" if self.untouched else "strong")
        after = self.text[self.caret : self.caret + width]
        return ink(before, (after[:1] or " ", "caret"), (after[1:], "strong"))

    def check_consume_key(self, key: str, character: str | None) -> bool:
        return character is not None and character.isprintable()

    def on_key(self, event: events.Key) -> None:
        if event.is_printable and event.character:
            event.stop()
            self.insert(event.character)

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        self.insert(event.text)

    def action_move_caret(self, step: int) -> None:
        self.caret, self.untouched = max(0, min(len(self.text), self.caret + step)), False

    def action_erase(self, step: int) -> None:
        if self.untouched:
            self.action_erase_all()
        else:
            self._splice(max(0, min(self.caret, self.caret + step)), max(self.caret, self.caret + step))

    def action_erase_word(self) -> None:
        self._splice(self.text[: self.caret].rstrip().rfind(" ") + 1, self.caret)

    def action_erase_all(self) -> None:
        self._splice(0, len(self.text))

    def _splice(self, start: int, end: int, text: str = "") -> None:
        self.restore(self.text[:start] + text + self.text[end:], start + len(text), False)
