"""An incident that is reopened goes on as if it had never been left."""

import pytest

from tests.parsing.talking import Talk

REPORTS = (
    "Tag six two eight four, forty-one year old female, delayed, left femur fracture.",
    "Tag seven three one nine, twenty year old female, delayed, wrist injury.",
)


@pytest.mark.parametrize(
    ("before", "after", "destinations"),
    [
        ("Where do you want six two eight four?", "Send her to Ojai.", ["OVCH", None]),
        ("Can Ojai take six two eight four?", "Yes, they can.", ["OVCH", None]),
        ("Six two eight four goes to Simi.", "Correction, Ojai.", ["OVCH", None]),
    ],
)
def test_the_last_lines_are_remembered(before, after, destinations):
    unbroken, reopened = Talk(*REPORTS, before, after), Talk(*REPORTS, before)
    reopened.parser.conversation = None
    assert reopened.say(after).rows() == unbroken.rows()
    assert [each and each.rstrip("?") for each in reopened.column("destination")] == destinations


def test_nothing_is_proposed_again_after_the_scribe_has_ruled():
    talk = Talk(*REPORTS, "Can Ojai take six two eight four?", "Yes, they can.")
    talk.incident.reject(talk.worksheet.patients[0].id, "destination")
    talk.confirm_all().parser.conversation = None
    assert talk.say("Stand by.").worksheet.waiting() == []
