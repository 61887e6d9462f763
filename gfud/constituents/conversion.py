"""Constituency trees to dependency trees (Wróblewska 2014, chapter 4).

Each phrase gets a head child, by its mark or by the head table, and the other children's head words
depend on that child's. Rewrite rules then label and rearrange the arcs. They see the constituents
through each word's first label, which is the category of the largest phrase that it heads, and
through the features in `PHRASE_FEATURES`. Time is linear in the size of the tree, rules aside.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from gfud.config.conditions import holds
from gfud.config.rewrite.heads import Conversion, load_conversion
from gfud.errors import InputError, Position
from gfud.formats import brackets, conllu
from gfud.formats.brackets import Constituent
from gfud.paths import StrPath, shipped
from gfud.rewrite import Rewriter
from gfud.rewrite.tree import Tree
from gfud.trees import Sentence, Word
from gfud.trees.sentence import MAX_WORDS

PHRASE_FEATURES = ("Cat", "Fn", "Role", "In", "Phrase", "Beside", "Conjunct", "Empty", "Trace")
"""What the rules are told of the constituents; docs/conversion.md explains each."""


class Converter:
    """Converts by configuration files; by default from the Penn Treebank's scheme to UD."""

    def __init__(self, configs: Sequence[StrPath] = (), keep_phrases: bool = False) -> None:
        self._table = load_conversion(configs or [shipped("configs") / "conversion/penn.rules"])
        self._rewriter = Rewriter(self._table.rules)
        self._keep_phrases = keep_phrases

    def convert(self, tree: Constituent, position: Position | None = None) -> Sentence:
        """The dependency tree of a constituency tree."""
        sentence = _Percolation(self._table).run(tree, position)
        self._rewriter.apply(sentence)
        for word in sentence.words:
            for name in PHRASE_FEATURES:
                if (value := word.feats.pop(name, None)) and self._keep_phrases:
                    word.set_misc(name, value)
        sentence.set_meta("text", sentence.spelled())
        return sentence

    def convert_block(self, numbered: tuple[int, conllu.Block]) -> str:
        """An undecoded tree as CoNLL-U, with its number as ``sent_id``."""
        number, block = numbered
        sentence = self.convert(brackets.decode(block), block.position)
        sentence.comments.insert(0, f"# sent_id = {number}")
        return conllu.encode(sentence)


class _Percolation:
    def __init__(self, table: Conversion) -> None:
        self._table = table
        self._heads: dict[Constituent, Word] = {}  # empty phrases have none

    def run(self, tree: Constituent, position: Position | None) -> Sentence:
        words: list[Word] = []
        nodes = tree.bottom_up()
        for number, node in enumerate(nodes, 1):
            if node.form and node.category not in self._table.empty:
                head = Word(len(words) + 1, node.form, xpos=node.category)
                words.append(head)
            elif children := [child for child in node.children if child in self._heads]:
                head = self._join(node.category, children, str(number))
                _add(head, "Cat", [node.category])
            else:
                continue
            self._heads[node] = head
            head.deprel = node.category
            _add(head, "Fn", node.functions)
            if roles := [tag for tag in node.functions if tag not in self._table.marked]:
                head.feats["Role"] = roles[0]
        if not 0 < len(words) <= MAX_WORDS:
            size = f"more than {MAX_WORDS:,}" if words else "no"
            raise InputError(f"the tree has {size} words", position)
        self._heads[tree].head, self._heads[tree].deprel = 0, "root"
        sentence = Sentence(words, position=position)
        if len(self._heads) < len(nodes):
            self._resolve_empty(nodes, Tree(sentence))
        return sentence

    def _join(self, category: str, children: list[Constituent], phrase: str) -> Word:
        """Attach a phrase's children to its head word, and return that."""
        words = [self._heads[child] for child in children]
        if len(words) == 1:
            return words[0]
        marked = [self._heads[c] for c in children if self._table.marked.intersection(c.functions)]
        groups = [words] if marked else self._conjuncts(category, words)
        heads = [self._choose(category, marked or group) for group in groups]
        for head, group in [*zip(heads, groups, strict=True), (heads[0], heads)]:
            for word in group:
                if word is not head:
                    word.head = head.id
                    word.feats |= {"In": category, "Phrase": phrase, "Beside": head.deprel}
        for head in heads[1:]:
            head.feats["Conjunct"] = "Yes"
        return heads[0]

    def _choose(self, category: str, words: list[Word]) -> Word:
        table = self._table
        lesser = (table.minor, table.coordinator)
        words = [w for w in words if not any(w.deprel in names for names in lesser)] or words
        for backwards, condition in table.heads.get(category) or table.heads.get("*", []):
            for word in reversed(words) if backwards else words:
                if holds(condition, word, ()):
                    return word
        return words[0]

    def _conjuncts(self, category: str, words: list[Word]) -> list[list[Word]]:
        """Cut before each coordinator, and before each separator that follows a like conjunct."""
        table = self._table
        major = [w.id for w in words if w.deprel not in table.minor | table.coordinator]
        cuts = [w.id for w in words if w.deprel in table.coordinator]
        cuts = [at for at in cuts if major and major[0] < at < major[-1]]
        if not cuts:
            return [words]
        after = [word for word in words if word.id > cuts[-1]]
        kind = self._choose(category, after).deprel
        groups: list[list[Word]] = [[]]
        for word in words:
            group = groups[-1]
            if any(other.id in major for other in group) and (
                word.id in cuts
                or (
                    word.deprel in table.separator
                    and word.id < cuts[-1]
                    and self._choose(category, group).deprel[:2] == kind[:2]  # NN is like NNS
                )
            ):
                groups.append([])
            groups[-1].append(word)
        return groups

    def _resolve_empty(self, nodes: list[Constituent], tree: Tree) -> None:
        """Tell words of their phrases' empty parts, and send fillers back to their traces."""
        heads = self._heads
        fillers = {node.index: heads[node] for node in nodes if node.index and node in heads}
        gaps = [(n, c) for n in nodes if n in heads for c in n.children if c not in heads]
        for phrase, gap in gaps:
            site = heads[phrase]
            _add(site, "Empty", [gap.category, *gap.functions])
            for element in (node.form for node in gap.bottom_up() if node.form):
                kind, _, index = element.partition("-")
                _add(site, "Empty", [kind])
                filler = fillers.get(index)
                if filler is None or kind not in self._table.trace or "Trace" in filler.feats:
                    continue
                if filler is not site and not tree.dominates(filler, site):
                    tree.move(filler, site.id)
                    filler.feats |= {"Trace": gap.category, "In": phrase.category}
                    _add(filler, "Fn", gap.functions)


def _add(word: Word, feature: str, values: Iterable[str]) -> None:
    for value in values:
        old = word.feats.get(feature)
        if old is None or value not in old.split(","):
            word.feats[feature] = f"{old},{value}" if old else value
