"""The patients as the parser knows them: the worksheet's values, indexed so that a large incident is no slower."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from medcomm.incident.rows import Row
from medcomm.incident.worksheet import Worksheet
from medcomm.parsing.held import Held, held_fields
from medcomm.parsing.text.numerals import sound_alike
from medcomm.parsing.text.stems import stems
from medcomm.parsing.values.numbers import digits_in

_INDEXED = ("age", "gender", "category", "destination", "unit")


@dataclass(slots=True, eq=False)
class Patient:
    row: str
    position: int
    held: dict[str, Held] = field(default_factory=dict)
    spoken_number: str = ""
    words: tuple[str, ...] = ()
    """Those by which the radio has described them."""
    mentioned: int = 0
    """When they were last spoken of, as a count that only rises."""
    filed: set[tuple[str, str]] = field(default_factory=set)

    def value(self, key: str) -> str | None:
        held = self.held.get(key)
        return held.value if held else (self.spoken_number or None) if key == "number" else None

    @property
    def years(self) -> int | None:
        age = self.value("age")
        return None if age is None else int(age) if age.isdecimal() else 0

    def has_word(self, stem: str) -> bool:
        return ("word", stem) in self.filed

    @property
    def name(self) -> str:
        tag, number = self.value("tag"), self.value("number")
        return f"tag {tag}" if tag else f"patient {number}" if number else f"row {self.position}"


class Roster:
    def __init__(self, worksheet: Worksheet) -> None:
        self.worksheet = worksheet
        self.patients: dict[str, Patient] = {}
        """In the order in which they were last mentioned."""
        self.highest = 0
        """The position of the newest patient."""
        self._index: defaultdict[tuple[str, str], dict[str, Patient]] = defaultdict(dict)
        self._seen = 0
        self._drafted: set[str] = set()
        self._clock = 0

    def sync(self) -> None:
        """Catch up with the worksheet, which has the last word over anything drafted here."""
        changed = dict.fromkeys([*self.worksheet.touched[self._seen :], *self._drafted])
        self._seen, self._drafted = len(self.worksheet.touched), set()
        for name in changed:
            row = self.worksheet.rows.get(name)
            if row and row.kind == "patient" and row.visible:
                self._copy(row)
            elif gone := self.patients.pop(name, None):
                self._file(gone, set())

    def __contains__(self, tag: object) -> bool:
        """Whether a patient has this tag."""
        return bool(self._index.get(("tag", str(tag))))

    def add(self, row: str) -> Patient:
        self.highest += 1
        patient = self.patients[row] = Patient(row, self.highest)
        self.refile(patient)
        return patient

    def refile(self, patient: Patient) -> None:
        """Call after changing a patient in the middle of a transmission."""
        self._drafted.add(patient.row)
        self._file(patient, set(_keys(patient)))

    def mention(self, patient: Patient) -> None:
        self._clock += 1
        patient.mentioned = self._clock
        self.patients[patient.row] = self.patients.pop(patient.row)

    def recent(self, most: int) -> list[Patient]:
        return list(islice(reversed(self.patients.values()), most))

    def having(self, key: str, value: str, most: int | None = None) -> list[Patient]:
        """Latest first."""
        return list(islice(reversed(self._index.get((key, value), {}).values()), most))

    def near_tag(self, tag: str) -> list[Patient]:
        """Those whose tag may be one slip away; `numerals.nearly` decides."""
        swaps = (tag[:at] + alike + tag[at + 2 :] for at in range(3) if (alike := sound_alike(tag[at : at + 2])))
        found = [patient for part in (tag, *_less_one(tag)) for patient in self.having("fragment", part, 8)]
        return found + [patient for other in (*swaps, *_less_one(tag)) for patient in self.having("tag", other)]

    def _copy(self, row: Row) -> None:
        patient = self.patients.get(row.id)
        if patient is None:
            patient = self.patients[row.id] = Patient(row.id, row.position)
            self.mention(patient)
        patient.held = held_fields(row, patient.held)
        patient.position, patient.spoken_number, patient.words = row.position, row.number, row.words
        self.highest = max(self.highest, row.position)
        self._file(patient, set(_keys(patient)))

    def _file(self, patient: Patient, keys: set[tuple[str, str]]) -> None:
        for key in patient.filed - keys:
            del self._index[key][patient.row]
        for key in keys - patient.filed:
            self._index[key][patient.row] = patient
        patient.filed = keys


def _less_one(tag: str) -> Iterator[str]:
    return (tag[:at] + tag[at + 1 :] for at in range(len(tag)))


def _keys(patient: Patient) -> Iterator[tuple[str, str]]:
    yield "position", str(patient.position)
    if number := patient.value("number"):
        yield "number", number
    for key in _INDEXED:
        if held := patient.held.get(key):
            yield key, held.value
    if unit := patient.value("unit"):
        yield "unit digits", digits_in(unit)
    for key in ("destination", "unit"):
        if key not in patient.held:
            yield "lacks", key
    if tag := patient.held.get("tag"):
        yield from (("tag", value) for value in (tag.value, *tag.others))
        yield from (("fragment", part) for part in _less_one(tag.value))
        yield from (("tag_part", tag.value[-digits:]) for digits in (1, 2, 3))
    for text in (*patient.words, patient.value("injuries") or ""):
        yield from (("word", stem) for stem in stems(text))
