"""What every input gives the pipeline."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import TYPE_CHECKING, Protocol, TypeAlias

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

RATE = 16_000
Samples: TypeAlias = "NDArray[np.float32]"
"""Mono sound at RATE, between -1 and 1."""


@dataclass(frozen=True)
class Transmission:
    """One turn on the air, as sound or (from a transcript) as text."""

    key: str
    """The same whenever this input is read again, so that a resumed incident does not log it twice."""
    start: float
    end: float
    """Seconds from the start of the input."""
    at: datetime
    """The clock time at `start`, with its zone."""
    samples: "Samples | None" = None
    text: str | None = None


@dataclass(frozen=True)
class Unfinished:
    """The transmission that is being spoken, so far. It lets the recogniser start early, and is never kept or shown."""

    samples: Samples
    may_be_whole: bool
    """Whether this is exactly the transmission that will follow, unless there is more speech."""


@dataclass(frozen=True)
class Notice:
    """Something about the input that belongs in the log: a gap, a reconnection, a damaged stretch."""

    text: str


@dataclass
class InputStatus:
    """Written by the source's thread and read by the screen."""

    level: float = 0.0
    """The meter, 0 to 1."""
    progress: float | None = None
    """How much of a file has been read, 0 to 1."""
    alarm: str = ""
    """What is wrong right now: unplugged, dead, clipping."""


class Source(Protocol):
    name: str
    live: bool
    """True if it runs until stopped; False if it has an end."""
    status: InputStatus

    def read(self) -> Iterator[Transmission | Unfinished | Notice]:
        """Block for each next item. Runs on its own thread; raises MedcommError if the input is unusable."""

    def stop(self) -> None:
        """From any thread: make `read` give up the transmission in progress and end."""
