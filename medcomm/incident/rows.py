"""The worksheet's rows and cells."""

from dataclasses import dataclass, field, replace
from datetime import datetime

from medcomm.incident.events import Proposed, RowKind
from medcomm.incident.fields import LIST_KEYS, is_category


@dataclass(frozen=True, slots=True)
class Cell:
    """One field: what a person confirmed, and what is waiting for them. With both, the proposal is a change."""

    confirmed: str | None = None
    serial: str = ""
    source: Proposed | None = None
    """The proposal that the confirmed value answered, if any."""
    confirmed_since: int = 0
    """The entry at which the confirmed value was first heard or typed."""
    proposal: Proposed | None = None
    proposed_since: int = 0
    """The entry at which the proposed value was first heard."""
    waiting_since: int = 0
    first: tuple[int, str] | None = None
    """The entry and value that were confirmed first. Clearing the field forgets them."""

    @property
    def value(self) -> str | None:
        """The confirmed value, or else the proposed one."""
        return self.confirmed if self.confirmed is not None else self.latest

    @property
    def latest(self) -> str | None:
        """The value as the radio last had it: the proposed one, or else the confirmed one."""
        return (self.proposal.value or None) if self.proposal else self.confirmed

    @property
    def is_change(self) -> bool:
        return self.proposal is not None and self.confirmed is not None

    @property
    def needs_choice(self) -> bool:
        """Enter is not enough: a held-down key must neither settle a doubt nor overwrite a confirmed value."""
        return self.proposal is not None and (self.proposal.doubtful or self.confirmed is not None)

    @property
    def readings(self) -> tuple[str, ...]:
        """The values that the scribe can pick from, likeliest first. A change includes the confirmed value."""
        if self.proposal is None:
            return ()
        kept = () if self.confirmed is None else (self.confirmed,)
        return tuple(dict.fromkeys((self.proposal.value, *self.proposal.alternatives, *kept)))

    def proposing(self, proposal: Proposed, seq: int) -> "Cell":
        """With a new proposal. The confirmed value is never touched."""
        if proposal.value == (self.confirmed or "") and not (proposal.doubtful and proposal.alternatives):
            return self.rejecting()
        same = self.proposal is not None and self.proposal.value == proposal.value
        return replace(
            self,
            proposal=proposal,
            proposed_since=self.proposed_since if same else seq,
            waiting_since=self.waiting_since or seq,
        )

    def rejecting(self) -> "Cell":
        return replace(self, proposal=None, proposed_since=0, waiting_since=0)

    def writing(self, value: str, seq: int, serial: str = "") -> "Cell":
        """With a value that a person chose or typed."""
        if not value:
            return Cell()
        proposal = self.proposal
        if not serial and proposal and proposal.value == value:
            serial = proposal.serial
        if value == self.confirmed:
            return replace(self.rejecting(), serial=serial or self.serial)
        since = self.proposed_since if proposal and value in self.readings else seq
        first = self.first
        # Siding with a read-back mends what was misheard. It is no second value.
        if first is None or (proposal and proposal.cause == "disputed" and first[0] == self.confirmed_since):
            first = (since, value)
        return Cell(confirmed=value, serial=serial, source=proposal, confirmed_since=since, first=first)

    def absorbing(self, other: "Cell", row: str, key: str, seq: int) -> "Cell":
        """With another row's cell folded in. Where the two differ, the scribe is asked; neither value is dropped."""
        base = self if self.confirmed is not None or other.confirmed is None else other
        base = replace(base, first=min(filter(None, (self.first, other.first)), default=None))
        proposals = [cell.proposal for cell in (other, self) if cell.proposal]
        offered = (*other.readings, *self.readings, other.confirmed)
        values = [value for value in dict.fromkeys(offered) if value is not None and value != base.confirmed]
        if not values:
            return base.rejecting()
        if key in LIST_KEYS:
            values = ["; ".join(value for value in (base.confirmed, *reversed(values)) if value)]
        model = proposals[0] if proposals else other.source or Proposed(row, key, "", transmission=0)
        differ = len(values) > 1 and len(proposals) != 1
        proposal = replace(
            model,
            row=row,
            value=values[0],
            alternatives=tuple(values[1:]),
            doubtful=len(values) > 1 or any(proposal.doubtful for proposal in proposals),
            reason="the two rows differ" if differ else model.reason,
            serial=model.serial if model.value == values[0] else "",
        )
        waited = [cell.waiting_since for cell in (self, other) if cell.waiting_since]
        since = other.proposed_since or self.proposed_since or other.confirmed_since
        return replace(base, proposal=proposal, proposed_since=since, waiting_since=min(waited, default=seq))


@dataclass(slots=True)
class Row:
    id: str
    kind: RowKind
    position: int
    """Its place among the rows of its kind, from 1. It never changes, so merging leaves a gap."""
    opened: int
    at: datetime
    poll: int = 0
    candidates: tuple[str, ...] = ()
    by_hand: bool = False
    cells: dict[str, Cell] = field(default_factory=dict)
    number: str = ""
    words: tuple[str, ...] = ()
    """`number` and `words` are how the radio has referred to this patient."""

    @property
    def visible(self) -> bool:
        """A row that speech opened goes away with its last field."""
        return self.by_hand or bool(self.cells)

    def cell(self, key: str) -> Cell:
        return self.cells.get(key, _EMPTY)

    def confirmed(self, key: str) -> str | None:
        return self.cells.get(key, _EMPTY).confirmed

    def value(self, key: str) -> str | None:
        """The confirmed value, or else the proposed one."""
        return self.cells.get(key, _EMPTY).value

    def figures(self, confirmed_only: bool = True) -> dict[str, int]:
        """A poll's or a count's figure for each category that has one."""
        values = {key: cell.confirmed if confirmed_only else cell.value for key, cell in self.cells.items()}
        return {key: int(value) for key, value in values.items() if value and is_category(key)}

    def put(self, key: str, cell: Cell) -> None:
        if cell.confirmed is None and cell.proposal is None:
            self.cells.pop(key, None)
        else:
            self.cells[key] = cell


_EMPTY = Cell()
