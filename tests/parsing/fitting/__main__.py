"""Fits grammars/weights.yaml from the labelled material: python -m tests.parsing.fitting"""

import argparse

import yaml

from medcomm.folders import bundled
from medcomm.incident.fields import PATIENT_KEYS
from medcomm.parsing.certainty import evidence as ev
from medcomm.parsing.certainty.weights import FILE, Weights, fitted_weights, with_field
from medcomm.parsing.linking.choosing import Chooser
from medcomm.parsing.parser import Parser
from medcomm.profiles.loading import load_profile
from tests.parsing.fitting.choices import Witness, without_reader
from tests.parsing.fitting.outcomes import outcomes
from tests.parsing.fitting.regression import Decision, fit
from tests.parsing.material import BATCHES, cases, scripted

SURE_FROM = 0.9
WEAKNESS_AT_MOST = {
    ev.WEAK_WORD: -0.75,
    ev.WEAK_NUMBER: -0.72,
    ev.WEAK_TEEN: -0.9,
    ev.WEAK_PHRASE: -0.2,
    ev.POOR_SIGNAL: -0.5,
}
"""The heard cases are in synthetic voices, where a weak word is right more often than it will be on a real radio."""
HEADING = """\
# Written by `python -m tests.parsing.fitting`. Each weight is in log odds, for an amount of 1.
#
# certainty:        that a proposed value is right. It is sure from the probability in sure_from.
# one_patient:      that a patient, a new one or nobody is the one meant, against the other options.
# several_patients: that a patient is among those meant by "both", "the greens" or "the rest".
"""
CHOICES = ("one_patient", "several_patients")


def witnessed(material, weights):
    witness = Witness(weights)
    for case in material:
        if case.marked:
            witness.hear(case)
    return witness


def fit_choices(weights):
    """First from the many cases that the reader has seen, without its opinion; then with it, from those it has not."""
    # Short exchanges seldom offer a real choice, so a quarter of them will do.
    material = [*cases("mending", "exchanges*")[::4], *cases("mending", "conversations*")]
    seen = witnessed([*material, *(case for batch in BATCHES[:-1] for case in scripted(batch))], weights)
    unseen = witnessed(cases("fitting"), weights)
    for name in CHOICES:
        prior = fit(without_reader(getattr(seen, name)), penalty=0.2)
        setattr(
            weights,
            name,
            fit(getattr(unseen, name), penalty=2.0, prior={key: value * 0.7 for key, value in prior.items()}),
        )


def adjust_choices(weights):
    """From the weights as they are, on the cases that the reader has not seen. A new feature starts from nothing."""
    unseen = witnessed(cases("fitting"), weights)
    for name in CHOICES:
        setattr(weights, name, fit(getattr(unseen, name), penalty=2.0, prior=getattr(weights, name)))


def certainty_weights(found):
    decisions = [Decision.yes_or_no(with_field(each.key, each.evidence), each.right) for each in found]
    # Evidence against a value may count for nothing, but never in its favour. Nor may a field be nearly beyond doubt.
    ceilings = {name: 0.0 for each in found for name in each.evidence.amounts if name not in ev.IN_FAVOUR}
    ceilings |= WEAKNESS_AT_MOST
    ceilings |= {f"any {key}": 0.5 for key in PATIENT_KEYS}
    return fit(decisions, penalty=2.0, prior={"any value": 5.0}, ceilings=ceilings)


def fit_certainty(weights):
    """On cases that the reader has not seen, typed and heard. Returns how many values they gave."""
    parsers = {name: Parser(load_profile(name), Chooser(weights)) for name in ("ventura", "el-dorado", "contra-costa")}
    found = [each for case in cases("fitting") for each in outcomes(case, parsers[case.profile])]
    weights.certainty = certainty_weights(found)
    return len(found)


def main():
    arguments = argparse.ArgumentParser(description=__doc__)
    ways = arguments.add_mutually_exclusive_group()
    ways.add_argument("--certainty", action="store_true", help="fit only that part: after a change to the recogniser")
    ways.add_argument("--adjust", action="store_true", help="start from the present weights: after adding a feature")
    options = arguments.parse_args()
    if options.certainty or options.adjust:
        weights = fitted_weights().model_copy(update={"sure_from": SURE_FROM})
    else:
        weights = Weights(sure_from=SURE_FROM, certainty={"any value": 5.0}, one_patient={}, several_patients={})
    if not options.certainty:
        (adjust_choices if options.adjust else fit_choices)(weights)
    values = fit_certainty(weights)
    bundled(FILE).write_text(HEADING + yaml.safe_dump(weights.model_dump(), sort_keys=False), encoding="utf-8")
    print(f"Wrote {FILE}, with certainty fitted on {values} values.")


if __name__ == "__main__":
    main()
