"""Keeping the words that are used of each patient, to know them by later: "the man from the Lexus"."""

from medcomm.parsing.conversation import Conversation
from medcomm.parsing.linking.recording import Recorder
from medcomm.parsing.mentions import FIGURES, Mention
from medcomm.parsing.roster import Patient
from medcomm.parsing.values.reading import content_words

_MOST_WORDS = 12
_FIRM = 5.5
"""The most evidence against a link that its words are still kept on."""


def keep_descriptions(mentions: list[Mention], added: list[Patient], talk: Conversation, recorder: Recorder) -> None:
    """Each word goes to the patient of the nearest mention in its sentence, or else of the next in the line."""
    about = [each for each in mentions if each.kind not in FIGURES]
    if not about:
        return
    said, kept = about[0].said, dict[str, list[str]]()
    for at, word in enumerate(said.words):
        nearest = min(about, key=lambda each: (each.sentence != word.sentence, max(each.start - at, at - each.end + 1)))
        is_value = at in nearest.words and nearest.kind not in ("pointer", "gender")
        for row in () if is_value or not _describes(nearest, at, added) else nearest.rows:
            kept.setdefault(row, []).extend(content_words(said, range(at, at + 1)))
    for row, words in kept.items():
        if row in talk.roster.patients:
            recorder.describe(talk.roster.patients[row], words[:_MOST_WORDS])


def _describes(mention: Mention, at: int, added: list[Patient]) -> bool:
    """All of a first report does. Later, only what a pointer says or is said of it does."""
    if any(patient.row in mention.rows for patient in added):
        return len(mention.rows) == 1 or at in mention.words
    firm = sum(mention.link.amounts.values()) < _FIRM and len(mention.rows) == 1
    return firm and (at in mention.words or bool(mention.said.starting(at, "role")))
