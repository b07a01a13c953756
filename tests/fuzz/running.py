"""Runs a fuzz target under atheris, for ten minutes and within a memory cap.

    pip install atheris
    python -m tests.fuzz.transcripts                       # or any other target in this folder
    python -m tests.fuzz.transcripts -max_total_time=60    # libFuzzer's flags override the defaults
    python -m tests.fuzz.transcripts crash-1a2b            # run one saved finding again

A target imports what it tests inside `with instrumented():`, and calls `run`. A MedcommError is a proper refusal. Any
other exception, a slow input or too much memory is a finding, and its input is saved in the folder named at the start.
"""

import contextlib
import sys
import tempfile
from pathlib import Path

import atheris

SECONDS = 600
MEMORY_MB = 1500
SECONDS_AN_INPUT = 30


def instrumented():
    """A context in which medcomm's modules are imported with coverage. Name those that it imports late, too."""
    return atheris.instrument_imports(include=["medcomm"])


def run(target, seeds, words=(), longest=4096):
    """Call `target(data, folder)` with mutations of `seeds`. `folder` is scratch space that is kept between calls.

    `seeds` are bytes, `words` are strings for the fuzzer to splice in, and `longest` is the most bytes in an input.
    """
    from medcomm.errors import MedcommError

    home = Path(tempfile.mkdtemp(prefix="medcomm-fuzz-"))
    corpus, scratch, dictionary = home / "corpus", home / "scratch", home / "words"
    corpus.mkdir()
    scratch.mkdir()
    for number, seed in enumerate(seeds):
        (corpus / f"seed-{number}").write_bytes(seed)
    dictionary.write_text("".join('"' + "".join(f"\\x{byte:02x}" for byte in word.encode()) + '"\n' for word in words))
    print(f"Findings are saved in {home}", file=sys.stderr)

    def attempt(data):
        with contextlib.suppress(MedcommError):
            target(data, scratch)

    flags = [
        f"-max_total_time={SECONDS}",
        f"-rss_limit_mb={MEMORY_MB}",
        f"-timeout={SECONDS_AN_INPUT}",
        f"-max_len={longest}",
        f"-artifact_prefix={home}/",
        *([f"-dict={dictionary}"] if words else []),
    ]
    given = sys.argv[1:]
    inputs = [] if any(not each.startswith("-") for each in given) else [str(corpus)]
    atheris.Setup([sys.argv[0], *flags, *given, *inputs], attempt)
    atheris.Fuzz()
