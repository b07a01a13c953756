"""The values of a hospital's `diversion` field: "yes", "no", or what it is closed to, as in "trauma, ct"."""

from collections.abc import Iterable

DIVERSION_KINDS = {"trauma": "trauma", "ct": "CT", "saturation": "saturation", "stemi": "STEMI", "stroke": "stroke"}
"""Each kind of partial diversion, with how it is written for people."""


def diversion_kinds(value: str) -> tuple[str, ...]:
    """The kinds of partial diversion in a value. "yes" and "no" have none."""
    return tuple(kind for kind in DIVERSION_KINDS if kind in value.split(", "))


def diversion_value(kinds: Iterable[str]) -> str:
    """The value for being on just these kinds of diversion: "no" if there are none."""
    wanted = set(kinds)
    return ", ".join(kind for kind in DIVERSION_KINDS if kind in wanted) or "no"


def kinds_in_words(kinds: Iterable[str]) -> str:
    """ "trauma, CT"."""
    return ", ".join(DIVERSION_KINDS[kind] for kind in kinds)
