"""Choosing a patient from a list."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import partial

from medcomm.incident.policy import Policy
from medcomm.incident.rows import Row
from medcomm.tui.dialogs.picker import Choice, Picker
from medcomm.tui.wording import summary


class PatientPicker(Picker):
    def __init__(
        self,
        title: str,
        rows: Iterable[Row],
        policy: Policy,
        take: Callable[[Row], object],
        others: Sequence[Choice] = (),
        place: int = -1,
    ) -> None:
        choices = [_choice(row, policy, take) for row in rows]
        super().__init__(title, [*choices, *others], place, "Type a tag, an age, an injury, or # and a row's number")

    def take_scan(self, serial: str) -> bool:
        self.action_erase_all()
        self.insert(re.sub(r"\D", "", serial)[-4:])
        return True


def _choice(row: Row, policy: Policy, take: Callable[[Row], object]) -> Choice:
    rest = "  ".join(value for key in ("injuries", "destination", "unit", "name") if (value := row.value(key)))
    text = f"{f'#{row.position}':>4}  {summary(row, policy):<24}  {rest}"
    return Choice(text, partial(take, row), f"{text} {row.cell('tag').serial} {row.value('notes') or ''}")
