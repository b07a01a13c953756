"""Fuzzes the reader of JSON, CSV and XLSX sheets, and reconciling what it reads. See running.py."""

import io
import zipfile

from tests.fuzz.running import instrumented, run

with instrumented():
    from medcomm.forms.reconcile import compare, report
    from medcomm.forms.rosters import read_roster

from medcomm.forms.data import json_bytes, table_bytes, xlsx_bytes
from tests.fuzz.records import seed_scene

SNAPSHOT = seed_scene().snapshot()
WORKBOOK = xlsx_bytes(SNAPSHOT)
SHEET = "xl/worksheets/sheet1.xml"
CELLS = (
    '<row r="1"><c t="inlineStr"><is><t>tag</t></is></c><c t="inlineStr"><is><t>departed</t></is></c></row>'
    '<row r="2"><c><v>472</v></c><c t="d"><v>2025-06-30T14:32:59</v></c></row>'
    '<row r="3"><c t="b"><v>1</v></c><c t="d"><v>PT14H32M</v></c></row>'
)
TYPED = [
    '{"format": 1, "waiting": 2e30, "patients": [{"tag": {"value": 4.72e2}, "age": {"value": "\\u0033"}}]}',
    'Pier fire\nTag;Age;Sex;Category;Departed;ETA\n="0472";8 mo;f;red;2:05 PM;5,0\n1.23E+11;34.0;M;minor;0,6;1E+01\n',
    "number\tserial\tbp\tgcs\tdestination\tunit\tproposals waiting\n3\tA-1234721\t148/92\t15\tLos Robles\tmedic 4\t2\n",
]
WORDS = [
    "Infinity",
    "NaN",
    "1e999",
    "9E+99",
    "null",
    "[]",
    "{}",
    '"\\ud800"',
    "9999-12-31T23:59:59",
    "²",
    "٣",
    "9" * 40,
]
WORDS += ["temperature", "trauma_step", "crams", "county", "marks", "identified_by", '"', "\r"]


def workbook_with(cells):
    """A sound workbook around these rows, since random changes to a ZIP file never get past its checksums."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(WORKBOOK)) as old, zipfile.ZipFile(packed, "w") as new:
        for name in set(old.namelist()) - {SHEET}:
            new.writestr(name, old.read(name))
        space = b"http://schemas.openxmlformats.org/spreadsheetml/2006/main"
        new.writestr(SHEET, b'<worksheet xmlns="%s"><sheetData>%s</sheetData></worksheet>' % (space, cells))
    return packed.getvalue()


def read(data, folder):
    path, other = folder / "sheet", folder / "other.json"
    if not other.exists():
        other.write_bytes(json_bytes(SNAPSHOT))
    path.write_bytes(workbook_with(data) if data.startswith(b"<row") else data)
    roster, known = read_roster(path), read_roster(other)
    assert compare(roster, roster).same
    list(report(roster, known, compare(roster, known)))


if __name__ == "__main__":
    seeds = [json_bytes(SNAPSHOT), table_bytes(SNAPSHOT), WORKBOOK, *(each.encode() for each in (CELLS, *TYPED))]
    run(read, seeds, WORDS, longest=len(WORKBOOK) + 100)
