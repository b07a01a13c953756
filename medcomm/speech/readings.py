"""From the decoder's hypotheses to a transcript: its words, their confidence, and its rivals."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from medcomm.speech.transcript import Rival, Transcript, Word

_WORD = re.compile(r"\w+(?:['.,:]\w+)*")
# Patient lists repeat by nature, and a tag can be five zeros, but nobody says the same words this often in a row.
_LOOP = re.compile(r"\b((?:\w+\W+){2,12}?)\1{4,}|\b(\w+\W+)\2{9,}", re.IGNORECASE)
_WHOLE = 0.8


@dataclass(frozen=True)
class Reading:
    text: str
    score: float
    """The logarithm of its probability."""


@dataclass(frozen=True)
class Token:
    end: int
    """How much of the text there is, once this token is written."""
    start: float
    """Seconds."""
    probability: float


@dataclass(frozen=True)
class Hearing:
    """What one model made of one window."""

    readings: list[Reading]
    """Best first."""
    words: tuple[Word, ...]
    """Those of the best reading."""


@dataclass(frozen=True)
class Swap:
    """Other words for a span of the best reading."""

    span: tuple[int, int]
    words: str

    def in_text(self, text: str) -> str:
        return text[: self.span[0]] + self.words + text[self.span[1] :]


def likeliest(hearings: Sequence[Hearing | None]) -> Transcript:
    """The reading that its own model is surest of, with every other as a rival.

    The first model, which knows the radio best, decides whether anything was said. Leaving words out always raises a
    score, so a much shorter reading than that model's cannot win.
    """
    if not hearings or (first := hearings[0]) is None:
        return Transcript("")
    heard = [hearing for hearing in hearings if hearing]
    whole = (hearing for hearing in heard if len(hearing.words) >= _WHOLE * len(first.words))
    chosen = max(whole, key=lambda hearing: hearing.readings[0].score)
    best = chosen.readings[0]
    others = [reading for hearing in heard for reading in hearing.readings if reading is not best]
    return Transcript(best.text, chosen.words, rivals_of(best, others))


def loop_start(text: str) -> int | None:
    """Where the decoder began to repeat itself, if it did."""
    loop = _LOOP.search(f"{text} ")
    return loop.start() if loop else None


def rivals_of(best: Reading, others: Sequence[Reading]) -> tuple[Rival, ...]:
    """Readings that differ only in punctuation or capitals are one reading, and pool their probability."""
    pooled: dict[str, Rival] = {}
    for reading in sorted([best, *others], key=lambda reading: -reading.score):
        first = pooled.get(bare(reading.text), Rival(reading.text, 0))
        pooled[bare(reading.text)] = replace(first, odds=first.odds + math.exp(min(reading.score - best.score, 20)))
    own = pooled.pop(bare(best.text)).odds
    rivals = (Rival(rival.text, min(1, rival.odds / own)) for rival in pooled.values())
    return tuple(sorted(rivals, key=lambda rival: -rival.odds))


def pooled_probabilities(
    probabilities: Sequence[float], hypotheses: Sequence[tuple[list[int], Reading]]
) -> list[float]:
    """Those of the first hypothesis's tokens. Doubt over a comma or a capital is no doubt over the word."""
    (tokens, best), *others = hypotheses
    pooled = list(probabilities)
    for own, reading in others:
        parted = next((at for at, pair in enumerate(zip(tokens, own, strict=False)) if pair[0] != pair[1]), None)
        if parted is not None and bare(reading.text) == bare(best.text):
            share = probabilities[parted] * math.exp(min(reading.score - best.score, 0))
            # The share is an estimate, so some of the doubt always stays.
            pooled[parted] += min(share, 0.9 * (1 - pooled[parted]))
    return pooled


def words_of(text: str, tokens: Sequence[Token], seconds: float) -> tuple[Word, ...]:
    words = []
    for match in _WORD.finditer(text):
        first = next(index for index, token in enumerate(tokens) if token.end > match.start())
        last = next(index for index, token in enumerate(tokens) if token.end >= match.end())
        end = tokens[last + 1].start if last + 1 < len(tokens) else seconds
        weakest = min(token.probability for token in tokens[first : last + 1])
        words.append(Word(match.span(), min(tokens[first].start, seconds), min(end, seconds), weakest))
    return tuple(words)


def joined(parts: Sequence[tuple[float, Transcript]], signal: float) -> Transcript:
    """One transcript from those of a long sound's pieces, each with the second at which it starts."""
    heard = [(start, part) for start, part in parts if part.text]
    texts = [part.text for _, part in heard]
    words, rivals, offset = [], [], 0
    for index, (start, part) in enumerate(heard):
        for word in part.words:
            span = (word.span[0] + offset, word.span[1] + offset)
            words.append(Word(span, word.start + start, word.end + start, word.confidence))
        rivals += [Rival(" ".join([*texts[:index], r.text, *texts[index + 1 :]]), r.odds) for r in part.rivals]
        offset += len(part.text) + 1
    return Transcript(" ".join(texts), tuple(words), tuple(sorted(rivals, key=lambda rival: -rival.odds)), signal)


def bare(text: str) -> str:
    return " ".join(re.findall(r"\w+", text.lower()))
