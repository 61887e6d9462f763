"""The text of ``gfud --help``. It stands apart from the commands, so that none is imported."""

from __future__ import annotations

TASKS = {
    "Convert between GF and UD": {
        "gf2ud": "Convert GF trees to CoNLL-U.",
        "ud2gf": "Convert CoNLL-U or plain text to GF trees.",
        "translate": "Translate CoNLL-U or plain text by the grammar.",
        "roundtrip": "Measure what survives from UD to GF and back.",
    },
    "Work on a grammar and its configuration": {
        "init": "Start a project from the built-in grammar.",
        "compile": "Compile GF source to a PGF file.",
        "check": "Find the faults of a configuration, and suggest rules.",
        "explain": "Show the steps of a conversion, each with its rule.",
        "serve": "Edit rules in a browser, and see the trees change.",
        "lsp": "Help an editor with faults, completion and colours.",
        "lexicon": "Make GF lexicon modules from a treebank.",
        "frames": "Learn verbs' subcategorisation frames from a treebank.",
        "probs": "Estimate the probabilities of a grammar's functions.",
    },
    "Make a treebank": {
        "bootstrap": "Generate a treebank from a grammar.",
        "augment": "Vary the tense, polarity or voice of real sentences.",
        "project": "Project trees onto a translation.",
        "convert": "Convert constituency trees to CoNLL-U.",
        "experiment": "Measure what generated trees are worth to a parser.",
    },
    "Parse": {
        "train": "Train a parser and tagger on a treebank.",
        "parse": "Parse CoNLL-U or plain text.",
        "eval": "Score parsed trees against gold trees.",
        "vote": "Combine several parsers' trees.",
        "oov": "Replace unknown words for a parser, and restore them.",
        "thesaurus": "Find similar words in plain text.",
        "compress": "Shorten parsed sentences.",
    },
    "Look at and edit a treebank": {
        "show": "Draw dependency trees or GF trees.",
        "grep": "Find the sentences that match a pattern.",
        "rewrite": "Apply rewrite rules.",
        "stats": "Count tags, labels, features and shapes of trees.",
        "compare": "Tell how alike two treebanks are.",
    },
    "As in gf-ud": {
        "string2gf2ud": "Parse text with a grammar, and convert it to CoNLL-U.",
        "check-annotations": "Check the labels beside a grammar.",
    },
}
"""Each command under its task, with a line that fits in 80 columns."""

EXAMPLES = (
    'echo "The black cat sees us." | gfud show --text --both',
    "gfud bootstrap --lang sv -n 20 -o swedish.conllu",
    "gfud translate --lang sv --to fi --format text swedish.conllu",
)
