"""medcomm: radio audio in, a confirmed multi-casualty worksheet out.

The names here are the whole public API. Every other module may change between releases.
"""

import os
import sys
from pathlib import Path
from typing import Any

# pip refuses such a Python; this is for a checkout that is run without being installed.
if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit("medcomm needs Python 3.11, 3.12 or 3.13, and this is " + sys.version.split()[0] + ".")

from medcomm.errors import MedcommError

__all__ = ["MedcommError", "__version__", "extract", "read_record"]
__version__ = "0.1.0"

# These libraries read the settings as they load, and nothing may leave the machine.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"
os.environ["HF_HUB_DISABLE_TELEMETRY"] = "1"


def extract(
    source: str | os.PathLike[str],
    *,
    profile: str | os.PathLike[str] = "ventura",
    model: str | os.PathLike[str] | None = None,
) -> dict[str, Any]:
    """The unconfirmed proposals from a recording, transcript or folder of calls, as from `medcomm extract --json`."""
    from medcomm.audio.inputs import InputOptions, open_source
    from medcomm.extraction import propose_all
    from medcomm.forms.document import worksheet_document

    opened = open_source(os.fspath(source), InputOptions(watch=False))
    worksheet = propose_all(opened, os.fspath(profile), None if model is None else os.fspath(model))
    return worksheet_document(worksheet, confirmed_only=False)


def read_record(path: str | os.PathLike[str]) -> dict[str, Any]:
    """The confirmed values in an incident file, in the same shape."""
    from medcomm.forms.document import worksheet_document
    from medcomm.storage import read_incident

    with read_incident(Path(path)) as record:
        return worksheet_document(record.worksheet)
