"""The regions of the worksheet screen."""

from medcomm.tui.state import WorksheetState
from medcomm.tui.widgets.lines import Lines


class WorksheetRegion(Lines):
    def __init__(self, state: WorksheetState) -> None:
        super().__init__()
        self.state = state


class FiguresRegion(WorksheetRegion):
    """A region drawn from the figures alone, so that it need not be drawn again until they change."""

    _drawn_from: object = None

    def redraw(self) -> None:
        if self._drawn_from is not self.state.figures:
            self._drawn_from = self.state.figures
            super().redraw()
