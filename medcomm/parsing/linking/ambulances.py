"""What follows from sharing an ambulance, and from "same place" or "she goes with him"."""

from dataclasses import replace
from itertools import pairwise

from medcomm.parsing.conversation import Conversation
from medcomm.parsing.linking.recording import Recorder
from medcomm.parsing.mentions import SAME_AGAIN, TRANSPORT, Mention
from medcomm.parsing.roster import Patient
from medcomm.parsing.values.numbers import digits_in

_MOST_ABOARD = 60
_SHARED = "taken from another patient aboard"


def name_unit(unit: Mention, talk: Conversation) -> None:
    """ "Six ninety-one" or "Medic 691", after Gold Coast 691, is that unit."""
    generic, digits = next(iter(talk.roster.worksheet.policy.units)), digits_in(unit.value)
    known = [each.value("unit") for each in talk.roster.having("unit digits", digits, 1)]
    staged = (row.value("unit") for row in reversed(talk.roster.worksheet.visible("staging")))
    known += (name for name in staged if name and digits_in(name) == digits)
    if known and known[0] and unit.value in (digits, generic + digits):
        unit.value = known[0]
    elif unit.value == digits:
        unit.value = generic + digits
        unit.evidence.add("no unit name was heard")


def fill_same_again(mention: Mention, talk: Conversation) -> None:
    """The value of the patient named just after "same place as", or else the last one given."""
    window = talk.window.mentions
    at = window.index(mention)
    models = (each for each in window[at + 1 : at + 2] if each.start - mention.end <= 1 and each.rows != mention.rows)
    earlier = (each for each in reversed(window[:at]) if each.key == mention.key and each.asserted)
    theirs = (patient.value(mention.key) for each in models for patient in _patients(each, talk))
    latest = (each.value(mention.key) for each in talk.roster.recent(4))
    values = (*theirs, *(each.value for each in earlier), *latest)
    mention.value = next((value for value in values if value and value != SAME_AGAIN), "")
    mention.evidence.add("said only as the same again")


def follow_companions(mentions: list[Mention], talk: Conversation, recorder: Recorder) -> None:
    """In "the baby goes with her mother", whichever of them lacks a destination or unit gets the other's."""
    named = [each for each in mentions if each.rows and each.kind in ("pointer", "tag", "number")]
    for one, other in pairwise(named):
        said = other.said
        cue = said.before(other.start, "together", over=("definite", "tag", "patient_number"))
        travels = said.has("travel", within=range(one.end, other.start)) or (cue and cue.start - one.end <= 1)
        if (
            not (cue and travels)
            or said.words[other.start].asked
            or said.has("request", "negation", within=said.clause(other.start))
        ):
            continue
        party = [*_patients(one, talk), *_patients(other, talk)]
        for key in TRANSPORT:
            holder = next((each for each in reversed(party) if key in each.held), None)
            for patient in (each for each in party if holder and key not in each.held):
                assert holder
                recorder.copy(patient, holder, key, other, "taken from the patient they travel with")


def share_aboard(mentions: list[Mention], talk: Conversation, recorder: Recorder) -> None:
    """A destination or time given for an ambulance holds for everyone aboard, whoever boarded first."""
    for mention in (each for each in mentions if each.used and each.asserted and each.key in TRANSPORT):
        for patient in _patients(mention, talk):
            for other in _aboard_with(patient, talk):
                if mention.key == "unit":
                    for key in (key for key in TRANSPORT if key in other.held and key not in patient.held):
                        recorder.copy(patient, other, key, mention, _SHARED)
                elif other.row not in mention.rows and (
                    mention.key not in other.held or mention.corrects or mention.key == "eta"
                ):
                    recorder.put(other, replace(mention), mention.link.joined({_SHARED: 1}))


def _aboard_with(patient: Patient, talk: Conversation) -> list[Patient]:
    """Not those of the same unit's earlier trip, who went elsewhere or left at another time."""
    aboard = talk.roster.having("unit", patient.value("unit") or "", _MOST_ABOARD)

    def same_trip(other: Patient) -> bool:
        pairs = ((patient.value(key), other.value(key)) for key in ("destination", "departed"))
        return all(mine is None or theirs in (None, mine) for mine, theirs in pairs)

    return [each for each in aboard if each is not patient and same_trip(each)]


def _patients(mention: Mention, talk: Conversation) -> list[Patient]:
    return [talk.roster.patients[row] for row in mention.rows if row in talk.roster.patients]
