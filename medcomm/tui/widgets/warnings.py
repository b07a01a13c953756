"""The warnings, where the terminal is wide enough to keep them all in view."""

from rich.text import Text

from medcomm.tui.layout import ink, rule, wrap
from medcomm.tui.widgets.worksheet_region import FiguresRegion


class Warnings(FiguresRegion):
    def draw(self, width: int, height: int) -> list[Text]:
        alerts = self.state.figures.alerts
        lines = [rule("Warnings", width, ink(("w", "key"), (f" all {len(alerts)}", "quiet")) if alerts else "")]
        for alert in alerts[:height]:
            for place, part in enumerate(wrap(alert.text, width - 2)):
                lines.append(ink(("  " if place else "▲ ", "warning"), part))
        return lines[:height] if alerts else [*lines, ink(("None.", "quiet"))]
