import threading
import time
from datetime import datetime

import numpy as np
import pytest

from medcomm import MedcommError
from medcomm.audio.inputs import InputOptions, open_source
from medcomm.audio.source import InputStatus, Transmission, Unfinished
from medcomm.folders import bundled
from medcomm.pipeline import LONGEST_LINE, Pipeline
from medcomm.storage import open_incident
from tests.audio.sounds import wait_for
from tests.faults.traffic import Air, Ear, pump_until, tag


def settle(pipeline):
    deadline = time.monotonic() + 120
    while pipeline.loading or not pipeline.finished:
        assert time.monotonic() < deadline
        if not pipeline.pump():
            time.sleep(0.01)


def typed(incident, *lines):
    pipeline = Pipeline(incident)
    pipeline.start()
    for line in lines:
        pipeline.type_line(line)
    settle(pipeline)
    return pipeline


def tags(incident):
    return [row.value("tag") for row in incident.worksheet.patients]


def test_with_no_model_audio_is_kept_typing_works_and_a_restart_transcribes_it(tmp_path):
    path = tmp_path / "a.medcomm"
    with open_incident(path) as incident:
        source = open_source(str(bundled("samples/report.wav")), InputOptions())
        pipeline = Pipeline(incident, source, model=str(tmp_path / "gone"))
        pipeline.start()
        settle(pipeline)
        pipeline.type_line("Tag 8147, female, 31, delayed.")
        settle(pipeline)
        pipeline.stop()
        assert "gone" in pipeline.recogniser_problem
        assert tags(incident) == ["8147"]
    with open_incident(path) as incident:
        Pipeline(incident).run_to_end()
        assert tags(incident) == ["8147", "4721"]


def test_a_resumed_incident_picks_up_the_thread(tmp_path):
    with open_incident(tmp_path / "a.medcomm") as incident:
        typed(
            incident,
            "County base, Harbor Med Com.",
            "The photographer, male, 30, minor, tag 4721.",
            "Tag 8147, female, 31, minor.",
        )
    with open_incident(tmp_path / "a.medcomm") as incident:
        typed(incident, "Send her to Simi.", "The photographer comes to us.")
        assert [row.value("destination") for row in incident.worksheet.patients] == ["VCMC", "SVH"]


def test_a_new_incident_begins_with_the_traffic_that_declared_it():
    old = open_incident(None)
    pipeline = typed(old, "County base, Harbor Med Com, Level one.", "Tag 4721, male, 30, minor.")
    old.confirm(old.worksheet.patients[0].id, "tag", "4721")
    old.finish()
    declaration = ["County base, Rincon Med Com, declaring a Level two.", "Tag 8147, female, 31, delayed."]
    for line in ["Thanks, Harbor.", *declaration]:
        pipeline.type_line(line)
    settle(pipeline)
    new = open_incident(None, like=old.worksheet)
    pipeline.switch(new)
    settle(pipeline)
    assert [line.text for line in new.worksheet.radio.values()] == declaration
    assert (tags(old), tags(new), new.worksheet.details.value("level")) == (["4721"], ["8147"], "2")


def test_proposals_can_be_altered_only_in_a_drill():
    with pytest.raises(MedcommError, match="only in a drill"):
        Pipeline(open_incident(None), alter=lambda heard, speech: [])


def test_a_line_past_the_limit_is_refused():
    with pytest.raises(MedcommError, match="limit"):
        Pipeline(open_incident(None)).type_line("a" * (LONGEST_LINE + 1))


def test_past_the_most_patients_speech_is_kept_and_marked(monkeypatch):
    monkeypatch.setattr("medcomm.pipeline.proposing.MOST_PATIENTS", 1)
    incident = open_incident(None)
    pipeline = typed(incident, "Tag 4721, male, 30, minor.", "Tag 8147, female, 31, delayed.")
    assert tags(incident) == ["4721"]
    assert [line.text for line in incident.worksheet.unreadable()] == ["Tag 8147, female, 31, delayed."]
    assert "at most 1 patients" in pipeline.problems[0]


@pytest.mark.parametrize("remedy", ["start another", "close it", "remove a patient"])
def test_the_alarm_about_the_most_patients_ends_with_its_cause(monkeypatch, remedy):
    monkeypatch.setattr("medcomm.pipeline.proposing.MOST_PATIENTS", 1)
    incident = open_incident(None)
    pipeline = typed(incident, "Tag 4721, male, 30, minor.", "Tag 8147, female, 31, delayed.")
    assert pipeline.problems
    if remedy == "start another":
        pipeline.switch(open_incident(None, like=incident.worksheet))
    elif remedy == "close it":
        incident.finish()
    else:
        incident.remove(incident.worksheet.patients[0].id)
    assert pipeline.problems == []


@pytest.mark.parametrize("fails", [False, True])
def test_early_work_leaves_no_trace_and_the_transcript_waits_for_the_disk(tmp_path, fails):
    begun, saved_first = [], []

    class EagerEar(Ear):
        def anticipate(self, samples, may_be_whole):
            begun.append((len(samples), may_be_whole))
            if fails:
                raise RuntimeError

        def transcribe(self, samples):
            saved_first.append(len(incident.worksheet.radio) == 1)
            return super().transcribe(samples)

    air = Air()
    with open_incident(tmp_path / "a.medcomm") as incident:
        pipeline = Pipeline(incident, air, recogniser=EagerEar)
        pipeline.start()
        wait_for(lambda: not pipeline.loading)
        air._waiting.put(Unfinished(np.zeros(800, np.float32), may_be_whole=False))
        wait_for(lambda: begun)
        assert not pipeline.pump() and not pipeline.backlog
        air.send(0)
        wait_for(lambda: len(begun) == 2)
        pump_until(pipeline, lambda: tags(incident))
        pipeline.stop()
        assert (begun, saved_first, tags(incident)) == ([(800, False), (16000, True)], [True], [tag(0)])


def test_the_model_is_given_the_names_of_the_profiles_hospitals(monkeypatch):
    given = []
    monkeypatch.setattr("medcomm.speech.models.find_model", str)
    monkeypatch.setattr("medcomm.speech.recogniser.Recogniser", lambda _, hospitals: given.extend(hospitals))
    incident = open_incident(None)
    incident.add_hospital("QH", "Quillfeather Heights")
    pipeline = Pipeline(incident)
    pipeline.listen(Air())
    pipeline.stop()
    assert {"Los Robles", "Los Robles Regional", "Quillfeather Heights"} < set(given)


def test_changing_the_input_does_not_wait_for_one_that_is_slow_to_stop_and_keeps_its_last_words(tmp_path):
    release = threading.Event()

    class Slow:
        name, live, status = "slow", True, InputStatus()

        def read(self):
            release.wait(120)
            yield Transmission("last", 0, 1, datetime.now().astimezone(), text="Tag 1111, immediate.")
            raise MedcommError("It was unplugged.")

        def stop(self):
            pass

    (tmp_path / "next.txt").write_text("Tag 2222, delayed.\n")
    pipeline = Pipeline(open_incident(None), Slow())
    pipeline.start(warm=False)
    old, waiters = pipeline._intake._reader, []
    old.join = lambda _: waiters.append(threading.current_thread())
    pipeline.listen(open_source(str(tmp_path / "next.txt")), warm=False)
    settle(pipeline)
    assert threading.current_thread() not in waiters
    release.set()
    threading.Thread.join(old)
    settle(pipeline)
    assert (tags(pipeline.incident), pipeline.problems) == (["2222", "1111"], [])
