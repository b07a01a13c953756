"""The labelled material: exchanges and whole conversations, all model-written and model-labelled."""

import json
from dataclasses import dataclass, field
from pathlib import Path

from medcomm.speech.transcript import Rival, Transcript, Word
from tests.parsing.marks import unmarked

FOLDER = Path(__file__).parent / "material"
BATCHES = sorted((Path(__file__).parent / "conversations").glob("batch-*"), key=lambda path: int(path.name[6:]))


@dataclass(eq=False)
class Case:
    """Some transmissions, and what a perfect scribe holds after them. A label may be a list of fair readings."""

    name: str
    profile: str
    lines: list
    """As stored: plain, marked up, or as the recogniser heard them."""
    patients: list
    beds: list = field(default_factory=list)
    counts: list = field(default_factory=list)
    kind: str = ""
    hard: bool = True
    whole: bool = False
    """A whole conversation, rather than a short exchange."""
    spoken: list = field(default_factory=list)
    """The texts behind lines that the recogniser heard."""

    @property
    def transcripts(self):
        return [Transcript(unmarked(line)) if isinstance(line, str) else _transcript(**line) for line in self.lines]

    @property
    def marked(self):
        return any(isinstance(line, str) and line != unmarked(line) for line in self.lines)


def _transcript(text, words, rivals, signal):
    heard = tuple(Word((start, end), 0, 0, confidence) for start, end, confidence in words)
    return Transcript(text, heard, tuple(Rival(*rival) for rival in rivals), signal)


def read_cases(path):
    whole = path.name.startswith("conversations")
    rows = enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
    return [Case(f"{path.stem}:{number}", whole=whole, **json.loads(row)) for number, row in rows]


def cases(use, pattern="*"):
    """`use` is mending, fitting or blind: see material/README.md."""
    return [case for path in sorted((FOLDER / use).glob(f"{pattern}.jsonl")) for case in read_cases(path)]


def labels_of(path):
    """For NAME.txt or NAME.CHANNEL.wav."""
    return json.loads(path.with_name(f"{path.name.split('.')[0]}.json").read_text())


def lines_of(script):
    """Each line's speaker and words."""
    return [(speaker, unmarked(text)) for speaker, text in _marked_lines(script)]


def _marked_lines(script):
    return [tuple(map(str.strip, line.split(":", 1))) for line in script.read_text().splitlines() if line.strip()]


def scripted(batch):
    """The conversations of a batch that names its speakers, so that it can be voiced."""
    return [
        Case(
            f"{batch.name}/{script.stem}",
            lines=[text for _, text in _marked_lines(script)],
            whole=True,
            **labels_of(script),
        )
        for script in sorted(batch.glob("*.txt"))
    ]
