import re
from pathlib import Path

import pytest
import yaml

from medcomm import MedcommError
from medcomm.incident.policy import Case
from medcomm.profiles.describing import describe
from medcomm.profiles.loading import check_profile, known_profiles, load_profile, parse_profile, profile_text
from tests.parsing.talking import Talk

VENTURA = profile_text("ventura")


@pytest.fixture
def path(tmp_path):
    return tmp_path / "ours.yaml"


def test_the_bundled_counties():
    assert {name: load_profile(name).identifier for name in known_profiles()} == {
        "contra-costa": "number",
        "el-dorado": "tag",
        "ventura": "tag",
    }
    assert load_profile("El Dorado").name == "El Dorado"


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        (
            "trauma_center: yes",
            "trauma_centre: yes",
            "hospitals > VCMC > trauma_centre: is not a setting; did you mean trauma_center",
        ),
        ("trauma_center: yes", "trauma_center: perhaps", "must be yes or no"),
        ("patients: 15", "patients: lots", "levels > 2 > patients: must be a whole number"),
        ("  SVH:", "  VCMC:", "VCMC is already given on line"),
        ("categories: [minor]", "categories: [critical]", "critical is not one of this profile's categories"),
        ("required: [tag,", "required: [tagg,", "tagg is not one of"),
        ("reunification, ics-309", "reunification, ics-390", "ics-390"),
        ("said: [Community]", "said: Community", "must be a list"),
        ("said: [Community]", "said: *Community", "must be put in quotes"),
        ("triage: START", "triage: START: now", "mapping values"),
        ("child_under: 18", "```", "delete this line, which starts with ```"),
        ("child_under: 18", "// ours\nchild_under: 18", "delete this line, which starts with //"),
        ("child_under: 18", "wording: {tagz: [ribbon]}", "is not the name of a list"),
        ("child_under: 18", "wording: {tag: [(ribbon|band]}", "write choices as"),
        ("child_under: 18", "child_age: 18", "did you mean child_under"),
        ("child_under: 18", "zzz: 18", "is not a setting; the settings here are: name, triage"),
        ("child_under: 18", "out_of_county: yes", "is not a setting here; it belongs under hospitals"),
        ("said: [Community]", "bed_polls: total", "it belongs at the start of a line"),
        ("triage: START", "triage: strat", "must be one of: START, SALT, severity; did you mean START"),
        ("required: [tag,", "required: [tagg,", "did you mean tag"),
        ("colour: red", "Color: rde", "did you mean red"),
        ("colour: red", "colour: red, color: red", "color is given twice"),
        ("  expectant:", "  expectent:", "did you mean expectant"),
        ("  expectant:", "  total:", "is the name of a field"),
        ("  expectant:", "  2nd:", "must start with a letter"),
        ("label: Minor,", "label: Minor, like: delayed,", "is only for a category of your own"),
        ("takes: [trauma, children]", "takes: [trauma, childern]", "did you mean children"),
        ("{steps: [1, 2],", "{to: [burns],", "no hospital takes burns"),
        ("{steps: [1, 2],", "{hospitals: [VCMD],", "did you mean VCMC"),
        ("{steps: [1, 2],", "{age_from: 15, age_under: 15,", "fits nobody"),
        ("with step 1 or 2 goes", "with step 1, or 2 goes", "put the whole of that in quotes"),
    ],
)
def test_a_mistake_is_reported_with_its_line(path, old, new, says):
    path.write_text(VENTURA.replace(old, new, 1))
    line = VENTURA[: VENTURA.index(old)].count("\n") + 1
    with pytest.raises(MedcommError, match=rf"ours.yaml, line {line}: .*{says}"):
        load_profile(str(path))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("triage: START", "Triage: start"),
        ("identifier: tag", "IDENTIFIER: Tag"),
        ("colour: red", "color: RED"),
        ("colour: grey", "Color: Gray"),
        ("trauma_center: yes", "Trauma Center: Yes"),
        ("trauma_center: yes", "takes: Trauma"),
        ("takes: [trauma, children]", "takes: [Trauma, Pediatrics]"),
        ("  minor:", "  Minor:"),
        ("categories: [immediate]", "categories: [IMMEDIATE]"),
        ("requires: [trauma_step]", "requires: [Trauma Step]"),
        ("all: [131-3, triage-count", "All: [131-3, Triage-Count"),
        ("{immediate: 3,", "{Immediate: 3,"),
    ],
)
def test_settings_and_keywords_in_any_case_and_either_spelling(old, new):
    assert old in VENTURA
    assert parse_profile(VENTURA.replace(old, new, 1)).model_dump() == load_profile().model_dump()


