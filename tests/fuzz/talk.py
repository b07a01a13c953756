"""Fuzzes the parser with transmissions, typed and as a recogniser gives them. See running.py."""

import re

from tests.fuzz.running import instrumented, run

with instrumented():
    from medcomm.forms.document import worksheet_document
    from medcomm.printable import printable
    from medcomm.speech.transcript import Rival, Transcript, Word
    from tests.parsing.talking import Talk

SEEDS = [
    "County, Harbor Med Com, level I M C I on Highway 23, two immediate, a delayed.\nSimi, immediate two, minor 4.",
    "Tag four seven two one, 34 y/o F, red, step 2.1, BP 96/64, broken arm.\nSend her to St. John's.\nOxnard.",
    "Patients two through four are critical, CRAMS five.\nBoth to Muir on Medic 12, ETA 1 hour 5, left 2:30 PM.",
    "Minors?\nTags 7011, 7025, both female, in her forties.\nSame place as the driver.\nCorrection, 7025 is 7052.",
    "Eight month old boy, grey, tag six three\nfive five.\nHe goes with his mother. Cancel that, he's refusing.",
]
WORDS = [
    "tag ",
    " year old ",
    " hundred ",
    " oh ",
    " through ",
    "'s ",
    " over ",
    " point ",
    "14:32",
    "٣",
    "²",
    "\n",
    "? ",
]
PROFILES = ("ventura", "el-dorado", "contra-costa")


def heard(text, rival):
    words = (Word(found.span(), 0, 0, 1 / (1 + len(found[0]) % 3)) for found in re.finditer(r"\w+", text))
    return Transcript(text, tuple(words), (Rival(rival, 0.3),), 8.0)


def parse(data, folder):
    lines = [printable(line) for line in data.decode(errors="replace").split("\n")[:5]]
    talk = Talk(profile=PROFILES[len(data) % 3])
    for index, line in enumerate(lines):
        talk.say(heard(line, lines[index - 1]) if len(data) % 2 else line)
        if len(data) % 5 == 0:
            talk.confirm_all()
    worksheet_document(talk.worksheet, confirmed_only=False)
    for row, key in talk.worksheet.waiting():
        proposal = row.cell(key).proposal
        assert 0 <= proposal.span[0] <= proposal.span[1] <= len(talk.worksheet.radio[proposal.transmission].text)
        assert not any(value.startswith("@") for value in (proposal.value, *proposal.alternatives))


if __name__ == "__main__":
    run(parse, [seed.encode() for seed in SEEDS], WORDS, longest=300)
