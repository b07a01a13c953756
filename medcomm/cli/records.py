"""`medcomm export`, `verify`, `reconcile` and `incidents`: what is done with a record afterwards."""

import sys
from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from medcomm.errors import MedcommError
from medcomm.printable import printable

commands = typer.Typer()


class Format(StrEnum):
    pdf = "pdf"
    xlsx = "xlsx"
    csv = "csv"
    json = "json"
    audit = "audit"
    text = "text"


_ENDINGS = {".pdf": Format.pdf, ".xlsx": Format.xlsx, ".csv": Format.csv, ".json": Format.json}
_ENDINGS |= {".zip": Format.audit, ".txt": Format.text}


@commands.command()
def export(
    file: Annotated[Path | None, typer.Argument(metavar="FILE", help="An incident file.")] = None,
    kind: Annotated[
        Format | None,
        typer.Option(
            "--format",
            case_sensitive=False,
            help="audit is a ZIP of each field's history and its audio, and text the status summary. "
            "Default: by the ending of --out, else pdf.",
        ),
    ] = None,
    out: Annotated[
        Path | None,
        typer.Option(help="A file, a folder, or -. Default: standard output for csv, json and text, else beside FILE."),
    ] = None,
    form: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Print this form instead of the packet. May be repeated.")
    ] = None,
    table: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help="For csv: patients, beds, counts, incident, transmissions, hospitals, staging, triage or activities.",
        ),
    ] = None,
    deidentify: Annotated[
        bool, typer.Option("--deidentify", help="Leave out names, phone numbers, notes, transcripts and audio.")
    ] = False,
    salvage: Annotated[bool, typer.Option("--salvage", help="Export the sound part of a damaged file.")] = False,
    blank: Annotated[bool, typer.Option("--blank", help="Print empty forms. Needs no FILE.")] = False,
    list_forms: Annotated[bool, typer.Option("--list", help="List the forms. Needs no FILE.")] = False,
    profile: Annotated[
        str | None, typer.Option(help="With --blank or --list: a county's name, or the path of a profile.")
    ] = None,
) -> None:
    """Write the confirmed record as forms, a workbook, CSV or JSON."""
    from contextlib import nullcontext

    from medcomm.forms.export import write_export
    from medcomm.forms.packet import form_list
    from medcomm.forms.snapshot import blank_snapshot, take_snapshot
    from medcomm.profiles.loading import load_profile
    from medcomm.settings import load_settings
    from medcomm.storage import profile_of, read_incident

    kind = _format_of(out, kind or (Format.csv if table else None))
    if kind == Format.text and form == ["status-summary"]:
        form = None
    if file is None and not (blank or list_forms):
        raise MedcommError("Give an incident file (`medcomm incidents` lists them), or --blank for empty forms.")
    if file and profile:
        raise MedcommError("An incident keeps the profile that it began with. Give FILE or --profile, not both.")
    if (form or blank) and kind != Format.pdf:
        raise MedcommError("--form and --blank go with --format pdf.")
    if table and kind != Format.csv:
        raise MedcommError("--table goes with --format csv.")
    with read_incident(file, salvage=salvage) if file else nullcontext() as record:
        if record and not blank:
            snapshot = take_snapshot(record, deidentify)
        else:
            county = profile_of(record.worksheet) if record else load_profile(profile or load_settings().profile)
            snapshot = blank_snapshot(county)
        if list_forms:
            return _show(form_list(snapshot))
        names = [name.strip() for each in form or () for name in each.split(",")]
        target = _target(out, kind, file.parent if file and not blank else Path())
        written = write_export(
            None if blank else record, snapshot, kind, target, forms=names, table=table or "patients", salvage=salvage
        )
    if written:
        _show([f"Wrote {written}"])
    if not blank and (written or snapshot.waiting or snapshot.marks):
        for remark in (*snapshot.marks, snapshot.statement):
            print(remark, file=sys.stdout if written else sys.stderr)
    return None


