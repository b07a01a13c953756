from itertools import pairwise

import numpy as np
import pytest

from medcomm.audio.cutter import Cutter
from medcomm.audio.source import RATE
from medcomm.drill.channel import transmit
from medcomm.drill.noises import NOISES
from tests.audio.sounds import REPLY, REPORT, conversation, hiss, on_air, said, silence, spaced

WORDS = [("Negative.", "baritone"), ("Yes.", "mezzo"), ("No.", "bass"), ("Two.", "alto"), ("Six.", "tenor")]


def cut(stream, block=4096):
    cutter = Cutter()
    cuts = [each for at in range(0, len(stream), block) for each in cutter.feed(stream[at : at + block])]
    return cuts + cutter.flush()


def assert_one_each(cuts, spans, slack=(0.0, 0.0)):
    assert len(cuts) == len(spans)
    for each, (start, end) in zip(cuts, spans, strict=True):
        assert start - 1 < each.start <= start + slack[0]
        assert end - slack[1] <= each.end < end + 1


def delays(stream, ends):
    """Seconds of stream between each of the ends and the cut that it led to."""
    cutter, closed = Cutter(), []
    for at in range(0, len(stream), 512):
        closed += [cutter.seconds for _ in cutter.feed(stream[at : at + 512])]
    return [when - end for when, end in zip(closed, ends, strict=True)]


@pytest.mark.parametrize("channel", ["phone", "radio", "digital", "harsh"])
def test_one_word_replies_are_kept_from_the_first_syllable(channel):
    stream, spans = spaced([on_air(word, voice, channel, seed) for seed, (word, voice) in enumerate(WORDS)], gap=3)
    assert_one_each(cut(stream + hiss(len(stream), 0.0005)), spans, slack=(0.05, 0.3))


def test_a_word_after_minutes_of_noise_is_still_heard():
    stream, spans = spaced([said("Negative.")], edge=90)
    assert_one_each(cut(stream + hiss(len(stream), said("Negative.").std() / 2)), spans)


@pytest.mark.parametrize("seed", range(3))
def test_open_squelch_with_noise_six_decibels_down(seed):
    stream, spans = spaced([said(REPORT), said(REPLY, "mezzo"), said("Negative.")])
    assert_one_each(cut(stream + hiss(len(stream), said(REPORT).std() / 2, seed)), spans)


def test_open_squelch_that_roars_between_transmissions():
    stream, spans = spaced([on_air(REPORT), on_air(REPLY, "mezzo")], gap=3)
    assert_one_each(cut(stream + hiss(len(stream), 0.25) * (stream == 0)), spans, slack=(0.1, 0.4))


@pytest.mark.parametrize(("keyed", "pause"), [(True, 1.6), (False, 0.6)])
def test_digits_spoken_with_pauses_stay_together(keyed, pause):
    digits, _ = spaced([said(word) for word in ("Tag four,", "seven,", "two,", "one.")], gap=pause, edge=0.1)
    stream, spans = spaced([transmit(digits, "radio", np.random.default_rng(1)) if keyed else digits])
    assert_one_each(cut(stream + hiss(len(stream), 0.0005)), spans, slack=(0.1, 0.3))


def test_a_quick_reply_is_its_own_transmission_when_the_squelch_closes():
    stream, spans = spaced([on_air(REPORT), on_air(REPLY, "mezzo")], gap=0.4)
    assert_one_each(cut(stream + hiss(len(stream), 0.0005)), spans, slack=(0.05, 0.3))


@pytest.mark.parametrize("voices", [("baritone",), ("baritone", "mezzo")], ids=["monologue", "gapless phone call"])
def test_two_minutes_without_a_break_are_split_in_pauses_and_nothing_is_lost(voices):
    stream, spans = spaced([said(REPORT, voices[turn % len(voices)]) for turn in range(30)], gap=0.2)
    cuts = cut(stream + hiss(len(stream), 0.003))
    assert len(stream) > 110 * RATE
    assert max(each.end - each.start for each in cuts) <= 28.1
    assert cuts[0].start <= spans[0][0] and cuts[-1].end >= spans[-1][1]
    for before, after in pairwise(cuts):
        assert after.start == pytest.approx(before.end)
        around = stream[round((before.end - 0.03) * RATE) : round((before.end + 0.03) * RATE)]
        assert np.abs(around).max() < 0.03


@pytest.mark.parametrize("noise", ["hiss", "wind", "siren", "crackle"])
def test_static_is_not_a_transmission(noise):
    rng = np.random.default_rng(0)
    stream, _ = spaced([NOISES[noise](round(seconds * RATE), RATE, rng) * 0.1 for seconds in (0.2, 1, 6)])
    assert cut(stream + hiss(len(stream), 0.0005)) == []


def test_paging_dial_and_ringing_tones_are_not_transmissions():
    def tone(seconds, *pitches):
        time = np.arange(round(seconds * RATE)) / RATE
        return sum(0.2 * np.sin(2 * np.pi * pitch * time) for pitch in pitches).astype(np.float32)

    paging = np.concatenate([tone(1, 600.9), tone(3, 1153.4)])
    stream, _ = spaced([paging, tone(3, 350, 440), tone(2, 440, 480), tone(0.2, 697, 1209), tone(0.15, 1000)])
    assert cut(stream + hiss(len(stream), 0.0005)) == []


def test_overdriven_speech_is_not_mistaken_for_a_tone():
    stream, spans = spaced([np.clip(said(word, voice) * 40, -1, 1) for word, voice in WORDS])
    assert_one_each(cut(stream), spans)


