"""From the chart's items to trees, best first. Lost words are marked, as in `backups`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from operator import attrgetter

from gfud.bridge.backups import Backups, lost_parts, with_lost
from gfud.bridge.dep2ast.annotation import Annotator, Node
from gfud.bridge.dep2ast.classes import Classes
from gfud.bridge.dep2ast.costs import LOST
from gfud.bridge.dep2ast.search.items import Found, Item, Source
from gfud.bridge.dep2ast.search.rules import CONTENT, ChartRule, ChartRules, names_word
from gfud.config.closures import evaluated
from gfud.config.model import Reading, substitute
from gfud.trees import META, Ast, Word

Ranked = list[tuple[int, Ast]]
"""Trees, each with what it costs more than the best one."""
OnReading = Callable[[Word, Reading, Ast], None]
"""Hears of each reading in the best tree: at which word it applied, and what it built."""


class Builder:
    """Builds the trees of one sentence. ``lossy`` tells whether any of them has a mark."""

    def __init__(
        self,
        rules: ChartRules,
        annotator: Annotator,
        backups: Backups,
        classes: Classes,
        trace: OnReading | None = None,
    ) -> None:
        self.lossy = False
        self._rules = rules
        self._annotator = annotator
        self._backups = backups
        self._classes = classes
        self._trace = trace
        self._spares: dict[Node, list[Ast]] = {}
        self._ranked: dict[tuple[Node, int, int, int], Ranked] = {}
        self._open: set[tuple[Node, int, int, int]] = set()

    def best(self, node: Node, item: Item) -> Ast:
        """The tree of an item."""
        return self._with_leftovers(node, item.taken, self._derived(node, item))

    def ranked(self, node: Node, found: Found, item: Item, k: int) -> Ranked:
        """Up to k different trees with the state and the dependents of an item."""
        trees = self._rivals(node, found, item, k)
        return [(cost, self._with_leftovers(node, item.taken, tree)) for cost, tree in trees]

    def _derived(self, node: Node, item: Item) -> Ast:
        if item.move is None:
            leaf = node.leaves[int(item.origin)]
            if leaf.cost < LOST:
                return self._classes.classed(leaf.tree, node.word, node.facts)
            self.lossy = True
            return with_lost(META, [node.word.id], [])
        rule, sources = item.move.rule, item.move.filling.sources
        parts = [self._source(node, source) for source in sources]
        parts.insert(rule.head, self._derived(node, item.origin))
        return self._applied(node, rule, sources, parts)

    def _source(self, node: Node, source: Source) -> Ast:
        origin, detail = source
        if isinstance(origin, int):
            dependent = node.dependents[origin]
            return self.best(dependent, dependent.solution.found.best[detail].item)
        return self._applied(node, origin, detail, [self._source(node, s) for s in detail])

    def _applied(
        self, node: Node, rule: ChartRule, sources: Sequence[Source], parts: list[Ast]
    ) -> Ast:
        reading = rule.reading
        tree = self._expanded(rule, parts) if rule.applies else substitute(reading.tree, parts)
        if self._trace:
            self._trace(node.word, reading, tree)
        for slot in rule.unused:
            # What a rule drops is lost if it is a content word that the rule does not name.
            ids, spare = lost_parts(parts[slot]) if parts[slot].args else ([], [])
            origin = None if slot == rule.head else sources[slot - (0 <= rule.head < slot)][0]
            top = node.dependents[origin] if isinstance(origin, int) else node
            gone = [top] if origin is None else top.nodes() if top is not node else []
            named = names_word(reading.slots[slot].condition)
            ids += [n.word.id for n in gone[named:] if CONTENT.accepts(n.word.upos)]
            if ids:
                self.lossy = True
                tree = with_lost(tree, ids, spare)
        return tree

    def _expanded(self, rule: ChartRule, parts: list[Ast]) -> Ast:
        """The tree of a helper that applies its arguments, which may drop marked trees."""
        tree = evaluated(rule.reading.tree, parts, self._rules.macros)
        if self.lossy:
            used = [part for slot, part in enumerate(parts) if slot not in rule.unused]
            if ids := {*lost_parts(Ast("", tuple(used)))[0]} - {*lost_parts(tree)[0]}:
                return with_lost(tree, sorted(ids), [])
        return tree

    def _with_leftovers(self, node: Node, taken: int, tree: Ast) -> Ast:
        if taken + 1 == 1 << len(node.dependents) and not node.ignored:
            return tree
        self.lossy = True
        left = [d for i, d in enumerate(node.dependents) if not taken >> i & 1] + node.ignored
        left.sort(key=lambda dependent: dependent.word.id)
        ids = [below.word.id for dependent in left for below in dependent.nodes()]
        return with_lost(tree, ids, [spare for d in left for spare in self._spare(d)])

    def _spare(self, node: Node) -> list[Ast]:
        """Trees for a backup: one for the node or, if it can head none, its dependents'."""
        if not self._backups.makers:
            return []
        if node not in self._spares:
            found = self._annotator.solve(node, tuple(self._backups.makers)).found
            if found.best:
                spares = [self.best(node, min(found.best.values(), key=attrgetter("cost")).item)]
            else:
                spares = [spare for below in node.dependents for spare in self._spare(below)]
            self._spares[node] = spares
        return self._spares[node]

    def _rivals(self, node: Node, found: Found, item: Item, k: int) -> Ranked:
        """The k best derivations in the chart's forest (Huang and Chiang 2005, algorithm 1)."""
        key = (node, id(found), item.state, item.taken)
        if key in self._ranked:
            return self._ranked[key]
        self._open.add(key)
        trees = [(0, self._derived(node, item))]
        rivals = sorted(
            (found.rivals or {}).get((item.state, item.taken), ()), key=attrgetter("cost")
        )
        for rival in rivals:
            head = rival.origin
            extra = max(rival.cost - item.cost, 0)
            if len(trees) >= k and extra > trees[-1][0]:
                break
            if rival.move is None:
                trees.append((extra, self._derived(node, rival)))
            elif (node, id(found), head.state, head.taken) not in self._open:
                rule, sources = rival.move.rule, rival.move.filling.sources
                choices = [self._ranked_source(node, source, k) for source in sources]
                choices.insert(rule.head, self._rivals(node, found, head, k))
                for cost, parts in _cheapest(choices, k):
                    trees.append((extra + cost, self._applied(node, rule, sources, parts)))
            trees = distinct(trees, k)
        self._open.remove(key)
        self._ranked[key] = trees
        return trees

    def _ranked_source(self, node: Node, source: Source, k: int) -> Ranked:
        origin, detail = source
        if isinstance(origin, int):
            dependent = node.dependents[origin]
            found = dependent.solution.found
            return self.ranked(dependent, found, found.best[detail].item, k)
        choices = _cheapest([self._ranked_source(node, inner, k) for inner in detail], k)
        return [(cost, self._applied(node, origin, detail, parts)) for cost, parts in choices]


def distinct(trees: Ranked, k: int) -> Ranked:
    """The k cheapest different trees."""
    cheapest: dict[Ast, int] = {}
    for cost, tree in sorted(trees, key=lambda pair: pair[0]):
        cheapest.setdefault(tree, cost)
        if len(cheapest) == k:
            break
    return [(cost, tree) for tree, cost in cheapest.items()]


def _cheapest(choices: Sequence[Ranked], k: int) -> list[tuple[int, list[Ast]]]:
    """The k cheapest ways to take one tree from each list."""
    ways: list[tuple[int, list[Ast]]] = [(0, [])]
    for trees in choices:
        ways = [
            (cost + more, [*parts, tree])
            for rank, (cost, parts) in enumerate(ways, 1)
            for more, tree in trees[: k // rank]
        ]
        ways = sorted(ways, key=lambda way: way[0])[:k]
    return ways
