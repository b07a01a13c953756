"""A hospital's name with a number of no category: its beds, or the patients whom it has been sent."""

from dataclasses import dataclass

from medcomm.incident.fields import TOTAL
from medcomm.parsing.certainty.evidence import IMPLIED
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.figures.lists import FigureList
from medcomm.parsing.mentions import Mention, Stance
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.text.utterance import Match, Utterance
from medcomm.parsing.values.names import CATEGORY_LABELS
from medcomm.parsing.values.reading import read_mention

_MOST_DIGITS = 2


@dataclass
class _Pair:
    name: Match
    number: Match


def find_totals_sent(said: Utterance, marked: list[Mention], talk: Conversation) -> list[Mention]:
    """They sum up the worksheet, so they are checked against it and set aside."""
    cue = said.first("hospital_totals") or said.first("already_sent")
    if cue is None or said.has("beds") or _names_a_patient(marked):
        return []
    pairs = _pairs(said, said.distinct("hospital"), "sent_glue", *CATEGORY_LABELS)
    if cue.label == "already_sent" and (len(pairs) < 2 or said.has(*CATEGORY_LABELS)):
        return []
    starts, totals = [min(each.name.start, each.number.start) for each in pairs], []
    for pair, start, limit in zip(pairs, starts, [*starts[1:], len(said.words)], strict=False):
        categories = said.all(*CATEGORY_LABELS, within=range(start, limit))
        total = Mention(TOTAL, said, start, max(each.end for each in (pair.name, pair.number, *categories)))
        logged = len(talk.roster.having("destination", pair.name.value))
        agrees = not categories and int(pair.number.value) == logged
        total.unused_because = f"a hospital's total, {'as on the worksheet' if agrees else f'and {logged} logged'}"
        totals.append(total)
    return totals


def find_total_beds(said: Utterance, marked: list[Mention], talk: Conversation, lexicon: Lexicon) -> list[FigureList]:
    """ "General can take five, Mercy three". Where polls are by category, only those that the reader passed over."""
    usual = lexicon.profile.bed_polls == "total"
    polling = any(line.said.has("beds") for line in talk.window.lines[-3 if usual else -1 :])
    read = any(each.kind == "beds" or (each.kind == "destination" and each.asserted) for each in marked)
    stated = said.has("any_category")
    if not polling or said.has(*CATEGORY_LABELS) or _names_a_patient(marked) or (read and not (usual or stated)):
        return []
    if not said.has("beds") and any(each.kind == "destination" and each.asserted for each in marked):
        return []
    lists: dict[str, FigureList] = {}
    own = [each for each in said.all("own_beds") if usual and talk.base and said.starting(each.start, "we")]
    for pair in _pairs(said, sorted([*said.distinct("hospital"), *own], key=lambda each: each.start), "beds_glue"):
        name, number = pair.name, pair.number
        if said.words[name.start].asked or said.is_unasserted(min(name.start, number.start), name.start):
            continue
        hospital = read_mention("hospital", said, name.start, name.end, lexicon)
        if name in own:
            talk.name_base(hospital)
        figure = Mention("beds", said, number.start, number.end, TOTAL, number.value)
        figure.stance = Stance.CORRECTED if said.has("correction", within=range(number.start)) else Stance.STATED
        figure.evidence.add(IMPLIED, not (usual or stated), "no category was given")
        if said.has("correction", within=range(number.end, number.end + 2)):
            figure.doubt(IMPLIED, reason="it may have been corrected")
        lists.setdefault(hospital.value, FigureList(hospital)).figures.append(figure)
    return list(lists.values())


def _names_a_patient(marked: list[Mention]) -> bool:
    return any(
        each.asserted and (each.kind in ("age", "number") or (each.kind == "tag" and len(each.value) > _MOST_DIGITS))
        for each in marked
    )


def _pairs(said: Utterance, names: list[Match], *glue: str) -> list[_Pair]:
    """Each name with the number that leads to it, as in "three at Mercy", or else with the one that follows it."""
    free, pairs = {each.start: each for each in _counts(said)}, []
    for name in (each for each in names if not said.after(each.end, "call_tail", "medcomm", "place_tail")):
        before, after = name.start, name.end
        while step := said.before(before, *glue):
            before = step.start
        while after not in free and (step := said.starting(after, *glue)):
            after = step.end
        led = said.before(name.start, "placed_at", "sent_to")
        number = next((each for each in free.values() if led and each.end == before), None) or free.get(after)
        if number and said.words[number.start].sentence == said.words[name.start].sentence:
            pairs.append(_Pair(name, free.pop(number.start)))
    return pairs


def _counts(said: Utterance) -> list[Match]:
    """The numbers that could be of beds or patients, with their values."""
    counts = [
        Match("count", str(int(run[0].digits)), run[0].start, run[0].end)
        for run in said.runs()
        if len(run) == 1 and len(run[0].digits) <= _MOST_DIGITS
    ]
    return [
        each
        for each in (*counts, *(each._replace(value="0") for each in said.distinct("no_beds")))
        if not said.before(each.start, "definite", "unit", "patient_number")
        and not said.after(each.end, "minutes", "age_unit", "not_beds", "closed_to")
    ]
