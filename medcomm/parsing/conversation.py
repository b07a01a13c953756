"""What a listener carries from one transmission to the next."""

from dataclasses import dataclass, field

from medcomm.parsing.certainty.evidence import SHARED_NAME
from medcomm.parsing.held import Held
from medcomm.parsing.linking.referents import Referent
from medcomm.parsing.mentions import Mention
from medcomm.parsing.reading.window import Window
from medcomm.parsing.roster import Roster
from medcomm.parsing.text.utterance import Utterance
from medcomm.parsing.values.names import hospitals_in

_REMEMBERED = 5
_OPENING = 8


@dataclass
class Conversation:
    roster: Roster
    window: Window = field(default_factory=Window)
    recent: list[int] = field(default_factory=list)
    """The last few transmissions that held any value, latest first. A read-back answers one of them."""
    referents: list[Referent] = field(default_factory=list)
    """Those of the earlier lines in the window."""
    base: list[str] = field(default_factory=list)
    """The base hospital once its call sign has been heard, or each that it could be: "St. John's"."""
    everyday_call: bool = False
    called_for: dict[str, Mention] = field(default_factory=dict)
    """The category whose patients were last asked for, and the step that was given for them all."""
    after_unused_report: bool = False
    """The last report could not be used, so "he" may be that patient."""
    announced_walk_in: list[Mention] = field(default_factory=list)
    """The fields of a walk-in whose details have yet to come."""

    def just_heard(self, held: Held | None, within: int = 2) -> bool:
        return held is not None and held.heard_in >= min(self.recent[:within], default=0) > 0

    def remember(self, transmission: int) -> None:
        self.recent = list(dict.fromkeys([transmission, *self.recent]))[:_REMEMBERED]

    def hear_call_sign(self, said: Utterance, mentions: list[Mention]) -> None:
        """The base is the first hospital to be hailed, or to answer a hail, or to be called "here"."""
        valued = {at for each in mentions if each.kind != "hospital" for at in each.words}
        for name in said.distinct("hospital"):
            hailed = (
                said.has("medcomm", "declaration") or said.after(name.end, "call_tail") or not said.joined(name.end)
            )
            place = said.after(name.end, "place_tail", "medcomm") or said.before(name.start, "place_lead")
            polled = any(name.start in each.words for each in mentions)
            ours = said.before(name.start, "own_hospital_alone", over=("beds_at",))
            codes = hospitals_in(said, range(name.start, name.end))
            is_base = ours or (name.start < _OPENING and hailed and not (place or polled or name.start in valued))
            if (is_base and not self.base) or ((is_base or name.start < _OPENING) and set(codes) < set(self.base)):
                self.base = codes

    def last_hospital(self, before: int) -> str:
        """The last one named before a word of the latest line, or in the two lines before it. Empty if none was."""
        for back, line in enumerate(reversed(self.window.lines[-3:])):
            names = line.said.distinct("hospital", within=None if back else range(before))
            if names := [each for each in names if not line.said.after(each.end, "call_tail", "medcomm")]:
                return names[-1].value
        return ""

    def name_base(self, mention: Mention) -> None:
        """Give "here" or "we" its hospital, if that is known."""
        mention.value = next(iter(self.base), "")
        mention.evidence.add("the base hospital was taken from its call sign")
        if len(self.base) > 1:
            mention.doubt(SHARED_NAME, *self.base)
        if not self.base:
            mention.unused_because = "the base hospital has not been named"
