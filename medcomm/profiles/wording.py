"""The common wording, with a profile's own phrases added."""

import re
from collections.abc import Iterator
from functools import cache

from pydantic import RootModel

from medcomm.folders import bundled
from medcomm.profiles.located_yaml import Document

_CHOICE = re.compile(r"\(([^()]*)\)")


@cache
def common_wording() -> dict[str, tuple[str, ...]]:
    path = bundled("grammars/wording.yaml")
    return Document(path.read_text(encoding="utf-8"), str(path)).validate(RootModel[dict[str, tuple[str, ...]]]).root


def spellings(phrase: str) -> Iterator[str]:
    """Each way through a phrase's (a|b) choices."""
    choice = _CHOICE.search(phrase)
    if not choice:
        yield " ".join(phrase.split())
        return
    for option in choice[1].split("|"):
        yield from spellings(phrase[: choice.start()] + option + phrase[choice.end() :])
