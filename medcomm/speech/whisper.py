"""One set of Whisper weights, reading one window of sound."""

import json
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from medcomm.audio.source import RATE, Samples
from medcomm.speech.closed_sets import ClosedSets
from medcomm.speech.features import FULL_WINDOW, HOP, cut_window, log_mel
from medcomm.speech.models import vocabulary_in
from medcomm.speech.readings import Hearing, Reading, Token, loop_start, pooled_probabilities, words_of
from medcomm.speech.weight_files import WHOLE, open_weights, weight_files

_TOKENS_A_SECOND = 8
_MOST_TOKENS = 220
_STEPS_A_SECOND = 50


class Whisper:
    def __init__(self, folder: Path, beam: int, cores: int, hospitals: Sequence[str] = ()) -> None:
        import ctranslate2
        import tokenizers

        self._beam = beam
        config = json.loads((folder / "config.json").read_bytes())
        if not isinstance(config, dict):
            raise ValueError("config.json is not a JSON object.")
        # A model that was not trained on short windows loops in them.
        self.adapted = bool(config.get("cut_window"))
        # A cut window is too little work to share out, so there each core takes a window of its own.
        self.lanes = cores if self.adapted else 1
        self._tokenizer = tokenizers.Tokenizer.from_file(str(folder / "tokenizer.json"))
        self._closed_sets = ClosedSets(hospitals, lambda text: len(self._tokens(text)))
        self._model = ctranslate2.models.Whisper(
            str(folder),
            compute_type="int8",
            inter_threads=self.lanes,
            intra_threads=cores // self.lanes,
            files=_joined_files(folder),
        )
        # CTranslate2 tells by the vocabulary, which an adapted model has had cut.
        language = ["<|en|>", "<|transcribe|>"] if config.get("multilingual", self._model.is_multilingual) else []
        self._start = [self._tokenizer.token_to_id(name) for name in ("<|startoftranscript|>", *language)]
        self._prompt = [*self._start, self._tokenizer.token_to_id("<|notimestamps|>")]
        if None in self._prompt:
            raise ValueError("tokenizer.json lacks Whisper's special tokens.")

    def read(self, sound: Samples) -> Hearing | None:
        """None if it heard no words."""
        import ctranslate2

        frames = cut_window(len(sound)) if self.adapted else FULL_WINDOW
        features = log_mel(sound, frames, self._model.n_mels)[None]
        encoded = self._model.encode(ctranslate2.StorageView.from_array(features))
        hypotheses = self._decode(encoded, len(sound) / RATE)
        tokens, best = hypotheses[0]
        if not any(character.isalnum() for character in best.text):
            return None
        spoken = max(16, min(frames, len(sound) // HOP))
        alignment = self._model.align(encoded, self._start, [tokens], spoken)[0]
        steps = dict(reversed(alignment.alignments))
        timed = [
            Token(len(self._text(tokens[: index + 1])), steps.get(index, 0) / _STEPS_A_SECOND, probability)
            for index, probability in enumerate(pooled_probabilities(alignment.text_token_probs, hypotheses))
        ]
        heard = Hearing([reading for _, reading in hypotheses], words_of(best.text, timed, len(sound) / RATE))
        if not self.adapted:
            return heard  # Each text would cost it a whole window, and it writes numbers as digits.
        own = _log_probability(alignment)
        return self._closed_sets.weigh(heard, lambda texts: [self._score(encoded, text) - own for text in texts])

    def _score(self, encoded: Any, text: str) -> float:
        """The logarithm of the probability that the model gives to a text, for this sound."""
        # The count of frames only bounds the timing of the words, which is not wanted.
        return _log_probability(self._model.align(encoded, self._start, [self._tokens(text)], 16)[0])

    def _decode(self, encoded: Any, seconds: float) -> list[tuple[list[int], Reading]]:
        """Best first, and never none."""
        cap = min(_MOST_TOKENS, 10 + int(_TOKENS_A_SECOND * seconds))
        result = self._model.generate(
            encoded,
            [self._prompt],
            beam_size=self._beam,
            num_hypotheses=self._beam,
            max_length=2 * cap,  # CTranslate2 stops at half of this
            length_penalty=0,  # any other divides by the length, which loses the empty reading
            return_scores=True,
            suppress_blank=not self.adapted,
        )[0]
        hypotheses = [
            (tokens, Reading(self._text(tokens), score))
            for tokens, score in zip(result.sequences_ids, result.scores, strict=True)
        ]
        hypotheses.sort(key=lambda hypothesis: -hypothesis[1].score / (len(hypothesis[0]) + 1))
        if sound := [hypothesis for hypothesis in hypotheses if loop_start(hypothesis[1].text) is None]:
            return sound
        # What came before the loop may still be a report.
        tokens, looped = hypotheses[0]
        kept = looped.text[: loop_start(looped.text)].rstrip()
        while len(self._text(tokens)) > len(kept):
            tokens = tokens[:-1]
        return [(tokens, Reading(self._text(tokens), looped.score))]

    def _tokens(self, text: str) -> list[int]:
        return list(self._tokenizer.encode(f" {text}", add_special_tokens=False).ids)

    def _text(self, tokens: list[int]) -> str:
        return str(self._tokenizer.decode(tokens)).strip()


def _joined_files(folder: Path) -> dict[str, Any] | None:
    """CTranslate2 reads whole weights from the folder itself, but weights in parts have to be handed to it."""
    if len(weight_files(folder)) == 1:
        return None
    small = {name: (folder / name).read_bytes() for name in ("config.json", vocabulary_in(folder))}
    return small | {WHOLE: open_weights(folder)}


def _log_probability(alignment: Any) -> float:
    return sum(math.log(max(probability, 1e-30)) for probability in alignment.text_token_probs)
