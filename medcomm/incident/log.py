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

from medcomm.errors import MedcommError
from medcomm.incident.events import EVENT_KINDS, Entry, Event, Received

if TYPE_CHECKING:
    from filelock import BaseFileLock

FORMAT = 1
_APPLICATION = int.from_bytes(b"MCOM")
_PAGE = 2000
# SQLite quotes a damaged schema in its message, which Python then fails to decode.
_FAILURES = (sqlite3.Error, UnicodeDecodeError)
_SCHEMA = f"""
PRAGMA application_id = {_APPLICATION};
PRAGMA user_version = {FORMAT};
CREATE TABLE entries (
    seq INTEGER PRIMARY KEY, at TEXT NOT NULL, scribe TEXT NOT NULL, kind TEXT NOT NULL, body TEXT NOT NULL,
    audio_sha256 TEXT NOT NULL, hash TEXT NOT NULL);
CREATE TABLE audio (seq INTEGER PRIMARY KEY, clip BLOB NOT NULL);
CREATE TABLE head (seq INTEGER NOT NULL, hash TEXT NOT NULL);
INSERT INTO head VALUES (0, '');
""" + "".join(
    f"CREATE TRIGGER {table}_no_{verb} BEFORE {verb} ON {table} BEGIN SELECT RAISE(ABORT, 'append only'); END;"
    for table in ("entries", "audio")
    for verb in ("update", "delete")
)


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

    @classmethod
    def in_memory(cls) -> Self:
        database = sqlite3.connect(":memory:", isolation_level=None, check_same_thread=False)
        database.executescript(_SCHEMA)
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
            return cls(_connect(path, create=True), path, lock)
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
        if not path.is_file():
            raise MedcommError(f"{path} {'is not an incident file' if path.exists() else 'does not exist'}.")
        return cls(_connect(path, create=False), path)

    def read(self) -> tuple[list[Entry], Fault | None]:
        """The entries up to the first that is altered, missing or unreadable, and that fault."""
        entries: list[Entry] = []
        self._seq, self.hash = 0, ""
        try:
            head = self._database.execute("SELECT seq, hash FROM head").fetchone() or (-1, "")
            for seq, at, scribe, kind, body, audio, stored in self._rows():
                if seq != self._seq + 1:
                    return entries, Fault(self._seq + 1, "is missing")
                if stored != _link(self.hash, seq, at, scribe, kind, body, audio):
                    return entries, Fault(seq, "has been altered")
                if seq == head[0] and stored != head[1]:
                    return entries, Fault(seq, "or one before it has been rewritten")
                entries.append(Entry(seq, datetime.fromisoformat(at), scribe, _adapter(kind).validate_json(body)))
                self._seq, self.hash = seq, stored
        except (*_FAILURES, ValueError, KeyError):
            return entries, Fault(self._seq + 1, "cannot be read")
        whole = isinstance(head[0], int) and 0 <= head[0] <= self._seq
        return entries, None if whole else Fault(self._seq + 1, "is missing")

    def check_audio(self) -> Fault | None:
        """The first entry read whose audio is not what was recorded."""
        for seq, *_, digest, _ in self._rows(upto=self._seq):
            try:
                clip = self.audio(seq)
            except MedcommError:
                return Fault(seq, "has audio that cannot be read")
            if digest != ("" if clip is None else hashlib.sha256(clip).hexdigest()):
                return Fault(seq, "has lost its audio" if clip is None else "has audio that has been altered")
        return None

    def find_hash(self, prefix: str) -> int | None:
        """The entry read whose hash starts this way: where the log stood when a form was printed."""
        return next((row[0] for row in self._rows(upto=self._seq) if row[-1].startswith(prefix)), None)

    def audio(self, seq: int) -> bytes | None:
        try:
            found = self._database.execute("SELECT CAST(clip AS BLOB) FROM audio WHERE seq = ?", (seq,)).fetchone()
        except _FAILURES:
            raise MedcommError(f"The audio of entry {seq} cannot be read: the incident file is damaged.") from None
        return found[0] if found else None

    def append(self, events: Sequence[Event], scribe: str, clip: bytes | None = None) -> list[Entry]:
        """Put all the events on disk, or none. `clip` is the audio of a Received event among them."""
        at = self.clock()
        stamp, link = at.isoformat(), self.hash
        entries = [Entry(seq, at, scribe, event) for seq, event in enumerate(events, self._seq + 1)]
        with self._transaction():
            for entry in entries:
                kind = type(entry.event).__name__
                digest = ""
                if clip is not None and isinstance(entry.event, Received):
                    digest = hashlib.sha256(clip).hexdigest()
                    self._database.execute("INSERT INTO audio VALUES (?, ?)", (entry.seq, clip))
                row = (entry.seq, stamp, scribe, kind, _adapter(kind).dump_json(entry.event).decode(), digest)
                link = _link(link, *row)
                self._database.execute("INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?)", (*row, link))
            self._database.execute("UPDATE head SET seq = ?, hash = ?", (self._seq + len(entries), link))
        self._seq, self.hash = self._seq + len(entries), link
        return entries

    def close(self) -> None:
        self._database.close()
        if self._lock:
            _release(self._lock)

    def _rows(self, upto: int = 2**62) -> Iterator[tuple[int, str, str, str, str, str, str]]:
        """A page at a time, so that a long read never holds up the program that is writing."""
        after = -(2**62)
        query = f"SELECT * FROM entries WHERE seq > ? AND seq <= ? ORDER BY seq LIMIT {_PAGE}"
        while True:
            page = []
            try:
                for row in self._database.execute(query, (after, upto)):
                    page.append(row)
            except _FAILURES:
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
        except _FAILURES as error:
            raise NotSavedError(f"Not saved: {_cause(error)}.") from None


