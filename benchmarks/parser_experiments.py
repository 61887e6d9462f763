"""The tables of docs/results/parser.md. Times are CPU seconds on one core.

python benchmarks/parser_experiments.py $GFUD_DATA english|ablations|transfer|stacking|heads
"""

import argparse
import resource
import subprocess
import sys
import time
from pathlib import Path

from gfud.evaluate.scores import score
from gfud.formats import conllu
from gfud.parser.settings import TrainingSettings
from gfud.parser.training import train
from gfud.trees import Sentence, Word

ABLATIONS = {
    "(defaults)": {},
    "--order 2": {"order": 2},
    "--order 1": {"order": 1},
    "--decoder projective": {"decoder": "projective"},
    "--order 1 --decoder projective": {"order": 1, "decoder": "projective"},
    "--no-morphology": {"morphology": False},
    "--labelling two-stage": {"labelling": "two-stage"},
    "--labelling joint": {"labelling": "joint"},
    "--no-cost-augmented": {"cost_augmented": False},
    "--cutoff 1": {"cutoff": 1},
    "--k-best 2": {"k_best": 2},
}


def timed(work):
    start = time.process_time()
    return work(), time.process_time() - start


def row(*cells):
    texts = (f"{cell:.1f}" if isinstance(cell, float) else str(cell) for cell in cells)
    print("|", " | ".join(texts), "|", flush=True)


def parser(trees, guide=None, **options):
    return train(trees, TrainingSettings(tagger=False, **options), guide=guide)


def scored(model, trees, *measures, retag=False):
    scores = score(trees, model.parse_all(trees, retag))
    return [scores[measure] for measure in measures]


def english(load):
    """Accuracy, time and memory at full size."""
    steps = {}

    def note(items, step):
        steps.setdefault(step.partition(",")[0], time.process_time())
        return items

    start = time.process_time()
    model = train(load("en_ewt-ud-train"), progress=note)
    row("training, s: parser", steps["tagger"] - start, "all", time.process_time() - start)
    row("peak memory, MB", resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024)
    dev, measures = load("en_ewt-ud-dev"), ("UAS", "LAS", "UPOS", "UFeats", "Lemmas")
    text, words = conllu.dumps(dev), [word for tree in dev for word in tree.words]
    row("tags", *measures, "words a second")
    for name, retag in (("gold", False), ("own", True)):
        parsed, seconds = timed(
            lambda r=retag: conllu.dumps(model.parse_all(conllu.loads(text), r))
        )
        scores = score(dev, conllu.loads(parsed))
        row(name, *(scores[measure] for measure in measures), round(len(words) / seconds))
    long = Sentence([Word(i, word.form) for i, word in enumerate(words[:500], 1)])
    row("500 words, s", f"{timed(lambda: model.parse(long))[1]:.2f}")


def ablations(load):
    """UAS and LAS with one choice changed, in English and in Finnish."""
    splits = [
        (load("en_ewt-ud-train")[::10], load("en_ewt-ud-dev")),
        (load("fi_tdt-ud-dev"), load("fi_pud-ud-test")),
    ]
    for name, options in ABLATIONS.items():
        results = [scored(parser(trees, **options), test, "UAS", "LAS") for trees, test in splits]
        row(f"`{name}`", *results[0], *results[1])


def transfer(load):
    """LAS of delexicalised English models on other languages."""
    trees, languages = load("en_ewt-ud-train")[::10], ("en", "sv", "de", "pl", "fi")
    row("", *languages)
    for name, morphology in (("--delex", True), ("--delex --no-morphology", False)):
        model = parser(trees, delex=True, morphology=morphology)
        row(name, *(scored(model, load(f"{code}_pud-ud-test"), "LAS")[0] for code in languages))


def stacking(load):
    """LAS of Swedish parsers with and without a guide."""
    few, test = load("sv_talbanken-ud-dev")[::5][:100], load("sv_pud-ud-test")
    command = [sys.executable, "-m", "gfud", "bootstrap", "-n", "1000", "--lang", "Swe"]
    generated = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
    guides = {
        "bootstrapped": parser(conllu.loads(generated), delex=True, morphology=False),
        "English": parser(load("en_ewt-ud-train")[::10], delex=True, morphology=False),
    }
    row("guide", "the guide alone", "100 real sentences")
    row("none", "", *scored(parser(few), test, "LAS"))
    for name, guide in guides.items():
        row(name, *scored(guide, test, "LAS"), *scored(parser(few, guide), test, "LAS"))
    row("--jackknife 5", "", *scored(parser(few, jackknife=5), test, "LAS"))


def heads(load):
    """Arcs of DEPS, labelled (ELAS) and unlabelled, with the tree alone and with several heads."""
    test = load("en_ewt-ud-dev")
    model = parser(load("en_ewt-ud-train")[::10], several_heads=True)
    enhanced = list(model.parse_all(test))
    basic = [tree.copy() for tree in enhanced]
    for word in (word for tree in basic for word in tree.words):
        word.deps = f"{word.head}:{word.deprel}"

    def arcs(trees):
        words = enumerate(word for tree in trees for word in tree.words)
        return {(i, arc.partition(":")[0]) for i, word in words for arc in word.deps.split("|")}

    row("", "precision", "recall", "ELAS")
    for name, trees in (("tree alone", basic), ("--several-heads", enhanced)):
        right = 100 * len(arcs(trees) & arcs(test))
        row(name, right / len(arcs(trees)), right / len(arcs(test)), score(test, trees)["ELAS"])


def main():
    tables = {table.__name__: table for table in (english, ablations, transfer, stacking, heads)}
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path)
    options.add_argument("tables", nargs="+", choices=tables)
    chosen = options.parse_args()
    for name in chosen.tables:
        tables[name](lambda stem: list(conllu.load(chosen.data / "ud" / f"{stem}.conllu")))


if __name__ == "__main__":
    main()
