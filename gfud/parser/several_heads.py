"""Several heads for a word: the enhanced graph of the DEPS column, from the basic tree.

As in McDonald (2006, 8.2), arcs are added to a finished tree wherever they raise the score. UD
asks for more than that: a basic arc may go or change its label, labels take in prepositions
(``obl:in``), and relative clauses form cycles. So each pair of words that lie close in the tree
is classified, as no arc or as a recipe for the arc's label. The time is linear in such pairs.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product

import numpy as np

from gfud.errors import InputError
from gfud.learning.chain import Chain, Items
from gfud.learning.features import Features, expand, hashed, table_size
from gfud.learning.kernels import Array
from gfud.learning.model_file import State
from gfud.learning.progress import Progress
from gfud.parser.settings import TrainingSettings
from gfud.trees import Sentence, Word

_LONGEST_PATH = 3
_EPOCHS = 5
_NO_ARC = ""
_BASIC = "=own ="
_SUFFIXES = ("marker case", "marker", "conjunction", "case", "")
"""A recipe is a label, or ``=own`` or ``=head`` for the basic label of the word or of its head;
then `` =``; then the names of what is added after colons."""

_COLUMNS = (
    "path",
    "steps",
    "side",
    "label",
    "tag",
    "lemma",
    "feats",
    "brood",
    "marker",
    "conjunction",
)
_COLUMNS_OF_PAIR = (
    *_COLUMNS[:3],
    *(f"{role}_{name}" for role in ("d", "h", "via") for name in _COLUMNS[3:]),
    "relative",
)
_TEMPLATES = """
w.path; w.steps; w.path w.side; w.steps w.d_label; w.path w.d_tag w.h_tag; w.path w.d_feats
w.path w.h_feats; w.path w.h_feats w.via_feats; w.path w.d_lemma; w.path w.h_lemma
w.path w.via_lemma; w.path w.via_brood; w.path w.h_brood; w.path w.d_brood; w.path w.via_label
w.path w.h_label; w.path w.h_label w.d_feats; w.path w.d_marker; w.path w.d_conjunction
w.path w.h_marker; w.path w.relative; w.steps w.relative; w.path w.side w.h_tag w.via_tag
w.steps w.d_marker; w.steps w.d_feats
"""

_TELLING = frozenset(("nsubj", "csubj", "obj", "iobj", "expl", "aux", "cop", "case", "mark", "cc"))
_CLAUSAL = frozenset(("conj", "xcomp", "ccomp", "acl", "advcl", "obl", "obj", "nmod", "nsubj"))

_Pair = tuple[int, Word, str, Word]
"""A head, its would-be dependent, the labels on the way between them, and the first word on it."""


class SeveralHeads:
    """``paths`` are the ways through a tree along which training saw an arc."""

    def __init__(
        self,
        lexical: bool,
        paths: list[str],
        recipes: list[str],
        templates: list[str],
        size: int,
        weights: Array | None = None,
    ) -> None:
        self._lexical, self._paths, self._recipes = lexical, frozenset(paths), recipes
        self._features = Features(templates, size, _COLUMNS_OF_PAIR)
        components = [
            [*recipe.rpartition(" =")[::2], "arc"] if recipe else ["none"] for recipe in recipes
        ]
        self._chain = Chain(components, np.ones((1, len(recipes))), size, weights)

    @classmethod
    def train(
        cls, trees: Sequence[Sentence], settings: TrainingSettings, progress: Progress
    ) -> SeveralHeads:
        """A model learned from the trees that have DEPS and no empty nodes."""
        graphs = [
            _Tree(tree, not settings.delex)
            for tree in trees
            if not tree.empty_nodes and all(word.deps != "_" for word in tree.words)
        ]
        if not graphs:
            raise InputError("--several-heads needs trees whose DEPS column is filled")
        seen = {(p[2], recipe) for g in graphs for p in g.pairs() if (recipe := g.recipe(*p[:2]))}
        recipes = [_BASIC, _NO_ARC, *sorted({recipe for _, recipe in seen} - {_BASIC})]
        size = table_size(sum(len(graph.words) for graph in graphs), 32, 20)
        model = cls(
            not settings.delex,
            [path for path, _ in seen],
            recipes,
            expand(_TEMPLATES, _COLUMNS_OF_PAIR),
            size,
        )
        examples = []
        for graph in graphs:
            pairs, items = model._items(graph)
            gold = [recipes.index(graph.recipe(*pair[:2])) for pair in pairs]
            examples.append((items, np.array(gold, np.int32)))
        model._chain.train(examples, _EPOCHS, settings.seed, progress, "several heads")
        return model

    def enhance(self, sentence: Sentence) -> None:
        """Write the DEPS column of a tree. Every word can be reached from the root."""
        tree = _Tree(sentence, self._lexical)
        pairs, items = self._items(tree)
        arcs: list[dict[int, str]] = [{} for _ in range(len(sentence.words) + 1)]
        for (head, word, _, _), number in zip(pairs, self._chain.classify(items), strict=True):
            if recipe := self._recipes[number]:
                arcs[head][word.id] = tree.label(word, recipe)
        reached, waiting = {0}, [0]
        while waiting:
            new = arcs[waiting.pop()].keys() - reached
            if not new and not waiting:
                lost = (w for w in sentence.words if w.id not in reached and w.head in reached)
                if stray := next(lost, None):
                    arcs[stray.head or 0][stray.id], new = stray.deprel, {stray.id}
            reached |= new
            waiting += new
        deps: list[list[str]] = [[] for _ in arcs]
        for head, labels in enumerate(arcs):
            for dependent, label in labels.items():
                deps[dependent].append(f"{head}:{label}")
        for word in sentence.words:
            word.deps = "|".join(deps[word.id])

    def state(self) -> State:
        """The constructor's arguments."""
        return {
            "lexical": self._lexical,
            "paths": sorted(self._paths),
            "recipes": self._recipes,
            "templates": self._features.templates,
            "size": self._features.size,
            "weights": self._chain.weights,
        }

    def _items(self, tree: _Tree) -> tuple[list[_Pair], Items]:
        pairs = [p for p in tree.pairs() if p[2] in self._paths or p[0] == p[1].head]
        rows = [
            [
                *map(_hashed, (path, "".join(s[0] for s in path.split()), str(head < word.id))),
                *tree.atoms[word.id],
                *tree.atoms[head],
                *tree.atoms[via.id],
                _hashed(tree.relative(head)),
            ]
            for head, word, path, via in pairs
        ]
        slots = self._features.word_slots(np.array(rows, np.uint32), 0, len(rows))
        return pairs, Items(slots, np.zeros(len(rows), np.int32), np.zeros(len(rows), np.bool_))


