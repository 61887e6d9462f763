"""CPU time of rewrite rules and of conversion, without reading and writing.

python benchmarks/rewrite_speed.py $GFUD_DATA
"""

import sys
import time
from pathlib import Path

from gfud.config.rewrite.reading import load_rewrites, rules_file
from gfud.constituents.conversion import Converter
from gfud.formats import brackets, conllu
from gfud.rewrite import Rewriter

LABELS = "nsubj obj iobj obl nmod amod advmod case mark det cc conj flat aux cop acl advcl"
LABELS += " xcomp ccomp appos"


def report(name, work, items, words):
    start = time.process_time()
    for item in items:
        work(item)
    print(f"{name}: {(time.process_time() - start) / words * 1e6:.1f} microseconds a word")


def main():
    data = Path(sys.argv[1])
    shapes = ("h[INTJ] > w={} => label w dep", "h > w={}[SYM, has(case)] => attach w to h")
    quiet = [shape.format(label) for label in LABELS.split() for shape in shapes]
    searching = [f"h > w={label}[Foreign=Yes] => label w dep" for label in LABELS.split()] * 2
    for name, rules in (
        ("that the index mostly skips", load_rewrites([], quiet)),
        ("that search but seldom fire", load_rewrites([], searching)),
        ("of the UD projection set", load_rewrites([rules_file("ud", "projection")])),
    ):
        trees = list(conllu.load(data / "ud/en_ewt-ud-dev.conllu"))
        words = sum(len(tree.words) for tree in trees)
        report(f"{len(rules)} rules {name}", Rewriter(rules).apply, trees, words)
    trees = [*map(brackets.decode, brackets.read_blocks(data / "gum/news.ptb"))]
    words = sum(bool(node.form) for tree in trees for node in tree.bottom_up())
    report("Penn Treebank to UD", Converter().convert, trees, words)


if __name__ == "__main__":
    main()
