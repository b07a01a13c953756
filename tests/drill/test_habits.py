"""No drill, over many seeds, teaches what its county's policy or triage method forbids.

The rules are written out again here from the policies, so that a fault in a profile shows too.
"""

import re
from collections import Counter
from functools import cache
from itertools import product

import pytest

from medcomm.drill import material
from medcomm.drill.scenario import make_scenario
from medcomm.drill.script import patients_after
from medcomm.incident.alerts import alerts
from medcomm.profiles.loading import load_profile
from medcomm.storage import open_incident
from tests.drill.counties import SPECIALISED, SPECIALISED_TEXT
from tests.drill.trainee import Writer

COUNTIES = ("ventura", "el-dorado", "contra-costa", "sierra")
SEEDS = 150
SIZES = (1, 2, 3, 5, 6, 8, 11, 14, 15, 22, 52)
VENTURA_CENTERS = {"VCMC", "LRHMC", "SBCH", "HMNH", "NRH", "HCH", "UCLA", "CHLA", "MMC", "LACUSC", "HUCLA", "CSMC"}
CENTERS = {"ventura": VENTURA_CENTERS, "contra-costa": {"JMMC", "HIGHLAND", "EDEN", "CHO"}, "sierra": {"KIDS", "GEN"}}
CHILDREN_UNDER = {"CHLA": 18, "CHO": 18, "KIDS": 15}


@cache
def drills(county):
    profile = SPECIALISED if county == "sierra" else load_profile(county)
    return [
        make_scenario(seed, profile, SIZES[seed % len(SIZES)], ("easy", "normal", "hard")[seed % 3])
        for seed in range(SEEDS)
    ]


def sendings(scenario):
    """Each patient's last destination, with the beds for such a patient that each hospital then had left."""
    free, known, last = {}, {}, {}
    for line in scenario.lines:
        free |= {beds.hospital: Counter(beds.free) for beds in line.beds}
        known |= {fact.patient: fact.value for fact in line.facts if fact.key == "category"}
        for fact in (fact for fact in line.facts if fact.key == "destination"):
            # Where the medic picks the hospital, a slip in the same report may not have been corrected yet.
            category = scenario.casualties[fact.patient].category if line.kind == "report" else known[fact.patient]
            key = "total" if scenario.profile.bed_polls == "total" else category
            last[fact.patient] = fact.value, {code: figures[key] for code, figures in free.items()}
            free[fact.value][key] -= 1
            assert free[fact.value][key] >= 0
    return [(scenario.casualties[patient], *sent) for patient, sent in last.items()]


def belongs_at_a_center(county, scenario, casualty):
    category, step = casualty.category, casualty.step[:1]
    if county != "ventura":
        return scenario.trauma and county in CENTERS and category in ("critical", "immediate")
    by_chart = {"delayed": step in "123" or scenario.level in ("2", "3"), "minor": step == "3" and scenario.level < "2"}
    return scenario.trauma and (step in ("1", "2") or by_chart.get(category, True))


@pytest.mark.parametrize("county", COUNTIES)
def test_destinations_keep_to_ages_beds_and_rules(county):
    overflowed = 0
    for scenario in drills(county):
        for casualty, hospital, free in sendings(scenario):
            found = casualty.findings
            assert found.years < CHILDREN_UNDER.get(hospital, 999)
            assert hospital != "VET" or found.years >= 18
            assert county != "sierra" or found.years >= 12 or hospital == "KIDS"
            assert (
                county != "sierra" or found.years < 12 or "burn" not in casualty.complaint.split() or hospital == "GEN"
            )
            if belongs_at_a_center(county, scenario, casualty) and hospital not in CENTERS[county]:
                overflowed += 1
                asked = [code for code in CENTERS[county] & free.keys() if found.years < CHILDREN_UNDER.get(code, 999)]
                assert not any(free[code] for code in asked)
                assert county != "ventura" or {"VCMC", "LRHMC"} < set(asked)
                assert found.gcs >= 13 and found.radial_pulse and "2.1" not in casualty.met
    assert overflowed or county != "ventura"


