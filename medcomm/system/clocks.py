"""Noticing that the computer's clock was changed."""

import sys
import time
from datetime import timedelta

_LEAST_CHANGE = 30


def elapsed() -> float:
    """Seconds on a clock that nobody can set and that runs on through a sleep."""
    if sys.platform == "linux":
        return time.clock_gettime(time.CLOCK_BOOTTIME)
    if sys.platform == "darwin":
        return time.clock_gettime(time.CLOCK_MONOTONIC)
    return time.monotonic()  # Only on Windows does this count the time asleep.


class ClockWatch:
    """Compares the time of day with the time elapsed."""

    def __init__(self) -> None:
        self.accept()

    def change(self) -> str:
        """A note of how the clock has been changed since `accept` was last called, or "" if it has not."""
        jump = time.time() - elapsed() - self._offset
        if abs(jump) <= _LEAST_CHANGE:
            return ""
        way = "forward (or the computer slept)" if jump > 0 else "back"
        return f"The clock moved {way} by {timedelta(seconds=round(abs(jump)))}."

    def accept(self) -> None:
        """Take the clock as it is now to be right."""
        self._offset = time.time() - elapsed()
