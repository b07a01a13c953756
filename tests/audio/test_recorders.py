"""What call recorders leave in a folder: joined calls, repeats, silence, and files that they delete again."""

import json
import os
import shutil
import sys
import threading
from datetime import datetime

import numpy as np
import pytest

from medcomm.audio import call_losses
from medcomm.audio.call_files import CallFinder
from medcomm.audio.call_watcher import Watcher
from medcomm.audio.inputs import InputOptions, open_source
from medcomm.audio.source import RATE
from medcomm.errors import MedcommError
from tests.audio.sounds import REPLY, REPORT, encode, hiss, likeness, on_air, read, said, silence, wait_for, write_wav

EPOCH = 1_751_319_125


def exchange(channel="digital", seed=0):
    """Each turn's radio, its seconds after EPOCH and its sound."""
    return [(7001, 0, on_air(REPORT, "baritone", channel, seed)), (7002, 9, on_air(REPLY, "mezzo", channel, seed))]


def record(folder, turns, talkgroup=4100, frequency=851012500, number=1, details=True, **more):
    """Writes a call as trunk-recorder does, and returns its WAV."""
    path = folder / f"{talkgroup}-{EPOCH + turns[0][1]}_{frequency}-call_{number}.wav"
    write_wav(path, np.concatenate([sound for _, _, sound in turns]))
    positions = np.cumsum([0, *(len(sound) / RATE for _, _, sound in turns)]).tolist()
    radios = [{"src": radio, "time": EPOCH + at, "pos": positions[i]} for i, (radio, at, _) in enumerate(turns)]
    if details:
        path.with_suffix(".json").write_text(json.dumps({"talkgroup": talkgroup, "srcList": radios, **more}))
    return path


def times(transmissions):
    return [int(each.at.timestamp() - EPOCH) for each in transmissions]


def heard(folder):
    return times(read(folder, watch=False)[0])


def test_a_joined_call_is_cut_and_timed_as_its_json_says(tmp_path):
    turns = [(7001, 0, said(REPORT)), (-1, 7, silence(0.04)), (7002, 9, said("No.", "bass")), (-1, 15, said(REPLY))]
    path = record(tmp_path, turns)
    for transmissions, notices in (read(tmp_path, watch=False), read(path)):
        assert times(transmissions) == [0, 9, 15] and notices == []
        assert len({each.key for each in transmissions}) == 3
        for each, (_, _, sound) in zip(transmissions, [turns[0], *turns[2:]], strict=True):
            assert likeness(each.samples, sound) > 0.95


def test_one_radios_turn_stays_whole_through_a_fade_and_a_pause(tmp_path):
    first, second, third = np.split(said(REPORT), [2 * RATE, round(2.04 * RATE)])
    record(tmp_path, [(7001, 0, first), (-1, 2, second), (7001, 2, np.concatenate([third, silence(1.5), said("No.")]))])
    (only,), _ = read(tmp_path, watch=False)
    assert only.end - only.start > len(said(REPORT)) / RATE + 1.5


@pytest.mark.parametrize(
    "text", ['{"srcList": [{"pos": NaN, "time": 1}]}', '{"srcList": 3}', '{"srcList": [', "[" * 9999]
)
def test_a_call_with_a_damaged_json_is_still_heard(tmp_path, text):
    record(tmp_path, exchange()[:1]).with_suffix(".json").write_text(text)
    transmissions, (notice,) = read(tmp_path, watch=False)
    assert times(transmissions) == [0] and "damaged" in notice


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
def test_a_name_that_is_not_utf8_gives_a_key_that_can_be_saved(tmp_path):
    write_wav(tmp_path / os.fsdecode(b"Jos\xe9.wav"), on_air(REPLY))
    (only,), _ = read(tmp_path, watch=False)
    assert only.key.encode().startswith(b"call:Jos")


def test_a_json_that_comes_after_its_sound_is_waited_for(tmp_path):
    watcher = Watcher(CallFinder(tmp_path, 0), [], threading.Event())
    record(tmp_path, exchange(), details=False)
    watcher.look()
    record(tmp_path, exchange())
    (call,) = wait_for(lambda: watcher.look() or watcher.found.queue)[0]
    assert [turn.radio for turn in call.details.turns] == ["7001", "7002"]


def leave_twins(folder, path):
    shutil.copy(path, path.with_suffix(".raw.wav"))
    encode(path.with_suffix(".m4a"), exchange()[0][2], "aac", RATE)


