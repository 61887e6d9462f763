"""ast2dep: from an abstract syntax tree to a dependency tree (Kolachina 2019, 1.3.1 and 2.5.7).

Five steps, each linear in the tree and each with a value that can be inspected: decorate,
linearize, attach, spell, rewrite.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from gfud.bridge.ast2dep.attachment import Arcs, Attacher, Decorated
from gfud.bridge.ast2dep.spelling import Speller
from gfud.bridge.inflection import Inflector
from gfud.bridge.labeller import Labeller
from gfud.bridge.morphology import Columns, Morphology
from gfud.config.model import Config
from gfud.errors import InputError
from gfud.grammar import Concrete, Grammar, Token
from gfud.grammar.tokens import literal_text
from gfud.rewrite import Rewriter, Trace
from gfud.trees import Ast, Sentence, Word

Kind = Literal["full", "collapsed", "abstract"]
"""All words; only those of lexical functions; or those functions themselves, in tree order."""


@dataclass(slots=True)
class Conversion:
    """The steps' values. ``origins`` pairs each word, as it was spelled, with its token."""

    decorated: Decorated
    arcs: Arcs
    columns: list[Columns]
    origins: list[tuple[Word, int]]
    sentence: Sentence

    def strings(self) -> list[Word]:
        """The words that are strings in the tree, and not entries of the lexicon."""
        trees, tokens = self.decorated.nodes.trees, self.arcs.tokens
        nodes = ((word, trees[tokens[at].node]) for word, at in self.origins if self.arcs.main[at])
        return [word for word, node in nodes if node.args or node.fun in ("?", "String")]


class Ast2Dep:
    """Converts trees to one language. Without a concrete syntax, all trees come out abstract."""

    def __init__(self, grammar: Grammar, concrete: Concrete | None, config: Config) -> None:
        self._grammar = grammar
        self._concrete = concrete
        self._labeller = Labeller(grammar, config)
        self._morphology = Morphology(grammar, concrete, config)
        self.inflector = Inflector(concrete, config, self._morphology)
        self._attacher = Attacher(grammar, config)
        self._speller = Speller(config, self._morphology)
        self._silent = {reading.tree for reading in config.readings if not reading.slots}
        self._rewriter = Rewriter(config.rewrites) if config.rewrites else None

    def convert(
        self,
        tree: Ast,
        kind: Kind = "full",
        category: str | None = None,
        trace: Trace | None = None,
    ) -> Conversion:
        """Run all steps. ``trace`` hears of each rewrite rule that fires."""
        decorated = self.decorate(tree, category)
        arcs = self._attacher.attach(decorated, self.linearize(decorated, kind))
        if kind == "collapsed":
            kept = [token for token, main in zip(arcs.tokens, arcs.main, strict=True) if main]
            arcs = self._attacher.attach(decorated, _respaced(kept, arcs.tokens), concrete=False)
        if not arcs.tokens:
            raise InputError("the tree has no words")
        columns = self._speller.columns(decorated, arcs)
        sentence, tokens = self._speller.sentence(arcs, columns)
        origins = list(zip(sentence.words, tokens, strict=False))
        if self._rewriter:
            self._rewriter.apply(sentence, trace)
        sentence.comments.append(f"# text = {sentence.spelled()}")
        return Conversion(decorated, arcs, columns, origins, sentence)

    def decorate(self, tree: Ast, category: str | None = None) -> Decorated:
        """Check the tree's types, and choose the rules for each node."""
        nodes = self._grammar.check(tree, category)
        choices = self._labeller.choices(nodes)
        lexical = [not below for below in nodes.children]
        if "String" in nodes.categories:
            for at in [at for at, name in enumerate(nodes.categories[:-1]) if name == "String"]:
                if len(nodes.children[at + 1]) == 1:
                    lexical[at : at + 2] = False, True  # in StrN "cat" the word is StrN's
        labels = [choice.as_head for choice in choices]
        if spreading := {at for at, choice in enumerate(choices) if choice.as_dependent}:
            clear = map(spreading.isdisjoint, nodes.children)
            for parent in reversed([at for at, has_none in enumerate(clear) if not has_none]):
                for i, child in enumerate(nodes.children[parent]):
                    if i != labels[parent].head:
                        labels[child] = choices[child].as_dependent or labels[child]
        return Decorated(nodes, choices, labels, lexical)

    def linearize(self, tree: Decorated, kind: Kind = "full") -> list[Token]:
        """The tokens, each with the node that it belongs to."""
        if self._concrete and kind != "abstract":
            words = self.inflector.words(tree.nodes) if self.inflector.paradigms else {}
            tokens = self._concrete.tokens(tree.nodes, self._morphology.watched, words)
            return self._speller.prepare(tree, tokens)
        tokens = []
        categories = tree.nodes.categories
        for at, node in enumerate(tree.nodes.trees):
            leaf = node.args[0] if node.args else node
            if tree.lexical[at] and leaf.value is not None:
                tokens.append(Token(literal_text(leaf), at, ""))
            elif tree.lexical[at] and self._is_word(node, categories[at]):
                tokens.append(Token(node.fun, at, ""))
        return tokens

    def _is_word(self, leaf: Ast, category: str) -> bool:
        """Unlike NumSg or TPast, which are features."""
        if self._concrete and leaf.fun in self._grammar.functions:
            return any(self._concrete.table(leaf).values())
        tagged = self._morphology.tag(leaf.fun, category) is not None
        return leaf.fun == "?" or (tagged and leaf not in self._silent)


def _respaced(kept: list[Token], tokens: list[Token]) -> list[Token]:
    """A token is no longer bound when the one before it is gone."""
    remaining = set(map(id, kept))
    for before, token in pairwise(tokens):
        token.glued = token.glued and id(before) in remaining
    return kept
