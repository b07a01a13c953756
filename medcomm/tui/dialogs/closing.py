"""Closing an incident: first what is still open, then the read-back by hospital, then the key that closes it."""

from collections.abc import Callable, Iterator

from rich.text import Text

from medcomm.forms import closing
from medcomm.incident.alerts import lacking
from medcomm.incident.worksheet import Worksheet
from medcomm.tui.bindings import bind
from medcomm.tui.dialogs.bed_grid import BedGrid
from medcomm.tui.dialogs.dialog import Dialog
from medcomm.tui.dialogs.keying import KeyingList
from medcomm.tui.dialogs.preview import Action, Preview
from medcomm.tui.dialogs.status import StatusSummary
from medcomm.tui.layout import ink, plural, rule, wrap
from medcomm.tui.state import WorksheetState
from medcomm.tui.summary import Spot
from medcomm.tui.widgets.listing import Listing
from medcomm.tui.wording import field_name, row_name

_READ_BACK_WIDTH = 72
_MENDED_IN: dict[str, Callable[[WorksheetState], Dialog]] = {
    "beds": BedGrid,
    "status": StatusSummary,
    "keying": KeyingList,
}
_HOW_TO_MEND = {"no destination": "h gives a hospital. ", "no departure": "d marks it now, or type the time. "}


class Closing(Dialog, Listing):
    """It follows the worksheet, since the radio does not stop for it."""

    BINDINGS = [
        bind("enter", "mend", "go and mend it"),
        bind("c", "close_incident", "close the incident"),
        bind("o", "reopen", "reopen the incident"),
        bind("tab,shift+tab,enter", "read_back", "on to the read-back"),
        bind("p", "forms", "forms"),
        bind("tab,shift+tab", "open_items", "what is open"),
    ]
    extent = "all"

    def __init__(self, state: WorksheetState, print_forms: Callable[[], None]) -> None:
        super().__init__()
        self._state, self._print_forms = state, print_forms
        self._reading_back = state.worksheet.closed
        self._version = 0
        self._catch_up()

    @property
    def count(self) -> int:
        return len(self._read_back if self._reading_back else self._items)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        second, closed = self._reading_back, self._state.worksheet.closed
        return {
            "mend": bool(self._items) and not second,
            "read_back": not second,
            "open_items": second,
            "close_incident": second and not closed,
            "reopen": closed,
        }.get(action, True)

    def draw(self, width: int, height: int) -> list[Text]:
        self._catch_up()
        if self._reading_back:
            left = (f"{plural(len(self._items), 'item')} still open", "warning") if self._items else ""
            lines = self.listed(self._read_back.__getitem__, width, height - 1)
            title = rule("Finish, 2 of 2: read this back over the radio", width, left)
            return [title, *(lines or [ink(("No patient has been confirmed.", "quiet"))])]
        sums = [line for text in self._balances for line in wrap(text, width)]
        # The selected item is repeated below if its line cuts it short.
        whole = wrap((self._items[self.place].text, "quiet"), width - 4) if self._items else []
        below = whole * (len(whole) > 1)
        room = height - 2 - len(sums) - len(below)
        items = self.listed(lambda place: ink(("▲ ", "warning"), self._items[place].text), width, room) + below
        title = rule("Finish, 1 of 2: what is still open", width, (plural(len(self._items), "item"), "quiet"))
        return [title, *sums, Text(), *(items or [ink(("✓ Nothing is open.", "good"))])]

    def action_read_back(self) -> None:
        self._reading_back, self.place = True, 0

    def action_open_items(self) -> None:
        self._reading_back, self.place = False, 0

    def action_forms(self) -> None:
        self._print_forms()

    def action_close_incident(self) -> None:
        def close() -> None:
            self._state.incident.finish()
            self.say("Closed. p makes the forms, Ctrl+O opens a new incident, q quits.", "good", keep=True)
            self.done = True

        left = f", with {plural(len(self._items), 'item')} still open" if self._items else ""
        self.open(Preview(Action(f"Close the incident{left}. It can be reopened.", close)))

    def action_reopen(self) -> None:
        def reopen() -> None:
            self._state.incident.reopen()
            self.say("The incident is open again.", "good")
            self.done = True

        self.open(Preview(Action("Reopen the incident", reopen)))

    def action_mend(self) -> None:
        state, item = self._state, self._items[self.place]
        if dialog := _MENDED_IN.get(item.kind):
            self.open(dialog(state))
            return
        self.done = True
        if item.transmission or (item.row and item.key):
            state.go(Spot(item.row or "", item.key or "", item.transmission or 0))
            state.hold_off()
            self.say(f"{_HOW_TO_MEND.get(item.kind, '')}f returns to the list.", keep=True)
        else:
            self.say("Ask the scene. Then c types a new count, or n a missing patient.", keep=True)

    def _catch_up(self) -> None:
        worksheet = self._state.worksheet
        if self._version == len(worksheet.entries):
            return
        self._version = len(worksheet.entries)
        self._items = [*closing.open_items(worksheet), *_lacking(worksheet)]
        listed = {item.text for item in self._items}
        self._balances = [text for text in closing.balances(worksheet) if text not in listed]
        self._read_back: list[Text] = []
        for hospital in closing.read_back(worksheet):
            name = f"{hospital.code}, {hospital.name}" if hospital.code else "No destination, or not transported"
            self._read_back += [
                ink((name, "key")),
                ink("  ", (hospital.summary, "strong")),
                *(ink("    ", part) for each in hospital.lines for part in wrap(each, _READ_BACK_WIDTH)),
            ]
        self.action_select(0)


def _lacking(worksheet: Worksheet) -> Iterator[closing.OpenItem]:
    """The patients who lack a field that the county requires."""
    policy = worksheet.policy
    for row in worksheet.patients:
        if keys := [key for key in lacking(row, policy, None) if key in policy.required]:
            names = ", ".join(field_name(key, policy) for key in keys)
            yield closing.OpenItem("lacking", f"Lacks {names}: {row_name(row, policy)}", row.id, keys[0])
