"""Ages, specialties, full trauma centers and who goes first."""

import pytest

from medcomm.incident.alerts import alerts, guidance, lacking, rule_against
from medcomm.incident.policy import years_old
from medcomm.storage import open_incident
from tests.incident.building import write


def warnings(incident):
    return [alert.text for alert in alerts(incident.worksheet) if alert.kind == "rule"]


def ventura(level=1):
    incident = open_incident(None)
    write(incident, incident.worksheet.details, level=level)
    return incident


def poll(incident, number, **immediate):
    for hospital, beds in immediate.items():
        write(incident, kind="beds", poll=number, hospital=hospital, immediate=beds)


def send(incident, tag, hospital, **fields):
    return write(incident, **{"tag": tag, "category": "immediate"} | fields, destination=hospital)


@pytest.mark.parametrize(
    ("age", "years"), [("34", 34), ("30mo", 2), ("3wk", 0), ("5d", 0), ("old", None), (None, None)]
)
def test_an_age_in_years(age, years):
    assert years_old(age) == years


@pytest.mark.parametrize(("age", "warned"), [("18", True), ("17", False), ("30mo", False), ("", False)])
def test_an_adult_sent_to_a_childrens_hospital(age, warned):
    incident = ventura()
    send(incident, "4721", "CHLA", age=age)
    assert warnings(incident) == ["Tag 4721 to CHLA: it takes only children under 18"] * warned


@pytest.mark.parametrize("level", [1, 2, 3])
@pytest.mark.parametrize("category", ["immediate", "delayed", "minor", ""])
@pytest.mark.parametrize("step", ["1", "2.3"])
def test_step_one_or_two_at_a_community_hospital(level, category, step):
    incident = ventura(level)
    send(incident, "4721", "CMH", category=category, trauma_step=step)
    assert len(warnings(incident)) == 1


def test_other_hospitals_are_allowed_once_every_trauma_center_is_full():
    incident = ventura()
    poll(incident, 1, VCMC=1, LRHMC=0, HMNH=1, CHLA=4)
    waiting = write(incident, tag="0003", age="40", category="immediate", trauma_step="1")
    for tag, center in (("0001", "VCMC"), ("0002", "HMNH")):
        assert "goes to a trauma center" in rule_against(incident.worksheet, waiting, "CMH")
        assert guidance(incident.worksheet, waiting) == []
        send(incident, tag, center)
    assert rule_against(incident.worksheet, waiting, "CMH") == ""
    assert guidance(incident.worksheet, waiting) == [
        "No trauma bed is left for this patient: other hospitals are allowed"
    ]
    write(incident, waiting, destination="CMH")
    assert warnings(incident) == []
    send(incident, "0004", "CMH", age="6")
    assert warnings(incident) == ["Tag 0004 to CMH: an immediate goes to a trauma center"]


def test_a_trauma_center_in_the_county_that_was_never_asked_is_not_full():
    incident = ventura()
    poll(incident, 1, VCMC=0)
    send(incident, "0001", "CMH")
    assert len(warnings(incident)) == 1
    write(incident, kind="beds", poll=1, hospital="LRHMC", diversion="yes")
    assert warnings(incident) == []


def test_beds_that_open_later_count_only_against_later_patients():
    incident = ventura()
    poll(incident, 1, VCMC=0, LRHMC=0)
    send(incident, "0001", "CMH")
    poll(incident, 2, VCMC=2)
    send(incident, "0002", "CMH")
    assert warnings(incident) == ["Tag 0002 to CMH: an immediate goes to a trauma center"]


@pytest.mark.parametrize(
    ("level", "category", "kind", "shown"),
    [
        (2, "immediate", "Bus crash", True),
        (3, "immediate", "Bus crash", True),
        (1, "immediate", "Bus crash", False),
        (2, "delayed", "Bus crash", False),
        (2, "immediate", "Hazmat", False),
    ],
)
def test_which_red_tags_go_first(level, category, kind, shown):
    incident = ventura(level)
    write(incident, incident.worksheet.details, type=kind)
    lines = guidance(incident.worksheet, write(incident, category=category))
    assert [word in "".join(lines) for word in ("GCS", "shock", "neck or torso")] == [shown] * 3


