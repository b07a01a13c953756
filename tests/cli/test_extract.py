import json
import subprocess
import sys

import pytest

import medcomm
from medcomm.folders import bundled


def run(*arguments):
    command = [sys.executable, "-m", "medcomm", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, stdin=subprocess.DEVNULL)


def values(document, keys=("tag", "age", "gender", "category", "trauma_step", "destination")):
    return [{key: patient[key]["value"] for key in keys if key in patient} for patient in document["patients"]]


def labels(name):
    patients = json.loads(bundled(f"samples/{name}.json").read_text())["patients"]
    return values({"patients": [{key: {"value": value} for key, value in patient.items()} for patient in patients]})


def test_a_recording_through_the_real_recogniser():
    done = run("extract", bundled("samples/report.wav"), "--json")
    document = json.loads(done.stdout)
    assert (done.returncode, done.stderr, values(document)) == (0, "", labels("report"))
    tag = document["patients"][0]["tag"]
    assert tag.keys() >= {"value", "doubtful", "alternatives", "transmission"}
    assert "tag" in document["transmissions"][tag["transmission"]]["text"].lower()


def test_a_transcript_through_the_public_api():
    document = medcomm.extract(bundled("samples/demo.txt"))
    assert (document["format"], document["confirmed"], values(document)) == (1, False, labels("demo"))


def test_what_is_set_aside_and_the_evidence_are_shown(tmp_path):
    (tmp_path / "a.txt").write_text("Tag 4721, male, sixteen, minor.\nDo not send him to Ojai.\n")
    document = json.loads(run("extract", tmp_path / "a.txt", "--json", "--explain").stdout)
    assert document["set_aside"] == [
        {"words": "Ojai", "key": "destination", "value": "OVCH", "reason": "denied or cancelled", "transmission": 1}
    ]
    report, refusal = document["explanation"]
    assert [each["outcome"] for each in refusal["mentions"]] == ["pointer", "set aside"]
    assert [each["key"] for each in report["proposals"] if each["evidence"]] == ["tag", "age", "gender", "category"]
    text = run("extract", tmp_path / "a.txt", "--explain").stdout
    assert '"him": points to patient 1' in text
    assert "> patient 1, Tag 4721, probability 0.9" in text


def test_staging_is_explained(tmp_path):
    (tmp_path / "a.txt").write_text("Medic 482 is in staging.\n")
    assert "> staging 1, Unit MED482" in run("extract", tmp_path / "a.txt", "--explain").stdout


def test_plain_output_is_marked_unconfirmed(tmp_path):
    (tmp_path / "a.txt").write_text("FIELD: Tag 4721, male, sixteen, minor.\nBASE: Sixty year old male?\n")
    output = run("extract", tmp_path / "a.txt").stdout
    assert output.startswith("UNCONFIRMED")
    assert "Tag 4721 | Age 16? (or 60) | Sex M | Status minor" in output


@pytest.mark.parametrize(
    ("content", "options", "says"),
    [
        (None, [], "not exist"),
        (b"", [], "empty"),
        (b"\x89PNG" * 999, [], "not a recording"),
        (bundled("samples/report.wav").read_bytes(), ["--model", "/no/such/model"], "model"),
        (bundled("samples/report.wav").read_bytes(), ["--profile", "atlantis"], "no profile atlantis"),
        (b"", ["--colour"], "No such option"),
    ],
    ids=["missing", "empty", "not audio", "no model", "no profile", "wrong option"],
)
def test_a_failure_is_a_line_or_two(tmp_path, content, options, says):
    if content is not None:
        (tmp_path / "a.wav").write_bytes(content)
    done = run("extract", tmp_path / "a.wav", *options)
    assert (bool(done.returncode), done.stdout) == (True, "")
    assert says in done.stderr
    assert len(done.stderr.splitlines()) <= 2


def test_help_loads_nothing_heavy():
    script = (
        "import sys, medcomm.cli.main; print(*{'spacy', 'numpy', 'textual', 'av', 'reportlab'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == ""


def test_a_name_that_the_output_cannot_encode_is_escaped(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    text = bundled("grammars/counties/el-dorado.yaml").read_text("utf-8")
    (tmp_path / "ours.yaml").write_text(text.replace("name: El Dorado", "name: Cañada"), "utf-8")
    assert run("profiles", "check", tmp_path / "ours.yaml").stdout.startswith("Ca\\xf1ada: no mistakes")


def test_a_profile_is_copied_listed_and_checked(station_folder):
    assert run("profiles", "copy", "el-dorado", "Lake View").returncode == 0
    assert "lake-view" in run("profiles").stdout
    assert "no mistakes" in run("profiles", "check", "lake-view").stdout
    copy = station_folder / "profiles/lake-view.yaml"
    copy.write_text(copy.read_text().replace("triage: SALT", "triage: PEPPER"))
    assert "already" in run("profiles", "copy", "ventura", "lake-view").stderr
    assert "line 5: triage" in run("profiles", "check", "lake-view").stderr
