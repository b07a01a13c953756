"""The default model beside stock faster-whisper and pocketsphinx, on the same clips and through the same parser.

    python -m tests.benchmarks.recognition FOLDER [CONVERSATIONS [RECOGNISER...]]

A recogniser is medcomm, pocketsphinx or a size of Whisper; the speeds are multiples of the first one's.
Needs the `benchmark` extra, the voices of recordings.py and an idle machine. FOLDER keeps the recordings.
pocketsphinx takes six minutes over each conversation. latency.py measures the program's memory.
"""

import os
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import numpy as np

import medcomm
from medcomm.audio.clips import to_pcm
from medcomm.audio.inputs import open_source
from medcomm.audio.source import RATE, Transmission
from medcomm.speech.models import find_model
from medcomm.speech.recogniser import Recogniser
from models.recipe.clips import read_sound
from models.recipe.stock import stock_model
from tests.benchmarks.accuracy import row
from tests.benchmarks.recordings import record
from tests.parsing.material import BATCHES, Case, labels_of
from tests.parsing.scoring import Score, document_of, percents

NAMES = ("tiny", "base", "pocketsphinx", "medcomm")


def ours():
    return Recogniser(find_model(None)).transcribe, lambda path: medcomm.extract(
        path, profile=labels_of(path)["profile"]
    )


def stock(folder):
    from faster_whisper import WhisperModel

    model = WhisperModel(str(folder), compute_type="int8", cpu_threads=os.cpu_count())

    def transcribe(sound):
        # Told the language, or else base would spend time on finding it.
        return "".join(part.text for part in model.transcribe(sound, language="en")[0]).strip()

    # faster-whisper 1.2 cannot open a file with PyAV 19.
    return transcribe, lambda path: transcribe(read_sound(path))


def sphinx():
    from pocketsphinx import Decoder

    decoder = Decoder(samprate=RATE, loglevel="FATAL")

    def transcribe(sound):
        decoder.start_utt()
        decoder.process_raw(to_pcm(sound).tobytes(), full_utt=True)
        decoder.end_utt()
        return decoder.hyp().hypstr if decoder.hyp() else ""

    return transcribe, None


def measure(name, conversations, scratch):
    """Seconds for each clip, seconds for the whole files, and the scores."""
    makers = {"medcomm": ours, "pocketsphinx": sphinx}
    transcribe, whole = makers[name]() if name in makers else stock(stock_model(name, scratch))
    transcribe(next(iter(conversations.values()))[0])
    times, scores = [], []
    for path, clips in conversations.items():
        heard = []
        for clip in clips:
            began = time.perf_counter()
            heard.append(transcribe(clip))
            times.append(time.perf_counter() - began)
        case = Case(path.name, lines=[], whole=True, **labels_of(path))
        scores.append(Score(case, document_of(case, heard)))
    began = time.perf_counter()
    for path in conversations if whole else ():
        whole(path)
    files = time.perf_counter() - began if whole else None
    return times, files, percents(scores)


def main(folder, most=2, *names):
    scripts = record(BATCHES[-1], Path(folder), ["radio"], most=int(most))
    paths = [Path(folder) / f"{script.stem}.radio.wav" for script in scripts]
    cuts = {path: [each for each in open_source(str(path)).read() if isinstance(each, Transmission)] for path in paths}
    conversations = {path: [each.samples for each in found] for path, found in cuts.items()}
    lengths = [len(clip) / RATE for clips in conversations.values() for clip in clips]
    print(f"{len(lengths)} transmissions of {np.mean(lengths):.1f} s on average; load {os.getloadavg()[0]:.1f}")
    row("Recogniser", "core", "silent", "beds", "ms a transmission", "Speed", "Whole files, s", "Speed")
    first = None
    with tempfile.TemporaryDirectory() as scratch:
        for name in names or NAMES:
            with ProcessPoolExecutor(1, get_context("spawn")) as apart:
                times, files, scores = apart.submit(measure, name, conversations, Path(scratch)).result()
            first = first or (np.mean(times), files)
            each = (f"{1000 * np.mean(times):.0f}", f"{first[0] / np.mean(times):.1f}×")
            whole = (f"{files:.1f}", f"{first[1] / files:.1f}×") if files else ("", "")
            row(name, scores["core"], scores["silent"], scores["beds"], *each, *whole)


if __name__ == "__main__":
    main(*sys.argv[1:])
