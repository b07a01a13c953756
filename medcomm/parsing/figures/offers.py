"""A check on each hospital's figures, from the plainest words that make a number something other than its free beds."""

from medcomm.parsing.certainty.evidence import DIVIDED
from medcomm.parsing.figures.lists import FigureList
from medcomm.parsing.mentions import Mention, Stance


def only_offered(lists: list[FigureList]) -> list[FigureList]:
    """Without the beds that are refused or asked for, and the patients whom a hospital already has."""
    for given in lists:
        last: Mention | None = None
        reason = ""
        for figure in (each for each in given.figures if each.kind == "beds"):
            listed = last is not None and _continues(last, figure)
            reason, last = _not_offered(figure) or reason * listed, figure
            if reason:
                figure.unused_because = reason
                given.figures = [each for each in given.figures if each is not figure]
            elif figure.said.before(figure.start, "perhaps_offered"):
                figure.doubt(DIVIDED, reason="may not be a firm offer")
    return [each for each in lists if each.figures]


def _continues(last: Mention, figure: Mention) -> bool:
    """As the second of "two reds and a yellow" does."""
    joint = figure.said.starting(last.end, "listing", "alternative")
    return figure.start == (joint.end if joint else last.end) and figure.sentence == last.sentence


def _not_offered(figure: Mention) -> str:
    """The reason, or nothing if it is an offer."""
    said = figure.said
    if figure.value != "0" and said.before(figure.start, "not_offered"):
        return Stance.DENIED.value
    if said.before(figure.start, "already_received"):
        return "patients received, not beds"
    verb = said.before(figure.start, "order")
    name = verb and said.before(verb.start, "hospital")
    if name and said.before(name.start, "question_verb"):
        return Stance.ASKED.value
    for cue in said.all("walk_in", within=range(figure.end + 1)):
        offered = said.has("beds", "room_left", within=range(min(cue.end, figure.start - 2), figure.end + 1))
        names = said.all("hospital", within=range(cue.end, figure.start))
        moved_on = any(each.start == cue.end or not said.before(each.start, "placed_at") for each in names)
        if said.words[cue.start].sentence == figure.sentence and not (offered or moved_on):
            return "walk-ins, not beds"
    return ""
