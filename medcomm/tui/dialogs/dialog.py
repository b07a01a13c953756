"""What every dialog is."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from medcomm.incident.rows import Row
from medcomm.tui.bindings import bind
from medcomm.tui.widgets.lines import Lines

Extent = Literal["question", "table", "all"]
"""Whose place a dialog takes: the question's under the card, the table's as well, or the card's too."""


@dataclass(frozen=True)
class Subject:
    """The field that a dialog is about, which the card shows in place of the cursor's."""

    title: str
    row: Row
    key: str


class Dialog(Lines, can_focus=True):
    """A widget, not a screen, so that the banner and the red band stay live above it.

    An action may raise MedcommError, which is shown while the dialog stays open.
    """

    BINDINGS = [bind("escape,ctrl+c", "cancel", "back")]
    FLEETING: ClassVar[bool] = False
    """Whether stray typing or a scan closes it."""
    extent: Extent = "table"
    done = False
    opened_at = 0.0
    """When the key that opened it was pressed."""

    @property
    def is_modal(self) -> bool:
        """The worksheet's keys do not reach through a dialog."""
        return True

    @property
    def subject(self) -> Subject | None:
        return None

    def take_scan(self, serial: str) -> bool:
        """Use a scanned barcode, if this dialog has a use for one."""
        return False

    def action_cancel(self) -> None:
        self.done = True
