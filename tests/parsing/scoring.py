"""Scores what `extract --json` gives against a labelled case. docs/accuracy.md defines each figure."""

import re
from collections import Counter

from medcomm.forms.document import worksheet_document
from medcomm.incident.fields import CATEGORY_KEYS
from tests.parsing.talking import Talk

CORE = ("tag", "number", "age", "gender", "category", "trauma_step", "destination")
VALUES = (*CORE, "unit", "eta", "departed")
FIGURES = ("core", "transport", "beds", "silent", "flagged", "phantoms")
"""For whole conversations."""
EXCHANGE_FIGURES = ("right", "text", "silent", "flagged", "unsafe", "lost", "phantoms")


def document_of(case, lines=None):
    """The document for a case. `lines` are texts or transcripts to use in place of its own."""
    return worksheet_document(Talk(*lines or case.transcripts, profile=case.profile).worksheet, confirmed_only=False)


def readings(label, key):
    """The values that a label accepts, as text. None stands for a blank."""
    given = label.get(key)
    return [comparable(key, each) for each in (given if isinstance(given, list) else [given])]


def comparable(key, value):
    """Writers name units in their own ways, so a unit is compared by its number."""
    if value is None:
        return None
    return (re.sub(r"\D", "", str(value)) or value) if key == "unit" else str(value)


def text_fits(label, text):
    """Whether free text has the words that it must, and whether it has any that it must not."""
    text = text.lower()
    forbidden = any(re.search(rf"\b{re.escape(word)}", text) for word in label["lacks"])
    return all(word in text for word in label["has"]), forbidden


def match(labels, rows, least):
    """Each row's label, by index, taking the closest pairs first. `rows` hold plain values; a tag counts as two."""
    likeness = {
        (at, index): sum(
            2 if key == "tag" else 1
            for key in VALUES
            if key in row and comparable(key, row[key]) in readings(label, key)
        )
        for at, row in enumerate(rows)
        for index, label in enumerate(labels)
    }
    matched = {}
    for at, index in sorted(likeness, key=lambda pair: (-likeness[pair], abs(pair[0] - pair[1]))):
        if likeness[at, index] >= least and at not in matched and index not in matched.values():
            matched[at] = index
    return matched


class Score:
    """Each figure's hits and chances in one case, and its misses in words."""

    def __init__(self, case, document):
        self.hits, self.chances, self.misses = Counter(), Counter(), []
        self._case, self._unsafe = case, False
        rows = document["patients"]
        if document["identifier"] != "number":
            rows = [{key: field for key, field in row.items() if key != "number"} for row in rows]
        matched = match(case.patients, [_values(row) for row in rows], 2 if case.whole else 1)
        row_of = {index: rows[at] for at, index in matched.items()}
        for index, label in enumerate(case.patients):
            self._labelled(index + 1, label, row_of.get(index, {}))
        for at, row in enumerate(rows):
            self._proposed(at + 1, row, case.patients[matched[at]] if at in matched else {})
        for section in ("beds", "counts"):
            (self._polls if case.whole else self._last_figures)(getattr(case, section), document[section])
        in_view = document["unattached"] or document["unreadable"]
        self._add("lost", 0 if in_view else len(case.patients) - len(matched), len(case.patients))
        self._add("phantoms", len(rows) - len(matched), len(case.patients))
        self._add("unsafe", self._unsafe)
        if len(rows) > len(matched):
            self.misses.append("a patient was invented")

    def _add(self, figure, hits, chances=1):
        self.hits[figure] += hits
        self.chances[figure] += chances

    def _labelled(self, number, label, row):
        for key, wanted in label.items():
            value = _values(row).get(key)
            if isinstance(wanted, dict):
                whole, forbidden = text_fits(wanted, value or "")
                right, figures = whole and not forbidden, ["text"]
                self._unsafe |= forbidden and not row[key]["doubtful"]
            else:
                right, figures = comparable(key, value) in readings(label, key), ["right"]
                figures.append("core" if key in CORE else "transport")
            for figure in figures:
                self._add(figure, right)
            if not right:
                self.misses.append(f"patient {number} {key}: {value}, should be {wanted}")

    def _proposed(self, number, row, label):
        for key in row.keys() & set(CORE if self._case.whole else VALUES):
            silent = not row[key]["doubtful"] and comparable(key, row[key]["value"]) not in readings(label, key)
            self._add("flagged", row[key]["doubtful"])
            self._add("silent", silent)
            if silent:
                self._unsafe = True
                self.misses.append(f"row {number} {key}: {row[key]['value']} is wrong and sure")

    def _polls(self, labels, rows):
        wanted, got = (
            Counter(
                (row.get("hospital"), key, readings(row, key)[0]) for row in each for key in CATEGORY_KEYS if key in row
            )
            for each in (labels, map(_values, rows))
        )
        self._add("beds", wanted.total() - max((wanted - got).total(), (got - wanted).total()), wanted.total())
        self.misses += [f"figure missed: {each}" for each in wanted - got]
        self.misses += [f"figure invented: {each}" for each in got - wanted]

    def _last_figures(self, labels, rows):
        wanted = {
            (row.get("hospital"), key): readings(row, key) for row in labels for key in CATEGORY_KEYS if key in row
        }
        got = {(_values(row).get("hospital"), key): row[key] for row in rows for key in CATEGORY_KEYS if key in row}
        for place, values in wanted.items():
            right = None in values or (place in got and str(got[place]["value"]) in values)
            self._add("right", right)
            self.misses += [] if right else [f"figure missed: {place} {values}"]
        for place, field in got.items():
            if field["value"] and not field["doubtful"] and str(field["value"]) not in wanted.get(place, ()):
                self._unsafe = True
                self.misses.append(f"figure {place}: {field['value']} is wrong and sure")


def percents(scores, figures=FIGURES):
    scores = list(scores)
    return {
        name: round(
            100 * sum(each.hits[name] for each in scores) / max(1, sum(each.chances[name] for each in scores)), 1
        )
        for name in figures
    }


def scores_of(cases):
    return [Score(case, document_of(case)) for case in cases]


def _values(row):
    return {key: field["value"] for key, field in row.items()}
