"""From a transmission, or a batch of them, to its transcript."""

import os
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import numpy as np

from medcomm.audio.source import RATE, Samples
from medcomm.errors import BUGS, MedcommError
from medcomm.speech.features import FULL_WINDOW, levelled, pieces, signal_over_noise
from medcomm.speech.models import weight_folders
from medcomm.speech.readings import Hearing, joined, likeliest
from medcomm.speech.transcript import Transcript
from medcomm.speech.whisper import Whisper

_BEAM = 4
# In longer windows the model can skip one of several like reports, and a few rivals cannot cover every value.
_LONGEST_PIECE = 1200
_SHORTEST = RATE // 10


class Recogniser:
    """Loaded and warm once made. Give it a folder from `find_model`."""

    def __init__(self, folder: Path, beam: int = _BEAM, cores: int = 0) -> None:
        os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
        cores = cores or min(4, os.cpu_count() or 1)
        try:
            self._models = [Whisper(each, beam, cores) for each in weight_folders(folder)]
            for model in self._models:
                model.read(np.zeros(RATE, np.float32))
        except (*BUGS, LookupError, MemoryError, MedcommError):
            raise
        except Exception as error:  # tokenizers raises the bare kind
            raise MedcommError(
                f"The speech model in {folder} cannot be loaded: it is damaged, or it is not a faster-whisper model."
            ) from error
        self._adapted = self._models[0].adapted

    def transcribe(self, samples: Samples) -> Transcript:
        return self.transcribe_batch([samples])[0]

    def transcribe_batch(self, clips: Sequence[Samples]) -> list[Transcript]:
        """The same as `transcribe` on each: nothing is padded, so a file reads as it would have on the air."""
        sounds = [levelled(samples) for samples in clips]
        longest = _LONGEST_PIECE if self._adapted else FULL_WINDOW
        with ThreadPoolExecutor(self._models[0].lanes) as pool:
            heard = [
                [(start / RATE, self._hear(sound[start:end], pool)) for start, end in pieces(sound, longest)]
                for sound in sounds
            ]
            signals = [signal_over_noise(sound) for sound in sounds]
        return [
            joined([(start, likeliest([each.result() for each in hearings])) for start, hearings in parts], signal)
            for parts, signal in zip(heard, signals, strict=True)
        ]

    def _hear(self, sound: Samples, pool: ThreadPoolExecutor) -> list[Future[Hearing | None]]:
        # A stock model makes sentences out of static. The adapted one was taught to write nothing.
        if len(sound) < _SHORTEST or sound.std() < 1e-4 or not (self._adapted or _has_voice(sound)):
            return []
        return [pool.submit(model.read, levelled(sound)) for model in self._models]


def _has_voice(sound: Samples) -> bool:
    from faster_whisper.vad import VadOptions, get_speech_timestamps

    return bool(get_speech_timestamps(sound.copy(), VadOptions(threshold=0.3)))
