"""Sound inputs as Windows lists them, against the stand-in in windows_sound.py."""

import sys
from contextlib import closing

import pytest
from typer.testing import CliRunner

from medcomm.audio.devices import Microphone, input_devices
from medcomm.audio.inputs import InputOptions, open_source
from medcomm.cli.main import app
from medcomm.errors import MedcommError
from medcomm.settings import load_settings
from tests.audio.sounds import wait_for
from tests.audio.windows_sound import APIS, ENGLISH, GERMAN, Endpoint, WindowsSound

LAPTOP = Endpoint("Microphone Array (Realtek(R) Audio)", channels=4)
RADIO = Endpoint("Microphone (USB Advanced Audio Device)")
PHONE = Endpoint("Microphone (USB Advanced Audio Handset)", channels=1, rate=16_000)
MOVED = Endpoint("Microphone (2- USB Advanced Audio Device)")


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr("medcomm.audio.capture.RETRY_SECONDS", 0.05)
    monkeypatch.setattr("medcomm.audio.devices._STALLED_AFTER", 0.5)

    def start(*plugged, **options):
        monkeypatch.setitem(sys.modules, "sounddevice", sound := WindowsSound(*plugged, **options))
        monkeypatch.setattr("medcomm.audio.portaudio_restart._running_library", lambda: sound)
        return sound

    return start


def opens(sound, name):
    with closing(Microphone(name)):
        return sound.opened[-1][0]


@pytest.mark.parametrize("mappers", [ENGLISH, GERMAN])
@pytest.mark.parametrize("apis", [APIS, APIS[:2]], ids=["four APIs", "no WASAPI"])
def test_each_input_is_listed_once_by_its_whole_name_and_no_mapper_is(windows, mappers, apis):
    windows(LAPTOP, RADIO, PHONE, mappers=mappers, apis=apis)
    listed = [(device.name, device.default) for device in input_devices()]
    assert listed == [(LAPTOP.name, True), (RADIO.name, False), (PHONE.name, False)]


def test_with_nothing_plugged_in_a_disabled_input_is_not_taken(windows):
    windows()
    with pytest.raises(MedcommError, match="No sound input was found"):
        Microphone(None)


def test_part_of_a_name_chooses_a_device_and_its_whole_name_is_remembered(windows):
    windows(LAPTOP, RADIO)
    listed = CliRunner().invoke(app, ["devices", "--use", "usb"])
    assert f"* {RADIO.name}" in listed.output and load_settings().device == RADIO.name


@pytest.mark.parametrize("apis", [APIS, APIS[:1]], ids=["four APIs", "only MME"])
def test_two_inputs_that_share_their_first_31_characters_can_each_be_chosen(windows, apis):
    sound = windows(LAPTOP, RADIO, PHONE, apis=apis)
    assert RADIO.name[:31] == PHONE.name[:31]
    assert [opens(sound, device.name) for device in input_devices()] == [LAPTOP, RADIO, PHONE]


@pytest.mark.parametrize("plugged", [RADIO, MOVED])
@pytest.mark.parametrize("remembered", [RADIO.name, RADIO.name[:31], MOVED.name, MOVED.name[:31]])
def test_a_remembered_name_whole_or_cut_finds_its_device_in_any_port(windows, plugged, remembered):
    assert opens(windows(LAPTOP, plugged), remembered) is plugged


def test_a_cut_name_that_fits_two_inputs_opens_neither(windows):
    windows(RADIO, PHONE)
    with pytest.raises(MedcommError, match="fits 2 sound inputs"):
        Microphone(RADIO.name[:31])


def test_an_input_that_wasapi_refuses_is_opened_through_directsound(windows):
    sound = windows(LAPTOP, RADIO)
    with closing(Microphone("Array")) as microphone:
        assert sound.opened == [(LAPTOP, "Windows DirectSound")] and microphone.device.rate == 44_100


def test_a_refusal_names_the_privacy_setting(windows, monkeypatch):
    monkeypatch.setattr("platform.system", lambda: "Windows")
    windows(RADIO).allowed = False
    with pytest.raises(MedcommError, match="Privacy > Microphone"):
        Microphone(None)


def test_a_list_that_is_out_of_date_never_opens_the_device_that_took_the_position(windows):
    sound = windows(RADIO, LAPTOP, PHONE)
    with closing(Microphone("Handset")):  # While a stream is open, the list cannot be read again.
        sound.plugged.remove(RADIO)
        with pytest.raises(MedcommError, match="Cannot open"):
            Microphone(RADIO.name)


@pytest.mark.parametrize("chosen", [None, *ENGLISH])
def test_the_default_input_is_kept_to_through_unplugging_and_another_port(windows, listen, chosen):
    sound = windows(RADIO, LAPTOP)
    listener = listen(open_source(None, InputOptions(device=chosen)))
    wait_for(lambda: sound.opened)
    sound.plugged.remove(RADIO)
    wait_for(lambda: listener.notices)
    sound.plugged.append(MOVED)
    wait_for(lambda: any("Nothing was recorded from" in notice for notice in listener.notices))
    assert {endpoint for endpoint, _ in sound.opened} == {RADIO, MOVED}


@pytest.mark.parametrize("second", [MOVED, Endpoint(RADIO.name)], ids=["numbered", "same name"])
def test_a_second_adapter_of_the_same_make_is_not_taken_for_the_first(windows, second):
    sound = windows(RADIO, second)
    with closing(Microphone(None)) as first:
        assert sound.opened[0][0] is RADIO
    sound.plugged.remove(RADIO)
    with pytest.raises(MedcommError, match="Plug it in"):
        Microphone(first.device.name, first.others)
    sound.plugged.insert(0, RADIO)
    with closing(Microphone(first.device.name, first.others)):
        assert sound.opened[-1][0] is RADIO
