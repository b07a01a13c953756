"""A whole shift at the screen: memory, key latency, reopening and start-up.

    python -m tests.benchmarks.shift [--quick] [--only start keys shift]

Times are taken outside the real `medcomm` command, on a pseudo-terminal of 120 by 40: from starting it, or writing a
key, until the result has been drawn. Needs Linux or macOS, and an otherwise idle machine.

The shift's sound is the demo's transmissions, over and over at varying volume, spread through one long recording. All
of it is decoded, cut, stored and transcribed by the real model. The parser is then given the next line of a generated
conversation in place of the transcript, since the same five patients would not fill a worksheet. So this says nothing
about accuracy. A scripted scribe answers every proposal through the screen's keys.
"""

import argparse
import asyncio
import itertools
import os
import statistics
import subprocess
import sys
import tempfile
import time
import wave
from datetime import datetime
from pathlib import Path

import numpy as np
import psutil

from medcomm.audio.clips import to_pcm
from medcomm.audio.decoding import read_sound
from medcomm.audio.inputs import open_source
from medcomm.audio.source import RATE, Transmission
from medcomm.drill.scenario import make_scenario
from medcomm.folders import bundled
from medcomm.incident import events as ev
from medcomm.pipeline import Pipeline
from medcomm.profiles.loading import load_profile
from medcomm.speech.models import find_model
from medcomm.speech.recogniser import Recogniser
from medcomm.speech.transcript import Transcript
from medcomm.storage import open_incident, read_incident
from medcomm.tui.wording import row_name, stated
from tests.tui.scribe import REPORT, at_worksheet
from tests.tui.terminal import Terminal

SIZE = (120, 40)
REPORTS_WAITING = 10


def conversation(patients):
    """Several generated incidents end to end, since one holds too few patients."""
    sizes = [min(125, patients - done) for done in range(0, patients, 125)]
    profile = load_profile("ventura")
    return [line.text for seed, size in enumerate(sizes) for line in make_scenario(seed, profile, size, "easy").lines]


def write_recording(path, transmissions, seconds):
    clips = [
        each.samples for each in open_source(str(bundled("samples/demo.wav"))).read() if isinstance(each, Transmission)
    ]
    clips = list(itertools.islice(itertools.cycle(clips), transmissions))
    gap = max(2 * RATE, (round(seconds * RATE) - sum(map(len, clips))) // transmissions)
    chance = np.random.default_rng(0)
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, RATE, 0, "NONE", ""))
        for clip in clips:
            file.writeframes(
                to_pcm(np.concatenate([clip * chance.uniform(0.5, 1), chance.normal(0, 3e-4, gap)])).tobytes()
            )
        return file.getnframes() / RATE


def seconds_to_see(text, *arguments, runs):
    times = []
    for _ in range(runs):
        began = time.perf_counter()
        with Terminal(*arguments, size=SIZE) as terminal:
            terminal.sees(text)
            times.append(time.perf_counter() - began)
    return f"{statistics.median(times):.2f} s (median of {runs}; slowest {max(times):.2f})"


def start(folder, runs):
    report = bundled("samples/report.wav")
    print("First screen, medcomm:", seconds_to_see("New incident", runs=runs), "· target 1 s")
    print("First screen, listen FILE:", seconds_to_see("? help", "listen", report, runs=runs), "· target 1 s")
    path, sound, began = folder / "early.medcomm", to_pcm(read_sound(report)).tobytes(), datetime.now().astimezone()
    with Terminal("listen", "-", "--rate", RATE, "--incident", path, piped=True) as terminal:
        terminal.process.stdin.write(sound)
        terminal.process.stdin.close()
        terminal.sees(" waiting ─")
        terminal.sees("Robles")
    with read_incident(path) as record:
        first = {type(entry.event): (entry.at - began).total_seconds() for entry in reversed(record.worksheet.entries)}
        count = len(record.worksheet.radio)
    print(
        f"Sound piped from launch: {count} of 2 transmissions kept; the first on disk at {first[ev.Received]:.1f} s,",
        end=" ",
    )
    print(f"and on the worksheet (model and parser loaded) at {first[ev.Heard]:.1f} s")


def fill(path, patients):
    """An incident with its traffic and beds, all confirmed but for the last few reports."""
    with open_incident(path, scribe="Benchmark") as incident:
        worksheet, pipeline = incident.worksheet, Pipeline(incident)
        pipeline.start()
        for text in conversation(patients + 25):
            if len(worksheet.patients) >= patients - REPORTS_WAITING:
                break
            pipeline.type_line(text)
            while pipeline.backlog:
                pipeline.pump() or time.sleep(0.01)
            for row, key in worksheet.waiting():
                if row.kind == "loose":
                    incident.remove(row.id)
                else:
                    incident.confirm(row.id, key, row.cell(key).readings[0])
        pipeline.stop()
        for line in worksheet.unreadable():
            incident.dismiss(line.received.transmission)
        for tag in range(REPORTS_WAITING):
            number, row, fields = len(worksheet.radio) + 1, f"waiting{tag}", REPORT | {"tag": f"{tag:04}"}
            incident.receive(ev.Received(number, row, "benchmark", 0, 1, worksheet.began, "a report"), None)
            proposed = [ev.Proposed(row, key, value, number) for key, value in fields.items()]
            incident.hear(ev.Heard(number, "a report"), [ev.RowOpened(row, "patient"), *proposed])
        return worksheet


