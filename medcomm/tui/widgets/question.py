"""What the scribe is asked about the field under the cursor, and the keys that answer."""

from collections.abc import Callable
from functools import partial

from rich.text import Text
from textual import events

from medcomm.errors import MedcommError
from medcomm.incident.fields import TIME_KEYS, is_figure
from medcomm.tui.bindings import CHECKING, bind
from medcomm.tui.dialogs.entry import FieldEntry
from medcomm.tui.dialogs.preview import Action, Either, Preview
from medcomm.tui.dialogs.stray import StrayTyping
from medcomm.tui.messages import RunAction
from medcomm.tui.question_text import question_text
from medcomm.tui.replay import play
from medcomm.tui.state import KEEP
from medcomm.tui.undoing import offer_undo
from medcomm.tui.widgets.worksheet_region import WorksheetRegion
from medcomm.tui.wording import contents, row_name, stated

_NUMERIC = ("tag", "number", "age", "trauma_step", "crams", "unit", "eta", "phone", "level", "incident_number")
_NUMERIC_KEYS = (*_NUMERIC, *TIME_KEYS)
# On a status or a sex these letters stay commands: they are wanted there often, and write no wrong value.
_ALWAYS_COMMANDS = "exu"


class Question(WorksheetRegion, can_focus=True):
    """It has the keys whenever no dialog does. Those that it does not bind go on to the panes around it."""

    BINDINGS = [
        bind("enter", "confirm", "confirm", "confirm, and go to the next", CHECKING),
        bind("left", "pick('left')", "choose", "choose a reading, then Enter", CHECKING, shown="← →"),
        *(bind(arrow, f"pick('{arrow}')") for arrow in ("right", "down", "up")),
        bind(KEEP, "keep", "keep mine", "keep my value, then Enter", CHECKING),
        bind("e", "edit", "edit", "edit; a number needs no e", CHECKING),
        *(bind(digit, f"type_digit('{digit}')") for digit in "0123456789"),
        bind("x", "reject", "reject", "reject what was heard", CHECKING),
        bind("r", "replay", "replay", "replay the field's words", CHECKING),
        bind("space", "replay_all", "replay all", "replay the transmission", CHECKING),
        bind("u,ctrl+z", "undo", "undo", "undo", CHECKING),
        bind("delete", "clear", "clear", "clear a confirmed field", CHECKING),
    ]

    def draw(self, width: int, height: int) -> list[Text]:
        return question_text(self.state, width, height)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        state = self.state
        if action == "pick":
            # An arrow that chooses nothing new moves the cursor, so that a doubtful field is no trap.
            return parameters[0] in state.choices and parameters[0] != state.picked
        if action == "type_digit":
            on_field = state.row is not None and state.row.kind != "loose" and not state.resting
            key = state.spot.key if state.spot else ""
            return on_field and (key in _NUMERIC_KEYS or is_figure(key))
        return True

    def on_key(self, event: events.Key) -> None:
        """On a status or a sex, "d" or "m" may be meant as the value and not the command, so the scribe is asked."""
        state, letter = self.state, (event.character or "").lower()
        row, key = state.row, state.spot.key if state.spot else ""
        values = {"gender": {"m": "M", "f": "F"}, "category": state.category_letters}.get(key, {})
        command = self.screen.active_bindings.get(event.key) if letter in values else None
        if command and row and row.kind == "patient" and not state.resting and letter not in _ALWAYS_COMMANDS:
            event.stop()
            write = Action(f"Write {stated(key, values[letter], state.policy)}", self._writer(values[letter]))
            run = partial(self.tell, RunAction(command.binding.action, command.node))
            question = f"What did you mean by {letter}, for {row_name(row, state.policy)}?"
            self.open(Either(question, [write, Action(f"Command: {command.binding.tooltip}", run)]))

    def action_confirm(self) -> None:
        state = self.state
        row, cell, picked = state.row, state.cell, state.choices.get(state.picked)
        if row is None and state.line:
            raise MedcommError("Nothing to confirm here: r replays it, t types what was said, x dismisses it.")
        if row and row.kind == "loose":
            if picked is None:
                raise MedcommError("Say which patient this is about: press the arrow beside one, or m for another.")
            state.check_seen()
            self.say(state.attach(row, state.worksheet.rows[picked]), "good")
        elif cell.needs_choice and picked is None:
            raise MedcommError(
                "Enter alone does not settle a doubt. Press the key beside a reading first, or e to type."
            )
        elif cell.proposal:
            self._confirm(cell.proposal.value if picked is None else picked)
        elif state.summary.queue:
            state.advance()
            state.hold_off()
        else:
            state.advance()
            self.say("Nothing is waiting.")

    def action_pick(self, key: str) -> None:
        self.state.check_seen()
        self.state.pick(key)

    def action_keep(self) -> None:
        if KEEP not in self.state.choices:
            raise MedcommError("k keeps your value when the radio has since said otherwise. Here it has not.")
        self.action_pick(KEEP)

    def action_edit(self, typed: str = "") -> None:
        state = self.state
        row, key = state.field()
        if row.kind == "loose":
            raise MedcommError("Attach it to a patient first: press the arrow beside one, or m.")
        self.open(FieldEntry(state, row, [key], state.after_writing(), typed))

    def action_type_digit(self, digit: str) -> None:
        try:
            self.state.check_still()
        except MedcommError:
            # The rest of the number must not become a value of its own.
            self.open(StrayTyping(digit))
            raise
        self.action_edit(digit)

    def action_reject(self) -> None:
        state = self.state
        state.check_seen()
        rank, spot, cell = state.rank(), state.spot, state.cell
        if spot and spot.transmission:
            text, done = "Dismiss this transmission. It stays in the radio log.", "Dismissed."
            write = partial(state.incident.dismiss, spot.transmission)
        elif (row := state.field()[0]).kind == "loose":
            text, done = f"Discard {contents(row, state.policy)}", f"Discarded {contents(row, state.policy)}."
            write = partial(state.incident.remove, row.id)
        elif proposal := cell.proposal:
            value = stated(proposal.key, proposal.value, state.policy)
            text, done = f"Reject {value} for {row_name(row, state.policy)}", f"Rejected {value}."
            write = partial(state.incident.reject, row.id, state.field()[1])
        else:
            raise MedcommError("Nothing is waiting in that field. Del clears a confirmed value.")

        def reject() -> None:
            write()
            self.say(f"{done} u undoes it.")
            state.advance(rank)

        self.open(Preview(Action(text, reject), basis=state.on_offer))

    def action_clear(self) -> None:
        state = self.state
        state.check_seen()
        row, key = state.field()
        if state.cell.confirmed is None or state.resting:
            raise MedcommError("Go to a confirmed field with the arrows first.")
        what = f"{stated(key, state.cell.confirmed, state.policy)} for {row_name(row, state.policy)}"

        def clear() -> None:
            state.incident.edit(row.id, key, "")
            self.say(f"Cleared {what}. u undoes it.")

        self.open(Preview(Action(f"Clear {what}", clear), basis=state.on_offer))

    def action_undo(self) -> None:
        offer_undo(self, self.state)

    def action_replay(self) -> None:
        state = self.state
        heard, line = state.cell.proposal or state.cell.source, state.line
        if state.resting or line is None:
            self.action_replay_all()
        else:
            play(self, state, line, line.seconds(heard.span) if heard else None)

    def action_replay_all(self) -> None:
        state = self.state
        line = next(reversed(state.worksheet.radio.values()), None) if state.resting else state.line
        if line is None:
            raise MedcommError("No transmission is behind this. The radio log (l) has them all.")
        play(self, state, line)

    def _confirm(self, value: str) -> None:
        state = self.state
        state.check_seen()
        (row, key), rank = state.field(), state.rank()
        state.incident.confirm(row.id, key, value)
        self.say(f"✓ {stated(key, value, state.policy)} for {row_name(row, state.policy)}", "good")
        state.advance(rank)

    def _writer(self, value: str) -> Callable[[], None]:
        """What writes the value in the field that the cursor is now on, unless speech changes the field first."""
        state = self.state
        (row, key), seen, go_on = state.field(), state.on_offer(), state.after_writing()

        def write() -> None:
            if state.on_offer() != seen:
                raise MedcommError("The radio has just changed that. Press Esc, and look at it again.")
            state.incident.edit(row.id, key, value)
            self.say(f"✓ {stated(key, value, state.policy)} for {row_name(row, state.policy)}", "good")
            go_on()

        return write
