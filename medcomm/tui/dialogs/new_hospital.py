"""The questions that add a hospital to an incident."""

from functools import partial

from medcomm.errors import MedcommError
from medcomm.incident.incident import Incident
from medcomm.tui.dialogs.preview import Action, Either
from medcomm.tui.dialogs.prompt import Prompt
from medcomm.tui.messages import ScreenPart

_TITLE = "Add a hospital"


def ask_for_hospital(owner: ScreenPart, incident: Incident) -> None:
    def add(code: str, name: str, trauma_center: bool, out_of_county: bool) -> None:
        code = incident.add_hospital(code, name, trauma_center, out_of_county)
        owner.say(f"✓ {code} can now be typed, and heard, in this incident.", "good")

    def ask_county(code: str, name: str, trauma_center: bool) -> None:
        places = (("in this county", False), ("out of county", True))
        answers = [
            Action(f"Add {code}, {place}", partial(add, code, name, trauma_center, out)) for place, out in places
        ]
        owner.open(Either(f"Where is {name}?", answers))

    def take_code(name: str, code: str) -> None:
        code, hospitals = code.strip().upper(), incident.worksheet.policy.hospitals
        if code in hospitals:
            raise MedcommError(f"{code} is already {hospitals[code].name}.")
        if not (code.isascii() and code[:1].isalpha() and code.replace("-", "").isalnum() and len(code) <= 12):
            raise MedcommError("A code is up to 12 letters and digits, starting with a letter.")
        answers = [Action(text, partial(ask_county, code, name, yes)) for text, yes in (("No", False), ("Yes", True))]
        owner.open(Either(f"Is {name} a trauma center?", answers))

    def take_name(name: str) -> None:
        if not (words := name.split()):
            raise MedcommError("Type the hospital's name, or press Esc.")
        guess = (words[0] if len(words) == 1 else "".join(word[0] for word in words)).upper()[:6]
        owner.open(Prompt(_TITLE, "A short code for the worksheet.", partial(take_code, " ".join(words)), guess))

    owner.open(Prompt(_TITLE, "Its name, as it is said on the radio.", take_name))
