"""Patients who reach a hospital by themselves."""

from dataclasses import dataclass, replace

from medcomm.parsing.certainty.evidence import DIVIDED, IMPLIED, NOT_A_PATIENT, Evidence
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.linking.matching import relation
from medcomm.parsing.linking.recording import Recorder
from medcomm.parsing.mentions import IDENTITY, REPORT, Mention, Stance
from medcomm.parsing.roster import Patient
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.text.utterance import Match, Utterance
from medcomm.parsing.values.reading import read_mention

_NEAR = 7
_LATELY = 4


@dataclass
class WalkIn:
    fields: list[Mention]
    """`walk_in`, and the destination if the hospital is known."""
    about: list[Mention]
    """The reader's mentions of those who walked in."""

    @property
    def strangers(self) -> list[Mention]:
        """The same, if they are plainly new to the worksheet: described afresh, with no tag or number."""
        values = [each for each in self.about if each.kind != "pointer"]
        kinds = {each.kind for each in values if each.value and each.asserted}
        return values if kinds & {"age", "gender"} and kinds.isdisjoint(IDENTITY) else []


def find_walk_in(said: Utterance, marked: list[Mention], talk: Conversation, lexicon: Lexicon) -> WalkIn | None:
    """The reader takes a walk-in for someone else's patient, so this also makes their report a statement."""
    cue = said.first("walk_in", "came_alone")
    if cue is None:
        return _following_announcement(said, marked, talk)
    clause = said.clause(cue.start)
    denied = said.before(cue.start, "negation", "zero", over=("article",)) or said.has("unrelated")
    if denied or said.words[cue.start].asked or said.is_unasserted(max(clause.start, cue.start - _NEAR), cue.start):
        return None
    hospital = _hospital(said, cue, talk, lexicon)
    if hospital is None and cue.label == "came_alone":
        return None  # They may only have walked to the treatment area.
    walked = Mention("walk_in", said, cue.start, cue.end, "walk_in", "yes", stance=Stance.CORRECTED)
    if hospital is None:
        walked.doubt(DIVIDED, "no", reason="may have walked up at the scene")
    fields = [walked, *filter(None, [hospital])]
    about = _reports(said, cue, marked, fields)
    for mention in about:
        if mention.stance is Stance.OTHER:
            mention.stance = Stance.STATED
        if said.has("from_scene", "tag"):
            mention.evidence.add(NOT_A_PATIENT, 0)
    if not about:
        for mention in fields:
            mention.unused_because = "a walk-in, with no details yet"
    talk.announced_walk_in = [] if about else fields
    return WalkIn(fields, about)


def record_walk_in(walk_in: WalkIn, talk: Conversation, recorder: Recorder) -> None:
    """Call once the line's other mentions are tied to their patients."""
    for report in _each_report(walk_in.strangers):
        stranger = _heard_before(report, walk_in, talk) or recorder.add_patient()
        for mention in report:
            mention.rows = [stranger.row]
            recorder.record(stranger, mention, Evidence())
        talk.roster.mention(stranger)
    links = {row: each.link for each in reversed(walk_in.strangers or walk_in.about) for row in each.rows}
    for row, link in links.items():
        if patient := talk.roster.patients.get(row):
            for mention in walk_in.fields:
                mention.rows.append(row)
                recorder.put(patient, mention, link.joined({DIVIDED: "unit" in patient.held}))


def _each_report(mentions: list[Mention]) -> list[list[Mention]]:
    """Another age or sex begins another patient, unless it is a correction."""
    reports: list[list[Mention]] = []
    for mention in mentions:
        opens = mention.kind in ("age", "gender") and mention.stance is Stance.STATED
        if not reports or (opens and any(each.kind == mention.kind and each.asserted for each in reports[-1])):
            reports.append([])
        reports[-1].append(mention)
    return reports


def _heard_before(report: list[Mention], walk_in: WalkIn, talk: Conversation) -> Patient | None:
    """The walk-in of a moment ago whom this repeats."""
    given = [each for each in (*report, *walk_in.fields) if each.key in ("age", "gender", "destination")]
    lately = (each for each in talk.roster.recent(_NEAR) if talk.just_heard(each.held.get("walk_in"), _LATELY))
    fitting = (each for each in lately if all(relation(value, each) != "differs" for value in given))
    return next((each for each in fitting if not any(each.row in other.rows for other in walk_in.about)), None)


def _following_announcement(said: Utterance, marked: list[Mention], talk: Conversation) -> WalkIn | None:
    """The details of "we have two walk-ins" come in the next line or two."""
    announced = talk.announced_walk_in
    if not announced or all(line.said is not announced[0].said for line in talk.window.lines[-3:]):
        return None
    if not any(each.kind == "age" for each in marked) or any(each.kind in (*IDENTITY, "unit") for each in marked):
        return None
    talk.announced_walk_in = []
    about = [each for each in marked if each.kind in (*REPORT, "injuries", "vitals")]
    for mention in about:
        mention.stance = Stance.STATED if mention.stance is Stance.OTHER else mention.stance
    return WalkIn([replace(each, rows=[], evidence=each.evidence.joined({IMPLIED: 1})) for each in announced], about)


def _hospital(said: Utterance, cue: Match, talk: Conversation, lexicon: Lexicon) -> Mention | None:
    """The one just after the words, or else the nearest in their sentence, or else the base if it speaks of itself."""
    sentence = said.words[cue.start].sentence
    names = [
        each
        for each in said.distinct("hospital")
        if said.words[each.start].sentence == sentence
        and not said.after(each.end, "call_tail", "medcomm", "place_tail")
        and (each.start < cue.start or said.before(each.start, "placed_at") or each.start - cue.end < 2)
    ]
    if names:
        name = min(names, key=lambda each: (not 0 <= each.start - cue.end < 3, abs(each.start - cue.start)))
        hospital = read_mention("destination", said, name.start, name.end, lexicon)
        if len({each.value for each in names}) > 1:
            hospital.doubt(DIVIDED, *(each.value for each in names))
        return hospital
    if ours := said.first("our_door") or (said.has("from_scene") and said.first("we")):
        hospital = Mention("destination", said, ours.start, ours.end, "destination")
        talk.name_base(hospital)
        return hospital
    return None


def _reports(said: Utterance, cue: Match, marked: list[Mention], fields: list[Mention]) -> list[Mention]:
    """Those from the start of its sentence, up to any talk of transport or of the next patient at the scene."""
    sentence, own = said.words[cue.start].sentence, {at for each in fields for at in each.words}
    free = [each for each in marked if own.isdisjoint(each.words) and each.sentence >= sentence]
    moved = [each for each in free if each.kind in ("destination", "unit") and each.start > cue.end]
    ends = [max(said.clause(each.start).start, each.start - _NEAR) for each in moved]
    ends += [each.start for each in free if each.kind in IDENTITY and each.sentence > sentence + 1]
    limit = min(ends, default=len(said.words))
    about = [each for each in free if each.kind in (*REPORT, "injuries", "vitals", "pointer") and each.start < limit]
    named = any(each.kind != "pointer" or (each.start < cue.start and each.plural < 0.5) for each in about)
    return about if named else []
