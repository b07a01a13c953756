"""The one kind of error that users see, and how every other kind is reported."""

import os
import sys
import traceback
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from medcomm.system.runtime import runtime_problem

BUGS = (AssertionError, AttributeError, ImportError, NameError, TypeError)
"""What a wrong call or a changed library raises. Let these through before blaming anything on the input."""

_PACKAGE = Path(__file__).parent
_MOST_HELD = 100
_held: deque[str] | None = None


class MedcommError(Exception):
    """A failure whose text is meant for the user: the cause and how to mend it, without patient data."""

    def __init__(self, *args: object) -> None:
        super().__init__(*args)
        # Done here so that no handler, wherever it is and whatever becomes of this error, can hide what it replaced.
        if (replaced := sys.exception()) and not isinstance(replaced, MedcommError):
            show_cause(replaced)


def plain_message(error: Exception, what: str = "") -> str:
    """The message for an error that stopped `what`. Only our own text is given: any other may quote patient data."""
    if isinstance(error, MedcommError):
        return runtime_problem(error) or str(error)
    show_cause(error)
    if problem := runtime_problem(error):
        return problem
    if isinstance(error, MemoryError):
        return f"{what or 'That failed'}: the computer is out of memory."
    if isinstance(error, OSError) and error.strerror:
        return f"{what or 'That failed'}: {error.strerror}."
    blame = f"{what} because of a fault in medcomm" if what else "A fault in medcomm stopped that"
    return f"{blame} ({kind_and_place(error)})."


def kind_and_place(error: BaseException) -> str:
    """The error's class and the last line of medcomm that it passed through, as "KeyError at rows.py:12"."""
    frames = traceback.extract_tb(error.__traceback__)
    ours = [frame for frame in frames if _is_ours(frame)] or frames
    return type(error).__name__ + (f" at {Path(ours[-1].filename).name}:{ours[-1].lineno}" if ours else "")


def is_own_bug(error: BaseException) -> bool:
    """Whether medcomm's own line or installation raised it, for a library that raises any kind at a damaged file."""
    frames = traceback.extract_tb(error.__traceback__)
    return isinstance(error, ImportError) or (isinstance(error, BUGS) and bool(frames) and _is_ours(frames[-1]))


def _is_ours(frame: traceback.FrameSummary) -> bool:
    return Path(frame.filename).is_relative_to(_PACKAGE)


def debugging() -> bool:
    """Whether MEDCOMM_DEBUG is set."""
    return bool(os.environ.get("MEDCOMM_DEBUG"))


def show_cause(error: BaseException) -> None:
    """Print the error's traceback on standard error, if MEDCOMM_DEBUG is set."""
    if debugging():
        text = "".join(traceback.format_exception(error))
        if (held := _held) is None:
            _print(text)
        else:
            held.append(text)


@contextmanager
def causes_held() -> Iterator[None]:
    """Keep the latest tracebacks until the block ends, for a screen that would draw over them."""
    global _held
    held: deque[str] = deque(maxlen=_MOST_HELD)
    _held = held
    try:
        yield
    finally:
        _held = None
        _print("".join(list(held)))


def _print(text: str) -> None:
    with suppress(OSError):  # The terminal may have been closed.
        print(text, end="", file=sys.stderr, flush=True)
