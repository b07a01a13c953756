"""Examples as padded tensors, with some words hidden or swapped so that the reader leans on none alone."""

import pickle
from dataclasses import dataclass
from pathlib import Path
from random import Random

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from medcomm.parsing.mentions import KINDS
from medcomm.parsing.reading.inputs import SHAPE_FLAGS
from medcomm.parsing.reading.networks import Meanings
from models.reader_recipe.examples import IGNORED, Example
from models.reader_recipe.network import MEANING

_WORDS_A_STEP = 800
_HOSPITALS = [KINDS.index("destination"), KINDS.index("hospital")]


@dataclass
class Batch:
    examples: list[Example]
    meanings: Tensor
    flags: Tensor
    targets: Tensor


class KeptMeanings:
    """The stock model never changes, so each line is put through it once and kept in a file."""

    def __init__(self, meanings: Meanings, path: Path) -> None:
        self._meanings, self._path = meanings, path
        self._kept: dict[tuple[str, ...], NDArray[np.int8]] = {}
        with path.open("a+b") as file:
            file.seek(0)
            while file.peek(1):
                self._kept.update([pickle.load(file)])

    def of(self, words: tuple[str, ...]) -> NDArray[np.float32]:
        if words not in self._kept:
            self._kept[words] = np.clip(np.rint(16 * self._meanings.of(words)), -127, 127).astype(np.int8)
            with self._path.open("ab") as file:
                file.write(pickle.dumps((words, self._kept[words])))
        return self._kept[words].astype(np.float32) / 16


def grouped(examples: list[Example], chance: Random) -> list[list[Example]]:
    """Those of like length together, in a random order."""
    groups: list[list[Example]] = [[]]
    for example in sorted(examples, key=lambda each: len(each.flags) + chance.uniform(0, 8)):
        if groups[-1] and (len(groups[-1]) + 1) * len(example.flags) > _WORDS_A_STEP:
            groups.append([])
        groups[-1].append(example)
    return chance.sample(groups, len(groups))


def batch_of(examples: list[Example], kept: KeptMeanings, draw: np.random.Generator) -> Batch:
    shape = len(examples), -(-max(len(each.flags) for each in examples) // 8) * 8
    meanings = np.zeros((*shape, MEANING), np.float32)
    flags, targets = np.zeros((*shape, examples[0].flags.shape[1]), np.float32), np.full((*shape, 4), IGNORED)
    for row, each in enumerate(examples):
        own = slice(len(each.flags))
        meanings[row, own] = np.concatenate([kept.of(line) for line in each.lines])
        flags[row, own], targets[row, own] = each.flags, each.targets
    words = targets[..., 0] != IGNORED
    # Misheard words, and hospitals of other counties.
    strange = np.isin((targets[..., 0] - 1) // 2, _HOSPITALS) & (draw.random((len(examples), 1)) < 0.08)
    swapped = words & (draw.random(shape) < 0.015) | strange
    meanings[swapped] = meanings[words][draw.integers(words.sum(), size=swapped.sum())]
    meanings[draw.random(shape) < 0.06] = 0
    unflagged = (draw.random(shape) < 0.06) | (swapped & ~(strange & (draw.random((len(examples), 1)) < 0.6)))
    flags[unflagged, len(SHAPE_FLAGS) :] = 0
    return Batch(examples, *map(torch.from_numpy, (meanings, flags, targets)))
