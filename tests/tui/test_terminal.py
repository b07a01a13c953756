"""The whole program on a terminal: real audio, the real model, real key codes and real signals."""

import json
import signal
import subprocess
import sys
import time

import pytest

from medcomm.audio.clips import to_pcm
from medcomm.audio.decoding import read_sound
from medcomm.audio.source import RATE
from medcomm.folders import bundled
from medcomm.storage import past_incidents, read_incident
from medcomm.tui.state import GUARD_SECONDS

pytest.importorskip("pty", reason="Windows has no pseudo-terminals")
from tests.tui.terminal import ARROWS, COMMAND, Terminal

REPORT = bundled("samples/report.wav")


def saved(path):
    with read_incident(path) as record:
        return record.worksheet


def exported(path):
    document = subprocess.run([*COMMAND, "export", path, "--format", "json"], capture_output=True, check=True).stdout
    return [{key: field["value"] for key, field in patient.items()} for patient in json.loads(document)["patients"]]


def test_a_recording_becomes_the_exported_worksheet_through_the_model_and_the_keys(tmp_path):
    path = tmp_path / "a.medcomm"
    expected = json.loads(REPORT.with_suffix(".json").read_text())["patients"]
    with Terminal("listen", REPORT, "--incident", path, "--scribe", "Ana") as terminal:
        terminal.sees("waiting")
        terminal.until(lambda: [bool(line.heard) for line in saved(path).radio.values()] == [True, True])
        assert exported(path) == []
        time.sleep(2 * GUARD_SECONDS)
        for row, key in saved(path).waiting():
            cell = row.cell(key)
            arrow = [ARROWS[cell.readings.index(expected[0][key])]] if cell.needs_choice else []
            terminal.press(*arrow, "\r")
        terminal.sees("Nothing waiting")
        terminal.press("q", "\r")
        assert terminal.ends() == 0
        assert "The incident is saved in" in terminal.text
    assert exported(path) == expected


@pytest.mark.parametrize("ending", ["terminal closed", "terminated"])
def test_piped_audio_leaves_the_keyboard_working_and_being_cut_off_saves_the_transmission(tmp_path, ending):
    path = tmp_path / "a.medcomm"
    speech = to_pcm(read_sound(REPORT))[: 6 * RATE].tobytes()
    with Terminal("listen", "-", "--rate", RATE, "--incident", path, piped=True) as terminal:
        terminal.sees("LIVE")
        terminal.press(*"n1234\r")
        terminal.sees("✓ Tag 1234")
        # More than a pipe holds, so most of it has been read when this returns.
        terminal.process.stdin.write(speech)
        terminal.process.stdin.flush()
        terminal.hang_up() if ending == "terminal closed" else terminal.process.send_signal(signal.SIGTERM)
        terminal.ends()
        assert "Traceback" not in terminal.text
    worksheet = saved(path)
    assert worksheet.patients[0].confirmed("tag") == "1234"
    assert sum(line.received.end - line.received.start for line in worksheet.radio.values()) > 2


@pytest.mark.parametrize("debug", ["", "1"])
@pytest.mark.parametrize("place", ["worker", "handler"])
def test_a_crash_shows_a_traceback_and_patient_data_only_when_debugging(tmp_path, place, debug):
    script = f"""
import os
os.environ["MEDCOMM_DEBUG"] = {debug!r}
from medcomm.cli.main import main
from medcomm.tui.worksheet import WorksheetScreen

def crash():
    secret = "Jane" + " Doe"
    raise ValueError(secret)

def pumped(self):
    if self.state.worksheet.patients and not self.dialog:
        crash() if {place!r} == "worker" else self.call_later(crash)

WorksheetScreen.pumped = pumped
main()
"""
    path = tmp_path / "a.medcomm"
    with Terminal("listen", "--typed", "--incident", path, command=(sys.executable, "-c", script)) as terminal:
        terminal.sees("Nothing waiting")
        terminal.press(*"n1234\r\x1b")
        assert terminal.ends() == 1
        assert "Stopped by a fault in medcomm (ValueError" in terminal.text
        assert ("Jane" in terminal.text) == bool(debug)
        assert ("crash" in terminal.text) == bool(debug)
    assert saved(path).patients[0].confirmed("tag") == "1234"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "needs a terminal"),
        (["demo"], "needs a terminal"),
        (["listen", "--typed"], "needs a terminal"),
        (["listen", "gone.wav"], "gone.wav does not exist"),
        (["listen", "--typed", "--profile", "atlantis"], "no profile atlantis"),
        (["listen", "a.wav", "--device", "USB"], "only one of"),
    ],
)
def test_a_refusal_is_plain_and_leaves_no_incident(arguments, message):
    done = subprocess.run([*COMMAND, *arguments], stdin=subprocess.DEVNULL, capture_output=True, text=True)
    assert (done.returncode, message in done.stderr, past_incidents()) == (1, True, [])


def test_nothing_slow_is_imported_before_the_first_screen():
    script = """
import sys
import medcomm.cli.main, medcomm.tui.start.screen
from medcomm.audio.inputs import open_source
from medcomm.tui.demo import demo_screen
demo_screen(), open_source(None)
print(*{"numpy", "av", "spacy", "ctranslate2", "reportlab", "sounddevice"} & sys.modules.keys())
"""
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "\n"
