"""Training clips from incident files."""

import shutil
import sqlite3
from contextlib import closing

import pytest

from medcomm import MedcommError
from models.recipe.mending import UnusableError, in_words, with_age, with_hospital, with_tag
from models.recipe.records import is_kept_back, record_clips
from tests.checking.building import FIELDS, REPORT, Desk

SEND = "Send him to Simi Valley."
SENT = {"destination": ("SVH", "to Simi Valley")}


@pytest.fixture(scope="module")
def minutes():
    """When an incident may begin to be trained on, and when to be kept back."""
    kept = [is_kept_back(Desk(minute=minute).worksheet) for minute in range(12)]
    return kept.index(False), kept.index(True)


@pytest.fixture
def desk(tmp_path, minutes):
    desk = Desk(tmp_path / "a.medcomm", minutes[0])
    yield desk
    desk.incident.close()


def taught(desk):
    return [text for text, _ in record_clips([desk.incident.log.path]).clips]


def test_a_confirmed_transmission_is_taken_with_its_own_sound_and_an_unanswered_one_is_not(desk):
    desk.hear("Go ahead.").report().confirm().hear(SEND, **SENT).report("b", audio=False).confirm("b")
    records = record_clips([desk.incident.log.path])
    assert [(text, len(samples)) for text, samples in records.clips] == [(REPORT, 1602)]
    assert records.left_out == {"nothing was proposed from it": 1, "a value was never confirmed": 1}


def test_corrections_replace_the_words_behind_their_fields(desk):
    desk.report().hear(SEND, **SENT).confirm(tag="4729", age="44", destination="OVCH")
    assert taught(desk) == ["Forty-four year old male, immediate, tag four seven two nine.", "Send him to Ojai Valley."]


@pytest.mark.parametrize(
    "fate",
    [
        lambda desk: desk.confirm(category="delayed"),
        lambda desk: desk.confirm(tag="9955"),
        lambda desk: desk.confirm(trauma_step="2"),
        lambda desk: desk.do("reject", "a", "age").confirm(),
        lambda desk: desk.confirm().confirm(age=""),
        lambda desk: desk.confirm().do("remove", "a"),
        lambda desk: desk.confirm().do("undo"),
        lambda desk: desk.hear("Copy four seven two one.").confirm(tag="4729"),
    ],
    ids=["a word", "another tag", "missed", "refused", "cleared", "deleted", "undone", "heard alike twice"],
)
def test_what_was_not_borne_out_is_not_taught(desk, fate):
    fate(desk.report())
    assert taught(desk) == []


def test_a_value_corrected_on_the_air_may_have_been_said_so_only_the_correction_is_taken(desk):
    text = "Correction, tag four seven two nine."
    desk.report().hear(text, tag=("4729", "tag four seven two nine"), cause="corrected").confirm()
    assert taught(desk) == [text]


def test_a_read_back_that_differed_is_not_put_right(desk):
    desk.report().confirm().hear("Copy forty-four.", age=("44", "forty-four"), cause="disputed").confirm(age="34")
    assert taught(desk) == [REPORT]


def test_a_retriage_leaves_both_transmissions_true(desk):
    desk.report().confirm().hear("He is now delayed.", category=("delayed", "delayed"), cause="corrected").confirm()
    assert taught(desk) == [REPORT, "He is now delayed."]


def test_a_destination_that_was_confirmed_and_later_changed_by_hand_is_not_a_mishearing(desk):
    desk.report().hear(SEND, **SENT).confirm().confirm(destination="OVCH")
    assert taught(desk) == [REPORT]


@pytest.mark.parametrize("repeat", ["The thirty-four year old.", "That is tag four seven six one."])
def test_a_mishearing_that_proposed_nothing_is_not_taught_beside_a_true_value(desk, repeat):
    desk.report().hear(f"{repeat} {SEND}", **SENT).confirm(age="44")
    assert taught(desk) == [REPORT.replace("Thirty", "Forty")]


def test_a_merge_is_followed_and_one_that_was_undone_is_not(desk):
    other = "Tag four seven two nine."
    desk.report().hear(SEND, "loose", kind="loose", **SENT).do("merge", "loose", "a")
    desk.hear(other, "b", tag=("4729", other[:-1])).do("merge", "b", "a").do("undo").confirm().confirm("b")
    assert taught(desk) == [REPORT, SEND, other]


