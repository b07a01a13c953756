"""What beginning early saves, by a simulated clock: python -m tests.benchmarks.early_work [REPORTS [CHANNEL [MODEL]]]

The reports of tests.benchmarks.latency go through the real cutter and recogniser. The clock is the sound's own, and
each reading takes as long on it as its processor time, on one of two cores. So a busy machine will do. It stops at the
transcript: saving, parsing and drawing are not counted.
"""

import sys
import time
from concurrent.futures import Future

import numpy as np

from medcomm.audio.cutter import Cutter
from medcomm.audio.source import RATE
from medcomm.speech.models import find_model
from medcomm.speech.recogniser import Recogniser
from tests.benchmarks.latency import traffic

_BLOCK = RATE // 50


class Reading(Future):
    def __init__(self, cores, work):
        super().__init__()
        self.cores, self.work, self.asked, self.ended = cores, work, cores.now, None

    def result(self, timeout=None):
        while self.ended is None:
            self.cores.begin_next()
        self.cores.now = max(self.cores.now, self.ended)
        return super().result()


class SimulatedCores:
    """In place of the recogniser's pool of threads."""

    def __init__(self, count):
        self.now, self.spent = 0.0, 0.0
        self._free_at, self._queue = [0.0] * count, []

    def submit(self, function, *arguments):
        self._queue.append(Reading(self, lambda: function(*arguments)))
        return self._queue[-1]

    def move_to(self, now):
        self.now = now
        while self._queue and min(self._free_at) <= now:
            self.begin_next()

    def begin_next(self):
        reading = self._queue.pop(0)
        if reading.set_running_or_notify_cancel():
            began = time.process_time()
            reading.set_result(reading.work())
            seconds, core = time.process_time() - began, int(np.argmin(self._free_at))
            self._free_at[core] = reading.ended = max(self._free_at[core], reading.asked) + seconds
            self.spent += seconds


def listen(recogniser, stream, early):
    """For each cut: its end, when it was cut, when it was transcribed, and its transcript. Then the model's time."""
    cutter, heard = Cutter(), []
    cores = recogniser._pool = SimulatedCores(2)
    recogniser._early.clear()
    for at in range(0, len(stream), _BLOCK):
        now = (at + _BLOCK) / RATE
        cores.move_to(now)
        for cut in cutter.feed(stream[at : at + _BLOCK]):
            if early:
                recogniser.anticipate(cut.samples, may_be_whole=True)
            transcript = recogniser.transcribe(cut.samples)
            heard.append((cut.end, now, cores.now, transcript))
        if early and (unfinished := cutter.unfinished()):
            recogniser.anticipate(unfinished.samples, unfinished.may_be_whole)
    return heard, cores.spent


def main(count=14, channel="radio", model=None):
    stream, ends = traffic(int(count), channel)
    recogniser, transcripts = Recogniser(find_model(model), cores=1), []
    print(f"| {len(ends)} reports | Cut, median | Transcribed, median | 95th percentile | Processor time a report |")
    print("|---|---|---|---|---|")
    for name, early in (("Begun when cut", False), ("Begun early", True)):
        heard, spent = listen(recogniser, stream, early)
        last = [next(each for each in heard if each[0] > end - 0.1) for end in ends]
        cut, done = (np.array([each[column] for each in last]) - ends for column in (1, 2))
        figures = (np.median(cut), *np.percentile(done, (50, 95)), spent / len(ends))
        print(f"| {name} | " + " | ".join(f"{figure:.2f} s" for figure in figures) + " |")
        transcripts.append([each[3] for each in heard])
    assert transcripts[0] == transcripts[1], "Beginning early changed a transcript."


if __name__ == "__main__":
    main(*sys.argv[1:])
