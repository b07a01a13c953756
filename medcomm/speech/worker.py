"""Runs the recogniser on a thread of its own, and survives its failures."""

import os
import queue
import sys
import threading
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Protocol, runtime_checkable

from medcomm.audio.source import Samples, Unfinished
from medcomm.errors import plain_message, show_cause
from medcomm.speech.transcript import Transcript

_NICENESS = 5


class Recognising(Protocol):
    def transcribe(self, samples: Samples, /) -> Transcript: ...

    def transcribe_batch(self, clips: list[Samples], /) -> list[Transcript]: ...


@runtime_checkable
class Anticipating(Protocol):
    """A recogniser that can begin on a transmission before it has ended."""

    def anticipate(self, samples: Samples, may_be_whole: bool, /) -> None: ...


@dataclass(frozen=True)
class Job:
    transmission: int
    sound: "Samples | bytes | None"
    """Samples, a stored clip, or None if the clip could not be read."""


class RecognitionWorker:
    def __init__(self, load: Callable[[], Recognising], wake: Callable[[], None]) -> None:
        self.results: queue.SimpleQueue[tuple[list[Job], list[Transcript]]] = queue.SimpleQueue()
        self.failures: deque[str] = deque()
        """Messages for the log about transmissions that could not be worked on."""
        self.problem = ""
        """Why there is no recogniser at all."""
        self.loading = False
        self._load = load
        self._wake = wake
        self._giving_way = False
        self._anticipating = False
        self._unfinished: deque[Unfinished] = deque(maxlen=1)
        """Only the latest is worth working on."""
        self._jobs: queue.SimpleQueue[list[Job] | None] = queue.SimpleQueue()
        """An empty list says to look at the unfinished sound, and None to stop."""
        self._thread = threading.Thread(target=self._run, name="recogniser", daemon=True)

    def start(self, giving_way: bool = False) -> None:
        """`giving_way` runs the model at a lower priority, so that a backlog does not hold up a screen's keys."""
        if self._thread.ident is None:
            self._giving_way = giving_way
            self.loading = True
            self._thread.start()

    def submit(self, jobs: list[Job]) -> None:
        self.start()
        self._jobs.put(jobs)

    def anticipate(self, sound: Unfinished) -> None:
        """From any thread. Nothing comes of it, except that a later job may be done sooner."""
        if self._anticipating:
            self._unfinished.append(sound)
            self._jobs.put([])

    def stop(self) -> None:
        self._anticipating = False
        self._jobs.put(None)
        # Leaving the interpreter while the model is at work aborts the process.
        if self._thread.is_alive():
            self._thread.join(15)

    def _run(self) -> None:
        if self._giving_way and sys.platform == "linux":
            # Only there is the priority a thread's own, and passed on to the threads that the model starts.
            with suppress(OSError):
                os.nice(_NICENESS)
        try:
            recogniser = self._load()
            self._anticipating = isinstance(recogniser, Anticipating)
        except Exception as error:
            self.problem = plain_message(error, "The speech model could not be loaded")
            return
        finally:
            self.loading = False
            self._wake()
        while (jobs := self._jobs.get()) is not None:
            if jobs:
                self.results.put((jobs, self._transcribe(recogniser, jobs)))
                self._wake()
            elif self._unfinished and isinstance(recogniser, Anticipating):
                _anticipate(recogniser, self._unfinished.pop())

    def _transcribe(self, recogniser: Recognising, jobs: list[Job]) -> list[Transcript]:
        try:
            clips = [_samples(job) for job in jobs]
            return recogniser.transcribe_batch(clips) if len(clips) > 1 else [recogniser.transcribe(clips[0])]
        except Exception as error:
            if len(jobs) > 1:
                return [transcript for job in jobs for transcript in self._transcribe(recogniser, [job])]
            self.failures.append(plain_message(error, f"The recogniser failed on transmission {jobs[0].transmission}"))
            return [Transcript("")]


def load_model(model: str | None, hospitals: Sequence[str]) -> Recognising:
    from medcomm.speech.models import find_model
    from medcomm.speech.recogniser import Recogniser

    return Recogniser(find_model(model), hospitals=hospitals)


def _anticipate(recogniser: Anticipating, sound: Unfinished) -> None:
    try:
        recogniser.anticipate(sound.samples, sound.may_be_whole)
    except Exception as error:  # The whole transmission is still to come, and a failure on that is logged.
        show_cause(error)


def _samples(job: Job) -> Samples:
    from medcomm.audio.clips import unpack

    return unpack(job.sound or b"") if job.sound is None or isinstance(job.sound, bytes) else job.sound
