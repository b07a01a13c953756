"""One transmission at a time: each phrasing with the one value that it should give."""

import pytest

from tests.parsing.talking import Talk

OPENING = "County base, Harbor Med Com."


def heard(text, profile="ventura"):
    return Talk(OPENING, text, profile=profile).rows()


@pytest.mark.parametrize(
    ("spoken", "tag"),
    [
        ("four seven two one", "4721"),
        ("forty-seven twenty-one", "4721"),
        ("forty-seven, twenty-one", "4721"),
        ("four seven, uh, two one", "4721"),
        ("four, seven, two, one", "4721"),
        ("4721", "4721"),
        ("4 7 2 1", "4721"),
        ("47 21", "4721"),
        ("4-7-2-1", "4721"),
        ("4,721", "4721"),
        ("4.7.2.1", "4721"),
        ("47. 21", "4721"),
        ("#4721", "4721"),
        ("number 4721", "4721"),
        ("is, let's see, 4721", "4721"),
        ("four thousand seven hundred and twenty-one", "4721"),
        ("oh four seven two", "0472"),
        ("zero zero five niner", "0059"),
        ("seventy oh nine", "7009"),
        ("eight one double five", "8155"),
        ("triple seven two", "7772"),
        ("twenty-eight hundred", "2800"),
        ("two six five zero zero three eight two", "0382"),
        ("ending in three two, three eight", "3238"),
        ("４７２１", "4721"),
        ("four seven two", "472?"),
        ("four seven to one", "4721?"),
        ("four seven two one five", "7215?"),
    ],
)
def test_tag(spoken, tag):
    assert heard(f"Male, delayed, tag {spoken}.") == [{"tag": tag, "gender": "M", "category": "delayed"}]


def test_whole_serial_is_kept_beside_the_tag():
    talk = Talk("Female, minor, the whole number on the tag is eight eight four one, five eight six four.")
    assert (talk.cell(1, "tag").proposal.value, talk.cell(1, "tag").proposal.serial) == ("5864", "88415864")


@pytest.mark.parametrize(
    ("spoken", "age"),
    [
        ("thirty-four year old female", "34"),
        ("34-year-old female", "34"),
        ("34 y/o female", "34"),
        ("34yo F", "34"),
        ("34F", "34"),
        ("female, thirty-four", "34"),
        ("female aged 34", "34"),
        ("a woman of thirty-four", "34"),
        ("female, she's about thirty-four", "34"),
        ("female, one hundred and two", "102"),
        ("eight month old girl", "8mo"),
        ("girl, eighteen months", "18mo"),
        ("three week old girl", "3wk"),
        ("girl, five days old", "5d"),
        ("a woman in her forties", "40?"),
        ("a woman in her forties, forty-six", "46"),
        ("female, sixty, one six", "16"),
        ("female, twenty-eight weeks pregnant", None),
        ("female, pulse ninety-six", None),
        ("female, thrown thirty feet", None),
        ("female, found on Highway thirty-three", None),
        ("female, going fifty-five miles an hour", None),
    ],
)
def test_age(spoken, age):
    [patient] = heard(f"Tag 4721, {spoken}, delayed.")
    assert (patient["tag"], patient.get("age"), patient["gender"]) == ("4721", age, "F")


@pytest.mark.parametrize(
    ("spoken", "category"),
    [
        ("immediate", "immediate"),
        ("he's a red", "immediate"),
        ("yellow tag", "delayed"),
        ("walking wounded", "minor"),
        ("grey", "expectant"),
        ("D O A", "deceased"),
        ("blue", "uninjured"),
        ("delayed, correction, immediate", "immediate"),
        ("minor, not delayed", "minor"),
        ("minor lacerations", None),
        ("his injuries are minor", None),
        ("driver of the red pickup", None),
        ("delayed cap refill", None),
        ("needs immediate transport", None),
        ("his lips are blue", None),
        ("flail chest, unresponsive, not breathing", None),
    ],
)
def test_category(spoken, category):
    [patient] = heard(f"Tag 4721, male, 30, {spoken}.")
    assert patient.get("category") == category


@pytest.mark.parametrize(
    ("spoken", "step"),
    [
        ("step two", "2"),
        ("trauma step 2.4", "2.4"),
        ("step one point one", "1.1"),
        ("no step", "none"),
        ("he doesn't meet any trauma step", "none"),
        ("step seven", None),
        ("open femur fracture", None),
    ],
)
def test_step(spoken, step):
    assert heard(f"Tag 4721, male, 30, delayed, {spoken}.")[0].get("trauma_step") == step


