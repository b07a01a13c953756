"""All that one line holds: the reader's mentions, and what the wording of grammars/ finds beside them."""

from dataclasses import dataclass

from medcomm.parsing.conversation import Conversation
from medcomm.parsing.details import find_details
from medcomm.parsing.figures.diversions import find_diversions
from medcomm.parsing.figures.lists import FigureList
from medcomm.parsing.figures.totals import find_total_beds, find_totals_sent
from medcomm.parsing.mentions import Mention
from medcomm.parsing.staging import Movement, find_movements
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.text.utterance import Utterance
from medcomm.parsing.walk_ins import WalkIn, find_walk_in

_OF_ONE = ("tag", "number", "age", "gender")


@dataclass
class Findings:
    marked: list[Mention]
    """The reader's, without those whose words turned out to be something else."""
    worded: list[Mention]
    """The mentions in all that follows, and the totals sent to hospitals."""
    details: list[Mention]
    movements: list[Movement]
    beds: list[FigureList]
    """Diversions, and beds of no category."""
    walk_in: WalkIn | None

    @property
    def to_link(self) -> list[Mention]:
        """The reader's mentions whose patient has yet to be chosen."""
        placed = self.walk_in.about if self.walk_in and self.walk_in.strangers else []
        return [each for each in self.marked if each not in placed]


def read_line(said: Utterance, talk: Conversation, lexicon: Lexicon) -> Findings:
    """The reader was not trained on staging, walk-ins, diversion, totals or incident numbers, so it gives way there."""
    marked = talk.window.read(said, talk.roster, lexicon)
    details = find_details(said, marked, talk, lexicon.profile)
    movements = find_movements(said, marked, talk, lexicon)
    diversions = find_diversions(said, marked, talk, lexicon)
    sent = find_totals_sent(said, marked, talk)
    totals = [] if sent else find_total_beds(said, marked, talk, lexicon)
    walk_in = find_walk_in(said, marked, talk, lexicon)
    claims = [
        *(each for each in details if each.key == "incident_number"),
        *(each for movement in movements for each in movement.fields),
        *(each for given in (*diversions, *totals) for each in given.figures),
        *(each.hospital for each in totals if each.hospital),
        *sent,
        *_recited_criteria(said, marked),
        *_call_signs(said, marked),
    ]
    walked = [each for each in (walk_in.fields if walk_in else ()) if each.said is said]
    claimed, of_walk_in = ({at for each in listed for at in each.words} for listed in (claims, walked))
    kept = [
        each
        for each in marked
        if claimed.isdisjoint(each.words)
        and (each.kind == "hospital" or of_walk_in.isdisjoint(each.words))
        and not _is_closing(each, diversions)
    ]
    talk.window.keep_only(kept)
    worded = [*dict.fromkeys([*details, *claims, *walked, *(each.hospital for each in diversions if each.hospital)])]
    return Findings(kept, worded, details, movements, totals + diversions, walk_in)


def _recited_criteria(said: Utterance, marked: list[Mention]) -> list[Mention]:
    """ "Send shock and penetrating chest wounds first" gives nobody those injuries."""
    ends = (each for each in said.all("goes_first") if not said.joined(each.end))
    sentences = {said.words[each.start].sentence for each in ends}
    inside = [each for each in marked if each.sentence in sentences]
    if (
        not inside
        or not said.has("order", within=range(inside[0].start))
        or any(each.kind in _OF_ONE for each in inside)
    ):
        return []
    recited = [each for each in inside if each.kind in ("injuries", "vitals")]
    for mention in recited:
        mention.unused_because = "says who goes first"
    return recited


def _call_signs(said: Utterance, marked: list[Mention]) -> list[Mention]:
    """The ends of "Pinole Medical to John Muir" or "Medic 12 to Mercy base", which send nobody anywhere."""
    signs: list[Mention] = []
    for called in (each for each in marked if each.kind == "destination"):
        lead = said.before(called.start, "hail_joint")
        if lead is None:
            continue
        base = said.starting(called.end - 1, "base_title") or said.after(called.end, "base_title")
        if post := said.before(lead.start, "medcomm"):
            # "Transport" is a verb, unless it is part of a name.
            named = said.joined(post.start) and said.is_capital(post.start) and not said.text.isupper()
            signs += [called] * bool(base or named or not said.ending(post.end, "motion"))
        elif base:
            units = [each for each in marked if each.kind == "unit" and (each.start, each.end) == (0, lead.start)]
            signs += [*units, called] if units else []
    for sign in signs:
        sign.unused_because = "a call sign"
    return signs


def _is_closing(mention: Mention, diversions: list[FigureList]) -> bool:
    """Whether it was taken for a destination, when the words only say that the hospital is on diversion."""
    return (mention.kind == "destination" and mention.asserted) and any(
        each.hospital and mention.start in each.hospital.words and each.figures[0].value != "no" for each in diversions
    )
