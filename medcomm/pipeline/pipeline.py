"""The pipeline as its owner sees it: starting, pumping, switching and stopping."""

import threading
import uuid
from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from medcomm.audio.source import Source, Transmission
from medcomm.errors import MedcommError
from medcomm.incident.carrying import declaring_lines
from medcomm.incident.incident import Incident
from medcomm.incident.log import NotSavedError
from medcomm.pipeline.backlog import BATCH, Backlog
from medcomm.pipeline.intake import Intake, wait_for
from medcomm.pipeline.proposing import Alter, Proposer
from medcomm.speech.worker import Recognising, RecognitionWorker, load_model
from medcomm.storage import profile_of
from medcomm.system.clocks import ClockWatch

if TYPE_CHECKING:
    from medcomm.incident.policy import Policy
    from medcomm.parsing.parser import Parsed

LONGEST_LINE = 10_000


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
        self.incident = incident
        self.wake = wake
        self.giving_way = False
        """Set before starting, by a screen whose keys must come before the recogniser."""
        self.on_parsed: Callable[[int, Parsed], object] = lambda number, parsed: None
        self.save_problem = ""
        hospitals = hospital_names(incident.worksheet.policy)
        self._worker = RecognitionWorker(recogniser or (lambda: load_model(model, hospitals)), self._signal)
        self._backlog = Backlog(incident, self._worker)
        self._intake = Intake(source, self._backlog, self._signal)
        self._proposer = Proposer(
            incident, alter, lambda number, parsed: self.on_parsed(number, parsed), self._worker.failures.append
        )
        self._work = threading.Event()
        self._loaders: list[threading.Thread] = []
        self._clock = ClockWatch()

    @property
    def source(self) -> Source | None:
        return self._intake.source

    @property
    def backlog(self) -> int:
        """Transmissions that have arrived and are not yet on the worksheet."""
        return self._backlog.count + bool(self._proposer.unsaved)

    @property
    def loading(self) -> bool:
        return self._proposer.loading or self._worker.loading

    @property
    def reading(self) -> bool:
        """Whether the input is still giving, or may still give, transmissions."""
        return self._intake.reading

    @property
    def problems(self) -> list[str]:
        """What is wrong now, worst first. None of them stops the typed worksheet, except that nothing can be saved."""
        alarm = self.source.status.alarm if self.source and self.reading else ""
        return [problem for problem in (self.save_problem, self.input_problem, alarm, *self._stoppages) if problem]

    @property
    def input_problem(self) -> str:
        return self._intake.problem

    @property
    def recogniser_problem(self) -> str:
        """Why audio is being kept but not transcribed."""
        return self._worker.problem

    @property
    def finished(self) -> bool:
        """The input has ended, and all that can be done with it has been."""
        return not self.reading and self.backlog == self._backlog.stuck

    def start(self, warm: bool = True) -> None:
        """`warm` loads the model now, rather than when the first audio arrives."""
        self.listen(self.source, warm)
        self._loaders.append(threading.Thread(target=self._load_parser, name="parser", daemon=True))
        self._loaders[-1].start()

    def listen(self, source: Source | None, warm: bool = True) -> None:
        """Take a different input from now on. Returns at once, however long the old one takes to stop."""
        self._intake.listen(source)
        if source and warm:
            self._worker.start(self.giving_way)

    def type_line(self, text: str) -> None:
        """Put a typed transmission through the parser. It is on disk when this returns."""
        if len(text) > LONGEST_LINE:
            raise MedcommError(f"That is longer than the limit of {LONGEST_LINE} characters.")
        now = self.incident.log.clock()
        seconds = max(0.0, (now - self.incident.worksheet.began).total_seconds())
        self._backlog.receive("typed", Transmission(f"typed:{uuid.uuid4()}", seconds, seconds, now, text=text), None)
        self._signal()

    def pump(self) -> bool:
        """Do one short step of the waiting work, and say whether the worksheet changed."""
        self._work.clear()
        before = len(self.incident.worksheet.entries)
        backlog, proposer = self._backlog, self._proposer
        try:
            self._watch_clock()
            backlog.save_arrivals(BATCH, self._intake.live)
            backlog.collect()
            if proposer.unsaved is None and backlog.transcribed and not proposer.loading:
                proposer.parse(*backlog.transcribed.popleft())
            proposer.save()
            backlog.dispatch(self._intake.live)
            self.save_problem = ""
            if backlog.arrivals or (backlog.transcribed and proposer.parser):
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
                if problem := next(filter(None, (self.save_problem, *self._stoppages)), ""):
                    raise MedcommError(problem)
            if problem := self.input_problem or self._worker.problem:
                raise MedcommError(problem)
        finally:
            self.stop()

    def stop(self) -> None:
        """Save the transmission in progress; what is not yet transcribed waits in the log. Raises if some is lost."""
        self._intake.stop()
        arrivals = self._backlog.arrivals
        try:
            self._backlog.save_arrivals(len(arrivals), self._intake.live)
        except NotSavedError as error:
            raise NotSavedError(f"{error} {len(arrivals)} transmissions could not be kept.") from None
        finally:
            self._worker.stop()
            # Leaving while onnxruntime is loading the reader would abort the process.
            wait_for(self._loaders, 30)

    def switch(self, incident: Incident) -> int:
        """Carry on in a new incident, which begins with the traffic that declared it. Returns how much that was.

        The old incident keeps its own copy, and is the caller's to close.
        """
        old, parser, profile = self.incident, self._proposer.parser, profile_of(self.incident.worksheet)
        lines = declaring_lines(old.worksheet, lambda text: bool(parser and parser.declares(text, profile)))
        carried = [(line.received, old.audio(line.received.transmission)) for line in lines]
        for number, (received, clip) in enumerate(carried, len(incident.worksheet.radio) + 1):
            incident.receive(replace(received, transmission=number), clip)
        self.incident = incident
        self._backlog.adopt(incident)
        self._proposer.adopt(incident)
        self._signal()
        return len(carried)

    @property
    def _stoppages(self) -> tuple[str, ...]:
        """What keeps speech from becoming proposals. Any may be empty."""
        return self._worker.problem, self._proposer.problem, self._proposer.limit_problem

    def _signal(self) -> None:
        self._work.set()
        self.wake()

    def _load_parser(self) -> None:
        self._proposer.load()
        self._signal()

    def _watch_clock(self) -> None:
        if change := self._clock.change():
            self.incident.note(change)
        self._clock.accept()


def hospital_names(policy: "Policy") -> tuple[str, ...]:
    """Every way that the profile's hospitals are spoken of, for the recogniser."""
    return tuple(dict.fromkeys(name for each in policy.hospitals.values() for name in (each.name, *each.said)))
