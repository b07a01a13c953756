import io
import json
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

from medcomm.forms.data import json_bytes, table_bytes, xlsx_bytes
from medcomm.forms.document import worksheet_document
from medcomm.forms.nemsis import nemsis_codes
from medcomm.forms.spreadsheets import plain_cell, safe_cell
from medcomm.incident import events as ev
from medcomm.incident.fields import PATIENT_KEYS
from tests.forms.printed import csv_rows, key_of, sheet_rows
from tests.forms.scenes import Scene, crowd


def fields(rows):
    return [{key: value for key, value in row.items() if key in PATIENT_KEYS} for row in rows]


@pytest.mark.parametrize("size", [0, 14, 15, 500])
def test_workbook_csv_and_json_hold_the_confirmed_worksheet(size):
    scene, written = crowd(size)
    scene.hear(tag="9999", age="50")
    snapshot = scene.snapshot()
    book, table, document = xlsx_bytes(snapshot), table_bytes(snapshot), json.loads(json_bytes(snapshot))
    assert fields(sheet_rows(book)) == written
    assert fields(csv_rows(table)) == written
    assert [{key: field["value"] for key, field in each.items()} for each in document["patients"]] == written
    assert [{key: str(value) for key, value in row.items()} for row in sheet_rows(book)] == csv_rows(table)
    about = {key_of(row["item"]): row.get("value") for row in sheet_rows(book, "Incident")}
    assert about["proposals_waiting"] == document["waiting"] == 2
    assert about["record_hash"] == document["record"]["hash"] == scene.incident.log.hash
    assert csv_rows(table)[0]["proposals_waiting"] == "2" if size else b"proposals_waiting: 2" in table


def test_a_field_says_where_it_came_from():
    scene = Scene()
    scene.hear(text="radio check")
    row = scene.hear(tag="2908", age="16", gender="M", doubtful=["age"])
    scene.do("hear", ev.Heard(1, "radio check"), [ev.Described(row, "3")])
    (heard,) = worksheet_document(scene.sheet, confirmed_only=False)["patients"]
    assert heard["age"] == {"value": "16", "doubtful": True, "alternatives": ["61"], "transmission": 1}
    assert heard["number"]["value"] == "3"
    assert worksheet_document(scene.sheet)["patients"] == []
    scene.do("confirm", row, "age", "61")
    scene.type(row, tag="A1202909")
    (kept,) = worksheet_document(scene.sheet)["patients"]
    assert list(kept) == ["tag", "age"]
    assert (kept["age"]["value"], kept["age"]["doubtful"], kept["age"]["transmission"]) == ("61", False, 1)
    assert (kept["tag"]["value"], kept["tag"]["serial"], kept["tag"]["transmission"]) == ("2909", "A1202909", None)


def test_what_is_unattached_is_only_in_the_extract():
    scene = Scene()
    scene.hear(kind="loose", destination="LRHMC")
    assert worksheet_document(scene.sheet, False)["unattached"][0]["destination"]["value"] == "LRHMC"
    assert worksheet_document(scene.sheet, False)["confirmed"] is False
    assert "unattached" not in worksheet_document(scene.sheet)


@pytest.mark.parametrize(
    ("key", "value", "codes"),
    [
        ("category", "immediate", ["2708001"]),
        ("category", "deceased", ["2708009"]),
        ("category", "uninjured", []),
        ("category", "critical", []),
        ("gender", "F", ["9919001"]),
        ("gender", "X", []),
        ("age", "34", ["34", "2516009"]),
        ("age", "8mo", ["8", "2516007"]),
        ("age", "3wk", ["21", "2516001"]),
        ("age", "30wk", ["6", "2516007"]),
        ("age", "0", []),
    ],
)
def test_nemsis_codes(key, value, codes):
    assert list(nemsis_codes(key, value).values()) == codes


def test_codes_stand_beside_their_fields():
    scene = Scene()
    scene.type(age="8mo", gender="m", category="d")
    row = csv_rows(table_bytes(scene.snapshot()))[0]
    assert list(row.values())[1:8] == ["8mo", "8", "2516007", "M", "9919003", "delayed", "2708003"]


