"""The station's set-up as the start screen shows it, and the questions that change it."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from medcomm.audio.devices import LevelMonitor
from medcomm.errors import MedcommError
from medcomm.incident.events import Role
from medcomm.incident.incident import scribe_name
from medcomm.profiles.loading import known_profiles, load_profile
from medcomm.roles import saved_role
from medcomm.settings import load_settings
from medcomm.tui.dialogs.inputs import Input, ask_for_input
from medcomm.tui.dialogs.picker import Choice, Picker
from medcomm.tui.dialogs.prompt import Prompt
from medcomm.tui.messages import ScreenPart
from medcomm.tui.remembering import remember

ROLES: dict[Role, str] = {"scene": "At the scene (MEDCOMM's scribe)", "base": "At the base hospital (MICN)"}
CHANNELS = {"both": "Both", "left": "Left only", "right": "Right only"}


class Station:
    def __init__(self, owner: ScreenPart) -> None:
        self._owner = owner
        self.settings = load_settings()
        self.input = Input(self.settings.device)
        self.monitor: LevelMonitor | None = None

    @property
    def role(self) -> Role:
        return saved_role(self.settings.role)

    @property
    def county(self) -> str:
        return _county(self.settings.profile)

    def watch_level(self) -> None:
        self.release()
        if self.input.is_device:
            self.monitor = LevelMonitor(self.input.device, self.settings.channel)
            self.monitor.start()

    def release(self) -> None:
        if self.monitor:
            self.monitor.stop()
        self.monitor = None

    def change(self, **changes: Any) -> None:
        """It holds for this run even where it cannot be remembered."""
        self.settings = replace(self.settings, **changes)
        if {"device", "channel"} & changes.keys():
            self.watch_level()
        try:
            remember(**changes)
        except MedcommError as error:
            self._owner.say(str(error), "warning")

    def ask_county(self) -> None:
        def take(name: str) -> None:
            load_profile(name)
            self.change(profile=name if name in known_profiles() else str(Path(name).expanduser().resolve()))

        names = list(known_profiles())
        own = Prompt("County", "The path of your agency's profile.", lambda typed: take(typed.strip().strip("'\"")))
        choices = [Choice(_county(name), partial(take, name)) for name in names]
        choices.append(Choice("A profile file…", partial(self._owner.open, own)))
        place = names.index(self.settings.profile) if self.settings.profile in names else 0
        self._owner.open(Picker("County", choices, place=place))

    def switch_role(self) -> None:
        self.change(role="scene" if self.role == "base" else "base")

    def ask_name(self) -> None:
        advice = "It is logged beside everything that you confirm."
        self._owner.open(
            Prompt("Your name", advice, lambda name: self.change(scribe=scribe_name(name)), self.settings.scribe)
        )

    def ask_agency(self) -> None:
        advice = "Your agency or hospital, as the forms should name it."
        self._owner.open(
            Prompt("Agency", advice, lambda name: self.change(agency=scribe_name(name)), self.settings.agency)
        )

    def ask_input(self) -> None:
        def take(chosen: Input) -> None:
            self.input = chosen
            if chosen.is_device:
                self.change(device=chosen.device)
            else:
                self.release()

        ask_for_input(self._owner, take)

    def switch_channel(self) -> None:
        order = list(CHANNELS)
        self.change(channel=order[(order.index(self.settings.channel) + 1) % len(order)])


def _county(profile: str) -> str:
    return profile if Path(profile).suffix else profile.replace("-", " ").title()
