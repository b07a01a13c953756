"""The start screen. Enter does the likeliest thing: resume what was interrupted, or else begin."""

import time
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from textual.app import ComposeResult

from medcomm.forms.past import Past, summarise
from medcomm.incident.incident import scribe_name
from medcomm.pipeline import Pipeline
from medcomm.storage import new_incident_path, open_incident, past_incidents
from medcomm.tui.base_screen import BaseScreen
from medcomm.tui.bindings import bind
from medcomm.tui.demo import demo_screen
from medcomm.tui.dialogs.prompt import Prompt
from medcomm.tui.layout import Part, ink, meter
from medcomm.tui.start import past
from medcomm.tui.start.menu import Item, Menu
from medcomm.tui.start.station import CHANNELS, ROLES, Station
from medcomm.tui.start.title import Title
from medcomm.tui.summary import Spot
from medcomm.tui.worksheet import WorksheetScreen

# An incident that nobody closed is still offered after this long, but Enter no longer goes into it.
_STALE_SECONDS = 6 * 3600


class StartScreen(BaseScreen):
    BINDINGS = [
        bind("r", "resume", "Resume"),
        bind("n", "begin", "New incident"),
        bind("c", "county", "County"),
        bind("w", "role", "Where you are"),
        bind("y", "name", "Your name"),
        bind("a", "agency", "Agency"),
        bind("i", "input", "Input"),
        bind("h", "channel", "Channel"),
        bind("p", "past", "Past incidents"),
        bind("f", "find_tag", "Find a tag"),
        bind("d", "demo", "Demo"),
        bind("t", "practise", "Training drill"),
        bind("q,ctrl+c", "app.quit", "quit"),
    ]
    home: Menu

    def __init__(self) -> None:
        super().__init__()
        self._last = next(iter(past_incidents()), None)
        self._summary: Past | None = None
        recent = self._last and time.time() - self._last.stat().st_mtime < _STALE_SECONDS
        self.home = Menu(self._items, "resume" if recent else "begin")
        self.station = Station(self.home)

    def compose(self) -> ComposeResult:
        yield Title()
        yield self.home
        yield self.footer

    def on_mount(self) -> None:
        if self._last:
            self.home.in_background(partial(summarise, self._last), self._summarised)
        self.set_interval(0.1, self.redraw)

    def on_screen_resume(self) -> None:
        # The meter needs numpy, which would hold up the first screen.
        self.call_after_refresh(lambda: self.station.watch_level() if self.is_active else None)

    def on_screen_suspend(self) -> None:
        self.station.release()

    def on_unmount(self) -> None:
        self.station.release()

    def suggested(self) -> Sequence[str]:
        return Menu.SUGGESTED

    def standing_line(self) -> tuple[str, str]:
        monitor = self.station.monitor
        if monitor and monitor.status.alarm:
            return f"▲ {monitor.status.alarm}", "warning"
        return "A documentation aid, not a medical device. Nothing leaves this computer.", "quiet"

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "resume" or bool(self._last and not (self._summary and self._summary.closed))

    def action_resume(self) -> None:
        assert self._last is not None
        self._listen(self._last)

    def action_begin(self) -> None:
        def take(name: str) -> None:
            self.station.change(scribe=scribe_name(name))
            self._listen(new_incident_path())

        if self.station.settings.scribe:
            self._listen(new_incident_path())
        else:
            advice = "It is logged beside everything that you confirm. Enter alone skips this."
            self.open(Prompt("Your name", advice, take))

    def action_county(self) -> None:
        self.station.ask_county()

    def action_role(self) -> None:
        self.station.switch_role()

    def action_name(self) -> None:
        self.station.ask_name()

    def action_agency(self) -> None:
        self.station.ask_agency()

    def action_input(self) -> None:
        self.station.ask_input()

    def action_channel(self) -> None:
        self.station.switch_channel()

    def action_past(self) -> None:
        past.list_past(self.home, self._review)

    def action_find_tag(self) -> None:
        past.find_tag(self.home, self._review)

    def action_demo(self) -> None:
        self._show(demo_screen(self.station.settings.model, self.station.role))

    def action_practise(self) -> None:
        from medcomm.tui.drill.launch import setup_screen

        self._show(setup_screen())

    def _items(self) -> list[Item]:
        station, settings = self.station, self.station.settings
        told = past.described(self._summary) if self._summary else "reading it…"
        resume = [Item("resume", told, "Start")] * self.check_action("resume", ())
        return [
            *resume,
            Item("begin", ("with the set-up below", "quiet"), "" if resume else "Start"),
            Item("county", station.county, "Set-up"),
            Item("role", ROLES[station.role]),
            Item("name", settings.scribe or ("not given", "quiet")),
            Item("agency", settings.agency or ("not given", "quiet")),
            Item("input", self._input()),
            Item("channel", CHANNELS[settings.channel]),
            Item("past", ("read, replay, print", "quiet"), "More"),
            Item("find_tag", ("in all past incidents", "quiet")),
            Item("demo", ("two minutes of a made-up incident", "quiet")),
            Item("practise", ("practise alone, with a score", "quiet")),
        ]

    def _input(self) -> Part:
        monitor, name = self.station.monitor, self.station.input.name
        if monitor is None:
            return name
        return ink(meter(monitor.status.level), " ", ("▲ " if monitor.status.alarm else "", "warning"), name)

    def _summarised(self, summary: Past) -> None:
        self._summary = summary
        if (summary.closed or summary.problem) and self.home.selected == "resume":
            self.home.selected = "begin"

    def _listen(self, path: Path) -> None:
        station, settings = self.station, self.station.settings
        source = station.input.open(settings.channel)
        incident = open_incident(
            path, settings.profile, scribe=settings.scribe, role=station.role, agency=settings.agency
        )
        self._show(WorksheetScreen(Pipeline(incident, source, model=settings.model)))

    def _review(self, path: Path, row: str) -> None:
        """Only looking writes nothing, not even a hand-over; what is changed is still logged under this name."""
        incident = open_incident(path)
        incident.scribe = self.station.settings.scribe
        screen = WorksheetScreen(Pipeline(incident, model=self.station.settings.model))
        if row:
            screen.state.go(Spot(row, incident.worksheet.policy.identifier))
        screen.say("Not listening. l has the radio log with replay; Ctrl+L listens again.", keep=True)
        self._show(screen)

    def _show(self, screen: BaseScreen) -> None:
        self.station.release()
        self.app.switch_screen(screen)
