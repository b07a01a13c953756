"""The incident's file: an append-only, hash-chained SQLite log. docs/record.md describes the format."""

import hashlib
import os
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Self

from pydantic import TypeAdapter

from medcomm.errors import MedcommError, show_cause
from medcomm.incident.consistency import ConsistencyCheck
from medcomm.incident.database import FAILURES, SCHEMA, connect, is_lost_connection, mark_current_format, plain_cause
from medcomm.incident.events import EVENT_KINDS, Entry, Event, Received

if TYPE_CHECKING:
    from filelock import BaseFileLock

_PAGE = 2000


class NotSavedError(MedcommError):
    """The disk refused a write. Nothing of it was kept, and it can be tried again."""


@dataclass(frozen=True)
class Fault:
    """The first entry that does not check out."""

    seq: int
    problem: str

    def __str__(self) -> str:
        return f"entry {self.seq} {self.problem}"


def system_time() -> datetime:
    return datetime.now().astimezone()


class Log:
    def __init__(self, database: sqlite3.Connection, path: Path | None, lock: "BaseFileLock | None" = None) -> None:
        self.path = path
        self.hash = ""
        """The hash of the last entry read or written, which stands for the whole log."""
        self.clock: Callable[[], datetime] = system_time
        """What entries are stamped by. Only the demo has a clock of its own."""
        self._database = database
        self._lock = lock
        self._seq = 0
        self._digests: list[tuple[str, str]] = []
        """The audio's digest and the hash of each entry read or written. A damaged file may not read the same twice."""
        self._connection_lost = False
        self._unacknowledged: tuple[list[Entry], list[tuple[str, str]]] = ([], [])
        """The entries of the last append, with their digests. A commit can fail and yet have reached the disk."""

    @classmethod
    def in_memory(cls) -> Self:
        database = sqlite3.connect(":memory:", isolation_level=None, check_same_thread=False)
        database.executescript(SCHEMA)
        return cls(database, None)

    @classmethod
    def for_writing(cls, path: Path) -> Self:
        """Open or create the file, keeping other writers out. Call `read` before appending."""
        from filelock import FileLock, Timeout

        real = path.resolve()
        if real.is_dir():
            raise MedcommError(f"{path} is a folder, not an incident file.")
        lock = FileLock(real.with_name(f".{real.name}.lock"), timeout=0, mode=0o600, thread_local=False)
        try:
            real.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            lock.acquire()
            os.close(os.open(real, os.O_RDWR | os.O_CREAT, 0o600))
            return cls(connect(path, create=True), path, lock)
        except Timeout:
            raise MedcommError(f"{path} is open in another medcomm. Close that one first.") from None
        except OSError as error:
            _release(lock)
            raise MedcommError(f"Cannot write {path}: {error.strerror}. Choose another folder.") from None
        except MedcommError:
            _release(lock)
            raise

    @classmethod
    def for_reading(cls, path: Path) -> Self:
        return cls(connect(path, create=False), path)

    def read(self) -> tuple[list[Entry], Fault | None]:
        """The entries up to the first that is altered, missing or unreadable, and that fault."""
        entries: list[Entry] = []
        self._seq, self.hash, self._digests = 0, "", []
        consistency = ConsistencyCheck()
        try:
            head = self._database.execute("SELECT seq, hash FROM head").fetchone() or (-1, "")
            for seq, at, scribe, kind, body, audio, stored in self._rows():
                if seq != self._seq + 1:
                    return entries, Fault(self._seq + 1, "is missing")
                if stored != _link(self.hash, seq, at, scribe, kind, body, audio):
                    return entries, Fault(seq, "has been altered")
                if seq == head[0] and stored != head[1]:
                    return entries, Fault(seq, "or one before it has been rewritten")
                if not (entry := _entry(seq, at, scribe, kind, body)):
                    return entries, Fault(seq, "cannot be read")
                if problem := consistency.problem(entry):
                    return entries, Fault(seq, problem)
                entries.append(entry)
                self._advance([(audio, stored)])
        except FAILURES as error:
            show_cause(error)
            return entries, Fault(self._seq + 1, "cannot be read")
        whole = isinstance(head[0], int) and 0 <= head[0] <= self._seq
        return entries, None if whole else Fault(self._seq + 1, "is missing")

    def check_audio(self) -> Fault | None:
        """The first entry read whose audio is not what was recorded."""
        for seq, (digest, _) in enumerate(self._digests, 1):
            try:
                clip = self.audio(seq)
            except MedcommError:
                return Fault(seq, "has audio that cannot be read")
            if digest != ("" if clip is None else hashlib.sha256(clip).hexdigest()):
                return Fault(seq, "has lost its audio" if clip is None else "has audio that has been altered")
        return None

    def find_hash(self, prefix: str) -> int | None:
        """The entry read whose hash starts this way: where the log stood when a form was printed."""
        return next((seq for seq, (_, link) in enumerate(self._digests, 1) if link.startswith(prefix)), None)

    def audio(self, seq: int) -> bytes | None:
        try:
            found = self._database.execute("SELECT CAST(clip AS BLOB) FROM audio WHERE seq = ?", (seq,)).fetchone()
        except FAILURES:
            raise MedcommError(f"The audio of entry {seq} cannot be read: the incident file is damaged.") from None
        return found[0] if found else None

    def append(self, events: Sequence[Event], scribe: str, clip: bytes | None = None) -> list[Entry]:
        """Put all the events on disk, or none. `clip` is the audio of a Received event among them."""
        if self._connection_lost and (saved := self._reconnect(events)):
            return saved
        try:
            return self._insert(events, scribe, clip)
        except NotSavedError:
            with suppress(NotSavedError):
                if self._connection_lost and (saved := self._reconnect(events)):
                    return saved
            raise

    def _insert(self, events: Sequence[Event], scribe: str, clip: bytes | None) -> list[Entry]:
        at = self.clock()
        stamp, link = at.isoformat(), self.hash
        entries = [Entry(seq, at, scribe, event) for seq, event in enumerate(events, self._seq + 1)]
        digests: list[tuple[str, str]] = []
        self._unacknowledged = (entries, digests)
        with self._transaction():
            mark_current_format(self._database)
            for entry in entries:
                kind = type(entry.event).__name__
                digest = ""
                if clip is not None and isinstance(entry.event, Received):
                    digest = hashlib.sha256(clip).hexdigest()
                    self._database.execute("INSERT INTO audio VALUES (?, ?)", (entry.seq, clip))
                row = (entry.seq, stamp, scribe, kind, _adapter(kind).dump_json(entry.event).decode(), digest)
                link = _link(link, *row)
                self._database.execute("INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?)", (*row, link))
                digests.append((digest, link))
            self._database.execute("UPDATE head SET seq = ?, hash = ?", (self._seq + len(entries), link))
        self._advance(digests)
        return entries

    def close(self) -> None:
        self._database.close()
        if self._lock:
            _release(self._lock)

    def _advance(self, digests: list[tuple[str, str]]) -> None:
        self._digests += digests
        self._seq, self.hash = len(self._digests), self._digests[-1][1] if self._digests else ""

    def _reconnect(self, events: Sequence[Event]) -> list[Entry]:
        """Open the file again. Returns the entries for `events` if the append that failed did save them after all."""
        assert self.path
        try:
            database = connect(self.path, create=False)
        except MedcommError:
            raise NotSavedError("Not saved: the disk is failing, or its drive or share is disconnected.") from None
        self._database.close()
        self._database = database
        with self._transaction():
            head = database.execute("SELECT hash FROM head").fetchone()
        entries, digests = self._unacknowledged
        if head == (self.hash,):
            self._connection_lost = False
            return []
        if digests and head == (digests[-1][1],) and [entry.event for entry in entries] == list(events):
            self._connection_lost = False
            self._advance(digests)
            return entries
        raise NotSavedError("Not saved: the file changed while it was out of reach. Quit, and resume the incident.")

    def _rows(self) -> Iterator[tuple[int, str, str, str, str, str, str]]:
        """A page at a time, so that a long read never holds up the program that is writing."""
        after = -(2**62)
        query = f"SELECT * FROM entries WHERE seq > ? ORDER BY seq LIMIT {_PAGE}"
        while True:
            page = []
            try:
                for row in self._database.execute(query, (after,)):
                    page.append(row)
            except FAILURES:
                yield from page
                raise
            if not page:
                return
            yield from page
            after = page[-1][0]

    @contextmanager
    def _transaction(self) -> Iterator[None]:
        try:
            try:
                self._database.execute("BEGIN IMMEDIATE")
                yield
                self._database.execute("COMMIT")
            finally:
                if self._database.in_transaction:
                    self._database.execute("ROLLBACK")
        except FAILURES as error:
            self._connection_lost |= self.path is not None and is_lost_connection(error)
            raise NotSavedError(f"Not saved: {plain_cause(error)}.") from None


def _release(lock: "BaseFileLock") -> None:
    if lock.is_locked:
        with suppress(OSError):
            Path(lock.lock_file).unlink()
        lock.release()


def _link(previous: str, *fields: object) -> str:
    # JSON and printable names hold no line ends, so the joined fields cannot be split another way.
    return hashlib.sha256("\n".join(map(str, (previous, *fields))).encode()).hexdigest()


def _entry(seq: int, at: object, scribe: object, kind: str, body: object) -> Entry | None:
    """The entry that a row holds, or None if the row is not as medcomm writes them."""
    if not (isinstance(at, str) and isinstance(scribe, str) and isinstance(body, str) and kind in EVENT_KINDS):
        return None
    adapter = _adapter(kind)
    try:
        return Entry(seq, datetime.fromisoformat(at), scribe, adapter.validate_json(body))
    except ValueError as error:
        show_cause(error)
        return None


@cache
def _adapter(kind: str) -> TypeAdapter[Event]:
    return TypeAdapter(EVENT_KINDS[kind])
