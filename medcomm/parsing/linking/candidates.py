"""The patients who could be meant, found by index so that a large incident is no slower."""

from collections.abc import Iterator

from medcomm.parsing.conversation import Conversation
from medcomm.parsing.linking.referents import Referent
from medcomm.parsing.mentions import Mention
from medcomm.parsing.roster import Patient, Roster

_RECENT = 14
_MOST_ALIKE = 10
_LARGEST_GROUP = 60


def candidates_for(referent: Referent, talk: Conversation) -> list[Patient]:
    roster, most = talk.roster, _LARGEST_GROUP if referent.is_plural else _MOST_ALIKE
    found = roster.recent(_RECENT)
    for mention in referent.mentions:
        found += (patient for key, value in _look_ups(mention) for patient in roster.having(key, value, most))
        if mention.key == "tag" and mention.value not in roster:
            found += roster.near_tag(mention.value)
    for word in sorted(referent.beside):
        found += having if len(having := roster.having("word", word, 2)) == 1 else []
    if referent.is_plural:
        found += _waiting(referent, roster)
    return list(dict.fromkeys(found))


def pointed_by_order(referent: Referent, fitting: list[Patient]) -> list[Patient]:
    """Whom "the first one", "your second red" or "the older one" could pick out of those who fit its other words."""
    ordinal, size = referent.description.get("ordinal"), referent.size or 1
    ordered = sorted(fitting, key=lambda each: each.position)
    if ordinal is None:
        return []
    if ordinal in ("older", "younger"):
        latest = sorted(fitting, key=lambda each: each.mentioned)[-2:]
        return sorted(latest, key=lambda each: each.years or 0, reverse=ordinal == "older")[:1]
    if ordinal == "other":
        return sorted(fitting, key=lambda each: -each.mentioned)[1 : 1 + size]
    return ordered[int(ordinal) - 1 :][:size] if ordinal.isdigit() else ordered[-size:]


def _look_ups(mention: Mention) -> Iterator[tuple[str, str]]:
    yield from (("word", stem) for stem in mention.stems if mention.kind == "pointer")
    yield from (("tag", other) for other in mention.alternatives if mention.key == "tag")
    for trait, value in mention.traits.items():
        if trait in ("digits", "tag"):
            yield from ((key, value) for key in ("tag", "tag_part", "age", "number", "unit digits"))
        elif trait == "places":
            yield from ((key, place) for key in ("number", "position") for place in value.split())
        elif trait in ("number", "ordinal"):
            yield from ((key, value) for key in ("number", "position"))
        elif trait in ("age", "unit") or mention.kind == "pointer":
            yield trait, value


def _waiting(referent: Referent, roster: Roster) -> list[Patient]:
    key = next((key for key in ("destination", "unit") if key in referent.values), None)
    return roster.having("lacks", key, _LARGEST_GROUP) if key else []
