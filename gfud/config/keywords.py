"""The words that the notations reserve, each with an example of its use."""

KEYWORDS = {
    "cat": "cat CN[and] = CN",
    "compound": 'compound "#" CompoundN',
    "disable": "disable PassV2",
    "end": "end",
    "for": "for C in N, N2",
    "format": "format 1",
    "include": 'include "ud/finish.labels"',
    "let": "let verbs = V, V2",
    "macro": "macro finite(form, lemma)",
    "multiword": "multiword Prep fixed",
    "paradigm": "paradigm StrN w = mkN w",
    "parse": "parse Numeral NUM",
    "prepare": "prepare w=dobj => label w obj",
    "read": "read TFut + aux[lemma=will]",
    "rewrite": "rewrite w=obj[has(case)] => label w obl",
    "token": 'token "don\'t" => "do" "n\'t"',
    "word": "word N .Pl => Number=Plur",
}
"""Those with which a statement other than a plain rule starts."""

ACTIONS = {
    "attach": "attach c to k as cc",
    "copy": "copy Number from n to a",
    "delete": "delete w",
    "insert": 'insert p "." after w as punct',
    "label": "label w obj",
    "promote": "promote w over h as case",
    "prune": "prune w",
    "punctuate": "punctuate w",
    "set": "set w Case=Acc",
    "settle": "settle w",
    "unset": "unset w Case",
}
"""What a rewrite rule can do."""

TESTS = {
    "after": "[after]",
    "before": "[before]",
    "has": "[has(case)]",
    "next": "amod[next]",
    "no": "[no(det)]",
}
"""The tests of a condition that name no column or feature."""

DECLARATIONS = ("marked", "minor", "coordinator", "separator", "empty", "trace")
"""The statements of a conversion file, besides ``head`` and ``rewrite``."""

CONNECTIVES = ("as", "cost", "first", "from", "if", "in", "last", "over", "taking", "to", "unless")
