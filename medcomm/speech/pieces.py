"""Dividing a transmission into the pieces that the model reads.

Each break depends only on the sound up to a moment soon after it. So the pieces of a transmission that is still being
spoken are, nearly always, the first pieces of the finished one, and can be read early.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from medcomm.audio.voice import FRAME, frames_in
from medcomm.speech.activity import Activity

# What a piece keeps after the voice: a moment if the channel has gone quiet, or else enough for a word lost in noise.
_KEPT, _KEPT_IN_NOISE = frames_in(0.19), frames_in(0.6)
# The cutter leaves no more than this after the last word. A longer stretch may be speech that the detector is deaf to.
_MOST_LEFT_OUT = frames_in(1)
# A word or two alone are misheard, so a pause is a break only once this much speech has followed it.
_LEAST_AFTER = frames_in(1)
_SHORTEST_FORCED = frames_in(4)


@dataclass(frozen=True)
class PieceRule:
    """In seconds."""

    longest: float
    breaks: tuple[tuple[float, float], ...] = ()
    """Pairs of a piece's length, and the pause that ends a piece of at least that length."""


@dataclass(frozen=True)
class Division:
    pieces: list[tuple[int, int]]
    """First and last samples. There is at least one, and each begins where the one before it ends."""
    last_is_settled: bool
    """Whether the last piece stays as it is when more sound comes, unless that is speech."""


def divide(length: int, activity: Activity, rule: PieceRule) -> Division:
    """The pieces of a sound of so many samples. What follows its last word, such as the squelch's crash, is in none."""
    count, longest = len(activity.voiced), frames_in(rule.longest)
    spoken = np.flatnonzero(activity.voiced).tolist()
    end = _after_voice(spoken[-1], activity) if spoken else count + 1
    settled = count - _MOST_LEFT_OUT <= end <= count
    end = end if settled else count
    starts = [0]

    def reach(frame: int) -> None:
        while frame - starts[-1] > longest:
            starts.append(_best_gap(activity, starts[-1] + _SHORTEST_FORCED, starts[-1] + longest))

    for before, after in pairwise(spoken):
        if after - before <= _KEPT or spoken[-1] - after < _LEAST_AFTER:
            continue
        # Where it can, a piece ends as it would have if nothing had followed, since that has been read already.
        at = _after_voice(before, activity)
        at = at if at < after else (before + after + 1) // 2
        reach(at)
        begun = next((frame for frame in spoken if frame >= starts[-1]), at)
        if any(at - begun >= frames_in(least) and after - before > frames_in(pause) for least, pause in rule.breaks):
            starts.append(at)
    reach(end)
    edges = [*(frame * FRAME for frame in starts), end * FRAME if settled else length]
    return Division(list(pairwise(edges)), settled)


def _after_voice(last: int, activity: Activity) -> int:
    """The frame at which a piece ends, given its last voiced one."""
    quiet = activity.quiet[last : last + _KEPT_IN_NOISE - _KEPT]
    hushed = np.flatnonzero(quiet[:-1] & quiet[1:])
    return last + (int(hushed[0]) + _KEPT if len(hushed) else _KEPT_IN_NOISE)


def _best_gap(activity: Activity, earliest: int, latest: int) -> int:
    """The frame between these two that is deepest in a pause."""
    loudness = activity.loudness[earliest:latest]
    low, high = np.percentile(loudness, (2, 90))
    busy = activity.voiced[earliest:latest] / 2 + np.clip((loudness - low) / (high - low + 1e-6), 0, 1)
    # The long span prefers the end of a sentence to a pause between digits; the short one finds the gap itself.
    score = sum(
        np.convolve(np.pad(busy, span // 2, constant_values=1.5), np.hanning(span) / span, "valid")
        for span in (5, 15, 29)
    )
    return earliest + int(np.argmin(np.asarray(score)[:-_LEAST_AFTER]))