_hashed = lru_cache(1 << 14)(hashed)


class _Tree:
    """A basic tree, with what its enhanced labels and their features are made of."""

    def __init__(self, sentence: Sentence, lexical: bool) -> None:
        self.words = sentence.words
        self._below = sentence.dependents()
        self._additions = [{}, *map(self._fields, self.words)]
        self.atoms = [[0] * len(_COLUMNS[3:])]
        for word in self.words:
            brood = " ".join(sorted({d.relation for d in self._below[word.id]} & _TELLING))
            feats = " ".join(
                word.feats.get(name, "") for name in ("VerbForm", "Voice", "PronType", "Case")
            )
            added = self._additions[word.id]
            lemma, markers = word.lemma, [added["marker"], added["conjunction"]]
            if not lexical:
                lemma, markers = "", [str(bool(marker)) for marker in markers]
            texts = (word.deprel, word.upos, lemma, feats, brood, *markers)
            self.atoms.append(list(map(_hashed, texts)))

    def pairs(self) -> Iterator[_Pair]:
        """Each word with the words a few steps away: up the tree, and then down."""
        for word in self.words:
            ways = [(word.id, "", word, -1)]
            for _ in range(_LONGEST_PATH):
                longer = []
                for at, path, via, previous in ways:
                    if at and ">" not in path:
                        node = self.words[at - 1]
                        above = self.words[node.head - 1] if node.head and not path else via
                        longer.append((node.head or 0, f"{path} <{node.deprel}", above, at))
                    longer += [
                        (below.id, f"{path} >{below.deprel}", via if path else below, at)
                        for below in self._below[at]
                        if below.id != previous and below.relation in _CLAUSAL
                    ]
                ways = longer
                yield from ((at, word, path, via) for at, path, via, _ in ways)

    def recipe(self, head: int, word: Word) -> str:
        """How to make the label of the arc in DEPS from ``head`` to ``word``, if there is one."""
        arcs = (arc.partition(":") for arc in word.deps.split("|"))
        label = next((label for source, _, label in arcs if source == str(head)), None)
        if not label:
            return _NO_ARC
        if label == word.deprel:
            return _BASIC
        stems = ("=own", "=head", label.partition(":")[0], ":".join(label.split(":")[:2]))
        for stem, suffix in product(stems, _SUFFIXES):
            filled = all(map(self._additions[word.id].get, suffix.split()))
            if filled and self.label(word, f"{stem} ={suffix}") == label:
                return f"{stem} ={suffix}"
        return _BASIC if head == word.head else f"{stems[2]} ="

    def label(self, word: Word, recipe: str) -> str:
        """The label that a recipe gives a word's arc."""
        if recipe == _BASIC:
            return word.deprel
        stem, _, suffix = recipe.rpartition(" =")
        above = self.words[word.head - 1] if word.head else word
        stem = {"=own": word.deprel, "=head": above.deprel}.get(stem, stem)
        return ":".join(filter(None, (stem, *map(self._additions[word.id].get, suffix.split()))))

    def relative(self, head: int) -> str:
        """The label of the relative pronoun right below a word, or else the roles that it fills."""
        below = self._below[head]
        pronouns = (w.deprel for w in below if "Rel" in w.feats.get("PronType", ""))
        return next(pronouns, str(sorted({w.relation for w in below} & {"nsubj", "obj"})))

    def _fields(self, word: Word) -> dict[str, str]:
        """What labels take in. Conjuncts borrow the first one's preposition, and the next
        conjunction."""
        marker, conjunction = self._marker(word, "case", "mark"), ""
        if word.relation == "conj" and word.head:
            marker = marker or self._marker(self.words[word.head - 1], "case", "mark")
            later = (w for w in self._below[word.head] if w.id >= word.id and w.relation == "conj")
            conjunction = next(filter(None, (self._marker(w, "cc") for w in later)), "")
        case = word.feats.get("Case", "").lower()
        return {"marker": marker, "conjunction": conjunction, "case": case * case.isalpha()}

    def _marker(self, word: Word, *relations: str) -> str:
        markers = [below for below in self._below[word.id] if below.relation in relations][-1:]
        markers += [
            w for marker in markers for w in self._below[marker.id] if w.relation == "fixed"
        ]
        lemmas = [(w.form if w.lemma == "_" else w.lemma).lower() for w in markers]
        return "_".join(lemmas) if all(map(str.isalpha, lemmas)) else ""
