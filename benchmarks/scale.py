"""How commands scale with --jobs and with the size of their input, each as a whole process.

    python benchmarks/scale.py $GFUD_DATA [--parts jobs size] [--commands ud2gf gf2ud ...]

`jobs` compares wall times, so it needs an idle machine. `size` compares CPU time and peak memory on
the input and on ten copies of it. With --scheduler, `jobs` also runs on that cluster.
"""

import argparse
import hashlib
import os
import subprocess
import sys
import tempfile
import time
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from gfud.formats import conllu

COMMANDS = ("ud2gf", "gf2ud", "parse", "bootstrap", "project")


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float  # of the largest process
    digest: str


def run(arguments, output):
    command = [sys.executable, "-m", "gfud", *map(str, arguments), "-o", output]
    start = time.perf_counter()
    process = subprocess.Popen(command)
    _, status, usage = os.wait4(process.pid, 0)
    wall = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"failed: {' '.join(map(str, command))}")
    digest = hashlib.sha256()
    with open(output, "rb") as stream:
        while chunk := stream.read(1 << 16):
            digest.update(chunk)
    megabytes = usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10))
    return Cost(wall, usage.ru_utime + usage.ru_stime, megabytes, digest.hexdigest())


class Inputs:
    """Each command's input, made from the treebank when it is first needed."""

    def __init__(self, folder, treebank, sentences, model):
        self.folder, self.model, self.size = folder, model, 0
        with (
            open(folder / "ud", "w", encoding="utf-8") as trees,
            open(folder / "links", "w") as links,
        ):
            for sentence in islice(conllu.load(treebank), sentences):
                trees.write(conllu.encode(sentence))
                print(*(f"{i}-{i}" for i in range(len(sentence.words))), file=links)
                self.size += 1

    def call(self, command, copies=1):
        if command == "bootstrap":
            return [command, "-n", self.size * copies]
        if command == "gf2ud":
            if not (self.folder / "asts").exists():
                run(["ud2gf", self.folder / "ud"], self.folder / "asts")
            return [command, self._copies("asts", copies)]
        trees = self._copies("ud", copies)
        if command == "project":
            return [command, trees, trees, "--align", self._copies("links", copies)]
        if command == "parse":
            if not self.model:
                self.model = self.folder / "model"
                run(["train", "--epochs", 1, self.folder / "ud"], self.model)
            return [command, "--model", self.model, trees]
        return [command, trees]

    def _copies(self, name, copies):
        path = self.folder / f"{name}-{copies}"
        with open(path, "wb") as out:
            for _ in range(copies):
                with open(self.folder / name, "rb") as original:
                    out.writelines(original)
        return path


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("--parts", nargs="+", choices=("jobs", "size"), default=("jobs", "size"))
    parser.add_argument("--commands", nargs="+", choices=COMMANDS, default=COMMANDS[:2])
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--times", type=int, default=10, help="copies of the input for `size`")
    parser.add_argument("--sentences", type=int, help="use only the first so many")
    parser.add_argument("--model", type=Path, help="for parse; by default one is trained")
    parser.add_argument("--scheduler", metavar="ADDRESS")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        treebank, out = options.data / "ud/en_ewt-ud-train.conllu", Path(name, "out")
        inputs = Inputs(Path(name), treebank, options.sentences, options.model)
        run(["bootstrap", "-n", 1], out)  # so that the grammar is compiled
        for command in options.commands:
            one = run(inputs.call(command), out)
            print(
                f"{command}, {inputs.size:,} sentences: {one.wall:.1f} s, {one.cpu:.1f} s of CPU, "
                f"{one.megabytes:.0f} MB",
                flush=True,
            )
            ways = [["--jobs", options.jobs], ["--scheduler", options.scheduler]]
            for way in ways if "jobs" in options.parts else ():
                if way[1]:
                    many = run(inputs.call(command) + way, out)
                    same = "the same bytes" if many.digest == one.digest else "OTHER BYTES"
                    speed = f"{one.wall / many.wall:.2f} times as fast, {many.cpu:.1f} s of CPU"
                    print(f"  {way[0]} {way[1]}: {many.wall:.1f} s, {speed}, {same}", flush=True)
            if "size" in options.parts:
                large = run(inputs.call(command, options.times), out)
                print(
                    f"  {options.times} times the input: {large.cpu:.1f} s of CPU "
                    f"({large.cpu / one.cpu:.1f} times), {large.megabytes:.0f} MB",
                    flush=True,
                )


if __name__ == "__main__":
    main()
