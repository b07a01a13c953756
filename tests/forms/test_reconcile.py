import io
from datetime import datetime, time

import pytest
from openpyxl import Workbook, load_workbook

from medcomm.errors import MedcommError
from medcomm.forms.data import xlsx_bytes
from medcomm.forms.export import write_export
from medcomm.forms.reconcile import compare, report
from medcomm.forms.rosters import read_roster
from tests.forms.scenes import Scene, crowd

HEAD = "tag,age,gender,category,destination\n"


@pytest.fixture
def reconcile(tmp_path):
    def run(*contents):
        rosters = []
        for name, content in zip("ab", contents, strict=True):
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
            rosters.append(read_roster(tmp_path / name))
        result = compare(*rosters)
        return result, "\n".join(report(*rosters, result))

    return run


@pytest.mark.parametrize("profile", ["ventura", "contra-costa"])
@pytest.mark.parametrize("size", [0, 3])
def test_a_record_agrees_with_each_of_its_exports(tmp_path, profile, size):
    scene, _ = crowd(size, tmp_path / "a.medcomm", profile)
    if size:
        scene.type(injuries='-LOC;=2, "José"', name="José Peña", tag="00120999")
        scene.type(age="5", injuries="José says his arm hurts")
    original = read_roster(tmp_path / "a.medcomm")
    for kind in ("json", "csv", "xlsx"):
        for deidentify in (False, True):
            result = compare(
                original, read_roster(write_export(scene.incident, scene.snapshot(deidentify), kind, tmp_path))
            )
            assert result.same and result.agreed == size + 2 * bool(size)


def test_what_differs_is_listed(reconcile):
    result, text = reconcile(
        HEAD + "0472,34,M,immediate,VCMC\n4721,16,F,delayed,SPH\n5000,70,M,minor,CMH\n8001,20,F,minor,\n",
        HEAD + "6100,8,F,minor,SVH\n4712,16,F,delayed,SPH\n0472,43,M,immediate,\n8001,20,F,minor,\n",
    )
    assert not result.same and result.agreed == 1
    assert "Only in A\n  tag 5000: 70, M, minor, CMH" in text and "Only in B\n  tag 6100" in text
    assert "tag 4721 in A, tag 4712 in B: likely transposed digits" in text
    assert "tag 0472\n    age: 34 in A, 43 in B\n    destination: VCMC in A, (blank) in B" in text


@pytest.mark.parametrize(
    ("other", "why"),
    [
        ("7421,16,F,delayed,SPH", "likely transposed digits"),
        ("4712,,,,", "likely transposed digits"),
        ("4727,16,F,delayed,SPH", "one digit differs"),
        (",16,F,delayed,SPH", "the details agree"),
        ("4712,80,M,minor,VCMC", None),
        ("4722,45,F,delayed,SPH", None),
        ("9035,17,F,delayed,SPH", None),
    ],
)
def test_a_miscopied_tag_is_suggested_only_when_the_rest_fits(reconcile, other, why):
    result, _ = reconcile(HEAD + "4721,16,F,delayed,SPH", HEAD + other)
    assert [pair.why for pair in result.likely] == [why] * bool(why) and not result.same


def test_a_tag_used_twice_pairs_by_details_and_is_not_lost(reconcile):
    result, _ = reconcile(HEAD + "4721,16,F,,\n4721,60,M,,", HEAD + "4721,60,M,,")
    assert result.agreed == 1 and [each["age"] for each in result.only_a] == ["16"]


def test_contra_costa_goes_by_number(reconcile):
    _, text = reconcile(
        "number,age,category\n1,34,critical\n2,9,critical", "No.,Age,Status\n2,9,critical\n1,35,critical"
    )
    assert "patient 1\n    age: 34 in A, 35 in B" in text


@pytest.mark.parametrize(
    "resaved",
    [
        "tag,age,trauma_step,departed,notes\n472,34,2.1,2:05:00 PM,'=née\n",
        "tag,age,trauma_step,departed,notes\n-,-,-,-,-\n472,3.4E+01,2.1E+00,14:05,'=née\n",
        "ï»¿tag,age,trauma_step,departed,notes\n472,34,2.1,14:05,'=nÃ©e\n",
        "sep=;\r\nMCI export;;\r\n\r\nTag;Age;Step;Left;Notes\r\n472,0;34,00;2,1;14:05:00;=née\r\n;;;;\r\n".encode(
            "cp1252"
        ),
        'tag\tage\ttrauma_step\tdeparted\tnotes\n="0472"\t34\t2.1\t0.586805556\t=née\n'.encode("utf-16"),
    ],
)
def test_a_spreadsheet_s_csv_still_agrees(reconcile, resaved):
    result, text = reconcile("tag,age,trauma_step,departed,notes\n0472,34,2.1,14:05,'=née\n", resaved)
    assert result.same and result.agreed == 1, text


def test_a_workbook_whose_text_became_numbers_still_agrees(reconcile):
    scene = Scene()
    scene.type(tag="0472", age="34", trauma_step="2.1", departed="14:05")
    original = xlsx_bytes(scene.snapshot())
    book = load_workbook(io.BytesIO(original))
    for cell in book["Patients"][2]:
        cell.value = {"0472": 472, "34": 34.0, "2.1": 2.1, "14:05": time(14, 5)}.get(cell.value, cell.value)
    book.move_sheet("Patients", 2)
    book.save(resaved := io.BytesIO())
    result, text = reconcile(original, resaved.getvalue())
    assert result.same and result.agreed == 1, text


def empty_workbook():
    Workbook().save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        ("", "is empty"),
        ("a,b\n1,2", "no column headed tag"),
        (empty_workbook(), "no column headed tag"),
        (empty_workbook()[:900], "damaged"),
        ('{"patients": [{"tag"', "cut short"),
        ('{"patients": [{"tag": "0472"}]}', "not as `medcomm export`"),
        ("[1]", "not as `medcomm export`"),
        ('{"format": 2, "patients": []}', "newer"),
        ("%PDF-1.4", "is a PDF"),
        ("tag,age,Tag\n1,2,3", "two columns"),
        ("tag,age\n0472,3,4", "line 2: there are more values"),
        ('tag,age\n0472,"3\n0473,4\n', "quotation mark"),
    ],
    ids=range(12),
)
def test_a_file_that_cannot_be_compared_says_why(reconcile, content, problem):
    with pytest.raises(MedcommError, match=problem):
        reconcile(HEAD, content)


def test_the_last_moment_that_a_workbook_can_hold_is_only_a_time(reconcile):
    book = Workbook(iso_dates=True)
    book.active.append(["tag", "departed"])
    book.active.append(["4721", datetime(9999, 12, 31, 23, 59, 59)])
    book.save(saved := io.BytesIO())
    assert reconcile(saved.getvalue(), "tag,departed\n4721,00:00\n")[0].same
