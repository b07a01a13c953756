"""Files written by a release open, whole, in every later one. Never rewrite those in kept/."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import medcomm
from medcomm.audio.clips import unpack
from medcomm.audio.source import RATE
from medcomm.forms.keying import to_key
from medcomm.forms.snapshot import take_snapshot
from medcomm.forms.status import status_summary
from medcomm.forms.verify import verify_file
from medcomm.incident.database import FORMAT
from medcomm.profiles.loading import load_profile
from medcomm.storage import open_incident, read_incident
from tests.forms.printed import printed

KEPT = Path(__file__).parent / "kept"
HARBOR_HASH = "877967a94a9733cca53d9a917c4fbb658771956466c142b5c7998be2917b4303"


@pytest.fixture
def harbor(tmp_path):
    """An invented incident with every kind of entry of format 1."""
    return Path(shutil.copy(KEPT / "format-1/harbor.medcomm", tmp_path))


def within(now, then):
    """`now` without the keys that have been added since."""
    if isinstance(then, dict):
        return {key: within(now[key], then[key]) for key in then}
    return [within(*pair) for pair in zip(now, then, strict=True)] if isinstance(then, list) else now


def test_every_format_has_kept_files():
    assert {folder.name for folder in KEPT.glob("format-*")} == {f"format-{n}" for n in range(1, FORMAT + 1)}


def test_the_confirmed_record_is_what_it_was(harbor):
    then = json.loads((KEPT / "format-1/harbor.json").read_text("utf-8"))
    assert within(medcomm.read_record(harbor), then) == then


def test_its_hash_audio_and_forms_are_whole(harbor):
    assert verify_file(harbor, HARBOR_HASH).sound
    with read_incident(harbor) as record:
        assert len(unpack(record.audio(1))) > 3 * RATE
        assert "0472" in printed(take_snapshot(record))


def test_work_on_it_can_go_on(harbor):
    with open_incident(harbor) as incident:
        waiting = incident.worksheet.waiting()
        assert [key for _, key in waiting] == ["gender", "category", "trauma_step"]
        incident.confirm(waiting[0][0].id, "gender", "M")
    assert medcomm.read_record(harbor)["patients"][-1]["gender"]["value"] == "M"
    assert verify_file(harbor, HARBOR_HASH).sound


def format_of(path):
    with closing(sqlite3.connect(path)) as database:
        return database.execute("PRAGMA user_version").fetchone()[0]


def test_an_older_file_keeps_its_format_until_it_is_added_to(harbor):
    open_incident(harbor).close()
    assert format_of(harbor) == 1
    with open_incident(harbor) as incident:
        incident.add("staging")
    assert format_of(harbor) == FORMAT


def test_a_file_of_format_2_is_what_it_was(tmp_path):
    """An invented incident with every kind of row and entry that format 2 added."""
    pier = Path(shutil.copy(KEPT / "format-2/pier.medcomm", tmp_path))
    then = json.loads((KEPT / "format-2/pier.json").read_text("utf-8"))
    assert within(medcomm.read_record(pier), then) == then
    assert verify_file(pier).sound
    with read_incident(pier) as record:
        assert status_summary(record.worksheet).changes == ["Scene ended: 14:20", "Tag 0472: Delayed (was Immediate)"]
        assert [(item.need, item.changed) for item in to_key(record.worksheet)] == [
            ("changed", ["category"]),
            ("new", []),
        ]


@pytest.mark.parametrize(("name", "hospital"), [("el-dorado", "MARSHALL"), ("contra-costa", "JMMC")])
def test_a_kept_profile_loads(name, hospital):
    assert hospital in load_profile(str(KEPT / f"format-1/{name}.yaml")).hospitals
