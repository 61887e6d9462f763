"""Short notations for the tests' sentences, and the official validator."""

import subprocess
import sys
from functools import cache
from pathlib import Path

from gfud import Bridge
from gfud.formats import conllu
from gfud.trees import Sentence, Word


def sentence(rows):
    """A sentence from rows of ``form lemma UPOS head label [feats]``, split by ``;`` or lines."""
    words = []
    for row in filter(str.strip, rows.replace(" ; ", "\n").splitlines()):
        form, lemma, upos, head, label, *feats = row.split()
        features = conllu.decode_feats(feats[0] if feats else "_")
        parent = None if head == "_" else int(head)
        words.append(Word(len(words) + 1, form, lemma, upos, "_", features, parent, label))
    return Sentence(words)


def arcs(tree):
    """A sentence as ``form/head/label`` for each word."""
    return " ".join(f"{w.form}/{w.head}/{w.deprel}" for w in tree.words)


def assert_valid(text, lang="en", level=3):
    """Fail with the validator's report unless the CoNLL-U text is valid UD."""
    command = [Path(sys.executable).with_name("udvalidate"), "--lang", lang, "--level", str(level)]
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr + done.stdout


@cache
def built_in(lang, **options):
    """The built-in grammar's bridge for a language, made once."""
    return Bridge(lang=lang, **options)
