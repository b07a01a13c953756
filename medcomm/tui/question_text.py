"""The lines under the card: what Enter will do, the readings to choose from, and why a value is doubtful."""

from rich.text import Text

from medcomm.incident import events as ev
from medcomm.incident.alerts import guidance, lacking
from medcomm.incident.fields import LIST_KEYS
from medcomm.incident.rows import Cell, Row
from medcomm.tui.bindings import key_name
from medcomm.tui.layout import Part, fit, flow, hinted, ink, pointed, wrap
from medcomm.tui.state import KEEP, WorksheetState
from medcomm.tui.widgets.beds import partial_diversion, remaining
from medcomm.tui.wording import field_name, mark, shown, summary

_CAUSES = {"disputed": "The read-back differs", "corrected": "Corrected on the radio"}
_IN_WORDS = {"departed": "departure", "number": "number", "consciousness": "LOC", "crams": "CRAMS", "eta": "ETA"}


def question_text(state: WorksheetState, width: int, height: int) -> list[Text]:
    row, key = state.row, state.spot.key if state.spot else ""
    if row is None and state.line:
        keys = hinted([("r", "listen to it"), ("t", "type what was said"), ("x", "dismiss it")])
        return [ink("This could not be made out. It may hold a report."), *flow(keys, width, 3)]
    if row is None:
        return []
    if row.kind == "loose":
        return _patients(state, row, width)
    cell, alert = row.cell(key), state.figures.warned.get(row.id)
    warning = ink((f"▲ {alert.text}", "warning")) if alert and (not cell.proposal or alert.key == key) else Text()
    if cell.needs_choice:
        lines = _readings(state, row, key, width, height)
    elif state.resting:
        lines = [_lacks(state, row)]
    else:
        lines = _value(state, row, key, width)
    return [fit(line, width) for line in (*lines, warning)]


def lacking_text(state: WorksheetState, row: Row) -> str:
    """ "dest, unit, departure"."""
    lacks = lacking(row, state.policy, state.figures.level) if row.kind == "patient" else []
    # Whoever has arrived has left, and the base seldom learns when.
    lacks = [key for key in lacks if not (key == "departed" and row.confirmed("arrived"))]
    return ", ".join(_IN_WORDS.get(key) or field_name(key, state.policy).lower() for key in lacks)


def _lacks(state: WorksheetState, row: Row) -> Text:
    names = lacking_text(state, row)
    return ink((f"Still lacks: {names}" if names else "", "quiet"))


def _value(state: WorksheetState, row: Row, key: str, width: int) -> list[Text]:
    cell, name = row.cell(key), field_name(key, state.policy)
    if cell.proposal:
        named = "" if key == "level" else f"{name} "  # A level's label says "Level" itself.
        line = ink(("Enter", "key"), f" confirms {named}", (shown(key, cell.proposal.value, state.policy), "strong"))
    elif cell.confirmed:
        line = ink(f"{name} ", (shown(key, cell.confirmed, state.policy), "strong"), mark(cell))
    else:
        line = ink(f"{name} is empty")
    # What is being confirmed is never cut short to make room for a note or a warning.
    if line.cell_len > width:
        return wrap(line, width)
    return [ink(line, _notes(state, row, key)), *(_policy(state, row, key) if cell.proposal else [_lacks(state, row)])]


def _policy(state: WorksheetState, row: Row, key: str) -> list[Text]:
    """The start of what the county's policy says about a destination. The list of hospitals has room for it all."""
    lines = guidance(state.worksheet, row) if key == "destination" and row.kind == "patient" else []
    return [ink(("h", "key"), (f" shows: {lines[0].rstrip(':')}", "quiet"))] if lines else []


