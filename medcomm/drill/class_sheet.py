"""A class's results as CSV."""

from collections.abc import Iterable

from medcomm.drill.result import Result
from medcomm.drill.script import KEYED
from medcomm.forms.spreadsheets import Value, csv_bytes

_FIELDS = (*KEYED, "injuries", "consciousness", "vitals", "beds", "counts")
_COLUMNS = (
    *("record", "trainee", "date", "county", "scenario", "role", "mode", "difficulty", "seed", "finished", "score"),
    *("fields_right", "fields_marked", "patients", "patients_missed", "seconds_per_patient"),
    *("wrong_proposals_accepted", "planted", "planted_accepted"),
    *(f"{key}_percent" for key in _FIELDS),
    *("planted_caught", "passed"),
)


def class_csv(results: Iterable[Result], for_excel: bool = False) -> bytes:
    """By trainee and then by date. A result that was handed in twice is listed once."""
    single = {(result.trainee.casefold(), result.at): result for result in results}
    return csv_bytes(_COLUMNS, (_row(single[key]) for key in sorted(single)), mark=for_excel)


def _row(result: Result) -> list[Value]:
    marks, seconds = result.marks, result.marks.typical_seconds
    return [
        *("drill", result.trainee, f"{result.at:%Y-%m-%d %H:%M}", result.county, result.scenario, result.role),
        *(result.mode, result.difficulty, "" if result.seed is None else result.seed),
        *("yes" if result.finished else "no", marks.score, sum(marks.right.values()), sum(marks.marked.values())),
        *(marks.patients, marks.patients_missed, "" if seconds is None else round(seconds)),
        *(marks.wrong_accepted, marks.planted, marks.planted_accepted),
        *(marks.percent(key) if key in marks.marked else "" for key in _FIELDS),
        "" if marks.planted_caught is None else marks.planted_caught,
        {True: "yes", False: "no", None: ""}[result.passed],
    ]
