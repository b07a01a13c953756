import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from medcomm.errors import MedcommError
from medcomm.forms.packet import packet_bytes, packet_names, prepare_packet, write_packet
from medcomm.profiles.forms import bundled_forms, form_mistakes, layout_mistakes
from medcomm.profiles.loading import known_profiles, load_profile, parse_profile, profile_text
from tests.forms.printed import page_texts, printed
from tests.forms.scenes import Scene, crowd

EVERYWHERE = ["reunification", "ics-309", "ics-214", "hospital-lists"]
OWN = """
forms:
  ours:
    title: OUR TRACKING SHEET
    head: {Event: "{incident_name}"}
    tables:
      - columns:
          - {heading: Who, text: "{tag} {gender=F} female"}
          - {heading: Where, text: "{destination_name|nowhere yet}"}
  reds: {title: RED TARP, like: immediate-area}
"""


def test_the_packet_follows_the_county_and_the_level():
    assert packet_names(crowd(2)[0].snapshot()) == ["131-1", "131-3", "minor-area", *EVERYWHERE]
    areas = ["immediate-area", "delayed-area", "minor-area"]
    assert packet_names(crowd(14)[0].snapshot()) == ["131-1", "131-3", *areas, *EVERYWHERE]
    larger = packet_names(crowd(15)[0].snapshot())
    assert {"131-2", "attachment-a", "minor-area"} <= set(larger) and not {"131-1", "morgue"} & set(larger)
    assert packet_names(crowd(3, profile="el-dorado")[0].snapshot()) == ["transport-log", "bed-poll", *EVERYWHERE]
    assert packet_names(crowd(3, profile="contra-costa")[0].snapshot())[:2] == ["patient-log", "hospital-status-log"]


def test_only_a_confirmed_level_counts_and_an_outgrown_one_gets_both_sets():
    scene, _ = crowd(3)
    scene.hear("incident", level="2")
    assert "131-2" not in packet_names(scene.snapshot())
    scene.do("confirm", "incident", "level", "2")
    assert "131-2" in packet_names(scene.snapshot())
    scene, _ = crowd(15)
    scene.type("incident", level="1")
    assert {"131-1", "131-2"} <= set(packet_names(scene.snapshot()))


def test_one_key_never_overwrites(tmp_path):
    scene, _ = crowd(1, tmp_path / "grade.medcomm")
    first, second = write_packet(scene.incident), write_packet(scene.incident)
    assert (first, second) == (tmp_path / "grade-forms.pdf", tmp_path / "grade-forms-2.pdf")
    assert first.stat().st_mode & 0o077 == 0
    assert "0472" in page_texts(second.read_bytes())[0]


def test_a_prepared_packet_is_of_its_moment_on_any_thread():
    scene, _ = crowd(1)
    jobs, digest = [prepare_packet(scene.incident) for _ in range(3)], scene.incident.log.hash
    scene.type(tag="7777", injuries="added later")
    with ThreadPoolExecutor(3) as threads:
        paths = set(threads.map(lambda job: job(), jobs))
    assert len(paths) == 3
    for path in paths:
        text = " ".join(page_texts(path.read_bytes()))
        assert digest in text and "0472" in text and "added later" not in text


def test_the_bundled_forms_and_packets_are_sound():
    assert [mistake for form in bundled_forms().values() for mistake in layout_mistakes(form)] == []
    for name in known_profiles():
        assert list(form_mistakes(load_profile(name).packet, {})) == []


def test_an_agency_adds_forms_without_python(tmp_path):
    path = tmp_path / "ours.yaml"
    path.write_text(re.sub(r"all: \[.*\]", "all: [ours, reds]", profile_text("el-dorado")) + OWN, encoding="utf-8")
    scene = Scene(profile=str(path))
    scene.type(tag="0472", gender="f", category="i", destination="UCD")
    scene.type(tag="0473", gender="m")
    text = printed(scene.snapshot())
    assert "0472 X female UC Davis 0473 female nowhere yet" in text
    assert "RED TARP" in text and "1 0472 F 2" in text


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("[transport-log,", "[transport-logg,", "transport-logg is not a form"),
        ("{tag} {gender", "{tagg} {gender", "{tagg} is not one of"),
        ("{incident_name}", "{tag}", "{tag} is not one of"),
        ("like: immediate-area", "like: nothing", "nothing is not one of"),
        (", like: immediate-area", "", "needs tables"),
        ("heading: Who,", "heading: Who, circle: gender,", "go together"),
    ],
)
def test_a_mistake_in_a_form_is_pointed_at(old, new, problem):
    with pytest.raises(MedcommError, match=rf"line \d+: .*{re.escape(problem)}"):
        parse_profile((profile_text("el-dorado") + OWN).replace(old, new))


def test_headings_that_fill_the_page_are_refused(tmp_path):
    path = tmp_path / "ours.yaml"
    own = OWN.replace("heading: Who", 'heading: "' + "\\n" * 80 + '"').replace(
        "    head:", "    landscape: yes\n    head:"
    )
    path.write_text(profile_text("el-dorado") + own, encoding="utf-8")
    scene = Scene(profile=str(path))
    scene.type(tag="0472")
    with pytest.raises(MedcommError, match="no room"):
        packet_bytes(scene.snapshot(), ["ours"])
