"""`medcomm models`: the speech models on this machine, scoring them on its records, and fetching others."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from medcomm.errors import MedcommError
from medcomm.printable import printable
from medcomm.speech.fetching import fetch_model, fetched_folder
from medcomm.speech.models import DEFAULT, check_model, find_model, installed_models, weight_folders
from medcomm.speech.weight_files import weight_files

commands = typer.Typer()
_models = typer.Typer(rich_markup_mode=None)
commands.add_typer(_models, name="models")


@_models.callback(invoke_without_command=True)
def list_models(context: typer.Context) -> None:
    """List the speech models on this machine and check them."""
    if context.invoked_subcommand:
        return
    models, problems = installed_models(), []
    width = max(map(len, models))
    for name, folder in models.items():
        try:
            size = sum(path.stat().st_size for each in weight_folders(find_model(name)) for path in weight_files(each))
            state = f"ready  {size / 1e6:4.0f} MB" + "  adapted to radio" * (name == DEFAULT)
        except MedcommError as error:
            state = "UNUSABLE"
            problems.append(str(error) + "\nFetch it again, or delete that folder." * (name != DEFAULT))
        print(printable(f"{name:{width}}  {state:32}  {folder}"))
    if problems:
        raise MedcommError("\n".join(problems))
    print("\nChoose one with --model NAME, or any faster-whisper folder with --model FOLDER.")


@_models.command()
def check(
    incidents: Annotated[list[Path], typer.Argument(metavar="INCIDENT...", help="Incident files, or folders of them.")],
    model: Annotated[
        list[str] | None,
        typer.Option(help="A model's folder or name, if not this station's own. Give it twice to compare two."),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
) -> None:
    """Score a model on this station's own records.

    Their audio is replayed, and the proposals are compared with what the scribe confirmed.
    """
    from rich.console import Console
    from rich.progress import Progress

    from medcomm.checking.report import check_document, check_text
    from medcomm.checking.running import check_model_on, survey
    from medcomm.settings import load_settings

    names = list(dict.fromkeys(name or DEFAULT for name in model or [load_settings().model or DEFAULT]))
    for name in names:
        find_model(name)
    surveyed = survey(incidents)
    usable = [each.path for each in surveyed if not each.left_out]
    if not usable:
        first, others = surveyed[0], len(surveyed) - 1
        raise MedcommError(
            f"{first.path} cannot be checked{f', nor can the other {others}' * bool(others)}: {first.left_out}.\n"
            "A check needs an incident with recorded audio and confirmed fields."
        )
    with Progress(console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()) as bar:
        task = bar.add_task("Listening", total=len(names) * sum(each.clips for each in surveyed if not each.left_out))
        checks = [check_model_on(usable, name, lambda: bar.advance(task)) for name in names]
    document = check_document(surveyed, checks)
    print(json.dumps(document, indent=1) if as_json else check_text(document))


@_models.command()
def fetch(
    name: Annotated[str, typer.Argument(help="A stock model such as small.en, or a hub repository as OWNER/NAME.")],
) -> None:
    """Download a faster-whisper model. This is the only command that uses the network."""
    folder = fetched_folder(name)
    try:
        check_model(folder, sums_required=True)
        print(f"{name} is here already. Use it with --model {folder.name}")
    except MedcommError:
        fetch_model(name)
        print(f"Fetched {name}. Use it with --model {folder.name}")
