"""A perfect trainee scores 100, and one who makes known errors is charged exactly those."""

from collections import Counter
from dataclasses import replace

import pytest

from medcomm.drill import spoken
from medcomm.drill.broadcast import line_key
from medcomm.drill.catching import fate
from medcomm.drill.pairing import pair
from medcomm.drill.planting import Plant
from medcomm.drill.result import PASS_MARK
from medcomm.drill.scenario import make_scenario
from medcomm.drill.script import KEYED, patients_after
from medcomm.errors import MedcommError
from medcomm.incident import events as ev
from medcomm.pipeline import Pipeline
from medcomm.profiles.loading import load_profile
from medcomm.storage import open_incident, past_incidents, read_incident
from tests.drill.trainee import Writer, charges, confirm_blindly, finish, hear_all, line_by_line, listening
from tests.incident.building import hear, write

COUNTIES = ["ventura", "el-dorado", "contra-costa"]


def key_of(session):
    return patients_after(session.scenario.lines)


@pytest.mark.parametrize("profile", COUNTIES)
def test_unassisted_a_perfect_trainee_scores_100_and_is_proposed_nothing(profile):
    session = hear_all(listening(profile=profile, mode="unassisted", difficulty="hard", patients=8))
    assert not session.incident.worksheet.waiting()
    Writer(session).write(*session.scenario.lines)
    result = finish(session)
    assert (result.marks.score, result.marks.misses, result.finished) == (100, (), True)
    assert result.marks.marked["category"] == len(result.marks.seconds) == 8


def test_unassisted_known_errors_are_charged_exactly():
    session = hear_all(listening(mode="unassisted", difficulty="easy"))
    incident, key, rows = session.incident, key_of(session), Writer(session).write(*session.scenario.lines).rows
    incident.edit(rows[0], "age", "111")
    incident.edit(rows[1], "tag", key[1]["tag"][:3] + str(9 - int(key[1]["tag"][3])))
    incident.edit(rows[2], "gender", "")
    incident.remove(rows[3])
    incident.edit(incident.add().id, "tag", "0000")
    without_eta = next(n for n, patient in enumerate(key) if "eta" not in patient and n != 3)
    incident.edit(rows[without_eta], "eta", "5")
    beds = incident.worksheet.visible("beds")[0]
    incident.edit(beds.id, "minor", "77")
    result = finish(session)
    tags = [f"tag {patient['tag']}" for patient in key]
    assert charges(result) == sorted(
        [
            ("wrong", tags[0], "age"),
            ("wrong", tags[1], "tag"),
            ("blank", tags[2], "gender"),
            ("missed patient", tags[3], ""),
            ("extra patient", "tag 0000", ""),
            ("not said", tags[without_eta], "eta"),
            ("wrong", beds.confirmed("hospital"), "beds"),
        ]
    )
    marks = result.marks
    lost = sum(marks.marked.values()) - sum(marks.right.values())
    assert lost == 6 + len(key[3].keys() & set(KEYED))
    assert (marks.patients_missed, marks.wrong_accepted) == (1, 0)
    assert marks.score == 100 * sum(marks.right.values()) // sum(marks.marked.values()) < 100


def test_a_miss_points_at_the_correction_that_settles_it():
    session = listening(mode="unassisted", difficulty="hard", patients=10)
    rows = Writer(hear_all(session)).write(*session.scenario.lines).rows
    place, line = [each for each in enumerate(session.scenario.lines) if each[1].kind == "correction"][-1]
    session.incident.edit(rows[line.facts[0].patient], line.facts[0].key, "")
    (miss,) = finish(session).marks.misses
    assert miss.words == line.text
    assert session.incident.worksheet.radio[miss.transmission].received.key == line_key(place)


def check_everything(session, trusting=()):
    """Confirm each right proposal and type over the rest, but accept the proposals in `trusting`."""
    incident, key = session.incident, key_of(session)
    rows = list(incident.worksheet.patients)
    pairs = pair(key, [{name: cell.latest for name, cell in row.cells.items()} for row in rows])
    for patient, true in enumerate(key):
        row = rows[pairs[patient]] if patient in pairs else incident.add()
        for name in true.keys() & set(KEYED):
            trusted = [plant.value for plant in trusting if (plant.row, plant.key) == (row.id, name)]
            value = trusted[0] if trusted else true[name]
            (incident.confirm if value in row.cell(name).readings else incident.edit)(row.id, name, value)
    for row in incident.worksheet.visible("beds"):
        incident.remove(row.id)
    for line in session.scenario.lines:
        Writer(session).write(replace(line, facts=()))


