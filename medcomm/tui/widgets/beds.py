"""Beds used against beds available, for each hospital's latest poll."""

from rich.text import Text

from medcomm.incident.beds import BedLine
from medcomm.incident.policy import Policy
from medcomm.incident.rows import Row
from medcomm.tui.layout import ends, flow, ink, rule
from medcomm.tui.state import WorksheetState
from medcomm.tui.widgets.worksheet_region import FiguresRegion


class Beds(FiguresRegion):
    def draw(self, width: int, height: int) -> list[Text]:
        policy, lines = self.state.policy, list(self.state.figures.beds.values())
        lines.sort(key=lambda line: not line.patients)
        polled = max((line.at for line in lines if line.at), default=None)
        planned = not polled and any(line.planning for line in lines)
        title = f"Beds {polled:%H:%M}" if polled else "Planning figures" if planned else "Beds"
        if height > 2:
            return self._column(lines, "Planning only" if planned else title, width, height)
        if not lines:
            return [ink(("Beds  ", "strong"), self._nothing())]
        parts = [ink((line.hospital, "strong"), " ", figures(line, policy)) for line in lines[: width // 8]]
        unpolled = ", poll to confirm" if self._poll_waits() else ", no poll"
        head = ink((title, "strong"), (unpolled if planned else " used/avail", "quiet"))
        shown = len(parts)
        while len(rows := flow([head, *parts[:shown], *_more(len(lines) - shown)], width)) > height and shown:
            shown -= 1
        return rows

    def _column(self, lines: list[BedLine], title: str, width: int, height: int) -> list[Text]:
        rows = []
        for line in lines[:height]:
            sent = f"{len(line.patients) or '':>4}"
            rows.append(ends((line.hospital, "strong"), ink(figures(line, self.state.policy, 4), sent), width))
        if len(lines) >= height:
            rows[height - 2 :] = _more(len(lines) - height + 2)
        return [rule(title, width, ("used/avail sent", "quiet")), *(rows or [self._nothing()])]

    def _nothing(self) -> Text:
        if self._poll_waits():
            return ink(("A poll is waiting to be confirmed.", "quiet"))
        return ink(("No poll yet. ", "quiet"), ("b", "key"), (" types one.", "quiet"))

    def _poll_waits(self) -> bool:
        rows = self.state.worksheet.rows
        return any(rows[row].kind == "beds" for row, _ in self.state.figures.waiting)


def _more(count: int) -> list[Text]:
    return [ink(("b", "key"), (f" {count} more", "quiet"))] if count else []


def figures(line: BedLine, policy: Policy, width: int = 0) -> Text:
    """ "I 1/3 D 0/2": a dash stands for a figure that was never given."""
    if line.diversion:
        return ink(("ON DIVERSION", "trouble"), f" {len(line.patients)} sent" if line.patients else "")
    parts = []
    for key in policy.bed_categories:
        available = (line.available or line.planning).get(key)
        left = line.remaining(key)
        style = "trouble" if (left or 0) < 0 else "quiet" if left == 0 or not (line.poll or line.used[key]) else ""
        figure = f"{line.used[key]}/{'–' if available is None else available}{'!' * ((left or 0) < 0)}"
        parts.append(ink((policy.categories[key].letter, "quiet"), " ", (figure.ljust(width), style)))
    return Text(" ").join(parts)


def remaining(state: WorksheetState, hospital: str, patient: Row, by_plan: bool = True) -> Text:
    """The beds left at a hospital for this patient's category."""
    line, category = state.summary.beds.get(hospital), patient.value("category") or ""
    if line is None or patient.kind != "patient":
        return Text()
    if line.diversion:
        return ink(("on diversion", "trouble"))
    name = state.policy.categories[category].label.lower() if category in state.policy.categories else ""
    if (left := line.remaining(category)) is not None:
        return ink((f"{-left} {name} over" if left < 0 else f"{left} {name} left", "good" if left > 0 else "trouble"))
    if by_plan and category in line.planning:
        return ink((f"{line.planning[category] - line.used[category]} by plan, not polled", "quiet"))
    return Text()
