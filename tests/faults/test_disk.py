"""A full disk, a read-only folder, a second program, and damaged or newer files."""

import contextlib
import sqlite3
import sys

import pytest

from medcomm.errors import MedcommError
from medcomm.pipeline import Pipeline
from medcomm.storage import open_incident
from tests.faults.program import (
    UNDO,
    as_ordinary_user,
    assert_plain,
    assert_refused,
    linux,
    on_disk,
    run,
    saved_incident,
)
from tests.faults.traffic import Air, Ear, pump_until, tag, tags


@pytest.fixture(autouse=True)
def no_bytecode_written(monkeypatch):
    """With no room, Python would leave half-written .pyc files that break every later run."""
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")
    monkeypatch.setattr(sys, "dont_write_bytecode", True)


@contextlib.contextmanager
def no_room_past(size, pid=0):
    """The kernel refuses the process any write beyond this many bytes of a file."""
    import resource

    before = resource.prlimit(pid, resource.RLIMIT_FSIZE)
    resource.prlimit(pid, resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        with contextlib.suppress(ProcessLookupError):
            resource.prlimit(pid, resource.RLIMIT_FSIZE, before)


@linux
def test_traffic_waits_out_a_full_disk_and_is_never_shown_as_saved(path):
    air = Air()
    with open_incident(path) as incident:
        pipeline = Pipeline(incident, air, recogniser=Ear)
        pipeline.start()
        air.send(0)
        pump_until(pipeline, lambda: tags(incident.worksheet))
        row = incident.worksheet.patients[0]
        with no_room_past(path.stat().st_size):
            air.send(1, 2, 3)
            pump_until(pipeline, lambda: pipeline.problems and pipeline.backlog == 3)
        assert_plain(pipeline.problems[0], "Not saved", "full")
        with no_room_past(0), pytest.raises(MedcommError, match="Not saved"):
            incident.confirm(row.id, "tag", tag(0))
        assert row.confirmed("tag") is None and len(incident.worksheet.radio) == 1
        assert incident.worksheet.entries == on_disk(path).entries

        pump_until(pipeline, lambda: not pipeline.backlog)
        assert pipeline.problems == []
        pipeline.stop()
    assert tags(on_disk(path)) == [tag(number) for number in range(4)]


@linux
def test_stopping_on_a_full_disk_says_how_much_is_lost(path):
    air = Air()
    with open_incident(path) as incident:
        pipeline = Pipeline(incident, air, recogniser=Ear)
        pipeline.start()
        air.send(0, 1)
        with no_room_past(path.stat().st_size), pytest.raises(MedcommError, match="2 transmissions could not be kept"):
            pipeline.stop()
    assert on_disk(path).radio == {}


@linux
def test_the_screen_on_a_full_disk(terminal, path, tmp_path):
    (tmp_path / "net.txt").write_text("Tag 4721, 34 year old male, immediate.")
    screen = terminal("listen", tmp_path / "net.txt", "--incident", path)
    screen.sees("Immediate")
    with no_room_past(0, screen.process.pid):
        screen.press_until("\r", lambda: "Not saved" in screen.text)
        assert not screen.ticked
    screen.press_until("\r", lambda: screen.ticked)
    assert any(cell.confirmed for cell in on_disk(path).patients[0].cells.values())


@linux
@pytest.mark.parametrize("kind", ["pdf", "xlsx", "csv", "json"])
def test_an_export_to_a_full_disk_leaves_no_part_of_a_file(path, tmp_path, kind):
    import resource

    saved_incident(path)
    out = tmp_path / "out"
    out.mkdir()
    result = run(
        "export",
        path,
        "--out",
        out / f"record.{kind}",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20)),
    )
    assert_refused(result)
    assert list(out.iterdir()) == []


@linux
def test_printing_to_a_full_disk(path):
    with open("/dev/full", "w") as full:  # noqa: PTH123
        assert_refused(run("export", saved_incident(path), "--format", "json", stdout=full), "No space")


@pytest.fixture
def read_only(path):
    saved_incident(path)
    path.parent.chmod(0o500)
    yield path.parent
    path.parent.chmod(0o700)


@linux
@pytest.mark.parametrize("name", ["crash.medcomm", "new.medcomm"])
def test_a_read_only_folder_is_refused_before_any_work_is_done(terminal, read_only, name):
    status, printed = terminal("listen", "--typed", "--incident", read_only / name, before=as_ordinary_user).ends()
    assert status == 1
    assert_plain(printed, "Cannot write", name)


@linux
def test_a_record_in_a_read_only_folder_can_still_be_read(read_only, path):
    assert "4721" in run("export", path, "--format", "csv", preexec_fn=as_ordinary_user).stdout
    assert run("verify", path, preexec_fn=as_ordinary_user).returncode == 0
    assert_refused(run("export", path, "--format", "pdf", preexec_fn=as_ordinary_user), "Permission denied")


@linux
def test_a_folder_made_read_only_during_the_incident(terminal, path):
    screen = terminal("listen", "--typed", "--incident", saved_incident(path), before=as_ordinary_user)
    screen.sees("4721")
    path.parent.chmod(0o500)
    try:
        screen.press_until(UNDO, lambda: "Not saved" in screen.text)
        screen.sees("read-only")
    finally:
        path.parent.chmod(0o700)
    assert on_disk(path).patients[0].confirmed("age") == "34"


def test_a_second_program_is_turned_away_but_may_read(terminal, path, tmp_path):
    first = terminal("listen", "--typed", "--incident", saved_incident(path))
    first.sees("4721")
    (tmp_path / "link.medcomm").symlink_to(path)
    for name in (path, tmp_path / "link.medcomm"):
        status, printed = terminal("listen", "--typed", "--incident", name).ends()
        assert status == 1
        assert_plain(printed, "open in another medcomm")
    assert "4721" in run("export", path, "--format", "csv").stdout
    first.press_until(UNDO, lambda: on_disk(path).patients[0].confirmed("age") is None)


def newer(path):
    with contextlib.closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA user_version = 99")


DAMAGE = {
    "newer format": (newer, "newer medcomm"),
    "cut short": (lambda path: path.write_bytes(path.read_bytes()[:9000]), "damaged"),
    "first page wiped": (lambda path: path.write_bytes(bytes(4096) + path.read_bytes()[4096:]), "damaged"),
    "a digit changed": (lambda path: path.write_bytes(path.read_bytes().replace(b'"4721"', b'"4727"')), "altered"),
    "another kind of file": (lambda path: path.write_text("Tag 4721, male.\n" * 100), "not a medcomm incident"),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_or_newer_file_is_named_and_left_as_it_is(terminal, path, damage):
    spoil, message = DAMAGE[damage]
    spoil(saved_incident(path))
    before = path.read_bytes()
    assert_refused(run("export", path, "--format", "json"), message)
    status, printed = terminal("listen", "--typed", "--incident", path).ends()
    assert status == 1
    assert_plain(printed, message)
    assert path.read_bytes() == before


def test_no_flipped_byte_gives_a_different_worksheet_or_a_traceback(path):
    import random

    whole, expected, chance, refused = saved_incident(path).read_bytes(), on_disk(path).entries, random.Random(0), 0
    used = [place for place, byte in enumerate(whole) if byte]
    for place in [*range(0, 120, 2), *chance.sample(used, 200)]:
        path.write_bytes(whole[:place] + bytes([whole[place] ^ 1 << chance.randrange(8)]) + whole[place + 1 :])
        try:
            assert on_disk(path).entries == expected, place
        except MedcommError as error:
            refused += 1
            assert_plain(str(error).replace(str(path), ""))
    assert refused > 100
