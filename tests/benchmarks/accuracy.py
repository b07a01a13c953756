"""Accuracy from audio file to proposals on each channel, beside the same conversations as text.

    python -m tests.benchmarks.accuracy FOLDER [--ordinary] [--model MODEL] [CHANNEL...]

The conversations are the hard ones of tests/parsing/material/voiced, or else the last, ordinary batch. Nothing has been
trained or fitted on either. Their recordings are made in FOLDER and kept for the next run: see recordings.py.
"""

import argparse
from pathlib import Path

import medcomm
from tests.benchmarks.recordings import record, record_case
from tests.parsing.material import BATCHES, cases, scripted
from tests.parsing.scoring import FIGURES, Score, percents, scores_of

CHANNELS = ("phone", "radio", "p25", "harsh")


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def recordings(folder, channel, ordinary):
    if ordinary:
        return [folder / f"{script.stem}.{channel}.wav" for script in record(BATCHES[-1], folder, [channel])]
    return [record_case(case, index, folder, channel) for index, case in enumerate(cases("voiced"))]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("channels", nargs="*", default=CHANNELS)
    parser.add_argument("--ordinary", action="store_true")
    parser.add_argument("--model")
    args = parser.parse_intermixed_args()
    material = scripted(BATCHES[-1]) if args.ordinary else cases("voiced")
    print(f"{len(material)} conversations, {sum(len(case.patients) for case in material)} patients")
    row("Input", *FIGURES)
    row("text", *percents(scores_of(material)).values())
    for channel in args.channels:
        scores = [
            Score(case, medcomm.extract(path, profile=case.profile, model=args.model))
            for case, path in zip(material, recordings(args.folder, channel, args.ordinary), strict=True)
        ]
        row(channel, *percents(scores).values())
        if not args.ordinary:
            row(f"{channel}, Kokoro's voices", *percents(scores[::2]).values())
            row(f"{channel}, the older voices", *percents(scores[1::2]).values())


if __name__ == "__main__":
    main()
