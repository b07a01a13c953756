"""A category called for with no more than "minors?", which is then left out of the reports that follow."""

from medcomm.parsing.certainty.evidence import IMPLIED, Evidence
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.linking.recording import Recorder
from medcomm.parsing.mentions import FIGURES, REPORT, Mention, Stance
from medcomm.parsing.roster import Patient

_SHORT_CLAUSE = 6


def follow_bare_heading(mentions: list[Mention], added: list[Patient], talk: Conversation, recorder: Recorder) -> None:
    """New patients with no category are offered the one last called for. `mentions` include those passed over."""
    for mention in sorted(mentions, key=lambda each: each.start):
        patient = next((each for each in added if mention.rows == [each.row]), None)
        if patient and talk.called_for:
            if "category" not in patient.held:
                recorder.put(patient, talk.called_for, Evidence({IMPLIED: 1}))
            elif patient.value("category") != talk.called_for.value:
                talk.called_for = None
        elif _calls_for_category(mention, mentions):
            category = mention.traits["category"]
            talk.called_for = Mention("category", mention.said, mention.start, mention.end, "category", category)
            talk.called_for.transmission, talk.called_for.offset = mention.transmission, mention.offset


def _calls_for_category(mention: Mention, mentions: list[Mention]) -> bool:
    """Whether it is a category that stands alone, and was said of nobody so far."""
    said, clause = mention.said, mention.said.clause(mention.start)
    if "category" not in mention.traits or mention.rows or mention.stance in (Stance.OTHER, Stance.DENIED, Stance.PAST):
        return False
    beside = any(each.kind in (*FIGURES, *REPORT) and each is not mention and each.start in clause for each in mentions)
    plural = said.has("categories", "colours", within=mention.words)
    return (plural or len(clause) <= _SHORT_CLAUSE) and not beside and not said.after(mention.end, "injury", "body")
