"""`medcomm drill`: practise, write a drill to disk, and gather results."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from medcomm.errors import MedcommError
from medcomm.printable import printable

commands = typer.Typer()
drill = typer.Typer(rich_markup_mode=None)
commands.add_typer(drill, name="drill")

Profile = Annotated[str | None, typer.Option(metavar="NAME", help="The county, or the path of a profile.")]
Role = Annotated[str | None, typer.Option(metavar="scribe|micn", help="Or scene|base. The MICN gives destinations.")]
Patients = Annotated[int | None, typer.Option(metavar="N", help="From 1 to 200; 6 if not given.")]
Difficulty = Annotated[str | None, typer.Option(metavar="easy|normal|hard", help="Normal if not given.")]
Seed = Annotated[int | None, typer.Option(metavar="N", help="The same seed gives the same drill.")]
Script = Annotated[Path | None, typer.Option(metavar="FILE", help="Your own script, instead of a new incident.")]
Key = Annotated[Path | None, typer.Option(metavar="FILE", help="The answer key, if it is not NAME.json beside it.")]


@drill.callback(invoke_without_command=True)
def practise(
    context: typer.Context,
    profile: Profile = None,
    role: Role = None,
    mode: Annotated[str | None, typer.Option(metavar="assisted|unassisted|speaking", help="What you practise.")] = None,
    patients: Patients = None,
    difficulty: Difficulty = None,
    seed: Seed = None,
    trainee: Annotated[str | None, typer.Option(metavar="NAME", help="Whose result this is.")] = None,
    captions: Annotated[bool, typer.Option("--captions", help="Show the words as they are spoken.")] = False,
    script: Script = None,
    recording: Annotated[Path | None, typer.Option(metavar="FILE", help="Your own recording.")] = None,
    key: Key = None,
    device: Annotated[str | None, typer.Option(metavar="NAME", help="The microphone for a speaking drill.")] = None,
    model: Annotated[str | None, typer.Option(metavar="NAME", help="Another speech model.")] = None,
) -> None:
    """Practise on an invented incident, over a simulated radio.

    With no options it shows the choices first. With any, it starts at once.
    """
    given = _given(
        profile=profile,
        role=role,
        mode=mode,
        patients=patients,
        difficulty=difficulty,
        seed=seed,
        trainee=trainee,
        captions=captions or None,
        script=script,
        recording=recording,
        key=key,
        device=device,
        model=model,
    )
    if context.invoked_subcommand:
        if given:
            raise MedcommError(f"Put the options after `drill {context.invoked_subcommand}`.")
        return
    from medcomm.drill.plan import station_plan
    from medcomm.tui.drill.launch import run_drills

    run_drills(station_plan(**given), ask=not given)


@drill.command()
def make(
    out: Annotated[Path, typer.Option(metavar="FOLDER", help="Where to write the files.")] = Path(),
    profile: Profile = None,
    role: Role = None,
    patients: Patients = None,
    difficulty: Difficulty = None,
    seed: Seed = None,
    channel: Annotated[
        str | None, typer.Option(metavar="phone|radio|digital|harsh", help="Otherwise set by the difficulty.")
    ] = None,
    gap: Annotated[
        float | None, typer.Option(metavar="SECONDS", help="Silence after every line, instead of time to write.")
    ] = None,
    script: Script = None,
    key: Key = None,
) -> None:
    """Write a drill for a class. It has a script, an answer key, a recording and a printable key."""
    from medcomm.drill.making import make_files
    from medcomm.drill.plan import station_plan

    if gap is not None and not 0 <= gap <= 60:
        raise MedcommError("--gap is from 0 to 60 seconds.")
    given = _given(
        profile=profile, role=role, patients=patients, difficulty=difficulty, seed=seed, script=script, key=key
    )
    for path in make_files(station_plan(**given), out, channel, gap, _show_progress):
        print(printable(str(path)))


@drill.command()
def results(
    places: Annotated[
        list[Path] | None, typer.Argument(metavar="[FOLDER]...", help="Result files or folders; else this station's.")
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Instead of standard output.")] = None,
) -> None:
    """Gather a class's results as CSV, one row a drill."""
    from medcomm.drill.class_sheet import class_csv
    from medcomm.drill.history import find_results, read_result
    from medcomm.forms.files import write_file, write_out

    _check_ending(out, ".csv")
    found, problems = [], []
    for path in find_results(places or []):
        try:
            found.append(read_result(path))
        except MedcommError as error:
            problems.append(f"{error} It was left out.")
    if not found and not problems:
        raise MedcommError("No drill results were found. They are files named *.result.json.")
    if found and out:
        print(printable(str(write_file(out, class_csv(found, for_excel=True)))))
    elif found:
        write_out(class_csv(found))
    if problems:
        raise MedcommError("\n".join(problems))


@drill.command()
def debrief(
    result: Annotated[Path | None, typer.Argument(help="A result file; else this station's latest.")] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Instead of beside the result.")] = None,
) -> None:
    """Write a drill's debrief as a PDF."""
    from medcomm.drill.debrief_pdf import write_debrief
    from medcomm.drill.history import find_results, progress, read_result

    _check_ending(out, ".pdf")
    path = result or max(find_results([]), key=lambda each: each.stat().st_mtime, default=None)
    if path is None:
        raise MedcommError("There is no drill on this station yet. Run `medcomm drill`.")
    read = read_result(path)
    print(printable(str(write_debrief(read, progress(read, path.parent), path, out))))


def _check_ending(out: Path | None, ending: str) -> None:
    from medcomm.forms.files import OTHER_DOCUMENTS

    if out and out.suffix.lower() in {*OTHER_DOCUMENTS, ".pdf", ".xlsx", ".csv", ".json"} - {ending}:
        raise MedcommError(
            f"This is written as {ending}, not {out.suffix}. Name the file {out.with_suffix(ending).name}."
        )


def _given(**options: object) -> dict[str, Any]:
    return {name: value for name, value in options.items() if value is not None}


def _show_progress(done: int, total: int) -> None:
    if sys.stderr.isatty():
        print(f"\rSpeaking line {done} of {total}", end="\n" * (done == total), file=sys.stderr, flush=True)
