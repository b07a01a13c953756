"""Deciding whom a referent is about, by the fitted weights."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from medcomm.parsing.certainty.evidence import SINGLED_OUT, Evidence, shortfall
from medcomm.parsing.certainty.hearing import is_faint
from medcomm.parsing.certainty.weights import Features, Weights
from medcomm.parsing.conversation import Conversation
from medcomm.parsing.linking.candidates import candidates_for
from medcomm.parsing.linking.features import Comparison
from medcomm.parsing.linking.referents import Referent
from medcomm.parsing.mentions import REPORT, TRANSPORT
from medcomm.parsing.roster import Patient

Option = Patient | Literal["new", "nobody"]
ANOTHER_PATIENT = "may be about another patient"
_NOT_A_MEMBER = "may not be one of those meant"
LINKS = (ANOTHER_PATIENT, _NOT_A_MEMBER, SINGLED_OUT)
_MOST_OFFERED = 4


@dataclass
class Choice:
    option: Option
    link: Evidence = field(default_factory=Evidence)
    offered: tuple[Patient, ...] = ()
    """The likeliest patients, for the scribe to choose from if it is nobody."""


class Chooser:
    """Fitting puts its own `rate_` methods in place of these, to see each decision."""

    def __init__(self, weights: Weights) -> None:
        self.weights = weights

    def rate_options(self, referent: Referent, options: Sequence[Option], features: Sequence[Features]) -> list[float]:
        return self.weights.choose_one(features)

    def rate_member(self, referent: Referent, patient: Patient, features: Features) -> float:
        return self.weights.include(features)

    def one(self, referent: Referent, talk: Conversation, taken: set[str]) -> Choice:
        if talk.everyday_call and referent.values.keys() & {"age", "gender"} and not talk.roster.patients:
            return Choice("new")
        patients = candidates_for(referent, talk)
        comparison = Comparison(referent, talk, taken, patients)
        patients = [each for each in patients if not comparison.matches.rule_out(each)]
        options: list[Option] = [*patients, "nobody"]
        features = [*map(comparison.of_patient, patients), comparison.of_nobody()]
        if _could_be_new(referent, talk):
            options, features = [*options, "new"], [*features, comparison.of_new_patient()]
        ranked = sorted(
            zip(self.rate_options(referent, options, features), options, strict=True), key=lambda pair: -pair[0]
        )
        (probability, best), link = ranked[0], Evidence()
        rivals = [option for _, option in ranked if isinstance(option, Patient) and option is not best]
        if best == "new":
            name = "may not be a new patient"
            link.add(
                name,
                shortfall(probability),
                f"may be the same patient as {rivals[0].name}" if ranked[1][1] != "nobody" else "",
            )
        elif best != "nobody":
            rival = ranked[1][1]
            link.add(
                ANOTHER_PATIENT,
                shortfall(probability),
                f"may be about {rival.name}" if isinstance(rival, Patient) else "",
            )
        if best == "nobody" and talk.everyday_call and len(patients) == 1:
            return Choice(patients[0], Evidence({ANOTHER_PATIENT: shortfall(1 - probability)}))
        return Choice(
            best, link.joined({SINGLED_OUT: best in comparison.matches.singled_out}), tuple(rivals[:_MOST_OFFERED])
        )

    def several(self, referent: Referent, talk: Conversation, taken: set[str]) -> dict[Patient, Evidence]:
        """Each patient meant, with how firmly."""
        patients = candidates_for(referent, talk)
        comparison = Comparison(referent, talk, taken, patients)
        rated = {each: self.rate_member(referent, each, comparison.of_member(each)) for each in patients}
        likeliest = sorted(rated, key=lambda each: -rated[each])[: referent.size]
        # A spoken size is a strong sign, so it lowers the bar for that many.
        chosen = (each for each in likeliest if rated[each] > (0.15 if referent.size else 0.5))
        return {
            each: _as_member(rated[each]).joined({SINGLED_OUT: each in comparison.matches.singled_out})
            for each in sorted(chosen, key=lambda each: each.position)
        }

    def under_heading(self, heading: Referent, talk: Conversation, patient: Patient) -> Evidence | None:
        """How firmly a new patient is one of those whom an earlier plural announced, if they are."""
        features = Comparison(heading, talk, set(), [patient]).of_later_patient(patient)
        probability = self.rate_member(heading, patient, features)
        return _as_member(probability).joined({"given earlier, for a group": 1}) if probability > 0.5 else None


def _as_member(probability: float) -> Evidence:
    return Evidence().joined({_NOT_A_MEMBER: shortfall(probability)})


def _could_be_new(referent: Referent, talk: Conversation) -> bool:
    """Not for a lone correction, a faint word or two, or a strange number that is only sent somewhere."""
    given = referent.values.keys() & set(REPORT)
    tag = referent.values.get("tag")
    if len(given) == 1 and talk.roster.patients and all(referent.values[key].corrects for key in given):
        return False
    faint = all(is_faint(referent.values[key]) for key in given)
    if given and faint and len(given) < 3 and not (tag and tag.said.has("tag")) and not {"age", "gender"} <= given:
        return False
    if tag and given == {"tag"} and referent.values.keys() & set(TRANSPORT) and "injuries" not in referent.values:
        reported = any(each.value("category") for each in talk.roster.recent(1))
        return tag.said.has("tag") or not reported
    return bool(given - {"trauma_step"} or {"age", "category"} & referent.description.keys())