def keys(folder, sizes, fields):
    recording = folder / "busy.wav"
    write_recording(recording, 40 * fields, 0)
    for patients in sizes:
        path = folder / f"keys{patients}.medcomm"
        worksheet, times = fill(path, patients), []
        with Terminal("listen", recording, "--incident", path, size=SIZE) as terminal:
            terminal.sees("to transcribe")
            loaded = time.perf_counter() + 8
            terminal.until(lambda loaded=loaded: time.perf_counter() > loaded)
            for row, key in worksheet.waiting()[:fields]:
                done = f"✓ {stated(key, row.value(key), worksheet.policy)} for {row_name(row, worksheet.policy)}"
                for press, result in (
                    ("\r", done),
                    ("u", "Undo confirming"),
                    ("\r", "Undone:"),
                    ("e", " > "),
                    ("\r", "Enter confirms"),
                    ("\r", done),
                ):
                    rest = time.perf_counter() + 0.25
                    terminal.until(lambda rest=rest: time.perf_counter() > rest)
                    began = time.perf_counter()
                    terminal.type(press)
                    terminal.sees(result)
                    times.append(1000 * (time.perf_counter() - began))
            terminal.sees("to transcribe", seconds=10)  # Or else the recogniser ran out of work, and this is void.
        median, high = np.percentile(times, (50, 95))
        print(f"Key to result, {len(worksheet.patients)} patients, recogniser busy: median {median:.0f} ms,", end=" ")
        print(f"95th percentile {high:.0f} ms, slowest {max(times):.0f} ms ({len(times)} keys) · target 50 ms")


class Relay:
    """Runs the real model, then answers with the conversation's next line."""

    def __init__(self, lines):
        self._model, self._lines = Recogniser(find_model(None)), iter(lines)

    def transcribe(self, samples):
        return self.transcribe_batch([samples])[0]

    def transcribe_batch(self, clips):
        return [Transcript(next(self._lines, "Copy.")) for _ in self._model.transcribe_batch(clips)]


async def work_a_shift(folder, patients):
    lines, source, memory = conversation(patients), open_source(str(folder / "shift.wav")), []
    options = {"recogniser": lambda: Relay(lines)}
    async with at_worksheet(folder / "shift.medcomm", size=SIZE, source=source, pipeline=options) as scribe:
        state, pressed = scribe.state, 0
        while not state.pipeline.finished or state.summary.queue:
            assert not state.pipeline.problems, state.pipeline.problems
            if not state.summary.queue:
                await asyncio.sleep(0.05)
            else:
                stray = state.row is None or state.row.kind == "loose"
                keys = ["x"] if stray else ["left"] * state.cell.needs_choice
                await scribe.press(*keys, "enter")
                pressed += len(keys) + 1
            while len(memory) < int(80 * source.status.progress):
                memory.append(psutil.Process().memory_info().rss / 1e6)
        eighths = [statistics.median(memory[at : at + 10]) for at in range(0, len(memory), 10)]
        print(f"  {len(state.worksheet.radio)} transmissions, {len(state.worksheet.patients)} patients, {pressed} keys")
        print("  Memory in MB, the median of each eighth:", " ".join(f"{each:.0f}" for each in eighths))
        print(f"  Highest reading after the first eighth: {max(memory[10:]) / memory[9] - 1:+.1%} · target within 10%")


def shift(folder, patients, hours, runs):
    seconds, began = (
        write_recording(folder / "shift.wav", len(conversation(patients)), hours * 3600),
        time.perf_counter(),
    )
    print(f"A shift of {seconds / 3600:.1f} hours:", flush=True)
    # In a process of its own, so that the memory is the program's and not this script's recording.
    subprocess.run([sys.executable, "-m", __spec__.name, "--work", folder, str(patients)], check=True)
    path = folder / "shift.medcomm"
    print(f"  Replayed in {time.perf_counter() - began:.0f} s into a file of {path.stat().st_size / 1e6:.0f} MB")
    print(
        "  Reopened:", seconds_to_see(" patients", "listen", "--typed", "--incident", path, runs=runs), "· target 2 s"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--quick", action="store_true", help="a small run, to see that it works")
    parser.add_argument("--only", nargs="+", choices=("start", "keys", "shift"), default=("start", "keys", "shift"))
    parser.add_argument("--work", nargs=2, help=argparse.SUPPRESS)
    asked = parser.parse_args()
    if asked.work:
        asyncio.run(work_a_shift(Path(asked.work[0]), int(asked.work[1])))
        return
    with tempfile.TemporaryDirectory() as name:
        os.environ["MEDCOMM_HOME"], folder, runs = name, Path(name), 2 if asked.quick else 5
        print(f"{os.cpu_count()} cores; load average {os.getloadavg()[0]:.1f} before starting")
        if "start" in asked.only:
            start(folder, runs)
        if "keys" in asked.only:
            keys(folder, (50, 500), 8 if asked.quick else 40)
        if "shift" in asked.only:
            shift(folder, *((15, 0.25) if asked.quick else (500, 8)), runs)


if __name__ == "__main__":
    main()
