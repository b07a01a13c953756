"""A container that its children fill."""

from textual.geometry import Region
from textual.strip import Strip

from medcomm.tui.messages import ScreenPart


class Pane(ScreenPart):
    def render_lines(self, crop: Region) -> list[Strip]:
        """Nothing of it shows, so the work of styling each line is spared."""
        return [Strip.blank(crop.width, self.rich_style)] * crop.height
