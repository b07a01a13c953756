"""A widget with a list, one line of which is selected."""

from collections.abc import Callable

from rich.text import Text

from medcomm.tui.bindings import bind
from medcomm.tui.layout import Part, fit, ink, scrolled
from medcomm.tui.messages import Changed
from medcomm.tui.widgets.lines import Lines


class Listing(Lines, can_focus=True):
    BINDINGS = [
        bind("up", "select(-1)", "select", shown="↑↓"),
        bind("down", "select(1)"),
        bind("pageup", "select_page(-1)"),
        bind("pagedown", "select_page(1)"),
        bind("home", "select(-99999)"),
        bind("end", "select(99999)"),
    ]
    place = 0
    """The selected line, or -1 for none."""
    first_shown = 0
    _page = 10

    @property
    def count(self) -> int:
        raise NotImplementedError

    def listed(self, line: Callable[[int], Part], width: int, height: int) -> list[Text]:
        """The lines in view, with the selected one among them."""
        self._page = max(1, height)
        self.first_shown = top = scrolled(self.first_shown, self.place, self.count, self._page)
        return [
            fit(ink(("▶ ", "key"), line(place)), width, "current")
            if place == self.place
            else fit(ink("  ", line(place)), width)
            for place in range(top, min(self.count, top + height))
        ]

    def action_select(self, step: int) -> None:
        self.place = max(0, min(self.count - 1, self.place + step))

    def action_select_page(self, step: int) -> None:
        self.action_select(step * self._page)

    def on_mouse_scroll_down(self) -> None:
        self._roll(1)

    def on_mouse_scroll_up(self) -> None:
        self._roll(-1)

    def _roll(self, step: int) -> None:
        self.action_select(step)
        self.tell(Changed())
