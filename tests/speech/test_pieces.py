from itertools import pairwise

import numpy as np
import pytest

from medcomm.audio.source import RATE
from medcomm.audio.voice import FRAME, frames_in
from medcomm.speech.activity import Activity, ActivityTracker
from medcomm.speech.pieces import PieceRule, divide
from tests.audio.sounds import REPORT, hiss, on_air, said, silence

RULE = PieceRule(longest=12, breaks=((3, 0.4), (6, 0.25)))


def talk(*seconds, noisy=False):
    """Speech and pauses by turns."""
    voiced = np.concatenate([np.full(frames_in(each), turn % 2 == 0) for turn, each in enumerate(seconds)])
    return Activity(voiced, ~voiced & (not noisy), np.where(voiced, 0, -30).astype(np.float32))


def divided(activity, frames=None):
    cut = Activity(activity.voiced[:frames], activity.quiet[:frames], activity.loudness[:frames])
    return divide(len(cut.voiced) * FRAME + 7, cut, RULE)


@pytest.mark.parametrize(
    ("seconds", "ends"),
    [
        ((4, 0.5, 3, 0.5), [4.15, 7.65]),
        ((2, 0.9, 3, 0.5), [6.05]),
        ((4, 0.3, 3, 0.5), [7.45]),
        ((7, 0.3, 3, 0.5), [7.15, 10.45]),
        ((4, 0.5, 0.5, 0.5), [5.15]),
        ((7, 0.1, 7, 0.5), [7.05, 14.25]),
        ((4, 3), [7]),
    ],
    ids=["a long pause", "too soon", "a comma", "a late comma", "one more word", "no good pause", "a deaf detector"],
)
def test_where_pieces_end(seconds, ends):
    assert [end / RATE for _, end in divided(talk(*seconds)).pieces] == pytest.approx(ends, abs=0.07)


def test_a_noisy_channel_keeps_enough_for_a_word_that_the_detector_missed():
    assert divided(talk(4, 0.9, noisy=True)).pieces[-1][1] / RATE == pytest.approx(4.6, abs=0.05)
    assert not divided(talk(4, 0.4, noisy=True)).last_is_settled


@pytest.mark.parametrize("seed", range(40))
def test_any_talk_is_covered_by_pieces_that_fit_and_what_follows_changes_only_the_latest(seed):
    rng = np.random.default_rng(seed)
    activity = talk(*rng.exponential([rng.uniform(0.3, 9), 0.3], (12, 2)).ravel(), noisy=seed % 3 == 0)
    pieces = divided(activity).pieces
    assert pieces[0][0] == 0 and pieces[-1][1] > np.flatnonzero(activity.voiced)[-1] * FRAME
    assert all(before[1] == after[0] for before, after in pairwise(pieces))
    assert all(0 < end - start <= 12 * RATE + FRAME for start, end in pieces)
    for frames in rng.integers(1, len(activity.voiced), 10):
        assert set(divided(activity, frames).pieces[:-2]) <= set(pieces)


def test_a_sound_measures_the_same_however_it_grew():
    sound, tracker = on_air(REPORT), ActivityTracker()
    for length in (0, 100, 5000, 5600, 30_000, 20_000):
        assert tracker.follows(sound[:length])
        assert len(tracker.measure(sound[:length]).voiced) == length // FRAME
    fresh = ActivityTracker()
    assert np.array_equal(tracker.measure(sound).voiced, fresh.measure(sound).voiced)
    assert np.array_equal(tracker._measures, fresh._measures)
    assert not tracker.follows(sound * 0.5)


@pytest.mark.parametrize(
    ("last", "heard"), [(hiss(RATE // 5, 0.2), False), (said("Two.") / 3, True)], ids=["a crash", "a soft word"]
)
def test_what_follows_the_last_pause_is_left_out_only_if_it_is_no_voice(last, heard):
    speech = np.concatenate([said(REPORT), silence(0.35)])
    sound = np.concatenate([speech, last, silence(0.1)])
    sound += hiss(len(sound), 0.003)
    end = divide(len(sound), ActivityTracker().measure(sound), RULE).pieces[-1][1]
    assert end >= len(speech) + len(last) - RATE // 10 if heard else len(said(REPORT)) - RATE // 20 < end < len(speech)
