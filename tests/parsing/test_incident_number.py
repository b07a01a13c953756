"""The incident's number, which looks like a tag and is none."""

import pytest

from tests.parsing.talking import Talk


def number(*lines):
    talk = Talk("County base, Harbor Med Com.", *lines)
    assert talk.rows() == talk.rows("loose") == []
    return talk.rows("incident")[0].get("incident_number")


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["Your incident number is four four seven one."], "4471"),
        (["Incident number 26-0048213."], "26-0048213"),
        (["incident number's two six dash zero zero four eight two one three"], "26-0048213"),
        (["The incident number is V N C zero four eight, two one three."], "VNC048213"),
        (["Incident number 4-4-7-1.", "Copy, incident 4471."], "4471"),
        (["Incident number 4471.", "Copy, incident number 4417."], "4471?"),
        (["Incident number 4471.", "Correction, the incident number is 4417."], "4417"),
        (["Dispatch to Engine 4, incident number 4471."], "4471?"),
        (["Incident 0-0-4-8-1-7."], "004817?"),
        (["What's your incident number?"], None),
        (["The police incident number is 0319."], None),
    ],
)
def test_it_is_written_as_it_was_said(lines, expected):
    assert number(*lines) == expected


def test_a_report_in_the_same_breath_is_kept_apart():
    talk = Talk("your incident number is five eight four six first patient is tag one six four seven male thirty minor")
    assert (talk.rows("incident")[0]["incident_number"], talk.column("tag")) == ("5846", ["1647"])
