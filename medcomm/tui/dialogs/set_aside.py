"""Taking up words that the parser set aside. It is the scribe's own entry, and logged as typed."""

from collections.abc import Callable

from rich.text import Text

from medcomm.errors import MedcommError
from medcomm.incident.rows import Row
from medcomm.tui.bindings import bind
from medcomm.tui.dialogs.dialog import Dialog
from medcomm.tui.dialogs.patients import PatientPicker
from medcomm.tui.dialogs.picker import Choice
from medcomm.tui.heard_words import words_around
from medcomm.tui.layout import fit, ink, padded, rule, wrap
from medcomm.tui.replay import play
from medcomm.tui.set_aside import Unused, likely_patients, unused_words
from medcomm.tui.state import WorksheetState
from medcomm.tui.summary import Spot
from medcomm.tui.widgets.listing import Listing
from medcomm.tui.wording import row_name, stated, summary, writing


class TakeUp(Dialog, Listing):
    """`retype` is given words that are no single value, to be put through the parser once mended.

    The list and the patients offered do not follow the worksheet, so that nothing slides under the selection.
    """

    BINDINGS = [
        bind("enter", "accept", "take it up"),
        bind("right", "turn(1)", "another patient", shown="←→"),
        bind("left", "turn(-1)"),
        bind("/", "search", "any patient"),
        bind("r,space", "replay", "replay"),
    ]
    FLEETING = True
    extent = "all"

    def __init__(self, state: WorksheetState, retype: Callable[[str], None]) -> None:
        super().__init__()
        self._state, self._retype = state, retype
        self._patients: list[Row | None] = []
        self._items = unused_words(state.worksheet)
        if not self._items:
            raise MedcommError("Nothing has been set aside.")
        # What the card is showing comes first, and otherwise the latest.
        wanted = sorted(self._items, key=lambda item: state.resting or item.line is not state.line)
        self.place = self._items.index(next((item for item in wanted[:20] if not self._is_written(item)), wanted[0]))
        self._offer()

    @property
    def count(self) -> int:
        return len(self._items)

    def draw(self, width: int, height: int) -> list[Text]:
        item = self._items[self.place]
        heading = rule("Set aside: heard, but not used", width, (f"{self.place + 1} of {self.count}", "quiet"))
        words = words_around(item.line, item.words.span, "focus", width, 2)
        why = ink((f"Set aside as {item.words.reason}.", "warning"))
        outcome = wrap(ink((" Enter ", "badge"), " will ", (self._outcome(), "strong")), width)
        above = [heading, *padded(words, 2), why, *padded(outcome, 2), ink(("─" * width, "rule"))]
        return [*above, *self.listed(self._line, width, height - len(above))]

    def action_select(self, step: int) -> None:
        super().action_select(step)
        self._offer()

    def action_turn(self, step: int) -> None:
        self._patients = self._patients[step:] + self._patients[:step]

    def action_search(self) -> None:
        def take(row: Row | None) -> None:
            self._patients = [row, *(each for each in self._patients if each is not row)]

        rows, new = reversed(self._state.worksheet.patients), Choice("A new patient", lambda: take(None))
        self.open(PatientPicker("Whom is it about?", rows, self._state.policy, take, [new]))

    def action_replay(self) -> None:
        item = self._items[self.place]
        play(self, self._state, item.line, item.line.seconds(item.words.span))

    def action_accept(self) -> None:
        state, item, row = self._state, self._items[self.place], self._patients[0]
        if not item.is_value(state.policy):
            self._retype(item.said)
        elif row and row.cell(item.words.key).readings != self._seen.get(row.id, row.cell(item.words.key).readings):
            self._note_readings()
            raise MedcommError("The radio has just changed that field. Look, then press Enter again.")
        else:
            row = row or state.incident.add()
            state.incident.edit(row.id, item.words.key, item.to_write(row))
            self.say(
                f"✓ {stated(item.words.key, item.words.value, state.policy)} for {row_name(row, state.policy)}", "good"
            )
            if not state.cell.proposal:
                state.go(Spot(row.id, item.words.key))
                state.advance()
                state.hold_off()
        self.done = True

    def _offer(self) -> None:
        self._patients = likely_patients(self._state.worksheet, self._items[self.place], self._state.row)
        self._note_readings()

    def _note_readings(self) -> None:
        key = self._items[self.place].words.key
        self._seen = {row.id: row.cell(key).readings for row in self._state.worksheet.patients}

    def _is_written(self, item: Unused) -> bool:
        row = likely_patients(self._state.worksheet, item, self._state.row)[0]
        return row is not None and bool(item.words.value) and item.words.value in (row.confirmed(item.words.key) or "")

    def _outcome(self) -> str:
        policy, item, row = self._state.policy, self._items[self.place], self._patients[0]
        if not item.is_value(policy):
            return "open these words as a typed transmission, for you to mend"
        if row is None:
            return f"write {stated(item.words.key, item.words.value, policy)} for a new patient"
        return f"{writing(row, item.words.key, item.to_write(row), policy)} ({summary(row, policy)})"

    def _line(self, place: int) -> Text:
        item, policy = self._items[place], self._state.policy
        what = stated(item.words.key, item.words.value, policy) if item.is_value(policy) else f"“{item.said}”"
        return ink((f"{item.line.received.at:%H:%M:%S}  ", "quiet"), fit(what, 32), "  ", (item.words.reason, "quiet"))
