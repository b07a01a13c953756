"""From a transmission, or a batch of them, to its transcript."""

import hashlib
import os
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import numpy as np

from medcomm.audio.source import RATE, Samples
from medcomm.errors import BUGS, MedcommError
from medcomm.speech.activity import ActivityTracker
from medcomm.speech.features import levelled, signal_over_noise
from medcomm.speech.models import weight_folders
from medcomm.speech.pieces import Division, PieceRule, divide
from medcomm.speech.readings import Hearing, joined, likeliest
from medcomm.speech.transcript import Transcript
from medcomm.speech.whisper import Whisper

_BEAM = 4
# In longer windows the model can skip one of several like reports, and a few rivals cannot cover every value.
_ADAPTED_PIECES = PieceRule(longest=12, breaks=((3, 0.4), (6, 0.25)))
# A stock model takes as long over a word as over a full window.
_STOCK_PIECES = PieceRule(longest=29.9)
_SHORTEST = RATE // 10
_MOST_REMEMBERED = 64

_Hearings = list[Future[Hearing | None]]
"""One piece, by each set of weights."""


class Recogniser:
    """Loaded and warm once made. Give it a folder from `find_model`, and the spoken names of the profile's hospitals.

    A transcript depends on the sound alone. `anticipate` only makes it come sooner.
    """

    def __init__(self, folder: Path, beam: int = _BEAM, cores: int = 0, hospitals: Sequence[str] = ()) -> None:
        os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
        cores = cores or min(4, os.cpu_count() or 1)
        try:
            self._models = [Whisper(each, beam, cores, hospitals) for each in weight_folders(folder)]
            for model in self._models:
                model.read(np.zeros(RATE, np.float32))
        except (*BUGS, LookupError, MemoryError, MedcommError):
            raise
        except Exception as error:  # tokenizers raises the bare kind
            raise MedcommError(
                f"The speech model in {folder} cannot be loaded: it is damaged, or it is not a faster-whisper model."
            ) from error
        self._adapted = self._models[0].adapted
        self._pool = ThreadPoolExecutor(self._models[0].lanes, "model")
        self._tracker: ActivityTracker | None = None
        """Of the sound that was last anticipated."""
        self._early: dict[bytes, _Hearings] = {}
        """The pieces that were begun early, by their digests, oldest first."""

    def anticipate(self, samples: Samples, may_be_whole: bool = False) -> None:
        """Begin on a transmission that is still being spoken, and return. Use the thread that transcribes.

        Its finished pieces are read, and so is the last if the voice has paused or if `may_be_whole`.
        """
        # A reading cannot be stopped, and a stock model's is so slow that a wasted one would hold up the real one.
        if not self._adapted:
            return
        sound = _finite(samples)
        if not (self._tracker and self._tracker.follows(sound)):
            self._tracker = ActivityTracker()
        division = self._divide(sound)
        ready = division.pieces if may_be_whole or division.last_is_settled else division.pieces[:-1]
        wanted = {_digest(sound[start:end]): sound[start:end] for start, end in ready}
        self._abandon_all_but(set(wanted))
        for digest, piece in wanted.items():
            self._early[digest] = self._hear(piece)
        for digest in list(self._early)[:-_MOST_REMEMBERED]:
            del self._early[digest]

    def transcribe(self, samples: Samples) -> Transcript:
        return self.transcribe_batch([samples])[0]

    def transcribe_batch(self, clips: Sequence[Samples]) -> list[Transcript]:
        """The same as `transcribe` on each: nothing is padded, so a file reads as it would have on the air."""
        sounds = [_finite(samples) for samples in clips]
        heard = [
            [(start / RATE, self._hear(sound[start:end])) for start, end in self._divide(sound).pieces]
            for sound in sounds
        ]
        signals = [signal_over_noise(levelled(sound)) for sound in sounds]
        return [
            joined([(start, likeliest([each.result() for each in hearings])) for start, hearings in parts], signal)
            for parts, signal in zip(heard, signals, strict=True)
        ]

    def _divide(self, sound: Samples) -> Division:
        if not self._adapted and len(sound) <= _STOCK_PIECES.longest * RATE:
            return Division([(0, len(sound))], last_is_settled=False)
        tracker = self._tracker if self._tracker and self._tracker.follows(sound) else ActivityTracker()
        return divide(len(sound), tracker.measure(sound), _ADAPTED_PIECES if self._adapted else _STOCK_PIECES)

    def _hear(self, piece: Samples) -> _Hearings:
        early = self._early.get(_digest(piece)) if self._early else None
        if early is not None and not any(map(_came_to_nothing, early)):
            return early
        if len(piece) < _SHORTEST or (sound := levelled(piece)).std() < 1e-2:
            return []
        # A stock model makes sentences out of static. The adapted one was taught to write nothing.
        if not (self._adapted or _has_voice(sound)):
            return []
        return [self._pool.submit(model.read, sound) for model in self._models]

    def _abandon_all_but(self, digests: set[bytes]) -> None:
        """Take pieces that speech has outgrown out of the queue. One that is being read has to finish."""
        for digest in self._early.keys() - digests:
            for hearing in self._early[digest]:
                hearing.cancel()


def _finite(samples: Samples) -> Samples:
    """A copy, so that the caller may reuse its array."""
    return np.nan_to_num(np.asarray(samples, np.float32), nan=0.0, posinf=0.0, neginf=0.0)


def _digest(piece: Samples) -> bytes:
    return hashlib.sha256(piece.tobytes()).digest()


def _came_to_nothing(hearing: Future[Hearing | None]) -> bool:
    return hearing.cancelled() or (hearing.done() and hearing.exception() is not None)


def _has_voice(sound: Samples) -> bool:
    from faster_whisper.vad import VadOptions, get_speech_timestamps

    return bool(get_speech_timestamps(sound.copy(), VadOptions(threshold=0.3)))
