import numpy as np
import pytest
import soxr

from medcomm.audio.pcm_rate import RateCheck
from medcomm.audio.source import RATE
from tests.audio.sounds import conversation, hiss
from tests.audio.test_tones import PAGES


def arriving(true, given, burst, seconds=8, squelch_every=1000, latest=0.02):
    """The notices and the alarm for noise that comes in real time, `burst` samples at once, in reads of 8192."""
    check, notices, rng, now = RateCheck(given), [], np.random.default_rng(0), 0.0
    for number in range(1, round(seconds * true / burst)):
        now += burst / true + 5 * (number % squelch_every == 0)
        late = rng.uniform(0, latest)
        for part in np.split(hiss(burst, 0.1), range(8192, burst, 8192)):
            notices += check.measure(part, now + late)
    return [notice.text for notice in notices], check.alarm


@pytest.mark.parametrize(
    ("true", "given", "burst"),
    [
        (48_000, 24_000, 512),
        (48_000, 24_000, 16_384),
        (8000, 24_000, 160),
        (16_000, 24_000, 4096),
        (24_000, 48_000, 8192),
    ],
)
def test_a_live_pipe_at_another_rate_raises_an_alarm_with_the_rate_to_try(true, given, burst):
    (notice,), alarm = arriving(true, given, burst)
    assert f"--rate {true}" in notice and f"--rate {true}" in alarm


@pytest.mark.parametrize(("true", "given"), [(24_000, 24_000), (22_050, 24_000), (170_000, 170_000)])
def test_the_right_rate_raises_none_even_through_a_squelch(true, given):
    assert arriving(true, given, 8192, seconds=30, squelch_every=9) == ([], "")


def test_the_rate_is_timed_on_a_busy_machine_too():
    assert "--rate 48000" in arriving(48_000, 24_000, 16_384, seconds=15, latest=0.3)[1]


def judged(sound, true, given):
    check = RateCheck(given)
    return [each.text for each in (*check.measure(soxr.resample(sound, RATE, true), 0), *check.judge_voices())]


@pytest.mark.parametrize(("true", "given"), [(48_000, 24_000), (8000, 24_000), (24_000, 48_000)])
def test_a_file_at_another_rate_is_told_by_its_voices(true, given):
    (notice,) = judged(conversation(), true, given)
    assert f"--rate {true}" in notice


def test_voices_at_their_own_rate_tones_and_static_are_not_remarked_on():
    for sound in (conversation(), np.concatenate([PAGES["two tones"], conversation()]), hiss(9 * RATE, 0.1)):
        assert judged(sound, 24_000, 24_000) == []
