"""python -m models.reader_recipe WORK [OPTIONS]"""

import argparse
import json
from dataclasses import replace
from functools import cache
from pathlib import Path
from random import Random

import torch
from huggingface_hub import hf_hub_download
from onnxruntime.quantization import quantize_dynamic
from tokenizers import Tokenizer
from torch import Tensor, nn

from medcomm.parsing.reading.inputs import PAIR_FLAGS, SHAPE_FLAGS
from medcomm.parsing.reading.networks import Meanings
from medcomm.profiles.wording import common_wording
from models.reader_recipe.batches import KeptMeanings
from models.reader_recipe.examples import Example, examples_of
from models.reader_recipe.frames import framed_cases
from models.reader_recipe.lists import invented_cases
from models.reader_recipe.network import MEANING, STOCK, PairNetwork, StockMeanings, WordNetwork
from models.reader_recipe.training import train
from tests.parsing.material import BATCHES, Case, cases, scripted

_VARIATIONS = 5
_LISTS, _FRAMED = 200, 800


def export(network: nn.Module, inputs: dict[str, Tensor], outputs: list[str], axis: int, path: Path) -> None:
    axes = {name: {axis: "length"} for name in (*inputs, *outputs)}
    names = {"input_names": list(inputs), "output_names": outputs, "dynamic_axes": axes}
    torch.onnx.export(network.eval(), tuple(inputs.values()), path, **names, opset_version=17, dynamo=False)


def quantise(source: Path, target: Path) -> None:
    """To seven bits, since processors without VNNI overflow on eight."""
    quantize_dynamic(source, target, per_channel=True, reduce_range=True)


def export_stock(work: Path, out: Path) -> None:
    export(StockMeanings(), {"pieces": torch.ones(1, 9, dtype=torch.int64)}, ["meanings"], 1, work / "meanings.onnx")
    quantise(work / "meanings.onnx", out / "meanings.onnx")
    tokenizer = Tokenizer.from_file(hf_hub_download(STOCK, "tokenizer.json"))
    tokenizer.no_padding()
    tokenizer.save(str(out / "tokenizer.json"), pretty=False)


def one_pass(marked: list[Case], share: float, chance: Random) -> list[Case]:
    """The cases that tests pin, the unit tests' twice; a share of the others; and some that are invented."""
    units = [case for case in marked if case.name.startswith("exchanges-k")]
    chosen = [case for case in marked if case in units or case.name.startswith("batch") or chance.random() < share]
    again = [replace(case, name=f"{case.name} again") for case in units]
    scale = max(share, 0.6)
    return chosen + again + invented_cases(round(_LISTS * scale), chance) + framed_cases(round(_FRAMED * scale), chance)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="a folder for the checkpoint")
    parser.add_argument("--passes", type=int, default=30)
    parser.add_argument("--start", type=Path, help="the checkpoint of an earlier run, to train further")
    parser.add_argument("--rate", type=float, default=2e-3, help="the highest learning rate")
    parser.add_argument("--share", type=float, default=1.0, help="how much of the material each pass takes")
    parser.add_argument("--out", type=Path, default=Path(__file__).parents[1] / "reader")
    options = parser.parse_args()
    work, out = options.work, options.out
    for folder in (work, out):
        folder.mkdir(parents=True, exist_ok=True)
    if not (out / "meanings.onnx").exists():
        export_stock(work, out)
    torch.manual_seed(0)
    torch.set_flush_denormal(True)
    flags = [*SHAPE_FLAGS, *sorted({name.partition(".")[0] for name in common_wording()} | {"hospital", "unit"})]
    networks = nn.ModuleDict({"words": WordNetwork(len(flags)), "pairs": PairNetwork()})
    if options.start:
        networks.load_state_dict(torch.load(options.start)["weights"])
    material = [*cases("mending"), *(case for batch in BATCHES for case in scripted(batch))]
    marked = [case for case in material if case.marked]
    print(f"{len(marked)} marked cases, {sum(case.whole for case in marked)} of them whole conversations", flush=True)

    @cache
    def variation(number: int) -> list[Example]:
        columns = {name: column for column, name in enumerate(flags)}
        return examples_of(one_pass(marked, options.share, Random(number)), columns, Random(number), number)

    kept = KeptMeanings(Meanings(out), work / "meanings.pickle")
    train(
        networks,
        lambda number: variation((options.passes - 1 - number) % _VARIATIONS),
        kept,
        options.passes,
        options.rate,
        work / "checkpoint.pt",
    )
    inputs = {"meanings": torch.zeros(1, 9, MEANING), "flags": torch.zeros(1, 9, len(flags))}
    export(networks["words"], inputs, ["scores", "vectors"], 1, work / "words.onnx")
    quantise(work / "words.onnx", out / "words.onnx")
    vectors = torch.zeros(2, networks["words"].vectors.out_features)
    inputs = {"later": vectors, "earlier": vectors + 1, "flags": torch.zeros(2, PAIR_FLAGS)}
    export(networks["pairs"], inputs, ["shared"], 0, out / "pairs.onnx")
    (out / "flags.json").write_text(json.dumps(flags), encoding="utf-8")


if __name__ == "__main__":
    main()