@commands.command()
def verify(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An incident file.")],
    printed: Annotated[
        str | None, typer.Option("--hash", help="The hash at the foot of a form, or its first 12 characters or more.")
    ] = None,
) -> None:
    """Check that a record is unaltered. If it is not, name the first entry that fails."""
    from medcomm.forms.verify import verify_file

    verdict = verify_file(file, printed)
    _show(verdict.lines)
    if not verdict.sound:
        raise typer.Exit(1)


@commands.command()
def reconcile(
    a: Annotated[Path, typer.Argument(metavar="A", help="An incident file, or a JSON, CSV or XLSX export.")],
    b: Annotated[Path, typer.Argument(metavar="B", help="Another.")],
    ignore: Annotated[
        list[str] | None, typer.Option(metavar="FIELD", help="Do not compare this field, such as injuries.")
    ] = None,
) -> None:
    """Compare the patients in two records. Exits 0 if they agree, 1 if they differ, 2 if they cannot be compared."""
    from medcomm.forms.reconcile import compare, report
    from medcomm.forms.rosters import read_roster
    from medcomm.incident.fields import PATIENT_KEYS

    ignored = [name.strip().lower() for each in ignore or () for name in each.split(",")]
    try:
        if unknown := [name for name in ignored if name not in PATIENT_KEYS]:
            raise MedcommError(f"There is no field {unknown[0]}. Choose from: {', '.join(PATIENT_KEYS)}.")
        first, second = read_roster(a), read_roster(b)
        result = compare(first, second, ignored)
    except MedcommError as error:
        print("medcomm:", "\n".join(map(printable, str(error).split("\n"))), file=sys.stderr)
        raise typer.Exit(2) from None
    _show(report(first, second, result))
    if not result.same:
        raise typer.Exit(1)


@commands.command()
def incidents(
    folder: Annotated[
        Path | None, typer.Argument(metavar="[FOLDER]", help="Where to look. Default: the station's own incidents.")
    ] = None,
    tag: Annotated[str | None, typer.Option(help="Find a tag, a whole serial, or a patient number.")] = None,
    drills: Annotated[bool, typer.Option("--drills", help="Look at the station's drills instead.")] = False,
) -> None:
    """List past incidents, or find a patient among them."""
    from medcomm.forms.past import incident_files, listing, matches_found, summarise, survey

    paths, place = incident_files(folder, drills)
    if tag is None:
        _show(listing([summarise(path) for path in paths]) if paths else [f"There are no incidents in {place}."])
        return
    summaries, matches = survey(paths, tag)
    _show(matches_found(summaries, matches))
    if not matches:
        raise typer.Exit(1)


def _format_of(out: Path | None, asked: Format | None) -> Format:
    """The format to write. A file whose ending promises another kind would not open, so that is refused."""
    from medcomm.forms.files import OTHER_DOCUMENTS

    ending = out.suffix.lower() if out and not out.expanduser().is_dir() else ""
    named = _ENDINGS.get(ending)
    if ending in OTHER_DOCUMENTS or not (asked or named or ending in ("", ".medcomm")):
        raise MedcommError(f"medcomm cannot write a {ending} file. End --out with one of: {', '.join(_ENDINGS)}.")
    if asked and named not in (None, asked) and not (named == Format.text and asked in (Format.csv, Format.json)):
        right = next(each for each, kind in _ENDINGS.items() if kind == asked)
        raise MedcommError(f"That would be {asked} in a file that ends with {ending}. End --out with {right}.")
    return asked or named or Format.pdf


def _target(out: Path | None, kind: Format, beside: Path) -> Path | None:
    """None is standard output."""
    is_text = kind in (Format.csv, Format.json, Format.text)
    if out is None:
        return None if is_text else beside
    if str(out) not in ("-", "/dev/stdout"):
        return out.expanduser()
    if sys.stdout.isatty() and not is_text:
        raise MedcommError(f"{kind} is not text. Give --out a file, or send the output to another program.")
    return None


def _show(lines: Iterable[str]) -> None:
    encoding = sys.stdout.encoding or "utf-8"
    for line in lines:
        print(printable(line).encode(encoding, "backslashreplace").decode(encoding))