def test_a_check_lists_the_mistakes_together(path):
    path.write_text(VENTURA.replace("label: Minor", "lable: Minor").replace("patients: 15", "patients: lots"))
    with pytest.raises(MedcommError) as raised:
        check_profile(str(path))
    assert [line.rpartition(": ")[2] for line in str(raised.value).split("\n")] == [
        "is not a setting; did you mean label?",
        "must be a whole number",
    ]


def test_a_bare_planning_figure_is_for_any_category():
    profile = parse_profile(VENTURA.replace("1: {immediate: 3, delayed: 4, minor: 5}", "1: 6", 1))
    assert profile.hospitals["VCMC"].planning["1"] == {"total": 6}


def test_a_rule_that_names_its_hospital_asks_nothing_else_of_it():
    profile = parse_profile(VENTURA.replace("{steps: [1, 2],", "{injuries: [hand], hospitals: sph,", 1))
    case = Case(category="minor", injuries="Crushed hand", injured=False)
    assert [len(profile.unmet_rules(case, code)) for code in ("SPH", "VCMC")] == [0, 1]


def test_a_category_of_its_own():
    own = "  Decon Hold: {label: Decon, letter: H, colour: orange, like: Delayed}\n  minor:"
    profile = parse_profile(VENTURA.replace("  minor:", own, 1))
    assert profile.bed_categories == ("immediate", "delayed", "decon-hold", "minor")
    assert (profile.category_keys[-1], profile.standard_category("decon-hold")) == ("decon-hold", "delayed")


def test_a_profile_is_read_back_in_words():
    assert {
        "CHO takes only children under 18.",
        "Rule: Critical patients aged under 15 go to CHO (out of county), unless full.",
        "Rule: all patients whose injuries mention burn may go to EDEN (out of county), ALTABATES (out of county), DSP,"
        " whatever the other rules say.",
    } <= set(describe(load_profile("contra-costa")))


def test_every_example_in_the_manual_fits_the_small_profile():
    manual = (Path(__file__).parents[2] / "docs/profiles.md").read_text()
    whole, *parts = (yaml.load(text, yaml.BaseLoader) for text in re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL))
    for name, part in (each for example in parts for each in example.items()):
        whole[name] = whole.get(name, {}) | part if isinstance(part, dict) else part
    assert len(parse_profile(yaml.dump(whole, sort_keys=False)).destination_rules) == 3


def test_a_tab_among_spaces_is_named(path):
    text = profile_text("el-dorado")
    path.write_text(text.replace("    name: Marshall", "\tname: Marshall"))
    line = text[: text.index("    name: Marshall")].count("\n") + 1
    with pytest.raises(MedcommError, match=f"Line {line} is indented with a tab"):
        load_profile(str(path))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_profile_as_people_save_it(path, encoding, line_end):
    text = VENTURA.replace("name: Ventura\n", "name: “Cañada”\n").replace("'", "’").replace("\n", line_end)
    path.write_bytes(text.encode(encoding))
    assert load_profile(str(path)) == load_profile().model_copy(update={"name": "Cañada"})


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (b"", "is empty"),
        (b"PK\x03\x04\0\0" + bytes(range(256)), "not a text file"),
        (b"#" * 600_000, "limit"),
        (b"[" * 99_000, "nest"),
    ],
    ids=["empty", "binary", "huge", "deep"],
)
def test_what_is_no_profile_is_refused(path, content, says):
    path.write_bytes(content)
    with pytest.raises(MedcommError, match=says):
        load_profile(str(path))


def test_the_county_in_the_manual_works_with_no_python(path):
    manual = (Path(__file__).parents[2] / "docs/profiles.md").read_text()
    path.write_text(re.findall(r"```yaml\n(format: 1.*?)```", manual, re.DOTALL)[0])
    talk = Talk("Ribbon 4721, female, 30, P 1.", "Send her to the General on Rescue 4.", profile=str(path))
    assert talk.rows() == [
        {"tag": "4721", "age": "30", "gender": "F", "category": "immediate", "destination": "LGH", "unit": "R4"}
    ]
