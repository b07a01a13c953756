"""What a form's placeholders stand for: the incident's values, and each kind of row's."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from datetime import datetime

from medcomm.forms.activities import activities
from medcomm.forms.confirmed import beds_in_words, by_category, called, for_transport, has_left, patients, shown
from medcomm.forms.history import Step, row_name, whole_history
from medcomm.forms.hospitals import diversion_text, hospital_totals
from medcomm.forms.reunification import is_child, progress, roster, went_to
from medcomm.forms.snapshot import Snapshot
from medcomm.forms.times import journeys, minutes, period, row_time, spread
from medcomm.incident.beds import BedLine, bed_lines
from medcomm.incident.diversion import kinds_in_words
from medcomm.incident.fields import INCIDENT_KEYS, LIST_KEYS, ORDER, STAGING_KEYS, TOTAL, label
from medcomm.incident.policy import Policy
from medcomm.incident.rows import Row
from medcomm.incident.worksheet import Worksheet, is_confirmed, is_walk_in
from medcomm.profiles.forms import BedGrid

Values = dict[str, str]
NO_STATUS = "no_status"
_ROLES = {"scene": "Medical Communications (MEDCOMM)", "base": "Base hospital (MICN)"}
_MOMENT = "%Y-%m-%d %H:%M"


def incident_values(snapshot: Snapshot) -> Values:
    sheet = snapshot.worksheet
    outside = [f"{each.name} ({code})" for code, each in sheet.policy.hospitals.items() if each.out_of_county]
    county = {"county": sheet.policy.name, "out_of_county": ", ".join(outside) or "none"}
    if snapshot.blank:
        return county | {"changed_since": "Changed since the last summary", "still_at_scene": "Still at the scene"}
    values = {key: shown(key, sheet.details.confirmed(key) or "", sheet.policy) for key in INCIDENT_KEYS}
    status, number = snapshot.status, values["incident_number"]
    (began, ended), scribes, totals = period(sheet), ", ".join(sheet.scribes), sheet.totals()
    return values | {
        "level": status.facts.get("level", ""),
        "incident": ", ".join(filter(None, (values["incident_name"], number and f"no. {number}"))),
        "summary_number": str(status.number),
        "end_notice": status.end_notice,
        "estimate": status.facts.get("estimate", ""),
        "logged": status.logged,
        "changed_since": status.changes_heading,
        "still_at_scene": status.scene_heading,
        "staying": status.staying,
        "date": f"{began:%Y-%m-%d}",
        "start_time": f"{began:%H:%M}",
        "began": f"{began:{_MOMENT}}",
        "ended": f"{ended:{_MOMENT}}",
        "printed": f"{snapshot.taken:{_MOMENT}}",
        **county,
        "machine_text": "unconfirmed machine text",
        "agency": sheet.opened.agency,
        "role": _ROLES[sheet.opened.role],
        "scribes": scribes,
        "scribe": sheet.entries[-1].scribe,
        "base_scribes" if sheet.opened.role == "base" else "field_scribes": scribes,
        "totals": f"{totals.total()}: {by_category(totals, sheet.policy)}" if totals else "0",
    }


def listed_patients(worksheet: Worksheet, rows: str, only: tuple[str, ...]) -> list[Row] | None:
    """The patients that a table lists, or None if its rows are not patients."""
    policy = worksheet.policy
    tests: dict[str, Callable[[Row], bool]] = {
        "patients": lambda row: True,
        "transported": lambda row: for_transport(row, policy),
        "released": lambda row: (
            not (for_transport(row, policy) or is_walk_in(row))
            and policy.standard_category(row.confirmed("category")) not in ("deceased", "uninjured")
        ),
        "scene": lambda row: not is_walk_in(row),
        "roster": lambda row: True,
    }
    if rows not in tests:
        return None
    everyone = roster(worksheet) if rows == "roster" else patients(worksheet)
    return [row for row in everyone if tests[rows](row) and (not only or row.confirmed("category") in only)]


def patient_values(snapshot: Snapshot, row: Row) -> Values:
    policy = snapshot.worksheet.policy
    values = {key: row.confirmed(key) or "" for key in snapshot.patient_keys}
    last, comma, first = values.get("name", "").partition(",")
    if not comma:
        first, _, last = last.partition(" ")
    stayed = not for_transport(row, policy)
    agencies = (stay.row.confirmed("agency") for stay in snapshot.stays if stay.unit == values["unit"])
    return values | {
        "row": str(row.position),
        "id": values[policy.identifier] or f"(row {row.position})",
        "serial": row.cell("tag").serial,
        "status": shown("category", values["category"], policy),
        "first_name": first.strip(),
        "last_name": last.strip(),
        "destination_name": _hospital_name(values["destination"], policy),
        "reported": f"{row_time(snapshot.worksheet, row):%H:%M}",
        "transported": "No" if stayed else "Yes" if has_left(row) else "",
        "unit_agency": next(filter(None, agencies), ""),
        "walked_in": "walk-in" * is_walk_in(row),
        "child": "CHILD" * is_child(row, policy),
        "went_to": went_to(row, policy),
        "progress": progress(row, policy),
    }


def other_rows(snapshot: Snapshot, rows: str) -> list[Values]:
    """The rows of a table that does not list patients."""
    sheet = snapshot.worksheet
    if snapshot.blank and rows != "beds":
        return []
    match rows:
        case "counts":
            return [_count(sheet, row) for row in sheet.visible("count") if is_confirmed(row)]
        case "beds":
            return list(_beds(sheet))
        case "transmissions":
            return list(_transmissions(snapshot))
        case "activities":
            return [{"time": f"{at:{_MOMENT}}", "activity": text} for at, text in activities(sheet)]
        case "scribes":
            return [{"person": name} for name in sheet.scribes]
        case "intervals":
            return list(_intervals(sheet))
        case "hospitals":
            return list(_hospitals(sheet))
        case "staging":
            return list(_staging(snapshot))
        case "triage":
            return [_triage_card(sheet, row) for row in sheet.visible("triage") if is_confirmed(row)]
        case "changes":
            return [{"change": text} for text in snapshot.status.changes]
        case "remaining":
            return [{"patient": text} for text in snapshot.status.at_scene]
    return [_history(sheet, *step) for step in whole_history(sheet)]


def on_grid(code: str, grid: BedGrid, policy: Policy) -> bool:
    outside = code in policy.hospitals and policy.hospitals[code].out_of_county
    return grid.hospitals == "all" or outside == (grid.hospitals == "out of county")


def bed_grid_lines(worksheet: Worksheet, grid: BedGrid) -> list[BedLine]:
    return [line for line in bed_lines(worksheet) if on_grid(line.hospital, grid, worksheet.policy)]


def poll_time(worksheet: Worksheet, line: BedLine) -> datetime | None:
    return row_time(worksheet, line.row) if line.row else None


def _hospital_name(code: str, policy: Policy) -> str:
    return policy.hospitals[code].name if code in policy.hospitals else code


def _count(worksheet: Worksheet, row: Row) -> Values:
    values = {key: row.confirmed(key) or "" for key in (*worksheet.policy.category_keys, TOTAL)}
    treated = [int(values[key]) for key in worksheet.policy.bed_categories if values[key]]
    return values | {"time": f"{row_time(worksheet, row):%H:%M}", "treated": str(sum(treated)) if treated else ""}


def _triage_card(worksheet: Worksheet, row: Row) -> Values:
    figures = row.figures()
    return {key: str(figure) for key, figure in figures.items()} | {
        "team": row.confirmed("team") or "",
        "time": f"{row_time(worksheet, row):%H:%M}",
        TOTAL: str(sum(figures.values())) if figures else "",
    }


def _staging(snapshot: Snapshot) -> Iterator[Values]:
    for stay in snapshot.stays:
        yield {key: stay.row.confirmed(key) or "" for key in STAGING_KEYS} | {
            "time_in": stay.time_in,
            "time_out": stay.time_out,
            "patients": ", ".join(called(row, snapshot.profile) for row in stay.patients),
        }


def _hospitals(worksheet: Worksheet) -> Iterator[Values]:
    policy = worksheet.policy
    for each in hospital_totals(worksheet):
        beds = each.beds or BedLine(each.code)
        left = {key: max(0, beds.remaining(key) or 0) for key in beds.available}
        yield {
            **{key or NO_STATUS: str(each.categories[key]) for key in (*policy.category_keys, *each.categories)},
            "hospital": each.code,
            "hospital_name": each.name,
            TOTAL: str(each.categories.total()),
            "at_scene": str(each.places["at the scene"]),
            "on_the_way": str(each.places["on the way"]),
            "arrived": str(each.places["arrived"]),
            "walk_ins": str(each.walk_ins),
            "beds_offered": beds_in_words(beds.available, policy),
            "beds_left": "" if beds.diversion else beds_in_words(left, policy),
            "diversion": diversion_text(beds),
        }


def _beds(worksheet: Worksheet) -> Iterator[Values]:
    """Each hospital's polls together; one that was never polled keeps a line, to be filled in by hand."""
    lines = bed_lines(worksheet)
    for code in dict.fromkeys((*worksheet.policy.hospitals, *(line.hospital for line in lines))):
        hospital = {"hospital": code, "hospital_name": _hospital_name(code, worksheet.policy)}
        own = [line for line in lines if line.hospital == code]
        if not own:
            yield hospital
        for line in own:
            at = poll_time(worksheet, line)
            yield {
                **hospital,
                **{key: str(figure) for key, figure in line.available.items()},
                **{f"{key}_used": str(line.used[key]) for key in worksheet.policy.category_keys},
                "poll": str(line.poll or "not polled"),
                "time": f"{at:%H:%M}" if at else "",
                "used": str(line.used.total()),
                "diversion": "Yes" if line.diversion else kinds_in_words(line.partial),
            }


