"""A region that draws only the lines in view, and repaints only those that changed."""

from rich.console import Console
from rich.segment import Segment
from rich.text import Text
from textual.geometry import Region, Size
from textual.strip import Strip

from medcomm.tui.messages import ScreenPart
from medcomm.tui.themes import DARK, INKS

_CONSOLES = {theme: Console(theme=inks) for theme, inks in INKS.items()}


class Lines(ScreenPart):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[Text] = []
        self._drawn_for: Size | None = None

    def draw(self, width: int, height: int) -> list[Text]:
        raise NotImplementedError

    def redraw(self) -> None:
        size = self.size
        if not size or size != self._drawn_for:
            # Hidden, or about to be laid out again: it is drawn when it is next painted.
            self._drawn_for = None
            if size:
                self.refresh()
            return
        old, self.lines = self.lines, self.draw(*size)
        changed = [y for y in range(max(len(old), len(self.lines))) if old[y : y + 1] != self.lines[y : y + 1]]
        if changed:
            self.refresh(*(Region(0, y, size.width, 1) for y in changed))

    def on_show(self) -> None:
        self.refresh()

    def render_line(self, y: int) -> Strip:
        size, paper = self.size, self.rich_style
        if size != self._drawn_for:
            self._drawn_for, self.lines = size, self.draw(*size)
        if y >= len(self.lines):
            return Strip.blank(size.width, paper)
        segments = self.lines[y].render(_CONSOLES.get(self.app.theme, _CONSOLES[DARK]))
        return Strip(Segment.apply_style(segments, paper)).adjust_cell_length(size.width, paper)
