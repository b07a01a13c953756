import sys

import pytest

from medcomm.system import clipboard
from tests.tui.scribe import at_worksheet


@pytest.fixture(autouse=True)
def faults_are_raised(monkeypatch):
    monkeypatch.setenv("MEDCOMM_DEBUG", "1")


@pytest.fixture(autouse=True)
def no_portaudio(monkeypatch):
    """Keep these tests off the machine's microphone and speaker."""
    monkeypatch.setitem(sys.modules, "sounddevice", None)


@pytest.fixture(autouse=True)
def no_clipboard(monkeypatch):
    monkeypatch.setattr(clipboard, "copy_text", lambda text: True)


@pytest.fixture
def worksheet():
    return at_worksheet
