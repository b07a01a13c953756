"""Train the default model: make the speech, fine-tune on it, and save the result. Run it again to resume."""

import argparse
import itertools
import os
import shlex
import shutil
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

# Each core has its own batch, so a library's threads would only get in the way.
os.environ |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "ORT_DISABLE_TELEMETRY": "1"}

from medcomm.errors import MedcommError
from medcomm.speech.recogniser import Recogniser
from models.recipe.batches import Corpus
from models.recipe.clips import Clip, save_clips
from models.recipe.people import actor_clips, agency_clips, an4_speakers
from models.recipe.real import SOURCES, noise_clips, real_clips
from models.recipe.records import record_clips
from models.recipe.sentences import WORDNET
from models.recipe.splicing import spliced_clips
from models.recipe.stock import SIZES, stock_model
from models.recipe.synthesis import opening_clips, save_shard
from models.recipe.training import Training
from models.recipe.written import spelled

_SHARD = 100
_ACTORS = Path("/usr/share/scummvm/flight-of-the-amazon-queen/queen.1c")
_DEBIAN = "flite festival festvox-kdlpc16k espeak-ng codec2 wordnet-base flight-of-the-amazon-queen"


def main() -> None:
    args = _arguments()
    stock = stock_model(args.stock, args.work / "stock")
    _gather_people(args, args.work / "clips")
    _synthesise(args, args.work / "clips")
    training = Training(stock, Corpus(args.work / "clips"), args.work / f"{args.stock}.pt")
    if training.progress >= 1:
        print(f"The checkpoint is finished, so it is only saved. Delete {args.work / args.stock}.pt to train afresh.")
    else:
        training.run(args.minutes)
    out = args.out or args.work / "model"
    training.export(out)
    print(f"Saved. Try it with: medcomm demo --model {out}")


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        "python -m models.recipe", description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter
    )
    parser.add_argument("work", type=Path, help="a folder for the speech and the checkpoint")
    parser.add_argument("--out", type=Path, help="where the model goes, if not WORK/model")
    parser.add_argument("--real", type=Path, help="real people and real noise, with a clips.tsv")
    parser.add_argument("--voices", type=Path, help="Kokoro's voices, from npm's kokoro-js")
    parser.add_argument("--an4", type=Path, help="AN4 recordings, with a transcripts.tsv")
    parser.add_argument("--recordings", type=Path, help="an agency's own transmissions: NAME.wav beside NAME.txt")
    parser.add_argument("--records", type=Path, nargs="+", help="incident files, or folders of them")
    parser.add_argument("--actors", type=Path, default=_ACTORS, help="the speech of Flight of the Amazon Queen")
    parser.add_argument("--actor-minutes", type=float, default=50, help="how much of that stock small labels")
    parser.add_argument("--sentences", type=int, default=5800, help="how many to say in the quick voices")
    parser.add_argument("--natural-sentences", type=int, default=600, help="how many to say in Kokoro's")
    parser.add_argument("--stock", choices=SIZES, default="base", help="the model to start from")
    parser.add_argument("--minutes", type=float, default=85, help="how long to fine-tune")
    args = parser.parse_args()
    if args.minutes <= 0 or args.sentences <= 0:
        parser.error("--minutes and --sentences must be above 0")
    missing = [tool for tool in ("flite", "text2wave", "espeak-ng", "c2enc") if not shutil.which(tool)]
    missing += [str(path) for path in [WORDNET] + [args.actors] * bool(args.actor_minutes) if not path.exists()]
    if missing:
        parser.error(f"{', '.join(missing)} not found. On Debian: apt-get install {_DEBIAN}")
    for folder, name in ((args.an4, "transcripts.tsv"), (args.real, "clips.tsv"), (args.voices, "am_adam.bin")):
        if folder and not (folder / name).is_file():
            parser.error(f"{folder} has no {name}")
    return args


def _gather_people(args: argparse.Namespace, folder: Path) -> None:
    def once(kind: str, make: Callable[..., Iterable[Clip]], *given: object) -> None:
        if not (folder / f"{kind}.npz").exists():
            print(f"Making the {kind} clips", flush=True)
            if clips := list(make(*given)):
                save_clips(folder / f"{kind}.npz", clips)

    own = agency_clips(args.recordings) if args.recordings else []
    own += _from_records(args.records) if args.records else []
    if own:
        save_clips(folder / "agency.npz", own)
    if args.real:
        once("noise", lambda: (Clip.of("", noise) for noise in noise_clips(args.real)))
        for source in SOURCES:
            once(source, real_clips, args.real, source, "training")
    if args.an4:
        once("an4", lambda: itertools.chain(*an4_speakers(args.an4).values()))
        once("spliced", lambda: spliced_clips(an4_speakers(args.an4), each=25))
        once("openings", opening_clips, 200)
    if args.actor_minutes:
        teacher = stock_model("small", args.work / "stock")
        once("actors", lambda: actor_clips(args.actors, Recogniser(teacher, beam=1), args.actor_minutes))


def _from_records(paths: list[Path]) -> list[Clip]:
    try:
        records = record_clips(paths)
    except MedcommError as error:
        raise SystemExit(str(error)) from None
    print(f"The records give {len(records.clips)} transmissions, {records.mended} of them put right.")
    for reason, count in records.left_out.most_common():
        print(f"Left out: {count} {reason}")
    if records.kept_back:
        print("Kept back. Afterwards run: medcomm models check", shlex.join(map(str, records.kept_back)))
    else:
        print("No incident fell among those kept back, so check the model on later ones.")
    return [Clip.of(spelled(text), sound) for text, sound in records.clips]


def _synthesise(args: argparse.Namespace, folder: Path) -> None:
    print("Making the synthetic clips", flush=True)
    wanted = [(args.natural_sentences, args.voices)] * bool(args.voices) + [(args.sentences, None)]
    # A forked child hangs when it frees a decoder whose threads stayed in the parent.
    with ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
        shards = [
            pool.submit(save_shard, folder, seed, min(_SHARD, count - done), voices)
            for count, voices in wanted
            for seed, done in enumerate(range(0, count, _SHARD))
        ]
        for shard in shards:
            shard.result()


if __name__ == "__main__":
    main()
