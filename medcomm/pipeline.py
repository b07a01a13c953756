"""Wires the stages together. The screen, `extract` and drills all run this one pipeline.

Only the owner's thread, in `pump`, touches the incident. One thread reads the input and another runs the recogniser;
they hand their results over through queues. The backlog is the log itself (transmissions received but not yet heard),
so it takes no memory, and a restart takes it up where it stopped.
"""

import queue
import threading
import time
import uuid
from collections import deque
from collections.abc import Callable
from contextlib import nullcontext, suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from medcomm.audio.source import Notice, Samples, Source, Transmission
from medcomm.errors import MedcommError, plain_message
from medcomm.incident import events as ev
from medcomm.incident.carrying import declaring_lines
from medcomm.incident.incident import MOST_PATIENTS, Incident
from medcomm.incident.log import NotSavedError
from medcomm.printable import printable
from medcomm.speech.transcript import Transcript
from medcomm.speech.worker import Job, Recognising, RecognitionWorker
from medcomm.storage import profile_of
from medcomm.system.clocks import ClockWatch
from medcomm.system.sleep import guarding_against_sleep

if TYPE_CHECKING:
    from medcomm.parsing.parser import Parsed, Parser

LONGEST_LINE = 10_000
_BATCH = 8
_READ_AHEAD = 2 * _BATCH

Alter = Callable[[ev.Heard, list[ev.Speech]], list[ev.Speech]]


