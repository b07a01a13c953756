"""Reading a profile's settings as people write them: in any letter case, and in either spelling."""

import difflib
import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Literal, get_args, get_origin

from pydantic import BaseModel, ConfigDict, model_validator

_SPELLINGS = {"color": "colour", "centered": "centred", "gray": "grey"}


def plain_name(written: str) -> str:
    """A setting or keyword as the program spells it: "Trauma Center" is trauma_center, and "Color" is colour."""
    name = re.sub(r"[\s_-]+", "_", written.strip().lower())
    return _SPELLINGS.get(name, name)


def suggestion(written: str, known: Iterable[str]) -> str:
    """ "; did you mean X?" for the nearest known name, or "" if none is near."""
    names = {plain_name(name): name for name in known}
    near = difflib.get_close_matches(plain_name(written), names, n=1)
    return f"; did you mean {names[near[0]]}?" if near else ""


class Section(BaseModel):
    """A part of a profile. A misspelt setting is an error, since ignoring it would drop a rule in silence."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _respell(cls, written: object) -> object:
        if not isinstance(written, dict):
            return written
        keywords, settings = _keywords(cls), {}
        for name, value in written.items():
            setting = plain_name(name)
            if setting in settings:
                raise ValueError(f"{name} is given twice, in two spellings")
            if setting not in keywords:
                settings[name] = value
            else:
                settings[setting] = keywords[setting].get(plain_name(value), value) if isinstance(value, str) else value
        return settings


@cache
def _keywords(section: type[Section]) -> dict[str, dict[str, str]]:
    """For each setting, the fixed words that it takes, by their plain names."""
    return {
        name: {plain_name(word): word for word in _literals(field.annotation)}
        for name, field in section.model_fields.items()
    }


def _literals(annotation: object) -> Iterator[str]:
    for part in get_args(annotation):
        if get_origin(annotation) is Literal and isinstance(part, str):
            yield part
        else:
            yield from _literals(part)
