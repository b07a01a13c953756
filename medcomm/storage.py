"""Starting, reopening and finding incident files."""

from collections.abc import Callable
from datetime import datetime
from pathlib import Path

from medcomm.errors import MedcommError
from medcomm.folders import station
from medcomm.incident.events import Entry, Opened, Role
from medcomm.incident.incident import Incident, Record, scribe_name
from medcomm.incident.log import Fault, Log, system_time
from medcomm.incident.worksheet import Worksheet
from medcomm.printable import printable
from medcomm.profiles.loading import DEFAULT, parse_profile, profile_text
from medcomm.profiles.profile import Profile

SUFFIX = ".medcomm"


def open_incident(
    path: Path | None,
    profile: str = DEFAULT,
    *,
    scribe: str = "",
    role: Role = "scene",
    agency: str = "",
    drill: bool = False,
    like: Worksheet | None = None,
    clock: Callable[[], datetime] = system_time,
) -> Incident:
    """Resume the file, or start it. With no path the incident lives in memory.

    An existing incident keeps the profile, role and agency that it began with, and a different `scribe` takes it over.
    `like` starts a new incident with the settings of an earlier one.
    """
    opened = like.opened if like else None
    if opened is None and not (path and path.exists()):
        # Checked first, so that a wrong profile leaves no empty file behind.
        opened = Opened(profile_text(profile), role, drill, printable(agency))
    log = Log.for_writing(path) if path else Log.in_memory()
    log.clock = clock
    try:
        entries, fault = log.read()
        if fault:
            raise _damaged(path, fault)
        if not entries:
            opened = opened or Opened(profile_text(profile), role, drill, printable(agency))
            entries = log.append([opened], scribe_name(scribe))
        incident = Incident(log, _fold(entries))
        incident.hand_over(scribe)
    except BaseException:
        log.close()
        raise
    return incident


def read_incident(path: Path, *, salvage: bool = False) -> Record:
    """Open a file to read it, even while it is being written. `salvage` takes the sound part of a damaged one."""
    log = Log.for_reading(path)
    try:
        entries, fault = log.read()
        if fault and not (salvage and entries):
            raise _damaged(path, fault)
        if not entries:
            raise MedcommError(f"{path} holds no incident yet.")
        return Record(log, _fold(entries), fault)
    except BaseException:
        log.close()
        raise


def profile_of(worksheet: Worksheet) -> Profile:
    """The profile that the incident began with, and the hospitals added since."""
    assert isinstance(worksheet.policy, Profile)
    return worksheet.policy


def new_incident_path(drill: bool = False) -> Path:
    folder, stamp = _folder(drill), f"{datetime.now():%Y-%m-%d-%H%M%S}"
    path, copy = folder / f"{stamp}{SUFFIX}", 1
    while path.exists():
        copy += 1
        path = folder / f"{stamp}-{copy}{SUFFIX}"
    return path


def past_incidents(drill: bool = False) -> list[Path]:
    """The station's incident files, the most recently written first."""
    return sorted(_folder(drill).glob(f"*{SUFFIX}"), key=lambda path: path.stat().st_mtime, reverse=True)


def _folder(drill: bool) -> Path:
    return station("drills" if drill else "incidents")


def _fold(entries: list[Entry]) -> Worksheet:
    first = entries[0].event
    assert isinstance(first, Opened)
    return Worksheet(parse_profile(first.profile), entries[0], entries[1:])


def _damaged(path: Path | None, fault: Fault) -> MedcommError:
    rescue = "\nIt has not been changed. `medcomm export --salvage` gives what comes before that entry."
    return MedcommError(f"{path} is damaged or has been altered: {fault}.{rescue if fault.seq > 1 else ''}")
