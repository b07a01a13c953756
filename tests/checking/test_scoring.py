import pytest

from medcomm.checking.scoring import score
from tests.checking.building import Desk


def scored(record, replay):
    """The outcomes other than right, and the patients."""
    result = score(record.worksheet, replay.worksheet)
    return {mark.field: mark.outcome for mark in result.marks if mark.outcome != "right"}, dict(result.patients)


def test_the_same_proposals_are_all_right():
    result = score(Desk().report().confirm().worksheet, Desk().report("x").worksheet)
    assert ([mark.outcome for mark in result.marks], result.patients) == (["right"] * 4, {"found": 1})


@pytest.mark.parametrize(
    ("tag", "doubtful", "outcome"),
    [("4721", False, "wrong_and_sure"), ("4721", True, "doubtful_wrong"), ("4727", True, "doubtful_right")],
)
@pytest.mark.parametrize("confirmed_first", [False, True])
def test_a_value_is_scored_against_the_scribes_correction(tag, doubtful, outcome, confirmed_first):
    record = Desk().report()
    (record.confirm() if confirmed_first else record).confirm(tag="4727")
    assert scored(record, Desk().report(tag=tag, doubtful=doubtful))[0]["tag"] == outcome


def test_a_report_heard_all_wrong_is_one_patient_with_wrong_values():
    marks, patients = scored(Desk().report().confirm(), Desk().hear("", tag="9955", age="70"))
    assert marks == {"tag": "wrong_and_sure", "age": "wrong_and_sure", "gender": "missed", "category": "missed"}
    assert patients == {"found": 1}


def test_a_patient_who_is_like_another_but_for_the_tag_is_not_taken_for_them():
    replay = Desk().hear("").report(tag="9955")
    assert scored(Desk().report().confirm().hear(""), replay)[1] == {"missed": 1, "invented": 1}


@pytest.mark.parametrize(
    ("proposed", "marks"),
    [({}, {"unit": "typed"}), ({"unit": "M481"}, {}), ({"unit": "MED487"}, {"unit": "wrong_and_sure"})],
)
def test_a_typed_value_counts_only_if_the_model_proposes_one(proposed, marks):
    assert scored(Desk().report().confirm(unit="MED481"), Desk().report(**proposed))[0] == marks


def test_a_patient_who_was_typed_in_is_not_missed_and_may_be_found():
    record = Desk().hear("")
    record.confirm(record.incident.add().id, tag="4721", age="34")
    assert scored(record, Desk().hear("")) == ({"tag": "typed", "age": "typed"}, {"typed": 1})
    assert scored(record, Desk().hear("", tag="4721", age="34")) == ({}, {"found": 1})


def test_typed_lines_earn_a_model_nothing():
    record = Desk().report(audio=False).confirm().hear("", "b", audio=False, tag="9955").do("remove", "b")
    replay = Desk().report(audio=False).hear("", "b", audio=False, tag="9955")
    marks, patients = scored(record, replay)
    assert (set(marks.values()), len(marks), patients) == ({"typed"}, 4, {"typed": 1})


def test_a_typed_line_does_not_hide_the_mishearing_that_it_corrects():
    def heard():
        return Desk().report().hear("", audio=False, tag="4727", cause="corrected")

    assert scored(heard().confirm(), heard())[0] == {"tag": "wrong_and_sure"}


def test_a_change_that_was_typed_later_is_not_held_against_the_model_but_one_that_was_spoken_is():
    typed = Desk().report().confirm().confirm(category="delayed")
    spoken = Desk().report().confirm().hear("", category="delayed", cause="corrected").confirm()
    assert scored(typed, Desk().report())[0] == {"category": "typed"}
    assert scored(spoken, Desk().report().hear(""))[0] == {"category": "wrong_and_sure"}


def test_what_the_scribe_never_answered_is_unchecked_and_what_they_refused_is_wrong():
    record = Desk().report(eta="5").do("reject", "a", "eta").do("confirm", "a", "tag", "4721")
    marks, _ = scored(record, Desk().report(eta="5", unit="MED1"))
    assert marks == dict.fromkeys(("age", "gender", "category", "unit"), "unchecked") | {"eta": "wrong_and_sure"}


def test_a_deleted_patient_is_invented_unless_the_deletion_was_undone():
    record = Desk().report().confirm().hear("", "b", age="60").do("remove", "b")
    replay = Desk().report().hear("", "b", age="60")
    assert scored(record, replay) == ({}, {"found": 1, "invented": 1})
    assert scored(record.do("undo"), replay) == ({"age": "unchecked"}, {"found": 1})


def test_merged_rows_are_one_patient():
    record = Desk().report().hear("", "b", tag="4727", destination="SVH").do("reject", "b", "tag")
    record.do("merge", "b", "a").confirm()
    assert scored(record, Desk().report().hear("", destination="SVH")) == ({}, {"found": 1})
    split = Desk().report().hear("", "b", tag="4727", destination="SVH")
    assert scored(record, split) == ({"destination": "missed"}, {"found": 1, "invented": 1})


def test_a_value_that_the_scribe_moved_is_wrong_where_it_was_proposed():
    def heard():
        return Desk().report().hear("", "b", tag="9955").hear("", destination="SVH")

    record = heard().do("move", "a", "destination", "b").confirm().confirm("b")
    marks = score(record.worksheet, heard().worksheet).marks
    assert sorted(mark.outcome for mark in marks if mark.field == "destination") == ["missed", "wrong_and_sure"]


def test_beds_are_scored_by_hospital_and_refused_ones_are_wrong():
    def poll(minor):
        desk = Desk().hear("", "p", kind="beds", hospital="SVH", immediate="2", minor=minor)
        return desk.hear("", "q", kind="beds", delayed="9")

    marks = score(poll("4").confirm("p").do("remove", "q").worksheet, poll("5").worksheet).marks
    assert [(mark.confirmed, mark.proposed) for mark in marks if mark.outcome == "wrong_and_sure"] == [
        ("4", "5"),
        (None, "9"),
    ]
    assert {mark.field for mark in marks} == {"beds"} and len(marks) == 4
