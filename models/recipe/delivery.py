"""From a calm reading to how people speak on a radio: faster, louder, and in another throat."""

import av
import numpy as np
import soxr
from numpy.random import Generator

from medcomm.audio.source import RATE, Samples
from medcomm.speech.features import HOP, levelled


def delivered(sound: Samples, rng: Generator, fastest: float) -> Samples:
    sound = _without_long_pauses(sound, rng) if rng.random() < 0.8 else sound
    if fastest > 1 and rng.random() < 0.5:
        sound = _quickened(sound, rng.uniform(1.03, fastest))
    raised = rng.random() < 0.2
    # Playing it faster or slower makes another person of the speaker.
    sound = soxr.resample(sound, RATE * rng.triangular(0.88, 1.08 if raised else 1, 1.13), RATE, "LQ")
    if raised:
        # A raised voice has more of its power in its upper harmonics.
        sound = np.tanh(levelled(np.append(sound[0], sound[1:] - np.float32(rng.uniform(0.7, 1)) * sound[:-1])) * 4)
    return levelled(sound) * np.float32(rng.uniform(0.7, 1.3))


def _without_long_pauses(sound: Samples, rng: Generator) -> Samples:
    """Silence also costs as much to train on as speech."""
    frames = sound[: len(sound) // HOP * HOP].reshape(-1, HOP)
    peaks = np.abs(frames).max(axis=1)
    loud = peaks > np.clip(1.5 * np.percentile(peaks, 8), 0.015, 0.04)
    near_speech = np.convolve(loud, np.ones(rng.integers(14, 32)), "full")[: len(frames)]
    return frames[np.roll(near_speech, -5) > 0].ravel() if near_speech.any() else sound


def _quickened(sound: Samples, tempo: float) -> Samples:
    """At the same pitch."""
    graph = av.filter.Graph()
    source = graph.add_abuffer(sample_rate=RATE, format="flt", layout="mono")
    graph.link_nodes(source, graph.add("atempo", f"{tempo:.3f}"), graph.add("abuffersink")).configure()
    frame = av.AudioFrame.from_ndarray(np.pad(sound, (0, 2 * HOP))[None], format="flt", layout="mono")
    frame.sample_rate = RATE
    graph.push(frame)
    graph.push(None)
    parts = []
    try:
        while True:
            parts.append(graph.pull().to_ndarray()[0])
    except EOFError:
        return np.concatenate(parts) if parts else sound
