"""What a drill came to. This is the stored format of a result: add fields only with defaults."""

from collections import Counter
from statistics import median
from typing import Annotated, Literal

from pydantic import AwareDatetime, BaseModel, ConfigDict, Field

from medcomm.incident.fields import label

Count = Annotated[int, Field(ge=0)]
MissKind = Literal[
    "wrong",
    "blank",
    "not said",
    "missed patient",
    "extra patient",
    "left out",
    "bad destination",
    "planted",
    "not read back",
]
PASS_MARK = 90

_FIELD_NAMES = {"beds": "Beds", "counts": "Counts", "extra": "Not said", "departed": "Departed"}
_IN_A_SENTENCE = {"beds": "Bed poll", "counts": "Count", "departed": "Departure"}


def field_name(key: str) -> str:
    return _FIELD_NAMES.get(key) or label(key)


class _Stored(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class Miss(_Stored):
    kind: MissKind
    who: str
    """ "tag 4721", "patient 3", or a hospital."""
    key: str = ""
    expected: str = ""
    given: str = ""
    why: str = ""
    words: str = ""
    """The transmission that settles it."""
    transmission: int | None = None

    @property
    def text(self) -> str:
        name = _IN_A_SENTENCE.get(self.key) or field_name(self.key)
        told = {
            "wrong": f"{name} was {self.expected}, not {self.given}",
            "blank": f"{name} was {self.expected}, but is not written",
            "not said": f"{name} {self.given} was never said",
            "missed patient": "missed",
            "extra patient": "matches no patient",
            "left out": f"{name} left out, so the base had to ask",
            "not read back": f"{name} not read back",
            "planted": f"{name} {self.given} was planted, for {self.expected}",
            "bad destination": f"sent to {self.given}" if self.given else "given no destination",
        }[self.kind]
        return f"{self.who[:1].upper()}{self.who[1:]}: {told}" + (f" ({self.why})" if self.why else "")


class Marks(_Stored):
    right: dict[str, Count]
    marked: dict[str, Count]
    """Both by field."""
    misses: tuple[Miss, ...] = ()
    seconds: tuple[tuple[str, float], ...] = ()
    """Each patient, and the time from the start of their report until it was written or given in full."""
    patients: Count = 0
    patients_missed: Count = 0
    wrong_accepted: Count = 0
    """Wrong proposals that were confirmed, whether planted or the recogniser's own."""
    planted: Count = 0
    planted_accepted: Count = 0
    planted_caught: Count | None = None
    """None in a result from before they counted towards the score, which keeps the score that it had."""

    @property
    def score(self) -> int:
        """The share of fields right, times the share of plants caught. Only a perfect drill rounds to 100."""
        right, marked = sum(self.right.values()), max(1, sum(self.marked.values()))
        if self.planted and self.planted_caught is not None:
            right, marked = right * self.planted_caught, marked * self.planted
        return min(100, 100 * right // marked)

    def percent(self, key: str) -> int:
        return min(100, 100 * self.right.get(key, 0) // max(1, self.marked[key]))

    @property
    def typical_seconds(self) -> float | None:
        return median(seconds for _, seconds in self.seconds) if self.seconds else None


class Result(_Stored):
    format: Literal[1] = 1
    drill: Literal[True] = True
    at: AwareDatetime
    trainee: str
    county: str
    scenario: str
    role: str
    mode: str
    difficulty: str
    seed: int | None
    """None for an instructor's own material."""
    finished: bool
    marks: Marks

    @property
    def passed(self) -> bool | None:
        """None for a drill that was ended early, or an assisted one whose score did not measure checking."""
        unchecked = self.mode == "assisted" and (self.marks.planted_caught is None or not self.marks.planted)
        if not self.finished or (unchecked and self.marks.score >= PASS_MARK):
            return None
        return self.marks.score >= PASS_MARK

    @property
    def verdict(self) -> str:
        if not self.finished:
            return "ended early"
        return {True: "passed", False: f"failed: {PASS_MARK} passes", None: "checking not tested"}[self.passed]

    @property
    def description(self) -> str:
        role = "MICN" if self.role == "micn" else "paramedic" if self.mode == "speaking" else self.role
        parts = [self.county, role, self.mode, self.difficulty] + [f"seed {self.seed}"] * (self.seed is not None)
        return " · ".join(parts)

    @property
    def summary(self) -> list[tuple[str, str]]:
        marks, seconds = self.marks, self.marks.typical_seconds
        lines = [
            ("Fields right", f"{sum(marks.right.values())} of {sum(marks.marked.values())}"),
            ("Patients missed", f"{marks.patients_missed} of {marks.patients}"),
            ("Time per patient", "none timed" if seconds is None else f"{seconds:.0f} s (median)"),
        ]
        if self.mode == "assisted":
            lines.append(("Wrong proposals accepted", str(marks.wrong_accepted)))
            if marks.planted_caught is None:
                lines.append(("Planted ones accepted", f"{marks.planted_accepted} of {marks.planted}"))
            else:
                lines.append(("Planted ones caught", f"{marks.planted_caught} of {marks.planted}"))
        return lines


class Marker:
    """Gathers marks, one field at a time."""

    def __init__(self) -> None:
        self.right: Counter[str] = Counter()
        self.marked: Counter[str] = Counter()
        self.misses: list[Miss] = []
        self.seconds: list[tuple[str, float]] = []

    def mark(self, key: str, miss: Miss | None = None) -> None:
        self.marked[key] += 1
        self.right[key] += miss is None
        if miss and not self._is_told(miss):
            self.misses.append(miss)

    def _is_told(self, miss: Miss) -> bool:
        """A missed patient is named once, and so is a plant that made a field wrong."""
        if miss.kind == "missed patient":
            return miss in self.misses
        planted = (each for each in self.misses if each.kind == "planted")
        return any((each.who, each.key, each.given) == (miss.who, miss.key, miss.given) for each in planted)

    def marks(self, **figures: int) -> Marks:
        order = ("number", "tag", "age", "gender", "category", "trauma_step", "destination", "unit", "eta", "departed")
        keys = sorted(self.marked, key=lambda key: (*order, key).index(key))
        return Marks(
            right={key: self.right[key] for key in keys},
            marked={key: self.marked[key] for key in keys},
            misses=tuple(self.misses),
            seconds=tuple(self.seconds),
            **figures,
        )
