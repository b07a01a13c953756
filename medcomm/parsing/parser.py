"""The parser: reads one transmission's mentions, ties them to patients, and weighs each proposal."""

from dataclasses import dataclass, field

from medcomm.incident.events import SetAside, Speech
from medcomm.incident.worksheet import Worksheet
from medcomm.parsing.accounting import Account, account_for, unmarked_values
from medcomm.parsing.certainty.hearing import add_hearing_evidence, is_garbled
from medcomm.parsing.certainty.review import review
from medcomm.parsing.certainty.weights import fitted_weights
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.details import declares, propose_details
from medcomm.parsing.draft import Draft
from medcomm.parsing.everyday import follow_everyday_call
from medcomm.parsing.figures.lists import figure_lists
from medcomm.parsing.figures.offers import only_offered
from medcomm.parsing.figures.polls import Polls
from medcomm.parsing.findings import read_line
from medcomm.parsing.linking.choosing import Chooser
from medcomm.parsing.linking.linker import Linker
from medcomm.parsing.linking.recording import Recorder
from medcomm.parsing.mentions import Mention
from medcomm.parsing.reading.networks import networks
from medcomm.parsing.resuming import resumed
from medcomm.parsing.staging import propose_movements
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.text.words import line_spans
from medcomm.parsing.walk_ins import record_walk_in
from medcomm.profiles.profile import Profile
from medcomm.speech.transcript import Transcript
from medcomm.storage import profile_of


@dataclass
class Parsed:
    speech: list[Speech] = field(default_factory=list)
    accounts: list[Account] = field(default_factory=list)
    """What became of each mention, in spoken order."""
    garbled: bool = False
    """It gave nothing, and its words are too weak to trust that it held nothing."""

    @property
    def set_aside(self) -> tuple[SetAside, ...]:
        return tuple(each.set_aside for each in self.accounts if each.outcome == "set aside")


class Parser:
    def __init__(self, profile: Profile, chooser: Chooser | None = None) -> None:
        self.lexicon = Lexicon(profile)
        self._chooser = chooser or Chooser(fitted_weights())
        self.conversation: Conversation | None = None
        networks()

    def parse(self, transcript: Transcript, number: int, worksheet: Worksheet) -> Parsed:
        """What transmission `number` proposes. The worksheet is only read."""
        lexicon = self._lexicon_for(profile_of(worksheet))
        talk, draft = self._conversation_on(worksheet), Draft(number, self._chooser.weights)
        polls, mentions = Polls(draft, talk), list[Mention]()
        for start, end in line_spans(transcript.text):
            said = lexicon.read(transcript.text[start:end])
            if not said.words:
                continue
            found = read_line(said, talk, lexicon)
            marked, worded = found.marked, found.worded
            passed_over = unmarked_values(said, marked + worded, lexicon)
            for mention in (*marked, *worded, *passed_over):
                mention.transmission, mention.offset = number, start
            add_hearing_evidence(transcript, marked + worded, lexicon)
            talk.hear_call_sign(said, marked)
            follow_everyday_call(said, marked, talk)
            propose_details(draft, found.details, talk)
            propose_movements(draft, found.movements, talk)
            Linker(draft, talk, self._chooser).link(found.to_link, passed_over)
            if found.walk_in:
                record_walk_in(found.walk_in, talk, Recorder(draft, talk))
            polls.take(only_offered(figure_lists(said, marked, talk, lexicon) + found.beds))
            review(draft, talk, marked + passed_over)
            unused = [each for each in marked if not each.used and any(each.span == other.span for other in worded)]
            told = (each for each in (*marked, *worded, *passed_over) if each not in unused)
            mentions += sorted(told, key=lambda each: each.start)
        if any(each.used for each in mentions):
            talk.remember(number)
        speech = draft.events()
        garbled = is_garbled(transcript) and not any(each.used for each in mentions)
        return Parsed(speech, list(filter(None, map(account_for, mentions))), garbled)

    def declares(self, text: str, profile: Profile) -> bool:
        """Whether the words declare an incident."""
        return declares(self._lexicon_for(profile).read(text), profile)

    def _lexicon_for(self, profile: Profile) -> Lexicon:
        if profile is not self.lexicon.profile:
            self.lexicon = Lexicon(profile)
        return self.lexicon

    def _conversation_on(self, worksheet: Worksheet) -> Conversation:
        if self.conversation is None or self.conversation.roster.worksheet is not worksheet:
            self.conversation = resumed(worksheet, self.lexicon, self._chooser)
        self.conversation.roster.sync()
        return self.conversation
