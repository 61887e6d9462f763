"""A table in docs/results/other.md: each method for little data, beside its baseline.

python benchmarks/small_data.py $GFUD_DATA [--only PART...]
"""

import argparse
import json
import os
import re
import subprocess
import sys
from collections import Counter, defaultdict
from pathlib import Path
from tempfile import TemporaryDirectory

from gfud.compression.compressor import kept_words
from gfud.formats import conllu
from gfud.lexicon.frames import category, learn_frames, observed_slots, verb_categories
from gfud.trees import Sentence, Word

GFUD = Path(sys.executable).with_name("gfud")
NEWS, PUD = "data/gum/news.conllu", "data/ud/en_pud-ud-test.conllu"


def gfud(line):
    """Run a command; its CPU seconds."""
    process = subprocess.Popen([GFUD, *line.split()])
    _, process.returncode, usage = os.wait4(process.pid, 0)
    if process.returncode:
        sys.exit(f"gfud {line} failed")
    return f"{usage.ru_utime + usage.ru_stime:.0f} s"


def scores(line, gold="dev"):
    return json.loads(subprocess.check_output([GFUD, "eval", "--json", gold, *line.split()]))


def row(name, baseline, result, note=""):
    print(f"{name:<46}{baseline:>7.1f}{result:>7.1f}  {note}", flush=True)


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")


def lines(path):
    return Path(path).read_text(encoding="utf-8").splitlines()


def bag(text):
    return Counter(re.findall(r"\w+|\S", text.lower()))


def sample(step):
    """A file of every step-th training sentence."""
    write(f"every{step}", conllu.dumps(list(conllu.load("train"))[::step]))
    return f"every{step}"


def unknown_words():
    treebanks = ("train", NEWS, PUD)
    text = [" ".join(w.form for w in s.words) for name in treebanks for s in conllu.load(name)]
    write("text", "\n".join(text + lines("data/compression/long.txt")))
    print("thesaurus:", gfud("thesaurus text -o similar"))
    options = ["consensus", "consensus --oov-after-tagging", "similar", "similar-suffix", "suffix"]
    for step, tried in ((125, options[:1]), (25, options), (6, options[:1])):
        gfud(f"train {sample(step)} -o model")
        gfud("parse -m model --retag dev -o plain")
        for option in tried:
            source = "" if option == "suffix" else "--similarity similar"
            gfud(f"parse -m model --retag dev --oov {option} {source} -o replaced")
            found = scores(f"replaced --baseline plain --train every{step}")["unknown"]
            for measure in ("UPOS", "LAS"):
                test = found[measure]
                note = f"{found['words']} words, p = {test['p']:.1g}"
                row(f"1/{step} {option} {measure}", test["baseline"], test["system"], note)


def bigram():
    cost = gfud("train --kind bigram --no-tagger train -o model")
    gfud("parse -m model dev -o parsed")
    words = [word for sentence in conllu.load("dev") for word in sentence.words]
    chain = 100 * sum(word.head == word.id + 1 for word in words) / len(words)
    found = scores("parsed")
    row("bigram UAS, against the next word", chain, found["UAS"], f"LAS {found['LAS']}; {cost}")


def vote():
    members = {
        "default": "",
        "projective": "--decoder projective --seed 2",
        "delex": "--delex --seed 5",
        "tags": "--no-morphology --seed 3",
        "bigram": "--kind bigram",
    }
    trees = sample(12)
    for name, options in members.items():
        gfud(f"train {trees} --no-tagger {options} -o {name}.model")
    # The members were chosen on the development set, so PUD is the fairer test.
    for gold in (PUD, "dev"):
        for name in members:
            gfud(f"parse -m {name}.model {gold} -o {name}")
        las = {name: scores(name, gold)["LAS"] for name in members}
        gfud(f"vote {' '.join(members)} -o voted")
        found = scores(f"voted --baseline {max(las, key=las.get)}", gold)["all"]
        test = found["LAS"]
        row(f"vote LAS, {gold}", test["baseline"], test["system"], f"p = {test['p']:.1g}; {las}")
    for option in ("--abstain", "--quorum 0.8"):
        gfud(f"vote {' '.join(members)} {option} -o marked")
        cases = Counter(
            (bool(word.misc_value("Check")), (word.head, word.relation) == (own.head, own.relation))
            for gold, marked in zip(conllu.load("dev"), conllu.load("marked"), strict=True)
            for own, word in zip(gold.words, marked.words, strict=True)
        )
        marks = 100 * (cases[True, True] + cases[True, False]) / cases.total()
        caught = 100 * cases[True, False] / (cases[True, False] + cases[False, False])
        rest = 100 * cases[False, True] / (cases[False, True] + cases[False, False])
        note = f"marks {marks:.1f}% of the words, with {caught:.1f}% of the errors"
        row(f"vote {option}: LAS of the unmarked", found["LAS"]["system"], rest, note)


