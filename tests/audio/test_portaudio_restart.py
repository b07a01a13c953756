"""Finding the copy of PortAudio that is running. test_capture.py restarts the real one when a device comes back."""

import ctypes
from importlib.metadata import PackagePath
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

from medcomm.audio import portaudio_restart
from medcomm.errors import MedcommError

# As in sounddevice's wheel for Windows.
FILES = [
    "sounddevice.py",
    *(
        f"_sounddevice_data/portaudio-binaries/{name}"
        for name in (
            "README.md",
            "libportaudio.dylib",
            "libportaudio32bit.dll",
            "libportaudio64bit-asio.dll",
            "libportaudio64bit.dll",
        )
    ),
]
NOT_INITIALISED = -10000


@pytest.fixture
def loaded(monkeypatch, tmp_path):
    """The libraries in a stand-in Windows process, by name. GetModuleHandleW gives NULL for any other."""
    libraries = {}
    files = [PackagePath(name) for name in FILES]
    for file in files:
        file.dist = SimpleNamespace(locate_file=tmp_path.joinpath)
    kernel = SimpleNamespace(GetModuleHandleW=Mock(side_effect=libraries.get))
    stand_in = SimpleNamespace(**vars(ctypes) | {"WinDLL": lambda _: kernel, "CDLL": lambda _, handle: handle})
    monkeypatch.setattr(portaudio_restart, "ctypes", stand_in)
    monkeypatch.setattr(portaudio_restart, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr("importlib.metadata.files", lambda _: files)
    portaudio_restart._running_library.cache_clear()
    yield libraries
    portaudio_restart._running_library.cache_clear()


def library(devices, starts=0):
    answers = {"Pa_GetDeviceCount": devices, "Pa_Initialize": starts, "Pa_GetErrorText": b"Unanticipated host error"}
    return Mock(**{f"{name}.return_value": value for name, value in answers.items()})


def test_only_the_running_copy_is_stopped_and_started(loaded):
    idle = loaded["libportaudio64bit-asio.dll"] = library(NOT_INITIALISED)
    running = loaded["libportaudio64bit.dll"] = library(0)
    portaudio_restart.restart()
    assert [call[0] for call in running.method_calls] == ["Pa_GetDeviceCount", "Pa_Terminate", "Pa_Initialize"]
    assert not idle.Pa_Terminate.called


def test_a_failed_start_is_named_and_can_be_tried_again(loaded):
    running = loaded["libportaudio64bit.dll"] = library(4, starts=-9999)
    with pytest.raises(MedcommError, match="did not start: Unanticipated host error"):
        portaudio_restart.restart()
    running.Pa_GetDeviceCount.return_value, running.Pa_Initialize.return_value = NOT_INITIALISED, 0
    portaudio_restart.restart()
    assert running.Pa_Initialize.call_count == 2


def test_a_stale_list_is_never_passed_off_as_a_new_one(loaded):
    with pytest.raises(MedcommError, match="cannot be found"):
        portaudio_restart.restart()
