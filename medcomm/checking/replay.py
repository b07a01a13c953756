"""Hearing a record's audio again, with no scribe."""

from collections.abc import Callable

from medcomm.audio.clips import unpack
from medcomm.errors import MedcommError
from medcomm.incident import events as ev
from medcomm.incident.incident import Record
from medcomm.incident.worksheet import RadioLine, Worksheet
from medcomm.pipeline.backlog import BATCH
from medcomm.pipeline.proposing import Proposer
from medcomm.speech.transcript import Transcript
from medcomm.speech.worker import Recognising
from medcomm.storage import open_incident


def lines_worked(worksheet: Worksheet) -> list[RadioLine]:
    """The transmissions that could propose something to the scribe: transcribed, and while the incident was open."""
    lines, closed = [], False
    for entry in worksheet.entries:
        if isinstance(entry.event, ev.Closed | ev.Reopened):
            closed = isinstance(entry.event, ev.Closed)
        elif isinstance(entry.event, ev.Heard) and not closed:
            lines.append(worksheet.radio[entry.event.transmission])
    return lines


def replay(record: Record, recogniser: Recognising, progress: Callable[[], object] = lambda: None) -> Worksheet:
    """What this recogniser and today's parser propose. Transmissions keep their numbers, and nothing is written.

    Typed lines are parsed in their places, since speech may refer to them. `progress` is called for each clip.
    """
    with open_incident(None, like=record.worksheet) as incident:
        for entry in record.worksheet.entries:
            if isinstance(entry.event, ev.Received | ev.HospitalAdded):
                for copied in incident.log.append([entry.event], incident.scribe):
                    incident.worksheet.apply(copied)
        proposer = Proposer(incident, alter=None, on_parsed=lambda *_: None, on_failure=_fail)
        proposer.load()
        if proposer.problem:
            _fail(proposer.problem)
        lines = lines_worked(record.worksheet)
        for first in range(0, len(lines), BATCH):
            batch = lines[first : first + BATCH]
            clips = [unpack(record.audio(line.received.transmission) or b"") for line in batch if line.has_audio]
            transcripts = iter(recogniser.transcribe_batch(clips))
            for line in batch:
                transcript = next(transcripts) if line.has_audio else Transcript(line.text)
                proposer.parse(line.received.transmission, transcript)
                proposer.save()
                if line.has_audio:
                    progress()
        return incident.worksheet


def _fail(message: str) -> None:
    """A score that left transmissions out would mislead."""
    raise MedcommError(message)
