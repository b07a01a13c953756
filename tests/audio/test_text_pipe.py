"""PCM that has passed through PowerShell before 7.4, by a stand-in that follows its documented conversions."""

import re
import subprocess
import sys

import numpy as np
import pytest

from medcomm.audio.clips import to_pcm
from medcomm.audio.text_pipe import TextPipeCheck
from medcomm.errors import MedcommError
from tests.audio.sounds import REPORT, hiss, on_air


def through_powershell(data, console="cp437", output="ascii"):
    """Decoded by [Console]::OutputEncoding, split into lines, and each encoded by $OutputEncoding with CR LF.

    $OutputEncoding is ASCII in 5.1 and UTF-8 from 6.
    """
    lines = re.split("\r\n|\r|\n", data.decode(console, errors="replace"))
    return "".join(f"{line}\r\n" for line in lines).encode(output, errors="replace")


def read(data, size):
    check = TextPipeCheck()
    for at in range(0, len(data), size):
        check.check(data[at : at + size])


@pytest.mark.parametrize("size", [77, 16_384])
@pytest.mark.parametrize("console", ["cp437", "cp850", "utf-8"])
@pytest.mark.parametrize("output", ["ascii", "utf-8", "utf-8-sig"])
def test_converted_speech_is_refused_even_after_silence(console, output, size):
    data = bytes(20_000) + to_pcm(on_air(REPORT)).tobytes()
    with pytest.raises(MedcommError, match="cmd /c"):
        read(through_powershell(data, console, output), size)


def test_converted_faint_noise_is_refused():
    with pytest.raises(MedcommError, match="PowerShell"):
        read(through_powershell(to_pcm(hiss(16_000, 0.0002)).tobytes()), 4096)


@pytest.mark.parametrize("size", [77, 16_384])
def test_true_sound_is_never_refused(size):
    faint = np.random.default_rng(0).integers(-3, 4, 16_000)
    steady = [np.full(16_000, level) for level in (0, 63, 0x3F3F, 0xA9C3 - 0x10000)]
    speech = to_pcm(on_air(REPORT))
    for samples in (speech, speech // 100, np.abs(speech // 2), faint, faint + 63, *steady):
        read(samples.astype("<i2").tobytes(), size)


def test_the_command_says_what_to_do():
    data = through_powershell(to_pcm(on_air(REPORT)).tobytes())
    ended = subprocess.run([sys.executable, "-m", "medcomm", "extract", "-"], input=data, capture_output=True)
    assert ended.returncode == 1 and b"PowerShell before 7.4" in ended.stderr
