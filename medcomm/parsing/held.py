"""A field as the parser holds it: the latest word on it, unless the scribe has ruled since."""

from dataclasses import dataclass, field

from medcomm.incident.events import Cause, Proposed
from medcomm.incident.rows import Cell, Row
from medcomm.parsing.certainty.evidence import TWO_READINGS, Evidence
from medcomm.parsing.mentions import Mention


@dataclass(slots=True, eq=False)
class Held:
    value: str
    others: tuple[str, ...] = ()
    """Its other readings, including a confirmed value that it would replace."""
    evidence: Evidence = field(default_factory=Evidence)
    cause: Cause = "heard"
    serial: str = ""
    mention: Mention | None = None
    """The words behind it, unless it was typed or the incident has been reopened since."""
    heard_in: int = 0
    """The last transmission that gave it."""
    confirmed: bool = False
    proposal: Proposed | None = None
    """What the worksheet was last told."""

    def allows(self, value: str) -> bool:
        return value == self.value or value in self.others


def held_fields(row: Row, known: dict[str, Held]) -> dict[str, Held]:
    """A row's fields. Those in `known` are kept where the worksheet still agrees, since they hold later evidence."""
    return {key: held for key, cell in row.cells.items() if (held := _of_cell(cell, known.get(key)))}


def _of_cell(cell: Cell, known: Held | None) -> Held | None:
    if proposal := cell.proposal:
        if known and known.proposal == proposal:
            return known
        evidence = Evidence(dict(proposal.evidence))
        if proposal.doubtful:
            # A merge or an earlier release raised this doubt, perhaps, so only hearing the value again may lift it.
            evidence.add(TWO_READINGS, reason=proposal.reason)
        held = Held(proposal.value, cell.readings[1:], evidence, proposal.cause, proposal.serial, proposal=proposal)
        held.heard_in = proposal.transmission
        return held if proposal.value else None
    if not cell.confirmed:
        return None
    mention = known.mention if known and known.value == cell.confirmed else None
    heard_in = cell.source.transmission if cell.source else 0
    return Held(cell.confirmed, serial=cell.serial, mention=mention, heard_in=heard_in, confirmed=True)