@pytest.mark.parametrize("county", COUNTIES)
def test_a_perfect_worksheet_raises_no_warning(county, tmp_path):
    path = tmp_path / "sierra.yaml"
    path.write_text(SPECIALISED_TEXT)
    for scenario in drills(county)[:33]:
        with open_incident(None, str(path) if county == "sierra" else county) as incident:
            assert scenario.trauma != ("hazmat" in scenario.text)
            incident.edit(incident.worksheet.details.id, "type", "Trauma" if scenario.trauma else "Hazmat")
            if scenario.level:
                incident.edit(incident.worksheet.details.id, "level", scenario.level)
            Writer(incident).write(*scenario.lines)
            assert [alert.text for alert in alerts(incident.worksheet)] == []


@pytest.mark.parametrize("county", COUNTIES)
def test_only_salt_has_expectant_patients_and_only_the_breathless_are_dead(county):
    casualties = [casualty for scenario in drills(county) for casualty in scenario.casualties]
    assert any(casualty.category == "expectant" for casualty in casualties) == (county == "el-dorado")
    assert all((casualty.category == "deceased") == (not casualty.findings.respirations) for casualty in casualties)
    assert {casualty.category for casualty in casualties} >= set(drills(county)[0].profile.bed_categories)


def wordings(pattern):
    found = re.search(r"\(([^()]*)\)", pattern)
    if not found:
        return [pattern]
    return [
        each
        for part in found[1].split("|")
        for each in wordings(pattern[: found.start()] + part + pattern[found.end() :])
    ]


def test_every_tourniquet_is_on_a_limb():
    complaints = [each for injury in material.injuries() for said in injury.said for each in wordings(said)]
    tied = [each for each in complaints if "tourniquet" in each]
    assert tied and all(re.search(r"\b(thigh|leg|knee|arm|wrist)\b", each) for each in tied)
    assert not any(re.search("buttock|hip|groin|neck|armpit", each) for each in tied)


@pytest.mark.parametrize(("level", "category"), [("1", "delayed"), *product("23", ("immediate", "delayed"))])
def test_venturas_community_hospitals_offer_beds_as_its_capacity_table_says(level, category):
    polls = [each.lines for each in drills("ventura") if each.trauma and each.level == level]
    offers = [beds for lines in polls for line in lines for beds in line.beds if beds.hospital in ("SJRMC", "CMH")]
    assert sum(beds.free[category] > 0 for beds in offers) > len(offers) / 2
    assert level != "1" or not any(beds.free["immediate"] for beds in offers)


@pytest.mark.parametrize(
    ("county", "bases"),
    [("ventura", {"VCMC", "LRHMC"}), ("el-dorado", {"MARSHALL"}), ("contra-costa", {"JMMC"}), ("sierra", {"GEN"})],
)
def test_the_base_is_the_countys_and_follows_from_the_place(county, bases):
    called = {(scenario.name, scenario.base) for scenario in drills(county)}
    assert {base for _, base in called} == bases
    assert len(called) == len(dict(called))


@pytest.mark.parametrize("county", COUNTIES)
def test_the_talk_keeps_to_the_procedure(county):
    for scenario in drills(county):
        patients = patients_after(scenario.lines)
        assert not re.search("morning|afternoon|evening|night", scenario.text, re.IGNORECASE)
        assert any(line.kind == "recap" for line in scenario.lines)
        if county == "ventura":
            assert not (scenario.level > "1" and any("trauma_step" in patient for patient in patients))
        if county == "contra-costa":
            assert "Med Com" not in scenario.text and "M C I" not in scenario.text
            assert "expanded medical emergency" in scenario.text
            assert len(patients) < 3 or scenario.casualties[0].category == "critical"
