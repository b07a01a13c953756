"""Collecting the events that one transmission gives rise to."""

from dataclasses import dataclass, field

from medcomm.incident import events as ev
from medcomm.incident.fields import ORDER
from medcomm.parsing.certainty.weights import Weights
from medcomm.parsing.held import Held


@dataclass
class Draft:
    transmission: int
    weights: Weights
    _opened: list[ev.RowOpened] = field(default_factory=list)
    _described: list[ev.Described] = field(default_factory=list)
    _fields: dict[str, dict[str, Held]] = field(default_factory=dict)

    def open_row(self, kind: ev.RowKind, poll: int = 0, candidates: tuple[str, ...] = ()) -> str:
        row = f"t{self.transmission}.{len(self._opened) + 1}"
        self._opened.append(ev.RowOpened(row, kind, poll, candidates))
        return row

    def describe(self, row: str, number: str, words: tuple[str, ...]) -> None:
        self._described.append(ev.Described(row, number, words))

    def propose(self, row: str, key: str, held: Held) -> Held:
        """A later one for the same field replaces it. One that was proposed before is told again only if its
        certainty has changed."""
        self._fields.setdefault(row, {})[key] = held
        return held

    def events(self) -> list[ev.Speech]:
        """Row by row, and each row's fields in the worksheet's order, which is the order in which they will wait."""
        proposals = (
            self._proposal(row, key, fields[key])
            for row, fields in self._fields.items()
            for key in sorted(fields, key=ORDER.__getitem__)
        )
        return [*self._opened, *self._described, *filter(None, proposals)]

    def _proposal(self, row: str, key: str, held: Held) -> ev.Proposed | None:
        probability, reason = self.weights.assess(key, held.evidence) if held.value else (1.0, "")
        told = held.proposal
        if told and told.doubtful == bool(reason):
            return None
        if held.mention:
            transmission, span = held.mention.transmission, held.mention.span
        else:
            transmission, span = (told.transmission, told.span) if told else (self.transmission, (0, 0))
        held.proposal = ev.Proposed(
            *(row, key, held.value, transmission, span),
            doubtful=bool(reason),
            alternatives=held.others if reason else (),
            cause=held.cause,
            reason=reason,
            serial=held.serial,
            evidence=tuple(held.evidence.amounts.items()),
            probability=round(probability, 4),
        )
        return held.proposal
