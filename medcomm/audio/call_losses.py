"""Notices about calls that came to a folder but cannot be heard, or that hold nothing to hear."""

import contextlib
from collections.abc import Iterator
from pathlib import Path

from medcomm.audio.call_files import Listing
from medcomm.audio.source import Notice

KEEP_CALLS = "Set the recorder to keep its calls (audioArchive, in trunk-recorder)."
_CHECK_RECORDER = "Check the recorder's frequency, gain and squelch, and that the channel is not encrypted."

_SOUND_WAIT = 5.0
_TRACE_WAIT = 1.0
# A network drive may show a folder's new date this long after it shows the new file.
_DATE_LAG = 15.0
_SAID_EVERY = 300.0
_SHORTEST_SILENCE = 1.0
_SILENT_CALLS, _SPEECHLESS_CALLS = 3, 10


class Losses:
    """Compares each listing of a watched folder with those before it."""

    def __init__(self) -> None:
        self._awaited: dict[str, float] = {}
        self._reported: set[str] = set()
        self._contents: dict[str, int] | None = None
        self._changed = float("-inf")
        self._dates: dict[str, int] = {}
        self._touched: dict[str, float] = {}
        self._said: dict[str, float] = {}

    def notices(self, listing: Listing, now: float) -> Iterator[Notice]:
        for name in set(listing.without_sound) - self._reported:
            self._awaited.setdefault(name, now)
        for call in listing.calls if self._awaited else ():
            self._awaited.pop(call.name, None)
        if overdue := [name for name, since in self._awaited.items() if now - since >= _SOUND_WAIT]:
            self._reported.update(overdue)
            self._awaited = {name: since for name, since in self._awaited.items() if name not in self._reported}
            yield without_sound(overdue)
        if listing.too_early and self._is_due("early", now):
            yield Notice(
                f"{Path(listing.too_early[0]).name} has just arrived, but is dated before --start and was left out. "
                "If it is new, check the recorder's clock."
            )
        if (folder := self._traced_folder(listing, now)) and self._is_due("trace", now):
            yield Notice(
                f"A file in {folder} was deleted too quickly to be read. It may have been a call. {KEEP_CALLS}"
            )

    def _is_due(self, kind: str, now: float) -> bool:
        due = now - self._said.get(kind, float("-inf")) >= _SAID_EVERY
        if due:
            self._said[kind] = now
        return due

    def _traced_folder(self, listing: Listing, now: float) -> str:
        """A folder whose date has changed while nothing else has: a file came and went between two looks."""
        if self._contents not in (None, listing.folders):
            self._changed, self._touched = now, {}
        self._contents = listing.folders
        for path in listing.folders:
            with contextlib.suppress(OSError):
                date = Path(path).stat().st_mtime_ns
                if self._dates.get(path, date) != date and now - self._changed > _DATE_LAG:
                    self._touched.setdefault(path, now)
                self._dates[path] = date
        traced = next((path for path, since in self._touched.items() if now - since >= _TRACE_WAIT), "")
        self._touched.pop(traced, None)
        return traced


class MuteCalls:
    """Counts the calls in a row that hold no speech."""

    def __init__(self) -> None:
        self.alarm = ""
        self._silent: set[str] = set()
        self._speechless: set[str] = set()

    def heard_speech(self) -> None:
        self.alarm, self._silent, self._speechless = "", set(), set()

    def heard_none(self, name: str, seconds: float, silent: bool) -> Iterator[Notice]:
        if self.alarm or seconds < _SHORTEST_SILENCE or name in self._speechless:
            return
        self._speechless.add(name)
        if silent:
            self._silent.add(name)
        if len(self._silent) >= _SILENT_CALLS or len(self._speechless) >= _SPEECHLESS_CALLS:
            fault = "only silence" if len(self._silent) >= _SILENT_CALLS else "calls with no speech"
            self.alarm = f"The recorder is writing {fault}. {_CHECK_RECORDER}"
            yield Notice(f"{self.alarm} Calls like {name} are not listed until speech returns.")
        elif silent:
            yield Notice(f"{name} holds only silence. {_CHECK_RECORDER}")


def without_sound(names: list[str]) -> Notice:
    """The notice for calls that left only their .json files."""
    first = Path(min(names)).name
    which = f"{first} has" if len(names) == 1 else f"{len(names):,} calls, such as {first}, have"
    return Notice(f"{which} a .json file but no sound, and could not be heard. {KEEP_CALLS}")