@pytest.mark.parametrize("profile", COUNTIES)
def test_assisted_a_trainee_who_checks_everything_scores_100(profile):
    session = hear_all(listening(profile=profile, patients=8))
    check_everything(session)
    marks = finish(session).marks
    assert (marks.score, marks.misses) == (100, ())
    assert (marks.planted_caught, marks.planted_accepted, marks.wrong_accepted) == (marks.planted, 0, 0)
    assert marks.planted >= 6
    assert sum(isinstance(entry.event, ev.Confirmed) for entry in session.incident.worksheet.entries) > 20


@pytest.mark.parametrize("at_once", [True, False], ids=["line by line", "at the end"])
@pytest.mark.parametrize(("profile", "patients"), [("ventura", 1), *((name, 6) for name in COUNTIES)])
def test_confirming_everything_blindly_fails_and_each_plant_is_named(profile, patients, at_once):
    session = listening(profile=profile, patients=patients, seed=patients + at_once)
    for _ in line_by_line(session):
        if at_once:
            confirm_blindly(session.incident)
    confirm_blindly(session.incident)
    result, plants = finish(session), session.planter.plants
    assert (result.marks.score, result.passed, result.marks.planted_accepted) == (0, False, len(plants))
    assert len(plants) > patients * 0.8
    named = [miss for miss in result.marks.misses if miss.kind == "planted"]
    assert [miss.transmission for miss in named] == [plant.proposal.transmission for plant in plants]
    assert all(miss.expected != miss.given and miss.words and "you confirmed it" in miss.text for miss in named)


def test_assisted_a_trainee_who_accepts_one_plant_is_charged_exactly_that():
    session = hear_all(listening(patients=6, difficulty="easy"))
    plants = session.planter.plants
    assert not any(plant.proposal.doubtful for plant in plants)
    assert {plant.patient is None for plant in plants} == {True, False}
    plant = next(each for each in plants if each.patient is not None and each.proposal.key != "tag")
    check_everything(session, trusting=[plant.proposal])
    marks = finish(session).marks
    (miss,) = marks.misses
    assert (miss.kind, miss.key) == ("planted", plant.proposal.key)
    assert miss.who == f"tag {key_of(session)[plant.patient]['tag']}"
    assert (marks.planted_caught, marks.planted_accepted, marks.wrong_accepted) == (len(plants) - 1, 1, 1)
    marked = sum(marks.marked.values())
    assert marks.score == 100 * (marked - 1) * (len(plants) - 1) // (marked * len(plants)) < PASS_MARK


@pytest.mark.parametrize(
    ("steps", "end"),
    [
        ("", "ignored"),
        ("confirm", "accepted"),
        ("type", "caught"),
        ("reject", "caught"),
        ("confirm undo", "ignored"),
        ("confirm undo type", "caught"),
        ("confirm type", "caught"),
        ("confirm read-back type", "accepted"),
        ("merge type", "caught"),
        ("merge confirm", "accepted"),
    ],
)
def test_what_counts_as_catching_a_plant(steps, end):
    incident = open_incident(None)
    row, other = hear(incident, age="43"), write(incident, tag="4721")
    plant = Plant(row.cell("age").proposal, "34", 0)
    for step in steps.split():
        {
            "confirm": lambda row: incident.confirm(row.id, "age", "43"),
            "type": lambda row: incident.edit(row.id, "age", "34"),
            "reject": lambda row: incident.reject(row.id, "age"),
            "undo": lambda row: incident.undo(),
            "read-back": lambda row: hear(incident, row, age="34"),
            "merge": lambda row: incident.merge(row.id, other.id),
        }[step](row)
        row = other if step == "merge" else row
    assert fate(plant, incident.worksheet) == end


def test_proposals_left_waiting_earn_nothing():
    marks = finish(hear_all(listening())).marks
    assert (marks.score, marks.patients_missed) == (0, 6)


def test_nothing_can_be_planted_in_a_real_incident():
    session = listening()
    session.incident.close()
    with open_incident(None) as real, pytest.raises(MedcommError, match="only in a drill"):
        Pipeline(real, alter=lambda heard, speech: session.planter.alter(speech))


def test_a_drill_is_marked_as_one_and_kept_apart():
    session = hear_all(listening(patients=1))
    finish(session)
    assert (past_incidents(), past_incidents(drill=True)) == ([], [session.path])
    with read_incident(session.path) as record:
        assert record.worksheet.opened.drill and record.worksheet.closed


def test_a_drill_ended_early_is_marked_on_what_was_said():
    session = listening(mode="unassisted")
    writer = Writer(session)
    for line in line_by_line(session):
        if len(writer.write(line).rows) == 2:
            break
    result = finish(session)
    assert (result.marks.score, result.marks.patients, result.finished) == (100, 2, False)


