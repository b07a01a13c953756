"""The dark theme and the one for sunlight: backgrounds for the stylesheet, and the named inks that text is drawn in."""

from rich.theme import Theme as Inks
from textual.theme import Theme

DARK, LIGHT = "medcomm-dark", "medcomm-light"

THEMES = (
    Theme(DARK, primary="#6cb6ff", foreground="#e6e9ef", background="#12151b", surface="#1c212b", panel="#2a3140"),
    Theme(
        LIGHT,
        primary="#0843a8",
        foreground="#000000",
        background="#ffffff",
        surface="#f1f3f7",
        panel="#d9dee8",
        dark=False,
    ),
)

# Red, yellow and green belong to triage, so what is waiting is blue and what is in doubt is purple.
_INKS = {
    "strong": ("bold", "bold"),
    "quiet": ("not bold #98a2b3", "not bold #4a5262"),
    "rule": ("#465064", "#9aa3b2"),
    "key": ("bold #6cb6ff", "bold #0843a8"),
    "good": ("#62c98a", "#0a6630"),
    "tick": ("not bold #4f9a6c", "not bold #2c7d4b"),
    "proposed": ("#7cc4ff", "#0843a8"),
    "doubtful": ("bold #eb9cff", "bold #8a0f9e"),
    "warning": ("#ffbe5c", "#8a4500"),
    "trouble": ("bold #ff8c82", "bold #b3141b"),
    "set-aside": ("not bold italic #8590a3", "not bold italic #5f6878"),
    "heard": ("underline", "underline"),
    "focus": ("bold #0b1220 on #7cc4ff", "bold #ffffff on #0843a8"),
    "focus-doubtful": ("bold #1d0b22 on #eb9cff", "bold #ffffff on #8a0f9e"),
    "focus-settled": ("bold #12151b on #c9d1de", "bold #ffffff on #394152"),
    "current": ("on #283044", "on #dfe8f8"),
    "caret": ("reverse", "reverse"),
    "alarm": ("bold #ffffff on #b3141b",) * 2,
    "badge": ("bold #000000 on #ffbe5c",) * 2,
    "tag-red": ("bold #ffffff on #c21f26",) * 2,
    "tag-yellow": ("bold #000000 on #f2cf3d",) * 2,
    "tag-green": ("bold #ffffff on #1a7a3c",) * 2,
    "tag-grey": ("bold #000000 on #aab1bd",) * 2,
    "tag-black": ("bold #ffffff on #3a3f4a", "bold #ffffff on #000000"),
    "tag-blue": ("bold #ffffff on #1f5fc4",) * 2,
    "tag-orange": ("bold #000000 on #f58a2e",) * 2,
    "tag-purple": ("bold #ffffff on #6a2fa8",) * 2,
    "tag-white": ("bold #000000 on #ffffff", "bold #000000 on #e2e5ea"),
}
INKS = {
    theme: Inks({name: styles[index] for name, styles in _INKS.items()}) for index, theme in enumerate((DARK, LIGHT))
}
