"""A MICN's speaking drill: the hospitals' beds, the talk with MEDCOMM, and a line to type on."""

from collections.abc import Sequence
from itertools import zip_longest

from rich.text import Text

from medcomm.drill.speaking import MicnSpeakingSession
from medcomm.incident.fields import TOTAL, label
from medcomm.tui.bindings import bind
from medcomm.tui.drill.practice import Debrief
from medcomm.tui.drill.speaking import TalkScreen
from medcomm.tui.layout import fit, ink, rule, wrap
from medcomm.tui.widgets.lines import Lines

_COLUMN = 39
_NAME = 22


class HospitalBoard(Lines):
    """The beds that each polled hospital has left, and the policy's criteria for who goes first."""

    def __init__(self, session: MicnSpeakingSession) -> None:
        super().__init__()
        self._session = session

    def draw(self, width: int, height: int) -> list[Text]:
        medcomm = self._session.medcomm
        if medcomm.over:
            return [rule("All reported", width), Text(), ink("Press ", ("Enter", "key"), " for your debrief.")]
        entries = [self._entry(code, free) for code, free in medcomm.board.free.items()]
        column = max(_COLUMN, *(entry.cell_len + 1 for entry in entries))
        rows = -(-len(entries) // max(1, width // column))
        columns = [entries[start : start + rows] for start in range(0, len(entries), rows)]
        grid = [ink(*(fit(entry, column) for entry in row if entry)) for row in zip_longest(*columns)]
        place = f"Patient {medcomm.place + 1} of {len(medcomm.cards)}" if medcomm.card else ""
        heading = rule("Beds left (* trauma center, » new figures)", width, (place, "strong"))
        return [heading, *grid, *(line for text in self._criteria() for line in wrap((text, "quiet"), width))]

    def make_room(self) -> None:
        if self.size:
            self.styles.height = len(self.draw(self.size.width, 0))

    def _entry(self, code: str, free: dict[str, int]) -> Text:
        profile, new = self._session.scenario.profile, code in self._session.medcomm.changed
        hospital = profile.hospitals[code]
        figures = [
            ink(
                ("" if key == TOTAL else profile.categories[key].letter, "quiet"),
                (f"{max(0, left):<2} ", "strong" if left > 0 else "warning"),
            )
            for key, left in free.items()
        ]
        takes = [each for each in hospital.takes if each not in ("trauma", "adults", hospital.only)]
        takes += [f"{hospital.only} only"] * bool(hospital.only)
        name = fit((hospital.name if len(hospital.name) < _NAME else code) + "*" * hospital.trauma_center, _NAME)
        return ink(("»" if new else " ", "key"), name, " ", *figures, (", ".join(takes), "quiet"))

    def _criteria(self) -> list[str]:
        """Shown for the whole drill, since showing them for one patient would give the category away."""
        scenario = self._session.scenario
        applying = [each for each in scenario.profile.priorities if not each.levels or scenario.level in each.levels]
        return [f"{each.text}: {'; '.join(each.criteria)}." for each in applying if scenario.trauma]


class MicnScreen(TalkScreen):
    BINDINGS = [
        bind("enter", "debrief", "debrief"),
        bind("enter", "agree", "go ahead"),
        bind("enter", "send", "send"),
        bind("ctrl+r", "again", "say again"),
        bind("ctrl+k", "captions", "captions"),
        bind("ctrl+n", "skip", "skip"),
        bind("escape,ctrl+c", "leave", "end"),
    ]
    session: MicnSpeakingSession

    def __init__(self, session: MicnSpeakingSession, debrief: Debrief) -> None:
        self._board = HospitalBoard(session)
        super().__init__(session, debrief, self._board, "MEDCOMM")
        self._wants_captions = session.plan.captions
        self._problem = ""

    def pumped(self) -> None:
        speakers = self.session.speakers
        if speakers.problem != self._problem:
            self._problem = speakers.problem
            self.say(self._problem, "warning")
        self.home.captioned = self._wants_captions or not speakers.audible
        super().pumped()
        self._board.make_room()

    def suggested(self) -> Sequence[str]:
        return ["debrief"] if self.session.over else ["agree", "send", "again", "captions", "skip", "leave"]

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        ready = self.session.medcomm.place < 0 and not self.home.text.strip()
        return {"debrief": self.session.over, "agree": ready}.get(action, True)

    def standing_line(self) -> tuple[str, str]:
        medcomm = self.session.medcomm
        if medcomm.over or self.dialog:
            return "", ""
        if medcomm.card is None:
            return f'You are the MICN at {medcomm.base}. {self.how} "go ahead".', "quiet"
        if self.session.plan.difficulty == "hard":
            return f"{self.how} your read-back and the destination.", "quiet"
        return f"{self.how}: {', '.join(map(label, medcomm.wanted))}.", "quiet"

    def action_again(self) -> None:
        self.session.say_again()

    def action_captions(self) -> None:
        self._wants_captions = not self._wants_captions
        self.pumped()
