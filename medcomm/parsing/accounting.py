"""Saying what became of everything in a line that looks like a value."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from medcomm.incident.events import SetAside
from medcomm.parsing.mentions import FIGURES, TAG_DIGITS, Mention
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.text.numerals import digits_of
from medcomm.parsing.text.utterance import Utterance
from medcomm.parsing.values.names import CATEGORY_LABELS
from medcomm.parsing.values.numbers import clock_time
from medcomm.parsing.values.reading import read_mention

# For words that the reader passed over: their kinds, the wording before or after them, and the reason that it gives.
_REASONS = (
    (("tag", "destination"), (), ("street", "place_tail"), "an address or a place"),
    (("destination",), ("place_lead",), (), "a place"),
    (("destination",), (), ("diversion", "off_diversion", "refusal_tail"), "a hospital's status"),
    (("tag", "unit", "destination"), ("call_lead",), ("call_tail", "medcomm", "go_ahead"), "a call sign"),
    (("tag",), (), ("measure",), "a measurement"),
    (("tag",), ("numbered",), (), "the number of something else"),
    (("category",), (), ("injury", "body", "described"), "describes something else"),
)
_OTHERWISE = {
    "category": "not said as a patient's category",
    "destination": "not said as a destination",
    "unit": "not said to carry a patient",
}


@dataclass(frozen=True)
class Account:
    """What became of one mention."""

    mention: Mention
    outcome: Literal["value", "pointer", "set aside"]
    reason: str = ""

    @property
    def set_aside(self) -> SetAside:
        mention = self.mention
        key = mention.key if mention.value and mention.kind not in (*FIGURES, "diversion") else ""
        return SetAside(key, mention.value if key else "", mention.span, self.reason)


def unmarked_values(said: Utterance, mentions: list[Mention], lexicon: Lexicon) -> list[Mention]:
    """Each tag-like number, age, category, hospital and unit that is in no mention, with the reason."""
    covered = {at for each in mentions for at in each.words}
    found = []
    for kind, start, end in _lookalikes(said, covered):
        if covered.isdisjoint(range(start, end)):
            covered |= set(range(start, end))
            mention = read_mention(kind, said, start, end, lexicon)
            mention.unused_because = _reason(mention)
            found += [mention] * bool(mention.value)
    return found


def account_for(mention: Mention) -> Account | None:
    """None for a pronoun or description that was about nobody."""
    if mention.kind == "pointer":
        return (
            Account(mention, "pointer")
            if mention.rows
            else Account(mention, "set aside", "fits no patient")
            if mention.traits.keys() - {"gender", "group"}
            else None
        )
    if mention.used:
        return Account(mention, "value")
    if mention.kind in ("tag", "number") and mention.rows:
        return Account(mention, "pointer")
    if mention.unused_because:
        return Account(mention, "set aside", mention.unused_because)
    if not mention.asserted:
        return Account(mention, "set aside", _other_traffic(mention.said) or mention.stance.value)
    reason = (
        "no value could be read"
        if not mention.value
        else "said of others in the group"
        if mention.rows
        else "fits no patient"
    )
    return Account(mention, "set aside", "no beds were given" if mention.kind == "hospital" else reason)


def _lookalikes(said: Utterance, covered: set[int]) -> Iterator[tuple[str, int, int]]:
    for whole in said.runs():
        run = [each for each in whole if each.start not in covered]
        if not run:
            continue
        if name := said.before(run[0].start, "unit"):
            yield "unit", name.start, run[-1].end
        elif unit := said.after(run[-1].end, "age_unit"):
            yield "age", run[-1].start, unit.end
        elif len(digits_of(run)) >= TAG_DIGITS:
            yield "tag", run[0].start, run[-1].end
    for match in said.distinct("hospital", *CATEGORY_LABELS):
        yield "destination" if match.label == "hospital" else "category", match.start, match.end


def _reason(mention: Mention) -> str:
    said = mention.said
    for kinds, before, after, reason in _REASONS:
        following = range(mention.end, mention.end + (3 if "street" in after and mention.kind == "tag" else 1))
        if mention.kind in kinds and (said.before(mention.start, *before) or said.has(*after, within=following)):
            return reason
    timed = (
        said.before(mention.start, "clock_lead", "date_lead")
        or ":" in mention.text
        or said.after(mention.end, "clock_tail")
    )
    if mention.kind == "tag" and timed and clock_time(mention.value):
        return "a clock time"
    if mention.kind in ("destination", "unit") and mention.start < 3 and said.has("medcomm", "go_ahead"):
        return "a call sign"
    return _other_traffic(said) or _OTHERWISE.get(mention.kind, "not said of a patient")


def _other_traffic(said: Utterance) -> str:
    return "police, fire or dispatch traffic" if said.has("stray", "vehicle") and not said.has("tag", "medcomm") else ""
