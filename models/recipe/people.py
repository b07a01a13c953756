"""Real people's speech: AN4, an agency's own recordings, and actors whose lines stock Whisper labels."""

import io
import re
import struct
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import av
import numpy as np

from medcomm.audio.source import RATE, Samples
from medcomm.speech.recogniser import Recogniser
from models.recipe.clips import Clip, read_sound
from models.recipe.written import hyphenated

_GAP = RATE * 6 // 10


def an4_left_out() -> set[str]:
    """The speakers and single recordings that are kept for measuring."""
    lines = Path(__file__).with_name("an4-left-out.txt").read_text().splitlines()
    return {name for line in lines if not line.startswith("#") for name in line.split()}


def an4_speakers(folder: Path) -> dict[str, list[Clip]]:
    """The clips to train on, from a folder of recordings and a transcripts.tsv of file names and words."""
    left_out, speakers = an4_left_out(), defaultdict(list)
    for line in (folder / "transcripts.tsv").read_text().splitlines():
        name, words = line.split("\t")
        speaker = name.split("-")[1]
        if not {Path(name).stem, speaker} & left_out:
            speakers[speaker].append(Clip.of(_written(words), read_sound(folder / name)))
    return speakers


def _written(words: str) -> str:
    """AN4's lower-case words in the style of the other targets, without an opening capital or a full stop."""
    words = re.sub(r"\b[a-z]\b", lambda letter: letter[0].upper(), words).replace("rubout", "rub out")
    months = r"\b(january|february|march|april|may|june|july|august|september|october|november|december)\b"
    words = re.sub(months, lambda month: month[0].title(), words)
    return hyphenated(words)


def agency_clips(folder: Path) -> list[Clip]:
    """Each NAME.txt holds the words, as spoken, of the one transmission in the sound file NAME.* beside it."""
    clips = []
    for script in sorted(folder.rglob("*.txt")):
        sounds = [
            path for path in script.parent.iterdir() if path.stem == script.stem and path.suffix.lower() in _KINDS
        ]
        try:
            text = " ".join(script.read_text(encoding="utf-8-sig").split())
        except UnicodeError:
            raise SystemExit(f"{script}: save it as UTF-8.") from None
        if not sounds:
            raise SystemExit(f"{script}: there is no sound file of the same name ({', '.join(_KINDS)}).")
        if re.search(r"\d", text):
            raise SystemExit(f"{script}: write numbers as they were spoken (four seven two one), not as digits.")
        try:
            clip = Clip.of(text, read_sound(sounds[0]))
        except (av.FFmpegError, ValueError, IndexError):
            raise SystemExit(f"{sounds[0]}: it holds no sound that can be read.") from None
        if clip.seconds > 28:
            raise SystemExit(f"{sounds[0]}: cut it into transmissions of at most 28 seconds.")
        clips.append(clip)
    if not clips:
        raise SystemExit(f"{folder}: it holds no NAME.txt transcripts.")
    return clips


_KINDS = (".wav", ".flac", ".mp3", ".m4a", ".ogg")


def actor_clips(archive: Path, teacher: Recogniser, minutes: float) -> Iterator[Clip]:
    """Ordinary English by many real voices, in the teacher's words: what keeps the model from forgetting it."""
    window: list[Samples] = []
    for sound in _lines(archive):
        if sum(len(line) + _GAP for line in window) + len(sound) > 29 * RATE:
            yield from _labelled(window, teacher)
            window = []
        window.append(sound)
        minutes -= len(sound) / RATE / 60
        if minutes < 0:
            return


def _lines(archive: Path) -> Iterator[Samples]:
    """The spoken lines of Flight of the Amazon Queen, shuffled. The archive opens with a table of its files."""
    data = archive.read_bytes()
    (count,) = struct.unpack_from(">H", data, 13)
    table = [struct.unpack_from(">12sBII", data, 15 + 21 * index) for index in range(count)]
    for index in np.random.default_rng(0).permutation(count):
        name, _, start, size = table[index]
        # Sound effects have shorter names, or ones padded with S.
        if re.fullmatch(rb"\w{8}\.SB\0", name) and b"SSS" not in name:
            try:
                sound = Clip.of("", read_sound(io.BytesIO(data[start : start + size]), "mp3")).sound
            except (av.FFmpegError, ValueError):
                continue
            if 1.2 * RATE < len(sound) < 12 * RATE:
                yield sound


def _labelled(lines: list[Samples], teacher: Recogniser) -> Iterator[Clip]:
    """The teacher takes as long over one line as over a full window, so it hears many and its words are shared out."""
    heard = teacher.transcribe(np.concatenate([np.pad(line / line.std(), (0, _GAP)) for line in lines]))
    start = 0.0
    for line in lines:
        end = start + (len(line) + _GAP) / RATE
        words = [word for word in heard.words if start - 0.1 <= word.end - 0.05 < end - 0.1]
        start = end
        if len(words) < 2:
            continue
        text = heard.text[words[0].span[0] : words[-1].span[1] + 1].strip()
        confidence = [word.confidence for word in words]
        whole = re.fullmatch(r"[A-Z][A-Za-z ,.'?!-]+[.?!]", text) and len(words) > 1.2 * len(line) / RATE
        if whole and min(confidence) > 0.15 and np.mean(confidence) > 0.72:
            yield Clip.of(text.replace("...", ".").replace("!", "."), line)
