"""Choosing the source for what the user named. Nothing here is slow to import: the first screen waits for it."""

import re
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from pathlib import Path
from typing import Literal, TypeAlias, get_args

from medcomm.audio.source import Source
from medcomm.errors import MedcommError

Channel: TypeAlias = Literal["left", "right", "both"]
LOWEST_RATE, HIGHEST_RATE = 4_000, 384_000
_TRANSCRIPTS = (".txt", ".text", ".vtt", ".srt", ".sbv", ".lrc", ".tsv", ".csv", ".json")


@dataclass(frozen=True)
class InputOptions:
    device: str | None = None
    """A sound device's name, or part of it. None is the system's default."""
    channel: Channel = "both"
    rate: int = 24_000
    """Of raw PCM on standard input. This is rtl_fm's default."""
    start: datetime | None = None
    """The clock time at which a recording began. In a folder, earlier calls are left out."""
    paced: bool = False
    """Give a file's transmissions as they would arrive on the air."""
    speed: float = 1.0
    aloud: bool = False
    """Also play a paced file on the speaker, if there is one."""
    watch: bool = True
    """Keep waiting for new calls in a folder."""


def parse_channel(text: str) -> Channel:
    channels: tuple[Channel, ...] = get_args(Channel)
    for channel in channels:
        if text.strip().lower() == channel:
            return channel
    raise MedcommError(f"--channel takes left, right or both, not {text!r}.")


def parse_start(text: str, now: datetime | None = None) -> datetime:
    """A date and time, or a time of day alone, which means its latest occurrence. Local unless it has a zone."""
    text = text.strip()
    if text.lower() == "now":
        return (now or datetime.now()).astimezone()
    try:
        clock = re.fullmatch(r"(\d{1,2}):?(\d\d)(?::(\d\d))?\s*(?:([ap])\.?m\.?)?", text, re.IGNORECASE)
        if clock:
            today = (now or datetime.now()).astimezone().replace(tzinfo=None)
            moment = datetime.combine(today.date(), time_of_day(clock[1], clock[2], clock[3], clock[4]))
            return (moment if moment <= today else moment - timedelta(days=1)).astimezone()
        if re.match(r"\d{4}-\d\d-\d\d[T ]\d", text):
            moment = datetime.fromisoformat(text)
            if 1971 <= moment.year <= 2999:
                return moment if moment.tzinfo else moment.astimezone()
    except ValueError:
        pass
    raise MedcommError(f'--start takes a time such as now, 14:32 or "2025-06-30 14:32:05", not {text!r}.')


def time_of_day(hours: str, minutes: str, seconds: str | None, half: str | None) -> time:
    """`half` is the a or p of a twelve-hour time. Raises ValueError for a time that no clock shows."""
    hour = int(hours)
    if half and hour <= 12:
        hour = hour % 12 + (12 if half.lower() == "p" else 0)
    return time(hour, int(minutes), int(seconds or 0))


def open_source(input: str | None, options: InputOptions | None = None) -> Source:
    """None is the sound device and "-" raw PCM on standard input; otherwise a folder, transcript or recording."""
    options = options or InputOptions()
    parse_channel(options.channel)
    if not options.speed > 0:
        raise MedcommError("The speed must be more than 0.")
    if input is None:
        from medcomm.audio.capture import DeviceSource

        return DeviceSource(options)
    if input == "-":
        from medcomm.audio.pipe import PipeSource

        if not LOWEST_RATE <= options.rate <= HIGHEST_RATE:
            raise MedcommError(
                f"--rate is in samples a second, from {LOWEST_RATE} to {HIGHEST_RATE}; rtl_fm's is 24000."
            )
        return PipeSource(options)
    return _open_path(_existing(input), options)


def _existing(name: str) -> Path:
    if not name:
        raise MedcommError("The input's name is empty. Give a recording, a transcript or a folder of calls.")
    path = Path(name)
    try:
        if name.startswith("~") and not path.exists():
            path = path.expanduser()
        path.stat()
    except (FileNotFoundError, NotADirectoryError, RuntimeError, ValueError):
        raise MedcommError(f"{name} does not exist.") from None
    except OSError as error:
        raise MedcommError(f"Cannot read {name}: {error.strerror}.") from None
    return path


def _open_path(path: Path, options: InputOptions) -> Source:
    if path.is_dir():
        from medcomm.audio.calls import FolderSource

        return FolderSource(path, options)
    if not path.is_file():
        raise MedcommError(f"{path} is not an ordinary file. For raw PCM from a pipe, give - and use < {path}.")
    if path.stat().st_size == 0:
        raise MedcommError(f"{path} is empty.")
    if path.suffix.lower() in _TRANSCRIPTS:
        from medcomm.audio.script import ScriptSource

        return ScriptSource(path, options)
    from medcomm.audio.recording import RecordingSource

    return RecordingSource(path, options)
