"""Measuring, wrapping and drawing text in any script. Text is never read as markup.

FiraGO has Latin, Greek, Cyrillic, Georgian, Hebrew, Arabic, Devanagari and Thai, and WenQuanYi Micro Hei has Chinese,
Japanese and Korean. Both are embedded. A character that neither has is printed as its code point, never left out.
"""

import io
import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from importlib.resources import files
from itertools import groupby

import uharfbuzz
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont, shapeStr
from reportlab.pdfgen.canvas import Canvas

from medcomm.printable import printable

BOX, TICKED = "☐", "☒"
"""Drawn with lines, since neither font has them."""
LEADING = 1.22

_REGULAR, _BOLD, _EAST_ASIAN, _DRAWN = "FiraGO", "FiraGO-Bold", "MicroHei", "drawn"
_FILES = {_REGULAR: "FiraGO-Regular.ttf", _BOLD: "FiraGO-Bold.ttf", _EAST_ASIAN: "wqy-microhei.ttc"}
_HEBREW = "\u0591-\u05f4\ufb1d-\ufb4f"
# Without the digits, which run left to right even among Arabic letters.
_ARABIC = "\u0610-\u065f\u066e-\u06ef\u06fa-\u06ff\u0750-\u077f\u200c\u200d"
_SHAPED = re.compile(
    "("
    + "|".join(f"[{letters}]+(?:[ ,.\u060c-]+[{letters}]+)*" for letters in (_HEBREW, _ARABIC))
    + "|[\u0900-\u097f][\u0900-\u097f\u200c\u200d]*|[\u0e00-\u0e7f]+)"
)


def regular_font() -> str:
    return _font(_REGULAR).fontName


def text_width(text: str, size: float, bold: bool = False) -> float:
    return _width(legible(text), bold) * size


def legible(text: str) -> str:
    """One line that the fonts can print."""
    text = printable(text)
    if text.isascii():
        return text
    composed = unicodedata.normalize("NFC", text)
    return "".join(each if _font_for(each, False) else f"[U+{ord(each):04X}]" for each in composed)


def wrap(text: str, width: float, size: float, bold: bool = False) -> list[str]:
    """The text's lines, broken at spaces, or inside a word that is wider than the space for it."""
    room, space = width / size, _width(" ", bold)
    lines = []
    for paragraph in text.split("\n") if text else ():
        line, used = "", 0.0
        for word in legible(paragraph).split():
            for piece in _pieces(word, room, bold):
                needed = _width(piece, bold)
                if line and used + space + needed > room:
                    lines.append(line)
                    line = ""
                line, used = (f"{line} {piece}", used + space + needed) if line else (piece, needed)
        lines.append(line)
    return lines


def draw(canvas: Canvas, x: float, y: float, text: str, size: float, bold: bool = False, align: float = 0) -> None:
    """One line. `align` is the share of its width that lies left of `x`: 0, 0.5 or 1."""
    text = legible(text)
    if align:
        x -= _width(text, bold) * size * align
    for font, run, shaped in _runs(text, bold):
        if font == _DRAWN:
            _box(canvas, x, y, size, run == TICKED)
        else:
            # Joined letters no longer map back to characters, so say what they were, for searching and copying.
            if shaped:
                canvas.addLiteral(f"/Span <</ActualText <FEFF{run.encode('utf-16-be').hex()}>>> BDC")
            line = canvas.beginText(x, y)
            line.setFont(font, size)
            line.textOut(shapeStr(run, font, size, force=True) if shaped else run)
            canvas.drawText(line)
            if shaped:
                canvas.addLiteral("EMC")
        x += _run_width(font, run, shaped) * size


def _box(canvas: Canvas, x: float, y: float, size: float, ticked: bool) -> None:
    canvas.setLineWidth(0.5)
    canvas.rect(x, y - size * 0.1, size * 0.9, size * 0.9)
    if ticked:
        draw(canvas, x + size * 0.45, y, "X", size, bold=True, align=0.5)


def _pieces(word: str, room: float, bold: bool) -> Iterator[str]:
    piece, used = "", 0.0
    if _width(word, bold) <= room:
        yield word
        return
    for character in word:
        needed = _width(character, bold)
        if piece and used + needed > room and not unicodedata.category(character).startswith("M"):
            yield piece
            piece, used = "", 0.0
        piece, used = piece + character, used + needed
    yield piece


def _runs(text: str, bold: bool) -> Iterator[tuple[str, str, bool]]:
    """Each stretch's font and text, and whether its letters join or run from right to left."""
    if text.isascii():
        yield _font(_BOLD if bold else _REGULAR).fontName, text, False
        return
    for place, part in enumerate(_SHAPED.split(text)):
        for font, characters in groupby(part, lambda each: _font_for(each, bold) or _REGULAR):
            for run in characters if font == _DRAWN else ["".join(characters)]:
                yield font, run, place % 2 == 1


@lru_cache(maxsize=20_000)
def _width(text: str, bold: bool) -> float:
    """At size 1."""
    return sum(_run_width(*run) for run in _runs(text, bold))


def _run_width(font: str, run: str, shaped: bool) -> float:
    if font == _DRAWN:
        return 1.0
    return _shaped_width(font, run) if shaped else pdfmetrics.stringWidth(run, font, 1)


def _shaped_width(font: str, run: str) -> float:
    """ReportLab draws joined letters with HarfBuzz, but has no public way to measure them."""
    shaper, letters = _shaper(font), uharfbuzz.Buffer()
    letters.add_str(run)
    letters.guess_segment_properties()
    uharfbuzz.shape(shaper, letters, {"kern": True, "liga": True, "dlig": True})
    return float(sum(glyph.x_advance for glyph in letters.glyph_positions) / shaper.face.upem)


@cache
def _font_for(character: str, bold: bool) -> str | None:
    if character in (BOX, TICKED):
        return _DRAWN
    names = (_BOLD if bold else _REGULAR, _REGULAR, _EAST_ASIAN)
    return next((name for name in names if _font(name).face.charToGlyph.get(ord(character))), None)


@cache
def _font(name: str) -> TTFont:
    font = TTFont(name, io.BytesIO(_font_file(name)))
    pdfmetrics.registerFont(font)
    return font


@cache
def _shaper(name: str) -> uharfbuzz.Font:
    return uharfbuzz.Font(uharfbuzz.Face(_font_file(name)))


def _font_file(name: str) -> bytes:
    return files("medcomm.forms.pdf").joinpath("typefaces", _FILES[name]).read_bytes()
