"""Model-written, model-labelled conversations and exchanges. material/README.md says what each set is for."""

import functools
import json
from pathlib import Path

import pytest

from tests.parsing.material import BATCHES, cases, scripted
from tests.parsing.scoring import EXCHANGE_FIGURES, percents, scores_of
from tests.parsing.talking import Talk

FOLDER = Path(__file__).parent / "conversations"
NARRATIVES = json.loads((FOLDER / "narratives.json").read_text())


@functools.cache
def batch_scores(batch):
    return scores_of(scripted(batch))


def test_each_batch():
    for batch in BATCHES:
        score = percents(batch_scores(batch))
        assert score["core"] >= 95, (batch.name, score)
        assert min(score["transport"], score["beds"]) >= 85, (batch.name, score)
        assert score["silent"] <= 2, (batch.name, score)
        assert score["flagged"] <= 20, (batch.name, score)
        assert score["phantoms"] <= 3, (batch.name, score)
    # Those that the reader was trained on must not slip.
    score = percents(score for batch in BATCHES[:-1] for score in batch_scores(batch))
    assert score["core"] >= 98.5, score
    assert min(score["transport"], score["beds"]) >= 94, score
    assert score["silent"] <= 0.5, score


def test_exchanges_that_nothing_was_trained_or_fitted_on():
    score = percents(scores_of(cases("mending", "exchanges-b")), EXCHANGE_FIGURES)
    assert min(score["right"], score["text"]) >= 94, score
    assert score["silent"] <= 1.5, score
    assert score["unsafe"] <= 8, score
    assert score["flagged"] <= 12, score
    assert score["phantoms"] <= 3, score
    assert score["lost"] == 0, score


@pytest.mark.parametrize("narrative", NARRATIVES, ids=lambda narrative: narrative["text"][:20])
@pytest.mark.parametrize("sentences", [100, 3])
def test_an_ordinary_call_is_one_patient_whole_or_in_pieces(narrative, sentences):
    parts = narrative["text"].split(". ")
    [patient] = Talk(*(". ".join(parts[at : at + sentences]) for at in range(0, len(parts), sentences))).rows()
    assert (patient["age"].rstrip("?"), patient["gender"].rstrip("?")) == (str(narrative["age"]), narrative["gender"])
    assert not patient.keys() & {"tag", "category"}


def test_other_peoples_chatter_proposes_nothing():
    lines = (FOLDER / "chatter.txt").read_text().splitlines()
    assert len(lines) == 80
    assert Talk(*lines).worksheet.waiting() == []
