"""From blocks arriving now, on a device or a pipe, to transmissions with their clock times."""

import time
import uuid
from collections.abc import Iterator
from datetime import datetime, timedelta

import numpy as np
import soxr

from medcomm.audio.channels import Mixer, chosen
from medcomm.audio.cutter import Cut, Cutter
from medcomm.audio.devices import Block
from medcomm.audio.echo import without_replays
from medcomm.audio.inputs import Channel
from medcomm.audio.meter import Meter
from medcomm.audio.playback import recent_replays
from medcomm.audio.source import RATE, InputStatus, Notice, Transmission, Unfinished

# Sound that has waited longer is being caught up with, and its transmission has probably ended.
_FRESH = 0.5


def clock_time(monotonic: float) -> datetime:
    return datetime.fromtimestamp(time.time() - (time.monotonic() - monotonic)).astimezone()


class LiveStream:
    def __init__(
        self, rate: int, channel: Channel, status: InputStatus, began: float, start: datetime | None = None
    ) -> None:
        """`began` is when the input was opened, by time.monotonic(), and `start` a clock time to give that moment."""
        self._rate, self._channel, self._status, self._began, self._start = rate, channel, status, began, start
        self._mixer, self._meter, self._cutter = Mixer(channel), Meter(), Cutter()
        self._resampler = soxr.ResampleStream(rate, RATE, 1, dtype="float32")
        self._unheard = 0.0
        """Seconds since `began` for which no sound came: before the device opened, or while a pipe was squelched."""
        self._flowing = False
        self._arrived = began
        self.standing_alarm = ""
        """Shown in place of the meter's."""

    def feed(self, block: Block) -> Iterator[Transmission | Unfinished | Notice]:
        if not len(block.samples):
            return
        if not self._flowing:
            since_began = block.arrived - len(block.samples) / self._rate - self._began
            self._unheard, self._flowing = max(self._unheard, since_began - self._cutter.seconds), True
        self._arrived = block.arrived
        self._meter.measure(chosen(block.samples, self._channel), self._rate)
        self._status.level, self._status.alarm = self._meter.level, self.standing_alarm or self._meter.alarm
        yield from self._give(self._cutter.feed(self._resampler.resample_chunk(self._mixer.mono(block.samples))))
        if time.monotonic() - block.arrived < _FRESH and (unfinished := self._cutter.unfinished()):
            yield unfinished

    def flush(self) -> Iterator[Transmission | Notice]:
        if self._flowing:
            self._flowing = False
            rest = self._resampler.resample_chunk(np.zeros(0, np.float32), last=True)
            self._resampler.clear()
            yield from self._give(self._cutter.feed(rest) + self._cutter.flush())

    def _give(self, cuts: list[Cut]) -> Iterator[Transmission | Notice]:
        for cut in cuts:
            # Counted back from the latest block, since a sound card's clock drifts by seconds over a shift.
            spoken = self._arrived - (self._cutter.seconds - cut.start)
            start, end = cut.start + self._unheard, cut.end + self._unheard
            at = self._start + timedelta(seconds=start) if self._start else clock_time(spoken)
            samples = without_replays(cut.samples, spoken, recent_replays())
            if samples is None:
                yield Notice(f"The input picked up a replay at {at:%H:%M:%S}. It was not taken as new traffic.")
                continue
            if samples is not cut.samples:
                yield Notice(
                    f"Traffic at {at:%H:%M:%S} overlapped a replay, which was filtered out of it. Check it by ear."
                )
            yield Transmission(f"live:{uuid.uuid4().hex}", start, end, at, samples)
