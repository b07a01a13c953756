"""The recogniser's own evidence: weak words, rival readings and a poor signal."""

import math
from statistics import fmean

from rapidfuzz.distance import Levenshtein

from medcomm.parsing.certainty import evidence as ev
from medcomm.parsing.mentions import KINDS, Mention
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.text.numerals import rhyming_decade, sound_alike
from medcomm.parsing.text.utterance import Utterance
from medcomm.parsing.values.reading import read_mention
from medcomm.speech.transcript import Transcript

GARBLED = 0.5
"""A transmission whose words are on average less likely than this may have held anything."""

_NUMERIC = ("tag", "number", "age", "trauma_step", "unit", "eta", "departed", "beds", "count", "vitals")
_FAINT = 0.75
_NEIGHBOURS = 3
_CLEAR_SIGNAL = 20.0
_LEAST_ODDS, _FAIR_ODDS = 0.02, 0.05


def add_hearing_evidence(transcript: Transcript, mentions: list[Mention], lexicon: Lexicon) -> None:
    values = [mention for mention in mentions if mention.kind != "pointer" and mention.value]
    if not values or not transcript.words:
        return
    for mention in values:
        _weigh_words(transcript, mention)
    for rival in transcript.rivals:
        if rival.odds >= _LEAST_ODDS:
            _compare([each for each in values if each.kind in KINDS], lexicon.read(rival.text), rival.odds, lexicon)
    for mention in values:
        if mention.kind in ("age", "eta") and mention.evidence.has(ev.WEAK_NUMBER):
            mention.offer(sound_alike(mention.value) or rhyming_decade(mention.value))


def is_garbled(transcript: Transcript) -> bool:
    return bool(transcript.words) and fmean(word.confidence for word in transcript.words) < GARBLED


def is_faint(mention: Mention) -> bool:
    return mention.evidence.amounts.get(ev.WEAK_PHRASE, 0) >= _weakness(_FAINT)


def _weakness(confidence: float) -> float:
    """Nothing from 0.99 up, and about one more each time that the chance of a slip triples."""
    return max(0.0, ev.LOST_WORD + math.log(max(1 - confidence, 1e-6)))


def _weigh_words(transcript: Transcript, mention: Mention) -> None:
    start, end = (mention.offset + at for at in mention.said.span(mention.start, mention.end))
    places = [at for at, word in enumerate(transcript.words) if word.span[0] < end and word.span[1] > start]
    if not places:
        return
    evidence, weakest = mention.evidence, _weakness(min(transcript.words[at].confidence for at in places))
    around = transcript.words[max(0, places[0] - _NEIGHBOURS) : places[-1] + _NEIGHBOURS + 1]
    evidence.add(ev.WEAK_NUMBER if mention.kind in _NUMERIC else ev.WEAK_WORD, weakest)
    evidence.add(ev.WEAK_PHRASE, _weakness(fmean(word.confidence for word in around)))
    if mention.kind == "injuries":
        evidence.add("an injury was not clearly heard", weakest)
    if transcript.signal is not None:
        evidence.add(ev.POOR_SIGNAL, max(0, _CLEAR_SIGNAL - max(transcript.signal, 0)) / 10)
    if mention.kind in ("age", "eta") and (alike := sound_alike(mention.value)) and not mention.spelled:
        evidence.add(ev.WEAK_TEEN, weakest, f"{mention.value} and {alike} sound alike")


def _compare(values: list[Mention], rival: Utterance, odds: float, lexicon: Lexicon) -> None:
    """Read each value again from the rival's words in the same place."""
    for mention in values:
        other = _same_place(mention, rival, lexicon)
        if other and other.key == mention.key:
            if other.stems >= mention.stems if mention.kind == "injuries" else other.value == mention.value:
                continue
            if other.value and not other.value.startswith("@") and odds >= _FAIR_ODDS:
                mention.doubt(ev.TWO_READINGS, other.value)
        amount = math.log(min(odds, 1) / (_LEAST_ODDS / 2))
        mention.evidence = mention.evidence.joined({"another reading of the sound lacks it": amount})


def _same_place(mention: Mention, rival: Utterance, lexicon: Lexicon) -> Mention | None:
    steps = Levenshtein.opcodes([word.text for word in mention.said.words], [word.text for word in rival.words])
    places = [min(step.dest_start + at, step.dest_end) for step in steps for at in range(step.src_end - step.src_start)]
    start, end = places[mention.start], [*places, len(rival.words)][mention.end]
    end = min(end, start + len(mention.words) + 2)
    return read_mention(mention.kind, rival, start, end, lexicon) if start < end else None
