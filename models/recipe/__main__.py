"""Train the default model: make the speech, fine-tune on it, and save the result. Run it again to resume."""

import argparse
import itertools
import os
import shutil
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

# Each core has its own batch, so a library's threads would only get in the way.
os.environ |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "ORT_DISABLE_TELEMETRY": "1"}

from medcomm.speech.recogniser import Recogniser
from models.recipe.batches import Corpus
from models.recipe.clips import Clip, save_clips
from models.recipe.people import actor_clips, agency_clips, an4_speakers
from models.recipe.sentences import WORDNET
from models.recipe.splicing import spliced_clips
from models.recipe.stock import SIZES, stock_model
from models.recipe.synthesis import opening_clips, save_shard
from models.recipe.training import Training

_SHARD = 100
_ACTORS = Path("/usr/share/scummvm/flight-of-the-amazon-queen/queen.1c")
_DEBIAN = "flite festival festvox-kdlpc16k festvox-us-slt-hts espeak-ng codec2 wordnet-base flight-of-the-amazon-queen"


def main() -> None:
    parser = argparse.ArgumentParser(
        "python -m models.recipe", description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter
    )
    parser.add_argument("work", type=Path, help="a folder for the speech and the checkpoint")
    parser.add_argument("--out", type=Path, help="where the model goes, if not WORK/model")
    parser.add_argument("--an4", type=Path, help="AN4 recordings, with a transcripts.tsv")
    parser.add_argument("--recordings", type=Path, help="an agency's own transmissions: NAME.wav beside NAME.txt")
    parser.add_argument("--actors", type=Path, default=_ACTORS, help="the speech of Flight of the Amazon Queen")
    parser.add_argument("--actor-minutes", type=float, default=110, help="how much of that to label")
    parser.add_argument("--sentences", type=int, default=8000, help="how many to synthesise")
    parser.add_argument("--stock", choices=SIZES, default="tiny.en", help="the model to start from")
    parser.add_argument("--minutes", type=float, default=50, help="how long to fine-tune")
    args = parser.parse_args()
    if args.minutes <= 0 or args.sentences <= 0:
        parser.error("--minutes and --sentences must be above 0")
    missing = [tool for tool in ("flite", "text2wave", "espeak-ng", "c2enc") if not shutil.which(tool)]
    missing += [str(path) for path in [WORDNET] + [args.actors] * bool(args.actor_minutes) if not path.exists()]
    if missing:
        parser.error(f"{', '.join(missing)} not found. On Debian: apt-get install {_DEBIAN}")
    if args.an4 and not (args.an4 / "transcripts.tsv").is_file():
        parser.error(f"{args.an4} has no transcripts.tsv")

    stock = stock_model(args.stock, args.work / "stock")
    teacher = stock_model("base", args.work / "stock") if args.actor_minutes else None
    _make_speech(args, args.work / "clips", teacher)
    training = Training(stock, Corpus(args.work / "clips"), args.work / f"{args.stock}.pt")
    if training.progress >= 1:
        print(f"The checkpoint is finished, so it is only saved. Delete {args.work / args.stock}.pt to train afresh.")
    else:
        training.run(args.minutes)
    out = args.out or args.work / "model"
    training.export(out)
    print(f"Saved. Try it with: medcomm demo --model {out}")


def _make_speech(args: argparse.Namespace, folder: Path, teacher: Path | None) -> None:
    def once(kind: str, make: Callable[[], list[Clip]]) -> None:
        if not any(folder.glob(f"{kind}*.npz")):
            print(f"Making the {kind} clips", flush=True)
            save_clips(folder / f"{kind}.npz", make())

    if args.recordings:
        save_clips(folder / "agency.npz", agency_clips(args.recordings))
    if args.an4:
        once("an4", lambda: list(itertools.chain(*an4_speakers(args.an4).values())))
        once("spliced", lambda: list(spliced_clips(an4_speakers(args.an4), each=40)))
        once("openings", lambda: opening_clips(200))
    print("Making the synthetic clips", flush=True)
    # A forked child hangs when it frees a decoder whose threads stayed in the parent.
    with ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
        counts = [min(_SHARD, args.sentences - done) for done in range(0, args.sentences, _SHARD)]
        list(pool.map(save_shard, itertools.repeat(folder), itertools.count(), counts))
    if teacher:
        once("actors", lambda: list(actor_clips(args.actors, Recogniser(teacher, beam=1), args.actor_minutes)))


if __name__ == "__main__":
    main()
