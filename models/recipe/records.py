"""Training clips from a station's own incident files.

A record has no true transcript: only what a model heard, and what a scribe then confirmed. So a transmission is taken
only if every value proposed from it was borne out, or can be put right without a guess.
"""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from medcomm.audio.clips import unpack
from medcomm.audio.source import Samples
from medcomm.checking.histories import FieldHistory, can_change, field_histories, is_spoken
from medcomm.checking.running import incident_files, read_with_audio
from medcomm.drill.script import keyed_value
from medcomm.incident import events as ev
from medcomm.incident.fields import LIST_KEYS
from medcomm.incident.worksheet import RadioLine, Worksheet
from models.recipe.mending import UnusableError, bare, in_words, numbers_in, with_age, with_hospital, with_tag

ONE_KEPT_BACK_IN = 5
_HOSPITAL_KEYS = ("destination", "hospital")
_SAID_TOGETHER = (("tag", "number", "age", "gender", "category", "trauma_step"), ("destination", "unit", "eta"))
_LONG_NUMBER = 3


@dataclass
class Records:
    clips: list[tuple[str, Samples]] = field(default_factory=list)
    """Each transmission's words, as the model is to write them, and its sound."""
    kept_back: list[Path] = field(default_factory=list)
    """The incidents to give to `medcomm models check`. None of their sound is among the clips."""
    mended: int = 0
    """How many of the clips have words other than those heard."""
    left_out: Counter[str] = field(default_factory=Counter)
    """The other transmissions with audio, by reason."""


def record_clips(paths: Iterable[Path]) -> Records:
    """From incident files, or folders of them. They are only read; a damaged one raises MedcommError."""
    records, training, seen = Records(), list[Path](), set[str]()
    for path in incident_files(paths):
        with read_with_audio(path) as record:
            audible = [line for line in record.worksheet.radio.values() if line.has_audio]
            if record.worksheet.opened.drill:
                records.left_out.update(["in a drill"] * len(audible))
            elif audible and is_kept_back(record.worksheet):
                records.kept_back.append(path)
                seen.update(line.received.key for line in audible)
            elif audible:
                training.append(path)
    for path in training:
        with read_with_audio(path) as record:
            teacher = _Teacher(record.worksheet)
            for number, line in record.worksheet.radio.items():
                if not line.has_audio:
                    continue
                try:
                    # The traffic that declares an incident is also in the one before it.
                    if line.received.key in seen:
                        raise UnusableError("also in another incident")
                    text = teacher.words_of(line)
                except UnusableError as reason:
                    records.left_out[str(reason)] += 1
                    continue
                seen.add(line.received.key)
                records.clips.append((text, unpack(record.audio(number) or b"")))
                records.mended += text != line.text
    return records


def is_kept_back(worksheet: Worksheet) -> bool:
    """By the moment it began, so that renaming it, adding to it or adding others never moves it into training."""
    return int.from_bytes(hashlib.sha256(worksheet.began.isoformat().encode()).digest()[:8]) % ONE_KEPT_BACK_IN == 0


@dataclass(frozen=True)
class _Claim:
    """A value that was proposed from audio, and what became of it."""

    proposal: ev.Proposed
    row: str
    history: FieldHistory
    confirmed: str | None
    serial: str

    @property
    def is_borne_out(self) -> bool:
        key, value = self.proposal.key, self.proposal.value
        if not value or not self.confirmed:
            return False
        if key in LIST_KEYS:
            return value.casefold() in self.confirmed.casefold()
        if keyed_value(key, value) == keyed_value(key, self.confirmed):
            return not (self.serial and self.proposal.serial) or self.serial == self.proposal.serial
        # A re-triage that was heard in its turn does not make the first report a mishearing.
        later = self.history.proposals[-1]
        changed_on_air = later.cause == "corrected" and later.value == self.confirmed
        return can_change(key) and changed_on_air and self.history.answer(self.proposal) == value

    @property
    def is_waiting(self) -> bool:
        return not self.is_borne_out and self.history.answer(self.proposal) is None


