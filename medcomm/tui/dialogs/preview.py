"""Showing what an action will do, and waiting for Enter."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from string import digits

from rich.text import Text

from medcomm.errors import MedcommError
from medcomm.tui.bindings import bind
from medcomm.tui.dialogs.dialog import Dialog, Subject
from medcomm.tui.layout import flow, hinted, ink, wrap


@dataclass(frozen=True)
class Action:
    text: str
    """What it will do, and to whom: "Mark row 1, tag 4721 as departed at 14:32"."""
    do: Callable[[], object]
    subject: Subject | None = None


class Preview(Dialog):
    """Given several actions, it offers the first and the arrows turn to the others.

    `basis` gives whatever the text was worked out from. If speech changes that meanwhile, nothing is done.
    """

    BINDINGS = [
        bind("enter", "accept", "do it"),
        bind("right,down", "turn(1)", "another choice", shown="←→"),
        bind("left,up", "turn(-1)"),
        bind("escape,ctrl+c,backspace", "cancel", "cancel"),
    ]
    FLEETING = True
    extent = "question"

    def __init__(self, *actions: Action, basis: Callable[[], object] = lambda: None) -> None:
        super().__init__()
        self._actions, self._place = actions, 0
        self._basis, self._first_basis = basis, basis()

    @property
    def subject(self) -> Subject | None:
        return self._actions[self._place].subject

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "turn" or len(self._actions) > 1

    def draw(self, width: int, height: int) -> list[Text]:
        lines = wrap(ink((" Enter ", "badge"), " ", (self._actions[self._place].text, "strong")), width)
        keys = [("Esc", "cancels. Nothing is done until you press Enter.")]
        if len(self._actions) > 1:
            keys = [("Esc", "cancels"), ("→", f"or: {self._actions[(self._place + 1) % len(self._actions)].text}")]
        return [*lines, Text("  ").join(hinted(keys))]

    def action_turn(self, step: int) -> None:
        self._place = (self._place + step) % len(self._actions)

    def action_accept(self) -> None:
        if self._basis() != self._first_basis:
            self.done = True
            raise MedcommError("The radio has just changed that, so nothing was done. Look at it again.")
        self._actions[self._place].do()
        self.done = True


class TimePreview(Preview):
    """Offers the time now. `retype` is given the first digit of any other."""

    BINDINGS = [
        bind(digit, f"retype('{digit}')", "or type another time" * (digit == "0"), shown="0-9") for digit in digits
    ]

    def __init__(self, action: Action, basis: Callable[[], object], retype: Callable[[str], None]) -> None:
        super().__init__(action, basis=basis)
        self._retype = retype

    def action_retype(self, digit: str) -> None:
        self.done = True
        self._retype(digit)


class Either(Dialog):
    """A question with two answers, neither of which Enter takes until an arrow has chosen it."""

    BINDINGS = [
        bind("left", "pick(0)", "choose", shown="←→"),
        bind("right", "pick(1)"),
        bind("enter", "accept", "take it"),
    ]
    FLEETING = True
    extent = "question"

    def __init__(self, question: str, answers: Sequence[Action]) -> None:
        super().__init__()
        self._question, self._answers = question, answers
        self._picked: int | None = None

    def draw(self, width: int, height: int) -> list[Text]:
        answers = [
            ink((f" {arrow} ", "focus-doubtful"), " ", (f"▶ {each.text} ◀", "focus"))
            if place == self._picked
            else ink((f" {arrow} ", "focus-doubtful"), " ", each.text)
            for place, (arrow, each) in enumerate(zip("←→", self._answers, strict=True))
        ]
        return [ink((self._question, "strong")), *flow(answers, width, 3)]

    def action_pick(self, place: int) -> None:
        self._picked = place

    def action_accept(self) -> None:
        if self._picked is None:
            raise MedcommError("Choose with ← or → first, or press Esc.")
        self._answers[self._picked].do()
        self.done = True
