import subprocess

import pytest

from medcomm.system import clipboard


@pytest.fixture
def ran(monkeypatch):
    """Stands in for the system's programs, so that no test touches the real clipboard."""
    calls = []

    def run(command, input, **_):
        calls.append((command[0], input))
        if command[0] == "wl-copy":
            raise subprocess.CalledProcessError(1, command)

    monkeypatch.setattr(clipboard.subprocess, "run", run)
    monkeypatch.setattr(clipboard.shutil, "which", lambda name: name)
    for name in ("SSH_CONNECTION", "DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    return calls


def test_windows_is_given_its_own_encoding_and_line_ends(ran, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(clipboard.sys, "platform", "win32")
        assert clipboard.copy_text("Peña\n")
    assert ran == [("clip", "Peña\r\n".encode("utf-16-le"))]


def test_linux_tries_each_program_that_has_a_display_and_none_over_ssh(ran, monkeypatch):
    monkeypatch.setattr(clipboard.sys, "platform", "linux")
    assert not clipboard.copy_text("a")
    monkeypatch.setenv("WAYLAND_DISPLAY", "wayland-0")
    monkeypatch.setenv("DISPLAY", ":0")
    assert clipboard.copy_text("a")
    monkeypatch.setenv("SSH_CONNECTION", "set")
    assert not clipboard.copy_text("a")
    assert [name for name, _ in ran] == ["wl-copy", "xclip"]
