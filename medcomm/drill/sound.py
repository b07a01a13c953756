"""A script as sound: a voice for each speaker, over one radio channel."""

import io
from collections.abc import Iterable
from dataclasses import dataclass, replace
from random import Random

from medcomm.audio.source import RATE, Samples
from medcomm.drill.script import Line, Speaker
from medcomm.drill.voices import VOICES, speak
from medcomm.errors import MedcommError

CHANNEL_NAMES = ("phone", "radio", "digital", "harsh")
"""Those of `channel.CHANNELS`, which is too slow to import for a list of choices."""
_RECORDING_RATE = 8000
_LOW, _HIGH, _BETWEEN = ("baritone", "bass"), ("mezzo", "soprano"), ("tenor", "alto")
"""A radio cuts off the pitch itself, so the two ends take only the voices that differ most in size as well."""


@dataclass(frozen=True)
class Radio:
    seed: int
    channel: str
    pace: float = 1.0

    def __post_init__(self) -> None:
        if self.channel not in CHANNEL_NAMES:
            raise MedcommError(f"There is no channel {self.channel}. Choose one of: {', '.join(CHANNEL_NAMES)}.")

    def voice(self, speaker: Speaker) -> str:
        """One end of the net has a low voice and the other a high one, so that they are never confused."""
        chance = Random(f"{self.seed} voices")
        field, base = chance.sample((chance.choice(_LOW), chance.choice(_HIGH)), 2)
        return {"FIELD": field, "BASE": base, "OTHER": chance.choice(_BETWEEN)}[speaker]

    def sound(self, line: Line, place: int) -> Samples:
        """The line as it is received. `place` is its place in the script, so that the noise differs."""
        import numpy as np

        from medcomm.drill.channel import transmit

        voice = VOICES[self.voice(line.speaker)]
        seed = Random(f"{self.seed} {place}").getrandbits(32)
        speech = speak(line.text, replace(voice, rate=voice.rate * self.pace), seed)
        return transmit(speech, self.channel, np.random.default_rng(seed))


def recording(sounds: Iterable[Samples], gaps: list[float]) -> bytes:
    """An 8 kHz mu-law WAV of the sounds, each followed by its gap in seconds."""
    import av
    import numpy as np
    import soxr

    from medcomm.audio.clips import to_pcm

    file = io.BytesIO()
    with av.open(file, "w", format="wav", options={"fflags": "+bitexact"}) as container:
        stream = container.add_stream("pcm_mulaw", rate=_RECORDING_RATE, layout="mono")
        assert isinstance(stream, av.AudioStream)
        for place, (sound, gap) in enumerate(zip(sounds, gaps, strict=True)):
            padded = np.pad(sound, (0 if place else RATE // 2, int(gap * RATE)))
            pcm = to_pcm(soxr.resample(padded, RATE, _RECORDING_RATE))
            frame = av.AudioFrame.from_ndarray(pcm[None], format="s16", layout="mono")
            frame.sample_rate = _RECORDING_RATE
            container.mux(stream.encode(frame))
        container.mux(stream.encode(None))
    return file.getvalue()