def hear_and_confirm(scene, row, cause, category):
    scene.do("hear", ev.Heard(1, ""), [ev.Proposed(row, "category", category, 1, cause=cause)])
    scene.do("confirm", row, "category", category)


@pytest.mark.parametrize(
    ("change", "first"),
    [
        (lambda scene, row: hear_and_confirm(scene, row, "corrected", "immediate"), "delayed"),
        (lambda scene, row: scene.type(scene.type(row, category="m"), category="i"), "delayed"),
        (lambda scene, row: scene.do("merge", row, scene.type(category="i")), "delayed"),
        (lambda scene, row: hear_and_confirm(scene, row, "disputed", "immediate"), "immediate"),
        (lambda scene, row: scene.type(scene.type(row, category=""), category="i"), "immediate"),
        (lambda scene, row: scene.do("undo") and scene.type(row, category="i"), "immediate"),
    ],
    ids=["re-triaged", "typed over", "merged", "misheard", "cleared", "undone"],
)
def test_nemsis_has_the_first_category_unless_that_was_a_mistake(change, first):
    scene = Scene()
    change(scene, scene.confirm(category="delayed"))
    [row] = csv_rows(table_bytes(scene.snapshot()))
    code = {"delayed": "2708003", "immediate": "2708001"}[first]
    assert (row["category"], row["first_category"], row["eScene.08"]) == ("immediate", first, code)


@pytest.mark.parametrize("size", [0, 1])
def test_the_workbooks_headings_are_words_and_a_csv_keeps_its_keys(size):
    snapshot = crowd(size, profile="el-dorado")[0].snapshot()
    book = load_workbook(io.BytesIO(xlsx_bytes(snapshot)))
    headings = [cell.value for sheet in book for cell in sheet[1]] + [cell.value for cell in book["Incident"]["A"]]
    assert [each for each in headings if "_" in each or not each[0].isupper()] == []
    assert {"Triage tag", "Trauma step", "Left the scene", "Minimal used", "Incident number"} <= set(headings)
    assert table_bytes(snapshot, mark=False).startswith(b"line,number,tag,serial,age,ePatient.15")


@pytest.mark.parametrize("text", ["=1+1", "+1 805 555 0100", "-LOC", "@SUM(A1)", '=HYPERLINK("x","y")', "#N/A"])
def test_text_stays_text(text):
    scene = Scene(scribe=text)
    scene.confirm(tag="0472", notes=text, text=text)
    book = xlsx_bytes(scene.snapshot())
    assert fields(sheet_rows(book)) == [{"tag": "0472", "notes": text}]
    kinds = {cell.data_type for sheet in load_workbook(io.BytesIO(book)) for row in sheet.rows for cell in row}
    assert kinds <= {"s", "n"}
    assert b"<f>" not in zipfile.ZipFile(io.BytesIO(book)).read("xl/worksheets/sheet1.xml")
    for table in ("patients", "incident", "transmissions"):
        cells = [cell for row in csv_rows(table_bytes(scene.snapshot(), table)) for cell in row.values()]
        assert text in map(plain_cell, cells)
        assert not any(cell.startswith(("=", "+", "-", "@")) for cell in cells)


@given(st.text("='+-@; a"))
def test_a_safe_cell_can_be_read_back(text):
    safe = safe_cell(text)
    assert plain_cell(safe) == text
    assert not any(part.startswith(("=", "+", "-", "@")) for part in safe.strip().split(";"))


def test_a_drill_is_marked_in_every_format():
    snapshot = crowd(1, drill=True)[0].snapshot()
    assert json.loads(json_bytes(snapshot))["drill"] is True
    assert csv_rows(table_bytes(snapshot))[0]["marks"].startswith("DRILL")
    assert {sheet.oddHeader.center.text for sheet in load_workbook(io.BytesIO(xlsx_bytes(snapshot)))} == {"DRILL"}
