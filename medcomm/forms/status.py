"""The status summary that the base hospital passes on. It names nobody, and holds confirmed values only."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from itertools import groupby

from medcomm.forms.confirmed import by_category, called, described, patients, plural, shown, whereabouts
from medcomm.forms.hospitals import HospitalTotal, diversion_text, hospital_totals
from medcomm.forms.times import row_time
from medcomm.incident.fields import label
from medcomm.incident.policy import Policy
from medcomm.incident.rows import Row
from medcomm.incident.size import count_of, counted_level, settled_count, settled_counts, triage_total
from medcomm.incident.worksheet import Worksheet, is_walk_in

Facts = dict[str, str]
"""What a summary rests on, as it is stored: by a field's key, "hospital CODE" or "patient ROW".

They are compared as text, so rewording one would show as a change in an incident that is under way.
"""
_DETAILS = ("incident_name", "incident_number", "type", "level", "location")
_NOT_GIVEN = "not given"
_PARTS = "\t"
"""It separates the parts of a patient's fact. No value holds one."""


@dataclass(frozen=True)
class Status:
    number: int
    """From 1. It stays the same until something changes after this one has been sent."""
    sent: datetime | None
    """When it was last sent, if nothing has changed since."""
    previous: datetime | None
    """When the one before it was last sent."""
    facts: Facts
    logged: str
    changes: list[str]
    hospitals: list[str]
    at_scene: list[str]
    unlogged: int
    """How many more the scene counted than have been logged."""
    staying: str
    """Those who need no hospital, by category."""

    @property
    def end_notice(self) -> str:
        ended = self.facts.get("scene_ended")
        return f"THE SCENE HAS ENDED at {ended}. Patients may still be on their way to hospitals." if ended else ""

    @property
    def changes_heading(self) -> str:
        return f"Changed since summary {self.number - 1} ({self.previous:%H:%M})" if self.previous else ""

    @property
    def scene_heading(self) -> str:
        """Once the scene has ended nobody is there, so anyone left over is a gap in the record."""
        title = "No departure recorded" if self.end_notice else "Still at the scene"
        if self.unlogged:
            return f"{title}: {len(self.at_scene)} logged, and {self.unlogged} more counted"
        return f"{title}: {len(self.at_scene) or 'none logged'}"

    def fact(self, key: str) -> str:
        return self.facts.get(key, _NOT_GIVEN)

    def sections(self) -> list[tuple[str, list[str]]]:
        """Each heading with its lines. The first has no heading."""
        number = f", incident no. {self.facts['incident_number']}" if "incident_number" in self.facts else ""
        about = [
            self.end_notice,
            f"Incident: {self.facts.get('incident_name', 'not named')}{number}",
            f"Type: {self.fact('type')}",
            f"Size: {self.facts['level']}" if "level" in self.facts else "",
            f"Location: {self.fact('location')}",
            f"Estimated casualties: {self.fact('estimate')}",
            f"Patients logged: {self.logged}",
        ]
        sections = [
            ("", list(filter(None, about))),
            *[(self.changes_heading, self.changes or ["Nothing."])] * bool(self.previous),
            ("By hospital", self.hospitals or ["No patient has a hospital yet."]),
            (self.scene_heading, self.at_scene),
        ]
        return sections + [(f"Not for transport: {self.staying}", [])] * bool(self.staying)


def status_summary(worksheet: Worksheet) -> Status:
    policy, everyone, hospitals = worksheet.policy, patients(worksheet), hospital_totals(worksheet)
    facts = _facts(worksheet, everyone, hospitals)
    # Sending one again unchanged does not make it a new summary.
    sent = [(list(same)[-1][0].at, then) for then, same in groupby(worksheet.statuses_sent, lambda s: dict(s[1].facts))]
    already = sent.pop()[0] if sent and sent[-1][1] == facts else None
    places = {row.id: whereabouts(row, policy) for row in everyone}
    urgency = {key: place for place, key in enumerate(policy.categories)}
    waiting = [row for row in everyone if places[row.id] == "at the scene"]
    waiting.sort(key=lambda row: urgency.get(row.confirmed("category") or "", len(urgency)))
    staying = _count([row for row in everyone if places[row.id] == "not for transport"])
    walk_ins = sum(map(is_walk_in, everyone))
    return Status(
        number=len(sent) + 1,
        sent=already,
        previous=sent[-1][0] if sent else None,
        facts=facts,
        logged=_with_categories(_count(everyone), policy)
        + f", including {plural(walk_ins, 'walk-in')}" * bool(walk_ins),
        changes=list(_changes(sent[-1][1], facts)) if sent else [],
        hospitals=[line for total in hospitals if (line := _hospital(total, policy, "scene_ended" in facts))],
        at_scene=[f"{described(row, policy)}, {_bound_for(row)}" for row in waiting],
        unlogged=max(0, (settled_count(worksheet) or triage_total(worksheet)).total() - len(everyone) + walk_ins),
        staying=_with_categories(staying, policy) if staying else "",
    )


