"""Speech and files for the audio tests."""

import functools
import time
import wave

import av
import numpy as np

from medcomm.audio.clips import to_pcm
from medcomm.audio.inputs import InputOptions, open_source
from medcomm.audio.source import RATE, Notice, Transmission
from medcomm.drill.channel import transmit
from medcomm.drill.voices import speak

REPORT = "Thirty-four year old male, immediate, tag four seven two one."
REPLY = "Copy. Send him to Los Robles."


@functools.cache
def said(text, voice="baritone"):
    return speak(text, voice)


@functools.cache
def on_air(text, voice="baritone", channel="radio", seed=0):
    return transmit(said(text, voice), channel, np.random.default_rng(seed))


def silence(seconds):
    return np.zeros(round(seconds * RATE), np.float32)


def hiss(length, level, seed=0):
    return (np.random.default_rng(seed).standard_normal(length) * level).astype(np.float32)


def spaced(sounds, gap=1.5, edge=1.5):
    """The sounds in one stream, and the seconds at which each starts and ends."""
    parts, spans, at = [silence(edge)], [], edge
    for index, sound in enumerate(sounds):
        pause = edge if index == len(sounds) - 1 else gap
        parts += [sound, silence(pause)]
        spans.append((at, at + len(sound) / RATE))
        at += len(sound) / RATE + pause
    return np.concatenate(parts), spans


def conversation():
    """Three transmissions, with a squelched receiver's faint hiss between them."""
    stream, _ = spaced([on_air(REPORT), on_air(REPLY, "mezzo"), on_air("Negative.")])
    return stream + hiss(len(stream), 0.0005)


def write_wav(path, sound, rate=RATE):
    """`sound` is mono, or frames by channels."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with wave.open(str(path), "wb") as file:
        file.setparams((1 if sound.ndim == 1 else sound.shape[1], 2, rate, 0, "NONE", ""))
        file.writeframes(to_pcm(sound).tobytes())
    return path


def encode(path, sound, codec, rate, options=None):
    frame = av.AudioFrame.from_ndarray(sound[None], format="flt", layout="mono")
    frame.sample_rate, frame.pts = RATE, 0
    with av.open(str(path), "w", container_options=options) as container:
        stream = container.add_stream(codec, rate=rate, layout="mono")
        container.mux(stream.encode(frame))
        container.mux(stream.encode(None))
    return path


def read(path, **options):
    """The transmissions and the notices' texts."""
    return sort_out(open_source(str(path), InputOptions(**options)).read())


def sort_out(items):
    items = list(items)
    return [i for i in items if isinstance(i, Transmission)], [i.text for i in items if isinstance(i, Notice)]


def convolved(one, other):
    length = len(one) + len(other) - 1
    size = 1 << length.bit_length()
    return np.fft.irfft(np.fft.rfft(one, size) * np.fft.rfft(other, size), size)[:length]


def likeness(one, other):
    """Near 1 if the two hold the same sound, at whatever level and offset."""
    return float(np.abs(convolved(one, other[::-1])).max() / np.linalg.norm(one) / np.linalg.norm(other))


def wait_for(condition, seconds=90):
    limit = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < limit, "waited in vain"
        time.sleep(0.02)
    return result
