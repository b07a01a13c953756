"""Recognising that Windows lacks the Visual C++ runtime, which the speech libraries need and Python does not bring."""

import ctypes
import platform

_LIBRARIES = ("msvcp140.dll", "msvcp140_1.dll")
# Python's own words, in every language of Windows: for an extension module, and for ctypes.
_LOAD_FAILURES = ("DLL load failed", "Could not find module")
INSTALL_RUNTIME = "Install it from https://aka.ms/vs/17/release/vc_redist.x64.exe, then start medcomm again."


def missing_libraries() -> list[str]:
    """The files of the runtime that Windows cannot load. On other systems, none."""
    return [name for name in _LIBRARIES if not _loads(name)] if platform.system() == "Windows" else []


def runtime_problem(error: BaseException) -> str:
    """What to tell the user if the error, or one that led to it, is a library that Windows could not load; else ""."""
    if platform.system() != "Windows" or not _is_load_failure(error):
        return ""
    if missing := missing_libraries():
        return f"The Microsoft Visual C++ runtime is missing ({missing[0]}). {INSTALL_RUNTIME}"
    return f"Windows could not load a library. The Microsoft Visual C++ runtime may be too old. {INSTALL_RUNTIME}"


def _is_load_failure(error: BaseException | None) -> bool:
    seen: set[int] = set()
    while error and id(error) not in seen:
        if isinstance(error, ImportError | OSError) and str(error).startswith(_LOAD_FAILURES):
            return True
        seen.add(id(error))
        error = error.__cause__ or (None if error.__suppress_context__ else error.__context__)
    return False


def _loads(name: str) -> bool:
    try:
        ctypes.CDLL(name)
    except OSError:
        return False
    return True
