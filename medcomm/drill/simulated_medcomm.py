"""The MEDCOMM of a MICN's speaking drill, who reports each patient, checks the read-back and takes the destination."""

import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from random import Random

from medcomm.drill import spoken
from medcomm.drill.beds import BedBoard
from medcomm.drill.cards import Card, make_cards
from medcomm.drill.difficulty import Difficulty
from medcomm.drill.marking import known_as, shown
from medcomm.drill.material import sentences
from medcomm.drill.phrasing import Phrasing, misheard, spoken_name
from medcomm.drill.read_backs import Understood
from medcomm.drill.result import Marker, Marks, Miss
from medcomm.drill.scenario import Scenario, base_for
from medcomm.drill.script import KEYED, Beds
from medcomm.incident import events as ev
from medcomm.incident.policy import Case

_MOST_ASKS = 2


@dataclass
class _Turn:
    """What the trainee has said about one patient."""

    began: float
    given: dict[str, str] = field(default_factory=dict)
    """The latest word on each field."""
    first: dict[str, tuple[str, ev.Heard]] = field(default_factory=dict)
    """The first word on each, which is what is marked: after that, MEDCOMM has helped."""
    left_out: dict[str, ev.Heard] = field(default_factory=dict)
    asked: list[str] = field(default_factory=list)
    choices: tuple[str, ...] = ()
    """The hospitals that share the name that was given."""
    objection: str = ""
    seconds: float | None = None


