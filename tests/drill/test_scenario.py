"""Each generated answer key agrees with its script, with the triage rules, and with the beds."""

import hashlib
import os
import re
import subprocess
import sys
from collections import Counter
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from medcomm.drill import material, spoken
from medcomm.drill.scenario import make_scenario
from medcomm.drill.script import KEYED
from medcomm.errors import MedcommError
from medcomm.incident.typed import read_typed
from medcomm.profiles.loading import load_profile, parse_profile
from tests.drill.counties import SPECIALISED

SMALL_COUNTY = parse_profile("""
name: Alpine
triage: SALT
columns: [tag, category, destination]
required: [tag, category]
categories:
  immediate: {label: Priority, letter: P, colour: red}
  minor: {label: Routine, letter: R, colour: green}
units: {AMB: []}
hospitals:
  GEN: {name: St. Anne General}
""")
PROFILES = [load_profile(name) for name in ("ventura", "el-dorado", "contra-costa")]


def scenarios(profiles=PROFILES, destinations=True):
    return st.builds(
        lambda seed, county, *rest: make_scenario(seed, profiles[county], *rest, destinations=destinations),
        st.integers(0, 10**9),
        st.integers(0, len(profiles) - 1),
        st.integers(1, 14) | st.integers(15, 40),
        st.sampled_from(["easy", "normal", "hard"]),
    )


def bare(text):
    return re.sub(r"[^a-z]", "", re.sub(r"\ban\b", "a", text.lower()).replace("saint", "st"))


def words_give(key, value, said, profile):
    """Decoded here from the words alone, without the generator's phrasing."""
    if key in ("tag", "number", "age", "eta", "unit", "departed"):
        unit = {"mo": "month", "wk": "week", "d": "day"}.get(value.lstrip("0123456789")) if key == "age" else None
        figures, heard = re.sub(r"\D", "", value), spoken.figures_in(said).replace(" ", "")
        if key == "tag":
            return heard.endswith(figures)
        return heard.startswith(figures) and (unit or "") in said and ("month" in said) == (unit == "month")
    if key == "gender":
        return bool(re.search(r"\b(female|woman|lady|girl)\b", said)) == (value == "F")
    if key == "trauma_step":
        return spoken.figures_in(said).replace(" ", ".") == ("" if value == "none" else value)
    if key == "category":
        listed = profile.categories[value]
        names = [listed.label.lower(), listed.colour] + ["D O A", "dead on scene"] * (value == "deceased")
        return any(re.search(rf"(?<![\w-]){name}\b", said) for name in names)
    hospital = profile.hospitals[value]
    return any(bare(said).endswith(bare(name)) for name in (value, hospital.name, *hospital.said))


@given(scenarios([*PROFILES, SMALL_COUNTY, SPECIALISED]))
def test_every_value_in_the_key_is_the_last_word_on_it_in_the_script(scenario):
    last = {(fact.patient, fact.key): (fact, line) for line in scenario.lines for fact in line.facts}
    key = scenario.answer_key()
    assert len(key["patients"]) == len(scenario.casualties)
    for place, patient in enumerate(key["patients"]):
        assert scenario.profile.identifier in patient
        for name, value in patient.items():
            fact, line = last[place, name]
            assert bare(fact.said) in bare(line.text)
            assert words_give(name, value, fact.said, scenario.profile), (name, value, fact.said)
            assert read_typed(name, fact.value, scenario.profile)[0] == fact.value


@given(scenarios())
def test_the_key_ends_with_the_true_patients_whatever_slips_were_made(scenario):
    for patient, true in zip(scenario.answer_key()["patients"], scenario.casualties, strict=True):
        for key in ("tag", "age", "gender", "category"):
            assert patient.get(key, getattr(true, key)) == getattr(true, key)
        assert patient.get("trauma_step", true.step) in (true.step, true.step[:1])
        assert {*scenario.profile.required} & {*KEYED} <= patient.keys()
        assert ("destination" in patient) == scenario.profile.categories[true.category].transported


def by_the_book(found, method):
    if not found.injured:
        return "uninjured"
    if not found.respirations:
        return "deceased"
    if not found.survivable and method == "SALT":
        return "expectant"
    if found.years <= 8:
        urgent = found.respirations < 15 or found.respirations > 45 or not found.radial_pulse or found.gcs < 9
    else:
        perfused = found.radial_pulse and not (found.bleeding if method == "SALT" else found.slow_refill)
        urgent = found.respirations > 30 or not perfused or found.gcs < 13
    return "immediate" if urgent else "minor" if found.walking else "delayed"


