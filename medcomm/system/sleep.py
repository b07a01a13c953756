"""Keeping the computer awake while it listens, and noticing when it slept all the same."""

import platform
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta

from medcomm.errors import show_cause
from medcomm.system.clocks import elapsed

_TICK = 1.0
# Far longer than a busy computer keeps a thread waiting.
_SHORTEST_SLEEP = 10.0
_RELEASE_WAIT = 2.0


@contextmanager
def kept_awake() -> Iterator[bool]:
    """Ask the system not to sleep when idle, and give whether it agreed. Closing the lid still puts it to sleep."""
    from wakepy import keep

    # Under Modern Standby, Windows begins to sleep as the display goes off. Elsewhere the screen may still lock.
    mode = keep.presenting if platform.system() == "Windows" else keep.running
    with mode(on_fail="pass") as request:
        yield bool(request.active)


@contextmanager
def guarding_against_sleep(note: Callable[[str], object]) -> Iterator[None]:
    """Keep the computer awake during the block. If it sleeps, `note` is called with the gap, from another thread."""
    over = threading.Event()
    threads = [
        threading.Thread(target=_stay_awake, args=(over,), name="stay awake", daemon=True),
        threading.Thread(target=_watch, args=(over, note, elapsed()), name="watch for sleep", daemon=True),
    ]
    for thread in threads:
        thread.start()
    try:
        yield
    finally:
        over.set()
        for thread in threads:
            thread.join(_RELEASE_WAIT)


def _stay_awake(over: threading.Event) -> None:
    """On a thread of its own, since a desktop can take seconds to answer and the input must not wait."""
    try:
        with kept_awake():
            over.wait()
    except Exception as error:  # Listening goes on without it, and a sleep is still noted.
        show_cause(error)


def _watch(over: threading.Event, note: Callable[[str], object], last: float) -> None:
    """Missed ticks show a sleep on every system. Modern Standby, for one, stops programs but none of the clocks."""
    ended = False
    while not ended:
        ended = over.wait(_TICK)
        now = elapsed()
        if now - last >= _SHORTEST_SLEEP:
            note(_gap_note(timedelta(seconds=round(now - last))))
        last = now


def _gap_note(gap: timedelta) -> str:
    woke = datetime.now().astimezone()
    slept = (woke - gap).astimezone()
    shown = "%H:%M:%S" if slept.date() == woke.date() else "%Y-%m-%d %H:%M:%S"
    return f"The computer slept, or medcomm was paused, from {slept:{shown}} to {woke:{shown}}. Nothing was heard then."
