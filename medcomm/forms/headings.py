"""The workbook's headings: a column's key in words. A CSV keeps the keys, for programs to read."""

from medcomm.incident.policy import Policy

HEADINGS = {
    "number": "Patient number",
    "tag": "Triage tag",
    "serial": "Whole serial",
    "gender": "Sex",
    "category": "Triage category",
    "first_category": "First triage category",
    "consciousness": "Level of consciousness",
    "vitals": "Vital signs",
    "crams": "CRAMS score",
    "eta": "ETA in minutes",
    "departed": "Left the scene",
    "notified": "Hospital notified",
    "walk_in": "Walk-in",
    "care": "ALS or BLS",
    "used": "Beds used",
    "walk_ins": "Walk-ins",
    "eScene.08": "NEMSIS first triage (eScene.08)",
    "ePatient.15": "NEMSIS age (ePatient.15)",
    "ePatient.16": "NEMSIS age unit (ePatient.16)",
    "ePatient.25": "NEMSIS sex (ePatient.25)",
}


def heading(key: str, policy: Policy) -> str:
    if key in policy.categories:
        return policy.categories[key].label
    if key.endswith("_used"):
        return f"{heading(key.removesuffix('_used'), policy)} used"
    return HEADINGS.get(key) or key.replace("_", " ").capitalize()
