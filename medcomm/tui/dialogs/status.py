"""The status summary, and the ways of passing it on to the hospitals."""

from collections.abc import Callable

from rich.text import Text

from medcomm.errors import MedcommError
from medcomm.forms.snapshot import DRILL
from medcomm.forms.status import status_summary, status_text
from medcomm.tui.bindings import bind
from medcomm.tui.dialogs.dialog import Dialog
from medcomm.tui.dialogs.entry import FieldEntry
from medcomm.tui.dialogs.preview import Action, Preview, TimePreview
from medcomm.tui.handing_out import copy, print_form, write_beside
from medcomm.tui.layout import ink, plural, rule, wrap
from medcomm.tui.state import WorksheetState
from medcomm.tui.undoing import offer_undo


class StatusSummary(Dialog):
    """Each way of passing it on also logs it as sent, so that the next summary's changes start from it."""

    BINDINGS = [
        bind("c", "copy", "copy"),
        bind("t", "save_text", "text file"),
        bind("p", "print", "PDF"),
        bind("enter", "read_out", "read out"),
        bind("e", "end_scene", "end the scene"),
        bind("down", "roll(1)", "more", shown="↑↓"),
        bind("up", "roll(-1)"),
        bind("pagedown", "roll(10)"),
        bind("pageup", "roll(-10)"),
        bind("u,ctrl+z", "undo"),
        bind("f2", "cancel"),
    ]
    extent = "all"

    def __init__(self, state: WorksheetState) -> None:
        super().__init__()
        self._state = state
        self._version = self._top = self._hidden = 0
        self._catch_up()

    def draw(self, width: int, height: int) -> list[Text]:
        self._catch_up()
        status, waiting, lines = self._status, len(self._state.summary.waiting), []
        if waiting:
            lines.append(ink((f"▲ Left out: {plural(waiting, 'field')} heard but not yet confirmed.", "warning")))
        for heading, texts in status.sections():
            lines += wrap((heading, "key"), width) if heading else []
            for text in texts:
                first, *rest = wrap((text, "warning" if text == status.end_notice else ""), width - 4)
                lines += [ink("  " * bool(heading), first), *(ink("    ", each) for each in rest)]
        self._hidden = max(0, len(lines) - height + 1)
        top = min(self._top, self._hidden)
        more = f"↓{self._hidden - top} more  " * (top < self._hidden)
        sent = (f"✓ sent {status.sent:%H:%M}", "good") if status.sent else ("not sent yet", "warning")
        return [rule(f"Status summary {status.number}", width, ink((more, "quiet"), sent)), *lines[top:]]

    def action_roll(self, step: int) -> None:
        self._top = max(0, min(self._hidden, self._top + step))

    def action_copy(self) -> None:
        self._offer("Copy {} to the clipboard, and log it as sent", lambda text: copy(self, text, "The summary"))

    def action_save_text(self) -> None:
        from medcomm.forms.packet import prepare_file

        def save(text: str) -> None:
            write_beside(self, prepare_file(self._state.incident, "status.txt", text.encode), "Summary")

        self._offer("Save {} as a text file, and log it as sent", save)

    def action_print(self) -> None:
        self._offer("Make {} a PDF, and log it as sent", lambda _: print_form(self, self._state, "status-summary"))

    def action_read_out(self) -> None:
        self._offer(
            "Log {} as sent: you have read it out or retyped it", lambda _: self.say("✓ Logged as sent.", "good")
        )

    def action_end_scene(self) -> None:
        state, details = self._state, self._state.worksheet.details
        time, left = f"{state.incident.log.clock():%H:%M}", len(self._status.at_scene)

        def retype(digit: str = "") -> None:
            self.open(FieldEntry(state, details, ["scene_ended"], state.checkpoint(), digit))

        def end() -> None:
            state.incident.edit(details.id, "scene_ended", time)
            self.say("✓ This is now the end notice. Pass it on with c, t, p or Enter.", "good", keep=True)

        if "scene_ended" in details.cells:
            retype()
            return
        text = f"Write: the scene ended at {time}" + f", though no departure is recorded for {left}" * bool(left)
        self.open(TimePreview(Action(text, end), lambda: details.cell("scene_ended").readings, retype))

    def action_undo(self) -> None:
        offer_undo(self, self._state)

    def _offer(self, promise: str, pass_on: Callable[[str], object]) -> None:
        incident, status = self._state.incident, self._status
        if not status.facts:
            raise MedcommError(
                "Nothing has been confirmed, so there is nothing to send. Esc, then i, names the incident."
            )

        def send() -> None:
            marks = [DRILL] * incident.worksheet.opened.drill
            text = status_text(status, incident.log.clock(), len(self._state.summary.waiting), marks)
            incident.mark_status_sent(text, status.facts)
            pass_on(text)

        name = "the end notice" if status.end_notice else f"summary {status.number}"
        self.open(Preview(Action(promise.format(name) + " again" * bool(status.sent), send)))

    def _catch_up(self) -> None:
        if self._version != len(self._state.worksheet.entries):
            self._version, self._status = len(self._state.worksheet.entries), status_summary(self._state.worksheet)
