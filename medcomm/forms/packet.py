"""Which forms to print, and the one-key packet."""

from collections.abc import Callable, Sequence
from pathlib import Path

from medcomm.errors import MedcommError
from medcomm.folders import station
from medcomm.forms.files import write_new
from medcomm.forms.snapshot import Snapshot, take_snapshot
from medcomm.forms.values import bed_grid_lines, listed_patients, other_rows
from medcomm.incident.incident import Record
from medcomm.incident.size import counted_level
from medcomm.profiles.forms import FormLayout, known_forms

_FALLBACK = ("hospital-lists", "ics-309", "ics-214")
"""For a profile that names no packet."""


def packet_names(snapshot: Snapshot) -> list[str]:
    """The level's forms, then those for every level. Blank, it is every level's.

    An incident that has outgrown its declared level gets the forms of both.
    """
    profile = snapshot.profile
    levels = list(profile.levels)
    if not snapshot.blank and levels:
        declared = snapshot.worksheet.details.confirmed("level")
        counted = counted_level(snapshot.worksheet, confirmed_only=True)
        lowest = declared if declared in levels else counted or levels[0]
        levels = [lowest, max(lowest, counted or lowest, key=levels.index)]
    names = dict.fromkeys(name for level in (*levels, "all") for name in profile.packet.get(level, ()))
    forms = known_forms(profile.forms)
    return [name for name in names if name in forms and not _idle(snapshot, forms[name])] or list(_FALLBACK)


def packet_bytes(snapshot: Snapshot, names: Sequence[str] = ()) -> bytes:
    """The named forms, or else the packet, as one PDF."""
    from medcomm.forms.pdf.form import print_forms

    forms = known_forms(snapshot.profile.forms)
    spellings = {_bare(name): name for name in forms}
    for name in names:
        if _bare(name) not in spellings:
            raise MedcommError(f"There is no form {name}. Choose from: {', '.join(forms)}.")
    chosen = [name if name in forms else spellings[_bare(name)] for name in names] or packet_names(snapshot)
    return print_forms(snapshot, [forms[name] for name in dict.fromkeys(chosen)])


def form_list(snapshot: Snapshot) -> list[str]:
    forms, packet = known_forms(snapshot.profile.forms), packet_names(snapshot)
    width = max(map(len, forms))
    lines = [f"{'*' if name in packet else ' '} {name:{width}}  {form.title}" for name, form in forms.items()]
    whose = snapshot.profile.name if snapshot.blank else "this incident"
    return [*lines, "", f"* In the packet for {whose}. Print any of them with --form NAME."]


def prepare_packet(record: Record, folder: Path | None = None, form: str = "") -> Callable[[], Path]:
    """Take the record as it stands. The job returned does the slow part, on any thread, and gives the file's path.

    It prints the one `form`, if that is given.
    """
    snapshot = take_snapshot(record)
    return prepare_file(record, f"{form or 'forms'}.pdf", lambda: packet_bytes(snapshot, [form] * bool(form)), folder)


def prepare_file(
    record: Record, ending: str, content: Callable[[], bytes], folder: Path | None = None
) -> Callable[[], Path]:
    """A job that writes a new file beside the incident's, named after it."""
    incident, began = record.log.path, record.worksheet.began

    def job() -> Path:
        place = folder or (incident.parent if incident else station("exports"))
        try:
            place.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise MedcommError(f"Cannot write in {place}: {error.strerror}.") from None
        stem = incident.stem if incident else f"{began:%Y-%m-%d-%H%M%S}"
        return write_new(place / f"{stem}-{ending}", content())

    return job


def write_packet(record: Record, folder: Path | None = None) -> Path:
    """Print the packet to a new file beside the incident's."""
    return prepare_packet(record, folder)()


def _idle(snapshot: Snapshot, form: FormLayout) -> bool:
    """Whether it is an optional form with nobody on it."""
    if snapshot.blank or not form.optional:
        return False
    sheet = snapshot.worksheet
    if any(table.rows == "changes" for table in form.tables):
        # A status summary is the base's duty, unless this station has taken it on.
        return sheet.opened.role != "base" and not sheet.statuses_sent
    for table in form.tables:
        listed = listed_patients(sheet, table.rows, form.only)
        if other_rows(snapshot, table.rows) if listed is None else listed:
            return False
    return not (form.beds and bed_grid_lines(sheet, form.beds))


def _bare(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower()))
