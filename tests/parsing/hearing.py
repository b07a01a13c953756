"""Speaks cases over the simulated channels and keeps what the recogniser made of them, to fit certainty on.

    python -m tests.parsing.hearing SOURCE.jsonl... TARGET.jsonl

It needs the system packages of tests/benchmarks/recordings.py, and carries on where an earlier run stopped.
"""

import json
import sys
from pathlib import Path

import numpy as np

from medcomm.drill.channel import transmit
from medcomm.speech.models import find_model
from medcomm.speech.recogniser import Recogniser
from tests.benchmarks.recordings import CALIBRATING, say
from tests.parsing.marks import unmarked

CHANNELS = ("phone", "radio", "digital", "radio", "harsh")


def stored(transcript):
    return {
        "text": transcript.text,
        "words": [[*word.span, round(word.confidence, 3)] for word in transcript.words],
        "rivals": [[rival.text, round(rival.odds, 3)] for rival in transcript.rivals if rival.odds >= 0.005],
        "signal": transcript.signal and round(float(transcript.signal), 1),
    }


def main(*paths):
    *sources, target = map(Path, paths)
    rows = [json.loads(row) for source in sources for row in source.read_text(encoding="utf-8").splitlines()]
    done = len(target.read_text(encoding="utf-8").splitlines()) if target.exists() else 0
    recogniser = Recogniser(find_model(None), cores=1)
    for index, row in list(enumerate(rows))[done:]:
        rng = np.random.default_rng(index)
        voices, channel = rng.choice(CALIBRATING, 2, replace=False), CHANNELS[index % len(CHANNELS)]
        row["spoken"] = [unmarked(line) for line in row["lines"]]
        sounds = [transmit(say(text, voices[at % 2]), channel, rng) for at, text in enumerate(row["spoken"])]
        row["lines"] = [stored(recogniser.transcribe(sound)) for sound in sounds]
        with target.open("a", encoding="utf-8") as file:
            print(json.dumps(row, separators=(",", ":")), file=file)


if __name__ == "__main__":
    main(*sys.argv[1:])
