"""Giving the scribe something to take elsewhere: text on the clipboard, or a file."""

from collections.abc import Callable
from pathlib import Path

from medcomm.system import clipboard
from medcomm.tui.dialogs.preview import Action, Preview
from medcomm.tui.layout import plural
from medcomm.tui.messages import Say, ScreenPart
from medcomm.tui.state import WorksheetState


def copy(part: ScreenPart, text: str, what: str) -> None:
    app, screen = part.app, part.screen

    def copied(taken: bool) -> None:
        if taken:
            screen.post_message(Say(f"✓ {what} is on the clipboard.", "good", keep=True))
            return
        app.copy_to_clipboard(text)
        screen.post_message(Say("The terminal was asked to copy it. Not every terminal does: try pasting.", keep=True))

    part.in_background(lambda: clipboard.copy_text(text), copied)


def write_beside(part: ScreenPart, job: Callable[[], Path], what: str) -> None:
    """Run a job that writes a file, and then say where it is."""
    screen = part.screen
    part.in_background(job, lambda path: screen.post_message(Say(f"{what}: {path}", "good", keep=True)))


def print_form(part: ScreenPart, state: WorksheetState, form: str = "") -> None:
    """The one form named, or else the packet."""
    from medcomm.forms.packet import prepare_packet

    waiting, what = len(state.summary.waiting), "Form" if form else "Forms"
    left_out = f" ({plural(waiting, 'waiting field')} left out)" if waiting else ""
    part.say(f"Making the {what.lower()}. Carry on meanwhile.", keep=True)
    write_beside(part, prepare_packet(state.incident, form=form), what + left_out)


def offer_form(part: ScreenPart, state: WorksheetState, form: str = "") -> None:
    text = f"Make the {f'form {form}' if form else 'forms'} as a PDF, from confirmed values only"
    part.open(Preview(Action(text, lambda: print_form(part, state, form))))
