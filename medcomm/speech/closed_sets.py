"""Scoring what the situation makes likely against the sound: this profile's hospitals, and words that sound alike.

Nothing here knows the tags on the worksheet, since the next tag from the same pad must not be pulled towards one.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

import yaml

from medcomm.folders import bundled
from medcomm.speech.hospital_names import HospitalNames
from medcomm.speech.readings import Hearing, Reading, Swap, bare

Scorer = Callable[[list[str]], list[float]]
"""For each text, the logarithm of its odds against the best reading."""

_UNSURE = 0.95
_MOST_NAMES, _MOST_ALIKE = 4, 3
"""Texts that are scored for one window. Each costs about a tenth of decoding it."""


class ClosedSets:
    def __init__(self, hospitals: Sequence[str], count_tokens: Callable[[str], int]) -> None:
        self._hospitals = HospitalNames(hospitals, count_tokens)

    def weigh(self, heard: Hearing, score: Scorer) -> Hearing:
        """With a hospital's name put right where the sound bears it out, and with more rivals for unsure words."""
        best = heard.readings[0]
        known = {bare(reading.text) for reading in heard.readings}
        names = self._hospitals.swaps(heard, _UNSURE)[:_MOST_NAMES]
        alike = [swap for swap in _sound_alikes(heard) if bare(swap.in_text(best.text)) not in known][:_MOST_ALIKE]
        texts = {swap: swap.in_text(best.text) for swap in [*names, *alike]}
        odds = dict(zip(texts, score(list(texts.values())) if texts else [], strict=True))
        rivals = [Reading(texts[swap], best.score + odds[swap]) for swap in alike]
        heard = Hearing([*heard.readings, *rivals], heard.words)
        return self._hospitals.weigh(heard, {swap: odds[swap] for swap in names})


def _sound_alikes(heard: Hearing) -> Iterator[Swap]:
    """For the least sure word first."""
    text = heard.readings[0].text
    for word in sorted(heard.words, key=lambda word: word.confidence):
        said = text[slice(*word.span)]
        for other in _alike().get(said.lower(), ()) if word.confidence < _UNSURE else ():
            yield Swap(word.span, other.title() if said.istitle() else other)


@cache
def _alike() -> dict[str, list[str]]:
    groups = yaml.safe_load(bundled("grammars/sound-alikes.yaml").read_text(encoding="utf-8"))
    others: dict[str, list[str]] = {}
    for group in groups:
        for word in group:
            others[word] = list(dict.fromkeys([*others.get(word, []), *(each for each in group if each != word)]))
    return others
