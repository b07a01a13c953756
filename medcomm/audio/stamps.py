"""The time stamps that people and transcription services put before a transcript's lines."""

import re
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta

from medcomm.audio.inputs import time_of_day

_DAY = 86_400
_LONGEST_LINE_SECONDS = 600
_STAMP = re.compile(
    r"""(?P<bracket>[\[(]\s*)?
    (?:(?:(?P<year>\d{4})[-/](?P<month>\d\d?)[-/](?P<day>\d\d?)|(?P<us_month>\d\d?)/(?P<us_day>\d\d?)/(?P<us_year>\d{4}|\d\d))(?:T|,?\s+))?
    (?P<first>\d{1,3}):(?P<second>[0-5]\d)(?::(?P<third>[0-5]\d))?(?P<fraction>[.,]\d{1,9})?(?!\d)
    (?:\s*(?P<half>[ap])\.?m\b\.?|\s*h(?:rs|ours)\b|(?P<zone>Z\b|(?<=:\d\d:\d\d)[+-]\d\d:?\d\d(?![:\d])))?
    (?:\s*(?:[-–—=]{1,2}>|[-–→])\s*(?P<end>\d{1,3}:\d\d(?::\d\d)?(?:[.,]\d+)?)(?(half)(?:\s*[ap]\.?m\b\.?)?))?
    (?(bracket)\s*[\])])
    \s*(?:[-–—:|,;>]+\s*)?""",
    re.VERBOSE | re.IGNORECASE,
)
_SECONDS = re.compile(
    r"""(?P<bracket>[\[(]\s*)?
    (?P<start>\d{1,8}(?:[.,]\d+)?)(?:\ ?(?P<unit>ms|sec|s)\b)?
    (?:(?:\s*(?P<arrow>[-–—=]{1,2}>|→)\s*|\s*[-–—]\s*|(?(bracket),\s*|\t)|\ to\ )
       (?P<end>\d{1,8}(?:[.,]\d+)?)(?:\ ?(?P<end_unit>ms|sec|s)\b)?)?
    (?(bracket)\s*[\])]|(?![\w.,]))
    \s*(?:[-–—:|,;>]+\s*)?""",
    re.VERBOSE,
)
_BRACKETED_RANGE = re.compile(
    r"[\[(] ?\d[\d:.,]{0,24} ?(?:ms|s)? ?(?:[-–—=]{1,2}>|→) ?\d[\d:.,]{0,24} ?(?:ms|s)? ?[\])]"
)
# Four bare digits are more often a tag, so they count only in brackets or before a speaker.
_MILITARY = re.compile(
    r"\[([01]\d|2[0-3])([0-5]\d)\]\s*|([01]\d|2[0-3])([0-5]\d)\s+(?=(?i:field|base|other|micn|med ?comm):)"
)


@dataclass(frozen=True)
class Stamp:
    parts: tuple[int, ...]
    """As written: the file as a whole tells hours and minutes from minutes and seconds."""
    certain: bool
    """False if it could be a time that was spoken."""
    fraction: float = 0.0
    half: str | None = None
    day: date | None = None
    zone: str | None = None
    elapsed: bool = False
    """True if its form shows that it counts from the start of a recording."""
    length: float | None = None
    """The seconds that the line lasts, if the stamp gives its end too."""

    @property
    def seconds(self) -> float:
        """Its value as time elapsed."""
        return sum(part * 60.0**place for place, part in enumerate(reversed(self.parts))) + self.fraction


def elapsed_stamp(start: float, end: float | None, certain: bool = True) -> Stamp:
    """The stamp of a line that runs between these seconds of a recording."""
    return Stamp((int(start),), certain, start % 1, elapsed=True, length=_length(start, end))


def parse_seconds(text: str) -> float:
    """The seconds in "72.1", "01:12.100" or "00:01:12,100"."""
    parts = reversed(text.replace(",", ".").split(":"))
    return sum(float(part) * 60**place for place, part in enumerate(parts))


def without_ranges(text: str) -> str:
    """The text without any "[12.40s -> 16.80s]" that stands inside it or after it."""
    return _BRACKETED_RANGE.sub(" ", text)