class Pipeline:
    """`wake` is called from other threads when `pump` has work; also pump every second or so, to retry a failed save.

    `alter` lets a drill withhold or plant proposals. `recogniser` replaces the loading of `model`.
    """

    def __init__(
        self,
        incident: Incident,
        source: Source | None = None,
        *,
        model: str | None = None,
        wake: Callable[[], object] = lambda: None,
        alter: Alter | None = None,
        recogniser: Callable[[], Recognising] | None = None,
    ) -> None:
        if alter and not incident.worksheet.opened.drill:
            raise MedcommError("Proposals can be altered only in a drill.")
        self.source = source
        self.wake = wake
        self.giving_way = False
        """Set before starting, by a screen whose keys must come before the recogniser."""
        self.on_parsed: Callable[[int, Parsed], object] = lambda number, parsed: None
        self.input_problem = ""
        self.save_problem = ""
        self._parser_problem = ""
        self._alter = alter
        self._worker = RecognitionWorker(model, recogniser, self._signal)
        self._reader: threading.Thread | None = None
        self._readers: list[threading.Thread] = []
        """The reader, and those of earlier inputs that have not yet ended."""
        self._arrivals: deque[tuple[str, Transmission | Notice, bytes | None]] = deque()
        self._work = threading.Event()
        self._stopping = threading.Event()
        self._loaders: list[threading.Thread] = []
        self._parser: Parser | None = None
        self._clock = ClockWatch()
        self._adopt(incident)

    @property
    def backlog(self) -> int:
        """Transmissions that have arrived and are not yet on the worksheet."""
        return len(self._arrivals) + len(self._sound) + len(self._busy) + len(self._heard) + bool(self._unsaved)

    @property
    def loading(self) -> bool:
        return (self._parser is None and not self._parser_problem) or self._worker.loading

    @property
    def reading(self) -> bool:
        """Whether the input is still giving, or may still give, transmissions."""
        return self._reader is not None and self._reader.is_alive()

    @property
    def problems(self) -> list[str]:
        """What is wrong now, worst first. None of them stops the typed worksheet, except that nothing can be saved."""
        alarm = self.source.status.alarm if self.source and self.reading else ""
        found = (
            self.save_problem,
            self.input_problem,
            alarm,
            self._worker.problem,
            self._parser_problem,
            self._limit_problem,
        )
        return [problem for problem in found if problem]

    @property
    def recogniser_problem(self) -> str:
        """Why audio is being kept but not transcribed."""
        return self._worker.problem

    @property
    def finished(self) -> bool:
        """The input has ended, and all that can be done with it has been."""
        return not self.reading and self.backlog == (len(self._sound) if self._worker.problem else 0)

    def start(self, warm: bool = True) -> None:
        """`warm` loads the model now, rather than when the first audio arrives."""
        self.listen(self.source, warm)
        self._loaders.append(threading.Thread(target=self._load_parser, name="parser", daemon=True))
        self._loaders[-1].start()

    def listen(self, source: Source | None, warm: bool = True) -> None:
        """Take a different input from now on. Returns at once, however long the old one takes to stop."""
        self._stop_reading()
        earlier = self._readers = [reader for reader in self._readers if reader.is_alive()]
        self.source, self.input_problem, self._reader, self._stopping = source, "", None, threading.Event()
        if source:
            work = (source, self._stopping, earlier)
            self._reader = threading.Thread(target=self._read, args=work, name="input", daemon=True)
            self._readers = [*earlier, self._reader]
            self._reader.start()
            if warm:
                self._worker.start(self.giving_way)

    def type_line(self, text: str) -> None:
        """Put a typed transmission through the parser. It is on disk when this returns."""
        if len(text) > LONGEST_LINE:
            raise MedcommError(f"That is longer than the limit of {LONGEST_LINE} characters.")
        now = self.incident.log.clock()
        seconds = max(0.0, (now - self.incident.worksheet.began).total_seconds())
        self._receive("typed", Transmission(f"typed:{uuid.uuid4()}", seconds, seconds, now, text=text), None)
        self._signal()

    def pump(self) -> bool:
        """Do one short step of the waiting work, and say whether the worksheet changed."""
        self._work.clear()
        before = len(self.incident.worksheet.entries)
        try:
            self._watch_clock()
            self._save_arrivals(_BATCH)
            self._collect()
            self._propose()
            self._dispatch()
            self.save_problem = ""
            if self._arrivals or (self._heard and self._parser):
                self._signal()
        except NotSavedError as error:
            self.save_problem = f"{error} New traffic is held in memory until saving works."
        return len(self.incident.worksheet.entries) > before

    def run_to_end(self, progress: Callable[[], object] = lambda: None) -> None:
        """Work through an input that ends, without a screen. Any problem is raised."""
        self.start(warm=False)
        try:
            while not self.finished:
                self._work.wait(0.1)
                self.pump()
                progress()
                if problem := self.save_problem or self._worker.problem or self._parser_problem or self._limit_problem:
                    raise MedcommError(problem)
            if problem := self.input_problem or self._worker.problem:
                raise MedcommError(problem)
        finally:
            self.stop()

    def stop(self) -> None:
        """Save the transmission in progress; what is not yet transcribed waits in the log. Raises if some is lost."""
        self._stop_reading()
        _wait_for(self._readers, 15)
        try:
            self._save_arrivals(len(self._arrivals))
        except NotSavedError as error:
            raise NotSavedError(f"{error} {len(self._arrivals)} transmissions could not be kept.") from None
        finally:
            self._worker.stop()
            # Leaving while onnxruntime is loading the reader would abort the process.
            _wait_for(self._loaders, 30)

    def switch(self, incident: Incident) -> int:
        """Carry on in a new incident, which begins with the traffic that declared it. Returns how much that was.

        The old incident keeps its own copy, and is the caller's to close.
        """
        old, parser, profile = self.incident, self._parser, profile_of(self.incident.worksheet)
        lines = declaring_lines(old.worksheet, lambda text: bool(parser and parser.declares(text, profile)))
        carried = [(line.received, old.audio(line.received.transmission)) for line in lines]
        for number, (received, clip) in enumerate(carried, len(incident.worksheet.radio) + 1):
            incident.receive(replace(received, transmission=number), clip)
        self._adopt(incident)
        self._signal()
        return len(carried)

    @property
    def _limit_problem(self) -> str:
        """Stands until the incident is closed or replaced, or a patient is taken out of it."""
        worksheet = self.incident.worksheet
        if self._full_at is None or worksheet.closed or len(worksheet.patients) < self._full_at:
            return ""
        return f"An incident holds at most {MOST_PATIENTS} patients. Start another."

    def _adopt(self, incident: Incident) -> None:
        lines = incident.worksheet.radio
        self.incident = incident
        self._keys = {line.received.key for line in lines.values()}
        self._sound = deque(number for number, line in lines.items() if not line.heard and line.has_audio)
        self._samples: dict[int, Samples] = {}
        self._busy: list[Job] = []
        self._heard = deque(
            (n, Transcript(line.text)) for n, line in lines.items() if not (line.heard or line.has_audio)
        )
        self._unsaved: tuple[ev.Heard, list[ev.Speech]] | None = None
        self._full_at: int | None = None
        """How many patients there were when speech was last refused for adding too many."""

    def _signal(self) -> None:
        self._work.set()
        self.wake()

    def _load_parser(self) -> None:
        try:
            from medcomm.parsing.parser import Parser

            self._parser = Parser(profile_of(self.incident.worksheet))
        except Exception as error:
            self._parser_problem = plain_message(error, "The parser could not start")
        self._signal()

    def _read(self, source: Source, stopping: threading.Event, earlier: list[threading.Thread]) -> None:
        # The old input's last transmission comes first, and it may hold the same device.
        _wait_for(earlier, 1)
        try:
            with guarding_against_sleep(self._note_gap) if source.live else nullcontext():
                self._take_items(source, stopping)
        except Exception as error:
            if source is self.source:
                self.input_problem = plain_message(error, "The input failed")
        self._signal()

    def _take_items(self, source: Source, stopping: threading.Event) -> None:
        for item in source.read():
            clip = None
            if isinstance(item, Transmission) and item.key in self._keys:
                continue
            if isinstance(item, Transmission) and item.samples is not None and self.incident.log.path:
                from medcomm.audio.clips import pack

                clip = pack(item.samples)
            self._arrivals.append((source.name, item, clip))
            self._signal()
            # A file can wait for the recogniser, which keeps its progress bar true. The air cannot.
            while not source.live and self._ahead() and not stopping.wait(0.005):
                pass

    def _note_gap(self, text: str) -> None:
        self._arrivals.append(("", Notice(text), None))
        self._signal()

    def _ahead(self) -> bool:
        return self.backlog - (len(self._sound) if self._worker.problem else 0) >= _READ_AHEAD

    def _stop_reading(self) -> None:
        if self.source and self._reader:
            self._stopping.set()
            self.source.stop()

    def _watch_clock(self) -> None:
        if change := self._clock.change():
            self.incident.note(change)
        self._clock.accept()

    def _save_arrivals(self, most: int) -> None:
        for _ in range(min(most, len(self._arrivals))):
            name, item, clip = self._arrivals[0]
            if isinstance(item, Notice):
                # A file that is resumed gives its notices again, word for word.
                noted = (entry.event for entry in self.incident.worksheet.entries)
                if (self.source and self.source.live) or ev.Noted(printable(item.text)) not in noted:
                    self.incident.note(item.text)
            elif item.key not in self._keys:
                self._receive(name, item, clip)
            self._arrivals.popleft()

    def _receive(self, name: str, item: Transmission, clip: bytes | None) -> None:
        number = len(self.incident.worksheet.radio) + 1
        text = None if item.samples is not None else printable(item.text or "")
        self.incident.receive(ev.Received(number, item.key, printable(name), item.start, item.end, item.at, text), clip)
        self._keys.add(item.key)
        if item.samples is None:
            self._heard.append((number, Transcript(text or "")))
            return
        self._sound.append(number)
        if clip is None or len(self._samples) < _READ_AHEAD:
            self._samples[number] = item.samples

    def _dispatch(self) -> None:
        if not self._sound or self._busy or self._worker.problem:
            return
        # Live traffic goes one at a time, so that the first is not kept waiting for the last.
        size = 1 if self.source and self.source.live and len(self._sound) <= _BATCH else _BATCH
        for _ in range(min(size, len(self._sound))):
            number = self._sound.popleft()
            sound: Samples | bytes | None = self._samples.pop(number, None)
            if sound is None:
                with suppress(MedcommError):
                    sound = self.incident.audio(number)
            self._busy.append(Job(number, sound))
        self._worker.submit(self._busy)

    def _collect(self) -> None:
        with suppress(queue.Empty):
            while True:
                jobs, transcripts = self._worker.results.get_nowait()
                if jobs is self._busy:  # Otherwise they belong to the incident before a switch.
                    self._busy = []
                    self._heard += zip((job.transmission for job in jobs), transcripts, strict=True)
        if self._worker.problem and self._busy:
            self._sound.extendleft(job.transmission for job in reversed(self._busy))
            self._busy = []
        while self._worker.failures:
            self.incident.note(self._worker.failures[0])
            self._worker.failures.popleft()

    def _propose(self) -> None:
        if self._unsaved is None and self._heard and (self._parser or self._parser_problem):
            self._unsaved = self._parse(*self._heard.popleft())
        if self._unsaved:
            self.incident.hear(*self._unsaved)
            self._unsaved = None

    def _parse(self, number: int, transcript: Transcript) -> tuple[ev.Heard, list[ev.Speech]]:
        worksheet = self.incident.worksheet
        transcript = replace(transcript, text=printable(transcript.text))
        words = tuple((*word.span, round(word.start, 2), round(word.end, 2)) for word in transcript.words)
        speech: list[ev.Speech] = []
        set_aside: tuple[ev.SetAside, ...] = ()
        unreadable = not transcript.text.strip()
        if self._parser and not unreadable and not worksheet.closed:
            try:
                parsed = self._parser.parse(transcript, number, worksheet)
                speech, set_aside, unreadable = parsed.speech, parsed.set_aside, parsed.garbled
                self.on_parsed(number, parsed)
            except Exception as error:  # The words are still shown, marked for the scribe's attention.
                self._worker.failures.append(plain_message(error, f"The parser failed on transmission {number}"))
                unreadable = True
        added = sum(isinstance(event, ev.RowOpened) and event.kind == "patient" for event in speech)
        if added and len(worksheet.rows) + added > MOST_PATIENTS and len(worksheet.patients) + added > MOST_PATIENTS:
            self._full_at = len(worksheet.patients)
            speech, unreadable = [], True
        heard = ev.Heard(number, transcript.text, words, unreadable, set_aside)
        return heard, self._alter(heard, speech) if self._alter else speech


def _wait_for(threads: list[threading.Thread], seconds: float) -> None:
    limit = time.monotonic() + seconds
    for thread in threads:
        thread.join(max(0, limit - time.monotonic()))
