"""Bed polls, destinations and departures."""

from medcomm.drill import spoken, triage
from medcomm.drill.net import Net
from medcomm.drill.reports import read_back
from medcomm.drill.script import Beds, Fact

# No greeting names the time of day, so none disagrees with these times or with the trainee's own clock.
_FIRST_MINUTE, _LAST_MINUTE = 8 * 60, 19 * 60


class Transport:
    def __init__(self, net: Net) -> None:
        self._net = net
        self._minute = net.chance.randrange(_FIRST_MINUTE, _LAST_MINUTE)
        self._units: set[int] = set()
        self._fleet = net.chance.choice((range(11, 99), range(401, 699), range(101, 999)))

    def poll(self, offers: list[Beds]) -> None:
        net = self._net
        size = net.chance.choice((2, 3, 3))
        for start in range(0, len(offers), size):
            batch = offers[start : start + size]
            words = [net.nurse.say("poll")] * (not start) + [net.nurse.beds(offer) for offer in batch]
            net.add("BASE", " ".join(words), "poll", beds=batch)
        net.field_says("poll_heard")

    def update(self, offer: Beds) -> None:
        self._net.add("BASE", self._net.nurse.beds(offer, "beds_update"), "poll", beds=[offer])

    def place(self, patient: int) -> str:
        """Take a bed for the patient. If no suitable one is left, a hospital calls in with more, or the base looks
        elsewhere."""
        net, case = self._net, self._net.case(patient)
        if not net.board.open_to(case):
            if self._may_overflow(patient):
                self._declare_full(patient)
                return net.board.choose(net.chance, case, net.board.overflow(case))
            self.update(net.board.opening_for(net.chance, case, len(net.casualties)))
        return net.board.choose(net.chance, case, net.board.open_to(case))

    def _may_overflow(self, patient: int) -> bool:
        net, case, true = self._net, self._net.case(patient), self._net.casualties[patient]
        if triage.goes_first(true.findings, true.met) or not net.board.has_asked_abroad(case):
            return False
        return bool(net.board.overflow(case)) and net.happens(0.8)

    def _declare_full(self, patient: int) -> None:
        net = self._net
        if closings := net.board.closings_for(net.case(patient)):
            for closing in closings:
                self.update(closing)
            net.base_says("centers_full")

    def send_at_once(self, patient: int) -> None:
        """The base answers a report with its destination."""
        net = self._net
        heard = len(net.lines)
        hospital = self.place(patient)
        if len(net.lines) > heard:
            self._send([patient], hospital)
            return
        said = net.nurse.hospital(hospital)
        copied = read_back(net, patient) if net.lines[-1].kind == "report" and net.happens(0.6) else ""
        order = net.nurse.say("send_this", hospital=said, **net.pronouns(patient))
        if not copied and net.lines[-1].speaker == "FIELD":
            copied = net.nurse.say("copy") + "."
        net.add("BASE", f"{copied} {order}", "destination", [Fact(patient, "destination", hospital, said)])
        if net.happens(0.25):
            net.field_says("destination_heard", hospital=net.medic.hospital(hospital))

    def send_waiting(self, patients: list[int]) -> None:
        bound: dict[str, list[int]] = {}
        for patient in patients:
            # New figures replace the old, so those sent against the old must be told first.
            if not self._net.board.open_to(self._net.case(patient)):
                for hospital in list(bound):
                    self._send(bound.pop(hospital), hospital)
            bound.setdefault(self.place(patient), []).append(patient)
        for hospital, group in bound.items():
            self._send(group, hospital)

    def reconsider(self, patient: int) -> None:
        """After re-triage the patient needs another kind of bed, perhaps elsewhere."""
        self._send([patient], self.place(patient))

    def divert(self, patient: int) -> None:
        net = self._net
        case = net.case(patient)
        if others := [code for code in net.board.open_to(case) if code != net.known[patient]["destination"]]:
            self._send([patient], net.board.choose(net.chance, case, others), "divert")

    def with_report(self, patient: int) -> list[Fact]:
        """Where the medic picks the hospital from the poll, and reports each patient as they leave."""
        net = self._net
        hospital = self.place(patient)
        said = net.medic.say("going_to", hospital=net.medic.hospital(hospital))
        return [Fact(patient, "destination", hospital, said), *self._ride([patient], hospital, with_eta=True)]

    def depart(self, patients: list[int]) -> list[int]:
        """Send off the first patient and any who can share the ambulance. Returns those who left."""
        net = self._net
        hospital = net.known[patients[0]]["destination"]
        stable = [
            patient
            for patient in patients
            if net.known[patient]["destination"] == hospital
            and not net.profile.categories[net.casualties[patient].category].urgent
        ]
        aboard = stable[: net.chance.choice((1, 2, 2, 3))] if patients[0] in stable else patients[:1]
        facts = self._ride(aboard, hospital)
        said = {fact.key: fact.said for fact in facts}
        if "unit" not in said:
            return aboard
        unit = net.medic.unit(facts[0].value)
        net.field_says(
            "departure" if len(aboard) == 1 else "shared_departure",
            "departure",
            [Fact(fact.patient, fact.key, fact.value, unit if fact.key == "unit" else fact.said) for fact in facts],
            who=net.refer_all(net.medic, aboard),
            unit=unit,
            hospital=net.medic.hospital(hospital),
            times=", ".join(words for key, words in said.items() if key != "unit"),
        )
        if net.happens(0.6):
            net.base_says("departure_heard", unit=net.nurse.unit(facts[0].value), hospital=net.nurse.hospital(hospital))
        return aboard

    def describe_child(self, patient: int) -> None:
        """Where the county asks for it, a name for a child who has gone out of county."""
        net, known = self._net, self._net.known[patient]
        true, hospital = net.casualties[patient], net.profile.hospitals.get(known.get("destination", ""))
        if hospital and hospital.out_of_county and true.findings.years < (net.profile.child_under or 0):
            name = net.medic.say(f"first_name_{true.gender.lower()}")
            facts = [Fact(patient, "name", name, name)]
            net.field_says("reunification", "description", facts, who=net.refer(net.medic, patient), first=name)

    def recap(self) -> None:
        net = self._net
        sent = [
            net.nurse.say("recap_item", who=net.refer(net.nurse, patient), hospital=net.nurse.hospital(hospital))
            for patient, known in net.known.items()
            if (hospital := known.get("destination"))
        ]
        for start in range(0, len(sent), 4):
            words = [net.nurse.say("recap")] * (not start) + sent[start : start + 4]
            net.add("BASE", " ".join(words), "recap")
        if sent:
            net.field_says("recap_heard", n=spoken.cardinal(len(sent)))

    def _send(self, patients: list[int], hospital: str, phrase: str = "") -> None:
        net = self._net
        said = net.nurse.hospital(hospital)
        facts = [Fact(patient, "destination", hospital, said) for patient in patients]
        phrase = phrase or ("send" if len(patients) == 1 else "send_several")
        net.base_says(phrase, "destination", facts, who=net.refer_all(net.nurse, patients), hospital=said)
        if net.happens(0.4):
            who = net.refer_all(net.medic, patients)
            net.field_says("send_heard", who=who, hospital=net.medic.hospital(hospital))

    def _ride(self, aboard: list[int], hospital: str, with_eta: bool = False) -> list[Fact]:
        net, chance = self._net, self._net.chance
        far = net.profile.hospitals[hospital].out_of_county
        ground, *others = net.profile.units
        urgent = net.profile.categories[net.casualties[aboard[0]].category].urgent
        free = [number for number in range(1, 10) if number not in self._units]
        flying = "COPTER" in others and urgent and free and net.happens(0.5 if far else 0.12)
        if not flying:
            free = [number for number in self._fleet if number not in self._units] or list(self._fleet)
        self._units.add(number := chance.choice(free))
        self._minute += chance.randint(1, 4)
        values = {"unit": f"{'COPTER' if flying else ground}{number}"}
        if net.happens(0.45):
            values["departed"] = f"{self._minute // 60 % 24:02}:{self._minute % 60:02}"
        if with_eta or net.happens(0.8):
            values["eta"] = str(
                chance.choice((*range(20, 56, 5), 28, 32)) if far and not flying else chance.randint(4, 25)
            )
        said = {key: net.medic.field(key, value) for key, value in values.items() if key in net.profile.columns}
        return [Fact(patient, key, values[key], words) for patient in aboard for key, words in said.items()]
