"""The worksheet screen: its regions, and the filter that its keys pass through."""

from collections.abc import Callable, Sequence

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.dom import DOMNode
from textual.widget import Widget

from medcomm.incident.events import Role
from medcomm.pipeline import Pipeline
from medcomm.tui.app import MedcommApp
from medcomm.tui.bindings import bind, explained
from medcomm.tui.dialogs.dialog import Extent
from medcomm.tui.dialogs.help import Help
from medcomm.tui.dialogs.palette import Palette
from medcomm.tui.dialogs.preview import Action, Preview
from medcomm.tui.key_queue import keystroke
from medcomm.tui.pipeline_screen import PipelineScreen
from medcomm.tui.scanning import scan_preview
from medcomm.tui.slips import SlipFilter
from medcomm.tui.suggestions import suggested_actions
from medcomm.tui.widgets.alarms import Alarms
from medcomm.tui.widgets.beds import Beds
from medcomm.tui.widgets.card import Card
from medcomm.tui.widgets.duties_pane import DutiesPane
from medcomm.tui.widgets.incident_pane import IncidentPane
from medcomm.tui.widgets.lacking import Lacking
from medcomm.tui.widgets.pane import Pane
from medcomm.tui.widgets.patient_pane import PatientPane
from medcomm.tui.widgets.question import Question
from medcomm.tui.widgets.radio import Radio
from medcomm.tui.widgets.table import Table
from medcomm.tui.widgets.typing_area import TypingArea
from medcomm.tui.widgets.warnings import Warnings


class WorksheetScreen(PipelineScreen):
    """`role` overrides the incident's own. The demo and the drills add to it through `extras`."""

    BINDINGS = [bind("ctrl+p", "palette", "commands"), bind("?,f1", "help", "help")]
    LETTERS_ACT_AT_ONCE = False
    INCIDENT_PANE = IncidentPane
    home: Question

    def __init__(self, pipeline: Pipeline, *, role: Role | None = None) -> None:
        super().__init__(pipeline, role)
        state = self.state
        self.home, self._card, self._table, self._radio = Question(state), Card(state), Table(state), Radio(state)
        self._side = Pane(Beds(state), Warnings(state), Lacking(state), id="side")
        self._slips = SlipFilter(self, self.scanned)

    def extras(self) -> ComposeResult:
        """Widgets to go between the alarms and the card."""
        yield from ()

    def compose(self) -> ComposeResult:
        yield self.banner
        yield Alarms(self.state)
        yield from self.extras()
        patients = PatientPane(self.state, self._card, self.home, self._table, self._radio)
        yield self.INCIDENT_PANE(self.state, patients, self._side)
        yield self.footer

    def covered_by(self, extent: Extent) -> Sequence[Widget]:
        below = [self.home, self._table, self._radio, self._side]
        return {"question": below[:1], "table": below, "all": [*below, self._card]}[extent]

    def suggested(self) -> Sequence[str]:
        return suggested_actions(self.state)

    def standing_line(self) -> tuple[str, str]:
        if alerts := self.state.figures.alerts:
            more = f" (+{len(alerts) - 1} more)" if len(alerts) > 1 else ""
            return f"▲ {alerts[0].text}{more}" + " · w goes there" * (not self.dialog), "warning"
        if self.state.base and not self.dialog and (reminder := self._status_reminder()):
            return reminder, "quiet"
        return "" if self.dialog else "Ctrl+P finds any action by name.", "quiet"

    def admits(self, event: events.Key | events.Paste) -> bool:
        if not super().admits(event):
            return False
        if isinstance(event, events.Key):
            return self._slips.admits(keystroke(event, self._checkpoint()))
        if not isinstance(self.dialog, TypingArea):
            self.say("Pasted text goes only into an open field, so nothing was changed. e opens one.", "warning")
        return isinstance(self.dialog, TypingArea)

    def scanned(self, serial: str) -> None:
        self.close_previews()
        if not (self.dialog and self.dialog.take_scan(serial)):
            for dialog in self.dialogs:  # Only one that holds typing is worth coming back to.
                dialog.done |= not (isinstance(dialog, TypingArea) and dialog.text and not dialog.untouched)
            with self.reporting():
                self.open(scan_preview(self.home, self.state, serial, was_typing=self.dialog is not None))

    def redraw(self) -> None:
        self._card.subject = self.dialog.subject if self.dialog else None
        super().redraw()

    def action_help(self) -> None:
        self.open(Help([binding for _, binding in self._commands()]))

    def action_palette(self) -> None:
        helping = bind("?", "help", "help", "help: every key")
        self.open(Palette([*self._commands(), (self, helping)]))

    def on_incident_pane_quit_asked(self) -> None:
        self.ask_to_leave()

    def ask_to_leave(self) -> None:
        listening = self.pipeline.source and self.pipeline.source.live and self.pipeline.reading
        text = f"{'Stop listening and quit' if listening else 'Quit'}. Everything so far is saved."
        if self.pipeline.save_problem:
            text = "Quit. The traffic that could not be saved will be LOST."
        self.open(Preview(Action(text, self.app.exit)))

    def _status_reminder(self) -> str:
        worksheet = self.state.worksheet
        if worksheet.closed or worksheet.opened.drill:
            return ""
        if sent := worksheet.statuses_sent:
            return f"The hospitals were last updated at {sent[-1][0].at:%H:%M}. F2 shows what has changed."
        return "No status summary has gone to the hospitals yet. F2 shows it." * bool(worksheet.details.cells)

    def _commands(self) -> list[tuple[DOMNode, Binding]]:
        """Each key that the help lists, with the widget that owns it."""
        owners = {each: node for node in self.home.ancestors_with_self for each in explained(_declared(type(node)))}
        return [(owners[binding], binding) for binding in explained(owners)]

    def _checkpoint(self) -> Callable[[], None]:
        """What puts the cursor, the dialogs and any typing back as they are now."""
        dialogs, area, put_cursor_back = list(self.dialogs), self.dialog, self.state.checkpoint()
        typing = (area.text, area.caret, area.untouched) if isinstance(area, TypingArea) else None

        def take_back() -> None:
            for dialog in self.dialogs:
                dialog.done |= dialog not in dialogs
            if typing and isinstance(area, TypingArea) and not area.done:
                area.restore(*typing)
            put_cursor_back()

        return take_back


WORKSHEET_BINDINGS = [
    binding
    for owner in (Question, PatientPane, IncidentPane, DutiesPane, WorksheetScreen, MedcommApp)
    for binding in owner.BINDINGS
    if isinstance(binding, Binding)
]
"""For the quick card and the manual."""


def _declared(kind: type[DOMNode]) -> list[Binding]:
    """A class's bindings with those that it inherits. One that it declares again takes the other's place."""
    declared = (each for base in reversed(kind.__mro__) for each in vars(base).get("BINDINGS", ()))
    return list({each.key: each for each in declared if isinstance(each, Binding)}.values())
