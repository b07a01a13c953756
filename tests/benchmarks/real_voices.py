"""Word error rate on real people who were left out of training, through P25's vocoders with real noise.

    python -m tests.benchmarks.real_voices [--choosing] [--channel NAME] [MODEL...]

A model is a folder or a name, as for `--model`; `stock:small` is OpenAI's, by faster-whisper with a beam of 5.
Needs the `benchmark` and `train` extras, and REAL_SPEECH: see recordings.py.
"""

import argparse
import tempfile
from pathlib import Path

import jiwer
import numpy as np

from medcomm.speech.models import find_model
from medcomm.speech.recogniser import Recogniser
from models.recipe.real import real_clips
from models.recipe.stock import stock_model
from tests.benchmarks.accuracy import row
from tests.benchmarks.recordings import folder_in, received

CLIPS = {"librispeech": 40, "speechocean": 72}
_STOCK = {"language": "en", "temperature": 0}


def clips_of(source, use, channel):
    clips = list(real_clips(folder_in("REAL_SPEECH"), source, use))
    rng = np.random.default_rng(0)
    chosen = [clips[at] for at in rng.permutation(len(clips))[: CLIPS[source] // (2 if use == "choosing" else 1)]]
    return [(clip.sound if channel == "clean" else received(clip.sound, channel, rng), clip.text) for clip in chosen]


def transcriber(name, scratch):
    if not name.startswith("stock:"):
        recogniser = Recogniser(find_model(name))
        return lambda clips: [transcript.text for transcript in recogniser.transcribe_batch(clips)]
    from faster_whisper import WhisperModel

    folder = stock_model(name.removeprefix("stock:"), scratch)
    model = WhisperModel(str(folder), compute_type="int8", cpu_threads=1)
    return lambda clips: ["".join(part.text for part in model.transcribe(clip, **_STOCK)[0]) for clip in clips]


def error_rate(said, heard):
    """After Whisper's own normaliser, so that "34" is no error for "thirty-four", nor "I'm" for "I am"."""
    from transformers.models.whisper.english_normalizer import EnglishTextNormalizer

    normalise = EnglishTextNormalizer({})
    return 100 * jiwer.wer(*([normalise(text) for text in texts] for texts in (said, heard)))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="*", default=["stock:small", "default"])
    parser.add_argument("--choosing", action="store_true", help="the speakers that a model is chosen on")
    parser.add_argument("--channel", default="p25")
    args = parser.parse_args()
    sets = {source: clips_of(source, "choosing" if args.choosing else "measuring", args.channel) for source in CLIPS}
    said = {source: [text for _, text in clips] for source, clips in sets.items()}
    row("Model", *(f"{source}, {len(' '.join(texts).split())} words" for source, texts in said.items()), "Both")
    with tempfile.TemporaryDirectory() as scratch:
        for name in args.models:
            transcribe = transcriber(name, Path(scratch))
            heard = {source: transcribe([sound for sound, _ in clips]) for source, clips in sets.items()}
            both = error_rate(*([text for texts in each.values() for text in texts] for each in (said, heard)))
            row(name, *(f"{error_rate(said[source], heard[source]):.1f}" for source in sets), f"{both:.1f}")


if __name__ == "__main__":
    main()
