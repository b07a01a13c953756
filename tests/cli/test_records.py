"""`export`, `verify`, `reconcile` and `incidents`, through the real entry point."""

import json
import re
import sqlite3
import sys
import zipfile
from contextlib import closing

import pytest

from medcomm.cli.main import main
from medcomm.storage import open_incident
from tests.forms.printed import csv_rows, page_texts, sheet_rows
from tests.forms.scenes import Scene


@pytest.fixture
def run(monkeypatch, capsys, tmp_path):
    def medcomm(*arguments):
        monkeypatch.setattr(sys, "argv", ["medcomm", *map(str, arguments)])
        with pytest.raises(SystemExit) as exit:
            main()
        return exit.value.code or 0, *capsys.readouterr()

    monkeypatch.chdir(tmp_path)
    return medcomm


def write_incident(path, tag="0472", **settings):
    """Entries 2 to 9 are the first patient, 10 to 15 the second, and one proposal waits."""
    scene = Scene(path, **settings)
    scene.confirm(tag=tag, category="immediate", clip=b"first voice")
    scene.type("incident", incident_name="Conejo Grade")
    scene.confirm(tag="4721", clip=b"second voice")
    scene.hear(age="9")
    scene.incident.close()
    return path


@pytest.fixture
def file(tmp_path):
    return write_incident(tmp_path / "grade.medcomm")


def tamper(path, statement):
    with closing(sqlite3.connect(path)) as database:
        for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
            database.execute(f"DROP TRIGGER {name}")
        assert database.execute(statement).rowcount
        database.commit()


def test_csv_and_json_go_to_standard_output_and_remarks_do_not(run, file):
    status, out, err = run("export", file, "--format", "json")
    assert status == 0 and len(json.loads(out)["patients"]) == 2 and "1 proposal still waiting" in err
    assert [row["tag"] for row in csv_rows(run("export", file, "--format", "csv")[1].encode())] == ["0472", "4721"]
    assert "Conejo Grade" in run("export", file, "--table", "incident")[1]


def test_files_go_beside_the_incident_which_is_left_as_it_was(run, file):
    before = file.read_bytes()
    for kind, name in (("pdf", "grade-forms.pdf"), ("xlsx", "grade.xlsx"), ("xlsx", "grade-2.xlsx")):
        status, out, _ = run("export", file, "--format", kind)
        assert status == 0 and name in out and "1 proposal still waiting" in out
        assert file.with_name(name).stat().st_mode & 0o077 == 0
    assert run("export", file, "--out", "named.XLSX")[0] == 0
    assert sheet_rows(file.with_name("named.XLSX").read_bytes())[0]["tag"] == "0472"
    assert file.read_bytes() == before


def test_the_status_summary_as_text_and_endings_that_promise_nothing(run, file, tmp_path):
    assert "Incident: Conejo Grade" in run("export", file, "--format", "text")[1]
    (tmp_path / "june.14").mkdir()
    for arguments in (
        "--out a.txt",
        "--format csv --out b.txt",
        "--format json --out c.dat",
        "--out june.14",
        "--out d",
    ):
        assert run("export", file, *arguments.split())[0] == 0
    starts = [
        (tmp_path / name).read_bytes()[:4] for name in ("a.txt", "b.txt", "c.dat", "june.14/grade-forms.pdf", "d")
    ]
    assert starts == [b"MCI ", b"\xef\xbb\xbfl", b'{\n "', b"%PDF", b"%PDF"]


def test_an_incident_can_be_exported_while_it_is_open(run, file):
    with open_incident(file):
        assert run("export", file, "--format", "json")[0] == run("verify", file)[0] == 0


def test_forms_by_name_and_blank(run, file, tmp_path):
    run("export", file, "--form", "ICS214", "--form", "131-3,morgue", "--out", "some.pdf")
    assert [page[:8] for page in page_texts((tmp_path / "some.pdf").read_bytes())] == [
        "ACTIVITY",
        "TRANSPOR",
        "MORGUE W",
    ]
    assert run("export", "--blank", "--profile", "contra-costa")[0] == 0
    assert "FIELD PATIENT LOG" in page_texts((tmp_path / "blank-forms.pdf").read_bytes())[0]
    listed = run("export", file, "--list")[1]
    assert "* 131-1 " in listed and "  131-2 " in listed


@pytest.mark.parametrize(
    ("arguments", "problem"),
    [
        ("", "Give an incident file"),
        ("missing.medcomm", "does not exist"),
        ("grade.medcomm --form 131-9", "no form 131-9"),
        ("grade.medcomm --format csv --form 131-1", "go with --format pdf"),
        ("grade.medcomm --table nurses", "no table nurses"),
        ("grade.medcomm --profile el-dorado", "not both"),
        ("grade.medcomm --format csv --out grade.medcomm", "never replaces"),
        ("grade.medcomm --out nowhere/forms.pdf", "folder does not exist"),
        ("grade.medcomm --out a.docx", "cannot write a .docx file"),
        ("grade.medcomm --out a.DOCX --format pdf", "cannot write a .docx file"),
        ("grade.medcomm --out a.pfd", "cannot write a .pfd file"),
        ("--blank --out a.xls", "cannot write a .xls file"),
        ("grade.medcomm --format json --out a.xlsx", "End --out with .json"),
        ("grade.medcomm --table beds --out a.pdf", "End --out with .csv"),
    ],
)
def test_a_wrong_export_says_why_and_writes_nothing(run, file, arguments, problem):
    status, out, err = run("export", *arguments.split())
    assert (status, out) == (1, "") and problem in err
    assert list(file.parent.iterdir()) == [file]


