"""Marking a trainee's confirmed worksheet against what was said."""

from collections.abc import Sequence

from medcomm.drill.beds import BedBoard
from medcomm.drill.catching import Fate, fate
from medcomm.drill.expected import Expected, Said
from medcomm.drill.pairing import Values, agrees, pair
from medcomm.drill.planting import Plant
from medcomm.drill.result import Marker, Marks, Miss, MissKind
from medcomm.drill.script import KEYED
from medcomm.incident import events as ev
from medcomm.incident.fields import TOTAL
from medcomm.incident.policy import Policy
from medcomm.incident.rows import Row
from medcomm.incident.worksheet import Worksheet, is_confirmed

# A scribe may number the patients, and stamp the time they leave, without being told.
_OWN_ADDITIONS = ("number", "departed")


def known_as(patient: Values, place: int) -> str:
    return f"tag {patient['tag']}" if "tag" in patient else f"patient {patient.get('number', place + 1)}"


def shown(policy: Policy, key: str, value: str) -> str:
    labels = {str(name): category.label for name, category in policy.categories.items()}
    return labels.get(value, value) if key == "category" else value


def figure_labels(policy: Policy) -> dict[str, str]:
    """What each figure of a poll or count is called."""
    return {key: category.label for key, category in policy.categories.items()} | {TOTAL: "Beds"}


def mark_worksheet(
    worksheet: Worksheet, expected: Expected, planted: Sequence[Plant] = (), board: BedBoard | None = None
) -> Marks:
    """With an empty `board`, the destinations are the trainee's own, and are judged by the beds and the rules."""
    return _Marking(worksheet, expected, planted, board).marks()


