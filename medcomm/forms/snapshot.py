"""The record at one moment, with what every export must say about it."""

from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property

from medcomm.forms.confirmed import plural
from medcomm.forms.deidentify import PRIVATE_KEYS, deidentified
from medcomm.forms.status import Status, status_summary
from medcomm.incident.events import Entry, Opened
from medcomm.incident.fields import PATIENT_KEYS
from medcomm.incident.incident import Record
from medcomm.incident.log import Fault
from medcomm.incident.staging import Stay, stays
from medcomm.incident.worksheet import Worksheet
from medcomm.profiles.profile import Profile
from medcomm.storage import profile_of

DRILL = "DRILL: not a real incident"


@dataclass
class Snapshot:
    """It shares nothing that changes with the incident, so another thread can print it while the scribe works on."""

    profile: Profile
    entries: list[Entry]
    hash: str = ""
    waiting: int = 0
    fault: Fault | None = None
    deidentified: bool = False
    blank: bool = False
    taken: datetime = field(default_factory=lambda: datetime.now().astimezone())

    @cached_property
    def worksheet(self) -> Worksheet:
        entries = deidentified(self.entries) if self.deidentified else self.entries
        return Worksheet(self.profile, entries[0], entries[1:])

    @cached_property
    def status(self) -> Status:
        return status_summary(self.worksheet)

    @cached_property
    def stays(self) -> list[Stay]:
        return stays(self.worksheet)

    @property
    def patient_keys(self) -> list[str]:
        return [key for key in PATIENT_KEYS if not (self.deidentified and key in PRIVATE_KEYS)]

    @property
    def marks(self) -> list[str]:
        """What a reader must not miss, for the top of each page."""
        marks = [DRILL] if self.worksheet.opened.drill else []
        if self.fault:
            marks.append(f"PARTIAL: salvaged from a damaged record, in which {self.fault}")
        if self.deidentified:
            marks.append("DE-IDENTIFIED: no names, phone numbers, notes or transcripts")
        return marks

    @property
    def statement(self) -> str:
        return f"Values are confirmed unless marked otherwise; {plural(self.waiting, 'proposal')} still waiting."

    @property
    def seal(self) -> str:
        return f"Record hash at entry {len(self.entries)}: {self.hash}"


def take_snapshot(record: Record, deidentify: bool = False) -> Snapshot:
    sheet = record.worksheet
    waiting = len(sheet.waiting())
    return Snapshot(profile_of(sheet), list(sheet.entries), record.log.hash, waiting, record.fault, deidentify)


def blank_snapshot(profile: Profile) -> Snapshot:
    """No incident at all, for forms to fill in by hand."""
    return Snapshot(profile, [Entry(1, datetime.now().astimezone(), "", Opened(""))], blank=True)
