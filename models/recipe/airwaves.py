"""What the drills' channels lack: real noise at the microphone, and P25's own vocoders after it.

blip25-vocoder is a tool of the recipe and the benchmarks alone. Read its patent notice: see docs/speech.md.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import soxr
from blip25_vocoder import FRAME_SAMPLES, LiveEncoder, Rate, Vocoder
from numpy.random import Generator

from medcomm.audio.source import RATE, Samples
from medcomm.drill.channel import Channel, random_channel, transmit
from medcomm.drill.noises import unit_power

_NARROW = 8000
_VOCODERS = (Rate.FULL_RATE_7200X4400, Rate.HALF_RATE_3600X2450)
"""IMBE for Phase 1, and AMBE+2 for Phase 2."""
_P25_SHARE = 0.55


def any_channel(voice: Samples, noises: Sequence[Samples], rng: Generator, most_clipped: float = 0.2) -> Samples:
    """For training. Up to `most_clipped` seconds may be lost from the start."""
    late_key = rng.uniform(0.08, most_clipped + 0.08) * (rng.random() < 0.15)
    channel = replace(random_channel(rng), late_key=late_key)
    if rng.random() > _P25_SHARE:
        if noises and rng.random() < 0.25:
            voice = with_noise(voice, noises, rng.uniform(8, 25), rng)
        # Codec2 is slow to call, and only drills use it.
        return transmit(voice, channel if rng.random() < 0.4 else replace(channel, vocoder=""), rng)
    if noises and rng.random() < 0.7:
        voice = with_noise(voice, noises, rng.triangular(4, 14, 32), rng)
    microphone = Channel(
        band=(rng.uniform(100, 450), rng.triangular(2200, 3700, 3900)),
        clearance=rng.triangular(8, 30, 45),
        noises=channel.noises,
        drive=rng.uniform(1, 7) * (rng.random() < 0.35),
        colour=rng.uniform(0, 5),
        echo=rng.uniform(0.03, 0.4) * (rng.random() < 0.15),
        late_key=late_key,
    )
    sound = transmit(voice, microphone, rng)
    sound = _evened(sound, rng.uniform(0.2, 0.8)) if rng.random() < 0.4 else sound
    return through_p25(sound * 10 ** -rng.uniform(0, 0.8), rng.uniform(0, 0.06) * (rng.random() < 0.35), rng)


def measuring_p25(voice: Samples, noises: Sequence[Samples], rng: Generator) -> Samples:
    """Real noise 5 to 20 dB down, 2% of frames lost, and a tenth of a second gone from one start in five."""
    microphone = Channel(band=(200, 3700), clearance=35, drive=1.5, late_key=0.1 * (rng.random() < 0.2))
    return through_p25(transmit(with_noise(voice, noises, rng.uniform(5, 20), rng), microphone, rng), 0.02, rng)


def with_noise(voice: Samples, noises: Sequence[Samples], clearance: float, rng: Generator) -> Samples:
    noise = noises[rng.integers(len(noises))]
    noise = np.roll(soxr.resample(noise, RATE * rng.uniform(0.85, 1.15), RATE, "QQ"), rng.integers(len(noise)))
    return unit_power(voice) + np.resize(unit_power(noise), len(voice)) * np.float32(10 ** (-clearance / 20))


def through_p25(sound: Samples, lost: float, rng: Generator) -> Samples:
    """Through either vocoder, with the share `lost` of its frames missing in short bursts."""
    rate = _VOCODERS[rng.integers(len(_VOCODERS))]
    encoder, decoder = LiveEncoder(rate), Vocoder(rate)
    pcm = (soxr.resample(sound, RATE, _NARROW).clip(-1, 1) * 32767).astype(np.int16)
    frames = [*encoder.push(np.pad(pcm, (0, FRAME_SAMPLES))), *encoder.flush()]
    for first in np.flatnonzero(rng.random(len(frames)) < lost / 2.5):
        for at in range(first, min(len(frames), first + rng.integers(1, 5))):
            frames[at] = decoder.erasure_frame
    decoded = np.concatenate([decoder.decode_bits(frame) for frame in frames]).astype(np.float32)
    return soxr.resample(decoded * np.float32(0.6 / max(np.abs(decoded).max(), 1)), _NARROW, RATE)


def _evened(sound: Samples, strength: float) -> Samples:
    """A radio's automatic gain, which brings up the noise between words."""
    step = RATE // 50
    power = np.square(sound[: len(sound) // step * step]).reshape(-1, step).mean(axis=1)
    level = np.sqrt(np.convolve(power, 0.85 ** np.arange(25))[: len(power)])
    gain = (level + 0.1 * level.max() + 1e-9) ** -strength
    evened = sound * np.interp(np.arange(len(sound)), np.arange(len(gain)) * step, gain).astype(np.float32)
    return evened * np.float32(0.6 / max(np.abs(evened).max(), 1e-6))