def leave_pieces(folder, path):
    for _, later, sound in exchange():
        write_wav(folder / f"4100-{EPOCH + later}.250_851012500.wav", sound)


def leave_a_copy(folder, path):
    for suffix in (".wav", ".json"):
        shutil.copy2(path.with_suffix(suffix), folder / f"{path.stem} - Copy{suffix}")


def leave_another_sites(folder, path):
    turns = [(radio, later + 1, sound) for radio, later, sound in exchange(seed=1)]
    record(folder / "south", turns, frequency=852337500, number=7)


def leave_a_patched_talkgroups(folder, path):
    record(folder, exchange(), talkgroup=4200, number=2, patched_talkgroups=[4100, 4200])


LEAVINGS = [leave_twins, leave_pieces, leave_a_copy, leave_another_sites, leave_a_patched_talkgroups]


@pytest.mark.parametrize("leave", LEAVINGS)
def test_a_call_is_heard_once_however_many_files_it_leaves(tmp_path, leave):
    leave(tmp_path, record(tmp_path, exchange()))
    assert heard(tmp_path) == [0, 9]


def test_so_it_is_when_watched_and_again_when_resumed(tmp_path, listen):
    listener = listen(open_source(str(tmp_path)))
    path = record(tmp_path, exchange())
    wait_for(lambda: len(listener.transmissions) == 2)
    for leave in LEAVINGS:
        leave(tmp_path, path)
    record(tmp_path, [(7001, 30, on_air("Negative."))], number=9, details=False)
    wait_for(lambda: 30 in times(listener.transmissions))
    assert times(listener.transmissions) == [0, 9, 30]
    assert [each.key for each in read(tmp_path, watch=False)[0]] == [each.key for each in listener.transmissions]


def test_pieces_are_known_by_their_sound_when_there_is_no_json(tmp_path):
    path = record(tmp_path, exchange(), details=False)
    alone = heard(tmp_path)
    leave_pieces(tmp_path, path)
    write_wav(tmp_path / f"4100-{EPOCH + 20}_851012500.wav", on_air("Negative."))
    assert heard(tmp_path) == [*alone, 20]


def test_sites_that_name_no_radio_are_compared_by_sound(tmp_path):
    record(tmp_path / "north", [(-1, 0, on_air(REPORT, seed=0))])
    record(tmp_path / "south", [(-1, 0, on_air(REPORT, seed=1))], number=2)
    record(tmp_path / "west", [(-1, 1, on_air(REPLY, seed=2))], number=3)
    assert heard(tmp_path) == [0, 1]


@pytest.mark.parametrize(
    ("talkgroup", "radio", "later"), [(4200, 7001, 0), (4100, 7002, 1), (4100, 7001, 6), (4100, -1, 6)]
)
def test_the_same_words_on_another_talkgroup_radio_or_moment_are_no_repeat(tmp_path, talkgroup, radio, later):
    record(tmp_path / "north", [(7001, 0, on_air(REPLY))])
    record(tmp_path / "south", [(radio, later, on_air(REPLY))], talkgroup, number=2)
    assert heard(tmp_path) == [0, later]


def test_other_words_are_no_repeat_even_from_the_same_radio_at_the_same_moment(tmp_path):
    record(tmp_path / "north", [(7001, 0, on_air(REPORT))])
    record(tmp_path / "south", [(7001, 0, on_air(REPLY))], number=2)
    assert heard(tmp_path) == [0, 0]


@pytest.mark.parametrize("kept", [0, 2])
def test_what_the_first_site_missed_is_taken_from_the_second(tmp_path, kept):
    first, second = exchange()
    record(tmp_path / "north", [(7001, 0, np.concatenate([first[2][: kept * RATE], silence(0.5)]))])
    record(tmp_path / "south", [first, second], number=2)
    transmissions, _ = read(tmp_path, watch=False)
    assert times(transmissions)[-2:] == [0, 9] and likeness(transmissions[-2].samples, first[2]) > 0.95


@pytest.fixture
def looks(monkeypatch):
    """A function that runs a step between two of the watcher's looks, and waits until it has looked again."""
    lock, count, look = threading.Lock(), [0], Watcher.look

    def counted(watcher):
        with lock:
            look(watcher)
            count[0] += 1

    def between(step):
        wait_for(lambda: count[0])
        with lock:
            result, before = step(), count[0]
        wait_for(lambda: count[0] > before)
        return result

    monkeypatch.setattr(Watcher, "look", counted)
    return between


