"""A stand-in for sounddevice and PortAudio on Windows, after their source and the device lists in bug reports.

- Each input is listed under MME, DirectSound, WASAPI and WDM-KS, and the list is read only as the library starts.
- MME cuts names to 31 characters, lists the default first, and opens a device by its position at that moment.
- MME and DirectSound each begin with a mapper, named in the user's language, that follows the default input.
- WDM-KS has the drivers' own names, and lists inputs that are disabled.
- WASAPI takes only the device's own rate and number of channels.
- An unplugged device just stops calling back.
"""

import threading
from dataclasses import dataclass
from types import SimpleNamespace

import numpy as np

APIS = ("MME", "Windows DirectSound", "Windows WASAPI", "Windows WDM-KS")
ENGLISH = ("Microsoft Sound Mapper - Input", "Primary Sound Capture Driver")
GERMAN = ("Microsoft Soundmapper - Input", "Primärer Soundaufnahmetreiber")


@dataclass(eq=False)
class Endpoint:
    name: str
    channels: int = 2
    rate: int = 48_000


class PortAudioError(Exception):
    pass


class WindowsSound:
    """`plugged` is what is plugged in now, the default first. `opened` is each (endpoint, API) that was started."""

    PortAudioError = PortAudioError

    def __init__(self, *plugged, mappers=ENGLISH, apis=APIS):
        self.plugged, self.opened, self.allowed = list(plugged), [], True
        self._mappers, self._apis = mappers, apis
        self.Pa_Initialize()

    def Pa_Initialize(self):
        self._devices, self._hosts = [], []
        for host, api in enumerate(self._apis):
            first, listed = len(self._devices), self._inputs(api)
            for name, channels, rate, find in listed:
                device = {"name": name, "hostapi": host, "max_input_channels": channels, "max_output_channels": 0}
                self._devices.append(device | {"default_samplerate": float(rate), "find": find})
            speaker = {"name": "Speakers (Realtek(R) Audio)", "max_input_channels": 0, "max_output_channels": 2}
            self._devices.append(speaker | {"hostapi": host, "default_samplerate": 48_000.0})
            default = first + (api == "MME") if listed else -1
            if api == "Windows WASAPI" and listed:
                default = next(first + n for n, (*_, find) in enumerate(listed) if find() is self.plugged[0])
            self._hosts.append({"name": api, "default_input_device": default})
        self.default = SimpleNamespace(device=[self._hosts[0]["default_input_device"], -1])
        return 0

    def _inputs(self, api):
        def at(place):
            return lambda: self.plugged[place] if place < len(self.plugged) else None

        def same(endpoint):
            return lambda: endpoint if endpoint in self.plugged else None

        if api == "Windows WDM-KS":
            names = ["Stereo Mix (Realtek HD Audio Stereo input)", *(f"Microphone (Wave {n})" for n in range(2))]
            return [(name, 2, 48_000, lambda: None) for name in names]
        if api == "Windows WASAPI":
            return [(each.name, each.channels, each.rate, same(each)) for each in sorted(self.plugged, key=repr)]
        if api == "MME":
            listed = [(each.name[:31], each.channels, 44_100, at(place)) for place, each in enumerate(self.plugged)]
        else:
            listed = [(each.name, each.channels, 44_100, same(each)) for each in self.plugged]
        return [(self._mappers[api != "MME"], 2, 44_100, at(0)), *listed] if listed else []

    def Pa_Terminate(self):
        self._devices, self._hosts = [], []

    def query_devices(self):
        return tuple(self._devices)

    def query_hostapis(self):
        return tuple(self._hosts)

    def InputStream(self, *, device, samplerate, channels, blocksize, callback, **_):
        endpoint, api = self._devices[device]["find"](), self._apis[self._devices[device]["hostapi"]]
        if endpoint is None or not self.allowed:
            raise PortAudioError("Error opening InputStream: Unanticipated host error", -9999)
        if api == "Windows WASAPI" and (samplerate, channels) != (endpoint.rate, endpoint.channels):
            raise PortAudioError("Error opening InputStream: Invalid number of channels", -9998)
        closed = threading.Event()

        def record():
            while not closed.wait(0.05) and endpoint in self.plugged:
                callback(
                    np.zeros((blocksize, channels), np.float32), blocksize, None, SimpleNamespace(input_overflow=0)
                )

        def start():
            self.opened.append((endpoint, api))
            threading.Thread(target=record, daemon=True).start()

        return SimpleNamespace(start=start, close=closed.set)
