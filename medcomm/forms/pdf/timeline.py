"""The after-action charts: how the scene cleared, and each patient's way from report to departure."""

from collections.abc import Callable
from datetime import datetime, timedelta

from reportlab.lib.colors import HexColor, black
from reportlab.pdfgen.canvas import Canvas

from medcomm.forms.confirmed import plural, shown
from medcomm.forms.pdf.fonts import draw, text_width
from medcomm.forms.pdf.pages import Pages
from medcomm.forms.times import Journey, journeys
from medcomm.incident.policy import Policy
from medcomm.incident.worksheet import Worksheet

_COLOURS = {
    "red": "#C62828",
    "yellow": "#E0A100",
    "green": "#2E7D32",
    "grey": "#808080",
    "black": "#000000",
    "blue": "#1565C0",
    "orange": "#E8650A",
    "purple": "#6A1B9A",
    "white": "#B0B0B0",
}
_STAGES: dict[str, Callable[[Journey], datetime | None]] = {
    "reported": lambda journey: journey.reported,
    "given a destination": lambda journey: journey.assigned,
    "left the scene": lambda journey: journey.departed,
}
_DASHES: tuple[list[float], ...] = ([1.2, 1.8], [5, 2], [])
_TICK_MINUTES = (1, 2, 5, 10, 15, 30, 60, 120, 240, 360, 720, 1440)
_LABELS, _CURVES, _LANES, _LANE = 84.0, 110.0, 270.0, 13.0


def draw_timeline(pages: Pages, worksheet: Worksheet) -> None:
    policy = worksheet.policy
    order = {key: place for place, key in enumerate(policy.categories)}
    everyone = sorted(journeys(worksheet), key=lambda each: (order.get(each.category, len(order)), each.reported))
    if not everyone:
        pages.paragraph("No patients were confirmed, so there is no timeline.")
        return
    axis = _Axis(pages, [at for each in everyone for stage in _STAGES.values() if (at := stage(each))])
    pages.need(_CURVES + 60)
    pages.heading("Patients so far")
    _curves(pages, axis, everyone)
    height = min(_LANES, _LANE * len(everyone))
    pages.need(height + 60)
    pages.heading("Each patient")
    _lanes(pages, axis, everyone, policy, height)
    if unfit := sum(bool(each.patient.confirmed("departed")) and not each.departed for each in everyone):
        pages.paragraph(
            f"Left out: {plural(unfit, 'departure')} more than an hour from the record's own clock. "
            "A recording needs its real start time (--start).",
            8,
            bold=True,
        )


class _Axis:
    def __init__(self, pages: Pages, moments: list[datetime]) -> None:
        self.left, self.width = pages.left + _LABELS, pages.width - _LABELS - 14
        first, last = min(moments), max(moments)
        span = (last - first) / timedelta(minutes=1)
        step = timedelta(minutes=next((each for each in _TICK_MINUTES if span <= each * 9), 1440 * (span // 10080 + 1)))
        midnight = first.replace(hour=0, minute=0, second=0, microsecond=0)
        start = midnight + (first - midnight) // step * step
        self._ticks = [start + step * place for place in range((last - start) // step + 2)]

    def x(self, at: datetime) -> float:
        return self.left + self.width * ((at - self._ticks[0]) / (self._ticks[-1] - self._ticks[0]))

    def draw(self, canvas: Canvas, top: float, bottom: float) -> None:
        canvas.setLineWidth(0.4)
        canvas.setStrokeGray(0.8)
        for place, tick in enumerate(self._ticks):
            canvas.line(self.x(tick), top, self.x(tick), bottom - 2)
            draw(canvas, self.x(tick), bottom - 10, f"{tick:%H:%M}", 7, align=0.5)
            if place == 0 or tick.date() != self._ticks[place - 1].date():
                draw(canvas, self.x(tick), bottom - 18, f"{tick:%b} {tick.day}", 6.5, align=0.5)
        canvas.setStrokeGray(0)
        canvas.rect(self.left, bottom, self.width, top - bottom)


def _curves(pages: Pages, axis: _Axis, everyone: list[Journey]) -> None:
    canvas, top = pages.canvas, pages.y - 14
    bottom, rise = top - _CURVES, (_CURVES - 6) / len(everyone)
    axis.draw(canvas, top, bottom)
    for figure in sorted({0, len(everyone) // 2, len(everyone)}):
        draw(canvas, axis.left - 4, bottom + figure * rise - 2.5, str(figure), 7, align=1)
    x = axis.left
    for (name, stage), dashes in zip(_STAGES.items(), _DASHES, strict=True):
        moments = sorted(at for each in everyone if (at := stage(each)))
        path = canvas.beginPath()
        path.moveTo(axis.left, bottom)
        for before, at in enumerate(moments):
            path.lineTo(axis.x(at), bottom + before * rise)
            path.lineTo(axis.x(at), bottom + (before + 1) * rise)
        path.lineTo(axis.left + axis.width, bottom + len(moments) * rise)
        canvas.setLineWidth(1.2)
        canvas.setDash(dashes)
        canvas.drawPath(path)
        canvas.line(x, top + 8, x + 20, top + 8)
        canvas.setDash([])
        key = f"{name}: {len(moments)}"
        draw(canvas, x + 24, top + 5.5, key, 7.5)
        x += text_width(key, 7.5) + 42
    pages.skip(_CURVES + 34)


def _lanes(pages: Pages, axis: _Axis, everyone: list[Journey], policy: Policy, height: float) -> None:
    canvas, top, lane = pages.canvas, pages.y - 14, height / len(everyone)
    axis.draw(canvas, top, top - height)
    thick = min(lane * 0.6, 6.0)
    x = axis.left
    for name, width in (("waiting for a destination", 1.0), ("waiting to leave", 5.0)):
        canvas.setLineWidth(width)
        canvas.line(x, top + 8, x + 20, top + 8)
        draw(canvas, x + 24, top + 5.5, name, 7.5)
        x += text_width(name, 7.5) + 42
    draw(canvas, x, top + 5.5, "A dot is the report; a tick, the departure.", 7.5)
    labelled = top + 99
    for place, each in enumerate(everyone):
        y = top - (place + 0.5) * lane
        if (place == 0 or each.category != everyone[place - 1].category) and labelled - y >= 7:
            # Named as well as coloured, for a black-and-white copy.
            draw(canvas, pages.left, y - 2.5, shown("category", each.category, policy) or "No status", 7, bold=True)
            labelled = y
        if lane >= 6:
            draw(canvas, axis.left - 4, y - 2.3, each.patient.confirmed(policy.identifier) or "", 6.5, align=1)
        category = policy.categories.get(each.category)
        colour = HexColor(_COLOURS[category.colour if category else "grey"])
        canvas.setStrokeColor(colour)
        canvas.setFillColor(colour)
        stages = ((each.reported, each.assigned or each.departed, thick / 5), (each.assigned, each.departed, thick))
        for start, end, width in stages:
            if start and end and end > start:
                canvas.setLineWidth(width)
                canvas.line(axis.x(start), y, axis.x(end), y)
        canvas.circle(axis.x(each.reported), y, max(thick / 2.5, 0.5), stroke=0, fill=1)
        canvas.setStrokeColor(black)
        canvas.setFillColor(black)
        if each.departed:
            canvas.setLineWidth(1)
            canvas.line(axis.x(each.departed), y - lane * 0.4, axis.x(each.departed), y + lane * 0.4)
    pages.skip(height + 34)
