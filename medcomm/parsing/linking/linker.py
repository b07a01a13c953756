"""Tying each referent in a line to its patients, and proposing what was said of them."""

from dataclasses import replace

from medcomm.parsing.certainty import evidence as ev
from medcomm.parsing.certainty.evidence import Evidence
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.draft import Draft
from medcomm.parsing.linking import ambulances
from medcomm.parsing.linking.choosing import LINKS, Chooser
from medcomm.parsing.linking.descriptions import keep_descriptions
from medcomm.parsing.linking.headings import follow_bare_heading
from medcomm.parsing.linking.recording import Recorder
from medcomm.parsing.linking.referents import Referent, find_referents
from medcomm.parsing.mentions import BASE_HOSPITAL, IDENTITY, REPORT, SAME_AGAIN, TRANSPORT, Mention, Stance
from medcomm.parsing.roster import Patient
from medcomm.parsing.values.names import sex_evidence


class Linker:
    """Links one line."""

    def __init__(self, draft: Draft, talk: Conversation, chooser: Chooser) -> None:
        self._talk, self._chooser = talk, chooser
        self._recorder = Recorder(draft, talk)
        self._taken: set[str] = set()
        self._added: list[Patient] = []

    def link(self, mentions: list[Mention], passed_over: list[Mention]) -> None:
        talk = self._talk
        for mention in mentions:
            self._complete(mention)
        referents = find_referents(mentions, talk.window)
        # Individuals first, since "both" may be two who are reported in the same breath.
        for referent in sorted(referents, key=lambda each: (each.is_plural, each.is_plural and not each.has_pointer)):
            if referent.is_someone_else:
                self._set_aside(referent)
            elif referent.is_plural:
                self._link_several(referent)
            else:
                self._link_one(referent)
        self._take_answers()
        in_window = talk.window.mentions
        talk.referents = [each for each in talk.referents if each.mentions[0] in in_window]
        self._apply_headings()
        talk.referents += referents
        follow_bare_heading(mentions + passed_over, self._added, talk, self._recorder)
        for mention in (each for each in mentions if each.value == SAME_AGAIN):
            ambulances.fill_same_again(mention, talk)
            self._record_again(mention)
        ambulances.follow_companions(mentions, talk, self._recorder)
        ambulances.share_aboard(mentions, talk, self._recorder)
        keep_descriptions(mentions, self._added, talk, self._recorder)
        for row in (row for each in mentions for row in each.rows if row in talk.roster.patients):
            talk.roster.mention(talk.roster.patients[row])

    def _complete(self, mention: Mention) -> None:
        if mention.value == BASE_HOSPITAL:
            self._talk.name_base(mention)
        elif mention.key == "unit" and mention.value not in ("", SAME_AGAIN):
            ambulances.name_unit(mention, self._talk)
            mention.traits["unit"] = mention.value

    def _take_answers(self) -> None:
        """A question or condition gives its value once the talk since has settled it."""
        latest = self._talk.window.lines[-1].said
        for mention in self._talk.window.mentions:
            pending = mention.stance in (Stance.ASKED, Stance.CONDITIONAL) and mention.key in (*REPORT, *TRANSPORT)
            answered = mention.said is not latest or latest.has(
                "affirmation", within=range(mention.end, len(latest.words))
            )
            if pending and answered and not mention.used and mention.stands > 0.5:
                mention.stance = Stance.STATED
                mention.evidence.add(ev.NOT_A_FACT, 0)
                mention.evidence.add("it was asked, and the answer seemed to be yes")
                self._record_again(mention)

    def _record_again(self, mention: Mention) -> None:
        for patient in filter(None, map(self._talk.roster.patients.get, mention.rows)):
            self._recorder.record(patient, mention, mention.link)

    def _link_one(self, referent: Referent) -> None:
        talk = self._talk
        choice = self._chooser.one(referent, talk, self._taken)
        if choice.option == "nobody":
            self._leave(referent, choice.offered)
            return
        patient = self._recorder.add_patient() if choice.option == "new" else choice.option
        if choice.option == "new" or referent.manner not in ("a pronoun or nothing", "one value"):
            talk.after_unused_report = False
        elif talk.after_unused_report:
            choice.link.add(ev.AFTER_UNUSED_REPORT)
        self._record(referent, patient, choice.link)
        if choice.option == "new":
            self._added.append(patient)
            self._fill_from_description(referent, patient, choice.link)

    def _link_several(self, referent: Referent) -> None:
        for patient, link in self._chooser.several(referent, self._talk, self._taken).items():
            self._record(referent, patient, link)
        placing = [each for each in referent.values.values() if each.key in ("destination", "unit")]
        # "That's three to County" sums up what is on the worksheet already.
        if not referent.rows and not all(self._talk.roster.having(each.key, each.value, 1) for each in placing):
            self._leave(referent, ())

    def _record(self, referent: Referent, patient: Patient, link: Evidence) -> None:
        referent.rows.append(patient.row)
        self._taken.add(patient.row)
        unit, aboard = referent.values.get("unit"), patient.held.get("unit")
        if unit and aboard and aboard.value == unit.value and referent.values.keys() <= set(TRANSPORT):
            # What is said of an ambulance holds for them as surely as they are aboard it.
            link = Evidence({name: amount for name, amount in aboard.evidence.amounts.items() if name in LINKS})
        for mention in referent.mentions:
            mention.rows, mention.link = referent.rows, link
            held = patient.held.get(mention.key)
            # What is said of a group gives way to what is said of one of them, in the same breath or after it.
            excepted = (
                referent.is_plural
                and held
                and held.mention
                and held.mention.plural < 0.5
                and held.heard_in >= mention.transmission
            )
            if mention.value != SAME_AGAIN and not excepted and not (referent.is_plural and mention.kind in IDENTITY):
                self._recorder.record(patient, mention, link)
        self._talk.roster.mention(patient)

    def _fill_from_description(self, referent: Referent, patient: Patient, link: Evidence) -> None:
        """A new patient is what their pointers say: "the forty year old", "she"."""
        for pointer in (each for each in referent.mentions if each.kind == "pointer"):
            for key in ("age", "gender", "category"):
                if key in pointer.traits and key not in patient.held:
                    implied = key == "gender" and not pointer.said.has("gender", within=pointer.words)
                    why = sex_evidence(pointer.said, pointer.words) if implied else "taken from a description"
                    value = replace(pointer, key=key, value=pointer.traits[key], stance=Stance.STATED)
                    self._recorder.put(patient, value, link.joined({why: 1}))

    def _apply_headings(self) -> None:
        """ "The next two are both minor" holds for patients who come in later lines."""
        for heading in (each for each in self._talk.referents if each.is_plural and each.values):
            for patient in self._added:
                if heading.ended or len(heading.rows) == heading.size:
                    break
                if link := self._chooser.under_heading(heading, self._talk, patient):
                    self._record(heading, patient, link)
                heading.ended = link is None

    def _leave(self, referent: Referent, offered: tuple[Patient, ...]) -> None:
        values = [each for each in referent.values.values() if each.value != SAME_AGAIN]
        keys = {each.key for each in values}
        if (
            keys & {"destination", "notes"}
            or _is_report(keys)
            or (keys & {*REPORT, *TRANSPORT} and self._talk.roster.patients)
        ):
            self._recorder.leave_unattached(values, offered)
            self._talk.after_unused_report |= _is_report(keys) or "tag" in keys

    def _set_aside(self, referent: Referent) -> None:
        """Talk of someone else stays in view if it has the shape of a report."""
        for mention in referent.mentions:
            mention.stance = Stance.OTHER
        values = [each for each in referent.mentions if each.value and each.value != SAME_AGAIN]
        if _is_report({each.key for each in values}):
            self._recorder.leave_unattached(values, ())
            self._talk.after_unused_report = True


def _is_report(keys: set[str]) -> bool:
    return len(keys & set(REPORT)) > 1 and bool(keys & {"tag", "category", "trauma_step"})
