"""Fuzzes the reader of county profiles. One that it accepts must work in an incident. See running.py."""

import zlib

from tests.fuzz.running import instrumented, run

with instrumented():
    from medcomm.folders import bundled
    from medcomm.storage import open_incident

from medcomm.forms.packet import packet_bytes
from medcomm.parsing.parser import Parser
from medcomm.speech.transcript import Transcript
from tests.fuzz.records import PROFILE, show_and_export
from tests.incident.building import hear, write

WORDING = "wording:\n  correction: [(scratch|strike) (that|it)]\n"
LIKE = "  copy:\n    title: Copy\n    like: ics-214\n    page_per: patient\n    only: [minor]\n    timeline: yes\n"
WORDS = ["\n  ", "\n  - ", ": ", "? ", "[]", "{}", '""', "(|)", "&a ", "*a", "!!", "|\n", "---\n", '"\\ud800"', '"\\0"']
WORDS += ["nan", "inf", "-1", "0", "9" * 30, "٣", "ß", "landscape: yes", "height: 280", "lines: 60", "rows: beds"]
LINE = "Level one. Tag 1234721, 34 year old male, red, step two, to Harbor General by medic 4, scratch that, minor."


def read(data, folder):
    path = folder / "county.yaml"
    path.write_bytes(data)
    with open_incident(None, str(path)) as incident:
        profile = incident.worksheet.policy
        category, hospital = next(iter(profile.categories)), next(iter(profile.hospitals))
        hear(incident, tag="4721", age="8mo", category=category, destination=hospital)
        for row, key in incident.worksheet.waiting():
            incident.confirm(row.id, key, row.value(key))
        write(incident, kind="beds", poll=1, hospital=hospital)
        snapshot = show_and_export(incident)
        # These two take as long as a hundred readings, so they get a fixed share of the inputs.
        if zlib.crc32(data) % 8 == 0:
            packet_bytes(snapshot, list(profile.forms))
        if zlib.crc32(data) % 16 == 1:
            Parser(profile).propose(Transcript(LINE), 1, incident.worksheet)


if __name__ == "__main__":
    own = PROFILE.read_text("utf-8")
    seeds = [own.encode(), (own + LIKE).encode(), (own + WORDING).encode(), own.encode("utf-16")]
    run(read, [*seeds, bundled("grammars/counties/contra-costa.yaml").read_bytes()], WORDS)
