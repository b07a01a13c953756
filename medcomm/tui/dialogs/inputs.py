"""Choosing what to listen to: a sound device, a file or folder, or nothing."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from medcomm.audio.inputs import Channel, InputOptions, open_source
from medcomm.audio.source import Source
from medcomm.errors import MedcommError
from medcomm.tui.dialogs.picker import Choice, Picker
from medcomm.tui.dialogs.prompt import Prompt
from medcomm.tui.messages import ScreenPart


@dataclass(frozen=True)
class Input:
    """A sound device (None is the system's default), unless there is a `path` or it is `typed`."""

    device: str | None = None
    path: str | None = None
    typed: bool = False

    @property
    def is_device(self) -> bool:
        return not (self.path or self.typed)

    @property
    def name(self) -> str:
        return "None: a typed worksheet" if self.typed else self.path or self.device or "The default sound input"

    def open(self, channel: Channel) -> Source | None:
        return None if self.typed else open_source(self.path, InputOptions(self.device, channel))


def ask_for_input(owner: ScreenPart, take: Callable[[Input], object]) -> None:
    def take_path(typed: str) -> None:
        # A file dragged onto a terminal arrives in quotes.
        chosen = Input(path=typed.strip().strip("'\""))
        if not chosen.path:
            raise MedcommError("Type a path, or press Esc.")
        chosen.open("both")
        take(chosen)

    advice = "The path of a recording, a transcript, or a folder that calls are saved in."
    others = [
        Choice(Input().name, partial(take, Input())),
        Choice("A recording, transcript or folder…", lambda: owner.open(Prompt("Listen to", advice, take_path))),
        Choice(Input(typed=True).name, partial(take, Input(typed=True))),
    ]
    picker = Picker("Listen to", others, place=-1)

    def show(found: tuple[list[str], str]) -> None:
        if picker.done:
            return
        picker.add([Choice(name, partial(take, Input(name))) for name in found[0]])
        owner.say(found[1], "warning" if found[1] else "", keep=bool(found[1]))

    owner.open(picker)
    owner.say("Looking for sound devices…", keep=True)
    owner.in_background(_devices, show)


def _devices() -> tuple[list[str], str]:
    from medcomm.audio.devices import input_devices

    try:
        names = [device.name for device in input_devices()]
    except MedcommError as error:
        return [], str(error)
    return names, "" if names else "No sound input was found. Plug one in, and look again."
