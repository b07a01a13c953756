"""What a phone line or a radio does to a voice."""

import io
import shutil
import subprocess
from dataclasses import dataclass, field

import numpy as np
import soxr
from numpy import fft
from numpy.random import Generator

from medcomm.audio.source import RATE, Samples
from medcomm.audio.transforms import fast_fft_length
from medcomm.drill.noises import NOISES, drift, hiss, unit_power
from medcomm.errors import MedcommError

_NARROW = 8000


@dataclass(frozen=True)
class Channel:
    band: tuple[float, float] = (300, 3000)
    """Hertz."""
    clearance: float = 30
    """Decibels from the voice down to the noise."""
    noises: dict[str, float] = field(default_factory=lambda: {"hiss": 1})
    """Names in NOISES, and their shares."""
    drive: float = 0
    """How hard the voice is pushed into soft clipping."""
    overload: float = 0
    """The same for the receiver, which clips the noise with it."""
    hum: float = 0
    """Mains or alternator hum below the band, as a share of the voice."""
    fades: float = 0
    """How much of the voice is lost at the bottom of a fade, 0 to 1."""
    colour: float = 0
    """Decibels of unevenness from a small microphone and speaker."""
    echo: float = 0
    """Seconds that the cab or the room rings."""
    vocoder: str = ""
    """A Codec2 bit rate, or `opus`."""
    squelch_tail: bool = False
    late_key: float = 0
    """Seconds lost from the start, by talking before the radio is ready."""


_STREET = {"hiss": 1.0, "engine": 0.7, "siren": 0.4}
CHANNELS = {
    "phone": Channel(band=(300, 3400)),
    "radio": Channel(clearance=15, noises=_STREET, drive=1.5, squelch_tail=True),
    "digital": Channel(band=(200, 3600), clearance=20, vocoder="3200"),
    "harsh": Channel(clearance=6, noises=_STREET, drive=2, fades=0.7, squelch_tail=True),
}


def random_channel(rng: Generator) -> Channel:
    """Anything from a microphone in a quiet room to a radio at the edge of its range, for training."""
    wide = rng.random() < 0.08
    digital = not wide and rng.random() < 0.25
    noises = {name: rng.random() ** 2 for name in NOISES if rng.random() < (0.06 if name == "tones" else 0.35)}
    return Channel(
        band=(rng.uniform(60, 300), 7600) if wide else (rng.uniform(150, 480), rng.uniform(2500, 3800)),
        clearance=rng.uniform(12, 28) if digital else rng.choice(rng.uniform((1, 6, 9, 15), (9, 15, 19, 38))),
        noises=noises | {"hiss": rng.uniform(0.05, 1.5)},
        drive=rng.uniform(0.5, 5) * (rng.random() < 0.35),
        overload=rng.uniform(1, 4) * (not digital and rng.random() < 0.45),
        hum=rng.uniform(0, 0.2) * (rng.random() < 0.3),
        fades=rng.uniform(0.3, 0.85) * (not digital and rng.random() < 0.25),
        colour=rng.uniform(0, 5) * (rng.random() < 0.7),
        echo=rng.uniform(0.05, 0.5) * (rng.random() < 0.15),
        vocoder=str(rng.choice(["3200", "3200", "3200", "2400", "1600", "opus"])) if digital else "",
        squelch_tail=rng.random() < 0.45,
        late_key=rng.uniform(0.05, 0.14) * (rng.random() < 0.1),
    )


