"""The worksheet: a pure fold of the log's entries."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime

from medcomm.incident import events as ev
from medcomm.incident.fields import ORDER
from medcomm.incident.policy import Hospital, Policy
from medcomm.incident.rows import Cell, Row


@dataclass(slots=True)
class RadioLine:
    """A transmission as the radio log shows it. `heard` is None until it has been transcribed."""

    seq: int
    received: ev.Received
    heard: ev.Heard | None = None
    dismissed: bool = False

    @property
    def has_audio(self) -> bool:
        return self.received.text is None

    @property
    def text(self) -> str:
        return self.heard.text if self.heard else self.received.text or ""

    def seconds(self, span: tuple[int, int]) -> tuple[float, float] | None:
        """Where some characters of the text lie in the audio."""
        words = [word for word in (self.heard.words if self.heard else ()) if word[0] < span[1] and word[1] > span[0]]
        return (words[0][2], words[-1][3]) if words else None


@dataclass(frozen=True, slots=True)
class _Undo:
    entry: ev.Entry
    before: tuple[Row, ...]


class Worksheet:
    """Read it freely; only `apply` changes it, and only an Incident calls that."""

    def __init__(self, policy: Policy, first: ev.Entry, rest: Iterable[ev.Entry] = ()) -> None:
        assert isinstance(first.event, ev.Opened)
        self.policy = policy
        self.opened: ev.Opened = first.event
        self.began = first.at
        self.closed = False
        self.entries = [first]
        self.rows = {ev.INCIDENT_ROW: Row(ev.INCIDENT_ROW, "incident", 1, first.seq, first.at, by_hand=True)}
        """Every row ever opened, by id, including those no longer visible."""
        self.radio: dict[int, RadioLine] = {}
        """By transmission number, from 1."""
        self.touched: list[str] = []
        """The id of each row as it changes. Remember the length to learn later what has changed since."""
        self.undone: set[int] = set()
        self._passed_on: list[ev.Entry] = []
        self._by_kind: defaultdict[str, list[Row]] = defaultdict(list, incident=[self.details])
        self._history: defaultdict[tuple[str, str], list[ev.Entry]] = defaultdict(list)
        self._undo: list[_Undo] = []
        for entry in rest:
            self.apply(entry)

    @property
    def details(self) -> Row:
        """The incident's name, location, type and level."""
        return self.rows[ev.INCIDENT_ROW]

    @property
    def patients(self) -> list[Row]:
        return self.visible("patient")

    @property
    def scribes(self) -> list[str]:
        return [name for name in dict.fromkeys(entry.scribe for entry in self.entries) if name]

    @property
    def last_poll(self) -> int:
        return max((row.poll for row in self.visible("beds")), default=0)

    @property
    def last_decision(self) -> ev.Entry | None:
        """What undo would take back."""
        return self._undo[-1].entry if self._undo else None

    @property
    def statuses_sent(self) -> list[tuple[ev.Entry, ev.StatusSent]]:
        return [(entry, entry.event) for entry in self._passed_on if isinstance(entry.event, ev.StatusSent)]

    @property
    def ticked(self) -> dict[str, dict[str, str]]:
        """By row: the patient as they were last keyed into another system."""
        last = {each.event.row: each.event.values for each in self._passed_on if isinstance(each.event, ev.Ticked)}
        return {row: dict(values) for row, values in last.items() if values}

    def time_of(self, entry: ev.Entry) -> datetime:
        """By the transmission's clock for what was heard, and by the entry's for anything else."""
        if isinstance(entry.event, ev.Proposed) and entry.event.transmission in self.radio:
            return self.radio[entry.event.transmission].received.at
        return entry.at

    def visible(self, kind: ev.RowKind) -> list[Row]:
        return [row for row in self._by_kind[kind] if row.visible]

    def waiting(self) -> list[tuple[Row, str]]:
        """Every field with a proposal, oldest first. Those of loose rows must be attached before they are confirmed."""
        fields = [(row, key) for row in self.rows.values() for key, cell in row.cells.items() if cell.proposal]
        return sorted(fields, key=lambda field: (field[0].cells[field[1]].waiting_since, ORDER[field[1]]))

    def unreadable(self) -> list[RadioLine]:
        """Transmissions that yielded nothing usable, and that the scribe has not yet dismissed."""
        return [line for line in self.radio.values() if line.heard and line.heard.unreadable and not line.dismissed]

    def history(self, row: str, key: str) -> list[ev.Entry]:
        """All that was heard and done about a field, oldest first, including undone entries (see `undone`)."""
        return self._history.get((row, key), [])

    def totals(self, confirmed_only: bool = True) -> Counter[str]:
        """Patients by category; those without one are under ""."""
        if confirmed_only:
            return Counter(row.confirmed("category") or "" for row in self.patients if is_confirmed(row))
        return Counter(row.value("category") or "" for row in self.patients)

    def apply(self, entry: ev.Entry) -> None:
        self.entries.append(entry)
        match event := entry.event:
            case ev.Proposed() | ev.Described():
                self._hear(event, entry.seq)
                if isinstance(event, ev.Proposed):
                    self._history[event.row, event.key].append(entry)
                    self._take_up(event)
            case ev.Received():
                self.radio[event.transmission] = RadioLine(entry.seq, event)
            case ev.Heard():
                self.radio[event.transmission].heard = event
            case ev.RowOpened():
                self._open(event.row, event.kind, event.poll, entry).candidates = event.candidates
            case ev.HospitalAdded():
                added = Hospital(name=event.name, trauma_center=event.trauma_center, out_of_county=event.out_of_county)
                self.policy = self.policy.with_hospitals({event.code: added})
            case ev.Closed() | ev.Reopened():
                self.closed = isinstance(event, ev.Closed)
            case ev.Undone():
                self._take_back(entry)
            case ev.Opened() | ev.Noted() | ev.HandedOver():
                pass
            case _:
                self._decide(event, entry)

    def _open(self, name: str, kind: ev.RowKind, poll: int, entry: ev.Entry) -> Row:
        row = self.rows[name] = Row(name, kind, len(self._by_kind[kind]) + 1, entry.seq, entry.at, poll)
        self._by_kind[kind].append(row)
        return row

    def _hear(self, event: ev.Proposed | ev.Described, seq: int) -> None:
        row = self.rows[event.row]
        if isinstance(event, ev.Proposed):
            row.put(event.key, row.cell(event.key).proposing(event, seq))
        else:
            row.number, row.words = event.number or row.number, tuple(dict.fromkeys(row.words + event.words))
        self.touched.append(row.id)

    def _take_up(self, proposal: ev.Proposed) -> None:
        """Words that were set aside are so no longer once later talk makes a proposal of them."""
        line = self.radio.get(proposal.transmission)
        if line and line.heard and line.heard.set_aside:
            kept = (each for each in line.heard.set_aside if (each.key, each.span) != (proposal.key, proposal.span))
            line.heard = replace(line.heard, set_aside=tuple(kept))

    def _decide(self, event: ev.Decision, entry: ev.Entry) -> None:
        if isinstance(event, ev.Dismissed):
            self.radio[event.transmission].dismissed = True
            self._undo.append(_Undo(entry, ()))
        elif isinstance(event, ev.StatusSent | ev.Ticked):
            self._passed_on.append(entry)
            self._undo.append(_Undo(entry, ()))
        else:
            self._change_rows(event, entry)

    def _change_rows(self, event: ev.RowDecision, entry: ev.Entry) -> None:
        row = (
            self._open(event.row, event.kind, event.poll, entry)
            if isinstance(event, ev.Added)
            else self.rows[event.row]
        )
        rows = [row, self.rows[event.into]] if isinstance(event, ev.Merged | ev.Moved) else [row]
        self._undo.append(_Undo(entry, tuple(replace(each, cells=dict(each.cells)) for each in rows)))
        keys = list(row.cells) if isinstance(event, ev.Added | ev.Removed | ev.Merged) else [event.key]
        for key in keys:
            self._history[row.id, key].append(entry)
        match event:
            case ev.Confirmed():
                row.put(event.key, row.cell(event.key).writing(event.value, entry.seq))
            case ev.Edited():
                row.put(event.key, row.cell(event.key).writing(event.value, entry.seq, event.serial))
            case ev.Rejected():
                row.put(event.key, row.cell(event.key).rejecting())
            case ev.Added():
                row.by_hand = True
            case ev.Removed():
                row.cells, row.by_hand = {}, False
            case ev.Moved():
                self._move(row, event.key, rows[1], entry.seq, whole=False)
            case ev.Merged():
                for key in keys:
                    self._move(row, key, rows[1], entry.seq, whole=True)
                self._hear(ev.Described(event.into, rows[1].number or row.number, row.words), entry.seq)
                row.by_hand = False
        self.touched += [each.id for each in rows]

    def _move(self, row: Row, key: str, into: Row, seq: int, whole: bool) -> None:
        cell = row.cell(key)
        if cell.is_change and not whole:
            # It is the new speech that went to the wrong patient; the confirmed value stays.
            row.put(key, cell.rejecting())
            cell = replace(cell, confirmed=None, serial="", source=None, first=None)
        else:
            row.put(key, Cell())
        into.put(key, into.cell(key).absorbing(cell, into.id, key, seq))
        joined = {entry.seq: entry for entry in self.history(into.id, key) + self.history(row.id, key)}
        self._history[into.id, key] = [joined[seq] for seq in sorted(joined)]

    def _take_back(self, entry: ev.Entry) -> None:
        """Restore the rows as they were, then hear again what was said about them since."""
        undo = self._undo.pop()
        self.undone.add(undo.entry.seq)
        if isinstance(undo.entry.event, ev.Dismissed):
            self.radio[undo.entry.event.transmission].dismissed = False
        elif isinstance(undo.entry.event, ev.StatusSent | ev.Ticked):
            self._passed_on.pop()
        for before in undo.before:
            row = self.rows[before.id]
            for key in before.cells.keys() | row.cells.keys():
                if undo.entry in self.history(row.id, key):
                    self._history[row.id, key].append(entry)
            row.cells, row.by_hand, row.number, row.words = before.cells, before.by_hand, before.number, before.words
            self.touched.append(row.id)
        restored = {before.id for before in undo.before}
        for later in self.entries[undo.entry.seq :]:
            if isinstance(later.event, ev.Proposed | ev.Described) and later.event.row in restored:
                self._hear(later.event, later.seq)


def is_confirmed(row: Row) -> bool:
    """Whether a person has written anything in the row, so that it belongs in the record."""
    return any(cell.confirmed is not None for cell in row.cells.values())


def is_walk_in(patient: Row, confirmed_only: bool = True) -> bool:
    """Whether the patient came to a hospital, their `destination`, without being sent from the scene."""
    return (patient.confirmed("walk_in") if confirmed_only else patient.value("walk_in")) == "yes"
