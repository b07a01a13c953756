"""The incident's name, location, type, level and number."""

from collections.abc import Iterator

from medcomm.parsing.certainty.evidence import DIVIDED, Evidence
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.draft import Draft
from medcomm.parsing.held import held_fields
from medcomm.parsing.mentions import Mention, Stance
from medcomm.parsing.revising import revise
from medcomm.parsing.text.utterance import Utterance
from medcomm.parsing.values.clinical import with_digits
from medcomm.parsing.values.numbers import digits_in
from medcomm.profiles.profile import Profile

_LONGEST_NAME = 4
_SHORTEST_NUMBER, _MOST_LETTERS = 3, 6
_NOT_IN_NAME = ("function", "glue", "call_tail", "call_lead", "acknowledgement", "declaration", "go_ahead")


def find_details(said: Utterance, mentions: list[Mention], talk: Conversation, profile: Profile) -> list[Mention]:
    """The type and location are taken only from a size-up: a declaration, or a first count or call with no patient."""
    kinds = {each.kind for each in mentions}
    reporting = talk.roster.patients or kinds & {"tag", "age", "beds"}
    sizing_up = declares(said, profile) or (not reporting and (said.has("medcomm") or "count" in kinds))
    finders = (_name(said), _kind(said), _location(said))[: 3 if sizing_up else 1]
    worksheet = talk.roster.worksheet
    # Free text is proposed once: a second wording of it is not a disagreement, and a rejection stands.
    found = (next(finder, None) for finder in finders)
    fresh = [each for each in found if each and not worksheet.history(worksheet.details.id, each.key)]
    return [*list(_levels(said, profile))[-1:], *fresh, *list(_numbers(said, mentions, talk))[-1:]]


def propose_details(draft: Draft, details: list[Mention], talk: Conversation) -> None:
    row = talk.roster.worksheet.details
    for mention in details:
        mention.used, mention.rows = True, [row.id]
        held = held_fields(row, {}).get(mention.key)
        if revised := revise(mention.key, held, mention, Evidence(), talk.just_heard(held)):
            draft.propose(row.id, mention.key, revised)


def declares(said: Utterance, profile: Profile) -> bool:
    return said.has("declaration") or any(_levels(said, profile))


def _detail(key: str, value: str, said: Utterance, start: int, end: int) -> Mention:
    return Mention(key, said, start, end, key, value)


def _levels(said: Utterance, profile: Profile) -> Iterator[Mention]:
    for cue in sorted(said.all("level"), key=lambda cue: cue.start):
        roman = said.after(cue.end, "level_numeral")
        numerals = said.numerals_in(range(cue.end, cue.end + 1)) if said.joined(cue.end) else []
        value = roman.value if roman else numerals[0].digits if numerals else ""
        unasserted = said.words[cue.start].asked or said.before(cue.start, "negation", "former", over=("article",))
        if value in profile.levels and not (unasserted or said.after(cue.end + 1, "not_level")):
            level = _detail("level", value, said, cue.start, cue.end + 1)
            level.stance = Stance.CORRECTED if said.has("change", "correction", "now") else Stance.STATED
            yield level


def _numbers(said: Utterance, mentions: list[Mention], talk: Conversation) -> Iterator[Mention]:
    """ "Incident number is V N C two six dash four four seven one"."""
    for cue in said.distinct("incident_number"):
        at, bare = cue.end, cue.end - cue.start == 1
        while glue := not bare and at < len(said.words) and said.starting(at, "number_glue"):
            at = glue.end
        value, end, broken = _code(said, at, mentions)
        another = said.has("other_incident", within=range(cue.start - 2, cue.start))
        another = another or said.before(cue.start, "negation", over=("definite",)) is not None
        if len(digits_in(value)) < _SHORTEST_NUMBER or (bare and not said.joined(at)) or another:
            continue
        number = _detail("incident_number", value, said, at, end)
        if (bare or talk.everyday_call or said.has("stray", within=range(cue.start))) and not said.has(
            "medcomm", "tag"
        ):
            number.doubt(DIVIDED, reason="may be another incident's")
        elif broken or said.words[at].asked or _is_inverted(said, cue.start):
            number.doubt(DIVIDED, reason="may run into the next number" if broken else "said as a question")
        if turn := said.starting(end, "correction", "alternative"):
            other = _code(said, turn.end, mentions)[0]
            number.doubt(DIVIDED, other if digits_in(other) else None, reason="it may have been corrected")
        yield number


