"""Every key, in two columns."""

from collections.abc import Sequence

from rich.text import Text
from textual.binding import Binding

from medcomm.tui.bindings import COLUMNS, GROUPS, bind
from medcomm.tui.dialogs.dialog import Dialog
from medcomm.tui.layout import fit, ink, padded, rule
from medcomm.tui.messages import RunAction
from medcomm.tui.wording import LEGEND

_COLUMN = 38


class Help(Dialog):
    BINDINGS = [
        bind("down,pagedown", "roll(5)", "more keys", shown="↑↓"),
        bind("up,pageup", "roll(-5)"),
        bind("ctrl+p", "palette", "find any action by name"),
        bind("escape,ctrl+c,?,f1,enter,q,space", "cancel", "back"),
    ]
    extent = "all"

    def __init__(self, keys: Sequence[Binding]) -> None:
        super().__init__()
        self._keys = keys
        self._top = self._hidden = 0

    def draw(self, width: int, height: int) -> list[Text]:
        gap = [Text()] * (height > 24)
        halves = COLUMNS if width >= 2 * _COLUMN else (GROUPS,)
        columns = [[line for group in half for line in (*self._block(group), *gap)] for half in halves]
        rows = zip(*(padded(column, max(map(len, columns))) for column in columns), strict=True)
        lines = [rule("Keys", width, LEGEND)] * len(gap) + [
            ink(*(fit(part, _COLUMN + 1) for part in row)) for row in rows
        ]
        self._hidden = max(0, len(lines) - height)
        return lines[min(self._top, self._hidden) :]

    def action_roll(self, step: int) -> None:
        self._top = max(0, min(self._hidden, self._top + step))

    def action_palette(self) -> None:
        self.done = True
        self.tell(RunAction("palette", self.screen))

    def _block(self, group: Binding.Group) -> list[Text]:
        keys = [key for key in self._keys if key.group == group]
        return [
            ink((group.description, "strong")),
            *(ink((f"{key.key_display:>7}", "key"), f"  {key.tooltip}") for key in keys),
        ]
