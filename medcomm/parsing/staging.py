"""Ambulances arriving in staging, and leaving it empty."""

import string
from dataclasses import dataclass, field, replace
from itertools import islice, pairwise

from medcomm.incident.rows import Row
from medcomm.incident.staging import Stay, stays
from medcomm.parsing.certainty.evidence import DIVIDED, IMPLIED, TWO_VALUES, Evidence
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.draft import Draft
from medcomm.parsing.held import held_fields
from medcomm.parsing.linking.ambulances import name_unit
from medcomm.parsing.mentions import REPORT, Mention, Stance
from medcomm.parsing.revising import revise
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.text.numerals import digits_of
from medcomm.parsing.text.utterance import Match, Utterance
from medcomm.parsing.values.numbers import clock_time, digits_in
from medcomm.parsing.values.reading import read_mention

_CUES = ("staging", "staged", "care", "dismissed")
_NEAR = 7
"""The most words between a unit and what is said of it."""
_LONGEST_AGENCY = 3
_HAIL = range(6)


@dataclass
class Movement:
    """What a line says of one unit."""

    unit: Mention
    row: Row | None = None
    """Its stay, unless it has just come."""
    fields: list[Mention] = field(default_factory=list)
    """With `unit` first, if the words are about nothing but staging."""


@dataclass
class _Listed:
    """Units that are named together, with the words before and after them that may be about them."""

    units: list[Mention]
    before: range = range(0)
    after: range = range(0)


def find_movements(said: Utterance, marked: list[Mention], talk: Conversation, lexicon: Lexicon) -> list[Movement]:
    if not said.has(*_CUES):
        return []
    logged = stays(talk.roster.worksheet, confirmed_only=False)
    units = _units(said, marked, logged, talk, lexicon)
    if not units:
        return _answer_about_care(said, logged, talk)
    latest, movements = {each.unit: each for each in logged}, list[Movement]()
    for listed in _lists(units, marked):
        cue, start = _cue(said, listed, talk), listed.units[0].start
        first, last = (min(start, cue.start), cue.start) if cue else (start, listed.after.start + 1)
        if said.words[first].asked or said.is_unasserted(first, last):
            continue
        for unit in listed.units:
            stay = latest.get(unit.value)
            row = stay.row if stay and stay.available else None
            if cue and cue.label in ("unstaged", "dismissed"):
                movements += _leaving(unit, stay, cue, listed.after, marked)
            elif cue:
                if said.is_corrected_after(max(cue.end, unit.end)):
                    unit.doubt(DIVIDED, reason="it may have been corrected")
                time = _time("time_in", said, range(cue.end, listed.after.stop))
                movements.append(Movement(unit, row, [unit, *_agency(unit, lexicon), *_care(unit, listed), *time]))
            elif row and (care := _care(unit, listed)):
                # It may be taking a patient in the same breath.
                movements.append(Movement(unit, row, [*[unit] * (not _has_patient(marked, said.clause(start))), *care]))
            elif said.has("not_yet_here", within=listed.after[:_NEAR]) and said.has("staging", "staged"):
                movements += _expected(unit, listed.after, marked)
    return movements


def propose_movements(draft: Draft, movements: list[Movement], talk: Conversation) -> None:
    opened: dict[str, str] = {}
    for movement in movements:
        if movement.unit.unused_because:
            continue
        held = held_fields(movement.row, {}) if movement.row else {}
        if movement.unit.value not in opened:
            opened[movement.unit.value] = movement.row.id if movement.row else draft.open_row("staging")
        row = opened[movement.unit.value]
        for mention in movement.fields:
            mention.used, mention.rows = True, [row]
            if mention.key == "time_out" and not mention.value:
                mention.value = f"{talk.roster.worksheet.radio[draft.transmission].received.at:%H:%M}"
            before = held.get(mention.key)
            if revised := revise(mention.key, before, mention, Evidence(), talk.just_heard(before)):
                draft.propose(row, mention.key, revised)


