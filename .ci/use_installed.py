"""Use an installed medcomm, away from the checkout: hear a recording, print it, and voice a drill."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import medcomm
from medcomm.folders import bundled

COMMAND = Path(sys.executable).with_name("medcomm")


def run(*arguments: object) -> str:
    return subprocess.run([COMMAND, *map(str, arguments)], check=True, stdout=subprocess.PIPE, text=True).stdout


def print_every_typeface(path: Path) -> None:
    from reportlab.pdfgen.canvas import Canvas

    from medcomm.forms.pdf.fonts import draw

    canvas = Canvas(str(path))
    for bold in (False, True):
        draw(canvas, 300, 400, "Ñandú 张伟 김민준 محمد", 12, bold, align=0.5)
    canvas.save()


assert Path(medcomm.__file__).is_relative_to(sys.prefix), f"{medcomm.__file__} is not the installed copy"
[patient] = json.loads(run("extract", bundled("samples/report.wav"), "--json"))["patients"]
[label] = json.loads(bundled("samples/report.json").read_bytes())["patients"]
heard = {key: patient[key]["value"] for key in label if key in patient}
assert heard == label, heard

with tempfile.TemporaryDirectory() as scratch:
    print_every_typeface(pdf := Path(scratch, "names.pdf"))
    assert all(name in pdf.read_bytes() for name in (b"FiraGO-Regular", b"FiraGO-Bold", b"MicroHei"))
    run("drill", "make", "--out", Path(scratch, "drill"), "--patients", 3, "--seed", 1)
    [recording] = Path(scratch, "drill").glob("*.wav")
    assert recording.stat().st_size > 100_000

print(f"Python {sys.version.split()[0]} heard {heard}")
