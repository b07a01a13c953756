"""Noticing piped PCM that a shell has turned into text, as PowerShell before 7.4 does between any two programs."""

import codecs

from medcomm.errors import MedcommError

_ENOUGH = 2048
_MOST_KEPT = 4 * _ENOUGH
_LEAST_SIGNS = 32
_MESSAGE = (
    "The piped audio has been turned into text, as PowerShell before 7.4 does.\n"
    'Use Command Prompt, or put the whole pipe inside cmd /c "rtl_fm ... | medcomm listen -".'
)


class TextPipeCheck:
    """Sound is never valid UTF-8 for long: its first negative sample near zero has a byte that no text has."""

    def __init__(self) -> None:
        self._decoder = codecs.getincrementaldecoder("utf-8")()
        self._text = ""
        self._is_binary = False

    def check(self, data: bytes) -> None:
        """Take the next bytes of the pipe. Raises MedcommError once it is plain that they were converted."""
        if self._is_binary:
            return
        try:
            self._text = (self._text + self._decoder.decode(data))[-max(_MOST_KEPT, len(data)) :]
        except UnicodeDecodeError:
            self._is_binary = True
            return
        # A steady level can spell anything, but with only one or two characters.
        if len(self._text) >= _ENOUGH and len(set(self._text)) > 2 and _signs(self._text) >= _LEAST_SIGNS:
            raise MedcommError(_MESSAGE)


def _signs(text: str) -> int:
    """Each byte above 127 becomes "?" in PowerShell 5.1, and a character beyond ASCII in 6 to 7.3."""
    return text.count("??") + sum(not character.isascii() for character in text)
