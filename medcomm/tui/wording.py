"""How values, rows and decisions are put to the scribe."""

from collections.abc import Sequence

from rich.text import Text

from medcomm.incident import events as ev
from medcomm.incident.alerts import patient_name
from medcomm.incident.diversion import diversion_kinds, kinds_in_words
from medcomm.incident.fields import ORDER, PATIENT_KEYS, ROW_KEYS, is_category, label
from medcomm.incident.policy import Policy
from medcomm.incident.rows import Cell, Row
from medcomm.incident.typed import read_typed
from medcomm.incident.worksheet import RadioLine, Worksheet
from medcomm.tui.layout import ink

LEGEND = ink(
    *(("✓", "tick"), (" confirmed  ", "quiet"), ("•", "proposed"), (" heard  ", "quiet")),
    *(("?", "doubtful"), (" doubtful  ", "quiet"), ("!", "doubtful"), (" changed  ", "quiet")),
    *(("▲", "warning"), (" warning", "quiet")),
)
_NOT_EVERYWHERE = ("trauma_step", "crams", "number", "tag")


def field_name(key: str, policy: Policy) -> str:
    return policy.categories[key].label if key in policy.categories else label(key)


def shown(key: str, value: str, policy: Policy) -> str:
    if key == "category" and value in policy.categories:
        return policy.categories[value].label
    if key == "level" and value in policy.levels:
        return policy.levels[value].label
    if key == "diversion" and (kinds := diversion_kinds(value)):
        return f"for {kinds_in_words(kinds)}"
    return value or "(blank)"


def mark(cell: Cell) -> tuple[str, str]:
    """The symbol and ink for a field's state. The symbol alone tells them apart."""
    if cell.proposal is None:
        return "✓", "tick"
    if cell.is_change:
        return "!", "doubtful"
    return ("?", "doubtful") if cell.proposal.doubtful else ("•", "proposed")


def focus_ink(cell: Cell) -> str:
    return "focus-doubtful" if cell.needs_choice else "focus" if cell.proposal else "focus-settled"


def marked(key: str, cell: Cell, policy: Policy, width: int = 10_000) -> Text:
    """A value with its symbol, which is never the part that is cut. A change shows what stands confirmed."""
    symbol = mark(cell)
    text = ink((shown(key, cell.value or "", policy), symbol[1] if cell.proposal else ""))
    text.truncate(max(1, width - 1), overflow="ellipsis")
    return ink(text, symbol)


def detail_keys(policy: Policy) -> tuple[str, ...]:
    """The incident's fields that a size-up gives."""
    return ("incident_name", "location", "type", *["level"] * bool(policy.levels))


def fields_of(row: Row, policy: Policy) -> list[str]:
    """Every field that the scribe can reach in a row, in the order of the county's worksheet."""
    usual: tuple[str, ...] = ()
    match row.kind:
        case "patient":
            usual = (*policy.columns, *(key for key in PATIENT_KEYS if key not in _NOT_EVERYWHERE))
        case "incident":
            usual = detail_keys(policy)
        case "beds":
            usual = ("hospital", *policy.poll_keys, "diversion")
        case "count":
            usual = (*policy.categories, "total")
        case "triage":
            usual = ("team", *policy.categories)
        case "staging" | "activity":
            usual = ROW_KEYS[row.kind]
    return list(dict.fromkeys((*usual, *sorted(row.cells, key=ORDER.__getitem__))))


def kind_name(kind: ev.RowKind) -> str:
    return {"staging": "unit in staging", "triage": "count card", "activity": "log entry"}.get(kind, kind)


def row_name(row: Row, policy: Policy) -> str:
    match row.kind:
        case "patient":
            name = patient_name(row, policy)
            return name if name.startswith("row") else f"row {row.position}, {name}"
        case "beds":
            return f"beds at {row.value('hospital') or 'a hospital'}"
        case "count":
            return f"scene count of {row.at:%H:%M}"
        case "staging":
            return f"{row.value('unit') or 'a unit'} in staging"
        case "triage":
            return f"triage card {row.position}"
        case "activity":
            return f"activity log entry {row.position}"
    return "the incident" if row.kind == "incident" else "something not tied to a patient"


def summary(row: Row, policy: Policy) -> str:
    """Enough to tell a patient from the others: "4721 34 M Immediate"."""
    keys = (policy.identifier, "age", "gender", "category")
    return " ".join(shown(key, value, policy) for key in keys if (value := row.value(key))) or "(no details)"


def contents(row: Row, policy: Policy) -> str:
    """ "Dest LRHMC, Unit MED481"."""
    keys = [key for key in fields_of(row, policy) if key in row.cells]
    return ", ".join(stated(key, row.value(key) or "", policy) for key in keys)


def stated(key: str, value: str, policy: Policy) -> str:
    if is_category(key):
        return f"{value or '(blank)'} {field_name(key, policy).lower()}"
    return f"{label(key)} {shown(key, value, policy)}" if key != "level" else shown(key, value, policy)


def decision(event: ev.Event, worksheet: Worksheet) -> str:
    """What a person did, to follow "Undo "."""
    policy = worksheet.policy

    def name(row: str) -> str:
        return row_name(worksheet.rows[row], policy)

    match event:
        case ev.StatusSent():
            return "logging the status summary as sent"
        case ev.Ticked():
            return f"changing the tick for {name(event.row)}"
        case ev.Confirmed():
            return f"confirming {stated(event.key, event.value, policy)} for {name(event.row)}"
        case ev.Edited() if event.value:
            return f"writing {stated(event.key, event.value, policy)} for {name(event.row)}"
        case ev.Edited():
            return f"clearing {field_name(event.key, policy)} for {name(event.row)}"
        case ev.Rejected():
            return f"rejecting {field_name(event.key, policy)} for {name(event.row)}"
        case ev.Added():
            return f"adding {name(event.row)}"
        case ev.Removed():
            return f"removing {name(event.row)}"
        case ev.Merged() if worksheet.rows[event.row].kind == "loose":
            return f"attaching it to {name(event.into)}"
        case ev.Merged():
            return f"merging {name(event.row)} into {name(event.into)}"
        case ev.Moved():
            return f"moving {field_name(event.key, policy)} to {name(event.into)}"
    return "dismissing a transmission"


def writing(row: Row, key: str, typed: str, policy: Policy) -> str:
    """What saving typed text would do, to follow "Enter will ". Raises MedcommError if the text is no value."""
    value, serial = read_typed(key, typed, policy)
    before, who = row.confirmed(key), row_name(row, policy) if row.id else f"a new {kind_name(row.kind)}"
    if not value:
        return f"clear {field_name(key, policy)} for {who}"
    text = f"write {stated(key, value, policy)}{f' (serial {serial})' * bool(serial)} for {who}"
    replaces = before and before != value and not value.startswith(f"{before};")
    return f"{text}, in place of {shown(key, before or '', policy)}" if replaces else text


def backlog_text(pending: Sequence[RadioLine]) -> str:
    """ "12 to transcribe, 1 min 40 s behind": how much later the last of them ended than the first began."""
    first, last = pending[0].received, pending[-1].received
    minutes, seconds = divmod(max(0, round((last.at - first.at).total_seconds() + last.end - last.start)), 60)
    return f"{len(pending)} to transcribe, {f'{minutes} min ' * bool(minutes)}{seconds} s behind"
