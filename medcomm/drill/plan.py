"""The choices that make a drill."""

import secrets
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from medcomm.drill.difficulty import difficulty_named
from medcomm.errors import MedcommError
from medcomm.roles import PERSONS, role_named
from medcomm.settings import load_settings

MODES = {
    "assisted": "check and confirm what medcomm proposes",
    "unassisted": "write the worksheet by ear",
    "speaking": "talk to a simulated other end",
}
ROLES = {
    "scribe": "keep the worksheet at the scene",
    "micn": "also give destinations as the beds change",
}
SPEAKING_ROLES = {
    "scribe": "you are MEDCOMM, and report patients",
    "micn": "read back each patient and give a destination",
}
LARGEST_SEED = 999_999_999


def new_seed() -> int:
    """Short enough to read out to a class."""
    return 1 + secrets.randbelow(99_999)


@dataclass(frozen=True)
class Plan:
    profile: str | None = None
    """None is the one that an answer key names, or else the default."""
    role: str = "scribe"
    mode: str = "assisted"
    patients: int = 6
    difficulty: str = "normal"
    seed: int = field(default_factory=new_seed)
    trainee: str = ""
    captions: bool = False
    script: Path | None = None
    recording: Path | None = None
    key: Path | None = None
    device: str | None = None
    model: str | None = None

    def __post_init__(self) -> None:
        difficulty_named(self.difficulty)
        object.__setattr__(self, "role", PERSONS[role_named(self.role)])
        if self.mode not in MODES:
            raise MedcommError(f"There is no mode {self.mode}. Choose one of: {', '.join(MODES)}.")
        if not 0 <= self.seed <= LARGEST_SEED:
            raise MedcommError(f"A seed is a number from 0 to {LARGEST_SEED}.")
        if self.script and self.recording:
            raise MedcommError("Give a script or a recording, not both.")
        if self.key and not (self.script or self.recording):
            raise MedcommError("An answer key needs its --script or --recording.")


def station_plan(**given: Any) -> Plan:
    """What is not given comes from the station's settings. An instructor's key names its own county."""
    settings = load_settings()
    own = given.get("script") or given.get("recording")
    if own and "patients" in given:
        raise MedcommError("A script or recording has its own patients, so leave out --patients.")
    usual: dict[str, Any] = {"trainee": settings.scribe, "device": settings.device, "model": settings.model}
    return Plan(**{**usual, "profile": None if own else settings.profile, **given})
