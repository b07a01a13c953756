"""Runs the recogniser on a thread of its own, and survives its failures."""

import os
import queue
import sys
import threading
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Protocol

from medcomm.audio.source import Samples
from medcomm.errors import plain_message
from medcomm.speech.transcript import Transcript

_NICENESS = 5


class Recognising(Protocol):
    def transcribe(self, samples: Samples, /) -> Transcript: ...

    def transcribe_batch(self, clips: list[Samples], /) -> list[Transcript]: ...


@dataclass(frozen=True)
class Job:
    transmission: int
    sound: "Samples | bytes | None"
    """Samples, a stored clip, or None if the clip could not be read."""


class RecognitionWorker:
    def __init__(self, model: str | None, load: Callable[[], Recognising] | None, wake: Callable[[], None]) -> None:
        self.results: queue.SimpleQueue[tuple[list[Job], list[Transcript]]] = queue.SimpleQueue()
        self.failures: deque[str] = deque()
        """Messages for the log about transmissions that could not be worked on."""
        self.problem = ""
        """Why there is no recogniser at all."""
        self.loading = False
        self._load = load or (lambda: _load_model(model))
        self._wake = wake
        self._giving_way = False
        self._jobs: queue.SimpleQueue[list[Job] | None] = queue.SimpleQueue()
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

    def stop(self) -> None:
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
        except Exception as error:
            self.problem = plain_message(error, "The speech model could not be loaded")
            return
        finally:
            self.loading = False
            self._wake()
        while (jobs := self._jobs.get()) is not None:
            self.results.put((jobs, self._transcribe(recogniser, jobs)))
            self._wake()

    def _transcribe(self, recogniser: Recognising, jobs: list[Job]) -> list[Transcript]:
        try:
            clips = [_samples(job) for job in jobs]
            return recogniser.transcribe_batch(clips) if len(clips) > 1 else [recogniser.transcribe(clips[0])]
        except Exception as error:
            if len(jobs) > 1:
                return [transcript for job in jobs for transcript in self._transcribe(recogniser, [job])]
            self.failures.append(plain_message(error, f"The recogniser failed on transmission {jobs[0].transmission}"))
            return [Transcript("")]


def _load_model(model: str | None) -> Recognising:
    from medcomm.speech.models import find_model
    from medcomm.speech.recogniser import Recogniser

    return Recogniser(find_model(model))


def _samples(job: Job) -> Samples:
    from medcomm.audio.clips import unpack

    return unpack(job.sound or b"") if job.sound is None or isinstance(job.sound, bytes) else job.sound
