"""From sound to what Whisper reads, and how clear that sound is."""

import functools

import numpy as np
from numpy.typing import NDArray

from medcomm.audio.source import RATE, Samples

HOP = 160
FRAMES_A_SECOND = RATE // HOP
FULL_WINDOW = 30 * FRAMES_A_SECOND
_WIDTH = 400
_TAPER = np.hanning(_WIDTH + 1)[:-1].astype(np.float32)


def levelled(samples: Samples) -> Samples:
    """The sound at one loudness, so that a quiet input is heard like a loud one."""
    sound = np.nan_to_num(np.asarray(samples, np.float32), nan=0.0, posinf=0.0, neginf=0.0)
    if not len(sound):
        return sound
    centred: Samples = (sound - sound.mean()) * np.float32(0.08 / max(float(sound.std()), 1e-5))
    return centred


def cut_window(length: int) -> int:
    """The frames that an adapted model is given for so many samples: the sound and a little silence."""
    frames = length // HOP + 40
    # CTranslate2 mistakes the encoding of 160 frames for raw features, so the shortest window is longer.
    return min(FULL_WINDOW, max(170, frames + frames % 2))


def log_mel(samples: Samples, frames: int, bands: int = 80) -> NDArray[np.float32]:
    """Whisper's spectrogram, bands by frames, of the sound followed by silence."""
    heard = min(frames, len(samples) // HOP + 3)
    mel = np.zeros((bands, frames), np.float32)
    power = np.ascontiguousarray(_power(samples, heard).T)
    # A matrix product would wake numpy's own threads, which then spin on the cores that the model needs.
    for band, (first, weights) in enumerate(_filters(bands)):
        mel[band, :heard] = np.einsum("b,bt->t", weights, power[first : first + len(weights)])
    mel = np.log10(np.maximum(mel, 1e-10))
    scaled: NDArray[np.float32] = (np.maximum(mel, mel.max() - 8) + 4) / 4
    return scaled


def signal_over_noise(samples: Samples) -> float:
    """Decibels between the loud and the quiet moments in the voice band: an estimate, from 0 to 60."""
    energy = _voice_band(samples)
    # A squelch or an editor leaves true silence, which says nothing about the noise under the speech.
    energy = energy[energy > energy.max() * 1e-6]
    if len(energy) < 10:
        return 0.0
    quiet, loud = np.percentile(energy, (10, 85))
    return round(float(10 * np.log10(max(loud / quiet - 1, 1))), 1)


def _voice_band(samples: Samples) -> NDArray[np.float32]:
    energy: NDArray[np.float32] = _power(samples, max(1, len(samples) // HOP))[:, 8:80].sum(axis=1)
    return energy


def _power(samples: Samples, frames: int) -> NDArray[np.float32]:
    padded = np.zeros(frames * HOP + _WIDTH, np.float32)
    kept = samples[: len(padded) - _WIDTH // 2]
    padded[_WIDTH // 2 : _WIDTH // 2 + len(kept)] = kept
    spectrum = np.fft.rfft(np.lib.stride_tricks.sliding_window_view(padded, _WIDTH)[::HOP][:frames] * _TAPER)
    power: NDArray[np.float32] = (spectrum.real**2 + spectrum.imag**2).astype(np.float32, copy=False)
    return power


@functools.cache
def _filters(bands: int) -> list[tuple[int, NDArray[np.float32]]]:
    """Each band's first frequency bin and its weights."""
    from faster_whisper.feature_extractor import FeatureExtractor

    rows = FeatureExtractor(feature_size=bands).mel_filters
    edges = [np.flatnonzero(row)[[0, -1]] for row in rows]
    return [(int(first), row[first : last + 1]) for row, (first, last) in zip(rows, edges, strict=True)]
