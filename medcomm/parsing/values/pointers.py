"""What a pointer tells about whoever it points at.

Its traits have a field's name (age, gender, category, destination, unit), or are among these: `digits`, a bare number
that may be an age, a patient's number or the end of a tag; `ordinal`, or `places` if it has several; `band`, an age
such as child; `group`, which is all, they or rest; and `size`.
"""

from medcomm.parsing.mentions import BASE_HOSPITAL, Mention
from medcomm.parsing.text.numerals import Numeral, digits_of
from medcomm.parsing.values.names import categories_in, hospitals_in, sex_in
from medcomm.profiles.profile import Profile

AGE_BANDS = {"infant": (0, 3), "child": (0, 17), "teen": (13, 19), "adult": (18, 120), "old": (60, 120)}
LARGEST_GROUP = 12


def read_pointer(mention: Mention, profile: Profile) -> None:
    said, words = mention.said, mention.words
    ordinal, group = said.first("ordinal", within=words), said.first("group", within=words)
    bands = [each.value for each in said.all("role", "roles", within=words) if each.value in AGE_BANDS]
    ours = said.has("our_patients", within=words)
    traits = {
        "gender": _sex(mention),
        "category": next(iter(categories_in(said, words, profile)), ""),
        "destination": next(iter(hospitals_in(said, words)), BASE_HOSPITAL * ours),
        "ordinal": ordinal.value if ordinal else "",
        "band": bands[0] if bands else "child" * said.has("young", within=words),
        "size" if group and group.value.isdigit() else "group": group.value if group else "",
    }
    if places := _places(mention):
        traits |= {"ordinal": "", "places": " ".join(map(str, places)), "size": str(len(places))}
    elif run := _number(mention):
        traits |= _numeric_traits(mention, run)
    mention.traits = {name: value for name, value in traits.items() if value}


def _sex(mention: Mention) -> str:
    """That of whoever it points at, so not the "his" of "his grandmother" or the girl of "the girl's father"."""
    said, start = mention.said, mention.start
    owners = [each.end for each in said.all("possessive", within=mention.words) if each.start == start]
    owners += [at + 1 for at in mention.words[1:] if said.words[at].start == said.words[at - 1].end]
    start = max((at for at in owners if at < mention.end), default=start)
    return sex_in(said, range(start, mention.end))


def _places(mention: Mention) -> list[int]:
    """Those of "patients two through four", or of "the second and third"."""
    said = mention.said
    ordinals = [int(each.value) for each in said.distinct("ordinal", within=mention.words) if each.value.isdigit()]
    numbers = [int(each.digits[:3]) for each in said.numerals_in(mention.words)]
    if len(numbers) == 2 and said.has("through", within=mention.words):
        return list(range(numbers[0], numbers[1] + 1))[:LARGEST_GROUP]
    return ordinals if len(ordinals) > 1 else []


def _number(mention: Mention) -> list[Numeral]:
    """The first run of numbers. The "one" of "the first one" is none."""
    said = mention.said
    found = said.numerals_in(mention.words)
    run = found[:1]
    for numeral in found[1:]:
        run += [numeral] * (numeral.start == run[-1].end)
    is_pronoun = len(run) == 1 and said.words[run[0].start].text == "one" and len(mention.words) > 1
    return [] if is_pronoun and not said.before(run[0].start, "patient_number") else run


def _numeric_traits(mention: Mention, run: list[Numeral]) -> dict[str, str]:
    said, digits = mention.said, digits_of(run)[-4:]
    if unit := said.after(run[-1].end, "age_unit", "span_unit"):
        return {"age": f"{int(digits)}{'' if unit.value == 'years' else unit.value}"}
    if name := said.before(run[0].start, "unit"):
        return {"unit": name.value + digits}
    counted = said.before(run[0].start, "group_lead", "hospital") or run[-1].end < mention.end
    if (
        len(run) == 1
        and counted
        and 1 < int(digits) <= LARGEST_GROUP
        and not said.before(run[0].start, "patient_number")
    ):
        return {"size": digits, "digits": digits}
    return {"digits": digits}
