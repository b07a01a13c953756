"""A speaking drill: the patient's card, the talk with the base, and a line to type on."""

from collections.abc import Sequence

from rich.text import Text
from textual.app import ComposeResult

from medcomm.drill.cards import DESCRIBED
from medcomm.drill.speaking import SpeakingSession, TalkSession
from medcomm.incident.fields import label
from medcomm.tui.bindings import bind
from medcomm.tui.drill.practice import STYLES, Debrief, ask_to_end, end
from medcomm.tui.layout import fit, flow, ink, padded, rule, wrap
from medcomm.tui.pipeline_screen import PipelineScreen
from medcomm.tui.widgets.alarms import Alarms
from medcomm.tui.widgets.lines import Lines
from medcomm.tui.widgets.typing_area import TypingArea
from medcomm.tui.wording import shown


class PatientCard(Lines):
    def __init__(self, session: SpeakingSession) -> None:
        super().__init__()
        self._session = session

    def draw(self, width: int, height: int) -> list[Text]:
        base, profile = self._session.base, self._session.scenario.profile
        if base.card is None:
            return [rule("All reported", width), Text(), ink("Press ", ("Enter", "key"), " for your debrief.")]
        values = base.card.values
        colours = {str(key): f"tag-{category.colour}" for key, category in profile.categories.items()}
        parts = [
            ink((f"{label(key).upper()} ", "quiet"), (f" {shown(key, value, profile)} ", colours.get(value, "strong")))
            for key, value in values.items()
            if key not in DESCRIBED
        ]
        lines = [rule(f"Patient {base.place + 1} of {len(base.cards)}", width), *flow(parts, width), Text()]
        for key in (key for key in DESCRIBED if key in values):
            for place, part in enumerate(wrap(values[key], width - 10)):
                lines.append(ink(fit(("" if place else label(key), "quiet"), 10), part))
        return lines


class Exchange(TypingArea):
    captioned = True
    """Whether the other end's words are shown, as well as heard."""

    def __init__(self, session: TalkSession, other_end: str) -> None:
        super().__init__()
        self._session, self._other_end = session, other_end

    def draw(self, width: int, height: int) -> list[Text]:
        lines: list[Text] = []
        recent, margin = self._session.exchange[-height:], len(self._other_end) + 2
        for line in recent:
            own = line.speaker == self._session.TRAINEE
            text = line.text or "(unreadable)" if own or self.captioned else "♪ (listen)"
            words = (text, "strong" if line is recent[-1] else "quiet" if own else "")
            for place, part in enumerate(wrap(words, width - margin)):
                lines.append(ink(fit(("" if place else "You" if own else self._other_end, "key"), margin), part))
        typed = ink(("> ", "key"), self.typed_line(width - 2))
        return [rule("Radio", width), *padded(lines[3 - height :], height - 2), typed]


class TalkScreen(PipelineScreen):
    """Whoever talks does not keep the worksheet, so it is not shown and every letter is typed."""

    CSS_PATH = STYLES
    LETTERS_ACT_AT_ONCE = False
    home: Exchange

    def __init__(self, session: TalkSession, debrief: Debrief, panel: Lines, other_end: str) -> None:
        super().__init__(session.pipeline)
        self.session, self._debrief = session, debrief
        self._panel, self.home = panel, Exchange(session, other_end)

    @property
    def how(self) -> str:
        return "Say or type" if self.pipeline.source else "No microphone. Type"

    def compose(self) -> ComposeResult:
        yield from (self.banner, Alarms(self.state), self._panel, self.home, self.footer)

    def pumped(self) -> None:
        self.session.answer()
        self._panel.redraw()
        self.home.redraw()

    def shut(self) -> None:
        self.session.fall_silent()
        super().shut()

    def action_send(self) -> None:
        if self.home.text.strip():
            self.pipeline.type_line(self.home.text)
            self.home.action_erase_all()

    def action_agree(self) -> None:
        self.session.next_card()

    def action_skip(self) -> None:
        self.session.next_card()

    def action_debrief(self) -> None:
        end(self, self.session, self._debrief)

    def action_leave(self) -> None:
        ask_to_end(self, self.session, self._debrief)


class SpeakingScreen(TalkScreen):
    BINDINGS = [
        bind("enter", "debrief", "debrief"),
        bind("enter", "agree", "that is correct"),
        bind("enter", "send", "send"),
        bind("ctrl+n", "skip", "skip patient"),
        bind("escape,ctrl+c", "leave", "end the drill"),
    ]
    session: SpeakingSession

    def __init__(self, session: SpeakingSession, debrief: Debrief) -> None:
        super().__init__(session, debrief, PatientCard(session), "Base")

    def suggested(self) -> Sequence[str]:
        return ["debrief"] if self.session.over else ["agree", "send", "skip", "leave"]

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        agreeing = bool(self.session.base.read_back) and not self.home.text.strip()
        return {"debrief": self.session.over, "agree": agreeing}.get(action, True)

    def standing_line(self) -> tuple[str, str]:
        card, how = self.session.base.card, self.how
        if card is None or self.dialog:
            return "", ""
        if self.session.base.read_back:
            return f'{how} "correct", or "negative" and the right value.', "quiet"
        if self.session.plan.difficulty == "hard":
            return f"{how} your report.", "quiet"
        return f"{how}: {', '.join(map(label, card.wanted))}.", "quiet"
