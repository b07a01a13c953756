"""A folder of call recordings as an input, as trunk-recorder, SDRTrunk, RTLSDR-Airband or a scanner writes it."""

import queue
import threading
import time
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path
from typing import TYPE_CHECKING

from medcomm.audio.call_details import stated_time
from medcomm.audio.call_files import Call, CallFinder
from medcomm.audio.call_losses import KEEP_CALLS, MuteCalls, without_sound
from medcomm.audio.call_watcher import Watcher, shows_its_end
from medcomm.audio.inputs import InputOptions
from medcomm.audio.source import InputStatus, Notice, Transmission
from medcomm.errors import MedcommError

if TYPE_CHECKING:
    from medcomm.audio.call_repeats import Repeats
    from medcomm.audio.call_sound import CallSound

MOST_CALLS = 20_000


class FolderSource:
    def __init__(self, folder: Path, options: InputOptions) -> None:
        self.name = folder.resolve().name or str(folder)
        self.live = options.watch
        self.status = InputStatus(progress=None if options.watch else 0.0)
        self._options = options
        self._stopped = threading.Event()
        self._finder = CallFinder(folder, options.start.timestamp() if options.start else 0.0)
        self._taken: dict[str, tuple[str, int]] = {}
        """The path and size of the file that each call was read from."""
        self._given: dict[str, list[float]] = {}
        """Where each transmission given from a call ended."""
        self._repeats: Repeats | None = None
        self._said: set[str] = set()
        self._mute = MuteCalls()
        try:
            self._listing = self._finder.look(MOST_CALLS)
        except OSError as error:
            raise MedcommError(f"Cannot read {folder}: {error.strerror}.") from None
        calls = self._listing.calls
        if len(calls) > MOST_CALLS:
            raise MedcommError(
                f"{folder} holds more than the limit of {MOST_CALLS:,} calls. Give one day's folder, or --start."
            )
        if not options.watch and not any(call.files[0][1] for call in calls):
            advice = f" {KEEP_CALLS}" if self._listing.without_sound else ""
            raise MedcommError(f"{folder} holds no recordings{' from that time on' if options.start else ''}.{advice}")

    def read(self) -> Iterator[Transmission | Notice]:
        return self._watch() if self.live else self._read_once()

    def stop(self) -> None:
        self._stopped.set()

    def _read_once(self) -> Iterator[Transmission | Notice]:
        if self._listing.without_sound:
            yield without_sound(self._listing.without_sound)
        calls = self._finder.in_order([replace(call, details=call.read_details()) for call in self._listing.calls])
        for index, call in enumerate(calls, start=1):
            if self._stopped.is_set():
                return
            yield from self._take(call)
            self.status.progress = index / len(calls)

    def _watch(self) -> Iterator[Transmission | Notice]:
        watcher = Watcher(self._finder, self._listing.calls, self._stopped)
        threading.Thread(target=watcher.run, name="watch folder", daemon=True).start()
        try:
            old = sum(time.time() - call.modified > 3600 for call in self._listing.calls)
            if old and not self._options.start:
                yield Notice(f"Taking {old} calls from over an hour ago too. To leave them out, use --start.")
            while not self._stopped.is_set():
                try:
                    found = watcher.found.get(timeout=0.1)
                except queue.Empty:
                    found = []
                self.status.alarm = watcher.alarm or self._mute.alarm
                if isinstance(found, Exception):
                    raise found
                if isinstance(found, Notice):
                    yield found
                    continue
                for call in self._finder.in_order(found):
                    if not self._stopped.is_set() and self._is_news(call):
                        yield from self._take(call)
        finally:
            self._stopped.set()

    def _is_news(self, call: Call) -> bool:
        """A twin that appears later is not. Growth of the file that was read is, as is any change to a mute call."""
        if not self._given.get(call.name):
            return True
        path, size = self._taken[call.name]
        return dict(call.files).get(path, size) != size

    def _take(self, call: Call) -> Iterator[Transmission | Notice]:
        try:
            sound = self._cut(call)
        except MedcommError as error:
            yield Notice(f"A call was left out. {error}")
            return
        if self._stopped.is_set():
            return
        yield from sound.notices
        yield from self._remarks(call, sound)
        yield from self._transmissions(call, sound)

    def _cut(self, call: Call) -> "CallSound":
        """The call's sound, from the best of its files that can be read."""
        from medcomm.audio.call_sound import cut_call
        from medcomm.audio.decoding import Decoder

        problems = []
        for path, size in call.files:
            copy = call.copies.get(path)
            gone = not Path(path).exists()
            try:
                decoder = Decoder(Path(path), self._options.channel, copy if gone or len(copy or b"") >= size else None)
                sound = cut_call(decoder, call.details.turns if call.details else (), self._stopped)
            except MedcommError as error:
                problems.append(f"{path} was deleted before it could be read. {KEEP_CALLS}" if gone else str(error))
                continue
            if call.deleted and not shows_its_end(call, path):
                cut_off = f"{Path(path).name} was deleted a moment after it appeared, so its end may be missing."
                sound.notices = [Notice(f"{cut_off} {KEEP_CALLS}")]
            self._taken[call.name] = (path, size)
            return sound
        raise MedcommError(problems[0])

    def _remarks(self, call: Call, sound: "CallSound") -> Iterator[Notice]:
        """Notices about how the call was timed, and about a recorder that gives no speech."""
        name = Path(call.name).name
        if doubt := self._finder.zone.doubt(call.file_name):
            yield from self._once("zone", doubt)
        if call.details and call.details.damaged and call.file_name.trunk_recorder:
            yield Notice(f"{name}.json is damaged, so that call was cut at its pauses and timed by its name.")
        if sound.speech:
            self._mute.heard_speech()
        else:
            yield from self._mute.heard_none(name, sound.seconds, sound.silent)

    def _once(self, kind: str, text: str) -> Iterator[Notice]:
        if kind not in self._said:
            self._said.add(kind)
            yield Notice(text)

    def _transmissions(self, call: Call, sound: "CallSound") -> Iterator[Transmission | Notice]:
        from medcomm.audio.call_repeats import Repeats

        self._repeats = self._repeats or Repeats()
        # A name that is not UTF-8 could not be saved in a key as it is.
        name, stem = call.file_name, Path(call.name).name.encode(errors="backslashreplace").decode()
        stated = stated_time(name, call.details, self._finder.zone)
        # A recorder that states no time last touched the file when the call ended.
        began = stated if stated and not name.marks_end else max(86_400, (stated or call.modified) - sound.seconds)
        origin = datetime.fromtimestamp(began).astimezone()
        talkgroups = frozenset(filter(None, [name.talkgroup, *(call.details.talkgroups if call.details else ())]))
        given = self._given.setdefault(call.name, [])
        index = -1
        for speech in sound.speech:
            spoken = replace(speech, radio=speech.radio or name.radio)
            earlier = self._repeats.earlier_call(call, talkgroups, began + speech.start, spoken)
            if earlier and not name.piece:
                repeat = f"{stem} repeats what {Path(earlier).name} gave, which is logged once."
                yield from self._once("repeat", f"{repeat} Later repeats are not listed.")
            for cut in speech.cuts:
                index += 1
                if index < len(given) and cut.end <= given[index] + 0.5:
                    continue
                # By name where that is unique, because the twins differ as sound and the WAV is often deleted later.
                named = name.trunk_recorder and index >= len(given)
                key = f"call:{stem}:{index}" if named else f"call:{began if name.trunk_recorder else stem}:{cut.digest}"
                given[index : index + 1] = [cut.end]
                if not earlier:
                    yield Transmission(key, cut.start, cut.end, origin + timedelta(seconds=cut.start), cut.samples)