@pytest.mark.parametrize(
    ("statement", "named"),
    [
        ("UPDATE entries SET body = replace(body, '0472', '0427') WHERE seq = 7", "entry 7 has been altered"),
        ("UPDATE entries SET scribe = 'Someone Else' WHERE seq >= 8", "entry 8 has been altered"),
        ("UPDATE entries SET at = '2025-06-14T13:00:00-07:00' WHERE seq = 3", "entry 3 has been altered"),
        ("DELETE FROM entries WHERE seq = 5", "entry 5 is missing"),
        ("DELETE FROM entries WHERE seq > 12", "entry 13 is missing"),
        ("DELETE FROM entries", "entry 1 is missing"),
        ("UPDATE audio SET clip = x'00' WHERE seq = 10", "entry 10 has audio that has been altered"),
        ("DELETE FROM audio", "entry 2 has lost its audio"),
    ],
)
def test_verify_names_the_first_bad_entry(run, file, statement, named):
    assert run("verify", file)[0] == 0
    tamper(file, statement)
    status, out, _ = run("verify", file)
    assert status == 1 and named in out


def test_the_hash_on_a_form_outlives_later_entries_and_exposes_a_rewritten_file(run, file):
    run("export", file, "--out", "forms.pdf")
    digest = re.search(r"[0-9a-f]{64}", page_texts(file.with_name("forms.pdf").read_bytes())[0])[0]
    with open_incident(file) as incident:
        incident.add()
    status, out, _ = run("verify", file, "--hash", f"{digest[:8]} {digest[8:16]}".upper())
    assert status == 0 and "1 entry was added afterwards" in out
    forged = write_incident(file.with_name("forged.medcomm"), tag="0427")
    assert run("verify", forged)[0] == 0
    status, out, _ = run("verify", forged, "--hash", digest)
    assert status == 1 and "NOT among" in out
    assert "12 to 64 characters" in run("verify", file, "--hash", digest[:4])[2]


def test_a_damaged_file_is_exported_only_on_request_and_marked(run, file):
    tamper(file, "UPDATE entries SET body = replace(body, '4721', '4712') WHERE seq > 10")
    status, _, err = run("export", file, "--format", "json")
    assert status == 1 and "--salvage" in err
    document = json.loads(run("export", file, "--format", "json", "--salvage")[1])
    assert len(document["patients"]) == 1 and document["partial"] == "entry 11 has been altered"
    run("export", file, "--salvage")
    assert all(
        page.startswith("PARTIAL") for page in page_texts(file.with_name("grade-partial-forms.pdf").read_bytes())
    )


def test_altered_audio_stays_out_of_the_audit(run, file):
    tamper(file, "UPDATE audio SET clip = x'00' WHERE seq = 10")
    assert "entry 10" in run("export", file, "--format", "audit")[2]
    assert list(file.parent.iterdir()) == [file]
    assert "PARTIAL" in run("export", file, "--out", "audit.zip", "--salvage")[1]
    assert [name for name in zipfile.ZipFile("audit.zip").namelist() if "audio" in name] == ["audio/0001.flac"]


def test_reconcile_exits_as_diff_does(run, file):
    run("export", file, "--out", "base.csv")
    status, out, _ = run("reconcile", file, "base.csv")
    assert status == 0 and "agree on 2 patients" in out and "1 proposal waiting" in out
    table = file.with_name("base.csv")
    table.write_bytes(table.read_bytes().replace(b",immediate,", b",minor,"))
    assert run("reconcile", file, table)[0] == 1
    assert run("reconcile", file, table, "--ignore", "category")[0] == 0
    assert run("reconcile", file, "missing.csv")[0] == run("reconcile", file, table, "--ignore", "hair")[0] == 2


def test_past_incidents_are_listed_and_searched(run, station_folder):
    assert "no incidents" in run("incidents")[1]
    folder = station_folder / "incidents"
    write_incident(folder / "june.medcomm")
    write_incident(folder / "july.medcomm", tag="8132", start="2025-07-01 09:00")
    (folder / "broken.medcomm").write_text("not an incident at all")
    out = run("incidents")[1]
    assert out.index("july") < out.index("june") < out.index("broken")
    assert "2025-06-14 14:20  Conejo Grade: Ventura, 2 patients, 1 waiting, open" in out
    status, out, _ = run("incidents", "--tag", "472")
    assert status == 0 and "tag 0472, Immediate" in out and "july" not in out and "broken" in out
    assert "2 confirmed patients found" in run("incidents", folder, "--tag", "A-1204721")[1]
    assert run("incidents", "--tag", "9999")[0] == 1


def test_a_wrong_choice_is_refused_in_plain_words(run, file):
    status, _, said = run("export", file, "--format", "docx")
    assert status == 2 and "'--format': 'docx' is not one of" in said


@pytest.mark.parametrize("group", [(), ("drill",), ("models",), ("profiles",)])
def test_no_summary_in_the_help_is_cut_short(run, monkeypatch, group):
    monkeypatch.setenv("COLUMNS", "80")
    assert "..." not in run(*group, "--help")[1].split("Commands:")[1]
