"""A recogniser that throws, falls behind or cannot be loaded."""

import shutil

from medcomm.extraction import notices
from medcomm.pipeline import Pipeline
from medcomm.speech.models import find_model
from medcomm.speech.weight_files import open_weights
from medcomm.storage import open_incident
from tests.faults.program import SAMPLE, assert_plain, assert_refused, on_disk, run
from tests.faults.traffic import Air, Ear, pump_until, tag, tags


def test_one_that_throws_costs_only_that_transmission_and_keeps_its_audio(path, capfd):
    air = Air()
    with open_incident(path) as incident:
        pipeline = Pipeline(incident, air, recogniser=lambda: Ear(fails_on={4}))
        air.send(*range(12))
        pipeline.start()
        pump_until(pipeline, lambda: len(incident.worksheet.radio) == 12 and not pipeline.backlog)
        pipeline.stop()
        assert tags(incident.worksheet) == [tag(number) for number in range(12) if number != 4]
        assert [line.received.transmission for line in incident.worksheet.unreadable()] == [5]
        assert incident.audio(5)
        (notice,) = notices(incident.worksheet)
    assert "failed on transmission 5" in notice and tag(4) not in notice
    assert capfd.readouterr().err == ""


def test_one_that_falls_behind_shows_its_backlog_and_works_it_off_in_order(path):
    air, ear = Air(), Ear()
    ear.may_work.clear()
    with open_incident(path) as incident:
        pipeline = Pipeline(incident, air, recogniser=lambda: ear)
        pipeline.start()
        air.send(*range(50))
        pump_until(pipeline, lambda: len(incident.worksheet.radio) == 50)
        assert pipeline.backlog == len(on_disk(path).radio) == 50

        row = incident.add()
        incident.edit(row.id, "tag", "0007")
        ear.may_work.set()
        pump_until(pipeline, lambda: not pipeline.backlog)
        pipeline.stop()
    assert tags(on_disk(path)) == ["0007", *map(tag, range(50))]


def test_one_that_cannot_load_leaves_typing_working_and_the_audio_for_later(path):
    def no_memory():
        raise MemoryError

    air = Air()
    with open_incident(path) as incident:
        pipeline = Pipeline(incident, air, recogniser=no_memory)
        pipeline.start()
        air.send(0, 1)
        pump_until(pipeline, lambda: len(incident.worksheet.radio) == 2 and pipeline.problems)
        assert "could not be loaded" in pipeline.problems[0]
        pipeline.type_line("Tag 0007, 40 year old female, minor.")
        pump_until(pipeline, lambda: tags(incident.worksheet) == ["0007"])
        pipeline.stop()
    with open_incident(path) as incident:
        Pipeline(incident, recogniser=Ear).run_to_end()
        assert tags(incident.worksheet) == ["0007", tag(0), tag(1)]


def test_a_real_model_that_is_cut_short(tmp_path):
    model = shutil.copytree(find_model(None), tmp_path / "model", ignore=shutil.ignore_patterns("*.bin", "SHA256SUMS"))
    with open_weights(find_model(None)) as weights:
        (model / "model.bin").write_bytes(weights.read(100_000))
    result = run("extract", SAMPLE, "--model", model)
    assert_refused(result, "model")
    assert_plain(result.stderr)
    assert result.stdout == ""