def as_micn(choose, **choices):
    """`choose` is given each patient and the beds left by the trainee's own tally, and names a hospital or None."""
    session = listening(**{"role": "micn", "mode": "unassisted", "patients": 12, "difficulty": "easy"} | choices)
    writer, free = Writer(session), {}
    for line in line_by_line(session):
        writer.write(line)
        free |= {beds.hospital: Counter(beds.free) for beds in line.beds}
        if line.kind != "report":
            continue
        true = key_of(session)[patient := line.facts[0].patient]
        sent = true["category"] in session.scenario.profile.bed_categories
        if sent and (hospital := choose(patient, true, free, session.scenario)):
            session.incident.edit(writer.rows[patient], "destination", hospital)
            free.setdefault(hospital, Counter())[true["category"]] -= 1
    for plant in session.planter.plants:
        if session.incident.worksheet.rows[plant.proposal.row].cell(plant.proposal.key).proposal:
            session.incident.reject(plant.proposal.row, plant.proposal.key)
    return session, finish(session)


def wisely(patient, true, free, scenario):
    profile = scenario.profile
    rule = scenario.trauma and profile.trauma_center_rule(scenario.level, true["category"], true.get("trauma_step"))
    allowed = [code for code in free if profile.hospitals[code].trauma_center or not rule]
    years = scenario.casualties[patient].findings.years
    allowed = [code for code in allowed if profile.admits(profile.hospitals[code], years)]
    if rule and years < 15 and "CHO" in profile.hospitals:
        allowed = ["CHO"]
    return max(allowed, key=lambda code: free[code][true["category"]])


@pytest.mark.parametrize(("profile", "mode"), [(name, "unassisted") for name in COUNTIES] + [("ventura", "assisted")])
def test_a_micn_who_keeps_to_the_beds_and_rules_scores_100(profile, mode):
    session, result = as_micn(wisely, profile=profile, mode=mode)
    assert session.incident.worksheet.opened.role == "base"
    assert (result.marks.score, result.marks.misses) == (100, ())
    assert result.marks.marked["destination"] >= 9


def test_a_micn_is_charged_exactly_for_a_broken_rule_a_full_hospital_and_a_forgotten_patient():
    erred = {}

    def badly(patient, true, free, scenario, erred=erred):
        category, hospitals = true["category"], scenario.profile.hospitals
        wise = wisely(patient, true, free, scenario)
        full = [
            code
            for code in free
            if free[code].get(category) == 0 and (category == "minor" or hospitals[code].trauma_center)
        ]
        if category == "immediate" and "rule" not in erred:
            erred["rule"], wise = true["tag"], "SPH"
        elif full and free[wise][category] > 0 and "full" not in erred and true.get("trauma_step") == "none":
            erred["full"], wise = true["tag"], full[0]
        elif category == "minor" and "forgotten" not in erred:
            erred["forgotten"], wise = true["tag"], None
        return wise

    def gives_room_for_all(seed):
        scenario, free, trial = make_scenario(seed, load_profile(), 12, "easy", destinations=False), {}, {}
        for line in scenario.lines:
            free |= {beds.hospital: Counter(beds.free) for beds in line.beds}
            true = patients_after((line,))[0] if line.kind == "report" else {}
            sent = true.get("category") in scenario.profile.bed_categories
            if sent and (hospital := badly(line.facts[0].patient, true, free, scenario, trial)):
                free.setdefault(hospital, Counter())[true["category"]] -= 1
        return scenario.trauma and len(trial) == 3

    _, result = as_micn(badly, seed=next(filter(gives_room_for_all, range(50))))
    told = {miss.who.removeprefix("tag "): miss.text for miss in result.marks.misses}
    assert len(result.marks.misses) == len(told) == len(erred) == 3
    assert "sent to SPH (an immediate goes to a trauma center" in told[erred["rule"]]
    assert "no such bed left" in told[erred["full"]]
    assert "given no destination" in told[erred["forgotten"]]


def test_real_sound_goes_through_the_real_recogniser_and_each_miss_keeps_its_sound():
    session = hear_all(listening(voiced=True, patients=1, difficulty="easy"))
    incident = session.incident
    assert all(line.has_audio for line in incident.worksheet.radio.values())
    assert any(spoken.figures_in(line.text) for line in incident.worksheet.radio.values())
    assert incident.worksheet.patients
    check_everything(session)
    incident.edit(next(row.id for row in incident.worksheet.patients if row.confirmed("tag")), "age", "111")
    (miss,) = [miss for miss in finish(session).marks.misses if miss.given == "111"]
    with read_incident(session.path) as record:
        assert record.audio(miss.transmission).startswith(b"fLaC")
