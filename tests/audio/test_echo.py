import numpy as np
import pytest

from medcomm.audio.echo import without_replays
from medcomm.audio.playback import Replay
from medcomm.audio.source import RATE
from tests.audio.sounds import REPLY, REPORT, convolved, hiss, likeness, on_air, silence


def by_cable(sound):
    return sound * 0.5


def through_a_room(sound):
    """A small overdriven speaker, and walls that ring for a third of a second."""
    response = hiss(RATE // 3, 0.03, seed=5) * np.exp(-6.9 * np.arange(RATE // 3) / (RATE // 3))
    response[0] = 1
    return (convolved(np.tanh(sound * 1.5), response) * 0.2).astype(np.float32)


def heard(*placed):
    stream = silence(max(at + len(sound) / RATE for at, sound in placed) + 0.4)
    for at, sound in placed:
        stream[round(at * RATE) : round(at * RATE) + len(sound)] += sound
    return stream + hiss(len(stream), 0.002, seed=9)


@pytest.mark.parametrize("path", [by_cable, through_a_room])
@pytest.mark.parametrize("text", [REPORT, "Negative."])
def test_a_replay_alone_is_set_aside(path, text):
    assert without_replays(heard((0.4, path(on_air(text)))), 100, [Replay(on_air(text), 100.1)]) is None


def test_a_replay_restarted_half_way_is_set_aside():
    report = on_air(REPORT)
    replays = [Replay(report[: 2 * RATE], 100), Replay(report, 102)]
    assert without_replays(heard((0.3, report[: round(1.8 * RATE)]), (2.3, report)), 100, replays) is None


@pytest.mark.parametrize("path", [by_cable, through_a_room])
@pytest.mark.parametrize("text", [REPLY, "Negative."])
@pytest.mark.parametrize("at", [1.5, 4.0], ids=["during", "across its end"])
def test_real_traffic_over_a_replay_is_kept_without_the_replay(path, text, at):
    traffic = on_air(text, "mezzo", seed=3) * 0.4
    left = without_replays(heard((0.4, path(on_air(REPORT))), (at, traffic)), 100, [Replay(on_air(REPORT), 100.1)])
    assert likeness(left, traffic) > 0.7
    assert likeness(left, path(on_air(REPORT))) < 0.25


@pytest.mark.parametrize("voice", ["mezzo", "tenor"])
def test_a_read_back_of_the_same_words_is_untouched(voice):
    sound = heard((0.4, on_air(REPORT, voice, seed=2)))
    assert without_replays(sound, 100, [Replay(on_air(REPORT), 100.1)]) is sound


def test_the_same_sound_at_another_time_is_untouched():
    sound = heard((0.4, on_air(REPORT)))
    assert without_replays(sound, 130, [Replay(on_air(REPORT), 100)]) is sound
