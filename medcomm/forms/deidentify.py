"""The log without names, phone numbers, notes or transcripts.

It is the entries that are cleaned, before any export sees them, so a new kind of export cannot leak by forgetting to.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from medcomm.incident import events as ev

PRIVATE_KEYS = ("name", "phone", "notes")
WITHHELD = "[withheld]"
_FREE_TEXT = (
    "injuries",
    "consciousness",
    "vitals",
    "disposition",
    "unit",
    "incident_name",
    "location",
    "type",
    "agency",
    "team",
)
_PHONE = r"(?<!\d)(?:\+?1[ .-]?)?(?:\(?\d{3}\)?[ .-]?\d{3}[ .-]?|\d{3}[.-])\d{4}(?!\d)"


def deidentified(entries: Sequence[ev.Entry]) -> list[ev.Entry]:
    """The same entries in the same order, so that they fold into the same worksheet. Scribes are numbered."""
    scribes = [name for name in dict.fromkeys(entry.scribe for entry in entries) if name]
    aliases = {name: f"Scribe {number}" for number, name in enumerate(scribes, 1)}
    private = _private_words(entries, scribes)
    return [
        replace(entry, scribe=aliases.get(entry.scribe, ""), event=_cleaned(entry.event, aliases, private))
        for entry in entries
    ]


def _cleaned(event: ev.Event, aliases: dict[str, str], private: re.Pattern[str]) -> ev.Event:
    def clean(key: str, value: str) -> str:
        if key in (*PRIVATE_KEYS, "activity"):
            return value and WITHHELD
        return private.sub(WITHHELD, value) if key in _FREE_TEXT else value

    match event:
        case ev.Received():
            return replace(event, key="", source="", text=event.text and "")
        case ev.Heard():
            return replace(event, text="", words=(), set_aside=())
        case ev.Described():
            return replace(event, words=())
        case ev.Noted():
            return ev.Noted("")
        case ev.HandedOver():
            return ev.HandedOver(aliases.get(event.previous, ""))
        case ev.Proposed():
            others = tuple(clean(event.key, value) for value in event.alternatives)
            return replace(event, value=clean(event.key, event.value), alternatives=others, reason="")
        case ev.Confirmed() | ev.Edited():
            return replace(event, value=clean(event.key, event.value))
        case ev.StatusSent():
            return ev.StatusSent("", tuple((key, clean(key, value)) for key, value in event.facts))
        case ev.Ticked():
            return replace(event, values=tuple((key, clean(key, value)) for key, value in event.values))
    return event


def _private_words(entries: Sequence[ev.Entry], scribes: list[str]) -> re.Pattern[str]:
    """Phone numbers, and the names that the record knows, wherever else they were typed."""
    written = [entry.event for entry in entries if isinstance(entry.event, ev.Proposed | ev.Confirmed | ev.Edited)]
    words = {event.value for event in written if event.key in ("name", "phone") and len(event.value) > 1}
    for name in (*scribes, *(event.value for event in written if event.key == "name")):
        parts = re.findall(r"[^\W\d_]{2,}", name)
        # A long one is a description ("boy with a cut on his arm"), of which only capitalised words are names.
        words.update(part for part in parts if not part.islower() or (len(parts) <= 3 and len(part) > 2))
    # Scripts without capitals, such as Chinese, may have no spaces around a name either.
    patterns = [
        re.escape(word) if word.isalpha() and word.lower() == word.upper() else rf"(?<!\w){re.escape(word)}(?!\w)"
        for word in sorted(words, key=len, reverse=True)
    ]
    return re.compile("|".join((_PHONE, *patterns)), re.IGNORECASE)
