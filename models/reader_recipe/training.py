"""The training loop, with a checkpoint after each pass over the material."""

import time
from collections.abc import Callable
from pathlib import Path
from random import Random

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import binary_cross_entropy_with_logits, cross_entropy

from medcomm.parsing.reading.spans import TAGS
from models.reader_recipe.batches import Batch, KeptMeanings, batch_of, grouped
from models.reader_recipe.examples import IGNORED, Example


def train(
    networks: nn.ModuleDict,
    examples_for: Callable[[int], list[Example]],
    kept: KeptMeanings,
    passes: int,
    rate: float,
    checkpoint: Path,
) -> None:
    """Carries on from the checkpoint, if there is one. `examples_for` gives each pass its material."""
    optimiser = torch.optim.AdamW(networks.train().parameters(), betas=(0.9, 0.98), weight_decay=0.05, fused=True)
    done = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        networks.load_state_dict(saved["weights"])
        optimiser.load_state_dict(saved["optimiser"])
        done = saved["passes"]
    for number in range(done, passes):
        began, total, draw = time.monotonic(), torch.zeros(5), np.random.default_rng(number)
        groups = grouped(examples_for(number), Random(number))
        for step, group in enumerate(groups):
            progress = (number + step / len(groups)) / passes
            optimiser.param_groups[0]["lr"] = rate * min(0.02 + progress / 0.02, 1, (1 - progress) / 0.6)
            losses = _losses(networks, batch_of(group, kept, draw))
            losses.sum().backward()
            nn.utils.clip_grad_norm_(networks.parameters(), 1.0, foreach=True)
            optimiser.step()
            optimiser.zero_grad()
            total += losses.detach() / len(groups)
        torch.save(
            {"weights": networks.state_dict(), "optimiser": optimiser.state_dict(), "passes": number + 1}, checkpoint
        )
        print(
            f"pass {number + 1}: {len(groups)} steps, {time.monotonic() - began:.0f} s,",
            total.numpy().round(3),
            flush=True,
        )
    networks.eval()


def _losses(networks: nn.ModuleDict, batch: Batch) -> Tensor:
    """For tags, stances, plurals, what stands, and pairs."""
    examples = batch.examples
    with torch.autocast("cpu", torch.bfloat16):
        scores, vectors = networks["words"](batch.meanings, batch.flags)
        pooled = [
            torch.from_numpy(each.pooling) @ own[: len(each.flags)]
            for each, own in zip(examples, vectors.unbind(), strict=True)
        ]
        firsts = np.cumsum([0, *map(len, pooled)])
        pairs = torch.from_numpy(
            np.concatenate(
                [each.pairs + np.array([first, first, 0, 0]) for each, first in zip(examples, firsts, strict=False)]
            )
        )
        mentions = torch.cat(pooled).float()
    flags = torch.from_numpy(np.concatenate([each.pair_flags for each in examples])).float()
    shared = networks["pairs"](mentions.index_select(0, pairs[:, 0]), mentions.index_select(0, pairs[:, 1]), flags)
    scores, targets = scores.float().flatten(0, 1), batch.targets.flatten(0, 1)
    known = {column: targets[:, column] != IGNORED for column in (-2, -1)}
    losses = [
        cross_entropy(scores[:, :TAGS], targets[:, 0], reduction="sum"),
        cross_entropy(scores[:, TAGS:-2], targets[:, 1], reduction="sum") * 2,
        *(
            binary_cross_entropy_with_logits(scores[rows, column], targets[rows, column].float(), reduction="sum")
            for column, rows in known.items()
        ),
        binary_cross_entropy_with_logits(shared, pairs[:, 2:].float(), reduction="sum") / 8,
    ]
    return torch.stack(losses) / 400
