"""Whether police, fire and dispatch talk makes patients: python -m tests.benchmarks.other_traffic FOLDER [MODEL]

The lines were kept back from training. They are recorded in FOLDER over the p25 channel: see recordings.py.
"""

import sys
from pathlib import Path

import medcomm
from models.recipe.written import text_lines
from tests.benchmarks.accuracy import row
from tests.benchmarks.recordings import MEASURING, NATURAL, spoken, write_recording


def main(folder, model=None):
    row("Traffic", "transmissions", "patients", "tags", "categories", "sure values")
    for seed, name in enumerate(("police", "fire")):
        lines, path = text_lines(name, kept_back=True), Path(folder) / f"{name}.p25.wav"
        if not path.exists():
            voices = (*MEASURING, *NATURAL[2 * seed : 2 * seed + 2])
            write_recording(path, spoken(lines, voices, Path(folder) / f"{name}.npz"), "p25", seed)
        rows = medcomm.extract(path, model=model)["patients"]
        sure = sum(not field["doubtful"] for each in rows for field in each.values())
        row(name, len(lines), len(rows), *(sum(key in each for each in rows) for key in ("tag", "category")), sure)


if __name__ == "__main__":
    main(*sys.argv[1:])
