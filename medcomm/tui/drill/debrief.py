"""After a drill: the figures, and each miss with its words and its sound."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from rich.text import Text
from textual.app import ComposeResult

from medcomm.audio.playback import Player
from medcomm.drill import history
from medcomm.drill.plan import Plan, new_seed
from medcomm.drill.result import Result
from medcomm.drill.session import Session
from medcomm.errors import MedcommError
from medcomm.storage import read_incident
from medcomm.tui.app import MedcommApp
from medcomm.tui.base_screen import BaseScreen
from medcomm.tui.bindings import bind
from medcomm.tui.drill.heading import Heading
from medcomm.tui.drill.scorecard import Scorecard
from medcomm.tui.layout import ink, padded, rule, wrap
from medcomm.tui.widgets.listing import Listing

_WORDS_LINES = 3


class Misses(Listing):
    def __init__(self, result: Result) -> None:
        super().__init__()
        self._misses = result.marks.misses

    @property
    def count(self) -> int:
        return len(self._misses)

    def draw(self, width: int, height: int) -> list[Text]:
        if not self._misses:
            return [rule("Misses", width), ink(("None.", "good"))]
        place, miss = self.place, self._misses[self.place]
        cut_off = wrap(miss.text, width - 2)[1:]
        below = [*(ink("  ", line) for line in cut_off), *wrap((f"“{miss.words}”" * bool(miss.words), "quiet"), width)]
        room = max(1, height - 1 - _WORDS_LINES)
        texts = [wrap(miss.text, width - 2)[0] if each is miss else each.text for each in self._misses]
        listed = self.listed(texts.__getitem__, width, room)
        # The selected miss opens in place, so that its words are right under it.
        opened = place - self.first_shown + 1
        listed[opened:opened] = below[: height - 1 - opened]
        return [rule("Misses", width, (f"{place + 1} of {len(self._misses)}", "quiet")), *padded(listed, height - 1)]


class DebriefScreen(BaseScreen):
    """`again` and `another` make the screens that repeat this drill and that choose a new one."""

    BINDINGS = [
        bind("r,space", "replay", "replay it"),
        bind("p", "pdf", "PDF"),
        bind("a", "again", "same drill again"),
        bind("n", "another", "new drill"),
        bind("q,ctrl+c", "app.quit", "quit"),
    ]
    app: MedcommApp
    home: Misses

    def __init__(
        self,
        result: Result,
        session: Session,
        again: Callable[[Plan], BaseScreen],
        another: Callable[[Plan], BaseScreen],
    ) -> None:
        super().__init__()
        self.result, self.home = result, Misses(result)
        self._record, self._plan, self._save_problem = session.path, session.plan, session.save_problem
        self._again, self._another = again, another
        self._progress = history.progress(result)
        self._player = Player()

    def compose(self) -> ComposeResult:
        yield Heading("Debrief", self.result.description)
        scorecard = Scorecard(self.result, self._progress)
        scorecard.styles.height = max(len(self.result.marks.marked) + 1, 12 if self.app.size.height < 32 else 16)
        yield scorecard
        yield self.home
        yield self.footer

    def on_mount(self) -> None:
        if not self._save_problem:
            result, saved = self.result, history.result_path(self._record)
            self.app.farewell.append(
                f"Drill score {result.marks.score} ({result.verdict}). The result is saved in {saved}"
            )

    def on_unmount(self) -> None:
        self._player.stop()

    def suggested(self) -> Sequence[str]:
        return [*["select(-1)", "replay"] * bool(self.result.marks.misses), "pdf", "again", "another", "app.quit"]

    def standing_line(self) -> tuple[str, str]:
        return f"▲ {self._save_problem}" * bool(self._save_problem), "warning"

    def action_replay(self) -> None:
        misses = self.result.marks.misses
        transmission = misses[self.home.place].transmission if misses else None

        def sound() -> None:
            from medcomm.audio.clips import unpack

            with read_incident(self._record) as record:
                clip = record.audio(transmission or 0)
            if not clip:
                raise MedcommError("There is no sound for this one.")
            self._player.play(unpack(clip))

        self.home.in_background(sound, lambda _: self.say("♪ Replaying the transmission."))

    def action_pdf(self) -> None:
        def write() -> Path:
            from medcomm.drill.debrief_pdf import write_debrief

            return write_debrief(self.result, self._progress, history.result_path(self._record))

        self.say("Making the PDF…", keep=True)
        self.home.in_background(write, lambda path: self.say(f"Debrief: {path}", "good", keep=True))

    def action_again(self) -> None:
        self.app.switch_screen(self._again(self._plan))

    def action_another(self) -> None:
        self.app.switch_screen(
            self._another(replace(self._plan, seed=new_seed(), script=None, recording=None, key=None))
        )
