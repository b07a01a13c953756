"""Accuracy and calibration on the blind text: python -m tests.benchmarks.understanding"""

import re
from dataclasses import replace
from itertools import pairwise
from statistics import fmean

from medcomm.parsing.certainty.evidence import UNSETTLED
from medcomm.parsing.certainty.weights import fitted_weights
from tests.benchmarks.accuracy import row
from tests.parsing.fitting.outcomes import outcomes
from tests.parsing.material import BATCHES, cases, scripted
from tests.parsing.scoring import EXCHANGE_FIGURES, FIGURES, percents, scores_of

BANDS = (0, 0.5, 0.75, 0.9, 0.97, 0.99, 1.01)


def unpunctuated(case):
    return replace(case, lines=[re.sub(r"[.,?!;:](?= |$)", "", line.text.lower()) for line in case.transcripts])


def calibration(material):
    found = [each for case in material for each in outcomes(case) if each.key not in ("injuries", "vitals")]
    rated = [(fitted_weights().assess(each.key, each.evidence)[0], each) for each in found]
    settled = [pair for pair in rated if not pair[1].evidence.has(*UNSETTLED)]
    bands = {
        f"{low} to {min(high, 1)}": [pair for pair in settled if low <= pair[0] < high] for low, high in pairwise(BANDS)
    }
    bands["A choice for the scribe"] = [pair for pair in rated if pair[1].evidence.has(*UNSETTLED)]
    row("Probability", "values", "expected right", "right")
    for name, pairs in bands.items():
        if pairs:
            row(
                name,
                len(pairs),
                *(round(100 * fmean(each), 1) for each in zip(*((p, o.right) for p, o in pairs), strict=True)),
            )


def main():
    exchanges, conversations = cases("blind", "exchanges*"), cases("blind", "conversations*")
    scores = scores_of(exchanges)
    row("Exchanges", "cases", *EXCHANGE_FIGURES)
    for name, chosen in {
        "All": scores,
        "Ordinary": [score for score, case in zip(scores, exchanges, strict=True) if not case.hard],
        "Hard": [score for score, case in zip(scores, exchanges, strict=True) if case.hard],
        "All, without punctuation": scores_of(map(unpunctuated, exchanges)),
    }.items():
        row(name, len(chosen), *percents(chosen, EXCHANGE_FIGURES).values())
    row("Conversations", "cases", *FIGURES)
    for name, chosen in {"Ordinary": scripted(BATCHES[-1]), "Hard": conversations}.items():
        row(name, len(chosen), *percents(scores_of(chosen)).values())
        row(f"{name}, without punctuation", len(chosen), *percents(scores_of(map(unpunctuated, chosen))).values())
    calibration(exchanges + conversations)


if __name__ == "__main__":
    main()
