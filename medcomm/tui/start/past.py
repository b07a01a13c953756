"""The station's past incidents: a list that fills as the files are read, and a search by tag."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from medcomm.errors import MedcommError
from medcomm.forms.past import Match, Past, summarise, survey
from medcomm.storage import past_incidents
from medcomm.tui.dialogs.picker import Choice, Picker
from medcomm.tui.dialogs.prompt import Prompt
from medcomm.tui.layout import plural
from medcomm.tui.messages import ScreenPart

Review = Callable[[Path, str], None]
"""Opens an incident's file at a row, or at none."""


def described(past: Past) -> str:
    if past.began is None:
        return past.problem
    state = past.problem or ("closed" if past.closed else f"{past.waiting} waiting" if past.waiting else "open")
    parts = (f"{past.began:%Y-%m-%d %H:%M}", past.name, past.county, plural(past.patients, "patient"), state)
    return " · ".join(filter(None, parts))


def list_past(owner: ScreenPart, review: Review) -> None:
    paths = _paths()
    picker = Picker("Past incidents, the latest first", [], advice="Type part of a name or date")

    def add(past: Past) -> None:
        picker.add([Choice(described(past), partial(review, past.path, ""))])
        read_next()

    def read_next() -> None:
        if paths and not picker.done:
            owner.in_background(partial(summarise, paths.pop(0)), add)

    owner.open(picker)
    read_next()


def find_tag(owner: ScreenPart, review: Review) -> None:
    paths = _paths()

    def show(tag: str, found: tuple[list[Past], list[Match]]) -> None:
        damaged = sum(bool(past.problem) for past in found[0])
        unread = f" {plural(damaged, 'damaged file')} could not be searched in full." if damaged else ""
        owner.say(("" if found[1] else f"No confirmed patient has {tag}.") + unread, "warning", keep=True)
        choices = [
            Choice(
                f"{match.past.began:%Y-%m-%d %H:%M}  {match.line}  {match.past.name}",
                partial(review, match.past.path, match.row),
            )
            for match in found[1]
        ]
        if choices:
            owner.open(Picker(f"Patients with {tag}", choices))

    def take(tag: str) -> None:
        survey([], tag)  # Refuses what is no tag while it can still be mended.
        owner.say("Searching…", keep=True)
        owner.in_background(partial(survey, paths, tag), partial(show, tag.strip()))

    owner.open(Prompt("Find a tag", "Its last four digits, its whole serial, or a patient number.", take))


def _paths() -> list[Path]:
    if paths := past_incidents():
        return paths
    raise MedcommError("This station has no past incidents yet.")
