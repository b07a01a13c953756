"""Nothing that looks like a value is dropped unseen."""

import pytest

from medcomm.parsing.text.numerals import digits_of
from medcomm.parsing.values.names import CATEGORY_LABELS, category_of
from medcomm.profiles.loading import load_profile
from tests.parsing.material import cases
from tests.parsing.talking import Talk

REPORT = "Tag six two eight four, forty-one year old female, delayed, left femur fracture."


def set_aside(*lines):
    last = Talk(*lines).worksheet.radio[len(lines)]
    return [(last.text[slice(*each.span)], each.key, each.value, each.reason) for each in last.heard.set_aside]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("Can Ojai take her?", ("Ojai", "destination", "OVCH", "a question or a wish")),
        ("Do not send her to Ojai.", ("Ojai", "destination", "OVCH", "denied or cancelled")),
        ("We arrived on scene at 1406.", ("1406", "tag", "1406", "a clock time")),
        ("We're in front of 3180 Willow Court.", ("3180", "tag", "3180", "an address or a place")),
        ("Los Robles base, this is Harbor Med Com.", ("Los Robles", "destination", "LRHMC", "a call sign")),
        (
            "Suspect is a thirty year old, on foot.",
            ("thirty year old", "age", "30", "police, fire or dispatch traffic"),
        ),
    ],
)
def test_words_are_set_aside_with_their_reason(line, expected):
    assert expected in set_aside(REPORT, line)


def test_words_that_are_later_granted_are_no_longer_set_aside():
    talk = Talk(REPORT, "Can Ojai take her?")
    assert [each.value for each in talk.worksheet.radio[2].heard.set_aside] == ["OVCH"]
    assert talk.say("Yes, they can.").column("destination")[0].rstrip("?") == "OVCH"
    assert talk.worksheet.radio[2].heard.set_aside == ()


def test_a_plain_report_sets_nothing_aside():
    assert set_aside(REPORT) == []


def test_every_tag_like_number_category_and_hospital_is_accounted_for():
    checked = 0
    for case in cases("mending", "exchanges-a")[::4]:
        talk, profile = Talk(*case.transcripts, profile=case.profile), load_profile(case.profile)
        for parsed, line in zip(talk.parsed, case.transcripts, strict=True):
            said = talk.parser.lexicon.read(line.text)
            numbers = [(run[0].start, run[-1].end) for run in said.runs() if len(digits_of(run)) >= 4]
            names = [
                each
                for each in said.distinct("hospital", *CATEGORY_LABELS)
                if each.label == "hospital" or category_of(each, profile)
            ]
            for first, last in (said.span(*each) for each in (*numbers, *((each.start, each.end) for each in names))):
                checked += 1
                assert any(each.mention.span[0] < last and first < each.mention.span[1] for each in parsed.accounts), (
                    line.text[first:last]
                )
    assert checked > 150


def test_after_a_report_that_could_not_be_used_he_is_doubtful():
    talk = Talk("Tag 4721, male, 30, minor.", "Nine nine nine nine goes to Ojai.", "Put him on Med 12.")
    assert talk.rows("loose")[0]["tag"].rstrip("?") == "9999"
    assert talk.column("unit") in ([None], ["MED12?"])
