"""Estimating from a voice's pitch and timbre whether it is being played too fast or too slow."""

import numpy as np
from numpy.typing import NDArray

from medcomm.audio.source import Samples

# The middle values for men and women, over the air and not.
_USUAL_CENTRE, _USUAL_PITCH = 780.0, 150.0
_LEAST_FRAMES, _LEAST_VOICED = 40, 15


def voice_speed(sound: Samples, rate: int) -> float | None:
    """About 2 if the voice is twice as fast as life. None if there is too little voice. Voices differ by a third."""
    centre = _spectral_centre(sound, rate)
    if not centre:
        return None
    by_centre = min(8.0, max(0.125, centre / _USUAL_CENTRE))
    pitch = _median_pitch(sound, rate / by_centre)
    return by_centre * (pitch / _USUAL_PITCH) ** 0.5 if pitch else None


def _spectra(sound: Samples, size: int, padded: int) -> NDArray[np.float64]:
    """The power spectrum of each frame, leaving out silence and steady tones."""
    frames = sound[: len(sound) // size * size].reshape(-1, size)
    if len(frames) < _LEAST_FRAMES:
        return np.zeros((0, 1))
    power = np.abs(np.fft.rfft((frames - frames.mean(axis=1, keepdims=True)) * np.hanning(size), padded)) ** 2
    unit = power / (np.linalg.norm(power, axis=1, keepdims=True) + 1e-30)
    same = (unit[3:] * unit[:-3]).sum(axis=1) > 0.98
    power = power[~(np.pad(same, (3, 0)) | np.pad(same, (0, 3)))]
    return np.asarray(power[power.sum(axis=1) > power.sum(axis=1).max(initial=0) * 1e-4])


def _spectral_centre(sound: Samples, rate: int) -> float | None:
    """The middle frequency of the sound that comes and goes, as a voice does and noise does not."""
    size = round(0.032 * rate)
    power = _spectra(sound, size, size)[:, 2:]
    if len(power) < _LEAST_FRAMES:
        return None
    loud, quiet = np.percentile(power, [90, 25], axis=0)
    varying = np.maximum(0, loud - 12 * quiet)
    if varying.sum() <= loud.sum() / 2:
        return None
    weights = np.maximum(0, varying**0.3 - (varying.max() * 1e-4) ** 0.3)
    return float(np.exp(np.average(np.log(np.arange(2, len(weights) + 2) * rate / size), weights=weights)))


def _median_pitch(sound: Samples, rate: float) -> float | None:
    size = round(0.05 * rate)
    power = _spectra(sound, size, 2 * size)
    if len(power) < _LEAST_VOICED:
        return None
    power = power[power.sum(axis=1) >= np.median(power.sum(axis=1))]
    # Flattening the spectrum keeps one strong harmonic from passing for the pitch.
    likeness = np.fft.irfft(np.maximum(0, power**0.33 - power.max(axis=1, keepdims=True) ** 0.33 / 15))
    shortest, longest = round(rate / 420), round(rate / 50)
    peaks = likeness[:, shortest:longest] / likeness[:, :1]
    lags = (shortest + peaks.argmax(axis=1))[peaks.max(axis=1) > 0.25]
    return float(rate / np.median(lags)) if len(lags) >= _LEAST_VOICED else None
