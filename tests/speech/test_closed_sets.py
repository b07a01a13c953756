"""Hospitals and sound-alikes, scored by a stand-in whose opinion of the sound each test sets."""

import math
import re

import pytest

from medcomm.speech.closed_sets import ClosedSets
from medcomm.speech.readings import Hearing, Reading, likeliest
from medcomm.speech.transcript import Word

HOSPITALS = ["Quillmere", "St. Berengar's", "St. Berengar's Eastside", "VCMC", "Los Robles", "Children's"]


def count_tokens(text):
    return sum(3 if word in ("Quillmere", "Berengar") else 1 for word in text.split())


def weighed(text, unsure, odds, others=(), hospitals=HOSPITALS):
    """The transcript, and the texts that were scored. A text that holds no key of `odds` does not fit the sound."""
    words = tuple(
        Word(found.span(), at, at + 1, unsure.get(found[0], 0.999))
        for at, found in enumerate(re.finditer(r"[\w']+", text))
    )
    scored = []

    def score(texts):
        scored.extend(texts)
        return [next((value for key, value in odds.items() if key in each), -40) for each in texts]

    heard = Hearing([Reading(text, -1), *(Reading(other, -1 + math.log(chance)) for other, chance in others)], words)
    return likeliest([ClosedSets(hospitals, count_tokens).weigh(heard, score)]), scored


def rivals(transcript):
    return {rival.text: rival.odds for rival in transcript.rivals if rival.odds > 0.01}


def test_a_rare_name_is_put_right_and_the_words_after_it_keep_their_places():
    heard, _ = weighed("Send him to Quill mirror, tag four.", {"mirror": 0.4}, {"to Quillmere, tag": -2})
    assert heard.text == "Send him to Quillmere, tag four."
    assert [heard.text[slice(*word.span)] for word in heard.words] == "Send him to Quillmere tag four".split()
    assert (heard.words[3].start, heard.words[3].end) == (3, 5)
    assert heard.words[3].confidence > 0.95


def test_a_name_that_the_sound_does_not_bear_out_is_not_written():
    heard, scored = weighed("Send him to Kilmer.", {"Kilmer": 0.5}, {})
    assert "Send him to Quillmere." in scored
    assert (heard.text, rivals(heard)) == ("Send him to Kilmer.", {})


def test_a_name_that_only_just_wins_is_unsure_and_what_was_heard_stays_a_rival():
    for odds in range(-1, -20, -1):
        heard, _ = weighed("Send him to Kilmer.", {"Kilmer": 0.5}, {"Quillmere": odds})
        if "Quillmere" not in heard.text:
            break
        last = heard
    assert last.words[-1].confidence < 0.8
    assert "Send him to Kilmer." in rivals(last)
    assert "Send him to Quillmere." in rivals(heard)


def test_a_rival_digit_keeps_its_odds_when_a_name_is_put_right():
    others = [("Tag four nine to Kilmer.", 0.3)]
    heard, _ = weighed("Tag four one to Kilmer.", {"Kilmer": 0.5}, {"Quillmere": -1}, others)
    assert rivals(heard)["Tag four nine to Quillmere."] == pytest.approx(0.3)


def test_names_are_listened_for_as_they_are_spoken():
    heard, _ = weighed(
        "B C M C or Saint Baringer's.", {"B": 0.5, "Baringer's": 0.3}, {"V C M C or": -0.5, "Berengar's.": -3}
    )
    assert heard.text == "V C M C or Saint Berengar's."


def test_a_name_that_was_heard_is_not_stretched_into_a_longer_one():
    heard, _ = weighed("To Saint Berengar's.", {"Berengar's": 0.6}, {"Eastside": -3})
    assert heard.text == "To Saint Berengar's."
    assert heard.words[-1].confidence > 0.9


def test_a_name_that_is_an_ordinary_word_is_not_made_out_of_other_words():
    heard, scored = weighed("I have two children.", {"children": 0.6}, {"Children's": -4})
    assert (heard.text, scored) == ("I have two children.", ["I have two Children's."])


def test_no_number_is_swallowed_by_a_name():
    _, scored = weighed("Quill one mere.", {"Quill": 0.3, "mere": 0.3}, {})
    assert scored
    assert all("one" in text for text in scored)


def test_an_unsure_number_gains_the_rivals_that_fit_the_sound():
    heard, _ = weighed("Male, sixteen, minor.", {"sixteen": 0.7}, {"sixty": -1})
    assert heard.text == "Male, sixteen, minor."
    assert rivals(heard) == {"Male, sixty, minor.": pytest.approx(math.exp(-1))}


@pytest.mark.parametrize("hospitals", [HOSPITALS, [], ["", "+", "(.*"]])
def test_clear_speech_costs_no_scoring(hospitals):
    heard, scored = weighed("Male, sixteen, to Kilmer.", {}, {}, hospitals=hospitals)
    assert (heard.text, scored) == ("Male, sixteen, to Kilmer.", [])
