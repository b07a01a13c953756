"""Keys per patient with medcomm listening, beside typing alone.

    python -m tests.benchmarks.keystrokes FOLDER [CHANNEL...]

FOLDER holds NAME.CHANNEL.wav with its answers, NAME.json, as `tests.benchmarks.accuracy` leaves them. The script,
NAME.txt, is beside them or among the labelled conversations. The channels are phone and radio unless given.

A scripted scribe who knows the answers works the real screen twice, and must end with the right worksheet both times:

- Listening: the recording is transcribed, and then every proposal is confirmed, corrected or rejected, and whatever is
  missing is typed.
- Typing alone: each value is typed once, in the order in which it is said, in its shortest form and by the shortest way
  that the screen offers. No key is spent on a slip or on a later correction.

Only patients are counted, not beds or counts. The answers have no injuries, vitals or notes, so those are taken from
parsing the script, and a proposal that is within 80% of that text is accepted.
"""

import asyncio
import os
import sys
import tempfile
from collections import Counter
from itertools import groupby
from pathlib import Path

from rapidfuzz import fuzz

from medcomm.audio.inputs import open_source
from medcomm.errors import MedcommError
from medcomm.incident.typed import read_typed
from medcomm.pipeline import Pipeline
from medcomm.storage import open_incident
from medcomm.tui.wording import fields_of
from tests.parsing.scoring import BATCHES, labels_of
from tests.tui.scribe import NAMED, at_worksheet

FREE_TEXT = ("injuries", "vitals", "notes", "consciousness")
TYPED_WITHOUT_E = ("tag", "number", "age", "trauma_step", "crams", "unit", "eta", "departed")


def agrees(key, value, answer):
    if value is None or answer is None:
        return value == answer
    if key in FREE_TEXT:
        return fuzz.ratio(value.lower(), answer.lower()) >= 80
    return value == answer or (
        key == "unit" and answer.isdigit() and value.lstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZ ") == answer
    )


def pair(rows, answers):
    """Each answer's row, taking the likest pairs first. A pair needs the tag, or two other fields."""
    likeness = {
        (row.id, place): sum(2 if key == "tag" else 1 for key in answer if agrees(key, row.value(key), answer[key]))
        for row in rows
        for place, answer in enumerate(answers)
    }
    paired = {}
    for row, place in sorted(likeness, key=likeness.get, reverse=True):
        if likeness[row, place] > 1 and place not in paired and row not in paired.values():
            paired[place] = row
    return paired


def hear(path, profile, incident=None):
    with open_incident(incident, profile) as record:
        Pipeline(record, open_source(str(path))).run_to_end()
        return record.worksheet


def answers_for(recording):
    """Each patient's values, and each (line, patient, key) in the order in which it is said."""
    labels, name = labels_of(recording), f"{recording.name.split('.')[0]}.txt"
    script = next(path for path in (recording.with_name(name), BATCHES[-1] / name) if path.exists())
    parsed, answers, order = hear(script, labels["profile"]), [dict(each) for each in labels["patients"]], []
    paired = pair(parsed.patients, answers)
    for place, answer in enumerate(answers):
        cells = parsed.rows[paired[place]].cells if place in paired else {}
        answer |= {key: cell.value for key, cell in cells.items() if key in (*FREE_TEXT, "crams") and cell.value}
        lines = {key: parsed.history(paired[place], key)[0].event.transmission for key in cells}
        order += [(lines.get(key, max(lines.values(), default=0)), place, key) for key in answer]
    return labels["profile"], answers, sorted(order)


