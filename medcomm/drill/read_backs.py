"""The values in what a trainee MICN says."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from medcomm.drill.script import KEYED
from medcomm.errors import MedcommError
from medcomm.incident import events as ev
from medcomm.incident.typed import read_typed
from medcomm.incident.worksheet import Worksheet
from medcomm.speech.transcript import Transcript
from medcomm.storage import open_incident, profile_of

if TYPE_CHECKING:
    from medcomm.parsing.parser import Parser


@dataclass(frozen=True)
class Understood:
    readings: dict[str, tuple[str, ...]]
    """By field: what the words may mean, likeliest first."""
    asks: bool = False
    """Whether it asks for the report again."""


class ReadBackReader:
    """Reads each transmission by itself. In its context, a read-back that agrees proposes nothing, and neither does
    one that leaves a field out."""

    def __init__(self, worksheet: Worksheet) -> None:
        self._like = worksheet

    def read(self, text: str, asked: str = "") -> Understood:
        """`asked` is the field that was asked for, which a bare value answers."""
        readings = self._proposed(text)
        if asked and asked not in readings and (answer := self._bare(asked, text)):
            readings[asked] = (answer,)
        if "destination" not in readings and (hospitals := self._named_last(text)):
            readings["destination"] = hospitals
        lexicon = self._parser.lexicon
        # "Oxnard" answers "Which St. John's?"
        if asked == "destination" and not readings and (named := lexicon.hospitals_with_words(_words(text))):
            readings["destination"] = tuple(named)
        asks = any(match.label in ("prompt", "question") for match in lexicon.read(text).matches) or "?" in text
        return Understood(readings, asks)

    @cached_property
    def _parser(self) -> "Parser":
        from medcomm.parsing.parser import Parser

        return Parser(profile_of(self._like))

    def _proposed(self, text: str) -> dict[str, tuple[str, ...]]:
        with open_incident(None, like=self._like) as scratch:
            scratch.receive(ev.Received(1, "read-back", "drill", 0, 0, self._like.began, text), None)
            speech = self._parser.parse(Transcript(text), 1, scratch.worksheet).speech
        proposals = [each for each in speech if isinstance(each, ev.Proposed) and each.key in KEYED and each.value]
        return {each.key: (each.value, *each.alternatives) for each in proposals}

    def _bare(self, key: str, text: str) -> str:
        try:
            return read_typed(key, text.strip(" ."), self._like.policy)[0]
        except MedcommError:
            return ""

    def _named_last(self, text: str) -> tuple[str, ...]:
        """The hospitals that the closing words name. With no patient in view, the parser makes nothing of those."""
        said = self._parser.lexicon.read(text)
        last = [match for match in said.matches if match.label == "hospital" and match.end == len(said.words)]
        start = min((match.start for match in last), default=0)
        return tuple(dict.fromkeys(match.value for match in last if match.start == start))


def _words(text: str) -> list[str]:
    return re.findall(r"[a-z]+", text.lower())
