"""What a county's rules say about where a patient goes, given the beds that are left."""

from functools import cached_property

from medcomm.incident.beds import BedLine, bed_lines, standing_beds
from medcomm.incident.diversion import kinds_in_words
from medcomm.incident.fields import TOTAL
from medcomm.incident.policy import Case, DestinationRule, years_old
from medcomm.incident.rows import Row
from medcomm.incident.size import current_level
from medcomm.incident.worksheet import Worksheet


def without_trauma(worksheet: Worksheet) -> bool:
    """Trauma rules and steps do not apply to an incident whose type says that it is medical or hazmat."""
    kind = (worksheet.details.value("type") or "").lower()
    return kind.startswith(("medical", "hazmat"))


class Destinations:
    """The rules applied to a worksheet as it is now. Make a new one when the worksheet changes."""

    def __init__(self, worksheet: Worksheet) -> None:
        self._worksheet, self._policy = worksheet, worksheet.policy
        self._level, self._medical = current_level(worksheet), without_trauma(worksheet)

    def case(self, patient: Row) -> Case:
        step = patient.value("trauma_step")
        return Case(
            self._level,
            patient.value("category"),
            step,
            years_old(patient.value("age")),
            patient.value("injuries") or "",
            injured=not self._medical or step not in (None, "none"),
        )

    def objection(self, patient: Row, code: str) -> str:
        """Why the patient should not go to that hospital, or "" if nothing is against it."""
        hospital, case = self._policy.hospitals.get(code), self.case(patient)
        if hospital is None:
            return ""
        if not self._policy.admits(hospital, case.years):
            return f"it takes only {self._policy.age_limit(hospital)}"
        for rule in self._policy.unmet_rules(case, code):
            if not (rule.unless_full and any(self._full(rule, case, beds) for beds in self._since(patient, code))):
                return rule.text
        return ""

    def diversion(self, patient: Row, line: BedLine) -> str:
        """The hospital's diversion, in words that follow "is on", if it bears on this patient. Otherwise ""."""
        if line.diversion:
            return "diversion"
        kinds = self._diverted(line, self.case(patient)) if line.partial else []
        return f"{kinds_in_words(kinds)} diversion" if kinds else ""

    def standing(self, code: str) -> BedLine | None:
        """The hospital's latest figures, if it has been polled."""
        return self._polls[-1][1].get(code) if self._polls else None

    def _diverted(self, line: BedLine, case: Case) -> list[str]:
        category = self._policy.categories.get(case.category or "")
        serious = (category is not None and category.urgent) or (case.step or "")[:1] in ("1", "2", "3")
        ruled = any("trauma" in rule.to for rule in self._policy.rules_for(case))
        bears = {"saturation": True, "trauma": case.injured and (serious or ruled), "ct": serious}
        # A STEMI or a stroke is known only if the report names it.
        return [kind for kind in line.partial if bears.get(kind, kind in case.injuries.lower())]

    def guidance(self, patient: Row) -> list[str]:
        """Lines to show while a destination is chosen: who goes first, where else they may go, and what is full."""
        case, lines = self.case(patient), []
        for priority in self._policy.priorities_for(case):
            lines += [f"{priority.text}:", *(f"- {each}" for each in priority.criteria)]
        for rule in self._policy.rules_for(case):
            if rule.optional:
                codes = ", ".join(self._policy.meeting(rule, case.years))
                lines.append(f"{rule.text[0].upper()}{rule.text[1:]}: {codes}")
            elif rule.unless_full and self._polls and self._full(rule, case, self._polls[-1][1]):
                kind = " or ".join(rule.hospitals) or " and ".join(rule.to)
                lines.append(f"No {kind} bed is left for this patient: other hospitals are allowed")
        return list(dict.fromkeys(lines))

    @cached_property
    def _polls(self) -> list[tuple[int, dict[str, BedLine]]]:
        """For each poll, the entry at which it began, and the beds as they stood when the next one came."""
        lines = bed_lines(self._worksheet, confirmed_only=False)
        began: dict[int, int] = {}
        for line in lines:
            if line.row:
                began.setdefault(line.poll, line.row.opened)
        return [(entry, standing_beds([line for line in lines if line.poll <= poll])) for poll, entry in began.items()]

    def _since(self, patient: Row, code: str) -> list[dict[str, BedLine]]:
        """The beds from the poll under which the patient was sent. Beds that open later do not make it wrong."""
        cell = patient.cell("destination")
        if cell.value != code:
            return [beds for _, beds in self._polls[-1:]]
        sent = cell.proposed_since if cell.confirmed is None else cell.confirmed_since
        earlier = sum(entry < sent for entry, _ in self._polls)
        return [beds for _, beds in self._polls[max(earlier - 1, 0) :]]

    def _has_room(self, line: BedLine, case: Case) -> bool | None:
        """Whether a hospital has a bed left for such a patient, or None if no poll has said."""
        if line.diversion or {"trauma", "saturation"} & set(self._diverted(line, case)):
            return False
        left = [each for key in (case.category or "", TOTAL) if (each := line.remaining(key)) is not None]
        return min(left) > 0 if left else None

    def _full(self, rule: DestinationRule, case: Case, beds: dict[str, BedLine]) -> bool:
        """Each such hospital in the county has said that it is full, and none outside has offered a bed."""
        codes = self._policy.meeting(rule, case.years)
        room = {code: self._has_room(beds[code], case) if code in beds else None for code in codes}
        asked = [
            left for code, left in room.items() if left is not None or not self._policy.hospitals[code].out_of_county
        ]
        return bool(asked) and all(left is False for left in asked)
