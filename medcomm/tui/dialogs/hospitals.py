"""The hospitals to choose a destination from, each with the beds that it has left."""

from rich.text import Text

from medcomm.errors import MedcommError
from medcomm.incident.rows import Row
from medcomm.incident.typed import read_typed
from medcomm.tui.layout import ends, fit, ink
from medcomm.tui.state import WorksheetState
from medcomm.tui.widgets.beds import figures, partial_diversion, remaining


class HospitalList:
    """The hospitals that match what has been typed: a number from the list, or part of a name or code."""

    def __init__(self, state: WorksheetState, patient: Row, typed: str = "") -> None:
        self._state, self._patient = state, patient
        policy, wanted = state.policy, typed.strip().casefold()
        self._numbers = {code: str(number) for number, code in enumerate(policy.hospitals, 1)}
        self.codes = [
            code
            for code, hospital in policy.hospitals.items()
            if wanted.isdecimal() or any(wanted in name.casefold() for name in (code, hospital.name, *hospital.said))
        ]
        meant = self._meant(wanted)
        if meant and meant not in self.codes:
            self.codes.insert(0, meant)
        self.meant = self.codes.index(meant) if meant else -1
        """The place of the one hospital that the typing names, or -1. So Enter alone never picks a hospital."""

    def line(self, place: int, width: int) -> Text:
        state, code = self._state, self.codes[place]
        hospital, beds = state.policy.hospitals[code], state.summary.beds.get(code)
        codes = max(map(len, state.policy.hospitals)) + 1
        starred = f"{code + '*' * hospital.trauma_center:<{codes}} "
        name = ink((f"{self._numbers[code]:>2} ", "key"), (starred, "strong"), hospital.name)
        used = figures(beds, state.policy) if beds and not beds.diversion else Text()
        takes = [f"{each} only" if each == hospital.only else each for each in hospital.takes if each != "trauma"]
        takes = [each for each in takes if each != "adults"]
        notes = [note for note in (ink((", ".join(takes), "quiet")), partial_diversion(beds)) if note]
        left = remaining(state, code, self._patient)
        # A hospital that has no figures has room for its whole name.
        polled = ink(fit(left, 22), fit(used, max(20, min(used.cell_len, width // 3)))) if left or used else Text()
        return ends(name, ink(*(ink(note, " ") for note in notes), polled), width)

    def _meant(self, wanted: str) -> str:
        if wanted.isdecimal():
            return next((code for code, number in self._numbers.items() if number == wanted), "")
        try:
            return read_typed("destination", wanted, self._state.policy)[0]
        except MedcommError:
            return self.codes[0] if len(self.codes) == 1 else ""
