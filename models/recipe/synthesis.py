"""The training voices. All but hibari are tools of the recipe alone: nothing of them is shipped."""

import functools
import io
import itertools
import re
import subprocess
from pathlib import Path
from random import Random
from typing import Any

import numpy as np
import soxr

from medcomm.audio.source import RATE, Samples
from medcomm.drill.voices import Voice, speak
from models.recipe.clips import Clip, read_sound, save_clips
from models.recipe.kokoro import Kokoro
from models.recipe.sentences import any_sentence, radio_sentence

# Shares of the corpus: natural voices count for more, and slow ones for less.
ENGINES = {"hibari": 26, "john": 16, "ljspeech": 9, "rms": 14, "awb": 10, "slt": 10, "kal16": 9, "ked": 2, "espeak": 4}
_HUB_VOICES = {
    "john": "en/en_US/john/medium/en_US-john-medium.onnx",
    "ljspeech": "en/en_US/ljspeech/medium/en_US-ljspeech-medium.onnx",
}
_ACCENTS = ["en-us", "en-us", "en-us", "en-us-nyc", "en-gb", "en-gb-x-rp", "en-gb-scotland", "en-029"]
_VARIANTS = ["m1", "m2", "m3", "m4", "m6", "m7", "f1", "f2", "f3", "f4", "f5", "klatt", "klatt2", "klatt3"]
_DIGIT = r"(?:zero|one|two|three|four|five|six|seven|eight|nine)"


def save_shard(folder: Path, seed: int, count: int, voices: Path | None = None) -> None:
    """In Kokoro's voices if their folder is given, and otherwise in the quick ones."""
    name = f"{'natural' if voices else 'synthetic'}-{seed:03}"
    if (folder / f"{name}.npz").exists():
        return
    rng, kokoro = Random(name), voices and Kokoro(voices)
    # Kokoro's time goes further in many voices' short lines than in a few long ones.
    texts = (text for _ in itertools.count() if 20 < len(text := any_sentence(rng)) < 150 or not kokoro)
    clips = (_natural(text, kokoro, rng) if kokoro else synthesise(text, rng) for text in texts)
    save_clips(folder / f"{name}.npz", list(itertools.islice((clip for clip in clips if clip.seconds < 20), count)))


def _natural(text: str, kokoro: Kokoro, rng: Random) -> Clip:
    return Clip.of(text, kokoro.say_as_anyone(_as_spoken(text, rng), rng.triangular(0.95, 1.5, 1.2), rng))


def opening_clips(count: int) -> list[Clip]:
    rng = Random(0)
    return [synthesise(radio_sentence("number_opening", rng).rstrip("."), rng) for _ in range(count)]


def synthesise(text: str, rng: Random) -> Clip:
    (engine,) = rng.choices(list(ENGINES), list(ENGINES.values()))
    said, rate = _as_spoken(text, rng), rng.triangular(0.9, 1.45, 1.15)
    if engine == "hibari":
        size = rng.random()
        pitch = (0.45 + 0.7 * size) * rng.uniform(0.9, 1.15)
        voice = Voice(pitch, 0.8 + 0.25 * size + rng.uniform(-0.03, 0.05), rate, rng.uniform(0.4, 1.4))
        sound = speak(said, voice, rng.randrange(2**32))
    elif engine in _HUB_VOICES:
        sound = _piper(engine, said, rate, rng)
    elif engine == "espeak":
        name = f"{rng.choice(_ACCENTS)}+{rng.choice(_VARIANTS)}"
        sound = _run(["espeak-ng", "--stdout", "-v", name, f"-s{165 * rate:.0f}", f"-p{rng.randint(25, 70)}"], said)
    elif engine == "ked":
        settings = f"(begin (voice_ked_diphone) (Parameter.set 'Duration_Stretch {1.05 / rate:.2f}))"
        sound = _run(["text2wave", "-eval", settings], said)
    else:
        pitch = (175 if engine == "slt" else 110) * rng.uniform(0.8, 1.35)
        settings = ["--setf", f"duration_stretch={1 / rate:.2f}", "--setf", f"int_f0_target_mean={pitch:.0f}"]
        sound = _run(["flite", "-voice", engine, *settings, "-t", said, "-o", "/dev/stdout"], "")
    return Clip.of(text, sound)


def _as_spoken(text: str, rng: Random) -> str:
    """People run past commas, stop between digits and say "uh". None of that changes what is written."""
    manner = rng.random()
    if manner < 0.2:
        text = re.sub(r"[,.] ", lambda mark: " " if rng.random() < 0.6 else mark[0], text)
    elif manner < 0.3:
        text = re.sub(rf"(?<=\b)({_DIGIT}) (?={_DIGIT}\b)", lambda digit: digit[1] + rng.choice([", ", " "]), text)
    elif manner < 0.42:
        text = re.sub(r"(?<=[a-z,]) ", lambda _: rng.choices([" ", ", ", ", uh, ", ", um, "], [40, 2, 2, 1])[0], text)
    if rng.random() < 0.5:
        text = re.sub(r"(?<=\b[A-Z] )A\b|\bA(?= [A-Z]\b| and O)", "eigh", text)
        text = text.replace("Ojai", "Oh high").replace("Robles", rng.choice(["Robe less", "Row blaze", "Robuls"]))
        text = text.replace("Camarillo", "Camma ree oh").replace("Simi", "See me").replace("Hueneme", "Why knee me")
    return text.replace(",,", ",")


def _run(command: list[str], text: str) -> Samples:
    return read_sound(io.BytesIO(subprocess.run(command, input=text.encode(), capture_output=True).stdout), "wav")


def _piper(name: str, text: str, rate: float, rng: Random) -> Samples:
    from piper import SynthesisConfig

    style = SynthesisConfig(length_scale=1 / rate, noise_scale=rng.uniform(0.4, 0.8), noise_w_scale=rng.uniform(0.5, 1))
    parts = list(_piper_voice(name).synthesize(text, style))
    sound = np.concatenate([np.pad(part.audio_float_array, (0, 3000)) for part in parts])
    return soxr.resample(sound, parts[0].sample_rate, RATE)


@functools.cache
def _piper_voice(name: str) -> Any:
    import json

    import onnxruntime
    from huggingface_hub import hf_hub_download
    from piper import PiperConfig, PiperVoice

    model, _ = (Path(hf_hub_download("rhasspy/piper-voices", _HUB_VOICES[name] + end)) for end in ("", ".json"))
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    config = PiperConfig.from_dict(json.loads(model.with_suffix(".onnx.json").read_text()))
    return PiperVoice(session=onnxruntime.InferenceSession(str(model), options), config=config)
