import numpy as np
import pytest
from faster_whisper.feature_extractor import FeatureExtractor

from medcomm.audio.source import RATE
from medcomm.speech.features import FULL_WINDOW, HOP, cut_window, levelled, log_mel, signal_over_noise


def hiss(seconds):
    return np.random.default_rng(0).standard_normal(int(seconds * RATE), dtype=np.float32)


@pytest.mark.parametrize("bands", [80, 128])
def test_the_spectrogram_is_whispers_own(bands):
    sound = np.pad(hiss(1) * np.linspace(0, 0.2, RATE, dtype=np.float32), (400, 0))
    theirs = FeatureExtractor(feature_size=bands)(np.pad(sound, (0, 2 * RATE)))[:, :200]
    assert np.abs(log_mel(sound, 200, bands) - theirs).max() < 1e-3


def test_a_window_holds_the_sound_and_is_never_the_length_that_ctranslate2_misreads():
    for length in range(0, 30 * RATE + 1, 80):
        assert max(161, length // HOP) <= cut_window(length) <= FULL_WINDOW


def test_levelling_removes_gain_offset_and_numbers_that_are_not():
    sound = hiss(1)
    assert np.allclose(levelled(sound * 0.001 + 0.002), levelled(sound), atol=1e-4)
    sound[5:8] = np.nan, np.inf, -np.inf
    assert levelled(sound).std() == pytest.approx(0.08, rel=0.01)


@pytest.mark.parametrize("decibels", [10, 20, 30])
def test_the_signal_figure_follows_the_noise_and_ignores_dead_air(decibels):
    bursts = np.where(np.arange(4 * RATE) // (RATE // 2) % 2, 10 ** (decibels / 20), 1).astype(np.float32)
    assert signal_over_noise(np.pad(hiss(4) * bursts, RATE)) == pytest.approx(decibels, abs=2.5)
