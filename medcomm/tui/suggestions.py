"""Which actions the footer offers, given where the cursor is. Their keys and words come from the bindings."""

from medcomm.tui.state import KEEP, WorksheetState

_PICK = "pick('left')"


def suggested_actions(state: WorksheetState) -> list[str]:
    """Most useful first, since a narrow footer leaves off the rest. The last is always shown."""
    row = state.row
    choose = ["confirm"] if state.picked else [_PICK, *["keep"] * (KEEP in state.choices)]
    if state.spot and state.spot.transmission:
        actions = ["replay", "type_line", "reject", "skip(1)", "new_patient"]
    elif row and row.kind == "loose":
        actions = [*choose, "merge", "reject", "replay", "skip(1)"]
    elif state.cell.proposal:
        take = choose if state.cell.needs_choice else ["confirm"]
        actions = [*take, "edit", "reject", "replay", "skip(1)", "undo", "new_patient", "move", "merge", "history"]
    else:
        actions = ["back"] * bool(state.summary.queue) + _with_nothing_to_check(state)
    return [*actions, "palette", "help"]


def _with_nothing_to_check(state: WorksheetState) -> list[str]:
    if state.worksheet.closed:
        return ["forms", "new_incident", "finish", "log", "quit"]
    edit = ["edit"] * (state.row is not None and not state.resting)
    if state.by_ear:
        return [*edit, "new_patient", "hospital", "beds", "count", "finish", "undo", "step_field(1)"]
    if state.row and state.row.kind == "patient":
        times = ["stamp('notified')", "stamp('arrived')", "status", "beds"] if state.base else ["stamp('departed')"]
        return [*edit, "hospital", *times, "new_patient", "finish", "step_field(1)", "undo", "search", "forms", "quit"]
    return [*edit, "new_patient", "type_line", "beds", "details", *["status"] * state.base, "quit"]
