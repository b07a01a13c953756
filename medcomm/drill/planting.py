"""Wrong proposals, planted to teach checking. The pipeline accepts them only for an incident marked as a drill."""

from dataclasses import dataclass, replace
from random import Random

from medcomm.drill.pairing import agrees, pair
from medcomm.drill.phrasing import misheard
from medcomm.drill.script import Line, patients_after
from medcomm.incident import events as ev
from medcomm.incident.fields import TOTAL
from medcomm.incident.worksheet import Worksheet
from medcomm.profiles.profile import Profile

_IN_REPORT = ("tag", "age", "gender", "category", "trauma_step")
_IN_TRANSPORT = ("destination", "unit", "eta")
_SHARES = {_IN_REPORT: 0.65, _IN_TRANSPORT: 0.3}
"""The share of patients with a plant among those fields. Some get none and some two, so finding one tells nothing."""
_PATIENTS_PER_BED_PLANT = 12


@dataclass(frozen=True)
class Plant:
    proposal: ev.Proposed
    right: str
    patient: int | None = None
    hospital: str = ""
    """For a figure of a bed poll, which has no patient."""


class Planter:
    """Makes right proposals wrong, and sure. The seed settles where they are due."""

    def __init__(self, seed: int, profile: Profile, lines: tuple[Line, ...], worksheet: Worksheet) -> None:
        self.plants: list[Plant] = []
        self._seed, self._profile, self._worksheet = seed, profile, worksheet
        self._patients = patients_after(lines)
        self._polls = [beds for line in lines for beds in line.beds]
        self._polls_heard = 0
        chance = Random(f"{seed} plants")
        self._due = {}
        for keys, share in _SHARES.items():
            able = [place for place, patient in enumerate(self._patients) if patient.keys() & set(keys)]
            self._due[keys] = sorted(chance.sample(able, min(len(able), max(1, round(len(able) * share)))))
        polls = range(len(self._polls))
        self._polls_due = sorted(
            chance.sample(polls, min(len(polls), 1 + len(self._patients) // _PATIENTS_PER_BED_PLANT))
        )

    def alter(self, speech: list[ev.Speech]) -> list[ev.Speech]:
        """Where a plant is due and the proposals hold no right value for it, the next patient or poll gets it."""
        speech = [event for event in speech if not self._gives_away(event)]
        proposals = [event for event in speech if isinstance(event, ev.Proposed)]
        kinds = {event.row: event.kind for event in speech if isinstance(event, ev.RowOpened)}
        fresh = [
            each for each in proposals if each.row in kinds or each.key not in self._worksheet.rows[each.row].cells
        ]
        plants = [
            *self._in_patients(proposals, fresh, [row for row, kind in kinds.items() if kind == "patient"]),
            *self._in_polls(fresh, [row for row, kind in kinds.items() if kind == "beds"]),
        ]
        self.plants += plants
        wrong = {(plant.proposal.row, plant.proposal.key): plant.proposal for plant in plants}
        return [wrong.get((each.row, each.key), each) if isinstance(each, ev.Proposed) else each for each in speech]

    def _gives_away(self, event: ev.Speech) -> bool:
        """While a plant waits, a read-back must not put it right: finding it is the trainee's work."""
        row = self._worksheet.rows.get(event.row)
        if not isinstance(event, ev.Proposed) or row is None:
            return False
        return any(row.cell(event.key).proposal == plant.proposal for plant in self.plants)

    def _in_patients(self, proposals: list[ev.Proposed], fresh: list[ev.Proposed], opened: list[str]) -> list[Plant]:
        rows = {row.id: {key: cell.latest or "" for key, cell in row.cells.items()} for row in self._worksheet.patients}
        rows |= {row: {} for row in opened}
        for each in proposals:
            if each.row in rows:
                rows[each.row][each.key] = each.value
        if not any(each.row in rows for each in fresh):
            return []
        names, plants = list(rows), []
        for patient, place in sorted(pair(self._patients, list(rows.values())).items()):
            own = [each for each in fresh if each.row == names[place]]
            for keys, due in self._due.items():
                taken = any(each.patient == patient and each.proposal.key in keys for each in self.plants)
                if due and patient >= due[0] and not taken and (plant := self._plant(patient, own, keys)):
                    due.pop(0)
                    plants.append(plant)
        return plants

    def _plant(self, patient: int, proposals: list[ev.Proposed], keys: tuple[str, ...]) -> Plant | None:
        chance, true = Random(f"{self._seed} plant {patient} {keys}"), self._patients[patient]
        right = [
            each for each in proposals if each.key in keys and agrees(each.key, true.get(each.key, ""), each.value)
        ]
        chance.shuffle(right)
        for chosen in sorted(right, key=lambda each: each.doubtful):
            wrong = misheard(chosen.key, chosen.value, chance, self._profile)
            if wrong != chosen.value and all(other.get("tag") != wrong for other in self._patients):
                return Plant(_made_wrong(chosen, wrong), chosen.value, patient)
        return None

    def _in_polls(self, proposals: list[ev.Proposed], opened: list[str]) -> list[Plant]:
        plants = []
        for row in opened:
            self._polls_heard += 1
            given = {each.key: each for each in proposals if each.row == row}
            hospital = given["hospital"].value if "hospital" in given else ""
            figures = {key: each for key, each in given.items() if key in (*self._profile.categories, TOTAL)}
            heard = {key: int(each.value or 0) for key, each in figures.items()}
            right = any((beds.hospital, beds.free) == (hospital, heard) for beds in self._polls)
            if heard and right and self._polls_due and self._polls_heard > self._polls_due[0]:
                chance = Random(f"{self._seed} plant poll {self._polls_due.pop(0)}")
                chosen = figures[key := chance.choice(list(figures))]
                wrong = heard[key] + chance.choice((1, 2, -1) if heard[key] > 1 else (1, 2))
                plants.append(Plant(_made_wrong(chosen, str(wrong)), chosen.value, hospital=hospital))
        return plants


def _made_wrong(proposal: ev.Proposed, value: str) -> ev.Proposed:
    return replace(proposal, value=value, doubtful=False, alternatives=(), reason="", serial="")
