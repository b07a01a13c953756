"""The patients to key into another system by hand, and which of them have changed since they were."""

from dataclasses import dataclass
from typing import Literal

from medcomm.incident.fields import PATIENT_KEYS
from medcomm.incident.rows import Row
from medcomm.incident.worksheet import Worksheet

Need = Literal["changed", "withdrawn", "new", "done"]
_ORDER: tuple[Need, ...] = ("changed", "withdrawn", "new", "done")


@dataclass(frozen=True)
class ToKey:
    row: Row
    values: dict[str, str]
    """What the other system should hold. A patient who was removed, or merged into another, has nothing."""
    keyed: dict[str, str]
    """What it was given."""

    @property
    def need(self) -> Need:
        if self.values == self.keyed:
            return "done"
        return "new" if not self.keyed else "changed" if self.values else "withdrawn"

    @property
    def changed(self) -> list[str]:
        return [key for key in PATIENT_KEYS if self.keyed and self.values.get(key) != self.keyed.get(key)]


def to_key(worksheet: Worksheet) -> list[ToKey]:
    """What the other system has wrong comes first, then what it lacks, then the rest."""
    ticked = worksheet.ticked
    rows = (row for row in worksheet.rows.values() if row.kind == "patient")
    items = [ToKey(row, keyed_values(row), ticked.get(row.id, {})) for row in rows]
    return sorted((item for item in items if item.values or item.keyed), key=lambda item: _ORDER.index(item.need))


def keyed_values(patient: Row) -> dict[str, str]:
    """Its confirmed fields. When we told the hospital is our own business, and no reason to key a patient again."""
    return {key: value for key in PATIENT_KEYS if key != "notified" and (value := patient.confirmed(key))}
