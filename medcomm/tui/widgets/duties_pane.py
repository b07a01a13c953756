"""The keys for keeping the hospitals up to date, and for the sheets beside the worksheet."""

from medcomm.tui.bindings import HOSPITALS, SHEETS, bind
from medcomm.tui.dialogs.entry import FieldEntry
from medcomm.tui.dialogs.keying import KeyingList
from medcomm.tui.dialogs.sheets import ActivityLog, Reunification, Staging, TriageCount
from medcomm.tui.dialogs.status import StatusSummary
from medcomm.tui.state import WorksheetState
from medcomm.tui.widgets.pane import Pane


class DutiesPane(Pane):
    BINDINGS = [
        bind("f2", "status", "status", "status summary, end notice", HOSPITALS),
        bind("f3", "keying", "to key in", "patients to key in elsewhere", HOSPITALS),
        bind("f4", "walk_in", "walk-in", "walk-in at a hospital", HOSPITALS),
        bind("f5", "reunification", "families", "reunification roster", HOSPITALS),
        bind("#", "incident_number", "incident no.", "incident number", SHEETS),
        bind("f6", "staging", "staging", "ambulance staging", SHEETS),
        bind("f7", "triage_count", "triage count", "triage teams' count cards", SHEETS),
        bind("f8", "activity_log", "ICS 214", "write in the activity log", SHEETS),
    ]
    state: WorksheetState

    def action_status(self) -> None:
        self.open(StatusSummary(self.state))

    def action_keying(self) -> None:
        self.open(KeyingList(self.state))

    def action_walk_in(self) -> None:
        keys = ["walk_in", "destination", "age", "gender", "category", "injuries", "arrived", "name"]
        self.open(FieldEntry(self.state, "patient", [*keys, self.state.policy.identifier], self.state.stay, "yes"))

    def action_reunification(self) -> None:
        self.open(Reunification(self.state))

    def action_incident_number(self) -> None:
        self.open(FieldEntry(self.state, self.state.worksheet.details, ["incident_number"], self.state.advance))

    def action_staging(self) -> None:
        self.open(Staging(self.state))

    def action_triage_count(self) -> None:
        self.open(TriageCount(self.state))

    def action_activity_log(self) -> None:
        self.open(ActivityLog(self.state))
