"""The training text: written lines, radio traffic from wording.yaml, drills, and English from WordNet."""

import functools
import re
from collections.abc import Callable
from pathlib import Path
from random import Random

import yaml

from medcomm.drill.scenario import make_scenario
from medcomm.folders import bundled
from medcomm.profiles.loading import load_profile
from models.recipe.written import HOSPITAL, incident_lines, text_lines

_UNITS = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split()  # noqa: E501
_TENS = ["", "", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"]
_ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"]
KINDS = {
    "incident": 41,
    "field_traffic": 19,
    "loose_talk": 3,
    "drill": 1.5,
    "contacts": 6,
    "narrative": 1,
    "police": 11,
    "fire": 10.5,
    "chatter": 3.5,
    "plain": 3.5,
}
WORDNET = Path("/usr/share/wordnet")
_profile = functools.cache(load_profile)


def radio_sentence(kind: str, rng: Random) -> str:
    """One transmission from the list named `kind`, in the form that the model is to write."""
    text = re.sub(r" +([,.?])", r"\1", " ".join(_expand(f"{{{kind}}}", rng).split()))
    text = re.sub(r"[,.]*([.?])[,.]*", r"\1", re.sub(",+", ",", text)).strip(" ,")
    text = re.sub(r"\ba (?=[aeiou](?!ne\b|n[ik]))", "an ", text)
    return _capitalised(text if text[-1] in ".?" else f"{text}.")


def plain_sentence(rng: Random) -> str:
    examples, medical = _wordnet()
    return " ".join(
        _capitalised(rng.choice(medical if rng.random() < 0.15 else examples)) for _ in range(rng.choice([1, 1, 2]))
    )


def drill_sentence(rng: Random) -> str:
    # These seeds are far above any that a drill or a measurement uses.
    profile = _profile(rng.choice(["ventura", "ventura", "ventura", "el-dorado", "contra-costa"]))
    scenario = make_scenario(rng.randrange(10**7, 10**9), profile, rng.randint(4, 12), rng.choice(["normal", "hard"]))
    return rng.choice(scenario.lines).text


def incident_sentence(rng: Random) -> str:
    """Often with other hospitals in it, so that the model hears a name and does not guess one."""
    line = _longish(incident_lines(), rng)
    if rng.random() < 0.4:
        line = re.sub(f"{HOSPITAL}.*?{HOSPITAL}", lambda _: _expand("{other_hospital}", rng), line)
    return _with_new_digits(line.replace(HOSPITAL, ""), rng)


def any_sentence(rng: Random) -> str:
    (kind,) = rng.choices(list(KINDS), list(KINDS.values()))
    if kind in ("contacts", "police", "fire"):
        return _with_new_digits(_longish(text_lines(kind), rng), rng)
    makers = {"incident": incident_sentence, "drill": drill_sentence, "plain": plain_sentence}
    return makers[kind](rng) if kind in makers else radio_sentence(kind, rng)


def _longish(lines: list[str], rng: Random) -> str:
    """Long lines hold the values, so they are drawn more often."""
    return max(rng.choices(lines, k=rng.choice([1, 2])), key=len)


def _with_new_digits(line: str, rng: Random) -> str:
    """So that a writer's favourite numbers are not learnt."""
    digit = f"(?:{'|'.join(_UNITS[:10])}|oh|niner)"
    run = rf"(?<![\w-]){digit}(?: {digit}){{2,}}(?![\w-])"
    return _capitalised(re.sub(run, lambda old: _digits(len(old[0].split()), rng), line, flags=re.I))


def _capitalised(text: str) -> str:
    return re.sub(r"(^|[.?] )([a-z])", lambda start: start[1] + start[2].upper(), text)


def _expand(template: str, rng: Random) -> str:
    template = template.replace("[", "(<").replace("]", ")")
    while choice := re.search(r"\(([^()]*)\)", template):
        skipped = choice[1].startswith("<") and rng.random() < 0.5
        said = "" if skipped else rng.choice(choice[1].lstrip("<").split("|"))
        template = template[: choice.start()] + said + template[choice.end() :]
    return re.sub(r"\{(?:\*(\d) )?(\w+)\}", lambda slot: _fill(slot[2], int(slot[1] or 1), rng), template)


def _fill(name: str, count: int, rng: Random) -> str:
    if name in _NUMBERS:
        return _NUMBERS[name](rng)
    return ", ".join(_expand(entry, rng) for entry in rng.sample(_lists()[name], count))


@functools.cache
def _lists() -> dict[str, list[str]]:
    written = yaml.safe_load(Path(__file__).with_name("wording.yaml").read_text())
    lists = {name: _entries(value) if isinstance(value, str) else value for name, value in written.items()}
    lists["street"] += text_lines("streets")
    return lists | {"county_hospital": _county_hospitals(), "named_hospital": text_lines("hospitals")}


def _entries(line: str) -> list[str]:
    """Split at each | that is outside brackets."""
    entries, depth = [""], 0
    for character in line:
        depth += (character in "([") - (character in ")]")
        if character == "|" and not depth:
            entries.append("")
        else:
            entries[-1] += character
    return [entry.strip() for entry in entries]


def _county_hospitals() -> list[str]:
    names = []
    for path in sorted(bundled("grammars/counties").glob("*.yaml")):
        for place, (code, hospital) in enumerate(yaml.safe_load(path.read_text())["hospitals"].items()):
            own = [hospital["name"]] * 3 + hospital.get("said", []) + [code] * (len(code) < 6 and code != "EDEN")
            # A county lists its own hospitals first, and they are the ones most spoken of.
            names += (own + ["VCMC"] * 4 * (code == "VCMC")) * (4 if place < 8 else 1)
    spelled = [re.sub(r"\b[A-Z]{2,}\b", lambda letters: " ".join(letters[0]), name) for name in names]
    return [name.replace("St.", "Saint").replace("+", " ") for name in spelled]


@functools.cache
def _wordnet() -> tuple[list[str], list[str]]:
    """Its example sentences, and its definitions of things to do with the body."""
    examples, medical = [], []
    for part in ("noun", "verb", "adj", "adv"):
        for line in (WORDNET / f"data.{part}").read_text().splitlines():
            gloss = line.partition("| ")[2]
            examples += [f"{text}." for text in re.findall(r'"([A-Za-z][A-Za-z ,\']{22,110})"', gloss)]
            meaning = gloss.split(";")[0].strip()
            if re.fullmatch(r"[a-z ]{15,80}", meaning) and re.search(_BODILY, meaning):
                medical.append(f"{meaning}.")
    return examples, medical


_BODILY = r"\b(blood|injur|wound|bone|pain|lung|heart|breath|skin|muscle|arter|brain|drug|surg|chest|abdom|fracture)"


def _number(value: int) -> str:
    if value >= 100:
        return f"{_UNITS[value // 100]} hundred {_number(value % 100) if value % 100 else ''}".strip()
    return _UNITS[value] if value < 20 else _TENS[value // 10] + (f"-{_UNITS[value % 10]}" if value % 10 else "")


def _pair(value: int) -> str:
    return _number(value) if value >= 10 else f"oh {_UNITS[value]}" if value else "hundred"


def _digits(count: int, rng: Random) -> str:
    names = [rng.choice(["zero", "zero", "oh"]), *_UNITS[1:9], rng.choice(["nine"] * 4 + ["niner"])]
    return " ".join(rng.choices(names, k=count))


def _tag(rng: Random) -> str:
    style = rng.random()
    if style < 0.2:
        return f"{_number(rng.randrange(10, 100))} {_pair(rng.randrange(100))}"
    if style < 0.23:
        parts = [f"double {_digits(1, rng)}", _digits(2, rng)]
        return " ".join(rng.sample(parts, 2)) if style < 0.22 else f"{_digits(1, rng)} triple {_digits(1, rng)}"
    if style < 0.26:
        return " ".join(rng.sample([_digits(2, rng), _number(rng.randrange(10, 100))], 2))
    # A model that has only heard four digits makes up the fourth when it is lost.
    return _digits(rng.choice([2, 3, 3, 5]) if style < 0.34 else 4, rng)


def _hundreds(value: int, rng: Random) -> str:
    return _number(value) if value < 100 or rng.random() < 0.2 else f"{_UNITS[value // 100]} {_pair(value % 100)}"


def _teen_or_ten(rng: Random) -> str:
    digit = rng.randrange(3, 10)
    return _number(rng.choice([10 + digit, 10 * digit]))


_NUMBERS: dict[str, Callable[[Random], str]] = {
    "digit": lambda rng: _digits(1, rng),
    "small": lambda rng: _number(rng.randint(1, 10)),
    "few": lambda rng: rng.choice(["no", *_UNITS[:7] * 3, *_UNITS[7:16], "twenty"]),
    "index": lambda rng: _number(rng.randint(1, rng.choice([6, 12, 24]))),
    "ordinal": lambda rng: rng.choice(_ORDINALS[: rng.choice([4, 10])]),
    "age": lambda rng: _teen_or_ten(rng) if rng.random() < 0.15 else _number(rng.randint(2, 99)),
    "infant_age": lambda rng: _number(rng.randint(2, 22)),
    "teen_ten": _teen_or_ten,
    "gcs": lambda rng: _number(rng.randint(3, 15)),
    "minutes": lambda rng: _number(rng.choice([rng.randint(2, 40), 5 * rng.randint(1, 10)])),
    "systolic": lambda rng: _hundreds(rng.choice([2 * rng.randint(25, 95), 10 * rng.randint(6, 20)]), rng),
    "diastolic": lambda rng: _number(rng.randint(40, 99)),
    "tag_digits": _tag,
    "long_digits": lambda rng: _digits(rng.randint(5, 10), rng),
    "unit_number": lambda rng: rng.choice(
        [_hundreds(rng.randint(101, 999), rng), _digits(3, rng), _number(rng.randint(1, 99))]
    ),
    "clock": lambda rng: (
        f"{_pair(rng.randint(1, 23)).replace('oh', rng.choice(['oh', 'zero']))} {_pair(rng.randrange(60))}"
    ),
    "letter": lambda rng: rng.choice("ABCDEFGHJKLMNPRSTUVW"),
}
