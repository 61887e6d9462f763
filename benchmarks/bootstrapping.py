"""Parsers of languages that have no treebank: the figures of docs/results/bootstrapping.md.

    python benchmarks/bootstrapping.py $GFUD_DATA rules --rgl CHECKOUT [--draft] [da nl ...]
    python benchmarks/bootstrapping.py $GFUD_DATA english [da nl ...]
    python benchmarks/bootstrapping.py $GFUD_DATA text [--rgl CHECKOUT] [-g GRAMMAR] [sv fi da nl]
    python benchmarks/bootstrapping.py $GFUD_DATA real [sv fi da nl]

rules    A delexicalised parser of generated sentences, on the treebank's own tags.
english  Its rival: a delexicalised parser of all of English-EWT.
text     From raw text, with the treebank's text as the corpus, step by step.
real     Its rival: a parser of so many real trees. Danish and Dutch have one file, which is halved.
"""

import argparse
import io
import re
import resource
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

from udtools import udeval

from gfud import Model, conllu, score

BIN = Path(sys.executable).parent
LANGUAGES = {
    "da": ("danish/LangDan", "da_ddt-ud-dev"),
    "nl": ("dutch/LangDut", "nl_alpino-ud-dev"),
    "af": ("afrikaans/LangAfr", "af_afribooms-ud-dev"),
    "fr": ("french/LangFre", "fr_gsd-ud-dev"),
    "pl": ("polish/LangPol", "pl_pud-ud-test"),
    "hi": ("hindi/LangHin", "hi_pud-ud-test"),
    "fa": ("persian/LangPes", "fa_seraji-ud-dev"),
    "tr": ("turkish/LangTur", "tr_pud-ud-test"),
    "mt": ("maltese/LangMlt", "mt_mudt-ud-dev"),
    "de": ("german/LangGer", "de_pud-ud-test"),
    "zh": ("chinese/LangChi", "zh_pud-ud-test"),
    "en": (None, "en_pud-ud-test"),
    "sv": (None, "sv_pud-ud-test"),
    "fi": (None, "fi_pud-ud-test"),
}
OTHER_TREES = {"sv": "sv_talbanken-ud-dev", "fi": "fi_tdt-ud-dev"}


def gfud(*arguments):
    """Run a command, and give its CPU time."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    done = subprocess.run([BIN / "gfud", *map(str, arguments)], capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def treebank(options, name):
    return list(conllu.load(options.data / "ud" / f"{name}.conllu"))


def bootstrap(options, lang, file, *more):
    source = LANGUAGES[lang][0]
    grammar = options.grammar or (source and options.rgl / "src" / f"{source}.gf")
    chosen = ["-g", grammar] if grammar else ["-l", lang]
    draft = ["--draft"] * options.draft
    return gfud("bootstrap", *chosen, *draft, "-j1", "-n", options.n, "-o", file, *more)


def from_text(model, gold):
    parsed = model.parse_text([tree.text for tree in gold], by_line=True)
    files = (udeval.load_conllu(io.StringIO(conllu.dumps(each)), "", {}) for each in (gold, parsed))
    found = udeval.evaluate(*files)
    return ", ".join(f"{name} {100 * found[name].f1:.1f}" for name in ("UPOS", "Lemmas", "LAS"))


def rules(options, lang, gold, folder):
    bootstrap(options, lang, file := folder / "generated.conllu")
    trees = list(conllu.load(file))
    labels = [word.deprel for tree in trees for word in tree]
    command = [BIN / "udvalidate", "--lang", lang, "--level", "3", "--max-err", "0", file]
    report = subprocess.run(command, capture_output=True, text=True)
    invalid = set(re.findall(r"Sent (\d+).*\[L\d (?!WARNING)", report.stdout + report.stderr))
    las = score(gold, Model.train(trees, delex=True).parse_all(gold))["LAS"]
    yield f"LAS {las:.1f}, dep {labels.count('dep') / len(labels):.1%}, {len(invalid)} invalid"


@cache
def english_model(data):
    return Model.train(conllu.load(data / "ud" / "en_ewt-ud-train.conllu"), delex=True)


def english(options, lang, gold, folder):
    yield f"LAS {score(gold, english_model(options.data).parse_all(gold))['LAS']:.1f}"


def text(options, lang, gold, folder):
    corpus, trees, model = (folder / name for name in ("text", "generated.conllu", "model"))
    corpus.write_text("".join(f"{tree.text}\n" for tree in gold), "utf-8")
    words = ["--corpus", corpus]
    for title, generating, training in (
        ("the grammar alone", [], []),
        ("bootstrap --corpus", words, []),
        ("and train --corpus", None, words),
    ):
        if generating is not None:
            seconds = bootstrap(options, lang, trees, *generating)
        whole = seconds + gfud("train", trees, *training, "-o", model)
        yield f"{title}: {from_text(Model.load(model), gold)}, in {whole:.0f} s"


def real(options, lang, gold, folder):
    if lang in OTHER_TREES:
        trees = treebank(options, OTHER_TREES[lang])
    else:
        trees, gold = gold[: len(gold) // 2], gold[len(gold) // 2 :]
    for size in (*(n for n in (50, 100, 200, 400, 800) if n < len(trees)), len(trees)):
        some = [trees[at * len(trees) // size] for at in range(size)]
        yield f"{size} trees: {from_text(Model.train(some), gold)}"


def main():
    parts = {part.__name__: part for part in (rules, english, text, real)}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("part", choices=parts)
    parser.add_argument("languages", nargs="*")
    parser.add_argument("--rgl", type=Path, help="a checkout of the RGL")
    parser.add_argument("-g", "--grammar", help="a concrete syntax of your own")
    parser.add_argument("--draft", action="store_true", help="leave the reviewed rules aside")
    parser.add_argument("-n", type=int, default=5000, help="sentences to generate")
    options = parser.parse_intermixed_args()
    usual = [*LANGUAGES][:9] if options.part in ("rules", "english") else ["sv", "fi", "da", "nl"]
    for lang in options.languages or usual:
        gold = treebank(options, LANGUAGES[lang][1])
        with tempfile.TemporaryDirectory() as folder:
            for line in parts[options.part](options, lang, gold, Path(folder)):
                print(lang, line, flush=True)


if __name__ == "__main__":
    main()
