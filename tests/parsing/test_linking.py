"""Following the conversation: who is meant, read-backs, corrections, and what assigns nothing."""

import pytest

from tests.parsing.talking import Talk

SCENE = (
    "County base, Harbor Med Com.",
    "Patient one is the bus driver, male, fifty-two, immediate, tag four seven two one, flail chest.",
    "Patient two, female, thirty-one, delayed, tag eight one four seven, twenty weeks pregnant.",
    "Patient three, the photographer, female, sixty-four, minor, tag two nine oh eight, sprained wrist.",
    "Patient four, eight month old boy, minor, tag five five one six.",
    "Copy all that.",
)
REPORT = "Tag four seven three six, sixteen year old male, delayed, step three."


def meant(column):
    """Without the marks of doubt. Whether a right link is also sure is for the fitted weights to say."""
    return [value and value.rstrip("?") for value in column]


@pytest.mark.parametrize(
    ("who", "positions"),
    [
        ("Tag four seven two one", [1]),
        ("Eighty-one forty-seven", [2]),
        ("The tag ending in oh eight", [3]),
        ("Patient two", [2]),
        ("The fifty-two year old", [1]),
        ("The immediate", [1]),
        ("The flail chest", [1]),
        ("The pregnant patient", [2]),
        ("The driver", [1]),
        ("The photographer", [3]),
        ("The baby", [4]),
        ("Your first patient", [1]),
        ("He", [4]),
        ("Both minors", [3, 4]),
        ("Both females", [2, 3]),
        ("Patients one and three", [1, 3]),
        ("Patients two through four", [2, 3, 4]),
        ("The driver and the baby", [1, 4]),
        ("The last two", [3, 4]),
        ("All four", [1, 2, 3, 4]),
    ],
)
def test_who_is_meant(who, positions):
    sent = Talk(*SCENE, f"{who} can go to Ojai.").column("destination")
    assert meant(sent) == ["OVCH" if position in positions else None for position in (1, 2, 3, 4)]


@pytest.mark.parametrize("who", ["Tag four seven two one", "Eighty-one forty-seven", "Patient two", "The driver"])
def test_a_patient_who_is_plainly_named_is_sure(who):
    assert "OVCH" in Talk(*SCENE, f"{who} can go to Ojai.").column("destination")


def test_several_assignments_in_one_breath():
    talk = Talk(*SCENE, "4721 to County, 8147 to Los Robles, and the rest to Simi.")
    assert meant(talk.column("destination")) == ["VCMC", "LRHMC", "SVH", "SVH"]


def test_a_close_call_is_never_sure():
    talk = Talk(*SCENE, "The woman goes to Ojai.")
    assert "OVCH" not in talk.column("destination")
    assert "OVCH?" in talk.column("destination") or talk.rows("loose") == [{"destination": "OVCH"}]


@pytest.mark.parametrize("line", ["Nine nine nine nine goes to Ojai.", "The ninety year old goes to Ojai."])
def test_what_fits_nobody_waits_unattached(line):
    talk = Talk(*SCENE, line)
    assert talk.column("destination") == [None] * 4
    assert [row["destination"] for row in talk.rows("loose")] == ["OVCH"]


def test_one_patient_over_several_transmissions():
    talk = Talk("Male, twenty-six, delayed, tag to follow.", "Step?", "Three.", "His tag is sixty-three fifty-five.")
    assert talk.rows() == [{"age": "26", "gender": "M", "category": "delayed", "trauma_step": "3", "tag": "6355"}]


def test_a_tag_cut_in_two_by_a_pause():
    assert Talk("Male, twenty-six, delayed, tag six three", "five five.").column("tag") == ["6355?"]
    assert meant(Talk("Male, twenty-six, delayed, tag", "six three five five.").column("tag")) == ["6355"]


def test_a_value_for_a_group():
    talk = Talk("Next two are both minor. Tag 7014, male, 21. Tag 7027, female, 23. No step on either.")
    assert (talk.column("category"), talk.column("trauma_step")) == (["minor"] * 2, ["none"] * 2)


def test_an_ambulance_shares_its_times_and_names_its_patients():
    talk = Talk(*SCENE, "2908 is on Med 12, E T A nine.", "5516 is also on Med 12.", "Med 12 left at 14:32.")
    assert talk.column("eta") == [None, None, "9", "9"]
    assert talk.column("departed") == [None, None, "14:32", "14:32"]


