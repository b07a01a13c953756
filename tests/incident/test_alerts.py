import pytest

from medcomm.incident.alerts import alerts, lacking
from medcomm.incident.beds import bed_lines, latest_beds
from medcomm.incident.size import counted_level
from medcomm.storage import open_incident
from tests.incident.building import hear, write


@pytest.fixture
def incident():
    return open_incident(None)


def said(incident, kind):
    return [alert.text for alert in alerts(incident.worksheet) if alert.kind == kind]


@pytest.mark.parametrize(
    ("level", "category", "step", "warned"),
    [
        (1, "immediate", "none", True),
        (1, "delayed", "3", True),
        (1, "delayed", "2.4", True),
        (1, "delayed", "4", False),
        (1, "delayed", "none", False),
        (1, "minor", "3", True),
        (1, "minor", "none", False),
        (2, "delayed", "none", True),
        (3, "minor", "3", False),
    ],
)
def test_the_destination_rule(incident, level, category, step, warned):
    write(incident, incident.worksheet.details, level=level)
    patient = write(incident, tag="4721", category=category, trauma_step=step, destination="SPH")
    assert bool(said(incident, "rule")) == warned
    write(incident, patient, destination="VCMC")
    assert said(incident, "rule") == []


def test_trauma_rules_leave_a_hazmat_incident_alone(incident):
    write(incident, incident.worksheet.details, level=1, type="Hazmat: ammonia leak")
    write(incident, tag="4721", category="immediate", destination="SPH")
    assert alerts(incident.worksheet) == []


def test_a_proposal_warns_before_it_is_confirmed(incident):
    write(incident, tag="4721")
    hear(incident, tag="4721", category="immediate")
    assert said(incident, "duplicate") == ["Duplicate tag 4721: rows 1 and 2"]
    assert said(incident, "no destination") == ["Immediate tag 4721 has no destination"]


def test_over_beds_until_the_next_poll_and_diversion(incident):
    write(incident, kind="beds", poll=1, hospital="SVH", minor=1)
    for tag in ("0001", "0002"):
        write(incident, tag=tag, category="minor", destination="SVH", unit="12")
    assert said(incident, "over beds") == ["SVH is over its beds: 2 minor sent, 1 polled"]
    write(incident, kind="beds", poll=2, hospital="SVH", minor=3, diversion="yes")
    write(incident, tag="0003", category="minor", destination="SVH")
    assert said(incident, "over beds") == []
    assert said(incident, "diversion") == ["SVH is on diversion: tag 0003 is going there"]


def test_a_figure_that_a_later_poll_leaves_out_stands_with_its_used_beds(incident):
    write(incident, kind="beds", poll=1, hospital="SVH", delayed=1, minor=4)
    write(incident, tag="0001", category="delayed", destination="SVH")
    write(incident, tag="0002", category="minor", destination="SVH")
    write(incident, kind="beds", poll=2, hospital="SVH", minor=6)
    line = latest_beds(incident.worksheet)["SVH"]
    assert (line.remaining("delayed"), line.remaining("minor")) == (0, 6)
    write(incident, tag="0003", category="delayed", destination="SVH")
    assert said(incident, "over beds") == ["SVH is over its beds: 2 delayed sent, 1 polled"]
    assert [line.available for line in bed_lines(incident.worksheet)] == [{"delayed": 1, "minor": 4}, {"minor": 6}]


def test_a_bed_counts_against_the_poll_in_force_when_it_was_heard_not_confirmed(incident):
    write(incident, kind="beds", poll=1, hospital="SVH", minor=4)
    patient = hear(incident, write(incident, category="minor"), destination="SVH")
    write(incident, kind="beds", poll=2, hospital="SVH", minor=3)
    incident.confirm(patient.id, "destination", "SVH")
    assert [(line.available["minor"], line.used["minor"]) for line in bed_lines(incident.worksheet)] == [(4, 1), (3, 0)]


def test_planning_figures_stand_in_until_a_poll(incident):
    assert latest_beds(incident.worksheet)["VCMC"].planning == {"immediate": 3, "delayed": 4, "minor": 5}
    write(incident, kind="beds", poll=1, hospital="SVH", minor=4)
    assert list(latest_beds(incident.worksheet)) == ["SVH"]


def test_a_step_is_missed_only_at_level_one(incident):
    write(incident, incident.worksheet.details, level=1)
    patient = write(incident, tag="4721", category="delayed")
    assert said(incident, "missing") == ["Tag 4721 has no step (Level I)"]
    assert lacking(patient, incident.worksheet.policy, "1") == [
        "age",
        "gender",
        "trauma_step",
        "destination",
        "unit",
        "departed",
    ]
    write(incident, incident.worksheet.details, level=2)
    assert said(incident, "missing") == []


def test_the_count_crossing_into_the_next_level(incident):
    write(incident, incident.worksheet.details, level=1)
    count = write(incident, kind="count", immediate=4, minor=10, uninjured=5)
    assert said(incident, "level") == []
    write(incident, count, delayed=1)
    assert said(incident, "level") == ["The count has reached Level II"]


@pytest.mark.parametrize(
    ("count", "level"), [({"immediate": 2, "delayed": 3}, "1"), ({"minor": 6}, "1"), ({"delayed": 4, "minor": 5}, None)]
)
def test_el_dorado_counts_by_category(count, level):
    incident = open_incident(None, "el-dorado")
    write(incident, kind="count", **count)
    assert counted_level(incident.worksheet) == level


@pytest.mark.parametrize(
    ("age", "to", "warned"), [("8", "CHLA", True), ("7mo", "NRH", True), ("8", "VCMC", False), ("18", "NRH", False)]
)
def test_a_child_leaving_the_county_needs_a_description(incident, age, to, warned):
    patient = write(incident, tag="4721", age=age, destination=to)
    assert bool(said(incident, "child")) == warned
    write(incident, patient, notes="red jacket")
    assert said(incident, "child") == []
