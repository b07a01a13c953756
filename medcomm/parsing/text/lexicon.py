"""Finding the wording of grammars/ in a transmission, with spaCy's phrase matcher."""

import re
from collections import defaultdict
from collections.abc import Iterator

from spacy.lang.en import English
from spacy.matcher import PhraseMatcher
from spacy.tokens import Doc

from medcomm.parsing.text.hospital_sounds import HospitalSounds
from medcomm.parsing.text.phrases import LongPhrase, Words, is_long, ways_of
from medcomm.parsing.text.utterance import Match, Utterance
from medcomm.parsing.text.words import COMMA, split_words
from medcomm.profiles.profile import Profile
from medcomm.profiles.wording import common_wording, spellings

_DESCRIPTIVE = ("injury", "body", "role", "roles", "synonyms", "type", "consciousness")
"""Lists whose own words matter."""
_UNKNOWN = "\0"


class Lexicon:
    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        self._vocab = English().vocab
        self._matcher = PhraseMatcher(self._vocab)
        self._known: set[str] = set()
        self._hesitations = {*common_wording()["hesitation"], *profile.wording.get("hesitation", ())}
        named = " ".join(name for names in hospital_names(profile).values() for name in names)
        possessives = split_words(" ".join(re.findall(r"\w+['’]s\b", named)))
        self._whole = {*common_wording()["contraction"], *(word.text for word in possessives)}
        self._names: dict[int, tuple[str, str]] = {}
        self._long: list[tuple[str, str, LongPhrase, str]] = []
        """Each with its label and value, and the word that the reader is shown for it, if any."""
        self._common_words: dict[tuple[str, Words], str] = {}
        own = _own_phrases(profile)
        for name, phrases in _phrases(profile).items():
            label, _, value = name.partition(".")
            patterns = []
            for phrase in phrases:
                common = (
                    _common_word(name, profile) if phrase in own.get(name, ()) and label not in _DESCRIPTIVE else ""
                )
                if is_long(phrase):
                    self._long.append((label, value, LongPhrase(phrase), common))
                    continue
                patterns += (ways := list(ways_of(phrase)))
                self._common_words |= {(label, words): common for words in ways if common}
            self._known.update(*patterns)
            self._matcher.add(name, [Doc(self._vocab, words=list(words)) for words in patterns if words])
            self._names[self._vocab.strings[name]] = label, value
        distant = {code for code, hospital in profile.hospitals.items() if hospital.out_of_county}
        self.sounds = HospitalSounds(hospital_names(profile), distant)
        self._name_words = {
            code: [{word.text for word in split_words(name)} for name in names]
            for code, names in hospital_names(profile).items()
        }

    def hospitals_with_words(self, words: list[str]) -> list[str]:
        """The hospitals that have a name with all these words in it: "Oxnard", "Regional"."""
        wanted = set(words) - set(common_wording()["function"])
        found = [code for code, names in self._name_words.items() if wanted and any(wanted <= name for name in names)]
        return sorted(found, key=lambda code: self.profile.hospitals[code].out_of_county)

    def read(self, text: str) -> Utterance:
        words = split_words(text, self._hesitations, self._whole)
        matches = []
        for match, common in self._find(tuple(word.text for word in words)):
            # Recognisers put commas inside names: "St. John's, Oxnard".
            most = COMMA if match.label == "hospital" else COMMA - 1
            if all(word.joined or word.pause <= most for word in words[match.start + 1 : match.end]):
                matches.append(match)
                for word in words[match.start : match.end] if common else ():
                    word.text = common
        return Utterance(text, words, matches)

    def _find(self, words: Words) -> Iterator[tuple[Match, str]]:
        """Each phrase, with the word that the reader is shown for it if it is the county's own."""
        # The vocabulary keeps every word it is shown, so other words are hidden from it.
        doc = Doc(self._vocab, words=[word if word in self._known else _UNKNOWN for word in words])
        for name, start, end in self._matcher(doc):
            label, value = self._names[name]
            yield Match(label, value, start, end), self._common_words.get((label, words[start:end]), "")
        for label, value, phrase, common in self._long:
            yield from ((Match(label, value, *place), common) for place in phrase.places(words))


def hospital_names(profile: Profile) -> dict[str, tuple[str, ...]]:
    return {code: (code, hospital.name, *hospital.said) for code, hospital in profile.hospitals.items()}


def _phrases(profile: Profile) -> dict[str, list[str]]:
    phrases: defaultdict[str, list[str]] = defaultdict(list)
    for wording in (common_wording(), profile.wording):
        for name, listed in wording.items():
            phrases[name] += listed
    for name in [name for name in phrases if name.startswith("role.")]:
        phrases[name.replace("role", "roles")] += _plurals(phrases[name], unless="sy")
    phrases["body"] += _plurals(phrases["body"])
    own = _category_phrases(profile)
    # A county's word for a category is not also the common word for another.
    taken = {words for listed in own.values() for phrase in listed if not is_long(phrase) for words in ways_of(phrase)}
    for name in [name for name in phrases if name.startswith("categor") and "." in name]:
        phrases[name] = [each for each in phrases[name] if is_long(each) or taken.isdisjoint(ways_of(each))]
    for name, listed in own.items():
        phrases[name] += listed
    for code, names in hospital_names(profile).items():
        phrases[f"hospital.{code}"] += names
        # "St. John's" is also heard as "St. John".
        phrases[f"hospital.{code}"] += (re.sub(r"['’]s\b", "", name) for name in names if " " in name)
    for prefix, said in profile.units.items():
        phrases[f"unit.{prefix}"] += (prefix.lower(), *said)
    return phrases


def _plurals(phrases: list[str], unless: str = "") -> list[str]:
    """Not of those that end in one of the letters."""
    singulars = (each for phrase in phrases for each in ([phrase] if is_long(phrase) else spellings(phrase)))
    return [f"{each}s" for each in singulars if each and each[-1] not in unless]


def _category_phrases(profile: Profile) -> dict[str, tuple[str, ...]]:
    """The county's words for its categories and their colours, beyond the common ones."""
    common, own = common_wording(), dict[str, tuple[str, ...]]()
    for key, category in profile.categories.items():
        usual = {words for phrase in common.get(f"category.{key}", ()) for words in ways_of(phrase)}
        names = [*[category.label] * usual.isdisjoint(ways_of(category.label)), *category.said]
        own[f"category.{key}"] = (*names, *[key.replace("-", " ")] * (not usual))
        own[f"categories.{key}"] = tuple(_plurals(names, unless="s"))
        if f"colour.{category.colour}" not in common:
            own |= {
                f"colour.{category.colour}": (category.colour,),
                f"colours.{category.colour}": (f"{category.colour}s",),
            }
    return own


def _own_phrases(profile: Profile) -> dict[str, tuple[str, ...]]:
    own = _category_phrases(profile)
    return own | {name: (*own.get(name, ()), *phrases) for name, phrases in profile.wording.items()}


def _common_word(name: str, profile: Profile) -> str:
    """A word that the reader knows, to stand for a county's own phrase: "immediate" for "P 1"."""
    label, _, value = name.partition(".")
    names = (name, f"{label}.{profile.standard_category(value)}", f"{label}.delayed", f"{label}.yellow")
    listed = next(common_wording()[each] for each in names if each in common_wording())
    return split_words(next(spellings(listed[0])))[0].text
