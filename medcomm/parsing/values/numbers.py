"""Tags, patient numbers, ages, steps, units and times."""

import re

from medcomm.incident.typed import is_step
from medcomm.parsing.certainty import evidence as ev
from medcomm.parsing.mentions import SAME_AGAIN, TAG_DIGITS, Mention
from medcomm.parsing.text.numerals import Numeral, digits_of, sound_alike
from medcomm.profiles.profile import Profile

_OLDEST = 120


def read_tag(mention: Mention, profile: Profile) -> None:
    """No digit is ever added to make up the length."""
    run = _without_false_start(mention.said.numerals_in(mention.words))
    alike = [Numeral(each.value, each.start, each.end) for each in mention.said.all("digit", within=mention.words)]
    if alike and len(digits_of(run + alike)) == TAG_DIGITS:
        run = sorted(run + alike, key=lambda each: each.start)
        mention.doubt(ev.UNCLEAR_DIGIT)
    digits = digits_of(run)
    mention.value = digits[-TAG_DIGITS:] if len(digits) > 1 else ""
    if len(digits) < TAG_DIGITS:
        mention.doubt(ev.TOO_FEW_DIGITS, *_unmerged(run), reason=f"only {len(digits)} digits were heard")
    elif len(digits) > TAG_DIGITS:
        mention.serial = digits[-20:]
        # One digit too many is more often a slip of the ear than a serial.
        slip = len(digits) == TAG_DIGITS + 1 and not mention.said.has("serial")
        if slip or len(digits) not in profile.tag_serial_digits:
            mention.doubt(ev.TOO_MANY_DIGITS, digits[:TAG_DIGITS], reason=f"{len(digits)} digits were heard")


def read_number(mention: Mention, profile: Profile) -> None:
    ordinal = mention.said.first("ordinal", within=mention.words)
    digits = _digits(mention) or _sounds_like_digit(mention) or (ordinal.value if ordinal else "")
    mention.value = str(int(digits)) if digits.isdigit() and len(digits) < TAG_DIGITS else ""


def read_age(mention: Mention, profile: Profile) -> None:
    said = mention.said
    if decade := said.first("decade", within=mention.words):
        mention.value = decade.value
        mention.doubt(ev.DECADE, str(int(decade.value) + 5))
        return
    unit = said.first("age_unit", "span_unit", within=range(mention.start, mention.end + 1))
    suffix = unit.value if unit and unit.value != "years" else ""
    numbers = [each for each in _one_or_two(mention) if int(each) <= _OLDEST or suffix]
    if numbers:
        mention.value = numbers[0] + suffix
        if len(numbers) > 1:
            mention.doubt(ev.TWO_VALUES, numbers[1] + suffix)


def read_step(mention: Mention, profile: Profile) -> None:
    said = mention.said
    digits = [each.digits for each in said.numerals_in(mention.words)] or list(_sounds_like_digit(mention))
    denied = said.has("no_step", "none", "denies_step", "zero", within=mention.words)
    if not digits or digits == ["0"] or (denied and not is_step(digits[0], profile)):
        mention.value = "none" if denied or len(mention.words) > 2 else ""
    elif len(digits) > 1 and is_step(sub_step := f"{digits[0]}.{digits[1]}", profile):
        pointed = said.has("point", within=mention.words)
        mention.value = sub_step if pointed or not said.has("alternative", within=mention.words) else digits[0]
        if not pointed:
            mention.doubt(ev.TWO_VALUES, digits[0], digits[1])
    elif is_step(digits[0][0], profile) and len(digits[0]) <= 2:
        mention.value = digits[0][0]
        if len(digits[0]) > 1:
            mention.doubt(ev.UNCLEAR_DIGIT, ".".join(digits[0]), reason=f"heard as step {digits[0]}")


