"""The sheets kept beside the worksheet: staging, the triage count, the activity log and the reunification roster."""

from collections.abc import Sequence
from typing import ClassVar

from rich.text import Text

from medcomm.errors import MedcommError
from medcomm.forms.activities import free_entry_time
from medcomm.forms.confirmed import by_category
from medcomm.forms.reunification import is_child, roster, went_to
from medcomm.incident.events import RowKind
from medcomm.incident.rows import Row
from medcomm.incident.size import triage_total
from medcomm.incident.staging import Stay, stays
from medcomm.tui.bindings import bind
from medcomm.tui.dialogs.dialog import Dialog, Subject
from medcomm.tui.dialogs.entry import FieldEntry
from medcomm.tui.dialogs.preview import Action, Preview, TimePreview
from medcomm.tui.handing_out import offer_form
from medcomm.tui.layout import Part, fit, ink, rule
from medcomm.tui.state import WorksheetState
from medcomm.tui.undoing import offer_undo
from medcomm.tui.widgets.listing import Listing
from medcomm.tui.wording import field_name, fields_of, marked, row_name


class Sheet(Dialog, Listing):
    """A list of rows under the card, which shows the selected one. The selection stays with its row."""

    BINDINGS = [
        bind("n", "new", "new"),
        bind("enter,e", "edit", "edit"),
        bind("p", "print", "PDF"),
        bind("ctrl+x", "remove", "remove"),
        bind("u,ctrl+z", "undo"),
    ]
    TITLE: ClassVar[str]
    KIND: ClassVar[RowKind]
    FORM: ClassVar[str]
    EMPTY: ClassVar[str]

    def __init__(self, state: WorksheetState) -> None:
        super().__init__()
        self.state = state
        self._rows: list[Row] = []
        self._version = 0
        self._catch_up()

    def rows(self) -> list[Row]:
        return self.state.worksheet.visible(self.KIND)

    def keys(self, row: Row | None) -> Sequence[str]:
        """The fields to type, for this row or for a new one."""
        return fields_of(row or Row("", self.KIND, 0, 0, self.state.worksheet.began), self.state.policy)

    def headings(self, width: int) -> Text:
        raise NotImplementedError

    def line(self, row: Row, width: int) -> Text:
        raise NotImplementedError

    def total(self) -> str:
        """For the end of the title."""
        return ""

    @property
    def count(self) -> int:
        return len(self._rows)

    @property
    def subject(self) -> Subject | None:
        self._catch_up()
        if not self._rows:
            return None
        name = row_name(self.selected(), self.state.policy)
        return Subject(name[0].upper() + name[1:], self.selected(), "")

    def selected(self) -> Row:
        if not self._rows:
            raise MedcommError(self.EMPTY)
        return self._rows[self.place]

    def cell(self, row: Row, key: str, width: int) -> Text:
        return fit(marked(key, row.cell(key), self.state.policy, width - 1) if key in row.cells else "", width)

    def draw(self, width: int, height: int) -> list[Text]:
        self._catch_up()
        lines = self.listed(lambda place: self.line(self._rows[place], width - 2), width, height - 2)
        title = rule(self.TITLE, width, (self.total(), "strong"))
        if not lines:
            return [title, ink((self.EMPTY, "quiet"))]
        return [title, fit(ink("  ", self.headings(width - 2)), width, "quiet"), *lines]

    def action_new(self) -> None:
        put_cursor_back = self.state.checkpoint()

        def select_it() -> None:
            added = self.state.row
            put_cursor_back()
            self._catch_up(added)

        self.open(FieldEntry(self.state, self.KIND, self.keys(None), select_it))

    def action_edit(self) -> None:
        self.open(FieldEntry(self.state, self.selected(), self.keys(self.selected()), self.state.checkpoint()))

    def action_print(self) -> None:
        offer_form(self, self.state, self.FORM)

    def action_remove(self) -> None:
        row = self.selected()
        action = Action(f"Remove {row_name(row, self.state.policy)}", lambda: self.state.incident.remove(row.id))
        self.open(Preview(action, basis=lambda: dict(row.cells)))

    def action_undo(self) -> None:
        offer_undo(self, self.state)

    def _catch_up(self, select: Row | None = None) -> None:
        select = select or (self._rows[self.place] if self._rows else None)
        if self._version != len(self.state.worksheet.entries):
            self._version, self._rows = len(self.state.worksheet.entries), self.rows()
        self.place = next((place for place, row in enumerate(self._rows) if row is select), self.place)
        self.action_select(0)


