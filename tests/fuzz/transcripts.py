"""Fuzzes the reader of transcripts and subtitles. See running.py."""

from datetime import UTC, datetime

from tests.fuzz.running import instrumented, run

with instrumented():
    from medcomm.audio.inputs import InputOptions
    from medcomm.audio.script import ScriptSource
    from medcomm.audio.source import Transmission

SEEDS = [
    "Harbor MCI\n[14:32:05] FIELD: Tag 4721, male.\nBASE (2:32 PM): Copy.\n1433 FIELD: Out.\n",
    "2025-06-30T14:32:05.250-07:00 Go ahead.\n6/30/25 11:59 p.m.\tBASE\tCopy.\n",
    "Speaker 2  0:03\nGo ahead.\nSpeaker 1  75:10\nCopy.\n",
    "[0.50s -> 5.20s]  Tag 3615.\n[12.40s -> 16.80s]  Copy.\n",
    "1\n00:00:00,500 --> 00:00:05,200\n<i>Tag 3615,\nmale.</i>\n\n2\n00:00:12,400 --> 00:00:16,800\n- Copy.\n- Out.\n",
    "WEBVTT\n\nNOTE a\n\nid/1\n00:00.500 --> 00:05.200 align:start\n<v Lee>Tag <00:01.000><c>3615</c> &amp;</v>\n",
    "0:00:00.500,0:00:05.200\nTag 3615.\n\n0:00:12.400,0:00:16.800\nCopy.\n",
    "start\tend\ttext\n500\t5200\tTag 3615.\n",
    '{"segments": [{"start": 0.5, "end": "5.2", "text": "Copy.", "speaker": "A", "offsets": {"from": 1}}]}',
]
WORDS = [
    "-->",
    " -> ",
    "WEBVTT",
    "FIELD:",
    "<v ",
    "&#",
    "99:59",
    "23:59:59",
    "2999-12-31 ",
    "+23:59",
    "PM",
    "\n\n",
    "٣",
]
STARTS = [None, datetime(2025, 6, 30, 14, 32, tzinfo=UTC)]


def read(data, folder):
    path = folder / "net.txt"
    path.write_bytes(data)
    items = ScriptSource(path, InputOptions(start=STARTS[len(data) % 2])).read()
    transmissions = [item for item in items if isinstance(item, Transmission)]
    assert len({each.key for each in transmissions}) == len(transmissions)
    for each in transmissions:
        assert each.text.strip() and "\n" not in each.text
        assert 0 <= each.start <= each.end
        assert each.at.tzinfo and each.at.astimezone().year > 1969


if __name__ == "__main__":
    run(read, [seed.encode() for seed in SEEDS], WORDS, longest=1024)
