"""The commands that open the screen: bare `medcomm`, `demo` and `listen`."""

import os
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from medcomm.errors import MedcommError

if TYPE_CHECKING:
    from medcomm.tui.worksheet import WorksheetScreen

commands = typer.Typer()


class RoleName(StrEnum):
    scene = "scene"
    base = "base"
    scribe = "scribe"
    micn = "micn"


class ThemeName(StrEnum):
    dark = "dark"
    light = "light"


Model = Annotated[str | None, typer.Option(help="A faster-whisper model's folder, or a fetched model.")]
RoleOption = Annotated[
    RoleName | None,
    typer.Option("--role", case_sensitive=False, help="base, or micn, is for the MICN."),
]
Theme = Annotated[ThemeName | None, typer.Option(help="light is for sunlight.")]


def start() -> None:
    from medcomm.tui.app import MedcommApp
    from medcomm.tui.start.screen import StartScreen

    MedcommApp(StartScreen).run_in_terminal()


@commands.command()
def demo(
    model: Model = None,
    role: RoleOption = None,
    speed: Annotated[float, typer.Option(help="How fast to play it. Other than at 1, it is silent.")] = 1.0,
    theme: Theme = None,
) -> None:
    """Try the real worksheet on a bundled recording. Needs no sound hardware."""
    from medcomm.roles import role_named
    from medcomm.settings import load_settings
    from medcomm.tui.app import need_terminal
    from medcomm.tui.demo import demo_screen

    need_terminal()
    _run(demo_screen(model or load_settings().model, role_named(role or "scene"), speed), theme)


@commands.command()
def listen(
    source: Annotated[
        str | None,
        typer.Argument(
            metavar="[INPUT]",
            help="An audio file, a transcript, a folder of calls, or - for raw PCM. Default: the sound device.",
        ),
    ] = None,
    incident: Annotated[Path | None, typer.Option(help="The incident's file. One that exists is resumed.")] = None,
    profile: Annotated[str | None, typer.Option(help="A county's name, or the path of a profile.")] = None,
    role: RoleOption = None,
    scribe: Annotated[str | None, typer.Option(help="Your name, for the log.")] = None,
    device: Annotated[str | None, typer.Option(help="A sound input's name, or part of it.")] = None,
    channel: Annotated[str | None, typer.Option(help="left, right or both.")] = None,
    rate: Annotated[int, typer.Option(help="Samples a second of raw PCM.")] = 24_000,
    start: Annotated[str | None, typer.Option(help="The clock time at which the recording begins.")] = None,
    paced: Annotated[bool, typer.Option("--paced", help="Play a recording at its own pace.")] = False,
    typed: Annotated[bool, typer.Option("--typed", help="Listen to nothing: a typed worksheet.")] = False,
    model: Model = None,
    theme: Theme = None,
) -> None:
    """Go straight to the worksheet. What is not given is as the start screen last had it."""
    from medcomm.audio.inputs import InputOptions, open_source, parse_channel, parse_start
    from medcomm.audio.terminal import take_pipe
    from medcomm.pipeline import Pipeline
    from medcomm.profiles.loading import load_profile
    from medcomm.roles import role_named, saved_role
    from medcomm.settings import load_settings
    from medcomm.storage import new_incident_path, open_incident
    from medcomm.tui.app import need_terminal
    from medcomm.tui.worksheet import WorksheetScreen

    if typed + (source is not None) + (device is not None) > 1:
        raise MedcommError("Give only one of INPUT, --device and --typed.")
    settings = load_settings()
    # A remembered channel describes how the radio is wired to this computer, not a file from elsewhere.
    side = parse_channel(channel or (settings.channel if source is None else "both"))
    began = parse_start(start) if start else None
    options = InputOptions(device or settings.device, side, rate, began, paced=paced, aloud=paced)
    opened = None if typed else open_source(source, options)
    county = load_profile(profile).name if profile else None
    if source == "-":
        if os.isatty(0):
            raise MedcommError("Nothing is piped in. For example: rtl_fm -f 155.2M | medcomm listen -")
        take_pipe()
    # Before the incident is created, so that a refusal leaves no empty one.
    need_terminal()
    arranged = role_named(role) if role else saved_role(settings.role)
    record = open_incident(
        incident or new_incident_path(),
        profile or settings.profile,
        scribe=scribe or settings.scribe,
        role=arranged,
        agency=settings.agency,
    )
    screen = WorksheetScreen(Pipeline(record, opened, model=model or settings.model), role=arranged if role else None)
    if county and county != record.worksheet.policy.name:
        screen.say(
            f"This incident began in {record.worksheet.policy.name}, and keeps that profile.", "warning", keep=True
        )
    _run(screen, theme)


def _run(screen: "WorksheetScreen", theme: ThemeName | None) -> None:
    from medcomm.tui.app import MedcommApp

    MedcommApp(lambda: screen, theme or "").run_in_terminal()
