"""The beds of a drill's hospitals, and where a patient may rightly go."""

from collections.abc import Mapping
from random import Random

from medcomm.drill.script import Beds
from medcomm.incident.fields import TOTAL
from medcomm.incident.policy import Case, Hospital, Policy, years_old

_MOST_CENTERS = 3
_MOST_OTHERS = 6


class BedBoard:
    """The beds still free: each hospital's latest figures, less the patients sent since."""

    def __init__(self, policy: Policy, level: str, trauma: bool = True) -> None:
        self._policy = policy
        self._level = level
        self.trauma = trauma
        self.free: dict[str, dict[str, int]] = {}
        self.offered: dict[str, dict[str, int]] = {}
        """Each hospital's latest figures, as they were given."""

    def case(self, values: Mapping[str, str]) -> Case:
        """What the rules ask about the patient who has these worksheet values."""
        step, years = values.get("trauma_step") or None, years_old(values.get("age"))
        return Case(self._level or None, values.get("category"), step, years, values.get("injuries", ""), self.trauma)

    def figure(self, case: Case) -> str:
        """The figure of a poll that this patient's bed comes out of."""
        return TOTAL if self._policy.bed_polls == "total" else case.category or ""

    def note(self, beds: Beds) -> None:
        self.free[beds.hospital], self.offered[beds.hospital] = dict(beds.free), dict(beds.free)

    def take(self, hospital: str, case: Case) -> None:
        if self.figure(case) in self.free.get(hospital, {}):
            self.free[hospital][self.figure(case)] -= 1

    def suitable(self, case: Case) -> list[str]:
        """The hospitals that the rules ask for. Where none meets them all, those that come nearest."""
        policy = self._policy
        rules = [rule for rule in policy.rules_for(case) if not rule.optional]
        faults = {
            code: (not policy.admits(hospital, case.years), sum(not rule.is_met_by(code, hospital) for rule in rules))
            for code, hospital in policy.hospitals.items()
        }
        fewest = min(faults.values())
        return [code for code in faults if faults[code] == fewest]

    def open_to(self, case: Case) -> list[str]:
        """The suitable hospitals that have a bed for this patient."""
        suitable = self.suitable(case)
        return [code for code in self.free if code in suitable and self._has_bed(code, case)]

    def overflow(self, case: Case) -> list[str]:
        """The other hospitals with a bed, that the rules allow because the suitable ones are full."""
        return [code for code in self.free if self._has_bed(code, case) and not self.rule_against(code, case)]

    def choose(self, chance: Random, case: Case, among: list[str]) -> str:
        """Take a bed, keeping the centers for those who need them, and patients near home."""
        policy = self._policy
        urgent = case.injured and policy.categories[case.category or ""].urgent
        offers = [rule for rule in policy.rules_for(case) if rule.optional]

        def drawbacks(code: str) -> float:
            hospital = policy.hospitals[code]
            wanted = any(rule.is_met_by(code, hospital) for rule in offers)
            return (hospital.trauma_center != urgent) * 0.6 + hospital.out_of_county * 0.4 - wanted + chance.random()

        hospital = min(among, key=drawbacks)
        self.take(hospital, case)
        return hospital

    def rule_against(self, code: str, case: Case) -> str:
        """The county's rule that sending the patient there would break, or ""."""
        policy = self._policy
        if code in self.suitable(case) or code not in policy.hospitals:
            return ""
        if not policy.admits(policy.hospitals[code], case.years):
            return f"it takes only {policy.age_limit(policy.hospitals[code])}"
        for rule in policy.unmet_rules(case, code):
            if not (rule.unless_full and self._are_full(policy.meeting(rule, case.years), case)):
                return rule.text
        return ""

    def objection(self, hospital: str, case: Case) -> str:
        """What is wrong with this destination, or "". When no allowed bed is left, only the rules count."""
        if case.category not in self._policy.bed_categories:
            return "this patient is not transported"
        allowed = self.overflow(case)
        instead = f"; {' or '.join((self.open_to(case) or allowed)[:3])} had a bed" if allowed else ""
        if rule := self.rule_against(hospital, case):
            return rule + instead
        if allowed and hospital not in allowed:
            return ("it had no such bed left" if hospital in self.free else "it was not in the poll") + instead
        return ""

    def first_poll(self, chance: Random, base: str, patients: int) -> list[Beds]:
        """The base, the county's trauma centers and some other hospitals. The more patients, the further it reaches."""
        hospitals = self._policy.hospitals
        nearest = sorted(
            hospitals,
            key=lambda code: (
                code != base,
                hospitals[code].out_of_county * 1.2 + _is_specialised(hospitals[code]),
                chance.random(),
            ),
        )
        centers = [code for code in nearest if hospitals[code].trauma_center]
        own = sum(not hospitals[code].out_of_county for code in centers)
        centers = centers[: min(_MOST_CENTERS, max(own, 1 + (patients > 4)) + (patients > 14))]
        others = [code for code in nearest if not hospitals[code].trauma_center]
        others = others[: min(_MOST_OTHERS, 1 + patients // 7 + chance.randint(0, 1))]
        return [self._offer(chance, code, patients) for code in dict.fromkeys((base, *centers, *others))]

    def opening_for(self, chance: Random, case: Case, patients: int) -> Beds:
        """New figures from a hospital that can take this patient."""
        suitable, key = self.suitable(case), self.figure(case)
        polled = [code for code in suitable if code in self.free]
        offer = self._offer(chance, chance.choice(polled if polled and chance.random() < 0.5 else suitable), patients)
        return Beds(offer.hospital, offer.free | {key: max(offer.free[key], chance.randint(2, 4))})

    def change(self, chance: Random, patients: int) -> Beds:
        """New figures from a hospital already polled, which has just filled one kind of bed."""
        offer = self._offer(chance, chance.choice(list(self.free)), patients)
        return Beds(offer.hospital, offer.free | {chance.choice(list(offer.free)): 0})

    def closings_for(self, case: Case) -> list[Beds]:
        """New figures, with no bed for this patient, from each suitable hospital whose last figures had one."""
        key = self.figure(case)
        full = [code for code in self.suitable(case) if self.offered.get(code, {}).get(key)]
        return [Beds(code, self.free[code] | {key: 0}) for code in full]

    def has_asked_abroad(self, case: Case) -> bool:
        """Whether a suitable hospital outside the county has been polled, if there is one."""
        abroad = [code for code in self.suitable(case) if self._policy.hospitals[code].out_of_county]
        return not abroad or any(code in self.free for code in abroad)

    def _has_bed(self, code: str, case: Case) -> bool:
        return self.free[code].get(self.figure(case), 0) > 0

    def _are_full(self, codes: list[str], case: Case) -> bool:
        asked = [code for code in codes if code in self.free or not self._policy.hospitals[code].out_of_county]
        return bool(asked) and all(code in self.free and not self._has_bed(code, case) for code in asked)

    def _offer(self, chance: Random, code: str, patients: int) -> Beds:
        """The profile's planning figures are the most that a hospital offers. They are for the injured."""
        hospital = self._policy.hospitals[code]
        level = self._level or next(iter(self._policy.levels), "")
        planned = hospital.planning.get(level, {}) if self.trauma else {}
        free = {}
        for rank, key in enumerate(self._policy.poll_keys):
            rank = min(2, rank + 2 * (key == TOTAL))
            most = planned.get(key, 3 + 2 * rank + patients // 12 - (not hospital.trauma_center))
            free[key] = chance.randint(min(most, max(1, rank + hospital.trauma_center)), most)
        return Beds(code, free)


def _is_specialised(hospital: Hospital) -> bool:
    """Whether it is in the profile for some patients only, as a children's hospital or a burn center is."""
    return bool(hospital.only or (hospital.takes and not hospital.trauma_center))
