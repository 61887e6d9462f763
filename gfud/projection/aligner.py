"""Word alignment by eflomal, with priors that help it on a small corpus."""

from __future__ import annotations

import subprocess
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from gfud.errors import Position, SetupError
from gfud.formats import alignments
from gfud.projection.bitext import Pair, Spool
from gfud.projection.plain import LONG
from gfud.trees import Word

CHUNK = 100_000
"""How many pairs are aligned together; eflomal holds them all in memory."""
_PRIOR_PAIRS = 10_000  # in a larger corpus, counts outweigh priors
_STEM = 5
_KIN = {"PROPN": "NOUN", "AUX": "VERB", "ADV": "ADJ", "DET": "PRON", "SCONJ": "ADP", "PART": "ADP"}
_SPELLINGS = str.maketrans("czwyj", "ksvii")  # letters that cognates trade freely


def make_aligner() -> Any:
    """An eflomal aligner, or a `SetupError` that says how to get one."""
    try:
        import eflomal
    except ImportError:
        raise SetupError(
            "aligning needs eflomal: install it with pip install 'gfud[align]', or give "
            "alignments from any aligner with --align"
        ) from None
    return eflomal.Aligner(n_samplers=1)


def aligned(pairs: Iterable[Pair], aligner: Any) -> Iterator[Pair]:
    """The pairs with links in both directions. eflomal samples at random, so runs differ."""
    remaining = iter(pairs)
    while chunk := Spool(islice(remaining, CHUNK)):
        priors = _priors(islice(chunk, _PRIOR_PAIRS))
        texts = [[" ".join(map(_token, side.words)) for side in pair[:2]] for pair in chunk]
        with TemporaryDirectory() as folder:
            files = [Path(folder, name) for name in ("forward", "reverse")]
            # Its iterations are inverse to the root of the corpus's size: needless on a tiny one.
            aligner.rel_iterations = min(1.0, (len(chunk) / 500) ** 0.5)
            try:
                aligner.align(*zip(*texts, strict=True), *map(str, files), priors_input=priors)
            except subprocess.CalledProcessError as fault:
                raise SetupError(f"eflomal failed with status {fault.returncode}") from None
            with files[0].open() as forward, files[1].open() as reverse:
                for pair, *lines in zip(chunk, forward, reverse, strict=True):
                    sizes = len(pair.source.words), len(pair.target.words)
                    links = (alignments.decode(x, *sizes, Position("eflomal")) for x in lines)
                    yield pair._replace(links=tuple(links))


def _priors(pairs: Iterable[Pair]) -> list[str]:
    """Pseudo-counts: large for words spelled alike, small for words of like tags."""
    counts: dict[tuple[str, str], float] = {}
    for source, target, _ in pairs:
        if len(target.words) > LONG:
            continue
        others = [(_token(word), _bigrams(_base(word)), word.upos) for word in target.words]
        for word in source.words:
            token, mine, upos = _token(word), _bigrams(_base(word)), word.upos
            for other, theirs, tag in others:
                akin = _KIN.get(tag, tag) == _KIN.get(upos, upos)
                count = 0.01 if tag == upos else 0.003 * akin
                dice = 2 * len(mine & theirs) / (len(mine) + len(theirs))
                if (dice == 1 and tag == upos) or (dice >= 0.5 and min(len(mine), len(theirs)) > 4):
                    count += 2 * dice
                if count > counts.get((token, other), 0):
                    counts[token, other] = count
    lines = [f"LEX\t{one}\t{other}\t{count}" for (one, other), count in counts.items()]
    return lines or ["HMMF\t1\t0.1"]  # eflomal wants at least one


def _base(word: Word) -> str:
    return _folded(word.form if word.lemma == "_" else word.lemma)


def _token(word: Word) -> str:
    return f"{_base(word)[:_STEM]}/{_folded(word.upos)}"


@lru_cache(maxsize=65536)
def _folded(text: str) -> str:
    letters = unicodedata.normalize("NFD", text.lower())
    return "".join(c for c in letters if not c.isspace() and not "\u0300" <= c <= "\u036f")


@lru_cache(maxsize=65536)
def _bigrams(base: str) -> frozenset[str]:
    text = f"^{base.translate(_SPELLINGS)}$"
    return frozenset(text[i : i + 2] for i in range(len(text) - 1))
