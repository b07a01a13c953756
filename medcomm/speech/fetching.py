"""Getting a stock model from the Hugging Face hub: the only code in medcomm that opens a connection."""

import os
import re
import shutil
from pathlib import Path

from medcomm.errors import BUGS, MedcommError
from medcomm.folders import station
from medcomm.speech.models import DEFAULT, check_model, write_checksums

STOCK = {
    name: f"Systran/faster-whisper-{name}"
    for name in ("tiny.en", "tiny", "base.en", "base", "small.en", "small", "medium.en", "medium", "large-v3")
}
_FILES = ["config.json", "model.bin", "tokenizer.json", "vocabulary.txt", "vocabulary.json"]


def fetched_folder(name: str) -> Path:
    """Where the stock model or hub repository of this name is kept."""
    if name not in STOCK and not re.fullmatch(r"\w[\w.-]*/\w[\w.-]*", name, re.ASCII):
        bundled = "The default model comes with medcomm. " * (name == DEFAULT)
        raise MedcommError(f"{bundled}Name one of {', '.join(STOCK)}, or a hub repository as OWNER/NAME.")
    return station("models") / name.replace("/", "--")


def fetch_model(name: str) -> Path:
    """A model appears under its name only when it is whole; a broken-off download is taken up again."""
    folder = fetched_folder(name)
    os.environ.setdefault("HF_HUB_DISABLE_TELEMETRY", "1")
    from huggingface_hub import snapshot_download
    from huggingface_hub.errors import RepositoryNotFoundError

    partial = folder.with_name(f".{folder.name}.partial")
    partial.mkdir(parents=True, exist_ok=True)
    unreachable = f"{name} could not be fetched. Check the network and the free disk space, then try again."
    try:
        snapshot_download(STOCK.get(name, name), local_dir=partial, allow_patterns=_FILES, token=False)
    except RepositoryNotFoundError:
        shutil.rmtree(partial)
        raise MedcommError(f"The hub has no public model named {name}.") from None
    except BUGS:
        raise
    except Exception as error:  # the hub's library lets its HTTP client's errors through, and has changed client twice
        raise MedcommError(unreachable) from error
    try:
        check_model(partial)
    except MedcommError:
        # When the hub cannot be reached, its library returns what is in the folder already as if that were all.
        raise MedcommError(f"{unreachable}\nIf those are fine, it is not a whole faster-whisper model.") from None
    shutil.rmtree(partial / ".cache", ignore_errors=True)
    write_checksums(partial)
    shutil.rmtree(folder, ignore_errors=True)
    return partial.replace(folder)
