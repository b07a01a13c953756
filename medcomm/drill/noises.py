"""What a radio carries besides the voice. Each noise is `length` samples at `rate`, with a power of about 1."""

import numpy as np
from numpy import fft
from numpy.random import Generator

from medcomm.audio.source import Samples
from medcomm.audio.transforms import fast_fft_length


def hiss(length: int, rate: int, rng: Generator) -> Samples:
    return rng.standard_normal(length, dtype=np.float32)


def rumble(length: int, rate: int, rng: Generator) -> Samples:
    """Road and fan noise: hiss with its top rolled off."""
    size = fast_fft_length(length)
    slope = np.maximum(fft.rfftfreq(size, 1 / rate), 150).astype(np.float32) ** -rng.uniform(0.3, 1.1)
    return unit_power(fft.irfft(fft.rfft(hiss(size, rate, rng)) * slope, size)[:length].astype(np.float32))


def wind(length: int, rate: int, rng: Generator) -> Samples:
    return unit_power(rumble(length, rate, rng) * drift(length, rate, rng, rng.uniform(1, 5)) ** 2)


def engine(length: int, rate: int, rng: Generator) -> Samples:
    """A diesel at idle, or a rotor: a buzz whose speed wanders."""
    turns = np.cumsum(rng.uniform(18, 130) * (0.96 + 0.08 * drift(length, rate, rng, 1)), dtype=float) / rate % 1
    stroke = np.convolve(rng.standard_normal(128), np.hanning(int(rng.integers(3, 12))), "same").astype(np.float32)
    knock = rumble(length, rate, rng) * (1 - turns.astype(np.float32)) ** 2
    return unit_power(unit_power(stroke[(turns * 128).astype(int)]) + rng.uniform(0.2, 2) * knock)


def siren(length: int, rate: int, rng: Generator) -> Samples:
    """A wail, a yelp or a two-tone."""
    sweeps = rng.choice([rng.uniform(0.15, 0.6), rng.uniform(2, 5)])
    sweep = np.sin(np.arange(length, dtype=np.float32) * float(2 * np.pi * sweeps / rate) + rng.uniform(0, 7))
    pitch = rng.uniform(850, 1150) + rng.uniform(200, 450) * (np.sign(sweep) if rng.random() < 0.2 else sweep)
    phase = (np.cumsum(pitch, dtype=float) / rate % 1 * 2 * np.pi).astype(np.float32)
    return unit_power(np.sin(phase) + rng.uniform(0, 0.5) * np.sin(2 * phase))


def tones(length: int, rate: int, rng: Generator) -> Samples:
    """Paging tones, key beeps, data bursts and reversing alarms."""
    step = max(1, int(rate * rng.choice([0.004, 0.08, 0.25, 0.5, 1, 3])))
    pitches = rng.uniform(350, 2600, rng.integers(1, 5))
    pitch = np.repeat(rng.choice(pitches, length // step + 1), step)[:length]
    phase = np.cumsum(pitch) / rate * 2 * np.pi
    sound = np.sin(phase) + (rng.random() < 0.3) * np.sin(phase * rng.uniform(0.5, 0.8))
    return unit_power((sound * (np.arange(length) // step % 2 == 0 if rng.random() < 0.5 else 1)).astype(np.float32))


def crackle(length: int, rate: int, rng: Generator) -> Samples:
    """The pops of a weak FM signal."""
    gusts = drift(length, rate, rng, rng.uniform(5, 60)) ** 8
    return unit_power(hiss(length, rate, rng) * (gusts + 0.02))


def drift(length: int, rate: int, rng: Generator, changes_a_second: float) -> Samples:
    """A slow random line between 0 and 1."""
    points = rng.random(int(length / rate * changes_a_second) + 2)
    return np.interp(np.arange(length) * changes_a_second / rate, np.arange(len(points)), points).astype(np.float32)


def unit_power(sound: Samples) -> Samples:
    return (sound / max(float(np.sqrt(np.square(sound).mean())), 1e-9)).astype(np.float32, copy=False)


NOISES = {noise.__name__: noise for noise in (hiss, rumble, wind, engine, siren, tones, crackle)}
