"""The top line: which incident this is, and whether anything is being heard."""

from rich.text import Text

from medcomm.tui.layout import Part, ends, fit, ink, meter
from medcomm.tui.widgets.worksheet_region import WorksheetRegion
from medcomm.tui.wording import marked, shown


class Banner(WorksheetRegion):
    practice = "DRILL"
    """The badge of an incident that is not real."""

    def draw(self, width: int, height: int) -> list[Text]:
        right = ink(self._input(wide=width >= 110), "  ", (f"{self.state.incident.log.clock():%H:%M:%S}", "strong"))
        return [ends(self._incident(width - right.cell_len - 1), right, width)]

    def _incident(self, width: int) -> Text:
        state, worksheet, policy = self.state, self.state.worksheet, self.state.policy
        badges = [self.practice] * worksheet.opened.drill + ["CLOSED"] * worksheet.closed
        head = ink(*(ink((f" {badge} ", "badge"), " ") for badge in badges))
        parts: list[Part] = []
        if (declared := worksheet.details.cell("level")).value:
            parts.append(
                marked("level", declared, policy) if declared.proposal else shown("level", declared.value, policy)
            )
        elif level := state.figures.level:
            parts.append(ink(shown("level", level, policy), (" by count", "quiet")))
        parts += [(name, "quiet") for name in (policy.name, "Base" * state.base, state.incident.scribe) if name]
        name = worksheet.details.cell("incident_name")
        room = max(12, width - head.cell_len - ink(parts[0]).cell_len - 3)
        title = marked("incident_name", name, policy, room) if name.proposal else ink(name.value or "Incident")
        title.truncate(room, overflow="ellipsis")
        title.stylize_before("strong")
        line = ink(head, title)
        for part in parts:
            if line.cell_len + 3 + ink(part).cell_len <= width:
                line = ink(line, (" · ", "quiet"), part)
        return line

    def _input(self, wide: bool) -> Text:
        pipeline, source = self.state.pipeline, self.state.pipeline.source
        work: Part = ""
        if self.state.stalled:
            work = (f"{count} not transcribed  ", "warning") if (count := len(self.state.summary.untranscribed)) else ""
        elif pipeline.loading and source:
            work = ("loading model…  ", "quiet")
        elif pipeline.backlog > 1:
            work = (f"{pipeline.backlog} to transcribe  ", "warning")
        if source is None:
            return ink(work, ("typed: no input", "quiet"))
        name = ink(" ", (source.name, "quiet")) if wide or not work else Text()
        name = fit(name, min(name.cell_len, 32 if wide else 11))
        if pipeline.input_problem or (source.live and not pipeline.reading and self.state.started):
            return ink(work, ("NOT LISTENING", "trouble"))
        if source.live:
            state = ("CHECK INPUT ", "trouble") if source.status.alarm else ("LIVE ", "good")
            return ink(work, state, meter(source.status.level), name)
        if self.state.started and not pipeline.reading:
            return ink(work, ("ended", "quiet"), name)
        progress = source.status.progress or 0.0
        done = round(progress * 8)
        level = ink(meter(source.status.level, "▂▄▆█"), " ") if source.status.level else ""
        return ink(work, level, ("━" * done, "key"), ("─" * (8 - done), "quiet"), f" {progress:4.0%}", name)
