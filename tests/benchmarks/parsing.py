"""Time to parse one transmission with 50 and with 500 patients logged: python -m tests.benchmarks.parsing"""

import random
import statistics
import time
from pathlib import Path

from tests.parsing.material import lines_of
from tests.parsing.talking import Talk

SCRIPTS = sorted((Path(__file__).parents[1] / "parsing/conversations").glob("batch-*/*.txt"))


def logged(patients):
    draw = random.Random(1)
    talk = Talk()
    for tag in draw.sample(range(10_000), patients):
        sex, category = draw.choice(["male", "female"]), draw.choice(["immediate", "delayed", "minor"])
        injury = draw.choice(["femur fracture", "head injury", "chest pain", "burns to the arm", "cut hand"])
        talk.say(f"Tag {tag:04}, {draw.randint(2, 90)} year old {sex}, {category}, {injury}.")
        talk.say(
            f"{tag:04} to {draw.choice(['County', 'Simi', 'Ojai', 'Los Robles'])} on Med {draw.randint(100, 999)}."
        )
    return talk.confirm_all()


def timings(patients, script):
    """Each line's time in milliseconds: a whole conversation, heard on top of the patients already logged."""
    talk = logged(patients)
    parse, times = talk.parser.parse, []

    def timed(*arguments):
        began = time.perf_counter()
        proposals = parse(*arguments)
        times.append(1000 * (time.perf_counter() - began))
        return proposals

    talk.say("Stand by.")  # Takes in the confirmations, which in use come one at a time.
    talk.parser.parse = timed
    talk.say(*(text for _, text in lines_of(script)))
    del talk.parser.parse
    return times


def main():
    scripts = [script for script in SCRIPTS if '"ventura"' in script.with_suffix(".json").read_text()][:1]
    results = {50: [], 500: []}
    for script in scripts:
        for patients, times in results.items():
            times += timings(patients, script)
    print("patients  transmissions  mean ms  95th ms  worst ms")
    for patients, times in results.items():
        p95 = statistics.quantiles(times, n=20)[-1]
        print(f"{patients:8}  {len(times):13}  {statistics.mean(times):7.2f}  {p95:7.2f}  {max(times):8.2f}")
    print(f"500 against 50: {statistics.mean(results[500]) / statistics.mean(results[50]):.2f} times the mean")


if __name__ == "__main__":
    main()
