"""Playing a transmission again, or the part of it behind a field."""

from medcomm.audio.source import RATE
from medcomm.errors import MedcommError
from medcomm.incident.worksheet import RadioLine
from medcomm.tui.messages import ScreenPart
from medcomm.tui.state import WorksheetState

# Word times are rough, and a number is easier to judge with the word before it.
_BEFORE, _AFTER = 0.7, 0.5


def play(owner: ScreenPart, state: WorksheetState, line: RadioLine, seconds: tuple[float, float] | None = None) -> None:
    clip = state.incident.audio(line.received.transmission) if line.has_audio else None
    if clip is None:
        raise MedcommError("That came as text, so there is no sound to replay.")
    state.replaying = asked = object()

    def sound() -> None:
        from medcomm.audio.clips import unpack

        samples = unpack(clip)
        if seconds:
            samples = samples[max(0, round((seconds[0] - _BEFORE) * RATE)) : round((seconds[1] + _AFTER) * RATE)]
        if state.replaying is asked:
            state.player.play(samples)
        if state.replaying is None:  # It was stopped while the speaker was opening.
            state.player.stop()

    owner.say(f"♪ Replaying {'those words' if seconds else 'the transmission'} of {line.received.at:%H:%M:%S}.")
    owner.in_background(sound)
