"""Reading a recording block by block, past whatever damage it has."""

from __future__ import annotations

import io
from collections.abc import Iterator
from pathlib import Path
from typing import Any, BinaryIO

import av
import numpy as np
from av.container import InputContainer

from medcomm.audio import wav_header
from medcomm.audio.channels import Mixer
from medcomm.audio.inputs import HIGHEST_RATE, LOWEST_RATE, Channel
from medcomm.audio.source import RATE, Notice, Samples
from medcomm.errors import MedcommError

LONGEST_HOURS = 24
BLOCK = 4096

# FFmpeg also reads playlists, which would have it open other files and network addresses.
_FORMATS = "wav,w64,mp3,mov,ogg,flac,aac,aiff,au,caf,amr,matroska,asf,gsm,wv"
# Before version 19, PyAV refuses a file whose tags are not UTF-8 unless told otherwise; 19 has no such argument.
_ANY_TAGS: dict[str, Any] = {"metadata_errors": "replace"} if int(av.__version__.split(".")[0]) < 19 else {}
_JUMP = 0.25
_LONGEST_FILL = 600
_SAME_DAMAGE = 5.0
_MOST_NOTICES = 20


def elapsed(seconds: float) -> str:
    minutes, second = divmod(int(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{second:02}" if minutes >= 60 else f"{minutes}:{second:02}"


class Decoder:
    def __init__(self, path: Path, channel: Channel = "both", contents: bytes | None = None) -> None:
        """`contents` is read in place of the file, which may be gone."""
        self.progress = 0.0
        self._path, self._contents = path, contents
        self._mixer = Mixer(channel)
        self._seconds = 0.0
        self._damaged_at: list[float] = []

    def blocks(self) -> Iterator[Samples | Notice]:
        """Mono blocks of BLOCK samples, the last shorter, with a notice at each damaged place."""
        try:
            with self._file() as file:
                header = wav_header.judge(file)
                with self._open(file, header) as container:
                    yield from self._even(self._resampled(self._frames(container, header)))
        except OSError as error:
            raise MedcommError(f"Cannot read {self._path}: {error.strerror}.") from None
        self.progress = 1.0

    def _file(self) -> BinaryIO:
        return self._path.open("rb") if self._contents is None else io.BytesIO(self._contents)

    def _open(self, file: BinaryIO, header: wav_header.Verdict) -> InputContainer:
        options = {"format_whitelist": _FORMATS, "protocol_whitelist": "none"}
        if header == "unfinished":
            options["ignore_length"] = "1"
        try:
            container: InputContainer = av.open(file, "r", container_options=options, **_ANY_TAGS)
        except (av.FFmpegError, OSError):
            file.seek(4)
            if file.read(4) == b"ftyp":
                raise MedcommError(
                    f"{self._path} has no index: its recorder stopped before finishing it. Export or copy it again."
                ) from None
            raise self._not_audio() from None
        try:
            self._check(container, header)
        except MedcommError:
            container.close()
            raise
        return container

    def _check(self, container: InputContainer, header: wav_header.Verdict) -> None:
        if not container.streams.audio or container.streams.audio[0].codec_context is None:
            raise self._not_audio()
        rate = container.streams.audio[0].codec_context.sample_rate
        if not rate:
            raise self._not_audio()
        if not LOWEST_RATE <= rate <= HIGHEST_RATE:
            raise MedcommError(
                f"{self._path} claims {rate} samples a second; the limits are {LOWEST_RATE} to {HIGHEST_RATE}."
            )
        if header in ("whole", "other") and _stated_seconds(container) > LONGEST_HOURS * 3600:
            raise MedcommError(f"{self._path} is longer than the limit of {LONGEST_HOURS} hours. Split it into parts.")

    def _not_audio(self) -> MedcommError:
        return MedcommError(
            f"{self._path} is not a recording that medcomm can read (WAV, MP3, M4A, Ogg, Opus or FLAC)."
        )

    def _frames(
        self, container: InputContainer, header: wav_header.Verdict
    ) -> Iterator[av.AudioFrame | Samples | Notice]:
        stream = container.streams.audio[0]
        stream.codec_context.options = {"err_detect": "crccheck+explode"} if stream.codec_context.name == "flac" else {}
        stated, size = _stated_seconds(container), max(1, container.size or 0)
        due: float | None = None
        broke_off, failed = header == "cut short", False
        try:
            for packet in _packets(container):
                self.progress = max(self.progress, min(1.0, (packet.pos or 0) / size))
                try:
                    frames = packet.decode()
                except av.FFmpegError:
                    failed = True
                    continue
                for frame in frames:
                    assert isinstance(frame, av.AudioFrame)
                    missing = 0.0 if due is None or frame.time is None else frame.time - due
                    if failed or missing > _JUMP:
                        failed = False
                        yield from self._bridge(missing)
                    length = frame.samples / frame.sample_rate
                    began = due if frame.time is None else frame.time
                    due = None if began is None else began + length
                    self._seconds += length
                    yield frame
                if self._seconds > LONGEST_HOURS * 3600:
                    yield Notice(
                        f"{self._path.name} was read up to the limit of {LONGEST_HOURS} hours. Split it to go on."
                    )
                    return
        except (av.FFmpegError, OSError):
            broke_off = True
        if not self._seconds:
            raise MedcommError(f"{self._path} holds no sound that can be read.")
        if broke_off or (header == "other" and self._falls_short(container, stated)):
            yield Notice(f"{self._path.name} is damaged or cut short: it could be read up to {elapsed(self._seconds)}.")

    def _falls_short(self, container: InputContainer, stated: float) -> bool:
        if container.format.name in ("aac", "amr", "gsm"):
            return False  # Their length is only a guess from the first frames' bit rate.
        if container.format.name == "ogg":
            with self._file() as file:
                return not _ends_as_ogg_should(file)
        if container.format.name == "mp3":
            with self._file() as file:
                opening = file.read(1 << 18)
            if not any(mark in opening for mark in (b"Xing", b"Info", b"VBRI")):
                return False
        return stated - self._seconds > 0.5

    def _bridge(self, missing: float) -> Iterator[Samples | Notice]:
        """Stand silence in for what was lost, so that later transmissions keep their times."""
        if not self._damaged_at or self._seconds - self._damaged_at[-1] > _SAME_DAMAGE:
            self._damaged_at.append(self._seconds)
            if len(self._damaged_at) <= _MOST_NOTICES:
                more = " Later damage is not listed." if len(self._damaged_at) == _MOST_NOTICES else ""
                yield Notice(
                    f"{self._path.name} is damaged at {elapsed(self._seconds)}; reading went on after it.{more}"
                )
        if 0 < missing <= _LONGEST_FILL:
            self._seconds += missing
            yield np.zeros((round(missing * RATE), 1), np.float32)

    def _resampled(self, items: Iterator[av.AudioFrame | Samples | Notice]) -> Iterator[Samples | Notice]:
        """Frames by channels, at RATE. Joined files can change rate or channels part of the way through."""
        resampler, shape = av.AudioResampler(), None
        for item in items:
            if not isinstance(item, av.AudioFrame):
                yield item
                continue
            if shape != (new_shape := (item.sample_rate, item.format.name, item.layout.name)):
                yield from _arrays(resampler.resample(None) if shape else [])
                resampler, shape = av.AudioResampler("flt", item.layout, RATE), new_shape
            item.pts = None
            yield from _arrays(resampler.resample(item))
        yield from _arrays(resampler.resample(None) if shape else [])

    def _even(self, items: Iterator[Samples | Notice]) -> Iterator[Samples | Notice]:
        """Blocks of one size, so that the mixer decides alike whatever the format's own packets are."""
        held = np.zeros((0, 1), np.float32)
        for item in items:
            if isinstance(item, Notice):
                yield item
                continue
            if item.shape[1] != held.shape[1]:
                yield self._mixer.mono(held)
                held = item[:0]
            held = np.concatenate([held, item])
            while len(held) >= BLOCK:
                yield self._mixer.mono(held[:BLOCK])
                held = held[BLOCK:]
        yield self._mixer.mono(held)


def _packets(container: InputContainer) -> Iterator[av.Packet[av.AudioStream]]:
    try:
        yield from container.demux(container.streams.audio[0])
    except IndexError as error:  # PyAV's answer to damage that looks like the start of a new stream.
        raise OSError("A stream began part of the way through.") from error


def _arrays(frames: list[av.AudioFrame]) -> Iterator[Samples]:
    for frame in frames:
        block = np.asarray(frame.to_ndarray(), np.float32).reshape(frame.samples, -1)
        # Some programs write floats on the scale of 16-bit integers; beyond that it is damage.
        yield np.where(np.abs(block) <= 65536, block, np.float32(0))


def _ends_as_ogg_should(file: BinaryIO) -> bool:
    """An Ogg file states no length, but its last page is flagged as the last."""
    file.seek(max(0, file.seek(0, io.SEEK_END) - (1 << 16)))
    ending = file.read()
    page = ending[ending.rfind(b"OggS\0") :]
    return len(page) > 27 and bool(page[5] & 4) and len(page) >= 27 + page[26] + sum(page[27 : 27 + page[26]])


def _stated_seconds(container: InputContainer) -> float:
    stream = container.streams.audio[0]
    if stream.duration and stream.time_base:
        return float(stream.duration * stream.time_base)
    return (container.duration or 0) / av.time_base


def read_sound(path: Path) -> Samples:
    """A short recording, whole."""
    return np.concatenate([block for block in Decoder(path).blocks() if not isinstance(block, Notice)])
