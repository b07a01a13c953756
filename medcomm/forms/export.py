"""Writing a record in the format asked for, to the place asked for."""

import io
from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path

from medcomm.forms.audit import write_audit
from medcomm.forms.data import json_bytes, table_bytes, xlsx_bytes
from medcomm.forms.files import replacing, reserved, write_out
from medcomm.forms.packet import packet_bytes
from medcomm.forms.snapshot import Snapshot
from medcomm.forms.status import status_text
from medcomm.incident.incident import Record

ENDINGS = {
    "pdf": "-forms.pdf",
    "xlsx": ".xlsx",
    "csv": ".csv",
    "json": ".json",
    "audit": "-audit.zip",
    "text": "-status.txt",
}


def write_export(
    record: Record | None,
    snapshot: Snapshot,
    kind: str,
    out: Path | None,
    *,
    forms: Sequence[str] = (),
    table: str = "patients",
    salvage: bool = False,
) -> Path | None:
    """To the file `out`, under a new name if `out` is a folder, or with None to standard output."""
    data = b""
    if kind == "pdf":
        data = packet_bytes(snapshot, forms)
    elif kind == "csv":
        data = table_bytes(snapshot, table, mark=out is not None)
    elif kind == "text":
        data = status_text(snapshot.status, snapshot.taken, snapshot.waiting, snapshot.marks).encode()
    elif kind != "audit":
        data = xlsx_bytes(snapshot) if kind == "xlsx" else json_bytes(snapshot)
    if out is None:
        if record and kind == "audit":
            write_audit(whole := io.BytesIO(), record, snapshot, salvage)
            data = whole.getvalue()
        write_out(data)
        return None
    naming = reserved(out / (_stem(record, snapshot) + ENDINGS[kind])) if out.is_dir() else nullcontext(out)
    with naming as path, replacing(path) as file:
        if record and kind == "audit":
            write_audit(file, record, snapshot, salvage)
        file.write(data)
    return path


def _stem(record: Record | None, snapshot: Snapshot) -> str:
    if record is None or record.log.path is None:
        return "blank"
    if snapshot.deidentified:
        # The incident file may be named after someone.
        return f"{snapshot.worksheet.began:%Y-%m-%d-%H%M%S}-deidentified" + "-partial" * bool(snapshot.fault)
    return record.log.path.stem + "-partial" * bool(snapshot.fault)
