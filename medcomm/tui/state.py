"""The scribe's place in an incident: where the cursor is, what it has chosen, and when it may move."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from medcomm.audio.playback import Player
from medcomm.errors import MedcommError
from medcomm.incident.events import Entry, Noted, Proposed, Role
from medcomm.incident.incident import Incident
from medcomm.incident.policy import Policy
from medcomm.incident.rows import Cell, Row
from medcomm.incident.worksheet import RadioLine, Worksheet
from medcomm.pipeline import Pipeline
from medcomm.tui.clock import now
from medcomm.tui.figures import Figures
from medcomm.tui.summary import Spot, WorksheetSummary
from medcomm.tui.wording import fields_of, row_name

GUARD_SECONDS = 0.6
"""A key that comes this soon after a value appeared was on its way before the value could be read."""
READING_KEYS = ("left", "right", "down", "up")
"""They choose among readings, since a digit or a letter could be taken for the value itself."""
KEEP = "k"
_KEY_REPEAT = 0.12
_TOO_SOON = "That has only just appeared, so the key was not taken. Look, then press again."


@dataclass(frozen=True)
class News:
    """What speech and the input have added since the last look."""

    changed: bool = False
    note: str = ""
    dispute: bool = False


class WorksheetState:
    def __init__(self, pipeline: Pipeline, role: Role | None = None) -> None:
        self.pipeline = pipeline
        self.player = Player()
        self.replaying: object = None
        """Stands for the replay last asked for, until it is stopped."""
        self.base = (role or self.worksheet.opened.role) == "base"
        self.by_ear = False
        """A drill in which nothing is proposed."""
        self.started = False
        """Whether the pipeline has been started, which waits until the first screen is up."""
        self.pressed_at = 0.0
        self.in_dialog = False
        self.begin()

    def begin(self) -> None:
        """Start on the pipeline's incident, at the oldest thing waiting."""
        self._summary = WorksheetSummary(self.worksheet, self.base)
        self.figuring = Figures(self._summary)
        self.notes = _notes(self.worksheet.entries)
        self._looked_at = self._summary
        self._fresh: dict[tuple[str, str], float] = {}
        self._moved = self._called = 0.0
        """Until when the value under the cursor is too new to take, and its patient too new to act on."""
        self._picked: tuple[str, object] = ("", None)
        self._unseen = False
        """The value under the cursor changed while a dialog hid it."""
        self.spot: Spot | None = None
        self.resting = True
        """The scribe has dealt with everything and is on no field, so the next thing heard may take the cursor."""
        self.advance()

    @property
    def incident(self) -> Incident:
        return self.pipeline.incident

    @property
    def worksheet(self) -> Worksheet:
        return self.pipeline.incident.worksheet

    @property
    def policy(self) -> Policy:
        return self.worksheet.policy

    @property
    def summary(self) -> WorksheetSummary:
        if self._summary.version != len(self.worksheet.entries):
            self._summary = WorksheetSummary(self.worksheet, self.base, self._summary)
        return self._summary

    @property
    def figures(self) -> WorksheetSummary:
        """The summary to draw totals, beds and warnings from. In a large incident it is a moment behind."""
        return self.figuring.to_draw(self.summary)

    @property
    def row(self) -> Row | None:
        return self.worksheet.rows.get(self.spot.row) if self.spot else None

    @property
    def cell(self) -> Cell:
        return self.row.cell(self.spot.key) if self.row and self.spot else Cell()

    @property
    def line(self) -> RadioLine | None:
        """The transmission behind what the cursor is on."""
        heard = self.cell.proposal or self.cell.source
        return self.worksheet.radio.get(heard.transmission if heard else self.spot.transmission if self.spot else 0)

    @property
    def stalled(self) -> bool:
        """Whether audio that is not transcribed is going to stay so."""
        return bool(self.pipeline.recogniser_problem)

    def field(self) -> tuple[Row, str]:
        if self.row is None or self.spot is None:
            raise MedcommError("The cursor is not on a field. Press n for a new patient, or use the arrows.")
        return self.row, self.spot.key

    def patient(self) -> Row:
        if self.row is None or self.row.kind != "patient":
            raise MedcommError("Go to a patient first, with the arrows or with / and the tag.")
        return self.row

    def candidates(self, loose: Row) -> list[Row]:
        """Whom a loose row may be about: the parser's guesses, or else the last patients before it."""
        named = [self.worksheet.rows[name] for name in loose.candidates if name in self.summary.places]
        return named[:3] or [row for row in self.worksheet.patients if row.opened < loose.opened][:-4:-1]

    @property
    def choices(self) -> dict[str, str]:
        """By key: the readings of a doubtful field, or the ids of the patients whom a loose row may be about."""
        row, cell = self.row, self.cell
        if row and row.kind == "loose":
            return dict(zip(READING_KEYS, (each.id for each in self.candidates(row)), strict=False))
        others = (reading for reading in cell.readings if cell.needs_choice and reading != cell.confirmed)
        kept = {KEEP: cell.confirmed} if cell.proposal and cell.confirmed is not None else {}
        return dict(zip(READING_KEYS, others, strict=False)) | kept

    @property
    def picked(self) -> str:
        """The key of the choice that Enter would take, or "". It lapses if the choices change."""
        key, offer = self._picked
        return key if key and offer == self.on_offer() else ""

    def pick(self, key: str) -> None:
        self._picked = (key, self.on_offer())

    def on_offer(self) -> object:
        """All that the scribe is being asked about. While this is equal, speech has not changed the question."""
        loose = list(map(_offer, self.row.cells.values())) if self.row and self.row.kind == "loose" else None
        return self.spot, _offer(self.cell), self.choices, loose

    @property
    def category_letters(self) -> dict[str, str]:
        return {category.letter.lower(): key for key, category in self.policy.categories.items()}

    def checkpoint(self) -> Callable[[], None]:
        """What puts the cursor back as it is now, with no reading chosen and no new replay."""
        place, replaying = (self.spot, self.resting, self._moved, self._called), self.replaying

        def put_back() -> None:
            self.spot, self.resting, self._moved, self._called = place
            self.pick("")
            if self.replaying is not replaying:
                self.stop_replay()

        return put_back

    def stop_replay(self) -> None:
        self.replaying = None
        self.player.stop()

    def go(self, spot: Spot | None) -> None:
        """The scribe chose this place, so speech will not take the cursor from it."""
        self.spot, self.resting, self._moved, self._called = spot, False, 0.0, 0.0
        self._picked = ("", None)

    def rank(self) -> tuple[int, int]:
        """The cursor's place in the queue; before its start if nothing waits there."""
        return next((rank for rank, spot in self.summary.queue if self.is_on(spot)), (0, 0))

    def is_on(self, spot: Spot) -> bool:
        row = self.row
        return spot == self.spot or (row is not None and row.kind == "loose" and spot.row == row.id)

    def advance(self, after: tuple[int, int] = (0, 0)) -> None:
        """Go to the next thing waiting, or round to the oldest, or rest."""
        if queue := self.summary.queue:
            self.go(next((spot for rank, spot in queue if rank > after), queue[0][1]))
            return
        self.resting = True
        if self.row is None or not self.row.visible:
            patients = self.summary.patients
            self.spot = Spot(patients[0 if self.base else -1].id, self.policy.columns[0]) if patients else None

    def stay(self) -> None:
        """After work on a patient: remain there, but let new speech call if nothing else is waiting."""
        self.resting = not self.summary.queue

    def after_writing(self) -> Callable[[], None]:
        """Where to go once the field under the cursor has been typed: on to the next, if this one was waiting."""
        return partial(self.advance, self.rank()) if self.cell.proposal else self.stay

    def go_to_waiting(self, row: Row, keys: list[str], or_stay: bool = False) -> None:
        """Go to the first of these fields that waits. If none does, go on, or else (`or_stay`) remain on the row."""
        waiting = [key for key in fields_of(row, self.policy) if key in keys and row.cell(key).proposal]
        self.go(Spot(row.id, (waiting or keys or [self.policy.identifier])[0]))
        if not waiting:
            self.stay() if or_stay else self.advance()

    def attach(self, row: Row, into: Row) -> str:
        """Merge a patient or a loose row into another, go to what then waits, and say what was done."""
        done, keys = "Attached" if row.kind == "loose" else f"Merged {row_name(row, self.policy)}", list(row.cells)
        self.incident.merge(row.id, into.id)
        self.go_to_waiting(into, keys)
        return f"{done} to {row_name(into, self.policy)}. u undoes it."

    def hold_off(self) -> None:
        """The cursor has come to a value that the scribe has not yet had time to read."""
        self._moved = now() + GUARD_SECONDS

    def check_still(self) -> None:
        """Refuse a key that set out before speech brought the cursor here. A key that is held down stays refused."""
        if self.pressed_at < self._called:
            self._called = max(self._called, self.pressed_at + _KEY_REPEAT)
            raise MedcommError(_TOO_SOON)

    def check_seen(self) -> None:
        """The same, however the cursor came here, and for a value that has just changed under it."""
        if self.spot:
            self._moved = max(self._moved, self._fresh.get((self.spot.row, self.spot.key), 0.0))
        if self.pressed_at < self._moved:
            self._moved = max(self._moved, self.pressed_at + _KEY_REPEAT)
            raise MedcommError(_TOO_SOON)

    def catch_up(self) -> News:
        """Take account of whatever speech has added since the last look."""
        before, notes = self._looked_at, _notes(self.worksheet.entries[self._looked_at.version :])
        self._looked_at = summary = self.summary
        if summary is before:
            return News()
        self.notes += notes
        moment = now()
        self._fresh = {at: safe for at, safe in self._fresh.items() if safe > moment - 10}
        spoken = self.worksheet.entries[before.version :]
        for at in {(each.event.row, each.event.key) for each in spoken if isinstance(each.event, Proposed)}:
            if _offer(before.waiting.get(at)) != _offer(summary.waiting.get(at)):
                self._fresh[at] = moment + GUARD_SECONDS
                self._unseen |= self.in_dialog and Spot(*at) == self.spot
        self.wake()
        return News(True, notes[-1][1] if notes else "", bool(set(summary.disputes) - set(before.disputes)))

    def wake(self) -> None:
        """Bring a resting cursor to what is waiting, unless the scribe is busy in a dialog."""
        gone = self.row is not None and not self.row.visible
        if self.in_dialog:
            return
        if called := gone or (self.resting and bool(self.summary.queue)):
            self.advance()
        if called or self._unseen:
            self._unseen = False
            self.hold_off()
            self._called = self._moved


def _notes(entries: list[Entry]) -> list[tuple[Entry, str]]:
    """Gaps in the input, damage to it, and the like."""
    return [(entry, entry.event.text) for entry in entries if isinstance(entry.event, Noted)]


def _offer(cell: Cell | None) -> tuple[tuple[str, ...], bool] | None:
    return (cell.readings, cell.needs_choice) if cell else None
