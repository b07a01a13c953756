"""The debrief on paper."""

from pathlib import Path

from medcomm.drill.history import SUFFIX
from medcomm.drill.result import Marks, Result, field_name
from medcomm.forms.files import write_file
from medcomm.forms.pdf.fonts import draw
from medcomm.forms.pdf.pages import DRILL, Pages
from medcomm.forms.pdf.table import labelled_fields, simple_table

_CHARTED = 20
_CHART_HEIGHT = 90


def write_debrief(result: Result, progress: list[Result], result_file: Path, out: Path | None = None) -> Path:
    beside = result_file.with_name(result_file.name.removesuffix(SUFFIX) + ".debrief.pdf")
    return write_file(out or beside, debrief_pdf(result, progress))


def debrief_pdf(result: Result, progress: list[Result]) -> bytes:
    marks = result.marks
    pages = Pages("Drill debrief", [DRILL], ["Practice on invented patients. This is not a certificate of competence."])
    pages.begin(f"Drill debrief: {result.scenario}", reminder=f"{result.trainee} {result.at:%Y-%m-%d %H:%M}")
    score = f"{marks.score} of 100 ({result.verdict})"
    labelled_fields(pages, {"Trainee": result.trainee, "Date": f"{result.at:%Y-%m-%d %H:%M}", "Score": score})
    pages.paragraph(result.description)
    labelled_fields(pages, dict(result.summary))
    pages.heading("Accuracy by field")
    _field_bars(pages, marks)
    pages.heading("Misses")
    if marks.misses:
        simple_table(pages, {"What went wrong": 2, "What was said": 3}, ([m.text, m.words] for m in marks.misses))
    else:
        pages.paragraph("None.")
    if marks.seconds:
        pages.heading("Seconds per patient, from the start of the report until it was complete")
        cells = [f"{who.capitalize()}: {seconds:.0f} s" for who, seconds in marks.seconds]
        pages.paragraph("  ·  ".join(cells))
    if progress:
        pages.need(_CHART_HEIGHT + 70)
        pages.heading("Progress: the score of each finished drill")
        _progress_chart(pages, progress[-_CHARTED:])
    return pages.finish()


def _field_bars(pages: Pages, marks: Marks) -> None:
    canvas, length = pages.canvas, pages.width - 170
    for key, marked in marks.marked.items():
        pages.need(14)
        left, base = pages.left + 80, pages.y - 10
        draw(canvas, pages.left, base + 1, field_name(key), 9)
        canvas.setLineWidth(0.4)
        canvas.setFillGray(0.45)
        canvas.rect(left, base, length * marks.percent(key) / 100, 8, stroke=0, fill=1)
        canvas.rect(left, base, length, 8)
        canvas.setFillGray(0)
        draw(canvas, left + length + 8, base + 1, f"{marks.right.get(key, 0)} of {marked}", 9)
        pages.skip(13)
    pages.skip(4)


def _progress_chart(pages: Pages, results: list[Result]) -> None:
    canvas, left, base = pages.canvas, pages.left + 22, pages.y - _CHART_HEIGHT - 12
    canvas.setLineWidth(0.3)
    canvas.setStrokeGray(0.8)
    for score in (0, 50, 100):
        height = base + _CHART_HEIGHT * score / 100
        canvas.line(left, height, pages.left + pages.width, height)
        draw(canvas, left - 4, height - 2.5, str(score), 7, align=1)
    canvas.setStrokeGray(0)
    step = min(46.0, (pages.width - 22) / len(results))
    for place, result in enumerate(results):
        middle, height = left + (place + 0.5) * step, _CHART_HEIGHT * result.marks.score / 100
        canvas.setFillGray(0.2 if result is results[-1] else 0.6)
        canvas.rect(middle - step * 0.35, base, step * 0.7, height, stroke=0, fill=1)
        canvas.setFillGray(0)
        draw(canvas, middle, base + height + 3, str(result.marks.score), 7.5, bold=True, align=0.5)
        for row, text in enumerate((f"{result.at:%b} {result.at.day}", result.mode, result.difficulty), 1):
            draw(canvas, middle, base - 8 * row, text, 6.5 if step > 36 else 4.8, align=0.5)
    pages.skip(_CHART_HEIGHT + 42)
