"""Giving a mention of any kind its value and traits."""

from collections.abc import Callable

from medcomm.parsing.certainty.evidence import BROKEN_OFF
from medcomm.parsing.mentions import REPORT, TRANSPORT, Mention
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.text.numerals import Numeral
from medcomm.parsing.text.stems import stems
from medcomm.parsing.text.utterance import Match, Utterance
from medcomm.parsing.values import clinical, figures, names, numbers, pointers
from medcomm.profiles.profile import Profile

_READERS: dict[str, Callable[[Mention, Profile], None]] = {
    "tag": numbers.read_tag,
    "number": numbers.read_number,
    "age": numbers.read_age,
    "gender": names.read_gender,
    "category": names.read_category,
    "trauma_step": numbers.read_step,
    "unit": numbers.read_unit,
    "eta": numbers.read_eta,
    "departed": numbers.read_departure,
    "injuries": clinical.read_injury,
    "vitals": clinical.read_vital,
    "disposition": names.read_disposition,
    "pointer": pointers.read_pointer,
    "beds": figures.read_figure,
    "count": figures.read_figure,
}
_NUMERIC = ("tag", "age", "unit", "eta", "departed")
_NO_DESCRIPTION = (
    *("pronoun", "gender", "genders", "person", "people", "group", "ordinal", "hospital", "unit", "age_unit"),
    *(*names.CATEGORY_LABELS, "acknowledgement", "new_patient", "tag", "step", "eta", "minutes", "medcomm"),
)


def read_mention(kind: str, said: Utterance, start: int, end: int, lexicon: Lexicon) -> Mention:
    mention = Mention(kind, said, start, end, key=kind)
    if kind in ("pointer", "injuries", "destination"):
        mention.stems = stems(" ".join(content_words(said, mention.words)))
    if kind in ("destination", "hospital"):
        names.read_hospital(mention, lexicon)
        mention.stems = frozenset()
    else:
        _READERS[kind](mention, lexicon.profile)
    if mention.key in (*REPORT, *TRANSPORT) and mention.value:
        mention.traits = {mention.key: mention.value}
    if kind in _NUMERIC and said.has("inaudible", within=range(max(0, start - 1), end + 2)):
        mention.doubt(BROKEN_OFF)
    return mention


def content_words(said: Utterance, words: range) -> list[str]:
    """The words that could tell one patient from another, and are no field's value."""
    stretches: list[Match | Numeral] = [*said.all(*_NO_DESCRIPTION, within=words), *said.numerals]
    taken = {at for each in stretches for at in range(each.start, each.end)}
    return [said.words[at].text for at in words if at not in taken and stems(said.words[at].text)]