def test_a_call_deleted_a_moment_after_it_appears_is_heard(tmp_path, listen, looks):
    listener = listen(open_source(str(tmp_path)))
    path = looks(lambda: record(tmp_path, exchange()))
    looks(lambda: (path.unlink(), path.with_suffix(".json").unlink()))
    wait_for(lambda: len(listener.items) == 2)
    assert times(listener.transmissions) == [0, 9]


@pytest.mark.parametrize(("share", "notice"), [(0.7, "end may be missing"), (0, "deleted before it could be read")])
def test_one_deleted_unfinished_is_said_to_be(tmp_path, listen, looks, share, notice):
    whole = write_wav(tmp_path / ".whole.wav", on_air(REPORT)).read_bytes()
    listener = listen(open_source(str(tmp_path)))
    looks(lambda: (tmp_path / "a.wav").write_bytes(whole[: int(len(whole) * share)]))
    looks((tmp_path / "a.wav").unlink)
    wait_for(lambda: len(listener.items) == 1 + bool(share))
    assert notice in listener.notices[0] and len(listener.transmissions) == bool(share)


def test_a_call_that_is_renamed_or_moved_is_heard_once(tmp_path, listen, looks):
    whole = write_wav(tmp_path / "done" / ".whole.wav", on_air(REPORT)).read_bytes()
    listener = listen(open_source(str(tmp_path)))
    looks(lambda: (tmp_path / "temp.wav").write_bytes(whole[: len(whole) // 2]))
    looks(lambda: ((tmp_path / "temp.wav").unlink(), (tmp_path / "a.wav").write_bytes(whole)))
    wait_for(lambda: listener.items)
    looks(lambda: (tmp_path / "a.wav").rename(tmp_path / "done" / "a.wav"))
    assert "logged once" in wait_for(lambda: listener.notices)[0]
    (only,) = listener.transmissions
    assert likeness(only.samples, on_air(REPORT)) > 0.95


@pytest.mark.parametrize(("details", "notice"), [(True, "no sound"), (False, "deleted too quickly")])
def test_one_that_comes_and_goes_unseen_is_noticed(tmp_path, listen, looks, monkeypatch, details, notice):
    monkeypatch.setattr(call_losses, "_SOUND_WAIT", 0)
    os.utime(tmp_path, (EPOCH, EPOCH))
    listener = listen(open_source(str(tmp_path)))
    looks(lambda: record(tmp_path, exchange(), details=details).unlink())
    (said,) = wait_for(lambda: listener.notices)
    assert notice in said and "audioArchive" in said


def test_a_folder_of_calls_whose_sound_was_deleted_says_so(tmp_path):
    record(tmp_path, exchange()).unlink()
    with pytest.raises(MedcommError, match="audioArchive"):
        read(tmp_path, watch=False)
    record(tmp_path, exchange()[1:], number=2)
    assert "call_1 has a .json file but no sound" in read(tmp_path, watch=False)[1][0]


def test_a_new_call_from_a_recorder_whose_clock_is_behind_is_not_dropped_silently(tmp_path, listen):
    listener = listen(open_source(str(tmp_path), InputOptions(start=datetime.now().astimezone())))
    record(tmp_path, exchange())
    assert "recorder's clock" in wait_for(lambda: listener.notices)[0]


def test_a_call_waits_for_an_earlier_one_that_is_being_copied_in(tmp_path):
    watcher = Watcher(CallFinder(tmp_path, 0), [], threading.Event())
    for turn in reversed(exchange()):
        record(tmp_path, [turn])
        watcher.look()
    assert len(wait_for(lambda: watcher.look() or watcher.found.queue)[0]) == 2


def test_a_recorder_that_writes_only_silence_raises_an_alarm_until_speech_returns(tmp_path, listen):
    for later in range(5):
        path = record(tmp_path, [(7001, later * 10, hiss(2 * RATE, 0.0001 * (later % 2)))], number=later)
    assert "only silence" in read(path)[1][0]
    listener = listen(open_source(str(tmp_path)))
    wait_for(lambda: "only silence" in listener.source.status.alarm)
    record(tmp_path, [(7001, 60, on_air(REPLY))], number=6)
    wait_for(lambda: listener.transmissions and not listener.source.status.alarm)
    assert ["only silence" in notice for notice in listener.notices] == [True] * 3
