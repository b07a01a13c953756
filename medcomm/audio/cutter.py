"""Cutting a stream into transmissions as it arrives.

The voice detector says when someone speaks. The squelch, where there is one, says when they have let go of the key:
while the carrier is up a pause is only a pause, and once it drops there is nothing to wait for.
"""

import hashlib
from dataclasses import dataclass

import numpy as np

from medcomm.audio.frames import Frame, Framer
from medcomm.audio.level import Level, levelled, steady_level
from medcomm.audio.source import RATE, Samples, Unfinished
from medcomm.audio.voice import FRAME, FRAME_SECONDS, frames_in

# Clear radio speech can score as little as 0.3, and a stray piece of noise costs less than a lost word.
_SPEECH = 0.25
_LEAST_SPEECH = 3
_LEAD, _TAIL = frames_in(0.4), frames_in(0.3)
_LONGEST_LEAD, _LONGEST_TAIL = frames_in(1.5), frames_in(0.8)
_LOOK_BACK = frames_in(2.5)
_PAUSE = frames_in(0.8)
_LONG_TURN, _PAUSE_IN_LONG_TURN = frames_in(15), frames_in(0.55)
_PAUSE_ON_CARRIER = frames_in(2.5)
_DROPPED, _DROPPED_AFTER_CRASH = frames_in(0.2), frames_in(0.1)
_LEVEL_EVERY = _OFFER_EVERY = frames_in(1)
LONGEST_SECONDS = 28
_LONGEST, _SHORTEST_PIECE = frames_in(LONGEST_SECONDS), frames_in(10)
_STEADY = 4
_STEP_DB = 5.0
_SWELL_DB = 1.5


@dataclass(frozen=True)
class Cut:
    start: float
    """Seconds from the start of the stream."""
    samples: Samples
    """At one level whatever the input's, and on the 16-bit grid, so the stored clip is exactly what was transcribed."""
    digest: str
    """Of the speech and its place in the stream: the same however much of the stream follows."""

    @property
    def end(self) -> float:
        return self.start + len(self.samples) / RATE


