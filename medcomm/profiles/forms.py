"""How a printed form is laid out: those in grammars/forms.yaml, and an agency's own. docs/forms.md explains."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Annotated, Literal

from pydantic import Field, StringConstraints

from medcomm.folders import bundled
from medcomm.incident.fields import CATEGORY_KEYS, INCIDENT_KEYS, PATIENT_KEYS, STAGING_KEYS
from medcomm.incident.policy import CategoryKey, Code, PatientKey, Section, Text
from medcomm.profiles.located_yaml import Document, Place

PLACEHOLDER = re.compile(r"\{(?P<name>[^{}=|]*)(?:=(?P<ticks>[^{}]*)|\|(?P<otherwise>[^{}]*))?\}")
"""{name}, {name|what to print without it} or {name=the value that ticks a box}."""

Template = Annotated[str, StringConstraints(max_length=2000)]
Heading = Annotated[str, StringConstraints(max_length=80)]
Rows = Literal[
    "patients",
    "transported",
    "released",
    "counts",
    "beds",
    "transmissions",
    "activities",
    "scribes",
    "intervals",
    "history",
    "scene",
    "roster",
    "hospitals",
    "staging",
    "triage",
    "changes",
    "remaining",
]

INCIDENT_FIELDS = (
    *INCIDENT_KEYS,
    *("date", "began", "ended", "start_time", "printed", "county", "agency", "role"),
    *("scribes", "scribe", "field_scribes", "base_scribes", "totals", "out_of_county", "machine_text", "box"),
    *("incident", "summary_number", "end_notice", "estimate", "logged", "changed_since", "still_at_scene", "staying"),
)
_HOSPITAL_FIELDS = ("hospital", "hospital_name", "summary")
_PATIENT_FIELDS = (
    *PATIENT_KEYS,
    *("row", "id", "serial", "status", "first_name", "last_name", "destination_name", "reported", "transported"),
    *("unit_agency", "walked_in", "child", "went_to", "progress"),
)
ROW_FIELDS: dict[str, tuple[str, ...]] = {
    "patients": _PATIENT_FIELDS,
    "transported": _PATIENT_FIELDS,
    "released": _PATIENT_FIELDS,
    "scene": _PATIENT_FIELDS,
    "roster": _PATIENT_FIELDS,
    "counts": ("time", "total", "treated"),
    "beds": ("poll", "time", "hospital", "hospital_name", "total", "used", "diversion"),
    "hospitals": (
        *("hospital", "hospital_name", "total", "at_scene", "on_the_way", "arrived", "walk_ins"),
        *("beds_offered", "beds_left", "diversion"),
    ),
    "staging": (*STAGING_KEYS, "patients"),
    "triage": ("team", "time", "total"),
    "changes": ("change",),
    "remaining": ("patient",),
    "transmissions": ("time", "transmission", "transcript", "confirmed"),
    "activities": ("time", "activity"),
    "scribes": ("person",),
    "intervals": ("status", "patients", "to_destination", "to_departure", "in_all"),
    "history": ("entry", "time", "about", "field", "action", "value", "person", "words", "audio"),
}
_BY_CATEGORY = ("counts", "beds", "hospitals", "triage")
"""These rows also have a field for each category."""


class Column(Section):
    heading: Heading = ""
    text: Template = ""
    width: float = Field(default=1, ge=0.3, le=20)
    """A share of the page, against the other columns'."""
    centred: bool = False
    bold: bool = False
    circle: PatientKey | None = None
    choices: dict[Text, Annotated[str, StringConstraints(min_length=1, max_length=1)]] = {}
    """A letter for each value of the field named by `circle`."""
    per_category: Literal["all", "transported"] | None = None
    """Repeat the column for the county's categories, with {status} for each one's name and {count} for its figure."""


class TableLayout(Section):
    rows: Rows = "patients"
    caption: Heading = ""
    columns: tuple[Column, ...] = Field(min_length=1, max_length=16)
    lines: int = Field(default=0, ge=0, le=60)
    """Ruled lines on the paper form: empty ones make up the number."""
    height: int | None = Field(default=None, ge=12, le=280)
    """Of a line, in points. Without it, the lines share what room the page has."""
    totals: bool = False
    """A last line that adds up each column of figures."""
    optional: bool = False
    """Left out, with its caption, when it has no rows."""


class BedGrid(Section):
    """Hospitals down the side, and an AVAIL and a USED column for each poll."""

    hospitals: Literal["all", "in county", "out of county"] = "all"
    always: tuple[Code, ...] | Literal["all"] = ()
    """Listed even when they were never polled."""
    places: int = Field(default=0, ge=0, le=20)
    """Hospitals that the paper form has room for."""
    polls: int = Field(default=5, ge=1, le=8)


