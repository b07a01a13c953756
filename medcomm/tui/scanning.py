"""What a scanned tag can do: find its patient, fill the current patient's empty tag, or open a new row."""

from functools import partial

from medcomm.errors import MedcommError
from medcomm.incident.rows import Row
from medcomm.incident.typed import read_typed
from medcomm.tui.dialogs.dialog import Subject
from medcomm.tui.dialogs.entry import FieldEntry
from medcomm.tui.dialogs.preview import Action, Preview
from medcomm.tui.messages import ScreenPart
from medcomm.tui.state import WorksheetState
from medcomm.tui.summary import Spot
from medcomm.tui.wording import row_name, summary


def scan_preview(owner: ScreenPart, state: WorksheetState, scanned: str, was_typing: bool) -> Preview:
    """The likeliest use of the tag, which Enter accepts, with the others an arrow away."""
    try:
        tag, serial = read_typed("tag", scanned, state.policy)
    except MedcommError:
        raise MedcommError(f"Scanned “{scanned[:60]}”, which does not end in a tag's four digits.") from None
    name = f"tag {tag}" + f" (serial {serial})" * bool(serial)

    def write(row: Row | None) -> None:
        new, row = row is None, row or state.incident.add()
        if _adds_to(row, tag, serial):
            state.incident.edit(row.id, "tag", scanned)
        owner.say(f"✓ Scanned {name}: row {row.position}", "good")
        state.go_to_waiting(row, ["tag", *row.cells], or_stay=True)
        if state.cell.proposal:
            state.hold_off()
        elif new and not (state.summary.queue or was_typing):  # The rest of this patient is likely to be typed.
            owner.open(FieldEntry(state, row, [key for key in state.policy.columns if key != "tag"], state.stay))

    def offer(row: Row) -> Action:
        who = f"row {row.position} ({summary(row, state.policy)})"
        if not _adds_to(row, tag, serial):
            text = f"Go to {who}, who has {name}"
        elif row.value("tag") in (None, tag):
            text = f"Write {name} for {who}"
        else:
            text = f"Write {name} for {who}, in place of {row.value('tag')}"
        return Action(text, partial(write, row), Subject(f"Scanned: {row_name(row, state.policy)}", row, "tag"))

    rows = _rows_for(state, tag, serial)
    blank = Subject(f"Scanned: {name}", Row("", "patient", 0, 0, state.worksheet.began), "tag")
    actions = [
        offer(row) if row else Action(f"Open a new row with {name}", partial(write, None), blank) for row in rows
    ]
    return Preview(*actions, basis=lambda: [row and row.cell("tag").readings for row in _rows_for(state, tag, serial)])


def _adds_to(row: Row, tag: str, serial: str) -> bool:
    cell = row.cell("tag")
    return cell.confirmed != tag or cell.proposal is not None or serial not in ("", cell.serial)


def _rows_for(state: WorksheetState, tag: str, serial: str) -> list[Row | None]:
    """Whom the tag may belong to, likeliest first. None is a new patient."""
    patients = state.worksheet.patients
    current = [row for row in patients if row is state.row]
    # Two serials that differ are two tags, even with the same last four digits. One that was spoken may be partial.
    holders = [row for row in patients if row.value("tag") == tag and _may_be(row.cell("tag").serial, serial)]
    holders.sort(key=lambda row: row.cell("tag").serial != serial)
    misheard = [row for row in patients if tag in row.cell("tag").readings and not row.confirmed("tag")]
    empty = [row for row in current if "tag" not in row.cells]
    on_its_tag = [row for row in current if state.spot == Spot(row.id, "tag") and state.cell.needs_choice]
    unconfirmed = [row for row in current if not row.confirmed("tag")]
    ranked = (*holders, *misheard, *empty, *(row for row in on_its_tag if not row.confirmed("tag")), None, *unconfirmed)
    return list({row and row.id: row for row in ranked}.values())


def _may_be(one: str, other: str) -> bool:
    return one.endswith(other) or other.endswith(one)
