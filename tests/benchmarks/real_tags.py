"""Tags said by real people: python -m tests.benchmarks.real_tags FOLDER [MODEL]

FOLDER holds recordings of reports, NAME.CHANNEL.wav, each with its answers in NAME.json.
"""

import sys
from pathlib import Path

import medcomm
from tests.benchmarks.accuracy import row
from tests.parsing.material import labels_of


def main(folder, model=None):
    said = right = doubtful = wrong_and_sure = 0
    for path in sorted(Path(folder).glob("*.wav")):
        labels = labels_of(path)
        tags = [patient["tag"] for patient in labels["patients"]]
        rows = medcomm.extract(path, profile=labels["profile"], model=model)["patients"]
        proposed = [each["tag"] for each in rows if "tag" in each]
        said += len(tags)
        right += sum(any(field["value"] == tag for field in proposed) for tag in tags)
        doubtful += sum(field["doubtful"] for field in proposed)
        wrong_and_sure += sum(not field["doubtful"] and field["value"] not in tags for field in proposed)
    row("Tags", "right", "doubtful", "wrong and sure")
    row(said, right, doubtful, wrong_and_sure)


if __name__ == "__main__":
    main(*sys.argv[1:])
