import os
import time
from datetime import UTC, datetime, timedelta

import pytest

from medcomm.audio.file_names import parse_name
from medcomm.audio.source import RATE
from tests.audio.sounds import REPLY, encode, on_air, read, write_wav

LOCAL = datetime(2025, 6, 30, 21, 32, 5, tzinfo=UTC).timestamp()
"""14:32:05 in California."""
AS_UTC = LOCAL - 7 * 3600

pytestmark = pytest.mark.skipif(not hasattr(time, "tzset"), reason="needs to set the time zone")


@pytest.fixture(autouse=True)
def california():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TZ", "PST8PDT,M3.2.0,M11.1.0")
        time.tzset()
        parse_name.cache_clear()
        yield
    time.tzset()
    parse_name.cache_clear()


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("2025-06-30_14-32-05.wav", LOCAL),
        ("20250630_143205.wav", LOCAL),
        ("20250630143205_8055550100.wav", LOCAL),
        ("Call 2025-06-30 at 2.32.05 PM.m4a", LOCAL),
        ("06-30-25 14-32-05 - County - Med 9.mp3", LOCAL),
        ("base 2025-06-30 14h32m05s.flac", LOCAL),
        ("2025-06-30 14-32.wav", LOCAL - 5),
        ("in-4100-20250630-143205-1751319125.17.wav", LOCAL),
        ("20250630_143205_County_North__TO_2101_FROM_7001.mp3", LOCAL),
        ("20250630_143205911_Center__TO_2101.mp3", LOCAL),
        ("1751319125-2101.mp3", LOCAL),
        ("rec_1751319125000.ogg", LOCAL),
        ("SDRSharp_20250630_143205Z_155340000Hz_AF.wav", AS_UTC),
        ("gqrx_20250630_143205_155340000.wav", AS_UTC),
        ("GMT20250630-143205_Recording.m4a", AS_UTC),
        ("med_20250630_143205_155340000.mp3", AS_UTC),
        ("2025-06-30.wav", None),
        ("2025-06-30_2101.wav", None),
        ("2025-02-30_14-32-05.wav", None),
        ("2025-06-30_25-32-05.wav", None),
        ("2000-01-01_00-03-10.wav", None),
        ("2099-06-30_14-32-05.wav", None),
        ("+18055550100.wav", None),
    ],
)
def test_the_time_in_a_name(name, expected):
    assert parse_name(name).time == expected


def began(transmissions):
    return [pytest.approx(each.at.timestamp() - each.start, abs=0.3) for each in transmissions]


def test_a_copied_folder_is_ordered_by_its_names_and_sdrtrunks_mark_the_end(tmp_path):
    sound = on_air(REPLY)
    for age, name in enumerate(["20250630_143205County__TO_2101_FROM_7001", "20250630_143305_County__TO_2101"]):
        os.utime(write_wav(tmp_path / f"{name}.wav", sound), (time.time() - age, time.time() - age))
    expected = [LOCAL - len(sound) / RATE, LOCAL + 60 - len(sound) / RATE]
    assert began(read(tmp_path, watch=False)[0]) == expected
    assert began(read(tmp_path / f"{name}.wav")[0]) == expected[1:]
    assert began(read(tmp_path, watch=False, start=datetime.fromtimestamp(LOCAL + 30, UTC))[0]) == expected[1:]


@pytest.mark.parametrize(("written", "expected"), [(LOCAL + 3, LOCAL), (AS_UTC + 3, AS_UTC), (LOCAL + 9e5, AS_UTC)])
def test_airbands_zone_is_told_by_the_files_date_or_else_said_to_be_assumed(tmp_path, written, expected):
    path = encode(tmp_path / "med_20250630_143205.mp3", on_air(REPLY), "mp3", RATE)
    os.utime(path, (written, written))
    for transmissions, notices in (read(tmp_path, watch=False), read(path)):
        assert began(transmissions) == [expected]
        assert ["7 hours later" in notice for notice in notices] == [True] * (written - expected > 3)


def test_a_recording_or_transcript_takes_its_names_time_unless_given_a_start(tmp_path):
    start = datetime.fromtimestamp(LOCAL, UTC) + timedelta(hours=1)
    (tmp_path / "2025-06-30_14-32-05.txt").write_text("[12.40s -> 16.80s] Copy.")
    for path in (write_wav(tmp_path / "2025-06-30_14-32-05.wav", on_air(REPLY)), tmp_path / "2025-06-30_14-32-05.txt"):
        assert began(read(path)[0]) == [LOCAL]
        assert began(read(path, start=start)[0]) == [LOCAL + 3600]
