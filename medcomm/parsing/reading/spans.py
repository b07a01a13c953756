"""From each word's scores to the likeliest spans.

Tag 0 is outside any mention. Tag 1 + 2k begins a mention of kind k, and the next tag continues one.
"""

import math
from typing import NamedTuple

import numpy as np

from medcomm.parsing.mentions import KINDS
from medcomm.parsing.reading.networks import Array

TAGS = 1 + 2 * len(KINDS)

_LEANING = np.array([0, *(float(kind in ("injuries", "vitals")) for kind in KINDS for _ in range(2))])
"""A finding left out is worse than a few words too many."""


class Span(NamedTuple):
    kind: str
    start: int
    end: int
    probability: float
    """That of its least likely word, or of its end."""


def softmax(scores: Array) -> Array:
    raised = np.exp(scores - scores.max(-1, keepdims=True))
    return np.asarray(raised / raised.sum(-1, keepdims=True))


def likeliest_spans(scores: Array) -> list[Span]:
    probabilities = softmax(scores)
    tags, spans = _best_path(np.log(probabilities + 1e-9) + _LEANING), []
    for start, tag in enumerate(tags):
        if tag % 2:
            end = next((at for at in range(start + 1, len(tags)) if tags[at] != tag + 1), len(tags))
            kind = probabilities[start:end, tag : tag + 2].sum(-1).min()
            ended = 1 - probabilities[end, tag + 1] if end < len(tags) else 1
            spans.append(Span(KINDS[tag // 2], start, end, float(min(kind, ended))))
    return spans


def _best_path(scores: Array) -> list[int]:
    """Viterbi's algorithm, where a mention can only be continued after it has begun."""
    best = [0.0] + [-math.inf] * (TAGS - 1)
    steps = []
    for row in scores.tolist():
        came_from = [best.index(max(best))] * TAGS
        came_from[2::2] = [tag - (best[tag - 1] > best[tag]) for tag in range(2, TAGS, 2)]
        best = [best[tag] + score for tag, score in zip(came_from, row, strict=True)]
        steps.append(came_from)
    path = [best.index(max(best))]
    for came_from in reversed(steps[1:]):
        path.append(came_from[path[-1]])
    return path[::-1]
