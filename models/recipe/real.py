"""Public recordings of real people and real noise, and which of them are left out to measure on.

The folder holds sound files, and a `clips.tsv` of file, start, end, speaker and text. A file's name begins with its
source, and files of noise, in clips of five seconds, are named `noise-*`.
"""

import csv
import itertools
import re
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from medcomm.audio.source import RATE, Samples
from models.recipe.clips import Clip, read_sound
from models.recipe.written import hyphenated

SOURCES = ("common-voice", "librispeech", "speechocean")
Use = Literal["training", "choosing", "measuring"]
"""A model is chosen on one group of left-out speakers, and its figures come from another."""
_LEFT_OUT_SPEAKERS = {"librispeech": (2, 4), "speechocean": (6, 12)}
_NOISE_SECONDS = 5
_ONE_NOISE_LEFT_OUT_IN = 5


def real_clips(folder: Path, source: str, use: Use) -> Iterator[Clip]:
    """Common Voice does not name its speakers, so all of it is trained on."""
    with (folder / "clips.tsv").open(encoding="utf-8", newline="") as table:
        rows = [row for row in csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE) if source in row["file"]]
    speakers = sorted({row["speaker"] for row in rows}, key=lambda speaker: zlib.crc32(speaker.encode()))
    choosing, measuring = _LEFT_OUT_SPEAKERS.get(source, (0, 0))
    wanted = {
        "choosing": speakers[:choosing],
        "measuring": speakers[choosing : choosing + measuring],
        "training": speakers[choosing + measuring :],
    }[use]
    for name, own in itertools.groupby((row for row in rows if row["speaker"] in wanted), lambda row: row["file"]):
        sound = read_sound(folder / name)
        for row in own:
            yield Clip.of(_written(row["text"]), sound[int(float(row["start"]) * RATE) : int(float(row["end"]) * RATE)])


def noise_clips(folder: Path, left_out: bool = False) -> list[Samples]:
    length = _NOISE_SECONDS * RATE
    sounds = [read_sound(path) for path in sorted(folder.glob("noise-*.opus"))]
    clips = [
        sound[at * length : (at + 1) * length]
        for sound in sounds
        for at in range(len(sound) // length)
        # The last fifth of a file, since neighbouring clips are often cut from one recording.
        if (at >= len(sound) // length * (1 - 1 / _ONE_NOISE_LEFT_OUT_IN)) == left_out
    ]
    return [clip for clip in clips if clip.std() > 1e-3]


def _written(words: str) -> str:
    words = re.sub(r"\b(do|did|does|is|was|could|would|should|have|ca|wo)nt\b", r"\1n't", words)
    words = re.sub(r"\b(that|there|what|he|she)s\b", r"\1's", re.sub(r"\b(you|they)(re|ve|ll)\b", r"\1'\2", words))
    return re.sub(r"\bi\b", "I", hyphenated(re.sub(r"\bi(m|ve)\b", r"i'\1", words)))
