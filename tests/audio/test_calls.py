import json
import os
import time
from datetime import datetime

import numpy as np
import pytest

from medcomm.audio import call_watcher, calls
from medcomm.audio.inputs import InputOptions, open_source
from medcomm.audio.source import RATE
from medcomm.errors import MedcommError
from tests.audio.sounds import REPLY, REPORT, encode, likeness, on_air, read, spaced, wait_for, write_wav

EPOCH = 1_751_319_125


def call(folder, later, suffix="wav", talkgroup=4100):
    path = folder / f"county/2025/6/30/{talkgroup}-{EPOCH + later}_851012500.0-call_{later}.{suffix}"
    path.parent.mkdir(parents=True, exist_ok=True)
    return path


def times(transmissions):
    return [round(each.at.timestamp() - each.start - EPOCH) for each in transmissions]


def test_calls_come_once_each_in_order_of_their_own_times(tmp_path):
    write_wav(call(tmp_path, 30, talkgroup=1000), on_air(REPLY, "mezzo"))
    write_wav(call(tmp_path, 0), on_air(REPORT))
    encode(call(tmp_path, 0, "m4a"), on_air(REPORT), "aac", RATE)
    encode(call(tmp_path, 12, "m4a"), on_air("Negative."), "aac", RATE)
    call(tmp_path, 0, "json").write_text("{}")
    transmissions, notices = read(tmp_path, watch=False)
    assert times(transmissions) == [0, 12, 30] and notices == []
    assert times(read(tmp_path, watch=False, start=datetime.fromtimestamp(EPOCH + 10).astimezone())[0]) == [12, 30]

    call(tmp_path, 0).unlink()
    assert [each.key for each in read(tmp_path, watch=False)[0]] == [each.key for each in transmissions]


def test_other_recorders_calls_are_timed_by_their_json_or_the_file(tmp_path):
    write_wav(tmp_path / "b.wav", on_air(REPORT))
    (tmp_path / "b.json").write_text(json.dumps({"start_time": EPOCH}))
    ended = EPOCH + 60 + len(on_air(REPORT)) / RATE
    os.utime(write_wav(tmp_path / "A.WAV", on_air(REPORT)), (ended, ended))
    transmissions, _ = read(tmp_path, watch=False)
    assert times(transmissions) == [0, 60] and transmissions[0].key != transmissions[1].key


def test_a_call_is_taken_only_when_whole_and_its_twin_never(tmp_path, listen, monkeypatch):
    monkeypatch.setattr(call_watcher, "_SETTLED", 600)
    whole = write_wav(tmp_path / "whole.wav", on_air(REPORT)).read_bytes()
    folder = tmp_path / "calls"
    folder.mkdir()
    listener = listen(open_source(str(folder)))
    call(folder, 0, "json").write_text(json.dumps({"start_time": EPOCH}))
    call(folder, 0).write_bytes(whole[: len(whole) // 2])
    write_wav(call(folder, 20), on_air("Negative."))
    wait_for(lambda: listener.items)
    assert times(listener.transmissions) == [20]

    call(folder, 0).write_bytes(whole)
    wait_for(lambda: len(listener.items) == 2)
    assert likeness(listener.transmissions[1].samples, on_air(REPORT)) > 0.95

    encode(call(folder, 0, "m4a"), on_air(REPORT), "aac", RATE)
    os.utime(call(folder, 0, "m4a"), (EPOCH, EPOCH))
    call(folder, 0).unlink()
    write_wav(call(folder, 40), on_air("Negative."))
    wait_for(lambda: len(listener.items) >= 3)
    assert times(listener.transmissions) == [20, 0, 40] and listener.notices == []


def test_a_call_that_grows_after_it_was_taken_gives_only_what_is_new(tmp_path, listen):
    stream, spans = spaced([on_air(REPORT), on_air(REPLY, "mezzo")])
    write_wav(call(tmp_path, 0), stream[: round((spans[0][1] + 1) * RATE)])
    listener = listen(open_source(str(tmp_path)))
    wait_for(lambda: listener.items)
    write_wav(tmp_path / ".part.wav", stream).replace(call(tmp_path, 0))
    wait_for(lambda: len(listener.items) == 2)
    assert [each.key for each in listener.transmissions] == [each.key for each in read(tmp_path, watch=False)[0]]


def test_old_calls_in_a_watched_folder_are_pointed_out(tmp_path, listen):
    os.utime(write_wav(call(tmp_path, 0), on_air(REPORT)), (EPOCH, EPOCH))
    listener = listen(open_source(str(tmp_path)))
    wait_for(lambda: listener.transmissions)
    assert "--start" in listener.notices[0]


def test_one_bad_call_does_not_stop_the_rest(tmp_path):
    call(tmp_path, 0).write_bytes(np.random.default_rng(0).bytes(500))
    call(tmp_path, 10).write_bytes(b"RIFF")
    encode(call(tmp_path, 10, "m4a"), on_air(REPORT), "aac", RATE)
    transmissions, (notice,) = read(tmp_path, watch=False)
    assert times(transmissions) == [10]
    assert "left out" in notice and call(tmp_path, 0).name in notice


def test_a_folder_that_goes_away_raises_an_alarm_until_it_is_back(tmp_path, listen):
    folder = tmp_path / "share"
    folder.mkdir()
    listener = listen(open_source(str(folder)))
    folder.rmdir()
    wait_for(lambda: "Cannot read" in listener.source.status.alarm)
    write_wav(call(folder, 0), on_air(REPORT))
    wait_for(lambda: listener.transmissions)
    assert listener.source.status.alarm == "" and len(listener.notices) == 2


def test_an_empty_folder_and_a_whole_archive_are_refused(tmp_path, monkeypatch):
    with pytest.raises(MedcommError, match="holds no recordings"):
        open_source(str(tmp_path), InputOptions(watch=False))
    monkeypatch.setattr(calls, "MOST_CALLS", 5)
    for later in range(6):
        call(tmp_path, later).write_bytes(b"RIFF")
    with pytest.raises(MedcommError, match="limit of 5 calls"):
        open_source(str(tmp_path))
    assert open_source(str(tmp_path), InputOptions(start=datetime.fromtimestamp(time.time()).astimezone())).live
