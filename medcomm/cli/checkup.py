"""The checks behind `medcomm doctor`. Each really does the thing that an incident will need."""

import contextlib
import math
import os
import platform
import shutil
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Literal

import numpy as np

from medcomm.audio.channels import chosen
from medcomm.audio.devices import Microphone
from medcomm.audio.inputs import Channel, open_source
from medcomm.audio.playback import Player
from medcomm.audio.source import Samples
from medcomm.errors import MedcommError, plain_message
from medcomm.folders import bundled, station
from medcomm.profiles.loading import load_profile
from medcomm.settings import Settings
from medcomm.speech.models import find_model
from medcomm.storage import past_incidents
from medcomm.system.encryption import disk_encryption
from medcomm.system.runtime import INSTALL_RUNTIME, missing_libraries
from medcomm.system.sleep import kept_awake

_LEAST_FREE, _ENOUGH_FREE = 200e6, 2e9
# A laptop whose clock battery is flat starts up in a year before this program was written.
_EARLIEST = datetime(2025, 1, 1, tzinfo=UTC)
_SAMPLE = {"tag": "4721", "age": "34"}


@dataclass(frozen=True)
class Finding:
    verdict: Literal["ok", "WARN", "FAIL", ""]
    found: str
    mend: str = ""

    @property
    def lines(self) -> list[str]:
        return [self.found, self.mend] if self.mend else [self.found]


def check_station(settings: Settings, seconds: float) -> Iterator[tuple[str, Finding]]:
    if platform.system() == "Windows":
        yield "Runtime", _attempt(check_runtime)
    yield (
        "Profile",
        _attempt(lambda: check_profile(settings.profile), "`medcomm profiles` lists those that come with medcomm."),
    )
    yield "Disk", _attempt(check_disk)
    yield "Privacy", _attempt(check_encryption)
    yield "Sleep", _attempt(check_sleep)
    yield "Clock", _attempt(lambda: check_clock(datetime.now().astimezone()))
    bundled_one = "`--model default` is the one that comes with medcomm."
    model = _attempt(lambda: check_model(settings.model), bundled_one if settings.model else "")
    yield "Model", model
    if model.verdict == "ok":
        yield "Sample", _attempt(lambda: check_sample(settings.model), "Install medcomm again, or try another --model.")
    yield "Speaker", _attempt(check_speaker)
    try:
        microphone = Microphone(settings.device)
    except MedcommError as error:
        yield "Input", Finding("FAIL", str(error))
        return
    with contextlib.closing(microphone):
        device = microphone.device
        yield "Input", Finding("ok", f"{device.name}, {device.rate / 1000:g} kHz.")
        yield "", Finding("", f"Listening for {seconds:g} s: ask for a radio check now.")
        yield "Level", _attempt(lambda: judge_level(_record(microphone, seconds), settings.channel))


def _attempt(check: Callable[[], Finding], mend: str = "") -> Finding:
    """One failure must not hide the checks after it."""
    try:
        return check()
    except Exception as error:
        return Finding("FAIL", plain_message(error, "The check itself failed"), mend)


def check_runtime() -> Finding:
    if missing := missing_libraries():
        return Finding("FAIL", f"The Microsoft Visual C++ runtime is missing ({missing[0]}).", INSTALL_RUNTIME)
    return Finding("ok", "The Microsoft Visual C++ runtime is installed.")


def check_profile(name: str) -> Finding:
    profile = load_profile(name)
    return Finding("ok", f"{profile.name}, with {len(profile.hospitals)} hospitals.")


def check_model(model: str | None) -> Finding:
    find_model(model)
    return Finding("ok", f"{model or 'The bundled model'} is complete.")


def check_disk() -> Finding:
    folder = station("incidents")
    elsewhere = "set MEDCOMM_HOME to a folder on another disk."
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        with tempfile.TemporaryFile(dir=folder) as file:
            file.write(bytes(4096))
            file.flush()
            os.fsync(file.fileno())
        free = shutil.disk_usage(folder).free
    except OSError as error:
        return Finding("FAIL", f"Cannot write in {folder}: {error.strerror}.", f"Make it writable, or {elsewhere}")
    found = f"{free / 1e9:.1f} GB free in {folder}."
    if free >= _ENOUGH_FREE:
        return Finding("ok", found)
    return Finding("FAIL" if free < _LEAST_FREE else "WARN", found, f"Free 2 GB for a long shift, or {elsewhere}")


