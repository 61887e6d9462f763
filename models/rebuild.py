"""Rebuilds the shipped models from public treebanks and the built-in grammar.

    python models/rebuild.py $GFUD_DATA [en sv fi] [--held-out FOLDER]

Swedish and Finnish have so few trees that their models also learn from PUD. With --held-out, each
is trained without it too, and written to the folder, for benchmarks/text.py to score.
"""

import argparse
import time
from pathlib import Path
from random import Random
from typing import NamedTuple

from gfud import Bridge, Model, conllu
from gfud.pipeline.analyser import Analyser


class Recipe(NamedTuple):
    trees: list[str]
    pud: str = ""
    translated: int = 0  # English sentences to try
    generated: int = 0


ENGLISH = "en_ewt-ud-train"
RECIPES = {
    "en": Recipe([ENGLISH]),
    "sv": Recipe(["sv_talbanken-ud-dev"], "sv_pud-ud-test", 3500, 2000),
    "fi": Recipe(["fi_tdt-ud-dev", "fi_ood-ud-test"], "fi_pud-ud-test", 2500, 1000),
}
SHORTEST, LONGEST = 7, 30
PRINTED = {'"': "”", "--": "–"}
"""The marks of Swedish and Finnish print, which the grammar does not know."""


def treebank(data, name):
    return list(conllu.load(data / "ud" / f"{name}.conllu"))


def translations(data, target, count):
    """English trees in the target's language, if the grammar has all words but one for them."""
    english = Bridge(lang="en")
    trees = [
        tree
        for tree in treebank(data, ENGLISH)
        if SHORTEST <= len(tree) <= LONGEST and tree.words[-1].upos == "PUNCT"
    ]
    for tree in Random(1).sample(trees, count):
        words = (translation := english.translate(tree, target)).words
        untranslated = sum(word.misc_value("Untranslated") == "Yes" for word in words)
        if untranslated <= 1 and not any(w.deprel == "dep" or w.form == "[" for w in words):
            yield translation


def extra_trees(data, bridge, recipe):
    """Translated and generated sentences, spelled as in a real text."""
    if not recipe.translated:
        return []
    trees = list(translations(data, bridge, recipe.translated))
    trees += bridge.bootstrap(recipe.generated, min_length=SHORTEST, max_length=LONGEST)
    for number, tree in enumerate(trees):
        first = next((word for word in tree if word.upos != "PUNCT"), tree.words[0])
        first.form = first.form[:1].upper() + first.form[1:]
        for word in tree if number % 3 else ():
            if word.form in PRINTED:
                word.form = word.lemma = PRINTED[word.form]
    return trees


def rebuild(data, lang, held_out):
    recipe, bridge = RECIPES[lang], Bridge(lang=lang)
    extra, words = extra_trees(data, bridge, recipe), list(Analyser(bridge).entries())
    jobs = [(held_out, recipe.trees)] if held_out and recipe.pud else []
    jobs.append((Path(__file__).parent, [*recipe.trees, *filter(None, [recipe.pud])]))
    for folder, names in jobs:
        trees = [tree for name in names for tree in treebank(data, name)]
        model = Model.train(trees, extra=extra, words=words, predicted_tags=True, compact=True)
        folder.mkdir(exist_ok=True)
        model.save(file := folder / f"{lang}.model")
        size, seconds = file.stat().st_size / 1e6, time.process_time()
        print(f"{file}: {len(trees)} + {len(extra)} trees, {size:.1f} MB, after {seconds:.0f} s")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("languages", nargs="*", default=[*RECIPES])
    parser.add_argument("--held-out", type=Path, metavar="FOLDER")
    arguments = parser.parse_args()
    for language in arguments.languages:
        rebuild(arguments.data, language, arguments.held_out)
