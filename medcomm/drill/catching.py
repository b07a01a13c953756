"""What the trainee did about a planted proposal."""

from typing import Literal

from medcomm.drill.pairing import agrees
from medcomm.drill.planting import Plant
from medcomm.incident import events as ev
from medcomm.incident.rows import Row
from medcomm.incident.worksheet import Worksheet

Fate = Literal["caught", "accepted", "ignored"]


def fate(plant: Plant, worksheet: Worksheet, patient: Row | None = None) -> Fate:
    """`patient` is the row that stands for the plant's patient in the end, which may have been typed afresh.

    A plant that is confirmed is still caught if the trainee undoes or retypes it before the radio prompts them.
    """
    planted = plant.proposal
    row = worksheet.rows[planted.row]
    accepted = prompted = decided = False
    for event in _events_after(plant, worksheet):
        match event:
            case ev.Merged() | ev.Moved() if event.row == row.id and getattr(event, "key", planted.key) == planted.key:
                row = worksheet.rows[event.into]
            case ev.Proposed() if (event.row, event.key) == (row.id, planted.key):
                prompted |= accepted
            case ev.Confirmed() | ev.Edited() if (event.row, event.key) == (row.id, planted.key):
                accepted, decided = prompted or event.value == planted.value, True
            case ev.Rejected() if (event.row, event.key) == (row.id, planted.key):
                decided = True
            case ev.Removed() if event.row == row.id:
                accepted, decided = prompted, True
    if accepted:
        return "accepted"
    retyped = patient is not None and agrees(planted.key, plant.right, patient.confirmed(planted.key))
    return "caught" if decided or retyped else "ignored"


def _events_after(plant: Plant, worksheet: Worksheet) -> list[ev.Event]:
    history = worksheet.history(plant.proposal.row, plant.proposal.key)
    start = next((entry.seq for entry in history if entry.event == plant.proposal), len(worksheet.entries))
    return [entry.event for entry in worksheet.entries[start:] if entry.seq not in worksheet.undone]
