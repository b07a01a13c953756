"""Records whose proposals are written by hand, so that they do not depend on a model or on the parser."""

from datetime import UTC, datetime, timedelta

from medcomm.audio.clips import pack
from medcomm.incident import events as ev
from medcomm.storage import open_incident
from tests.audio.sounds import hiss

REPORT = "Thirty-four year old male, immediate, tag four seven two one."
FIELDS = {
    "age": ("34", "Thirty-four year old"),
    "gender": ("M", "male"),
    "category": ("immediate", "immediate"),
    "tag": ("4721", "tag four seven two one"),
}


class Desk:
    def __init__(self, path=None, minute=0, **options):
        began = datetime(2025, 6, 30, tzinfo=UTC) + timedelta(minutes=minute)
        self.incident = open_incident(path, clock=lambda: began, **options)
        self.worksheet = self.incident.worksheet

    def hear(self, text, row="a", *, audio=True, kind="patient", doubtful=False, cause="heard", key=None, **fields):
        """Each field is a value, or a value and the words behind it. A clip's length is 1600 and its number."""
        number, now = len(self.worksheet.radio) + 1, self.worksheet.began
        received = ev.Received(number, key or f"{now}:{number}", "test", 0, 5, now, None if audio else text)
        self.incident.receive(received, pack(hiss(1600 + number, 0.1)) if audio else None)
        speech = [ev.RowOpened(row, kind, int(kind == "beds"))] if fields and row not in self.worksheet.rows else []
        for name, field in fields.items():
            value, words = (field, "") if isinstance(field, str) else field
            span = (text.index(words), text.index(words) + len(words))
            speech.append(ev.Proposed(row, name, value, number, span, doubtful=doubtful, cause=cause))
        self.incident.hear(ev.Heard(number, text), speech)
        return self

    def report(self, row="a", **changes):
        return self.hear(REPORT, row, **(FIELDS | changes))

    def confirm(self, row="a", **typed):
        """Type these fields, and take the rest as proposed."""
        for key, value in typed.items():
            self.incident.edit(row, key, value)
        for key, cell in list(self.worksheet.rows[row].cells.items()):
            if cell.proposal:
                self.incident.confirm(row, key, cell.proposal.value)
        return self

    def do(self, action, *arguments):
        getattr(self.incident, action)(*arguments)
        return self
