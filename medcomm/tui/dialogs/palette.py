"""The command palette: every action, found by its name.

Textual's own palette is a screen of its own, which would hide the red band, and it searches in the background, so a
quick Enter can take a line from before the last letter was typed.
"""

from collections.abc import Sequence
from functools import partial

from textual.binding import Binding
from textual.dom import DOMNode

from medcomm.tui.dialogs.picker import Choice, Picker
from medcomm.tui.layout import ink
from medcomm.tui.messages import RunAction

# By action: what someone who has forgotten our word for it might type.
_OTHER_WORDS = {
    "confirm": "accept ok",
    "pick(0)": "doubtful alternative pick",
    "keep": "refuse change",
    "edit": "change correct fix enter",
    "reject": "wrong dismiss discard",
    "replay": "listen play hear audio again",
    "replay_all": "listen play hear audio again",
    "undo": "mistake back revert",
    "take_up": "dimmed unused missed ignored",
    "clear": "delete erase blank",
    "skip(1)": "skip later",
    "search": "search look",
    "dispute": "readback differs mismatch",
    "warnings": "alerts problems",
    "log": "transcript traffic",
    "history": "audit who",
    "new_patient": "add create",
    "hospital": "send assign route reroute divert transport",
    "stamp('departed')": "departure left leave time transport",
    "stamp('notified')": "notify told",
    "stamp('arrived')": "arrival",
    "merge": "duplicate combine join same",
    "move": "wrong patient",
    "remove": "delete patient",
    "type_line": "said radio message",
    "details": "rename mci",
    "count": "triage total",
    "beds": "availability capacity diversion",
    "hand_over": "handover change name shift relief",
    "forms": "export report paperwork save",
    "finish": "end done reopen read-back",
    "new_incident": "start next",
    "listen": "microphone device sound audio source",
    "status": "reddinet alert update hospitals clipboard copy ended",
    "keying": "reddinet tick enter list",
    "walk_in": "walkin self presented private vehicle",
    "reunification": "family families parents children",
    "staging": "ambulances units als bls",
    "triage_count": "worksheet",
    "activity_log": "ics 214 ics214 note entry",
    "theme": "theme sunlight colour color",
    "help": "keys",
    "quit": "exit leave",
}


class Palette(Picker):
    extent = "table"

    def __init__(self, commands: Sequence[tuple[DOMNode, Binding]]) -> None:
        choices = [
            Choice(
                ink((f"{binding.key_display:>7}", "key"), f"  {binding.tooltip}"),
                partial(self.tell, RunAction(binding.action, owner)),
                f"{binding.tooltip} {binding.description} {_OTHER_WORDS.get(binding.action, '')}",
            )
            for owner, binding in commands
        ]
        super().__init__("Commands", choices, -1, "Type what you want to do: depart, print, undo…")
