"""`extract --explain`: for each transmission, each mention, what became of it, and the evidence."""

from typing import Any

from medcomm.incident.events import Proposed
from medcomm.incident.fields import label
from medcomm.incident.worksheet import Worksheet
from medcomm.parsing.accounting import Account
from medcomm.parsing.certainty.evidence import Evidence
from medcomm.parsing.certainty.weights import fitted_weights
from medcomm.parsing.parser import Parsed
from medcomm.printable import printable

_SLIGHT = 0.05


def explanations(worksheet: Worksheet, parsed: dict[int, Parsed]) -> list[dict[str, Any]]:
    """One for each transmission, as JSON."""
    return [
        {
            "text": line.text,
            "mentions": [_mention(worksheet, each) for each in parsed.get(number, Parsed()).accounts],
            "proposals": [
                _proposal(worksheet, each) for each in parsed.get(number, Parsed()).speech if isinstance(each, Proposed)
            ],
        }
        for number, line in worksheet.radio.items()
    ]


def explanation_text(explained: list[dict[str, Any]]) -> str:
    lines = ["Evidence is in log odds: a minus counts against the value. A ? marks a doubtful one."]
    for number, transmission in enumerate(explained, 1):
        lines += ["", f"{number:>3}  {transmission['text']}"]
        lines += [f'     "{each["words"]}": {_outcome(each)}' for each in transmission["mentions"]]
        for each in transmission["proposals"]:
            value = (
                f"{each['value']}{'?' * each['doubtful']}, probability {each['probability']:.3f}"
                if each["value"]
                else "withdrawn"
            )
            lines.append(f"     > {each['row']}, {label(each['key'])} {value}")
            lines += [f"       {added:+5.1f}  {name}" for name, added in each["evidence"].items()]
    return "\n".join(map(printable, lines))


def _mention(worksheet: Worksheet, account: Account) -> dict[str, Any]:
    mention = account.mention
    return {
        "words": mention.text,
        "key": "" if mention.kind == "pointer" else mention.key,
        "value": mention.value,
        "stance": mention.stance.name.lower(),
        "outcome": account.outcome,
        "rows": [_row_name(worksheet, row) for row in mention.rows if row in worksheet.rows],
        "reason": account.reason,
    }


def _proposal(worksheet: Worksheet, proposal: Proposed) -> dict[str, Any]:
    added = fitted_weights().contributions(proposal.key, Evidence(dict(proposal.evidence))) if proposal.value else {}
    return {
        "row": _row_name(worksheet, proposal.row),
        "key": proposal.key,
        "value": proposal.value,
        "doubtful": proposal.doubtful,
        "probability": proposal.probability,
        "evidence": {name: round(amount, 2) for name, amount in added.items() if abs(amount) >= _SLIGHT},
    }


def _outcome(mention: dict[str, Any]) -> str:
    rows = " and ".join(mention["rows"])
    if mention["outcome"] == "pointer":
        return f"points to {rows}"
    if mention["outcome"] == "set aside":
        return f"set aside, {mention['reason']}"
    stance = "" if mention["stance"] == "stated" else f" ({mention['stance']})"
    return f"{label(mention['key'])} {mention['value']}{stance}, for {rows}"


def _row_name(worksheet: Worksheet, name: str) -> str:
    row = worksheet.rows[name]
    kind = "unattached" if row.kind == "loose" else row.kind
    return "the incident" if kind == "incident" else f"{kind} {row.position}"
