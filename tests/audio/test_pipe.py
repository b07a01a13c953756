import contextlib
import os
import subprocess
import sys
import time

import pytest
import soxr

from medcomm.audio import terminal
from medcomm.audio.clips import to_pcm
from medcomm.audio.inputs import InputOptions, open_source
from medcomm.audio.source import RATE
from tests.audio.sounds import REPLY, REPORT, conversation, likeness, on_air, said, wait_for, write_wav

posix = pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")


@pytest.fixture
def pipe(monkeypatch):
    out, into = os.pipe()
    monkeypatch.setattr(terminal, "_pipe", out)
    with os.fdopen(into, "wb") as writer:
        yield writer


def pcm(sound, rate):
    return to_pcm(soxr.resample(sound, RATE, rate)).tobytes()


@pytest.mark.parametrize("rate", [8000, 24_000, 48_000])
def test_raw_pcm_at_its_stated_rate(pipe, listen, rate):
    listener = listen(open_source("-", InputOptions(rate=rate)))
    data = pcm(conversation(), rate)
    for at in range(0, len(data), 4097):  # An odd size splits samples between reads.
        pipe.write(data[at : at + 4097])
        pipe.flush()
    pipe.close()
    listener.thread.join(90)
    assert len(listener.transmissions) == 3
    assert likeness(listener.transmissions[0].samples, on_air(REPORT)) > 0.9
    assert "ended" in listener.notices[0] and "ended" in listener.source.status.alarm


@pytest.mark.parametrize(("level", "notice"), [(1, "--rate 8000"), (0, "only silence")])
def test_the_wrong_rate_and_silence_are_noticed(pipe, listen, level, notice):
    listener = listen(open_source("-"))
    pipe.write(pcm(conversation() * level, 8000))
    pipe.close()
    assert notice in wait_for(lambda: listener.notices)[0]


def test_a_squelched_pipe_ends_a_transmission_by_the_clock(pipe, listen):
    listener = listen(open_source("-"))
    for count, text in enumerate((REPORT, REPLY), start=1):
        pipe.write(pcm(said(text), 24_000))
        pipe.flush()
        wait_for(lambda count=count: len(listener.transmissions) == count)
        assert likeness(listener.transmissions[-1].samples, said(text)) > 0.95
    first, second = listener.transmissions
    assert second.start >= first.end - 0.01 and first.key != second.key


def test_a_file_or_nothing_down_the_pipe_is_explained(pipe, listen, tmp_path):
    listener = listen(open_source("-"))
    pipe.write(write_wav(tmp_path / "a.wav", said("No.")).read_bytes())
    pipe.close()
    assert "Give its name" in str(wait_for(lambda: listener.error))
    listener = listen(open_source("-"))
    assert "without any sound" in str(wait_for(lambda: listener.error))


@posix
def test_the_keyboard_works_while_audio_is_piped():
    import pty

    program = (
        "import os, sys; from medcomm.audio.terminal import *; take_pipe(); "
        "print(os.read(piped_audio(), 9), sys.stdin.readline().strip(), os.isatty(0))"
    )
    keyboard, screen = pty.openpty()
    with contextlib.ExitStack() as cleanup:
        cleanup.callback(os.close, keyboard), cleanup.callback(os.close, screen)
        os.write(keyboard, b"keys\n")
        time.sleep(0.05)
        run = subprocess.run(
            [sys.executable, "-c", program], input=b"sound", stdout=subprocess.PIPE, stderr=screen, timeout=90
        )
    assert run.stdout == b"b'sound' keys True\n"


def test_libraries_are_silenced_but_the_screen_is_not():
    program = """
import os, sys
from medcomm.audio.terminal import quiet_libraries
with quiet_libraries(), quiet_libraries():
    os.write(2, b"ALSA lib pcm.c ")
    print("screen", file=sys.__stderr__)
    print("message", file=sys.stderr)
os.write(2, b"after")
"""
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, timeout=90)
    assert run.stderr.split() == ["screen", "message", "after"]
