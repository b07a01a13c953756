"""A MICN's speaking drill, typed, through the real parser."""

import json

import pytest

from medcomm.drill import spoken
from medcomm.drill.scenario import make_scenario
from medcomm.drill.script import Beds
from medcomm.profiles.loading import load_profile
from tests.drill.trainee import Nurse, charges, finish, words


def at_first_patient(**choices):
    nurse = Nurse(**choices)
    nurse.say("Med Com, go ahead.")
    return nurse


def at_an_injured_immediate():
    """At Level I, with one such bed at VCMC and two at Santa Paula."""
    seed = next(seed for seed in range(9) if make_scenario(seed, load_profile(), 4).trauma)
    nurse = Nurse(seed=seed)
    nurse.say("Go ahead.")
    while nurse.medcomm.card.values["category"] != "immediate":
        nurse.session.next_card()
    nurse.medcomm.board.free.clear()
    for hospital, beds in {"VCMC": 1, "LRHMC": 0, "SPH": 2}.items():
        nurse.medcomm.board.note(Beds(hospital, {"immediate": beds}))
    return nurse


def destination_misses(nurse):
    return [miss.text for miss in finish(nurse.session).marks.misses if miss.key == "destination"]


@pytest.mark.parametrize(
    ("profile", "difficulty"), [("ventura", "hard"), ("el-dorado", "easy"), ("contra-costa", "normal")]
)
def test_right_read_backs_and_destinations_score_100(profile, difficulty):
    nurse = at_first_patient(profile=profile, difficulty=difficulty, patients=6)
    for place, card in enumerate(nurse.medcomm.cards):
        assert nurse.medcomm.place == place
        assert card.values.get("tag", card.values.get("number")) in spoken.figures_in(nurse.session.exchange[-1].text)
        nurse.answer()
    result = finish(nurse.session)
    assert (result.marks.score, result.marks.misses, result.passed, result.role) == (100, (), True, "micn")
    assert len(result.marks.seconds) == 6 and result.marks.marked["destination"] >= 5


def test_known_errors_are_put_right_and_charged_exactly():
    nurse = at_first_patient()
    tags = [f"tag {card.values['tag']}" for card in nurse.medcomm.cards]
    assert "egative on the age" in nurse.answer(age="101")
    nurse.say(words("age", nurse.medcomm.card.values["age"]))

    assert "the tag" in nurse.answer(tag=None)
    nurse.say(spoken.digits(nurse.medcomm.card.values["tag"]))

    nurse.session.next_card()

    assert nurse.answer(destination=None).endswith("?")
    nurse.say(nurse.medcomm.board.overflow(nurse.medcomm.case(nurse.medcomm.card))[0])
    result = finish(nurse.session)
    assert result.finished
    assert charges(result) == sorted(
        [("wrong", tags[0], "age"), ("not read back", tags[1], "tag"), ("missed patient", tags[2], "")]
    )


def test_a_bare_copy_is_no_read_back_and_say_again_is_free():
    nurse = at_first_patient(patients=1)
    assert "read" in nurse.say("Copy.").lower()
    assert nurse.medcomm.card.values["tag"] in spoken.figures_in(nurse.say("Say again the tag."))
    nurse.answer()
    assert finish(nurse.session).marks.score == 100


def test_a_destination_against_the_rule_is_queried_and_charged_even_if_then_changed():
    nurse = at_an_injured_immediate()
    assert "goes to a trauma center" in nurse.answer(destination="SPH")
    nurse.say("No, make that VCMC.")
    assert nurse.medcomm.board.offered["VCMC"] != {"immediate": 1} or nurse.medcomm.board.free["VCMC"] == {
        "immediate": 0
    }
    (text,) = destination_misses(nurse)
    assert "sent to SPH (an immediate goes to a trauma center; VCMC had a bed)" in text


def test_a_full_hospital_is_charged():
    nurse = at_an_injured_immediate()
    assert "bed" in nurse.answer(destination="LRHMC")
    nurse.say("Affirmative.")
    (text,) = destination_misses(nurse)
    assert "no such bed left" in text


def test_another_hospital_is_right_once_the_trauma_centers_are_full():
    nurse = at_an_injured_immediate()
    nurse.medcomm.board.note(Beds("VCMC", {"immediate": 0}))
    place = nurse.medcomm.place
    nurse.answer(destination="SPH")
    assert nurse.medcomm.place == place + 1
    assert destination_misses(nurse) == []


def test_a_name_that_two_hospitals_share_is_asked_about():
    nurse = at_first_patient()
    nurse.answer(destination=None)
    assert "Regional or Saint John's Camarillo" in nurse.say("Send that patient to St. John's.")
    assert "Saint John's" in nurse.say("Oxnard.") or "S J R M C" in nurse.session.exchange[-1].text
    finish(nurse.session)


def test_an_instructors_patients(tmp_path):
    (tmp_path / "bus.txt").write_text("FIELD: Tag four seven two one, immediate.")
    patient = {"tag": "4721", "age": "34", "gender": "X", "category": "immediate"}
    (tmp_path / "bus.json").write_text(json.dumps({"profile": "ventura", "patients": [patient]}))
    nurse = at_first_patient(script=tmp_path / "bus.txt")
    nurse.answer()
    assert finish(nurse.session).passed
