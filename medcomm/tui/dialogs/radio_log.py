"""Every transmission and note, to read again, replay or dismiss."""

from rich.text import Text

from medcomm.errors import MedcommError
from medcomm.incident import events as ev
from medcomm.incident.worksheet import RadioLine
from medcomm.tui.bindings import bind
from medcomm.tui.dialogs.dialog import Dialog
from medcomm.tui.dialogs.preview import Action, Preview
from medcomm.tui.heard_words import radio_text, set_aside_text
from medcomm.tui.layout import ink, padded, rule, wrap
from medcomm.tui.replay import play
from medcomm.tui.state import WorksheetState
from medcomm.tui.summary import Spot
from medcomm.tui.widgets.listing import Listing

_DETAIL = 5


class RadioLog(Dialog, Listing):
    BINDINGS = [
        bind("r,space", "replay", "replay"),
        bind("enter", "go_to_fields", "go to its fields"),
        bind("tab", "next_unread", "next unread"),
        bind("x", "dismiss", "dismiss"),
        bind("l", "cancel"),
    ]
    extent = "all"

    def __init__(self, state: WorksheetState, transmission: int = 0) -> None:
        super().__init__()
        self._state = state
        self._items: list[ev.Entry] = []
        self._read = 0
        self._catch_up()
        numbers = [getattr(entry.event, "transmission", None) for entry in self._items]
        self.place = numbers.index(transmission) if transmission in numbers else max(0, len(numbers) - 1)

    @property
    def count(self) -> int:
        return len(self._items)

    def draw(self, width: int, height: int) -> list[Text]:
        self._catch_up()
        if not self._items:
            return [rule("Radio log", width), ink(("Nothing has been heard yet.", "quiet"))]
        room, line = height - 2 - _DETAIL, self._line(self.place)
        # Word for word, since the list shows numbers as digits.
        whole = wrap(line.text if line and line.text else self._text(self.place), width)
        unused = wrap(set_aside_text(line), width)[:2] if line and line.heard and line.heard.set_aside else []
        return [
            rule("Radio log", width, (f"{self.place + 1} of {self.count}", "quiet")),
            *padded(self.listed(lambda place: self._text(place)[:width], width, room), room),
            ink(("─" * width, "rule")),
            *whole[: _DETAIL - len(unused)],
            *unused,
        ]

    def action_replay(self) -> None:
        play(self, self._state, self._selected())

    def action_dismiss(self) -> None:
        line = self._selected()
        if not _is_unread(line):
            raise MedcommError("Only a transmission that is unreadable or not transcribed can be dismissed.")
        text = f"Dismiss the transmission of {line.received.at:%H:%M:%S}. It stays in this log."
        self.open(Preview(Action(text, lambda: self._state.incident.dismiss(line.received.transmission))))

    def action_next_unread(self) -> None:
        unread = [place for place in range(self.count) if (line := self._line(place)) and _is_unread(line)]
        if not unread:
            raise MedcommError("Every transmission has been transcribed or dismissed.")
        self.place = next((place for place in unread if place > self.place), unread[0])

    def action_go_to_fields(self) -> None:
        transmission = self._selected().received.transmission
        for row in self._state.worksheet.rows.values():
            for key, cell in row.cells.items():
                if any(heard and heard.transmission == transmission for heard in (cell.proposal, cell.source)):
                    self._state.go(Spot(row.id, key))
                    self._state.hold_off()
                    self.done = True
                    return
        raise MedcommError("No field on the worksheet rests on that transmission.")

    def _selected(self) -> RadioLine:
        if self._items and (line := self._line(self.place)):
            return line
        raise MedcommError("Select a transmission first.")

    def _catch_up(self) -> None:
        entries = self._state.worksheet.entries
        kinds = (ev.Received, ev.Noted, ev.HandedOver, ev.Closed, ev.Reopened)
        self._items += [entry for entry in entries[self._read :] if isinstance(entry.event, kinds)]
        self._read = len(entries)

    def _line(self, place: int) -> RadioLine | None:
        event = self._items[place].event
        return self._state.worksheet.radio[event.transmission] if isinstance(event, ev.Received) else None

    def _text(self, place: int) -> Text:
        if line := self._line(place):
            return ink((f"{line.received.at:%H:%M:%S}  ", "quiet"), radio_text(line, self._state.stalled))
        entry = self._items[place]
        match entry.event:
            case ev.Noted(text):
                note = text
            case ev.HandedOver(previous):
                note = f"{entry.scribe} took over" + (f" from {previous}." if previous else ".")
            case _:
                note = f"The incident was {'closed' if isinstance(entry.event, ev.Closed) else 'reopened'}."
        return ink((f"{entry.at:%H:%M:%S}  ", "quiet"), (f"— {note}", "warning"))


def _is_unread(line: RadioLine) -> bool:
    return not line.dismissed and (line.heard is None or line.heard.unreadable)
