"""Reading exports back, with libraries that had no part in writing the PDFs."""

import csv
import io

from openpyxl import load_workbook
from pypdf import PdfReader

from medcomm.forms.headings import HEADINGS
from medcomm.forms.packet import packet_bytes


def pieces(data):
    """For each page, each piece of text in the order drawn, as (text, x, y, is bold)."""
    pages = []
    for page in PdfReader(io.BytesIO(data)).pages:
        found = []

        def visit(text, matrix, position, font, size, found=found):
            if text.strip():
                found.append((text.strip(), position[4], position[5], "Bold" in font["/BaseFont"]))

        page.extract_text(visitor_text=visit)
        pages.append(found)
    return pages


def page_texts(data):
    return [" ".join(" ".join(piece[0] for piece in page).split()) for page in pieces(data)]


def printed(snapshot, *forms):
    return " ".join(page_texts(packet_bytes(snapshot, forms)))


def key_of(heading):
    """The key that a workbook's heading stands for."""
    return {words: key for key, words in HEADINGS.items()}.get(heading) or heading.lower().replace(" ", "_")


def sheet_rows(data, name="Patients"):
    headings, *lines = load_workbook(io.BytesIO(data))[name].iter_rows(values_only=True)
    columns = list(map(key_of, headings))
    return [{key: value for key, value in zip(columns, line, strict=True) if value is not None} for line in lines]


def csv_rows(data):
    return [{k: v for k, v in row.items() if v} for row in csv.DictReader(io.StringIO(data.decode("utf-8-sig")))]
