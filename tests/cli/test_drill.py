import io
import json
import subprocess
import sys

import av
import pytest
from pypdf import PdfReader

from medcomm.drill.channel import CHANNELS
from medcomm.drill.sound import CHANNEL_NAMES, Radio
from medcomm.drill.voices import VOICES
from tests.drill.trainee import finish, hear_all, listening


def drill(*arguments):
    command = [sys.executable, "-c", "from medcomm.cli.main import main; main()", "drill", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, stdin=subprocess.DEVNULL)


def test_make_writes_the_four_files_the_same_each_time(tmp_path):
    made = []
    for folder in (tmp_path / "a" / "new", tmp_path / "b"):
        run = drill("make", "--seed", 7, "--patients", 1, "--difficulty", "easy", "--channel", "radio", "--out", folder)
        assert run.returncode == 0, run.stderr
        made.append({path.name.partition(".")[2]: path.read_bytes() for path in folder.iterdir()})
    files = made[0]
    assert sorted(files) == ["json", "key.pdf", "radio.wav", "txt"]
    assert all(files[kind] == made[1][kind] for kind in ("json", "txt", "radio.wav"))
    with av.open(io.BytesIO(files["radio.wav"])) as sound:
        stream = sound.streams.audio[0]
        assert (stream.codec_context.name, stream.rate) == ("pcm_mulaw", 8000)
        assert sound.duration / 1e6 > 0.25 * len(files["txt"].split())
    key, printed = json.loads(files["json"]), PdfReader(io.BytesIO(files["key.pdf"])).pages[0].extract_text()
    assert key["profile"] == "ventura"
    assert "DRILL" in printed and key["patients"][0]["tag"] in printed

    (script,) = (tmp_path / "b").glob("*.txt")
    script.write_text("FIELD: My own changes.")
    again = drill("make", "--seed", 7, "--patients", 1, "--difficulty", "easy", "--out", tmp_path / "b")
    assert "already exists" in again.stderr and script.read_text() == "FIELD: My own changes."


def test_the_two_ends_have_different_voices_and_every_channel_is_offered():
    assert set(CHANNEL_NAMES) == set(CHANNELS)
    for seed in range(100):
        field, base, other = (VOICES[Radio(seed, "radio").voice(who)] for who in ("FIELD", "BASE", "OTHER"))
        low, high = sorted((field, base), key=lambda voice: voice.pitch)
        assert high.pitch / low.pitch > 1.7 and high.formants / low.formants > 1.15 and other not in (field, base)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--mode osmosis", "assisted, unassisted, speaking"),
        ("--mode speaking --role micn", "needs a terminal"),
        ("--patients 0", "1 to 200"),
        ("--script nowhere.txt", "does not exist"),
        ("--seed 1", "needs a terminal"),
        ("make --channel semaphore", "phone, radio"),
        ("results", "No drill results"),
        ("debrief --out a.docx", "Name the file a.pdf"),
        ("debrief", "no drill on this station"),
    ],
)
def test_a_bad_request_gets_one_plain_line_and_leaves_nothing(arguments, words, station_folder):
    run = drill(*arguments.split())
    assert run.returncode == 1 and words in run.stderr and run.stderr.count("\n") == 1
    assert not list(station_folder.iterdir())


def test_results_and_debrief_come_from_saved_drills(tmp_path, station_folder):
    finish(hear_all(listening(patients=1)))
    assert drill("debrief", "--out", tmp_path / "debrief.pdf").returncode == 0
    assert "0 of 100" in PdfReader(tmp_path / "debrief.pdf").pages[0].extract_text()
    (tmp_path / "torn.result.json").write_text("{")
    run = drill("results", station_folder, tmp_path)
    assert run.stdout.splitlines()[1].startswith("drill,Ana,")
    assert run.returncode == 1 and "torn.result.json" in run.stderr
