"""A screen that runs a pipeline, and follows what it adds to the worksheet."""

import asyncio
import time
from contextlib import suppress

from textual import events

from medcomm.errors import MedcommError
from medcomm.incident.events import Role
from medcomm.pipeline import Pipeline
from medcomm.tui.app import MedcommApp
from medcomm.tui.base_screen import BaseScreen
from medcomm.tui.state import WorksheetState
from medcomm.tui.widgets.banner import Banner

_TICK = 0.2
_PUMPING_AT_A_STRETCH = 0.005


class PipelineScreen(BaseScreen):
    """Takes a pipeline that has not been started, and in the end stops it and closes its incident."""

    app: MedcommApp

    def __init__(self, pipeline: Pipeline, role: Role | None = None) -> None:
        super().__init__()
        self.pipeline = pipeline
        self.state = WorksheetState(pipeline, role)
        self.banner = Banner(self.state)
        self.is_shut = False
        self._work = asyncio.Event()
        self._problems: list[str] = []

    def pumped(self) -> None:
        """Called after the pipeline's work has been taken in, and several times a second."""

    def on_mount(self) -> None:
        self.app.closers.append(self.shut)
        # Loading the model would otherwise compete with drawing the first screen.
        self.call_after_refresh(lambda: self.run_worker(self.run_pipeline(), name="pipeline"))

    def on_unmount(self) -> None:
        self.shut()

    def on_resize(self) -> None:
        self.call_after_refresh(self.redraw)

    def shut(self) -> None:
        """Save the transmission in progress and let go of the file."""
        if self.is_shut:
            return
        self.is_shut = True
        self.state.stop_replay()
        try:
            self.pipeline.stop()
        except MedcommError as error:
            self.app.lost = str(error)
        finally:
            self.pipeline.incident.close()
        if not self.state.worksheet.opened.drill and self.pipeline.incident.log.path:
            self.app.farewell.append(f"The incident is saved in {self.pipeline.incident.log.path}")

    def admits(self, event: events.Key | events.Paste) -> bool:
        self._catch_up()
        self.state.pressed_at = event.time
        return super().admits(event) and not self.is_shut

    def redraw(self) -> None:
        self.state.in_dialog = self.dialog is not None
        self.state.wake()
        super().redraw()

    async def run_pipeline(self) -> None:
        loop = asyncio.get_running_loop()

        def wake() -> None:
            with suppress(RuntimeError):  # The loop has closed, and a thread is still finishing.
                loop.call_soon_threadsafe(self._work.set)

        self.pipeline.wake, self.pipeline.giving_way = wake, not self.app.is_headless
        self.pipeline.start()
        self.state.started = True
        self.set_interval(_TICK, self._work.set)
        while not self.is_shut:
            # Keys come first, however long the backlog. None is acted on while the worksheet changes under it.
            await self.app.keys.lull()
            self._work.clear()
            if self.app.is_running and not self.is_shut:
                self.pump()
                self.pumped()
            await asyncio.sleep(0.005)
            if not self.state.figuring.are_under_way:
                await self._work.wait()

    def pump(self) -> None:
        until = time.monotonic() + _PUMPING_AT_A_STRETCH
        while self.pipeline.pump() and time.monotonic() < until:
            pass
        problems = self.pipeline.problems
        if any((self._catch_up(), self.state.figuring.step_towards(self.state.summary), problems != self._problems)):
            self._problems = problems
            self.redraw()
        elif not self.state.figuring.are_under_way:
            self.banner.redraw()
            self.redraw_footer()
        if not self.pipeline.loading:
            self.app.finished_loading()

    def _catch_up(self) -> bool:
        news = self.state.catch_up()
        if news.note and not (self.said and self.said.tone == "alarm"):
            self.say(news.note, "warning", keep=True)
        if news.dispute:
            self.app.bell()
        return news.changed
