"""Conditional logistic regression by Newton's method. A yes-or-no decision is a choice between a thing and nothing."""

from dataclasses import dataclass

import numpy as np


@dataclass
class Decision:
    options: list
    """Each option's features."""
    right: list
    """Whether each is right. At least one is."""

    @classmethod
    def yes_or_no(cls, features, answer):
        return cls([features, {}], [answer, not answer])


def fit(decisions, penalty, prior=None, ceilings=None):
    """The weights by name. They are drawn towards `prior`, or zero, and none rises above its ceiling."""
    prior, ceilings = prior or {}, ceilings or {}
    names = sorted({name for each in decisions for option in each.options for name in option} | {*prior, *ceilings})
    columns = {name: at for at, name in enumerate(names)}
    options = [option for each in decisions for option in each.options]
    table = np.zeros((len(options), len(names)), np.float32)
    for row, option in enumerate(options):
        table[row, [columns[name] for name in option]] = list(option.values())
    sizes = np.array([len(each.options) for each in decisions])
    right = np.array([flag for each in decisions for flag in each.right], float)
    centre = np.array([prior.get(name, 0.0) for name in names])
    most = np.array([ceilings.get(name, np.inf) for name in names])
    problem = _Problem(table, sizes, right, centre, penalty)
    weights = np.minimum(centre, most)
    for _ in range(40):
        loss, gradient, hessian = problem.at(weights)
        free = ~((weights >= most) & (gradient < 0))
        step = np.zeros(len(names))
        step[free] = np.linalg.solve(hessian[np.ix_(free, free)], gradient[free])
        tries = (np.minimum(weights - step / 2**halvings, most) for halvings in range(12))
        better = next((each for each in tries if problem.loss(each) < loss - 1e-3), None)
        if better is None:
            break
        weights = better
    return {name: round(float(weight), 2) + 0.0 for name, weight in zip(names, weights, strict=True)}


class _Problem:
    def __init__(self, table, sizes, right, centre, penalty):
        self._table, self._sizes, self._right, self._centre, self._penalty = table, sizes, right, centre, penalty
        self._starts = np.cumsum(sizes) - sizes

    def loss(self, weights):
        chosen = np.add.reduceat(self._probabilities(weights) * self._right, self._starts)
        return -np.log(chosen + 1e-300).sum() + self._penalty * np.square(weights - self._centre).sum() / 2

    def at(self, weights):
        """The loss, its gradient and its curvature."""
        table, probabilities = self._table, self._probabilities(weights)
        wanted = self._shares(probabilities * self._right + 1e-300 * self._right)
        gradient = (probabilities - wanted).astype(np.float32) @ table + self._penalty * (weights - self._centre)
        weighted = table * probabilities[:, None].astype(np.float32)
        means = np.add.reduceat(weighted, self._starts)
        return self.loss(weights), gradient, weighted.T @ table - means.T @ means + self._penalty * np.eye(len(weights))

    def _probabilities(self, weights):
        scores = (self._table @ weights.astype(np.float32)).astype(float)
        return self._shares(np.exp(scores - np.repeat(np.maximum.reduceat(scores, self._starts), self._sizes)))

    def _shares(self, amounts):
        return amounts / np.repeat(np.add.reduceat(amounts, self._starts), self._sizes)
