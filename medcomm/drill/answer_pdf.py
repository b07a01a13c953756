"""The printable answer key: the finished worksheet, the polls, and the script with its traps marked."""

from medcomm.drill.marking import figure_labels, shown
from medcomm.drill.result import field_name
from medcomm.drill.scenario import Scenario
from medcomm.drill.script import patients_after
from medcomm.forms.pdf.pages import DRILL, Pages
from medcomm.forms.pdf.table import simple_table

_WIDTHS = {
    "injuries": 5.0,
    "vitals": 4.0,
    "consciousness": 2.0,
    "category": 1.6,
    "destination": 1.5,
    "unit": 1.5,
    "departed": 1.4,
}
_TRAPS = ("correction", "wrong read-back", "re-triage", "stray")


def answer_key_pdf(scenario: Scenario, title: str) -> bytes:
    profile, lines = scenario.profile, scenario.lines
    pages = Pages(f"Answer key: {title}", [DRILL], ["Every patient here is invented."])
    pages.begin(f"Answer key: {title}", landscape=True)
    level = f", {profile.levels[scenario.level].label}" if scenario.level else ""
    pages.paragraph(
        f"{profile.name}{level}. What a perfect scribe holds at the end, with corrections applied. "
        "A blank was never spoken. Injuries and vital signs may be written in any words."
    )
    patients = patients_after(lines)
    keys = [key for key in profile.columns if key != "number" and any(key in patient for patient in patients)]
    simple_table(
        pages,
        {"No.": 0.7} | {field_name(key): _WIDTHS.get(key, 1.0) for key in keys},
        ([str(n), *(shown(profile, key, each.get(key, "")) for key in keys)] for n, each in enumerate(patients, 1)),
    )
    labels = figure_labels(profile)
    polls = [(beds.hospital, beds.free) for line in lines for beds in line.beds]
    counts = [(str(n), count) for n, count in enumerate((line.count for line in lines if line.count), 1)]
    for heading, first, rows in (("Beds, in the order given", "Hospital", polls), ("Scene counts", "Count", counts)):
        if given := [key for key in labels if any(key in figures for _, figures in rows)]:
            pages.heading(heading)
            columns = dict.fromkeys((first, *(labels[key] for key in given)), 1.0)
            simple_table(pages, columns, ([name, *(str(row.get(key, "")) for key in given)] for name, row in rows))
    pages.begin(f"Script: {title}")
    spoken = [line for line in lines if line.text]
    simple_table(
        pages,
        {"Line": 0.6, "From": 0.9, "Words": 10.0, "Watch for": 1.9},
        ([str(n), line.speaker, line.text, line.kind * (line.kind in _TRAPS)] for n, line in enumerate(spoken, 1)),
    )
    return pages.finish()