def status_text(status: Status, at: datetime, waiting: int, marks: list[str]) -> str:
    """As plain text, to paste into another system or read over the phone."""
    lines = [*marks, f"MCI STATUS SUMMARY {status.number}, as of {at:%Y-%m-%d %H:%M}"]
    for heading, texts in status.sections():
        lines += ["", heading, *(f"  {text}" for text in texts)] if heading else texts
    left_out = f" {plural(waiting, 'field')} heard but not yet confirmed {'is' if waiting == 1 else 'are'} left out."
    return "\n".join([*lines, "", f"Confirmed values only.{left_out * bool(waiting)}", ""])


def _facts(worksheet: Worksheet, everyone: list[Row], hospitals: list[HospitalTotal]) -> Facts:
    policy, details = worksheet.policy, worksheet.details
    facts = {key: shown(key, details.confirmed(key) or "", policy) for key in ("scene_ended", *_DETAILS)}
    if not facts["level"] and (counted := counted_level(worksheet, confirmed_only=True)):
        facts["level"] = f"{shown('level', counted, policy)}, by the count"
    facts["estimate"] = _estimate(worksheet)
    facts |= {f"hospital {total.code}": diversion_text(total.beds) for total in hospitals}
    facts |= {f"patient {row.id}": _PARTS.join(_patient_parts(row, policy)) for row in everyone}
    return {name: text for name, text in facts.items() if text}


def _estimate(worksheet: Worksheet) -> str:
    """The scene's latest count. Counts of the tarps fall as patients leave, so a higher one before it is given too."""
    counts = [(count, row) for row in settled_counts(worksheet) if (count := count_of(row))]
    if not counts:
        cards = triage_total(worksheet)
        return f"{_with_categories(cards, worksheet.policy)}, by the triage teams' cards" if cards else ""
    (latest, row), (most, earlier) = counts[-1], max(counts, key=lambda each: each[0].total())
    text = f"{_with_categories(latest, worksheet.policy)}, counted at {row_time(worksheet, row):%H:%M}"
    return text + f"; {most.total()} at {row_time(worksheet, earlier):%H:%M}" * (most.total() > latest.total())


def _count(rows: list[Row]) -> Counter[str]:
    return Counter(row.confirmed("category") or "" for row in rows)


def _with_categories(count: Counter[str], policy: Policy) -> str:
    triaged = count.total() > count[""]
    return f"{count.total()} ({by_category(count, policy)})" if triaged else str(count.total())


def _hospital(total: HospitalTotal, policy: Policy, ended: bool) -> str:
    words = {"arrived": "arrived", "on the way": "on the way"}
    words["at the scene"] = "with no departure recorded" if ended else "at the scene"
    places = ", ".join(f"{total.places[place]} {text}" for place, text in words.items() if total.places[place])
    parts = [_with_categories(total.categories, policy), places] if total.categories else []
    parts += [f"{total.walk_ins} walked in"] * bool(total.walk_ins)
    if diversion := diversion_text(total.beds):
        parts.append(diversion)
    return f"{total.name} ({total.code}): {'; '.join(parts)}" if parts else ""


def _bound_for(patient: Row) -> str:
    hospital, unit = patient.confirmed("destination"), patient.confirmed("unit")
    return (f"for {hospital}" if hospital else "no destination") + (f" in {unit}" if unit else "")


def _patient_parts(row: Row, policy: Policy) -> tuple[str, ...]:
    hospital, place = row.confirmed("destination"), whereabouts(row, policy)
    progress = {
        "arrived": f"arrived {row.confirmed('arrived')}" if row.confirmed("arrived") else "",
        "on the way": f"left {row.confirmed('departed')}" if row.confirmed("departed") else "on the way",
        "not for transport": "not for transport",
    }
    return (
        called(row, policy) if row.confirmed(policy.identifier) else f"no {policy.identifier} (row {row.position})",
        " ".join(filter(None, (row.confirmed("age"), row.confirmed("gender")))),
        shown("category", row.confirmed("category") or "", policy),
        f"walked in at {hospital or 'a hospital'}" if is_walk_in(row) else f"to {hospital}" if hospital else "",
        progress.get(place, ""),
    )


def _changes(then: Facts, now: Facts) -> Iterator[str]:
    for name in dict.fromkeys((*now, *then)):
        (kind, _, which), old, new = name.partition(" "), then.get(name, ""), now.get(name, "")
        if old == new:
            continue
        if kind == "patient":
            yield _patient_change(old.split(_PARTS), new.split(_PARTS))
        elif kind == "hospital":
            yield f"{which} is {new or 'off diversion'}"
        else:
            title = {"estimate": "Estimated casualties", "level": "Size"}.get(name) or label(name)
            yield f"{title}: {new or 'withdrawn'}" + f" (was {old})" * bool(old and name != "estimate")


def _patient_change(old: list[str], new: list[str]) -> str:
    if not any(new):
        return f"Withdrawn, as a duplicate or a mistake: {', '.join(filter(None, old))}"
    if not any(old):
        return f"New: {', '.join(filter(None, new))}"
    parts = []
    for place, (was, now) in enumerate(zip(old, new, strict=False)):
        # Arriving follows leaving, and does not take it back.
        follows = place == len(new) - 1 and now.startswith(("left", "arrived")) and was[:4] != now[:4]
        if was != now and place:
            parts.append(f"no longer {was}" if not now else now if follows or not was else f"{now} (was {was})")
    name = new[0] + f" (was {old[0]})" * (old[0] != new[0])
    return name[0].upper() + name[1:] + (f": {', '.join(parts)}" if parts else "")
