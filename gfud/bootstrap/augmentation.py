"""``gfud augment``: variants of a treebank's sentences, made by changing their ASTs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from random import Random

from gfud.bootstrap import variants
from gfud.bootstrap.generation.contexts import ROOT, below, places
from gfud.bootstrap.generation.model import TreeModel
from gfud.bootstrap.generation.sampler import Sampler
from gfud.bridge.ast2dep.attachment import Decorated
from gfud.bridge.facade import Bridge
from gfud.bridge.shortening import shorten
from gfud.errors import InputError, SetupError
from gfud.formats import gft
from gfud.trees import Ast, Sentence, Word
from gfud.trees.sentence import capitalised

CHANGES = (*variants.CHANGES, "add", "drop")
_MODIFIERS = {"UseN": ("AdjCN", "AdvCN"), "UseV": ("AdvVP",), "ComplSlash": ("AdvVP", "AdVVP")}
"""The functions that may be added above a node."""
_MODIFIER_DEPTH, _MODIFIER_NODES = 7, 20
_INFLECTION = ("Case", "Definite", "Degree", "Mood", "Number", "Person", "Tense", "VerbForm")

Forms = dict[tuple[str, str], list[tuple[dict[str, str], str]]]
"""For a lemma and a tag, each set of features with its form, commonest first."""


def attested_forms(sentences: Iterable[Sentence]) -> Forms:
    """The forms that a treebank has."""
    counts = Counter(
        (word.lemma, word.upos, tuple(word.feats.items()), _uncapitalised(word))
        for sentence in sentences
        for word in sentence.words
        if "Typo" not in word.feats and "Abbr" not in word.feats
    )
    forms: Forms = {}
    for (lemma, tag, feats, form), _ in counts.most_common():
        forms.setdefault((lemma, tag), []).append((dict(feats), form))
    return forms


@dataclass
class Augmenter:
    """Makes at most one variant of a sentence for each kind of change."""

    bridge: Bridge
    model: TreeModel
    """What added modifiers are drawn from."""
    forms: Forms
    changes: Sequence[str] = CHANGES
    seed: int = 1

    def __post_init__(self) -> None:
        if self.bridge.concrete is None:
            raise SetupError("variants need a language of the grammar, not --lang any")

    def variants(self, numbered: tuple[int, Sentence]) -> list[Sentence]:
        """The variants of a file's n-th sentence; none unless its AST gives its words back."""
        number, sentence = numbered
        analysis = self.bridge.ud2gf(sentence)
        tree = gft.decode(str(analysis.tree))  # no two nodes are one object, so paths are exact
        try:
            base = self.bridge.ast2dep.convert(tree)
        except InputError:
            return []
        if analysis.uninterpreted or _lemmas(base.sentence) != _lemmas(sentence):
            return []
        found, texts = [], {base.sentence.text}
        for change in self.changes:
            random = Random(f"{self.seed} {number} {change}")
            for changed in self._trees(change, base.decorated, len(sentence.words), random):
                if (variant := self._sentence(changed)) and variant.text not in texts:
                    texts.add(variant.text)
                    self._respell(variant, changed, base.sentence, sentence)
                    variant.comments = []
                    variant.set_meta("sent_id", f"{sentence.sent_id or number}-{change}")
                    variant.set_meta("text", variant.spelled())
                    found.append(variant)
                    break
        return found

    def _trees(self, change: str, base: Decorated, length: int, random: Random) -> Iterator[Ast]:
        """Candidates in random order. Some may be ill-typed, or name functions that are missing."""
        nodes = base.nodes
        if change == "drop":
            yield shorten(
                self.bridge, nodes.trees[-1], random.randint((length + 1) // 2, max(1, length - 1))
            )
        elif change == "add":
            yield from self._modified(base, random)
        else:
            path = [len(nodes.trees) - 1]
            while nodes.children[path[-1]] and base.labels[path[-1]].head >= 0:
                path.append(nodes.children[path[-1]][base.labels[path[-1]].head])
            spine = [nodes.trees[node] for node in path]
            candidates = list(variants.CHANGES[change](spine))
            random.shuffle(candidates)
            yield from (variants.replaced(spine, at, tree) for at, tree in candidates)

    def _modified(self, base: Decorated, random: Random) -> Iterator[Ast]:
        trees, functions = base.nodes.trees, self.bridge.grammar.functions
        parents = {child: at for at, args in enumerate(base.nodes.children) for child in args}
        # Nothing comes between the parts of a compound: *social media other transitions.
        compounded: set[int] = set()
        for at in reversed(range(len(trees))):
            if at in compounded or "compound" in base.labels[at].labels:
                compounded.update(base.nodes.children[at])
        sites = [
            (at, function)
            for at, node in enumerate(trees)
            for function in _MODIFIERS.get(node.fun, ())
            if function in functions and at not in compounded
        ]
        for at, function in random.sample(sites, min(len(sites), 5)):
            signature = functions[function]
            i = int(signature.args[0] == signature.value)
            context = below(ROOT, places(function, signature)[i], None)
            for modifier in self._sampler.sample(
                signature.args[i], random, _MODIFIER_DEPTH, _MODIFIER_NODES, context
            ):
                args = [trees[at]]
                args.insert(i, modifier)
                path = [at]
                while path[-1] in parents:
                    path.append(parents[path[-1]])
                spine = [trees[node] for node in reversed(path)]
                yield variants.replaced(spine, len(path) - 1, Ast(function, tuple(args)))

    @cached_property
    def _linearizer(self) -> Bridge:
        return self.bridge.for_sampling()

    @cached_property
    def _sampler(self) -> Sampler:
        return Sampler([self.bridge], self.model)

    def _sentence(self, tree: Ast) -> Sentence | None:
        concrete = self.bridge.concrete
        try:
            sentence = self._linearizer.gf2ud(tree)
        except InputError:
            return None
        used = (node.fun for node in tree.subtrees() if node.value is None)
        return sentence if concrete and all(map(concrete.linearizes, used)) else None

    def _respell(self, variant: Sentence, tree: Ast, base: Sentence, source: Sentence) -> None:
        """The grammar only guesses the forms of strings, so take them from the treebank."""
        strings = {node.value for node in tree.subtrees() if node.value is not None}
        unchanged = {
            (ours.lemma, ours.form, *ours.feats.items()): theirs
            for ours, theirs in zip(_worded(base), _worded(source), strict=True)
        }
        for word in variant.words:
            if word.lemma not in strings and word.lemma.rpartition("#")[2] not in strings:
                continue
            guess = word.form
            if same := unchanged.get((word.lemma, word.form, *word.feats.items())):
                word.form = _uncapitalised(same)
            elif form := self._attested(word):
                word.form = form
            elif word.form != word.lemma or word.upos == "VERB":
                word.set_misc("Guessed", "Yes")
            for i, token in enumerate(variant.multiwords):
                if token.first <= word.id <= token.last:
                    form = token.form.replace(guess, word.form, 1)
                    variant.multiwords[i] = token._replace(form=form)
        if source.text[:1].isupper():
            first = variant.words[0]
            first.form = capitalised(first.form)
            if variant.multiwords and (token := variant.multiwords[0]).first == 1:
                variant.multiwords[0] = token._replace(form=capitalised(token.form))

    def _attested(self, word: Word) -> str | None:
        wanted = [(name, word.feats[name]) for name in _INFLECTION if name in word.feats]
        for feats, form in self.forms.get((word.lemma, word.upos), ()):
            # English marks only the passive, whose participle is the perfect's too.
            voices = {feats.get("Voice"), word.feats.get("Voice")} - {None}
            if len(voices) < 2 and all(feats.get(name) == value for name, value in wanted):
                return form
        return None


def _worded(sentence: Sentence) -> list[Word]:
    return [word for word in sentence.words if word.upos != "PUNCT"]


def _lemmas(sentence: Sentence) -> list[str]:
    return [word.lemma.lower() for word in _worded(sentence)]


def _uncapitalised(word: Word) -> str:
    """The form without a capital that it owes to its place."""
    first = word.id == 1 and word.lemma[:1].islower()
    return word.form[:1].lower() + word.form[1:] if first else word.form
