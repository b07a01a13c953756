"""The one place that touches PortAudio, which is neither safe across threads nor aware of new devices."""

import atexit
import contextlib
import sys
import threading
from collections.abc import Iterator
from typing import Any

from medcomm.audio import portaudio_restart
from medcomm.errors import BUGS, MedcommError

_CLOSE_WAIT = 2.0
_START_WAIT = 4.0

lock = threading.RLock()
_streams: list[Any] = []


def library() -> Any:
    """The sounddevice module."""
    with lock:
        first = "sounddevice" not in sys.modules
        try:
            import sounddevice
        except (OSError, ImportError):
            raise MedcommError(
                "Sound devices need the PortAudio library. On Debian or Ubuntu: sudo apt install libportaudio2 "
                "(elsewhere the package is portaudio). Files and typing work without it."
            ) from None
        except BUGS:
            raise
        except Exception as error:  # Its own error class cannot be named when the import fails.
            raise MedcommError(f"The sound system did not start: {error}.") from None
        if first:
            # Runs before sounddevice's own handler, which would free streams that threads are still using.
            atexit.register(_close_all)
        return sounddevice


def refreshed() -> Any:
    """The library with its list of devices read anew, unless a stream is open: restarting would destroy it."""
    with lock:
        first = "sounddevice" not in sys.modules
        sounddevice = library()
        if not first and not _streams:
            portaudio_restart.restart()
        return sounddevice


def in_use() -> bool:
    return bool(_streams)


def start(kind: str, **settings: Any) -> Any:
    """A running "InputStream" or "OutputStream" of floats, to be given to `close`."""
    with lock:
        sounddevice = library()
        stream = None
        try:
            stream = getattr(sounddevice, kind)(dtype="float32", **settings)
            stream.start()
        except (sounddevice.PortAudioError, ValueError) as error:
            if stream:
                stream.close()
            raise MedcommError(str(error.args[0])) from None
        _streams.append(stream)
        return stream


def close(stream: Any) -> None:
    """Closing an unplugged device can hang in its driver, so the caller waits only so long."""

    def finish() -> None:
        stream.close()
        with contextlib.suppress(ValueError):
            _streams.remove(stream)

    with lock:
        if stream in _streams and not getattr(stream, "closing", False):
            stream.closing = True
            closer = threading.Thread(target=finish, name="close sound device", daemon=True)
            try:
                closer.start()
            except RuntimeError:  # No new threads while the interpreter exits.
                finish()
            else:
                closer.join(_CLOSE_WAIT)


@contextlib.contextmanager
def idle() -> Iterator[None]:
    """Wait, though not for ever, until no thread is starting the library, and keep any from starting it."""
    held = lock.acquire(timeout=_START_WAIT)
    try:
        yield
    finally:
        if held:
            lock.release()


# Registered here as well, since an exit while a thread is still importing the library crashes inside it.
@atexit.register
def _close_all() -> None:
    # The lock is kept, so that no thread opens a stream or restarts the library during the exit.
    if lock.acquire(timeout=_START_WAIT):
        for stream in list(_streams):
            close(stream)