class Worker:
    """Presses the keys, and counts those spent on free text apart."""

    def __init__(self, scribe, answers):
        self.scribe, self.state, self.answers = scribe, scribe.state, answers
        self.rows = pair(scribe.sheet.patients, answers)
        self.keys = Counter()

    async def press(self, key, *keys):
        self.keys["text" if key in FREE_TEXT else "fields"] += sum(1 if each in NAMED else len(each) for each in keys)
        await self.scribe.press(*keys)

    def shortest(self, key, answer):
        """The least typing that gives the answer."""
        policy = self.state.policy
        if key == "destination":
            return str(list(policy.hospitals).index(answer) + 1)
        letter = policy.categories[answer].letter if key == "category" else answer
        for typed in sorted({answer[0], letter, answer.replace(":", ""), answer}, key=lambda each: (len(each), each)):
            try:
                if key not in FREE_TEXT and agrees(key, read_typed(key, typed, policy)[0], answer):
                    return typed.lower()
            except MedcommError:
                continue
        return answer

    async def type_here(self, key, answer):
        typed = self.shortest(key, answer)
        await self.press(key, *["e"] * (key not in TYPED_WITHOUT_E or not typed[0].isdigit()), typed, "enter")
        if self.scribe.app.screen.dialog:  # It asks again before re-routing.
            await self.press(key, "enter")

    async def check_what_waits(self):
        state = self.state
        while state.summary.queue:
            row, key, before = state.row, state.spot.key, len(state.worksheet.entries)
            answer = next((self.answers[place] for place, name in self.rows.items() if row and name == row.id), None)
            if state.spot.transmission:
                await self.press("", "x", "enter")
            elif row.kind == "loose":
                await self.attach(row)
            elif answer is None:
                await self.press("", "ctrl+x", "enter")
            else:
                await self.check_field(key, answer.get(key))
            assert len(state.worksheet.entries) > before, self.scribe.text

    async def check_field(self, key, answer):
        state = self.state
        right = [press for press, reading in state.choices.items() if agrees(key, reading, answer)]
        if not state.cell.needs_choice and agrees(key, state.cell.latest, answer):
            await self.press(key, "enter")
        elif right or answer is None:
            await self.press(key, right[0] if right else "x", "enter")
        else:
            await self.type_here(key, answer)

    async def attach(self, loose):
        wanted = {
            name
            for place, name in self.rows.items()
            for key, cell in loose.cells.items()
            if agrees(key, cell.value, self.answers[place].get(key)) and key not in self.scribe.sheet.rows[name].cells
        }
        await self.press(
            "", next((press for press, name in self.state.choices.items() if name in wanted), "x"), "enter"
        )

    async def type_what_is_missing(self, order):
        for (_, place), said in groupby(order, key=lambda each: each[:2]):
            keys = [key for _, _, key in said]
            if place not in self.rows:
                await self.add_patient(place, keys)
            row = self.scribe.sheet.rows[self.rows[place]]
            for key in fields_of(row, self.state.policy):
                if key in keys and row.confirmed(key) is None:
                    await self.fill(row, key, self.answers[place][key])

    async def add_patient(self, place, keys):
        columns = list(self.state.policy.columns)
        asked = columns[: max((columns.index(key) for key in keys if key in columns), default=0) + 1]
        await self.press("", "n")
        for key in asked:
            wanted = key in self.answers[place] and (key in keys or len(asked) == 1)
            await self.press(key * wanted, *([self.shortest(key, self.answers[place][key])] if wanted else []), "enter")
        await self.press("", *["escape"] * (asked != columns))
        self.rows[place] = self.scribe.sheet.patients[-1].id

    async def fill(self, row, key, answer):
        await self.go_to(row, key)
        if key == "destination":
            await self.press(key, "h", self.shortest(key, answer), "enter")
            return
        keys = fields_of(row, self.state.policy)
        right = (keys.index(key) - keys.index(self.state.spot.key)) % len(keys)
        steps = min(["right"] * right, ["left"] * (len(keys) - right), key=len)
        # A cursor that is at rest is on no field until it has been moved.
        await self.press(key, *(steps or ["left", "right"] * self.state.resting))
        await self.type_here(key, answer)

    async def go_to(self, row, key):
        places, current = self.state.summary.places, self.state.row
        if current is not row:
            to, last = places[row.id], len(places) - 1
            ways = [["home", *["down"] * to], ["end", *["up"] * (last - to)], ["/", f"#{row.position}", "enter"]]
            if current and current.id in places:
                ways.append(["down" if to > places[current.id] else "up"] * abs(to - places[current.id]))
            await self.press(key, *min(ways, key=lambda way: sum(1 if each in NAMED else len(each) for each in way)))

    def check_finished(self):
        sheet = self.scribe.sheet
        assert len(sheet.patients) == len(self.answers), self.scribe.text
        for place, answer in enumerate(self.answers):
            row = sheet.rows[self.rows[place]]
            for key in (answer.keys() | row.cells.keys()) & {*fields_of(row, sheet.policy)}:
                assert agrees(key, row.confirmed(key), answer.get(key)), (answer, key, row.confirmed(key))


async def keys_for(path, profile, answers, order):
    async with at_worksheet(path, profile) as scribe:
        for row in (*scribe.sheet.visible("beds"), *scribe.sheet.visible("count")):
            scribe.state.incident.remove(row.id)
        for key in list(scribe.sheet.details.cells):
            scribe.state.incident.reject("incident", key)
        scribe.state.advance()
        worker = Worker(scribe, answers)
        await worker.check_what_waits()
        await worker.type_what_is_missing(order)
        worker.check_finished()
        return worker.keys


def main(folder, *channels):
    print("| Channel | Patients | Fields each | Listening | Typing alone | Share | Share without free text |")
    with tempfile.TemporaryDirectory() as home:
        os.environ["MEDCOMM_HOME"] = home
        for channel in channels or ("phone", "radio"):
            patients, fields, listening, typing = 0, 0, Counter(), Counter()
            for recording in sorted(Path(folder).glob(f"*.{channel}.wav")):
                profile, answers, order = answers_for(recording)
                hear(recording, profile, path := Path(home) / f"{recording.stem}.medcomm")
                listening += asyncio.run(keys_for(path, profile, answers, order))
                typing += asyncio.run(keys_for(None, profile, answers, order))
                patients, fields = patients + len(answers), fields + len(order)
            if not patients:
                raise SystemExit(f"{folder} has no NAME.{channel}.wav.")
            each = f"{fields / patients:.1f} | {listening.total() / patients:.1f} | {typing.total() / patients:.1f}"
            shares = f"{listening.total() / typing.total():.0%} | {listening['fields'] / typing['fields']:.0%}"
            print(f"| {channel} | {patients} | {each} | {shares} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
