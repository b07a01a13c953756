"""A bed poll as a grid: hospitals down, categories across, typed as fast as the figures are read out."""

from functools import partial

from rich.text import Text
from textual import events

from medcomm.errors import MedcommError
from medcomm.incident.beds import BedLine, bed_lines, standing_beds
from medcomm.incident.diversion import DIVERSION_KINDS, diversion_value
from medcomm.incident.fields import TOTAL
from medcomm.incident.policy import Policy
from medcomm.incident.rows import Row
from medcomm.incident.typed import read_typed
from medcomm.tui.bindings import bind
from medcomm.tui.dialogs.dialog import Dialog
from medcomm.tui.dialogs.preview import Action, Preview
from medcomm.tui.layout import Part, fit, ink, pointed, rule
from medcomm.tui.state import WorksheetState
from medcomm.tui.summary import Spot
from medcomm.tui.widgets.beds import figures, partial_diversion
from medcomm.tui.widgets.listing import Listing
from medcomm.tui.widgets.typing_area import TypingArea
from medcomm.tui.wording import field_name, marked


class BedGrid(Dialog, Listing, TypingArea):
    """It opens on the standing figures. A figure typed is a new answer from that hospital, unless `e` asks to correct.

    Whatever is not typed stands as it was, and so do the beds used against it.
    """

    BINDINGS = [
        bind("enter,tab", "save", "save, next"),
        bind("right", "shift(1)", "move", shown="Arrows"),
        bind("left,shift+tab", "shift(-1)"),
        bind("up", "select(-1)"),
        bind("d", "divert", "diversion"),
        bind("e", "correct", "mend an old figure"),
        bind("y", "go_to_figure", "show on the card"),
        bind("a", "any_category", "any category"),
        bind("delete", "clear"),
        bind("space", "retype"),
        bind("escape,ctrl+c", "cancel", "done"),
    ]
    extent = "all"

    def __init__(self, state: WorksheetState) -> None:
        super().__init__()
        self._state = state
        self._codes = list(state.policy.hospitals)
        self._asked = state.policy.poll_keys
        given = (key for row in state.worksheet.visible("beds") for key in row.cells)
        self._keys = list(
            dict.fromkeys((*self._asked, *(key for key in given if key in (TOTAL, *state.policy.bed_categories))))
        )
        """The county's own figures, then any others that a hospital has given."""
        self._column = 0
        self._poll = state.worksheet.last_poll + 1
        """The poll that new figures go into."""
        self._correcting = False

    @property
    def count(self) -> int:
        return len(self._codes)

    def check_consume_key(self, key: str, character: str | None) -> bool:
        return character is not None and character.isascii() and character.isdigit()

    def on_key(self, event: events.Key) -> None:
        if not self.check_consume_key(event.key, event.character):
            event.prevent_default()

    def draw(self, width: int, height: int) -> list[Text]:
        policy, rows = self._state.policy, self._rows()
        standing = standing_beds(bed_lines(self._state.worksheet))
        width = min(width, 100)
        size = max(8, *(len(_name(key, policy)) for key in self._keys)) + 1
        size = max(7, min(size, (width - 24) // len(self._keys)))
        names = max(18, width - 2 - size * len(self._keys) - max(6 * len(self._keys), 12) - 2)
        title = (
            "Beds: correcting the figures as given" if self._correcting else "Beds: type each new figure, then Enter"
        )
        headings = (ink(fit(_name(key, policy).upper(), size - 1), " ") for key in self._keys)
        header = ink(fit("  HOSPITAL", names + 2), *headings, " USED/AVAIL")
        body = self.listed(lambda place: self._line(place, rows, standing, names, size), width, height - 3)
        return [rule(title, width, ("* trauma center", "quiet")), self._outcome(), fit(header, width, "quiet"), *body]

    def action_save(self) -> None:
        if self.text:
            key, code = self._key, self._code
            self._write(key, self.text)
            self.say(f"✓ {self._figure(self.text)} at {code}", "good")
            self.begin_with("")
        # Figures are read out in the county's order, so Enter passes over the other columns.
        if self._column < len(self._asked) - 1:
            self.action_shift(1)
        elif self.place < self.count - 1:
            self.action_shift(len(self._keys) - self._column)

    def action_any_category(self) -> None:
        """For a hospital that gives one figure, where the county asks for one in each category."""
        self._check_saved()
        self._keys = list(dict.fromkeys((*self._keys, TOTAL)))
        self._column = self._keys.index(TOTAL)

    def action_shift(self, step: int) -> None:
        self._check_saved()
        cell = max(0, min(self.count * len(self._keys) - 1, self.place * len(self._keys) + self._column + step))
        self.place, self._column = divmod(cell, len(self._keys))

    def action_select(self, step: int) -> None:
        self._drop_typing()
        super().action_select(step)

    def action_retype(self) -> None:
        """So that "3 4" is never 34."""
        self.begin_with(self.text)
        self._check_saved()

    def action_correct(self) -> None:
        self._correcting = not self._correcting

    def action_divert(self) -> None:
        self._check_saved()
        line = standing_beds(bed_lines(self._state.worksheet)).get(self._code) or BedLine(self._code)
        choices = _diversion_choices(line)
        self.open(Preview(*(Action(text, partial(self._write, "diversion", value)) for text, value in choices.items())))

    def action_clear(self) -> None:
        if self.text:
            self.action_erase_all()
        elif (row := self._rows().get((self._code, self._key))) and (figure := row.confirmed(self._key)):
            text = f"Clear {self._figure(figure)} at {self._code}"
            self.open(Preview(Action(text, lambda: self._state.incident.edit(row.id, self._key, ""))))

    def action_go_to_figure(self) -> None:
        if not (row := self._rows().get((self._code, self._key))):
            raise MedcommError("That figure has never been given.")
        self._state.go(Spot(row.id, self._key))
        self._state.hold_off()
        self.action_cancel()

    def action_cancel(self) -> None:
        self._drop_typing()
        self.done = True

    @property
    def _code(self) -> str:
        return self._codes[self.place]

    @property
    def _key(self) -> str:
        return self._keys[self._column]

    def _figure(self, figure: str) -> str:
        name = "of any category" if self._key == TOTAL else field_name(self._key, self._state.policy).lower()
        return f"{figure} {name}"

    def _check_saved(self) -> None:
        if self.text:
            raise MedcommError(f"Press Enter to save {self.text}, or Backspace to take it back.")

    def _drop_typing(self) -> None:
        if self.text:
            self.say(f"“{self.text}” was not saved: only Enter saves a figure.", "warning")
            self.begin_with("")

    def _rows(self) -> dict[tuple[str, str], Row]:
        """By hospital and field, the latest row that gives it. One whose hospital is unconfirmed is left out."""
        rows = sorted(self._state.worksheet.visible("beds"), key=lambda row: row.poll)
        return {(code, key): row for row in rows if (code := row.confirmed("hospital")) for key in row.cells}

    def _write(self, key: str, typed: str) -> None:
        incident, rows = self._state.incident, self._rows()
        read_typed(key, typed, self._state.policy)
        latest = rows.get((self._code, "hospital"))
        row = rows.get((self._code, key), latest) if self._correcting and key != "diversion" else latest
        if row is None or (row.poll < self._poll and not self._correcting):
            row = incident.add("beds", self._poll)
            incident.edit(row.id, "hospital", self._code)
        incident.edit(row.id, key, typed)

    def _outcome(self) -> Text:
        if not self.text:
            return ink(("A new figure counts its used beds from 0 again. The others stay as they are.", "quiet"))
        latest = self._rows().get((self._code, "hospital"))
        line = standing_beds(bed_lines(self._state.worksheet)).get(self._code)
        if self._correcting:
            effect = "as a correction"
        elif line and line.diversion and latest and latest.poll < self._poll:
            effect = "as free now, and lift its diversion"
        elif line and (sent := line.used_of(self._key)) and latest and latest.poll < self._poll:
            effect = f"as free now, besides the {sent} already sent"
        else:
            effect = "as free now"
        figure = (f"{self._figure(self.text)} at {self._code}", "strong")
        return ink(("Enter", "key"), " will write ", figure, f" {effect}")

    def _line(
        self, place: int, rows: dict[tuple[str, str], Row], standing: dict[str, BedLine], names: int, size: int
    ) -> Text:
        policy, code = self._state.policy, self._codes[place]
        hospital, codes = policy.hospitals[code], max(map(len, self._codes)) + 1
        about = partial_diversion(standing.get(code)) or hospital.name
        name = ink((f"{code + '*' * hospital.trauma_center:<{codes}} ", "strong"), about)
        parts: list[Part] = [fit(name, names - 1), " "]
        for column, key in enumerate(self._keys):
            row = rows.get((code, key))
            text = marked(key, row.cell(key), policy) if row else ink(("·", "quiet"))
            if (place, column) == (self.place, self._column):
                text = pointed(self.text + "_" if self.text else text.plain, "focus")
            else:
                text = ink("  ", text)
            parts.append(fit(text, size))
        return ink(*parts, " ", figures(standing[code], policy) if code in standing else "")


def _name(key: str, policy: Policy) -> str:
    return "Any" if key == TOTAL else field_name(key, policy)


def _diversion_choices(line: BedLine) -> dict[str, str]:
    """What can be done about a hospital's diversion, each with the value to write. Lifting comes first."""
    code, kinds = line.hospital, set(line.partial)
    if line.diversion:
        only = {f"Put {code} on {name} diversion only": kind for kind, name in DIVERSION_KINDS.items()}
        return {f"Take {code} off diversion": diversion_value(kinds)} | only
    lift = {
        f"Take {code} off {DIVERSION_KINDS[kind]} diversion": diversion_value(kinds - {kind}) for kind in line.partial
    }
    others = {kind: name for kind, name in DIVERSION_KINDS.items() if kind not in kinds}
    put = {f"Put {code} on {name} diversion": diversion_value({*kinds, kind}) for kind, name in others.items()}
    return lift | {f"Put {code} on diversion": "yes"} | put
