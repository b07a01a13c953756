"""A sound device as an input, through unplugging and reconnection."""

import contextlib
import threading
import time
from collections.abc import Iterator
from datetime import datetime

from medcomm.audio import portaudio
from medcomm.audio.devices import RETRY_SECONDS, Microphone
from medcomm.audio.inputs import InputOptions
from medcomm.audio.source import InputStatus, Notice, Transmission, Unfinished
from medcomm.errors import MedcommError

# The start screen's level meter may hold the device for a moment longer.
_FIRST_TRIES, _FIRST_WAIT = 3, 0.2
_OVERFLOWS_NOTED_EVERY = 30.0
_LONGEST_BREAK = 5.0


class DeviceSource:
    live = True

    def __init__(self, options: InputOptions) -> None:
        self.name = options.device or "default input"
        self.status = InputStatus()
        self._options = options
        self._stopped = threading.Event()
        self._began = time.monotonic()
        self._deaf_since: datetime | None = None

    def read(self) -> Iterator[Transmission | Unfinished | Notice]:
        portaudio.library()
        # Once a device has been heard, only it will do: the system's default may have become the laptop's microphone.
        name, tries = self._options.device, 0
        others: set[str] = set()
        while not self._stopped.is_set():
            try:
                microphone = Microphone(name, others)
            except MedcommError as error:
                tries += 1
                if not self._deaf_since and tries >= _FIRST_TRIES:
                    self._deaf_since, self.status.alarm = datetime.now().astimezone(), str(error)
                    yield Notice(f"Nothing is being recorded. {error}")
                self._stopped.wait(RETRY_SECONDS if self._deaf_since else _FIRST_WAIT)
                continue
            name = self.name = microphone.device.name
            others = microphone.others
            with contextlib.closing(microphone):
                yield from self._listen(microphone)

    def stop(self) -> None:
        self._stopped.set()

    def _listen(self, microphone: Microphone) -> Iterator[Transmission | Unfinished | Notice]:
        # Imported only now that the device is open and buffering, so that no sound is missed meanwhile.
        from medcomm.audio.live import LiveStream, clock_time

        stream = LiveStream(microphone.device.rate, self._options.channel, self.status, self._began)
        last_heard, last_noted = time.monotonic(), -_OVERFLOWS_NOTED_EVERY
        for block in microphone.blocks(self._stopped):
            if block.arrived - last_heard > _LONGEST_BREAK:  # Words from either side of a sleep must not be joined.
                yield from stream.flush()
            last_heard = block.arrived
            if self._deaf_since:
                since, until = self._deaf_since, clock_time(block.arrived)
                self._deaf_since = None
                yield Notice(
                    f"{self.name} is connected. Nothing was recorded from {since:%H:%M:%S} to {until:%H:%M:%S}."
                )
            if block.overflowed and block.arrived - last_noted >= _OVERFLOWS_NOTED_EVERY:
                last_noted = block.arrived
                yield Notice("The computer was too busy to record, and a moment of sound was lost.")
            yield from stream.feed(block)
        self.status.level = 0.0
        yield from stream.flush()
        if not self._stopped.is_set():
            self.status.alarm = f"{self.name} is unplugged or has stopped. Nothing is recorded until it is back."
            if not self._deaf_since:
                self._deaf_since = clock_time(last_heard)
                yield Notice(f"{self.name} was unplugged or stopped at {self._deaf_since:%H:%M:%S}.")
