"""Compare gfud with gf-ud, each as a whole process on one core.

    python benchmarks/gf_ud.py GF_UD agreement PATH LANG CAT [--trees N]
    python benchmarks/gf_ud.py GF_UD gf2ud PATH LANG CAT [--trees N]
    python benchmarks/gf_ud.py GF_UD ud2gf PATH LANG CAT --treebank FILE

GF_UD is gf-ud's executable, or - to run gfud alone. PATH.pgf is a grammar built by GF, with its
labels files beside it. Times are CPU times, the least of several runs.
"""

import argparse
import random
import sys
from collections import Counter
from pathlib import Path

from racing import GFUD, race

from gfud.grammar import Grammar
from gfud.trees import Ast

COLUMNS = {"form": 1, "lemma": 2, "tag": 3, "features": 5, "head": 6, "label": 7}


def random_trees(grammar, category, count, depth, seed):
    """Different trees, as GF generates them: any function that fits is as likely as another."""
    heights = {}
    for height in range(depth + 1):
        known = {grammar.functions[name].value for name in heights}
        for name, (args, _) in grammar.functions.items():
            if name not in heights and known.issuperset(args):
                heights[name] = height
    fitting = {
        (value, room): [name for name in names if heights.get(name, depth + 1) <= room]
        for value, names in grammar.by_category.items()
        for room in range(depth + 1)
    }
    rng = random.Random(seed)

    def tree(category, room):
        name = rng.choice(fitting[category, room])
        return Ast(name, tuple(tree(arg, room - 1) for arg in grammar.functions[name].args))

    distinct = {}
    for _ in range(100 * count):
        distinct[tree(category, depth)] = None
        if len(distinct) == count:
            return list(distinct)
    sys.exit(f"found only {len(distinct)} different trees; try a greater --depth")


def rows(conllu):
    """Each sentence as a list of its words' columns."""
    blocks = [block.split("\n") for block in conllu.split("\n\n") if block.strip()]
    return [[line.split("\t") for line in block if line[:1].isdigit()] for block in blocks]


def differences(ours, theirs):
    """For each word, the kinds of difference in it."""
    if [word[1] for word in ours] != [word[1] for word in theirs]:
        kind = f"gf-ud has {'fewer' if len(theirs) < len(ours) else 'other'} words"
        return [[kind]] * len(ours)
    return [
        [
            f"head of {a[7]}" if name == "head" else f"{name} {a[at]}, in gf-ud {b[at]}"
            for name, at in COLUMNS.items()
            if set(a[at].split("|")) != set(b[at].split("|"))
        ]
        for a, b in zip(ours, theirs, strict=True)
    ]


def agreement(ours, theirs):
    kinds, examples = Counter(), {}
    words = same = 0
    for pair in zip(rows(ours), rows(theirs), strict=True):
        for word, found in zip(pair[0], differences(*pair), strict=True):
            words, same = words + 1, same + (not found)
            kinds.update(found)
            example = " ".join(f"[{w[1]}]" if w is word else w[1] for w in pair[0]) if found else ""
            for kind in found:
                examples[kind] = min(example, examples.get(kind, example), key=len)
    print(f"{same} of {words} words agree in all columns ({100 * same / words:.2f}%)")
    for kind, count in kinds.most_common(20):
        print(f"{count:7}  {kind}: {examples[kind]}")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("gf_ud")
    parser.add_argument("job", choices=["agreement", "gf2ud", "ud2gf"])
    parser.add_argument("call", nargs=3, metavar="PATH LANG CAT")
    parser.add_argument("--trees", type=int, default=30_000)
    parser.add_argument("--depth", type=int, default=5)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--treebank", type=Path)
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    if options.job == "ud2gf":
        text = options.treebank.read_text("utf-8")
        call = ["ud2gf", *options.call, "at", "stat"]
    else:
        grammar = Grammar(Path(options.call[0] + ".pgf"))
        trees = random_trees(grammar, options.call[2], options.trees, options.depth, options.seed)
        text = "".join(f"{tree}\n" for tree in trees)
        call = ["gf2ud", *options.call, "ud"]
    commands = {"gfud": [*GFUD, *call]}
    if options.gf_ud != "-":
        commands["gf-ud"] = [options.gf_ud, *call]
    results = race(commands, text, 1 if options.job == "agreement" else options.runs)
    for name, (seconds, megabytes, output) in results.items():
        print(f"{name:6}{seconds:8.2f} s {megabytes:6.0f} MB")
        if options.job == "ud2gf":
            print("".join(f"    {line}\n" for line in output.strip().split("\n")[-6:]), end="")
    if options.job == "agreement":
        agreement(*(result.output for result in results.values()))


if __name__ == "__main__":
    main()
