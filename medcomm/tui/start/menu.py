"""A list of things to do and to set. Each line is one of its screen's bindings."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from rich.text import Text
from textual import events
from textual.binding import Binding

from medcomm.tui.bindings import bind
from medcomm.tui.layout import Part, fit, ink, rule, scrolled
from medcomm.tui.messages import RunAction
from medcomm.tui.widgets.lines import Lines


@dataclass(frozen=True)
class Item:
    action: str
    detail: Part
    heading: str = ""
    """Of the group that this item begins."""


class Menu(Lines, can_focus=True):
    BINDINGS = [
        bind("up,shift+tab", "select(-1)", "select", shown="↑↓"),
        bind("down,tab", "select(1)"),
        bind("enter", "choose", "choose (or press its letter)"),
    ]
    SUGGESTED = ("select(-1)", "choose", "theme", "app.quit")

    def __init__(self, items: Callable[[], Sequence[Item]], selected: str) -> None:
        super().__init__()
        self._items, self.selected = items, selected
        self._actions: list[str] = []

    def draw(self, width: int, height: int) -> list[Text]:
        margin = " " * max(0, (width - 96) // 2)
        width = min(width, 96)
        keys = {each.action: each for each in self.screen.BINDINGS if isinstance(each, Binding)}
        lines: list[tuple[str, Text]] = []
        for item in self._items():
            if item.heading:
                lines += [("", Text()), ("", rule(item.heading, width))]
            key, current = keys[item.action], item.action == self.selected
            name = ink((f"{'▶' if current else ' '} {key.key_display}  ", "key"), fit((key.description, "strong"), 17))
            lines.append((item.action, fit(ink(name, item.detail), width, "current" if current else "")))
        actions = [action for action, _ in lines]
        top = scrolled(0, actions.index(self.selected) if self.selected in actions else 0, len(lines), height)
        self._actions = actions[top:]
        return [ink(margin, line) for _, line in lines[top:]]

    def action_select(self, step: int) -> None:
        actions = [item.action for item in self._items()]
        self.selected = actions[(actions.index(self.selected) + step) % len(actions)]

    def action_choose(self) -> None:
        self.tell(RunAction(self.selected, self.screen))

    def on_click(self, event: events.Click) -> None:
        if event.y < len(self._actions) and self._actions[event.y]:
            self.tell(RunAction(self._actions[event.y], self.screen))