class Staging(Sheet):
    BINDINGS = [bind("d", "leave", "left empty")]
    TITLE, KIND, FORM = "Ambulance staging", "staging", "staging"
    EMPTY = "No unit has been logged. n adds one that has arrived."

    def rows(self) -> list[Row]:
        """The units still there come first."""
        self._stays = {stay.row.id: stay for stay in stays(self.state.worksheet)}
        return sorted(super().rows(), key=lambda row: row.id in self._stays and not self._stays[row.id].available)

    def keys(self, row: Row | None) -> Sequence[str]:
        return [key for key in super().keys(row) if row or key != "time_out"]

    def total(self) -> str:
        return available_units(list(self._stays.values()))

    def headings(self, width: int) -> Text:
        return ink(f"{'UNIT':14}{'AGENCY':16}{'ALS/BLS':9}{'IN':8}{'OUT':8}")

    def line(self, row: Row, width: int) -> Text:
        stay = self._stays.get(row.id) or Stay(row, "", "")
        times = (
            self.cell(row, key, 8) if key in row.cells else fit(time, 8)
            for key, time in (("time_in", stay.time_in), ("time_out", stay.time_out))
        )
        known = [each.confirmed(self.state.policy.identifier) or f"row {each.position}" for each in stay.patients]
        standing: Part = f"{'left with' if stay.time_out else 'given'} {', '.join(known)}" if known else "left"
        if stay.available:
            standing = ("available", "good") if stay.unit else ("unit not confirmed", "warning")
        return ink(
            self.cell(row, "unit", 14), self.cell(row, "agency", 16), self.cell(row, "care", 9), *times, standing
        )

    def action_leave(self) -> None:
        state, row = self.state, self.selected()
        time = f"{state.incident.log.clock():%H:%M}"

        def retype(digit: str = "") -> None:
            self.open(FieldEntry(state, row, ["time_out"], state.checkpoint(), digit))

        if "time_out" in row.cells:
            retype()
            return
        text = f"Write: {row.value('unit') or 'this unit'} left staging at {time}"
        action = Action(text, lambda: state.incident.edit(row.id, "time_out", time))
        self.open(TimePreview(action, lambda: row.cell("time_out").readings, retype))


def available_units(all_stays: list[Stay]) -> str:
    """ "3 available: 2 ALS, 1 BLS"."""
    care = [stay.row.confirmed("care") for stay in all_stays if stay.available]
    kinds = ", ".join(f"{care.count(kind)} {kind}" for kind in ("ALS", "BLS") if kind in care)
    return f"{len(care)} available{': ' * bool(kinds)}{kinds}" * bool(all_stays)


class TriageCount(Sheet):
    TITLE, KIND, FORM = "Triage count", "triage", "triage-count"
    EMPTY = "No count card yet. n types one team's card; the cards are added up."

    def total(self) -> str:
        total = triage_total(self.state.worksheet)
        return f"{total.total()}: {by_category(total, self.state.policy)}" * bool(total.total())

    def headings(self, width: int) -> Text:
        names = (field_name(key, self.state.policy).upper() for key in self.state.policy.categories)
        return ink(fit("TEAM", 14), *(ink(fit(name, self._column_width(width) - 1), " ") for name in names))

    def line(self, row: Row, width: int) -> Text:
        figures = (self.cell(row, key, self._column_width(width)) for key in self.state.policy.categories)
        return ink(self.cell(row, "team", 14), *figures)

    def _column_width(self, width: int) -> int:
        return max(4, min(14, (width - 14) // len(self.state.policy.categories)))


class ActivityLog(Sheet):
    TITLE, KIND, FORM = "Your entries in the activity log (ICS 214)", "activity", "ics-214"
    EMPTY = "None yet. n writes one. Reports, polls and departures are logged for you."

    def keys(self, row: Row | None) -> Sequence[str]:
        return ("activity", "time")

    def headings(self, width: int) -> Text:
        return ink(f"{'TIME':7}ACTIVITY")

    def line(self, row: Row, width: int) -> Text:
        return ink(f"{free_entry_time(self.state.worksheet, row):%H:%M}  ", row.value("activity") or "")


class Reunification(Sheet):
    BINDINGS = [bind("enter,e", "edit", "name or describe")]
    TITLE, KIND, FORM = "Reunification: children first", "patient", "reunification"
    EMPTY = "Nobody has been confirmed."

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action not in ("new", "remove")

    def rows(self) -> list[Row]:
        return roster(self.state.worksheet)

    def keys(self, row: Row | None) -> Sequence[str]:
        return ("name", "notes", "phone")

    def total(self) -> str:
        unknown = sum(is_child(row, self.state.policy) and not _known_as(row) for row in self._rows)
        return f"{unknown} {'child' if unknown == 1 else 'children'} not named or described" * bool(unknown)

    def headings(self, width: int) -> Text:
        identifier = field_name(self.state.policy.identifier, self.state.policy).upper()
        return ink(f"{identifier:6}{'AGE':5}{'SEX':4}", fit("NAME OR DESCRIPTION", (width - 15) // 2), "WHERE")

    def line(self, row: Row, width: int) -> Text:
        policy = self.state.policy
        sizes = {policy.identifier: 6, "age": 5, "gender": 4}
        cells = (fit(row.confirmed(key) or "", size) for key, size in sizes.items())
        name = _known_as(row) or ("__", "warning" if is_child(row, policy) else "quiet")
        return ink(*cells, fit(name, (width - 15) // 2 - 1), " ", went_to(row, policy))


def _known_as(patient: Row) -> str:
    return "; ".join(filter(None, map(patient.confirmed, ("name", "notes"))))
