"""A county that is only a profile, from its radio talk to its forms."""

from pathlib import Path

import pytest

from medcomm.forms.snapshot import take_snapshot
from medcomm.incident.alerts import alerts, rule_against
from medcomm.incident.beds import latest_beds
from tests.forms.printed import printed
from tests.parsing.talking import Talk

FOLDER = Path(__file__).parent / "tamarack"


@pytest.fixture
def talk():
    return Talk(*(FOLDER / "talk.txt").read_text("utf-8").splitlines(), profile=str(FOLDER / "profile.yaml"))


def test_its_patients_and_beds_are_heard(talk):
    keys = ("tag", "age", "gender", "category", "destination", "unit")
    assert [tuple(row[key] for key in keys) for row in talk.rows()] == [
        ("4417", "45", "M", "immediate", "TRMC", "M12"),
        ("4420", "8", "F", "delayed", "KIDS", "M7"),
        ("4431", "78", "F", "medical-hold", "MFC", "BLS3"),
    ]
    left = {code: line.remaining("total") for code, line in latest_beds(talk.confirm_all().worksheet).items()}
    assert left == {"TRMC": 5, "KIDS": 3, "SBH": 2, "MFC": 4, "OVH": 3}
    assert alerts(talk.worksheet) == []


def test_its_totals_by_hospital_are_checked_and_add_nothing(talk):
    assert [parsed.speech for parsed in talk.parsed[-2:]] == [[], []]
    assert sum("1 logged" in each.reason for each in talk.parsed[-2].set_aside) == 1


def test_its_rules_hold(talk):
    man, girl, _ = talk.worksheet.patients
    assert "only children under 14" in rule_against(talk.worksheet, man, "KIDS")
    assert "go to Children's" in rule_against(talk.worksheet, girl, "TRMC")


def test_its_forms_hold_its_own_category_and_its_totals(talk):
    snapshot = take_snapshot(talk.confirm_all().incident)
    assert "4431 Medical Hold" in printed(snapshot)
    totals = printed(snapshot, "hospital-totals")
    assert "IMMEDIATE DELAYED MEDICAL HOLD MINOR TOTAL" in totals
    assert "Mill Fork Community (MFC) 0 0 1 0 1 0 5 of any category 4 of any category" in totals
    assert "TOTAL 1 1 1 0 3" in totals
