"""An open incident: every change is written to the log first, and only then to the worksheet."""

import re
from types import TracebackType
from typing import Self

from medcomm.errors import MedcommError
from medcomm.incident import events as ev
from medcomm.incident.fields import FIGURE_ROWS, ROW_KEYS
from medcomm.incident.log import Fault, Log
from medcomm.incident.rows import Row
from medcomm.incident.typed import read_typed
from medcomm.incident.worksheet import Worksheet
from medcomm.printable import printable

MOST_PATIENTS = 5000


class Record:
    """An incident opened to be read."""

    def __init__(self, log: Log, worksheet: Worksheet, fault: Fault | None = None) -> None:
        self.log = log
        self.worksheet = worksheet
        self.fault = fault
        """Set when a damaged file was salvaged: the worksheet stops before this entry."""

    def audio(self, transmission: int) -> bytes | None:
        line = self.worksheet.radio.get(transmission)
        return self.log.audio(line.seq) if line else None

    def close(self) -> None:
        self.log.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> None:
        self.close()


class Incident(Record):
    """For one thread. Each method returns once its entry is on disk, or raises MedcommError and changes nothing."""

    def __init__(self, log: Log, worksheet: Worksheet) -> None:
        super().__init__(log, worksheet)
        self.scribe = worksheet.entries[-1].scribe

    def receive(self, event: ev.Received, clip: bytes | None) -> None:
        self._write(event, clip=clip)

    def hear(self, heard: ev.Heard, speech: list[ev.Speech]) -> None:
        """A transcript and its proposals are saved together, so a crash cannot leave one without the other."""
        self._write(heard, *speech)

    def note(self, text: str) -> None:
        self._write(ev.Noted(printable(text)))

    def confirm(self, row: str, key: str, value: str) -> None:
        """Take `value`, which must still be one of the field's readings."""
        if value not in self._field(row, key).cell(key).readings:
            raise MedcommError("That field has changed. Look at it again.")
        self._write(ev.Confirmed(row, key, value))

    def edit(self, row: str, key: str, typed: str) -> None:
        """Write what the scribe typed; nothing clears the field."""
        self._field(row, key)
        self._write(ev.Edited(row, key, *read_typed(key, typed, self.worksheet.policy)))

    def stamp(self, row: str, key: str) -> None:
        """Write the time now: departed, notified or arrived."""
        self.edit(row, key, f"{self.log.clock():%H:%M}")

    def reject(self, row: str, key: str) -> None:
        if self.worksheet.rows[row].cell(key).proposal is None:
            raise MedcommError("Nothing is waiting in that field.")
        self._write(ev.Rejected(row, key))

    def add(self, kind: ev.RowKind = "patient", poll: int = 0) -> Row:
        """An empty row. `poll` is for a hospital's beds."""
        if kind == "patient" and len(self.worksheet.patients) >= MOST_PATIENTS:
            raise MedcommError(f"An incident holds at most {MOST_PATIENTS} patients. Start another.")
        name = f"h{len(self.worksheet.entries) + 1}"
        self._write(ev.Added(name, kind, poll))
        return self.worksheet.rows[name]

    def remove(self, row: str) -> None:
        if self.worksheet.rows[row].kind == "incident":
            raise MedcommError("Reject the incident's details one at a time.")
        self._write(ev.Removed(row))

    def merge(self, row: str, into: str) -> None:
        """Fold one patient into another, or attach a loose row. Attached fields still wait to be confirmed."""
        self._check_pair(row, into)
        self._write(ev.Merged(row, into))

    def move(self, row: str, key: str, into: str) -> None:
        self._check_pair(row, into)
        if key not in self.worksheet.rows[row].cells:
            raise MedcommError("That field is empty, so there is nothing to move.")
        self._write(ev.Moved(row, key, into))

    def dismiss(self, transmission: int) -> None:
        if transmission not in self.worksheet.radio:
            raise MedcommError("There is no such transmission.")
        self._write(ev.Dismissed(transmission))

    def mark_status_sent(self, text: str, facts: dict[str, str]) -> None:
        self._write(ev.StatusSent(text, tuple(facts.items())))

    def tick(self, row: str, values: dict[str, str]) -> None:
        """Record what another system now holds of a patient."""
        if self.worksheet.rows[row].kind != "patient":
            raise MedcommError("Only a patient can be ticked off.")
        self._write(ev.Ticked(row, tuple(values.items())))

    def undo(self) -> ev.Entry:
        """Take back the last decision, and return it."""
        entry = self.worksheet.last_decision
        if entry is None:
            raise MedcommError("There is nothing to undo.")
        self._write(ev.Undone(entry.seq))
        return entry

    def add_hospital(self, code: str, name: str, trauma_center: bool = False, out_of_county: bool = False) -> str:
        code, name = code.strip().upper(), " ".join(printable(name).split())
        if not re.fullmatch(r"[A-Z][A-Z0-9-]{0,11}", code):
            raise MedcommError("A hospital's code is up to 12 letters and digits, starting with a letter.")
        if code in self.worksheet.policy.hospitals:
            raise MedcommError(f"{code} is already {self.worksheet.policy.hospitals[code].name}.")
        if len(name) > 200:
            raise MedcommError("A hospital's name has at most 200 characters.")
        self._write(ev.HospitalAdded(code, name or code, trauma_center, out_of_county))
        return code

    def hand_over(self, scribe: str) -> None:
        scribe = scribe_name(scribe)
        if scribe and scribe != self.scribe:
            for entry in self.log.append([ev.HandedOver(self.scribe)], scribe):
                self.worksheet.apply(entry)
            self.scribe = scribe

    def finish(self) -> None:
        """Mark the incident closed. Later speech is still logged, but proposes nothing until it is reopened."""
        self._write(ev.Closed())

    def reopen(self) -> None:
        self._write(ev.Reopened())

    def _field(self, name: str, key: str) -> Row:
        row = self.worksheet.rows[name]
        is_own_category = row.kind in FIGURE_ROWS and key in self.worksheet.policy.categories
        if key not in ROW_KEYS[row.kind] and not is_own_category:
            raise MedcommError("Attach it to a patient first." if row.kind == "loose" else f"That row has no {key}.")
        return row

    def _check_pair(self, row: str, into: str) -> None:
        rows = self.worksheet.rows
        if row == into or rows[row].kind not in ("patient", "loose") or rows[into].kind != "patient":
            raise MedcommError("Choose another patient.")

    def _write(self, *events: ev.Event, clip: bytes | None = None) -> None:
        for entry in self.log.append(events, self.scribe, clip):
            self.worksheet.apply(entry)


def scribe_name(typed: str) -> str:
    return " ".join(printable(typed).split())[:100]
