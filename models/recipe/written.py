"""Lines that writers composed, in the form that the model is to write: the parser's material, and `text/`."""

import functools
import re
from pathlib import Path

from tests.parsing.marks import MARK
from tests.parsing.material import BATCHES, cases, scripted

_TEXT = Path(__file__).with_name("text")
_ONE_KEPT_BACK_IN = 12
_SAID_AS_WORDS = r"(STEMI|CRAMS|SALT|START|ROSC|PEARL|SWAT|CHOMP|REACH|MICU|PICU|NICU|BOLO|CAL|BART|OSHA)\b"
_ABBREVIATED = {"St.": "Saint", "Mt.": "Mount", "Dr.": "Doctor", "Mr.": "Mister", "Mrs.": "Missus", "OK": "okay"}
HOSPITAL = "{hospital}"


def spelled(text: str) -> str:
    """With initialisms letter by letter, and without hesitations or marks that the model does not write."""
    for short, long in _ABBREVIATED.items():
        text = re.sub(rf"\b{re.escape(short)}(?!\w)", long, text)
    text = re.sub(rf"\b(?!{_SAID_AS_WORDS})[A-Z]{{2,5}}\b", lambda letters: " ".join(letters[0]), text)
    text = re.sub(r"\b(?:uh|um),? |, (?:uh|um)\b(?=[.?])", "", text.replace("’", "'"), flags=re.I)
    return re.sub(r" ?(?:\.\.\.|--|[—–;:]) ?(?=\w)", ", ", text).replace("!", ".").replace('"', "")


def hyphenated(words: str) -> str:
    tens = r"\b(twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety) (one|two|three|four|five|six|seven|eight|nine)\b"
    return re.sub(tens, r"\1-\2", words)


@functools.cache
def incident_lines() -> list[str]:
    """Talk that the parser was trained on, with each marked hospital kept as `{hospital}NAME{hospital}`.

    Its fitting and blind material and its last batch are left out, so that they can be measured on.
    """
    material = [*cases("mending"), *(case for batch in BATCHES[:-1] for case in scripted(batch))]
    lines = {spelled(MARK.sub(_with_hospitals_marked, line)) for case in material for line in case.lines}
    return sorted(line for line in lines if _is_sayable(line.replace(HOSPITAL, "")) and re.search("[a-z].*[.?]", line))


def _with_hospitals_marked(mark: re.Match[str]) -> str:
    return f"{HOSPITAL}{mark[4]}{HOSPITAL}" if mark[1] in "dh" and mark[4][0].isupper() else mark[4]


@functools.cache
def text_lines(name: str, kept_back: bool = False) -> list[str]:
    """The lines of text/NAME.txt that are trained on, or else those that are kept back to measure on."""
    lines = [spelled(line) for line in (_TEXT / f"{name}.txt").read_text(encoding="utf-8").splitlines()]
    return [line for at, line in enumerate(lines) if (at % _ONE_KEPT_BACK_IN == 0) == kept_back and _is_sayable(line)]


def _is_sayable(line: str) -> bool:
    return bool(re.fullmatch(r"[A-Za-z][A-Za-z ,.'?-]+", line)) and len(line) < 330
