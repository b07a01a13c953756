"""The reader's networks: stock word meanings, one over the words of a window, and one over pairs of mentions."""

import torch
from torch import Tensor, nn
from transformers import AutoModel

from medcomm.parsing.mentions import Stance
from medcomm.parsing.reading.inputs import PAIR_FLAGS
from medcomm.parsing.reading.spans import TAGS

STOCK = "sentence-transformers/all-MiniLM-L6-v2"
MEANING = 3 * 384
_WIDTH, _VECTOR, _HEADS = 320, 128, 4


class StockMeanings(nn.Module):
    """The first, third and fifth layers side by side. The sixth is fitted to whole sentences, and is left off."""

    def __init__(self) -> None:
        super().__init__()
        stock = AutoModel.from_pretrained(STOCK, add_pooling_layer=False, attn_implementation="eager")
        self.embeddings, self.layers = stock.embeddings, stock.encoder.layer[:5]

    def forward(self, pieces: Tensor) -> Tensor:
        stock = self.embeddings
        places = stock.position_embeddings.weight[: pieces.shape[1]] + stock.token_type_embeddings.weight[0]
        states = [stock.LayerNorm(stock.word_embeddings(pieces) + places)]
        for layer in self.layers:
            states.append(layer(states[-1], None))
        return torch.cat([nn.functional.layer_norm(each, (MEANING // 3,)) for each in states[1::2]], -1)


class WordNetwork(nn.Module):
    """Two recurrent layers follow the order of the talk. Attention between them finds a value's other sayings."""

    def __init__(self, flags: int) -> None:
        super().__init__()
        self.meanings, self.flags = nn.Linear(MEANING, _WIDTH), nn.Linear(flags, _WIDTH, bias=False)
        nn.init.normal_(self.flags.weight, std=0.15)
        self.recurrent = nn.ModuleList(
            nn.LSTM(_WIDTH, _WIDTH // 2, batch_first=True, bidirectional=True) for _ in range(2)
        )
        self.norms = nn.ModuleList(nn.LayerNorm(_WIDTH) for _ in range(4))
        self.queries, self.attended = nn.Linear(_WIDTH, 3 * _VECTOR), nn.Linear(_VECTOR, _WIDTH)
        self.hidden = nn.Linear(_WIDTH, _WIDTH)
        self.heads, self.vectors = nn.Linear(_WIDTH, TAGS + len(Stance) + 2), nn.Linear(_WIDTH, 3 * _VECTOR)
        self.dropout = nn.Dropout(0.25)

    def forward(self, meanings: Tensor, flags: Tensor) -> tuple[Tensor, Tensor]:
        """Each word's scores (tags, stances, plural, stands), and its vector for the pair network."""
        states = 0.5 * self.dropout(self.meanings(meanings) + self.flags(flags))
        states = states + 2 * self.dropout(self.recurrent[0](self.norms[0](states))[0])
        query, key, value = self.queries(self.norms[1](states)).unflatten(-1, (3, _HEADS, -1)).permute(2, 0, 3, 1, 4)
        attention = (query @ key.transpose(-1, -2) * (_VECTOR / _HEADS) ** -0.5).softmax(-1)
        states = states + self.attended((attention @ value).transpose(1, 2).flatten(2))
        states = self.norms[3](states + 3 * self.dropout(self.recurrent[1](self.norms[2](states))[0]))
        return self.heads(states + nn.functional.gelu(self.hidden(states))), self.vectors(states)


class PairNetwork(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.flags = nn.Linear(PAIR_FLAGS, _VECTOR)
        self.likeness = nn.Linear(2 * _VECTOR, _VECTOR)
        self.scores = nn.Sequential(nn.GELU(), nn.Linear(_VECTOR, _VECTOR), nn.GELU(), nn.Linear(_VECTOR, 2))

    def forward(self, later: Tensor, earlier: Tensor, flags: Tensor) -> Tensor:
        """The log odds that two mentions share a patient, and that they share all their patients."""
        one, other = later[:, :_VECTOR], earlier[:, :_VECTOR]
        own = later[:, _VECTOR : 2 * _VECTOR] + earlier[:, 2 * _VECTOR :]
        return self.scores(own + self.likeness(torch.cat([one * other, (one - other).abs()], -1)) + self.flags(flags))
