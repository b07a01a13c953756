"""Finding the wording of grammars/ in a transmission, with spaCy's phrase matcher."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice, product

from spacy.lang.en import English
from spacy.matcher import PhraseMatcher
from spacy.tokens import Doc

from medcomm.parsing.text.hospital_sounds import HospitalSounds
from medcomm.parsing.text.utterance import Match, Utterance
from medcomm.parsing.text.words import COMMA, split_words
from medcomm.profiles.profile import Profile
from medcomm.profiles.wording import MOST_SPELLINGS, common_wording, spellings

_ACRONYM = re.compile(r"\b([A-Z]{2,6})(s?)\b")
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
        for name, phrases in _phrases(profile).items():
            patterns = [words for phrase in phrases for words in _patterns(phrase)]
            self._known.update(*patterns)
            self._matcher.add(name, [Doc(self._vocab, words=list(words)) for words in patterns if words])
            label, _, value = name.partition(".")
            self._names[self._vocab.strings[name]] = label, value
        self._common_words = _common_words(profile)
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
        # The vocabulary keeps every word it is shown, so other words are hidden from it.
        doc = Doc(self._vocab, words=[word.text if word.text in self._known else _UNKNOWN for word in words])
        matches = []
        for name, start, end in self._matcher(doc):
            label, value = self._names[name]
            # Recognisers put commas inside names: "St. John's, Oxnard".
            most = COMMA if label == "hospital" else COMMA - 1
            if all(word.joined or word.pause <= most for word in words[start + 1 : end]):
                matches.append(Match(label, value, start, end))
        found = [(match, tuple(word.text for word in words[match.start : match.end])) for match in matches]
        for match, phrase in found:
            for word in words[match.start : match.end]:
                word.text = self._common_words.get((match.label, phrase), word.text)
        return Utterance(text, words, matches)


def hospital_names(profile: Profile) -> dict[str, tuple[str, ...]]:
    return {code: (code, hospital.name, *hospital.said) for code, hospital in profile.hospitals.items()}


def _phrases(profile: Profile) -> dict[str, list[str]]:
    phrases: defaultdict[str, list[str]] = defaultdict(list)
    for wording in (common_wording(), profile.wording):
        for name, listed in wording.items():
            phrases[name] += (each for phrase in listed for each in islice(spellings(phrase), MOST_SPELLINGS))
    for name in [name for name in phrases if name.startswith("role.")]:
        phrases[name.replace("role", "roles")] += [f"{role}s" for role in phrases[name] if role[-1] not in "sy"]
    phrases["body"] += [f"{part}s" for part in phrases["body"]]
    for key, category in profile.categories.items():
        phrases[f"category.{key}"] += (category.label, *category.said)
    for code, names in hospital_names(profile).items():
        phrases[f"hospital.{code}"] += names
        # "St. John's" is also heard as "St. John".
        phrases[f"hospital.{code}"] += (re.sub(r"['’]s\b", "", name) for name in names if " " in name)
    for prefix, said in profile.units.items():
        phrases[f"unit.{prefix}"] += (prefix.lower(), *said)
    return phrases


def _common_words(profile: Profile) -> dict[tuple[str, tuple[str, ...]], str]:
    """For each of a county's own phrases, by its label, a word that the reader knows: "immediate" for "P 1"."""
    own = {f"category.{key}": list(each.said) for key, each in profile.categories.items()}
    for name, phrases in profile.wording.items():
        own.setdefault(name, []).extend(
            each for phrase in phrases for each in islice(spellings(phrase), MOST_SPELLINGS)
        )
    return {
        (label, words): split_words(next(spellings(common_wording()[name][0])))[0].text
        for name, phrases in own.items()
        if (label := name.partition(".")[0]) not in _DESCRIPTIVE
        for phrase in phrases
        for words in _patterns(phrase)
    }


def _patterns(phrase: str) -> Iterator[tuple[str, ...]]:
    """The phrase's words, with each acronym both whole and letter by letter."""
    parts: list[Iterable[str]] = []
    for word in phrase.split():
        acronym = _ACRONYM.fullmatch(word)
        parts.append((word, " ".join(acronym[1]) + acronym[2]) if acronym else (word,))
    for chosen in islice(product(*parts), 16):
        yield tuple(word.text for word in split_words(" ".join(chosen)))