def frames():
    learned = verb_categories(conllu.load("train"))
    verbs = [verb for sentence in conllu.load("dev") for verb in observed_slots(sentence)]
    uses = [(learned.get(lemma, ["V2"]), category(tuple(slots.values()))) for lemma, slots in verbs]
    shares = [
        100 * sum(used in choice(own) for own, used in uses) / len(uses)
        for choice in (lambda own: ["V2"], lambda own: own[:1], lambda own: own)
    ]
    mean = sum(map(len, learned.values())) / len(learned)
    row("verb category, against V2", *shares[:2], f"any of {mean:.2f} a verb: {shares[2]:.1f}")

    # Polish PUD tells oblique arguments from adjuncts by a subtype, which the learner ignores.
    trees = list(conllu.load("data/ud/pl_pud-ud-test.conllu"))
    accepted, cases = learn_frames(trees), defaultdict(int)
    for tree in trees:
        for lemma, slots in observed_slots(tree):
            fitting = [f for f in accepted[lemma] if not Counter(f) - Counter(slots.values())]
            frame = max(fitting, key=len, default=())
            for word, slot in slots.items():
                if slot.startswith("obl"):
                    cases[tree.words[word - 1].deprel == "obl:arg", slot in frame] += 1
    right, found = cases[True, True], cases[True, True] + cases[False, True]
    arguments = right + cases[True, False]
    note = f"recall {100 * right / arguments:.1f}"
    row(
        "precision of oblique arguments",
        100 * arguments / sum(cases.values()),
        100 * right / found,
        note,
    )


def compression():
    # The pairs have the Penn Treebank's quotation marks, which UD's treebanks do not.
    longs, shorts = (
        [re.sub("``|''", '"', line).replace("`", "'") for line in lines(f"data/compression/{name}")]
        for name in ("long.txt", "short.txt")
    )
    words = [Sentence([Word(i, form) for i, form in enumerate(s.split(), 1)]) for s in longs]
    gfud(f"train {sample(4)} {NEWS} {PUD} -o model")
    for name, part in (("first", words[:600]), ("last", words[600:])):
        write("words", conllu.dumps(part))
        gfud(f"parse -m model words -o {name}")
    write("short", "\n".join(shorts[:600]))
    cost = gfud("compress first --train short -o compressor")

    def f1(outputs):
        """Over bags of words, since the AST gives text and not positions."""
        pairs = [(bag(a), bag(b)) for a, b in zip(shorts[600:], outputs, strict=True)]
        return 200 * sum((a & b).total() for a, b in pairs) / sum((a + b).total() for a, b in pairs)

    def exact_f1(kept):
        gold = [kept_words(*pair) for pair in zip(words[600:], shorts[600:], strict=True)]
        right = sum(len({*a} & {*b}) for a, b in zip(gold, kept, strict=True))
        return 200 * right / sum(map(len, gold + kept))

    # The baseline: the first n words and the last, with the n that is best on these sentences.
    leads = [[s.words[:-1][:n] + s.words[-1:] for s in words[600:]] for n in range(5, 25)]
    exact_lead = max(exact_f1([[w.id for w in s] for s in lead]) for lead in leads)
    for option in ("", "--length 11"):
        gfud(f"compress last -m compressor {option} -o compressed")
        kept = [kept_words(*pair) for pair in zip(words[600:], lines("compressed"), strict=True)]
        row(
            f"compress -m {option}",
            exact_lead,
            exact_f1(kept),
            f"by bags {f1(lines('compressed')):.1f}",
        )
    gfud("compress last -o shortened")
    bag_lead = max(f1([" ".join(w.form for w in s) for s in lead]) for lead in leads)
    row("compress by the AST, by bags", bag_lead, f1(lines("shortened")))
    print("training the compressor:", cost)


PARTS = {part.__name__: part for part in (unknown_words, bigram, vote, frames, compression)}


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path)
    options.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    args = options.parse_args()
    data = args.data.resolve()
    with TemporaryDirectory() as folder:
        os.chdir(folder)
        Path("data").symlink_to(data)
        for name in ("train", "dev"):
            Path(name).symlink_to(data / f"ud/en_ewt-ud-{name}.conllu")
        for name in args.only:
            PARTS[name]()


if __name__ == "__main__":
    main()