class SimulatedMedcomm:
    """`read` gives the values in a transmission, given the field last asked for. The trainee sees `board`."""

    def __init__(
        self, scenario: Scenario, seed: int, difficulty: Difficulty, read: Callable[[str, str], Understood]
    ) -> None:
        self.cards = make_cards(scenario)
        self.place = -1
        """Before the first patient, MEDCOMM has given the size-up and waits for a go-ahead."""
        self.board = BedBoard(scenario.profile, scenario.level, scenario.trauma)
        self.changed: set[str] = set()
        """The hospitals that have given new figures since the last patient."""
        self.base = scenario.base or base_for(scenario.profile, scenario.name)
        self._scenario, self._profile, self._difficulty, self._read = scenario, scenario.profile, difficulty, read
        self._chance = Random(f"{seed} medcomm")
        self._medic = Phrasing(self._chance, scenario.profile, difficulty.looseness)
        self._turns: list[_Turn] = []
        self._unanswered: tuple[ev.Heard, Understood] | None = None
        for beds in self.board.first_poll(self._chance, self.base, len(self.cards)):
            self.board.note(beds)

    @property
    def card(self) -> Card | None:
        return self.cards[self.place] if 0 <= self.place < len(self.cards) else None

    @property
    def over(self) -> bool:
        return self.place >= len(self.cards)

    @property
    def wanted(self) -> tuple[str, ...]:
        """What the trainee must say of this patient."""
        return self._wanted(self.card) if self.card else ()

    @property
    def expects_more(self) -> bool:
        """Whether an answer has been begun, and has not yet been completed or questioned."""
        turn = self._turns[-1] if self.card else None
        return bool(turn and turn.given and not turn.asked and set(self.wanted) - set(turn.given))

    def case(self, card: Card) -> Case:
        """What the rules ask about the patient, as far as the report tells it."""
        return self.board.case({key: card.values[key] for key in self._told(card)})

    def greeting(self) -> str:
        medic, scenario = self._medic, self._scenario
        field_sign = medic.say("field_sign", place=scenario.name if scenario.casualties else "")
        call = medic.say("opening_call", base=medic.hospital(self.base), field=field_sign)
        size_up = [line for line in scenario.lines if line.kind in ("size-up", "count")]
        counted = next((place for place, line in enumerate(size_up, 1) if line.count), 0)
        return sentences(" ".join([call, *(line.text for line in size_up[:counted]), medic.say("are_you_ready")]))

    def next_card(self) -> str:
        self.place += 1
        self._unanswered, self.changed = None, set()
        if self.card is None:
            return self._say("no_more_patients")
        self._update_beds(self.card)
        self._turns.append(_Turn(time.monotonic()))
        return self.report(slip=self._chance.random() < self._difficulty.slips)

    def report(self, slip: bool = False) -> str:
        """The current patient's report. With `slip`, one value is first given wrongly and at once corrected."""
        if self.card is None:
            return "" if self.over else self.greeting()
        medic, values = self._medic, {key: self.card.values[key] for key in self._told(self.card)}
        parts = {key: self._words(key, values) for key in values}
        if slip and (keys := [key for key in ("tag", "category", "trauma_step") if key in values]):
            key = self._chance.choice(keys)
            if (wrong := misheard(key, values[key], self._chance, self._profile)) != values[key]:
                parts[key] = f"{medic.field(key, wrong)}, {medic.say('slip')}, {parts[key]}"
        lead = "" if "number" in values else medic.say("next_patient" if self.place else "nth_patient", nth="first")
        return sentences(f"{lead} {', '.join(filter(None, parts.values()))}.")

    def hear(self, heard: ev.Heard, speech: list[ev.Speech]) -> None:
        if self.over:
            return
        turn = self._turns[-1] if self.card else None
        understood = self._read(heard.text, turn.asked[-1] if turn and turn.asked else "")
        if turn and self.card:
            self._note(turn, self.card, heard, understood)
        self._unanswered = heard, understood

    def reply(self) -> str:
        """The answer to all that was heard since the last one, or "" if there was nothing."""
        if self._unanswered is None:
            return ""
        (heard, understood), self._unanswered = self._unanswered, None
        if heard.unreadable:
            return self._say("unreadable")
        if understood.asks and not understood.readings and (self.card or "again" in heard.text.lower()):
            return self.report()
        if self.card is None:
            return self.next_card()
        turn = self._turns[-1]
        if not turn.given and not turn.choices and not turn.asked:
            turn.asked.append("")
            return self._say("read_it_back")
        return self._question(turn, self.card, heard) or self._close(turn, self.card)

    def marks(self) -> Marks:
        marker, missed = Marker(), 0
        # The patient on the air when a drill is ended early is not marked.
        turns = self._turns[: max(0, self.place)]
        for place, (card, turn) in enumerate(zip(self.cards, turns, strict=False)):
            who = known_as(card.values, place)
            missed += not turn.first
            for key in (*self._wanted(card), *(turn.first.keys() & {"destination"} - set(self._wanted(card)))):
                marker.mark(key, self._miss(who, key, card, turn))
            if turn.seconds is not None:
                marker.seconds.append((who, turn.seconds))
        return marker.marks(patients=len(turns), patients_missed=missed)

    def _say(self, phrase: str, /, **slots: str) -> str:
        return sentences(self._medic.say(phrase, **slots))

    def _wanted(self, card: Card) -> tuple[str, ...]:
        keyed = [key for key in card.wanted if key in KEYED and card.values[key] not in ("X", "U")]
        sent = card.values.get("category") in self._profile.bed_categories and "destination" in self._profile.columns
        return (*keyed, *["destination"] * sent)

    def _told(self, card: Card) -> list[str]:
        usual = (*self._wanted(card), "age", "gender", "category", "injuries", *card.wanted)
        return [key for key in card.values if key in usual and card.values[key] not in ("X", "U")]

    def _words(self, key: str, values: dict[str, str]) -> str:
        medic, casualties = self._medic, self._scenario.casualties
        if key in ("age", "gender") and {"age", "gender"} <= values.keys():
            return medic.person(values["age"], values["gender"]) if key == "age" else ""
        if key == "number":
            return medic.say("by_number", n=spoken.cardinal(int(values[key])))
        if key == "vitals" and casualties:
            return medic.vitals(casualties[self.place])
        return medic.field(key, values[key]) if key in KEYED else values[key]

    def _update_beds(self, card: Card) -> None:
        """Hospitals call in at random, and one always does if the patient would have nowhere to go."""
        board, patients, offers = self.board, len(self.cards), list[Beds]()
        if self.place and self._chance.random() < 0.15 + self._difficulty.changes:
            offers.append(board.change(self._chance, patients))
            board.note(offers[-1])
        if "destination" in self._wanted(card) and not board.overflow(self.case(card)):
            offers.append(board.opening_for(self._chance, self.case(card), patients))
            board.note(offers[-1])
        self.changed = {beds.hospital for beds in offers}

    def _note(self, turn: _Turn, card: Card, heard: ev.Heard, understood: Understood) -> None:
        for key, readings in understood.readings.items():
            if key == "destination" and len(readings) > 1:
                turn.choices = readings
            elif key == "destination" or key in self._told(card):
                # Where the words could mean the right value, the trainee is given the benefit of the doubt.
                value = card.values[key] if card.values.get(key) in readings else readings[0]
                turn.given[key] = value
                if key == "destination" and key not in turn.first:
                    turn.objection = self.board.objection(value, self.case(card))
                turn.first.setdefault(key, (value, heard))

    def _question(self, turn: _Turn, card: Card, heard: ev.Heard) -> str:
        """What MEDCOMM must put right or ask for before going on, or ""."""
        read_back = [key for key in self._wanted(card) if key != "destination"]
        if not any(turn.asked):
            turn.left_out = {key: heard for key in read_back if key not in turn.given}
        asked = Counter(turn.asked)
        for key, value in turn.given.items():
            if key != "destination" and value != card.values[key] and asked[key] < _MOST_ASKS:
                turn.asked.append(key)
                return self._say(
                    "read_back_wrong", name=spoken_name(key), right=self._medic.field(key, card.values[key])
                )
        if missing := [key for key in read_back if key not in turn.given and not asked[key]]:
            turn.asked += missing
            return self._say("read_back_short", names=spoken.listed([spoken_name(key) for key in missing]))
        return self._destination_question(turn, card) if asked["destination"] < _MOST_ASKS else ""

    def _destination_question(self, turn: _Turn, card: Card) -> str:
        sent, question = turn.given.get("destination"), ""
        if sent is None and turn.choices:
            names = [spoken.name(self._profile.hospitals[code].name) for code in turn.choices[:3]]
            question = self._say("which_hospital", hospitals=" or ".join(names))
        elif sent is None and "destination" in self._wanted(card):
            question = self._say("where_to")
        elif sent and "challenged" not in turn.asked and self.board.objection(sent, self.case(card)):
            turn.asked.append("challenged")
            rule = self.board.rule_against(sent, self.case(card))
            phrase = "against_rule" if rule else "against_beds" if "destination" in self._wanted(card) else "not_going"
            question = self._say(phrase, hospital=self._medic.hospital(sent), rule=rule)
        turn.asked += ["destination"] * bool(question)
        return question

    def _close(self, turn: _Turn, card: Card) -> str:
        turn.seconds = round(time.monotonic() - turn.began, 1)
        if (sent := turn.given.get("destination")) and "destination" in self._wanted(card):
            self.board.take(sent, self.case(card))
            return f"{self._say('destination_heard', hospital=self._medic.hospital(sent))} {self.next_card()}"
        return f"{self._say('copy')}. {self.next_card()}"

    def _miss(self, who: str, key: str, card: Card, turn: _Turn) -> Miss | None:
        if not turn.first:
            return Miss(kind="missed patient", who=who, why="not read back")
        if key == "destination" and key not in turn.first:
            return Miss(kind="bad destination", who=who, key=key)
        if key in turn.left_out or key not in turn.first:
            heard = turn.left_out.get(key) or next(iter(turn.first.values()))[1]
            return Miss(kind="not read back", who=who, key=key, words=heard.text, transmission=heard.transmission)
        given, heard = turn.first[key]
        said = Miss(kind="wrong", who=who, key=key, words=heard.text, transmission=heard.transmission)
        if key == "destination":
            update = {"kind": "bad destination", "given": given, "why": turn.objection}
            return said.model_copy(update=update) if turn.objection else None
        right, wrong = shown(self._profile, key, card.values[key]), shown(self._profile, key, given)
        update = {"expected": right, "given": wrong, "why": "in your read-back"}
        return None if given == card.values[key] else said.model_copy(update=update)
