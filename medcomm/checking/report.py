"""The result of `medcomm models check`, as JSON and as text."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from typing import Any, get_args

from medcomm.checking.running import ModelCheck, Surveyed
from medcomm.checking.scoring import FIELDS, Mark, Outcome, PatientOutcome
from medcomm.incident.fields import label
from medcomm.printable import printable

FORMAT = 1
_ERRORS = ("doubtful_wrong", "wrong_and_sure", "missed")
_MOST_LISTED = 10
_HEADINGS = ("Right", "Doubtful", "(wrong)", "Wrong and sure", "Missed", "Typed", "Unchecked")
_KEY = (
    "Doubtful: flagged for the scribe, and in brackets how many of those were wrong.",
    "Typed: not proposed, and perhaps never spoken. Unchecked: proposed, and the",
    "record does not say whether rightly. Neither counts for or against a model.",
)

Document = dict[str, Any]


def check_document(surveyed: Sequence[Surveyed], checks: Sequence[ModelCheck]) -> Document:
    return {
        "format": FORMAT,
        "incidents": [
            {"file": str(each.path), "transmissions": each.clips, "seconds": round(each.seconds), "drill": each.drill}
            for each in surveyed
            if not each.left_out
        ],
        "left_out": [{"file": str(each.path), "reason": each.left_out} for each in surveyed if each.left_out],
        "models": [_model(check) for check in checks],
    }


def _model(check: ModelCheck) -> Document:
    marks = [(path, mark) for path, score in check.scores.items() for mark in score.marks]
    patients = sum((score.patients for score in check.scores.values()), Counter[PatientOutcome]())
    return {
        "model": check.model,
        "fields": {name: _tally(mark for _, mark in marks if mark.field == name) for name in FIELDS},
        "all": _tally(mark for _, mark in marks),
        "patients": {outcome: patients[outcome] for outcome in get_args(PatientOutcome)},
        "errors": [{"file": str(path), **asdict(mark)} for path, mark in marks if mark.outcome in _ERRORS],
    }


def _tally(marks: Iterable[Mark]) -> dict[str, int]:
    counts = Counter(mark.outcome for mark in marks)
    return {outcome: counts[outcome] for outcome in get_args(Outcome)}


def check_text(document: Document) -> str:
    incidents, models = document["incidents"], document["models"]
    clips, seconds = (sum(each[key] for each in incidents) for key in ("transmissions", "seconds"))
    audio = f"{seconds // 60}:{seconds % 60:02} of audio"
    lines = [f"{_many(len(incidents), 'incident')}, {_many(clips, 'transmission')}, {audio}."]
    lines += [f"{each['file']} is a drill: a trainee confirmed its values." for each in incidents if each["drill"]]
    lines += [f"Left out {each['file']}: {each['reason']}." for each in document["left_out"]]
    shown = [name for name in FIELDS if any(any(model["fields"][name].values()) for model in models)]
    for model in models:
        lines += ["", f"Model: {model['model']}", _table_row("Field", _HEADINGS)]
        lines += [_table_row(label(name), _figures(model["fields"][name])) for name in shown]
        lines.append(_table_row("All", _figures(model["all"])))
        lines.append(
            "Patients: {found} found, {missed} missed, {invented} invented, {typed} typed.".format(**model["patients"])
        )
        lines += _worst(model["errors"])
    lines += ["", *(f"{model['model']}: {_verdict(model)}" for model in models), "", *_KEY]
    return "\n".join(map(printable, lines))


def _figures(tally: dict[str, int]) -> list[object]:
    doubtful = tally["doubtful_right"] + tally["doubtful_wrong"]
    rest = (tally[outcome] for outcome in ("wrong_and_sure", "missed", "typed", "unchecked"))
    return [tally["right"], doubtful, f"({tally['doubtful_wrong']})", *rest]


def _table_row(name: str, cells: Sequence[object]) -> str:
    return f"{name:7}" + "".join(f"{cell:>{len(heading) + 2}}" for cell, heading in zip(cells, _HEADINGS, strict=True))


def _worst(errors: list[Document]) -> list[str]:
    sure = [each for each in errors if each["outcome"] == "wrong_and_sure"]
    lines = [
        f"  {label(each['field'])} {each['proposed']}, "
        + (f"confirmed as {each['confirmed']}" if each["confirmed"] else "refused")
        + f": transmission {each['transmission']} of {each['file']}"
        for each in sure[:_MOST_LISTED]
    ]
    more = [f"  and {len(sure) - _MOST_LISTED} more, which --json lists."] * (len(sure) > _MOST_LISTED)
    return ["Wrong and sure:", *lines, *more] if sure else []


def _verdict(model: Document) -> str:
    tally = model["all"]
    right = tally["right"] + tally["doubtful_right"]
    scored = right + sum(tally[outcome] for outcome in _ERRORS)
    invented = _many(model["patients"]["invented"], "invented patient")
    if not scored:
        return f"no value could be scored; {invented}."
    return f"{right} of {scored} right ({right / scored:.0%}), {tally['wrong_and_sure']} wrong and sure, {invented}."


def _many(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