class _Teacher:
    """Gives the true words of one incident's transmissions, where its record shows them."""

    def __init__(self, worksheet: Worksheet) -> None:
        self._worksheet = worksheet
        self._histories = field_histories(worksheet)
        self._claims: dict[int, list[_Claim]] = {number: [] for number in worksheet.radio}
        for claim in self._all_claims():
            self._claims[claim.proposal.transmission].append(claim)
        every = [claim for claims in self._claims.values() for claim in claims]
        self._doubted = {self._heard_as(claim) for claim in every if not (claim.is_borne_out or claim.is_waiting)} - {
            ""
        }
        cells = [cell for row in worksheet.rows.values() for cell in row.cells.values() if cell.confirmed]
        values = (value for cell in cells for value in (cell.confirmed or "", cell.serial))
        self._confirmed_numbers = {"".join(filter(str.isdigit, value)) for value in values}

    def words_of(self, line: RadioLine) -> str:
        """Raises UnusableError, with the reason, if they are not known."""
        claims = self._claims[line.received.transmission]
        if not claims or (line.heard and line.heard.unreadable):
            raise UnusableError("nothing was proposed from it")
        if any(claim.is_waiting for claim in claims):
            raise UnusableError("a value was never confirmed")
        if any(map(self._lacks_a_typed_value, claims)):
            raise UnusableError("the scribe typed a value that it may have held")
        self._check_other_words(line, claims)
        mended: dict[tuple[int, int], str] = {}
        for claim in claims:
            span = claim.proposal.span
            # "Both to Simi" is behind two fields, which must agree on its words.
            if mended.setdefault(span, words := self._true_words(claim, line)) != words:
                raise UnusableError("a correction has more than one reading")
        text = line.text
        for (start, end), words in sorted(mended.items(), reverse=True):
            if words != line.text[start:end]:
                if sum(other[0] < end and other[1] > start for other in mended) > 1:
                    raise UnusableError("a correction has more than one reading")
                text = text[:start] + words + text[end:]
        return in_words(text)

    def _all_claims(self) -> Iterator[_Claim]:
        for name, fields in self._histories.items():
            for key, history in fields.items():
                cell = self._worksheet.rows[name].cell(key)
                for proposal in history.proposals:
                    if is_spoken(proposal, self._worksheet):
                        yield _Claim(proposal, name, history, cell.confirmed, cell.serial)

    def _true_words(self, claim: _Claim, line: RadioLine) -> str:
        proposal, words = claim.proposal, line.text[slice(*claim.proposal.span)]
        value = proposal.value if claim.is_borne_out else self._correction(claim, line)
        if proposal.key in _HOSPITAL_KEYS:
            return with_hospital(words, self._names(proposal.value), self._names(value), proposal.value == value)
        if proposal.key in ("tag", "age"):
            return (with_tag if proposal.key == "tag" else with_age)(words, proposal.value, value)
        if value != proposal.value:
            raise UnusableError("a correction has more than one reading")
        return words

    def _correction(self, claim: _Claim, line: RadioLine) -> str:
        """The confirmed value, if the words must have been misheard rather than misspoken or overtaken."""
        proposal, history = claim.proposal, claim.history
        if not claim.confirmed or history.answer(proposal) == "":
            raise UnusableError("a value was refused")
        others = (each for each in self._worksheet.radio.values() if each is not line and each.has_audio)
        if (
            # A read-back that differs may truly differ, and a value that is corrected on the air may have been said.
            any(
                (each.value, each.transmission) != (proposal.value, proposal.transmission) for each in history.proposals
            )
            or (can_change(proposal.key) and proposal.value in history.written)
            or (claim.serial and proposal.serial and claim.serial[:-4] != proposal.serial[:-4])
            or proposal.value == claim.confirmed
            # A tag that is heard alike twice was probably said that way.
            or (proposal.key == "tag" and any(_holds(each.text, proposal.value) for each in others))
        ):
            raise UnusableError("a corrected value may have been said as it was heard")
        return claim.confirmed

    def _lacks_a_typed_value(self, claim: _Claim) -> bool:
        """Whether the scribe had to type a field that is usually said along with this one."""
        row, fields = self._worksheet.rows[claim.row], self._histories[claim.row]
        if row.kind == "patient":
            keys = [key for together in _SAID_TOGETHER if claim.proposal.key in together for key in together]
        else:
            keys = [] if row.kind == "incident" else list(row.cells)
        return any(row.confirmed(key) and key in fields and not fields[key].proposals for key in keys)

    def _check_other_words(self, line: RadioLine, claims: list[_Claim]) -> None:
        """A value that is only repeated proposes nothing, so its mishearing would otherwise pass unseen."""
        rest = line.text
        for start, end in (claim.proposal.span for claim in claims):
            rest = rest[:start] + "." * (end - start) + rest[end:]
        if any(_holds(rest, doubted) for doubted in self._doubted):
            raise UnusableError("it repeats a value that was not borne out")
        if any(len(number) >= _LONG_NUMBER and number not in self._confirmed_numbers for number in numbers_in(rest)):
            raise UnusableError("it holds a number that nobody confirmed")

    def _heard_as(self, claim: _Claim) -> str:
        """What a repeat of the claim's words would hold: its digits, or else its last word."""
        proposal = claim.proposal
        words = self._worksheet.radio[proposal.transmission].text[slice(*proposal.span)]
        digits = "" if proposal.key in LIST_KEYS else "".join(filter(str.isdigit, proposal.value))
        # One digit alone is in too many transmissions to tell by.
        return bare(words) if len(digits) == 1 else digits or bare(words).rpartition(" ")[2]

    def _names(self, code: str) -> tuple[str, ...]:
        hospital = self._worksheet.policy.hospitals.get(code)
        return (hospital.name, *hospital.said, code) if hospital else ()


def _holds(text: str, heard: str) -> bool:
    if heard.isdigit():
        return any(heard in number if len(heard) >= _LONG_NUMBER else heard == number for number in numbers_in(text))
    return f" {heard} " in f" {bare(text)} "
