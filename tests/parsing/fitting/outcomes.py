"""Each value that the parser ends up proposing in a case, with its evidence and whether it is right."""

from dataclasses import dataclass

from medcomm.incident.fields import CATEGORY_KEYS
from medcomm.parsing.certainty.evidence import Evidence
from medcomm.parsing.held import held_fields
from medcomm.parsing.text.stems import stems
from tests.parsing.scoring import VALUES, comparable, match, readings, text_fits
from tests.parsing.talking import Talk


@dataclass
class Outcome:
    key: str
    evidence: Evidence
    right: bool


def outcomes(case, parser=None):
    talk = Talk(*case.transcripts, profile=case.profile, parser=parser)
    roster = talk.parser.conversation.roster
    roster.sync()
    rows = [roster.patients[row.id].held for row in talk.worksheet.patients]
    matched = match(
        case.patients, [{key: held.value for key, held in row.items()} for row in rows], 2 if case.whole else 1
    )
    for at, row in enumerate(rows):
        label = case.patients[matched[at]] if at in matched else {}
        for key, held in row.items():
            if key in VALUES:
                yield Outcome(key, held.evidence, comparable(key, held.value) in readings(label, key))
            elif key in label:
                misheard = key == "injuries" and case.spoken and not stems(held.value) <= stems(" ".join(case.spoken))
                yield Outcome(key, held.evidence, not (misheard or text_fits(label[key], held.value)[1]))
    for kind, labels in (("beds", case.beds), ("count", case.counts)):
        last = {}
        for row in talk.worksheet.visible(kind):
            fields = held_fields(row, {})
            last |= {
                (row.value("hospital"), key, case.whole and row.id): fields[key]
                for key in CATEGORY_KEYS
                if key in fields
            }
        for (hospital, key, _), held in last.items():
            if held.value != "0":  # A spoken zero is often left unlabelled.
                right = any(each.get("hospital") == hospital and held.value in readings(each, key) for each in labels)
                yield Outcome(key, held.evidence, right)
