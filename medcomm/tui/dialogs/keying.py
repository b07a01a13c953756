"""The patients to key into another system, ticked off one by one."""

from rich.text import Text

from medcomm.errors import MedcommError
from medcomm.forms.keying import ToKey, to_key
from medcomm.incident.fields import PATIENT_KEYS
from medcomm.tui.bindings import bind
from medcomm.tui.dialogs.dialog import Dialog
from medcomm.tui.dialogs.preview import Action, Preview
from medcomm.tui.handing_out import copy
from medcomm.tui.layout import fit, flow, ink, padded, plural, rule, wrap
from medcomm.tui.state import WorksheetState
from medcomm.tui.undoing import offer_undo
from medcomm.tui.widgets.listing import Listing
from medcomm.tui.wording import field_name, shown

_NEEDS = {
    "changed": ("! changed", "doubtful"),
    "withdrawn": ("! take out", "doubtful"),
    "new": ("• to key", "proposed"),
    "done": ("✓ keyed", "tick"),
}
_LEAST_DETAIL = 4


class KeyingList(Dialog, Listing):
    """It goes by confirmed values, so speech never changes it."""

    BINDINGS = [
        bind("enter", "tick", "tick off"),
        bind("c", "copy", "copy"),
        bind("delete", "untick", "untick"),
        bind("u,ctrl+z", "undo", "undo"),
        bind("f3", "cancel"),
    ]
    extent = "all"

    def __init__(self, state: WorksheetState) -> None:
        super().__init__()
        self._state = state
        self._version = 0
        self._catch_up()

    @property
    def count(self) -> int:
        return len(self._items)

    def draw(self, width: int, height: int) -> list[Text]:
        self._catch_up()
        left = sum(item.need != "done" for item in self._items)
        count = (f"{left} to do", "warning") if left else (f"all {self.count} done" * bool(self.count), "good")
        title = rule("Patients to key into another system, by hand", width, count)
        if not self._items:
            return [title, ink(("No patient has been confirmed.", "quiet"))]
        item = self._items[self.place]
        # A long value is wrapped, not cut, since it is being copied from here.
        detail = flow((line for part in self._fields(item) for line in wrap(part, width)), width, 3)
        detail = padded(detail, max(_LEAST_DETAIL, min(len(detail), height - 6)))
        room = max(1, height - 3 - len(detail))
        listed = padded(self.listed(lambda place: self._line(self._items[place]), width, room), room)
        return [title, *listed, rule(self._called(item), width, self._waiting(item)), *detail, self._promise(item)]

    def action_tick(self) -> None:
        item = self._selected()
        if item.need == "done":
            raise MedcommError("That patient is keyed in already, and has not changed. Del takes the tick off.")
        self._state.check_seen()
        self._state.incident.tick(item.row.id, item.values)
        self.say(f"✓ {self._called(item)} is ticked off. u undoes it.", "good")
        self._catch_up()
        if self._items and self._items[self.place].need == "done":
            self.place = 0
        # The next patient has taken its place, and a held-down Enter must not tick that one too.
        self._state.hold_off()

    def action_untick(self) -> None:
        item = self._selected()
        if not (item.keyed and item.values):
            raise MedcommError("That patient has no tick to take off.")
        text = f"Take the tick off {self._called(item)}, to key it in afresh"
        self.open(Preview(Action(text, lambda: self._state.incident.tick(item.row.id, {}))))

    def action_copy(self) -> None:
        item = self._selected()
        copy(self, "; ".join(part.plain for part in self._fields(item)), self._called(item))

    def action_undo(self) -> None:
        offer_undo(self, self._state)

    def _selected(self) -> ToKey:
        if not self._items:
            raise MedcommError("No patient has been confirmed.")
        return self._items[self.place]

    def _catch_up(self) -> None:
        if self._version != len(self._state.worksheet.entries):
            self._version, self._items = len(self._state.worksheet.entries), to_key(self._state.worksheet)
            self.action_select(0)

    def _called(self, item: ToKey) -> str:
        identifier = self._state.policy.identifier
        known = (item.values or item.keyed).get(identifier)
        return f"Row {item.row.position}" + f", {'tag' if identifier == 'tag' else 'patient'} {known}" * bool(known)

    def _line(self, item: ToKey) -> Text:
        policy, values = self._state.policy, item.values or item.keyed
        widths = {policy.identifier: 6, "age": 5, "gender": 3, "category": 14, "destination": 10}
        cells = (fit(shown(key, values[key], policy) if key in values else "", size) for key, size in widths.items())
        changed = ", ".join(field_name(key, policy) for key in item.changed) if item.values else ""
        note = (changed, "doubtful") if changed else ("walk-in" * (values.get("walk_in") == "yes"), "quiet")
        return ink(fit(_NEEDS[item.need], 12), (f"{item.row.position:>3}  ", "quiet"), *cells, note)

    def _fields(self, item: ToKey) -> list[Text]:
        policy, parts = self._state.policy, []
        values, changed = item.values or item.keyed, item.changed if item.values else []
        for key in (key for key in PATIENT_KEYS if key in values or key in changed):
            value = shown(key, values.get(key, ""), policy)
            was = f"was {shown(key, item.keyed[key], policy)}" if key in item.keyed else "new"
            if key == "destination" and value in policy.hospitals:
                value += f", {policy.hospitals[value].name}"
            text = (f"{value} ({was})", "doubtful") if key in changed else (value, "strong")
            parts.append(ink((f"{field_name(key, policy)} ", "quiet"), text))
            if key == "tag" and (serial := item.row.cell(key).serial):
                parts.append(ink(("Serial ", "quiet"), (serial, "strong")))
        return parts

    def _waiting(self, item: ToKey) -> tuple[str, str]:
        count = sum(cell.proposal is not None for cell in item.row.cells.values())
        return f"▲ {plural(count, 'field')} still to confirm" * bool(count), "warning"

    def _promise(self, item: ToKey) -> Text:
        if item.need == "done":
            return ink(("Keyed in. If it changes, it comes back to the top.", "quiet"))
        if item.need == "withdrawn":
            return ink("Removed or merged here. Take it out there too; then ", ("Enter", "key"), " ticks it off.")
        return ink(
            f"{'Mend' if item.keyed else 'Key'} it in the other system; then ", ("Enter", "key"), " ticks it off."
        )
