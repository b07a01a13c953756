"""The fine-tune. It runs for a time rather than a count of steps, and resumes from its checkpoint."""

import os
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import torch
from tokenizers import Tokenizer
from torch import Tensor
from torch.nn import functional
from torch.nn.utils.rnn import pad_sequence

from medcomm.speech.models import EVERYDAY
from models.recipe.batches import Corpus
from models.recipe.network import Whisper
from models.recipe.weights import EMBEDDINGS, read_weights, save_model, writable_tokens

_PEAK_RATE = 9e-5
_WARM_UP_STEPS = 40
_CHECKPOINT_SECONDS = 180
_SAMPLED_TOKENS = 1500
_IGNORED = -100
# The tuned weights' share against the stock ones. No one blend is good at both radio traffic and everyday English.
_BLENDS = {"": {"encoder": 0.8, "decoder": 0.8}, EVERYDAY: {"encoder": 0.5, "decoder": 0.35}}


class Training:
    """Each core works on a batch of its own and updates the shared weights when it is done.

    Splitting one batch across the cores would leave each waiting for the other whenever the machine is busy.
    """

    def __init__(self, stock: Path, corpus: Corpus, checkpoint: Path) -> None:
        torch.set_num_threads(1)
        self._stock, self._corpus, self._checkpoint = stock, corpus, checkpoint
        self._tokenizer = Tokenizer.from_file(str(stock / "tokenizer.json"))
        weights = {name: value for name, value in read_weights(stock).items() if value.ndim}
        self._weights = {name: torch.from_numpy(value.astype(np.float32)) for name, value in weights.items()}
        # Frozen embeddings keep the words that training never says within reach.
        self._tuned = {name: w for name, w in self._weights.items() if name != EMBEDDINGS and "position" not in name}
        self._optimiser = torch.optim.AdamW(self._tuned.values(), betas=(0.9, 0.98), weight_decay=0, fused=True)
        self._prompt = [self._tokenizer.token_to_id(name) for name in ("<|startoftranscript|>", "<|notimestamps|>")]
        self._end = self._tokenizer.token_to_id("<|endoftext|>")
        self._writable = np.array(writable_tokens(stock, set()))
        self._used = {self._end}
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
            self._used = set(saved["used"])

    def run(self, minutes: float, cores: int = os.cpu_count() or 1) -> None:
        """Train until the whole schedule, of which a checkpoint may hold a part, has had `minutes`."""
        self._seconds = 60 * minutes
        self._saved = time.monotonic()
        self._began = self._saved - self.progress * self._seconds
        with ThreadPoolExecutor(cores) as pool:
            try:
                list(pool.map(self._work, range(cores)))
            finally:
                self._stopping = True
        self._save()

    def export(self, folder: Path) -> None:
        tuned = {name: value.numpy() for name, value in self._tuned.items()}
        for name, shares in _BLENDS.items():
            save_model(folder / name, self._stock, tuned, shares, self._used)

    def _work(self, core: int) -> None:
        rng = np.random.default_rng([core, self.steps])
        narrow = torch.bfloat16 if "bf16" in Path("/proc/cpuinfo").read_text() else torch.float32
        own = {
            name: value.to(torch.float32 if "norm" in name or "position" in name else narrow, copy=True)
            for name, value in self._weights.items()
        }
        for name in self._tuned:
            own[name].requires_grad_()
        for mel, texts in self._corpus.batches(rng):
            if self.progress >= 1 or self._stopping:
                return
            loss = self._loss(Whisper(own), torch.from_numpy(mel), texts, rng)
            loss.backward()
            with self._lock, torch.no_grad():
                self._update(own)
                self._losses.append(loss.item())
                self.hours += mel.shape[0] * mel.shape[2] / 360_000
                if time.monotonic() - self._saved > _CHECKPOINT_SECONDS:
                    self._save()
                    self._corpus.refresh()

    def _loss(self, network: Whisper, mel: Tensor, texts: list[str], rng: np.random.Generator) -> Tensor:
        rows = [self._tokenizer.encode(f" {text}".rstrip(), add_special_tokens=False).ids for text in texts]
        with self._lock:
            self._used.update(*rows)
            # Scoring the tokens in use and a sample of the rest costs a fifth of scoring them all.
            scored = torch.from_numpy(np.union1d(list(self._used), rng.choice(self._writable, _SAMPLED_TOKENS)))
        given = pad_sequence([torch.tensor(self._prompt + row) for row in rows], True, self._end)
        wanted = pad_sequence([torch.tensor([_IGNORED, *row, self._end]) for row in rows], True, _IGNORED)
        states = network.decode(given, network.encode(mel))[wanted != _IGNORED]
        # In float32, since bfloat16 would round the scores by a tenth.
        scores = states @ self._weights[EMBEDDINGS][scored].T
        return functional.cross_entropy(scores, torch.searchsorted(scored, wanted[wanted != _IGNORED]))

    def _update(self, own: dict[str, Tensor]) -> None:
        self.steps += 1
        self.progress = (time.monotonic() - self._began) / self._seconds
        rate = _PEAK_RATE * min(self.steps / _WARM_UP_STEPS, 1, max(0, 1 - self.progress) / 0.75)
        self._optimiser.param_groups[0]["lr"] = rate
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
            "used": list(self._used),
        }
        torch.save(saved, self._checkpoint.with_suffix(".partial"))
        self._checkpoint.with_suffix(".partial").replace(self._checkpoint)
        if self._losses:
            print(
                f"{self.progress:.0%}: step {self.steps}, {self.hours:.1f} h heard, loss {np.mean(self._losses):.3f}",
                flush=True,
            )
        self._saved, self._losses = time.monotonic(), []
