"""Keeps slips of the hand from the worksheet's keys.

Only Enter and Tab write, and only what is on show. So a slip is harmless as long as the Enter that follows it is held
back, and that is done here for stray words, a leaning elbow, a paste that arrives as keys, and a barcode scanner.
"""

from collections.abc import Callable

from medcomm.tui.base_screen import BaseScreen
from medcomm.tui.dialogs.stray import StrayTyping
from medcomm.tui.keystrokes import ACCEPTING, Keystroke, Keystrokes, typed
from medcomm.tui.widgets.typing_area import TypingArea


class SlipFilter:
    """`scanned` is given each barcode. By then whatever its characters opened or moved has been put back."""

    def __init__(self, screen: BaseScreen, scanned: Callable[[str], None]) -> None:
        self._screen, self._scanned = screen, scanned
        self._strokes = Keystrokes()

    def admits(self, stroke: Keystroke) -> bool:
        """Whether the key goes on to the focused widget."""
        self._strokes.add(stroke)
        if stroke.key in ACCEPTING:
            return not (self._took_scan() or self._refused_as_hasty())
        if not stroke.character:
            return True
        area = self._screen.dialog
        if isinstance(area, TypingArea) and (stroke.key == "space" or area.check_consume_key("", stroke.character)):
            self._note_run_on(area)
        elif self._is_stray(stroke):
            self._swallow()
            return False
        return True

    def _took_scan(self) -> bool:
        scan = self._strokes.scan()
        # Four digits alone, in a field that was opened for them, may as well be a time or a unit.
        if not scan or (len(scan) == 4 and self._was_typing_before(scan[0])):
            return False
        scan[0].take_back()
        self._scanned(typed(scan))
        return True

    def _refused_as_hasty(self) -> bool:
        burst = self._strokes.burst()
        accepting = [stroke.key in ACCEPTING for stroke in burst]
        # A held-down Enter is meant, and so is one that overlaps the last letter of a value.
        if all(accepting) and self._repeats_are_safe(burst):
            return False
        if accepting.count(True) == 1 and self._was_typing_before(burst[0]):
            return False
        if not isinstance(self._screen.dialog, StrayTyping):
            self._screen.say(
                "Those keys came all at once, so Enter was not taken. Look, then press it again.", "warning"
            )
        return True

    def _repeats_are_safe(self, burst: list[Keystroke]) -> bool:
        """Enter may run on through waiting fields, but not into a dialog that it has just opened itself."""
        dialog = self._screen.dialog
        return dialog is None or dialog.opened_at < burst[0].at or len(burst) == 1

    def _was_typing_before(self, stroke: Keystroke) -> bool:
        dialog = self._screen.dialog
        return dialog is not None and isinstance(dialog, TypingArea) and dialog.opened_at < stroke.at

    def _note_run_on(self, area: TypingArea) -> None:
        """ "elbow" is e, which opens the editor, and then "lbow"."""
        word, dialog = self._strokes.word(), self._screen.dialog
        letters = typed(word)
        if dialog and len(word) == 2 and dialog.opened_at == word[0].at and letters.isalpha():
            area.opening_letter = "" if letters[0].islower() and letters[1].isupper() else letters[0]

    def _is_stray(self, stroke: Keystroke) -> bool:
        if stroke.key not in self._screen.active_bindings:
            return True
        word = self._strokes.word()
        if len(word) < 2 or word[-2].character == stroke.character:
            return False
        # A letter that opens a dialog may be followed at once by one of the dialog's own keys.
        dialog = self._screen.dialog
        return not (dialog and dialog.opened_at == word[-2].at)

    def _swallow(self) -> None:
        phrase = self._strokes.phrase()
        phrase[0].take_back()
        self._screen.close_previews()
        self._screen.open(StrayTyping(typed(phrase)))
