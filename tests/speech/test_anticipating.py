"""Beginning on a transmission before it has ended. A stand-in for the model writes down which samples it was given."""

import hashlib
import threading
from pathlib import Path

import numpy as np
import pytest

from medcomm.audio.clips import pack, unpack
from medcomm.audio.cutter import Cutter
from medcomm.audio.source import RATE
from medcomm.drill.channel import transmit
from medcomm.speech.readings import Hearing, Reading
from medcomm.speech.recogniser import Recogniser
from tests.audio.sounds import REPLY, REPORT, hiss, said, spaced


class Model:
    adapted, lanes = True, 1

    def __init__(self):
        self.given, self.failing, self.may_work = [], False, threading.Event()
        self.may_work.set()

    def read(self, sound):
        self.may_work.wait(60)
        self.given.append(len(sound))
        if self.failing:
            raise MemoryError
        return Hearing([Reading(hashlib.sha256(sound.tobytes()).hexdigest(), 0)], ())


@pytest.fixture
def made(monkeypatch):
    def make(adapted=True):
        model = Model()
        model.adapted = adapted
        monkeypatch.setattr("medcomm.speech.recogniser.Whisper", lambda *_: model)
        recogniser = Recogniser(Path("nowhere"))
        model.given.clear()
        return recogniser, model

    return make


def rest(recogniser):
    recogniser._pool.submit(int).result()


@pytest.mark.parametrize("channel", ["phone", "radio", "open squelch"])
@pytest.mark.parametrize("reports", [1, 4])
def test_all_is_read_before_the_cut_and_reads_as_the_stored_clip_does(made, channel, reports):
    voice, _ = spaced([said(REPORT)] * reports, gap=0.45, edge=0.15)
    is_open = channel == "open squelch"
    stream, _ = spaced([voice if is_open else transmit(voice, channel, np.random.default_rng(0))])
    stream += hiss(len(stream), voice.std() / 2 if is_open else 0.0005)
    (recogniser, model), cutter = made(), Cutter()
    for at in range(0, len(stream), 800):
        if cuts := cutter.feed(stream[at : at + 800]):
            break
        if unfinished := cutter.unfinished():
            recogniser.anticipate(unfinished.samples, unfinished.may_be_whole)
            rest(recogniser)
    model.given.clear()
    transcript = recogniser.transcribe(cuts[0].samples)
    assert model.given == [] and len(transcript.text.split()) > reports // 4
    assert transcript == made()[0].transcribe(unpack(pack(cuts[0].samples)))


def test_what_was_read_at_a_pause_is_thrown_away_when_speech_goes_on(made):
    sound, spans = spaced([said("Negative."), said(REPLY)], gap=0.6, edge=0.4)
    recogniser, model = made()
    recogniser.anticipate(sound[: round(spans[1][0] * RATE)])
    rest(recogniser)
    assert len(model.given) == 1
    assert recogniser.transcribe(sound) == made()[0].transcribe(sound)
    assert len(model.given) == 2


def test_work_that_speech_has_outgrown_is_taken_out_of_the_queue(made):
    recogniser, model = made()
    model.may_work.clear()
    recogniser._pool.submit(model.may_work.wait)
    for length in (16_000, 20_000, 24_000):
        recogniser.anticipate(said(REPORT)[:length], may_be_whole=True)
    model.may_work.set()
    rest(recogniser)
    assert model.given == [24_000]
    assert recogniser.transcribe(said(REPORT)[:16_000]).text


def test_an_early_failure_is_tried_again(made):
    recogniser, model = made()
    model.failing = True
    recogniser.anticipate(said(REPLY), may_be_whole=True)
    rest(recogniser)
    model.failing = False
    assert recogniser.transcribe(said(REPLY)).text


def test_a_stock_model_does_not_begin_early_and_reads_a_transmission_whole(made):
    sound, _ = spaced([said(REPORT)] * 3, gap=1, edge=0.5)
    recogniser, model = made(adapted=False)
    recogniser.anticipate(sound[: len(sound) // 2], may_be_whole=True)
    recogniser.transcribe(sound)
    assert model.given == [len(sound)]


def test_early_work_does_not_pile_up(made):
    recogniser, _ = made()
    for seed in range(80):
        recogniser.anticipate(hiss(2000, 0.1, seed), may_be_whole=True)
    assert len(recogniser._early) == 64
