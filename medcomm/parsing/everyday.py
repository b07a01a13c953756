"""An everyday call, in which a medic hails a hospital about one patient. It has no triage, and it is not dispatch."""

from medcomm.parsing.certainty.evidence import OTHER_MEANING
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.mentions import Mention, Stance
from medcomm.parsing.text.utterance import Utterance

_OPENING = range(9)
_PLAINLY_SAID = 3.0


def follow_everyday_call(said: Utterance, mentions: list[Mention], talk: Conversation) -> None:
    called = said.has("hospital", within=_OPENING) or not (
        said.starting(0, "unit") or said.has("stray", within=_OPENING)
    )
    hails = (
        called
        and any(not said.joined(each.start) for each in said.all("unit", within=_OPENING))
        and not talk.roster.patients
    )
    talk.everyday_call = (talk.everyday_call or hails) and not said.has("tag", "medcomm", "declaration")
    if not talk.everyday_call:
        return
    patients = [each for each in mentions if not said.has("bystander", within=range(each.start - 6, each.end + 1))]
    introduced = any(
        each.kind == "age" and said.has("patient_lead", within=range(each.start - 5, each.start)) for each in patients
    )
    for mention in mentions:
        if mention.kind in ("tag", "category") and mention.evidence.amounts.get(OTHER_MEANING, 0) > _PLAINLY_SAID:
            mention.value, mention.unused_because = "", "an everyday call has no triage"
        elif mention.stance is Stance.OTHER and mention in patients and introduced and not talk.roster.patients:
            mention.stance = Stance.STATED
