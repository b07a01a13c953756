"""A fault in medcomm is named as one, never blamed on the input, and MEDCOMM_DEBUG shows every cause."""

import sys

import av
import openpyxl
import pytest

import medcomm
from medcomm.audio import clips
from medcomm.audio.decoding import Decoder
from medcomm.cli.main import main
from medcomm.errors import MedcommError, causes_held, plain_message
from medcomm.folders import bundled
from medcomm.forms import rosters
from medcomm.speech import fetching, whisper
from medcomm.speech.models import find_model
from medcomm.speech.recogniser import Recogniser
from medcomm.storage import open_incident, read_incident
from tests.audio.sounds import silence

REPORT = str(bundled("samples/report.wav"))


def failing(kind):
    def fail(*_, **__):
        raise kind("Jane" + " Doe")

    return fail


@pytest.fixture
def refusal(monkeypatch, capsys):
    """Run a command that fails, and return its standard error."""

    def run(*arguments, debug=""):
        monkeypatch.setenv("MEDCOMM_DEBUG", debug)
        monkeypatch.setattr(sys, "argv", ["medcomm", *map(str, arguments)])
        with pytest.raises(SystemExit) as stopped:
            main()
        assert stopped.value.code == 1
        return capsys.readouterr().err

    return run


@pytest.mark.parametrize("kind", [TypeError, ValueError, IndexError])
@pytest.mark.parametrize("place", [(av, "open"), (Decoder, "_check"), (av, "AudioResampler")], ids=lambda each: each[1])
def test_a_fault_while_decoding_is_not_blamed_on_the_recording(monkeypatch, refusal, place, kind):
    monkeypatch.setattr(*place, failing(kind))
    said = refusal("extract", REPORT)
    assert f"a fault in medcomm ({kind.__name__} at decoding.py:" in said
    assert "Jane" not in said and "Traceback" not in said
    assert f"{kind.__name__}: Jane Doe" in refusal("extract", REPORT, debug="1")


def test_debug_shows_what_a_plain_refusal_replaced(tmp_path, refusal):
    (tmp_path / "junk.wav").write_bytes(bytes(range(256)) * 40)
    assert len(refusal("extract", tmp_path / "junk.wav").splitlines()) == 1
    said = refusal("extract", tmp_path / "junk.wav", debug="1")
    assert "av.error.InvalidDataError" in said and "is not a recording" in said.splitlines()[-1]


def test_debug_shows_the_cause_to_a_caller_of_the_library(monkeypatch, capsys):
    monkeypatch.setenv("MEDCOMM_DEBUG", "1")
    monkeypatch.setattr(av, "open", failing(TypeError))
    with pytest.raises(MedcommError, match="a fault in medcomm"):
        medcomm.extract(REPORT)
    assert "TypeError: Jane Doe" in capsys.readouterr().err


def test_causes_wait_until_the_screen_has_gone(monkeypatch, capsys):
    monkeypatch.setenv("MEDCOMM_DEBUG", "1")
    with causes_held():
        plain_message(KeyError("first"))
        assert capsys.readouterr().err == ""
    plain_message(KeyError("second"))
    assert capsys.readouterr().err.splitlines() == ["KeyError: 'first'", "KeyError: 'second'"]


def test_the_systems_own_troubles_are_not_called_faults():
    assert (
        plain_message(OSError(5, "Input/output error"), "The input failed") == "The input failed: Input/output error."
    )
    assert plain_message(MemoryError(), "The input failed") == "The input failed: the computer is out of memory."


@pytest.mark.parametrize("kind", [TypeError, AttributeError, ImportError, IndexError])
def test_a_fault_in_the_recogniser_is_not_blamed_on_the_model(monkeypatch, kind):
    monkeypatch.setattr(whisper, "log_mel", failing(kind))
    with pytest.raises(kind):
        Recogniser(find_model(None))


def test_a_changed_hub_library_is_not_blamed_on_the_network(monkeypatch):
    monkeypatch.setattr("huggingface_hub.snapshot_download", lambda: None)
    with pytest.raises(TypeError):
        fetching.fetch_model("tiny")


def test_a_fault_in_unpacking_is_not_blamed_on_the_clip(monkeypatch):
    clip = clips.pack(silence(0.1))
    monkeypatch.setattr(av, "open", failing(ValueError))
    with pytest.raises(ValueError, match="Jane"):
        clips.unpack(clip)


def test_a_changed_workbook_library_is_not_blamed_on_the_workbook(tmp_path, monkeypatch):
    openpyxl.Workbook().save(tmp_path / "scene.xlsx")
    monkeypatch.setattr(openpyxl, "load_workbook", lambda file: None)
    with pytest.raises(TypeError):
        rosters.read_roster(tmp_path / "scene.xlsx")


def test_a_fault_in_reading_an_export_is_not_blamed_on_the_export(tmp_path, monkeypatch):
    (tmp_path / "scene.json").write_text('{"patients": [{"tag": {"value": "4721"}}]}')
    monkeypatch.setattr(rosters, "_text", failing(KeyError))
    with pytest.raises(KeyError):
        rosters.read_roster(tmp_path / "scene.json")


def test_a_fault_in_checking_an_incident_is_not_blamed_on_the_file(tmp_path, monkeypatch):
    with open_incident(tmp_path / "scene.medcomm", "ventura"):
        pass
    monkeypatch.setattr("medcomm.incident.log.ConsistencyCheck.problem", failing(KeyError))
    with pytest.raises(KeyError):
        read_incident(tmp_path / "scene.medcomm")