def _units(
    said: Utterance, marked: list[Mention], logged: list[Stay], talk: Conversation, lexicon: Lexicon
) -> list[Mention]:
    """In spoken order. A bare number is one only after another, or if that unit is in staging."""
    units: list[Mention] = []
    for run in said.runs():
        number, end = run[0].start, run[-1].end
        if said.before(number, "numbered", "stray", "clock_lead"):
            continue
        start = _start_of_name(said, number, marked)
        unit = read_mention("unit", said, start, end, lexicon)
        if start == number:
            last = units[-1].value if units and units[-1].end == start - 1 and said.ending(start, "listing") else ""
            if len(digits_in(last)) == len(unit.value) and not said.after(end, "care", "unit", "minutes", "more"):
                unit.value = last.rstrip(string.digits) + unit.value
            elif len(unit.value) < 2 or all(digits_in(each.unit) != unit.value for each in logged):
                continue
        name_unit(unit, talk)
        units.append(unit)
    return units


def _start_of_name(said: Utterance, number: int, marked: list[Mention]) -> int:
    """Of "AMR ALS unit 447". The reader may know a name that the profile does not."""
    start = number
    while name := said.before(start, "unit", over=("care", "unit_glue")):
        start = name.start
    read = (each.start for each in marked if each.kind == "unit" and number in each.words)
    return start if start < number else next(read, number)


def _lists(units: list[Mention], marked: list[Mention]) -> list[_Listed]:
    """The units, grouped as in "Medic 12, ALS, and Medic 14". Their words end at another group or a patient."""
    said, lists = units[0].said, [_Listed(units[:1])]
    fillers = {at for each in said.all("listing", "care", "article") for at in range(each.start, each.end)}
    for last, unit in pairwise(units):
        if last.sentence != unit.sentence or not fillers.issuperset(range(last.end, unit.start)):
            lists.append(_Listed([]))
        lists[-1].units.append(unit)
    bounds = [*units, *(each for each in marked if each.kind in REPORT and not said.before(each.start, "clock_lead"))]
    for listed in lists:
        first, end = listed.units[0], listed.units[-1].end
        opening = next(at for at, word in enumerate(said.words) if word.sentence == first.sentence)
        listed.before = range(max([opening, *(each.end for each in bounds if each.end <= first.start)]), first.start)
        listed.after = range(end, min([len(said.words), *(each.start for each in bounds if each.start >= end)]))
    return lists


def _cue(said: Utterance, listed: _Listed, talk: Conversation) -> Match | None:
    """The words that say that they have come or gone."""
    hailed = any(not said.before(each.start, "function") for each in said.all("staging", within=_HAIL))
    under_way = hailed or said.has("medcomm", "staging") or bool(talk.roster.worksheet.touched)
    labels = ("unstaged", "in_staging", "dismissed", "not_yet_here", *("staged",) * under_way, *("present",) * hailed)
    following = (
        each
        for each in said.distinct(*labels, within=listed.after[:_NEAR])[:1]
        if said.words[each.start].sentence == listed.units[-1].sentence or said.ending(each.start, "we", "they")
    )
    leading = (
        each
        for each in said.distinct(*labels, within=listed.before[-_NEAR:])[-1:]
        if all(said.starting(at, "function", "care") for at in range(each.end, listed.before.stop))
        and not said.numerals_in(range(max(0, each.start - 3), each.start))  # Those are the last unit's words.
    )
    cue = next(following, None) or next(leading, None)
    return None if cue is None or cue.label == "not_yet_here" else cue


def _has_patient(marked: list[Mention], words: range) -> bool:
    return any(each.kind in (*REPORT, "pointer", "destination") and each.start in words for each in marked)


def _leaving(unit: Mention, stay: Stay | None, cue: Match, after: range, marked: list[Mention]) -> list[Movement]:
    """With no spoken time, it is that of the transmission."""
    said, rest = unit.said, range(cue.end, after.stop + 1)
    time, loaded = _time("time_out", said, rest), _has_patient(marked, rest)
    if stay is None or stay.patients or (stay.time_out and not time) or (loaded and cue.label == "dismissed"):
        return []
    time = time or [Mention("time_out", said, cue.start, cue.end, "time_out")]
    if said.is_corrected_after(cue.end):
        time[0].doubt(DIVIDED, reason="it may have been corrected")
    return [Movement(unit, stay.row, time if loaded else [unit, *time])]


