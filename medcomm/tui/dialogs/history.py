"""Why a field says what it does: what was heard, and who did what about it, when."""

from rich.text import Text

from medcomm.errors import MedcommError
from medcomm.forms.history import field_history
from medcomm.incident.rows import Row
from medcomm.tui.bindings import bind
from medcomm.tui.dialogs.dialog import Dialog
from medcomm.tui.layout import ink, rule
from medcomm.tui.replay import play
from medcomm.tui.state import WorksheetState
from medcomm.tui.widgets.listing import Listing
from medcomm.tui.wording import field_name, row_name


class History(Dialog, Listing):
    BINDINGS = [
        bind("r", "replay(False)", "replay its words"),
        bind("space,enter", "replay(True)", "the whole transmission"),
        bind("y", "cancel"),
    ]

    def __init__(self, state: WorksheetState, row: Row, key: str) -> None:
        super().__init__()
        self._state = state
        self._title = f"History of {field_name(key, state.policy)}: {row_name(row, state.policy)}"
        self._steps = field_history(state.worksheet, row.id, key)
        if not self._steps:
            raise MedcommError("Nothing has been heard or written in that field.")

    @property
    def count(self) -> int:
        return len(self._steps)

    def draw(self, width: int, height: int) -> list[Text]:
        return [rule(self._title, width), *self.listed(self._line, width, height - 1)]

    def action_replay(self, whole: bool) -> None:
        step = self._steps[self.place]
        if step.transmission is None:
            raise MedcommError("A person did that. Select a line that was heard.")
        play(self, self._state, self._state.worksheet.radio[step.transmission], None if whole else step.seconds)

    def _line(self, place: int) -> Text:
        step = self._steps[place]
        source = "Proposed" if step.typed_line else "Radio"
        who = (source, "proposed") if step.transmission else (step.scribe or "Scribe", "strong")
        words = f"  “{step.words}”" if step.words else ""
        told = ink(who, f" {step.action.removeprefix('heard ')} ", (step.value, "strong"), (words, "quiet"))
        return ink((f"{step.at:%H:%M:%S}  ", "quiet"), told, ("  (undone)" * step.undone, "warning"))
