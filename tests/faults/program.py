"""Running the real program, with or without a terminal, in a process that something has gone wrong for."""

import contextlib
import ctypes
import os
import struct
import subprocess
import sys
import threading
import time

import pyte
import pytest

from medcomm.folders import bundled
from medcomm.storage import open_incident, read_incident
from tests.audio.sounds import wait_for

MEDCOMM = [sys.executable, "-c", "from medcomm.cli.main import main; main()"]
SAMPLE = bundled("samples/report.wav")
"""Tag 4721, a male of 34, and then his destination."""
CONFIRM = ("\r", "\x1b[D", "\r")
"""These keys confirm a field, whether or not it is doubtful: Enter, or else the first reading and Enter."""
UNDO = "u\r"
linux = pytest.mark.skipif(sys.platform != "linux", reason="causes the fault with a Linux system call")


def run(*arguments, **options):
    options = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE} | options
    command = [*MEDCOMM, *map(str, arguments)]
    return subprocess.run(command, stderr=subprocess.PIPE, text=True, timeout=300, **options)


def assert_plain(message, *words):
    assert all(word in message for word in words), message
    assert len(message.strip().splitlines()) <= 2, message
    assert not any(sign in message for sign in ("Traceback", "Error", "a fault in medcomm", "4721")), message


def assert_refused(result, *words):
    assert result.returncode == 1, result.stderr
    assert_plain(result.stderr, *words)


def saved_incident(path):
    with open_incident(path) as incident:
        row = incident.add()
        incident.edit(row.id, "tag", "4721")
        incident.edit(row.id, "age", "34")
    return path


def on_disk(path):
    with read_incident(path) as record:
        return record.worksheet


def as_ordinary_user():
    """For `preexec_fn`. Root may write in a read-only folder, so the new process gives that up."""
    drop_capability, override_permissions = 24, 1
    if os.geteuid() == 0 and ctypes.CDLL(None).prctl(drop_capability, override_permissions, 0, 0, 0):
        raise OSError("cannot give up root's right to ignore permissions")


class Terminal:
    """medcomm in a pseudo-terminal, and the screen as a person would see it."""

    def __init__(self, *arguments, stdin=None, before=lambda: None, environment=None):
        import fcntl
        import pty
        import termios

        def become_its_terminal():
            os.setsid()
            fcntl.ioctl(1, termios.TIOCSCTTY, 0)
            before()

        self._ours, theirs = pty.openpty()
        self._screen = pyte.Screen(100, 30)
        self._drawing = threading.Lock()
        self._closed = threading.Event()
        self.output = b""
        self.resize(100, 30)
        self.process = subprocess.Popen(
            [*MEDCOMM, *map(str, arguments)],
            stdin=theirs if stdin is None else stdin,
            stdout=theirs,
            stderr=theirs,
            preexec_fn=become_its_terminal,
            env={name: value for name, value in (environment or os.environ).items() if name not in ("COLUMNS", "LINES")}
            | {"TERM": "xterm-256color"},
        )
        os.close(theirs)
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()

    def _read(self):
        import select

        stream = pyte.ByteStream(self._screen)
        with contextlib.suppress(OSError):
            while not self._closed.is_set():
                if select.select([self._ours], [], [], 0.05)[0]:
                    if not (data := os.read(self._ours, 65536)):
                        return
                    with self._drawing:
                        self.output += data
                        stream.feed(data)

    @property
    def text(self):
        with self._drawing:
            return "\n".join(self._screen.display)

    @property
    def ticked(self):
        """Whether anything is shown as confirmed, the legend apart."""
        return "✓" in self.text.replace("✓ confirmed", "")

    def sees(self, words):
        try:
            wait_for(lambda: words in " ".join(self.text.split()) or self.process.poll() is not None, 120)
        finally:
            assert words in " ".join(self.text.split()), self.text

    def press(self, keys):
        """A moment apart: keys that come all at once are taken for a scanner's or a paste's."""
        for key in keys:
            os.write(self._ours, key.encode())
            time.sleep(0.2)

    def press_until(self, keys, condition):
        """A key that comes too soon after a change on the screen is ignored, on purpose."""
        for _ in range(120):
            self.press(keys)
            with contextlib.suppress(AssertionError):
                return wait_for(condition, 1)
        raise AssertionError(self.text)

    def resize(self, columns, lines):
        import fcntl
        import termios

        with self._drawing:
            self._screen.resize(lines, columns)
        fcntl.ioctl(self._ours, termios.TIOCSWINSZ, struct.pack("HHHH", lines, columns, 0, 0))

    def ends(self):
        """The exit status, and what was printed once the terminal had been given back."""
        status = self.process.wait(120)
        self._reader.join(30)
        return status, self.output.rpartition(b"\x1b[?1049l")[2].decode(errors="replace")

    def close(self):
        """As when its window is closed."""
        if not self._closed.is_set():
            self._closed.set()
            self._reader.join()
            os.close(self._ours)