def read_unit(mention: Mention, profile: Profile) -> None:
    """A company's name is kept: Gold Coast 691 is not AMR 691. Without a name, the value is the bare number."""
    said, run = mention.said, mention.said.numerals_in(mention.words)
    names = said.distinct("unit", within=mention.words)
    if not run and said.has("same", "same_unit", "together", within=mention.words):
        mention.value = SAME_AGAIN
    elif names:
        generic = next(iter(profile.units))
        prefix = next((each.value for each in names if each.value != generic), generic)
        mention.value = prefix + digits_of(run)[:6] if run or prefix != generic else ""
    elif run:
        words = (said.words[at].text for at in range(mention.start, run[0].start) if not said.starting(at, "function"))
        mention.value = "".join(words).upper()[:20] + digits_of(run)[:6]


def read_eta(mention: Mention, profile: Profile) -> None:
    if span := mention.said.first("duration", within=mention.words):
        mention.value = span.value
    elif numbers := _one_or_two(mention):
        hours = mention.said.has("hours", within=mention.words)
        mention.value = str(60 * int(numbers[0]) + sum(map(int, numbers[1:]))) if hours else numbers[0]
        if len(numbers) > 1 and not hours:
            mention.doubt(ev.TWO_VALUES, numbers[1])


def read_departure(mention: Mention, profile: Profile) -> None:
    half = mention.said.first("half_day", within=range(mention.start, mention.end + 1))
    digits = _digits(mention)
    on_the_hour = len(digits) <= 2 and (
        half or mention.said.has("clock_tail", within=range(mention.start, mention.end + 1))
    )
    mention.value = clock_time(digits + "00" * bool(on_the_hour), half.value if half else "")


def clock_time(digits: str, half: str = "") -> str:
    """Empty if the digits are no time of day."""
    if not 3 <= len(digits) <= 4 or int(digits[-2:]) > 59 or int(digits[:-2]) > 23:
        return ""
    hour = int(digits[:-2])
    return f"{hour % 12 + 12 * (half == 'pm') if half else hour:02}:{digits[-2:]}"


def digits_in(value: str) -> str:
    return re.sub(r"\D", "", value)


def _digits(mention: Mention) -> str:
    return digits_of(mention.said.numerals_in(mention.words))


def _sounds_like_digit(mention: Mention) -> str:
    """The digit for a last word such as the "to" of "step to"."""
    alike = mention.said.ending(mention.end, "digit")
    return alike.value if alike else ""


def _one_or_two(mention: Mention) -> list[str]:
    """A number below a thousand, or both of "ten to twelve". Digits that spell it out settle it: "sixty, one six"."""
    run = mention.said.numerals_in(mention.words)
    spelt = digits_of(run[-2:]) if len(run) > 1 and run[-2].end == run[-1].start else ""
    if len(spelt) == 2 and (len(run) == 2 or run[0].digits in (spelt, sound_alike(spelt))):
        mention.spelled = True
        return [str(int(spelt))]
    if digits_of(run)[:2] == "10" and len(digits_of(run)) == 3:
        return [digits_of(run)]  # "One oh two."
    return list(dict.fromkeys(str(int(each.digits)) for each in run if len(each.digits) <= 3))[:2]


def _without_false_start(run: list[Numeral]) -> list[Numeral]:
    """The second try of "four seven, four seven two one"."""
    for cut in range(1, min(len(run), TAG_DIGITS + 1)):
        again = digits_of(run[cut:])
        if len(again) == TAG_DIGITS and len(begun := digits_of(run[:cut])) > 1 and again.startswith(begun):
            return run[cut:]
    return run


def _unmerged(run: list[Numeral]) -> list[str]:
    """ "Sixty one eight" may be 60-1-8 as well as 61-8."""
    readings = (
        f"{digits_of(run[:at])}{each.digits[0]}0{each.digits[1]}{digits_of(run[at + 1 :])}"
        for at, each in enumerate(run)
        if each.end - each.start == len(each.digits) == 2
    )
    return [reading for reading in readings if len(reading) == TAG_DIGITS]
