"""What is said once for the reports that follow, and left out of them: "minors?", "nobody meets a step"."""

from medcomm.parsing.certainty.evidence import IMPLIED, Evidence
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.linking.recording import Recorder
from medcomm.parsing.mentions import FIGURES, REPORT, Mention, Stance
from medcomm.parsing.roster import Patient

_SHORT_CLAUSE = 6


def follow_bare_heading(mentions: list[Mention], added: list[Patient], talk: Conversation, recorder: Recorder) -> None:
    """New patients are offered the category last called for, if they lack one. `mentions` include those passed over."""
    for mention in sorted(mentions, key=lambda each: each.start):
        patient = next((each for each in added if mention.rows == [each.row]), None)
        if patient and patient.held.keys() != {"category"}:
            _offer(patient, talk, recorder)
        elif not patient and any(row in talk.roster.patients for row in mention.rows):
            continue
        elif _calls_for_category(mention, mentions):
            _call_for("category", mention, talk)
        elif mention.traits.get("trauma_step") == "none" and mention.asserted:
            _call_for("trauma_step", mention, talk)


def _offer(patient: Patient, talk: Conversation, recorder: Recorder) -> None:
    for key, heading in list(talk.called_for.items()):
        if key not in patient.held:
            recorder.put(patient, heading, Evidence({IMPLIED: 1}))
        elif patient.value(key) != heading.value:
            del talk.called_for[key]


def _call_for(key: str, mention: Mention, talk: Conversation) -> None:
    heading = Mention(key, mention.said, mention.start, mention.end, key, mention.traits[key])
    heading.transmission, heading.offset = mention.transmission, mention.offset
    if key == "category":
        # Another category's turn ends whatever was said for the last.
        talk.called_for = {name: each for name, each in talk.called_for.items() if each.said is mention.said}
        for earlier in talk.referents:
            earlier.ended |= key in earlier.values and earlier.values[key].value != heading.value
    talk.called_for[key] = heading


def _calls_for_category(mention: Mention, mentions: list[Mention]) -> bool:
    """Whether it is a category that stands alone, or is asked for."""
    said, clause = mention.said, mention.said.clause(mention.start)
    if "category" not in mention.traits or mention.stance in (Stance.OTHER, Stance.DENIED, Stance.PAST):
        return False
    beside = any(each.kind in (*FIGURES, *REPORT) and each is not mention and each.start in clause for each in mentions)
    plural = said.has("categories", "colours", within=mention.words)
    asked_for = said.words[mention.start].asked and mention.end == clause.stop
    alone = plural or asked_for or len(clause) <= _SHORT_CLAUSE
    return alone and not beside and not said.after(mention.end, "injury", "body")
