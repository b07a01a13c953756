"""Finding the sound inputs, opening one, and watching its level."""

import contextlib
import json
import platform
import queue
import subprocess
import sys
import threading
import time
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

from medcomm.audio import portaudio
from medcomm.audio.device_list import InputDevice, list_inputs, pick
from medcomm.audio.inputs import Channel
from medcomm.audio.source import InputStatus, Samples
from medcomm.errors import MedcommError

RETRY_SECONDS = 1.0
_STALLED_AFTER = 2.0
_POLL = 0.1


@dataclass(frozen=True)
class Block:
    samples: Samples
    """Frames by channels, at the input's own rate."""
    arrived: float
    """By time.monotonic()."""
    overflowed: bool = False
    """Whether sound before it was dropped."""


def input_devices() -> list[InputDevice]:
    """The inputs plugged in now, the default first. It can take a second, so call it off the screen's thread."""
    found = _known_devices()
    if portaudio.in_use():
        known = {device.name for device in found}
        found += [device for device in _ask_another_process() if device.name not in known]
    return found


def _ask_another_process() -> list[InputDevice]:
    """PortAudio cannot look for new devices while one is open, as it is under the start screen's meter."""
    try:
        listed = subprocess.run(
            [sys.executable, "-P", "-m", __name__], stdin=subprocess.DEVNULL, capture_output=True, timeout=20
        )
        return [InputDevice(*each) for each in json.loads(listed.stdout)]
    except (OSError, ValueError, subprocess.TimeoutExpired):
        return []


def _known_devices() -> list[InputDevice]:
    with portaudio.lock:
        sounddevice = portaudio.refreshed()
        return list_inputs(sounddevice.query_devices(), sounddevice.query_hostapis(), sounddevice.default.device[0])


class Microphone:
    """An open input. It buffers from the moment it is made, however late its blocks are collected."""

    def __init__(self, name: str | None, known_others: Collection[str] = ()) -> None:
        self._blocks: queue.SimpleQueue[Block] = queue.SimpleQueue()
        with portaudio.lock:
            devices = _known_devices()
            device = pick(devices, name, known_others)
            self.others = {each.name for each in devices if each is not device}
            """The names of the inputs that are plugged in beside it."""
            self._open(device)

    def _open(self, device: InputDevice) -> None:
        try:
            self._stream = portaudio.start(
                "InputStream",
                device=device.index,
                samplerate=device.rate,
                channels=min(2, device.channels),
                blocksize=device.rate // 20,
                # The callback needs the interpreter, which an import can hold for a good part of a second.
                latency=0.5,
                callback=self._arrive,
            )
            self.device = device
        except MedcommError as error:
            if device.fallback is None:
                raise MedcommError(f"Cannot open {device.name}: {_why_refused()}. ({error})") from None
            self._open(device.fallback)

    def _arrive(self, samples: Samples, _count: int, _times: Any, flags: Any) -> None:
        self._blocks.put(Block(samples.copy(), time.monotonic(), bool(flags.input_overflow)))

    def blocks(self, stopped: threading.Event) -> Iterator[Block]:
        """Ends when told to, or when the blocks stop, which is the only sign of an unplugged device."""
        waited = 0.0
        while waited < _STALLED_AFTER and not stopped.is_set():
            try:
                block = self._blocks.get(timeout=_POLL)
            except queue.Empty:
                waited += _POLL
            else:
                waited = 0.0
                yield block
        for _ in range(self._blocks.qsize()):
            yield self._blocks.get()

    def close(self) -> None:
        portaudio.close(self._stream)


def _why_refused() -> str:
    privacy = (
        ", or Settings > Privacy > Microphone may not allow desktop apps" if platform.system() == "Windows" else ""
    )
    return f"another program may be using it{privacy}"


class LevelMonitor:
    """Keeps `status` current for one input, without recording. It never raises: trouble shows as the alarm."""

    def __init__(self, device: str | None = None, channel: Channel = "both") -> None:
        self.status = InputStatus()
        self._device = device
        self._channel = channel
        self._stopped = threading.Event()

    def start(self) -> None:
        threading.Thread(target=self._watch, name="level monitor", daemon=True).start()

    def stop(self) -> None:
        """Returns at once. The device is free a moment later, and whoever opens it next retries until then."""
        self._stopped.set()

    def _watch(self) -> None:
        from medcomm.audio.channels import chosen
        from medcomm.audio.meter import Meter

        while not self._stopped.is_set():
            try:
                with contextlib.closing(Microphone(self._device)) as microphone:
                    meter = Meter()
                    for block in microphone.blocks(self._stopped):
                        meter.measure(chosen(block.samples, self._channel), microphone.device.rate)
                        self.status.level, self.status.alarm = meter.level, meter.alarm
                if not self._stopped.is_set():
                    self.status.alarm = f"{microphone.device.name} is unplugged or has stopped."
            except MedcommError as error:
                self.status.alarm = str(error)
            self.status.level = 0.0
            self._stopped.wait(RETRY_SECONDS)


if __name__ == "__main__":
    print(json.dumps([(device.name, device.channels, device.rate, False) for device in _known_devices()]))