def _connect(path: Path, create: bool) -> sqlite3.Connection:
    try:
        # Readers open for writing too, where allowed: after a crash, SQLite must roll back the unfinished entry.
        database = sqlite3.connect(
            f"{path.resolve().as_uri()}?mode=rw", uri=True, isolation_level=None, timeout=3, check_same_thread=False
        )
    except _FAILURES as error:
        raise MedcommError(f"Cannot open {path}: {_cause(error)}.") from None
    try:
        # The rollback journal keeps the whole record in the one file, which a write-ahead log would not.
        database.executescript("PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA trusted_schema = OFF;")
        application, version, pages = (
            database.execute(f"PRAGMA {name}").fetchone()[0]
            for name in ("application_id", "user_version", "page_count")
        )
        if create and not pages:
            path.chmod(0o600)
            database.executescript(f"BEGIN; {_SCHEMA} COMMIT;")
        elif application != _APPLICATION:
            raise MedcommError(f"{path} is {'not a medcomm incident file' if pages else 'empty'}.")
        elif version > FORMAT:
            raise MedcommError(f"{path} was written by a newer medcomm (format {version}). Upgrade medcomm to open it.")
    except (*_FAILURES, MedcommError) as error:
        database.close()
        if isinstance(error, _FAILURES):
            raise MedcommError(f"Cannot open {path}: {_cause(error)}.") from None
        raise
    return database


def _release(lock: "BaseFileLock") -> None:
    if lock.is_locked:
        with suppress(OSError):
            Path(lock.lock_file).unlink()
        lock.release()


def _cause(error: Exception) -> str:
    if isinstance(error, UnicodeDecodeError):
        return "the file is damaged"
    name = getattr(error, "sqlite_errorname", "").removeprefix("SQLITE_").split("_")[0]
    return {
        "FULL": "the disk is full",
        "IOERR": "the disk is full or failing",
        "READONLY": "the file has been moved, or it or its folder is read-only",
        "CANTOPEN": "its folder is full, read-only or not yours",
        "BUSY": "another program is holding the file",
        "CONSTRAINT": "another program has written to the file",
        "NOTADB": "it is not a medcomm incident file, or is damaged",
        "CORRUPT": "the file is damaged",
    }.get(name, str(error))


def _link(previous: str, *fields: object) -> str:
    # JSON and printable names hold no line ends, so the joined fields cannot be split another way.
    return hashlib.sha256("\n".join(map(str, (previous, *fields))).encode()).hexdigest()


@cache
def _adapter(kind: str) -> TypeAdapter[Event]:
    return TypeAdapter(EVENT_KINDS[kind])
