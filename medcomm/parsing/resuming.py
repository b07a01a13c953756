"""Picking up the thread of an incident that has been reopened, from its own log."""

from collections.abc import Iterator

from medcomm.incident.events import Proposed
from medcomm.incident.worksheet import RadioLine, Worksheet
from medcomm.parsing.certainty.evidence import Evidence
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.findings import read_line
from medcomm.parsing.linking.choosing import LINKS, Chooser
from medcomm.parsing.linking.referents import Referent, find_referents
from medcomm.parsing.mentions import Mention
from medcomm.parsing.reading.inputs import WINDOW
from medcomm.parsing.roster import Patient, Roster
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.text.words import line_spans, split_words

_OPENING_CALLS = 5


def resumed(worksheet: Worksheet, lexicon: Lexicon, chooser: Chooser) -> Conversation:
    """The last few lines are read again, and tied to the rows that they went to. Nothing is proposed from them."""
    heard = [line for line in worksheet.radio.values() if line.heard]
    talk = Conversation(Roster(worksheet))
    talk.roster.sync()
    for line in heard[:_OPENING_CALLS]:
        talk.hear_call_sign(lexicon.read(line.text), [])
    proposals = [entry.event for entry in worksheet.entries if isinstance(entry.event, Proposed)]
    for proposal in sorted(proposals, key=lambda each: each.transmission):
        talk.remember(proposal.transmission)
        if proposal.row in talk.roster.patients:
            talk.roster.mention(talk.roster.patients[proposal.row])
    for line in _last_lines(heard):
        own = [each for each in proposals if each.transmission == line.received.transmission]
        for referent in _read_again(line, talk, lexicon):
            _tie(referent, own, talk, chooser)
            talk.referents.append(referent)
    return talk


def _last_lines(heard: list[RadioLine]) -> list[RadioLine]:
    first, words = len(heard), 0
    while first and words < WINDOW:
        first -= 1
        words += len(split_words(heard[first].text)) + 1
    return heard[first:]


def _read_again(line: RadioLine, talk: Conversation, lexicon: Lexicon) -> Iterator[Referent]:
    for start, end in line_spans(line.text):
        said = lexicon.read(line.text[start:end])
        if said.words:
            mentions = read_line(said, talk, lexicon).marked
            for mention in mentions:
                mention.transmission, mention.offset = line.received.transmission, start
            yield from find_referents(mentions, talk.window)


def _tie(referent: Referent, proposals: list[Proposed], talk: Conversation, chooser: Chooser) -> None:
    """The log says whom most words were about. For the rest, such as a question, the patient is chosen again."""
    made = [each for each in proposals if any(each.span == mention.span for mention in referent.mentions)]
    if made or referent.is_someone_else:
        patients = [talk.roster.patients[each.row] for each in made if each.row in talk.roster.patients]
        link = Evidence().joined(*({name: amount for name, amount in each.evidence if name in LINKS} for each in made))
    elif referent.is_plural:
        links = chooser.several(referent, talk, set())
        patients, link = list(links), Evidence().joined(*links.values())
    else:
        choice = chooser.one(referent, talk, set())
        patients, link = [choice.option] if isinstance(choice.option, Patient) else [], choice.link
    referent.rows += dict.fromkeys(each.row for each in patients)
    for mention in referent.mentions:
        mention.rows, mention.link = referent.rows, link
        mention.used = mention.asserted or any(each.span == mention.span for each in made)
    for patient in patients:
        talk.roster.mention(patient)
        _give_words(patient, referent.mentions)


def _give_words(patient: Patient, mentions: list[Mention]) -> None:
    """So that "cancel that" can still reach a value."""
    for mention in mentions:
        held = patient.held.get(mention.key)
        if held and mention.used and held.value == mention.value:
            held.mention, held.heard_in = mention, max(held.heard_in, mention.transmission)
