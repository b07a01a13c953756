"""Choosing from a list, by the arrows or by typing part of a line."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from rich.text import Text

from medcomm.errors import MedcommError
from medcomm.tui.bindings import bind
from medcomm.tui.dialogs.dialog import Dialog
from medcomm.tui.layout import Part, ink, rule
from medcomm.tui.widgets.listing import Listing
from medcomm.tui.widgets.typing_area import TypingArea


@dataclass(frozen=True)
class Choice:
    text: Part
    take: Callable[[], object]
    found_by: str = ""
    """What typing is matched against, if not the text."""


class Picker(Dialog, Listing, TypingArea):
    """The list does not follow the worksheet, so that nothing new slides under the selection.

    With `place` -1, nothing is selected until the scribe has typed or moved.
    """

    BINDINGS = [bind("enter", "accept", "choose")]

    def __init__(
        self, title: str, choices: Sequence[Choice], place: int = 0, advice: str = "Type to narrow the list"
    ) -> None:
        super().__init__()
        self._title, self._choices, self._advice = title, choices, advice
        self._matches = list(choices)
        self.place = self._first_place = place

    @property
    def count(self) -> int:
        return len(self._matches)

    def add(self, choices: Sequence[Choice]) -> None:
        """More at the end, which leaves the selection where it is."""
        place, self._choices = self.place, [*self._choices, *choices]
        self.text_changed()
        self.place = 0 if self.text else place

    def draw(self, width: int, height: int) -> list[Text]:
        matches = self._matches
        typed = ink(("> ", "key"), self.typed_line(width - 2), ("" if self.text else self._advice, "quiet"))
        lines = self.listed(lambda place: matches[place].text, width, height - 2)
        where = f"{self.place + 1} of {len(matches)}" if matches and self.place >= 0 else ""
        return [rule(self._title, width, (where, "quiet")), typed, *(lines or [ink(("  Nothing matches.", "quiet"))])]

    def action_accept(self) -> None:
        if not 0 <= self.place < len(self._matches):
            raise MedcommError("Nothing is selected. Type part of a line or use ↑↓, or press Esc.")
        self._matches[self.place].take()
        self.done = True

    def text_changed(self) -> None:
        wanted, found = self.text.casefold().split(), []
        for choice in self._choices:
            text = (choice.found_by or ink(choice.text).plain).casefold()
            if all(word in text for word in wanted):
                # Whole words first: "34" is an age before it is a part of tag 2345.
                found.append((not set(wanted) <= set(text.split()), choice))
        self._matches = [choice for _, choice in sorted(found, key=lambda each: each[0])]
        self.place = 0 if wanted else self._first_place
