"""Finding the calls in a folder, and grouping the files that each one leaves."""

import contextlib
import os
import re
import stat
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from medcomm.audio.call_details import CallDetails, read_details, stated_time
from medcomm.audio.file_names import FileName, NameZone, parse_name

_SAME_CALL = 3.0
# Twins of one call share a name; the earliest of these is the least compressed.
_SUFFIXES = ("wav", "flac", "m4a", "mp3", "ogg", "opus", "oga", "aac", "amr")
_SOUND_FILE = re.compile(rf"([^.].*?)(?:\.raw|\.wav)?\.(?:{'|'.join(_SUFFIXES)})", re.I | re.ASCII | re.DOTALL)


@dataclass(frozen=True)
class Call:
    name: str
    """Its path without the suffix."""
    files: tuple[tuple[str, int], ...]
    """Each twin's path and size, the best first. An empty file comes last."""
    modified: float
    details: CallDetails | None = None
    """Read once the call is found to be new."""
    copies: Mapping[str, bytes] = field(default_factory=dict)
    """The contents of files that the recorder may delete before they are heard, by path."""
    deleted: bool = False
    """True if its files went before they were seen to be complete."""

    @property
    def file_name(self) -> FileName:
        return parse_name(os.path.basename(self.files[0][0]))  # noqa: PTH119 - Path is slow for a whole archive.

    @property
    def recorder(self) -> tuple[Path, str, str, bool]:
        """The same for calls that were written one after another, and so cannot hold the same speech."""
        name = self.file_name
        return Path(self.name).parent, name.channel, name.talkgroup, name.piece

    def read_details(self) -> CallDetails | None:
        return read_details(Path(self.name + ".json"))


@dataclass
class Listing:
    calls: list[Call] = field(default_factory=list)
    without_sound: list[str] = field(default_factory=list)
    """The names of trunk-recorder's calls that have only a .json file."""
    folders: dict[str, int] = field(default_factory=dict)
    """A hash of the names, and the calls' sizes, in each folder."""
    too_early: list[str] = field(default_factory=list)
    """The names of calls newly found to be from before the start."""


class CallFinder:
    """Lists a folder and those inside it, leaving out calls from before `earliest`."""

    def __init__(self, folder: Path, earliest: float) -> None:
        self.folder = folder
        self.zone = NameZone()
        self._earliest = earliest
        self._wanted: dict[str, bool] = {}

    def look(self, most: int | None = None) -> Listing:
        """Stops early once it has found more than `most` calls. Raises OSError if the folder cannot be read."""
        os.scandir(self.folder).close()  # os.walk would say nothing of a folder that is gone.
        listing = Listing()
        for parent, folders, names in os.walk(self.folder):
            folders[:] = [name for name in folders if not name.startswith(".")]
            before = len(listing.calls)
            self._list(parent + os.sep, names, listing)
            listing.folders[parent] = hash(frozenset([*names, *folders, *(c.files for c in listing.calls[before:])]))
            if most is not None and len(listing.calls) > most:
                break
        return listing

    def time(self, call: Call) -> float:
        """The time that the call states, or else its file's."""
        return stated_time(call.file_name, call.details, self.zone) or call.modified

    def in_order(self, calls: list[Call]) -> list[Call]:
        """By time. Recordings of one call go in the order written, so that a resumed incident picks the same one."""
        times = {call.name: self.time(call) for call in calls}
        latest: dict[str, Call] = {}
        for call in sorted(calls, key=lambda call: (times[call.name], call.name)):
            group = call.file_name.talkgroup
            first = latest.get(group) if group else None
            if first and times[call.name] - times[first.name] <= _SAME_CALL and first.recorder != call.recorder:
                times[call.name] = times[first.name]
            else:
                latest[group] = call
        return sorted(calls, key=lambda call: (times[call.name], call.file_name.piece, call.modified, call.name))

    def _list(self, prefix: str, names: list[str], listing: Listing) -> None:
        twins: dict[str, list[str]] = {}
        described = []
        for name in names:
            if name.endswith(".json"):
                described.append(name)
            elif found := _SOUND_FILE.fullmatch(name):
                twins.setdefault(prefix + found[1], []).append(prefix + name)
        calls = [call for name, paths in twins.items() if self._wanted.get(name, True) and (call := _call(name, paths))]
        new = [call for call in calls if call.name not in self._wanted]
        for call in new:
            self.zone.observe(call.file_name, call.modified)
        for call in new:
            self._wanted[call.name] = self._is_wanted(call)
        listing.calls += [call for call in calls if self._wanted[call.name]]
        listing.too_early += [call.name for call in new if not self._wanted[call.name]]
        for name in described:
            if (call_name := prefix + name.removesuffix(".json")) not in self._wanted:
                parsed = parse_name(name)
                if parsed.trunk_recorder and (parsed.time or 0) >= self._earliest:
                    listing.without_sound.append(call_name)

    def _is_wanted(self, call: Call) -> bool:
        if self._earliest and not call.file_name.trunk_recorder:
            call = replace(call, details=call.read_details())
        return not self._earliest or self.time(call) >= self._earliest


def preference(file: tuple[str, int]) -> tuple[bool, int, int]:
    """Sorts a call's twins, each a path and a size, with the best first."""
    path, size = file
    return not size, _SUFFIXES.index(path.rpartition(".")[2].casefold()), len(path)


def _call(name: str, paths: list[str]) -> Call | None:
    modified = {}
    for path in paths:
        with contextlib.suppress(OSError):  # Recorders delete the WAV once its twin is made.
            facts = os.stat(path)  # noqa: PTH116 - This runs for every call, several times a second.
            if stat.S_ISREG(facts.st_mode):
                modified[path, facts.st_size] = facts.st_mtime
    files = tuple(sorted(modified, key=preference))
    return Call(name, files, modified[files[0]]) if files else None
