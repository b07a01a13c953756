"""A whole incident's radio traffic from a seed."""

from collections import Counter
from dataclasses import dataclass
from random import Random
from typing import Any

from medcomm.drill import spoken
from medcomm.drill.beds import BedBoard
from medcomm.drill.casualties import Casualty, make_casualties
from medcomm.drill.difficulty import difficulty_named
from medcomm.drill.material import Event, fill, scenes
from medcomm.drill.material import short_name as short_name
from medcomm.drill.net import Net
from medcomm.drill.phrasing import Phrasing
from medcomm.drill.reports import read_back, report, retriage
from medcomm.drill.script import Line, answer_key, script_text
from medcomm.drill.transport import Transport
from medcomm.errors import MedcommError
from medcomm.incident.size import level_reached
from medcomm.profiles.profile import Profile

MOST_PATIENTS = 200


@dataclass(frozen=True)
class Scenario:
    name: str
    profile: Profile
    lines: tuple[Line, ...]
    level: str = ""
    trauma: bool = True
    casualties: tuple[Casualty, ...] = ()
    """As they are at the end. An instructor's own script has none."""
    base: str = ""
    """The base hospital's code."""

    @property
    def text(self) -> str:
        return script_text(self.lines)

    def answer_key(self, profile: str = "") -> dict[str, Any]:
        """`profile` is the name or path that loads the profile, if that is not the county's name."""
        return answer_key(self.lines, profile or short_name(self.profile.name))


def make_scenario(
    seed: int, profile: Profile, patients: int, difficulty: str = "normal", *, destinations: bool = True
) -> Scenario:
    """Without `destinations` nobody is sent anywhere: that is left to a trainee MICN, and the beds change more."""
    if not 1 <= patients <= MOST_PATIENTS:
        raise MedcommError(f"A drill has from 1 to {MOST_PATIENTS} patients.")
    # A string seeds the same way in every process and on every platform.
    chance = Random(f"{seed} {profile.name} {patients} {difficulty}")
    event = chance.choice(scenes().events)
    place = chance.choice(scenes().places.get(short_name(profile.name), ()) * 2 + scenes().places["anywhere"])
    casualties = make_casualties(chance, profile, event, patients)
    level = level_reached(profile, Counter(casualty.category for casualty in casualties)) or ""
    net = _net(chance, profile, difficulty, casualties, BedBoard(profile, level, event.trauma), place, level)
    transport = Transport(net)
    _open(net, event, place, level)
    if profile.bed_categories:
        transport.poll(net.board.first_poll(chance, net.base, patients))
    if destinations and "destination" in profile.columns:
        _report_and_send(net, transport)
    else:
        _report_only(net, transport)
    net.field_says("closing" if destinations else "all_reported")
    net.base_says("signing_off")
    return Scenario(place, profile, tuple(net.lines), level, event.trauma, tuple(net.casualties), net.base)


def base_for(profile: Profile, place: str) -> str:
    """The base whose catchment holds the place, or else the first that is a trauma center, or else the first."""
    hospitals, catchments = profile.hospitals, scenes().catchments
    return min(
        hospitals,
        key=lambda code: (
            not hospitals[code].base,
            hospitals[code].out_of_county,
            hospitals[code].only == "children",
            place not in catchments.get(code, ()),
            not hospitals[code].trauma_center,
        ),
    )


def _net(
    chance: Random, profile: Profile, name: str, casualties: list[Casualty], board: BedBoard, place: str, level: str
) -> Net:
    difficulty = difficulty_named(name)
    medic, nurse = (Phrasing(chance, profile, difficulty.looseness) for _ in range(2))
    base = base_for(profile, place)
    signs = {
        "base": nurse.say("base_sign", hospital=nurse.hospital(base)),
        "field": medic.say("field_sign", place=place),
    }
    required = profile.required + (profile.levels[level].requires if level else ())
    steps_given = "trauma_step" in required or ("trauma_step" in profile.columns and not level)
    sub_steps = name != "easy" and chance.random() < 0.3
    numbered = profile.identifier == "number" or chance.random() < 0.35
    return Net(
        chance, profile, difficulty, casualties, board, medic, nurse, base, signs, steps_given, sub_steps, numbered
    )


def _count(net: Net) -> dict[str, int]:
    counts = Counter(casualty.category for casualty in net.casualties)
    return {key: counts[key] for key in net.profile.categories if counts[key]}


