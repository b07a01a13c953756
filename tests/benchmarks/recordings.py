"""Conversations spoken by voices that the model was not trained on, for the speech benchmarks.

Needs Debian's rhvoice, rhvoice-english, libttspico-utils, espeak-ng, mbrola-us1 to -us3 and codec2, some of which are
in non-free. Kokoro's voices and the p25 channel need the `train` extra, and the folders that docs/speech.md names in
the variables KOKORO_VOICES and REAL_SPEECH.
"""

import functools
import itertools
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np

from medcomm.audio.decoding import read_sound
from medcomm.drill.channel import transmit
from medcomm.drill.sound import recording
from models.recipe import kokoro
from models.recipe.clips import Clip, load_clips, save_clips
from tests.parsing.material import lines_of

# Certainty is fitted on the first group, so figures are published for the others.
CALIBRATING = ("rhvoice alan", "rhvoice clb", "mbrola us2", "pico en-GB", "rhvoice evgeniy-eng")
MEASURING = ("rhvoice bdl", "pico en-US", "mbrola us3", "rhvoice lyubov", "mbrola us1")
NATURAL = tuple(f"kokoro {name}" for name in kokoro.MEASURING)
_TOOLS = ("RHVoice-test", "pico2wave", "espeak-ng", "mbrola", "c2enc")


def folder_in(variable):
    if not os.environ.get(variable):
        raise SystemExit(f"{variable} is not set.\n{__doc__}")
    return Path(os.environ[variable])


def say(text, voice):
    engine, name = voice.split()
    # These engines read "E T A" as "E T uh", and "St." as "street".
    text = (
        re.sub(r"(?<=\b[A-Z] )A\b|\bA(?= [A-Z]\b)", "eigh", text).replace("St. ", "Saint ").replace("Ojai", "Oh high")
    )
    sound = _kokoro().say(text, name, 1.1) if engine == "kokoro" else _run(engine, name, text)
    loud = np.flatnonzero(np.abs(sound) > 0.02 * np.abs(sound).max())
    return sound[loud[0] : loud[-1]]


@functools.cache
def _kokoro():
    return kokoro.Kokoro(folder_in("KOKORO_VOICES"))


def _run(engine, name, text):
    if missing := [tool for tool in _TOOLS if not shutil.which(tool)]:
        raise SystemExit(f"{', '.join(missing)} not found.\n{__doc__}")
    with tempfile.TemporaryDirectory() as folder:
        path = f"{folder}/said.wav"
        command = {
            "rhvoice": ["RHVoice-test", "-p", name, "-o", path],
            "pico": ["pico2wave", "-l", name, "-w", path, text],
            "mbrola": ["espeak-ng", "-v", f"mb-{name}", "-s", "160", "-w", path],
        }[engine]
        subprocess.run(command, input=text.encode(), capture_output=True, check=True)
        return read_sound(Path(path))


def spoken(texts, voices, kept):
    """Each text in the next of the voices, before any channel. The file `kept` saves saying them again."""
    if not kept.exists():
        save_clips(kept, [Clip.of(text, say(text, voice)) for text, voice in zip(texts, itertools.cycle(voices))])
    return [clip.sound for clip in load_clips(kept)]


def received(sound, channel, rng):
    """Over one of the drills' channels, or over p25 with real noise that was left out of training."""
    if channel != "p25":
        return transmit(sound, channel, rng)
    from models.recipe.airwaves import measuring_p25

    return measuring_p25(sound, _left_out_noise(), rng)


@functools.cache
def _left_out_noise():
    from models.recipe.real import noise_clips

    return noise_clips(folder_in("REAL_SPEECH"), left_out=True)


def write_recording(path, sounds, channel, seed):
    rng = np.random.default_rng([seed, *channel.encode()])
    heard = [received(sound, channel, rng) for sound in sounds]
    path.write_bytes(recording(heard, rng.uniform(1, 2, len(heard)).tolist()))


def record_case(case, index, folder, channel):
    """The recording of a case whose two ends take turns. Every second case is in Kokoro's voices."""
    path = folder / f"{case.name.replace(':', '-')}.{channel}.wav"
    if not path.exists():
        cast = MEASURING if index % 2 else NATURAL
        voices = [cast[(index // 2 + end) % len(cast)] for end in (0, 1)]
        texts = [each.text for each in case.transcripts]
        write_recording(path, spoken(texts, voices, path.with_suffix("").with_suffix(".npz")), channel, index)
    return path


def record(batch, folder, channels, voices=MEASURING, most=None):
    """Write NAME.CHANNEL.wav and NAME.json for each script, keeping any that are there. Returns the scripts."""
    folder.mkdir(parents=True, exist_ok=True)
    scripts = sorted(batch.glob("*.txt"))[:most]
    for index, script in enumerate(scripts):
        cast = dict(
            zip(("FIELD", "BASE", "OTHER"), itertools.islice(itertools.cycle(voices), index, None), strict=False)
        )
        speakers, texts = zip(*lines_of(script), strict=True)
        shutil.copy(script.with_suffix(".json"), folder)
        for channel in channels:
            if not (path := folder / f"{script.stem}.{channel}.wav").exists():
                sounds = spoken(texts, [cast[speaker] for speaker in speakers], folder / f"{script.stem}.npz")
                write_recording(path, sounds, channel, index)
    return scripts
