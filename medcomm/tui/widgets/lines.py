"""A region that draws only the lines in view, and repaints only those that changed."""

from rich.console import Console
from rich.segment import Segment
from rich.style import Style
from rich.text import Text
from textual.geometry import Region, Size
from textual.strip import Strip

from medcomm.tui.messages import ScreenPart
from medcomm.tui.themes import DARK, INKS

_CONSOLES = {theme: Console(theme=inks) for theme, inks in INKS.items()}


class Lines(ScreenPart):
    """It may have padding at the sides, but no border.

    Opening a dialog makes Textual paint the whole screen again, so each painted line is kept until its text changes.
    """

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[Text] = []
        self._drawn_for: Size | None = None
        self._painted: dict[int, Strip] = {}
        self._paper = ("", Style())
        """The theme that the lines were painted in, and its colours for this region."""

    def draw(self, width: int, height: int) -> list[Text]:
        raise NotImplementedError

    def redraw(self) -> None:
        size = self.size if self.display else None
        if not size or size != self._drawn_for:
            # Hidden, or about to be laid out again: it is drawn when it is next painted.
            self._drawn_for = None
            if size:
                self.refresh()
            return
        old, self.lines = self.lines, self.draw(*size)
        changed = [y for y in range(max(len(old), len(self.lines))) if old[y : y + 1] != self.lines[y : y + 1]]
        for y in changed:
            self._painted.pop(y, None)
        if changed:
            self.refresh(*(Region(0, y, size.width, 1) for y in changed))

    def on_show(self) -> None:
        self.refresh()

    def watch_has_focus(self, _has_focus: bool) -> None:
        """Focus changes no style here, so the stylesheet need not be applied again."""

    def render_lines(self, crop: Region) -> list[Strip]:
        size = self.size
        if size != self._drawn_for:
            self._drawn_for, self.lines, self._painted = size, self.draw(*size), {}
        if self._paper[0] != self.app.theme:
            self._paper, self._painted = (self.app.theme, self.rich_style), {}
        for y in crop.line_range:
            if y not in self._painted:
                self._painted[y] = self._paint(y, size.width)
        return [self._painted[y].crop(crop.x, crop.right) for y in crop.line_range]

    def notify_style_update(self) -> None:
        super().notify_style_update()
        self._paper = ("", Style())

    def _paint(self, y: int, width: int) -> Strip:
        (theme, paper), padding = self._paper, self.styles.padding
        segments = self.lines[y].render(_CONSOLES.get(theme, _CONSOLES[DARK])) if y < len(self.lines) else ()
        strip = Strip([Segment(" " * padding.left, paper), *Segment.apply_style(segments, paper)])
        strip = strip.crop(0, padding.left + width).adjust_cell_length(width + padding.width, paper)
        for line_filter in self.get_line_filters():
            strip = strip.apply_filter(line_filter, self.styles.background)
        return strip