def test_mains_hum_and_an_offset_change_nothing():
    stream = conversation()
    hum = 0.15 * np.sin(2 * np.pi * 60 * np.arange(len(stream)) / RATE) + 0.1
    assert [each.start for each in cut((stream + hum).astype(np.float32))] == pytest.approx(
        [each.start for each in cut(stream)], abs=0.4
    )


def test_a_transmission_closes_within_a_second_of_its_last_word():
    stream, spans = spaced([said(REPORT), said(REPLY, "mezzo"), said("Negative.")], gap=2)
    assert max(delays(stream + hiss(len(stream), 0.003), [end for _, end in spans])) < 1


def keyed(*parts):
    """Sound over a carrier of its own."""
    sound = np.concatenate(parts)
    return sound + hiss(len(sound), 0.01)


def test_the_crash_of_a_closing_squelch_shortens_the_wait():
    sent = keyed(silence(0.3), said(REPLY), silence(0.3))
    stream, spans = spaced([sent, np.concatenate([sent, hiss(RATE // 8, 0.1)])])
    plain, crashed = delays(stream + hiss(len(stream), 0.0005), [end for _, end in spans])
    assert crashed < 0.14 < 0.18 < plain


@pytest.mark.parametrize(("before", "crash"), [(0.5, 0), (0, 0.1)], ids=["in a pause", "with a crash, in mid-speech"])
def test_a_moments_loss_of_the_carrier_does_not_end_a_transmission(before, crash):
    first = keyed(silence(0.3), said(REPORT)[: -RATE // 4], silence(before))
    sound = np.concatenate([first, hiss(round(crash * RATE), 0.1), silence(0.14), keyed(said(REPLY), silence(0.2))])
    stream, spans = spaced([sound])
    assert_one_each(cut(stream + hiss(len(stream), 0.0005)), spans, slack=(0.1, 0.3))


def test_asking_for_the_unfinished_sound_changes_no_cut_and_gives_the_start_of_the_clip():
    stream, cutter, cuts, offers = conversation(), Cutter(), [], []
    for at in range(0, len(stream), 800):
        for each in cutter.feed(stream[at : at + 800]):
            shared = min(len(offers[-1].samples), len(each.samples))
            assert shared > len(each.samples) - RATE // 5
            assert np.array_equal(offers[-1].samples[:shared], each.samples[:shared])
            cuts.append(each)
        offers += filter(None, [cutter.unfinished()])
    assert [each.samples.tobytes() for each in cuts] == [each.samples.tobytes() for each in cut(stream)]
    assert len(cuts) == 3 and cutter.unfinished() is None


def test_without_a_squelch_the_whole_clip_is_offered_long_before_it_is_cut():
    stream, _ = spaced([said(REPORT)])
    stream, cutter, offered = stream + hiss(len(stream), said(REPORT).std() / 2), Cutter(), {}
    for at in range(0, len(stream), 512):
        if cuts := cutter.feed(stream[at : at + 512]):
            break
        if (unfinished := cutter.unfinished()) and unfinished.may_be_whole:
            offered[unfinished.samples.tobytes()] = cutter.seconds
    assert cutter.seconds - offered[cuts[0].samples.tobytes()] > 0.35


@pytest.mark.parametrize("louder", [said(REPLY) * 8, hiss(RATE // 5, 1)], ids=["voice", "crash"])
def test_something_far_louder_than_the_first_words_is_not_clipped(louder):
    stream, _ = spaced([np.concatenate([said(REPORT), silence(0.2), louder]) / 10])
    (only,) = cut(stream + hiss(len(stream), 0.0005))
    assert np.mean(np.abs(only.samples) > 0.99) < 0.0005 and np.abs(only.samples).max() > 0.3


def test_a_repeaters_hang_time_is_waited_for_only_twice():
    held = np.concatenate([silence(0.3), said(REPLY), silence(3.5)])
    stream, spans = spaced([held + hiss(len(held), 0.01)] * 4)
    waits = delays(stream + hiss(len(stream), 0.0005), [end - 3.5 for _, end in spans])
    assert min(waits[:2]) > 2 and max(waits[2:]) < 1


@pytest.mark.parametrize("block", [160, 777, 100_000])
def test_cuts_do_not_depend_on_the_size_of_blocks(block):
    stream = conversation()
    assert [(c.start, c.end, c.digest) for c in cut(stream, block)] == [(c.start, c.end, c.digest) for c in cut(stream)]


def test_speech_that_runs_to_the_very_ends_is_kept():
    speech = said(REPORT)[RATE // 4 : -RATE // 4]
    (only,) = cut(speech)
    assert only.start == 0 and only.end >= len(speech) / RATE


@pytest.mark.parametrize("seed", range(6))
def test_any_jumble_gives_ordered_cuts_that_the_recogniser_can_take(seed):
    rng = np.random.default_rng(seed)
    parts = [said(REPORT), on_air(REPLY, "mezzo"), hiss(3 * RATE, 0.1), silence(2), np.ones(RATE, np.float32)]
    chosen = [parts[index] for index in rng.choice(5, 60, p=[0.5, 0.2, 0.1, 0.1, 0.1])]
    stream = np.concatenate([part[: rng.integers(1, len(part))] * float(10 ** rng.uniform(-3, 0)) for part in chosen])
    cuts = cut(stream, int(rng.integers(100, 9000)))
    assert cuts and all(0 < each.end - each.start <= 28.1 and np.abs(each.samples).max() <= 1 for each in cuts)
    assert all(before.end <= after.start + 1e-6 for before, after in pairwise(cuts))
