"""Printing a form from its layout."""

import re
from collections.abc import Iterator, Mapping, Sequence

from medcomm import __version__
from medcomm.forms.closing import read_back
from medcomm.forms.pdf.beds import BedSection
from medcomm.forms.pdf.fonts import BOX, TICKED
from medcomm.forms.pdf.pages import Pages
from medcomm.forms.pdf.table import GAP, Box, Table, headings, labelled_fields
from medcomm.forms.pdf.timeline import draw_timeline
from medcomm.forms.snapshot import Snapshot
from medcomm.forms.values import NO_STATUS, Values, incident_values, listed_patients, other_rows, patient_values
from medcomm.incident.policy import Policy
from medcomm.incident.rows import Row
from medcomm.profiles.forms import PLACEHOLDER, Column, FormLayout, TableLayout

_NOTE_SIZE = 7.5
_TOTALS_HEIGHT = 20
_TALL = 80
"""Lines this high are panels to write in, whose text starts at the top."""


def print_forms(snapshot: Snapshot, forms: Sequence[FormLayout]) -> bytes:
    if snapshot.blank:
        footer = [f"Blank form from medcomm {__version__}."]
    else:
        printed = f"Printed {snapshot.taken:%Y-%m-%d %H:%M} by medcomm {__version__}."
        footer = [f"{snapshot.statement} {printed}", snapshot.seal]
    pages = Pages(forms[0].title if len(forms) == 1 else "MCI forms", snapshot.marks, footer)
    incident = incident_values(snapshot)
    for form in forms:
        for place, (values, group) in enumerate(_copies(snapshot, form)):
            whose = (incident.get("incident_name"), incident.get("date"), values.get("hospital"), values.get("id"))
            pages.begin(
                form.title,
                landscape=form.landscape,
                reference=form.reference or "",
                reminder=" · ".join(filter(None, reversed(whose))),
                bookmark=None if place else "",
            )
            _print_copy(pages, snapshot, form, incident | values, group)
    return pages.finish()


def fill(template: str, values: Mapping[str, str]) -> str:
    """A line whose placeholders are all empty is left out, with its wording."""

    def replacement(found: re.Match[str]) -> str:
        value = values.get(found["name"], "")
        if found["name"] == "box" or found["ticks"] is not None:
            return TICKED if value and value == found["ticks"] else BOX
        return value or found["otherwise"] or ""

    lines = []
    for line in template.split("\n"):
        filled = [replacement(found) for found in PLACEHOLDER.finditer(line)]
        if any(filled) or not filled:
            lines.append(PLACEHOLDER.sub(replacement, line).strip())
    return "\n".join(lines)


def _copies(snapshot: Snapshot, form: FormLayout) -> Iterator[tuple[Values, list[Row] | None]]:
    """Each copy's own values and patients. Most forms have one copy, of everyone."""
    listed = listed_patients(snapshot.worksheet, form.tables[0].rows, form.only) if form.page_per else None
    if not listed:
        yield {}, None
    elif form.page_per == "patient":
        for row in listed:
            yield patient_values(snapshot, row), [row]
    else:
        for hospital in read_back(snapshot.worksheet, listed):
            name = f"{hospital.name} ({hospital.code})" if hospital.code else hospital.name
            yield {"hospital": hospital.code, "hospital_name": name, "summary": hospital.summary}, hospital.patients


def _print_copy(pages: Pages, snapshot: Snapshot, form: FormLayout, values: Values, group: list[Row] | None) -> None:
    head, foot = ({label: fill(text, values) for label, text in part.items()} for part in (form.head, form.foot))
    if banner := fill(form.banner, values):
        Table(pages, [1], size=12).add([Box(banner, bold=True, shaded=True, centred=True)], height=28)
        pages.skip(GAP)
    labelled_fields(pages, head, _across(len(head), form.landscape))
    if form.timeline:
        draw_timeline(pages, snapshot.worksheet)
    note = fill(form.note, values)
    closing = pages.paragraph_height(note, _NOTE_SIZE) + (26 + GAP) * bool(foot)
    beds = BedSection(snapshot, form.beds, pages) if form.beds else None
    for layout in form.tables:
        listed = group or listed_patients(snapshot.worksheet, layout.rows, form.only)
        rows = other_rows(snapshot, layout.rows) if listed is None else [patient_values(snapshot, r) for r in listed]
        if rows or snapshot.blank or not layout.optional:
            spread, names = _by_category(layout, rows, snapshot.profile)
            _print_table(pages, spread, values | names, rows, closing + (beds.height if beds else 0))
    if beds:
        beds.draw(pages, closing)
    labelled_fields(pages, foot, _across(len(foot), form.landscape))
    if note:
        pages.paragraph(note, _NOTE_SIZE)


