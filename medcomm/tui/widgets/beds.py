"""Beds used against beds available, for each hospital's latest poll."""

from rich.text import Text

from medcomm.incident.beds import BedLine
from medcomm.incident.diversion import kinds_in_words
from medcomm.incident.fields import TOTAL
from medcomm.incident.policy import Policy
from medcomm.incident.rows import Row
from medcomm.tui.layout import ends, flow, ink, plural, rule
from medcomm.tui.state import WorksheetState
from medcomm.tui.widgets.worksheet_region import FiguresRegion


class Beds(FiguresRegion):
    def draw(self, width: int, height: int) -> list[Text]:
        policy, lines = self.state.policy, list(self.state.figures.beds.values())
        lines.sort(key=lambda line: not (line.patients or line.partial))
        polled = max((line.at for line in lines if line.at), default=None)
        planned = not polled and any(line.planning for line in lines)
        title = f"Beds {polled:%H:%M}" if polled else "Planning figures" if planned else "Beds"
        if height > 2:
            return self._column(lines, "Planning only" if planned else title, width, height)
        if not lines:
            return [ink(("Beds  ", "strong"), self._nothing())]
        parts = [
            Text(" ").join(
                filter(None, (ink((line.hospital, "strong")), figures(line, policy), partial_diversion(line)))
            )
            for line in lines[: width // 8]
        ]
        unpolled = ", poll to confirm" if self._poll_waits() else ", no poll"
        head = ink((title, "strong"), (unpolled if planned else " used/avail", "quiet"))
        shown = len(parts)
        while len(rows := flow([head, *parts[:shown], *_more(len(lines) - shown)], width)) > height and shown:
            shown -= 1
        return rows

    def _column(self, lines: list[BedLine], title: str, width: int, height: int) -> list[Text]:
        blocks = []
        for line in lines[:height]:
            sent = f"{len(line.patients) or '':>4}"
            block = [ends((line.hospital, "strong"), ink(figures(line, self.state.policy, 4), sent), width)]
            blocks.append([*block, ink("  ", partial)] if (partial := partial_diversion(line)) else block)
        while blocks and sum(map(len, blocks)) + (len(blocks) < len(lines)) >= height:
            blocks.pop()
        rows = [*(row for block in blocks for row in block), *_more(len(lines) - len(blocks))]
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
    asked, has_no_figures = policy.poll_keys, not (line.available or line.patients)
    if (TOTAL not in asked and list(line.available) == [TOTAL]) or (line.partial and has_no_figures):
        asked = ()
    for key in dict.fromkeys((*asked, *(key for key in line.available if key in (TOTAL, *policy.bed_categories)))):
        available = (line.available or line.planning).get(key)
        left = line.remaining(key)
        style = "trouble" if (left or 0) < 0 else "quiet" if left == 0 or not (line.poll or line.used_of(key)) else ""
        figure = f"{line.used_of(key)}/{'–' if available is None else available}{'!' * ((left or 0) < 0)}"
        name = "any" if key == TOTAL else policy.categories[key].letter
        parts.append(ink((name, "quiet"), " ", (figure.ljust(width), style)))
    return Text(" ").join(parts)


def partial_diversion(line: BedLine | None) -> Text:
    """ "diverts trauma, CT", unless the hospital is closed to everyone."""
    return (
        ink((f"diverts {kinds_in_words(line.partial)}", "trouble"))
        if line and line.partial and not line.diversion
        else Text()
    )


def remaining(state: WorksheetState, hospital: str, patient: Row, by_plan: bool = True) -> Text:
    """The beds left at a hospital for this patient's category."""
    line, category = state.summary.beds.get(hospital), patient.value("category") or ""
    if line is None or patient.kind != "patient" or patient.value("walk_in") == "yes":
        return Text()
    if line.diversion:
        return ink(("on diversion", "trouble"))
    name = state.policy.categories[category].label.lower() if category in state.policy.categories else ""
    limits = [(left, key) for key in (category, TOTAL) if (left := line.remaining(key)) is not None]
    if limits:
        left, key = min(limits)
        figure = plural(abs(left), "bed") if key == TOTAL else f"{abs(left)} {name}"
        return ink((f"{figure} {'over' if left < 0 else 'left'}", "good" if left > 0 else "trouble"))
    if by_plan and (key := next((key for key in (category, TOTAL) if key in line.planning), "")):
        return ink((f"{line.planning[key] - line.used_of(key)} by plan, not polled", "quiet"))
    return Text()
