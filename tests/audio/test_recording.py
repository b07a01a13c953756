import tracemalloc
from datetime import UTC, datetime, timedelta
from pathlib import Path

import numpy as np
import pytest

from medcomm.audio.decoding import Decoder, elapsed
from medcomm.audio.inputs import InputOptions, open_source
from medcomm.audio.source import RATE
from medcomm.errors import MedcommError
from tests.audio.sounds import REPLY, conversation, encode, likeness, on_air, read, silence, spaced, wait_for, write_wav

FORMATS = [
    ("wav", "pcm_u8", 8000),
    ("wav", "pcm_s16le", 11025),
    ("wav", "pcm_s24le", 96000),
    ("wav", "pcm_s32le", 48000),
    ("wav", "pcm_f32le", 44100),
    ("wav", "pcm_f64le", 22050),
    ("wav", "pcm_mulaw", 8000),
    ("wav", "pcm_alaw", 8000),
    ("wav", "adpcm_ima_wav", 8000),
    ("wav", "adpcm_ms", 8000),
    ("mp3", "libmp3lame", 22050),
    ("m4a", "aac", 44100),
    ("ogg", "libopus", 48000),
    ("opus", "libopus", 16000),
    ("flac", "flac", 32000),
    ("aiff", "pcm_s16be", 16000),
    ("au", "pcm_mulaw", 8000),
]


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    transmissions, notices = read(write_wav(tmp_path_factory.mktemp("clean") / "clean.wav", conversation()))
    assert len(transmissions) == 3 and notices == []
    return transmissions


def assert_as_clean(path, clean, **options):
    transmissions, notices = read(path, **options)
    assert notices == []
    assert [each.start for each in transmissions] == pytest.approx([each.start for each in clean], abs=0.3)
    for found, expected in zip(transmissions, clean, strict=True):
        assert likeness(found.samples, expected.samples) > 0.85
        assert found.samples.std() == pytest.approx(expected.samples.std(), rel=0.7)


@pytest.mark.parametrize(("suffix", "codec", "rate"), FORMATS)
def test_every_format_gives_what_a_clean_file_gives(tmp_path, clean, suffix, codec, rate):
    assert_as_clean(encode(tmp_path / f"log.{suffix}", conversation(), codec, rate), clean)


def test_a_phone_loggers_gsm_wav():
    # A report and its reply, stored because PyAV decodes GSM but cannot encode it.
    transmissions, notices = read(Path(__file__).with_name("gsm.wav"))
    assert len(transmissions) == 2 and notices == []


@pytest.mark.parametrize("gain", [0.01, 3])
def test_very_quiet_or_clipped(tmp_path, clean, gain):
    assert_as_clean(write_wav(tmp_path / "log.wav", conversation() * gain), clean)


def test_floats_on_the_scale_of_integers_and_with_holes(tmp_path, clean):
    sound = conversation() * 32768
    sound[100], sound[200] = np.nan, np.inf
    assert_as_clean(encode(tmp_path / "log.wav", sound, "pcm_f32le", RATE), clean)


