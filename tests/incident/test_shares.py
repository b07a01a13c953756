"""Incidents on a Windows share, by stand-ins: no test here reaches another machine."""

import os
import sqlite3
from pathlib import Path, PureWindowsPath

import pytest

from medcomm.forms.verify import verify_file
from medcomm.incident.events import Noted
from medcomm.incident.log import NotSavedError
from medcomm.storage import open_incident, read_incident
from tests.incident.building import write

UNC = r"\\base\mci\Conejo #1.medcomm"


class SharePath(type(Path())):
    """Answers as Windows does for a share mapped to Z:. Elsewhere such a name is one file in the current folder."""

    def resolve(self, strict=False):
        return SharePath(str(self).replace("Z:", r"\\base\mci"))

    def as_uri(self):
        return PureWindowsPath(str(self)).as_uri()

    def stat(self, **options):
        return Path(self.resolve()).stat(**options)

    def chmod(self, mode):
        raise PermissionError(1, "Operation not permitted")


@pytest.mark.skipif(os.name == "nt", reason="there the name would be looked up on the network")
@pytest.mark.parametrize("name", [UNC, r"Z:\Conejo #1.medcomm"])
def test_an_incident_on_a_unc_path_or_a_mapped_drive(tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    path = SharePath(name)
    with pytest.raises(sqlite3.OperationalError, match="invalid uri authority"):
        sqlite3.connect(path.resolve().as_uri(), uri=True)
    with open_incident(path) as incident:
        write(incident, tag="0472")
    with read_incident(path) as record:
        assert record.worksheet.patients[0].confirmed("tag") == "0472"
    assert [each.name for each in tmp_path.iterdir()] == [UNC]


class Share:
    """A drive that drops out. As with SMB, a handle that was open then stays dead when the drive is back."""

    def __init__(self):
        self.up, self.session, self.drop_after_commit = True, 0, None

    def drop(self, back=False):
        self.up, self.session = back, self.session + 1


@pytest.fixture
def share(monkeypatch):
    share, connect = Share(), sqlite3.connect

    def fail():
        error = sqlite3.OperationalError("disk I/O error")
        error.sqlite_errorname = "SQLITE_IOERR_WRITE"
        raise error

    class Handle(sqlite3.Connection):
        def __init__(self, *arguments, **options):
            if not share.up:
                fail()
            super().__init__(*arguments, **options)
            self.session = share.session

        def execute(self, statement, *values):
            if self.session != share.session:
                fail()
            result = super().execute(statement, *values)
            if statement == "COMMIT" and share.drop_after_commit:
                share.drop(back=share.drop_after_commit == "for a moment")
                share.drop_after_commit = None
                fail()
            return result

    monkeypatch.setattr(sqlite3, "connect", lambda *given, **options: connect(*given, factory=Handle, **options))
    return share


def notes(incident):
    with read_incident(incident.log.path) as record:
        assert record.worksheet.entries == incident.worksheet.entries and verify_file(incident.log.path).sound
        return [entry.event.text for entry in record.worksheet.entries if isinstance(entry.event, Noted)]


def test_saving_works_again_when_the_share_is_back(tmp_path, share):
    with open_incident(tmp_path / "a.medcomm") as incident:
        incident.note("before")
        share.drop()
        for _ in range(2):
            with pytest.raises(NotSavedError, match="disconnected"):
                incident.note("during")
        share.up = True
        incident.note("after")
        assert notes(incident) == ["before", "after"]


def test_a_commit_whose_answer_was_lost_counts_as_saved(tmp_path, share):
    with open_incident(tmp_path / "a.medcomm") as incident:
        share.drop_after_commit = "for a moment"
        incident.note("once")
        incident.note("next")
        assert notes(incident) == ["once", "next"]


def test_a_commit_found_to_have_arrived_is_neither_written_over_nor_written_twice(tmp_path, share):
    with open_incident(tmp_path / "a.medcomm") as incident:
        share.drop_after_commit = "for a while"
        with pytest.raises(NotSavedError):
            incident.note("once")
        share.up = True
        with pytest.raises(NotSavedError, match="resume the incident"):
            incident.note("another")
        incident.note("once")
        incident.note("next")
        assert notes(incident) == ["once", "next"]


def test_a_file_that_has_gone_is_not_made_again_empty(tmp_path, share):
    with open_incident(path := tmp_path / "a.medcomm") as incident:
        share.drop(back=True)
        path.unlink()
        with pytest.raises(NotSavedError):
            incident.note("lost")
        assert not path.exists()
