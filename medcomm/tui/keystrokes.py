"""The last few keys with their times, to tell a person's keys from a scanner's, an elbow's or a paste's."""

from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from medcomm.incident.typed import LONGEST_SERIAL

ACCEPTING = ("enter", "tab", "shift+tab")
"""The only keys that ever write to the record."""
BURST_GAP = 0.04
"""Scanners send a key every 10 to 30 ms, and a quick typist every 80 or more."""
WORD_GAP = 0.35
"""Letters closer than this are being typed as a word, with no look at the screen between them."""
_SCAN_HICCUP = 0.15
"""The longest that a busy computer is taken to hold up one of a scanner's keys."""
_PHRASE_GAP = 1.5


@dataclass(frozen=True)
class Keystroke:
    key: str
    character: str
    """Empty for a key that types nothing."""
    at: float
    take_back: Callable[[], None] = lambda: None
    """Puts the cursor and the dialogs back as they were before this key."""

    @property
    def in_serial(self) -> bool:
        return self.character.isascii() and (self.character.isalnum() or self.character == "-")


class Keystrokes:
    def __init__(self) -> None:
        self._recent: deque[Keystroke] = deque(maxlen=4 * LONGEST_SERIAL)

    def add(self, stroke: Keystroke) -> None:
        self._recent.append(stroke)

    def burst(self) -> list[Keystroke]:
        """The last key, and those before it that came too close together for a person to have meant each."""
        return self._run(BURST_GAP, lambda _: True)

    def word(self) -> list[Keystroke]:
        """The last key, and the characters typed straight before it."""
        return self._run(WORD_GAP, lambda stroke: bool(stroke.character))

    def phrase(self) -> list[Keystroke]:
        """The same as `word`, for a slow typist."""
        return self._run(_PHRASE_GAP, lambda stroke: bool(stroke.character))

    def scan(self) -> list[Keystroke]:
        """The characters of the barcode that the last key ended, or none if it ended no barcode."""
        run = self._run(_SCAN_HICCUP, lambda stroke: stroke.in_serial)
        if len(run) < len(self._recent):
            before = self._recent[-len(run) - 1]
            if (before.character or before.key == "enter") and 0 <= run[0].at - before.at <= BURST_GAP:
                return []  # The end of a line of pasted text.
        serial = run[:-1]
        if run[-1].key not in ("enter", "tab") or sum(stroke.character.isdigit() for stroke in serial) < 4:
            return []
        return serial if serial[-1].at - serial[0].at <= BURST_GAP * (len(serial) - 1) else []

    def _run(self, gap: float, belongs: Callable[[Keystroke], bool]) -> list[Keystroke]:
        run: list[Keystroke] = []
        for stroke in reversed(self._recent):
            if run and not (belongs(stroke) and 0 <= run[-1].at - stroke.at <= gap):
                break
            run.append(stroke)
        return run[::-1]


def typed(strokes: Sequence[Keystroke]) -> str:
    return "".join(stroke.character for stroke in strokes)