def _transmissions(snapshot: Snapshot) -> Iterator[Values]:
    sheet = snapshot.worksheet
    taken: defaultdict[int, dict[str, list[str]]] = defaultdict(dict)
    for row in sheet.rows.values():
        for key in sorted(row.cells, key=ORDER.__getitem__):
            value, source = row.confirmed(key), row.cells[key].source
            if value and source and value in (source.value, *source.alternatives):
                fields = taken[source.transmission].setdefault(row.id, [])
                if key in LIST_KEYS:
                    fields.append(key)
                elif key not in (sheet.policy.identifier, "hospital"):
                    fields.append(f"{label(key)} {shown(key, value, sheet.policy).removeprefix(label(key) + ' ')}")
    for number, line in sheet.radio.items():
        if snapshot.deidentified:
            text = "(transcript withheld)"
        elif line.heard is None and not line.text:
            text = "(not transcribed)"
        else:
            text = f"(unreadable) {line.text}" if line.heard and line.heard.unreadable else line.text
            if line.received.source == "typed":
                text = f"(typed) {text}"
        about = [_about(sheet, sheet.rows[name], fields) for name, fields in taken[number].items()]
        at = f"{line.received.at:%H:%M:%S}"
        yield {"time": at, "transmission": str(number), "transcript": text, "confirmed": "; ".join(about)}