class Cutter:
    """The cuts do not depend on how the stream is divided into blocks."""

    def __init__(self) -> None:
        self._framer = Framer()
        self._held: list[Frame] = []
        self._passed = 0
        """Frames of the stream before those held."""
        self._first: int | None = None
        """Where in the held frames the speech began; None between transmissions."""
        self._last = self._begin = 0
        self._carrier: tuple[float, float] | None = None
        """The loudness with the key up and with it down, once both are known for this transmission."""
        self._in_tone = False
        self._late_drops = 0
        """How many times running the carrier has outlasted the speech by much."""
        self._level: Level | None = None
        """This transmission's, set by its speech so far."""
        self._offered = (0, False)
        """The frame of the stream at which the last unfinished sound ended, and whether it may have been whole."""

    @property
    def seconds(self) -> float:
        """How much has been fed."""
        return ((self._passed + len(self._held)) * FRAME + self._framer.waiting) / RATE

    def feed(self, samples: Samples) -> list[Cut]:
        return [cut for frame in self._framer.frames(samples) if (cut := self._take(frame))]

    def flush(self) -> list[Cut]:
        """The stream has ended or broken off: give up the transmission in progress."""
        cuts = [cut for frame in self._framer.flush() if (cut := self._take(frame))]
        if self._first is not None and (cut := self._close()):
            cuts.append(cut)
        self._drop(len(self._held))
        return cuts

    def unfinished(self) -> Unfinished | None:
        """The transmission in progress, as it grows in a pause and once a second otherwise. Asking changes no cut."""
        if self._level is None or self._first is None:
            return None
        in_pause = self._last < len(self._held) - 1
        if not (in_pause or self._passed + len(self._held) >= self._offered[0] + _OFFER_EVERY):
            return None
        end = self._find_end()
        offer = (self._passed + end, end < len(self._held))
        if offer == self._offered or not self._is_speaking():
            return None
        self._offered = offer
        return Unfinished(self._level.applied(self._sound(self._begin, end)), may_be_whole=offer[1])

    def _take(self, frame: Frame) -> Cut | None:
        opens_tone, self._in_tone = frame.tone and not self._in_tone, frame.tone
        if frame.tone and not self._is_speaking():
            # Between transmissions a tone is left out of the stream, with the frame in which it began.
            if opens_tone and self._held:
                self._held.pop()
                self._passed += 1
            self._passed, self._first = self._passed + 1, None
            return None
        self._held.append(frame)
        now = len(self._held) - 1
        if frame.chance >= _SPEECH:
            if self._first is None:
                self._first, self._begin, self._carrier, self._level = now, self._find_begin(now), None, None
            self._last = now
        if self._first is None:
            self._drop(len(self._held) - _LOOK_BACK)
            return None
        pause = now - self._last
        if pause == 1 or (not pause and (now - self._first + 1) % _LEVEL_EVERY == 0):
            self._level = steady_level(self._sound(self._begin, self._last + 1), self._level)
        if self._has_ended(self._first, pause):
            return self._close()
        return self._split(self._first) if now - self._begin >= _LONGEST else None

    def _is_speaking(self) -> bool:
        held = [] if self._first is None else self._held[self._first :]
        return sum(frame.chance >= _SPEECH for frame in held) >= _LEAST_SPEECH

    def _has_ended(self, first: int, pause: int) -> bool:
        if pause < _STEADY:
            return False
        if pause in (_STEADY, _DROPPED, _PAUSE_IN_LONG_TURN):
            self._carrier = self._find_carrier(first)
        if self._carrier:
            if self._has_dropped(*self._carrier, pause):
                self._late_drops = self._late_drops + 1 if pause > _PAUSE + _TAIL + _DROPPED else 0
                return True
            # A repeater's hang time or an open line never drops in time, so stop waiting for it.
            if self._late_drops < 2:
                self._late_drops += pause >= _PAUSE_ON_CARRIER
                return pause >= _PAUSE_ON_CARRIER
        return pause >= (_PAUSE_IN_LONG_TURN if self._last - first > _LONG_TURN else _PAUSE)

    def _has_dropped(self, idle: float, carrier: float, pause: int) -> bool:
        recent = [frame.loudness for frame in self._held[-_DROPPED:]]
        between = (idle + carrier) / 2
        if max(recent) < between:
            return True
        # A brief drop may be a fade. But if the speech had stopped and the squelch crashed shut, the key was let go.
        before, after = recent[:-_DROPPED_AFTER_CRASH], recent[-_DROPPED_AFTER_CRASH:]
        return pause >= _DROPPED + _DROPPED_AFTER_CRASH and max(after) < between and max(before) > carrier + _STEP_DB

    def _find_carrier(self, first: int) -> tuple[float, float] | None:
        """A keyed transmission has a steady noise of its own, well above the quiet that came just before it."""
        loudness = np.array([frame.loudness for frame in self._held[: self._last + 1]])
        if first < _STEADY or len(loudness) - first < _STEADY:
            return None
        windows = np.lib.stride_tricks.sliding_window_view(loudness, _STEADY)
        idle = float(windows[: first - _STEADY + 1].mean(axis=1).min())
        keyed = int(np.flatnonzero(loudness[:first] < idle + _STEP_DB / 2)[-1]) + 1
        during = windows[min(keyed + 1, first) :]
        steady = during[np.ptp(during, axis=1) < _STEP_DB].mean(axis=1)
        if not len(steady):
            return None
        carrier = float(steady.min())
        # A held vowel is steady too, but other parts of the speech fall well below it.
        # With the squelch open they fall to the idle noise itself, which a carrier would never let them do.
        lowest = float(np.percentile(loudness[first:], 5))
        is_floor = lowest > max(carrier - _STEP_DB, idle + _STEP_DB / 2)
        return (max(idle, carrier - 30), carrier) if is_floor and carrier > idle + _STEP_DB else None

    def _quiet(self) -> float:
        """The loudness above which something is going on, speech or carrier."""
        return float(np.percentile([frame.loudness for frame in self._held], 3)) + _STEP_DB

    def _find_begin(self, first: int) -> int:
        """The detector can be a word late, so go back to where the sound began."""
        quiet, begin = self._quiet(), first
        while begin > 0 and any(frame.loudness > quiet for frame in self._held[max(0, begin - _STEADY) : begin]):
            begin -= 1
        return max(0, first - _LONGEST_LEAD, min(first - _LEAD, begin - 2))

    def _find_end(self) -> int:
        quiet, end = self._quiet(), self._last + 1
        while any(frame.loudness > quiet for frame in self._held[end : end + _STEADY]):
            end += 1
        return min(len(self._held), self._last + _LONGEST_TAIL, max(self._last + 1 + _TAIL, end + 2))

    def _close(self) -> Cut | None:
        assert self._first is not None
        end = self._find_end()
        cut = self._cut(self._first, self._last, end)
        self._first = None
        if cut:
            self._drop(end)
        return cut

    def _split(self, first: int) -> Cut | None:
        """Too long for the recogniser: end this piece in its longest pause, or else at its quietest moment."""
        earliest = first + _SHORTEST_PIECE
        frames = self._held[earliest:]
        loudness = np.array([frame.loudness for frame in frames])
        low, high = np.percentile(loudness, [2, 90])
        busy = np.array([frame.chance for frame in frames]) + np.clip((loudness - low) / (high - low + 1e-6), 0, 1)
        # Short and long spans together: the long one finds the pause and the short one a gap inside it.
        score = sum(
            np.convolve(np.pad(busy, span // 2, constant_values=2), np.ones(span) / span, "valid")
            for span in (3, 9, 19)
        )
        at = earliest + int(np.argmin(score))
        cut = self._cut(first, at - 1, at)
        self._drop(at)
        self._begin, self._last, self._level = 0, self._last - at, None
        self._first = next((index for index, frame in enumerate(self._held) if frame.chance >= _SPEECH), None)
        return cut

    def _cut(self, first: int, last: int, end: int) -> Cut | None:
        speech = self._held[first : last + 1]
        if sum(frame.chance >= _SPEECH for frame in speech) < _LEAST_SPEECH:
            return None
        if _is_drone(self._held[max(0, first - _STEADY) : min(end, last + 1 + _STEADY)]):
            return None
        begin = self._begin
        digest = hashlib.sha256(str(self._passed + first).encode())
        digest.update(levelled(self._sound(first, last + 1)).tobytes())
        level, sound = steady_level(self._sound(begin, last + 1), self._level), self._sound(begin, end)
        samples = levelled(sound) if level.clips(sound) else level.applied(sound)
        return Cut((self._passed + begin) * FRAME_SECONDS, samples, digest.hexdigest()[:24])

    def _sound(self, begin: int, end: int) -> Samples:
        return np.concatenate([frame.samples for frame in self._held[begin:end]])

    def _drop(self, count: int) -> None:
        if count > 0:
            del self._held[:count]
            self._passed += count


def _is_drone(frames: list[Frame]) -> bool:
    """A tone or an engine that fools the detector holds one loudness. So does overdriven speech, but it is not pure."""
    loudest = max(frame.loudness for frame in frames)
    sounding = [frame for frame in frames if frame.loudness > loudest - 12]
    if len(sounding) <= _STEADY or loudest - np.percentile([frame.loudness for frame in sounding], 30) > _SWELL_DB:
        return False
    return bool(np.median([frame.purity for frame in sounding]) > 0.95) or max(frame.chance for frame in frames) < 0.5
