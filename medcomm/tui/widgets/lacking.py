"""What each patient still lacks, for the scribe to prompt MEDCOMM with. It shows only on a wide terminal."""

from itertools import islice

from rich.text import Text

from medcomm.incident.alerts import patient_name
from medcomm.tui.layout import fit, ink, rule
from medcomm.tui.question_text import lacking_text
from medcomm.tui.widgets.worksheet_region import FiguresRegion


class Lacking(FiguresRegion):
    def draw(self, width: int, height: int) -> list[Text]:
        state = self.state
        lacks = ((row, names) for row in reversed(state.figures.patients) if (names := lacking_text(state, row)))
        lines = [
            fit(ink((f"{patient_name(row, state.policy):<10} ", "strong"), names), width)
            for row, names in islice(lacks, max(0, height - 1))
        ]
        return [rule("Still lacking", width), *(lines[::-1] or [ink(("Nothing.", "quiet"))])]
