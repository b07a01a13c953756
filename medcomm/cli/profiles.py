"""`medcomm profiles`: list, copy and check county profiles."""

from pathlib import Path
from typing import Annotated

import typer

from medcomm.errors import MedcommError
from medcomm.folders import station
from medcomm.printable import printable

commands = typer.Typer()
_profiles = typer.Typer(rich_markup_mode=None)
commands.add_typer(_profiles, name="profiles")


@_profiles.callback(invoke_without_command=True)
def _default(context: typer.Context) -> None:
    """List, copy and check county profiles."""
    if context.invoked_subcommand is None:
        list_profiles()


@_profiles.command("list")
def list_profiles() -> None:
    """List the profiles that --profile knows by name."""
    from medcomm.profiles.loading import known_profiles, load_profile

    for name in known_profiles():
        try:
            profile = load_profile(name)
            about = f"{profile.name}: patients by {profile.identifier}, {len(profile.hospitals)} hospitals"
        except MedcommError as error:
            about = f"cannot be used: {error}"
        print(printable(f"{name:<14} {about}"))
    print(printable(f"\nYour own profiles are listed here when they are in {station('profiles')}"))


@_profiles.command()
def copy(
    name: Annotated[str, typer.Argument(help="The profile to start from.")],
    to: Annotated[str, typer.Argument(help="A name for the copy, or the path of a new .yaml file.")],
) -> None:
    """Copy a profile, to edit it into your own."""
    from medcomm.profiles.loading import known_profiles, profile_key, profile_text

    text = profile_text(name)
    path = Path(to).expanduser()
    named = not path.suffix and path.name == to
    if named:
        if profile_key(to) in known_profiles():
            raise MedcommError(f"There is already a profile called {to}. Choose another name.")
        path = station("profiles") / f"{profile_key(to)}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise MedcommError(f"{path} already exists. Choose another name.") from None
    print(printable(f"Copied to {path}"))
    print(printable(f"Edit it, then run: medcomm profiles check {path.stem if named else path}"))


@_profiles.command()
def check(name: Annotated[str, typer.Argument(help="A profile's name or path.")]) -> None:
    """Check a profile, and point to the line of any mistake."""
    from medcomm.profiles.describing import describe
    from medcomm.profiles.loading import check_profile

    profile = check_profile(name)
    print(*map(printable, (f"{profile.name}: no mistakes found.", *describe(profile))), sep="\n")
