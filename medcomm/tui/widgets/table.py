"""The worksheet itself: a line for each patient, with the totals in its heading."""

from dataclasses import dataclass

from rich.cells import cell_len
from rich.text import Text
from textual import events
from textual.geometry import Size
from textual.message import Message

from medcomm.incident.alerts import lacking
from medcomm.incident.fields import label
from medcomm.incident.rows import Row
from medcomm.incident.worksheet import is_walk_in
from medcomm.tui.layout import Part, ends, fit, ink, plural, rule, scrolled
from medcomm.tui.state import WorksheetState
from medcomm.tui.summary import Spot
from medcomm.tui.widgets.worksheet_region import WorksheetRegion
from medcomm.tui.wording import LEGEND, contents, focus_ink, marked

_WIDTHS = {"number": 4, "tag": 5, "age": 5, "gender": 3, "trauma_step": 5, "crams": 5, "unit": 7, "eta": 4}
_WIDTHS |= {"departed": 6, "notified": 6, "arrived": 6}
_HEADINGS = {"notified": "TOLD", "arrived": "ARRIVE"}
_TEXT_WIDTH = 10
# On a narrow terminal these give way, in this order. The card above still shows them.
_SPARED = ("phone", "eta", "crams", "consciousness", "vitals", "notes", "name", "unit", "departed", "injuries")
_SPARED_LAST = ("arrived", "notified", "trauma_step")


