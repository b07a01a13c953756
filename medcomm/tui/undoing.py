"""Taking back the last decision."""

from medcomm.errors import MedcommError
from medcomm.incident import events as ev
from medcomm.incident.rows import Row
from medcomm.tui.dialogs.preview import Action, Preview
from medcomm.tui.messages import ScreenPart
from medcomm.tui.state import WorksheetState
from medcomm.tui.summary import Spot
from medcomm.tui.wording import decision, fields_of


def offer_undo(part: ScreenPart, state: WorksheetState) -> None:
    if (last := state.worksheet.last_decision) is None:
        raise MedcommError("There is nothing to undo.")

    def take_back() -> None:
        undo(state)
        part.say(f"Undone: {decision(last.event, state.worksheet)}.")

    part.open(Preview(Action(f"Undo {decision(last.event, state.worksheet)}", take_back)))


def undo(state: WorksheetState) -> None:
    """Undo the last decision, and put the cursor where it was made."""
    event = state.incident.undo().event
    if isinstance(event, ev.Dismissed):
        spot = Spot(transmission=event.transmission)
        if spot in state.summary.strays:
            state.go(spot)
        return
    if not isinstance(event, ev.RowDecision):
        return
    row = state.worksheet.rows[event.row]
    while _only_made_way(state, row):
        state.incident.undo()
    if row.visible:
        state.go(Spot(row.id, getattr(event, "key", None) or fields_of(row, state.policy)[0]))
    else:
        state.advance()
    # A second Enter would confirm again what has just been undone.
    state.hold_off()


def _only_made_way(state: WorksheetState, row: Row) -> bool:
    """Typing the first value of a new row also adds the row, and for beds names its hospital: one undo takes all."""
    last = state.worksheet.last_decision
    match last.event if last else None:
        case ev.Added(row=row.id):
            return not row.cells
        case ev.Edited(row=row.id, key="hospital"):
            return row.by_hand and list(row.cells) == ["hospital"]
    return False
