"""`doctor`'s report on encryption, against stand-ins for each system's own commands."""

import json
import plistlib
import subprocess
from pathlib import Path, PureWindowsPath

import pytest

from medcomm.cli.checkup import check_encryption
from medcomm.system.encryption import disk_encryption


@pytest.fixture
def system(monkeypatch):
    """Become the named system, where each command gives its answer or raises it. Returns the commands that are run."""

    def become(name, folder=None, **answers):
        asked = []

        def run(command, **_):
            asked.append(command)
            answer = answers[PureWindowsPath(command[0]).stem]
            if isinstance(answer, Exception):
                raise answer
            return subprocess.CompletedProcess(command, 0, answer if isinstance(answer, bytes) else answer.encode())

        monkeypatch.setattr("platform.system", lambda: name)
        monkeypatch.setattr(subprocess, "run", run)
        if folder:
            monkeypatch.setattr(Path, "resolve", lambda _: PureWindowsPath(folder))
        return asked

    return become


@pytest.mark.parametrize("folder", [r"D:\O'Neil\incidents", r"\\?\D:\incidents"])
@pytest.mark.parametrize(
    ("answer", "verdict", "words"),
    [
        ("1\r\n", "ok", "BitLocker is on"),
        ("2\r\n", "WARN", "BitLocker is off"),
        ("3\r\n", "WARN", "not finished"),
        ("5\r\n", "WARN", "suspended"),
        ("8\r\n", "WARN", "waiting to be activated"),
        ("0\r\n", "", "does not say"),
        ("", "", "does not say"),
        (subprocess.CalledProcessError(1, "in constrained language mode"), "", "does not say"),
        (subprocess.TimeoutExpired("powershell", 20), "", "does not say"),
        (PermissionError(13, "This program is blocked by group policy"), "", "does not say"),
    ],
)
def test_bitlocker(system, folder, answer, verdict, words):
    asked = system("Windows", folder, powershell=answer)
    finding = check_encryption()
    assert finding.verdict == verdict and words in finding.found
    assert "NameSpace('D:\\')" in asked[0][-1]


@pytest.mark.parametrize("folder", [r"\\base\mci\incidents", r"\\?\UNC\base\mci\incidents"])
def test_a_windows_share_is_named_and_not_asked(system, folder):
    asked = system("Windows", folder)
    finding = check_encryption()
    assert finding.verdict == "WARN" and r"kept on \\base\mci," in finding.found and not asked


def df(device):
    return (
        f"Filesystem 512-blocks Used Available Capacity Mounted on\n{device} 965595304 1 2 45% /System/Volumes/Data\n"
    )


@pytest.mark.parametrize(
    ("info", "state"),
    [
        (plistlib.dumps({"Encryption": True, "FileVault": True}), "on"),
        (plistlib.dumps({"Encryption": True, "FileVault": False}), "off"),
        (plistlib.dumps({"FilesystemType": "exfat"}), "unknown"),
        (b"Could not find disk", "unknown"),
        (b"<?xml version", "unknown"),
    ],
)
def test_filevault(system, tmp_path, info, state):
    asked = system("Darwin", df=df("/dev/disk3s5"), diskutil=info)
    assert disk_encryption(tmp_path).state == state and asked[1][-1] == "/dev/disk3s5"


def test_a_share_on_macos_is_named_without_its_account(system, tmp_path):
    system("Darwin", df=df("//dana@base/mci"))
    said = disk_encryption(tmp_path)
    assert (said.state, said.detail) == ("remote", "base/mci")


@pytest.mark.parametrize(
    ("source", "kind", "layers", "state"),
    [
        ("/dev/mapper/vg-root", "ext4", "lvm\ncrypt\npart\ndisk\n", "on"),
        ("/dev/nvme0n1p2", "btrfs", "part\ndisk\n", "off"),
        ("/home/.ecryptfs/dana/.Private", "ecryptfs", None, "on"),
        ("//base/mci", "cifs", None, "remote"),
        ("rpool/home", "zfs", None, "unknown"),
        ("/dev/root", "ext4", subprocess.CalledProcessError(32, "lsblk"), "unknown"),
    ],
)
def test_linux(system, tmp_path, source, kind, layers, state):
    system("Linux", findmnt=json.dumps({"filesystems": [{"source": source, "fstype": kind}]}), lsblk=layers)
    assert disk_encryption(tmp_path).state == state
