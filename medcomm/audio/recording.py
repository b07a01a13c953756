"""An audio file as an input."""

import contextlib
import re
import threading
import time
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from typing import TYPE_CHECKING

from medcomm.audio.call_details import Turn, read_details, stated_time
from medcomm.audio.file_names import NameZone, parse_name
from medcomm.audio.inputs import InputOptions
from medcomm.audio.source import RATE, InputStatus, Notice, Samples, Transmission, Unfinished
from medcomm.errors import MedcommError

if TYPE_CHECKING:
    from medcomm.audio.cutter import Cut
    from medcomm.audio.playback import Loudspeaker

_PACED_BLOCK = 1024
_DOCUMENTS = (b"%PDF", b"PK\x03\x04", b"\x89PNG", b"\xff\xd8\xff", b"SQLite format", b"\xd0\xcf\x11\xe0", b"{\\rtf")


class RecordingSource:
    live = False

    def __init__(self, path: Path, options: InputOptions) -> None:
        _refuse_documents(path)
        self.name = path.name
        self.status = InputStatus(progress=0.0)
        self._path = path
        self._options = options
        self._stopped = threading.Event()

    def read(self) -> Iterator[Transmission | Unfinished | Notice]:
        start = self._options.start
        if self._options.paced:
            yield from self._read_stream(start or datetime.now().astimezone())
            return
        name, zone = parse_name(self._path.name), NameZone()
        with contextlib.suppress(OSError):  # The decoder will say what is wrong.
            zone.observe(name, self._path.stat().st_mtime)
        if not start and (doubt := zone.doubt(name)):
            yield Notice(doubt)
        details = read_details(self._path.with_name(re.sub(r"(?:\.raw)?\.\w+$", "", self._path.name) + ".json"))
        stated = stated_time(name, details, zone)
        origin = start or (datetime.fromtimestamp(stated) if stated else datetime.now()).astimezone()
        turns, ends = details.turns if details else (), name.marks_end and bool(stated) and not start
        yield from self._read_call(turns, origin, ends) if len(turns) > 1 or ends else self._read_stream(origin)

    def _read_call(self, turns: tuple[Turn, ...], origin: datetime, ends: bool) -> Iterator[Transmission | Notice]:
        """One call out of a recorder's folder. `ends` says that `origin` is the time of its end."""
        from medcomm.audio.call_sound import cut_call
        from medcomm.audio.decoding import Decoder

        sound = cut_call(Decoder(self._path, self._options.channel), turns, self._stopped)
        if self._stopped.is_set():
            return
        origin -= timedelta(seconds=sound.seconds if ends else 0)
        yield from sound.notices
        yield from (self._transmission(cut, origin) for speech in sound.speech for cut in speech.cuts)
        yield from self._finish(sound.silent and not sound.speech)

    def _finish(self, silent: bool) -> Iterator[Notice]:
        self.status.progress = 1.0
        if silent:
            channel = self._options.channel
            advice = "Check the recorder's input." if channel == "both" else f"Try it without --channel {channel}."
            yield Notice(f"{self.name} holds only silence. {advice}")

    def _read_stream(self, origin: datetime) -> Iterator[Transmission | Unfinished | Notice]:
        from medcomm.audio.cutter import Cutter
        from medcomm.audio.decoding import Decoder
        from medcomm.audio.meter import Meter, is_silent
        from medcomm.audio.playback import Loudspeaker

        options = self._options
        decoder, cutter, meter = Decoder(self._path, options.channel), Cutter(), Meter()
        began, silent = time.monotonic(), True
        with contextlib.ExitStack() as cleanup:
            speaker = (
                cleanup.enter_context(Loudspeaker()) if options.paced and options.aloud and options.speed == 1 else None
            )
            for block in _played(decoder.blocks(), speaker) if options.paced else decoder.blocks():
                if isinstance(block, Notice):
                    yield block
                    continue
                if options.paced:
                    self._stopped.wait(began + (cutter.seconds + len(block) / RATE) / options.speed - time.monotonic())
                    meter.measure(block, RATE)
                if self._stopped.is_set():
                    break
                self.status.level, self.status.progress = meter.level, decoder.progress
                cuts = cutter.feed(block)
                silent = silent and not cuts and is_silent(block)
                yield from (self._transmission(cut, origin) for cut in cuts)
                if options.paced and options.speed == 1 and (unfinished := cutter.unfinished()):
                    yield unfinished
            else:
                # Only at the true end. Half a transmission would be logged again, whole, when the file is resumed.
                cuts = cutter.flush()
                yield from (self._transmission(cut, origin) for cut in cuts)
                yield from self._finish(silent and not cuts)
        self.status.level = 0.0

    def stop(self) -> None:
        self._stopped.set()

    def _transmission(self, cut: "Cut", origin: datetime) -> Transmission:
        hurried = self._options.paced and not self._options.start
        at = origin + timedelta(seconds=cut.start / (self._options.speed if hurried else 1))
        return Transmission(f"sound:{cut.digest}", cut.start, cut.end, at, cut.samples)


def _played(blocks: Iterator["Samples | Notice"], speaker: "Loudspeaker | None") -> Iterator["Samples | Notice"]:
    """The sound in blocks as short as a device's. The speaker is given longer ones, so that it does not run dry."""
    for block in blocks:
        if isinstance(block, Notice):
            yield block
            continue
        if speaker:
            speaker.add(block)
        yield from (block[at : at + _PACED_BLOCK] for at in range(0, len(block), _PACED_BLOCK))


def _refuse_documents(path: Path) -> None:
    """What is plainly not sound can be told without loading the decoder."""
    try:
        with path.open("rb") as file:
            opening = file.read(512)
    except OSError as error:
        raise MedcommError(f"Cannot read {path}: {error.strerror}.") from None
    if opening.startswith(_DOCUMENTS) or all(32 <= byte < 127 or byte in b"\t\r\n" for byte in opening):
        raise MedcommError(f"{path} is not a recording. If it is a transcript, save it as plain text ending in .txt.")
