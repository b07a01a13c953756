"""What the cursor is on: the words that were heard, and the row's fields."""

from rich.text import Text

from medcomm.incident.alerts import lacking
from medcomm.incident.rows import Row
from medcomm.incident.worksheet import RadioLine
from medcomm.tui.dialogs.dialog import Subject
from medcomm.tui.heard_words import heard_words, radio_text, set_aside_text
from medcomm.tui.layout import Part, fit, flow, hinted, ink, padded, pointed, rule, wrap
from medcomm.tui.widgets.worksheet_region import WorksheetRegion
from medcomm.tui.wording import field_name, fields_of, focus_ink, marked, row_name


class Card(WorksheetRegion):
    subject: Subject | None = None
    """Set while a dialog is about a field of its own."""

    def draw(self, width: int, height: int) -> list[Text]:
        state, subject = self.state, self.subject or self._under_cursor()
        if subject is None:
            return self._unreadable(state.line, width) if state.line else self._welcome(width)
        row, key, room = subject.row, subject.key, max(0, height - 1)
        fields = self._fields(row, key, width, max(1, room // 2))
        if key:
            words = heard_words(state.worksheet, row, key, width, room - len(fields))
            heard = row.cell(key).proposal or row.cell(key).source
            if heard and (line := state.worksheet.radio.get(heard.transmission)) and (unused := set_aside_text(line)):
                words.append(fit(ink(" " * 8, ("g ", "key"), unused), width))
        else:
            closed = "This incident is closed: speech is logged, but proposes nothing. f, then o, reopens it."
            words = wrap((closed, "warning"), width) if state.worksheet.closed else []
        return [rule(subject.title, width, self._waiting()), *padded(words, room - len(fields)), *fields]

    def _under_cursor(self) -> Subject | None:
        state = self.state
        if state.row is None or state.spot is None:
            return None
        row, key, name = state.row, state.spot.key, row_name(state.row, state.policy)
        if row.kind == "loose":
            return Subject("Which patient is this about?", row, key)
        if state.resting:
            return Subject(f"Nothing waiting · {name}", row, "")
        return Subject(f"Confirm: {name}" if state.cell.proposal else name[0].upper() + name[1:], row, key)

    def _waiting(self) -> Part:
        count = len(self.state.summary.queue)
        return (f" {count} waiting ", "focus") if count else ""

    def _welcome(self, width: int) -> list[Text]:
        if self.state.by_ear:
            return [rule("By ear", width), Text(), *wrap("Nothing is proposed. Write down what you hear.", width)]
        listening = self.state.pipeline.source and not self.state.pipeline.problems
        text = "What is heard appears here. Check it, and press Enter once for each field."
        keys = hinted([("n", "new patient"), ("t", "type what was said"), ("b", "bed poll")])
        keys += [] if listening else hinted([("Ctrl+L", "choose an input")])
        body = wrap(text if listening else "Nothing is being transcribed, so type the worksheet.", width)
        return [rule("Nothing waiting", width), Text(), *body, Text(), *flow(keys, width, 3)]

    def _unreadable(self, line: RadioLine, width: int) -> list[Text]:
        words = wrap(ink((f"{line.received.at:%H:%M:%S}  ", "quiet"), radio_text(line, True)), width)
        return [rule("Unreadable transmission", width, self._waiting()), *words]

    def _fields(self, row: Row, focused: str, width: int, height: int) -> list[Text]:
        policy = self.state.policy
        keys = list(dict.fromkeys((*fields_of(row, policy), focused)))
        lacks = lacking(row, policy, self.state.figures.level) if row.kind == "patient" else fields_of(row, policy)
        # Left empty, these are the time at which the row was logged.
        lacks = [key for key in lacks if key not in ("time", "time_in", "time_out")]
        parts, lit = [], 1
        for key in filter(None, keys):
            cell, name = row.cell(key), (field_name(key, policy).upper() + " ", "quiet")
            most = max(24, width // 3)
            if key == focused:
                value = marked(key, cell, policy, most).plain if key in row.cells else ""
                parts.append(ink(name, pointed(value, focus_ink(cell))))
                lit = len(parts)
            elif key in row.cells:
                parts.append(ink(name, marked(key, cell, policy, most)))
            elif key in lacks:
                parts.append(ink(name, ("__", "quiet")))
        lines = flow(parts, width)
        top = max(0, len(flow(parts[:lit], width)) - height) if len(lines) > height else 0
        return lines[top : top + height]
