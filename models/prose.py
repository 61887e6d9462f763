"""Rebuilds grammars/rgl/Wide.model, from which wide grammars draw their sentences.

    python models/prose.py $GFUD_DATA

It is estimated from the ASTs of edited English: GUM's news, and those sentences of English-EWT
that are like it. prose.rules takes out what is peculiar to English.
"""

import argparse
from pathlib import Path
from random import Random

from gfud import Ast, Bridge, conllu, gft
from gfud.bootstrap.generation.estimation import estimate_model
from gfud.notices import gathered

HERE = Path(__file__).parent
PAIRS = {"closeParen_Punct": "openParen_Punct", "closeQuote_Punct": "openQuote_Punct"}
PERSONAL = 0.25  # the share that is kept of sentences with "I", "we" or "you"
SHORTEST = 6
KEPT = ("StrAux", "can_VV", "must_VV", "want_VV", "have_V2", "become_VA", "say_VS")


def is_prose(sentence, random):
    words = sentence.words
    if len(words) < SHORTEST or words[-1].upos != "PUNCT" or not words[0].form.strip('"').istitle():
        return False
    if any(word.upos in ("X", "SYM") or word.deprel in ("list", "goeswith") for word in words):
        return False
    personal = any(w.upos == "PRON" and w.feats.get("Person") in ("1", "2") for w in words)
    return not personal or random.random() < PERSONAL


def read_rules():
    for line in (HERE / "prose.rules").read_text().splitlines():
        if line and not line.startswith("#"):
            share, rule = line.split(maxsplit=1)
            yield float(share), *map(gft.decode, rule.split(" => "))


def is_variable(tree):
    return tree.value is None and len(tree.fun) <= 2 and tree.fun.islower()


def matches(pattern, tree, found):
    if is_variable(pattern):
        found[pattern.fun] = tree
        return True
    pairs = zip(pattern.args, tree.args, strict=False)
    return pattern.fun == tree.fun and all(matches(*pair, found) for pair in pairs)


def filled(tree, found):
    if is_variable(tree):
        return found[tree.fun]
    return tree._replace(args=tuple(filled(arg, found) for arg in tree.args))


def changed(tree, grammar, strings, rules, random):
    if tree.value is not None:
        return tree
    # A word of an open class stands for any word of it.
    args, category = grammar.functions[tree.fun]
    if category in strings and len(args) < 2 and tree.fun not in KEPT:
        return Ast(strings[category], (Ast.literal("x"),))
    tree = tree._replace(args=tuple(changed(a, grammar, strings, rules, random) for a in tree.args))
    for share, pattern, result in rules:
        if matches(pattern, tree, found := {}) and random.random() < share:
            return filled(result, found)
    return tree


def paired(tree, closed=None):
    """Without hyphens, and brackets and quotation marks whose mate is not on the same phrase."""
    if "Punct" in tree.fun and Ast("hyphen_Punct") in tree.args and len(tree.args) == 2:
        return paired(tree.args[tree.fun.startswith("Pre")])
    if tree.fun.startswith("Punct") and len(tree.args) == 2 and tree.args[1].fun in PAIRS:
        inner, mate = tree.args[0], PAIRS[tree.args[1].fun]
        if inner.fun == f"Pre{tree.fun}" and inner.args[0].fun == mate:
            return tree._replace(args=(paired(inner, mate), tree.args[1]))
        return paired(inner)
    if tree.fun.startswith("PrePunct") and tree.args[0].fun in {*PAIRS.values(), *PAIRS} - {closed}:
        return paired(tree.args[1])
    return tree._replace(args=tuple(map(paired, tree.args)))


def main(data):
    bridge, random, rules = Bridge(), Random(1), list(read_rules())
    grammar = bridge.grammar
    classes = "N A PN Adv AdV AdA V V2 V3 VV VS VQ VA V2V V2S V2A"
    strings = {category: f"Str{category}" for category in classes.split()}
    news = [s for s in conllu.load(data / "gum/news.conllu") if s.words[-1].upos == "PUNCT"]
    web = [s for s in conllu.load(data / "ud/en_ewt-ud-train.conllu") if is_prose(s, random)]
    with gathered():
        trees = [bridge.ud2gf(sentence).tree for sentence in (*news, *web)]
    trees = [paired(changed(tree, grammar, strings, rules, random)) for tree in trees]
    model = estimate_model(grammar, trees)
    # A wide grammar's own functions get a share of their own, and its words need no line here.
    used = {f for case in model.categories.values() for f in case.counts}
    model.types = {
        f: t for f, t in model.types.items() if f in used or t.args or t.value not in strings
    }
    with open(HERE.parent / "grammars/rgl/Wide.model", "w", encoding="utf-8") as file:
        model.dump(file)
    print(f"{len(news)} + {len(web)} sentences")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    main(parser.parse_args().data)
