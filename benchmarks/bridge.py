"""The figures of docs/results.md: the built-in grammar's coverage and speed.

Usage: python benchmarks/bridge.py DATA [--only coverage|translation|trees|speed]
"""

import gc
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import permutations
from pathlib import Path

import click
from sacrebleu.metrics import CHRF

from gfud import Bridge, conllu
from gfud.cli import GC_THRESHOLDS

GFUD = Path(sys.executable).with_name("gfud")
DEVELOPMENT = {"en": "en_ewt-ud-dev", "sv": "sv_talbanken-ud-dev", "fi": "fi_tdt-ud-dev"}
OTHERS = [
    *((lang, f"{lang}_pud-ud-test") for lang in DEVELOPMENT),
    ("en", "en-ud-v1.4-dev"),
    ("any", "pl_pud-ud-test"),
    ("any", "de_pud-ud-test"),
    ("any", "da_ddt-ud-dev"),
]
MEASURES = ("forms_back", "features_back", "bleu", "word_for_word", "in_lexicon")
MEASURES += ("interpreted", "round_trip", "well_typed")


def gfud(*args: object) -> tuple[str, float]:
    """The command's output, and how long the whole process took."""
    start = time.perf_counter()
    done = subprocess.run([GFUD, *map(str, args)], capture_output=True, text=True, check=True)
    return done.stdout, time.perf_counter() - start


def round_trip(title: str, *args: object) -> None:
    scores = json.loads(gfud("roundtrip", "--json", *args)[0])
    print(f"{title:<32}", *(f"{name} {scores[name]:.1f}" for name in MEASURES), flush=True)


def coverage(folder: Path) -> None:
    for lang, name in (*DEVELOPMENT.items(), *OTHERS):
        round_trip(f"{name}, {lang}", "--lang", lang, folder / f"{name}.conllu")


def translation(folder: Path) -> None:
    """chrF2 against the parallel PUD sentences, without case, stars and brackets."""
    files = {lang: folder / f"{lang}_pud-ud-test.conllu" for lang in DEVELOPMENT}
    for source, target in permutations(files, 2):
        text = gfud("translate", "-l", source, "--to", target, "-f", "text", files[source])[0]
        lines = re.sub(r"[*\[\]]", "", text).splitlines()
        references = [sentence.text for sentence in conllu.load(files[target])]
        score = CHRF(lowercase=True).corpus_score(lines, [references]).score
        print(f"{source} to {target}: chrF {score:.1f}", flush=True)


def trees(_: Path) -> None:
    """The two measures that the tests also take, here on more trees and with other seeds."""
    tests = Path(__file__).parents[1] / "tests"
    sys.path += [str(tests), str(tests / "bridge")]
    from test_properties import CORE, comes_back, sample
    from test_translation import differences

    for title, only in (("core", CORE), ("all", None)):
        count = sum(map(comes_back, sample(3000, only, seed=100)))
        print(f"random trees that come back, {title} functions: {count} of 3000", flush=True)
    for lang in ("sv", "fi"):
        found, count = differences(lang)
        print(f"translated to {lang} as linearized: {count - len(found)} of {count}", flush=True)


def speed(folder: Path) -> None:
    train, dev = folder / "en_ewt-ud-train.conllu", folder / "en_ewt-ud-dev.conllu"
    with tempfile.TemporaryDirectory() as scratch:
        one = Path(scratch, "one.conllu")
        one.write_text(conllu.dumps([next(conllu.load(dev))]), "utf-8")
        os.environ["GFUD_CACHE"] = str(Path(scratch, "cache"))
        print(f"a first run: {gfud('ud2gf', one)[1]:.2f} s")
        for args in (["--help"], ["ud2gf", one]):
            print(f"gfud {args[0]}: {statistics.median(gfud(*args)[1] for _ in range(7)):.2f} s")
    del os.environ["GFUD_CACHE"]
    gfud("ud2gf", dev)  # fills the cache
    for path in (dev, train):
        words, seconds = sum(len(s.words) for s in conllu.load(path)), gfud("ud2gf", path)[1]
        print(f"ud2gf {path.name}: {seconds:.1f} s, {words / seconds:.0f} words a second")
    gc.set_threshold(*GC_THRESHOLDS)  # as the command does
    bridge, slowest = Bridge(), 0.0
    for sentence in conllu.load(train):
        start = time.perf_counter()
        bridge.ud2gf(sentence)
        slowest = max(slowest, time.perf_counter() - start)
    print(f"its slowest sentence: {slowest:.2f} s")


PARTS = {part.__name__: part for part in (coverage, translation, trees, speed)}


@click.command(help=__doc__)
@click.argument("data", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--only", type=click.Choice(list(PARTS)), multiple=True)
def main(data: Path, only: tuple[str, ...]) -> None:
    for name in only or PARTS:
        PARTS[name](data / "ud")


if __name__ == "__main__":
    main()