def test_kept_back_incidents_drills_and_copies_give_no_clips(tmp_path, minutes):
    for name, minute, drill in (("kept", minutes[1], False), ("drill", minutes[0], True), ("used", minutes[0], False)):
        desk = Desk(tmp_path / f"{name}.medcomm", minute, drill=drill).report(key="carried over").confirm()
        desk.hear(SEND, **SENT).confirm().incident.close()
    shutil.copy(tmp_path / "used.medcomm", tmp_path / "used again.medcomm")
    (tmp_path / "kept.medcomm").rename(tmp_path / "z.medcomm")
    records = record_clips([tmp_path])
    assert ([text for text, _ in records.clips], records.kept_back) == ([SEND], [tmp_path / "z.medcomm"])
    assert records.left_out == {"in a drill": 2, "also in another incident": 3}


def test_altered_audio_is_refused(desk):
    desk.hear(REPORT, **FIELDS).confirm()
    with closing(sqlite3.connect(desk.incident.log.path)) as database:
        database.executescript("DROP TRIGGER audio_no_update; UPDATE audio SET clip = x'00'")
    with pytest.raises(MedcommError, match="audio that has been altered"):
        taught(desk)


def mended(mend, *arguments):
    try:
        return mend(*arguments)
    except UnusableError:
        return None


@pytest.mark.parametrize(
    ("words", "heard", "confirmed", "true"),
    [
        ("tag forty-seven twenty-one", "4721", "4731", "tag forty-seven thirty-one"),
        ("tag sixteen twenty-one", "1621", "6021", "tag sixty twenty-one"),
        ("Five oh two one", "5021", "9021", "Nine oh two one"),
        ("five oh two one", "5021", "5001", "five oh oh one"),
        ("eight eight four seven two one", "4721", "4729", "eight eight four seven two nine"),
        ("four seven two one", "4721", "4720", None),
        ("four seven two one", "4721", "4712", None),
        ("forty-seven twenty-one", "4721", "4712", None),
        ("forty-seven twenty-one", "4721", "4701", None),
        ("double four two one", "4421", "4521", None),
        ("for seven to one", "4721", "4721", None),
        ("4721", "4721", "4729", None),
    ],
)
def test_a_tag_is_put_right_only_where_there_is_one_way_to(words, heard, confirmed, true):
    assert mended(with_tag, words, heard, confirmed) == true


@pytest.mark.parametrize(
    ("words", "heard", "confirmed", "true"),
    [
        ("sixteen year old", "16", "60", "sixty year old"),
        ("eight month old", "8mo", "6mo", "six month old"),
        ("eight year old", "8", "8mo", None),
        ("four year old", "4", "34", None),
        ("thirty-four year old", "34", "71", None),
    ],
)
def test_an_age_is_put_right_only_by_one_slip(words, heard, confirmed, true):
    assert mended(with_age, words, heard, confirmed) == true


ROBLES = ("Los Robles", "Los Robles Regional", "Robles")


@pytest.mark.parametrize(
    ("words", "heard", "confirmed", "true"),
    [
        ("to Robles", ROBLES, ROBLES, "to Robles"),
        ("going to Los Rubles", ROBLES, ROBLES, "going to Los Robles"),
        ("to us", ROBLES, ROBLES, "to us"),
        ("to lost troubles today", ROBLES, ROBLES, None),
        ("to Saint John's", ("St. John's", "Oxnard"), ("Camarillo", "St. John's"), "to Saint John's"),
        ("to County", ("County",), ("Community Memorial", "Community"), "to Community"),
        ("to Simi", ("Simi",), ROBLES, None),
    ],
)
def test_a_hospital_is_written_by_a_name_of_its_own_that_sounds_like_the_words(words, heard, confirmed, true):
    assert mended(with_hospital, words, heard, confirmed, heard == confirmed) == true


@pytest.mark.parametrize(
    ("text", "true"),
    [
        ("34-year-old, tag 4-7-2-1, step 2.", "Thirty-four-year-old, tag four seven two one, step two."),
        *((text, None) for text in ("Tag 4721.", "Tag 47 21.", "Tag 4 0 2 1.", "At 2:15.", "Step 2.1", "Sats 94%.")),
    ],
)
def test_digits_become_words_only_where_there_is_one_way_to_say_them(text, true):
    assert mended(in_words, text) == true
