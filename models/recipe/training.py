"""The fine-tune. It runs for a time rather than a count of steps, and resumes from its checkpoint."""

import os
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from models.recipe.batches import Corpus
from models.recipe.network import Whisper
from models.recipe.targets import Targets
from models.recipe.weights import EMBEDDINGS, read_weights, save_model

# The decoder's own layers hold what it knows of English, which a few hours of text can only spoil.
_PEAK_RATES = {"encoder": 4e-5, "listening": 4e-5, "language": 3e-5}
_WARM_UP_STEPS = 30
_CHECKPOINT_SECONDS = 180
BLEND = {"encoder": 0.95, "decoder": 0.95}
"""The tuned weights' share against the stock ones."""


class Training:
    """Each core works on a batch of its own and updates the shared weights when it is done.

    Splitting one batch across the cores would leave each waiting for the other whenever the machine is busy.
    """

    def __init__(self, stock: Path, corpus: Corpus, checkpoint: Path) -> None:
        torch.set_num_threads(1)
        self._stock, self._corpus, self._checkpoint = stock, corpus, checkpoint
        weights = {name: value for name, value in read_weights(stock).items() if value.ndim}
        self._weights = {name: torch.from_numpy(value.astype(np.float32)) for name, value in weights.items()}
        # Frozen embeddings keep the words that training never says within reach.
        self._tuned = {name: w for name, w in self._weights.items() if name != EMBEDDINGS and "position" not in name}
        groups = [{"params": [w for name, w in self._tuned.items() if _part(name) == part]} for part in _PEAK_RATES]
        self._optimiser = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0, fused=True)
        self._targets = Targets(stock, self._weights[EMBEDDINGS])
        self._lock = threading.Lock()
        self._losses: list[float] = []
        self._stopping = False
        self.steps, self.progress, self.hours = 0, 0.0, 0.0
        if checkpoint.exists():
            saved = torch.load(checkpoint)
            for name, value in saved["weights"].items():
                self._tuned[name].copy_(value)
            self._optimiser.load_state_dict(saved["optimiser"])
            self.steps, self.progress, self.hours = saved["counts"]
            self._targets.used = set(saved["used"])

    def run(self, minutes: float, cores: int = os.cpu_count() or 1) -> None:
        """Train until the whole schedule, of which a checkpoint may hold a part, has had `minutes`."""
        # Or else a core that is making sound keeps the other waiting after each of the network's small steps.
        sys.setswitchinterval(1e-4)
        self._seconds = 60 * minutes
        self._saved = time.monotonic()
        self._began = self._saved - self.progress * self._seconds
        with ThreadPoolExecutor(cores) as pool:
            try:
                list(pool.map(self._work, range(cores)))
            finally:
                self._stopping = True
        self._save()

    def export(self, folder: Path, blend: dict[str, float] = BLEND) -> None:
        tuned = {name: value.numpy() for name, value in self._tuned.items()}
        save_model(folder, self._stock, tuned, blend, self._targets.used)

    def _work(self, core: int) -> None:
        rng = np.random.default_rng([core, self.steps])
        narrow = torch.bfloat16 if "bf16" in Path("/proc/cpuinfo").read_text() else torch.float32
        own = {
            name: value.to(torch.float32 if "norm" in name or "position" in name else narrow, copy=True)
            for name, value in self._weights.items()
        }
        for name in self._tuned:
            own[name].requires_grad_()
        for mel, examples in self._corpus.batches(rng):
            if self.progress >= 1 or self._stopping:
                return
            loss = self._targets.loss(Whisper(own), torch.from_numpy(mel), examples, rng)
            loss.backward()
            with self._lock, torch.no_grad():
                self._update(own)
                self._losses.append(loss.item())
                self.hours += mel.shape[0] * mel.shape[2] / 360_000
                if time.monotonic() - self._saved > _CHECKPOINT_SECONDS:
                    self._save()
                    self._corpus.refresh()

    def _update(self, own: dict[str, Tensor]) -> None:
        self.steps += 1
        self.progress = (time.monotonic() - self._began) / self._seconds
        share = min(self.steps / _WARM_UP_STEPS, 1, max(0, 1 - self.progress) / 0.8)
        for group, rate in zip(self._optimiser.param_groups, _PEAK_RATES.values(), strict=True):
            group["lr"] = rate * share
        for name, value in self._tuned.items():
            if value.grad is None:
                value.grad = torch.empty_like(value)
            value.grad.copy_(own[name].grad)
            own[name].grad = None
        torch.nn.utils.clip_grad_norm_(self._tuned.values(), 1)
        self._optimiser.step()
        for name, value in self._tuned.items():
            own[name].copy_(value)

    def _save(self) -> None:
        saved = {
            "weights": self._tuned,
            "optimiser": self._optimiser.state_dict(),
            "counts": (self.steps, self.progress, self.hours),
            "used": list(self._targets.used),
        }
        torch.save(saved, self._checkpoint.with_suffix(".partial"))
        self._checkpoint.with_suffix(".partial").replace(self._checkpoint)
        if self._losses:
            print(
                f"{self.progress:.0%}: step {self.steps}, {self.hours:.1f} h heard, loss {np.mean(self._losses):.3f}",
                flush=True,
            )
        self._saved, self._losses = time.monotonic(), []


def _part(name: str) -> str:
    return "encoder" if name.startswith("encoder") else "listening" if "/attention/" in name else "language"
