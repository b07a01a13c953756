"""Keeps the totals, beds and warnings up to date without holding up a key."""

from collections.abc import Iterator
from itertools import islice

from medcomm.tui.clock import now
from medcomm.tui.summary import WorksheetSummary

_MANY_ROWS = 120
_EVERY = 0.5


class Figures:
    """They go over every patient. So in a large incident they are worked out in short steps, a moment behind."""

    def __init__(self, summary: WorksheetSummary) -> None:
        self._ready, self._ready_at = summary, 0.0
        self._under_way: tuple[WorksheetSummary, Iterator[object]] | None = None

    @property
    def are_under_way(self) -> bool:
        return self._under_way is not None

    def to_draw(self, latest: WorksheetSummary) -> WorksheetSummary:
        if len(latest.worksheet.rows) < _MANY_ROWS:
            self._ready = latest
        return self._ready

    def step_towards(self, latest: WorksheetSummary) -> bool:
        """Do one short step, if they are behind. True once new ones are ready to be drawn."""
        if self._under_way is None:
            if self._ready is latest or now() - self._ready_at < _EVERY:
                return False
            self._under_way = (latest, latest.work_out_figures())
        summary, steps = self._under_way
        if list(islice(steps, 1)):
            return False
        self._ready, self._ready_at, self._under_way = summary, now(), None
        return True
