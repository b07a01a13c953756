"""The parser's choices between patients in marked-up cases, each with its right answer."""

from collections import Counter

from medcomm.parsing.linking.choosing import Chooser
from medcomm.parsing.linking.features import READER
from medcomm.parsing.parser import Parser
from medcomm.profiles.loading import load_profile
from tests.parsing.fitting.regression import Decision
from tests.parsing.marks import marks_in
from tests.parsing.talking import Talk


class Witness(Chooser):
    """Keeps each decision. It answers from the marks, so that later decisions are still sound."""

    def __init__(self, weights):
        super().__init__(weights)
        self._parsers, self._marks, self._meant = {}, [], {}
        self.one_patient, self.several_patients = [], []

    def hear(self, case):
        if case.profile not in self._parsers:
            self._parsers[case.profile] = Parser(load_profile(case.profile), self)
        self._marks, self._meant = [marks_in(line) for line in case.lines], {}
        Talk(*case.transcripts, profile=case.profile, parser=self._parsers[case.profile])

    def rate_options(self, referent, options, features):
        meant = self._patients_of(referent)
        right = [not isinstance(each, str) and self._patient_of(each) in meant for each in options]
        if not any(right):
            right = [each == ("new" if meant and "new" in options else "nobody") for each in options]
        self.one_patient.append(Decision(list(features), right))
        rated = [each / sum(right) for each in right]
        if options[rated.index(max(rated))] == "new":
            self._meant[referent] = min(meant, default=None)
        return rated

    def rate_member(self, referent, patient, features):
        right = self._patient_of(patient) in self._patients_of(referent)
        self.several_patients.append(Decision.yes_or_no(features, right))
        return float(right)

    def _patients_of(self, referent):
        """The set that most of its words are marked with."""
        votes = Counter(
            mark.patients
            for mention in referent.mentions
            for mark in self._marks[mention.transmission - 1]
            if mark.span[0] < mention.span[1] and mention.span[0] < mark.span[1]
        )
        return votes.most_common(1)[0][0] if votes else frozenset()

    def _patient_of(self, patient):
        """A row is the patient of the words that opened it."""
        return next((meant for referent, meant in self._meant.items() if patient.row in referent.rows), None)


def without_reader(decisions):
    """The reader is too sure of the material that it was trained on for its opinion there to be weighed."""
    return [
        Decision(
            [
                {name: amount for name, amount in option.items() if not name.startswith(READER)}
                for option in each.options
            ],
            each.right,
        )
        for each in decisions
    ]
