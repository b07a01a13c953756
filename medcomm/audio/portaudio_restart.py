"""Starting PortAudio again, the only way to have it list devices anew.

sounddevice has no public call for this, so PortAudio's own C functions are called, in the copy that it loaded.
"""

import contextlib
import ctypes
import ctypes.util
import functools
import importlib.metadata
import os
import sys
from collections.abc import Iterator
from pathlib import Path

from medcomm.errors import MedcommError

# A system's own copy, then conda's on Windows and on macOS.
_SYSTEM_NAMES = ("portaudio", "bin\\libportaudio-2.dll", "lib/libportaudio.dylib")


def restart() -> None:
    """Call it only once sounddevice is imported, and while no stream is open."""
    library = _running_library()
    library.Pa_Terminate()
    with _standard_error_discarded():
        code = library.Pa_Initialize()
    if code:
        library.Pa_GetErrorText.restype = ctypes.c_char_p
        raise MedcommError(f"The sound system did not start: {library.Pa_GetErrorText(code).decode(errors='replace')}.")


@functools.cache
def _running_library() -> ctypes.CDLL:
    for path in _possible_paths():
        # A copy that has not been started gives an error, which is negative.
        if (library := _if_loaded(path)) and library.Pa_GetDeviceCount() >= 0:
            return library
    raise MedcommError("The PortAudio library that sounddevice loaded cannot be found. Install sounddevice with pip.")


def _possible_paths() -> Iterator[str]:
    for file in importlib.metadata.files("sounddevice") or ():
        if "portaudio" in file.name and file.suffix in (".dll", ".dylib", ".so"):
            yield str(file.locate())
    yield from filter(None, map(ctypes.util.find_library, _SYSTEM_NAMES))


def _if_loaded(path: str) -> ctypes.CDLL | None:
    """Nothing new is loaded: a wheel also carries copies for other processors."""
    if sys.platform == "win32":
        find = ctypes.WinDLL("kernel32").GetModuleHandleW
        find.argtypes, find.restype = [ctypes.c_wchar_p], ctypes.c_void_p
        handle = find(Path(path).name)
        return ctypes.CDLL(path, handle=handle) if handle else None
    try:
        return ctypes.CDLL(path, mode=os.RTLD_NOLOAD)
    except OSError:
        return None


@contextlib.contextmanager
def _standard_error_discarded() -> Iterator[None]:
    """ALSA complains there of every device that it tries."""
    kept, nowhere = os.dup(2), os.open(os.devnull, os.O_WRONLY)
    try:
        os.dup2(nowhere, 2)
        yield
    finally:
        os.dup2(kept, 2)
        os.close(kept)
        os.close(nowhere)
