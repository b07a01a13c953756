"""Scripted trainees, who work a drill through the incident's own methods."""

import threading
import time

from medcomm.drill.plan import Plan
from medcomm.drill.script import KEYED
from medcomm.drill.session import ListeningSession
from medcomm.drill.speaking import MicnSpeakingSession, SpeakingSession


def pump_until(session, condition):
    limit = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < limit and not session.pipeline.problems, session.pipeline.problems
        if not session.pipeline.pump():
            time.sleep(0.002)


def listening(voiced=False, **choices):
    return ListeningSession(Plan(**{"seed": 1, "trainee": "Ana"} | choices), live=False, voiced=voiced)


def hear_all(session):
    session.pipeline.start(warm=False)
    pump_until(session, lambda: session.pipeline.finished)
    return session


def line_by_line(session):
    """Each line of the script, once it has been on the air and before the next has."""
    broadcast, turn = session.broadcast, threading.Semaphore(0)
    read, stop, stopped = broadcast.read, broadcast.stop, threading.Event()

    def gated():
        for transmission in read():
            turn.acquire()
            if not stopped.is_set():
                yield transmission

    broadcast.read, broadcast.stop = gated, lambda: (stopped.set(), stop(), turn.release())
    session.pipeline.start(warm=False)
    radio = session.incident.worksheet.radio
    for number, line in enumerate(session.scenario.lines, 1):
        turn.release()
        pump_until(session, lambda number=number: number in radio and radio[number].heard)
        yield line


class Writer:
    """Writes down by hand whatever a line carries."""

    def __init__(self, session):
        """It takes a session, or an incident."""
        self.incident, self.rows = getattr(session, "incident", session), {}

    def write(self, *lines):
        incident = self.incident
        for line in lines:
            for fact in (fact for fact in line.facts if fact.key in (*KEYED, "name")):
                if fact.patient not in self.rows:
                    self.rows[fact.patient] = incident.add().id
                incident.edit(self.rows[fact.patient], fact.key, fact.value)
            for beds in line.beds:
                self._figures("beds", {"hospital": beds.hospital, **beds.free})
            if line.count:
                self._figures("count", line.count)
        return self

    def _figures(self, kind, values):
        row = self.incident.add(kind, self.incident.worksheet.last_poll + (kind == "beds")).id
        for key, value in values.items():
            self.incident.edit(row, key, str(value))


def finish(session):
    result = session.finish()
    session.incident.close()
    return result


def charges(result):
    return sorted((miss.kind, miss.who, miss.key) for miss in result.marks.misses)


class Paramedic:
    def __init__(self, **choices):
        plan = Plan(**{"mode": "speaking", "seed": 1, "patients": 4} | choices)
        self.session = SpeakingSession(plan, live=False, voiced=False)
        self.session.pipeline.start(warm=False)
        self.session.answer()

    @property
    def card(self):
        return self.session.base.card

    def say(self, text):
        """The base's answer."""
        self.session.pipeline.type_line(text)
        pump_until(self.session, lambda: self.session.pipeline.finished)
        self.session.answer()
        return self.session.exchange[-1].text

    def report(self, **changes):
        """A change to None leaves the field out."""
        values = {key: self.card.values[key] for key in self.card.wanted} | changes
        return self.say(", ".join(words(key, value) for key, value in values.items() if value))


class Nurse:
    def __init__(self, **choices):
        plan = Plan(**{"mode": "speaking", "role": "micn", "seed": 1, "patients": 4} | choices)
        self.session = MicnSpeakingSession(plan, live=False, voiced=False)
        self.medcomm = self.session.medcomm
        self.session.pipeline.start(warm=False)
        self.session.answer()

    say = Paramedic.say

    def answer(self, **changes):
        """The read-back, and a hospital that will do. A change to None leaves the field out."""
        medcomm, card = self.medcomm, self.medcomm.card
        values = {key: card.values.get(key) for key in medcomm.wanted}
        if "destination" in values:
            values["destination"] = medcomm.board.overflow(medcomm.case(card))[0]
        values |= changes
        sent = values.pop("destination", None)
        name = sent and self.session.scenario.profile.hospitals[sent].name
        read_back = ", ".join(words(key, value) for key, value in values.items() if value)
        return self.say(f"Copy, {read_back}." + f" Send that patient to {name}." * bool(sent))


def confirm_blindly(incident):
    """Take the first reading of whatever waits."""
    for row, key in incident.worksheet.waiting():
        if row.kind != "loose" and (readings := row.cell(key).readings):
            incident.confirm(row.id, key, readings[0])


def words(key, value):
    if key == "age":
        unit = {"mo": "month", "wk": "week", "d": "day"}.get(value.lstrip("0123456789"), "year")
        return f"{value.rstrip('mowkd')} {unit} old"
    named = {"tag": "tag ", "number": "patient ", "trauma_step": "step "}.get(key, "")
    return {"M": "male", "F": "female", "none": "no step"}.get(value) or named + value
