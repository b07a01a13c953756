"""Whatever is pressed, nothing is written that was not on show and accepted."""

import random
import re

import pytest
from textual import events

from medcomm.incident import events as ev
from medcomm.tui.keystrokes import ACCEPTING
from medcomm.tui.wording import field_name, shown
from tests.tui.scribe import LOOKING, bound_keys

SPARED = ("q", "ctrl+c", "ctrl+q", "p", "ctrl+l", "ctrl+o", "ctrl+p", "ctrl+t", "t")
KEYS = [key for key in bound_keys() if key not in SPARED] + ["left", "right", "escape", "k"] * 4
BY_SPEECH = ev.Received | ev.Heard | ev.Speech
PROMISE = re.compile(r"Enter (will|Write|Open|Clear|Re-route|Put|Take)|▶ Write")
# What the screen must have said, just before Enter, for each kind of entry.
ANNOUNCED = {
    ev.Rejected: ("Reject ",),
    ev.Removed: ("Remove ", "Discard "),
    ev.Merged: ("Merge ", "attaches it to", "Attach "),
    ev.Moved: ("Move ",),
    ev.Dismissed: ("Dismiss ",),
    ev.Undone: ("Undo ",),
    ev.HandedOver: ("Hand over from",),
    ev.Closed: ("Close the incident",),
    ev.Reopened: ("Reopen the incident",),
    ev.HospitalAdded: ("▶ Add ",),
    ev.StatusSent: ("as sent",),
    ev.Ticked: ("Enter ticks it off", "Take the tick off"),
}


async def speak(scribe, chance, turn):
    def field(*values):
        value, *others = chance.sample(values, chance.choice((1, 1, 2, 3)))
        return {"value": value, "doubtful": bool(others), "alternatives": tuple(others)}

    if turn % 4 == 3:
        await scribe.hear(f"l{turn}", "loose", destination=field("VCMC", "CMH", "SVH"))
    elif turn % 9 == 8:
        await scribe.hear()
    else:
        fields = {
            "age": field("16", "60", "66"),
            "trauma_step": field("1", "2", "3"),
            "tag": field("1111", "2222", "3333"),
        }
        fields["category"] = field("minor", "delayed", "immediate")
        await scribe.hear(
            f"p{chance.randrange(4)}", text="is it 45", set_aside=[("age", "45", "45", "asked")], **fields
        )


def check_announced(event, screen, worksheet):
    said = " ".join(screen.split())
    if isinstance(event, ev.Confirmed):
        value = f"{field_name(event.key, worksheet.policy)} {shown(event.key, event.value, worksheet.policy)}"
        assert f"Enter confirms {value}" in said or f"Enter keeps {value}" in said, screen
    elif isinstance(event, ev.Edited):
        promises = [said[found.start() :][:160] for found in PROMISE.finditer(said)]
        value = {"diversion": "diversion"}.get(event.key) or shown(event.key, event.value, worksheet.policy)
        assert any((value if event.value else "lear ") in promise for promise in promises), (event, screen)
    elif not isinstance(event, ev.Added):
        assert any(words in said for words in ANNOUNCED[type(event)]), (event, screen)
    if isinstance(event, ev.Confirmed | ev.Edited) and (row := worksheet.rows[event.row]).kind == "patient":
        assert f"row {row.position}" in said.lower() or "new patient" in said or "new row" in said, (event, screen)


@pytest.mark.parametrize("seed", range(3))
async def test_nothing_is_written_that_was_not_on_show_and_accepted(worksheet, seed):
    chance, kinds = random.Random(seed), set()
    async with worksheet(role=("scene", "base")[seed % 2], size=(100, 26)) as scribe:

        async def press(*keys, gap=LOOKING):
            before = len(scribe.sheet.entries)
            await scribe.press(*keys, gap=gap)
            return [entry.event for entry in scribe.sheet.entries[before:] if not isinstance(entry.event, BY_SPEECH)]

        for turn in range(120):
            if turn % 8 == 0 or chance.random() < 0.05:
                await speak(scribe, chance, turn // 8)
            keys = [key for key in chance.choices(KEYS, k=chance.choice((0, 1, 1, 2))) if key not in ACCEPTING]
            assert not await press(*keys, gap=chance.choice((0.01, 0.15, LOOKING))), keys
            if turn % 10 == 9:
                await scribe.send(events.Paste("x\r5\r"))
                await press("escape", "escape", "escape")
                elbow = [*chance.choices("dxu123ke", k=chance.randint(1, 5)), "enter", "enter"]
                assert not await press(*elbow, gap=chance.uniform(0, 0.03)), elbow
            await scribe.pilot.pause()
            screen = scribe.text
            for event in await press(chance.choice(("enter", "enter", "enter", "enter", "tab"))):
                check_announced(event, screen, scribe.sheet)
                kinds.add(type(event))
            if chance.random() < 0.4:
                await press("escape")
    assert {ev.Confirmed, ev.Edited} < kinds, "The keys reached too little for this run to show anything."
