"""How every drill ends: a question if it is not over, and then the debrief."""

from collections.abc import Callable
from pathlib import Path

from medcomm.drill.result import Result
from medcomm.drill.session import Session
from medcomm.tui.base_screen import BaseScreen
from medcomm.tui.dialogs.preview import Action, Preview
from medcomm.tui.pipeline_screen import PipelineScreen

STYLES = Path(__file__).with_name("drill.tcss")
Debrief = Callable[[Result], BaseScreen]


def ask_to_end(screen: PipelineScreen, session: Session, debrief: Debrief, unfinished: str = "") -> None:
    """`unfinished` is why the trainee may not want to stop yet, even though the radio has."""
    reason = unfinished if session.over else "The drill is not over. Only what has been said so far will be marked."
    screen.open(Preview(Action(f"End the drill. {reason}", lambda: end(screen, session, debrief))))


def end(screen: PipelineScreen, session: Session, debrief: Debrief) -> None:
    result = session.finish()
    screen.shut()
    screen.app.switch_screen(debrief(result))
