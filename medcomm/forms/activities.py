"""The incident's notable events in order, for the activity log."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import datetime

from medcomm.forms.confirmed import beds_in_words, by_category, called, described, shown
from medcomm.forms.hospitals import diversion_text
from medcomm.forms.times import clock, field_time, journeys, row_time
from medcomm.incident import events as ev
from medcomm.incident.beds import BedLine, bed_lines
from medcomm.incident.fields import INCIDENT_KEYS, label
from medcomm.incident.policy import Policy
from medcomm.incident.rows import Row
from medcomm.incident.staging import stays
from medcomm.incident.worksheet import Worksheet, is_walk_in

Activity = tuple[datetime, str]


def activities(worksheet: Worksheet) -> list[Activity]:
    found = [*_log(worksheet), *_scene(worksheet), *_polls(worksheet), *_staging(worksheet), *_patients(worksheet)]
    return sorted([*found, *_statuses(worksheet), *_free_entries(worksheet)], key=lambda activity: activity[0])


def free_entry_time(worksheet: Worksheet, row: Row) -> datetime:
    """Of what the scribe wrote in their own words: the time given, or else when it was typed."""
    at, typed = clock(worksheet, row, "time"), row_time(worksheet, row)
    return at if at and f"{at:%H:%M}" != f"{typed:%H:%M}" else typed


def _free_entries(worksheet: Worksheet) -> Iterator[Activity]:
    for row in worksheet.visible("activity"):
        if text := row.confirmed("activity"):
            yield free_entry_time(worksheet, row), text


def _statuses(worksheet: Worksheet) -> Iterator[Activity]:
    number, before = 0, None
    for entry, status in worksheet.statuses_sent:
        facts = dict(status.facts)
        again, before = facts == before, facts
        number += not again
        notice = ", with the notice that the scene has ended" * ("scene_ended" in facts)
        yield entry.at, f"Status summary {number} sent{' again' * again}{notice}."


def _staging(worksheet: Worksheet) -> Iterator[Activity]:
    for stay in stays(worksheet):
        about = ", ".join(filter(None, map(stay.row.confirmed, ("agency", "care"))))
        at = clock(worksheet, stay.row, "time_in") or row_time(worksheet, stay.row)
        yield at, f"{stay.unit}{f' ({about})' * bool(about)} arrived in staging."
        if left := clock(worksheet, stay.row, "time_out"):
            yield _end_of_minute(left), f"{stay.unit} left staging."


def _log(worksheet: Worksheet) -> Iterator[Activity]:
    for entry in worksheet.entries:
        by = f" by {entry.scribe}" if entry.scribe else ""
        match event := entry.event:
            case ev.Opened() | ev.Closed() | ev.Reopened():
                yield entry.at, f"Record {type(event).__name__.lower()}{by}."
            case ev.HandedOver():
                yield entry.at, f"{entry.scribe} took over{event.previous and ' from '}{event.previous}."
            case ev.HospitalAdded():
                yield entry.at, f"Hospital added: {event.name} ({event.code})."
            case ev.Noted() if event.text:
                yield entry.at, event.text


def _scene(worksheet: Worksheet) -> Iterator[Activity]:
    policy, details = worksheet.policy, worksheet.details
    for key in INCIDENT_KEYS:
        if key == "scene_ended" and (at := clock(worksheet, details, key, field_time(worksheet, details, key))):
            yield min(_end_of_minute(at), field_time(worksheet, details, key) or at), "The scene ended."
        elif at := field_time(worksheet, details, key):
            yield at, f"{label(key)}: {shown(key, details.confirmed(key) or '', policy)}."
    for row in worksheet.visible("count"):
        count = Counter(row.figures())
        total = row.confirmed("total")
        if parts := list(filter(None, (by_category(count, policy), total and f"{total} in all"))):
            yield row_time(worksheet, row), f"Scene count: {'; '.join(parts)}."
    for row in worksheet.visible("triage"):
        if figures := by_category(Counter(row.figures()), policy):
            team = row.confirmed("team")
            yield row_time(worksheet, row), f"Triage count{f' from {team}' * bool(team)}: {figures}."


def _polls(worksheet: Worksheet) -> Iterator[Activity]:
    polls = defaultdict(list)
    for line in bed_lines(worksheet):
        if line.row:
            beds = diversion_text(line) if line.diversion else _answer(line, worksheet.policy)
            polls[line.poll].append((row_time(worksheet, line.row), f"{line.hospital} {beds}"))
    for poll, lines in polls.items():
        yield min(at for at, _ in lines), f"Bed poll {poll}: {'; '.join(text for _, text in lines)}."


def _answer(line: BedLine, policy: Policy) -> str:
    beds = beds_in_words(line.available, policy)
    if line.row and line.row.confirmed("diversion"):
        return ", ".join(filter(None, (beds, diversion_text(line) or "off diversion")))
    return beds or "no figures"


def _end_of_minute(at: datetime) -> datetime:
    """A time of day has no seconds: it follows whatever else happened in its minute."""
    return at.replace(second=59, microsecond=999_999)


def _patients(worksheet: Worksheet) -> Iterator[Activity]:
    policy = worksheet.policy
    for journey in journeys(worksheet):
        row = journey.patient
        name, hospital, unit = called(row, policy), row.confirmed("destination"), row.confirmed("unit")
        name = name[0].upper() + name[1:]
        if is_walk_in(row):
            at = clock(worksheet, row, "arrived")
            text = f"Walked in at {hospital or 'a hospital'}: {described(row, policy)}."
            yield _end_of_minute(at) if at else journey.reported, text
            continue
        yield journey.reported, f"Reported: {described(row, policy)}."
        if journey.assigned:
            yield journey.assigned, f"{name} assigned to {hospital}."
        way = (f" for {hospital}" if hospital else "") + (f" in {unit}" if unit else "")
        stages = {
            "departed": f"{name} left the scene{way}.",
            "notified": f"{hospital or 'Hospital'} notified of {called(row, policy)}.",
            "arrived": f"{name} arrived{f' at {hospital}' if hospital else ''}.",
        }
        for key, text in stages.items():
            if at := clock(worksheet, row, key):
                yield _end_of_minute(at), text