def _about(worksheet: Worksheet, row: Row, fields: list[str]) -> str:
    return row_name(worksheet, row) + (f" ({', '.join(fields)})" if fields else "")


def _intervals(worksheet: Worksheet) -> Iterator[Values]:
    everyone = journeys(worksheet)
    keys = dict.fromkeys((*worksheet.policy.categories, *(journey.category for journey in everyone)))
    groups = [(shown("category", key, worksheet.policy), [j for j in everyone if j.category == key]) for key in keys]
    for status, group in (*groups, ("All", everyone)):
        if group:
            yield {
                "status": status or "No status",
                "patients": str(len(group)),
                "to_destination": spread([minutes(each.reported, each.assigned) for each in group]),
                "to_departure": spread([minutes(each.assigned, each.departed) for each in group]),
                "in_all": spread([minutes(each.reported, each.departed) for each in group]),
            }


def _history(worksheet: Worksheet, row: Row, key: str, step: Step) -> Values:
    audio = ""
    if step.transmission is not None and worksheet.radio[step.transmission].has_audio:
        audio = f"no. {step.transmission}" + (", {:.1f} to {:.1f} s".format(*step.seconds) if step.seconds else "")
    about = row_name(worksheet, row)
    if row.kind == "patient" and row.confirmed(worksheet.policy.identifier):
        about += f", row {row.position}"
    return {
        "entry": str(step.entry),
        "time": f"{step.at:%Y-%m-%d %H:%M:%S}",
        "about": about,
        "field": label(key),
        "action": step.action + " (undone)" * step.undone,
        "value": step.value,
        "person": step.scribe,
        "words": step.words,
        "audio": audio,
    }
