"""Typing one field, or a run of them, under the card. Enter saves each and moves on."""

from collections.abc import Callable, Sequence

from rich.text import Text

from medcomm.errors import MedcommError
from medcomm.incident.alerts import guidance, rule_against
from medcomm.incident.events import RowKind
from medcomm.incident.fields import TIME_KEYS, is_figure
from medcomm.incident.rows import Row
from medcomm.incident.staging import stays
from medcomm.incident.typed import read_typed
from medcomm.tui.bindings import bind
from medcomm.tui.dialogs.dialog import Dialog, Subject
from medcomm.tui.dialogs.hospitals import HospitalList
from medcomm.tui.dialogs.preview import Action, Preview
from medcomm.tui.layout import fit, ink, padded, rule, wrap
from medcomm.tui.state import WorksheetState
from medcomm.tui.summary import Spot
from medcomm.tui.widgets.listing import Listing
from medcomm.tui.widgets.typing_area import TypingArea
from medcomm.tui.wording import field_name, kind_name, row_name, shown, stated, writing

_ADVICE = {
    "tag": "The last four digits, or the whole serial, or scan it",
    "age": "34, or 8mo, 3wk, 5d",
    "gender": "m, f, x, or u for unknown",
    "unit": "481, or the unit's whole name",
    "eta": "Minutes",
    "crams": "0 to 10",
    "diversion": "y for all patients, n, or any of: trauma, CT, saturation, STEMI, stroke",
    "walk_in": "y if they came to a hospital by themselves, not sent from the scene",
    "incident_number": "As dispatch gives it",
    "agency": "The ambulance company",
    "care": "a for ALS, b for BLS",
    "team": "Who counted: Engine 40",
    "activity": "In your own words",
    "notes": "Anything else, such as a description: red coat, glasses",
    "disposition": "Refused, released, or another reason for not being transported",
    "destination": "A number from the list, or part of a name; then Enter",
    "hospital": "A number from the list, or part of a name; then Enter",
    **dict.fromkeys(TIME_KEYS, "14:32 or 1432, or n for now"),
    **dict.fromkeys(("time", "time_in"), "Enter alone for now, or a time like 1432"),
}


