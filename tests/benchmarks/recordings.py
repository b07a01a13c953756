"""Conversations spoken by voices that the model was not trained on, for the speech benchmarks.

Needs Debian's rhvoice, rhvoice-english, libttspico-utils, espeak-ng, mbrola-us1 to -us3 and codec2.
Some of those are in non-free.
"""

import itertools
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np

from medcomm.audio.decoding import read_sound
from medcomm.drill.channel import transmit
from medcomm.drill.sound import recording
from tests.parsing.material import lines_of

# The thresholds of doubt were set on the first group, so figures are published for the second.
CALIBRATING = ("rhvoice alan", "rhvoice clb", "mbrola us2", "pico en-GB", "rhvoice evgeniy-eng")
MEASURING = ("rhvoice bdl", "pico en-US", "mbrola us3", "rhvoice lyubov", "mbrola us1")
_TOOLS = ("RHVoice-test", "pico2wave", "espeak-ng", "mbrola", "c2enc")


def say(text, voice):
    engine, name = voice.split()
    # These engines read "E T A" as "E T uh", and "St." as "street".
    text = (
        re.sub(r"(?<=\b[A-Z] )A\b|\bA(?= [A-Z]\b)", "eigh", text).replace("St. ", "Saint ").replace("Ojai", "Oh high")
    )
    with tempfile.TemporaryDirectory() as folder:
        path = f"{folder}/said.wav"
        command = {
            "rhvoice": ["RHVoice-test", "-p", name, "-o", path],
            "pico": ["pico2wave", "-l", name, "-w", path, text],
            "mbrola": ["espeak-ng", "-v", f"mb-{name}", "-s", "160", "-w", path],
        }[engine]
        subprocess.run(command, input=text.encode(), capture_output=True, check=True)
        sound = read_sound(Path(path))
    loud = np.flatnonzero(np.abs(sound) > 0.02 * np.abs(sound).max())
    return sound[loud[0] : loud[-1]]


def record(batch, folder, channels, voices=MEASURING, most=None):
    """Write NAME.CHANNEL.wav and NAME.json for each script, keeping any that are there. Returns the scripts."""
    if missing := [tool for tool in _TOOLS if not shutil.which(tool)]:
        raise SystemExit(f"{', '.join(missing)} not found.\n{__doc__}")
    folder.mkdir(parents=True, exist_ok=True)
    scripts = sorted(batch.glob("*.txt"))[:most]
    for index, script in enumerate(scripts):
        wanted = [channel for channel in channels if not (folder / f"{script.stem}.{channel}.wav").exists()]
        cast = dict(
            zip(("FIELD", "BASE", "OTHER"), itertools.islice(itertools.cycle(voices), index, None), strict=False)
        )
        spoken = [say(text, cast[speaker]) for speaker, text in lines_of(script)] if wanted else []
        shutil.copy(script.with_suffix(".json"), folder)
        for channel in wanted:
            rng = np.random.default_rng([index, *channel.encode()])
            sounds = [transmit(sound, channel, rng) for sound in spoken]
            wave = recording(sounds, rng.uniform(1, 2, len(sounds)).tolist())
            (folder / f"{script.stem}.{channel}.wav").write_bytes(wave)
    return scripts
