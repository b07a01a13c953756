"""What every screen shares: its stack of dialogs, the message line and the footer."""

import asyncio
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from textual import events
from textual.binding import ActiveBinding
from textual.reactive import Reactive
from textual.screen import Screen
from textual.widget import Widget

from medcomm.errors import MedcommError, debugging, plain_message
from medcomm.incident.log import NotSavedError
from medcomm.tui.clock import now
from medcomm.tui.dialogs.dialog import Dialog, Extent
from medcomm.tui.layout import Hints
from medcomm.tui.messages import Changed, OpenDialog, RunAction, Say, Tone, WorkEnded
from medcomm.tui.widgets.footer import Footer
from medcomm.tui.widgets.lines import Lines
from medcomm.tui.widgets.typing_area import TypingArea

_SHOWN_SECONDS = 6.0


@dataclass(frozen=True)
class Said:
    text: str
    tone: Tone
    until: float


class BaseScreen(Screen[None], inherit_bindings=False):
    """A subclass composes `footer`, and sets `home`: the widget that has the keys while no dialog does."""

    AUTO_FOCUS = ""
    ALLOW_SELECT = False
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (120, "-wide")]
    VERTICAL_BREAKPOINTS = [(0, "-tiny"), (20, "-short"), (32, "-tall")]
    LETTERS_ACT_AT_ONCE = True
    """Then a letter is held for a moment, in case it is the first of a barcode."""
    home: Widget
    focused: Reactive[Widget | None] = Reactive(None, repaint=False)
    """Focus shows in no style, so moving it need not paint the whole screen again."""

    def __init__(self) -> None:
        super().__init__()
        self.pressed_at = 0.0
        self.acting_on_key = False
        """Then everything is drawn once, when the key has been dealt with."""
        self.ready = asyncio.Event()
        self.footer = Footer()
        self.regions: list[Lines] = []
        self.dialogs: list[Dialog] = []
        self._said: Said | None = None

    @property
    def dialog(self) -> Dialog | None:
        return next((dialog for dialog in reversed(self.dialogs) if not dialog.done), None)

    @property
    def _is_up(self) -> bool:
        """False until its widgets are mounted, and again once they are being taken down."""
        return bool(self.regions) and self.app.is_running and self.home.is_attached

    @property
    def said(self) -> Said | None:
        return self._said if self._said and now() < self._said.until else None

    def say(self, text: str, tone: Tone = "", keep: bool = False) -> None:
        """Put a line at the foot of the screen, for a few seconds or (`keep`) until the next key."""
        self._said = Said(text, tone, now() + (1e9 if keep else _SHOWN_SECONDS))

    def open(self, dialog: Dialog) -> None:
        """Show a dialog where `home` is, and give it the keys."""
        dialog.opened_at = self.pressed_at
        dialog.set_class(dialog.extent == "question", "-small")
        assert isinstance(self.home.parent, Widget)
        self.home.parent.mount(dialog, after=self.home)
        self.dialogs.append(dialog)

    def close_previews(self) -> None:
        for dialog in self.dialogs:
            dialog.done |= dialog.FLEETING

    def covered_by(self, extent: Extent) -> Sequence[Widget]:
        """The widgets that a dialog of this extent takes the place of."""
        return [self.home]

    def suggested(self) -> Sequence[str] | None:
        """The actions that the footer should offer while no dialog is open, most useful first. None is all of them."""
        return None

    def standing_line(self) -> tuple[str, str]:
        """What the message line shows when there is no message, and its ink."""
        return "", ""

    def admits(self, event: events.Key | events.Paste) -> bool:
        """Called before each key, to say whether it goes on to the focused widget."""
        self.pressed_at, self._said = event.time, None
        self._keep_focus()
        return True

    def scanned(self, serial: str) -> None:
        if isinstance(self.dialog, TypingArea):
            self.dialog.insert(serial)
        else:
            self.say("That was a scanned tag. Scan it again once the worksheet is open.", "warning")

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Whatever goes wrong inside is put on the message line, and the scribe carries on."""
        try:
            yield
        except NotSavedError as error:
            self.post_message(Say(f"{error} Mend that, then do it again.", "alarm", keep=True))
            self.app.bell()
        except Exception as error:
            if not isinstance(error, MedcommError) and debugging():
                raise
            self.post_message(Say(plain_message(error), "warning"))

    def on_say(self, message: Say) -> None:
        self.say(message.text, message.tone, message.keep)
        if not self.acting_on_key:
            self.redraw_footer()

    def on_open_dialog(self, message: OpenDialog) -> None:
        assert isinstance(message.dialog, Dialog)
        self.open(message.dialog)
        self.post_message(Changed())

    def on_changed(self) -> None:
        if not self.acting_on_key:
            self.redraw()

    async def on_run_action(self, message: RunAction) -> None:
        if not await self.app.run_action(message.action, message.owner):
            self.say("That does not apply where the cursor is.", "warning")
        self.post_message(Changed())

    def on_work_ended(self, message: WorkEnded) -> None:
        with self.reporting():
            message.then()
        self.redraw()

    def on_mount(self) -> None:
        self.regions = [region for region in self.query(Lines) if region is not self.footer]
        self.redraw()
        self.ready.set()

    def redraw(self) -> None:
        if not self._is_up:
            return
        self._arrange_dialogs()
        for region in (*self.regions, *self.dialogs):
            region.redraw()
        self.redraw_footer()

    def redraw_footer(self) -> None:
        if not self._is_up:
            return
        self._keep_focus()
        said = self.said
        self.footer.show((said.text, said.tone) if said else self.standing_line(), bool(said), self._hints())

    def _hints(self) -> Hints:
        """The keys that work now, each with what it does. The way out comes last."""
        active: dict[str, tuple[str, str]] = {}
        for _, binding, _, _ in sorted(self.active_bindings.values(), key=_is_way_out):
            if binding.show:
                active.setdefault(binding.action, (binding.key_display or binding.key, binding.description))
        wanted = None if self.dialog else self.suggested()
        return [active[action] for action in wanted or active if action in active]

    def _keep_focus(self) -> None:
        self.set_focus(self.dialog or self.home, scroll_visible=False)

    def _arrange_dialogs(self) -> None:
        """Show the top dialog in place of what it covers. A small one leaves a large one beneath it in view."""
        self._keep_focus()
        for dialog in self.dialogs:
            if dialog.done:
                dialog.remove()
        self.dialogs = [dialog for dialog in self.dialogs if not dialog.done]
        shown = self.dialogs[-1:]
        if shown and shown[0].extent == "question":
            shown += [dialog for dialog in self.dialogs if dialog.extent != "question"][-1:]
        covered = {widget for dialog in shown for widget in self.covered_by(dialog.extent)}
        for widget in self.covered_by("all"):
            widget.set_class(widget in covered, "-covered")
        for dialog in self.dialogs:
            dialog.set_class(dialog not in shown, "-covered")
            dialog.set_class(dialog.extent == "question", "-small")


def _is_way_out(active: ActiveBinding) -> bool:
    return active.binding.key in ("escape", "ctrl+c")
