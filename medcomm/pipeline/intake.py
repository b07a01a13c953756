"""Reading the input on a thread of its own, into the backlog."""

import threading
import time
from collections.abc import Callable
from contextlib import nullcontext

from medcomm.audio.source import Notice, Source, Transmission, Unfinished
from medcomm.errors import plain_message
from medcomm.pipeline.backlog import Backlog
from medcomm.system.sleep import guarding_against_sleep


class Intake:
    def __init__(self, source: Source | None, backlog: Backlog, wake: Callable[[], None]) -> None:
        self.source = source
        self.problem = ""
        self._backlog = backlog
        self._wake = wake
        self._reader: threading.Thread | None = None
        self._readers: list[threading.Thread] = []
        """The reader, and those of earlier inputs that have not yet ended."""
        self._stopping = threading.Event()

    @property
    def reading(self) -> bool:
        return self._reader is not None and self._reader.is_alive()

    @property
    def live(self) -> bool:
        return self.source is not None and self.source.live

    def listen(self, source: Source | None) -> None:
        """Read this input from now on. Returns at once, however long the old one takes to stop."""
        self._ask_to_stop()
        earlier = self._readers = [reader for reader in self._readers if reader.is_alive()]
        self.source, self.problem, self._reader, self._stopping = source, "", None, threading.Event()
        if source:
            work = (source, self._stopping, earlier)
            self._reader = threading.Thread(target=self._read, args=work, name="input", daemon=True)
            self._readers = [*earlier, self._reader]
            self._reader.start()

    def stop(self) -> None:
        """Returns once the transmission in progress is in the backlog."""
        self._ask_to_stop()
        wait_for(self._readers, 15)

    def _ask_to_stop(self) -> None:
        if self.source and self._reader:
            self._stopping.set()
            self.source.stop()

    def _read(self, source: Source, stopping: threading.Event, earlier: list[threading.Thread]) -> None:
        # The old input's last transmission comes first, and it may hold the same device.
        wait_for(earlier, 1)
        try:
            with guarding_against_sleep(self._note_gap) if source.live else nullcontext():
                self._take_items(source, stopping)
        except Exception as error:
            if source is self.source:
                self.problem = plain_message(error, "The input failed")
        self._wake()

    def _take_items(self, source: Source, stopping: threading.Event) -> None:
        for item in source.read():
            if isinstance(item, Unfinished):
                self._backlog.anticipate(item)
                continue
            if source.live and isinstance(item, Transmission) and item.samples is not None:
                # The model need not wait for the disk. Its transcript does.
                self._backlog.anticipate(Unfinished(item.samples, may_be_whole=True))
            self._backlog.arrive(source.name, item)
            self._wake()
            # A file can wait for the recogniser, which keeps its progress bar true. The air cannot.
            while not source.live and self._backlog.is_long and not stopping.wait(0.005):
                pass

    def _note_gap(self, text: str) -> None:
        self._backlog.arrive("", Notice(text))
        self._wake()


def wait_for(threads: list[threading.Thread], seconds: float) -> None:
    limit = time.monotonic() + seconds
    for thread in threads:
        thread.join(max(0, limit - time.monotonic()))