@given(scenarios())
def test_categories_and_steps_follow_from_the_findings(scenario):
    by_severity = {"immediate": "critical", "delayed": "non-critical", "minor": "non-critical"}
    for casualty in scenario.casualties:
        found = casualty.findings
        category = by_the_book(found, scenario.profile.triage)
        assert casualty.category == (
            by_severity.get(category, category) if scenario.profile.triage == "severity" else category
        )
        assert found.diastolic < found.systolic or category == "deceased"
        assert not (found.walking and category in ("immediate", "expectant", "deceased"))
        assert "pregnant" not in casualty.complaint or (casualty.gender == "F" and 18 < found.years < 45)
        if casualty.step and found.years >= 10:
            failing = found.gcs < 14 or found.systolic < 90 or not 10 <= found.respirations <= 29
            assert casualty.step.startswith("1") == failing
        if casualty.step and category == "minor":
            assert casualty.step[0] in "34n"
        if casualty.step and re.search("flail|amputation|skull fracture|pelvic fracture", casualty.complaint):
            assert casualty.step[0] in "12"


@given(scenarios())
def test_polls_and_counts_are_spoken_as_keyed(scenario):
    for line in scenario.lines:
        figures = [str(n) for beds in line.beds for n in beds.free.values()] + [str(n) for n in line.count.values()]
        heard = iter(spoken.figures_in(re.sub(r"\bno\b", "zero", line.text)).split())
        assert all(figure in heard for figure in figures), line
    first = scenario.answer_key()["counts"][0]
    assert sum(first.values()) == len(scenario.casualties)


@given(scenarios([*PROFILES, SMALL_COUNTY, SPECIALISED]))
def test_lines_are_in_spoken_form(scenario):
    for line in scenario.lines:
        assert re.fullmatch(r"[A-Z][A-Za-z ,.?'-]*[.?]", line.text), line.text
        assert not re.search(r"[,.?][,.?]| [,.]|  ", line.text), line.text


@given(scenarios(destinations=False))
def test_a_trainee_micn_is_told_no_destinations(scenario):
    assert not any("destination" in patient or "unit" in patient for patient in scenario.answer_key()["patients"])
    assert scenario.answer_key()["beds"]


def test_difficulty_adds_slips_changes_and_stray_traffic():
    def kinds(difficulty):
        return Counter(
            line.kind for seed in range(12) for line in make_scenario(seed, PROFILES[0], 10, difficulty).lines
        )

    easy, normal, hard = map(kinds, ("easy", "normal", "hard"))
    for kind in ("correction", "wrong read-back", "re-triage", "stray"):
        assert 0 == easy[kind] < normal[kind] < hard[kind]


def test_the_same_seed_gives_the_same_drill_in_another_process():
    code = (
        "import hashlib; from medcomm.drill.scenario import *; from medcomm.profiles.loading import *;"
        "print(hashlib.sha256(make_scenario(7, load_profile(), 30, 'hard').text.encode()).hexdigest())"
    )
    there = subprocess.run([sys.executable, "-c", code], env=os.environ | {"PYTHONHASHSEED": "5"}, capture_output=True)
    here = make_scenario(7, PROFILES[0], 30, "hard").text
    assert there.stdout.decode().strip() == hashlib.sha256(here.encode()).hexdigest()
    assert here != make_scenario(8, PROFILES[0], 30, "hard").text


def test_the_largest_drill_has_no_two_tags_alike():
    tags = [patient["tag"] for patient in make_scenario(1, PROFILES[0], 200, "hard").answer_key()["patients"]]
    assert len(set(tags)) == 200


@pytest.mark.parametrize(("patients", "difficulty"), [(0, "easy"), (201, "easy"), (5, "brutal")])
def test_impossible_choices_are_refused(patients, difficulty):
    with pytest.raises(MedcommError, match=r"1 to 200|easy, normal, hard"):
        make_scenario(1, PROFILES[0], patients, difficulty)


def test_every_cause_has_injuries_of_every_colour_even_for_infants():
    for cause in {event.cause for event in material.scenes().events}:
        states = {injury.state for injury in material.injuries() if cause in injury.causes and injury.infants}
        assert states >= {"lying", "walking", "dying", "dead", "unhurt"}
        assert states & {"breathing", "shock", "bleeding", "unresponsive"}


def test_a_phrase_takes_nested_choices_slots_and_other_phrases():
    drawn = {material.fill("(a|b (c|d)) {x} {side}", Random(seed), x="(kept)") for seed in range(60)}
    assert drawn == {f"{start} (kept) {side}" for start in ("a", "b c", "b d") for side in ("left", "right")}