class FormLayout(Section):
    title: Text
    like: Text | None = None
    """A form in grammars/forms.yaml that supplies every setting not given here."""
    reference: Text | None = None
    landscape: bool = False
    only: tuple[CategoryKey, ...] = ()
    """List only patients of these categories."""
    page_per: Literal["patient", "hospital"] | None = None
    optional: bool = False
    """Left out of the packet when it would list nobody."""
    banner: Template = ""
    """A line in large type above all else, if it is not empty."""
    head: dict[Heading, Template] = {}
    timeline: bool = False
    tables: tuple[TableLayout, ...] = Field(default=(), max_length=10)
    beds: BedGrid | None = None
    foot: dict[Heading, Template] = {}
    note: Template = ""


class _Bundled(Section):
    forms: dict[str, FormLayout]


@cache
def bundled_forms() -> dict[str, FormLayout]:
    path = bundled("grammars/forms.yaml")
    forms = Document(path.read_text(encoding="utf-8"), str(path)).validate(_Bundled).forms
    return {name: _completed(form, forms) for name, form in forms.items()}


def known_forms(own: Mapping[str, FormLayout]) -> dict[str, FormLayout]:
    """An agency's form replaces a bundled one of the same name."""
    return bundled_forms() | {name: _completed(form, bundled_forms()) for name, form in own.items()}


def form_mistakes(
    packet: Mapping[str, Sequence[str]], own: Mapping[str, FormLayout], categories: Sequence[str] = CATEGORY_KEYS
) -> Iterator[tuple[Place, str]]:
    """Where a profile names a form or a field that does not exist."""
    for name, form in own.items():
        if form.like and form.like not in bundled_forms():
            yield ("forms", name, "like"), f"{form.like} is not one of: {', '.join(bundled_forms())}"
            return
    known = known_forms(own)
    for level, names in packet.items():
        for index, name in enumerate(names):
            if name not in known:
                yield ("packet", level, index), f"{name} is not a form; choose from: {', '.join(known)}"
    for name in own:
        for place, problem in layout_mistakes(known[name], categories):
            yield ("forms", name, *place), problem


def layout_mistakes(form: FormLayout, categories: Sequence[str] = CATEGORY_KEYS) -> Iterator[tuple[Place, str]]:
    if not (form.tables or form.beds or form.timeline):
        yield (), "needs tables, beds or like"
    if form.page_per and not (form.tables and ROW_FIELDS[form.tables[0].rows] is _PATIENT_FIELDS):
        yield ("page_per",), "needs a first table whose rows are patients, transported or released"
    page = INCIDENT_FIELDS + {"patient": _PATIENT_FIELDS, "hospital": _HOSPITAL_FIELDS}.get(form.page_per or "", ())
    for part, texts in (("head", form.head), ("foot", form.foot)):
        for label, text in texts.items():
            yield from _unknown((part, label), text, page)
    yield from _unknown(("note",), form.note, page)
    yield from _unknown(("banner",), form.banner, page)
    for number, table in enumerate(form.tables):
        for place, problem in _table_mistakes(table, page, categories):
            yield ("tables", number, *place), problem


def _table_mistakes(table: TableLayout, page: Sequence[str], categories: Sequence[str]) -> Iterator[tuple[Place, str]]:
    fields = ["line", *ROW_FIELDS[table.rows], *page]
    fields += categories if table.rows in _BY_CATEGORY else ()
    fields += [f"{key}_used" for key in categories] if table.rows == "beds" else ()
    shares = sum(column.width for column in table.columns)
    yield from _unknown(("caption",), table.caption, page)
    for index, column in enumerate(table.columns):
        place, repeated = ("columns", index), bool(column.per_category)
        yield from _unknown((*place, "text"), column.text, fields + ["count"] * repeated)
        yield from _unknown((*place, "heading"), column.heading, [*page, *["status"] * repeated])
        if repeated and table.rows not in _BY_CATEGORY:
            yield (*place, "per_category"), f"needs a table whose rows are one of: {', '.join(_BY_CATEGORY)}"
        if bool(column.circle) != bool(column.choices):
            yield place, "circle and choices go together"
        if column.width < shares / 30:
            yield (*place, "width"), "is too narrow to print: give it at least a thirtieth of all the widths"


def _unknown(place: Place, template: str, known: Sequence[str]) -> Iterator[tuple[Place, str]]:
    for found in PLACEHOLDER.finditer(template):
        if found["name"] not in known:
            yield place, f"{{{found['name']}}} is not one of: {', '.join(dict.fromkeys(known))}"


def _completed(form: FormLayout, models: Mapping[str, FormLayout]) -> FormLayout:
    if form.like is None:
        return form
    return models[form.like].model_copy(update={name: getattr(form, name) for name in form.model_fields_set})
