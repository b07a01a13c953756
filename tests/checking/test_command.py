"""`medcomm models check`, with the real parser."""

import json
import shutil
from pathlib import Path

import pytest
from typer.testing import CliRunner

from medcomm import MedcommError
from medcomm.cli.main import app
from medcomm.speech.transcript import Transcript
from tests.checking.building import REPORT, Desk

HARBOR = Path(__file__).parents[1] / "incident/kept/format-1/harbor.medcomm"


def check(*arguments):
    return CliRunner().invoke(app, ["models", "check", *map(str, arguments)], catch_exceptions=False).stdout


class Hearing:
    def __init__(self, texts):
        self.texts = texts

    def transcribe_batch(self, clips):
        return [Transcript(self.texts[len(clip) - 1600]) for clip in clips]


@pytest.fixture
def models(monkeypatch):
    """By name: what each hears in each transmission."""
    heard = {}
    monkeypatch.setattr("medcomm.cli.models.find_model", str)
    monkeypatch.setattr("medcomm.checking.running.load_model", lambda name, _: Hearing(heard[name]))
    return heard


def test_a_format_1_file_is_checked_with_the_bundled_model_and_left_as_it_was(tmp_path):
    path = Path(shutil.copy(HARBOR, tmp_path))
    (model,) = json.loads(check(path, "--json"))["models"]
    tag = model["fields"]["tag"]
    assert (model["model"], tag["right"] + tag["doubtful_right"], model["patients"]["invented"]) == ("default", 1, 0)
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (HARBOR.read_bytes(), [path])


def test_two_models_are_compared_on_a_folder(tmp_path, models):
    Desk(tmp_path / "a.medcomm").report().confirm().hear("Copy.").incident.close()
    Desk(tmp_path / "typed.medcomm").report(audio=False).confirm().incident.close()
    models["good"] = {1: REPORT, 2: "Copy."}
    models["bad"] = {1: REPORT.replace("one", "nine"), 2: "Next patient, tag nine nine five five, female, minor."}
    text = check(tmp_path, tmp_path / "a.medcomm", "--model", "good", "--model", "bad")
    assert text.startswith("1 incident, 2 transmissions, 0:10 of audio.\nLeft out")
    assert "typed.medcomm: it has no audio." in text
    assert "good: 4 of 4 right (100%), 0 wrong and sure, 0 invented patients." in text
    assert "bad: 3 of 4 right (75%), 1 wrong and sure, 1 invented patient." in text
    assert "Tag 4729, confirmed as 4721: transmission 1 of" in text


def test_typed_lines_and_added_hospitals_are_known_to_the_replay_and_talk_after_closing_is_not(tmp_path, models):
    desk = Desk(tmp_path / "a.medcomm").do("add_hospital", "QH", "Quillfeather").report(audio=False)
    desk.hear("", destination="QH").confirm().do("finish").hear("").incident.close()
    models["default"] = {2: "Send tag four seven two one to Quillfeather."}
    document = json.loads(check(tmp_path, "--json"))
    destination = document["models"][0]["fields"]["destination"]
    assert (document["incidents"][0]["transmissions"], destination["right"] + destination["doubtful_right"]) == (1, 1)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda path: Desk(path).report(audio=False).confirm().incident.close(), "it has no audio"),
        (lambda path: Desk(path).report().incident.close(), "nothing in it was confirmed"),
        (lambda path: path.write_text("Tag 4721, immediate. " * 20), "not a medcomm incident"),
        (lambda path: path.mkdir(), "holds no incident files"),
        (lambda path: None, "does not exist"),
    ],
)
def test_what_cannot_be_checked_is_refused_with_the_reason(tmp_path, models, make, message):
    make(tmp_path / "a.medcomm")
    with pytest.raises(MedcommError, match=message):
        check(tmp_path / "a.medcomm")


def test_a_mistyped_second_model_is_refused_before_any_work():
    with pytest.raises(MedcommError, match="no speech model or folder named smal"):
        check("nowhere.medcomm", "--model", "default", "--model", "smal")