def _by_category(layout: TableLayout, rows: list[Values], policy: Policy) -> tuple[TableLayout, Values]:
    """With a `per_category` column once for each category, and the values for their headings.

    A category that has a figure is never left out, or the totals would not add up.
    """
    labels = {key: key for key in policy.category_keys} | {key: each.label for key, each in policy.categories.items()}
    labels[NO_STATUS] = "No status"
    given = [key for key in labels if any(row.get(key, "0") not in ("", "0") for row in rows)]
    columns = []
    for column in layout.columns:
        usual = policy.categories if column.per_category == "all" else policy.bed_categories
        for key in dict.fromkeys((*usual, *given)) if column.per_category else ("",):
            texts = {"heading": column.heading.replace("{status", f"{{status of {key}")}
            texts["text"] = column.text.replace("{count}", f"{{{key}}}").replace("{count|", f"{{{key}|")
            columns.append(column.model_copy(update=texts) if key else column)
    names = {f"status of {key}": label.upper() for key, label in labels.items()}
    return layout.model_copy(update={"columns": tuple(columns)}), names


def _across(fields: int, landscape: bool) -> int:
    most = 5 if landscape else 4
    return -(-fields // -(-fields // most)) if fields else 1


def _print_table(pages: Pages, layout: TableLayout, values: Values, rows: list[Values], after: float) -> None:
    """`after` is the room that the rest of the form needs, which empty lines must not take."""
    if caption := fill(layout.caption, values):
        pages.heading(caption)
    titles = [fill(column.heading, values) for column in layout.columns]
    table = Table(pages, [column.width for column in layout.columns], [headings(titles)] if any(titles) else [])
    after += GAP + 1 + _TOTALS_HEIGHT * layout.totals
    height = layout.height or min(max((pages.room - after - table.head_height) / (layout.lines or 99), 14), 200)
    table.top = height >= _TALL and len(layout.columns) > 1

    def line(number: int, row: Values) -> list[Box]:
        return [_box(column, values | row | {"line": str(number)}, height) for column in layout.columns]

    for number, row in enumerate(rows, 1):
        table.add(line(number, row), height=height)
    if rows and not layout.height and layout.lines > len(rows):
        # Filled lines may have taken more than their share.
        height = max(14, min(height, (pages.room - after) / (layout.lines - len(rows))))
    for number in range(len(rows) + 1, layout.lines + 1):
        empty = line(number, {})
        if number > 1 and max(height, table.height(empty)) + after > pages.room + 1:
            break
        table.add(empty, height=height)
    if layout.totals:
        table.add(_totals(layout, rows), height=_TOTALS_HEIGHT)
    table.end()


def _totals(layout: TableLayout, rows: list[Values]) -> list[Box]:
    """Under each column that holds only numbers, their sum. The first column has the word."""
    sums = ["TOTAL"]
    for column in layout.columns[1:]:
        texts = [text for row in rows if (text := fill(column.text, row))]
        sums.append(str(sum(map(int, texts))) if texts and all(map(str.isdecimal, texts)) else "")
    return [
        Box(text, bold=True, shaded=True, centred=each.centred) for text, each in zip(sums, layout.columns, strict=True)
    ]


def _box(column: Column, values: Values, height: float) -> Box:
    return Box(
        fill(column.text, values),
        choices=tuple(column.choices.values()),
        chosen=column.choices.get(values.get(column.circle or "", ""), ""),
        bold=column.bold,
        centred=column.centred,
        # The word under the circled letter must not make a full page of lines spill over.
        size=6 if column.choices and height < 30 else None,
    )
