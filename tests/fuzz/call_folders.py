"""Fuzzes the reader of call folders: the files' names, their .json and a WAV's header. See running.py."""

import contextlib
import os
import shutil
import struct
import threading
from datetime import UTC, datetime

import numpy as np

from medcomm.audio import cutter, decoding  # noqa: F401 - Imported first, to leave them out of the coverage.
from medcomm.audio.clips import to_pcm
from medcomm.drill.voices import speak
from tests.fuzz.running import instrumented, run

with instrumented():
    from medcomm.audio import call_repeats, call_sound  # noqa: F401 - Imported late by the reader.
    from medcomm.audio.call_files import CallFinder
    from medcomm.audio.call_watcher import Watcher
    from medcomm.audio.calls import FolderSource
    from medcomm.audio.inputs import InputOptions
    from medcomm.audio.source import Transmission

WORD = to_pcm(np.trim_zeros(speak("No.", "bass"))[:6400]).tobytes()
FORMAT = struct.pack("<8sIHHIIHH", b"WAVEfmt ", 16, 1, 1, 16000, 32000, 2, 16)
HEADER = b"RIFF" + struct.pack("<I", 36 + len(WORD)) + FORMAT + b"data" + struct.pack("<I", len(WORD))
DETAILS = (
    b'{"start_time":1751319125,"talkgroup":41,"patched_talkgroups":[41,42],"srcList":'
    b'[{"src":7,"time":1751319125,"pos":0},{"src":-1,"time":1751319129,"pos":0.35}]}'
)
# An input is up to three calls, a line each. A call is its name, its .json and its header, with tabs between.
SEEDS = [
    b"41-1751319125.250_851012500.0-call_1.wav\t" + DETAILS + b"\n41-1751319125_851012500.wav",
    b"41-1751319125_851012500-call_1.raw.wav\t" + DETAILS + b"\n41-1751319126_852012500-call_2.wav\t" + DETAILS,
    b"20250630_143205_North__TO_41_FROM_7.mp3\nmed_20250630_143205_155340000.mp3",
    b'2025-06-30 at 2.32.05 PM.wav\n06-30-25 14-32-05Z.wav\n1751319125.wav\t{"start_time":1751319125}',
    b"a.wav\t" + DETAILS + b"\t" + HEADER,
]
WORDS = ["NaN", "1e999", "-1", "null", "true", "[]", "{}", "9999999999", "0000000000", '"pos":', '"time":', ".raw", "٣"]
STARTS = [None, datetime(2025, 6, 30, tzinfo=UTC)]


def read(data, scratch):
    folder = scratch / "calls"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    for line in data.split(b"\n")[:3]:
        name, details, header = [*line.split(b"\t", 2), b"", b""][:3]
        with contextlib.suppress(OSError, ValueError):  # No file can have that name.
            path = folder / os.fsdecode(name).replace("/", "_")
            path.write_bytes((header or HEADER) + WORD)
            if details:
                path.with_suffix(".json").write_bytes(details)
    Watcher(CallFinder(folder, 0), [], threading.Event()).look()
    for item in FolderSource(folder, InputOptions(watch=False, start=STARTS[len(data) % 2])).read():
        if isinstance(item, Transmission):
            assert 0 <= item.start < item.end and len(item.samples) and item.at.year > 1969
            item.key.encode()  # It is kept in the incident's file.


if __name__ == "__main__":
    run(read, SEEDS, WORDS, longest=600)
