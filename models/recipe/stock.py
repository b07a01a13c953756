"""Stock Whisper models as faster-whisper folders, from their makers' repositories on the Hugging Face hub."""

import json
import shutil
from pathlib import Path

SIZES = ("tiny", "base", "small")


def stock_model(name: str, work: Path) -> Path:
    """OpenAI's weights, converted once under `work`."""
    folder = work / name
    if not folder.exists():
        partial = work / f"{name}.partial"
        _convert(f"openai/whisper-{name}", partial)
        partial.replace(folder)
    return folder


def _convert(repository: str, folder: Path) -> None:
    """With the settings of faster-whisper's own conversions."""
    from ctranslate2.converters import TransformersConverter
    from huggingface_hub import hf_hub_download

    converter = TransformersConverter(repository, load_as_float16=True)
    converter.convert(str(folder), quantization="float16", force=True)
    shutil.copyfile(hf_hub_download(repository, "tokenizer.json"), folder / "tokenizer.json")
    # The recipe reads a token a line, as those conversions have it.
    tokens = json.loads((folder / "vocabulary.json").read_bytes())
    (folder / "vocabulary.txt").write_bytes("".join(f"{token}\n" for token in tokens).encode())
    (folder / "vocabulary.json").unlink()
