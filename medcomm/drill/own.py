"""An instructor's own script and answer key, read and checked line by line."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from medcomm.drill import spoken
from medcomm.drill.scenario import MOST_PATIENTS, Scenario
from medcomm.drill.script import KEYED, SPEAKERS, Beds, Fact, Line
from medcomm.errors import MedcommError
from medcomm.incident.size import level_reached
from medcomm.incident.typed import read_typed
from medcomm.printable import printable
from medcomm.profiles.loading import load_profile
from medcomm.profiles.located_yaml import Document, Place
from medcomm.profiles.profile import Profile
from medcomm.textfiles import read_text

_LARGEST_FILE = 500_000
_LONGEST_LINE = 1000
_MOST_SHOWN = 10
_SECTIONS = ("patients", "beds", "counts")
_FREE_TEXT = ("injuries", "consciousness", "vitals", "crams", "notes")


@dataclass(frozen=True)
class OwnDrill:
    scenario: Scenario
    profile: str
    """The name or path that loads its profile."""


def key_beside(path: Path) -> Path:
    """NAME.json, for NAME.txt, NAME.wav or NAME.CHANNEL.wav."""
    direct = path.with_suffix(".json")
    return direct if direct.exists() or path.suffix.lower() == ".txt" else path.with_suffix("").with_suffix(".json")


def read_own(path: Path, *, recorded: bool, key: Path | None = None, profile: str | None = None) -> OwnDrill:
    """A key does not say which line gives which value, so all its facts sit on one last line that has no words."""
    if not path.is_file():
        raise MedcommError(f"{path} is not a file." if path.exists() else f"{path} does not exist.")
    lines = () if recorded else read_script(path)
    key = key or key_beside(path)
    if not key.exists():
        raise MedcommError(f"The answer key {key} does not exist. Save it there, or give its path with --key.")
    reader = _KeyReader(key, profile)
    answers = reader.answers()
    if lines:
        reader.check_tags_are_said(answers[0], lines, path)
    _refuse(reader.mistakes)
    categories = Counter(fact.value for fact in answers[0].facts if fact.key == "category")
    name = printable(key.stem if recorded else path.stem)
    scenario = Scenario(name, reader.profile, (*lines, *answers), level_reached(reader.profile, categories) or "")
    return OwnDrill(scenario, reader.profile_name)


def read_script(path: Path) -> tuple[Line, ...]:
    lines, mistakes = [], []
    for number, written in enumerate(read_text(path, _LARGEST_FILE).split("\n"), 1):
        text = " ".join(printable(written).replace("\u200b", "").replace("：", ":").split())
        if not text or text.startswith("#"):
            continue
        label, colon, words = (part.strip() for part in text.partition(":"))
        speaker = next((speaker for speaker in SPEAKERS if colon and speaker == label.upper()), None)
        if speaker is None:
            mistakes.append(f"{path}, line {number}: start the line with FIELD:, BASE: or OTHER:")
        elif not re.search("[A-Za-z0-9]", words):
            mistakes.append(f"{path}, line {number}: there is nothing to say after {speaker}:")
        elif len(words) > _LONGEST_LINE:
            mistakes.append(f"{path}, line {number}: split this line, which is over {_LONGEST_LINE} characters")
        else:
            lines.append(Line(speaker, words))
    _refuse(mistakes)
    if not lines:
        raise MedcommError(f"{path} has no lines to say.")
    return tuple(lines)


def _refuse(mistakes: list[str]) -> None:
    if mistakes:
        more = [f"...and {len(mistakes) - _MOST_SHOWN} more."] * (len(mistakes) > _MOST_SHOWN)
        raise MedcommError("\n".join(mistakes[:_MOST_SHOWN] + more))


class _KeyReader:
    def __init__(self, path: Path, profile: str | None) -> None:
        # JSON is YAML, and that reader knows each value's line and keeps the zeros of an unquoted tag.
        self._document = Document(read_text(path, _LARGEST_FILE), str(path))
        if not isinstance(self._document.data, dict):
            raise self._document.mistake((), 'must be an object, like {"profile": "ventura", "patients": [...]}')
        self._data = {name.strip().lower(): (name, value) for name, value in self._document.data.items()}
        self.mistakes: list[str] = []
        self.profile_name, self.profile = self._load_profile(path, profile)

    def answers(self) -> list[Line]:
        for name, (written, _) in self._data.items():
            if name not in ("profile", "format", *_SECTIONS):
                self._note((written,), f"is not one of: profile, {', '.join(_SECTIONS)}")
        categories = tuple(self.profile.categories)
        columns = tuple(key for key in KEYED if key in self.profile.columns)
        patients = list(self._rows("patients", (*KEYED, *_FREE_TEXT)))
        self._check_patients(patients)
        facts = [
            Fact(patient, key, value)
            for patient, (_, row) in enumerate(patients)
            for key, value in row.items()
            if key in (*columns, *_FREE_TEXT)
        ]
        beds = []
        for place, row in self._rows("beds", tuple(dict.fromkeys(("hospital", *categories, *self.profile.poll_keys)))):
            if "hospital" not in row:
                self._note(place, "needs a hospital")
            beds.append(Beds(row.pop("hospital", ""), {key: int(figure or 0) for key, figure in row.items()}))
        counts = [{key: int(n or 0) for key, n in row.items()} for _, row in self._rows("counts", categories)]
        blank = Line("OTHER", "", "key")
        return [replace(blank, facts=tuple(facts), beds=tuple(beds)), *(replace(blank, count=n) for n in counts)]

    def check_tags_are_said(self, answers: Line, lines: tuple[Line, ...], script: Path) -> None:
        said = [spoken.figures_in(line.text) for line in lines]
        for fact in answers.facts:
            if fact.key == "tag" and not any(fact.value in figures for figures in said):
                self._note((self._data["patients"][0], fact.patient, "tag"), f"is never said in {script.name}")

    def _load_profile(self, path: Path, given: str | None) -> tuple[str, Profile]:
        written, named = self._data.get("profile", ("profile", None))
        if given:
            return given, load_profile(given)
        if not isinstance(named, str) or not named.strip():
            raise self._document.mistake((written,), 'is missing: name the county, like "profile": "ventura"')
        beside = path.parent / named
        name = str(beside) if named.lower().endswith((".yaml", ".yml")) and beside.is_file() else named
        try:
            return name, load_profile(name)
        except MedcommError as error:
            raise self._document.mistake((written,), str(error)) from None

    def _check_patients(self, patients: list[tuple[Place, dict[str, str]]]) -> None:
        if not 1 <= len(patients) <= MOST_PATIENTS:
            self._note(("patients",), f"must list from 1 to {MOST_PATIENTS} patients")
        seen = set()
        for place, row in patients:
            known = row.get(self.profile.identifier)
            if known and known in seen:
                self._note((*place, self.profile.identifier), "is also that of an earlier patient")
            elif not row.keys() & set(KEYED):
                self._note(place, "has nothing to mark")
            seen.add(known)

    def _rows(self, section: str, allowed: tuple[str, ...]) -> Iterator[tuple[Place, dict[str, str]]]:
        """A value with a mistake is noted, and left blank."""
        written, rows = self._data.get(section, (section, []))
        if not isinstance(rows, list):
            self._note((written,), "must be a list, like [{...}, {...}]")
            return
        for index, row in enumerate(rows):
            if not isinstance(row, dict):
                self._note((written, index), 'must be an object, like {"tag": "4721"}')
                continue
            given = {name: value for name, value in row.items() if value not in ("", "null")}
            values = {name.strip().lower(): self._value((written, index, name), given[name], allowed) for name in given}
            yield (written, index), values

    def _value(self, place: Place, value: object, allowed: tuple[str, ...]) -> str:
        key = str(place[-1]).strip().lower()
        if key not in allowed:
            self._note(place, f"is not one of: {', '.join(allowed)}")
        elif not isinstance(value, str):
            self._note(place, "must be plain text or a number")
        else:
            try:
                return read_typed(key, value, self.profile)[0]
            except MedcommError as error:
                self._note(place, str(error))
        return ""

    def _note(self, place: Place, problem: str) -> None:
        self.mistakes.append(str(self._document.mistake(place, problem)))
