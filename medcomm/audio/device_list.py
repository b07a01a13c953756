"""The sound inputs that PortAudio lists, each once under its whole name, and choosing among them by name."""

import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from medcomm.errors import MedcommError

_MME, _DIRECT_SOUND, _WASAPI = "MME", "Windows DirectSound", "Windows WASAPI"
# MME is last because it cuts names short and opens by position, which another device takes when one is unplugged.
# WDM-KS is left out: it takes a device from every other program, and lists disabled ones under other names.
_WINDOWS_APIS = (_WASAPI, _DIRECT_SOUND, _MME)
_MME_NAME_LENGTH = 31

Listed = Mapping[str, Any]
"""An item of sounddevice's query_devices() or query_hostapis()."""


@dataclass(frozen=True)
class InputDevice:
    name: str
    channels: int
    rate: int
    default: bool
    index: int = field(default=-1, compare=False)
    """PortAudio's number for it, which changes whenever anything is plugged in."""
    fallback: "InputDevice | None" = field(default=None, compare=False)
    """The same device under another of Windows' sound systems, to try if this one will not open."""
    aliases: tuple[str, ...] = field(default=(), compare=False)
    """Windows' names for "whichever input is the default", if this one is."""


def list_inputs(devices: Sequence[Listed], apis: Sequence[Listed], default: int) -> list[InputDevice]:
    """The default first. `default` is PortAudio's number for it."""
    by_api: dict[str, list[InputDevice]] = {}
    for index, each in enumerate(devices):
        if each["max_input_channels"] > 0:
            api = apis[each["hostapi"]]
            is_default = index == (api["default_input_device"] if api["name"] in _WINDOWS_APIS else default)
            device = InputDevice(
                each["name"], each["max_input_channels"], round(each["default_samplerate"]), is_default, index
            )
            by_api.setdefault(api["name"], []).append(device)
    if any(api["name"] in _WINDOWS_APIS for api in apis):
        found = _windows_inputs(by_api)
    else:
        found = [device for listed in by_api.values() for device in listed]
    return sorted(_numbered(found), key=lambda device: not device.default)


def _windows_inputs(by_api: dict[str, list[InputDevice]]) -> list[InputDevice]:
    # The first input of these two is the Sound Mapper, whatever the language. It follows the default, which becomes
    # the laptop's own microphone when the radio's adapter is unplugged, so it is never opened.
    mappers = tuple(by_api[api].pop(0).name for api in (_MME, _DIRECT_SOUND) if by_api.get(api))
    found = next((by_api[api] for api in _WINDOWS_APIS if by_api.get(api)), [])
    others = by_api.get(_DIRECT_SOUND, []) if by_api.get(_WASAPI) else []
    # DirectSound's own default is its mapper, but MME knows the real one.
    default = next((each.name for api in (_WASAPI, _MME) for each in by_api.get(api, []) if each.default), None)
    if default and not any(device.default for device in found):
        fitting = [device for device in found if device.name.startswith(default)]
        found = [replace(device, default=[device.index] == [each.index for each in fitting]) for device in found]
    return [
        replace(device, fallback=_only_namesake(device, others), aliases=mappers if device.default else ())
        for device in found
    ]


def _only_namesake(device: InputDevice, others: list[InputDevice]) -> InputDevice | None:
    namesakes = [other for other in others if other.name == device.name]
    return namesakes[0] if len(namesakes) == 1 else None


def _numbered(devices: list[InputDevice]) -> list[InputDevice]:
    """With " #2" after the second of two that have the same name, so that either can be chosen."""
    seen: Counter[str] = Counter()
    numbered = []
    for device in devices:
        seen[device.name] += 1
        numbered.append(
            device if seen[device.name] == 1 else replace(device, name=f"{device.name} #{seen[device.name]}")
        )
    return numbered


def pick(devices: list[InputDevice], name: str | None, known_others: Collection[str] = ()) -> InputDevice:
    """By its whole name, or by a part that only one has. Another device is never taken in its place.

    `known_others` names those that were plugged in beside it, such as a second adapter of the same make.
    """
    # Of two with the very same name, the one that is left takes the first place, whichever it is.
    gone = set(known_others) - {device.name for device in devices}
    uncertain = {re.sub(r" #\d+$", "", other) for other in gone if re.search(r" #\d+$", other)}
    devices = [device for device in devices if device.name not in {*known_others, *uncertain}]
    if not name:
        if not devices:
            raise MedcommError("No sound input was found. Plug one in.")
        return devices[0]
    wanted = _steady_name(name)
    for matches in (
        [device for device in devices if name in (device.name, *device.aliases)],
        [device for device in devices if len(name) == _MME_NAME_LENGTH and device.name.startswith(name)],
        [device for device in devices if _steady_name(device.name) == wanted],
        [device for device in devices if (wanted or name) in _steady_name(device.name) or name in device.name],
    ):
        if len(matches) == 1:
            return matches[0]
        if matches:
            raise MedcommError(f'"{name}" fits {len(matches)} sound inputs. Give a whole name from: medcomm devices')
    raise MedcommError(f'No sound input is named "{name}". Plug it in, or choose one from: medcomm devices')


def _steady_name(name: str) -> str:
    """Without the card or port number, which ALSA and Windows change when a device is plugged in again."""
    return re.sub(r"\s*\(hw:\d+,\d+\)|(?:^|(?<=\())\d+ ?- |(?<=\()\d+-?$", "", name).strip().casefold()
