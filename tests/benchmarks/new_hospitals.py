"""Hospitals that only a profile knows, beside those that the model was trained on, from audio to destination.

    python -m tests.benchmarks.new_hospitals FOLDER [MODEL]

Each name is said in six voices, over the radio and p25 channels. The speech is kept in FOLDER: see recordings.py.
The last row is the danger of listening for names: hospitals that the profile lacks, which must not become its own.
"""

import sys
from pathlib import Path

import numpy as np
import yaml

from medcomm.folders import bundled
from medcomm.forms.document import worksheet_document
from medcomm.profiles.loading import load_profile
from medcomm.speech.models import find_model
from medcomm.speech.recogniser import Recogniser
from tests.benchmarks.accuracy import row
from tests.benchmarks.recordings import MEASURING, NATURAL, received, spoken
from tests.parsing.talking import Talk

INVENTED = (
    "Quillmere",
    "Dravosburg Heights",
    "Tessaly Regional",
    "Okonnet Bay",
    "Saint Berengar's",
    "Marrowgate",
    "Vandersloot Memorial",
    "Pellucine",
    "Yarbrook General",
    "Casa Brindola",
)
TRAINED_ON = {
    "Los Robles": "LRHMC",
    "Santa Paula": "SPH",
    "Simi Valley": "SVH",
    "Community Memorial": "CMH",
    "Henry Mayo": "HMNH",
    "Northridge": "NRH",
    "Holy Cross": "HCH",
    "Pleasant Valley": "PVH",
    "Ojai": "OVCH",
    "Saint John's Regional": "SJRMC",
}
NEAR_MISSES = (
    "Quinlan",
    "Davenport Heights",
    "Tulsa Regional",
    "Ocean Bay",
    "Saint Bernard's",
    "Marigold",
    "Vanderbilt Memorial",
    "Palestine",
    "Yorktown General",
    "Casa Grande",
)
FRAMES = ("Send him to {}.", "Copy, he goes to {}, they are expecting him.", "{} will take him.")
REPORT = "Forty year old male, immediate, tag four seven two one."
VOICES = (*MEASURING[:4], *NATURAL[:2])


def invented_county(folder):
    profile = yaml.safe_load(bundled("grammars/counties/el-dorado.yaml").read_text(encoding="utf-8"))
    kept = {
        key: profile[key]
        for key in ("format", "name", "identifier", "columns", "required", "categories", "triage", "units")
    }
    hospitals = {f"NEW{at}": {"name": name} for at, name in enumerate(INVENTED)}
    path = folder / "invented-county.yaml"
    path.write_text(yaml.safe_dump(kept | {"hospitals": hospitals}), encoding="utf-8")
    return str(path)


def clips_of(names, kept, voices=VOICES):
    said = [
        (name, FRAMES[(at + turn) % 3].format(name)) for at, name in enumerate(names) for turn in range(len(voices))
    ]
    sounds, rng = spoken([text for _, text in said], voices, kept), np.random.default_rng(0)
    pairs = zip(said, sounds, strict=True)
    return [(name, received(sound, channel, rng)) for (name, _), sound in pairs for channel in ("radio", "p25")]


def outcomes(clips, codes, profile, recogniser):
    """In percent: right, right and sure, wrong and sure."""
    found = []
    for (name, _), heard in zip(clips, recogniser.transcribe_batch([sound for _, sound in clips]), strict=True):
        rows = worksheet_document(Talk(REPORT, heard, profile=profile).worksheet, confirmed_only=False)["patients"]
        field = rows[0].get("destination", {"value": None, "doubtful": True})
        right, sure = field["value"] == codes.get(name), not field["doubtful"]
        found.append((right, right and sure, sure and not right))
    return np.round(100 * np.mean(found, axis=0), 1)


def main(folder, model=None):
    folder, model = Path(folder), find_model(model)
    county, codes = invented_county(folder), {name: f"NEW{at}" for at, name in enumerate(INVENTED)}
    ventura = [name for each in load_profile("ventura").hospitals.values() for name in (each.name, *each.said)]
    invented = clips_of(INVENTED, folder / "invented.npz")
    row("Names", "right", "right and sure", "wrong and sure")
    trained = clips_of(TRAINED_ON, folder / "trained-on.npz")
    row("Trained on", *outcomes(trained, TRAINED_ON, "ventura", Recogniser(model, hospitals=ventura)))
    listening = Recogniser(model, hospitals=INVENTED)
    row("Invented", *outcomes(invented, codes, county, listening))
    row("Invented, not listened for", *outcomes(invented, codes, county, Recogniser(model)))
    wrongly = outcomes(clips_of(NEAR_MISSES, folder / "near-misses.npz"), {}, county, listening)[2]
    row("Like the invented, but in no profile", "", "", wrongly)


if __name__ == "__main__":
    main(*sys.argv[1:])