def sides(kind):
    sound = conversation()
    reply = np.zeros(len(sound), bool)
    reply[6 * RATE + RATE // 2 : -3 * RATE] = True
    return np.column_stack(
        {
            "same": (sound, sound),
            "left silent": (sound * 0, sound),
            "right silent": (sound, sound * 0),
            "opposite phase": (sound, -sound),
            "opposite and unequal": (sound * 0.8, -sound),
            "one party a side": (sound * ~reply, sound * reply),
            "eight channels": (*[sound * 0] * 5, sound, -sound, sound * 0),
        }[kind]
    )


@pytest.mark.parametrize(
    "kind",
    [
        "same",
        "left silent",
        "right silent",
        "opposite phase",
        "opposite and unequal",
        "one party a side",
        "eight channels",
    ],
)
def test_stereo(tmp_path, clean, kind):
    assert_as_clean(write_wav(tmp_path / "log.wav", sides(kind)), clean)


def test_one_side_can_be_chosen(tmp_path, clean):
    path = write_wav(tmp_path / "log.wav", sides("left silent"))
    assert read(path, channel="left") == ([], ["log.wav holds only silence. Try it without --channel left."])
    assert_as_clean(path, clean, channel="right")


@pytest.mark.parametrize("length", [0, 0xFFFFFFFF, 0x7FFFFFFF, 64_000])
def test_a_header_left_unfinished_by_a_crash(tmp_path, clean, length):
    data = bytearray(write_wav(tmp_path / "log.wav", conversation()).read_bytes())
    data[4:8] = data[40:44] = length.to_bytes(4, "little")
    (tmp_path / "log.wav").write_bytes(data)
    assert_as_clean(tmp_path / "log.wav", clean)


def test_tags_after_the_sound_are_not_played(tmp_path):
    path = write_wav(tmp_path / "log.wav", silence(1))
    path.write_bytes(path.read_bytes() + b"LIST" + (4000).to_bytes(4, "little") + b"INFO" + b"x" * 3996)
    assert sum(len(block) for block in Decoder(path).blocks()) == RATE


def test_tags_that_are_not_utf_8_do_not_stop_the_sound(tmp_path):
    path = write_wav(tmp_path / "log.wav", silence(1))
    tags = b"INFOINAM" + (8).to_bytes(4, "little") + "Estación".encode("cp1252")
    data = path.read_bytes()
    data = data[8:36] + b"LIST" + len(tags).to_bytes(4, "little") + tags + data[36:]
    path.write_bytes(b"RIFF" + len(data).to_bytes(4, "little") + data)
    assert sum(len(block) for block in Decoder(path).blocks()) == RATE


KINDS = [("wav", "pcm_s16le"), ("flac", "flac"), ("mp3", "libmp3lame"), ("m4a", "aac"), ("ogg", "libopus")]


def long_file(tmp_path, suffix, codec):
    stream, spans = spaced([on_air(REPLY, "mezzo")] * 10)
    stream += np.random.default_rng(0).standard_normal(len(stream), np.float32) * 0.002
    options = {"movflags": "faststart"} if suffix == "m4a" else None
    return encode(tmp_path / f"log.{suffix}", stream, codec, RATE, options), spans


def seconds_in(notice):
    (place,) = [word.strip(".;") for word in notice.split() if word[0].isdigit()]
    return int(place.split(":")[0]) * 60 + int(place.split(":")[1])


@pytest.mark.parametrize(("suffix", "codec"), KINDS)
def test_a_file_cut_short_gives_what_is_there_and_says_where_it_stopped(tmp_path, suffix, codec):
    path, spans = long_file(tmp_path, suffix, codec)
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    transmissions, (notice,) = read(path)
    assert 4 <= len(transmissions) <= 6
    assert "cut short" in notice and seconds_in(notice) == pytest.approx(spans[-1][1] / 2, abs=3)


@pytest.mark.parametrize(("suffix", "codec"), KINDS[1:])
def test_reading_goes_on_past_damage_in_the_middle(tmp_path, suffix, codec):
    path, spans = long_file(tmp_path, suffix, codec)
    data = bytearray(path.read_bytes())
    size = len(data) // 25
    data[len(data) // 2 : len(data) // 2 + size] = np.random.default_rng(0).bytes(size)
    path.write_bytes(data)
    transmissions, notices = read(path)
    assert len(transmissions) >= 8
    assert transmissions[-1].start == pytest.approx(spans[-1][0], abs=2 if suffix == "mp3" else 0.5)
    assert "damaged at" in notices[0] and seconds_in(notices[0]) == pytest.approx(spans[-1][1] / 2, abs=3)


@pytest.mark.parametrize(("suffix", "codec"), KINDS)
def test_no_damage_raises_anything_but_a_plain_message(tmp_path, suffix, codec):
    path = encode(tmp_path / f"log.{suffix}", on_air("Negative."), codec, RATE)
    whole, rng, outcomes = path.read_bytes(), np.random.default_rng(0), set()
    for attempt in range(40):
        data = bytearray(whole[: rng.integers(1, len(whole))] if attempt % 4 == 0 else whole)
        for place in rng.integers(0, min(len(data), rng.choice([48, 600, len(data)])), 4):
            data[place] = rng.integers(256)
        path.write_bytes(data)
        try:
            assert all(np.isfinite(block).all() for block in Decoder(path).blocks() if isinstance(block, np.ndarray))
            outcomes.add("read")
        except MedcommError as error:
            assert path.name in str(error)
    assert outcomes


def test_an_m4a_whose_recorder_crashed(tmp_path):
    path = encode(tmp_path / "memo.m4a", conversation(), "aac", RATE)
    path.write_bytes(path.read_bytes()[:30_000])
    with pytest.raises(MedcommError, match="stopped before finishing"):
        read(path)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "is empty"),
        (b"FIELD: tag four seven two one\n", "ending in .txt"),
        (b"%PDF-1.7\n\xe2\xe3", "is not a recording"),
        (bytes(range(256)) * 40, "is not a recording"),
        (b"ffconcat version 1.0\n#\xff\nfile other.wav\n", "is not a recording"),
    ],
    ids=["empty", "text", "document", "junk", "playlist"],
)
def test_what_is_not_sound_is_refused(tmp_path, data, message):
    write_wav(tmp_path / "other.wav", conversation())
    (tmp_path / "log.wav").write_bytes(data)
    with pytest.raises(MedcommError, match=message):
        read(tmp_path / "log.wav")


