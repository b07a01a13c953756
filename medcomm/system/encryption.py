"""Asking the system whether the disk under a folder is encrypted. None of it needs an administrator."""

import json
import os
import platform
import plistlib
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath
from typing import Literal
from xml.parsers.expat import ExpatError

from medcomm.errors import show_cause

_WAIT = 20
_LONG = "\\\\?\\"
"""What Windows puts before a long path."""
_NETWORK_FILE_SYSTEMS = ("cifs", "smb3", "nfs", "nfs4", "fuse.sshfs")
_ENCRYPTED_FILE_SYSTEMS = ("ecryptfs", "fuse.gocryptfs", "fuse.encfs", "fuse.cryfs")


@dataclass(frozen=True)
class Encryption:
    """What the system said. "remote" is a folder on another machine, whose disk cannot be asked about."""

    state: Literal["on", "off", "remote", "unknown"]
    detail: str = ""


_UNKNOWN = Encryption("unknown")
# The values of System.Volume.BitLockerProtection, from which File Explorer draws a drive's padlock.
_BITLOCKER = {
    "1": Encryption("on", "BitLocker is on"),
    "2": Encryption("off", "BitLocker is off"),
    "3": Encryption("off", "BitLocker has not finished encrypting"),
    "4": Encryption("off", "BitLocker is being turned off"),
    "5": Encryption("off", "BitLocker is suspended"),
    "8": Encryption("off", "BitLocker is waiting to be activated"),
}


def disk_encryption(folder: Path) -> Encryption:
    """For a folder that exists. Whatever the system will not say, or says in an unknown way, is "unknown"."""
    ask = {"Windows": _ask_windows, "Darwin": _ask_macos, "Linux": _ask_linux}.get(platform.system())
    try:
        return ask(str(folder.resolve())) if ask else _UNKNOWN
    except (OSError, subprocess.SubprocessError, ValueError, LookupError, ExpatError) as error:
        show_cause(error)
        return _UNKNOWN


def _ask_windows(folder: str) -> Encryption:
    # Resolving has turned a mapped drive into its share.
    drive = PureWindowsPath(folder.replace(_LONG + "UNC", "\\").removeprefix(_LONG)).drive
    if drive.startswith("\\\\"):
        return Encryption("remote", drive)
    if not re.fullmatch("[A-Za-z]:", drive):
        return _UNKNOWN
    # manage-bde and Get-BitLockerVolume answer only an administrator.
    script = (
        f"(New-Object -ComObject Shell.Application).NameSpace('{drive}\\').Self"
        ".ExtendedProperty('System.Volume.BitLockerProtection')"
    )
    # By its whole path, since Windows would look in the current folder first.
    shell = Path(os.environ.get("SYSTEMROOT", "C:/Windows"), "System32/WindowsPowerShell/v1.0/powershell.exe")
    return _BITLOCKER.get(_output(str(shell), "-NoProfile", "-NonInteractive", "-Command", script).strip(), _UNKNOWN)


def _ask_macos(folder: str) -> Encryption:
    device = _output("df", "-P", folder).splitlines()[1].split()[0]
    if device.startswith("//") or ":/" in device:
        return Encryption("remote", device.rpartition("@")[2])
    # "Encryption" is true on every recent Mac, even when no password protects the key.
    vault = plistlib.loads(_output("diskutil", "info", "-plist", device).encode()).get("FileVault")
    return {True: Encryption("on", "FileVault is on"), False: Encryption("off", "FileVault is off")}.get(
        vault, _UNKNOWN
    )


def _ask_linux(folder: str) -> Encryption:
    listing = _output("findmnt", "--json", "--nofsroot", "--output", "SOURCE,FSTYPE", "--target", folder)
    mount = json.loads(listing)["filesystems"][-1]
    if mount["fstype"] in _NETWORK_FILE_SYSTEMS:
        return Encryption("remote", mount["source"])
    if mount["fstype"] in _ENCRYPTED_FILE_SYSTEMS:
        return Encryption("on", f"it is under {mount['fstype'].removeprefix('fuse.')}")
    if not (mount["source"] or "").startswith("/dev/"):
        return _UNKNOWN
    layers = _output("lsblk", "--inverse", "--list", "--noheadings", "--output", "TYPE", mount["source"]).split()
    if "crypt" in layers:
        return Encryption("on", "it is under dm-crypt (LUKS)")
    return Encryption("off", "it is not under dm-crypt (LUKS)") if layers else _UNKNOWN


def _output(*command: str) -> str:
    ended = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=_WAIT, check=True)
    return ended.stdout.decode(errors="replace")
