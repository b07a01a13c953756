"""A stretch of words that gives a value or says who is meant, before it is tied to any patient."""

from dataclasses import dataclass, field
from enum import StrEnum

from medcomm.parsing.certainty.evidence import Evidence
from medcomm.parsing.text.utterance import Utterance

IDENTITY = ("tag", "number")
REPORT = (*IDENTITY, "age", "gender", "category", "trauma_step")
TRANSPORT = ("destination", "unit", "eta", "departed")
FIGURES = ("beds", "hospital", "count")
"""A number of beds, the hospital that has them, and a figure in the scene's count."""
KINDS = (*REPORT, *TRANSPORT, "injuries", "vitals", "disposition", "pointer", *FIGURES)
"""What the reader tells apart. A pointer only says who is meant: "he", "the lady with the wrist", "both"."""
TAG_DIGITS = 4

BASE_HOSPITAL = "@base"
"""The value of "here" or "to you", until the conversation says which hospital that is."""
SAME_AGAIN = "@same"
"""The value of "same place" or "same rig"."""


class Stance(StrEnum):
    """How a value is meant. Each one's text is the reason shown when the value is set aside."""

    STATED = "stated"
    CORRECTED = "a correction"
    GUESSED = "a guess"
    DENIED = "denied or cancelled"
    PAST = "no longer so"
    ASKED = "a question or a wish"
    CONDITIONAL = "only under a condition"
    OTHER = "about someone or something else"


ASSERTED = (Stance.STATED, Stance.CORRECTED, Stance.GUESSED)


@dataclass(slots=True, eq=False)
class Mention:
    kind: str
    said: Utterance
    start: int
    end: int
    """Its words in `said`."""
    key: str = ""
    """The field that it fills. That is its kind, but for a figure (its category), consciousness and CRAMS."""
    value: str = ""
    """As the worksheet writes it. Empty if the words hold no value of their kind."""
    serial: str = ""
    alternatives: list[str] = field(default_factory=list)
    spelled: bool = False
    """Said digit by digit: "one six"."""
    traits: dict[str, str] = field(default_factory=dict)
    """What it tells about whoever it is about: see values/pointers.py."""
    stems: frozenset[str] = frozenset()
    evidence: Evidence = field(default_factory=Evidence)

    stance: Stance = Stance.STATED
    plural: float = 0.0
    """The probability that it is about more than one patient."""
    stands: float = 1.0
    """The probability that it still holds, given all the talk since."""

    transmission: int = 0
    offset: int = 0
    """Where `said` begins in the transmission's text."""
    rows: list[str] = field(default_factory=list)
    """Those that it was found to be about."""
    link: Evidence = field(default_factory=Evidence)
    """How firmly it is tied to them."""
    used: bool = False
    unused_because: str = ""

    @property
    def words(self) -> range:
        return range(self.start, self.end)

    @property
    def sentence(self) -> int:
        return self.said.words[self.start].sentence

    @property
    def text(self) -> str:
        return self.said.quote(self.start, self.end)

    @property
    def asserted(self) -> bool:
        return self.stance in ASSERTED

    @property
    def corrects(self) -> bool:
        return self.stance is Stance.CORRECTED

    @property
    def span(self) -> tuple[int, int]:
        """The transmission's characters to show the scribe, with the word "tag" before a tag."""
        cue = self.said.before(self.start, "tag") if self.kind == "tag" else None
        first, last = self.said.span(cue.start if cue else self.start, self.end)
        return self.offset + first, self.offset + last

    def offer(self, *alternatives: str | None) -> None:
        for other in alternatives:
            if other and other != self.value and other not in self.alternatives:
                self.alternatives.append(other)

    def doubt(self, name: str, *alternatives: str | None, reason: str = "") -> None:
        self.evidence.add(name, reason=reason)
        self.offer(*alternatives)
