"""`medcomm extract`: the proposals, without a screen."""

import json
import sys
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from medcomm.parsing.parser import Parsed

commands = typer.Typer()


@commands.command()
def extract(
    source: Annotated[
        str,
        typer.Argument(metavar="INPUT", help="An audio file, a transcript, a folder of calls, or - for raw PCM."),
    ],
    profile: Annotated[str, typer.Option(help="A county's name, or the path of a profile.")] = "ventura",
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    model: Annotated[str | None, typer.Option(help="A faster-whisper model's folder, or a fetched model.")] = None,
    channel: Annotated[str, typer.Option(help="left, right or both.")] = "both",
    rate: Annotated[int, typer.Option(help="Samples a second of raw PCM.")] = 24_000,
    start: Annotated[str | None, typer.Option(help="The clock time at which the recording begins.")] = None,
    explain: Annotated[bool, typer.Option("--explain", help="Show what became of each mention, and why.")] = False,
) -> None:
    """Print what would be proposed from a recording or transcript. Nothing in it is confirmed."""
    from rich.console import Console
    from rich.progress import Progress

    from medcomm.audio.inputs import InputOptions, open_source, parse_channel, parse_start
    from medcomm.extraction import notices, propose_all, summary
    from medcomm.forms.document import worksheet_document

    options = InputOptions(
        channel=parse_channel(channel), rate=rate, start=parse_start(start) if start else None, watch=False
    )
    opened = open_source(source, options)
    parsed: dict[int, Parsed] = {}
    with Progress(console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()) as bar:
        task = bar.add_task("Listening", total=1)
        worksheet = propose_all(
            opened,
            profile,
            model,
            lambda: bar.update(task, completed=opened.status.progress or 0),
            parsed.__setitem__ if explain else None,
        )
    for notice in notices(worksheet):
        print(f"medcomm: {notice}", file=sys.stderr)
    document = worksheet_document(worksheet, confirmed_only=False) if as_json else {}
    if explain:
        from medcomm.explanation import explanation_text, explanations

        document["explanation"] = explanations(worksheet, parsed)
        if not as_json:
            print(explanation_text(document["explanation"]), end="\n\n")
    print(json.dumps(document, indent=1) if as_json else summary(worksheet))
