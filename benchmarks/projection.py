"""Projection from English PUD: what EM and the rules each add, and how it scales.

python benchmarks/projection.py $GFUD_DATA [--parser] [--scale COPIES...]
"""

import argparse
import json
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

GFUD = Path(sys.executable).with_name("gfud")
STAGES = {
    "weighted projection": "--em none --config none",
    "EM selection": "--em selection --config none",
    "rules without EM": "--em none",
    "contextual EM": "--config none",
    "contextual EM and rules": "",
}


def gfud(*args):
    """Run a command; its CPU seconds and peak megabytes."""
    process = subprocess.Popen([GFUD, *map(str, args)])
    _, process.returncode, usage = os.wait4(process.pid, 0)
    if process.returncode:
        sys.exit(f"gfud {args[0]} failed")
    return f"{usage.ru_utime + usage.ru_stime:.0f} s, {usage.ru_maxrss / 1024:.0f} MB"


def scores(gold, system):
    found = json.loads(subprocess.check_output([GFUD, "eval", "--json", gold, system]))
    return f"{found['UAS']:.1f} / {found['LAS']:.1f}"


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path)
    options.add_argument("--languages", nargs="+", default=["sv", "pl", "de", "fi"])
    options.add_argument("--parser", action="store_true", help="train on the projected Swedish")
    options.add_argument("--scale", type=int, nargs="+", default=[], help="copies of the corpus")
    args = options.parse_args()
    english = args.data / "ud/en_pud-ud-test.conllu"
    for language in args.languages:
        with TemporaryDirectory() as name:
            folder, gold = Path(name), args.data / f"ud/{language}_pud-ud-test.conllu"
            out, links = folder / "out", [folder / "links.fwd", folder / "links.rev"]
            cost = gfud("project", english, gold, "--save-align", folder / "links", "-o", out)
            print(language, "with alignment:", cost)
            if args.parser and language == "sv":
                dev = args.data / "ud/sv_talbanken-ud-dev.conllu"
                gfud("train", out, "--no-tagger", "-o", folder / "model")
                gfud("parse", "--model", folder / "model", dev, "-o", out)
                print(language, "parser on Talbanken:", scores(dev, out))
            for stage, flags in (STAGES | {"Polish rules": "--config polish"}).items():
                if stage in STAGES or language == "pl":
                    gfud("project", english, gold, "--align", *links, *flags.split(), "-o", out)
                    print(language, f"{stage}:", scores(gold, out), flush=True)
            for copies in args.scale if language == args.languages[0] else ():
                files = [folder / str(number) for number in range(4)]
                for file, original in zip(files, (english, gold, *links), strict=True):
                    with file.open("wb") as stream:
                        stream.writelines([original.read_bytes()] * copies)
                cost = gfud("project", *files[:2], "--align", *files[2:], "-o", out)
                print(language, f"{copies} copies:", cost, scores(files[1], out), flush=True)


if __name__ == "__main__":
    main()
