"""The last two lines: what just happened, and the keys that matter now."""

from rich.text import Text

from medcomm.tui.layout import Hints, fit, flow, hinted, ink, wrap
from medcomm.tui.widgets.lines import Lines


class Footer(Lines):
    def __init__(self) -> None:
        super().__init__()
        self._showing: tuple[tuple[str, str], bool, Hints] = (("", ""), False, ())

    def show(self, message: tuple[str, str], whole: bool, hints: Hints) -> None:
        """`message` is its text and ink. If it must be read `whole`, it may take the keys' line too."""
        if (message, whole, hints) != self._showing:
            self._showing = (message, whole, hints)
            self.redraw()

    def draw(self, width: int, height: int) -> list[Text]:
        (message, tone), whole, hints = self._showing
        if whole and len(message) > width // 2 and len(lines := wrap(message, width)) > 1:
            # A long message, such as where the forms went, matters more than the keys, and so does its end.
            if len(lines) > 2:
                text = ink(message)
                rest = text[width:] if len(text) <= 2 * width else ink("…", text[1 - width :])
                lines = [text[:width], rest]
            return [fit(line, width, tone) for line in lines]
        *keys, last = hinted(hints) or [Text()]
        # The last hint is the way out or the way to help, so it is never the one to be left off.
        return [fit(message, width, tone), ink(*flow(keys, width - last.cell_len - 2)[:1], "  " if keys else "", last)]
