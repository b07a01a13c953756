"""Raw PCM on standard input, as rtl_fm and Gqrx send it: signed 16-bit, little-endian, mono."""

import os
import queue
import threading
import time
from collections.abc import Iterator
from datetime import datetime

from medcomm.audio.inputs import InputOptions
from medcomm.audio.source import InputStatus, Notice, Transmission, Unfinished
from medcomm.audio.terminal import piped_audio
from medcomm.audio.text_pipe import TextPipeCheck
from medcomm.errors import MedcommError

# rtl_fm writes in bursts a third of a second apart, and not at all while squelched.
_SQUELCHED_AFTER = 0.7
_READ_BYTES = 16_384
_MOST_READS_HELD = 2_000
_FILE_MARKS = (b"RIFF", b"OggS", b"fLaC", b"ID3\x03", b"ID3\x04")


class PipeSource:
    name = "piped audio"
    live = True

    def __init__(self, options: InputOptions) -> None:
        if os.isatty(piped_audio()):
            raise MedcommError("Nothing is piped in. For example: rtl_fm -f 155.34M -s 24k -l 50 | medcomm listen -")
        self.status = InputStatus()
        self._options = options
        self._stopped = threading.Event()
        # Bounded, so that a file sent down the pipe waits its turn instead of filling the memory.
        self._reads: queue.Queue[tuple[bytes, float]] = queue.Queue(_MOST_READS_HELD)

    def read(self) -> Iterator[Transmission | Unfinished | Notice]:
        began = time.monotonic()
        threading.Thread(target=self._drain, args=(piped_audio(),), name="read pipe", daemon=True).start()

        from medcomm.audio.clips import from_pcm
        from medcomm.audio.devices import Block
        from medcomm.audio.live import LiveStream
        from medcomm.audio.meter import is_silent
        from medcomm.audio.pcm_rate import RateCheck

        stream = LiveStream(self._options.rate, "both", self.status, began, self._options.start)
        text_pipe, rate, silent = TextPipeCheck(), RateCheck(self._options.rate), True
        odd_byte, heard, ended, previous = b"", False, False, began
        while not ended and not (self._stopped.is_set() and self._reads.empty()):
            try:
                data, arrived = self._reads.get(timeout=_SQUELCHED_AFTER)
            except queue.Empty:
                self.status.level = 0.0
                yield from stream.flush()
                continue
            if not heard and data.startswith(_FILE_MARKS):
                raise MedcommError(
                    "Standard input takes raw 16-bit PCM, but this is an audio file. Give its name instead of -."
                )
            text_pipe.check(data)
            if arrived - previous > _SQUELCHED_AFTER:  # A squelch that passed while earlier sound was being worked off.
                yield from stream.flush()
            heard, ended, previous = heard or bool(data), not data, arrived
            data = odd_byte + data
            whole = len(data) - len(data) % 2
            odd_byte = data[whole:]
            samples = from_pcm(data[:whole])
            silent = silent and is_silent(samples)
            yield from rate.measure(samples, arrived)
            stream.standing_alarm = rate.alarm
            yield from stream.feed(Block(samples[:, None], arrived))
        yield from stream.flush()
        self.status.level = 0.0
        if ended:
            yield from rate.judge_voices()
            yield from self._end(heard, silent)

    def _end(self, heard: bool, silent: bool) -> Iterator[Notice]:
        if not heard:
            raise MedcommError("Standard input ended without any sound. Check the command before the pipe.")
        if silent:
            yield Notice("The piped audio held only silence. Check the radio program's frequency and gain.")
        self.status.alarm = "The piped audio has ended. Nothing more is being recorded."
        yield Notice(f"The piped audio ended at {datetime.now():%H:%M:%S}.")

    def stop(self) -> None:
        self._stopped.set()

    def _drain(self, descriptor: int) -> None:
        """Keeps the pipe empty while the models load: a radio program drops sound when it cannot write."""
        data = b"?"
        while data and not self._stopped.is_set():
            try:
                data = os.read(descriptor, _READ_BYTES)
            except BlockingIOError:
                time.sleep(0.02)
                continue
            except OSError:
                data = b""
            self._reads.put((data, time.monotonic()))
