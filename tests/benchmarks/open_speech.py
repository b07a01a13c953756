"""Word error rate on real people's speech from outside the domain, clean and over the radio channel.

    python -m tests.benchmarks.open_speech [MODEL...]     (`stock:tiny.en` has faster-whisper's defaults)

Needs the `benchmark` extra and Debian's asterisk-core-sounds-en, asterisk-core-sounds-en-wav and pocketsphinx-testdata.
"""

import gzip
import re
import sys
import tempfile
from pathlib import Path

import jiwer
import numpy as np

from medcomm.drill.channel import transmit
from medcomm.speech.models import find_model
from medcomm.speech.recogniser import Recogniser
from models.recipe.clips import read_sound
from models.recipe.stock import stock_model

PROMPTS = Path("/usr/share/asterisk/sounds/en_US_f_Allison")
PROMPT_WORDS = Path("/usr/share/doc/asterisk-core-sounds-en/core-sounds-en.txt.gz")
NOVEL = Path("/usr/share/pocketsphinx/test/data/librivox")
CONTRACTIONS = {"cannot": "can not", "can't": "can not", "won't": "will not", "n't": " not", "'re": " are", "'m": " am"}
DIGITS = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"]


def recordings():
    """Every second telephone prompt of six to thirty words, and five sentences read from a novel."""
    prompts = re.findall(r"^([\w/-]+): ([A-Za-z .,?!'-]+)$", gzip.decompress(PROMPT_WORDS.read_bytes()).decode(), re.M)
    found = [(PROMPTS / f"{name}.wav", words) for name, words in prompts if 6 <= len(words.split()) <= 30][::2]
    novel = re.findall(r"<s> (.*) </s> \((.*)\)", (NOVEL / "transcription").read_text())
    found += [(NOVEL / f"{name}.wav", words) for words, name in novel]
    return [(read_sound(path), words) for path, words in found if path.exists()]


def plain(text):
    text = re.sub(r"\d", lambda digit: f" {DIGITS[int(digit[0])]} ", text.lower()).replace("mister", "mr")
    for short, long in CONTRACTIONS.items():
        text = text.replace(short, long)
    return " ".join(re.findall(r"[a-z']+", text))


def transcriber(name, scratch):
    if not name.startswith("stock:"):
        recogniser = Recogniser(find_model(name))
        return lambda clips: [transcript.text for transcript in recogniser.transcribe_batch(clips)]
    from faster_whisper import WhisperModel

    model = WhisperModel(str(stock_model(name.removeprefix("stock:"), scratch)), compute_type="int8", cpu_threads=2)
    return lambda clips: ["".join(part.text for part in model.transcribe(clip)[0]) for clip in clips]


def main():
    clean, said = zip(*recordings(), strict=True)
    rng = np.random.default_rng(0)
    channels = {"clean": list(clean), "radio": [transmit(sound, "radio", rng) for sound in clean]}
    said = [plain(words) for words in said]
    print(f"{len(said)} recordings, {len(' '.join(said).split())} words")
    with tempfile.TemporaryDirectory() as scratch:
        for name in sys.argv[1:] or ["stock:tiny.en", "default"]:
            transcribe = transcriber(name, Path(scratch))
            rates = {
                key: jiwer.wer(said, [plain(text) for text in transcribe(clips)]) for key, clips in channels.items()
            }
            print(name, *(f"{key} {rate:.1%}" for key, rate in rates.items()), sep="  ", flush=True)


if __name__ == "__main__":
    main()
