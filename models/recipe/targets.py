"""What the model is to write, as tokens, and how far it is from writing it."""

import threading
from pathlib import Path

import numpy as np
import torch
from tokenizers import Tokenizer
from torch import Tensor
from torch.nn.utils.rnn import pad_sequence

from models.recipe.batches import Example
from models.recipe.network import Whisper
from models.recipe.weights import writable_tokens

_PROMPT = ("<|startoftranscript|>", "<|en|>", "<|transcribe|>", "<|notimestamps|>")
_SAMPLED_TOKENS = 2500
_IGNORED = -100


class Targets:
    def __init__(self, stock: Path, embeddings: Tensor) -> None:
        self._tokenizer = Tokenizer.from_file(str(stock / "tokenizer.json"))
        self._embeddings = embeddings
        self._prompt = [self._tokenizer.token_to_id(name) for name in _PROMPT]
        self._end = self._tokenizer.token_to_id("<|endoftext|>")
        self._marks = torch.tensor([self._tokenizer.token_to_id(mark) for mark in ",.?-"])
        self._writable = np.array(writable_tokens(stock, set()))
        ids = self._tokenizer.get_vocab()
        self._capitalised = torch.arange(len(embeddings))
        for token, index in ids.items():
            if token.startswith("Ġ") and token[1:].islower():
                self._capitalised[index] = ids.get(f"Ġ{token[1:].title()}", index)
        self._lock = threading.Lock()
        self.used = {self._end, *self._marks.tolist()}

    def loss(self, network: Whisper, mel: Tensor, examples: list[Example], rng: np.random.Generator) -> Tensor:
        rows = [self._tokenizer.encode(f" {each.text}".rstrip(), add_special_tokens=False).ids for each in examples]
        skipped = [_IGNORED] * (len(self._prompt) - 1)
        given = pad_sequence([torch.tensor(self._prompt + row) for row in rows], True, self._end)
        wanted = pad_sequence([torch.tensor([*skipped, *row, self._end]) for row in rows], True, _IGNORED)
        counted = wanted != _IGNORED
        loose = torch.tensor([not each.punctuated for each in examples])[:, None].expand_as(wanted)[counted]
        wanted = wanted[counted]
        # A text without punctuation or capitals counts neither for nor against them.
        as_good = torch.where(loose, self._capitalised[wanted], wanted)
        with self._lock:
            self.used.update(*rows)
            # Scoring the tokens in use and a sample of the rest costs a third of scoring them all.
            sample = np.concatenate([list(self.used), rng.choice(self._writable, _SAMPLED_TOKENS), as_good.numpy()])
        scored = torch.from_numpy(np.unique(sample))
        # In float32, since bfloat16 would round the scores by a tenth.
        scores = network.decode(given, network.encode(mel))[counted] @ self._embeddings[scored].T
        unjudged = loose[:, None] & torch.isin(scored, self._marks) & (scored != wanted[:, None])
        chances = scores.masked_fill(unjudged, -torch.inf).log_softmax(-1)
        either = chances.gather(1, torch.searchsorted(scored, torch.stack([wanted, as_good], 1)))
        return -torch.where(as_good == wanted, either[:, 0], either.logsumexp(1)).mean()
