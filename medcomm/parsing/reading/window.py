"""The latest talk, which the reader reads afresh with each transmission."""

from collections.abc import Container
from dataclasses import dataclass, field, replace

import numpy as np

from medcomm.parsing.certainty.evidence import (
    AFTER_DENIAL,
    DIVIDED,
    EVEN_ENOUGH,
    NOT_A_FACT,
    NOT_A_PATIENT,
    OTHER_MEANING,
    logistic,
    shortfall,
)
from medcomm.parsing.mentions import ASSERTED, FIGURES, IDENTITY, REPORT, TRANSPORT, Mention, Stance
from medcomm.parsing.reading.inputs import WINDOW, pair_flags, word_flags
from medcomm.parsing.reading.mending import with_whole_values
from medcomm.parsing.reading.networks import Array, networks
from medcomm.parsing.reading.spans import TAGS, likeliest_spans, softmax
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.text.utterance import Utterance
from medcomm.parsing.values.reading import read_mention

_LONGEST_RANGE = 20
_STANCES = list(Stance)


@dataclass
class Line:
    said: Utterance
    meanings: Array
    flags: Array
    mentions: list[Mention] = field(default_factory=list)


class Window:
    def __init__(self) -> None:
        self.lines: list[Line] = []
        self.mentions: list[Mention] = []
        """Those of all its lines, in spoken order."""
        self._networks = networks()
        self._shared: dict[Mention, dict[Mention, list[float]]] = {}

    def read(self, said: Utterance, known_tags: Container[str], lexicon: Lexicon) -> list[Mention]:
        """The mentions in some further words. Earlier mentions learn whether they still stand."""
        flags = word_flags(said, self._networks.columns, known_tags, lexicon.profile.identifier == "number")
        self.lines.append(
            latest := Line(said, self._networks.meanings.of(tuple(word.text for word in said.words)), flags)
        )
        while len(self.lines) > 1 and sum(len(line.flags) for line in self.lines) > WINDOW:
            del self.lines[0]
        scores, vectors = self._networks.read_words(
            [line.meanings for line in self.lines], [line.flags for line in self.lines]
        )
        offset, pooled = 0, {}
        for line in self.lines:
            if line is latest:
                line.mentions = _mentions(said, scores[offset : offset + len(said.words)], lexicon)
            for mention in line.mentions:
                own, length = slice(offset + mention.start, offset + mention.end), mention.end - mention.start
                pooled[mention] = vectors[own].sum(0) / length
                if mention.kind in (*REPORT, *TRANSPORT):
                    mention.stands = logistic(sum(scores[own, -1].tolist()) / length)
            offset += len(line.flags)
        self.mentions = list(pooled)
        self._read_pairs(pooled)
        return latest.mentions

    def keep_only(self, mentions: list[Mention]) -> None:
        """Forget the last line's other mentions."""
        self.lines[-1].mentions = mentions
        self.mentions = [each for line in self.lines for each in line.mentions]

    def share_a_patient(self, one: Mention, other: Mention) -> float | None:
        """In log odds. None unless both are in the window, and one is in its last line."""
        odds = self._shared.get(one, {}).get(other)
        return odds[0] if odds else None

    def share_all_patients(self, one: Mention, other: Mention) -> float:
        """For two mentions in the last line."""
        return self._shared[one][other][1]

    def _read_pairs(self, vectors: dict[Mention, Array]) -> None:
        placed = [
            (at, each) for at, line in enumerate(self.lines) for each in line.mentions if each.kind not in FIGURES
        ]
        lines, mentions = [at for at, _ in placed], [each for _, each in placed]
        pairs = [(i, j) for i, at in enumerate(lines) if at == len(self.lines) - 1 for j in range(i)]
        self._shared = {each: {} for each in mentions}
        if not pairs:
            return
        places = np.array(pairs)
        later, earlier = np.array([vectors[each] for each in mentions])[places.T]
        odds = self._networks.read_pairs(later, earlier, pair_flags(mentions, lines, places).astype(np.float32))
        for (i, j), both in zip(pairs, odds.tolist(), strict=True):
            self._shared[mentions[i]][mentions[j]] = self._shared[mentions[j]][mentions[i]] = both


def _mentions(said: Utterance, scores: Array, lexicon: Lexicon) -> list[Mention]:
    mentions: list[Mention] = []
    for span in with_whole_values(said, likeliest_spans(scores[:, :TAGS])):
        mention = read_mention(span.kind, said, span.start, span.end, lexicon)
        own = scores[span.start : span.end].mean(0)
        stances = dict(zip(_STANCES, softmax(own[TAGS:-2]).tolist(), strict=True))
        asserted = sum(stances[each] for each in ASSERTED)
        mention.stance = max(
            (each for each in Stance if (each in ASSERTED) == (asserted > 0.5)), key=stances.__getitem__
        )
        mention.plural = logistic(float(own[-2]))
        mention.evidence.add(OTHER_MEANING, shortfall(span.probability))
        mention.evidence.add(NOT_A_PATIENT, shortfall(1 - stances[Stance.OTHER]))
        mention.evidence.add(NOT_A_FACT, shortfall(asserted + stances[Stance.OTHER]))
        mention.evidence.add("given as a guess", stances[Stance.GUESSED])
        if mention.asserted and mention.kind in (*REPORT, *TRANSPORT):
            _weigh_wording(mention)
        mentions += [*_numbers_between(mentions[-1], mention), mention] if mentions else [mention]
    return mentions


def _weigh_wording(mention: Mention) -> None:
    """A check on the reader, from the plainest words of denial, condition and asking."""
    said = mention.said
    clause = range(max(said.clause(mention.start).start, mention.start - 9), mention.start)
    verbs = [each for each in said.all("order", within=clause) if mention.kind in TRANSPORT]
    forbidden = verbs and said.before(max(each.start for each in verbs), "denies_step")
    denial = said.before(mention.start, "negation", over=("article", "destination_lead", "unit_lead"))
    since = said.all("hospital", "unit", "negation", within=range(forbidden.end, mention.start)) if forbidden else []
    if forbidden and all(each.start < forbidden.end for each in since):
        mention.stance = Stance.DENIED
    elif (
        mention.kind == "destination"
        and said.before(mention.start, "question_verb")
        and said.after(mention.end, "order")
    ):
        mention.stance = Stance.ASKED
    elif denial and not said.ending(denial.end, "correction", "contact") and mention.kind not in IDENTITY:
        mention.doubt(AFTER_DENIAL)
    mention.evidence.add(
        DIVIDED, max(mention.evidence.amounts.get(name, 0) for name in (NOT_A_FACT, OTHER_MEANING)) > EVEN_ENOUGH
    )
    if mention.kind == "destination" and said.has("wishing", within=clause):
        mention.doubt(DIVIDED, reason="may be only a wish")
    elif mention.kind == "destination" and said.after(mention.end, "place_tail"):
        mention.doubt(DIVIDED, reason="may be a place, not the hospital")
    supposed = said.has("supposing", within=range(mention.start - 8, mention.start))
    mention.evidence.add("said in or near a question or a condition", supposed or said.words[mention.start].asked)


def _numbers_between(first: Mention, last: Mention) -> list[Mention]:
    """The rest of "patients two through five"."""
    if not (
        first.kind == last.kind == "number" and first.value and last.value and last.said.before(last.start, "through")
    ):
        return []
    between = map(str, range(int(first.value) + 1, int(last.value))[:_LONGEST_RANGE])
    return [
        replace(last, value=number, traits={"number": number}, evidence=last.evidence.joined()) for number in between
    ]
