"""Incident files whose hash chain is true, whatever their entries say."""

import hashlib
import sqlite3
from contextlib import closing

from medcomm.incident.database import SCHEMA


def forged(rows):
    """The bytes of a file with these entries, each as (at, scribe, kind, body)."""
    with closing(sqlite3.connect(":memory:", isolation_level=None)) as database:
        database.executescript(SCHEMA)
        link = ""
        for seq, row in enumerate(rows, 1):
            link = hashlib.sha256("\n".join(map(str, (link, seq, *row, ""))).encode()).hexdigest()
            database.execute("INSERT INTO entries VALUES (?, ?, ?, ?, ?, '', ?)", (seq, *row, link))
        database.execute("UPDATE head SET seq = ?, hash = ?", (len(rows), link))
        return database.serialize()
