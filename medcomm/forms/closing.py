"""What is still open when an incident closes, and the read-back for the final radio check."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from medcomm.forms.confirmed import by_category, called, described, for_transport, has_left, patients, plural
from medcomm.forms.keying import to_key
from medcomm.forms.status import status_summary
from medcomm.incident.beds import bed_lines
from medcomm.incident.fields import ORDER, label
from medcomm.incident.policy import Policy
from medcomm.incident.rows import Row
from medcomm.incident.size import settled_count
from medcomm.incident.worksheet import Worksheet, is_walk_in

OpenKind = Literal[
    "waiting",
    "unattached",
    "unreadable",
    "duplicate",
    "no destination",
    "no departure",
    "lacking",
    "beds",
    "count",
    "status",
    "keying",
]


@dataclass(frozen=True)
class OpenItem:
    kind: OpenKind
    text: str
    row: str | None = None
    key: str | None = None
    """The field to go to."""
    transmission: int | None = None


@dataclass(frozen=True)
class HospitalList:
    """The patients of one hospital or, with the code "", those who have no destination."""

    code: str
    name: str
    patients: list[Row]
    summary: str
    lines: list[str]
    """One for each patient, to be read aloud."""


def open_items(worksheet: Worksheet) -> list[OpenItem]:
    """In the order to deal with them: settling what waits often settles the rest."""
    found = [*_waiting(worksheet), *_duplicates(worksheet), *_transport(worksheet)]
    for kind, (text, agrees) in (("beds", _beds(worksheet)), ("count", _count(worksheet))):
        if not agrees:
            found.append(OpenItem("beds" if kind == "beds" else "count", text))
    return [*found, *_not_passed_on(worksheet)]


def balances(worksheet: Worksheet) -> list[str]:
    """Beds used against patients transported, and the scene's count against patients logged."""
    return [_beds(worksheet)[0], _count(worksheet)[0]]


def read_back(worksheet: Worksheet, among: list[Row] | None = None) -> list[HospitalList]:
    """Every confirmed patient once: by hospital in the profile's order, the most urgent first."""
    policy = worksheet.policy
    urgency = {key: place for place, key in enumerate(policy.categories)}
    sent = defaultdict(list)
    for row in sorted(
        among or patients(worksheet), key=lambda row: urgency.get(row.confirmed("category") or "", len(urgency))
    ):
        sent[row.confirmed("destination") or ""].append(row)
    lists = []
    for code in dict.fromkeys((*policy.hospitals, *sorted(sent, reverse=True))):
        if rows := sent.get(code):
            name = policy.hospitals[code].name if code in policy.hospitals else code or "No destination"
            count = Counter(row.confirmed("category") or "" for row in rows)
            summary = f"{plural(len(rows), 'patient')}: {by_category(count, policy)}"
            lists.append(HospitalList(code, name, rows, summary, [_spoken(row, policy) for row in rows]))
    return lists


def _spoken(patient: Row, policy: Policy) -> str:
    wording = {"unit": "{}", "departed": "left {}", "arrived": "arrived {}", "disposition": "{}"}
    rest = [form.format(value) for key, form in wording.items() if (value := patient.confirmed(key))]
    return ", ".join((described(patient, policy), *["walked in"] * is_walk_in(patient), *rest))


def _waiting(worksheet: Worksheet) -> Iterator[OpenItem]:
    waiting = defaultdict(list)
    for row, key in worksheet.waiting():
        waiting[row.id].append(key)
    for name, keys in waiting.items():
        row = worksheet.rows[name]
        fields = ", ".join(label(key) for key in sorted(keys, key=ORDER.__getitem__))
        if row.kind == "loose":
            yield OpenItem("unattached", f"Heard, but not tied to a patient: {fields}", row.id, keys[0])
        else:
            others = {
                "incident": "the incident",
                "count": f"the scene count of {row.at:%H:%M}",
                "beds": f"{row.value('hospital') or 'a hospital'} in bed poll {row.poll}",
                "staging": f"{row.value('unit') or 'a unit'} in staging",
                "triage": f"triage card {row.position}",
            }
            whose = others.get(row.kind) or called(row, worksheet.policy)
            yield OpenItem("waiting", f"Waiting for {whose}: {fields}", row.id, keys[0])
    for line in worksheet.unreadable():
        text = f"The transmission at {line.received.at:%H:%M:%S} was unreadable"
        yield OpenItem("unreadable", text, transmission=line.received.transmission)