@pytest.mark.parametrize(
    ("spoken", "fields"),
    [
        ("is on Med four eighty-one", {"unit": "MED481"}),
        ("is with Medic 7 oh 1, E T A twelve", {"unit": "MED701", "eta": "12"}),
        ("is flying with Copter nine, six minutes out", {"unit": "COPTER9", "eta": "6"}),
        ("left at fourteen thirty-two", {"departed": "14:32"}),
        ("departed oh nine forty-eight", {"departed": "09:48"}),
        ("off scene 14:05", {"departed": "14:05"}),
        ("left at two thirty P M", {"departed": "14:30"}),
        ("has left", {}),
        ("was pronounced at fourteen ten", {"category": "deceased"}),
        ("has been down for ten minutes", {}),
        ("goes to V.C.M.C.", {"destination": "VCMC"}),
        ("goes to Saint John's Oxnard", {"destination": "SJRMC"}),
        ("goes to St Johns, Camarillo", {"destination": "PVH"}),
        ("goes to Ojai Valley Hospital", {"destination": "OVCH"}),
        ("goes to Las Robles", {"destination": "LRHMC"}),
        ("goes to Seamy Valley", {"destination": "SVH?"}),
        ("is going to you", {"destination": "VCMC"}),
        ("was found east of Santa Paula", {}),
        ("was on Ojai Avenue", {}),
    ],
)
def test_transport(spoken, fields):
    [patient] = Talk(OPENING, "Tag 4721, male, 30, delayed.", "Copy.", "Stand by.", f"4721 {spoken}.").rows()
    assert patient == {"tag": "4721", "age": "30", "gender": "M", "category": "delayed"} | fields


@pytest.mark.parametrize(
    "text",
    [
        "thirty-four year old male, immediate, tag four seven two one, step two",
        "Step two. Tag forty-seven twenty-one. Immediate. Male. Thirty-four.",
        "tag 4721 34 year old male immediate step 2",
        "male thirty four immediate step two tag four seven two one",
        "TAG FOUR SEVEN TWO ONE, MALE, THIRTY-FOUR, IMMEDIATE, STEP TWO.",
        "Next one’s a 34-year-old mail, he’s a red, tag 47 21, step to.",
        "Four seven two one, red, male, thirty-four, step two.",
    ],
)
def test_a_report_in_any_order(text):
    assert heard(text) == [{"tag": "4721", "age": "34", "gender": "M", "category": "immediate", "trauma_step": "2"}]


def test_each_value_points_at_its_words():
    text = "Next is a sixteen year old male, delayed, tag two nine oh eight, step three, cut his scalp."
    words = {key: text[slice(*cell.proposal.span)] for key, cell in Talk(text).worksheet.patients[0].cells.items()}
    assert words == {
        "tag": "tag two nine oh eight",
        "age": "sixteen year old",
        "gender": "male",
        "category": "delayed",
        "trauma_step": "step three",
        "injuries": "cut his scalp",
    }


def test_contra_costa_has_its_own_columns():
    text = (
        "Patient one, 43 year old male, critical. Head injury, responds to pain. "
        "B P 86 over 50, pulse one thirty-two, CRAMS five."
    )
    assert heard(text, "contra-costa") == [
        {
            "number": "1",
            "age": "43",
            "gender": "M",
            "category": "critical",
            "injuries": "head injury",
            "consciousness": "responds to pain",
            "vitals": "BP 86/50, P 132",
            "crams": "5",
        }
    ]


def test_a_name_shared_by_two_hospitals_offers_both():
    talk = Talk("Tag 4721, male, 30, minor.", "Send him to St. John's.")
    assert talk.cell(1, "destination").needs_choice
    assert set(talk.cell(1, "destination").readings) == {"SJRMC", "PVH"}
    assert talk.say("Which one?", "Oxnard.").column("destination") == ["SJRMC"]


def test_a_hospital_that_the_profile_lacks_is_shown_and_can_be_added():
    talk = Talk("Tag 4721, male, 30, minor.", "Send him to Antelope Springs.")
    assert talk.column("notes") == ["to Antelope Springs?"]
    talk.incident.add_hospital("ASH", "Antelope Springs")
    assert talk.say("4721 goes to Antelope Springs.").column("destination") == ["ASH"]


def test_the_incident_details():
    talk = Talk(
        "Los Robles base, this is Conejo Grade Med Com with a Level two M C I, bus rollover on Highway twenty-three."
    )
    assert talk.rows("incident") == [
        {"incident_name": "Conejo Grade", "level": "2", "type": "Trauma: bus rollover", "location": "Highway 23"}
    ]
