"""The real `medcomm` command on a pseudo-terminal."""

import fcntl
import os
import pty
import re
import select
import struct
import subprocess
import sys
import termios
import time

COMMAND = (sys.executable, "-c", "from medcomm.cli.main import main; main()")
ARROWS = ("\x1b[D", "\x1b[C", "\x1b[B", "\x1b[A")
"""Left, right, down and up: the keys of the first four readings."""
_CONTROLS = re.compile(r"\x1b\[[0-9;?<>=$ ]*[A-Za-z]|\x1b\][^\x07]*\x07")


class Terminal:
    def __init__(self, *arguments, command=COMMAND, piped=False, size=(80, 24)):
        self._master, slave = pty.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("HHHH", size[1], size[0], 0, 0))
        self.output = b""
        ignored = ("MEDCOMM_DEBUG", "COLUMNS", "LINES")
        self.process = subprocess.Popen(
            [*command, *map(str, arguments)],
            stdin=subprocess.PIPE if piped else slave,
            stdout=slave,
            stderr=slave,
            env={name: value for name, value in os.environ.items() if name not in ignored} | {"TERM": "xterm-256color"},
            start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(1, termios.TIOCSCTTY, 0),
        )
        os.close(slave)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        self.hang_up()

    @property
    def text(self):
        """All that has been drawn since the last key."""
        return _CONTROLS.sub("", self.output.decode(errors="replace"))

    def type(self, keys):
        self.output = b""
        os.write(self._master, keys.encode())

    def press(self, *keys):
        """As a person would, a moment apart. Keys that come all at once are taken for a scanner's or a paste's."""
        for key in keys:
            rest = time.monotonic() + 0.4
            self.until(lambda rest=rest: time.monotonic() > rest)
            self.type(key)

    def read(self, seconds=0.02):
        if self._master is not None and select.select([self._master], [], [], seconds)[0]:
            try:
                self.output += os.read(self._master, 1 << 20)
            except OSError:
                time.sleep(seconds)

    def until(self, condition, seconds=120):
        limit = time.monotonic() + seconds
        while not condition():
            assert time.monotonic() < limit, f"waited in vain:\n{self.text[-3000:]}"
            self.read()

    def sees(self, text, seconds=120):
        self.until(lambda: text in self.text, seconds)

    def ends(self):
        self.until(lambda: self.process.poll() is not None)
        self.read()
        return self.process.returncode

    def hang_up(self):
        if self._master is not None:
            os.close(self._master)
        self._master = None
