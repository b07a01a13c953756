"""The fitted weights of grammars/weights.yaml, and the three judgements made with them."""

import math
from collections.abc import Mapping, Sequence
from functools import cache

from pydantic import BaseModel

from medcomm.folders import bundled
from medcomm.incident.fields import is_figure
from medcomm.parsing.certainty.evidence import IN_FAVOUR, UNSETTLED, Evidence, logistic
from medcomm.profiles.located_yaml import Document

Features = Mapping[str, float]
FILE = "grammars/weights.yaml"
_MOST_IF_UNSETTLED = 0.8


class Weights(BaseModel):
    sure_from: float
    """A value is sure from this probability."""
    certainty: dict[str, float]
    one_patient: dict[str, float]
    several_patients: dict[str, float]

    def choose_one(self, options: Sequence[Features]) -> list[float]:
        """The probability that each option is the one meant."""
        scores = [_score(self.one_patient, each) for each in options]
        best = max(scores)
        raised = [math.exp(score - best) for score in scores]
        total = sum(raised)
        return [each / total for each in raised]

    def include(self, member: Features) -> float:
        """The probability that a patient is among the several meant."""
        return logistic(_score(self.several_patients, member))

    def contributions(self, key: str, evidence: Evidence) -> dict[str, float]:
        """What each piece of evidence adds to the log odds that the value is right, the worst first."""
        added = {name: self.certainty.get(name, 0) * amount for name, amount in with_field(key, evidence).items()}
        return dict(sorted(added.items(), key=lambda item: item[1]))

    def assess(self, key: str, evidence: Evidence) -> tuple[float, str]:
        """The probability that the value is right and, unless that makes it sure, the strongest cause of doubt."""
        probability = logistic(_score(self.certainty, with_field(key, evidence)))
        if probability >= self.sure_from and not evidence.has(*UNSETTLED):
            return probability, ""
        added = self.contributions(key, evidence)
        causes = [name for name in added if name in evidence.amounts and name not in IN_FAVOUR]
        if unsettled := [name for name in causes if name in UNSETTLED]:
            probability, causes = min(probability, _MOST_IF_UNSETTLED), unsettled
        cause = next(iter(causes), "there is too little to go on")
        return probability, evidence.reasons.get(cause, cause)


def with_field(key: str, evidence: Evidence) -> dict[str, float]:
    return {"any value": 1, f"any {'figure' if is_figure(key) else key}": 1, **evidence.amounts}


@cache
def fitted_weights() -> Weights:
    path = bundled(FILE)
    return Document(path.read_text(encoding="utf-8"), str(path)).validate(Weights)


def _score(weights: Mapping[str, float], features: Features) -> float:
    return sum([weights.get(name, 0) * amount for name, amount in features.items()])
