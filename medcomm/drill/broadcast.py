"""A script as the pipeline's input: each line is synthesised just before its turn, played, and then handed on."""

import threading
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from functools import cached_property

from medcomm.audio.playback import Player
from medcomm.audio.source import RATE, InputStatus, Notice, Samples, Transmission
from medcomm.drill.script import Line
from medcomm.drill.sound import Radio
from medcomm.errors import MedcommError, plain_message

NO_SPEAKER = "No speaker was found, so the radio is shown as captions."
_WORD_SECONDS = 0.4
_TURN_SECONDS = 0.7
_TICK = 0.05


def writing_time(line: Line, pause: float) -> float:
    """The silence after a line: `pause` for a report of five fields, and in proportion for the rest."""
    fields = len(line.facts) + len(line.count) + sum(1 + len(beds.free) for beds in line.beds)
    return _TURN_SECONDS + pause * min(fields / 5, 2.5)


def line_key(place: int) -> str:
    return f"drill:{place}"


class Speakers:
    """Plays what it can, and remembers why it cannot."""

    def __init__(self, radio: Radio | None, aloud: bool = True) -> None:
        self.problem = ""
        self._radio = radio
        self._player = Player() if aloud else None

    @property
    def audible(self) -> bool:
        """Whether there is a voice and a speaker, as far as is known yet."""
        return self._radio is not None and self._player is not None

    def sound(self, line: Line, place: int) -> "Samples | None":
        try:
            return self._radio.sound(line, place) if self._radio else None
        except Exception as error:  # A drill can still be read.
            self._radio = None
            self.problem = f"{plain_message(error, 'The voice failed')} The radio is shown as captions."
            return None

    def play(self, samples: "Samples | None") -> None:
        try:
            if self._player and samples is not None:
                self._player.play(samples)
        except MedcommError:
            # Looking for a speaker is slow, and it would be done again for every line.
            self._player, self.problem = None, NO_SPEAKER

    def hush(self) -> None:
        if self._player:
            self._player.stop()


class Broadcast:
    name = "radio"
    live = False

    def __init__(self, lines: tuple[Line, ...], speakers: Speakers, pauses: list[float], paced: bool = True) -> None:
        self.status = InputStatus(progress=0.0)
        self.speakers = speakers
        self.on_air: Line | None = None
        """The line being said, or the last one."""
        self.paused = False
        """Takes effect at the end of the line being said."""
        self._lines = lines
        self._pauses = pauses
        self._paced = paced
        self._hurry = False
        self._stopped = threading.Event()

    @cached_property
    def opening(self) -> "Samples | None":
        """The first line's sound. Asking for it ahead of time lets `read` speak at once."""
        return self.speakers.sound(self._lines[0], 0)

    def read(self) -> Iterator[Transmission | Notice]:
        began, noted = time.monotonic(), ""
        with ThreadPoolExecutor(1, thread_name_prefix="voice") as voice:
            coming = voice.submit(lambda: self.opening)
            for place, line in enumerate(self._lines):
                samples = coming.result()
                self._wait(0, pausable=True)
                if self._stopped.is_set():
                    return
                start, at = time.monotonic() - began, datetime.now().astimezone()
                self.speakers.play(samples)
                self.on_air = line
                if place + 1 < len(self._lines):
                    coming = voice.submit(self.speakers.sound, self._lines[place + 1], place + 1)
                if self.speakers.problem != noted:
                    yield Notice(noted := self.speakers.problem)
                length = len(line.text.split()) * _WORD_SECONDS if samples is None else len(samples) / RATE
                self._wait(length, samples)
                if self._stopped.is_set():
                    return
                self.status.progress = (place + 1) / len(self._lines)
                text = line.text if samples is None else None
                yield Transmission(line_key(place), start, start + length, at, samples, text)
                self._wait(self._pauses[place] * (place + 1 < len(self._lines)), pausable=True)

    def hurry(self) -> None:
        """Cut short the line being said, or the silence after it."""
        self.paused, self._hurry = False, True

    def stop(self) -> None:
        self._stopped.set()
        self.speakers.hush()

    def _wait(self, seconds: float, samples: "Samples | None" = None, pausable: bool = False) -> None:
        start = time.monotonic()
        while not self._hurry and not self._stopped.is_set():
            elapsed = time.monotonic() - start
            if (elapsed >= seconds or not self._paced) and not (pausable and self.paused):
                break
            if samples is not None:
                now = samples[int(elapsed * RATE) : int((elapsed + _TICK) * RATE)]
                self.status.level = min(1.0, 1.4 * float(abs(now).max(initial=0)))
            self._stopped.wait(_TICK)
        if self._hurry:
            self.speakers.hush()
        self.status.level, self._hurry = 0.0, False
