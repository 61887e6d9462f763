"""``gfud compress`` as one call, for each of its uses. Either method sees UD v2's labels."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial

from gfud.bridge.facade import Bridge
from gfud.compression import by_ast
from gfud.errors import OnError, stop
from gfud.formats import conllu
from gfud.paths import StrPath
from gfud.rewrite.versions import as_v2
from gfud.trees import Sentence


def compressing(method: Bridge | StrPath, length: int | None) -> Callable[[conllu.Block], str]:
    """What shortens one sentence: by its AST in a bridge, or by the model in a file."""
    if isinstance(method, Bridge):
        return partial(_compressed, partial(by_ast.compress, method), length)
    from gfud.compression.compressor import Compressor  # needs numba, which is slow to import

    return partial(_compressed, Compressor.load(method).compress, length)


def train_compressor(
    blocks: Iterable[conllu.Block], shorts: Iterable[str], path: StrPath, on_error: OnError = stop
) -> None:
    """Learn from sentences and their compressions, and write the model to a file."""
    from gfud.compression.compressor import Compressor, aligned

    pairs = aligned(blocks, shorts, on_error)
    Compressor.train((as_v2(sentence), kept) for sentence, kept in pairs).save(path)


def _compressed(
    compress: Callable[[Sentence, int | None], str], length: int | None, block: conllu.Block
) -> str:
    return compress(as_v2(conllu.decode(block)), length)
