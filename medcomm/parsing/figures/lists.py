"""Sorting a line's figures into each hospital's beds and the scene's count."""

from dataclasses import dataclass, field

from medcomm.incident.fields import TOTAL
from medcomm.parsing.certainty.evidence import IMPLIED
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.mentions import BASE_HOSPITAL, Mention, Stance
from medcomm.parsing.text.lexicon import Lexicon
from medcomm.parsing.text.utterance import Utterance
from medcomm.parsing.values.names import CATEGORY_LABELS, categories_in, category_of
from medcomm.parsing.values.reading import read_mention


@dataclass
class FigureList:
    """One hospital's beds or, with no hospital, the scene's count."""

    hospital: Mention | None
    figures: list[Mention] = field(default_factory=list)


def figure_lists(said: Utterance, mentions: list[Mention], talk: Conversation, lexicon: Lexicon) -> list[FigureList]:
    figures = [each for each in mentions if each.kind in ("beds", "count") and each.value]
    hospitals = [each for each in mentions if each.kind == "hospital" and each.value]
    lists: dict[str, FigureList] = {}
    for figure in figures:
        owner = _owner(figure, hospitals, figures, talk, lexicon) if figure.kind == "beds" else None
        if figure.kind == "beds" and not (owner and owner.value):
            figure.unused_because = "no hospital was named"
        else:
            lists.setdefault(owner.value if owner else "", FigureList(owner)).figures.append(figure)
    for each in lists.values():
        _name_categories(each, talk, lexicon)
        each.figures = [figure for figure in each.figures if figure.key and _is_given(figure)]
    return [each for each in lists.values() if each.figures]


def _is_given(figure: Mention) -> bool:
    """ "No reds" denies nothing: it is a figure."""
    return figure.asserted or (figure.stance is Stance.DENIED and figure.value == "0")


def _owner(
    figure: Mention, hospitals: list[Mention], figures: list[Mention], talk: Conversation, lexicon: Lexicon
) -> Mention | None:
    said = figure.said
    before = next((each for each in reversed(hospitals) if each.start < figure.start), None)
    after = next((each for each in hospitals if each.start > figure.start), None)
    if after and after.sentence == figure.sentence and _follows_its_figures(after, hospitals, figures):
        spent = before is None or before.sentence < figure.sentence or _follows_its_figures(before, hospitals, figures)
        if spent or after.start - figure.end <= 2:
            return after
    if before:
        return before
    opening = range(figure.start)
    if not said.has("hospital", within=opening) and said.has("own_beds", "report_lead", within=opening) and talk.base:
        return _base(figure, talk)
    return _last_named(figure, talk, lexicon) or _base(figure, talk)


def _follows_its_figures(hospital: Mention, hospitals: list[Mention], figures: list[Mention]) -> bool:
    """ "Five greens at Santa Paula", "two here"."""
    said = hospital.said
    preceded = any(0 <= hospital.start - figure.end <= 4 for figure in figures)
    followed = any(0 <= figure.start - hospital.end <= 3 for figure in figures)
    figures_lead = figures[0].start < hospitals[0].start
    placed = said.before(hospital.start, "beds_at", "motion") or (
        figures_lead and hospitals[-1].start > figures[-1].start
    )
    return bool(preceded and placed and (not followed or figures_lead))


def _base(figure: Mention, talk: Conversation) -> Mention:
    base = Mention(
        "hospital",
        figure.said,
        figure.start,
        figure.end,
        "hospital",
        BASE_HOSPITAL,
        transmission=figure.transmission,
        offset=figure.offset,
    )
    talk.name_base(base)
    return base


def _last_named(figure: Mention, talk: Conversation, lexicon: Lexicon) -> Mention | None:
    """As after "what can Los Robles take?". A call sign gives way to any other name."""
    for line in reversed(talk.window.lines[-3:]):
        names = [
            each for each in line.said.distinct("hospital") if line.said is not figure.said or each.start < figure.start
        ]
        for name in sorted(names, key=lambda each: (each.value in talk.base, -each.start))[:1]:
            named = read_mention("hospital", line.said, name.start, name.end, lexicon)
            figure.evidence.add("its hospital was named earlier")
            return Mention(
                "hospital",
                figure.said,
                figure.start,
                figure.end,
                "hospital",
                named.value,
                alternatives=named.alternatives,
                evidence=named.evidence,
                transmission=figure.transmission,
                offset=figure.offset,
            )
    return None


def _name_categories(given: FigureList, talk: Conversation, lexicon: Lexicon) -> None:
    """Give each bare figure a category: that of its place in the list, or the last one spoken of."""
    order = lexicon.profile.bed_categories
    bare = [each for each in given.figures if not each.key]
    by_place = len(bare) == len(given.figures) == len(order) and all(each.stance is Stance.STATED for each in bare)
    for place, figure in enumerate(bare):
        said = figure.said
        if given.hospital is None and said.has(
            "total_tail", "total_lead", within=range(figure.start - 2, figure.end + 1)
        ):
            figure.key = TOTAL
        elif given.hospital and _is_for_any_category(figure, given, lexicon):
            summed = sum(int(each.value) for each in given.figures if each not in bare)
            figure.key = TOTAL * (len(bare) == len(given.figures) or summed != int(figure.value))
            figure.unused_because = "the sum of its other figures"
        elif by_place:
            figure.key = order[place]
            figure.evidence.add("its category was taken from its place in the list")
        elif _follows_several_categories(figure, given, lexicon):
            figure.key = TOTAL
            figure.doubt(IMPLIED, reason="no category was given")
        elif len(bare) == 1 or figure.corrects:
            figure.key = _last_category(figure, talk, lexicon) or TOTAL * bool(given.hospital)
            named = figure.key != TOTAL and (figure.corrects or said.has(*CATEGORY_LABELS))
            figure.evidence.add("its category was said earlier" if named else IMPLIED)
        elif heading := _last_category(figure, talk, lexicon, in_line=True):
            figure.key = heading
            figure.evidence.add("its category was said earlier")


def _is_for_any_category(figure: Mention, given: FigureList, lexicon: Lexicon) -> bool:
    """Where the county polls that way, where the words say so, or where it leads the figures that make it up."""
    others = [int(each.value) for each in given.figures if each.key and each.key != TOTAL]
    sums_up = figure is given.figures[0] and len(others) > 1 and sum(others) == int(figure.value)
    stated = figure.said.has("any_category", within=range(figure.start - 2, figure.end + 3))
    return lexicon.profile.bed_polls == "total" or stated or sums_up


def _follows_several_categories(figure: Mention, given: FigureList, lexicon: Lexicon) -> bool:
    """A hospital's only figure, after others' figures for several categories, is not simply for the last of them."""
    if given.hospital is None or len(given.figures) > 1 or figure.corrects:
        return False
    own = range(min(given.hospital.start, figure.start), figure.end)
    earlier = categories_in(figure.said, range(own.start), lexicon.profile)
    return len(earlier) > 1 and not figure.said.has(*CATEGORY_LABELS, within=own)


def _last_category(figure: Mention, talk: Conversation, lexicon: Lexicon, in_line: bool = False) -> str:
    for line in reversed(talk.window.lines[-1 if in_line else -2 :]):
        end = figure.start if line.said is figure.said else len(line.said.words)
        for word in reversed(line.said.distinct(*CATEGORY_LABELS, within=range(end))):
            return category_of(word, lexicon.profile)
    return ""
