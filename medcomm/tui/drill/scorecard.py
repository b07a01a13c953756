"""The debrief's figures: the summary, accuracy by field, and progress over past drills."""

from rich.text import Text

from medcomm.drill.result import Result, field_name
from medcomm.tui.layout import ends, fit, ink, padded, rule
from medcomm.tui.widgets.lines import Lines

_BLOCKS = " ▁▂▃▄▅▆▇█"
_SUMMARY_WIDTH = 48
_BAR = 10
_FIELD_WIDTH = 28


class Scorecard(Lines):
    def __init__(self, result: Result, progress: list[Result]) -> None:
        super().__init__()
        self._result, self._progress = result, progress

    def draw(self, width: int, height: int) -> list[Text]:
        left = max(_FIELD_WIDTH, min(36, width // 2 - 6))
        right = width - left - 3
        summary = self._summary(min(right, _SUMMARY_WIDTH))
        columns = (self._fields(left), [*summary, *self._chart(right, height - len(summary))])
        return [ink(fit(a, left), "   ", b) for a, b in zip(*(padded(each, height) for each in columns), strict=True)]

    def _fields(self, width: int) -> list[Text]:
        marks, lines = self._result.marks, [rule("By field", width)]
        length = _BAR + width - _FIELD_WIDTH
        for key, marked in marks.marked.items():
            filled, perfect = marks.percent(key) * length // 100, marks.percent(key) == 100
            bar = ink(("━" * filled, "good" if perfect else "warning"), ("─" * (length - filled), "rule"))
            lines.append(ends(ink(fit(field_name(key), 10), bar), f"{marks.right.get(key, 0)}/{marked}", width))
        return lines

    def _summary(self, width: int) -> list[Text]:
        result = self._result
        score = (f"Score {result.marks.score}", "good" if result.passed else "strong")
        lines = [rule(score, width, (result.verdict, "good" if result.passed else "warning"))]
        return lines + [ends(name, (figure, "strong"), width) for name, figure in result.summary]

    def _chart(self, width: int, height: int) -> list[Text]:
        results, rows = self._progress[-(width // 4) :], min(8, height - 2)
        lines = [rule("Progress", width, ("oldest first" if len(results) > 1 else "", "quiet"))]
        if not results:
            return [*lines, ink(("Finished drills are charted here.", "quiet"))]
        inks = ["key" if result is self._result else "quiet" for result in results]
        eighths = [max(1, round(result.marks.score * rows * 8 / 100)) for result in results]
        for row in reversed(range(rows)):
            blocks = (_BLOCKS[max(0, min(8, each - 8 * row))] * 3 + " " for each in eighths)
            lines.append(ink(*zip(blocks, inks, strict=True)))
        return [*lines, ink(*zip((f"{result.marks.score:>3} " for result in results), inks, strict=True))]