def split_stamp(text: str) -> tuple[Stamp | None, str]:
    """The stamp that opens the text, if any, and the rest."""
    if found := _MILITARY.match(text):
        return Stamp(tuple(int(part) for part in found.groups() if part), certain=False), text[found.end() :]
    if not (found := _STAMP.match(text)):
        return _split_seconds(text)
    parts = tuple(int(found[name]) for name in ("first", "second", "third") if found[name])
    fraction = float("0." + found["fraction"][1:]) if found["fraction"] else 0.0
    day = _day(found)
    # No clock shows a fraction of a minute, and a transcriber's ranges begin in a recording's first hour.
    timer = bool(found["fraction"]) and (len(parts) == 2 or bool(found["end"] and not parts[0]))
    elapsed = timer and not (day or found["half"] or found["zone"])
    certain = bool(found["bracket"] or found["third"] or day or (elapsed and found["end"]))
    stamp = Stamp(parts, certain, fraction, found["half"], day, found["zone"], elapsed)
    if found["end"] and (elapsed or found["third"]):
        stamp = replace(stamp, length=_length(stamp.seconds, parse_seconds(found["end"])))
    return stamp, text[found.end() :]


def _split_seconds(text: str) -> tuple[Stamp | None, str]:
    """As split_stamp, for plain seconds. "30s - 40s, male" and "[3615 - 3628]" are speech."""
    if not (found := _SECONDS.match(text)):
        return None, text
    unit = found["unit"] or found["end_unit"]
    decimal = all(re.search(r"\.|,(?!\d{3}$)", number) for number in (found["start"], found["end"]) if number)
    signs = sum(map(bool, (found["bracket"], unit, decimal, found["end"], found["arrow"])))
    if signs < (2 if decimal or (found["bracket"] and unit) else 3):
        return None, text
    scale = 0.001 if unit == "ms" else 1
    end = parse_seconds(found["end"]) * scale if found["end"] else None
    return elapsed_stamp(parse_seconds(found["start"]) * scale, end, certain=signs > 2), text[found.end() :]


def _length(start: float, end: float | None) -> float | None:
    return end - start if end is not None and 0 < end - start <= _LONGEST_LINE_SECONDS else None


def _day(found: re.Match[str]) -> date | None:
    year = found["year"] or found["us_year"]
    if not year:
        return None
    try:
        day = date(
            int(year) + (2000 if len(year) == 2 else 0),
            int(found["month"] or found["us_month"]),
            int(found["day"] or found["us_day"]),
        )
    except ValueError:
        return None
    return day if 1971 <= day.year <= 2999 else None


def timeline(stamps: list[Stamp | None], start: datetime | None, now: datetime) -> tuple[datetime, list[float | None]]:
    """The clock time of the transcript's beginning, and each stamp's seconds from there."""
    given = [stamp for stamp in stamps if stamp]
    if not given:
        return start or now, [None] * len(stamps)
    if _counts_from_zero(given):
        return start or now, [stamp.seconds if stamp else None for stamp in stamps]
    origin = previous = _moment(given[0], (start or now).astimezone().date())
    if not given[0].day and not start and origin > now:
        origin = previous = _moment(given[0], now.astimezone().date() - timedelta(days=1))
    offsets: list[float | None] = []
    for stamp in stamps:
        if stamp:
            moment = _moment(stamp, previous.date())
            # Lines a little out of order are a slip; half a day backwards is midnight.
            if not stamp.day and (previous - moment).total_seconds() > _DAY / 2:
                moment = _moment(stamp, previous.date() + timedelta(days=1))
            previous = moment
        offsets.append(max(0.0, (previous - origin).total_seconds()) if stamp else None)
    return origin, offsets


def _counts_from_zero(stamps: list[Stamp]) -> bool:
    if any(stamp.elapsed or stamp.parts[0] > 23 for stamp in stamps):
        return True
    first = stamps[0]
    return not (first.day or first.half) and not any(first.parts[:-1])


def _moment(stamp: Stamp, otherwise: date) -> datetime:
    hours, minutes, seconds = (*map(str, stamp.parts), None)[:3]
    moment = datetime.combine(stamp.day or otherwise, time_of_day(hours or "0", minutes or "0", seconds, stamp.half))
    try:
        moment = datetime.fromisoformat(moment.isoformat() + (stamp.zone or "").upper())
    except ValueError:  # No such zone: take it as local.
        return moment.astimezone()
    return (moment if moment.tzinfo else moment.astimezone()) + timedelta(seconds=stamp.fraction)