def test_a_header_with_no_sound(tmp_path):
    with pytest.raises(MedcommError, match="no sound"):
        read(write_wav(tmp_path / "log.wav", silence(0)))


def test_a_file_past_the_limit_is_refused_before_it_is_read(tmp_path):
    path = write_wav(tmp_path / "week.wav", silence(1), 8000)
    length = 25 * 3600 * 16_000
    with path.open("r+b") as file:
        file.seek(40)
        file.write(length.to_bytes(4, "little"))
        file.truncate(44 + length)
    with pytest.raises(MedcommError, match="limit of 24 hours"):
        next(Decoder(path).blocks())


def test_any_name_is_only_a_name(tmp_path, clean, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_wav(tmp_path / "pipe:[b]無線 %d.mp3", conversation())
    assert_as_clean("pipe:[b]無線 %d.mp3", clean)


def test_keys_survive_renaming_growth_and_pacing(tmp_path, clean):
    keys = [each.key for each in clean]
    assert len(set(keys)) == 3
    early = write_wav(tmp_path / "early.wav", conversation()[: round((clean[1].end + 0.2) * RATE)])
    assert [each.key for each in read(early)[0]] == keys[:2]
    grown = write_wav(tmp_path / "renamed.wav", np.concatenate([conversation(), conversation()]))
    found = [each.key for each in read(grown, paced=True, speed=200)[0]]
    assert found[:3] == keys and len(set(found)) == 6


def test_a_transmission_cut_off_by_the_end_of_a_growing_file_is_given_again_whole(tmp_path, clean):
    (half,), _ = read(write_wav(tmp_path / "early.wav", conversation()[: 3 * RATE]))
    assert half.start == clean[0].start and half.key != clean[0].key


def test_start_gives_the_clock_time(tmp_path):
    start = datetime(2025, 6, 30, 23, 59, 55, tzinfo=UTC)
    transmissions, _ = read(write_wav(tmp_path / "log.wav", conversation()), start=start)
    assert [each.at for each in transmissions] == [start + timedelta(seconds=each.start) for each in transmissions]
    assert [each.at.day for each in transmissions] == [30, 1, 1]


def test_a_file_streams_with_progress_and_flat_memory(tmp_path):
    path = write_wav(tmp_path / "log.wav", np.tile(conversation(), 15))
    source, progress = open_source(str(path)), []
    next(open_source(str(path)).read())
    tracemalloc.start()
    try:
        progress += [source.status.progress for _ in source.read()]
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < path.stat().st_size * 2 / 3  # A third of what its samples would take as floats.
    assert len(progress) == 45 and progress == sorted(progress) and progress[0] < 0.1 and source.status.progress == 1


def test_stopping_a_paced_file_gives_no_half_transmission(tmp_path, listen):
    path = write_wav(tmp_path / "log.wav", np.tile(on_air(REPLY, "mezzo"), 10))
    listener = listen(open_source(str(path), InputOptions(paced=True, speed=0.9)))
    wait_for(lambda: listener.source.status.level > 0.5)
    listener.stop()
    assert listener.items == [] and listener.error is None


def test_places_are_given_as_a_player_shows_them():
    assert [elapsed(seconds) for seconds in (7.9, 754, 3723)] == ["0:07", "12:34", "1:02:03"]
