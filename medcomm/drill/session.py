"""One drill from start to result, on the same pipeline as a real incident."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from datetime import datetime

from medcomm.audio.inputs import InputOptions, open_source
from medcomm.audio.playback import Player
from medcomm.audio.source import Samples, Source
from medcomm.drill import expected
from medcomm.drill.beds import BedBoard
from medcomm.drill.broadcast import NO_SPEAKER, Broadcast, Speakers, writing_time
from medcomm.drill.difficulty import difficulty_named
from medcomm.drill.history import result_path
from medcomm.drill.marking import mark_worksheet
from medcomm.drill.own import read_own
from medcomm.drill.plan import Plan
from medcomm.drill.planting import Planter
from medcomm.drill.result import Marks, Result
from medcomm.drill.scenario import Scenario, make_scenario
from medcomm.drill.sound import Radio
from medcomm.errors import MedcommError
from medcomm.forms.files import write_file
from medcomm.incident import events as ev
from medcomm.pipeline import Pipeline
from medcomm.profiles.loading import DEFAULT, load_profile
from medcomm.speech.transcript import Transcript
from medcomm.speech.worker import Recognising
from medcomm.storage import new_incident_path, open_incident

_BY_EAR = 2.5
"""How much longer it takes to type a report than to confirm it."""
_CHOOSING = 1.8
_UNSCRIPTED_SHARE = 0.5


def scenario_for(plan: Plan) -> tuple[Scenario, str]:
    """The scenario, and the name or path of its profile."""
    if own := plan.script or plan.recording:
        drill = read_own(own, recorded=own is plan.recording, key=plan.key, profile=plan.profile)
        return drill.scenario, drill.profile
    name = plan.profile or DEFAULT
    sends = plan.role != "micn"
    return make_scenario(plan.seed, load_profile(name), plan.patients, plan.difficulty, destinations=sends), name


def pauses_for(scenario: Scenario, plan: Plan) -> list[float]:
    """The silence after each spoken line."""
    pause = difficulty_named(plan.difficulty).pause
    pause *= (_BY_EAR if plan.mode == "unassisted" else 1) * (_CHOOSING if plan.role == "micn" else 1)
    spoken = [line for line in scenario.lines if line.text]
    if scenario.casualties:
        return [writing_time(line, pause) for line in spoken]
    # Which of an instructor's lines are reports is not known, so the time goes by length.
    return [
        writing_time(line, 0) + pause * min(1.0, len(line.text.split()) / 20) * _UNSCRIPTED_SHARE for line in spoken
    ]


class _ByEar:
    """In place of the recogniser, so that the radio log has each transmission's sound and not its words."""

    def transcribe(self, samples: Samples) -> Transcript:
        return Transcript("(not transcribed in an unassisted drill)")

    def transcribe_batch(self, clips: list[Samples]) -> list[Transcript]:
        return [self.transcribe(clip) for clip in clips]


class Session(ABC):
    """The owner starts and pumps `pipeline`, and calls `finish`.

    Without `live` nothing is played or waited for, and without `voiced` lines reach the parser as text.
    """

    def __init__(self, plan: Plan, *, live: bool = True, voiced: bool = True) -> None:
        self.plan = plan
        self.scenario, profile = scenario_for(plan)
        difficulty = difficulty_named(plan.difficulty)
        self.speakers = Speakers(Radio(plan.seed, difficulty.channel, difficulty.pace) if voiced else None, live)
        self._live = live
        source = self._source()
        self.path = new_incident_path(drill=True)
        self.incident = open_incident(
            self.path, profile, scribe=plan.trainee, role="base" if plan.role == "micn" else "scene", drill=True
        )
        self.pipeline = Pipeline(
            self.incident, source, model=plan.model, alter=self._alter, recogniser=self._recogniser()
        )
        self.save_problem = ""

    @property
    @abstractmethod
    def over(self) -> bool:
        """Whether every patient has been reported."""

    def finish(self) -> Result:
        """Stop, mark and save. The owner then closes the incident."""
        finished = self.over
        self.fall_silent()
        try:
            self.pipeline.stop()
            if not self.incident.worksheet.closed:
                self.incident.finish()
        except MedcommError as error:
            self.save_problem = str(error)
        result = Result(
            at=datetime.now().astimezone(),
            trainee=self.incident.scribe,
            county=self.scenario.profile.name,
            scenario=self.scenario.name,
            role=self.plan.role,
            mode=self.plan.mode,
            difficulty=self.plan.difficulty,
            seed=self.plan.seed if self.scenario.casualties else None,
            finished=finished,
            marks=self._marks(),
        )
        try:
            write_file(result_path(self.path), result.model_dump_json(indent=1).encode())
        except MedcommError as error:
            self.save_problem = str(error)
        return result

    def fall_silent(self) -> None:
        self.speakers.hush()

    def _recogniser(self) -> Callable[[], Recognising] | None:
        return None

    @abstractmethod
    def _source(self) -> Source | None: ...

    @abstractmethod
    def _alter(self, heard: ev.Heard, speech: list[ev.Speech]) -> list[ev.Speech]: ...

    @abstractmethod
    def _marks(self) -> Marks: ...


class ListeningSession(Session):
    """Assisted or unassisted: the radio talks, and the trainee keeps the worksheet."""

    def __init__(self, plan: Plan, *, live: bool = True, voiced: bool = True) -> None:
        self.broadcast: Broadcast | None = None
        super().__init__(plan, live=live, voiced=voiced)
        self.planter = Planter(plan.seed, self.scenario.profile, self.scenario.lines, self.incident.worksheet)

    @property
    def over(self) -> bool:
        return self.pipeline.source is not None and (self.pipeline.source.status.progress or 0) >= 1

    @property
    def assigns(self) -> bool:
        """Whether the destinations are the trainee's. An instructor's script already has them."""
        return self.plan.role == "micn" and bool(self.scenario.casualties)

    def _source(self) -> Source:
        if self.plan.recording:
            if self._live and not Player().available:
                self.speakers.problem = NO_SPEAKER
            return open_source(str(self.plan.recording), InputOptions(paced=self._live, aloud=self._live))
        lines = tuple(line for line in self.scenario.lines if line.text)
        self.broadcast = Broadcast(lines, self.speakers, pauses_for(self.scenario, self.plan), self._live)
        return self.broadcast

    def _recogniser(self) -> Callable[[], Recognising] | None:
        """A recording is transcribed in any mode, to find the transmission behind each miss."""
        return _ByEar if self.plan.mode == "unassisted" and not self.plan.recording else None

    def _alter(self, heard: ev.Heard, speech: list[ev.Speech]) -> list[ev.Speech]:
        return self.planter.alter(speech) if self.plan.mode == "assisted" else []

    def _marks(self) -> Marks:
        scenario, worksheet = self.scenario, self.incident.worksheet
        if scenario.casualties:
            wanted = expected.from_script(scenario.lines, worksheet)
        else:
            wanted = expected.from_key(scenario.lines, worksheet)
        board = BedBoard(scenario.profile, scenario.level, scenario.trauma) if self.assigns else None
        return mark_worksheet(worksheet, wanted, self.planter.plants, board)
