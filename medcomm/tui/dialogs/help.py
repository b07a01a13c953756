"""Every key on one page."""

from collections.abc import Sequence

from rich.text import Text
from textual.binding import Binding

from medcomm.tui.bindings import GROUPS, bind
from medcomm.tui.dialogs.dialog import Dialog
from medcomm.tui.layout import fit, ink, padded, rule
from medcomm.tui.messages import RunAction
from medcomm.tui.wording import LEGEND

_COLUMN = 38


class Help(Dialog):
    BINDINGS = [
        bind("down,pagedown", "roll(3)", "more", shown="↑↓"),
        bind("up,pageup", "roll(-3)"),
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
        blocks = [[*self._block(group), *gap] for group in GROUPS]
        halves = [blocks[:2], blocks[2:]] if width >= 2 * _COLUMN else [blocks]
        columns = [[line for block in half for line in block] for half in halves]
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
