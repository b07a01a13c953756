"""Recognising a replay that the input has picked up.

Muting the input during a replay would lose real traffic. Instead the replayed sound is looked for in each
transmission and subtracted, and the transmission is set aside only if no other voice is left.
"""

import numpy as np

from medcomm.audio.level import levelled
from medcomm.audio.playback import Replay
from medcomm.audio.source import RATE, Samples
from medcomm.audio.transforms import solve_toeplitz

_LATENESS = 2.0
"""How far, in seconds, the speaker's and the input's buffers can move a replay from where the clock puts it."""
_PEAK_OVER_REST = 9.0
_LEAST_EXPLAINED = 0.25
_ROOM = 4096
"""The longest reverberation that is modelled, in samples."""
_EARLY = 64
_WINDOW = 1024
_OTHER_VOICE_WINDOWS = 3


def without_replays(samples: Samples, began: float, replays: list[Replay]) -> "Samples | None":
    """The same array if no replay is in it, None if it is nothing but replay, or else what is left."""
    rest = samples
    # A replay that was started again is the beginning of the longer one, and would be found there.
    for replay in sorted(replays, key=lambda replay: -len(replay.samples)):
        aligned = _align(rest, replay.samples, round((replay.began - began) * RATE))
        if aligned is None:
            continue
        echo = _as_heard(rest, aligned)
        # Nobody knows exactly where a replay was cut off: it ends where subtracting it stops helping.
        helped = np.cumsum(np.square(rest, dtype=np.float64) - np.square(rest - echo))
        aligned[int(np.argmax(helped)) + 1 :] = 0
        during = aligned != 0
        if np.count_nonzero(during) <= 2 * _WINDOW:
            continue
        echo = _as_heard(rest, aligned)
        if _energy((rest - echo)[during]) < (1 - _LEAST_EXPLAINED) * _energy(rest[during]):
            rest = rest - echo
    if rest is samples:
        return samples
    return levelled(rest) if _has_other_voice(rest, samples - rest) else None


def _energy(samples: Samples) -> float:
    return float(np.square(samples, dtype=np.float64).sum())


def _align(heard: Samples, played: Samples, expected: int) -> "Samples | None":
    """What was played, moved to where it lies in what was heard."""
    slack = round(_LATENESS * RATE)
    lags = np.arange(max(expected - slack, 1 - len(played)), min(expected + slack, len(heard)))
    if len(lags) < 2 or len(played) < _WINDOW:
        return None
    size = 1 << (len(heard) + len(played)).bit_length()
    cross = np.fft.rfft(heard, size) * np.conj(np.fft.rfft(played, size))
    # With every frequency weighted alike, a true copy gives one sharp peak and a similar voice gives none.
    magnitude = np.abs(cross)
    match = np.abs(np.fft.irfft(cross / (magnitude + 0.01 * magnitude.mean() + 1e-12), size)[lags])
    if match.max() <= _PEAK_OVER_REST * np.sqrt(np.mean(match**2)):
        return None
    lag = int(lags[np.argmax(match)]) - _EARLY
    aligned = np.zeros(len(heard), np.float32)
    part = played[max(0, -lag) : max(0, len(heard) - lag)]
    aligned[max(0, lag) : max(0, lag) + len(part)] = part
    return aligned if np.count_nonzero(aligned) > 2 * _WINDOW else None


def _as_heard(heard: Samples, aligned: Samples) -> Samples:
    """The played sound through the least-squares filter for the speaker, the room and the microphone."""
    # A filter that is long for its data would explain any sound at all.
    taps = min(_ROOM, int(np.count_nonzero(aligned)) // 10)
    size = 1 << (len(heard) + taps).bit_length()
    spectrum = np.fft.rfft(aligned.astype(np.float64), size)
    own = np.fft.irfft(np.abs(spectrum) ** 2, size)[:taps]
    own[0] *= 1.0001
    shared = np.fft.irfft(np.fft.rfft(heard, size) * np.conj(spectrum), size)[:taps]
    response = solve_toeplitz(own, shared)
    return np.fft.irfft(spectrum * np.fft.rfft(response, size), size)[: len(heard)].astype(np.float32)


def _has_other_voice(rest: Samples, echo: Samples) -> bool:
    """What subtraction misses rises and falls with the replay. Another voice does not."""
    count = len(rest) // _WINDOW
    left, removed = (np.square(each[: count * _WINDOW]).reshape(count, -1).mean(axis=1) for each in (rest, echo))
    ringing = removed.copy()
    for index in range(1, count):
        ringing[index] = max(ringing[index], ringing[index - 1] * 0.5)
    loud = removed >= np.percentile(removed[removed > removed.max() / 1000], 50)
    missed = float(np.percentile(left[loud] / ringing[loud], 30))
    expected = np.percentile(left, 10) + max(missed, 0.003) * ringing + removed.max() / 3000
    return missed > 0.5 or int(np.count_nonzero(left > 5 * expected)) >= _OTHER_VOICE_WINDOWS
