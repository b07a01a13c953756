"""Results on disk, progress, the class sheet and the debrief PDF."""

import csv
import io
from datetime import UTC, datetime
from pathlib import Path

import pytest
from pypdf import PdfReader

from medcomm.drill import history
from medcomm.drill.class_sheet import class_csv
from medcomm.drill.debrief_pdf import debrief_pdf
from medcomm.drill.result import Marks, Miss, Result
from medcomm.errors import MedcommError
from tests.drill.trainee import finish, hear_all, listening


def result(day=1, right=9, **changes):
    miss = Miss(kind="wrong", who="tag 4721", key="age", expected="16", given="60", words="<b>sixteen</b> year old")
    marks = Marks(right={"age": right}, marked={"age": 10}, misses=(miss,), seconds=(("tag 4721", 12.4),), patients=10)
    fixed = {"county": "Ventura", "scenario": "Rincon", "role": "scribe", "mode": "assisted", "difficulty": "easy"}
    made = {"at": datetime(2030, 1, day, tzinfo=UTC), "trainee": "Ana", "seed": 5, "finished": True, "marks": marks}
    return Result(**fixed | made | changes)


def test_only_a_perfect_drill_scores_100():
    assert Marks(right={"age": 999}, marked={"age": 1000}).score == 99
    assert Marks(right={}, marked={}).score == 0


def test_the_score_is_the_fields_right_times_the_plants_caught():
    marks = Marks(right={"age": 96}, marked={"age": 100}, planted=4, planted_caught=2)
    assert (marks.score, result(marks=marks).verdict) == (48, "failed: 90 passes")
    assert result(marks=marks.model_copy(update={"planted_caught": 4})).verdict == "passed"
    assert result(marks=marks, finished=False).passed is None


def test_a_result_from_before_plants_were_scored_keeps_its_score_and_is_no_pass():
    old = history.read_result(Path(__file__).parent / "kept/blind.result.json")
    assert (old.marks.score, old.passed, old.verdict) == (98, None, "checking not tested")
    assert ("Planted ones accepted", "2 of 2") in old.summary
    (row,) = csv.DictReader(io.StringIO(class_csv([old]).decode()))
    assert (row["score"], row["planted_caught"], row["passed"]) == ("98", "", "")
    assert "98 of 100" in PdfReader(io.BytesIO(debrief_pdf(old, [old]))).pages[0].extract_text()


def test_a_finished_drill_is_saved_beside_its_record():
    session = hear_all(listening(patients=1))
    made = finish(session)
    assert [history.read_result(path) for path in history.find_results([])] == [made]


def test_progress_is_this_trainees_finished_drills_in_order(tmp_path):
    others = [result(3, 7), result(1, 5, trainee="ana"), result(2, trainee="Bo"), result(4, finished=False), result(9)]
    for number, each in enumerate(others):
        (tmp_path / f"{number}.result.json").write_text(each.model_dump_json())
    (tmp_path / "torn.result.json").write_text("{")
    assert [each.marks.score for each in history.progress(result(5, 10), tmp_path)] == [50, 70, 100]
    with pytest.raises(MedcommError, match="damaged"):
        history.read_result(tmp_path / "torn.result.json")


def test_the_class_sheet_has_one_row_a_drill_and_no_formulas():
    sheet = class_csv([result(2), result(1, 5), result(2), result(trainee="=HYPERLINK(1)")])
    rows = list(csv.DictReader(io.StringIO(sheet.decode())))
    assert [(row["trainee"], row["score"]) for row in rows] == [("'=HYPERLINK(1)", "90"), ("Ana", "50"), ("Ana", "90")]
    assert (rows[1]["record"], rows[1]["age_percent"], rows[1]["tag_percent"]) == ("drill", "50", "")
    assert rows[1]["seconds_per_patient"] == "12"


def test_the_debrief_pdf_holds_the_figures_the_misses_and_the_progress():
    last = result(3, trainee="Zoë 李")
    text = " ".join(
        page.extract_text() for page in PdfReader(io.BytesIO(debrief_pdf(last, [result(1, 4), last]))).pages
    )
    for words in (
        "DRILL",
        "Zoë",
        "90 of 100",
        "9 of 10",
        "Age was 16, not 60",
        "<b>sixteen</b>",
        "12 s",
        "Jan 1",
        "40",
    ):
        assert words in text


def test_a_miss_reads_as_a_sentence():
    beds = Miss(kind="blank", who="UCD", key="beds", expected="3 immediate")
    count = Miss(kind="wrong", who="scene", key="counts", expected="2 minor", given="3 minor")
    assert beds.text == "UCD: Bed poll was 3 immediate, but is not written"
    assert count.text == "Scene: Count was 2 minor, not 3 minor"
