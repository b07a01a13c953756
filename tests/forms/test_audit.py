"""A field's history, the audit export, and what --deidentify keeps out of everything."""

import hashlib
import io
import json
import zipfile

import pytest
from pypdf import PdfReader

from medcomm.forms.export import ENDINGS, write_export
from medcomm.forms.history import field_history, whole_history
from medcomm.profiles.forms import bundled_forms
from tests.forms.printed import csv_rows, page_texts
from tests.forms.scenes import Scene

CLIP = b"fLaC stands in for a voice"


def test_a_history_tells_what_was_heard_and_who_did_what():
    scene = Scene()
    row = scene.hear(text="a 16 year old", age="16", doubtful=["age"], clip=CLIP)
    scene.wait(1)
    scene.do("confirm", row, "age", "61")
    scene.do("hand_over", "Sam Ortiz")
    scene.type(row, age="17")
    scene.do("undo")
    assert list(map(str, field_history(scene.sheet, row, "age"))) == [
        "14:20:00 heard 16? (or 61) in “16”",
        "14:21:00 Dana Whitlock confirmed 61",
        "14:21:00 Sam Ortiz typed 17 (undone)",
        "14:21:00 Sam Ortiz undid entry 8",
    ]


def test_merged_and_removed_rows_keep_their_history_once():
    scene = Scene()
    first, second, third = scene.type(tag="1001"), scene.type(age="30"), scene.type(tag="1003")
    scene.do("merge", second, first)
    scene.do("remove", third)
    assert [(row.id, key, step.action) for row, key, step in whole_history(scene.sheet)] == [
        (first, "tag", "typed"),
        (first, "age", "typed"),
        (first, "age", "merged row 2 into row 1"),
        (third, "tag", "typed"),
        (third, "tag", "removed the row"),
    ]


def test_the_audit_ties_each_value_to_its_audio(tmp_path):
    scene = Scene()
    scene.confirm(text="tag 0472", tag="0472", clip=CLIP)
    archive = zipfile.ZipFile(write_export(scene.incident, scene.snapshot(), "audit", tmp_path))
    heard, confirmed = csv_rows(archive.read("history.csv"))
    assert (heard["action"], heard["unconfirmed_machine_text"], heard["to_second"]) == ("heard", "0472", "3.25")
    assert archive.read(heard["audio"]) == CLIP
    assert (confirmed["scribe"], confirmed["time"]) == ("Dana Whitlock", "2025-06-14T14:20:00-07:00")
    assert csv_rows(archive.read("transmissions.csv"))[0]["audio_sha256"] == hashlib.sha256(CLIP).hexdigest()
    assert "Dana Whitlock confirmed 0472" in page_texts(archive.read("history.pdf"))[0]


def everything_in(data):
    """All the text that can be got out of an export, metadata included."""
    if data.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(data))
        return " ".join(name + everything_in(archive.read(name)) for name in archive.namelist())
    if data.startswith(b"%PDF"):
        reader = PdfReader(io.BytesIO(data))
        return " ".join((*page_texts(data), str(reader.metadata), str(reader.outline)))
    return data.decode()


@pytest.mark.parametrize("kind", ENDINGS)
def test_deidentify(kind, tmp_path):
    scene = Scene(tmp_path / "Quintero crash.medcomm")
    scene.type("incident", location="Quintero ranch")
    row = scene.confirm(text="she says she is Zelda", tag="0472", category="minor", notes="tattooed", clip=CLIP)
    scene.type(row, name="Marisol Quintero", phone="805-555-0100", injuries="marisol has wrist pain")
    scene.type(row, disposition="to her mother, (805) 555 0199")
    scene.type(row, name="Mistyped")
    scene.do("undo")
    scene.hear(row, text="Zelda again", name="Zelda")
    scene.type(name="王小明", injuries="患者王小明头痛")
    scene.do("hand_over", "Sam Ortiz")
    scene.do("note", "Skipped a damaged part of Ortiz.wav")
    secrets = ["Zelda", "tattooed", "arisol", "Quintero", "555-0100", "555 0199", "Whitlock", "Ortiz"]

    def exported(deidentify):
        forms = list(bundled_forms())
        path = write_export(scene.incident, scene.snapshot(deidentify), kind, tmp_path, forms=forms)
        return path.name + everything_in(path.read_bytes())

    plain, cleaned = exported(False), exported(True)
    # The status summary has no field of a patient's that is free text.
    assert len([secret for secret in secrets if secret in plain]) >= (1 if kind == "text" else 5)
    assert [secret for secret in (*secrets, "Mistyped", "王", "fLaC") if secret in cleaned] == []
    assert "[withheld] ranch" in cleaned if kind == "text" else "0472" in cleaned and "has wrist pain" in cleaned


def test_deidentify_keeps_the_counts(tmp_path):
    scene = Scene()
    scene.hear(scene.type(name="Marisol"), notes="tattooed")
    document = json.loads(write_export(scene.incident, scene.snapshot(True), "json", tmp_path).read_text())
    assert (document["patients"], document["waiting"], document["deidentified"]) == ([{}], 1, True)
