"""Opening the SQLite database that holds an incident's log, and naming its failures."""

import sqlite3
from contextlib import suppress
from pathlib import Path

from medcomm.errors import MedcommError

FORMAT = 2
_APPLICATION = int.from_bytes(b"MCOM")
# SQLite quotes a damaged schema in its message, which Python then fails to decode.
FAILURES = (sqlite3.Error, UnicodeDecodeError)
_TABLES = ("entries", "audio", "head")
SCHEMA = f"""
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


def connect(path: Path, create: bool) -> sqlite3.Connection:
    """Open a file that exists. With `create`, an empty one is given the tables."""
    try:
        if not path.is_file():  # SQLite would create it.
            raise MedcommError(f"{path} {'is not an incident file' if path.exists() else 'does not exist'}.")
        # Readers open for writing too, where allowed: after a crash, SQLite must roll back the unfinished entry.
        # Not a file: URI, since SQLite refuses one with a host, which a UNC path or a mapped drive would give.
        database = sqlite3.connect(path.resolve(), isolation_level=None, timeout=3, check_same_thread=False)
    except OSError as error:
        raise MedcommError(f"Cannot open {path}: {error.strerror}.") from None
    except FAILURES as error:
        raise MedcommError(f"Cannot open {path}: {plain_cause(error)}.") from None
    try:
        # The rollback journal keeps the whole record in the one file, which a write-ahead log would not.
        # Deleting it is the commit, and only EXTRA syncs the folder after that.
        database.executescript("PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON; PRAGMA trusted_schema = OFF;")
        application, version, pages = (
            database.execute(f"PRAGMA {name}").fetchone()[0]
            for name in ("application_id", "user_version", "page_count")
        )
        if create and not pages:
            with suppress(PermissionError):  # Some shares and FAT drives have no modes.
                path.chmod(0o600)
            database.executescript(f"BEGIN; {SCHEMA} COMMIT;")
        elif application != _APPLICATION:
            raise MedcommError(f"{path} is {'not a medcomm incident file' if pages else 'empty'}.")
        elif version > FORMAT:
            raise MedcommError(f"{path} was written by a newer medcomm (format {version}). Upgrade medcomm to open it.")
        elif database.execute(
            "SELECT 1 FROM sqlite_master WHERE type = 'view' AND lower(name) IN (?, ?, ?)", _TABLES
        ).fetchone():
            # A view in a table's place can run for ever.
            raise MedcommError(f"Cannot open {path}: the file is damaged.")
    except (*FAILURES, MedcommError) as error:
        database.close()
        if isinstance(error, FAILURES):
            raise MedcommError(f"Cannot open {path}: {plain_cause(error)}.") from None
        raise
    return database


def mark_current_format(database: sqlite3.Connection) -> None:
    """For a file that is being added to, so that an older medcomm calls it newer, and not damaged."""
    if database.execute("PRAGMA user_version").fetchone()[0] < FORMAT:
        database.execute(f"PRAGMA user_version = {FORMAT}")


def plain_cause(error: Exception) -> str:
    """One of FAILURES in the user's words."""
    if isinstance(error, UnicodeDecodeError):
        return "the file is damaged"
    return {
        "FULL": "the disk is full",
        "IOERR": "the disk is full or failing, or its drive or share is disconnected",
        "READONLY": "the file has been moved, or it or its folder is read-only",
        "CANTOPEN": "its folder is full, read-only, disconnected or not yours",
        "BUSY": "another program is holding the file",
        "CONSTRAINT": "another program has written to the file",
        "NOTADB": "it is not a medcomm incident file, or is damaged",
        "CORRUPT": "the file is damaged",
    }.get(_code(error), str(error))


def is_lost_connection(error: Exception) -> bool:
    """Whether the file's handle may be dead, as it is for good once a share or a USB drive has dropped out."""
    return _code(error) in ("IOERR", "CANTOPEN")


def _code(error: Exception) -> str:
    return str(getattr(error, "sqlite_errorname", "")).removeprefix("SQLITE_").split("_")[0]
