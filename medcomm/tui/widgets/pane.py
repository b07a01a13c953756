"""A container that its children fill."""

from typing import Self

from textual.geometry import Region
from textual.strip import Strip

from medcomm.tui.messages import ScreenPart


class Pane(ScreenPart):
    def refresh(self, *regions: Region, repaint: bool = True, layout: bool = False, recompose: bool = False) -> Self:
        """Mounting a dialog then paints what has moved, and not every child again."""
        return super().refresh(repaint=False, layout=layout, recompose=recompose)

    def render_lines(self, crop: Region) -> list[Strip]:
        """Nothing of it shows, so the work of styling each line is spared."""
        return [Strip.blank(crop.width, self.rich_style)] * crop.height
