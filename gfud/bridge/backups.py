"""Backup functions (Kolachina 2019, 1.4.2): finding a grammar's, and putting words in them."""

from __future__ import annotations

from collections.abc import Callable

from gfud.config.closures import MARK
from gfud.grammar import Grammar
from gfud.trees import Ast

BACKUP = "Backup"
NEW_WORD = "#new"
"""Stands over a lemma and a category, for a word that is to get a name."""
_LOST = MARK + "lost"


def with_lost(tree: Ast, word_ids: list[int], spare: list[Ast]) -> Ast:
    """Mark a tree as leaving some words uninterpreted; ``spare`` has trees for some of them."""
    return Ast(_LOST, (tree, Ast(_LOST, tuple(map(Ast.literal, word_ids))), *spare))


def lost_parts(tree: Ast) -> tuple[list[int], list[Ast]]:
    """All that the marks in a tree hold."""
    ids: list[int] = []
    spare: list[Ast] = []
    stack = [tree]
    while stack:
        tree = stack.pop()
        if tree.fun == _LOST:
            ids += [arg.value for arg in tree.args[1].args if isinstance(arg.value, int)]
            spare += tree.args[2:]
        stack += tree.args[:1] if tree.fun == _LOST else tree.args
    return ids, spare


class Backups:
    """A grammar's backup functions. They are known by their types, so any names will do:

    ``C -> Backup``, a list of ``Backup``, and ``C -> list -> C`` with the arguments either way.
    """

    def __init__(self, grammar: Grammar, enabled: bool = True) -> None:
        self.makers: dict[str, str] = {}
        self.wrappers: dict[str, tuple[str, int]] = {}  # the function, and which argument is kept
        self.nil = self.cons = ""
        self._grammar = grammar
        if not enabled or BACKUP not in grammar.categories:
            return
        for name, (args, value) in grammar.constructors.items():
            if args == (BACKUP, value) and value != BACKUP:
                empty = [f for f in grammar.by_category[value] if not grammar.functions[f].args]
                if empty:
                    self.nil, self.cons = empty[0], name
        if not self.cons:
            return
        chain = grammar.functions[self.cons].value
        for name, (args, value) in grammar.constructors.items():
            if value == BACKUP and len(args) == 1:
                self.makers.setdefault(args[0], name)
            elif value != chain and args in ((value, chain), (chain, value)):
                self.wrappers.setdefault(value, (name, args.index(value)))

    @property
    def functions(self) -> set[str]:
        """The names of them all."""
        wrappers = [name for name, _ in self.wrappers.values()]
        return {self.nil, self.cons, *self.makers.values(), *wrappers} - {""}

    def resolve(self, tree: Ast, head_of: Callable[[Ast], int]) -> Ast:
        """Turn the marks of `with_lost` into backups, as near to their heads as the types allow."""

        def visit(tree: Ast) -> tuple[Ast, list[Ast]]:
            waiting: list[Ast] = []
            if tree.fun == _LOST:
                inner, waiting = visit(tree.args[0])
                for spare in tree.args[2:]:
                    spare, deeper = visit(spare)
                    if spare.fun != "?":  # an unknown word alone leaves nothing to hold
                        waiting += [Ast(self.makers[self._category_of(spare)], (spare,))]
                    waiting += deeper
                tree = inner
            elif tree.args:
                visited = [visit(arg) for arg in tree.args]
                tree = Ast(tree.fun, tuple(arg for arg, _ in visited))
                waiting = [backup for _, below in visited for backup in below]
            if waiting and (wrapped := self._wrap(tree, waiting, head_of)):
                return wrapped, []
            return tree, waiting

        return visit(tree)[0]

    def _category_of(self, tree: Ast) -> str:
        return tree.args[1].fun if tree.fun == NEW_WORD else self._grammar.category_of(tree)

    def _wrap(self, tree: Ast, backups: list[Ast], head_of: Callable[[Ast], int]) -> Ast | None:
        if tree.fun not in self._grammar.functions and tree.fun != NEW_WORD:
            return None
        if wrapper := self.wrappers.get(self._category_of(tree)):
            chain = Ast(self.nil)
            for backup in reversed(backups):
                chain = Ast(self.cons, (backup, chain))
            return Ast(wrapper[0], (chain, tree) if wrapper[1] else (tree, chain))
        head = head_of(tree)
        if head >= 0 and (inner := self._wrap(tree.args[head], backups, head_of)):
            return Ast(tree.fun, (*tree.args[:head], inner, *tree.args[head + 1 :]))
        return None
