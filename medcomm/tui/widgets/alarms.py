"""The red band: a read-back that disagrees, and whatever has stopped working. It takes no room when all is well."""

from rich.text import Text

from medcomm.tui.layout import ends, fit, ink, wrap
from medcomm.tui.widgets.worksheet_region import WorksheetRegion
from medcomm.tui.wording import field_name, shown

_MOST_LINES = 4


class Alarms(WorksheetRegion):
    def redraw(self) -> None:
        height = len(self.draw(self.screen.size.width, _MOST_LINES))
        if self.styles.height is None or self.styles.height.value != height:
            self.styles.height = height
        super().redraw()

    def draw(self, width: int, height: int) -> list[Text]:
        lines = self._dispute(width - 2)
        for problem in self.state.pipeline.problems:
            lines += wrap(f"▲ {problem}", width - 2)
        return [fit(ink(" ", line), width, "alarm") for line in lines[:height]]

    def _dispute(self, width: int) -> list[Text]:
        disputes, policy = self.state.summary.disputes, self.state.policy
        if not disputes:
            return []
        spot = disputes[-1]
        row = self.state.worksheet.rows[spot.row]
        values = " or ".join(shown(spot.key, value, policy) for value in row.cell(spot.key).readings[:3])
        who = f"row {row.position}" if row.kind == "patient" else row.value("hospital") or row.kind
        more = f" (+{len(disputes) - 1} more)" if len(disputes) > 1 else ""
        text = f"▲ READ-BACK DIFFERS  {who} {field_name(spot.key, policy)}: {values}?{more}"
        way = "Esc, then j" if self.state.in_dialog else "j goes there"
        return [ends(text, "ask which is right" if self.state.is_on(spot) else way, width)]
