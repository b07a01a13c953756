"""A speaking drill: the trainee on a microphone or the keyboard, and the other end on the speaker."""

import time
from abc import abstractmethod
from collections import deque
from concurrent.futures import ThreadPoolExecutor

from medcomm.audio.devices import input_devices
from medcomm.audio.inputs import InputOptions, open_source
from medcomm.audio.source import Source
from medcomm.drill.difficulty import difficulty_named
from medcomm.drill.plan import Plan
from medcomm.drill.read_backs import ReadBackReader
from medcomm.drill.result import Marks
from medcomm.drill.script import Line, Speaker
from medcomm.drill.session import Session
from medcomm.drill.simulated_base import SimulatedBase
from medcomm.drill.simulated_medcomm import SimulatedMedcomm
from medcomm.errors import MedcommError
from medcomm.incident import events as ev

_VOICE_OVER_ROOM = 0.25
_BREATH_SECONDS = 2.0
_PATIENCE_SECONDS = 20.0


class TalkSession(Session):
    """The trainee talks, and the simulated other end answers. Call `answer` after each pump."""

    TRAINEE: Speaker
    OTHER_END: Speaker

    def __init__(self, plan: Plan, *, live: bool = True, voiced: bool = True) -> None:
        super().__init__(plan, live=live, voiced=voiced)
        self._other_end = self._simulate()
        self.exchange: list[Line] = []
        """All that has been said, as the other end heard it."""
        self._replies = [self._other_end.greeting()]
        self._own: set[int] = set()
        self._levels: deque[float] = deque(maxlen=100)
        self._loud_at = 0.0
        self._spoken_at: float | None = None
        self._voice = ThreadPoolExecutor(1, thread_name_prefix="voice")

    @property
    def over(self) -> bool:
        return self._other_end.over

    def answer(self) -> None:
        """Replies go through the pipeline too: they are in the record, and the parser knows the question."""
        if not self._still_talking() and (reply := self._other_end.reply()):
            self._replies.append(reply)
        while self._replies:
            line = Line(self.OTHER_END, self._replies[0])
            self.pipeline.type_line(line.text)
            self._own.add(len(self.incident.worksheet.radio))
            self._replies.pop(0)
            self.exchange.append(line)
            self._voice.submit(self._speak, line, len(self.exchange))

    def next_card(self) -> None:
        """Go on to the next patient, whether or not this one is done."""
        if not self.over:
            self._replies.append(self._other_end.next_card())
            self.answer()

    def fall_silent(self) -> None:
        self._voice.shutdown(cancel_futures=True)
        super().fall_silent()

    def _still_talking(self) -> bool:
        """A pause for breath ends a transmission. What follows it must not be charged as left out."""
        now, source = time.monotonic(), self.pipeline.source
        self._levels.append(source.status.level if source else 0.0)
        if self._levels[-1] > min(self._levels) + _VOICE_OVER_ROOM or self.pipeline.backlog:
            self._loud_at = now
        if self._spoken_at is None or not self._other_end.expects_more:
            return False
        return now - max(self._loud_at, self._spoken_at) < _BREATH_SECONDS and now - self._spoken_at < _PATIENCE_SECONDS

    def _speak(self, line: Line, place: int) -> None:
        sound = self.speakers.sound(line, place)
        if place == len(self.exchange):
            self.speakers.play(sound)

    def _source(self) -> Source | None:
        try:
            microphone = self._live and (self.plan.device or input_devices())
        except MedcommError:
            return None
        return open_source(None, InputOptions(device=self.plan.device)) if microphone else None

    def _alter(self, heard: ev.Heard, speech: list[ev.Speech]) -> list[ev.Speech]:
        if heard.transmission not in self._own:
            self.exchange.append(Line(self.TRAINEE, heard.text))
            self._other_end.hear(heard, speech)
            self._spoken_at = time.monotonic() if self.incident.worksheet.radio[heard.transmission].has_audio else None
        return speech

    def _marks(self) -> Marks:
        return self._other_end.marks()

    @abstractmethod
    def _simulate(self) -> SimulatedBase | SimulatedMedcomm: ...


class SpeakingSession(TalkSession):
    """The trainee is MEDCOMM, and reports to a simulated base."""

    TRAINEE, OTHER_END = "FIELD", "BASE"

    def _simulate(self) -> SimulatedBase:
        self.base = SimulatedBase(self.scenario, self.plan.seed)
        return self.base


class MicnSpeakingSession(TalkSession):
    """The trainee is the MICN, and answers a simulated MEDCOMM."""

    TRAINEE, OTHER_END = "BASE", "FIELD"

    def say_again(self) -> None:
        if report := self.medcomm.report():
            self._replies.append(report)
            self.answer()

    def _simulate(self) -> SimulatedMedcomm:
        reader, difficulty = ReadBackReader(self.incident.worksheet), difficulty_named(self.plan.difficulty)
        self.medcomm = SimulatedMedcomm(self.scenario, self.plan.seed, difficulty, reader.read)
        return self.medcomm
