"""Accuracy from audio file to proposals on each channel, beside the same conversations as text.

    python -m tests.benchmarks.accuracy FOLDER [MODEL]

The conversations are the last batch, which neither the parser nor the model has been fitted to. Their recordings are
made in FOLDER and kept for the next run.
"""

import sys
from pathlib import Path

import medcomm
from medcomm.drill.sound import CHANNEL_NAMES
from tests.benchmarks.recordings import record
from tests.parsing.material import BATCHES, labels_of, scripted
from tests.parsing.scoring import FIGURES, Score, percents, scores_of


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def main(folder, model=None):
    scripts = record(BATCHES[-1], Path(folder), CHANNEL_NAMES)
    patients = sum(len(labels_of(script)["patients"]) for script in scripts)
    print(f"{BATCHES[-1].name}: {len(scripts)} conversations, {patients} patients")
    row("Input", *FIGURES)
    row("text", *percents(scores_of(scripted(BATCHES[-1]))).values())
    for channel in CHANNEL_NAMES:
        scores = []
        for script, case in zip(scripts, scripted(BATCHES[-1]), strict=True):
            path = Path(folder) / f"{script.stem}.{channel}.wav"
            scores.append(Score(case, medcomm.extract(path, profile=case.profile, model=model)))
        row(channel, *percents(scores).values())


if __name__ == "__main__":
    main(*sys.argv[1:])
