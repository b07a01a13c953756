"""Injuries and vital signs, kept as text."""

from medcomm.parsing.mentions import Mention
from medcomm.parsing.text.numerals import digits_of
from medcomm.parsing.text.utterance import Utterance
from medcomm.profiles.profile import Profile

_LONGEST = 200
_BEST_CRAMS = 10


def read_injury(mention: Mention, profile: Profile) -> None:
    said, start = mention.said, mention.start
    while start < mention.end - 1 and said.starting(start, "article", "definite"):
        start += 1
    mention.value = said.quote(start, mention.end).lower()[:_LONGEST] * bool(mention.stems)
    if "consciousness" in profile.columns and _is_consciousness(mention):
        mention.key = "consciousness"


def read_vital(mention: Mention, profile: Profile) -> None:
    """ "Pulse one thirty-two" is written "P 132". A sign without a number is kept in its own words."""
    said = mention.said
    around = range(max(0, mention.start - 1), mention.end)
    name = said.first("vital", "crams", within=mention.words) or said.first(
        "vital_tail", "vital", "crams", within=around
    )
    named = range(name.start, name.end) if name else range(0)
    numbers = [each for each in said.numerals_in(mention.words) if each.start not in named]
    if name and name.label == "crams" and numbers and int(numbers[0].digits[:3]) <= _BEST_CRAMS:
        mention.key, mention.value = "crams", str(int(numbers[0].digits[:3]))
    elif numbers and (name or said.has("over", within=mention.words)):
        reading = with_digits(said, numbers[0].start, numbers[-1].end).replace(" over ", "/").replace(" point ", ".")
        palpated = said.has("over", within=range(numbers[-1].end, mention.end))
        mention.value = f"{name.value if name and name.value else 'BP'} {reading}{'/P' * palpated}"[:_LONGEST]
    else:
        mention.value = with_digits(said, mention.start, mention.end)[:_LONGEST]
        if "consciousness" in profile.columns and _is_consciousness(mention):
            mention.key = "consciousness"


def with_digits(said: Utterance, start: int, end: int) -> str:
    """The words as they were written, with each run of spoken numbers as digits."""
    text, at, last = "", said.words[start].start, -1
    for numeral in said.numerals_in(range(start, end)):
        first, after = said.span(numeral.start, numeral.end)
        runs_on = numeral.start == last and said.joined(last) and said.text[at:first] != "."
        text += ("" if runs_on else said.text[at:first]) + digits_of([numeral])
        at, last = after, numeral.end
    return text + said.text[at : said.words[end - 1].end]


def _is_consciousness(mention: Mention) -> bool:
    said = mention.said
    level = said.first("consciousness", within=mention.words)
    others = said.all("injury", "body", within=mention.words)
    return level is not None and all(level.start <= each.start < level.end for each in others)
