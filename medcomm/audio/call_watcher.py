"""Watching a folder for calls that are complete, and copying each as it comes in case the recorder deletes it."""

import io
import queue
import threading
import time
from dataclasses import dataclass, replace
from pathlib import Path

from medcomm.audio import wav_header
from medcomm.audio.call_files import Call, CallFinder, Listing, preference
from medcomm.audio.call_losses import Losses
from medcomm.audio.source import Notice

_POLL = 0.03
_PAUSED = 0.25
"""Seconds without growth after which a file that shows its own end is taken as complete."""
_SETTLED = 3.0
"""The same, for a file that does not."""
_DETAILS_WAIT = 2.0
_ORDER_WAIT = 1.0
_OLD = 60.0
_LARGEST_COPY, _ALL_COPIES = 20_000_000, 200_000_000


@dataclass
class _Arriving:
    call: Call
    changed: float
    """When its files last looked different, by time.monotonic()."""
    ready: float | None = None


class Watcher:
    """`run` has a thread to itself, so that no call comes and goes while an earlier one is being decoded."""

    def __init__(self, finder: CallFinder, known: list[Call], stopped: threading.Event) -> None:
        """`known` are the calls that were there when the folder was opened."""
        self.found: queue.Queue[list[Call] | Notice | Exception] = queue.Queue()
        """Calls that are new or have changed, notices, and any fault that ended the watch."""
        self.alarm = ""
        self._finder, self._stopped = finder, stopped
        self._losses = Losses()
        self._arriving: dict[str, _Arriving] = {}
        self._handed: dict[str, set[tuple[str, int]]] = {}
        self._known = known
        self._first_look = True
        self._copied = 0
        """Bytes held for calls that the reader has yet to take."""

    def run(self) -> None:
        try:
            while not self._stopped.is_set():
                began = time.thread_time()
                self.look()
                # A large archive is looked through less often, so that watching never takes much of a core.
                self._stopped.wait(max(_POLL, 10 * (time.thread_time() - began)))
        except Exception as error:  # Raised again on the reader's thread.
            self.found.put(error)

    def look(self) -> None:
        listing, now = self._list(), time.monotonic()
        if self.found.empty():
            self._copied = sum(len(copy) for each in self._arriving.values() for copy in each.call.copies.values())
        present = {call.name for call in listing.calls}
        for call in listing.calls:
            if not self._handed.get(call.name, set()).issuperset(call.files):
                self._update(call, now)
        gone = [self._arriving.pop(name).call for name in self._arriving.keys() - present]
        if self._first_look:
            gone += [call for call in self._known if call.name not in present]
        ready = [replace(call, deleted=True) for call in gone if not self._was_renamed(call, now)] + self._ready(now)
        for call in ready:
            self._handed[call.name] = set(call.files)
        for notice in self._losses.notices(listing, now):
            self.found.put(notice)
        if ready:
            self.found.put(ready)
        self._first_look = False

    def _list(self) -> Listing:
        folder = self._finder.folder
        try:
            listing = self._finder.look()
        except OSError as error:
            if not self.alarm:
                self.alarm = f"Cannot read {folder}: {error.strerror}. No calls arrive until it is back."
                self.found.put(Notice(self.alarm))
            return Listing()
        if self.alarm:
            self.alarm = ""
            self.found.put(Notice(f"{folder} can be read again."))
        return listing

    def _update(self, call: Call, now: float) -> None:
        arriving = self._arriving.get(call.name)
        if not arriving or not set(call.files) <= set(arriving.call.files):
            copies = dict(arriving.call.copies) if arriving else {}
            if not self._is_old(call):
                self._copy(*call.files[0], copies)
            sizes = {path: len(contents) for path, contents in copies.items()} | dict(call.files)
            files = tuple(sorted(sizes.items(), key=preference))
            call = replace(call, files=files, copies=copies, details=arriving.call.details if arriving else None)
            arriving = self._arriving[call.name] = _Arriving(call, now)
        if not arriving.call.details or arriving.call.details.damaged:
            arriving.call = replace(arriving.call, details=call.read_details() or arriving.call.details)

    def _is_old(self, call: Call) -> bool:
        return self._first_look and time.time() - call.modified > _OLD

    def _copy(self, path: str, size: int, copies: dict[str, bytes]) -> None:
        held = len(copies.get(path, b""))
        if size > _LARGEST_COPY or self._copied + size - held > _ALL_COPIES:
            copies.pop(path, None)
            return
        try:
            copies[path] = Path(path).read_bytes()
        except OSError:
            return  # It is gone already, or the recorder has it locked.
        self._copied += size - held

    def _was_renamed(self, call: Call, now: float) -> bool:
        """Whether the sound copied from a file that has gone is the opening of one that has just appeared."""
        header = 100  # A recorder rewrites this part when it finishes.
        sound = call.copies.get(call.files[0][0], b"")[header:]
        new = [each.call for each in self._arriving.values() if each.changed == now]
        return bool(sound) and any(copy.startswith(sound, header) for each in new for copy in each.copies.values())

    def _ready(self, now: float) -> list[Call]:
        for arriving in self._arriving.values():
            if not arriving.ready and self._is_complete(arriving.call, now - arriving.changed):
                arriving.ready = now
        # Files that are copied in together arrive in any order, so an earlier call is given a moment to finish.
        coming = [each for each in self._arriving.values() if not each.ready and now - each.changed < _SETTLED]
        earliest = min((self._finder.time(each.call) for each in coming), default=float("inf"))
        ready = [
            each.call
            for each in self._arriving.values()
            if each.ready and (self._finder.time(each.call) < earliest or now - each.ready > _ORDER_WAIT)
        ]
        for call in ready:
            del self._arriving[call.name]
        return ready

    def _is_complete(self, call: Call, unchanged: float) -> bool:
        path, size = call.files[0]
        if not size:
            return False
        if self._is_old(call) or unchanged >= _SETTLED:
            return True
        # The .json may be written after the sound.
        waiting = call.file_name.trunk_recorder and (not call.details or call.details.damaged)
        return unchanged >= (_DETAILS_WAIT if waiting else _PAUSED) and shows_its_end(call, path)


def shows_its_end(call: Call, path: str) -> bool:
    """Whether this file of the call is a WAV that holds all that its header promises."""
    try:
        with io.BytesIO(call.copies[path]) if path in call.copies else Path(path).open("rb") as file:
            return wav_header.judge(file) == "whole"
    except OSError:
        return False