def test_tags_from_one_pad_are_different_patients():
    talk = Talk("Tag 4721, delayed, femur.", "Copy.", "Tag 4722, delayed, ribs.", "Tags 4723 and 4724, both minor.")
    assert [row.value("tag") for row in talk.worksheet.patients] == ["4721", "4722", "4723", "4724"]


def test_a_read_back_adds_nothing():
    talk = Talk(REPORT)
    entries = len(talk.worksheet.entries)
    talk.say("Copy, sixteen year old male, delayed, tag four seven three six, step three.")
    assert len(talk.worksheet.entries) == entries + 2


def test_a_read_back_that_agrees_removes_doubt():
    talk = Talk("Tag four seven to six, male, 30, minor.")
    assert talk.column("tag") == ["4726?"]
    assert talk.say("Copy, four seven two six.").column("tag") == ["4726"]
    assert talk.cell(1, "tag").proposal.cause == "agreed"


@pytest.mark.parametrize("confirmed", [False, True])
@pytest.mark.parametrize(
    ("read_back", "key", "readings"),
    [
        ("Copy, sixty year old male, delayed, tag four seven three six.", "age", ("16", "60")),
        ("Was that sixty?", "age", ("16", "60")),
        ("Copy, sixteen year old male, tag four seven six three.", "tag", ("4736", "4763")),
        ("Four seven six three, copy.", "tag", ("4736", "4763")),
        ("Four seven three six, sixteen year old female.", "gender", ("M", "F")),
        ("Four seven three six, immediate.", "category", ("delayed", "immediate")),
    ],
)
def test_a_read_back_that_disagrees_is_flagged(read_back, key, readings, confirmed):
    talk = Talk(REPORT)
    if confirmed:
        talk.confirm_all()
    cell = talk.say(read_back).cell(1, key)
    assert len(talk.worksheet.patients) == 1
    assert (cell.proposal.cause, cell.needs_choice, set(cell.readings)) == ("disputed", True, set(readings))
    assert cell.proposal.reason == "{} was read back as {}".format(*readings)
    assert cell.confirmed == (readings[0] if confirmed else None)


def test_the_answer_to_a_wrong_read_back_settles_it():
    assert Talk(REPORT, "Sixty year old male?", "Negative, sixteen. One six.").column("age") == ["16"]


@pytest.mark.parametrize(
    ("line", "key", "value"),
    [
        ("Correction on the age, he's nineteen.", "age", "19"),
        ("Correction, the tag is four seven three eight.", "tag", "4738"),
        ("4736 should be 5736.", "tag", "5736"),
        ("4736 is now immediate.", "category", "immediate"),
        ("Upgrade him from delayed to immediate.", "category", "immediate"),
        ("Divert 4736 to Los Robles.", "destination", "LRHMC"),
        ("Not County, send him to Simi.", "destination", "SVH"),
    ],
)
def test_a_change_replaces_a_proposal_but_only_asks_about_a_confirmed_value(line, key, value):
    assert meant(Talk(REPORT, "Send him to County.", line).column(key)) == [value]
    talk = Talk(REPORT, "Send him to County.").confirm_all()
    before = talk.cell(1, key).confirmed
    cell = talk.say(line).cell(1, key)
    assert (cell.confirmed, cell.readings) == (before, (value, before))
    history = talk.worksheet.history(talk.worksheet.patients[0].id, key)
    assert [entry.event.value for entry in history] == [before, before, value]


def test_a_refusal_takes_the_destination_back():
    talk = Talk(REPORT, "Send him to County.", "4736 is refusing transport.")
    assert (talk.column("destination"), talk.column("disposition")) == ([None], ["refused"])


def test_a_question_assigns_nothing_until_it_is_answered():
    asked = (REPORT, "Can he go to Santa Paula?")
    assert Talk(*asked).column("destination") == [None]
    assert Talk(*asked, "Negative.").column("destination") == [None]
    assert Talk(*asked, "Affirmative.").column("destination") == ["SPH"]


@pytest.mark.parametrize(
    "line",
    [
        "Los Robles base, this is Harbor Med Com.",
        "Negative on Santa Paula.",
        "Simi can't take him.",
        "I'll call Los Robles.",
        "We're three miles east of Santa Paula.",
        "Is he an immediate?",
        "Ten four.",
        "Give me five minutes.",
        "Public works is about ten minutes away.",
        "Harbor Med Com signing off.",
        "Engine 54, Command, there's a red pickup at 1425 Main Street.",
        "Suspect is a white male, thirty years old, plate 4 7 2 1.",
    ],
)
@pytest.mark.parametrize("sent", [(), ("Send him to County.",)])
def test_assigns_nothing(line, sent):
    talk = Talk("County base, Harbor Med Com.", REPORT, *sent, "Copy.", "Stand by.")
    before = talk.rows()
    assert (talk.say(line).rows(), talk.rows("loose")) == (before, [])


