"""The words of a transmission, set so that the ones that matter are in view."""

from collections.abc import Iterable

from rich.text import Text

from medcomm.incident.events import Proposed
from medcomm.incident.rows import Row
from medcomm.incident.worksheet import RadioLine, Worksheet
from medcomm.tui.digits import Span, in_digits
from medcomm.tui.layout import fit, ink, wrap
from medcomm.tui.set_aside import unused_in
from medcomm.tui.wording import focus_ink

_MARGIN = 10


def heard_words(worksheet: Worksheet, row: Row, key: str, width: int, height: int) -> list[Text]:
    """The field's words in brackets, and those of the row's other fields underlined.

    A read-back that differs is set under what was first said.
    """
    cell = row.cell(key)
    heard, style = cell.proposal or cell.source, focus_ink(cell)
    if heard is None or heard.transmission not in worksheet.radio or height < 1:
        return []
    if cell.proposal and heard.cause == "disputed" and height > 1 and (said := _said(worksheet, row, heard)):
        return [
            ink((f"{name:<{_MARGIN}} ", "quiet"), _one_line(worksheet, each, style, width - _MARGIN - 1))
            for name, each in (("Said", said), ("Read back", heard))
        ]
    sources = (each.proposal or each.source for each in row.cells.values())
    others = [other.span for other in sources if other and other.transmission == heard.transmission]
    return words_around(worksheet.radio[heard.transmission], heard.span, style, width, height, others)


def words_around(
    line: RadioLine, span: Span, style: str, width: int, height: int, underlined: Iterable[Span] = ()
) -> list[Text]:
    """The transmission's time, and as many of its words as fit around those in `span`, which are bracketed."""
    lines = wrap(_bracketed(line, span, style, underlined)[0], width - _MARGIN)
    lit = [place for place, each in enumerate(lines) if any(part.style == style for part in each.spans)] or [0]
    top = max(0, min(lit[0], lit[-1] - height + 1))
    margins = [f"{line.received.at:%H:%M:%S}{' …' if top else ''}", *[""] * (height - 1)]
    return [ink((margin.ljust(_MARGIN), "quiet"), each) for margin, each in zip(margins, lines[top:], strict=False)]


def radio_text(line: RadioLine, stalled: bool) -> Text:
    """A transmission's words, or why there are none. `stalled` says that no recogniser is going to work on it."""
    handled = "quiet" if line.dismissed else "warning"
    if line.heard is None and line.has_audio:
        return ink(("(not transcribed: replay it)", handled) if stalled else ("(transcribing…)", "quiet"))
    words = _bracketed(line, (0, 0), "")[0]
    if line.heard and line.heard.unreadable:
        return ink(("(unreadable) ", handled), words)
    return ink(("(typed) " if line.received.source == "typed" else "", "quiet"), words)


def set_aside_text(line: RadioLine) -> Text:
    """What was set aside in a transmission and why, or nothing."""
    by_reason: dict[str, list[str]] = {}
    for item in unused_in(line):
        by_reason.setdefault(item.words.reason, []).append(item.said if len(item.said) <= 24 else f"{item.said[:23]}…")
    parts = [f"“{', '.join(words)}”: {reason}" for reason, words in by_reason.items()]
    return ink((f"set aside {'; '.join(parts)}" if parts else "", "set-aside"))


def _said(worksheet: Worksheet, row: Row, read_back: Proposed) -> Proposed | None:
    for entry in reversed(worksheet.history(row.id, read_back.key)):
        if isinstance(said := entry.event, Proposed) and said.cause in ("heard", "corrected"):
            return said if said.transmission in worksheet.radio else None
    return None


def _bracketed(line: RadioLine, span: Span, style: str, underlined: Iterable[Span] = ()) -> tuple[Text, Span]:
    """The words with numbers in digits and those set aside dimmed, and where `span` is in them."""
    marked = [(each.words.span, "set-aside") for each in unused_in(line)] + [(each, "heard") for each in underlined]
    shown = in_digits(line.text, tuple(sorted({span, *(each for each, _ in marked)})))
    text, (start, end) = ink(shown.text), shown.span(span)
    for each, name in marked:
        text.stylize(name, *shown.span(each))
    return ink(text[:start], (f"[{text.plain[start:end]}]", style), text[end:]) if start < end else text, (start, end)


def _one_line(worksheet: Worksheet, heard: Proposed, style: str, width: int) -> Text:
    text, (start, end) = _bracketed(worksheet.radio[heard.transmission], heard.span, style)
    cut = min(start, end + 12 - width, len(text) + 1 - width)
    return fit(ink("…", text[cut:]) if cut > 0 else text, width)