class Table(WorksheetRegion):
    @dataclass
    class Clicked(Message):
        spot: Spot

    @dataclass
    class Rolled(Message):
        """The wheel was turned."""

        step: int

    def __init__(self, state: WorksheetState) -> None:
        super().__init__(state)
        self._top = 0
        self._wanted = 0
        self._margin = 5
        self._clickable: dict[int, str] = {}
        self._widths: dict[str, int] = {}
        self._drawn: dict[str, tuple[object, Text]] = {}

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        """On a tall terminal the table takes only the lines that it needs, and leaves the rest to the radio."""
        return self._lines_wanted()

    def redraw(self) -> None:
        if self._wanted != (wanted := min(self._lines_wanted(), self.app.size.height)):
            self._wanted = wanted
            self.refresh(layout=True)
        super().redraw()

    def _lines_wanted(self) -> int:
        # It grows five lines at a time, so that the radio below it seldom moves.
        return 5 + 5 * (1 + len(self.state.summary.patients) // 5)

    def draw(self, width: int, height: int) -> list[Text]:
        state, summary = self.state, self.state.summary
        self._margin = 3 + max(2, len(str(max((row.position for row in summary.patients), default=0))))
        patients, self._widths = summary.patients, self._columns(width)
        strays = self._strays(width)[: max(0, height - 4)]
        room = max(1, height - 2 - len(strays))
        place = summary.places.get(state.spot.row if state.spot else "", self._top)
        # The next patient is kept in view too, where there is room.
        ahead = scrolled(self._top, min(place + 1, len(patients) - 1), len(patients), room)
        self._top = top = scrolled(ahead, place, len(patients), room)
        visible = patients[top : top + room]
        self._drawn = {row.id: self._remembered(row, width) for row in visible}
        self._clickable = {y: row.id for y, row in enumerate(visible, 2)}
        headings = (fit(_HEADINGS.get(key, label(key).upper()), size + 1) for key, size in self._widths.items())
        lines = [
            self._heading(width, above=top, below=len(patients) - top - len(visible)),
            fit(ink("# ".rjust(self._margin), *headings)[:width], width, "quiet"),
            *(line for _, line in self._drawn.values()),
            *strays,
        ]
        if len(lines) < height - 1:
            lines += [Text()] * (height - 1 - len(lines)) + [ends("", LEGEND, width)]
        return lines

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if offset and offset.y in self._clickable:
            edge = self._margin
            edges = {key: (edge := edge + size + 1) for key, size in self._widths.items()}
            key = next((key for key, right in edges.items() if offset.x < right), self.state.policy.columns[0])
            self.post_message(self.Clicked(Spot(self._clickable[offset.y], key)))

    def on_mouse_scroll_down(self) -> None:
        self.post_message(self.Rolled(1))

    def on_mouse_scroll_up(self) -> None:
        self.post_message(self.Rolled(-1))

    def _columns(self, width: int) -> dict[str, int]:
        policy = self.state.policy
        fixed = _WIDTHS | {
            "category": 3 + max(cell_len(each.label) for each in policy.categories.values()),
            "destination": 1 + max(4, *map(len, policy.hospitals)),
        }
        keys = list(dict.fromkeys((*policy.columns, *(("notified", "arrived") if self.state.base else ()))))
        spare = [key for key in (*_SPARED, *_SPARED_LAST) if key in keys]
        while (free := width - self._margin + 1 - sum(fixed.get(key, _TEXT_WIDTH) + 1 for key in keys)) < 0 and spare:
            keys.remove(spare.pop(0))
        gap = int(free >= 3 * len(keys))
        share = max(0, free - gap * len(keys)) // max(1, sum(key not in fixed for key in keys))
        return {key: gap + fixed.get(key, min(_TEXT_WIDTH + share, 44)) for key in keys}

    def _heading(self, width: int, above: int, below: int) -> Text:
        summary = self.state.figures
        logged, totals = len(summary.patients), summary.totals
        title = ink((plural(logged, "patient"), "strong"))
        if summary.counted:
            sent = logged - summary.walk_ins
            title = ink((plural(sent, "patient"), "strong"))
            title = ink(title, (f" of {summary.counted} counted", "" if sent == summary.counted else "warning"))
            title = ink(title, f" +{plural(summary.walk_ins, 'walk-in')}" * bool(summary.walk_ins))
        for key, category in self.state.policy.categories.items():
            if category.transported or totals[key]:
                title = ink(title, " ", (f" {category.letter} {totals[key]} ", f"tag-{category.colour}"))
        if open_ := logged - (totals.total() - totals[""]):
            title = ink(title, (f" +{open_} status open", "quiet"))
        notes = [f"{len(summary.awaiting)} to place"] if self.state.base and summary.awaiting else []
        notes += [f"{arrow}{count}" for arrow, count in (("↑", above), ("↓", below)) if count]
        return rule(title, width, (" ".join(notes), "quiet"))

    def _remembered(self, row: Row, width: int) -> tuple[object, Text]:
        """A patient's line with all that it depends on. A key changes a line or two, and the rest are reused."""
        state = self.state
        cursor = (state.spot, state.resting) if state.row is row else None
        shape = (width, self._margin, self._widths, state.figures.level)
        basis = (row.position, dict(row.cells), cursor, row.id in state.figures.warned, shape)
        before = self._drawn.get(row.id)
        return before if before and before[0] == basis else (basis, self._patient(row, width))

    def _patient(self, row: Row, width: int) -> Text:
        state, policy = self.state, self.state.policy
        current = state.row is row
        focused = state.spot.key if current and state.spot and not state.resting else ""
        lacks = lacking(row, policy, state.figures.level)
        number = f"{row.position} ".rjust(self._margin - 2)
        flag = ("▲", "warning") if row.id in state.figures.warned else " "
        parts: list[Part] = [("▶" if current else " ", "key"), flag, (number, "strong" if current else "quiet")]
        for key, size in self._widths.items():
            cell = row.cell(key)
            text = ink(("__" if key in lacks else "", "quiet"))
            if key == "category" and (category := policy.categories.get(cell.confirmed or "")):
                text = ink((" ", f"tag-{category.colour}"), " ", marked(key, cell, policy, size - 2))
            elif key in ("unit", policy.identifier) and key not in row.cells and is_walk_in(row):
                text = ink(("walk-in"[: 7 if key == "unit" else 4], "quiet"))
            elif key in row.cells:
                text = ink("  " * (key == "category"), marked(key, cell, policy, size))
            parts += [fit(text.plain, size, focus_ink(cell)) if key == focused else fit(text, size), " "]
        return fit(ink(*parts[:-1]), width, "current" if current else "")

    def _strays(self, width: int) -> list[Text]:
        state, strays = self.state, self.state.summary.strays
        lines = []
        for spot in strays[:2]:
            if spot.transmission:
                text = f"Unreadable transmission at {state.worksheet.radio[spot.transmission].received.at:%H:%M:%S}"
            else:
                text = f"Not tied to a patient: {contents(state.worksheet.rows[spot.row], state.policy)}"
            more = f"+{len(strays) - 2} more" if len(strays) > 2 and spot is strays[1] else ""
            line = ends((f"{'▶' if state.is_on(spot) else ' '}  ? {text}", "doubtful"), (more, "doubtful"), width)
            lines.append(fit(line, width, "current" if state.is_on(spot) else ""))
        return lines
