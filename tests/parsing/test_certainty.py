"""The fitted model, and the fit itself."""

import math
import random

import pytest

from medcomm.parsing.certainty.evidence import DISPUTED, Evidence
from medcomm.parsing.certainty.weights import Weights, fitted_weights
from tests.parsing.fitting.regression import Decision, fit
from tests.parsing.talking import Talk

WEIGHTS = Weights(
    sure_from=0.9, certainty={"any value": 4, "faint": -1, "far": -0.5}, one_patient={}, several_patients={}
)


def test_evidence_adds_up_in_log_odds_and_the_strongest_cause_is_the_reason():
    assert WEIGHTS.assess("age", Evidence({"faint": 1})) == (pytest.approx(1 / (1 + math.exp(-3))), "")
    assert WEIGHTS.assess("age", Evidence({"faint": 1, "far": 3}))[1] == "far"
    assert WEIGHTS.assess("age", Evidence({"faint": 2, "far": 3}, {"faint": "hard to hear"}))[1] == "hard to hear"


def test_a_choice_left_to_the_scribe_is_never_sure_whatever_its_weight():
    assert WEIGHTS.assess("age", Evidence({DISPUTED: 1}))[1] == DISPUTED


def test_every_proposal_carries_the_evidence_that_gives_its_probability():
    talk = Talk("Male, about sixty, delayed, tag four seven two.", "Send him to St. John's.")
    proposals = [row.cell(key).proposal for row, key in talk.worksheet.waiting()]
    assert {each.doubtful for each in proposals} == {True, False}
    for each in proposals:
        probability, _ = fitted_weights().assess(each.key, Evidence(dict(each.evidence)))
        assert each.probability == pytest.approx(probability, abs=1e-4)
        assert each.doubtful == (probability < fitted_weights().sure_from) == bool(each.reason)


def test_the_fit_finds_known_weights_and_keeps_to_a_ceiling():
    draw = random.Random(1)
    features = [{"base": 1, "up": draw.uniform(0, 2), "down": draw.uniform(0, 2)} for _ in range(4000)]
    odds = (math.exp(0.5 + each["up"] - 2 * each["down"]) for each in features)
    decisions = [Decision.yes_or_no(each, draw.random() < o / (1 + o)) for each, o in zip(features, odds, strict=True)]
    assert fit(decisions, penalty=0.1) == pytest.approx({"base": 0.5, "up": 1, "down": -2}, abs=0.2)
    assert fit(decisions, penalty=0.1, ceilings={"up": 0})["up"] == 0
