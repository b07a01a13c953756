"""Mending the reader's spans: numbers and names are not cut in half, and a tag has four digits."""

from collections.abc import Iterator

from medcomm.parsing.mentions import TAG_DIGITS
from medcomm.parsing.reading.spans import Span
from medcomm.parsing.text.numerals import digits_of
from medcomm.parsing.text.utterance import Utterance
from medcomm.parsing.values.names import CATEGORY_LABELS

_NUMERIC = ("tag", "age", "unit", "eta", "departed", "vitals")
_FIGURES = ("beds", "count")


def with_whole_values(said: Utterance, spans: list[Span]) -> list[Span]:
    taken = {at for span in spans for at in range(span.start, span.end)}
    mended: list[Span] = []
    for span in _name_first_figures(said, spans):
        span = _with_side(said, _with_whole_name(said, span, taken), taken)
        if span.kind in _NUMERIC:
            span = _completed(said, span, taken)
        if mended and _is_one_value(said, mended[-1], span):
            span = span._replace(
                kind=mended[-1].kind,
                start=mended[-1].start,
                probability=min(span.probability, mended.pop().probability),
            )
        mended += _tags_in(said, span) if span.kind == "tag" else [span]
    return mended


def _digits(said: Utterance, start: int, end: int) -> int:
    return len(digits_of(said.numerals_in(range(start, end))))


def _completed(said: Utterance, span: Span, taken: set[int]) -> Span:
    """With the rest of its last number, the number after a unit's name, or the digits that make up a tag."""
    for numeral in said.numerals:
        cut = numeral.start < span.end < numeral.end
        follows = numeral.start == span.end and said.joined(span.end)
        short = (
            follows
            and span.kind in ("tag", "unit", "departed")
            and _digits(said, span.start, numeral.end) <= TAG_DIGITS
        )
        if (cut or short) and taken.isdisjoint(range(span.end, numeral.end)):
            span = span._replace(end=numeral.end)
    return span


def _with_whole_name(said: Utterance, span: Span, taken: set[int]) -> Span:
    """With the rest of a unit's or hospital's name that it covers in part."""
    label = {"unit": "unit", "destination": "hospital", "hospital": "hospital"}.get(span.kind, "")
    if name := said.first(label, within=range(span.start, span.end)):
        start, end = min(name.start, span.start), max(name.end, span.end)
        if taken.isdisjoint([*range(start, span.start), *range(span.end, end)]):
            return span._replace(start=start, end=end)
    return span


def _with_side(said: Utterance, span: Span, taken: set[int]) -> Span:
    """An injury keeps its left or right."""
    sided = span.kind == "injuries" and said.joined(span.start) and said.words[span.start - 1].text in ("left", "right")
    return span._replace(start=span.start - 1) if sided and span.start - 1 not in taken else span


def _is_one_value(said: Utterance, first: Span, second: Span) -> bool:
    """The two halves of a tag, of a unit, or of "96/64"."""
    if first.kind == "unit" and first.end == second.start and not _digits(said, first.start, first.end):
        return (
            said.joined(second.start)
            and second.kind in _NUMERIC
            and bool(_digits(said, second.start, second.start + 1))
        )
    if first.kind != second.kind:
        return False
    if first.kind == "vitals":
        return (
            said.has("over", "point", within=range(first.end - 1, second.start + 1)) and second.start - first.end <= 1
        )
    return first.kind == "tag" and first.end == second.start and _digits(said, first.start, second.end) == TAG_DIGITS


def _tags_in(said: Utterance, span: Span) -> Iterator[Span]:
    """Eight digits with a pause in the middle are two tags, unless they are called a serial."""
    cuts = (each.end for each in said.numerals if span.start < each.end < span.end)
    cut = next((at for at in cuts if _digits(said, span.start, at) == TAG_DIGITS), None)
    listed = cut and (not said.joined(cut) or said.has("tags")) and not said.has("serial")
    if cut and listed and _digits(said, cut, span.end) % TAG_DIGITS == 0:
        yield span._replace(end=cut)
        yield from _tags_in(said, span._replace(start=cut))
    else:
        yield span


def _name_first_figures(said: Utterance, spans: list[Span]) -> list[Span]:
    """In "immediate two delayed three", a first figure with no number shows that each number follows its name."""
    first = next((span for span in spans if span.kind in _FIGURES), None)
    if (
        first is None
        or said.numerals_in(range(first.start, first.end))
        or said.has("zero", within=range(first.start, first.end))
    ):
        return spans
    numbers = {each.start: each for each in said.numerals}
    names = [each for each in said.distinct(*CATEGORY_LABELS) if each.start >= first.start and each.end in numbers]
    if not names or names[0].start != first.start:
        return spans
    figures = [first._replace(start=each.start, end=numbers[each.end].end) for each in names]
    others = [span for span in spans if not any(each.start < span.end and span.start < each.end for each in figures)]
    return sorted(others + figures, key=lambda span: span.start)
