"""Draws docs/quick-card.pdf from the screen's own bindings: python -m docs.card"""

from pathlib import Path

from medcomm.forms.pdf.fonts import draw, wrap
from medcomm.forms.pdf.pages import Pages
from medcomm.tui.bindings import COLUMNS, explained
from medcomm.tui.worksheet import WORKSHEET_BINDINGS

STEPS = {
    "Start": "Type medcomm. See that the meter moves when the radio speaks, and press Enter. "
    "After a crash, the same resumes the incident.",
    "The rule": "Only Enter writes. Every other key first shows what Enter will do, and Esc leaves it. "
    "Forgotten a key? Ctrl+P finds any action by name.",
    "Check": "Compare the value with the words in [brackets], and press Enter. "
    "If it is wrong, type the right number, or e and the right words; then Enter.",
    "In doubt": "? is doubtful, and ! differs from what you confirmed. r replays it. "
    "Press the arrow beside the right reading, or k to keep yours; then Enter.",
    "Red band": "READ-BACK DIFFERS: the two ends have different values. Tell MEDCOMM, then press j.",
    "Dimmed": "Dimmed words were heard and set aside. If one belongs on the sheet, press g.",
    "By hand": "n types a new patient, with Enter after each field. Or scan the tag, then Enter.",
    "Base": "F2 shows the status summary, and c copies it for the hospitals. There e makes it the end notice.",
    "Finish": "Press f and mend what is open. Tab turns to the read-back for the other end; "
    "there c closes the incident. p makes the forms.",
}
SIZE, LINE, INDENT = 10.5, 13.6, 60


def entry(pages, left, width, name, text):
    draw(pages.canvas, left, pages.y - LINE, name, SIZE, bold=True)
    for line in wrap(text, width - INDENT, SIZE):
        pages.y -= LINE
        draw(pages.canvas, left + INDENT, pages.y, line, SIZE)


def card():
    pages = Pages("medcomm quick card", footer=["A documentation aid. Triage and destinations are the clinicians'."])
    pages.begin("medcomm quick card")
    for name, text in STEPS.items():
        entry(pages, pages.left, pages.width, name, text)
        pages.y -= 5
    top, width = pages.y, pages.width / 2 - 10
    for left, column in zip((pages.left, pages.left + width + 20), COLUMNS, strict=True):
        pages.y = top
        for group in column:
            pages.y -= 22
            draw(pages.canvas, left, pages.y, group.description, SIZE + 1, bold=True)
            pages.canvas.line(left, pages.y - 4, left + width, pages.y - 4)
            pages.y -= 4
            for key in explained(WORKSHEET_BINDINGS):
                if key.group == group:
                    entry(pages, left, width, key.key_display, key.tooltip)
    return pages.finish()


if __name__ == "__main__":
    Path(__file__).with_name("quick-card.pdf").write_bytes(card())
