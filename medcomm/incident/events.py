"""Everything that can happen in an incident.

These classes are the stored format: each is saved under its class name, with its fields as JSON. Never rename or remove
one, and give every new field a default. Values are text, as in the JSON export; "" is a blank.
"""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal, get_args

RowKind = Literal["incident", "patient", "beds", "count", "loose", "staging", "triage", "activity"]
"""A loose row holds what was heard but not tied to a patient. A staging row is one ambulance's stay, a triage row one
team's count card, and an activity row a free entry in the ICS 214."""
Role = Literal["scene", "base"]
Cause = Literal["heard", "agreed", "disputed", "corrected"]
"""First hearing; a read-back that agrees; a read-back that does not; a correction, re-triage or diversion."""

INCIDENT_ROW = "incident"


@dataclass(frozen=True, slots=True)
class Opened:
    profile: str
    """The whole text of the county's profile."""
    role: Role = "scene"
    drill: bool = False
    agency: str = ""


@dataclass(frozen=True, slots=True)
class Received:
    """A transmission arrived. Its audio is stored with this entry; a typed or transcript line has `text` instead."""

    transmission: int
    key: str
    source: str
    start: float
    end: float
    at: datetime
    text: str | None = None


@dataclass(frozen=True, slots=True)
class SetAside:
    """Words that were heard and not used."""

    key: str
    """The patient field that they would have filled, or "" if they are no single value."""
    value: str
    span: tuple[int, int]
    """Their characters in the transmission's text."""
    reason: str
    """In a few words for the scribe: "a question", "a clock time"."""


@dataclass(frozen=True, slots=True)
class Heard:
    transmission: int
    text: str
    words: tuple[tuple[int, int, float, float], ...] = ()
    """Each word's first and last character, then its start and end in seconds."""
    unreadable: bool = False
    set_aside: tuple[SetAside, ...] = ()


@dataclass(frozen=True, slots=True)
class RowOpened:
    row: str
    kind: RowKind
    poll: int = 0
    candidates: tuple[str, ...] = ()
    """For a loose row: the patients it may be about, likeliest first."""


@dataclass(frozen=True, slots=True)
class Described:
    """Ways that a patient was referred to ("patient three", "the driver"). Context for later speech, not a field."""

    row: str
    number: str = ""
    words: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Proposed:
    row: str
    key: str
    value: str
    transmission: int
    span: tuple[int, int] = (0, 0)
    """The characters of the transmission's text behind the value."""
    doubtful: bool = False
    alternatives: tuple[str, ...] = ()
    cause: Cause = "heard"
    reason: str = ""
    """Why it is doubtful, in a few words for the scribe."""
    serial: str = ""
    evidence: tuple[tuple[str, float], ...] = ()
    """What counted for and against it, each with its amount."""
    probability: float | None = None
    """That it is right, by that evidence."""


@dataclass(frozen=True, slots=True)
class Noted:
    """A gap in the input, a clock change, or the like."""

    text: str


@dataclass(frozen=True, slots=True)
class HandedOver:
    """The entry's scribe takes over from the one named."""

    previous: str


@dataclass(frozen=True, slots=True)
class HospitalAdded:
    code: str
    name: str
    trauma_center: bool = False
    out_of_county: bool = False


@dataclass(frozen=True, slots=True)
class Closed:
    pass


@dataclass(frozen=True, slots=True)
class Reopened:
    pass


@dataclass(frozen=True, slots=True)
class Confirmed:
    """The scribe took one of a proposal's readings."""

    row: str
    key: str
    value: str


@dataclass(frozen=True, slots=True)
class Edited:
    row: str
    key: str
    value: str
    serial: str = ""


@dataclass(frozen=True, slots=True)
class Rejected:
    row: str
    key: str


@dataclass(frozen=True, slots=True)
class Added:
    row: str
    kind: RowKind
    poll: int = 0


@dataclass(frozen=True, slots=True)
class Removed:
    row: str


@dataclass(frozen=True, slots=True)
class Merged:
    """Two rows are one patient, or a loose row was attached to its patient."""

    row: str
    into: str


@dataclass(frozen=True, slots=True)
class Moved:
    row: str
    key: str
    into: str


@dataclass(frozen=True, slots=True)
class Dismissed:
    """The scribe has dealt with an unreadable transmission."""

    transmission: int


@dataclass(frozen=True, slots=True)
class StatusSent:
    """The scribe passed a status summary on to the hospitals."""

    text: str
    facts: tuple[tuple[str, str], ...] = ()
    """What it rested on, each under a name of its own, so that the next summary can tell what has changed."""


@dataclass(frozen=True, slots=True)
class Ticked:
    """The scribe has keyed a patient into another system."""

    row: str
    values: tuple[tuple[str, str], ...] = ()
    """The fields as they were then. With none, the other system no longer has the patient."""


@dataclass(frozen=True, slots=True)
class Undone:
    entry: int


RowDecision = Confirmed | Edited | Rejected | Added | Removed | Merged | Moved
Decision = RowDecision | Dismissed | StatusSent | Ticked
"""What a person does to the worksheet, and can undo."""
Speech = RowOpened | Described | Proposed
"""All that speech can do to the worksheet."""
Event = Opened | Received | Heard | Noted | HandedOver | HospitalAdded | Closed | Reopened | Undone | Speech | Decision

EVENT_KINDS: dict[str, type[Event]] = {kind.__name__: kind for kind in get_args(Event)}


@dataclass(frozen=True, slots=True)
class Entry:
    """An event as the log holds it. Entries are ordered by `seq`, from 1, never by the clock."""

    seq: int
    at: datetime
    scribe: str
    event: Event
