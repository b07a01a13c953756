import pytest

from tests.parsing.talking import Talk

OPENING = "County base, Harbor Med Com."
POLL = "County, two immediate, three delayed. Simi, no reds, four greens."
COUNTY = {"hospital": "VCMC", "immediate": "2", "delayed": "3"}
SIMI = {"hospital": "SVH", "immediate": "0", "minor": "4"}


@pytest.mark.parametrize(
    "poll",
    [
        POLL,
        "V C M C can take 2 immediate and 3 delayed, Simi Valley has zero immediate and 4 minor.",
        "County, immediate two, delayed three. Simi, immediate zero, minor four.",
        "We can take two reds and three yellows. No reds and four greens at Simi.",
        "county two immediate three delayed simi zero immediate four minor",
        "County, two immediate, three delayed. Simi, no reds, five greens. Sorry, Simi is four greens.",
    ],
)
def test_a_poll(poll):
    talk = Talk(OPENING, poll)
    assert (talk.rows("beds"), talk.rows("count"), talk.rows()) == ([COUNTY, SIMI], [], [])


def test_a_read_back_and_a_correction_amend_the_poll():
    talk = Talk(OPENING, POLL, f"Copy. {POLL}", "Correction, Simi is five greens.")
    assert talk.rows("beds") == [COUNTY, SIMI | {"minor": "5"}]


def test_a_wrong_read_back_is_flagged():
    assert Talk(OPENING, POLL, "Copy, Simi, five greens.").rows("beds")[1]["minor"] == "4?"


def test_an_update_is_a_new_snapshot():
    talk = Talk(OPENING, POLL, "Ojai, two minor.", "Bed update. County now has zero immediate, one delayed.")
    assert [(row.poll, row.value("hospital")) for row in talk.worksheet.visible("beds")] == [
        (1, "VCMC"),
        (1, "SVH"),
        (1, "OVCH"),
        (2, "VCMC"),
    ]
    assert talk.rows("beds")[0] == COUNTY


def test_figures_for_a_name_that_was_missed_do_not_overwrite_the_last_hospital():
    assert Talk(OPENING, "Simi, four minor. Mumble, six minor.").rows("beds") == [{"hospital": "SVH", "minor": "4?"}]


def test_diversion():
    assert Talk(OPENING, "Santa Paula is on diversion.").rows("beds") == [{"hospital": "SPH", "diversion": "yes"}]


def test_counts():
    talk = Talk(
        OPENING, "I have a red, three yellows and two greens.", "Copy, one immediate, three delayed, two minor."
    )
    talk.say("New count, two immediate, three delayed, two minor, one deceased.")
    first = {"immediate": "1", "delayed": "3", "minor": "2"}
    assert (talk.rows("count"), talk.rows("beds")) == ([first, first | {"immediate": "2", "deceased": "1"}], [])


def test_patients_sent_by_category_are_not_beds():
    talk = Talk(OPENING, "Tag 7014, male, 21, minor. Tag 7027, female, 23, minor.", "Two greens to Ojai.")
    assert (talk.column("destination"), talk.rows("beds")) == (["OVCH", "OVCH"], [])


def test_a_bare_figure_does_not_take_the_last_category_of_another_hospitals_list():
    talk = Talk(OPENING, "VCMC can take two immediate, three delayed, five minor. Santa Paula can take four.")
    assert talk.rows("beds")[-1] == {"hospital": "SPH", "total": "4?"}
