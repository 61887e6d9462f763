"""GF source to PGF bytes. The compiler proper is imported only when there is something to do."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from gfud.compiler.cache import cached_pgf
from gfud.compiler.sources import Header, find_grammar, module_header
from gfud.errors import GrammarError
from gfud.paths import StrPath

__all__ = ["Header", "cached_pgf", "compile_grammar", "module_header"]


def compile_grammar(
    paths: Sequence[StrPath],
    *,
    search_path: Sequence[StrPath] = (),
    probabilities: Mapping[str, float] | None = None,
    on_warning: Callable[[GrammarError], None] | None = None,
) -> bytes:
    """Compile concrete syntaxes of one abstract syntax, or that alone, to the bytes of a PGF.

    Raises `GrammarError` at the first mistake. ``on_warning`` hears of what GF only warns of,
    such as a function without a linearization.
    """
    from gfud.compiler.binary import whole
    from gfud.compiler.build import Build

    abstract, concretes = find_grammar(paths, search_path)
    build = Build(on_warning)
    return whole(
        build.abstract(abstract, probabilities or {}), list(map(build.concrete, concretes))
    )
