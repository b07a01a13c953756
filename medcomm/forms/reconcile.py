"""Comparing two records of one incident, such as the scene's and the base hospital's."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field

from rapidfuzz.distance import OSA

from medcomm.errors import MedcommError
from medcomm.forms.comparable import alike, tidied
from medcomm.forms.confirmed import plural
from medcomm.forms.deidentify import PRIVATE_KEYS, WITHHELD
from medcomm.forms.rosters import Roster
from medcomm.incident.fields import PATIENT_KEYS
from medcomm.incident.policy import Policy
from medcomm.profiles.loading import DEFAULT, known_profiles, load_profile

Patient = dict[str, str]
_ONE_SIDED = ("serial", "notified", "arrived", "walk_in", *PRIVATE_KEYS)
"""Kept by one side as a rule, so compared only when both have them."""
_MOST_TRIED = 1000 * 1000
_TRAITS = ("age", "gender", "category", "destination", "unit")


@dataclass(frozen=True)
class Pair:
    a: Patient
    b: Patient
    differing: list[str]
    why: str = ""
    """Why two patients with different tags are thought to be one."""


@dataclass
class Comparison:
    identifier: str
    agreed: int = 0
    differing: list[Pair] = field(default_factory=list)
    likely: list[Pair] = field(default_factory=list)
    only_a: list[Patient] = field(default_factory=list)
    only_b: list[Patient] = field(default_factory=list)
    walk_ins: list[tuple[str, Patient]] = field(default_factory=list)
    """Those whom only one side, "A" or "B", has. The scene never saw them, so they are no difference."""
    searched: bool = True
    """Whether those left over were few enough to search for miscopied tags."""

    @property
    def same(self) -> bool:
        return not (self.differing or self.likely or self.only_a or self.only_b)


def compare(a: Roster, b: Roster, ignore: Collection[str] = ()) -> Comparison:
    """Patients pair by tag or number. Those left over are searched for a miscopied one; that is only a suggestion."""
    policy, identifier = _policy(a, b), _identifier(a, b)
    skipped = {*ignore, *a.absent, *b.absent}
    keys = [key for key in (*PATIENT_KEYS, "serial") if key not in skipped and key != identifier]
    left, right = (_tidy(roster, policy, identifier) for roster in (a, b))
    result = Comparison(identifier)

    def same(one: Patient, other: Patient) -> str | None:
        """Without a tag, only a patient who is alike in every way is the same one."""
        return "" if identifier in one or not _differing(one, other, keys) else None

    holders = defaultdict(list)
    for other in right:
        holders[other.get(identifier)].append(other)
    for pair in _pair(left, right, lambda one: holders[one.get(identifier)], same, keys):
        if pair.differing:
            result.differing.append(pair)
        else:
            result.agreed += 1
    for name, side in (("A", left), ("B", right)):
        result.walk_ins += [(name, each) for each in side if each.get("walk_in") == "yes"]
        side[:] = [each for each in side if each.get("walk_in") != "yes"]
    result.searched = len(left) * len(right) <= _MOST_TRIED
    if result.searched:
        result.likely = _pair(left, right, lambda _: right, lambda one, other: _miscopied(one, other, identifier), keys)
    result.only_a, result.only_b = left, right
    return result


def report(a: Roster, b: Roster, result: Comparison) -> Iterator[str]:
    for side, roster in (("A", a), ("B", b)):
        remarks = [plural(len(roster.patients), "patient")]
        if roster.waiting is not None:
            remarks.append(f"{plural(roster.waiting, 'proposal')} waiting")
        yield f"{side}: {roster.path} ({', '.join((*remarks, *roster.marks))})"
    if absent := [key for key in PATIENT_KEYS if key in a.absent | b.absent and key not in _ONE_SIDED]:
        yield f"Not compared, for want of a column: {', '.join(absent)}"
    key = result.identifier
    if not result.searched:
        yield f"Too many patients are unmatched to look for a miscopied {key} among them."
    for side, patients in (("A", result.only_a), ("B", result.only_b)):
        if patients:
            yield ""
            yield f"Only in {side}"
            yield from (f"  {_name(each, key)}: {_traits(each)}" for each in patients)
    if result.walk_ins:
        yield ""
        yield "Walked in at a hospital, so expected in one record only"
        yield from (f"  {_name(each, key)} in {side}: {_traits(each)}" for side, each in result.walk_ins)
    if result.likely:
        yield ""
        yield "Probably one patient, but in each record under another " + key
        for pair in result.likely:
            yield f"  {_name(pair.a, key)} in A, {_name(pair.b, key)} in B: {pair.why} ({_traits(pair.a)})"
            yield from _fields(pair)
    if result.differing:
        yield ""
        yield "Fields that differ"
        for pair in result.differing:
            yield f"  {_name(pair.a, key)}"
            yield from _fields(pair)
    yield ""
    yield _verdict(result)


def _verdict(result: Comparison) -> str:
    if result.same:
        return f"The records agree on {plural(result.agreed, 'patient')}."
    counts = {
        "agreeing": result.agreed,
        "with fields that differ": len(result.differing),
        f"with a likely miscopied {result.identifier}": len(result.likely),
        "only in A": len(result.only_a),
        "only in B": len(result.only_b),
    }
    return "The records differ. Patients: " + ", ".join(f"{n} {what}" for what, n in counts.items() if n) + "."


def _policy(a: Roster, b: Roster) -> Policy:
    """For reading "Los Robles" or "red" where someone has typed them."""
    if known := a.policy or b.policy:
        return known
    # Only by name: a file from someone else must not choose a path for us to read.
    county = (a.county or b.county).lower().replace(" ", "-")
    return load_profile(county if county in known_profiles() else DEFAULT)


def _identifier(a: Roster, b: Roster) -> str:
    stated = {roster.identifier for roster in (a, b)} & {"tag", "number"}
    if len(stated) > 1:
        raise MedcommError("One record knows its patients by tag and the other by number: are they of one county?")
    tagged = any(each.get("tag") for roster in (a, b) for each in roster.patients)
    return stated.pop() if stated else "tag" if tagged else "number"


def _tidy(roster: Roster, policy: Policy, identifier: str) -> list[Patient]:
    if identifier in roster.absent:
        raise MedcommError(f"{roster.path} has no column headed {identifier}.")
    patients = []
    for patient in roster.patients:
        values = {key: tidied(key, patient[key], policy) for key in (*PATIENT_KEYS, "serial") if patient.get(key)}
        patients.append({key: value for key, value in values.items() if value} | {"place": patient["place"]})
    return patients


def _pair(
    left: list[Patient],
    right: list[Patient],
    candidates: Callable[[Patient], Iterable[Patient]],
    fits: Callable[[Patient, Patient], str | None],
    keys: list[str],
) -> list[Pair]:
    """Take the pairs that fit out of both lists, the most alike first."""
    possible = [
        Pair(one, other, _differing(one, other, keys), why)
        for one in left
        for other in candidates(one)
        if (why := fits(one, other)) is not None
    ]
    taken: set[int] = set()
    chosen = set()
    for pair in sorted(possible, key=lambda pair: (len(pair.differing), "transposed" not in pair.why)):
        if not {id(pair.a), id(pair.b)} & taken:
            taken |= {id(pair.a), id(pair.b)}
            chosen.add(id(pair))
    for side in (left, right):
        side[:] = [patient for patient in side if id(patient) not in taken]
    return [pair for pair in possible if id(pair) in chosen]


def _differing(one: Patient, other: Patient, keys: Iterable[str]) -> list[str]:
    differing = []
    for key in keys:
        first, second = one.get(key, ""), other.get(key, "")
        if first == second or WITHHELD in first + second or (key in _ONE_SIDED and not (first and second)):
            continue
        if not alike(key, first, second):
            differing.append(key)
    return differing


def _miscopied(one: Patient, other: Patient, identifier: str) -> str | None:
    """The less alike the tags, the more the rest must agree: tags come in runs, so neighbours are one digit apart."""
    shared = [one[key] == other[key] for key in _TRAITS if key in one and key in other]
    agree, disagree = sum(shared), len(shared) - sum(shared)
    first, second = one.get(identifier, ""), other.get(identifier, "")
    same_age = "age" in one and one["age"] == other.get("age")
    if first and sorted(first) == sorted(second):
        swapped = OSA.distance(first, second) == 1
        return "likely transposed digits" if (agree >= disagree and (swapped or agree >= 2)) else None
    if first and second and OSA.distance(first, second) == 1:
        return "one digit differs" if agree >= 2 and (not disagree or (same_age and disagree == 1)) else None
    return "the details agree" if same_age and agree >= 3 and not disagree else None


def _name(patient: Patient, identifier: str) -> str:
    if identifier not in patient:
        return f"no {identifier} ({patient['place']})"
    return f"{'tag' if identifier == 'tag' else 'patient'} {patient[identifier]}"


def _traits(patient: Patient) -> str:
    return ", ".join(patient[key] for key in _TRAITS if key in patient) or "no details"


def _fields(pair: Pair) -> Iterator[str]:
    for key in pair.differing:
        yield f"    {key}: {pair.a.get(key, '(blank)')} in A, {pair.b.get(key, '(blank)')} in B"
