"""From raw text, and from trees with missing columns: the figures of docs/results/parser.md.

    python models/rebuild.py $GFUD_DATA --held-out FOLDER
    python benchmarks/text.py $GFUD_DATA FOLDER [en sv fi]

FOLDER has the models that have not seen PUD. A language that it lacks gets its shipped model.
"""

import argparse
import io
import re
import resource
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path

from udtools import udeval

from gfud import Bridge, Model, Sentence, conllu
from gfud.evaluate import fidelity
from gfud.evaluate.roundtrip import round_trip
from gfud.notices import gathered

PARSED = {"en": "en_ewt-ud-dev", "sv": "sv_pud-ud-test", "fi": "fi_pud-ud-test"}
SENTENCES = {
    "en": "Researchers found that the old bridge had been built by local farmers.",
    "sv": "Forskarna fann att den gamla bron hade byggts av traktens bönder.",
    "fi": "Tutkijat huomasivat, että paikalliset viljelijät olivat rakentaneet vanhan sillan.",
}
BIN = Path(sys.executable).parent


def parsing(model, gold, lang):
    """udeval's scores, the share of sentences that udvalidate refuses, and the speed."""
    start = time.process_time()
    parsed = conllu.dumps(model.parse_text([tree.text for tree in gold], by_line=True))
    speed = sum(map(len, gold)) / (time.process_time() - start)
    files = (udeval.load_conllu(io.StringIO(text), "", {}) for text in (conllu.dumps(gold), parsed))
    found = udeval.evaluate(*files)
    names = ("Words", "UPOS", "UFeats", "Lemmas", "UAS", "LAS")
    command = [BIN / "udvalidate", "--lang", lang, "--level", "3", "--max-err", "0"]
    report = subprocess.run(command, input=parsed, capture_output=True, text=True)
    invalid = set(re.findall(r"Sent (\d+).*\[L\d (?!WARNING)", report.stdout + report.stderr))
    scores = ", ".join(f"{name} {100 * found[name].f1:.2f}" for name in names)
    return f"{scores}, invalid {100 * len(invalid) / len(gold):.1f}%, {speed:.0f} words a second"


def wording(bridge, gold, given):
    """Forms back and BLEU of the given trees' round trips, against the gold words."""
    counts = Counter()
    with gathered():
        for tree, other in zip(gold, given, strict=True):
            counts.update(fidelity.counted(tree, round_trip(bridge, other).back or Sentence([])))
    return f"forms back {fidelity.f1(counts, 'forms'):.1f}, BLEU {fidelity.bleu(counts):.1f}"


def without(trees, column, blank):
    """XPOS goes too, since it would tell the features."""
    for tree in map(Sentence.copy, trees):
        for word in tree:
            word.xpos = "_"
            setattr(word, column, blank())
        yield tree


def one_sentence(lang):
    """The CPU time of a whole command, at its second run."""
    for _ in range(2):
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        command = [BIN / "gfud", "ud2gf", "--text", "--lang", lang]
        subprocess.run(command, input=SENTENCES[lang], capture_output=True, text=True, check=True)
    return f"{sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before:.1f} s"


def measures(data, folder, lang):
    file = folder / f"{lang}.model"
    bridge = Bridge(lang=lang, model=Model.load(file if file.exists() else lang))
    yield "parsing", parsing(bridge.model, [*conllu.load(data / f"ud/{PARSED[lang]}.conllu")], lang)
    pud = list(conllu.load(data / f"ud/{lang}_pud-ud-test.conllu"))
    yield "gold trees", wording(bridge, pud, pud)
    yield "no FEATS", wording(bridge, pud, without(pud, "feats", dict))
    yield "no lemmas", wording(bridge, pud, without(pud, "lemma", lambda: "_"))
    yield "raw text", wording(bridge, pud, bridge.parse_text([s.text for s in pud], by_line=True))
    yield "one sentence", one_sentence(lang)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("folder", type=Path)
    parser.add_argument("languages", nargs="*", default=[*PARSED])
    arguments = parser.parse_args()
    for language in arguments.languages:
        for name, result in measures(arguments.data, arguments.folder, language):
            print(f"{language} {name}: {result}", flush=True)