def test_later_speech_matches_the_tag_that_the_scribe_corrected():
    talk = Talk(*SCENE).confirm_all()
    talk.incident.edit(talk.worksheet.patients[0].id, "tag", "6033")
    assert talk.say("Six oh three three goes to County.").column("destination") == ["VCMC", None, None, None]


def test_speech_follows_a_patient_added_by_hand():
    talk = Talk(*SCENE)
    talk.incident.edit(talk.incident.add().id, "tag", "6033")
    assert meant(talk.say("Six oh three three goes to County.").column("destination"))[-1] == "VCMC"


def test_speech_follows_a_merge():
    talk = Talk(*SCENE)
    first, _, third, _ = talk.worksheet.patients
    talk.incident.merge(third.id, first.id)
    assert meant(talk.say("The photographer is on Med 12.").column("unit")) == ["MED12", None, None]


def test_the_doubt_left_by_a_merge_outlasts_later_talk():
    talk = Talk(*SCENE)
    first, _, third, _ = talk.worksheet.patients
    talk.incident.merge(third.id, first.id)
    assert talk.say("4721 is on Med 12.", "Copy.").cell(1, "age").readings == ("64", "52")
    assert talk.cell(1, "age").needs_choice


def test_here_is_in_doubt_until_the_base_says_which_st_johns_it_is():
    opening = ("St. John's, Vineyard Med Com.", REPORT)
    assert set(Talk(*opening, "We'll take him.").cell(1, "destination").readings) == {"SJRMC", "PVH"}
    settled = Talk(*opening, "Here at St. John's Regional we can take two delayed.", "We'll take him.")
    assert settled.column("destination") == ["SJRMC"]


def test_a_remark_about_another_hospital_is_no_destination():
    talk = Talk(*SCENE, "4721 now goes to Holy Cross. Los Robles can only manage the one burn.")
    assert talk.column("destination") == ["HCH", None, None, None]


def test_a_list_of_places_in_the_order():
    talk = Talk(*SCENE, "Second, third and fourth patients are aboard Med five sixty-one.")
    assert meant(talk.column("unit")) == [None, "MED561", "MED561", "MED561"]


def test_a_heading_gives_its_role_to_the_patients_under_it():
    talk = Talk(*SCENE, "Two more delayeds, they're sisters. Tag 7377, age 26. Tag 7385, age 22.", "Copy.")
    assert talk.say("The sisters go to Simi.").column("destination")[4:] == ["SVH", "SVH"]
    assert talk.column("gender")[4:] == ["F?", "F?"]


def test_a_stray_full_stop_does_not_pass_one_patients_details_to_the_next():
    talk = Talk(*SCENE, "Tag 6503. Female, 63, minor, tag 6519, male, 65, minor, tag 6534, female, 12, minor.")
    assert [(row["tag"], row["age"]) for row in talk.rows()[4:]] == [("6503", "63"), ("6519", "65"), ("6534", "12")]


def test_a_late_tag_goes_to_the_patient_whom_the_words_beside_it_describe():
    talk = Talk("Man in a Hawaiian shirt, thirty-one, immediate.", "Woman from the balcony, fifty-eight, delayed.")
    talk.say("Copy both.", "Tags are here. Hawaiian shirt, fifty-six twenty-four.")
    assert meant(talk.column("tag")) == ["5624", None]


def test_another_categorys_turn_ends_the_last_heading():
    talk = Talk(*SCENE, "Delayed?", "Nine two two four, hip. Nine two three seven, humerus.", "Copy. Minors?")
    talk.say("Nine two six two, cut forehead.")
    assert meant(talk.column("category"))[4:] == ["delayed", "delayed", "minor"]


def test_a_category_that_is_asked_for_is_offered_for_the_answer():
    talk = Talk(*SCENE, "Do you have anything on the deceased?", "Male, eighty-two, tag ninety sixty-one.")
    assert talk.column("category")[4:] == ["deceased?"]


def test_no_step_said_of_everyone_is_offered_for_the_reports_that_follow():
    talk = Talk("Copy, no step on any of them.", "Male, seventy-eight, immediate, tag zero nine one four.")
    assert meant(talk.column("trauma_step")) == ["none"]
