"""Invented runs of clipped reports and assignments, to teach where one patient ends and the next begins."""

from dataclasses import dataclass
from random import Random

from medcomm.drill import spoken
from medcomm.parsing.text.lexicon import hospital_names
from models.reader_recipe.examples import lexicon_of
from tests.parsing.material import Case

_CATEGORIES = {"immediate": "red", "delayed": "yellow", "minor": "green"}
_SEXES = {"M": ("male", "male", "man", "guy"), "F": ("female", "female", "woman", "lady")}
_PARTS = "head chest femur ankle wrist hip pelvis ribs shoulder elbow knee scalp back neck collarbone belly".split()
_ROLES = "driver cyclist teacher cook passenger foreman jogger caterer pilot roofer coach clerk".split()
_FIELDS = ("tag", "age", "gender", "category", "trauma_step", "injuries", "role")


@dataclass
class _Patient:
    number: int
    label: dict[str, str]
    part: str
    role: str = ""


def invented_cases(count: int, chance: Random) -> list[Case]:
    return [_Incident(chance).case(f"list {chance.random()}") for _ in range(count)]


class _Incident:
    def __init__(self, chance: Random) -> None:
        self._chance, self._lines, self._patients = chance, list[str](), list[_Patient]()
        self._order = chance.sample(_FIELDS, len(_FIELDS))
        self._left_out = {name for name in _FIELDS[3:] if chance.random() < 0.35}
        self._say_tag = chance.choice([spoken.digits, spoken.paired, spoken.paired, str])
        self._tag_cue, self._years = chance.choice(["tag ", "tag ", ""]), chance.choice(["", "", " year old"])
        self._parts, self._roles = chance.sample(_PARTS, 12), chance.sample(_ROLES, 12)

    def case(self, name: str) -> Case:
        if self._chance.random() < 0.12:
            self._all_but_one()
            return Case(name, "ventura", self._lines, [each.label for each in self._patients])
        for _ in range(self._chance.randint(1, 3)):
            group = self._report()
            if self._chance.random() < 0.7:
                self._assign(group, "destination")
        for _ in range(self._chance.randint(0, 2)):
            self._assign([each for each in self._patients if "unit" not in each.label][:4], "unit")
        return Case(name, "ventura", self._lines, [each.label for each in self._patients])

    def _report(self) -> list[_Patient]:
        chance = self._chance
        headed, category = chance.random() < 0.4, chance.choice(list(_CATEGORIES))
        group = [
            self._new(category if headed else chance.choice(list(_CATEGORIES)))
            for _ in range(chance.randint(1 + headed, 4))
        ]
        reports = [self._one_report(each, {"category"} if headed else set()) for each in group]
        text = chance.choice([". ", ". ", ". And ", ". Next, "]).join(reports) + "."
        if headed:
            name = chance.choice([category, _CATEGORIES[category]]) + chance.choice(["s", "s", ""])
            word = f"{{c{_numbers(group)} {name}}}"
            heading = chance.choice(
                [f"{word}.", f"{word}?", f"Now the {word}.", f"{word}, go.", f"Go with your {word}."]
            )
            *before, text = [heading, text] if chance.random() < 0.5 else [f"{word}. {text}"]
            self._lines += before
        self._lines.append(text)
        return group

    def _all_but_one(self) -> None:
        chance, (usual, other) = self._chance, self._chance.sample(list(_CATEGORIES), 2)
        group = [self._new(usual) for _ in range(chance.randint(3, 4))]
        odd = chance.choice(group)
        for each in group:
            each.label = {"tag": each.label["tag"], "category": other if each is odd else usual}
        tags = {each.number: f"{{t{each.number} {self._say_tag(each.label['tag'])}}}" for each in group}
        rest, but = (
            _numbers([each for each in group if each is not odd]),
            chance.choice(["except", "except for", "but not"]),
        )
        listed = f"Tags {spoken.listed(list(tags.values()))} are {{p{rest} all}} {{c{rest} {usual}}}"
        self._lines.append(f"{listed}, {but} {tags[odd.number]}, who is {{c{odd.number} {other}}}.")

    def _new(self, category: str) -> _Patient:
        chance = self._chance
        label = {"tag": f"{chance.randrange(10_000):04}", "age": str(chance.randint(2, 90)), "category": category}
        label |= {"gender": chance.choice("MF"), "trauma_step": chance.choice(["1", "2", "3", "4", "none"])}
        self._patients.append(_Patient(len(self._patients) + 1, label, self._parts.pop(), self._roles.pop()))
        return self._patients[-1]

    def _one_report(self, patient: _Patient, given: set[str]) -> str:
        chance, label, n = self._chance, patient.label, patient.number
        step = "no step" if label["trauma_step"] == "none" else f"step {spoken.cardinal(int(label['trauma_step']))}"
        parts = {
            "tag": f"{self._tag_cue}{{t{n} {self._say_tag(label['tag'])}}}",
            "age": f"{{a{n} {spoken.cardinal(int(label['age']))}{self._years}}}",
            "gender": f"{{s{n} {chance.choice(_SEXES[label['gender']])}}}",
            "category": f"{{c{n} {chance.choice([label['category'], _CATEGORIES[label['category']]])}}}",
            "trauma_step": f"{{k{n} {step}}}",
            "injuries": f"{{i{n} {patient.part}}}",
            "role": f"{{p{n} the {patient.role}}}",
        }
        left_out = self._left_out | given | {name for name in _FIELDS[4:] if chance.random() < 0.15}
        patient.part, patient.role = (
            patient.part * ("injuries" not in left_out),
            patient.role * ("role" not in left_out),
        )
        patient.label = {key: value for key, value in label.items() if key not in left_out - given}
        # A bare age is said beside the sex.
        order = [name for name in self._order if name not in left_out and (self._years or name != "age")]
        if not self._years:
            order.insert(order.index("gender") + (self._order.index("age") > self._order.index("gender")), "age")
        return ", ".join(parts[name] for name in order)

    def _assign(self, patients: list[_Patient], key: str) -> None:
        chance, waiting, sentences = self._chance, self._chance.sample(patients, len(patients)), []
        value_first = chance.random() < 0.4
        while waiting:
            size = chance.choice([1, 1, 2, 3])
            party, waiting = waiting[:size], waiting[size:]
            who, (value, more) = spoken.listed([self._name(each) for each in party]), self._value(party, key)
            verbs = {
                "destination": (["gets", "will take", "for"], ["to", "goes to", "can go to"]),
                "unit": (["has", "is taking", "took"], ["on", "with", "left on"]),
            }
            verb = chance.choice(verbs[key][not value_first])
            sentences.append(f"{value} {verb} {who}{more}" if value_first else f"{who} {verb} {value}{more}")
        self._lines += [". ".join(sentences) + "."] * bool(sentences)

    def _name(self, patient: _Patient) -> str:
        tag = f"{{t{patient.number} {self._say_tag(patient.label['tag'])}}}"
        described = [patient.part, patient.role, f"{spoken.cardinal(int(patient.label['age']))} year old"]
        return self._chance.choice([tag, tag, *(f"{{p{patient.number} the {each}}}" for each in described if each)])

    def _value(self, party: list[_Patient], key: str) -> tuple[str, str]:
        chance, n = self._chance, _numbers(party)
        if key == "destination":
            code, names = chance.choice(list(hospital_names(lexicon_of("ventura").profile).items())[:12])
            values, words, more = {key: code}, f"{{d{n} {spoken.name(chance.choice(names[:2]))}}}", ""
        else:
            unit, minutes = str(chance.randint(11, 699)), chance.randint(3, 45)
            values, name = {key: unit, "eta": str(minutes)}, chance.choice(["Med ", "Medic ", "A M R "])
            words = f"{{u{n} {name}{spoken.paired(unit)}}}"
            more = f", {{e{n} {spoken.cardinal(minutes)}{chance.choice([' minutes', ' minutes', ''])}}}"
        for patient in party:
            patient.label |= values
        return words, more


def _numbers(patients: list[_Patient]) -> str:
    return ",".join(str(each.number) for each in patients)
