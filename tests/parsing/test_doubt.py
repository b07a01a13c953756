"""What the parser does with the recogniser's own evidence, and with the slips that recognisers make."""

import re

import pytest

from medcomm.speech.transcript import Rival, Transcript, Word
from tests.parsing.talking import Talk

REPORT = "Tag four seven two one, male, thirty-eight years old, immediate, step two."


def heard(text, rivals=(), signal=20.0, rest=0.995, **weak):
    words = (Word(found.span(), 0, 0, weak.get(found[0].lower(), rest)) for found in re.finditer(r"\w+", text))
    return Transcript(text, tuple(words), tuple(Rival(*rival) for rival in rivals), signal)


def doubted(talk):
    return {key for row in talk.rows() for key, value in row.items() if value.endswith("?")}


def test_a_clear_report_raises_no_doubt():
    assert doubted(Talk(heard(REPORT))) == set()


@pytest.mark.parametrize(
    ("weak", "fields"),
    [
        ({"seven": 0.8}, {"tag"}),
        ({"male": 0.8}, set()),
        ({"male": 0.2}, {"gender"}),
        ({"step": 0.4}, {"trauma_step"}),
    ],
)
def test_only_the_value_with_a_weak_word_is_doubted_and_numbers_sooner(weak, fields):
    assert doubted(Talk(heard(REPORT, **weak))) == fields


def test_a_sure_word_among_garbled_ones_is_doubted():
    garbled = "Equal to do you have only deceased the further cat tail."
    talk = Talk("Tag 4721, male, 38.", heard(garbled, rest=0.5, deceased=0.99))
    assert "deceased" not in talk.column("category")


def test_noise_raises_the_bar():
    assert doubted(Talk(heard(REPORT, seven=0.92))) == set()
    assert Talk(heard(REPORT, signal=7, seven=0.92)).cell(1, "tag").needs_choice


def test_rival_readings_are_offered_likeliest_first_and_long_shots_are_not():
    rivals = [(REPORT.replace("seven", digit), odds) for digit, odds in (("nine", 0.6), ("five", 0.2), ("six", 0.01))]
    talk = Talk(heard(REPORT, rivals))
    assert talk.cell(1, "tag").readings == ("4721", "4921", "4521")
    assert doubted(talk) == {"tag"}


@pytest.mark.parametrize(
    ("age", "weak", "readings"),
    [("sixteen", {"sixteen": 0.9}, ("16", "60")), ("thirty-eight", {"thirty": 0.6}, ("38", "48"))],
)
def test_an_unsure_age_comes_with_the_one_that_sounds_like_it(age, weak, readings):
    assert Talk(heard(REPORT.replace("thirty-eight", age), **weak)).cell(1, "age").readings == readings


def test_a_faint_tag_that_is_faintly_read_back_the_same_is_settled():
    talk = Talk(heard(REPORT, seven=0.8), heard("Copy, four seven two one to County.", seven=0.8))
    assert talk.column("tag") == ["4721"]


def test_two_unsure_sixteens_could_both_be_sixty():
    report = REPORT.replace("thirty-eight", "sixteen")
    talk = Talk(heard(report, sixteen=0.8), heard("Copy, sixteen year old male, immediate.", sixteen=0.8))
    assert talk.column("age") == ["16?"]


def test_a_garbled_word_or_two_add_no_patient_and_stay_in_view():
    talk = Talk(REPORT, "Four seven two one to County.", heard("Ten four one oh three. Delayed.", rest=0.5))
    assert talk.column("tag") == ["4721"]
    assert [row["tag"] for row in talk.rows("loose")] == ["4103?"]


def test_a_whole_report_adds_its_patient_however_faint():
    talk = Talk(heard(REPORT, rest=0.5))
    assert (talk.column("tag"), doubted(talk)) == (["4721?"], {"tag", "age", "gender", "category", "trauma_step"})


def test_a_faint_she_does_not_divide_a_mans_report():
    text = "He's thirty-nine, he was pinned, she's delayed, tag four six three five."
    assert [(row["age"], row["tag"]) for row in Talk(heard(text, she=0.4)).rows()] == [("39", "4635")]


def test_a_count_written_with_full_stops_is_still_a_count():
    talk = Talk("Declaring level one. Count follows. Immediate. Two. Delayed. One. Minor. Three.")
    assert talk.rows() == []
    assert [(row["immediate"], row["delayed"], row["minor"]) for row in talk.rows("count")] == [("2", "1", "3")]


def test_a_list_written_with_commas_alone_keeps_each_sex_with_its_patient():
    talk = Talk("Two more, all minor, male, forty-five, tag five eight seven one, female, thirty, tag 5895.")
    assert [(row["gender"], row["age"]) for row in talk.rows()] == [("M", "45"), ("F", "30")]


def test_an_injury_after_a_stray_full_stop_stays_with_its_report():
    talk = Talk("Tag 0266, delayed, femur fracture, Medic 25.", "Tag 3847, delayed. Forearm fracture, Medic 89.")
    assert talk.column("unit") == ["MED25", "MED89"]


def test_one_critical_in_a_report_may_be_non_critical():
    talk = Talk("Patient one, male, thirty-three, one critical, wrist fracture.", profile="contra-costa")
    assert talk.cell(1, "category").readings == ("critical", "non-critical")


def test_two_categories_in_one_report_are_never_sure():
    talk = Talk("Other yellow, twenty-two, male, collarbone and the scalp, black, tag zero six seven one.")
    assert set(talk.cell(1, "category").readings) == {"delayed", "deceased"}


def test_the_one_who_died_is_not_whoever_was_last_spoken_of():
    assert Talk("Tag 4721, male, 20, minor.", "Got it, tag on the one who died.").column("category") == ["minor"]


def test_a_heading_that_lost_its_plural_still_covers_its_list():
    talk = Talk(REPORT, "Minor. No step on any of these. Male, twenty, tag 3510. Female, thirty-six, tag 3528.")
    assert talk.column("category") == ["immediate", "minor", "minor"]


def test_a_read_back_that_the_recogniser_might_have_heard_as_the_report_is_still_a_dispute():
    read_back = "Copy, tag four seven two one, male, forty-eight years old."
    talk = Talk(heard(REPORT), heard(read_back, [(read_back.replace("forty", "thirty"), 0.4)], forty=0.6))
    assert (talk.column("age"), talk.cell(1, "age").readings) == (["38?"], ("38", "48"))


@pytest.mark.parametrize(("weak_report", "readings"), [(True, ("4921", "4721")), (False, ("4721", "4921"))])
@pytest.mark.parametrize("read_back", ["Copy, tag four nine two one, immediate.", "Four nine two one, copy."])
def test_a_tag_read_back_one_digit_apart_is_one_patient_with_the_clearer_first(read_back, weak_report, readings):
    weak = {"seven": 0.5} if weak_report else {"nine": 0.5}
    talk = Talk(heard(REPORT, **weak), heard(read_back, **weak))
    assert (talk.column("tag"), talk.cell(1, "tag").readings) == ([f"{readings[0]}?"], readings)
