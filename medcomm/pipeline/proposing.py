"""From a transcript to saved proposals."""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from medcomm.errors import plain_message
from medcomm.incident import events as ev
from medcomm.incident.incident import MOST_PATIENTS, Incident
from medcomm.printable import printable
from medcomm.speech.transcript import Transcript
from medcomm.storage import profile_of

if TYPE_CHECKING:
    from medcomm.parsing.parser import Parsed, Parser

Alter = Callable[[ev.Heard, list[ev.Speech]], list[ev.Speech]]


class Proposer:
    """`on_failure` is given a message for the log when the parser fails on a transmission."""

    def __init__(
        self,
        incident: Incident,
        alter: Alter | None,
        on_parsed: "Callable[[int, Parsed], object]",
        on_failure: Callable[[str], object],
    ) -> None:
        self.parser: Parser | None = None
        self.problem = ""
        """Why there is no parser."""
        self._alter, self._on_parsed, self._on_failure = alter, on_parsed, on_failure
        self.adopt(incident)

    def adopt(self, incident: Incident) -> None:
        self._incident = incident
        self.unsaved: tuple[ev.Heard, list[ev.Speech]] | None = None
        """Parsed and not yet on disk. The parser has moved on, so it cannot be parsed again."""
        self._full_at: int | None = None
        """How many patients there were when speech was last refused for adding too many."""

    @property
    def loading(self) -> bool:
        return self.parser is None and not self.problem

    @property
    def limit_problem(self) -> str:
        """Stands until the incident is closed or replaced, or a patient is taken out of it."""
        worksheet = self._incident.worksheet
        if self._full_at is None or worksheet.closed or len(worksheet.patients) < self._full_at:
            return ""
        return f"An incident holds at most {MOST_PATIENTS} patients. Start another."

    def load(self) -> None:
        """Slow, and for any thread."""
        try:
            from medcomm.parsing.parser import Parser

            self.parser = Parser(profile_of(self._incident.worksheet))
        except Exception as error:
            self.problem = plain_message(error, "The parser could not start")

    def parse(self, number: int, transcript: Transcript) -> None:
        """Leaves the result in `unsaved`."""
        worksheet = self._incident.worksheet
        transcript = replace(transcript, text=printable(transcript.text))
        words = tuple((*word.span, round(word.start, 2), round(word.end, 2)) for word in transcript.words)
        speech: list[ev.Speech] = []
        set_aside: tuple[ev.SetAside, ...] = ()
        unreadable = not transcript.text.strip()
        if self.parser and not unreadable and not worksheet.closed:
            try:
                parsed = self.parser.parse(transcript, number, worksheet)
                speech, set_aside, unreadable = parsed.speech, parsed.set_aside, parsed.garbled
                self._on_parsed(number, parsed)
            except Exception as error:  # The words are still shown, marked for the scribe's attention.
                self._on_failure(plain_message(error, f"The parser failed on transmission {number}"))
                unreadable = True
        added = sum(isinstance(event, ev.RowOpened) and event.kind == "patient" for event in speech)
        if added and len(worksheet.rows) + added > MOST_PATIENTS and len(worksheet.patients) + added > MOST_PATIENTS:
            self._full_at = len(worksheet.patients)
            speech, unreadable = [], True
        heard = ev.Heard(number, transcript.text, words, unreadable, set_aside)
        self.unsaved = heard, self._alter(heard, speech) if self._alter else speech

    def save(self) -> None:
        if self.unsaved:
            self._incident.hear(*self.unsaved)
            self.unsaved = None
