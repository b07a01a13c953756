"""Running the pipeline over a whole input with no scribe, and describing what it proposed."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from medcomm.audio.source import Source
from medcomm.incident.events import Noted, RowKind
from medcomm.incident.fields import ORDER, label
from medcomm.incident.rows import Row
from medcomm.incident.worksheet import Worksheet
from medcomm.pipeline import Pipeline
from medcomm.printable import printable
from medcomm.speech.models import find_model
from medcomm.storage import open_incident

if TYPE_CHECKING:
    from medcomm.parsing.parser import Parsed

_HEADINGS: dict[RowKind, str] = {
    "incident": "Incident",
    "count": "Scene counts",
    "beds": "Beds",
    "staging": "Staging",
    "triage": "Triage count cards",
    "patient": "Patients",
    "loose": "Heard, but not tied to a patient",
}


def propose_all(
    source: Source,
    profile: str,
    model: str | None = None,
    progress: Callable[[], object] = lambda: None,
    on_parsed: "Callable[[int, Parsed], object] | None" = None,
) -> Worksheet:
    """The worksheet, with nothing confirmed. Nothing is written to disk."""
    if model:
        find_model(model)
    with open_incident(None, profile) as incident:
        pipeline = Pipeline(incident, source, model=model)
        pipeline.on_parsed = on_parsed or pipeline.on_parsed
        pipeline.run_to_end(progress)
        return incident.worksheet


def notices(worksheet: Worksheet) -> list[str]:
    return [entry.event.text for entry in worksheet.entries if isinstance(entry.event, Noted)]


def summary(worksheet: Worksheet) -> str:
    lines = [f"UNCONFIRMED proposals from {len(worksheet.radio)} transmissions. A ? marks a doubtful value."]
    for kind, heading in _HEADINGS.items():
        if rows := [row for row in worksheet.visible(kind) if row.cells]:
            lines += ["", heading]
            lines += [f"{row.poll or row.position:>3}  {_fields(row)}" for row in rows]
    if not worksheet.patients:
        lines += ["", "No patients were heard."]
    set_aside = [(line, each) for line in worksheet.radio.values() if line.heard for each in line.heard.set_aside]
    if set_aside:
        lines += ["", "Set aside, by transmission"]
        lines += [
            f'{line.received.transmission:>3}  "{line.text[slice(*each.span)]}": {each.reason}'
            for line, each in set_aside
        ]
    if unreadable := worksheet.unreadable():
        lines += ["", "Unreadable at " + ", ".join(f"{line.received.start:.0f} s" for line in unreadable)]
    return "\n".join(printable(line) for line in lines)


def _fields(row: Row) -> str:
    fields = []
    for key in sorted(row.cells, key=ORDER.__getitem__):
        if proposal := row.cells[key].proposal:
            others = f" (or {', '.join(proposal.alternatives)})" if proposal.alternatives else ""
            fields.append(f"{label(key)} {proposal.value}{'?' * proposal.doubtful}{others}")
    return " | ".join(fields)
