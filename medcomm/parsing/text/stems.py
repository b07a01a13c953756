"""The distinctive words of an injury or a description, in a form that can be compared."""

import re
from functools import lru_cache

from medcomm.profiles.wording import common_wording

_PLAIN = {*common_wording()["function"], *common_wording()["vague"]} - {"left", "right"}
_SYNONYMS = {word: words.split()[0] for words in common_wording()["synonyms"] for word in words.split()}


@lru_cache(maxsize=4096)
def stems(text: str) -> frozenset[str]:
    """Cut short, so that "fractured" meets "fracture"."""
    words = re.findall(r"[^\W\d_]{3,}", text.lower())
    distinctive = (_SYNONYMS.get(word, word) for word in words if word not in _PLAIN)
    return frozenset(re.sub(r"(?<=...)(ing|ed|ers?|e?s|e)$", "", word)[:6] for word in distinctive)
