"""The card, the question and the table together, with the keys that move among patients and act on one."""

from collections.abc import Callable
from functools import partial

from textual.widget import Widget

from medcomm.errors import MedcommError
from medcomm.incident.fields import label
from medcomm.incident.rows import Row
from medcomm.tui.bindings import CHECKING, MOVING, PATIENTS, bind
from medcomm.tui.dialogs.dialog import Subject
from medcomm.tui.dialogs.entry import FieldEntry
from medcomm.tui.dialogs.history import History
from medcomm.tui.dialogs.patients import PatientPicker
from medcomm.tui.dialogs.picker import Choice, Picker
from medcomm.tui.dialogs.preview import Action, Preview, TimePreview
from medcomm.tui.layout import ink
from medcomm.tui.messages import Changed
from medcomm.tui.state import WorksheetState
from medcomm.tui.summary import Spot
from medcomm.tui.widgets.pane import Pane
from medcomm.tui.widgets.table import Table
from medcomm.tui.wording import contents, field_name, fields_of, row_name, stated

_ROW_STEPS = {"up": -1, "down": 1, "pageup": -10, "pagedown": 10, "home": -99999, "end": 99999}


class PatientPane(Pane):
    BINDINGS = [
        bind("tab", "skip(1)", "later", "next waiting (Shift: back)", MOVING),
        bind("shift+tab", "skip(-1)"),
        bind("right", "step_field(1)", "move", "move; PgUp, PgDn, Home, End", MOVING, shown="Arrows"),
        bind("left", "step_field(-1)"),
        *(bind(key, f"step_row({step})") for key, step in _ROW_STEPS.items()),
        bind("escape", "back", "to what waits", "back to what is waiting", MOVING),
        bind("/", "search", "find", "find a tag or patient", MOVING),
        bind("j", "dispute", "wrong read-back", "jump to a wrong read-back", MOVING),
        bind("w", "warnings", "warnings", "warnings", MOVING),
        bind("y", "history", "why", "why: this field's history", MOVING),
        bind("v", "move", "move field", "move field to another patient", CHECKING),
        bind("n", "new_patient", "new patient", "new patient, typed", PATIENTS),
        bind("h", "hospital", "hospital", "hospital (destination)", PATIENTS),
        bind("d", "stamp('departed')", "departed", "departed now", PATIENTS),
        bind("o", "stamp('notified')", "notified", "hospital notified now", PATIENTS),
        bind("a", "stamp('arrived')", "arrived", "arrived now", PATIENTS),
        bind("m", "merge", "merge or attach", "merge or attach this row", PATIENTS),
        bind("ctrl+x", "remove", "remove", "remove this row", PATIENTS),
    ]

    def __init__(self, state: WorksheetState, *children: Widget) -> None:
        super().__init__(*children)
        self.state = state

    def on_table_clicked(self, message: Table.Clicked) -> None:
        if not self.state.in_dialog:
            self.state.go(message.spot)
            self.tell(Changed())

    def on_table_rolled(self, message: Table.Rolled) -> None:
        if not self.state.in_dialog:
            self.action_step_row(message.step)
            self.tell(Changed())

    def action_step_field(self, step: int) -> None:
        state = self.state
        if state.row and state.spot:
            keys = fields_of(state.row, state.policy)
            place = keys.index(state.spot.key) if state.spot.key in keys else 0
            state.go(Spot(state.row.id, keys[(place + step) % len(keys)]))

    def action_step_row(self, step: int) -> None:
        state = self.state
        if patients := state.summary.patients:
            # From outside the table, Down enters it at the top and Up at the bottom.
            place = state.summary.places.get(state.row.id if state.row else "", len(patients) if step < 0 else -1)
            target, key = patients[max(0, min(len(patients) - 1, place + step))], state.spot.key if state.spot else ""
            state.go(Spot(target.id, key if key in fields_of(target, state.policy) else state.policy.columns[0]))

    def action_skip(self, step: int) -> None:
        state = self.state
        queue, rank = state.summary.queue, state.rank()
        if queue and step < 0:
            state.go(next((spot for each, spot in reversed(queue) if each < rank), queue[-1][1]))
        else:
            state.advance(rank)
        if not queue:
            self.say("Nothing is waiting.")

    def action_back(self) -> None:
        self.state.stop_replay()
        if self.state.picked:
            self.state.pick("")
        else:
            self.state.advance()

    def action_search(self) -> None:
        state = self.state
        if not state.summary.patients:
            raise MedcommError("There are no patients yet.")

        def go(row: Row) -> None:
            state.go(Spot(row.id, state.policy.identifier))

        self.open(PatientPicker("Find a patient", state.summary.patients, state.policy, go, place=0))

    def action_dispute(self) -> None:
        state, disputes = self.state, self.state.summary.disputes
        if not disputes:
            raise MedcommError("No read-back is in dispute.")
        state.go(disputes[disputes.index(state.spot) - 1] if state.spot in disputes else disputes[-1])

    def action_warnings(self) -> None:
        choices = [
            Choice(ink(("▲ ", "warning"), alert.text), partial(self.state.go, Spot(alert.row, alert.key)), alert.text)
            for alert in self.state.summary.alerts
        ]
        if choices:
            self.open(Picker("Warnings", choices))
        else:
            self.say("There are no warnings.", "good")

    def action_history(self) -> None:
        self.open(History(self.state, *self.state.field()))

    def action_new_patient(self) -> None:
        self.open(FieldEntry(self.state, "patient", self.state.policy.columns, self.state.stay))

    def action_hospital(self) -> None:
        self.state.check_still()
        self.open(FieldEntry(self.state, self.state.patient(), ["destination"], self.state.stay))

    def action_stamp(self, key: str) -> None:
        state = self.state
        state.check_still()
        row, time = state.patient(), f"{state.incident.log.clock():%H:%M}"
        name = row_name(row, state.policy)
        if key in row.cells:
            state.go(Spot(row.id, key))
            state.hold_off()
            held = "is already" if row.confirmed(key) else "was heard as"
            raise MedcommError(f"{label(key)} {held} {row.value(key)} for {name}. Type a time to change it.")
        what = f"hospital notified of {name} at {time}" if key == "notified" else f"{name} {key} at {time}"

        def write() -> None:
            state.incident.edit(row.id, key, time)
            self.say(f"✓ {what[0].upper()}{what[1:]}. {self._also_aboard(row, key) or 'u undoes it.'}", "good")
            if not state.cell.proposal:
                state.stay()

        def retype(digit: str) -> None:
            self.open(FieldEntry(state, row, [key], state.stay, digit))

        action = Action(f"Write: {what}", write, Subject(name[0].upper() + name[1:], row, key))
        self.open(TimePreview(action, lambda: row.cell(key).readings, retype))

    def action_merge(self) -> None:
        state = self.state
        state.check_still()
        if (row := state.row) and row.kind == "loose":
            loose, what = row, f"Attach {contents(row, state.policy)} to"
            self._pick_other(
                f"{what} whom?", row, state.candidates(row), what, partial(state.attach, loose), or_new=True
            )
            return
        row, identifier = state.patient(), state.policy.identifier
        known = row.value(identifier)
        likely = [each for each in state.worksheet.patients if known and each.value(identifier) == known]
        title, what = f"Row {row.position} is the same patient as…", f"Merge {row_name(row, state.policy)} into"
        self._pick_other(title, row, likely, what, partial(state.attach, row), or_new=False)

    def action_move(self) -> None:
        state = self.state
        state.check_seen()
        row, key = state.field()
        if row.kind not in ("patient", "loose") or key not in row.cells or state.resting:
            raise MedcommError("Go to the field that belongs to another patient first.")
        name, value = field_name(key, state.policy), stated(key, state.cell.latest or "", state.policy)

        def move(into: Row) -> str:
            state.incident.move(row.id, key, into.id)
            state.go_to_waiting(into, [key])
            return f"Moved {name} to {row_name(into, state.policy)}. u undoes it."

        what = f"Move {value} from {row_name(row, state.policy)} to"
        self._pick_other(f"Move {name} to which patient?", row, [], what, move, or_new=True)

    def action_remove(self) -> None:
        state = self.state
        state.check_still()
        row, _ = state.field()
        name = row_name(row, state.policy)

        def remove() -> None:
            state.incident.remove(row.id)
            self.say(f"Removed {name}. u brings it back.", "warning", keep=True)
            state.advance()
            state.hold_off()

        self.open(Preview(Action(f"Remove {name}, with all its fields", remove), basis=lambda: dict(row.cells)))

    def _also_aboard(self, row: Row, key: str) -> str:
        """A reminder of the others in the same unit who lack this time, or ""."""
        unit, patients = row.confirmed("unit"), self.state.worksheet.patients
        rows = [
            str(each.position) for each in patients if unit and each.value("unit") == unit and key not in each.cells
        ]
        return f"Also on {unit}: row {', '.join(rows)}." if rows and key != "notified" else ""

    def _pick_other(
        self, title: str, row: Row, likely: list[Row], what: str, write: Callable[[Row], str], or_new: bool
    ) -> None:
        """Ask for another patient, then show `what` will be done to them. `write` does it and says what it did."""
        state = self.state

        def take(into: Row | None) -> None:
            def do() -> None:
                self.say(write(into or state.incident.add()), "good")

            if row.kind == "loose":  # Its fields still wait to be confirmed, one by one.
                do()
                return
            whom = row_name(into, state.policy) if into else "a new patient"
            self.open(Preview(Action(f"{what} {whom}", do), basis=lambda: dict(row.cells)))

        others = {each.id: each for each in (*likely, *reversed(state.worksheet.patients)) if each is not row}
        if not (others or or_new):
            raise MedcommError("There is no other patient.")
        new = [Choice("A new patient", partial(take, None))] * or_new
        self.open(PatientPicker(title, others.values(), state.policy, take, new))
