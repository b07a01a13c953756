"""Weighing recent proposals again in the light of what has been said since."""

from dataclasses import replace

from medcomm.parsing.certainty.evidence import DISPUTED, LIKELY_UNDONE, TWO_VALUES, UNDONE, Evidence, shortfall
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.draft import Draft
from medcomm.parsing.held import Held
from medcomm.parsing.mentions import REPORT, TRANSPORT, Mention
from medcomm.parsing.roster import Patient

_PROBABLY_UNDONE, _SURELY_UNDONE = 0.4, 0.05


def review(draft: Draft, talk: Conversation, latest: list[Mention]) -> None:
    said, window = talk.window.lines[-1].said, talk.window.mentions
    unread = not any(each.used for each in latest) and said.has("correction", "change", "withdrawing")
    rows = dict.fromkeys(row for each in window for row in each.rows)
    for patient in filter(None, map(talk.roster.patients.get, rows)):
        for key, held in list(patient.held.items()):
            if held.confirmed:
                _question_confirmed(draft, patient, key, held, window)
                continue
            _weigh_row(held.evidence, patient)
            if held.mention in window and held.cause != "disputed":
                _weigh_mention(held, latest)
            if unread and patient in talk.roster.recent(1):
                held.evidence.add("later talk about this patient was not understood")
            draft.propose(patient.row, key, held)


def _weigh_row(evidence: Evidence, patient: Patient) -> None:
    named = bool(patient.value("tag") or patient.value("number"))
    known = named + sum(key in patient.held for key in ("age", "category", "vitals"))
    evidence.add("little else is known of this patient", known < 2)
    evidence.add("this patient has no tag or number", not named)


def _weigh_mention(held: Held, latest: list[Mention]) -> None:
    mention = held.mention
    assert mention
    if mention.kind in (*REPORT, *TRANSPORT):
        held.evidence.add(UNDONE, shortfall(mention.stands), "the talk around it may say otherwise")
        held.evidence.add(LIKELY_UNDONE, mention.stands < _PROBABLY_UNDONE and not mention.corrects)
    for other in latest:
        if other.key != mention.key or other.value in ("", held.value) or other.used or not other.asserted:
            continue
        if (
            other.said is mention.said
            and other.sentence == mention.sentence
            and other.words == other.said.clause(other.start)
            and other.key == "category"
        ):
            held.evidence.add(TWO_VALUES)
            held.others = tuple(dict.fromkeys((*held.others, other.value)))
        elif other.said is mention.said:
            held.evidence.add("another value for it went unused", reason=f"{other.value} was also said")


def _question_confirmed(draft: Draft, patient: Patient, key: str, held: Held, window: list[Mention]) -> None:
    """ "Cancel that" after the scribe has confirmed a value raises a change, once."""
    mention = held.mention
    if mention and mention in window and mention.stands < _SURELY_UNDONE and key in TRANSPORT:
        evidence = Evidence({DISPUTED: 1}, {DISPUTED: UNDONE})
        # A copy is in no window, so keeping the value ends the matter.
        questioned = Held(held.value, ("",), evidence, "disputed", mention=replace(mention))
        patient.held[key] = draft.propose(patient.row, key, questioned)
