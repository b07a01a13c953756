"""Sexes, categories, hospitals and dispositions: values from a closed list."""

from medcomm.parsing.certainty import evidence as ev
from medcomm.parsing.mentions import BASE_HOSPITAL, SAME_AGAIN, Mention
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.text.utterance import Match, Utterance
from medcomm.profiles.profile import Profile

CATEGORY_LABELS = ("category", "categories", "colour", "colours")
_SAME_NAME, _CLOSE_NAME, _ALSO_OFFERED = 92, 62, 14
"""Likenesses of a misheard name, from 0 to 100."""


def category_of(match: Match, profile: Profile) -> str:
    """The county's category for a word, or the first of those that share its colour. Empty if it has none."""
    return next(iter(_categories_of(match, profile)), "")


def categories_in(said: Utterance, words: range, profile: Profile) -> list[str]:
    names = said.distinct(*CATEGORY_LABELS, within=words)
    meant = (each for each in names if not (each.label == "colour" and said.after(each.end, "coloured")))
    return list(dict.fromkeys(key for each in meant for key in _categories_of(each, profile)))


def _categories_of(match: Match, profile: Profile) -> list[str]:
    if match.label.startswith("colour"):
        return [key for key, each in profile.categories.items() if each.colour == match.value]
    return [match.value] if match.value in profile.categories else []


def sex_in(said: Utterance, words: range) -> str:
    """The sex that the first word with one implies."""
    found = said.distinct("gender", "genders", "gender_letter", "pronoun", "role", "roles", within=words)
    return next((match.value for match in found if match.value in ("M", "F", "X", "U")), "")


def read_gender(mention: Mention, profile: Profile) -> None:
    said, words = mention.said, mention.words
    named = said.first("gender", "genders", "gender_letter", within=words)
    mention.value = named.value if named else sex_in(said, words)
    if not named and said.has("undetermined", within=words):
        mention.value = "U"
    elif not named:
        mention.doubt(sex_evidence(said, words))


def sex_evidence(said: Utterance, words: range) -> str:
    """For a sex that no word states. "Mother" leaves little doubt of it, but "he" is often a guess or a habit."""
    return ev.BY_KINSHIP if any(each.value in ("M", "F") for each in said.all("role", within=words)) else ev.IMPLIED


def read_category(mention: Mention, profile: Profile) -> None:
    mention.value, *others = categories_in(mention.said, mention.words, profile) or [""]
    if others:
        mention.doubt(ev.TWO_VALUES, *others)
    opposite = f"non-{mention.value}"
    if opposite in profile.categories and mention.said.before(mention.end - 1, "misheard_non"):
        mention.doubt(ev.TWO_VALUES, opposite, reason=f"may have been {opposite}")


def read_disposition(mention: Mention, profile: Profile) -> None:
    released = mention.said.has("releasing", within=mention.words)
    named = mention.said.first("disposition", within=mention.words)
    mention.value = named.value if named else "released" if released else "refused"


def hospitals_in(said: Utterance, words: range) -> list[str]:
    """Every hospital that the longest name in the words fits."""
    found = said.all("hospital", within=words)
    return list(dict.fromkeys(each.value for each in found if (each.start, each.end) == (found[0].start, found[0].end)))


def read_hospital(mention: Mention, lexicon: Lexicon) -> None:
    said, words = mention.said, mention.words
    if codes := hospitals_in(said, words):
        _choose_among(mention, codes, lexicon)
    elif said.has("same", "same_place", "there", "together", within=words) and not said.has("our_end", within=words):
        mention.value = SAME_AGAIN
    elif said.has("our_end", within=words):
        mention.value = BASE_HOSPITAL
    elif codes := lexicon.hospitals_with_words([said.words[at].text for at in words]):
        _choose_among(mention, codes, lexicon)
    else:
        _by_sound(mention, lexicon)


def _choose_among(mention: Mention, codes: list[str], lexicon: Lexicon) -> None:
    if len(codes) > 1:
        # The word that tells them apart may have been misheard: "St. John's Oxford".
        codes = list(dict.fromkeys([code for _, code in lexicon.sounds.rank(mention.text) if code in codes] + codes))
    mention.value = codes[0]
    if len(codes) > 1:
        mention.doubt(ev.SHARED_NAME, *codes)


def _by_sound(mention: Mention, lexicon: Lexicon) -> None:
    ranked = lexicon.sounds.rank(mention.text[:80])
    if ranked and ranked[0][0] >= _CLOSE_NAME:
        best, mention.value = ranked[0]
        others = [code for likeness, code in ranked[1:4] if best - likeness < _ALSO_OFFERED]
        if best < _SAME_NAME or others:
            mention.doubt(ev.MISHEARD_NAME, *others, reason=f'heard as "{mention.text}"')
    elif mention.kind == "destination" and mention.stems:
        mention.key, mention.value = "notes", f"to {mention.text[:80]}"
        mention.doubt(ev.UNKNOWN_HOSPITAL)