def transmit(samples: Samples, channel: Channel | str, rng: Generator) -> Samples:
    """One transmission as it is received: the voice, with a moment of open carrier either side."""
    if isinstance(channel, str):
        if channel not in CHANNELS:
            raise MedcommError(f"There is no channel named {channel}. The channels are {', '.join(CHANNELS)}.")
        channel = CHANNELS[channel]
    rate = RATE if channel.band[1] > _NARROW / 2 else _NARROW
    voice = soxr.resample(np.asarray(samples, np.float32), RATE, rate)[int(channel.late_key * rate) :]
    lead = 0 if channel.late_key else int(rng.uniform(0.05, 0.3) * rate)
    voice = np.pad(voice, (lead, int(rng.uniform(0.05, 0.3) * rate)))
    voice = unit_power(_filtered(voice, rate, channel.band, _microphone(channel, rate, rng)))
    if channel.drive:
        voice = unit_power(np.tanh(voice * channel.drive / 5))
    if channel.fades:
        voice *= 1 - channel.fades * drift(len(voice), rate, rng, rng.uniform(1, 5)) ** 2
    noise = np.zeros_like(voice)
    for name, share in channel.noises.items():
        noise += share * NOISES[name](len(voice), rate, rng)
    sound = voice + unit_power(_filtered(noise, rate, channel.band)) * 10 ** (-float(channel.clearance) / 20)
    if channel.hum:
        sound += channel.hum * np.sin(np.arange(len(sound), dtype=np.float32) * (rng.uniform(300, 800) / rate))
    if channel.overload:
        sound = unit_power(np.tanh(sound * channel.overload / 5))
    if channel.vocoder:
        sound = unit_power(_vocoded(_peaked(sound), channel.vocoder))
    if channel.squelch_tail:
        tail = _filtered(hiss(int(rng.uniform(0.05, 0.25) * rate), rate, rng), rate, channel.band)
        sound = np.concatenate([sound, tail * rng.uniform(0.5, 3)])
    return _peaked(soxr.resample(sound, rate, RATE))


def _peaked(sound: Samples) -> Samples:
    return (sound * (0.6 / max(float(np.abs(sound).max()), 1e-6))).astype(np.float32, copy=False)


def _microphone(channel: Channel, rate: int, rng: Generator) -> Samples:
    """The impulse response from the mouth to the transmitter."""
    gains = 10 ** (np.interp(np.linspace(0, 7, 33), range(8), rng.normal(0, channel.colour, 8)) / 20)
    response = np.roll(fft.irfft(gains), 32)
    if channel.echo:
        length = int(channel.echo * rate)
        room = unit_power(hiss(length, rate, rng) * np.exp(-6.9 * np.arange(length) / length).astype(np.float32))
        room *= rng.uniform(0.15, 0.8) / length**0.5
        room[0] = 1
        response = np.convolve(response, room)
    return response.astype(np.float32)


def _filtered(sound: Samples, rate: int, band: tuple[float, float], response: "Samples | None" = None) -> Samples:
    size = fast_fft_length(len(sound) + rate // 2)
    hertz = np.maximum(fft.rfftfreq(size, 1 / rate), 10).astype(np.float32)
    spectrum = fft.rfft(sound, size) / np.sqrt(
        (1 + (float(band[0]) / hertz) ** 8) * (1 + (hertz / float(band[1])) ** 20)
    )
    if response is not None:
        spectrum *= fft.rfft(response, size)
    filtered: Samples = fft.irfft(spectrum, size)[: len(sound)].astype(np.float32, copy=False)
    return filtered


def _vocoded(sound: Samples, vocoder: str) -> Samples:
    """Through Codec2 where its tools are installed; otherwise through Opus at its lowest rate."""
    pcm = (np.pad(sound, (0, 480)) * 32767).astype("<i2")
    if vocoder == "opus" or not (shutil.which("c2enc") and shutil.which("c2dec")):
        return _through_opus(pcm.tobytes())
    data = pcm.tobytes()
    for tool in ("c2enc", "c2dec"):
        run = subprocess.run([tool, vocoder, "-", "-"], input=data, capture_output=True)
        if run.returncode or not run.stdout:
            return _through_opus(pcm.tobytes())
        data = run.stdout
    return np.frombuffer(data, "<i2").astype(np.float32)


def _through_opus(pcm: bytes) -> Samples:
    import av

    file = io.BytesIO()
    with av.open(file, "w", format="ogg") as packed:
        options = {"application": "voip", "compression_level": "2", "b": "6000"}
        stream = packed.add_stream("libopus", rate=_NARROW, layout="mono", options=options)
        frame = av.AudioFrame.from_ndarray(np.frombuffer(pcm, "<i2")[None], format="s16", layout="mono")
        frame.sample_rate = _NARROW
        packed.mux([*stream.encode(frame), *stream.encode(None)])
    file.seek(0)
    with av.open(file, "r") as unpacked:
        frames = list(unpacked.decode(audio=0))
    sound = np.concatenate([frame.to_ndarray()[0] for frame in frames]).astype(np.float32)
    narrow: Samples = soxr.resample(sound, frames[0].sample_rate, _NARROW)
    return narrow
