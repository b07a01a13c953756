"""Checking one model or two on a number of incident files."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from medcomm.checking.replay import lines_worked, replay
from medcomm.checking.scoring import Score, has_answers, score
from medcomm.errors import MedcommError
from medcomm.incident.incident import Record
from medcomm.pipeline.pipeline import hospital_names
from medcomm.speech.worker import load_model
from medcomm.storage import SUFFIX, read_incident


@dataclass(frozen=True)
class Surveyed:
    path: Path
    clips: int
    seconds: float
    drill: bool
    left_out: str
    """Why it cannot be scored, if it cannot."""


@dataclass
class ModelCheck:
    model: str
    scores: dict[Path, Score] = field(default_factory=dict)


def incident_files(paths: Iterable[Path]) -> list[Path]:
    """Each file once, with a folder standing for the incidents in it."""
    files: dict[Path, Path] = {}
    for path in paths:
        inside = sorted(path.glob(f"*{SUFFIX}")) if path.is_dir() else [path]
        if not inside:
            raise MedcommError(f"{path} holds no incident files ({SUFFIX}).")
        for file in inside:
            files.setdefault(file.resolve(), file)
    return list(files.values())


def read_with_audio(path: Path) -> Record:
    """The record, if its audio too is as it was recorded."""
    record = read_incident(path)
    if fault := record.log.check_audio():
        record.close()
        raise MedcommError(f"{path} is damaged or has been altered: {fault}.")
    return record


def survey(paths: Iterable[Path]) -> list[Surveyed]:
    """What each file holds. It is quick, so that a bad file is refused before any replay."""
    surveyed = []
    for path in incident_files(paths):
        with read_with_audio(path) as record:
            worksheet = record.worksheet
        clips = [line.received for line in lines_worked(worksheet) if line.has_audio]
        if clips:
            left_out = "" if has_answers(worksheet) else "nothing in it was confirmed"
        elif any(line.has_audio for line in worksheet.radio.values()):
            left_out = "none of its audio was transcribed while it was open"
        else:
            left_out = "it has no audio"
        seconds = sum(clip.end - clip.start for clip in clips)
        surveyed.append(Surveyed(path, len(clips), seconds, worksheet.opened.drill, left_out))
    return surveyed


def check_model_on(paths: Sequence[Path], model: str, progress: Callable[[], object] = lambda: None) -> ModelCheck:
    """`progress` is called for each clip."""
    check, recogniser, known = ModelCheck(model), None, None
    for path in paths:
        with read_incident(path) as record:
            hospitals = hospital_names(record.worksheet.policy)
            if recogniser is None or hospitals != known:
                recogniser = None  # So that two are never in memory at once.
                recogniser, known = load_model(model, hospitals), hospitals
            check.scores[path] = score(record.worksheet, replay(record, recogniser, progress))
    return check
