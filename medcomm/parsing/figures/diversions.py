"""A hospital going on or coming off diversion, for everything or only for some kinds of patient."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from medcomm.incident.beds import latest_beds
from medcomm.incident.diversion import diversion_kinds, diversion_value
from medcomm.parsing.certainty.evidence import DIVIDED, IMPLIED, TWO_VALUES
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.figures.lists import FigureList
from medcomm.parsing.mentions import FIGURES, Mention, Stance
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.text.utterance import Match, Utterance
from medcomm.parsing.values.names import CATEGORY_LABELS
from medcomm.parsing.values.reading import read_mention

_BETWEEN = ("status_glue", "beds", "listing", "we", "they")
_CUES = ("diversion_noun", "closing", "reopening", "turning_away", "taking_again", "scanner")


@dataclass
class _Change:
    start: int
    end: int
    closed: bool
    kinds: list[str]
    """None for the hospital as a whole."""
    unclear: bool = False


def find_diversions(said: Utterance, marked: list[Mention], talk: Conversation, lexicon: Lexicon) -> list[FigureList]:
    """Each has the one figure `diversion`, which is the hospital's whole state afterwards."""
    found: dict[str, FigureList] = {}
    changes: list[_Change] = []
    for cue in said.distinct(*_CUES):
        change = None if changes and cue.start < changes[-1].end else _change(said, cue)
        if change is None:
            continue
        passed = {at for each in changes for at in range(each.start, each.end)}
        passed |= {at for each in marked if each.kind in FIGURES and each.kind != "hospital" for at in each.words}
        changes.append(change)
        for hospital in _hospitals(said, change, passed, talk, lexicon):
            earlier = found[hospital.value].figures[0] if hospital.value in found else None
            found[hospital.value] = FigureList(hospital, [_state(hospital, change, earlier, talk)])
    return list(found.values())


def _change(said: Utterance, cue: Match) -> _Change | None:
    if cue.label == "scanner":
        state = said.after(cue.end, "broken", "mended", over=("hospital", "beds_at", "status_glue"))
        broken = state is not None and state.label == "broken"
        return _Change(cue.start, state.end, broken, ["ct"]) if state else None
    start = _kinds_before(said, cue.start) if cue.label == "diversion_noun" else cue.start
    end = _kinds_after(said, cue.end)
    kinds = [each.value for each in said.distinct("closed_to", within=range(start, end))]
    if cue.label == "diversion_noun":
        return _worded_with_noun(said, _Change(start, end, True, kinds, said.has("partly", within=range(start, end))))
    if not kinds and (cue.label in ("turning_away", "taking_again") or _is_of_a_patient(said, cue.end)):
        return None
    limited = not kinds and said.after(end, "motion", "about") and not said.after(end + 1, "everything")
    return _Change(start, end, cue.label in ("closing", "turning_away"), kinds, bool(limited))


def _worded_with_noun(said: Utterance, change: _Change) -> _Change | None:
    if lead := said.before(change.start, "comes_off"):
        return replace(change, start=lead.start, closed=False)
    if tail := said.after(change.end, "lifted"):
        return replace(change, end=tail.end, closed=False)
    if lead := said.before(change.start, "goes_on"):
        limited = not change.kinds and said.after(change.end, *CATEGORY_LABELS, "role", "roles", over=("closed_for",))
        return replace(change, start=lead.start, unclear=change.unclear or bool(limited))
    return change if change.kinds and not said.after(change.end, "motion", "pronoun") else None


def _is_of_a_patient(said: Utterance, at: int) -> bool:
    """ "Diverting her to Simi", "is closed femur", "closed to immediates"."""
    labels = ("hospital", "pronoun", "group", "body", "injury", *CATEGORY_LABELS)
    found = said.after(at, *labels, over=("motion", "definite"))
    return found is not None and not said.starting(found.start, "everything")


def _kinds_before(said: Utterance, at: int) -> int:
    """The start of "trauma and CT"."""
    start = at
    while at and said.words[at - 1].sentence == said.words[start].sentence:
        if kind := said.ending(at, "closed_to", "partly", "wholly"):
            start = at = kind.start
        elif at == start and said.ending(at, "conjunction", "alternative"):
            at -= 1
        else:
            break
    return start