class FieldEntry(Dialog, TypingArea, Listing):
    """Given a kind of row rather than a row, it adds one with the first value, so that giving up leaves nothing.

    `then` is called at the end, if anything was written.
    """

    BINDINGS = [
        bind("enter,tab", "save", "save"),
        bind("enter,tab", "save_and_turn(1)", "save or skip, and go on"),
        bind("shift+tab", "save_and_turn(-1)", "back"),
        bind("escape,ctrl+c", "cancel", "cancel"),
        bind("escape,ctrl+c", "finish", "finish"),
    ]

    def __init__(
        self, state: WorksheetState, row: Row | RowKind, keys: Sequence[str], then: Callable[[], None], typed: str = ""
    ) -> None:
        super().__init__()
        self._state, self._keys, self._then = state, keys, then
        self._row = row if isinstance(row, Row) else Row("", row, 0, 0, state.worksheet.began)
        self._title = f"Edit: {row_name(row, state.policy)}" if isinstance(row, Row) else f"New {kind_name(row)}"
        self._wrote = False
        self._hospitals: HospitalList | None = None
        self._turn_to(0)
        if typed:
            self.insert(typed)

    @property
    def key(self) -> str:
        return self._keys[self._field]

    @property
    def subject(self) -> Subject:
        return Subject(self._title, self._row, self.key)

    @property
    def count(self) -> int:
        return len(self._hospitals.codes) if self._hospitals else 0

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        alone, listed = len(self._keys) == 1, self._hospitals is not None
        when = {"save": alone, "cancel": alone, "save_and_turn": not alone, "finish": not alone}
        return (when | {"select": listed, "select_page": listed}).get(action, True)

    def draw(self, width: int, height: int) -> list[Text]:
        name = ink((f"{field_name(self.key, self._state.policy)} > ", "key"))
        lines = [ink(name, self.typed_line(width - name.cell_len)), fit(self._outcome(), width)]
        if (hospitals := self._hospitals) is None:
            return [*lines, ink((self._advice(), "quiet"))]
        width = min(width, 110)
        policy = [line for text in self._guidance() for line in wrap((text, "quiet"), width)][: (height - 3) // 2]
        room = height - 3 - len(policy)
        listed = self.listed(lambda place: hospitals.line(place, width - 2), width, room)
        nothing = ink(("  None matches. To add a hospital, press Esc and then +.", "quiet"))
        code = hospitals.codes[self.place] if 0 <= self.place < self.count else ""
        if against := code and rule_against(self._state.worksheet, self._row, code):
            heading = ink((f"▲ {against}", "warning"))
        else:
            heading = rule("Hospitals", width, ("* trauma center · used/avail", "quiet"))
        return [*lines, heading, *padded(listed or [nothing], room), *policy]

    def text_changed(self) -> None:
        if self._hospitals:
            self._hospitals = HospitalList(self._state, self._row, self.text)
            self.place = self._hospitals.meant

    def take_scan(self, serial: str) -> bool:
        if self.key in ("tag", "phone"):
            self.action_erase_all()
            self.insert(serial)
        return self.key in ("tag", "phone")

    def action_save(self) -> None:
        if self._entered() is None and self._hospitals:
            raise MedcommError("No hospital is chosen. Type its number or name, or press Esc.")
        self.action_save_and_turn(1)

    def action_save_and_turn(self, step: int) -> None:
        def go_on(typed: str | None) -> None:
            if typed is not None:
                self._save(typed)
            self._turn_to(max(0, self._field + step))

        typed, before = self._entered(), self._row.confirmed(self.key)
        self.check_meant()
        value = read_typed(self.key, typed or "", self._state.policy)[0]
        if self.key == "destination" and value and before not in (None, value):
            text = f"Re-route {row_name(self._row, self._state.policy)} from {before} to {value}"
            self.open(Preview(Action(text, lambda: go_on(typed), self.subject)))
        else:
            go_on(typed)

    def action_cancel(self) -> None:
        self._end()

    def action_finish(self) -> None:
        if self.text.strip() and not self.untouched:
            self.say(f"“{self.text}” was not saved: only Enter saves a field.", "warning")
        self._end()

    def _entered(self) -> str | None:
        """What Enter would save, if anything."""
        if self._hospitals and 0 <= self.place < self.count:
            return self._hospitals.codes[self.place]
        if self.key in TIME_KEYS and self.text.strip().lower() in ("n", "now"):
            return f"{self._state.incident.log.clock():%H:%M}"
        return self.text if not self.untouched and (self.text.strip() or self._began_with) else None

    def _outcome(self) -> Text:
        policy, typed, before = self._state.policy, self._entered(), self._row.confirmed(self.key)
        try:
            if typed is not None:
                return ink(("Enter", "key"), " will ", writing(self._row, self.key, typed, policy))
        except MedcommError:  # It is not yet a whole value.
            pass
        if self.opening_letter and self.text[1:]:
            return ink((f"The key {self.opening_letter} opened this. Esc leaves it, with nothing written.", "warning"))
        if self._hospitals and before:
            return ink((f"Already going to {before}. Choosing another re-routes this patient.", "warning"))
        return ink((self._advice() if self._hospitals else "", "quiet"))

    def _guidance(self) -> list[str]:
        """What the county's policy says about choosing a hospital for this patient."""
        is_sent = self.key == "destination" and self._row.value("walk_in") != "yes"
        return guidance(self._state.worksheet, self._row) if is_sent else []

    def _advice(self) -> str:
        policy = self._state.policy
        if self.key == "unit" and self._row.kind == "patient":
            staged = [stay for stay in stays(self._state.worksheet) if stay.available]
            if units := [" ".join(filter(None, (stay.unit, stay.row.confirmed("care")))) for stay in staged]:
                return f"In staging: {', '.join(units)}"
        return {
            "category": "  ".join(f"{each.letter.lower()} {each.label}" for each in policy.categories.values()),
            "trauma_step": f"{', '.join(policy.steps)}, a sub-step such as 2.1, or n for none",
            "level": "  ".join(f"{key} {level.label}" for key, level in policy.levels.items()),
            **_ADVICE,
        }.get(self.key, "How many" * is_figure(self.key))

    def _turn_to(self, field: int) -> None:
        if field == len(self._keys):
            self._end()
            return
        self._field, self.place = field, -1
        cell = self._row.cell(self.key)
        self._seen = cell.readings
        listed = self.key in ("destination", "hospital")
        self._hospitals = HospitalList(self._state, self._row) if listed else None
        self.extent = "table" if listed else "question"
        # A doubtful value is not offered, or e and Enter would be a way to pass it unread.
        offered = None if listed or (cell.proposal and cell.proposal.doubtful) else cell.latest
        self._began_with = shown(self.key, offered, self._state.policy) if offered else ""
        self.begin_with(self._began_with)

    def _save(self, typed: str) -> None:
        state, key = self._state, self.key
        value, _ = read_typed(key, typed, state.policy)
        heard = self._row.cell(key).readings
        if heard and heard != self._seen and value != heard[0]:
            # Writing would drop the new proposal unseen.
            self._seen = heard
            said = shown(key, heard[0], state.policy)
            raise MedcommError(f"The radio has just given {said} for this. Enter again keeps yours.")
        if not self._row.id:
            self._row = state.incident.add(self._row.kind)
        state.incident.edit(self._row.id, key, typed)
        self._wrote = True
        state.go(Spot(self._row.id, key))
        self.say(f"✓ {stated(key, value, state.policy)} for {row_name(self._row, state.policy)}", "good")

    def _end(self) -> None:
        self.done = True
        if self._wrote:
            self._then()
