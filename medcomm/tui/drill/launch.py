"""The order of a drill's screens: the choices, the drill, the debrief, and round again."""

from medcomm.drill.plan import Plan
from medcomm.drill.result import Result
from medcomm.drill.session import ListeningSession, Session, scenario_for
from medcomm.drill.speaking import MicnSpeakingSession, SpeakingSession
from medcomm.tui.app import MedcommApp, need_terminal
from medcomm.tui.base_screen import BaseScreen
from medcomm.tui.drill.debrief import DebriefScreen
from medcomm.tui.drill.listening import ListeningScreen
from medcomm.tui.drill.micn import MicnScreen
from medcomm.tui.drill.setup import SetupScreen
from medcomm.tui.drill.speaking import SpeakingScreen


def setup_screen(plan: Plan | None = None) -> SetupScreen:
    return SetupScreen(plan, drill_screen)


def drill_screen(plan: Plan) -> BaseScreen:
    if plan.mode != "speaking":
        return session_screen(ListeningSession(plan))
    return session_screen(MicnSpeakingSession(plan) if plan.role == "micn" else SpeakingSession(plan))


def session_screen(session: Session) -> BaseScreen:
    def debrief(result: Result) -> BaseScreen:
        return DebriefScreen(result, session, again=drill_screen, another=setup_screen)

    if isinstance(session, SpeakingSession):
        return SpeakingScreen(session, debrief)
    if isinstance(session, MicnSpeakingSession):
        return MicnScreen(session, debrief)
    assert isinstance(session, ListeningSession)
    return ListeningScreen(session, debrief)


def run_drills(plan: Plan, ask: bool) -> None:
    if ask:
        MedcommApp(lambda: setup_screen(plan)).run_in_terminal()
        return
    # An instructor can check a script without a terminal, and a refusal leaves no empty drill behind.
    scenario_for(plan)
    need_terminal()
    screen = drill_screen(plan)
    MedcommApp(lambda: screen).run_in_terminal()
