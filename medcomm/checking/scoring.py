"""Comparing a replay's proposals with what the scribe confirmed."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Literal

from medcomm.checking.histories import FieldHistory, can_change, field_histories, is_spoken
from medcomm.checking.pairing import Traits, pair_rows
from medcomm.drill.script import KEYED, keyed_value
from medcomm.incident import events as ev
from medcomm.incident.fields import is_figure
from medcomm.incident.rows import Cell, Row
from medcomm.incident.worksheet import Worksheet, is_confirmed

Outcome = Literal["right", "doubtful_right", "doubtful_wrong", "wrong_and_sure", "missed", "typed", "unchecked"]
"""The last two are not scored. A typed value may never have been spoken; an unchecked one was never answered."""
PatientOutcome = Literal["found", "missed", "invented", "typed"]

_FIGURE_FIELDS: dict[ev.RowKind, str] = {"beds": "beds", "count": "counts"}
FIELDS = (*KEYED, *_FIGURE_FIELDS.values())
"""Injuries and notes can be written many ways, so they are not scored."""


@dataclass(frozen=True)
class Mark:
    field: str
    """One of FIELDS."""
    outcome: Outcome
    confirmed: str | None
    proposed: str | None
    transmission: int | None


@dataclass
class Score:
    marks: list[Mark] = field(default_factory=list)
    patients: Counter[PatientOutcome] = field(default_factory=Counter)


class _Sheet:
    """A worksheet, with the histories of its fields."""

    def __init__(self, worksheet: Worksheet) -> None:
        self.worksheet = worksheet
        self._histories = field_histories(worksheet)
        audible = [line.heard for line in worksheet.radio.values() if line.heard and line.has_audio]
        self.tags_spoken = {each.value for heard in audible for each in heard.set_aside if each.key == "tag"}
        self.tags_spoken |= {each.value for row in worksheet.rows.values() for each in self.spoken(row, "tag")}

    def history(self, row: Row, key: str) -> FieldHistory:
        return self._histories[row.id].get(key) or FieldHistory()

    def spoken(self, row: Row, key: str) -> list[ev.Proposed]:
        return [each for each in self.history(row, key).proposals if is_spoken(each, self.worksheet)]

    def was_spoken_of(self, row: Row) -> bool:
        return any(self.spoken(row, key) for key in self._histories[row.id])

    def traits(self, row: Row) -> Traits:
        values = {key: keyed_value(key, value) for key in _scored_keys(row) if (value := row.value(key))}
        heard = (each.transmission for history in self._histories[row.id].values() for each in history.proposals)
        return Traits(values, frozenset(heard), row.poll)


def has_answers(worksheet: Worksheet) -> bool:
    """Whether the scribe confirmed, typed or refused anything that a replay could be scored by."""
    return any(
        not isinstance(step, ev.Proposed)
        for name, fields in field_histories(worksheet).items()
        if worksheet.rows[name].kind in ("patient", *_FIGURE_FIELDS)
        for history in fields.values()
        for step in history.steps
    )


def score(recorded: Worksheet, replayed: Worksheet) -> Score:
    record, replay, result = _Sheet(recorded), _Sheet(replayed), Score()
    kinds: tuple[ev.RowKind, ...] = ("patient", *_FIGURE_FIELDS)
    for kind in kinds:
        rows, guesses = recorded.visible(kind), replayed.visible(kind)
        pairs = pair_rows([record.traits(row) for row in rows], [replay.traits(row) for row in guesses])
        for place, row in enumerate(rows):
            guess = guesses[pairs[place]] if place in pairs else None
            keys = dict.fromkeys([*_scored_keys(row), *(_scored_keys(guess) if guess else [])])
            result.marks += filter(None, (_mark(record, row, replay, guess, key) for key in keys))
            if kind == "patient" and is_confirmed(row):
                found = guess is not None and replay.was_spoken_of(guess)
                result.patients["found" if found else "missed" if record.was_spoken_of(row) else "typed"] += 1
        paired = set(pairs.values())
        for guess in (each for place, each in enumerate(guesses) if place not in paired and replay.was_spoken_of(each)):
            if kind == "patient":
                result.patients["invented"] += 1
            else:
                result.marks += _marks_without_a_row(record, replay, guess)
    return result


def _scored_keys(row: Row) -> list[str]:
    return [
        key for key in row.cells if (key in KEYED if row.kind == "patient" else key == "hospital" or is_figure(key))
    ]


def _latest(proposals: list[ev.Proposed]) -> ev.Proposed | None:
    """None too if it was withdrawn."""
    return proposals[-1] if proposals and proposals[-1].value else None


def _mark(record: _Sheet, row: Row, replay: _Sheet, guess: Row | None, key: str) -> Mark | None:
    cell, name = row.cell(key), _FIGURE_FIELDS.get(row.kind, key)
    if guess and (proposal := _latest(replay.spoken(guess, key))):
        outcome = _outcome(proposal, cell, record.history(row, key), record.spoken(row, key))
        return Mark(name, outcome, cell.confirmed, proposal.value, proposal.transmission)
    if cell.confirmed is None:
        return None
    spoken, proposals = record.spoken(row, key), record.history(row, key).proposals
    # Speech that only agrees with a typed line proposes nothing, so then there is no telling whether it was heard.
    missed = proposals[0] in spoken if proposals else key == "tag" and cell.confirmed in record.tags_spoken
    return Mark(name, "missed" if missed else "typed", cell.confirmed, None, spoken[0].transmission if spoken else None)


def _outcome(proposal: ev.Proposed, cell: Cell, history: FieldHistory, spoken: list[ev.Proposed]) -> Outcome:
    def among(*values: str) -> bool:
        return keyed_value(proposal.key, proposal.value) in [keyed_value(proposal.key, value) for value in values]

    if cell.confirmed is not None and among(cell.confirmed):
        return "doubtful_right" if proposal.doubtful else "right"
    if among(*cell.readings):
        return "unchecked"
    if cell.confirmed is None and not among(*(each.value for each in history.proposals), *history.moved_away):
        return "unchecked"
    # It was right when it was said, and the scribe later typed a change that the radio never carried.
    changed_by_hand = not any(history.answer(each) == cell.confirmed for each in spoken)
    if can_change(proposal.key) and changed_by_hand and among(*history.written):
        return "typed"
    return _wrong(proposal)


def _wrong(proposal: ev.Proposed) -> Outcome:
    return "doubtful_wrong" if proposal.doubtful else "wrong_and_sure"


def _marks_without_a_row(record: _Sheet, replay: _Sheet, guess: Row) -> list[Mark]:
    """For beds or a count that the record lacks. They are wrong if the scribe refused the same from the same words."""
    gone = [row for row in record.worksheet.rows.values() if row.kind == guess.kind and not row.visible]
    marks = []
    for key in _scored_keys(guess):
        if proposal := _latest(replay.spoken(guess, key)):
            refused = {(each.transmission, each.value) for row in gone for each in record.spoken(row, key)}
            outcome = _wrong(proposal) if (proposal.transmission, proposal.value) in refused else "unchecked"
            marks.append(Mark(_FIGURE_FIELDS[guess.kind], outcome, None, proposal.value, proposal.transmission))
    return marks
