"""Transmissions on their way from the input to the parser: saved first, then transcribed.

The backlog is the log itself (transmissions received but not yet heard), so it takes no memory, and a restart takes it
up where it stopped.
"""

import queue
from collections import deque
from contextlib import suppress

from medcomm.audio.source import Notice, Samples, Transmission, Unfinished
from medcomm.errors import MedcommError
from medcomm.incident import events as ev
from medcomm.incident.incident import Incident
from medcomm.printable import printable
from medcomm.speech.transcript import Transcript
from medcomm.speech.worker import Job, RecognitionWorker

BATCH = 8
_READ_AHEAD = 2 * BATCH


class Backlog:
    """`arrive` and `anticipate` are for the input's thread, and the other methods for the incident's."""

    def __init__(self, incident: Incident, worker: RecognitionWorker) -> None:
        self.arrivals: deque[tuple[str, Transmission | Notice, bytes | None]] = deque()
        """Not yet saved: each with its source's name and its clip."""
        self._worker = worker
        self.adopt(incident)

    def adopt(self, incident: Incident) -> None:
        """Work for this incident from now on, beginning with what its log holds unheard."""
        lines = incident.worksheet.radio
        self._incident = incident
        self._keys = {line.received.key for line in lines.values()}
        self._sound = deque(number for number, line in lines.items() if not line.heard and line.has_audio)
        self._samples: dict[int, Samples] = {}
        self._busy: list[Job] = []
        self.transcribed = deque(
            (n, Transcript(line.text)) for n, line in lines.items() if not (line.heard or line.has_audio)
        )
        """Ready for the parser, each with its number."""

    @property
    def count(self) -> int:
        return len(self.arrivals) + len(self._sound) + len(self._busy) + len(self.transcribed)

    @property
    def stuck(self) -> int:
        """How many wait for a recogniser that could not be loaded."""
        return len(self._sound) if self._worker.problem else 0

    @property
    def is_long(self) -> bool:
        return self.count - self.stuck >= _READ_AHEAD

    def arrive(self, source: str, item: Transmission | Notice) -> None:
        clip = None
        if isinstance(item, Transmission) and item.key in self._keys:
            return
        if isinstance(item, Transmission) and item.samples is not None and self._incident.log.path:
            from medcomm.audio.clips import pack

            clip = pack(item.samples)
        self.arrivals.append((source, item, clip))

    def anticipate(self, sound: Unfinished) -> None:
        """Let the recogniser begin on this, unless earlier transmissions are waiting for it."""
        if not self._sound:
            self._worker.anticipate(sound)

    def save_arrivals(self, most: int, live: bool) -> None:
        for _ in range(min(most, len(self.arrivals))):
            source, item, clip = self.arrivals[0]
            if isinstance(item, Notice):
                # A file that is resumed gives its notices again, word for word.
                noted = (entry.event for entry in self._incident.worksheet.entries)
                if live or ev.Noted(printable(item.text)) not in noted:
                    self._incident.note(item.text)
            elif item.key not in self._keys:
                self.receive(source, item, clip)
            self.arrivals.popleft()

    def receive(self, source: str, item: Transmission, clip: bytes | None) -> None:
        """Save a transmission, and queue it for the recogniser or, if it is text, for the parser."""
        number = len(self._incident.worksheet.radio) + 1
        text = None if item.samples is not None else printable(item.text or "")
        received = ev.Received(number, item.key, printable(source), item.start, item.end, item.at, text)
        self._incident.receive(received, clip)
        self._keys.add(item.key)
        if item.samples is None:
            self.transcribed.append((number, Transcript(text or "")))
            return
        self._sound.append(number)
        if clip is None or len(self._samples) < _READ_AHEAD:
            self._samples[number] = item.samples

    def dispatch(self, live: bool) -> None:
        """Give the recogniser its next work, if it is free."""
        if not self._sound or self._busy or self._worker.problem:
            return
        # Live traffic goes one at a time, so that the first is not kept waiting for the last.
        size = 1 if live and len(self._sound) <= BATCH else BATCH
        for _ in range(min(size, len(self._sound))):
            number = self._sound.popleft()
            sound: Samples | bytes | None = self._samples.pop(number, None)
            if sound is None:
                with suppress(MedcommError):
                    sound = self._incident.audio(number)
            self._busy.append(Job(number, sound))
        self._worker.submit(self._busy)

    def collect(self) -> None:
        """Take the recogniser's results, and log its failures."""
        with suppress(queue.Empty):
            while True:
                jobs, transcripts = self._worker.results.get_nowait()
                if jobs is self._busy:  # Otherwise they belong to the incident before a switch.
                    self._busy = []
                    self.transcribed += zip((job.transmission for job in jobs), transcripts, strict=True)
        if self._worker.problem and self._busy:
            self._sound.extendleft(job.transmission for job in reversed(self._busy))
            self._busy = []
        while self._worker.failures:
            self._incident.note(self._worker.failures[0])
            self._worker.failures.popleft()
