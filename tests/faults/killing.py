"""Kills a scribe's program at random moments, and checks the file after each kill. Run by test_kills.py.

Everything is loaded once and each victim is a fork, so a kill costs a fraction of a second. The file, the cutter,
the parser and the log are real. The recogniser is a stand-in here, and real in the test beside this one.
"""

import gc
import json
import os
import random
import signal
import sys
import time
import traceback
from collections import Counter
from pathlib import Path

from medcomm.audio.inputs import open_source
from medcomm.parsing import parser
from medcomm.pipeline import Pipeline
from medcomm.profiles.loading import load_profile
from medcomm.speech.transcript import Transcript
from medcomm.storage import open_incident, read_incident
from tests.audio.sounds import read
from tests.faults.traffic import report, tag


class Reader:
    def __init__(self, transmissions):
        self.texts = {each.samples.tobytes(): report(number) for number, each in enumerate(transmissions)}

    def transcribe(self, samples):
        time.sleep(0.01)
        return Transcript(self.texts[samples.tobytes()])

    def transcribe_batch(self, clips):
        return [self.transcribe(clip) for clip in clips]


def shown(worksheet):
    """What the screen would show. A field is there as heard from its proposal on, and as confirmed from its key on."""
    facts = [f"transmission {line.received.key}" for line in worksheet.radio.values()]
    for row in worksheet.patients:
        for key, cell in row.cells.items():
            facts.append(f"heard {row.id} {key} {cell.value}")
            if cell.confirmed:
                facts.append(f"confirmed {row.id} {key} {cell.confirmed}")
    return facts


def scribe(path, recording, reader, tell):
    tell([])
    with open_incident(path) as incident:
        pipeline = Pipeline(incident, open_source(str(recording)) if recording else None, recogniser=lambda: reader)
        pipeline.start()
        while not pipeline.finished or incident.worksheet.waiting():
            if pipeline.pump():
                tell(shown(incident.worksheet))
            assert not pipeline.problems
            for row, key in incident.worksheet.waiting()[:1]:
                incident.confirm(row.id, key, row.cell(key).readings[0])
                tell(shown(incident.worksheet))
            time.sleep(0.001)
        pipeline.stop()


def victim(work, steps, delay):
    """Kill it `delay` seconds after its screen has changed `steps` times. Gives whether it died and what it showed."""
    # A decoder left for the child to collect would wait for ever for its threads, which a fork does not copy.
    gc.collect()
    gc.freeze()
    out, into = os.pipe()
    if not (pid := os.fork()):
        try:
            work(lambda facts: os.write(into, json.dumps(facts).encode() + b"\n"))
        except BaseException:
            traceback.print_exc()
            os._exit(1)
        os._exit(0)
    os.close(into)
    with os.fdopen(out) as pipe:
        lines = [pipe.readline() for _ in range(steps + 1)]
        time.sleep(delay)
        os.kill(pid, signal.SIGKILL)
        status = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
        lines += pipe.readlines()
    assert status in (0, -signal.SIGKILL)
    return bool(status), json.loads([line for line in lines if line.endswith("\n")][-1])


def main(folder, recording, wanted):
    transmissions, _ = read(recording)
    reader, chance, counts = Reader(transmissions), random.Random(0), Counter()
    loaded = parser.Parser(load_profile("ventura"))
    parser.Parser = lambda profile: loaded
    while counts["kills"] < wanted:
        counts["incidents"] += 1
        path, ever_shown, finished = folder / f"{counts['incidents']}.medcomm", set(), False
        while not finished:
            # Some restarts have no input, so that only the file can supply what was left untranscribed.
            source = recording if chance.random() < 0.7 else None
            killed, facts = victim(
                lambda tell, path=path, source=source: scribe(path, source, reader, tell),
                steps=chance.randrange(4),
                delay=chance.expovariate(1 / 0.004),
            )
            ever_shown |= set(facts)
            counts["kills"] += killed
            counts["kills inside a write"] += killed and path.with_name(f"{path.name}-journal").exists()
            finished = not killed and source is not None
            if not ever_shown:
                continue
            with read_incident(path) as record:
                worksheet = record.worksheet
                assert ever_shown <= set(shown(worksheet)), ever_shown - set(shown(worksheet))
                assert record.log.check_audio() is None
            keys = [line.received.key for line in worksheet.radio.values()]
            assert keys == [each.key for each in transmissions][: len(keys)]
            untranscribed = any(not line.heard for line in worksheet.radio.values())
            assert killed or not untranscribed
            counts["kills with audio untranscribed"] += untranscribed
        assert [row.confirmed("tag") for row in worksheet.patients] == [tag(n) for n in range(len(transmissions))]
    print(json.dumps(counts))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]))
