"""Every spelling of a phrase is found, however many it has."""

import pytest

from medcomm.errors import MedcommError
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.text.phrases import LongPhrase, ways_of
from medcomm.profiles.loading import load_profile
from tests.parsing.talking import Talk


@pytest.mark.parametrize("text", ["do not send him to", "no more going at", "nobody else goes to"])
def test_the_last_spellings_of_a_long_phrase_are_found(text):
    said = Talk().parser.lexicon.read(f"{text} Ojai")
    assert said.before(len(said.words) - 1, "negation").start == 0


def test_matching_by_parts_finds_just_the_listed_spellings():
    phrase = "(the|) (ETA|travel time) (is|) colo(u|)r"
    ways, long = set(ways_of(phrase)), LongPhrase(phrase)
    assert len(ways) == 24
    for way in ways:
        words = ("is", *way, "the", "color")
        places = [(start, end) for start in range(len(words)) for end in range(start + 1, len(words) + 1)]
        assert list(long.places(words)) == [(start, end) for start, end in places if words[start:end] in ways]


def test_a_countys_long_phrase_is_found_and_shown_to_the_reader_as_the_common_one():
    phrase = "(a|b|c|d|e|f) " * 4 + "list"
    profile = load_profile("ventura").model_copy(update={"wording": {"category.minor": (phrase,)}})
    said = Lexicon(profile).read("f f f f list")
    assert (said.first("category").value, said.words[0].text) == ("minor", "minor")


def test_a_word_with_too_many_choices_is_refused_by_name():
    with pytest.raises(MedcommError, match="too many choices in one word"):
        LongPhrase("(a|b|c|d|e|f)" * 6)
