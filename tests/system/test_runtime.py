"""A Windows without the Visual C++ runtime: the real commands, with the loader's failures as Python words them."""

import subprocess
import sys

import pytest

from medcomm.errors import plain_message
from medcomm.folders import bundled

PROGRAM = """
import ctypes, sys, types
import medcomm.cli.checkup, medcomm.cli.main
medcomm.cli.checkup.platform = medcomm.system.runtime.platform = types.SimpleNamespace(system=lambda: "Windows")
library, installed = sys.argv.pop(1), sys.argv.pop(1) == "old"

def not_found(name):
    return FileNotFoundError(
        f"Could not find module '{name}' (or one of its dependencies). Try using the full path with constructor syntax."
    )

class Loader:
    def find_spec(self, name, *_):
        if name == library == "ctranslate2":  # It loads its DLL with ctypes.
            raise not_found("ctranslate2.dll")
        if name == library:
            raise ImportError(f"DLL load failed while importing {name}: Das angegebene Modul wurde nicht gefunden.")

class CDLL(ctypes.CDLL):
    def __init__(self, name, *rest, **options):
        if not str(name).startswith("msvcp140"):
            super().__init__(name, *rest, **options)
        elif not installed:
            raise not_found(name)

sys.meta_path.insert(0, Loader())
ctypes.CDLL = CDLL
medcomm.cli.main.main()
"""


def run(library, runtime, *arguments):
    command = [sys.executable, "-c", PROGRAM, library, runtime, *arguments]
    return subprocess.run(command, capture_output=True, text=True, timeout=300)


@pytest.mark.parametrize("library", ["ctranslate2", "onnxruntime", "spacy"])
def test_a_library_that_needs_the_runtime_names_it_and_blames_nothing_else(library):
    ended = run(library, "missing", "extract", bundled("samples/report.wav"))
    assert ended.returncode == 1
    assert ended.stderr.startswith("medcomm: The Microsoft Visual C++ runtime is missing (msvcp140.dll). Install it")


def test_a_runtime_that_is_there_may_be_too_old():
    assert "may be too old" in run("onnxruntime", "old", "extract", bundled("samples/report.wav")).stderr


def test_doctor_names_the_runtime_first():
    printed = run("onnxruntime", "missing", "doctor", "--device", "none such").stdout
    assert printed.split()[:2] == ["FAIL", "Runtime"] and "vc_redist.x64.exe" in printed


def test_other_failures_on_windows_are_not_put_down_to_the_runtime(monkeypatch):
    monkeypatch.setattr("platform.system", lambda: "Windows")
    assert "runtime" not in plain_message(ModuleNotFoundError("No module named 'spacy'"), "The parser could not start")
