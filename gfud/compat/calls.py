"""The calls of gf-ud, whose executable is also named ``gfud``, that we do not take."""

from __future__ import annotations

_ADVICE = {
    "ud2gfparallel": "gfud ud2gf PATH LANG CAT at --jobs N",
    "pattern-match": "gfud grep, whose patterns have a notation of their own",
    "pattern-replace": "gfud rewrite, whose rules have a notation of their own",
    "parse2latex": "gfud show --format latex, on a file of trees",
    "parse2pdf": "gfud show --format latex, on a file of trees, and then pdflatex",
    "lexical-entries lexical-entries-gf": "gfud lexicon",
    "dbnf": "gfud parse, with a model from gfud train; nothing here reads DBNF grammars",
    "extract-dbnf calibrate-dbnf": "gfud train; nothing here makes DBNF grammars",
    "cosine-similarity-sort sample first last immediate-subtrees adjust-positions": "",
    "conll2reduced reduced2conll oneliner2conll extract-pos-words extract-pos-feats-words": "",
}
NOT_TAKEN = {
    name: f"{name} is gf-ud's command. "
    + (f"Here, use {advice}" if advice else "This gfud has nothing that does its job")
    for names, advice in _ADVICE.items()
    for name in names.split()
}
"""What to answer to each."""
