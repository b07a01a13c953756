"""The clock that keys are timed by."""

from textual.message import Message


def now() -> float:
    """Seconds by the clock that Textual stamps keys with, which is not the same one on every system."""
    return Message().time
