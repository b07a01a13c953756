"""Reading what a scribe types into a field."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

from medcomm.errors import MedcommError
from medcomm.incident.diversion import diversion_value
from medcomm.incident.fields import TIME_KEYS, is_category, label
from medcomm.incident.policy import Policy
from medcomm.printable import printable

LONGEST_VALUE = 2000
LONGEST_SERIAL = 48
_AGE_UNITS = {"": 120, "mo": 48, "wk": 104, "d": 365}
_AGE_SPELLINGS = {
    "": "y yo yr yrs year years",
    "mo": "m mo mos month months",
    "wk": "w wk wks week weeks",
    "d": "d day days",
}
_GENDERS = {
    "M": ["male", "man", "boy"],
    "F": ["female", "woman", "girl"],
    "X": ["nonbinary", "other"],
    "U": ["unknown"],
}
_DIVERSIONS = {
    "yes": ["on", "full", "closed", "all", "divert"],
    "no": ["off", "open", "none"],
    "trauma": [],
    "ct": ["cat", "scanner"],
    "saturation": ["saturated", "ed", "er"],
    "stemi": [],
    "stroke": [],
}
_CHOICES: dict[str, tuple[dict[str, list[str]], str]] = {
    "gender": (_GENDERS, "Sex is M, F, X or U."),
    "care": ({"ALS": ["advanced", "paramedic"], "BLS": ["basic", "emt"]}, "Type ALS or BLS."),
    "walk_in": ({"yes": [], "no": []}, "Walk-in is yes or no."),
}
_NUMBER_RANGES = {"number": (1, 9999), "eta": (0, 999), "crams": (0, 10), "total": (0, 9999)}


def read_typed(key: str, text: str, policy: Policy) -> tuple[str, str]:
    """The value as the worksheet writes it ("" for a blank), and a tag's whole serial. Raises MedcommError."""
    text = unicodedata.normalize("NFC", " ".join(printable(text).split()))
    if len(text) > LONGEST_VALUE:
        raise MedcommError(f"That is longer than the limit of {LONGEST_VALUE} characters.")
    if not text:
        return "", ""
    plain = unicodedata.normalize("NFKC", text).lower()
    if key == "tag":
        return _tag(plain)
    value = _read(key, plain, policy)
    return text if value is None else value, ""


def _tag(text: str) -> tuple[str, str]:
    serial = re.sub(r"[\s#.,‐-―-]", "", text).upper()
    # A long serial may end in check letters. A short one that does is a tag run into the next field: "4721m".
    found = re.fullmatch(r"[A-Z0-9]*([0-9]{4})([A-Z]{0,2})", serial) if len(serial) <= LONGEST_SERIAL else None
    if not found or (found[2] and found.start(1) < 2):
        raise MedcommError("Type the tag's last four digits, or its whole serial.")
    return found[1], serial if len(serial) > 4 else ""


def _read(key: str, text: str, policy: Policy) -> str | None:
    if key in _NUMBER_RANGES or is_category(key):
        low, high = _NUMBER_RANGES.get(key, (0, 9999))
        found = re.fullmatch(r"#?([0-9]{1,4})" + (r" ?(?:m|mins?|minutes?)?" if key == "eta" else ""), text)
        if not found or not low <= int(found[1]) <= high:
            raise MedcommError(f"{label(key)} is a number from {low} to {high}.")
        return str(int(found[1]))
    if key in TIME_KEYS:
        return _time(text)
    if key in _CHOICES:
        return _one_of(text, *_CHOICES[key])
    match key:
        case "age":
            return _age(text)
        case "category":
            names = {
                name: [each.letter, each.label, each.colour, *each.said] for name, each in policy.categories.items()
            }
            listed = ", ".join(f"{each.letter} {each.label}" for each in policy.categories.values())
            return _one_of(text, names, f"Status is one of: {listed}.")
        case "trauma_step":
            step = text.removeprefix("step").strip().replace(",", ".")
            if step in ("0", "n", "no", "none", "no step", "-"):
                return "none"
            if is_step(step, policy):
                return step
            raise MedcommError(f"Step is {', '.join(policy.steps)}, a sub-step such as 2.1, or n for none.")
        case "destination" | "hospital":
            names = {code: [each.name, *each.said] for code, each in policy.hospitals.items()}
            return _one_of(text, names, "No hospital in the profile has that code or name.")
        case "unit":
            return _unit(text, policy)
        case "level":
            names = {name: [each.label, each.label.split()[-1]] for name, each in policy.levels.items()}
            return _one_of(text, names, f"Level is one of: {', '.join(policy.levels) or 'none in this county'}.")
        case "diversion":
            return _diversion(text)
    return None


def _diversion(text: str) -> str:
    complaint = "Diversion is yes, no, or any of: trauma, CT, saturation, STEMI, stroke."
    words = [
        word
        for word in re.findall(r"\w+", text.replace("c.t", "ct"))
        if word not in ("and", "diversion", "only", "scan")
    ]
    named = {"no" if word == "n" else _one_of(word, _DIVERSIONS, complaint) for word in words}
    # "on CT" is partial, but "no CT" could mean that there is no scanner or that there is no diversion.
    if not named or (len(named) > 1 and "no" in named) or (len(named) > 1 and "yes" in named and "on" not in words):
        raise MedcommError(complaint)
    return "yes" if named == {"yes"} else diversion_value(named)


def is_step(step: str, policy: Policy) -> bool:
    return bool(re.fullmatch(r"[0-9](\.[0-9]{1,2})?", step)) and (step in policy.steps or step[0] in policy.steps)


def _one_of(text: str, names: Mapping[str, Sequence[str]], complaint: str) -> str:
    """The one value with this code, else this name, else a name that starts this way."""
    wanted = _bare(text)
    spellings = {value: [_bare(name) for name in (value, *others)] for value, others in names.items()}
    for found in (
        [value for value, each in spellings.items() if wanted == each[0]],
        [value for value, each in spellings.items() if wanted in each],
        [value for value, each in spellings.items() if wanted and any(name.startswith(wanted) for name in each)],
    ):
        if len(found) == 1:
            return found[0]
        if found:
            raise MedcommError(f"That could be {' or '.join(found[:5])}. Type more of it.")
    raise MedcommError(complaint)


def _bare(name: str) -> str:
    return re.sub(r"[\W_]", "", name.lower().replace("saint", "st"))


def _age(text: str) -> str:
    found = re.fullmatch(r"([0-9]{1,3}) ?([a-z/]*)\.?(?: old)?", text)
    for unit, most in _AGE_UNITS.items():
        if found and (found[2].replace("/", "") or "y") in _AGE_SPELLINGS[unit].split() and int(found[1]) <= most:
            return f"{int(found[1])}{unit}"
    raise MedcommError("Type an age like 34, 8mo, 3wk or 5d.")


def _time(text: str) -> str:
    found = re.fullmatch(r"([0-9]{1,2})[:. h]?([0-5][0-9]) ?(?:([ap])\.?m?\.?)?", text)
    if not found or int(found[1]) > (12 if found[3] else 23):
        raise MedcommError("Type a time like 14:32 or 1432.")
    hour = int(found[1]) % 12 + 12 * (found[3] == "p") if found[3] else int(found[1])
    return f"{hour:02}:{found[2]}"


def _unit(text: str, policy: Policy) -> str:
    found = re.fullmatch(r"([a-z ]*?)[ -]*([0-9]+)", text)
    for prefix, spoken in policy.units.items():
        if found and found[1] in ("", prefix.lower(), *(word.lower() for word in spoken)):
            return prefix + found[2]
    return text.upper().replace(" ", "") if found else text.upper()