def _is_inverted(said: Utterance, at: int) -> bool:
    """ "Is the incident number", but not "here is the incident number"."""
    verb = said.before(at, "question_verb", over=("definite", "this"))
    return verb is not None and not said.before(verb.start, "this")


def _code(said: Utterance, start: int, mentions: list[Mention]) -> tuple[str, int, bool]:
    """The letters and numbers from here as they are written, where they end, and whether another number follows."""
    numerals = {each.start: each for each in said.numerals}
    counted = {
        each.start
        for each in mentions
        if each.kind in ("age", "count", "beds") and len(each.words) > 1 and not said.numerals_in(each.words[-1:])
    }
    value, at, end = "", start, start
    while at < len(said.words) and (at == start or said.words[at].sentence == said.words[start].sentence):
        written = said.quote(at, at + 1)
        if (numeral := numerals.get(at)) and not (value and at in counted):
            hyphen = value and said.text[said.words[at - 1].end : said.words[at].start] == "-" and len(written) > 1
            value += "-" * bool(hyphen and written.isdigit()) + numeral.digits
            at = end = numeral.end
        elif value and said.starting(at, "dash"):
            value, at = value + "-", at + 1
        elif (
            not digits_in(value) and (len(written) == 1 or written.isupper()) and len(value + written) <= _MOST_LETTERS
        ):
            value, at = value + written.upper(), at + 1
        else:
            break
    return value.rstrip("-")[:30], end, at in numerals and said.joined(at)


def _name(said: Utterance) -> Iterator[Mention]:
    """The words before "Med Com" or "incident", which is how an incident is called on the air."""
    for cue in sorted(said.all("medcomm", "incident"), key=lambda cue: cue.start):
        start = cue.start
        while said.joined(start) and cue.start - start < _LONGEST_NAME and not said.ending(start, *_NOT_IN_NAME):
            start -= 1
        called = cue.label == "medcomm" or said.before(start, "named")
        # "Ventura County Medical" is the hospital.
        hospital = said.after(cue.end, "hospital_word", "place_tail") or (
            said.ending(cue.end, "hospital_word") and said.starting(start, "hospital")
        )
        if (
            start < cue.start
            and called
            and said.is_capital(start)
            and not hospital
            and not said.starting(cue.start - 1, "declaration")
        ):
            yield _detail("incident_name", said.quote(start, cue.start), said, start, cue.start)


def _kind(said: Utterance) -> Iterator[Mention]:
    for match in sorted(said.all("type"), key=lambda match: match.start):
        if (
            said.words[match.start].asked
            or said.before(match.start, "negation", "zero")
            or said.numerals_in(range(match.end, match.end + 1))
        ):
            continue
        start, end = match.start, match.end
        while said.joined(start) and match.start - start < 3 and not said.ending(start, *_NOT_IN_NAME):
            start -= 1
        while following := said.after(end, "type"):
            end = following.end
        if said.starting(match.start, "against") and said.joined(end):
            end += 1
        words = said.quote(start, end).lower()
        plain = said.has("declaration", within=range(start, end)) or words == match.value.lower()
        yield _detail("type", match.value if plain else f"{match.value}: {words}", said, start, end)


def _location(said: Utterance) -> Iterator[Mention]:
    for cue in sorted(said.all("location_lead"), key=lambda cue: cue.start):
        start = cue.start if said.starting(cue.start, "numbered", "street") else cue.end
        stop = said.clause(cue.start).stop
        words = range(start, next((at for at in range(start + 1, stop) if said.starting(at, "together", "type")), stop))
        if (
            not words
            or said.starting(start, "article", "unit")
            or said.has("medcomm", "call_tail", "declaration", "beds", "level", within=words)
        ):
            continue
        named = said.is_capital(start) and len(said.words[start].text) > 1 and not said.starting(start, "hospital")
        if named or said.has("street", "place_tail", "road_word", within=words):
            yield _detail(
                "location", with_digits(said, start, words.stop).removeprefix("the ")[:200], said, start, words.stop
            )