def _duplicates(worksheet: Worksheet) -> Iterator[OpenItem]:
    policy = worksheet.policy
    first: dict[str, Row] = {}
    for row in patients(worksheet):
        known = row.confirmed(policy.identifier)
        if known and first.setdefault(known, row) is not row:
            text = f"Rows {first[known].position} and {row.position} are both {called(row, policy)}"
            yield OpenItem("duplicate", text, row.id, policy.identifier)


def _transport(worksheet: Worksheet) -> Iterator[OpenItem]:
    policy = worksheet.policy
    rows = [row for row in patients(worksheet) if for_transport(row, policy)]
    for row in rows:
        if not row.confirmed("destination"):
            yield OpenItem("no destination", f"No destination: {described(row, policy)}", row.id, "destination")
    for row in patients(worksheet):
        if is_walk_in(row) and not row.confirmed("destination"):
            yield OpenItem("no destination", f"Walked in, but where? {described(row, policy)}", row.id, "destination")
    for row in rows:
        if (hospital := row.confirmed("destination")) and not has_left(row):
            yield OpenItem("no departure", f"No departure: {described(row, policy)}, to {hospital}", row.id, "departed")


def _not_passed_on(worksheet: Worksheet) -> Iterator[OpenItem]:
    """A station that has begun to keep others up to date is reminded to finish."""
    if worksheet.statuses_sent:
        status = status_summary(worksheet)
        if not status.end_notice or "scene_ended" not in dict(worksheet.statuses_sent[-1][1].facts):
            yield OpenItem("status", "The hospitals have not been told that the scene has ended")
        elif not status.sent:
            yield OpenItem("status", f"{plural(len(status.changes), 'change')} since the last status summary")
    if worksheet.ticked and (left := sum(item.need != "done" for item in to_key(worksheet))):
        yield OpenItem("keying", f"{plural(left, 'patient')} still to key into the other system")


def _beds(worksheet: Worksheet) -> tuple[str, bool]:
    """A patient with a bed and no time of leaving is a gap in the times. It does not make the totals differ."""
    used = sum(line.used.total() for line in bed_lines(worksheet))
    left = [row for row in patients(worksheet) if has_left(row) and for_transport(row, worksheet.policy)]
    nowhere = sum(not row.confirmed("destination") for row in left)
    text = f"{plural(used, 'bed')} used, {plural(len(left), 'patient')} transported"
    if untimed := used - (len(left) - nowhere):
        text += f" and {untimed} assigned with no departure recorded"
    # Equal totals can hide one patient without a departure and another without a destination.
    if nowhere:
        text += f" ({nowhere} with no destination)"
    text += ": these do not agree." if nowhere else ": these agree."
    if walk_ins := sum(map(is_walk_in, patients(worksheet))):
        text += f" {plural(walk_ins, 'walk-in')} used no polled bed."
    return text, not nowhere


def _count(worksheet: Worksheet) -> tuple[str, bool]:
    policy, scene = worksheet.policy, settled_count(worksheet)
    logged = Counter(row.confirmed("category") or "" for row in patients(worksheet) if not is_walk_in(row))
    if not scene:
        return f"No scene count was confirmed; {plural(logged.total(), 'patient')} logged.", True
    for key in [key for key in logged if policy.standard_category(key) == "uninjured" and key not in scene]:
        # They are not patients, and a count that leaves them out is not wrong.
        del logged[key]
    agrees = scene.total() == logged.total()
    text = (
        f"The scene counted {scene.total()} ({by_category(scene, policy)}); "
        f"{logged.total()} logged ({by_category(logged, policy) or 'none'})"
    )
    return f"{text}: the totals {'agree' if agrees else 'do not agree'}.", agrees
