"""Words that the parser set aside, and whom each is likeliest to be about."""

import re
from dataclasses import dataclass
from itertools import islice

from medcomm.errors import MedcommError
from medcomm.incident.events import SetAside
from medcomm.incident.fields import LIST_KEYS, PATIENT_KEYS
from medcomm.incident.policy import Policy
from medcomm.incident.rows import Row
from medcomm.incident.typed import read_typed
from medcomm.incident.worksheet import RadioLine, Worksheet
from medcomm.tui.digits import in_digits

_MOST_LISTED = 200
_RECENT_PATIENTS = 3


@dataclass(frozen=True, eq=False)
class Unused:
    line: RadioLine
    words: SetAside

    @property
    def said(self) -> str:
        return in_digits(self.line.text[slice(*self.words.span)]).text

    def is_value(self, policy: Policy) -> bool:
        """Whether it can be written in a patient's field as it stands."""
        try:
            return self.words.key in PATIENT_KEYS and bool(read_typed(self.words.key, self.words.value, policy)[0])
        except MedcommError:
            return False

    def to_write(self, row: Row) -> str:
        """The field's new text. Injuries, vitals and notes are added to."""
        before = row.confirmed(self.words.key) if self.words.key in LIST_KEYS else None
        return before if before and self.words.value in before else "; ".join(filter(None, (before, self.words.value)))


def unused_in(line: RadioLine) -> list[Unused]:
    return (
        [Unused(line, words) for words in sorted(line.heard.set_aside, key=lambda each: each.span)]
        if line.heard
        else []
    )


def unused_words(worksheet: Worksheet) -> list[Unused]:
    """The latest transmission's first. In each, a tag comes first, since the rest may need its patient."""
    identifier, lines = worksheet.policy.identifier, reversed(worksheet.radio.values())
    items = (item for line in lines for item in sorted(unused_in(line), key=lambda each: each.words.key != identifier))
    return list(islice(items, _MOST_LISTED))


def likely_patients(worksheet: Worksheet, item: Unused, current: Row | None) -> list[Row | None]:
    """Whom to offer, likeliest first. None is a new patient."""
    patients, identifier = worksheet.patients, worksheet.policy.identifier
    named = _named_in(item, patients)
    nearby = [*([current] if current and current.kind == "patient" else []), *patients[: -_RECENT_PATIENTS - 1 : -1]]
    first: list[Row | None]
    if item.words.key == identifier:
        holders = [row for row in patients if row.value(identifier) == item.words.value]
        first = [*holders, *(row for row in named if not row.value(identifier)), None]
    elif not named and any(each.words.key == identifier for each in unused_in(item.line)):
        first = [None]  # A whole report was set aside, and its patient is not on the worksheet.
    else:
        first = [*named]
    return list({row and row.id: row for row in (*first, *named, *nearby, None)}.values())


def _named_in(item: Unused, patients: list[Row]) -> list[Row]:
    """The patients whom the transmission told of or whose tag it holds, the nearest before the words first."""
    number, shown = item.line.received.transmission, in_digits(item.line.text)
    tags = {found[0]: found.start() for found in re.finditer(r"\b\d{4}\b", shown.text)}
    tags |= {
        each.words.value: shown.place(each.words.span[0]) for each in unused_in(item.line) if each.words.key == "tag"
    }
    mentions = [(tags[tag], row) for row in patients if (tag := row.value("tag") or "") in tags]
    for row in patients:
        heard = (cell.proposal or cell.source for cell in row.cells.values())
        mentions += [(shown.place(each.span[0]), row) for each in heard if each and each.transmission == number]
    here = shown.place(item.words.span[0])
    return [row for at, row in sorted(mentions, key=lambda each: (each[0] > here, abs(each[0] - here)))]