@pytest.mark.parametrize(
    ("category", "age", "injuries", "hospital", "warning"),
    [
        ("critical", "9", "head injury", "CHO", ""),
        ("critical", "9", "head injury", "JMMC", "Children's Oakland"),
        ("non-critical", "9", "cut chin", "KWC", ""),
        ("critical", "40", "head injury", "CHO", "only children"),
        ("critical", "40", "Burns to both legs", "ALTABATES", ""),
        ("critical", "40", "Burns to both legs", "JMMC", ""),
        ("critical", "40", "Burns to both legs", "KWC", "trauma center"),
        ("critical", "40", "head injury, no burns", "ALTABATES", "trauma center"),
        ("critical", "40", "heartburn", "ALTABATES", "trauma center"),
    ],
)
def test_contra_costas_burn_and_childrens_centers(category, age, injuries, hospital, warning):
    incident = open_incident(None, "contra-costa")
    write(incident, number=1, category=category, age=age, injuries=injuries, destination=hospital)
    assert [warning in text for text in warnings(incident)] == [True] * bool(warning)


def test_the_burn_centers_are_offered_for_a_burn():
    incident = open_incident(None, "contra-costa")
    assert guidance(incident.worksheet, write(incident, injuries="burned hands")) == [
        "Isolated burns may go straight to a burn center: EDEN, ALTABATES, DSP"
    ]


@pytest.mark.parametrize(
    ("diversion", "fields", "warned"),
    [
        ("trauma", {}, "trauma"),
        ("trauma, ct", {}, "trauma, CT"),
        ("trauma, ct", {"category": "minor"}, ""),
        ("saturation", {"category": "minor"}, "saturation"),
        ("stroke", {}, ""),
        ("stroke", {"injuries": "Possible stroke"}, "stroke"),
    ],
)
def test_a_partial_diversion_warns_only_for_those_it_bears_on(diversion, fields, warned):
    incident = ventura()
    write(incident, kind="beds", poll=1, hospital="VCMC", diversion=diversion)
    patient = send(incident, "0001", "VCMC", **fields)
    said = [alert.text for alert in alerts(incident.worksheet) if alert.kind == "diversion"]
    assert said == [f"VCMC is on {warned} diversion: tag 0001 is going there"] * bool(warned)
    assert rule_against(incident.worksheet, patient, "VCMC") == (
        warned and f"Tag 0001 to VCMC: it is on {warned} diversion"
    )


def test_a_trauma_center_on_trauma_diversion_is_full():
    incident = ventura()
    poll(incident, 1, VCMC=0)
    write(incident, kind="beds", poll=1, hospital="LRHMC", immediate=2, diversion="trauma")
    send(incident, "0001", "CMH")
    assert warnings(incident) == []


def test_nothing_is_held_against_a_walk_in():
    incident = ventura()
    patient = write(incident, age="9", category="immediate", destination="WHH", walk_in="yes")
    assert alerts(incident.worksheet) == []
    assert lacking(patient, incident.worksheet.policy, "1") == ["gender"]


def test_beds_without_a_category_are_used_by_patients_of_any():
    incident = ventura()
    write(incident, kind="beds", poll=1, hospital="VCMC", total=1)
    write(incident, kind="beds", poll=1, hospital="LRHMC", total=0)
    send(incident, "0001", "VCMC", category="minor")
    send(incident, "0002", "CMH")
    assert warnings(incident) == []
    send(incident, "0003", "VCMC")
    over = [alert.text for alert in alerts(incident.worksheet) if alert.kind == "over beds"]
    assert over == ["VCMC is over its beds: 2 sent, 1 polled"]
