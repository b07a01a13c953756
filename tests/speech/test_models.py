import json
import shutil
import subprocess
import sys

import pytest
from typer.testing import CliRunner

import medcomm
from medcomm.cli.main import app
from medcomm.errors import MedcommError
from medcomm.folders import bundled
from medcomm.speech import models
from medcomm.speech.models import find_model, write_checksums
from medcomm.speech.recogniser import Recogniser


@pytest.fixture
def fetched(station_folder):
    folder = station_folder / "models" / "small.en"
    folder.mkdir(parents=True)
    for name in ("model.bin", "config.json", "tokenizer.json", "vocabulary.json"):
        (folder / name).write_text("{}")
    write_checksums(folder)
    return folder


def test_the_default_is_the_bundled_model_and_each_file_is_under_50_megabytes():
    assert find_model(None) == find_model("default") == bundled("models/default")
    assert max(path.stat().st_size for path in find_model(None).rglob("*")) < 50e6


@pytest.mark.parametrize("part", ["model-1-of-2.bin", "model-2-of-2.bin"])
def test_one_changed_byte_in_the_bundled_model_is_caught(tmp_path, monkeypatch, part):
    folder = shutil.copytree(find_model(None), tmp_path / "default")
    monkeypatch.setattr(models, "bundled", lambda name: tmp_path / "default")
    with (folder / part).open("r+b") as file:
        file.seek(9_000_000)
        byte = file.read(1)[0]
        file.seek(9_000_000)
        file.write(bytes([byte ^ 1]))
    with pytest.raises(MedcommError, match=rf"{part} does not match its checksum.\nInstall medcomm again"):
        find_model(None)
    (folder / "SHA256SUMS").unlink()
    with pytest.raises(MedcommError, match="lacks SHA256SUMS"):
        find_model(None)


def test_a_model_is_found_by_name_or_by_folder_and_a_folder_needs_no_checksums(fetched):
    assert find_model("small.en") == fetched
    (fetched / "SHA256SUMS").unlink()
    assert find_model(str(fetched)) == fetched


@pytest.mark.parametrize("name", ["small.en", "Systran/faster-whisper-small", "~nobody-of-this-name/model", "x" * 999])
def test_an_unknown_name_is_refused(name):
    with pytest.raises(MedcommError, match="no speech model or folder named"):
        find_model(name)


def test_a_folder_without_its_tokenizer_is_refused(fetched):
    (fetched / "tokenizer.json").unlink()
    with pytest.raises(MedcommError, match=r"lacks tokenizer\.json"):
        find_model("small.en")


def test_an_emptied_checksum_list_does_not_pass(fetched):
    (fetched / "SHA256SUMS").write_text("")
    with pytest.raises(MedcommError, match="damaged"):
        find_model("small.en")


def test_a_cut_off_model_without_checksums_gets_a_plain_message(tmp_path):
    folder = shutil.copytree(find_model(None), tmp_path / "own")
    (folder / "SHA256SUMS").unlink()
    with (folder / "model-2-of-2.bin").open("r+b") as file:
        file.truncate(1_000_000)
    with pytest.raises(MedcommError, match="cannot be loaded"):
        Recogniser(find_model(str(folder)))


def test_a_model_with_a_second_blend_still_loads_and_both_are_checked(tmp_path):
    folder = shutil.copytree(find_model(None), tmp_path / "own")
    shutil.copytree(find_model(None), folder / "everyday")
    heard = medcomm.extract(bundled("samples/report.wav"), model=folder)
    assert [patient["tag"]["value"] for patient in heard["patients"]] == ["4721"]
    (folder / "everyday/config.json").write_text("{}")
    with pytest.raises(MedcommError, match="everyday is damaged"):
        find_model(str(folder))


def with_heads(folder, heads):
    """The bundled weights, which have 6 layers of 8 heads, under a changed config.json."""
    shutil.copytree(find_model(None), folder, ignore=shutil.ignore_patterns("SHA256SUMS"))
    config = json.loads((folder / "config.json").read_text())
    (folder / "config.json").write_text(json.dumps(config | {"alignment_heads": heads}))
    return str(folder)


@pytest.mark.parametrize("heads", [[[5, 7], [6, 0]], [[0, 8]], [[-1, 0]], [[1]], [["1", 0]], [3], [], None])
def test_alignment_heads_that_the_weights_lack_are_refused(tmp_path, heads):
    problem = "layers are 0 to 5 and its heads 0 to 7" if heads else "lists no alignment_heads"
    with pytest.raises(MedcommError, match=problem):
        find_model(with_heads(tmp_path / "own", heads))


def test_the_first_and_last_heads_are_accepted(tmp_path):
    assert find_model(with_heads(tmp_path / "own", [[0, 0], [5, 7]])) == tmp_path / "own"


def test_a_larger_models_heads_give_a_message_where_they_would_crash_the_process(tmp_path):
    model = with_heads(tmp_path / "own", [[9, 1], [7, 3]])
    command = [sys.executable, "-m", "medcomm", "extract", bundled("samples/report.wav"), "--model", model]
    ended = subprocess.run(command, capture_output=True, text=True)
    assert ended.returncode == 1 and "has the alignment head [9, 1]" in ended.stderr


def test_the_list_shows_each_model_and_fails_on_a_damaged_one(fetched):
    listed = CliRunner().invoke(app, ["models"])
    assert [line.split()[:2] for line in listed.output.splitlines()[:2]] == [
        ["default", "ready"],
        ["small.en", "ready"],
    ]
    (fetched / "config.json").write_text("{ }")
    listed = CliRunner().invoke(app, ["models"])
    assert listed.output.splitlines()[1].split()[:2] == ["small.en", "UNUSABLE"]
    assert "config.json does not match" in str(listed.exception)


def test_finding_a_model_imports_nothing_slow():
    code = "import sys, medcomm.cli.models as m; m.find_model(None); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not {"numpy", "ctranslate2", "huggingface_hub"} & set(loaded)
