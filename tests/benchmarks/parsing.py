"""Processor time to parse one transmission with 50 and with 500 patients logged: python -m tests.benchmarks.parsing"""

import random
import statistics
import time
from datetime import datetime

from medcomm.incident.events import Heard, Proposed, Received, RowOpened
from tests.parsing.material import BATCHES, scripted
from tests.parsing.talking import Talk

CONVERSATIONS = 4


def logged(patients):
    """An incident with so many patients confirmed, each with a destination and a unit."""
    draw, talk = random.Random(1), Talk()
    speech = []
    for place, tag in enumerate(draw.sample(range(10_000), patients), 1):
        fields = {
            "tag": f"{tag:04}",
            "age": str(draw.randint(2, 90)),
            "gender": draw.choice("MF"),
            "category": draw.choice(["immediate", "delayed", "minor"]),
            "injuries": draw.choice(["femur fracture", "head injury", "chest pain", "burns to the arm", "cut hand"]),
            "destination": draw.choice(["VCMC", "SVH", "OVCH", "LRHMC"]),
            "unit": f"MED{draw.randint(100, 999)}",
        }
        speech += [RowOpened(f"t1.{place}", "patient"), *(Proposed(f"t1.{place}", *each, 1) for each in fields.items())]
    talk.incident.receive(Received(1, "1", "test", 0, 0, datetime.now().astimezone(), ""), None)
    talk.incident.hear(Heard(1, ""), speech)
    return talk.confirm_all()


def timings(patients, case):
    """Each line's time in milliseconds: a whole conversation, heard on top of the patients already logged."""
    talk = logged(patients)
    parse, times = talk.parser.parse, []

    def timed(*arguments):
        began = time.process_time()
        proposals = parse(*arguments)
        times.append(1000 * (time.process_time() - began))
        return proposals

    talk.say("Stand by.")  # Takes in the confirmations, which in use come one at a time.
    talk.parser.parse = timed
    talk.say(*case.transcripts)
    del talk.parser.parse
    return times


def main():
    conversations = [case for case in scripted(BATCHES[0]) if case.profile == "ventura"][:CONVERSATIONS]
    results = {size: [each for case in conversations for each in timings(size, case)] for size in (50, 500)}
    print("patients  transmissions  mean ms  95th ms  worst ms")
    for patients, times in results.items():
        p95 = statistics.quantiles(times, n=20)[-1]
        print(f"{patients:8}  {len(times):13}  {statistics.mean(times):7.2f}  {p95:7.2f}  {max(times):8.2f}")
    print(f"500 against 50: {statistics.mean(results[500]) / statistics.mean(results[50]):.2f} times the mean")


if __name__ == "__main__":
    main()
