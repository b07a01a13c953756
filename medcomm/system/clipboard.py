"""Putting text on the clipboard with the system's own program for it."""

import os
import shutil
import subprocess
import sys

from medcomm.errors import show_cause

_SECONDS = 5


def copy_text(text: str) -> bool:
    """Whether a program took it. There is none over SSH, or on Linux without wl-copy, xclip or xsel."""
    windows = sys.platform == "win32"
    data = text.replace("\n", "\r\n").encode("utf-16-le") if windows else text.encode()
    for name, *arguments in _programs():
        if program := shutil.which(name):
            try:
                # These stay running to serve the text, so waiting on their output would never end.
                quiet = subprocess.DEVNULL
                subprocess.run(
                    [program, *arguments], input=data, stdout=quiet, stderr=quiet, timeout=_SECONDS, check=True
                )
            except (OSError, subprocess.SubprocessError) as error:
                show_cause(error)
            else:
                return True
    return False


def _programs() -> list[list[str]]:
    if os.environ.get("SSH_CONNECTION"):
        return []
    linux = {
        "WAYLAND_DISPLAY": [["wl-copy"]],
        "DISPLAY": [["xclip", "-selection", "clipboard"], ["xsel", "--clipboard", "--input"]],
    }
    others = [command for display, commands in linux.items() if os.environ.get(display) for command in commands]
    return {"win32": [["clip"]], "darwin": [["pbcopy"]]}.get(sys.platform, others)
