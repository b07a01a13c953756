"""The worksheet as the JSON that `extract` and `export` share."""

from typing import Any

from medcomm.forms.nemsis import nemsis_codes
from medcomm.incident.fields import ORDER, is_figure
from medcomm.incident.rows import Cell, Row
from medcomm.incident.worksheet import RadioLine, Worksheet

FORMAT = 1
Field = dict[str, Any]


def worksheet_document(worksheet: Worksheet, confirmed_only: bool = True) -> dict[str, Any]:
    """What a person confirmed or, with `confirmed_only` off, each field as the radio last had it."""
    reader = _Reader(worksheet, confirmed_only)
    document: dict[str, Any] = {
        "format": FORMAT,
        "confirmed": confirmed_only,
        "waiting": len(worksheet.waiting()),
        "drill": worksheet.opened.drill,
        "county": worksheet.policy.name,
        "identifier": worksheet.policy.identifier,
        "incident": reader.fields(worksheet.details),
        "transmissions": [_transmission(line) for line in worksheet.radio.values()],
        "unreadable": [reader.places[line.received.transmission] for line in worksheet.unreadable()],
        "patients": [fields for row in worksheet.patients if (fields := reader.patient(row))],
        "beds": reader.beds(worksheet.visible("beds")),
        "counts": reader.rows(worksheet.visible("count")),
        "staging": reader.rows(worksheet.visible("staging")),
        "triage_cards": reader.rows(worksheet.visible("triage")),
        "activities": reader.rows(worksheet.visible("activity")),
    }
    if not confirmed_only:
        document["unattached"] = reader.rows(worksheet.visible("loose"))
        document["set_aside"] = [each for line in worksheet.radio.values() for each in reader.set_aside(line)]
    return document


class _Reader:
    def __init__(self, worksheet: Worksheet, confirmed_only: bool) -> None:
        self.places = {number: place for place, number in enumerate(worksheet.radio)}
        self._confirmed_only, self._policy = confirmed_only, worksheet.policy

    def fields(self, row: Row) -> dict[str, Field]:
        keys = sorted(row.cells, key=ORDER.__getitem__)
        return {key: field for key in keys if (field := self._field(key, row.cells[key]))}

    def rows(self, rows: list[Row]) -> list[dict[str, Field]]:
        return [fields for row in rows if (fields := self.fields(row))]

    def patient(self, row: Row) -> dict[str, Field]:
        fields = self.fields(row)
        if fields and row.number and "number" not in fields and not self._confirmed_only:
            heard = [field["transmission"] for field in fields.values() if field["transmission"] is not None]
            return {"number": _plain(row.number, min(heard, default=None))} | fields
        return fields

    def beds(self, rows: list[Row]) -> list[dict[str, Field]]:
        """One entry for each hospital in each poll: a later line for the same one corrects the earlier."""
        entries: dict[tuple[int, str], dict[str, Field]] = {}
        for row in rows:
            if fields := self.fields(row):
                hospital = fields["hospital"]["value"] if "hospital" in fields else f"row {row.id}"
                entries.setdefault((row.poll, hospital), {"poll": _plain(row.poll, None)}).update(fields)
        return list(entries.values())

    def set_aside(self, line: RadioLine) -> list[dict[str, Any]]:
        place = self.places[line.received.transmission]
        return [
            {
                "words": line.text[slice(*each.span)],
                "key": each.key,
                "value": each.value,
                "reason": each.reason,
                "transmission": place,
            }
            for each in (line.heard.set_aside if line.heard else ())
        ]

    def _field(self, key: str, cell: Cell) -> Field | None:
        proposal = None if self._confirmed_only else cell.proposal
        value = proposal.value if proposal else cell.confirmed
        if not value:
            return None
        source = proposal or cell.source
        # A value typed over a proposal is the scribe's own, not that transmission's.
        heard = source is not None and value in (source.value, *source.alternatives)
        field = _plain(_typed(key, value), self.places.get(source.transmission) if source and heard else None)
        if proposal:
            field["doubtful"] = proposal.doubtful
            field["alternatives"] = [_typed(key, other) for other in proposal.alternatives if other]
            if proposal.doubtful and proposal.reason:
                field["reason"] = proposal.reason
        if serial := proposal.serial if proposal else cell.serial:
            field["serial"] = serial
        coded = value
        if key == "category" and cell.first and not proposal:
            # eScene.08 is the classification for the initial patient, so re-triage does not change it.
            field["first"] = cell.first[1]
            coded = self._policy.standard_category(cell.first[1]) or ""
        if not proposal and (codes := nemsis_codes(key, coded)):
            field["nemsis"] = codes
        return field


def _plain(value: str | int, transmission: int | None) -> Field:
    return {"value": value, "doubtful": False, "alternatives": [], "transmission": transmission}


def _typed(key: str, value: str) -> str | int:
    return int(value) if is_figure(key) and value.isdecimal() else value


def _transmission(line: RadioLine) -> dict[str, Any]:
    received = line.received
    return {
        "start": round(received.start, 2),
        "end": round(received.end, 2),
        "text": line.text,
        "at": received.at.isoformat(timespec="seconds"),
        "unreadable": bool(line.heard and line.heard.unreadable),
    }
