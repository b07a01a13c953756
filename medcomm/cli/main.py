"""The `medcomm` command: gathers the subcommands and turns every failure into a plain message."""

import io
import os
import sys
from typing import Annotated

import typer

from medcomm import __version__
from medcomm.cli import drill, extract, listen, models, profiles, records, station
from medcomm.errors import MedcommError, kind_and_place, show_cause
from medcomm.printable import printable
from medcomm.system.runtime import runtime_problem

app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
for module in (listen, extract, records, drill, station, models, profiles):
    app.add_typer(module.commands)


@app.callback(invoke_without_command=True)
def _start(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False,
) -> None:
    """Listen to multi-casualty radio traffic and propose worksheet entries for a person to confirm.

    With no command, open the start screen.
    """
    if version:
        print(f"medcomm {__version__}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        listen.start()


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.encoding.lower() != "utf-8":
        # Piped output on Windows has a narrow code page, which need not hold a county's or a patient's name.
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        sys.exit(app(standalone_mode=False))
    except MedcommError as error:
        _fail(runtime_problem(error) or str(error))
    except (typer.Abort, KeyboardInterrupt):
        sys.exit(130)
    except BrokenPipeError:
        # Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    except Exception as error:
        if hasattr(error, "format_message"):
            problem = error.format_message().replace("Value error, ", "")
            _fail(f"{problem}\nSee medcomm --help.", status=2)
        show_cause(error)
        if problem := runtime_problem(error):
            _fail(problem)
        if isinstance(error, OSError) and error.strerror:
            _fail(f"{error.filename or 'The system reports'}: {error.strerror}.")
        # An exception's text may quote patient data, so give only its kind and place.
        _fail(f"Stopped by a fault in medcomm ({kind_and_place(error)}). Everything shown as saved is on disk.")


def _fail(message: str, status: int = 1) -> None:
    print("medcomm:", "\n".join(printable(line) for line in message.split("\n")), file=sys.stderr)
    sys.exit(status)
