import os
import sqlite3
import stat

import pytest

from medcomm import MedcommError
from medcomm.storage import open_incident, read_incident
from tests.incident.building import hear, state, write


@pytest.fixture
def path(tmp_path):
    return tmp_path / "Conejo [grade] #1?é.medcomm" if os.name == "posix" else tmp_path / "Conejo [grade] #1é.medcomm"


def test_an_incident_reopens_whole_from_its_one_file(path):
    with open_incident(path, "el-dorado", scribe="Ana") as incident:
        write(incident, tag="0472", notes="'); DROP TABLE entries; --")
        hear(incident, clip=b"sound", age="16", doubtful=True, alternatives=("60",))
        incident.add_hospital("ash", "Antelope Springs")
    assert list(path.parent.iterdir()) == [path]
    with open_incident(path, "ventura") as again:
        assert state(again.worksheet) == state(incident.worksheet)
        assert (again.scribe, again.audio(1), again.worksheet.policy.name) == ("Ana", b"sound", "El Dorado")
        assert again.worksheet.policy.hospitals["ASH"].name == "Antelope Springs"


@pytest.mark.skipif(os.name != "posix", reason="file modes are POSIX")
def test_only_its_owner_can_read_it(path):
    open_incident(path).close()
    assert stat.S_IMODE(path.stat().st_mode) == 0o600


def test_it_can_be_read_while_it_is_being_written(path):
    with open_incident(path) as incident:
        write(incident, tag="4721")
        with read_incident(path) as record:
            assert record.worksheet.patients[0].confirmed("tag") == "4721"


@pytest.mark.parametrize("statement", ["UPDATE entries SET scribe = 'x'", "DELETE FROM entries"])
def test_the_log_is_append_only(path, statement):
    open_incident(path).close()
    with pytest.raises(sqlite3.IntegrityError, match="append only"):
        sqlite3.connect(path).execute(statement)


def test_somebody_elses_file_is_left_as_it_was(path):
    path.write_bytes(b"Dear diary, " * 100)
    with pytest.raises(MedcommError, match="not a medcomm incident"):
        open_incident(path)
    assert path.read_bytes() == b"Dear diary, " * 100


def test_a_wrong_profile_leaves_no_file_behind(path):
    with pytest.raises(MedcommError, match="no profile"):
        open_incident(path, "atlantis")
    assert list(path.parent.iterdir()) == []


def test_a_commit_syncs_the_folder_too(path):
    with open_incident(path) as incident:
        settings = [
            incident.log._database.execute(f"PRAGMA {name}").fetchone()[0] for name in ("journal_mode", "synchronous")
        ]
    assert settings == ["delete", 3]  # 3 is EXTRA
