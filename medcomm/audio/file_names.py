"""What recorders say in a file's name: when it was recorded, and on which talkgroup."""

import functools
import re
import time
from dataclasses import dataclass, replace
from datetime import UTC, datetime

from medcomm.audio.inputs import time_of_day

_TRUNK_RECORDER = re.compile(r"(?P<talkgroup>\d+)-(?P<epoch>\d{9,10}(?:\.\d+)?)_(?P<frequency>\d+)")
_SDRTRUNK = re.compile(r"\d{8}_\d{6}(?P<site>.*?)_TO_(?P<talkgroup>.+?)(?:_FROM_(?P<radio>\d+).*)?$")
_AIRBAND = re.compile(r".+_\d{8}_\d{6}(?:_\d+)?\.mp3", re.IGNORECASE)
_ALWAYS_UTC = re.compile(r"gqrx_|GMT\d")
_DATED = re.compile(
    r"""(?<!\d)(?:(?P<year>20\d\d)(?P<mark>[-_.]?)(?P<month>[01]\d)(?P=mark)(?P<day>[0-3]\d)
               |(?P<us_month>[01]?\d)-(?P<us_day>[0-3]?\d)-(?P<us_year>(?:20)?\d\d)(?=\D))
    (?:[-_\sT]{0,3}|\sat\s)
    (?P<hour>\d\d|\d(?=\D))(?P<colon>[-_.:h]?)(?P<minute>[0-5]\d)(?:(?:(?P=colon)|m)(?P<second>[0-5]\d)(?:\.?\d{3})?)?(?!\d)
    (?:[\s_]?(?P<half>[AaPp])[Mm](?![A-Za-z])|[\s_]?(?P<utc>Z|UTC)(?![A-Za-z]))?""",
    re.VERBOSE,
)
_EPOCH = re.compile(r"(?<![\d+])(1[5-9]\d{8})(?:\d{3})?(?!\d|Hz)")
# Outside these years, the recorder's clock was never set or the digits are something else.
_EARLIEST, _AHEAD = datetime(2010, 1, 1, tzinfo=UTC).timestamp(), 86_400
_WRITTEN_WITHIN = (-60, 900)


@dataclass(frozen=True)
class FileName:
    time: float | None = None
    """In seconds since the epoch."""
    local_time: float | None = None
    """What `time` is if it was local and not UTC, where the name does not say and the two differ."""
    marks_end: bool = False
    """True if `time` is when the recording ended."""
    talkgroup: str = ""
    radio: str = ""
    channel: str = ""
    """The frequency or the site that it was received on."""
    trunk_recorder: bool = False
    piece: bool = False
    """True if it may be one transmission out of a trunk-recorder call that has a file too."""


@functools.lru_cache(maxsize=65_536)
def parse_name(name: str) -> FileName:
    """`name` is without its folder."""
    if found := _TRUNK_RECORDER.match(name):
        return FileName(
            float(found["epoch"]),
            talkgroup=found["talkgroup"],
            channel=found["frequency"],
            trunk_recorder=True,
            piece="-call_" not in name,
        )
    if found := _SDRTRUNK.match(name.rpartition(".")[0]):
        radio, site = (found["radio"] or "").lstrip("0"), found["site"].strip("_")
        return replace(_dated(name, False), marks_end=True, talkgroup=found["talkgroup"], radio=radio, channel=site)
    dated = _dated(name, bool(_ALWAYS_UTC.match(name)))
    if dated.time and _AIRBAND.fullmatch(name) and (utc := _dated(name, True).time) not in (None, dated.time):
        return FileName(utc, local_time=dated.time)
    if not dated.time and (found := _EPOCH.search(name)):
        return FileName(_plausible(float(found[1])))
    return dated


def _dated(name: str, utc: bool) -> FileName:
    if not (found := _DATED.search(name)):
        return FileName()
    year = int(found["year"] or found["us_year"]) % 100 + 2000
    try:
        day = datetime(year, int(found["month"] or found["us_month"]), int(found["day"] or found["us_day"]))
        clock = time_of_day(found["hour"], found["minute"], found["second"], found["half"])
    except ValueError:
        return FileName()
    # "2025-06-30_2101" is more likely a date and a talkgroup.
    if not (found["second"] or found["colon"]):
        return FileName()
    return FileName(_plausible(datetime.combine(day, clock, UTC if utc or found["utc"] else None).timestamp()))


def _plausible(epoch: float) -> float | None:
    return epoch if _EARLIEST <= epoch <= time.time() + _AHEAD else None


class NameZone:
    """Tells whether one recorder's names are in UTC or local time, by which agrees with its files' own dates."""

    def __init__(self) -> None:
        self._utc = self._local = 0

    def observe(self, name: FileName, modified: float) -> None:
        if name.time and name.local_time:
            least, most = _WRITTEN_WITHIN
            self._utc += least <= modified - name.time <= most
            self._local += least <= modified - name.local_time <= most

    def time(self, name: FileName) -> float | None:
        return name.local_time if name.local_time and self._local > self._utc else name.time

    def doubt(self, name: FileName) -> str:
        """A sentence for the log if this name's zone had to be assumed, else nothing."""
        if not (name.time and name.local_time) or self._local != self._utc:
            return ""
        hours = (name.local_time - name.time) / 3600
        return (
            "Times in file names were taken as UTC, as RTLSDR-Airband writes them. If they are local time, "
            f"the traffic was {abs(hours):g} hours {'later' if hours > 0 else 'earlier'} than is shown."
        )
