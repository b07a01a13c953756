"""All that the screen derives from the worksheet, worked out once for each change and only when asked for."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from medcomm.incident.alerts import Alert, Remembered, alerts
from medcomm.incident.beds import BedLine, latest_beds
from medcomm.incident.fields import ORDER
from medcomm.incident.rows import Cell, Row
from medcomm.incident.size import current_level, settled_count
from medcomm.incident.worksheet import RadioLine, Worksheet, is_walk_in


@dataclass(frozen=True, slots=True)
class Spot:
    """Where the cursor can be: a field, or an unreadable transmission."""

    row: str = ""
    key: str = ""
    transmission: int = 0


class WorksheetSummary:
    def __init__(self, worksheet: Worksheet, base: bool, earlier: "WorksheetSummary | None" = None) -> None:
        self._remembered: Remembered = earlier._remembered if earlier else {}
        self.worksheet = worksheet
        self.version = len(worksheet.entries)
        self._base = base
        self.waiting: dict[tuple[str, str], Cell] = {
            (row.id, key): cell for row in worksheet.rows.values() for key, cell in row.cells.items() if cell.proposal
        }
        """Taken at once, to tell later which proposals are new."""

    def work_out_figures(self) -> Iterator[object]:
        """Work out what goes over every patient, a step at a time."""
        for name in ("level", "totals", "beds", "warned"):
            yield getattr(self, name)

    @cached_property
    def queue(self) -> list[tuple[tuple[int, int], Spot]]:
        """All that needs the scribe, oldest first, each with its rank. A loose row is one item until it is attached."""
        items, loose = [], set()
        for (row, key), cell in self.waiting.items():
            if self.worksheet.rows[row].kind == "loose":
                if row in loose:
                    continue
                loose.add(row)
            items.append(((cell.waiting_since, ORDER[key]), Spot(row, key)))
        items += [
            ((line.seq, 0), Spot(transmission=line.received.transmission)) for line in self.worksheet.unreadable()
        ]
        return sorted(items, key=lambda item: item[0])

    @cached_property
    def strays(self) -> list[Spot]:
        """What waits but has no place in the table: loose rows and unreadable transmissions."""
        rows = self.worksheet.rows
        return [spot for _, spot in self.queue if spot.transmission or rows[spot.row].kind == "loose"]

    @cached_property
    def disputes(self) -> list[Spot]:
        return [Spot(*at) for at, cell in self.waiting.items() if cell.proposal and cell.proposal.cause == "disputed"]

    @cached_property
    def patients(self) -> list[Row]:
        """In the table's order. The base's goes by confirmed values only, so that speech never reshuffles it."""
        patients = self.worksheet.patients
        if not self._base:
            return patients
        rank = {key: place for place, key in enumerate(self.worksheet.policy.categories)}
        awaiting = sorted(self.awaiting, key=lambda row: rank.get(row.confirmed("category") or "", len(rank)))
        first = {row.id for row in awaiting}
        return awaiting + [row for row in patients if row.id not in first]

    @cached_property
    def awaiting(self) -> list[Row]:
        """Patients to be transported who have no confirmed destination."""
        staying = [key for key, category in self.worksheet.policy.categories.items() if not category.transported]
        return [
            row
            for row in self.worksheet.patients
            if not (
                row.confirmed("destination") or row.confirmed("disposition") or row.confirmed("category") in staying
            )
        ]

    @cached_property
    def places(self) -> dict[str, int]:
        return {row.id: place for place, row in enumerate(self.patients)}

    @cached_property
    def alerts(self) -> list[Alert]:
        return alerts(self.worksheet, self._remembered)

    @cached_property
    def warned(self) -> dict[str, Alert]:
        """Each row's most pressing warning."""
        return {alert.row: alert for alert in reversed(self.alerts)}

    @cached_property
    def beds(self) -> dict[str, BedLine]:
        return latest_beds(self.worksheet)

    @cached_property
    def level(self) -> str | None:
        return current_level(self.worksheet)

    @cached_property
    def totals(self) -> Counter[str]:
        return self.worksheet.totals()

    @cached_property
    def walk_ins(self) -> int:
        return sum(is_walk_in(row, confirmed_only=False) for row in self.worksheet.patients)

    @cached_property
    def counted(self) -> int:
        return settled_count(self.worksheet).total()

    @cached_property
    def untranscribed(self) -> list[RadioLine]:
        return [line for line in self.worksheet.radio.values() if not (line.heard or line.dismissed)]
