import math

import pytest

from medcomm.speech.readings import (
    Hearing,
    Reading,
    Token,
    joined,
    likeliest,
    loop_start,
    pooled_probabilities,
    rivals_of,
    words_of,
)
from medcomm.speech.transcript import Rival, Transcript, Word


@pytest.mark.parametrize(
    "text",
    [
        "Tag zero zero zero zero zero seven.",
        "Two minor, two minor, two minor, two minor.",
        "Male, minor, tag one. Male, minor, tag two. Male, minor, tag three. Male, minor, tag four. Male, minor.",
    ],
)
def test_a_list_that_repeats_is_not_a_loop(text):
    assert loop_start(text) is None


@pytest.mark.parametrize("loop", ["go ahead, " * 6, "five " * 14, "I'm going to the hospital. " * 5])
def test_a_loop_is_found_where_it_starts(loop):
    assert loop_start(f"Tag four two. {loop}".strip()) == len("Tag four two. ")


def test_punctuation_makes_no_rival_and_pools_its_probability():
    def reading(text, probability):
        return Reading(text, math.log(probability))

    others = [reading("Male sixteen.", 0.2), reading("Male, sixty.", 0.1), reading("male sixty", 0.05)]
    (rival,) = rivals_of(reading("Male, sixteen.", 0.4), others)
    assert rival.text == "Male, sixty."
    assert rival.odds == pytest.approx(0.15 / 0.6)


def test_a_word_is_as_sure_as_its_weakest_token_whatever_its_punctuation():
    tokens = [Token(2, 0.1, 0.9), Token(4, 0.3, 0.4), Token(5, 0.5, 0.1), Token(10, 0.7, 0.8)]
    assert words_of("4721, male", tokens, 1.5) == (Word((0, 4), 0.1, 0.5, 0.4), Word((6, 10), 0.7, 1.5, 0.8))


def test_pieces_join_with_their_places_and_times_moved():
    first = Transcript("Copy.", (Word((0, 4), 1, 2, 0.9),))
    second = Transcript("Sixty.", (Word((0, 5), 1, 2, 0.6),), (Rival("Sixteen.", 0.5),))
    whole = joined([(0, first), (20, Transcript("")), (40, second)], 12)
    assert whole == Transcript(
        "Copy. Sixty.", (first.words[0], Word((6, 11), 41, 42, 0.6)), (Rival("Copy. Sixteen.", 0.5),), 12
    )


def hearing(text, probability):
    return Hearing([Reading(text, math.log(probability))], words_of(text, [Token(len(text), 0, probability)], 1))


@pytest.mark.parametrize("order", [1, -1])
def test_the_surer_model_is_believed_and_the_other_is_its_rival(order):
    heard = likeliest(
        [hearing("Please try your poll again.", 0.2), hearing("Please try your call again.", 0.8)][::order]
    )
    assert heard.text == "Please try your call again."
    assert [word.confidence for word in heard.words] == [0.8] * 5
    assert [(rival.text, round(rival.odds, 2)) for rival in heard.rivals] == [("Please try your poll again.", 0.25)]


def test_a_model_that_skips_a_patient_is_not_believed_however_sure():
    both = "Male, ten, minor. Male, twelve, minor."
    assert likeliest([hearing(both, 0.1), hearing("Male, ten, minor.", 0.9)]).text == both


def test_words_that_only_the_everyday_model_hears_in_noise_are_dropped():
    assert likeliest([None, hearing("Thank you.", 0.9)]).text == ""
    assert likeliest([hearing("Copy.", 0.4), None]).text == "Copy."


@pytest.mark.parametrize(("rival", "pooled"), [("Four, seven.", 0.9), ("Four nine.", 0.6)])
def test_a_rival_that_differs_only_by_a_comma_makes_its_word_surer(rival, pooled):
    hypotheses = [([1, 2, 3], Reading("Four seven.", -1)), ([1, 4, 2, 3], Reading(rival, -1 + math.log(0.5)))]
    assert pooled_probabilities([0.8, 0.6, 0.7], hypotheses) == pytest.approx([0.8, pooled, 0.7])
