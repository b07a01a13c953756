"""The hospital section: each poll's AVAIL and USED, hospital by hospital."""

from medcomm.forms.closing import balances
from medcomm.forms.confirmed import shown
from medcomm.forms.pdf.pages import Pages
from medcomm.forms.pdf.table import GAP, Box, Table, headings
from medcomm.forms.snapshot import Snapshot
from medcomm.forms.values import bed_grid_lines, on_grid, poll_time
from medcomm.incident.beds import BedLine
from medcomm.incident.diversion import kinds_in_words
from medcomm.incident.fields import TOTAL
from medcomm.profiles.forms import BedGrid

_SIZE, _LINE, _TALLEST = 7.0, 11.5, 20.0
_SUM_SIZE = 8.5


class BedSection:
    def __init__(self, snapshot: Snapshot, grid: BedGrid, pages: Pages) -> None:
        self._snapshot, self._grid, self._policy = snapshot, grid, snapshot.worksheet.policy
        self._lines = bed_grid_lines(snapshot.worksheet, grid)
        always = [code for code in self._policy.hospitals if on_grid(code, grid, self._policy)]
        if grid.always != "all":
            always = [code for code in grid.always if code in self._policy.hospitals]
        codes = list(dict.fromkeys((*always, *(line.hospital for line in self._lines))))
        self._codes = codes + [""] * (grid.places - len(codes))
        self._polls = sorted({line.poll for line in self._lines})
        self._rows = 2 + sum(1 + len(self._categories(code)) for code in self._codes)
        self._below = " ".join(filter(None, (self._sum(), self._partial_diversions())))
        # The bold type is wider than what is measured.
        self._below_height = pages.paragraph_height(self._below, _SUM_SIZE * 1.05)

    @property
    def height(self) -> float:
        """The least that one grid needs."""
        return self._rows * _LINE + GAP + self._below_height

    def draw(self, pages: Pages, after: float) -> None:
        across = self._grid.polls
        for first in range(0, max(len(self._polls), 1), across):
            polls: list[int | None] = [*self._polls[first : first + across], *[None] * across][:across]
            if self.height < 450 or first:
                pages.need(self.height + after)
            height = min(max((pages.room - after - GAP - self._below_height - 1) / self._rows, _LINE), _TALLEST)
            self._draw_grid(pages, polls, height, last=first + across >= len(self._polls))
        pages.paragraph(self._below, _SUM_SIZE, bold=True)

    def _draw_grid(self, pages: Pages, polls: list[int | None], height: float, last: bool) -> None:
        """Totals across are of every poll, so they stand only beside the last ones."""
        times = [Box(self._when(poll), span=2, bold=True, centred=True) for poll in polls]
        head = [Box("TIME", bold=True, shaded=True), *times, *headings(["TOTAL BEDS USED"])]
        table = Table(pages, [3.4, *[1] * 2 * len(polls), 2.2], [head], _SIZE, head_height=height)
        for code in self._codes:
            own = {line.poll: line for line in self._lines if line.hospital == code}
            name = [Box(code or "Hospital:", bold=True, shaded=True)]
            for poll in polls:
                line = own.get(-1 if poll is None else poll) or BedLine(code)
                name += headings(["DIVERT" if line.diversion else "AVAIL" + "*" * bool(line.partial), "USED"])
            block = [self._figure_line(key, own, polls, last) for key in self._categories(code)]
            table.add([*name, Box(shaded=True)], *block, height=height)
        totals = [Box("TOTAL", bold=True, shaded=True)]
        for poll in polls:
            used = sum(line.used.total() for line in self._lines if line.poll == poll)
            totals += [Box(shaded=True), Box("" if poll is None else str(used), bold=True, centred=True)]
        in_all = str(self._used) if last and self._lines else ""
        table.add([*totals, Box(in_all, bold=True, centred=True)], height=height)
        table.end()

    def _figure_line(self, key: str, own: dict[int, BedLine], polls: list[int | None], last: bool) -> list[Box]:
        """USED is in brackets where it repeats patients: beside a kind of figure that the county does not ask for."""
        used = "{}" if (key == TOTAL) == (TOTAL in self._policy.poll_keys) else "({})"
        figures = []
        for poll in polls:
            line = own.get(-1 if poll is None else poll) or BedLine("")
            is_counted = key in line.available or line.used_of(key)
            figures += [str(line.available.get(key, "")), used.format(line.used_of(key)) if is_counted else ""]
        figures.append(used.format(sum(line.used_of(key) for line in own.values())) if own and last else "")
        status = "ANY CATEGORY" if key == TOTAL else shown("category", key, self._policy).upper() or "NO STATUS"
        return [Box(status), *(Box(figure, centred=True) for figure in figures)]

    def _partial_diversions(self) -> str:
        kinds = dict.fromkeys(
            f"{each.hospital} for {kinds_in_words(each.partial)}" for each in self._lines if each.partial
        )
        return f"* On diversion: {'; '.join(kinds)}." if kinds else ""

    @property
    def _used(self) -> int:
        return sum(line.used.total() for line in self._lines)

    def _categories(self, code: str) -> list[str]:
        """A patient sent with any other status, or none, still takes a bed and must be in the sum."""
        asked, own = self._policy.poll_keys, [line for line in self._lines if line.hospital == code]
        others = (key for line in own for key in (*line.available, *(() if TOTAL in asked else line.used)))
        return list(dict.fromkeys((*asked, *others)))

    def _when(self, poll: int | None) -> str:
        if poll is None:
            return ""
        sheet = self._snapshot.worksheet
        times = [at for line in self._lines if line.poll == poll and (at := poll_time(sheet, line))]
        return f"{min(times):%H:%M}" if times else "not polled"

    def _sum(self) -> str:
        if self._snapshot.blank:
            return "TOTAL BEDS ASSIGNED: __________     PATIENTS TRANSPORTED: __________"
        where = "" if self._grid.hospitals == "all" else f" {self._grid.hospitals}"
        return f"TOTAL BEDS ASSIGNED{where}: {self._used}. In all, {balances(self._snapshot.worksheet)[0]}"
