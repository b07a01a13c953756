"""Proposing a mention's value for a patient, once it is known who is meant."""

from dataclasses import replace

from medcomm.incident.fields import LIST_KEYS
from medcomm.parsing.certainty import evidence as ev
from medcomm.parsing.certainty.evidence import Evidence
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.draft import Draft
from medcomm.parsing.held import Held
from medcomm.parsing.mentions import IDENTITY, TAG_DIGITS, TRANSPORT, Mention, Stance
from medcomm.parsing.phrase_lists import without_phrase
from medcomm.parsing.revising import first_hearing, revise
from medcomm.parsing.roster import Patient

_IN_EVERY_COUNTY = (
    "tag",
    "age",
    "gender",
    "category",
    "injuries",
    "vitals",
    *TRANSPORT,
    "disposition",
    "walk_in",
    "notes",
)
_FIXED = ("tag", "age", "gender")
"""These do not change, so a question with another value shows that the two ends differ: "was that sixty?"."""


class Recorder:
    def __init__(self, draft: Draft, talk: Conversation) -> None:
        self._draft, self._talk, self._roster = draft, talk, talk.roster

    def add_patient(self) -> Patient:
        return self._roster.add(self._draft.open_row("patient"))

    def record(self, patient: Patient, mention: Mention, link: Evidence) -> None:
        """Do with the mention what its stance calls for."""
        held = patient.held.get(mention.key)
        if mention.kind == "pointer" or not mention.value or self._only_names(patient, mention):
            return
        if mention.asserted:
            self.put(patient, mention, link)
        elif held and mention.stance in (Stance.DENIED, Stance.PAST):
            self._take_back(patient, held, mention)
        elif held and mention.stance is Stance.ASKED and mention.key in _FIXED and held.value != mention.value:
            self.put(patient, mention, link)

    def put(self, patient: Patient, mention: Mention, link: Evidence) -> None:
        key, held = mention.key, patient.held.get(mention.key)
        if not self.is_kept(key):
            mention.unused_because = "this county's worksheet has no such field"
            return
        if key == "tag" and any(each is not patient for each in self._roster.having("tag", mention.value, 2)):
            link = link.joined({ev.TAG_IN_USE: 1})
        mention.used = True
        read_back = self._talk.just_heard(held, 1 if key in ("destination", "category") else 2)
        if revised := revise(key, held, mention, link, read_back):
            self.write(patient, key, revised)
        if key == "disposition":
            self._withdraw(patient, "destination", mention)

    def copy(self, patient: Patient, other: Patient, key: str, because: Mention, why: str) -> None:
        """Give one patient another's value, on the strength of some words."""
        held = other.held[key]
        self.write(
            patient,
            key,
            Held(
                held.value,
                held.others,
                held.evidence.joined(because.link, {why: 1}),
                mention=replace(because, stands=1),
                heard_in=because.transmission,
            ),
        )

    def write(self, patient: Patient, key: str, held: Held) -> None:
        patient.held[key] = self._draft.propose(patient.row, key, held)
        if not held.value:
            del patient.held[key]
        self._roster.refile(patient)

    def describe(self, patient: Patient, words: list[str], number: str = "") -> None:
        """Keep the ways that a patient was referred to, to know them by later."""
        fresh = tuple(dict.fromkeys(word for word in words if word not in patient.words))
        if fresh or number:
            patient.words, patient.spoken_number = patient.words + fresh, number or patient.spoken_number
            self._draft.describe(patient.row, number, fresh)
            self._roster.refile(patient)

    def leave_unattached(self, mentions: list[Mention], candidates: tuple[Patient, ...]) -> None:
        """Keep in view what could not be tied to a patient."""
        row = self._draft.open_row("loose", candidates=tuple(each.row for each in candidates))
        for mention in mentions:
            if self.is_kept(mention.key):
                self._draft.propose(row, mention.key, first_hearing(mention, Evidence()))
                mention.used, mention.rows = True, [row]

    def is_kept(self, key: str) -> bool:
        return key in _IN_EVERY_COUNTY or key in self._roster.worksheet.policy.columns

    def _only_names(self, patient: Patient, mention: Mention) -> bool:
        """Whether it is the end of their tag, or their number in a county that has no column for one."""
        if mention.key == "number" and not self.is_kept("number"):
            self.describe(patient, [], mention.value if mention.asserted and not patient.value("number") else "")
            return True
        return (
            mention.key == "tag" and len(mention.value) < TAG_DIGITS and len(patient.value("tag") or "") == TAG_DIGITS
        )

    def _take_back(self, patient: Patient, held: Held, mention: Mention) -> None:
        if mention.key in LIST_KEYS:
            loosely = mention.stance is Stance.PAST or mention.said.has("correction", "change", "withdrawing")
            text = without_phrase(mention.key, held.value, mention.value, loosely)
            if text != held.value:
                mention.used = True
                self.write(
                    patient, mention.key, Held(text, (), held.evidence, "corrected", "", mention, mention.transmission)
                )
        elif mention.stance is Stance.DENIED and held.value in (mention.value, *mention.alternatives):
            self._withdraw(patient, mention.key, mention)

    def _withdraw(self, patient: Patient, key: str, because: Mention) -> None:
        if key in patient.held and key not in IDENTITY:
            because.used = True
            self.write(patient, key, Held("", cause="corrected", mention=because))