class _Marking:
    def __init__(
        self, worksheet: Worksheet, expected: Expected, planted: Sequence[Plant], board: BedBoard | None
    ) -> None:
        self._worksheet = worksheet
        self._policy = worksheet.policy
        self._expected = expected
        self._planted = planted
        self._board = board
        self._marker = Marker()
        self._rows = [row for row in worksheet.patients if is_confirmed(row)]
        self._values = [{key: value for key in KEYED if (value := row.confirmed(key))} for row in self._rows]
        self._pairs = pair(expected.patients, self._values)
        self._fates = [(plant, fate(plant, worksheet, self._row_of(plant.patient))) for plant in planted]
        self._accepted = {(plant.proposal.row, plant.proposal.key) for plant, end in self._fates if end == "accepted"}

    def marks(self) -> Marks:
        fates = [end for _, end in self._fates]
        self._marker.misses += [self._plant_missed(plant, end) for plant, end in self._fates if end != "caught"]
        for patient in range(len(self._expected.patients)):
            self._patient(patient)
        for place, row in enumerate(self._rows):
            if place not in self._pairs.values():
                self._extra(row, known_as(self._values[place], row.position - 1))
        if self._board:
            self._destinations(self._board)
        beds = [(beds.hospital, beds.free, said) for beds, said in self._expected.beds]
        self._figures("beds", "beds", beds)
        self._figures("counts", "count", [("", count, said) for count, said in self._expected.counts])
        return self._marker.marks(
            patients=len(self._expected.patients),
            patients_missed=len(self._expected.patients) - len(self._pairs),
            wrong_accepted=len(self._accepted),
            planted=len(self._planted),
            planted_accepted=fates.count("accepted"),
            planted_caught=fates.count("caught"),
        )

    def _row_of(self, patient: int | None) -> Row | None:
        return self._rows[self._pairs[patient]] if patient in self._pairs else None

    def _plant_missed(self, plant: Plant, end: Fate) -> Miss:
        planted, patients = plant.proposal, self._expected.patients
        said = Said(planted.transmission, self._worksheet.radio[planted.transmission].text)
        why = "you confirmed it" if end == "accepted" else "you left it waiting"
        if plant.patient is None:
            right, given = (self._spelled({planted.key: int(n)}) for n in (plant.right, planted.value))
            return self._miss("planted", plant.hospital, said, "beds", right, given, why)
        who = known_as(patients[plant.patient], plant.patient) if plant.patient < len(patients) else "a patient"
        return self._miss("planted", who, said, planted.key, plant.right, planted.value, why)

    def _miss(
        self, kind: MissKind, who: str, said: Said, key: str = "", right: str = "", given: str = "", why: str = ""
    ) -> Miss:
        right, given = shown(self._policy, key, right), shown(self._policy, key, given)
        return Miss(
            kind=kind,
            who=who,
            key=key,
            expected=right,
            given=given,
            why=why,
            words=said.words,
            transmission=said.transmission,
        )

    def _missed(self, patient: int) -> Miss:
        who = known_as(self._expected.patients[patient], patient)
        return self._miss(
            "missed patient", who, self._expected.reported.get(patient, Said()), why="no confirmed row matches"
        )

    def _patient(self, patient: int) -> None:
        true = self._expected.patients[patient]
        keys = [key for key in KEYED if key in true]
        if patient not in self._pairs:
            for key in keys:
                self._marker.mark(key, self._missed(patient))
            return
        row, given, who = self._rows[self._pairs[patient]], self._values[self._pairs[patient]], known_as(true, patient)
        for key in keys:
            miss = None
            if not agrees(key, true[key], given.get(key)):
                kind: MissKind = "wrong" if key in given else "blank"
                said = self._expected.source(patient, key)
                miss = self._miss(kind, who, said, key, true[key], given.get(key, ""), self._why(row, key, true[key]))
            self._marker.mark(key, miss)
        for key, value in given.items():
            if key not in (*true, *_OWN_ADDITIONS) and not (self._board and key == "destination"):
                said = self._expected.source(patient, key)
                self._marker.mark("extra", self._miss("not said", who, said, key, "", value, self._why(row, key, "")))
        self._time(patient, row, who)

    def _extra(self, row: Row, who: str) -> None:
        sources = [cell.source.transmission for cell in row.cells.values() if cell.source and cell.source.transmission]
        said = Said(sources[0], self._worksheet.radio[sources[0]].text) if sources else Said()
        self._marker.mark("extra", self._miss("extra patient", who, said))

    def _why(self, row: Row, key: str, right: str) -> str:
        """Also counts a wrong proposal that was accepted."""
        cell = row.cell(key)
        if cell.proposal and agrees(key, right, cell.proposal.value):
            waiting = "the change was left waiting" if cell.is_change else "it was left unconfirmed"
        else:
            waiting = ""
        if cell.source is None or cell.confirmed != cell.source.value:
            return waiting
        # A read-back offers the planted value again from a later transmission, and a merge moves it to another row.
        same = [
            each.proposal for each in self._planted if (each.proposal.key, each.proposal.value) == (key, cell.confirmed)
        ]
        if any(each.row == row.id or each.transmission == cell.source.transmission for each in same):
            return waiting
        if not waiting:
            self._accepted.add((row.id, key))
        return waiting or "a wrong proposal, accepted"

    def _decisions(self, row: str, key: str) -> list[ev.Entry]:
        return [
            entry
            for entry in self._worksheet.history(row, key)
            if isinstance(entry.event, ev.Confirmed | ev.Edited) and entry.seq not in self._worksheet.undone
        ]

    def _time(self, patient: int, row: Row, who: str) -> None:
        line = self._worksheet.radio.get(self._expected.reported.get(patient, Said()).transmission or 0)
        decided = [self._decisions(row.id, key) for key in self._expected.report_keys.get(patient, ()) if key in KEYED]
        if line and (times := [entries[0].at for entries in decided if entries]):
            self._marker.seconds.append((who, max(0.0, round((max(times) - line.received.at).total_seconds(), 1))))

    def _figures(self, key: str, kind: ev.RowKind, wanted: list[tuple[str, dict[str, int], Said]]) -> None:
        """One mark for each hospital's line of a poll, and for each count. A blank does for a zero."""
        names = (*self._policy.categories, *(self._policy.poll_keys if kind == "beds" else ()))
        written = [
            (
                row.confirmed("hospital") or "",
                {name: int(n) for name in names if (n := row.confirmed(name))},
            )
            for row in self._worksheet.visible(kind)
            if is_confirmed(row)
        ]
        unmatched = []
        for hospital, figures, said in wanted:
            same = [each for each in written if each[0] == hospital and _above_zero(each[1]) == _above_zero(figures)]
            if same:
                written.remove(same[0])
                self._marker.mark(key)
            else:
                unmatched.append((hospital, figures, said))
        for hospital, figures, said in unmatched:
            near = next((each for each in written if each[0] == hospital), None)
            written = [each for each in written if each is not near]
            right, given = self._spelled(figures), self._spelled(near[1]) if near else ""
            self._marker.mark(
                key, self._miss("wrong" if given else "blank", hospital or "scene", said, key, right, given)
            )

    def _spelled(self, figures: dict[str, int]) -> str:
        labels = figure_labels(self._policy)
        return ", ".join(f"{figures[key]} {label.lower()}" for key, label in labels.items() if key in figures)

    def _destinations(self, board: BedBoard) -> None:
        """Go through the polls and the trainee's choices in the order they happened."""
        polls = [(self._worksheet.radio[said.transmission or 0].seq, beds, said) for beds, said in self._expected.beds]
        chosen = []
        for patient, true in enumerate(self._expected.patients):
            row = self._row_of(patient)
            sent = row.confirmed("destination") if row else None
            if true.get("category") not in self._policy.bed_categories and not sent:
                continue
            if row and sent:
                chosen.append((row.cell("destination").confirmed_since, patient, sent))
            else:
                said = self._expected.source(patient, "category")
                miss = self._miss("bad destination", known_as(true, patient), said) if row else self._missed(patient)
                self._marker.mark("destination", miss)
        latest: dict[str, Said] = {}
        for when, patient, sent in sorted(chosen):
            while polls and polls[0][0] < when:
                _, beds, latest_said = polls.pop(0)
                board.note(beds)
                latest[beds.hospital] = latest_said
            true = self._expected.patients[patient]
            case = board.case(true)
            why = board.objection(sent, case)
            by_beds = not board.rule_against(sent, case) and sent in latest
            said = latest[sent] if by_beds else self._expected.source(patient, "category")
            miss = self._miss("bad destination", known_as(true, patient), said, "destination", "", sent, why)
            self._marker.mark("destination", miss if why else None)
            board.take(sent, case)


def _above_zero(figures: dict[str, int]) -> dict[str, int]:
    return {key: figure for key, figure in figures.items() if figure}
