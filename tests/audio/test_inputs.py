import subprocess
import sys
from datetime import UTC, datetime

import numpy as np
import pytest

from medcomm.audio import meter
from medcomm.audio.clips import pack, unpack
from medcomm.audio.devices import InputDevice, pick
from medcomm.audio.inputs import InputOptions, open_source, parse_start
from medcomm.audio.source import RATE
from medcomm.errors import MedcommError
from tests.audio.sounds import conversation, hiss, read, silence, write_wav

NOW = datetime(2025, 6, 30, 15, 0).astimezone()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("14:32", datetime(2025, 6, 30, 14, 32)),
        ("now", NOW),
        ("1432", datetime(2025, 6, 30, 14, 32)),
        ("2:32:05 PM", datetime(2025, 6, 30, 14, 32, 5)),
        ("12:05 a.m.", datetime(2025, 6, 30, 0, 5)),
        ("23:50", datetime(2025, 6, 29, 23, 50)),
        ("2025-01-02 03:04", datetime(2025, 1, 2, 3, 4)),
        ("2025-01-02T03:04:05Z", datetime(2025, 1, 2, 3, 4, 5, tzinfo=UTC)),
    ],
)
def test_start_times(text, expected):
    assert parse_start(text, NOW) == expected.astimezone()


@pytest.mark.parametrize("text", ["", "noon", "25:00", "14:61", "2025-01-02", "01/02/2025 14:32", "0001-01-01 00:00"])
def test_start_times_that_would_need_a_guess_are_refused(text):
    with pytest.raises(MedcommError, match="--start takes"):
        parse_start(text)


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("nowhere.wav", {}, "nowhere.wav does not exist"),
        ("", {}, "name is empty"),
        ("x" * 5000, {}, "too long|does not exist"),
        ("-", {"rate": 24}, "--rate is in samples a second"),
        (None, {"channel": "middle"}, "left, right or both"),
    ],
    ids=["missing", "unnamed", "long name", "rate", "channel"],
)
def test_refused_at_once(name, options, message):
    with pytest.raises(MedcommError, match=message):
        open_source(name, InputOptions(**options))


def test_opening_an_input_loads_nothing_slow(tmp_path):
    write_wav(tmp_path / "a.wav", silence(1))
    (tmp_path / "a.txt").write_text("Copy.")
    program = """
import sys, medcomm.settings, medcomm.audio.playback, medcomm.audio.devices
from medcomm.audio.inputs import open_source
for name in (None, "-", *sys.argv[1:]):
    open_source(name)
print(*{"numpy", "av", "onnxruntime", "sounddevice", "soxr"} & set(sys.modules))
"""
    command = [sys.executable, "-c", program, tmp_path, tmp_path / "a.wav", tmp_path / "a.txt"]
    assert subprocess.run(command, input=b"", capture_output=True, check=True).stdout.strip() == b""


def test_a_stored_clip_is_exactly_what_was_transcribed(tmp_path):
    for transmission in read(write_wav(tmp_path / "a.wav", conversation()))[0]:
        clip = pack(transmission.samples)
        assert clip.startswith(b"fLaC") and len(clip) < len(transmission.samples) * 2 * 0.8
        assert np.array_equal(unpack(clip), transmission.samples)


def test_odd_clips():
    assert [len(unpack(pack(silence(count / RATE)))) for count in (0, 1, 17, 4609)] == [0, 1, 17, 4609]
    with pytest.raises(MedcommError, match="damaged"):
        unpack(b"fLaC" + bytes(100))


DEVICES = [
    InputDevice(name, 2, 48_000, not index)
    for index, name in enumerate(["default", "sysdefault", "USB Audio CODEC: - (hw:2,0)", "Line (2- USB Radio)"])
]


@pytest.mark.parametrize(
    ("name", "index"),
    [
        (None, 0),
        ("default", 0),
        ("codec", 2),
        ("USB Audio CODEC: - (hw:1,0)", 2),
        ("hw:2,0", 2),
        ("Line (USB Radio)", 3),
    ],
)
def test_a_device_is_found_by_name_wherever_it_is_plugged_in(name, index):
    assert pick(DEVICES, name) is DEVICES[index]


@pytest.mark.parametrize(("name", "message"), [("usb", "fits 2"), ("Scarlett", "No sound input is named")])
def test_another_device_is_never_taken_instead(name, message):
    with pytest.raises(MedcommError, match=message):
        pick(DEVICES, name)


def test_the_meter_warns_of_a_dead_clipping_or_idle_input():
    gauge = meter.Meter()

    def after(sound):
        for block in np.array_split(sound, len(sound) // 1600):
            gauge.measure(block, RATE)
        return gauge.alarm

    assert after(silence(5) + 0.1) == meter.DEAD and gauge.level == 0
    assert after(hiss(RATE, 0.1)) == "" and 0.7 < gauge.level < 0.95
    assert after(np.clip(hiss(RATE, 1), -1, 1)) == meter.CLIPPING
    assert after(silence(30)) == ""
    assert after(silence(31)) == meter.DEAD
    assert after(hiss(RATE * 250, 0.0003)) == meter.FAINT
