"""From clean clips to training batches. No clip is heard the same way twice."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from medcomm.audio.source import RATE, Samples
from medcomm.drill.noises import NOISES, hiss
from medcomm.speech.features import cut_window, levelled, log_mel
from models.recipe.airwaves import any_channel
from models.recipe.clips import Clip, load_clips
from models.recipe.delivery import delivered

# Each kind's share of the time. A kind is the first word of its files' names.
SHARES = {
    "synthetic": 45,
    "natural": 16,
    "common": 13,
    "librispeech": 9,
    "speechocean": 4,
    "actors": 4,
    "an4": 3.5,
    "spliced": 3.5,
    "agency": 25,
    "noise": 1.2,
}
_UNPUNCTUATED = ("common", "librispeech", "speechocean")
_BATCH_SECONDS = 45
_LONGEST = 18 * RATE
_NUMBER_FIRST = re.compile(r"zero|oh|one|two|three|four|five|six|seven|eigh|nine|ten|eleven|twe|thir|for|fif|no", re.I)


@dataclass(frozen=True)
class Example:
    sound: Samples
    text: str
    punctuated: bool = True
    """If not, the text says nothing of punctuation or capitals."""


class Corpus:
    def __init__(self, folder: Path) -> None:
        self.clips: dict[str, list[Clip]] = {}
        self._folder = folder
        self._read: set[Path] = set()
        self._unheard: dict[str, list[int]] = {}
        self.refresh()
        self._noises = [clip.sound for clip in self.clips.get("noise", [])]

    def refresh(self) -> None:
        """Take in files that have appeared, so that training need not wait for the last of the synthesis."""
        for path in sorted(set(self._folder.glob("*.npz")) - self._read):
            self._read.add(path)
            kind = path.stem.split("-")[0]
            self.clips = self.clips | {kind: self.clips.get(kind, []) + load_clips(path)}
        lengths = {kind: np.mean([clip.seconds for clip in clips]) for kind, clips in self.clips.items()}
        lengths.setdefault("noise", np.float64(3))
        self._odds = {kind: share / lengths[kind] for kind, share in SHARES.items() if kind in lengths}

    def batches(self, rng: Generator) -> Iterator[tuple[NDArray[np.float32], list[Example]]]:
        """Spectrograms and their words, with transmissions of like length together."""
        while True:
            drawn = (self.transmission(rng) for _ in range(160))
            groups: list[list[Example]] = [[]]
            for each in sorted(drawn, key=lambda each: len(each.sound)):
                if groups[-1] and (len(groups[-1]) + 1) * len(each.sound) > _BATCH_SECONDS * RATE:
                    groups.append([])
                groups[-1].append(each)
            for index in rng.permutation(len(groups)):
                group = groups[index]
                frames = cut_window(len(group[-1].sound) + int(rng.uniform(0, 1.5) * (rng.random() < 0.08) * RATE))
                yield np.stack([_masked(log_mel(levelled(each.sound), frames), rng) for each in group]), group

    def transmission(self, rng: Generator) -> Example:
        kinds, odds = zip(*self._odds.items(), strict=True)
        kind = str(rng.choice(kinds, p=np.array(odds) / sum(odds)))
        if kind == "noise":
            return Example(_between_silences(any_channel(self._noise(rng), [], rng), rng), "")
        if kind == "agency":
            clip = self._next(kind, rng)
            # It has been over a real radio already.
            return Example(delivered(clip.sound, rng, 1.1) if rng.random() < 0.5 else clip.sound, clip.text)
        sound, text = self._turns(kind, rng)
        if rng.random() < 0.12:
            # With the squelch open, noise runs on before and after the words.
            sound = np.pad(sound, (rng.integers(int(1.1 * RATE)), rng.integers(int(0.7 * RATE))))
        if rng.random() < 0.1 and "common" in self.clips:
            voices = (self.clips["common"][at].sound for at in rng.integers(len(self.clips["common"]), size=2))
            behind = levelled(np.sum([np.resize(voice, len(sound)) for voice in voices], axis=0))
            sound = sound + behind * np.float32(10 ** -rng.uniform(0.7, 1.3))
        # Clipping a number away would teach the model to make up a digit that it had not heard.
        sound = any_channel(sound, self._noises, rng, 0.06 if _NUMBER_FIRST.match(text) else 0.18)
        return Example(_between_silences(sound, rng), text, kind not in _UNPUNCTUATED)

    def _turns(self, kind: str, rng: Generator) -> tuple[Samples, str]:
        """One speaker, or several with no squelch between them, as on a phone line."""
        turns = [self._voice(kind, rng)]
        if kind in ("an4", "spliced"):
            if (kind == "spliced" and rng.random() < 0.7) or rng.random() < 0.1:
                turns.insert(0, self._voice("openings", rng))
        elif rng.random() < (0.3 if kind == "actors" else 0.08) and len(turns[0][0]) < _LONGEST / 3:
            turns.append(self._voice(kind, rng))
        gaps = [int(rng.choice([0.1, 0.3, 0.5, 1.2]) * rng.random() * RATE) for _ in turns[1:]]
        sounds = [np.pad(sound, (gap, 0)) for (sound, _), gap in zip(turns, [0, *gaps], strict=True)]
        text = " ".join(text for _, text in turns)
        text = re.sub(r"(^|[.?] )([a-z])", lambda start: start[1] + start[2].upper(), text)
        return np.concatenate(sounds), text + "." * (text[-1:].isalpha())

    def _voice(self, kind: str, rng: Generator) -> tuple[Samples, str]:
        clip = self._next(kind, rng)
        # The synthetic voices were made to hurry.
        return delivered(clip.sound, rng, 1 if kind in ("synthetic", "natural", "openings") else 1.25), clip.text

    def _next(self, kind: str, rng: Generator) -> Clip:
        """Every clip of a kind is heard before any is heard again."""
        try:
            return self.clips[kind][self._unheard[kind].pop()]
        except LookupError:
            order = rng.permutation(len(self.clips[kind])).tolist()
            self._unheard[kind] = order[1:]
            return self.clips[kind][order[0]]

    def _noise(self, rng: Generator) -> Samples:
        length = int(rng.choice([0.5, 2, 4, 8]) * rng.uniform(0.3, 1) * RATE)
        if self._noises and rng.random() < 0.5:
            return np.resize(self._next("noise", rng).sound, length)
        names = rng.choice([*NOISES, "tones", "tones"], rng.integers(1, 3))
        return np.sum([NOISES[name](length, RATE, rng) * rng.uniform(0.2, 1) for name in names], axis=0)


def _between_silences(sound: Samples, rng: Generator) -> Samples:
    """The cutter keeps a little of the quiet on either side."""
    if rng.random() < 0.55:
        return sound
    sound = np.pad(sound, rng.integers(0, int(rng.choice([0.3, 0.3, 0.7]) * RATE), 2))
    return sound + hiss(len(sound), RATE, rng) * np.float32(10 ** -rng.uniform(2.5, 6))


def _masked(mel: NDArray[np.float32], rng: Generator) -> NDArray[np.float32]:
    """Hide a few bands. Stretches of time are never hidden: that would teach the model to make up a lost digit."""
    if rng.random() < 0.25:
        first = rng.integers(0, 60)
        mel[first : first + rng.integers(2, 7)] = mel.mean()
    return mel
