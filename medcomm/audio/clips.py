"""A transmission's sound as the FLAC file that the incident keeps."""

import io

import av
import numpy as np

from medcomm.audio.source import RATE, Samples
from medcomm.errors import MedcommError

_FULL_SCALE = 32768
_DAMAGED = "This transmission's recording is damaged and cannot be read."


def pack(samples: Samples) -> bytes:
    """16-bit mono FLAC. Sources give samples already on that grid, so `unpack` returns them exactly."""
    if not len(samples):
        return b""
    frame = av.AudioFrame.from_ndarray(to_pcm(samples)[None], format="s16", layout="mono")
    frame.sample_rate = RATE
    file = io.BytesIO()
    with av.open(file, "w", format="flac") as container:
        # The default leaves 8 kB of room for tags, which is as much as a one-word reply takes.
        container.container_options["metadata_header_padding"] = "0"
        stream = container.add_stream("flac", rate=RATE, layout="mono", format="s16")
        assert isinstance(stream, av.AudioStream)
        container.mux(stream.encode(frame))
        container.mux(stream.encode(None))
    return file.getvalue()


def unpack(clip: bytes) -> Samples:
    if not clip:
        return np.zeros(0, np.float32)
    try:
        with av.open(io.BytesIO(clip), "r", format="flac") as container:
            frames = list(container.decode(audio=0)) if container.streams.audio else []
    except av.FFmpegError:
        raise MedcommError(_DAMAGED) from None
    if not frames:
        raise MedcommError(_DAMAGED)
    return np.concatenate([frame.to_ndarray().ravel() for frame in frames]).astype(np.float32) / np.float32(_FULL_SCALE)


def to_pcm(samples: Samples) -> "np.typing.NDArray[np.int16]":
    return np.clip(np.rint(np.nan_to_num(samples) * _FULL_SCALE), -_FULL_SCALE, _FULL_SCALE - 1).astype(np.int16)


def from_pcm(data: bytes) -> Samples:
    """From signed 16-bit little-endian samples."""
    return np.frombuffer(data, "<i2").astype(np.float32) / np.float32(_FULL_SCALE)
