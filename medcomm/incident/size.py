"""How big the incident is: the scene's count and the MCI level."""

from collections import Counter
from collections.abc import Sequence

from medcomm.incident.fields import TOTAL
from medcomm.incident.policy import Policy
from medcomm.incident.rows import Row
from medcomm.incident.worksheet import Worksheet


def scene_count(worksheet: Worksheet, confirmed_only: bool = True) -> Counter[str]:
    """The scene's latest count by category, empty if none was given. Any rest of a spoken total is under ""."""
    return _latest(worksheet.visible("count"), confirmed_only)


def settled_count(worksheet: Worksheet) -> Counter[str]:
    """The latest count with no figure left to confirm. Part of a count is no total to compare the patients with."""
    return _latest(settled_counts(worksheet), True)


def settled_counts(worksheet: Worksheet) -> list[Row]:
    rows = worksheet.visible("count")
    return [row for row in rows if all(cell.confirmed is not None for cell in row.cells.values())]


def count_of(row: Row, confirmed_only: bool = True) -> Counter[str]:
    """One count by category. Any rest of its total is under ""."""
    count = Counter(row.figures(confirmed_only))
    if (rest := int((row.confirmed(TOTAL) if confirmed_only else row.value(TOTAL)) or 0) - count.total()) > 0:
        count[""] = rest
    return count


def triage_total(worksheet: Worksheet) -> Counter[str]:
    """The triage teams' confirmed count cards, added up. Unlike the scene's counts, each is of different patients."""
    total: Counter[str] = Counter()
    for row in worksheet.visible("triage"):
        total.update(row.figures())
    return total


def _latest(counts: Sequence[Row], confirmed_only: bool) -> Counter[str]:
    return next(filter(None, (count_of(row, confirmed_only) for row in reversed(counts))), Counter())


def counted_level(worksheet: Worksheet, confirmed_only: bool = False) -> str | None:
    """The highest level that the patients logged, the scene's count or the triage teams' cards reach."""
    counts = (worksheet.totals(confirmed_only), scene_count(worksheet, confirmed_only), triage_total(worksheet))
    reached = {level_reached(worksheet.policy, count) for count in counts}
    return next((key for key in reversed(worksheet.policy.levels) if key in reached), None)


def level_reached(policy: Policy, count: Counter[str]) -> str | None:
    for key, level in reversed(policy.levels.items()):
        if _size(count, level.of, policy) >= level.patients:
            return key
        if level.or_patients and _size(count, level.or_of, policy) >= level.or_patients:
            return key
    return None


def current_level(worksheet: Worksheet) -> str | None:
    """The level declared, or failing that the level by count."""
    declared = worksheet.details.value("level")
    return declared if declared in worksheet.policy.levels else counted_level(worksheet)


def _size(count: Counter[str], categories: Sequence[str], policy: Policy) -> int:
    return sum(count[key] for key in categories or count if categories or policy.standard_category(key) != "uninjured")
