"""Everything between the red band and the footer, with the keys for the incident as a whole."""

from textual.message import Message
from textual.widget import Widget

from medcomm.errors import MedcommError
from medcomm.incident.incident import scribe_name
from medcomm.settings import load_settings
from medcomm.storage import new_incident_path, open_incident
from medcomm.tui.bindings import CHECKING, INCIDENT, MOVING, bind
from medcomm.tui.dialogs.bed_grid import BedGrid
from medcomm.tui.dialogs.closing import Closing
from medcomm.tui.dialogs.entry import FieldEntry
from medcomm.tui.dialogs.inputs import Input, ask_for_input
from medcomm.tui.dialogs.new_hospital import ask_for_hospital
from medcomm.tui.dialogs.preview import Action, Preview
from medcomm.tui.dialogs.prompt import Prompt
from medcomm.tui.dialogs.radio_log import RadioLog
from medcomm.tui.dialogs.set_aside import TakeUp
from medcomm.tui.handing_out import offer_form
from medcomm.tui.layout import plural
from medcomm.tui.remembering import remember
from medcomm.tui.state import WorksheetState
from medcomm.tui.widgets.duties_pane import DutiesPane
from medcomm.tui.wording import detail_keys


class IncidentPane(DutiesPane):
    BINDINGS = [
        bind("g", "take_up", "set aside", "take up words set aside", CHECKING),
        bind("l", "log", "log", "radio log, with replay", MOVING),
        bind("t", "type_line", "type a line", "type a transmission", INCIDENT),
        bind("i", "details", "incident", "name, location, type, level", INCIDENT),
        bind("c", "count", "count", "scene count", INCIDENT),
        bind("b", "beds", "beds", "beds: see or type a poll", INCIDENT),
        bind("+", "add_hospital", "add a hospital", "add a hospital", INCIDENT),
        bind("s", "hand_over", "hand over", "hand over to another scribe", INCIDENT),
        bind("p", "forms", "forms", "forms as a PDF, to print", INCIDENT),
        bind("f", "finish", "finish", "finish: check and close", INCIDENT),
        bind("ctrl+o", "new_incident", "new incident", "open a new incident", INCIDENT),
        bind("ctrl+l", "listen", "input", "listen to another input", INCIDENT),
        bind("q,ctrl+c", "quit", "quit", "quit; all is already saved", INCIDENT),
    ]

    class QuitAsked(Message, bubble=False):
        pass

    def __init__(self, state: WorksheetState, *children: Widget) -> None:
        super().__init__(*children)
        self.state = state

    def action_take_up(self) -> None:
        self.open(TakeUp(self.state, self.action_type_line))

    def action_log(self) -> None:
        line = None if self.state.resting else self.state.line
        self.open(RadioLog(self.state, line.received.transmission if line else 0))

    def action_type_line(self, words: str = "") -> None:
        state = self.state

        def take(text: str) -> None:
            if text.strip():
                state.pipeline.type_line(text)
                if not (state.cell.proposal or (state.spot and state.spot.transmission)):
                    state.advance()

        if state.by_ear:
            raise MedcommError("Nothing is proposed in this mode. Press n for a new patient.")
        if state.worksheet.closed:
            raise MedcommError("The incident is closed, so nothing would be proposed. f, then o, reopens it.")
        advice = "As it was said, in words or figures: 34 year old male, immediate, tag 4721. You confirm each field."
        self.open(Prompt("Type a transmission", advice, take, words))

    def action_details(self) -> None:
        row = self.state.worksheet.details
        self.open(FieldEntry(self.state, row, detail_keys(self.state.policy), self.state.advance))

    def action_count(self) -> None:
        self.open(FieldEntry(self.state, "count", [*self.state.policy.categories, "total"], self.state.advance))

    def action_beds(self) -> None:
        self.open(BedGrid(self.state))

    def action_add_hospital(self) -> None:
        ask_for_hospital(self, self.state.incident)

    def action_hand_over(self) -> None:
        incident = self.state.incident

        def hand_over(name: str) -> None:
            incident.hand_over(name)
            self.say(f"✓ {name} is the scribe from now on.", "good")
            if not incident.worksheet.opened.drill:
                remember(scribe=name)

        def take(typed: str) -> None:
            if not (name := scribe_name(typed)):
                raise MedcommError("Type the new scribe's name, or press Esc.")
            text = f"Hand over from {incident.scribe or 'an unnamed scribe'} to “{name}”"
            self.open(Preview(Action(text, lambda: hand_over(name))))

        self.open(Prompt("Hand over", "The new scribe's name. Everything from now on is logged under it.", take))

    def action_forms(self) -> None:
        offer_form(self, self.state)

    def action_finish(self) -> None:
        self.open(Closing(self.state, self.action_forms))

    def action_new_incident(self) -> None:
        worksheet, waiting = self.state.worksheet, len(self.state.summary.queue)
        if worksheet.opened.drill:
            raise MedcommError("This is practice. For a real incident, quit and run medcomm.")
        held = plural(len(worksheet.patients), "patient") + f", {waiting} waiting" * bool(waiting)
        old = "closed incident" if worksheet.closed else "incident, which is STILL OPEN"
        text = f"Leave this {old} ({held}), and begin a new, empty one. This one is kept under Past incidents."
        self.open(Preview(Action(text, self._begin_incident)))

    def action_listen(self) -> None:
        state = self.state

        def take(chosen: Input) -> None:
            source = chosen.open(load_settings().channel)
            state.incident.note(f"The input was changed to: {chosen.name}.")
            state.pipeline.listen(source)
            if chosen.is_device:
                remember(device=chosen.device)

        if state.worksheet.opened.drill:
            raise MedcommError("Practice has its own radio.")
        ask_for_input(self, take)

    def action_quit(self) -> None:
        self.tell(self.QuitAsked())

    def _begin_incident(self) -> None:
        old = self.state.incident
        new = open_incident(new_incident_path(), scribe=old.scribe, like=old.worksheet)
        try:
            carried = self.state.pipeline.switch(new)
        except MedcommError:
            new.close()
            raise
        old.close()
        self.state.begin()
        begun = f"New incident, begun with the last {plural(carried, 'transmission')}." if carried else "New incident."
        self.say(f"{begun} The old one is kept.", "good", keep=True)
