"""Choosing a drill. Enter starts it as it stands."""

import contextlib
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from textual.app import ComposeResult

from medcomm.drill.difficulty import DIFFICULTIES
from medcomm.drill.plan import LARGEST_SEED, MODES, ROLES, SPEAKING_ROLES, Plan, station_plan
from medcomm.drill.scenario import MOST_PATIENTS
from medcomm.drill.script import Line
from medcomm.drill.sound import Radio
from medcomm.errors import MedcommError
from medcomm.incident.incident import scribe_name
from medcomm.profiles.loading import DEFAULT, known_profiles, load_profile
from medcomm.tui.base_screen import BaseScreen
from medcomm.tui.bindings import bind
from medcomm.tui.dialogs.prompt import Prompt
from medcomm.tui.drill.heading import Heading
from medcomm.tui.layout import Part, fit, ink
from medcomm.tui.start.menu import Item, Menu


class SetupScreen(BaseScreen):
    """`drill_screen` makes the screen of the drill that was chosen."""

    BINDINGS = [
        bind("s", "start", "Start the drill"),
        bind("m", "mode", "Mode"),
        bind("r", "role", "Role"),
        bind("c", "county", "County"),
        bind("n", "patients", "Patients"),
        bind("d", "difficulty", "Difficulty"),
        bind("k", "captions", "Captions"),
        bind("e", "seed", "Seed"),
        bind("y", "name", "Your name"),
        bind("q,ctrl+c", "app.quit", "quit"),
    ]
    home: Menu

    def __init__(self, plan: Plan | None, drill_screen: Callable[[Plan], BaseScreen]) -> None:
        super().__init__()
        self.plan = plan or station_plan()
        self._drill_screen = drill_screen
        self._counties = list(dict.fromkeys((*known_profiles(), self.plan.profile or DEFAULT)))
        self._county = _county_name(self.plan.profile or DEFAULT)
        self.home = Menu(self._items, "start")

    def compose(self) -> ComposeResult:
        yield Heading("Practise on an invented incident")
        yield self.home
        yield self.footer

    def on_mount(self) -> None:
        self.call_after_refresh(lambda: self.home.in_background(_warm_voice))

    def suggested(self) -> Sequence[str]:
        return Menu.SUGGESTED

    def standing_line(self) -> tuple[str, str]:
        return "Drills are kept apart from real incidents.", "quiet"

    def _items(self) -> list[Item]:
        plan = self.plan
        speaking = plan.mode == "speaking"
        person = "paramedic" if speaking and plan.role == "scribe" else plan.role
        role = _explained(person, (SPEAKING_ROLES if speaking else ROLES)[plan.role])
        captions = _explained("on") if plan.captions else _explained("off", "shown anyway if there is no speaker")
        return [
            Item("start", ("with the choices below", "quiet"), "Start"),
            Item("mode", _explained(plan.mode, MODES[plan.mode]), "Choices"),
            Item("role", role),
            Item("county", self._county),
            Item("patients", str(plan.patients)),
            Item("difficulty", _explained(plan.difficulty, DIFFICULTIES[plan.difficulty].summary)),
            Item("captions", captions),
            Item("seed", _explained(str(plan.seed), "the same seed gives the same drill")),
            Item("name", plan.trainee or ("not given", "quiet")),
        ]

    def action_patients(self) -> None:
        self._ask("patients", 1, MOST_PATIENTS)

    def action_difficulty(self) -> None:
        self._change(difficulty=_after(self.plan.difficulty, [*DIFFICULTIES]))

    def action_captions(self) -> None:
        self._change(captions=not self.plan.captions)

    def action_seed(self) -> None:
        self._ask("seed", 0, LARGEST_SEED)

    def _change(self, **changes: Any) -> None:
        self.plan = replace(self.plan, **changes)

    def action_mode(self) -> None:
        self._change(mode=_after(self.plan.mode, [*MODES]))

    def action_role(self) -> None:
        self._change(role=_after(self.plan.role, [*ROLES]))

    def action_county(self) -> None:
        self._change(profile=(name := _after(self.plan.profile or DEFAULT, self._counties)))
        self._county = _county_name(name)

    def _ask(self, name: str, least: int, most: int) -> None:
        def take(typed: str) -> None:
            if not (typed.strip().isdecimal() and len(typed) < 20 and least <= int(typed) <= most):
                raise MedcommError(f"Type a number from {least} to {most}.")
            self._change(**{name: int(typed)})

        self.open(Prompt(name.capitalize(), f"A number from {least} to {most}.", take, str(getattr(self.plan, name))))

    def action_name(self) -> None:
        advice = "It goes on the result, and your progress is charted under it."
        self.open(Prompt("Your name", advice, lambda name: self._change(trainee=scribe_name(name)), self.plan.trainee))

    def action_start(self) -> None:
        self.app.switch_screen(self._drill_screen(self.plan))


def _explained(value: str, meaning: str = "") -> Part:
    return ink(fit("MICN" if value == "micn" else value.capitalize(), 12), (meaning, "quiet"))


def _after(current: str, choices: Sequence[str]) -> str:
    return choices[(choices.index(current) + 1) % len(choices)]


def _county_name(profile: str) -> str:
    try:
        return load_profile(profile).name
    except MedcommError:  # Starting the drill will say what is wrong with it.
        return profile


def _warm_voice() -> None:
    """While the trainee reads the choices. If the voice fails, the drill itself says so."""
    with contextlib.suppress(Exception):
        Radio(0, "phone").sound(Line("BASE", "Copy."), 0)
