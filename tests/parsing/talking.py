"""Puts lines through the parser and onto a worksheet, as the pipeline does."""

from datetime import datetime
from functools import cache

from medcomm.incident.events import Heard, Received
from medcomm.parsing.parser import Parser
from medcomm.profiles.loading import load_profile
from medcomm.speech.transcript import Transcript
from medcomm.storage import open_incident


@cache
def _parser(profile):
    return Parser(load_profile(profile))


class Talk:
    def __init__(self, *lines, profile="ventura", incident=None, parser=None):
        self.incident = incident or open_incident(None, profile)
        self.worksheet = self.incident.worksheet
        self.parser = parser or _parser(profile)
        self.parsed = []
        self.say(*lines)

    def say(self, *lines):
        for line in lines:
            transcript = line if isinstance(line, Transcript) else Transcript(line)
            number = len(self.worksheet.radio) + 1
            now = datetime.now().astimezone()
            self.incident.receive(Received(number, str(number), "test", 0, 0, now, transcript.text), None)
            self.parsed.append(parsed := self.parser.parse(transcript, number, self.worksheet))
            self.incident.hear(Heard(number, transcript.text, set_aside=parsed.set_aside), parsed.speech)
        return self

    def rows(self, kind="patient"):
        """Each row's latest values, with ? after a doubtful one."""
        return [{key: _shown(cell) for key, cell in row.cells.items()} for row in self.worksheet.visible(kind)]

    def column(self, key):
        return [row.get(key) for row in self.rows()]

    def cell(self, position, key):
        return self.worksheet.patients[position - 1].cell(key)

    def confirm_all(self):
        for row, key in self.worksheet.waiting():
            if row.kind != "loose":
                self.incident.confirm(row.id, key, row.cell(key).readings[0])
        return self


def _shown(cell):
    return (cell.latest or "") + "?" * bool(cell.proposal and cell.proposal.doubtful)
