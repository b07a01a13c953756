"""What counts for and against each patient being the one meant. grammars/weights.yaml has a weight for each name."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from statistics import fmean

from medcomm.parsing.certainty.evidence import NOT_A_PATIENT, OTHER_MEANING
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.linking.matching import Matches, relation
from medcomm.parsing.linking.referents import Referent
from medcomm.parsing.mentions import IDENTITY, REPORT, TAG_DIGITS, TRANSPORT
from medcomm.parsing.reading.inputs import are_joined
from medcomm.parsing.roster import Patient

READER = "reader: "
"""Begins the names of the features that come from the reader's opinion."""
_SUREST = 8.0
_RANKS = 4


class Comparison:
    """Compares one referent with each patient who might be meant. `taken` are the rows of others in its line."""

    def __init__(self, referent: Referent, talk: Conversation, taken: set[str], candidates: list[Patient]) -> None:
        self._referent, self._talk, self._taken = referent, talk, taken
        self._recent = talk.roster.recent(_RANKS)
        self._earlier = [each for each in talk.window.mentions if each not in referent.mentions]
        self._opinions = self._ask_reader()
        self._best_opinion = max(map(fmean, self._opinions.values()), default=0)
        self.matches = Matches(referent, talk, candidates)
        first = referent.mentions[0]
        self._neighbours = [each for each in self._earlier if each.said is first.said]
        self._in_line = {row for each in self._neighbours for row in each.rows}
        self._in_sentence = {row for each in self._neighbours if each.sentence == first.sentence for row in each.rows}
        given = {(each.key, each.value): each for each in referent.mentions if each.key in (*REPORT, *TRANSPORT)}
        self._given = [each for each in given.values() if each.value and not each.value.startswith("@")]
        self._words = {
            kind: {word for each in referent.mentions if each.kind == kind for word in each.stems}
            for kind in ("pointer", "injuries")
        } | {"what is beside it": set(referent.beside)}
        before = talk.window.lines[-2].mentions if len(talk.window.lines) > 1 else []
        self._asked_about = {row for each in before if each.said.words[each.start].asked for row in each.rows}

    @cached_property
    def _last_group(self) -> list[str]:
        return next((each.rows for each in reversed(self._talk.referents) if len(each.rows) > 1), [])

    @cached_property
    def _listed(self) -> set[str]:
        """The rows of "4721, 4736 and the driver" in its line."""
        named = [each for each in self._neighbours if each.kind in (*IDENTITY, "pointer")]
        return {row for pair in pairwise(named) if are_joined(*pair) for each in pair for row in each.rows}

    def of_patient(self, patient: Patient) -> dict[str, float]:
        names = [*self._values(patient), *self._description(patient), *self._situation(patient)]
        if self.matches.singled_out:
            who = "singled out" if patient in self.matches.singled_out else "another is singled out"
            names.append(f"{self._referent.manner}, {who}")
        return {name: names.count(name) for name in names} | self._reader(patient)

    def of_member(self, patient: Patient) -> dict[str, float]:
        """As one of several."""
        group, size = self._referent.description.get("group", "named"), self._referent.size
        names = ["any patient", f"group {group}, {'waiting' if patient in self.matches.waiting else 'not waiting'}"]
        if size and patient in self.matches.waiting:
            names.append(
                "as many wait as were meant" if len(self.matches.waiting) == size else "more or fewer wait than meant"
            )
        if patient.row in self._taken:
            names.append(f"group {group}, named in the same line")
        if patient.row in self._last_group:
            names.append(f"in the last group{', of that size' * (len(self._last_group) == size)}")
        if self._listed and not self.matches.by_words:
            names.append("listed in its line" if patient.row in self._listed else "others are listed in its line")
        if size and patient in self._talk.roster.recent(size):
            names.append("among as many of the latest as were meant")
        return self.of_patient(patient) | dict.fromkeys(names, 1)

    def of_later_patient(self, patient: Patient) -> dict[str, float]:
        """As one of those whom an earlier plural announced."""
        heading, values = self._referent, self._referent.values
        since = self._talk.referents[self._talk.referents.index(heading) + 1 :]
        facts = {
            "any": True,
            "has places left": heading.size is not None,
            "has had no patient": not heading.rows,
            "gives transport": bool(values.keys() & set(TRANSPORT)),
            "is in the last line": heading.mentions[0].said is self._talk.window.lines[-2:][0].said,
            "has another after it": any(each.is_plural and each.values for each in since),
            **{f"gives what {relation(each, patient)}": True for each in values.values()},
        }
        reader = {f"{name}, for a heading": amount for name, amount in self._reader(patient).items()}
        return reader | {f"a heading {name}": 1 for name, fact in facts.items() if fact}

    def of_new_patient(self) -> dict[str, float]:
        referent, roster = self._referent, self._talk.roster
        first = referent.mentions[0]
        names = [
            "new",
            f"new, {self._referent.manner}",
            *(f"new, {key} given" for key in referent.values if key in REPORT),
        ]
        facts = {
            "the first": not roster.patients,
            "announced": first.said.has("new_patient", "next", within=range(max(0, first.start - 4), first.end)),
            "corrected": any(each.corrects for each in referent.mentions),
            "injuries given": "injuries" in referent.values,
            "opens with a pointer": first.kind == "pointer",
            "others are in the window": any(each.rows for each in self._earlier),
            "asked": first.said.words[first.start].asked,
            "in a read-back": bool(first.said.starting(0, "acknowledgement")) and not self._in_line,
            "transport given": not referent.values.keys().isdisjoint(TRANSPORT),
            "no more were counted": 0 < self._counted() <= len(roster.patients),
            "more were counted": self._counted() > len(roster.patients),
        }
        names += self._as_a_name()
        if len(given := referent.values.keys() & set(REPORT)) == 1 and "injuries" not in referent.values:
            names.append(f"new, only {'a name' if given & set(IDENTITY) else 'one value'} given")
        return dict.fromkeys(names + [f"new, {name}" for name, fact in facts.items() if fact], 1)

    def _counted(self) -> int:
        """How many patients the latest scene count has."""
        counts = self._talk.roster.worksheet.visible("count")
        return sum(counts[-1].figures(confirmed_only=False).values()) if counts else 0

    def _as_a_name(self) -> Iterator[str]:
        """How well its tag or number would suit a new patient."""
        roster, values = self._talk.roster, self._referent.values
        name = values.get("tag") or values.get("number")
        if name is None:
            named = [bool(each.value("tag") or each.value("number")) for each in self._recent]
            yield from ["new, with no name where others have one"] * (bool(named) and all(named))
        elif roster.having(name.key, name.value, 1):
            yield "new, its name is another's"
        elif name.key == "number":
            follows = name.value == "1" or roster.having("number", str(int(name.value) - 1), 1)
            yield f"new, its number is {'the next' if follows else 'out of turn'}"
        elif len(name.value) < TAG_DIGITS:
            yield "new, its tag is short"
        elif any(each.value("tag") is None for each in self._recent):
            yield "new, while another lacks a tag"

    def of_nobody(self) -> dict[str, float]:
        names = {"nobody": 1.0, f"nobody, {self._referent.manner}": 1.0}
        doubt = fmean(each.evidence.amounts.get(NOT_A_PATIENT, 0) for each in self._referent.mentions)
        unlikely = fmean(each.evidence.amounts.get(OTHER_MEANING, 0) for each in self._referent.mentions)
        names |= {
            f"{READER}nobody, may not be a patient": doubt / 4,
            f"{READER}nobody, may mean something else": unlikely / 4,
        }
        return names

    def _reader(self, patient: Patient) -> dict[str, float]:
        if not (opinions := self._opinions.get(patient.row)):
            return {f"{READER}out of the window": 1, f"{READER}out of the window, {self._referent.manner}": 1}
        behind = self._best_opinion - fmean(opinions)
        summary = {"mean": fmean(opinions), "best": max(opinions), "latest": opinions[-1], "behind the first": behind}
        summary[f"mean, {self._referent.manner}"] = summary["mean"]
        return {READER + name: amount for name, amount in summary.items()}

    def _ask_reader(self) -> dict[str, list[float]]:
        """For each row, how surely each of its mentions in the window shares a patient with the referent."""
        opinions: dict[str, list[float]] = {}
        # A plural shares some patient, which says little of any one of them.
        for other in (
            each for each in self._earlier if len(each.rows) == 1 or (each.rows and self._referent.is_plural)
        ):
            pairs = (self._talk.window.share_a_patient(one, other) for one in self._referent.mentions)
            if odds := [max(-_SUREST, min(each, _SUREST)) / 4 for each in pairs if each is not None]:
                for row in other.rows:
                    opinions.setdefault(row, []).append(fmean(odds))
        return opinions

    def _values(self, patient: Patient) -> Iterator[str]:
        reported = []
        for mention in self._given:
            key = mention.key
            related = relation(mention, patient)
            reported += [related] * (key in REPORT)
            if related == "differs" and patient.row in self._taken and key in REPORT:
                yield f"{'name' if key in IDENTITY else 'report'} differs from that of its own line"
            kind = "name" if key in IDENTITY else "transport" if key in TRANSPORT else "report"
            if mention.asserted and not mention.corrects:
                yield f"{key} {related}"
            else:
                yield f"{kind} {'corrected' if mention.corrects else 'not asserted'}, {related}"
            if (
                related != "is blank"
                and self._talk.just_heard(patient.held.get(key), 1)
                and patient.row not in self._taken
            ):
                yield f"{kind} just heard, {related}"
        if reported.count("differs") > 1:
            yield "several values differ"
        elif reported.count("agrees") > 1:
            yield f"several values agree, and {'one differs' if 'differs' in reported else 'none differs'}"

    def _description(self, patient: Patient) -> Iterator[str]:
        for trait, value in self._referent.description.items():
            if (fits := self.matches.fits(trait, value, patient)) is not None:
                yield f"described by {trait}, {'fits' if fits else 'does not fit'}"
        for kind, words in self._words.items():
            if not words:
                continue
            shared = [word for word in words if patient.has_word(word)]
            if shared:
                yield from [f"{kind} has a word of theirs"] * min(len(shared), 2)
            if any(len(self._talk.roster.having("word", word, 2)) == 1 for word in shared):
                yield f"{kind} has a word that is theirs alone"
            if not shared and (kind == "pointer" or (kind == "injuries" and kind in patient.held)):
                yield f"{kind} has no word of theirs"
        if self.matches.by_words and self._referent.has_pointer:
            yield "fits its words best" if patient in self.matches.by_words else "another fits its words better"
        if self.matches.by_order:
            yield "in that place in the order" if patient in self.matches.by_order else "not in that place in the order"

    def _situation(self, patient: Patient) -> Iterator[str]:
        values = self._referent.values
        if patient in self._recent:
            yield f"{self._referent.manner}, spoken of {'last' if patient is self._recent[0] else 'lately'}"
        if patient.row in self._asked_about and not self._in_line:
            yield "was just asked about"
        if patient.row in self._taken:
            yield f"{self._referent.manner}, already named in this line"
        if self._in_sentence:
            pointed = "pointer" if self._referent.has_pointer else "no pointer"
            yield f"{pointed}, {'they' if patient.row in self._in_sentence else 'others'} are in its sentence"
        if not self._in_line and patient.row in self.matches.last_line:
            yield f"{self._referent.manner}, in the last line that named anyone"
        if patient in self.matches.waiting:
            yield "the only one waiting" if len(self.matches.waiting) == 1 else "waiting"
        if values.keys() & set(TRANSPORT) and self.matches.stays(patient):
            yield "not being transported"
        if "unit" in values and "destination" not in patient.held:
            yield "given a unit before a destination"
        if values.keys() & {"eta", "departed"} and "unit" not in values and "unit" not in patient.held:
            yield "given a time before a unit"
