"""Spoken numbers shown as digits."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from medcomm.tui.digits import in_digits


@pytest.mark.parametrize(
    ("heard", "shown"),
    [
        ("tag four seven two one, step two", "tag 4721, step 2"),
        ("Forty-six year old", "46 year old"),
        ("tag oh four double seven", "tag 0477"),
        ("tag 5-2-8-1 or 52 81", "tag 5281 or 5281"),
        ("Medic four eighty-one left at 14:32", "Medic 481 left at 14:32"),
        ("step two point one", "step 2.1"),
        ("step 2.1, three one immediate", "step 2.1, 3 1 immediate"),
        ("Oh, no one saw that one", "Oh, no one saw that one"),
        ("four seven two one thirty four year old", "4721 34 year old"),
    ],
)
def test_numbers_become_digits_and_nothing_else_changes(heard, shown):
    assert in_digits(heard).text == shown


def test_numbers_are_not_joined_across_the_edge_of_a_value():
    heard = "step one thirty four year old, four seven two one"
    spans = ((5, 8), (9, 20), (31, 49))
    shown = in_digits(heard, spans)
    assert [shown.text[slice(*shown.span(span))] for span in spans] == ["1", "34", "4721"]


@given(st.lists(st.sampled_from("one two oh twenty hundred double point 7 2.1 14:32 and , . - tag é".split())))
def test_other_words_keep_their_places(words):
    heard = " ".join([*words, "male"])
    shown = in_digits(heard)
    assert shown.text[slice(*shown.span((len(heard) - 4, len(heard))))] == "male"
    assert shown.text.count("tag") == words.count("tag")
