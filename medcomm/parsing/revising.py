"""What a newly heard value does to the one already held: agree with it, dispute it or replace it."""

from dataclasses import replace

from medcomm.incident.fields import LIST_KEYS
from medcomm.parsing.certainty import evidence as ev
from medcomm.parsing.certainty.evidence import Evidence
from medcomm.parsing.held import Held
from medcomm.parsing.mentions import TAG_DIGITS, Mention
from medcomm.parsing.phrase_lists import with_phrase
from medcomm.parsing.text.numerals import sound_alike

_UPDATED = ("eta", "consciousness", "crams", "disposition", "diversion")
"""These change as time passes, with no word of correction."""
_MOST_ALTERNATIVES = 5
_CLEARER_BY = 1.0


def first_hearing(mention: Mention, link: Evidence) -> Held:
    evidence = mention.evidence.joined(link)
    return Held(
        mention.value, tuple(mention.alternatives), evidence, "heard", mention.serial, mention, mention.transmission
    )


def revise(key: str, held: Held | None, mention: Mention, link: Evidence, read_back: bool) -> Held | None:
    """The field as it should now stand, or None if nothing changes. `read_back`: the held value was only just said."""
    fresh = first_hearing(mention, link)
    if held is None:
        return fresh
    if key in LIST_KEYS:
        return _extended(key, held, fresh, mention.corrects)
    if fresh.value == held.value:
        return _agreed(held, fresh)
    if fresh.evidence.has(ev.IMPLIED) or (_is_vaguer(fresh, held) and not mention.corrects):
        return None
    if key == "tag" and len(held.value + fresh.value) == TAG_DIGITS and read_back:
        fresh.evidence.add(ev.TOO_FEW_DIGITS, reason="said across two transmissions")
        return replace(fresh, value=held.value + fresh.value, others=())
    if _replaces(key, held, mention, read_back):
        fresh.evidence.add("it replaces another value", reason=f"it replaces {held.value}")
        return replace(fresh, cause="corrected", others=tuple(dict.fromkeys((*fresh.others, held.value))))
    return _disputed(held, fresh, read_back)


def _is_vaguer(fresh: Held, held: Held) -> bool:
    """Whether the words only fit the firm value among others, as "St. John's" does. A doubt of the ear is no such."""
    firm = not held.evidence.has(*ev.UNSETTLED) and not (held.proposal and held.proposal.doubtful)
    vague = fresh.evidence.has(*ev.INCOMPLETE, ev.MISHEARD_NAME) and not fresh.evidence.has(ev.TWO_READINGS)
    return firm and vague and held.value in fresh.others


def _unclearness(hearing: Held, other: Held) -> float:
    """In log odds, more or less. It is worst when the recogniser's other reading is the other hearing."""
    amounts, rival = hearing.evidence.amounts, hearing.evidence.has(ev.TWO_READINGS)
    weakest = max(amounts.get(name, 0) for name in (ev.WEAK_NUMBER, ev.WEAK_WORD))
    return weakest + rival * (2 if other.value in hearing.others else 1)


def _replaces(key: str, held: Held, mention: Mention, read_back: bool) -> bool:
    completes = held.evidence.has(*ev.INCOMPLETE) and not mention.evidence.has(*ev.UNSETTLED)
    spells_out = mention.spelled and (held.cause == "disputed" or sound_alike(held.value) == mention.value)
    earlier = held.mention
    since = range(earlier.end if earlier and earlier.said is mention.said else 0, mention.start)
    told = mention.said.has("correction", within=since) or (
        read_back and not since.start and mention.said.starting(0, "denial")
    )
    corrects = mention.corrects or (mention.asserted and told)
    return bool(corrects) or completes or spells_out or (key in _UPDATED and not read_back)


def _agreed(held: Held, fresh: Held) -> Held | None:
    if held.confirmed:
        return None
    if fresh.serial and not held.serial:
        return fresh
    held.evidence = held.evidence.shared_with(fresh.evidence)
    held.evidence.add(ev.READ_BACK)
    held.cause = "agreed" if held.proposal else held.cause
    held.mention, held.heard_in = fresh.mention, fresh.heard_in
    return held


def _disputed(held: Held, fresh: Held, read_back: bool) -> Held:
    """Both are offered. First comes the clearer of a report and its read-back, or the one that seems to stand."""
    stands = [each.mention.stands if each.mention else 1.0 if read_back else 0.5 for each in (held, fresh)]
    clearer = _unclearness(held, fresh) - _unclearness(fresh, held) if read_back else 0
    ahead = clearer > 0 if abs(clearer) >= _CLEARER_BY else stands[1] > stands[0]
    first, second = (fresh, held) if ahead and not (held.confirmed and read_back) else (held, fresh)
    said = (
        f"{held.value} was read back as {fresh.value}" if read_back else f"was {held.value}, now heard as {fresh.value}"
    )
    evidence = first.evidence.joined()
    evidence.add(ev.DISPUTED, reason=said)
    others = [each for each in dict.fromkeys((second.value, *held.others, *fresh.others)) if each != first.value]
    return Held(
        first.value,
        tuple(others[:_MOST_ALTERNATIVES]),
        evidence,
        "disputed",
        first.serial,
        fresh.mention,
        fresh.heard_in,
    )


def _extended(key: str, held: Held, fresh: Held, corrects: bool) -> Held | None:
    text = with_phrase(key, held.value, fresh.value, corrects)
    if text == held.value:
        return None
    others = tuple(with_phrase(key, held.value, other, corrects) for other in fresh.others)
    return replace(fresh, value=text, others=others, evidence=fresh.evidence.joined(held.evidence))
