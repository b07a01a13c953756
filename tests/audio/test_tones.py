import numpy as np
import pytest

from medcomm.audio.source import RATE
from medcomm.drill.channel import transmit
from tests.audio.sounds import REPORT, conversation, hiss, likeness, on_air, said, silence, spaced
from tests.audio.test_cutter import cut


def tone(seconds, pitch, level=0.4):
    return (level * np.sin(2 * np.pi * pitch * np.arange(round(seconds * RATE)) / RATE)).astype(np.float32)


PAGES = {
    "two tones": np.concatenate([tone(1, 600.9), tone(3, 1153.4)]),
    "low and loud": np.concatenate([tone(1, 349, 0.95), tone(3, 433.7, 0.95)]),
    "alert": tone(1.5, 1000),
    "warble": np.concatenate([tone(0.25, pitch) for pitch in (800, 1500) * 4]),
}


@pytest.mark.parametrize("page", PAGES)
@pytest.mark.parametrize("gap", [0, 0.5])
def test_paging_tones_before_faint_speech_change_nothing(page, gap):
    speech = on_air(REPORT) * 0.15
    before = np.concatenate([PAGES[page], silence(gap)])
    stream, ((_, end),) = spaced([np.concatenate([before + hiss(len(before), 0.003), speech])])
    (only,) = cut(stream + hiss(len(stream), 0.0005))
    assert end - len(speech) / RATE - 0.7 < only.start <= end - len(speech) / RATE and only.end >= end
    assert likeness(only.samples, speech) > 0.95


def test_tones_on_a_harsh_channel_do_not_hide_the_speech_after_them():
    voice = said(REPORT) / said(REPORT).std() * 0.25
    sent = transmit(np.concatenate([PAGES["two tones"], voice]), "harsh", np.random.default_rng(1))
    (only,) = cut(spaced([sent])[0])
    assert 5 < only.start <= 5.6 and only.end >= 5.5 + len(voice) / RATE


def test_cuts_around_tones_do_not_depend_on_the_size_of_blocks():
    stream = np.concatenate([PAGES["warble"], on_air(REPORT), PAGES["alert"][:3000]])
    assert [(c.start, c.end, c.digest) for c in cut(stream, 333)] == [(c.start, c.end, c.digest) for c in cut(stream)]


def test_speech_under_a_constant_whine_is_kept():
    stream = conversation()
    plain, whining = cut(stream), cut(stream + tone(len(stream) / RATE, 1000, 0.1))
    assert [each.start for each in whining] == pytest.approx([each.start for each in plain], abs=0.4)
    assert [each.end for each in whining] == pytest.approx([each.end for each in plain], abs=0.4)
