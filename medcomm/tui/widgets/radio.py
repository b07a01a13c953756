"""The last things said on the radio, with any notes about the input and how far behind the transcribing is."""

from datetime import datetime
from itertools import islice

from rich.text import Text

from medcomm.incident.worksheet import RadioLine
from medcomm.tui.heard_words import radio_text, set_aside_text
from medcomm.tui.layout import fit, hinted, ink, rule, wrap
from medcomm.tui.state import WorksheetState
from medcomm.tui.widgets.worksheet_region import WorksheetRegion
from medcomm.tui.wording import backlog_text

_MARGIN = 10
_MOST_LINES = 3


class Radio(WorksheetRegion):
    def __init__(self, state: WorksheetState) -> None:
        super().__init__(state)
        self._set: dict[object, list[Text]] = {}

    def draw(self, width: int, height: int) -> list[Text]:
        state, most = self.state, _MOST_LINES if height > 3 else 1
        pending = [] if state.stalled else state.summary.untranscribed
        lines = (line for line in reversed(state.worksheet.radio.values()) if line.heard or state.stalled)
        shown = list(islice(lines, max(0, height - 1)))
        # Setting the words is slow, and most keys change none of them.
        keys = [(line.received.key, bool(line.heard), line.dismissed, width, most) for line in shown]
        self._set = {
            key: self._set.get(key) or _set_line(line, width, most) for key, line in zip(keys, shown, strict=True)
        }
        blocks = [(line.seq, self._set[key]) for key, line in zip(keys, shown, strict=True)]
        for entry, text in state.notes[-height:]:
            blocks.append((entry.seq, _stamped(entry.at, ink((f"— {text}", "warning")), width, most)))
        body = [line for _, block in sorted(blocks, key=lambda each: each[0]) for line in block]
        title = ink(("Radio", "strong"))
        if len(pending) > 1:
            title = ink(title, " · ", (backlog_text(pending), "warning"))
        elif pending:
            title = ink(title, (" · transcribing…", "quiet"))
        unused = any(line.heard and line.heard.set_aside for line in shown[:2])
        hints = [("g", "take up" if len(pending) > 1 else "take up set-aside words")] * unused
        return [rule(title, width, Text("  ").join(hinted([*hints, ("l", "log")]))), *body[1 - height :]]


def _set_line(line: RadioLine, width: int, most: int) -> list[Text]:
    lines = _stamped(line.received.at, radio_text(line, stalled=True), width, most)
    if unused := set_aside_text(line):
        lines += _stamped(None, unused, width, most)
    return lines


def _stamped(at: datetime | None, words: Text, width: int, most: int) -> list[Text]:
    room = width - _MARGIN
    parts = wrap(words[: width * most], room)[:most] if most > 1 else [fit(words, room)]
    stamps = [f"{at:%H:%M:%S}" if at else "", *[""] * most]
    return [ink((stamp.ljust(_MARGIN), "quiet"), part) for stamp, part in zip(stamps, parts, strict=False)]
