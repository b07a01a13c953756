"""The worksheet's fields and what they are called."""

import re

PATIENT_KEYS = (
    *("number", "tag", "age", "gender", "category", "trauma_step"),
    *("injuries", "consciousness", "vitals", "crams"),
    *("destination", "unit", "eta", "departed", "disposition", "notified", "arrived", "walk_in"),
    *("name", "phone", "notes"),
)
CATEGORY_KEYS = ("immediate", "delayed", "minor", "expectant", "deceased", "uninjured", "critical", "non-critical")
"""The categories that medcomm knows without being told. A profile may have others."""
TOTAL = "total"
"""In a count, all the patients. In a bed poll, the beds for patients of any category."""
INCIDENT_KEYS = ("incident_name", "location", "type", "level", "incident_number", "scene_ended")
BEDS_KEYS = ("hospital", *CATEGORY_KEYS, TOTAL, "diversion")
COUNT_KEYS = (*CATEGORY_KEYS, TOTAL)
STAGING_KEYS = ("unit", "agency", "care", "time_in", "time_out")
ACTIVITY_KEYS = ("time", "activity")

ROW_KEYS = {
    "incident": INCIDENT_KEYS,
    "patient": PATIENT_KEYS,
    "loose": (),
    "beds": BEDS_KEYS,
    "count": COUNT_KEYS,
    "staging": STAGING_KEYS,
    "triage": ("team", *CATEGORY_KEYS),
    "activity": ACTIVITY_KEYS,
}
FIGURE_ROWS = ("beds", "count", "triage")
"""The kinds of row that also have a field for each of the profile's own categories."""

TIME_KEYS = ("departed", "notified", "arrived", "scene_ended", "time_in", "time_out", "time")
LIST_KEYS = ("injuries", "vitals", "notes")
"""Text that grows as more is said, where other fields are replaced."""


class _Order(dict[str, int]):
    def __missing__(self, key: str) -> int:
        return self[CATEGORY_KEYS[-1]]


_ALL_KEYS = (*INCIDENT_KEYS, *PATIENT_KEYS, "team", *BEDS_KEYS, *STAGING_KEYS, *ACTIVITY_KEYS)
ORDER = _Order({key: place for place, key in enumerate(dict.fromkeys(_ALL_KEYS))})
"""Each field's place in a row. A profile's own categories come with the last of the usual ones."""

_LABELS = {
    "number": "No.",
    "gender": "Sex",
    "category": "Status",
    "trauma_step": "Step",
    "consciousness": "LOC",
    "crams": "CRAMS",
    "destination": "Dest",
    "eta": "ETA",
    "departed": "Left",
    "walk_in": "Walk-in",
    "incident_name": "Incident",
    "incident_number": "Incident no.",
    "care": "ALS/BLS",
}


def label(key: str) -> str:
    """The field's short name, as a column heading."""
    return _LABELS.get(key, key.replace("_", " ").capitalize())


def is_category(key: str) -> bool:
    """Whether the key is a usual category's, or could be that of a profile's own: no other field has it."""
    return key in CATEGORY_KEYS or (key not in ORDER and bool(re.fullmatch(r"[a-z][a-z0-9-]{0,39}", key)))


def is_figure(key: str) -> bool:
    """Whether the field holds a number of patients or of beds."""
    return key == TOTAL or is_category(key)
