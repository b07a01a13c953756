"""The MICN of a speaking drill, who asks for what is missing, reads back, and gives a destination."""

import re
import time
from dataclasses import dataclass, field
from random import Random

from medcomm.drill.beds import BedBoard
from medcomm.drill.cards import DESCRIBED, Card, make_cards
from medcomm.drill.marking import known_as, shown
from medcomm.drill.material import sentences
from medcomm.drill.pairing import agrees
from medcomm.drill.phrasing import Phrasing, spoken_name
from medcomm.drill.result import Marker, Marks, Miss
from medcomm.drill.scenario import Scenario
from medcomm.drill.script import KEYED
from medcomm.errors import MedcommError
from medcomm.incident import events as ev
from medcomm.incident.typed import read_typed

_MOST_ASKS = 2


@dataclass
class _Report:
    """What the base has made of one card."""

    shown_at: float
    values: dict[str, str] = field(default_factory=dict)
    sources: dict[str, ev.Heard] = field(default_factory=dict)
    unsure: set[str] = field(default_factory=set)
    left_out: dict[str, ev.Heard] = field(default_factory=dict)
    asked: list[str] = field(default_factory=list)
    seconds: float | None = None
    """Set once it has been read back."""
    destination: str = ""


class SimulatedBase:
    """It knows only what the pipeline heard, as a real nurse would. The card is used for marking."""

    def __init__(self, scenario: Scenario, seed: int) -> None:
        self.cards = make_cards(scenario)
        self.place = 0
        self._profile = scenario.profile
        self._chance = Random(f"{seed} base")
        self._nurse = Phrasing(self._chance, scenario.profile, looseness=0.0)
        self._board = BedBoard(scenario.profile, scenario.level, scenario.trauma)
        self._reports = [_Report(time.monotonic())]
        self._unanswered: ev.Heard | None = None
        self._changed = False
        for beds in next((line.beds for line in scenario.lines if line.beds), ()):
            self._board.note(beds)

    @property
    def card(self) -> Card | None:
        """None when all have been reported."""
        return self.cards[self.place] if self.place < len(self.cards) else None

    @property
    def over(self) -> bool:
        return self.card is None

    @property
    def read_back(self) -> bool:
        """Whether the base has read this patient back, and waits to be corrected or agreed with."""
        return self._reports[-1].seconds is not None

    @property
    def expects_more(self) -> bool:
        """Whether a report has been begun, and has not yet been completed or questioned."""
        report = self._reports[-1]
        return bool(self.card and report.values and not report.asked and set(self.card.wanted) - set(report.values))

    def greeting(self) -> str:
        return self._say("ready")

    def next_card(self) -> str:
        self.place += 1
        self._unanswered, self._changed = None, False
        self._reports.append(_Report(time.monotonic()))
        return self._say("ready_for_next" if self.card else "signing_off", base="base")

    def hear(self, heard: ev.Heard, speech: list[ev.Speech]) -> None:
        if self.card:
            report = self._reports[-1]
            before = dict(report.values)
            self._note(report, self.card, heard, speech)
            self._changed |= any(report.values.get(key) != before.get(key) for key in KEYED)
            self._unanswered = heard

    def reply(self) -> str:
        """The answer to all that was heard since the last one, or "" if there was nothing."""
        heard, changed = self._unanswered, self._changed
        self._unanswered, self._changed = None, False
        if heard is None or self.card is None:
            return ""
        report, wanted = self._reports[-1], self.card.wanted
        if self.read_back and not changed:
            disagrees = heard.unreadable or re.search(r"\b(negative|no|wrong|correction)\b", heard.text.lower())
            return self._say("which_correction") if disagrees else self.next_card()
        if not report.values:
            return self._say("unreadable" if heard.unreadable else "ready")
        if not report.asked and not self.read_back:
            report.left_out = {key: heard for key in wanted if key not in report.values}
        for key in wanted:
            if (key not in report.values or key in report.unsure) and report.asked.count(key) < _MOST_ASKS:
                report.asked.append(key)
                return self._say("say_again" if key in report.values else "ask", name=spoken_name(key))
        if report.seconds is None:
            report.seconds = round(time.monotonic() - report.shown_at, 1)
        return sentences(f"{self._repeat(report)} {self._send(report)} {self._nurse.say('is_that_right')}")

    def marks(self) -> Marks:
        marker, missed = Marker(), 0
        # The card on the screen when a drill is ended early is marked only if its report was complete.
        reports = self._reports[: self.place + self.read_back]
        for place, (card, report) in enumerate(zip(self.cards, reports, strict=False)):
            who = known_as(card.values, place)
            missed += not report.values
            for key in card.values:
                if key in card.wanted or (key in KEYED and key in report.values):
                    marker.mark(key, self._miss(who, key, card.values[key], report))
            if report.seconds is not None:
                marker.seconds.append((who, report.seconds))
        return marker.marks(patients=len(reports), patients_missed=missed)

    def _say(self, phrase: str, /, **slots: str) -> str:
        return sentences(self._nurse.say(phrase, **slots))

    def _note(self, report: _Report, card: Card, heard: ev.Heard, speech: list[ev.Speech]) -> None:
        found = {each.key: each for each in speech if isinstance(each, ev.Proposed) and each.key in card.values}
        values = {key: proposal.value for key, proposal in found.items() if proposal.value}
        # Typed words can be in doubt as to whom they are about, but here they are all about the one card.
        unsure = {key for key in values if found[key].doubtful and (heard.words or found[key].alternatives)}
        unsure |= {"tag"} if len(values.get("tag", "0000")) != 4 else set()
        report.unsure = (report.unsure - values.keys()) | unsure
        words = set(re.findall(r"[a-z]{4,}", heard.text.lower()))
        for key in DESCRIBED:
            # The parser does not know every injury, and the trainee should not pay for that.
            if key in card.values and words & set(re.findall(r"[a-z]{4,}", card.values[key].lower())):
                values.setdefault(key, heard.text)
        if report.asked and not self.read_back and (asked := report.asked[-1]) not in values:
            if answer := self._bare_answer(asked, heard.text):
                values[asked] = answer
            # Saying the same again settles a doubt, and the parser has nothing new to propose for it.
            report.unsure -= {asked} if answer else set()
        report.values |= values
        report.sources |= dict.fromkeys(values, heard)

    def _bare_answer(self, key: str, text: str) -> str:
        try:
            return read_typed(key, text.strip(" ."), self._profile)[0]
        except MedcommError:
            return ""

    def _repeat(self, report: _Report) -> str:
        values, nurse = report.values, self._nurse
        parts = [nurse.say("by_number", n=nurse.value("number", values["number"]))] if "number" in values else []
        if "age" in values and values.get("gender") in ("M", "F"):
            parts.append(nurse.person(values["age"], values["gender"]))
        elif "age" in values:
            parts.append(nurse.field("age", values["age"]))
        parts += [nurse.field(key, values[key]) for key in ("category", "tag", "trauma_step") if key in values]
        return nurse.say("read_back", report=", ".join(parts) or "that")

    def _send(self, report: _Report) -> str:
        case, board = self._board.case(report.values), self._board
        if case.category not in self._profile.bed_categories:
            return self._nurse.say("no_bed")
        if report.destination not in board.suitable(case):
            if not board.open_to(case):
                board.note(board.opening_for(self._chance, case, len(self.cards)))
            report.destination = board.choose(self._chance, case, board.open_to(case))
        hospital = self._nurse.hospital(report.destination)
        return self._nurse.say("send_this", hospital=hospital, he="that patient", him="that patient")

    def _miss(self, who: str, key: str, right: str, report: _Report) -> Miss | None:
        given = report.values.get(key)
        if not report.values:
            return Miss(kind="missed patient", who=who, why="not reported")
        if given and key in KEYED and not agrees(key, right, given):
            heard = report.sources[key]
            right, given = shown(self._profile, key, right), shown(self._profile, key, given)
            why = "the read-back was not corrected"
            return Miss(
                kind="wrong",
                who=who,
                key=key,
                expected=right,
                given=given,
                why=why,
                words=heard.text,
                transmission=heard.transmission,
            )
        if key in report.left_out:
            heard = report.left_out[key]
            return Miss(kind="left out", who=who, key=key, words=heard.text, transmission=heard.transmission)
        return None
