"""From the last word of a report to its proposal on the screen: python -m tests.benchmarks.latency [REPORTS]

Reports are piped at their own pace into the real `medcomm listen -`, on a pseudo-terminal. The time includes the wait
for the carrier to drop. It takes about nine seconds a report, and needs an idle machine: on a busy one, use
tests.benchmarks.early_work.
"""

import os
import re
import sys
import tempfile
import threading
import time

import numpy as np
import psutil

from medcomm.audio.clips import to_pcm
from medcomm.audio.source import RATE
from medcomm.drill.channel import transmit
from medcomm.drill.scenario import make_scenario
from medcomm.drill.voices import VOICES, speak
from medcomm.profiles.loading import load_profile
from tests.benchmarks.cutting import speech_end
from tests.parsing.talking import Talk
from tests.tui.terminal import Terminal

_BLOCK = RATE // 50
_GAP = 2.0


def reports(count):
    """The lines of a drill that each add a patient."""
    talk = Talk()
    for line in make_scenario(4242, load_profile("ventura"), count, "normal").lines:
        before = len(talk.rows())
        if len(talk.say(line.text).rows()) > before:
            yield line.text


def play(stream, pipe, began):
    for at in range(0, len(stream), _BLOCK):
        time.sleep(max(0, began + (at + _BLOCK) / RATE - time.perf_counter()))
        pipe.write(to_pcm(stream[at : at + _BLOCK]).tobytes())
        pipe.flush()


def traffic(count, channel="radio"):
    """A stream of reports, and the second at which each one's last word ends."""
    rng, voices = np.random.default_rng(0), list(VOICES)
    parts, ends = [np.zeros(RATE, np.float32)], []
    for index, text in enumerate(reports(count)):
        voice = speak(text, voices[index % len(voices)], index)
        sound, start = transmit(voice, channel, rng), sum(map(len, parts)) / RATE
        ends.append(speech_end((start,), voice, sound))
        parts += [sound, np.zeros(int(_GAP * RATE), np.float32)]
    stream = np.concatenate(parts)
    return stream + rng.standard_normal(len(stream), np.float32) * 5e-4, ends


def main(count=14):
    stream, ends = traffic(int(count))
    with tempfile.TemporaryDirectory() as home:
        os.environ["MEDCOMM_HOME"] = home
        with Terminal("listen", "-", "--rate", RATE, piped=True, size=(120, 40)) as terminal:
            terminal.sees("? help")
            ready = time.perf_counter() + 5
            terminal.until(lambda: time.perf_counter() > ready)
            began, waits, waiting, memory = time.perf_counter(), [], 0, 0
            threading.Thread(target=play, args=(stream, terminal.process.stdin, began), daemon=True).start()
            for end in ends:
                while (now := max(map(int, re.findall(r"(\d+) waiting", terminal.text)), default=0)) <= waiting:
                    assert time.perf_counter() < began + end + 30, "A report proposed nothing."
                    terminal.read(0.005)
                waits.append(time.perf_counter() - began - end)
                waiting, terminal.output = now, b""
                memory = max(memory, psutil.Process(terminal.process.pid).memory_info().rss / 1e6)
    assert min(waits) > 0, "A report was cut in two, so this run is void."
    median, high = np.percentile(waits, (50, 95))
    print(f"{len(waits)} reports: median {median:.2f} s, 95th percentile {high:.2f} s, slowest {max(waits):.2f} s")
    print(f"Memory of the whole program: at most {memory:.0f} MB")


if __name__ == "__main__":
    main(*sys.argv[1:])
