"""A terminal that is resized or closed, piped audio, missing parts, and text that a terminal would obey."""

import os
import signal
import subprocess

import pytest

from medcomm.audio.clips import to_pcm
from medcomm.audio.decoding import read_sound
from tests.audio.sounds import wait_for
from tests.faults.program import CONFIRM, SAMPLE, UNDO, assert_refused, on_disk, run, saved_incident


def test_resizing_to_anything_and_back(terminal, path):
    screen = terminal("listen", "--typed", "--incident", saved_incident(path))
    screen.sees("4721")
    for size in ((80, 24), (30, 8), (3, 2), (240, 70), (100, 30)):
        drawn = len(screen.output)
        screen.resize(*size)
        wait_for(lambda drawn=drawn: len(screen.output) > drawn)
    screen.sees("4721")
    screen.press_until(UNDO, lambda: on_disk(path).patients[0].confirmed("age") is None)


@pytest.mark.parametrize("how", ["closed", "terminated"])
def test_a_terminal_that_goes_loses_no_traffic(terminal, path, how):
    screen = terminal("listen", "-", "--rate", 16_000, "--incident", path, stdin=subprocess.PIPE)
    screen.sees("LIVE")
    screen.process.stdin.write(to_pcm(read_sound(SAMPLE)).tobytes())
    screen.process.stdin.flush()
    if how == "closed":
        screen.close()
    else:
        screen.process.send_signal(signal.SIGTERM)
    _, printed = screen.ends()
    assert how == "closed" or ("Traceback" not in printed and "4721" not in printed)
    assert len(on_disk(path).radio) == 2
    terminal("listen", "--typed", "--incident", path).sees("4721")


def test_keys_work_while_audio_is_piped_in(terminal, path):
    screen = terminal("listen", "-", "--rate", 16_000, "--incident", path, stdin=subprocess.PIPE)
    screen.process.stdin.write(to_pcm(read_sound(SAMPLE)).tobytes())
    screen.process.stdin.flush()
    screen.sees("4721")
    screen.press_until(CONFIRM, lambda: screen.ticked)
    screen.process.stdin.close()
    screen.sees("NOT LISTENING")


def test_without_portaudio_the_worksheet_is_typed(terminal, path, tmp_path):
    # sounddevice looks for the library with this function, and raises OSError if it finds none.
    (tmp_path / "sitecustomize.py").write_text("import ctypes.util\nctypes.util.find_library = lambda name: None\n")
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    if run("devices", env=environment).returncode == 0 and os.uname().sysname != "Linux":
        pytest.skip("sounddevice carries its own PortAudio here")
    assert_refused(run("devices", env=environment), "libportaudio2")
    screen = terminal("listen", "--incident", path, environment=environment)
    screen.sees("PortAudio")
    screen.press(["t", "Tag 4721, 34 year old male, immediate.", "\r"])
    wait_for(lambda: [row.value("tag") for row in on_disk(path).patients] == ["4721"])


def test_brackets_controls_and_other_scripts_show_as_text(terminal, path, tmp_path):
    script = tmp_path / "[b]\x1b]0;x\x07.txt"
    script.write_text("Tag 4721, male, [/red] [@click=app.quit]Привет \x1b]0;title\x07 \x1b[2J\u202e")
    screen = terminal("listen", script, "--incident", path, "--scribe", "[/]\x1b]0;y\x07")
    screen.sees("[/red] [@click=app.quit]Привет")
    assert b"\x1b]0;" not in screen.output
    assert "\x1b" not in run("extract", script).stdout + run("extract", f"{script}.gone").stderr