def check_encryption() -> Finding:
    folder = station("incidents")
    said = disk_encryption(next(each for each in (folder, *folder.absolute().parents) if each.exists()))
    match said.state:
        case "on":
            return Finding("ok", f"The disk that holds incidents is encrypted: {said.detail}.")
        case "off":
            mend = "Incidents hold patients' details. Ask whoever looks after this computer to encrypt it."
            return Finding(
                "WARN", f"The disk that holds incidents is not protected by encryption: {said.detail}.", mend
            )
        case "remote":
            found = f"Incidents are kept on {said.detail}, whose encryption cannot be seen from here."
            return Finding("WARN", found, "Nothing can be saved while the network is down. A local folder is safer.")
    return Finding("", "The system does not say whether the disk that holds incidents is encrypted.")


def check_sleep() -> Finding:
    with kept_awake() as agreed:
        if agreed:
            return Finding("ok", "The computer will be kept awake while listening.", "Leave the lid open.")
    return Finding("WARN", "The computer cannot be kept awake from here.", "Turn sleep off in its power settings.")


def check_clock(now: datetime) -> Finding:
    """With no network, only a clock that runs behind what is already on record can be caught."""
    found, mend = f"{now:%A %Y-%m-%d %H:%M:%S %Z}.", "Set the date, time and time zone in the system's settings."
    if now < _EARLIEST:
        return Finding("FAIL", f"{found} That cannot be today.", mend)
    if any(path.stat().st_mtime > now.timestamp() + 300 for path in past_incidents()[:1]):
        return Finding("WARN", f"{found} An incident here was saved later than that.", mend)
    return Finding("ok", found, "Compare it with dispatch: every entry is stamped with it.")


def check_sample(model: str | None) -> Finding:
    from medcomm.extraction import propose_all

    began = time.monotonic()
    worksheet = propose_all(open_source(str(bundled("samples/report.wav"))), "ventura", model)
    heard = " ".join(line.text for line in worksheet.radio.values())
    found = f'Heard, in {time.monotonic() - began:.1f} s with loading: "{heard}"'
    for row in worksheet.patients:
        proposed = {key: cell.proposal.value for key, cell in row.cells.items() if cell.proposal}
        if _SAMPLE.items() <= proposed.items():
            return Finding("ok", found)
    mend = "`--model default` is the one made for radio." if model else "Install medcomm again."
    return Finding("FAIL", found, f"It should give tag {_SAMPLE['tag']}, age {_SAMPLE['age']}. {mend}")


def check_speaker() -> Finding:
    if Player().available:
        return Finding("ok", "There is one for replays.")
    return Finding("WARN", "None was found, so transmissions cannot be replayed.", "Plug in a speaker or a headset.")


def _record(microphone: Microphone, seconds: float) -> Samples:
    blocks, wanted = [], seconds * microphone.device.rate
    for block in microphone.blocks(threading.Event()):
        blocks.append(block.samples)
        wanted -= len(block.samples)
        if wanted <= 0:
            return np.concatenate(blocks)
    raise MedcommError("The input stopped sending sound. Plug it in again, or try another socket.")


def judge_level(sound: Samples, channel: Channel) -> Finding:
    """`sound` is frames by channels."""
    heard = chosen(sound, channel)
    peak, loudest = _peak_db(heard), _peak_db(sound)
    if loudest > -40 and loudest - peak > 20:
        return Finding("FAIL", f"The sound is not on the {channel} channel.", "Run: medcomm devices --channel both")
    if peak < -84:
        return Finding(
            "FAIL",
            "No signal at all.",
            "Check the cable, the mute switch, and that this terminal is allowed to use the microphone.",
        )
    if float((np.abs(heard) >= 0.98).mean(axis=0).max()) > 0.001:
        return Finding("FAIL", "The sound is clipping.", "Turn the radio's volume or the input gain down.")
    if peak < -36:
        return Finding(
            "WARN",
            f"Very quiet: peaks at {peak:.0f} dB.",
            "If nobody spoke, try again during traffic. If they did, turn up until peaks are -20 to -6 dB.",
        )
    return Finding("ok", f"Peaks at {peak:.0f} dB.")


def _peak_db(sound: Samples) -> float:
    return 20 * math.log10(max(float(np.ptp(sound, axis=0).max()) / 2, 1e-9))