def _readings(state: WorksheetState, row: Row, key: str, width: int, height: int) -> list[Text]:
    cell, name, choices = row.cell(key), field_name(key, state.policy), state.choices
    room = max(8, (width - len(name) - 1) // len(choices) - 6)
    parts = []
    for press, reading in choices.items():
        text = ink(("keep " * (press == KEEP), "quiet"), (shown(key, reading, state.policy), "strong"))
        if key in ("destination", "hospital") and reading in state.policy.hospitals:
            text = _with_hospital(state, text, reading, row, room)
        parts.append(_choice(press, _cut(text, room, tail=key in LIST_KEYS), state.picked))
    why = wrap((f"{_reason(cell)}.", "doubtful"), width)
    if state.picked:
        value = (shown(key, choices[state.picked], state.policy), "strong")
        step = wrap(ink(("Enter", "key"), f" {'keeps' if state.picked == KEEP else 'confirms'} {name} ", value), width)
        if len(step) > 1:
            return step
        return [*flow([ink(f"{name}?"), *parts], width), *step, *why]
    lines = flow([ink(f"{name}?"), *parts], width)
    how = ink(("Press the key beside a reading, then Enter. Or ", "quiet"), ("e", "key"), (" types another.", "quiet"))
    warned = (alert := state.figures.warned.get(row.id)) and alert.key == key
    return [*lines[: height - 1], *why, *([] if warned else [how])]


def _reason(cell: Cell) -> str:
    assert cell.proposal is not None
    cause, reason = cell.proposal.cause, cell.proposal.reason.rstrip(".")
    if reason and cause == "disputed":
        return reason[0].upper() + reason[1:]
    opening = _CAUSES.get(cause, "Differs from what you confirmed" if cell.is_change else "Not sure")
    return f"{opening}: {reason}" if reason else opening


def _patients(state: WorksheetState, loose: Row, width: int) -> list[Text]:
    rows = {press: state.worksheet.rows[name] for press, name in state.choices.items()}
    parts = [
        _choice(press, ink(f"row {row.position}: ", (summary(row, state.policy), "strong")), state.picked)
        for press, row in rows.items()
    ]
    if state.picked:
        return [*flow(parts, width), ink(("Enter", "key"), f" attaches it to row {rows[state.picked].position}")]
    reason = next((cell.proposal.reason for cell in loose.cells.values() if cell.proposal and cell.proposal.reason), "")
    why = ink((f"Not sure: {reason}." if reason else "", "doubtful"))
    return [*flow([*parts, *hinted([("m", "another patient"), ("x", "discard")])], width), why]


def _choice(press: str, text: Text, picked: str) -> Text:
    return ink(
        (f" {key_name(press)} ", "focus-doubtful"), " ", pointed(text.plain, "focus") if press == picked else text
    )


def _with_hospital(state: WorksheetState, text: Text, code: str, row: Row, room: int) -> Text:
    """The name tells like-sounding hospitals apart, so only the base gives it up for the beds. Nothing is cut."""
    name = ink((state.policy.hospitals[code].name, "quiet"))
    left = remaining(state, code, row, by_plan=False)
    beds = ink(("(", "quiet"), left, (")", "quiet")) if left else left
    for extras in ((name, beds), (beds,), (name,)) if state.base else ((name, beds), (name,), (beds,)):
        longer = ink(text, *(ink(" ", extra) for extra in extras if extra))
        if text.cell_len < longer.cell_len <= room:
            return longer
    return text


def _notes(state: WorksheetState, row: Row, key: str) -> Text:
    """What else helps to judge the value: the hospital's name and beds, the whole serial, a read-back."""
    cell, policy = row.cell(key), state.policy
    notes: list[Part] = []
    if key in ("destination", "hospital") and (code := cell.latest or "") in policy.hospitals:
        notes += [(policy.hospitals[code].name, "quiet"), remaining(state, code, row)]
        notes.append(partial_diversion(state.summary.beds.get(code)))
    if row.kind == "beds" and cell.proposal and (line := state.figures.beds.get(row.value("hospital") or "")):
        sent = line.used_of(key) if line.poll < row.poll else 0
        notes.append((f"free now, besides the {sent} already sent" if sent else "", "quiet"))
    if serial := cell.proposal.serial if cell.proposal else cell.serial:
        notes.append((f"serial {serial}", "quiet"))
    heard = [entry.event for entry in state.worksheet.history(row.id, key)]
    if any(isinstance(e, ev.Proposed) and e.cause == "agreed" and e.value == cell.latest for e in heard):
        notes.append(("read back the same", "good"))
    elif cell.proposal and cell.proposal.cause == "corrected":
        notes.append(("corrected on the radio", "quiet"))
    return ink(*(ink("  ", note) for note in notes if ink(note)))


def _cut(text: Text, width: int, tail: bool) -> Text:
    """A list grows at its end, so that is the part to keep."""
    if text.cell_len <= width:
        return text
    return ink("…", text[len(text) - width + 1 :]) if tail else fit(text, width)
