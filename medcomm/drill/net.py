"""The radio net of one scenario: who is on it, what has been said, and how a patient is referred to."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from random import Random

from medcomm.drill import spoken
from medcomm.drill.beds import BedBoard
from medcomm.drill.casualties import Casualty
from medcomm.drill.difficulty import Difficulty
from medcomm.drill.material import sentences
from medcomm.drill.phrasing import Phrasing
from medcomm.drill.script import Beds, Fact, Line, Speaker
from medcomm.incident.policy import Case
from medcomm.profiles.profile import Profile


@dataclass
class Net:
    chance: Random
    profile: Profile
    difficulty: Difficulty
    casualties: list[Casualty]
    board: BedBoard
    medic: Phrasing
    nurse: Phrasing
    base: str
    """The base hospital's code."""
    signs: dict[str, str]
    """The call signs, as the slots {base} and {field}."""
    steps_given: bool
    sub_steps: bool
    numbered: bool
    """Whether the medic gives each patient a number."""
    lines: list[Line] = field(default_factory=list)
    known: dict[int, dict[str, str]] = field(default_factory=dict)
    """What has been said so far of each patient."""

    def happens(self, odds: float) -> bool:
        return self.chance.random() < odds

    def add(
        self,
        speaker: Speaker,
        text: str,
        kind: str = "talk",
        facts: Sequence[Fact] = (),
        beds: Sequence[Beds] = (),
        count: dict[str, int] | None = None,
    ) -> None:
        self.lines.append(Line(speaker, sentences(text), kind, tuple(facts), tuple(beds), count or {}))
        for fact in facts:
            self.known.setdefault(fact.patient, {})[fact.key] = fact.value
        for offer in beds:
            self.board.note(offer)

    def field_says(self, phrase: str, kind: str = "talk", facts: Sequence[Fact] = (), **slots: str) -> None:
        self.add("FIELD", self.medic.say(phrase, **self.signs, **slots), kind, facts)

    def base_says(self, phrase: str, kind: str = "talk", facts: Sequence[Fact] = (), **slots: str) -> None:
        self.add("BASE", self.nurse.say(phrase, **self.signs, **slots), kind, facts)

    def step(self, patient: int) -> str:
        """The step as this medic gives it, or "" if none is given."""
        step = self.casualties[patient].step if self.steps_given else ""
        return step if self.sub_steps or step[:1] not in self.profile.steps else step[0]

    def case(self, patient: int) -> Case:
        """What the rules ask about the patient, whether or not it has all been said."""
        true = self.casualties[patient]
        step = self.step(patient) or true.step
        return self.board.case(
            {"category": true.category, "trauma_step": step, "age": true.age, "injuries": true.complaint}
        )

    def pronouns(self, patient: int) -> dict[str, str]:
        words = {"M": ("he", "him"), "F": ("she", "her")}.get(self.known[patient].get("gender", ""))
        return dict(zip(("he", "him"), words or ("that patient", "that patient"), strict=True))

    def refer(self, speaker: Phrasing, patient: int) -> str:
        """Words that pick out this patient and no other."""
        known = self.known[patient]
        ages = [other.get("age") for other in self.known.values()]
        if known.get("age", "").isdigit() and ages.count(known["age"]) == 1 and self.happens(0.15):
            return speaker.say(
                "by_age", n=spoken.cardinal(int(known["age"])), sex=speaker.value("gender", known["gender"])
            )
        if "tag" not in known or (self.numbered and self.happens(0.4)):
            return speaker.say("by_number", n=spoken.cardinal(patient + 1))
        return speaker.say("by_tag", value=speaker.tag(known["tag"]))

    def refer_all(self, speaker: Phrasing, patients: list[int]) -> str:
        if len(patients) == 1:
            return self.refer(speaker, patients[0])
        if self.profile.identifier == "number" or (self.numbered and self.happens(0.5)):
            return speaker.say("by_numbers", n=spoken.listed([spoken.cardinal(patient + 1) for patient in patients]))
        return spoken.listed([f"tag {speaker.tag(self.known[patient]['tag'])}" for patient in patients])
