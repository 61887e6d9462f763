"""The helper functions of other tools, which are macros: expanded first, and typed afterwards.

A helper's declared type only says where the search may use it. So its names may be placeholders,
and a category of the file's own may hold functions. To find whether the trees will be well-typed,
each helper is run on samples of what the other helpers build.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import islice, product

from gfud.config.closures import APPLY, PARTIAL, evaluated
from gfud.config.dialects.draft import Definition
from gfud.config.dialects.guesses import applied
from gfud.config.model import HOLE, Config, Macro
from gfud.config.warnings import Cause, lapse
from gfud.errors import ConfigError, InputError
from gfud.grammar import LITERALS, Grammar, Signature
from gfud.trees import META, Ast

_MAX_NODES = 10_000
_MAX_TRIALS = 200


class Macros:
    """``words`` are the auxiliary categories, which words have and no tree has."""

    def __init__(
        self,
        definitions: Mapping[str, Definition],
        signatures: Mapping[str, Signature],
        words: Collection[str],
        grammar: Grammar,
        config: Config,
    ) -> None:
        self._definitions = definitions
        self._signatures = signatures
        self._words = words
        self._grammar = grammar
        self._config = config
        self._samples: dict[str, list[Ast]] = {}
        self._open: set[str] = set()
        self.called = {
            name
            for caller, (variables, body, _) in definitions.items()
            for node in body.subtrees()
            if (name := node.fun) in definitions and name not in (caller, *variables)
        }

    def sample(self, helpers: Collection[str]) -> None:
        """Find what the helpers build in the file's own categories, and which are aliases."""
        pending = [name for name in helpers if not self._is_real(self._signatures[name].value)]
        while ready := [name for name in pending if not self.unbuilt(name)]:
            pending = [name for name in pending if name not in ready]
            for name in ready:
                with suppress(ConfigError):  # `tree` reports it
                    value = self._signatures[name].value
                    sample = next(self._trials(name, self._expanded(name)))
                    self._samples.setdefault(value, []).append(sample)
        for category, samples in self._samples.items():
            bases = {self._category(sample) for sample in samples}
            if len(bases) == 1 and self._is_real(base := bases.pop()):
                self._config.aliases.setdefault(category, base)

    def unbuilt(self, name: str) -> list[str]:
        """The categories of a helper's arguments that nothing has."""
        return [
            category
            for category in self._signatures[name].args
            if not (self._is_real(category) or category in self._words or category in self._samples)
        ]

    def tree(self, name: str) -> Ast:
        """A helper's expansion, with holes for its arguments, if it is well-typed."""
        tree = self._expanded(name)
        for _ in self._trials(name, tree):
            pass
        return tree

    def _is_real(self, category: str) -> bool:
        base = category if category in self._samples else self._config.base(category)
        return base in self._grammar.categories or base in LITERALS

    def _expanded(self, name: str) -> Ast:
        with self._blaming(name):
            macro = self._macro(name)
            holes = applied(name, len(self._signatures[name].args)).args
            tree = macro.body
            if len(holes) < macro.arity:
                if name in self._grammar.functions:
                    raise InputError(f"{name} has more variables than its type has arguments")
                tree = Ast(self._function(name), holes)
            elif holes[macro.arity :]:
                tree = Ast(APPLY, (tree, *holes[macro.arity :]))
            return self._run(tree, holes)

    def _run(self, tree: Ast, fillers: tuple[Ast, ...]) -> Ast:
        tree = evaluated(tree, fillers, self._config.macros)
        if any(islice(tree.subtrees(), _MAX_NODES, None)):
            raise InputError(f"the tree expands past {_MAX_NODES:,} nodes")
        return tree

    def _macro(self, name: str) -> Macro:
        variables, body, statement = self._definitions[name]
        if name in self._open:
            raise lapse(statement, name, f"{name} is defined in terms of itself", Cause.TYPE)

        def term(tree: Ast) -> Ast:
            if tree.value is not None or tree == META:
                return tree
            args = tuple(map(term, tree.args))
            if tree.fun in variables:
                hole = Ast(HOLE, value=variables.index(tree.fun))
                return Ast(APPLY, (hole, *args)) if args else hole
            if tree.fun not in self._grammar.functions and tree.fun not in self._definitions:
                cause = f"{self._grammar.name} has no function {tree.fun}"
                raise lapse(statement, tree.fun, cause, Cause.FUNCTION)
            return Ast(self._function(tree.fun), args)

        self._open.add(name)
        try:
            return Macro(len(variables), term(body))
        finally:
            self._open.remove(name)

    def _function(self, name: str) -> str:
        """Enter a function among the macros, and give its name there."""
        macros, key = self._config.macros, name + PARTIAL
        if key not in macros:
            if signature := self._grammar.functions.get(name):
                macros[key] = Macro(len(signature.args), applied(name, len(signature.args)))
            else:
                macros[key] = self._macro(name)
        return key

    def _trials(self, name: str, tree: Ast) -> Iterator[Ast]:
        """What the helper builds of samples, each type-checked as far as it is a tree."""
        (args, value), variables = self._signatures[name], self._definitions[name].variables
        choices = []
        for i, category in enumerate(args):
            # A blank has a variable's name for the messages, and its category as its value.
            blank = Ast(variables[i] if variables[i:] else "?", value=self._config.base(category))
            choices.append(self._samples.get(category, [blank]))
        with self._blaming(name):
            for fillers in islice(product(*choices), _MAX_TRIALS):
                built = self._run(tree, fillers)
                self._check(built, self._config.base(value) if self._is_real(value) else None)
                yield built

    def _check(self, tree: Ast, wanted: str | None) -> None:
        if tree.fun in self._config.macros:
            if wanted:
                raise InputError(f"{tree.fun.removesuffix(PARTIAL)} is given too few arguments")
            return
        if wanted and tree != META and (found := self._category(tree)) != wanted:
            name = tree.label() if tree.fun in LITERALS else tree.fun
            raise InputError(f"ill-typed: {name} is {found}, but {wanted} is needed")
        if tree.args:
            for arg, category in zip(
                tree.args, self._grammar.functions[tree.fun].args, strict=True
            ):
                self._check(arg, category)

    def _category(self, tree: Ast) -> str:
        if tree.value is not None:
            return tree.fun if tree.fun in LITERALS else str(tree.value)
        signature = self._grammar.functions.get(tree.fun)
        return signature.value if signature else ""

    @contextmanager
    def _blaming(self, name: str) -> Iterator[None]:
        statement = self._definitions[name].statement
        try:
            yield
        except InputError as fault:
            raise lapse(statement, name, f"in {name}: {fault.cause}", Cause.TYPE) from None
        except RecursionError:
            cause = f"{name} calls too many helpers in a row"
            raise lapse(statement, name, cause, Cause.TYPE) from None
