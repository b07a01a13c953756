"""Staying awake, through the real wakepy against a stand-in for each system; and a sleep that happens anyway."""

import os
import shutil
import signal
import subprocess
import sys
import threading
import time
from contextlib import ExitStack

import pytest

from medcomm.cli.checkup import check_sleep
from medcomm.extraction import notices
from medcomm.pipeline import Pipeline
from medcomm.storage import open_incident
from medcomm.system import clocks, sleep
from tests.audio.sounds import wait_for
from tests.faults.traffic import Air, Ear, pump_until

linux = pytest.mark.skipif(sys.platform != "linux", reason="the stand-ins are made for Linux")

# It listens until a line is typed, and then idles until its input ends.
LISTENER = """
import sys
from medcomm.pipeline import Pipeline
from medcomm.storage import open_incident
from tests.faults.traffic import Air, Ear
pipeline = Pipeline(open_incident(None), recogniser=Ear)
pipeline.listen(Air())
if input() == "stop":
    pipeline.stop()
    sys.stdin.read()
"""
# SetThreadExecutionState returns the previous flags, and they last only as long as the calling thread.
WINDOWS = """
import ctypes, platform, threading, types
platform.system = lambda: "Windows"
state = threading.local()
def set_state(flags):
    previous, state.flags = getattr(state, "flags", None), flags
    print(hex(flags), "after", previous and hex(previous), flush=True)
    return previous or 0x80000000
ctypes.windll = types.SimpleNamespace(kernel32=types.SimpleNamespace(SetThreadExecutionState=set_state))
"""
MACOS = 'import platform; platform.system = lambda: "Darwin"'


@pytest.fixture
def start(request):
    def run(system="", **environment):
        process = subprocess.Popen(
            [sys.executable, "-c", system + LISTENER],
            cwd=request.config.rootpath,
            env=os.environ | environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        watchdog = threading.Timer(120, process.kill)
        watchdog.start()
        for cleanup in (process.wait, process.kill, watchdog.cancel):
            request.addfinalizer(cleanup)
        return process

    return run


@linux
def test_windows_keeps_system_and_display_on_until_listening_stops(start):
    process = start(WINDOWS)
    assert process.stdout.readline() == "0x80000003 after None\n"
    print("stop", file=process.stdin, flush=True)
    assert process.stdout.readline() == "0x80000000 after 0x80000003\n"


@linux
def test_the_request_does_not_keep_the_program_from_ending(start):
    process = start(WINDOWS)
    process.stdout.readline()
    print("leave", file=process.stdin, flush=True)
    assert process.wait() == 0


@linux
@pytest.mark.parametrize("ending", ["stop", "kill"])
def test_macos_runs_caffeinate_no_longer_than_it_listens(start, tmp_path, ending):
    import psutil

    # Given a command, caffeinate holds its assertion for as long as that command runs.
    (tool := tmp_path / "caffeinate").write_text(f'#!/bin/sh\necho $$ > "{tmp_path}/pid"\nexec "$@"\n')
    tool.chmod(0o755)
    process = start(MACOS, PATH=f"{tmp_path}:{os.environ['PATH']}")
    wait_for(lambda: (tmp_path / "pid").exists() and (tmp_path / "pid").read_text())
    caffeinate = psutil.Process(int((tmp_path / "pid").read_text()))
    process.kill() if ending == "kill" else print("stop", file=process.stdin, flush=True)

    def ended():
        try:
            return caffeinate.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    wait_for(ended)


@pytest.fixture
def gnome(tmp_path):
    """A bus of the test's own, with GNOME's session manager on it. Gives its address and the calls made."""
    from jeepney import HeaderFields, MessageType, new_method_return
    from jeepney.bus_messages import message_bus
    from jeepney.io.blocking import open_dbus_connection

    address, calls = f"unix:path={tmp_path}/bus", []
    (config := tmp_path / "bus.conf").write_text(
        f'<busconfig><listen>{address}</listen><policy context="default">'
        '<allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/></policy></busconfig>'
    )

    def serve(connection):
        while len(calls) < 2:
            try:
                call = connection.receive()
            except (OSError, ValueError):
                return
            if call.header.message_type == MessageType.method_call:
                name = call.header.fields[HeaderFields.member]
                connection.send(new_method_return(call, *(("u", (77,)) if name == "Inhibit" else ())))
                calls.append((name, call.body[-1]))

    with ExitStack() as stack:
        command = ["dbus-daemon", f"--config-file={config}", "--print-address"]
        daemon = stack.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE))
        stack.callback(daemon.kill)
        daemon.stdout.readline()
        connection = stack.enter_context(open_dbus_connection(address))
        connection.send_and_get_reply(message_bus.RequestName("org.gnome.SessionManager"))
        threading.Thread(target=serve, args=(connection,), daemon=True).start()
        yield address, calls


@linux
@pytest.mark.skipif(not shutil.which("dbus-daemon"), reason="needs dbus-daemon")
def test_linux_inhibits_suspend_until_listening_stops(start, gnome):
    address, calls = gnome
    process = start(DBUS_SESSION_BUS_ADDRESS=address)
    wait_for(lambda: calls)
    assert calls == [("Inhibit", 4)]  # 4 is suspend
    print("stop", file=process.stdin, flush=True)
    wait_for(lambda: calls[1:] == [("Uninhibit", 77)])


@linux
def test_doctor_warns_where_the_request_is_refused():
    finding = check_sleep()
    assert finding.verdict == "WARN" and "power settings" in finding.mend


def test_a_sleep_is_logged_as_a_gap_and_not_as_a_change_of_the_clock(monkeypatch):
    import time_machine

    asleep, elapsed = [0], clocks.elapsed
    for module in (clocks, sleep):
        monkeypatch.setattr(module, "elapsed", lambda: elapsed() + asleep[0])
    # A sleep stops every thread at once. Here the watcher is held off by a tick that only the end interrupts.
    monkeypatch.setattr(sleep, "_TICK", 600)
    with time_machine.travel(time.mktime((2025, 6, 30, 14, 30, 0, 0, 0, -1))) as clock:
        incident, air = open_incident(None), Air()
        pipeline = Pipeline(incident, recogniser=Ear)
        pipeline.listen(air)
        air.send(0)
        pump_until(pipeline, lambda: incident.worksheet.radio)
        clock.shift(20 * 60)
        asleep[0] += 20 * 60
        pipeline.pump()
        pipeline.stop()
    [note] = notices(incident.worksheet)
    assert "slept" in note and "from 14:30:" in note.replace("14:29:59", "14:30:00") and " to 14:5" in note


@linux
def test_a_program_that_is_stopped_while_the_clocks_run_notes_the_gap():
    """As Modern Standby stops desktop programs."""
    program = """
import sys
from medcomm.system import sleep
sleep._TICK, sleep._SHORTEST_SLEEP = 0.05, 1
with sleep.guarding_against_sleep(lambda note: print(note, flush=True)):
    print("listening", flush=True)
    sys.stdin.read()
"""
    with subprocess.Popen([sys.executable, "-c", program], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        process.send_signal(signal.SIGSTOP)
        time.sleep(1.2)
        process.send_signal(signal.SIGCONT)
        assert b"Nothing was heard then" in process.communicate()[0]
