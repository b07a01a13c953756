"""Fuzzes the reader of incident files. See running.py.

An input is a whole file, or else entries, one a line. Those are given a true hash chain, since random changes to a
file never get past it.
"""

import sqlite3
import tempfile
import zlib
from contextlib import closing
from pathlib import Path

from tests.fuzz.running import instrumented, run

with instrumented():
    from medcomm.forms.past import listing, summarise
    from medcomm.forms.verify import verify_file
    from medcomm.storage import open_incident, read_incident
    from tests.fuzz.records import seed_scene, show_and_export

from medcomm.forms.packet import packet_bytes
from tests.incident.forging import forged


def seeds():
    """The seed incident as a file with small pages, and as lines without its first entry, which holds the profile."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "seed.medcomm"
        seed_scene(path).incident.close()
        with closing(sqlite3.connect(path)) as database:
            database.executescript("PRAGMA page_size = 512; VACUUM")
            rows = database.execute("SELECT at, scribe, kind, body FROM entries ORDER BY seq").fetchall()
        return path.read_bytes(), rows[0], ["\t".join(row) for row in rows[1:]]


FILE, OPENED, LINES = seeds()
WORDS = ["0001-01-01T00:00:00+23:59", "9999-12-31T23:59:59-23:59", "NaN", "1e999", "-1", "9" * 20, "null", '""', "²"]
WORDS += ['"incident"', '"beds"', '"count"', '"loose"', '"patient"', '"level"', '"hospital"', '"minor"', "Described"]


def read(data, folder):
    path = folder / "fuzzed.medcomm"
    for left in folder.iterdir():
        left.unlink()
    if data.startswith(b"SQLite"):
        path.write_bytes(data)
    else:
        rows = [line.split("\t") for line in data.decode(errors="ignore").split("\n") if line.count("\t") == 3]
        path.write_bytes(forged(rows if data.startswith(b"1") else [OPENED, *rows]))
    list(listing([summarise(path)]))
    verify_file(path, "0" * 12)
    with read_incident(path, salvage=True) as record:
        snapshot = show_and_export(record, deidentify=len(data) % 2 == 0)
        # Printing takes as long as many readings, so it gets a fixed share of the inputs.
        if zlib.crc32(data) % 16 == 0:
            packet_bytes(snapshot, ["own", "ics-214", "ics-309", "hospital-lists"])
    with open_incident(path) as incident:
        incident.add()
        incident.undo()


if __name__ == "__main__":
    parts = ["\n".join(LINES[:end]).encode() for end in (2, 12, 20, 36, len(LINES))]
    run(read, [FILE, *parts], WORDS, longest=len(FILE) + 512)
