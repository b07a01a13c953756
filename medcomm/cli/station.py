"""`medcomm devices` and `medcomm doctor`: setting up the station and checking it."""

import dataclasses
import textwrap
from typing import Annotated

import typer

from medcomm.printable import printable

commands = typer.Typer()


@commands.command()
def devices(
    use: Annotated[
        str | None, typer.Option(metavar="NAME", help="Listen to this input from now on. Part of its name will do.")
    ] = None,
    channel: Annotated[str | None, typer.Option(help="Listen to left, right or both from now on.")] = None,
) -> None:
    """List the sound inputs, or choose one for this station."""
    from medcomm.audio.device_list import pick
    from medcomm.audio.devices import input_devices
    from medcomm.audio.inputs import parse_channel
    from medcomm.audio.terminal import quiet_libraries
    from medcomm.errors import MedcommError
    from medcomm.settings import load_settings, save_settings

    settings = load_settings()
    if channel:
        settings = dataclasses.replace(settings, channel=parse_channel(channel))
    with quiet_libraries():
        found = input_devices()
    if use:
        settings = dataclasses.replace(settings, device=pick(found, use).name)
    if use or channel:
        save_settings(settings)
    if not found:
        print("No sound input was found. Plug one in; files, pipes and typing work without it.")
        return
    try:
        chosen = pick(found, settings.device)
    except MedcommError:
        chosen = None
    width = max(len(device.name) for device in found)
    for device in found:
        kind = "mono" if device.channels == 1 else "stereo"
        facts = f"{kind}, {device.rate / 1000:g} kHz{', system default' if device.default else ''}"
        print(f"{'*' if device is chosen else ' '} {printable(device.name):<{width}}  {facts}")
    sides = "" if settings.channel == "both" else f", {settings.channel} channel only"
    state = f"* is in use{sides}." if chosen else f"{printable(settings.device or '')} is chosen but not plugged in."
    print(f"\n{state} To change: medcomm devices --use NAME")


@commands.command()
def doctor(
    device: Annotated[str | None, typer.Option(help="Check this input instead of the remembered one.")] = None,
    channel: Annotated[str | None, typer.Option(help="left, right or both.")] = None,
    profile: Annotated[str | None, typer.Option(help="A county's name, or the path of a profile.")] = None,
    model: Annotated[str | None, typer.Option(help="A faster-whisper model's folder, or a fetched model.")] = None,
    seconds: Annotated[float, typer.Option(min=1, max=120, help="How long to listen to the input.")] = 5,
) -> None:
    """Check the station and say what to mend. Covers the model, the input and its level, disk, clock and profile."""
    from medcomm.audio.inputs import parse_channel
    from medcomm.audio.terminal import quiet_libraries
    from medcomm.cli.checkup import check_station
    from medcomm.settings import load_settings

    saved = load_settings()
    settings = dataclasses.replace(
        saved,
        device=device or saved.device,
        channel=parse_channel(channel or saved.channel),
        profile=profile or saved.profile,
        model=model or saved.model,
    )
    verdicts = []
    with quiet_libraries():
        for subject, finding in check_station(settings, seconds):
            verdicts.append(finding.verdict)
            first, *rest = (part for line in finding.lines for part in _wrapped(line))
            colour = {"ok": "green", "WARN": "yellow", "FAIL": "red"}.get(finding.verdict)
            typer.echo(f"{typer.style(f'{finding.verdict:<4}', fg=colour)}  {subject:<8} {first}")
            for line in rest:
                typer.echo(f"{'':15}{line}")
    if failed := verdicts.count("FAIL"):
        print(f"\n{failed} to mend. Without an input or a model, the worksheet can still be typed.")
        raise typer.Exit(1)
    print("\nReady, but see the warnings." if "WARN" in verdicts else "\nReady.")


def _wrapped(text: str) -> list[str]:
    """Paths and commands stay whole, so that they can be copied."""
    lines = (printable(line) for line in text.split("\n"))
    return [part for line in lines for part in textwrap.wrap(line, 64, break_long_words=False, break_on_hyphens=False)]
