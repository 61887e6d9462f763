"""How much of the RGL's trees the shipped configurations label, in each language.

    python benchmarks/rgl.py TREE_FOLDER PGF... [--top N] [--validate] [--back]

Each PGF is the RGL's Lang as GF builds it, with one language or more. An edge is labelled if its
label is not dep. Trees that are ill-typed, or that a language has no words for, are counted apart.
"""

import argparse
import re
import subprocess
import sys
from collections import Counter
from contextlib import suppress
from pathlib import Path

from gfud import Bridge
from gfud.errors import InputError
from gfud.formats import conllu, gft
from gfud.grammar import Grammar

CODES = {"Eng": "en", "Swe": "sv", "Fin": "fi", "Ger": "de", "Spa": "es"}


def invalid(sentences, language):
    """The errors of udvalidate at level 3, by kind, and how many sentences have one."""
    command = [Path(sys.executable).with_name("udvalidate"), "--level", "3", "--max-err", "0"]
    text = "".join(map(conllu.encode, sentences))
    code = CODES.get(language[-3:], "ud")
    done = subprocess.run([*command, "--lang", code], input=text, capture_output=True, text=True)
    errors = re.findall(r"Sent (\d+).*?\[L\d (?!WARNING)\w+ ([\w-]+)\]", done.stdout + done.stderr)
    if done.returncode and not errors:
        sys.exit(done.stderr)
    return errors


def back(bridge, pairs, top):
    """How many words ud2gf interprets in what gf2ud wrote, and how often the text is the same."""
    counts, lost = Counter(), {}
    for tree, sentence in pairs:
        counts.update(trees=1, words=len(sentence.words))
        with suppress(InputError):
            analysis = bridge.dep2ast.convert(sentence, bridge.grammar.category_of(tree))
            counts.update(interpreted=analysis.interpreted)
            for word in (sentence.words[id_ - 1] for id_ in analysis.uninterpreted[:1]):
                lost.setdefault(f"{word.form} as {word.deprel}", []).append(sentence.text)
            counts.update(same=bridge.gf2ud(analysis.tree).text == sentence.text)
    print(f"{100 * counts['interpreted'] / counts['words']:6.1f}%  of the words are interpreted")
    print(f"{100 * counts['same'] / counts['trees']:6.1f}%  of the texts come back the same")
    for word, texts in sorted(lost.items(), key=lambda item: -len(item[1]))[:top]:
        print(f"{len(texts):7}  {word}: {min(texts, key=len)}")


def measure(path, language, trees, options):
    bridge = Bridge(path, language)
    pairs, sentences = [], []
    refused, unlabelled, examples = Counter(), Counter(), {}
    for tree in trees:
        try:
            conversion = bridge.ast2dep.convert(tree)
            if not all(bridge.concrete.linearizes(node.fun) for node in tree.subtrees()):
                raise InputError("the language lacks one of the tree's functions")
        except InputError as error:
            refused[error.cause] += 1
            continue
        sentence = conversion.sentence
        sentence.comments.insert(0, f"# sent_id = {len(sentences)}")
        sentences.append(sentence)
        pairs.append((tree, sentence))
        for word, at in conversion.origins:
            if word.deprel == "dep":
                token = conversion.arcs.tokens[at]
                key = (conversion.decorated.nodes.trees[token.node].fun, word.form)
                unlabelled[key] += 1
                examples[key] = min(sentence.text, examples.get(key, sentence.text), key=len)
    labels = [word.deprel for sentence in sentences for word in sentence.words if word.head]
    share = 100 * (1 - labels.count("dep") / len(labels))
    print(f"{language}: {len(sentences)} trees, {len(labels)} edges, {share:.2f}% labelled")
    for cause, count in refused.most_common():
        print(f"{count:7}  refused: {cause}")
    for key, count in unlabelled.most_common(options.top):
        print(f"{count:7}  {key[1]} of {key[0]}: {examples[key]}")
    if options.back:
        back(bridge, pairs, options.top)
    if options.validate:
        errors = invalid(sentences, language)
        print(f"{len({at for at, _ in errors}):7}  sentences are not valid UD")
        first = {kind: int(at) for at, kind in reversed(errors)}
        for kind, count in Counter(kind for _, kind in errors).most_common(options.top):
            print(f"{count:7}  {kind}: {sentences[first[kind]].text}")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("trees", type=Path)
    parser.add_argument("grammars", type=Path, nargs="+")
    parser.add_argument("--top", type=int, default=0, help="list so many of the commonest faults")
    parser.add_argument("--validate", action="store_true", help="run udvalidate too")
    parser.add_argument("--back", action="store_true", help="run ud2gf on the results")
    options = parser.parse_args()
    trees = [tree for file in sorted(options.trees.glob("*.txt")) for tree in gft.load(file)]
    for path in options.grammars:
        for language in Grammar(path).languages:
            measure(path, language, trees, options)


if __name__ == "__main__":
    main()
