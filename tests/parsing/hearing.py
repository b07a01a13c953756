"""Speaks cases over the simulated channels and keeps what the recogniser made of them, to fit certainty on.

    python -m tests.parsing.hearing FOLDER SOURCE.jsonl TARGET.jsonl

It needs what tests/benchmarks/recordings.py does, keeps the speech in FOLDER, and carries on where it last stopped.
"""

import json
import sys
from functools import cache
from pathlib import Path

import numpy as np

from medcomm.profiles.loading import load_profile
from medcomm.speech.models import find_model
from medcomm.speech.recogniser import Recogniser
from tests.benchmarks.recordings import CALIBRATING, received, spoken
from tests.parsing.marks import unmarked

CHANNELS = ("phone", "radio", "p25", "radio", "p25", "harsh")


def stored(transcript):
    return {
        "text": transcript.text,
        "words": [[*word.span, round(word.confidence, 3)] for word in transcript.words],
        "rivals": [[rival.text, round(rival.odds, 3)] for rival in transcript.rivals if rival.odds >= 0.005],
        "signal": transcript.signal and round(float(transcript.signal), 1),
    }


@cache
def recogniser_for(profile):
    hospitals = load_profile(profile).hospitals.values()
    return Recogniser(
        find_model(None), cores=1, hospitals=[name for each in hospitals for name in (each.name, *each.said)]
    )


def speech_of(row, index, source, folder):
    voices = np.random.default_rng(index).choice(CALIBRATING, 2, replace=False)
    return spoken([unmarked(line) for line in row["lines"]], voices, folder / f"{source.stem}-{index}.npz")


def main(*paths):
    folder, source, target = map(Path, paths)
    rows = [json.loads(row) for row in source.read_text(encoding="utf-8").splitlines()]
    done = len(target.read_text(encoding="utf-8").splitlines()) if target.exists() else 0
    for index, row in list(enumerate(rows))[done:]:
        rng, channel = np.random.default_rng(index), CHANNELS[index % len(CHANNELS)]
        sounds = [received(sound, channel, rng) for sound in speech_of(row, index, source, folder)]
        row["spoken"] = [unmarked(line) for line in row["lines"]]
        row["lines"] = [stored(recogniser_for(row["profile"]).transcribe(sound)) for sound in sounds]
        with target.open("a", encoding="utf-8") as file:
            print(json.dumps(row, separators=(",", ":")), file=file)


if __name__ == "__main__":
    main(*sys.argv[1:])