def _kinds_after(said: Utterance, at: int) -> int:
    """The end of "for trauma and CT", or of "CT only"."""
    end = at
    while at < len(said.words) and said.words[at].sentence == said.words[end - 1].sentence:
        kind, joint = said.starting(at, "closed_to"), said.starting(at, "closed_for", "conjunction", "alternative")
        if kind and not said.after(kind.end, "broken", "mended", "step", "closed_to_tail", over=("status_glue",)):
            end = at = kind.end
        elif joint:
            at = joint.end
        else:
            break
    return end


def _hospitals(
    said: Utterance, change: _Change, passed: set[int], talk: Conversation, lexicon: Lexicon
) -> Iterator[Mention]:
    """Those of which it is stated. `passed` are words that may stand between a name and its status."""
    names, first = _names_before(said, change.start, passed)
    inside = said.first("hospital", within=range(change.start, change.end))
    placed = said.after(change.end, "placed_at") and said.after(change.end + 1, "hospital")
    if name := inside or placed:
        names = [name]
    if said.words[change.start].asked or said.is_unasserted(min(first, change.start), change.start):
        return
    if names:
        yield from (read_mention("hospital", said, each.start, each.end, lexicon) for each in names)
    elif pointer := said.first("we", "they", within=range(first, change.start + 1)):
        hospital = Mention("hospital", said, pointer.start, pointer.end, "hospital")
        if pointer.label == "they":
            hospital.value = talk.last_hospital(pointer.start)
        else:
            talk.name_base(hospital)
        # The scene has scanners too, and diverts its ambulances.
        if pointer.label == "they" or not said.has("diversion_noun", within=range(change.start, change.end)):
            hospital.doubt(IMPLIED)
        yield from [hospital] * bool(hospital.value)


def _names_before(said: Utterance, at: int, passed: set[int]) -> tuple[list[Match], int]:
    """The hospitals of "Simi and Ojai have both just gone", and where the subject begins."""
    sentence, names = said.words[at].sentence, list[Match]()
    while at and said.words[at - 1].sentence == sentence:
        if name := said.ending(at, "hospital"):
            if said.before(name.start, "sent_to", "placed_at") and (names or said.joined(at)):
                break
            names.insert(0, name)
            at = name.start
        elif step := said.ending(at, *(("listing",) if names else _BETWEEN)):
            if step.label == "we" and not said.ending(step.start, "telling"):
                return [], step.start
            at = step.start
        elif at - 1 in passed and not names:
            at -= 1
        else:
            break
    return _listed_together(said, names), names[0].start if names else at


def _listed_together(said: Utterance, names: list[Match]) -> list[Match]:
    """Several only if the last follows an "and": a name before a comma alone is a call sign."""
    return names if names and said.ending(names[-1].start, "listing") else names[-1:]


def _state(hospital: Mention, change: _Change, earlier: Mention | None, talk: Conversation) -> Mention:
    """`earlier` is what the same line has already said of the hospital."""
    said = hospital.said
    state = Mention("diversion", said, change.start, change.end, "diversion", stance=Stance.CORRECTED)
    standing = latest_beds(talk.roster.worksheet, confirmed_only=False).get(hospital.value)
    before = set(diversion_kinds(earlier.value) if earlier else standing.partial if standing else ())
    if not change.kinds:
        state.value = "yes" if change.closed else "no"
    elif not change.closed:
        state.value = diversion_value(before - set(change.kinds))
        if standing and standing.diversion and not earlier:
            state.doubt(TWO_VALUES, "yes", reason="it was closed to everything")
    elif said.has("correction", "only") and not earlier:
        state.value = diversion_value(change.kinds)
    else:
        state.value = diversion_value(before | set(change.kinds))
        if before - set(change.kinds) and not (earlier or before >= set(change.kinds) or said.has("same")):
            state.doubt(TWO_VALUES, diversion_value(change.kinds), reason="may replace its earlier diversion")
    if change.unclear and not change.kinds:
        state.doubt(DIVIDED, reason="may be closed only to some patients")
    if said.is_corrected_after(change.end):
        state.doubt(DIVIDED, reason="it may have been corrected")
    state.evidence = state.evidence.joined(hospital.evidence)
    return state