def _declaration(net: Net, event: Event, level: str) -> str:
    graded = len(net.profile.levels) > 1
    if graded and level.isdigit():
        declared = net.medic.say("declare_level", n=spoken.cardinal(int(level)))
    else:
        declared = net.medic.say("too_small" if graded and not level else "declare")
    return f"{declared} {net.medic.say('trauma_class' if event.trauma else 'hazmat_class')}"


def _open(net: Net, event: Event, place: str, level: str) -> None:
    net.field_says("hail")
    net.base_says("go_ahead")
    declared = _declaration(net, event, level)
    size_up = net.medic.say("size_up", event=fill(net.chance.choice(event.said), net.chance), place=place)
    count = _count(net)
    counted = net.medic.say("count", figures=net.medic.figures(count), n=spoken.cardinal(len(net.casualties)))
    if net.happens(0.5):
        net.add("FIELD", f"{declared} {size_up}", "size-up")
        net.base_says("size_up_heard")
        net.add("FIELD", counted, "count", count=count)
    else:
        net.add("FIELD", f"{declared} {size_up} {counted}", "count", count=count)
    net.base_says("count_heard", figures=net.nurse.figures(count))


def _report_and_send(net: Net, transport: Transport) -> None:
    # A county whose reports need no age is one where patients are reported as they leave.
    medic_chooses = "age" not in net.profile.required and net.happens(0.75)
    holding = net.chance.choice((0.0, 0.15, 0.7))
    waiting: list[int] = []
    loading: list[int] = []
    for patient, casualty in enumerate(net.casualties):
        listed = net.profile.categories[casualty.category]
        report(net, patient, transport.with_report(patient) if medic_chooses and listed.transported else [])
        if not listed.transported:
            net.base_says("stays")
        elif medic_chooses:
            _acknowledge(net, patient)
        elif not listed.urgent and net.happens(holding):
            waiting.append(patient)
            if net.happens(0.6):
                _acknowledge(net, patient)
        else:
            transport.send_at_once(patient)
            loading.append(patient)
        if len(waiting) >= 3 or patient == len(net.casualties) - 1:
            transport.send_waiting(waiting)
            loading, waiting = loading + waiting, []
        _interrupt(net, transport, loading)
        while loading and net.happens(0.3 if len(loading) < 5 else 0.7):
            left = transport.depart(loading)
            loading = [patient for patient in loading if patient not in left]
    while loading:
        left = transport.depart(loading)
        loading = [patient for patient in loading if patient not in left]
    for patient in range(len(net.casualties)):
        transport.describe_child(patient)
    transport.recap()


def _interrupt(net: Net, transport: Transport, loading: list[int]) -> None:
    """What may come between one report and the next."""
    changes = net.difficulty.changes
    if loading and net.happens(changes * 1.5) and retriage(net, patient := net.chance.choice(loading)):
        transport.reconsider(patient)
        if net.happens(0.4):
            count = _count(net)
            net.add("FIELD", net.medic.say("recount", figures=net.medic.figures(count)), "count", count=count)
    elif loading and net.happens(changes / 2):
        transport.divert(net.chance.choice(loading))
    if net.board.free and net.happens(changes):
        transport.update(net.board.change(net.chance, len(net.casualties)))
    _stray(net)


def _report_only(net: Net, transport: Transport) -> None:
    for patient, casualty in enumerate(net.casualties):
        if casualty.category in net.profile.bed_categories:
            if patient and net.happens(0.25 + net.difficulty.changes):
                transport.update(net.board.change(net.chance, len(net.casualties)))
            # A bed is set aside unspoken, so that the poll keeps up with the patients.
            transport.place(patient)
        report(net, patient, [])
        _acknowledge(net, patient)
        _stray(net)


def _acknowledge(net: Net, patient: int) -> None:
    if net.lines[-1].speaker == "FIELD":
        net.add("BASE", read_back(net, patient) if net.happens(0.5) else net.nurse.say("continue"), "read-back")


def _stray(net: Net) -> None:
    if net.happens(net.difficulty.stray):
        net.add("OTHER", net.medic.say("stray"), "stray")
    if net.happens(net.difficulty.stray / 2):
        topic = net.chance.choice(("radio_check", "more_patients", "resources", "wait"))
        net.base_says(f"{topic}_asked")
        net.field_says(f"{topic}_answered")
