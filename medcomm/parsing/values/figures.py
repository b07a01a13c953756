"""So many of a category: "two immediate", "no reds", "minor four", or the bare "two"."""

from medcomm.parsing.certainty.evidence import TWO_VALUES
from medcomm.parsing.mentions import Mention
from medcomm.parsing.values.names import categories_in
from medcomm.profiles.profile import Profile


def read_figure(mention: Mention, profile: Profile) -> None:
    """The key is the category, or empty where the words give none."""
    said, words = mention.said, mention.words
    mention.key, *others = categories_in(said, words, profile) or [""]
    if others and profile.categories[others[0]].colour == profile.categories[mention.key].colour:
        mention.doubt(TWO_VALUES, reason=f"that colour is also {profile.categories[others[0]].label}")
    named = said.all("category", within=words)  # "Priority one" holds no figure.
    numbers = [each for each in said.numerals_in(words) if not any(n.start < each.start < n.end for n in named)]
    if numbers:
        mention.value = str(int(numbers[0].digits[:4]))
    elif said.has("zero", "denies_step", "exhausted", within=words):
        mention.value = "0"
    elif size := next((each.value for each in said.all("group", within=words) if each.value.isdigit()), ""):
        mention.value = size
    elif said.has("article", "single", within=range(max(0, mention.start - 1), mention.end)):
        mention.value = "1"