def _expected(unit: Mention, after: range, marked: list[Mention]) -> list[Movement]:
    """One that is still on its way carries nobody, and its time is no patient's ETA."""
    if _has_patient(marked, range(len(unit.said.words))):
        return []
    unit.end = max([unit.end, *(each.end for each in marked if each.kind == "eta" and each.start in after)])
    unit.value, unit.unused_because = "", "not yet in staging"
    return [Movement(unit, None, [unit])]


def _time(key: str, said: Utterance, words: range) -> list[Mention]:
    for run in (each for each in said.runs() if each[0].start in words[:_NEAR]):
        start, end = run[0].start, run[-1].end
        timed = said.before(start, "clock_lead") or run[0].clock or said.after(end, "clock_tail")
        placed = said.has("street", "place_tail", within=range(end, min(end + 2, said.clause(start).stop)))
        half = said.after(end, "half_day")
        if timed and not placed and (time := clock_time(digits_of(run), half.value if half else "")):
            return [Mention("departed", said, start, end, key, time)]
    return []


def _care(unit: Mention, listed: _Listed) -> list[Mention]:
    """ALS or BLS: said within or beside its name, or else once of the whole list."""
    said = unit.said
    if said.before(listed.units[0].start, "care") and listed.before:
        own = range(unit.start - 1, unit.end)
    else:
        own = range(unit.start, next((each.start for each in listed.units if each.start > unit.start), unit.end + 1))
    found = [
        each
        for each in said.distinct("care", within=own) or said.distinct("care", within=listed.after[: 2 * _NEAR])
        if not said.before(each.start, "negation", "wanting", over=("article", "single", "more"))
        and not said.words[each.start].asked
    ]
    if not found:
        return []
    corrected = said.has("correction", "negation", "now")
    chosen = found[-1] if corrected else found[0]
    care = Mention("care", said, chosen.start, chosen.end, "care", chosen.value)
    care.stance = Stance.CORRECTED if corrected else Stance.STATED
    of_all = chosen.start in own or len(listed.units) == 1 or said.has("group", within=listed.after)
    if len({each.value for each in found}) > 1 and not corrected:
        care.doubt(TWO_VALUES, *(each.value for each in found))
    elif not of_all:
        care.doubt(IMPLIED)
    return [care]


def _agency(unit: Mention, lexicon: Lexicon) -> list[Mention]:
    """The company in its name, or the one after "from"."""
    said, units = unit.said, lexicon.profile.units
    names = said.distinct("unit", within=unit.words)
    if lead := said.starting(unit.end, "agency_lead"):
        names += filter(None, [said.after(lead.end, "unit")])
        tail = said.first("agency_tail", within=range(lead.end + 1, lead.end + _LONGEST_AGENCY))
        if tail and not said.starting(lead.end, "function", "unit"):
            return [Mention("agency", said, lead.end, tail.end, "agency", said.quote(lead.end, tail.end))]
    companies = (
        each for each in names if each.value != next(iter(units)) and not said.starting(each.start, "unit_type")
    )
    return [
        Mention("agency", said, each.start, each.end, "agency", next(iter(units[each.value]), each.value))
        for each in islice(companies, 1)
    ]


def _answer_about_care(said: Utterance, logged: list[Stay], talk: Conversation) -> list[Movement]:
    """ "ALS or BLS?" is answered without the unit's name."""
    words, asked = said.all("care"), talk.window.lines[-2].said if len(talk.window.lines) > 1 else None
    if not (logged and asked and asked.has("care") and len(words) == 1) or said.words[words[0].start].asked:
        return []
    stay = logged[-1]
    if "care" in stay.row.cells or not talk.just_heard(held_fields(stay.row, {}).get("unit")):
        return []
    care = Mention("care", said, words[0].start, words[0].end, "care", words[0].value)
    care.doubt(IMPLIED, reason="no unit was named")
    return [Movement(replace(care, value=stay.unit), stay.row, [care])]
