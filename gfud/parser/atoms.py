"""Atoms: the hashed properties of each word, of which the parser's features are made."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from struct import pack

import numpy as np

from gfud.learning.features import hashed
from gfud.learning.kernels import Array, kernel
from gfud.trees import Sentence

KINDS = (
    *("NOUN", "PROPN", "PRON", "VERB", "AUX", "ADJ", "ADV", "ADP", "DET", "NUM", "PART"),
    *("CCONJ", "SCONJ", "PUNCT", "finite", "comma", "bracket", "quote"),
)
"""The kinds of word that are counted between a head and its dependent."""

_LEXICAL = ("word", "lemma", "suffix", "shape")
_PLAIN = ("tag", "sign", "kinds", "marker", "before", "after")
_MORPHOLOGICAL = ("fine", "morph", *(f"f{i}" for i in range(10)))
COLUMNS = (*_LEXICAL, *_PLAIN, "guide", "guide_head", *_MORPHOLOGICAL)
"""
- ``word``, ``lemma``, ``suffix``: in lower case. ``shape``: capitals, digits and signs.
- ``tag``: UPOS. ``fine``: with the features that bear most on syntax. ``morph``: with all.
- ``f0`` to ``f9``: the values of the commonest features.
- ``sign``: the lemma of a function word, else ``fine``.
- ``marker``: the sign of the function word that opens the word's phrase, as far as tags tell.
- ``before``, ``after``: the signs on either side of the word's run of nominal words.
- ``kinds``: a bit for each of `KINDS`. ``guide``, ``guide_head``: another parser's arc.
"""
TAG, SIGN, KIND_BITS, MARKER, BEFORE, AFTER, GUIDE, GUIDE_HEAD = range(4, 12)

SYNTACTIC = ("Case", "VerbForm", "PronType", "Poss", "Voice")
"""The features that bear most on syntax."""
_FUNCTION_TAGS = frozenset(("ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "PUNCT", "SCONJ", "SYM"))
_SIGN_KINDS = {",": "comma", **dict.fromkeys("()[]", "bracket"), **dict.fromkeys('"“”„«»', "quote")}
_DIGIT, _REPEAT = re.compile(r"\d"), re.compile(r"(.)\1+")


def _bits(*kinds: str) -> int:
    return sum(1 << KINDS.index(kind) for kind in kinds if kind in KINDS)


_OPENERS = _bits("ADP", "CCONJ", "SCONJ", "PART")
_CLOSERS = _bits("VERB", "PUNCT")
_NOMINAL = _bits("NOUN", "PROPN", "ADJ", "NUM", "DET")
_NOUNS = _bits("NOUN", "PROPN", "PRON")
_DETERMINERS = _bits("DET", "PRON")


def normal(form: str) -> str:
    """A form in lower case, with all digits alike."""
    return form.lower() if form.isalpha() else _DIGIT.sub("0", form.lower())


def shape(form: str) -> str:
    """``Xx-9`` for "Covid-19"."""
    if form.isalpha() and (form.islower() or form[1:].islower()):
        return "x" if form.islower() else "Xx"
    marks = (
        "X" if c.isupper() else "x" if c.isalpha() else "9" if c.isdigit() else c for c in form
    )
    return _REPEAT.sub(r"\1", "".join(marks))[:6]


def common_features(sentences: Iterable[Sentence]) -> dict[str, list[str]]:
    """The features of a treebank with their values, commonest first."""
    counts = Counter(item for s in sentences for word in s.words for item in word.feats.items())
    names: Counter[str] = Counter()
    for (name, _), count in counts.items():
        names[name] += count
    return {name: sorted(v for n, v in counts if n == name) for name, _ in names.most_common()}


class Atoms:
    """Makes the atoms of sentences. Features and values outside ``features`` are ignored."""

    def __init__(self, lexical: bool, features: dict[str, list[str]], guided: bool) -> None:
        self.lexical, self.features, self.guided = lexical, features, guided
        self._row = lru_cache(1 << 16)(self._make_row)
        self._tags = lru_cache(1 << 13)(self._make_tags)
        self._root, self._end, self._missing = (
            pack(f"{len(COLUMNS)}I", *(hashed(name) * (c != "kinds") for c in COLUMNS))
            for name in ("\troot", "\tend", "\tmissing")
        )

    @property
    def used(self) -> list[str]:
        """The columns that say something."""
        morphological = _MORPHOLOGICAL[: 2 + len(self.features)] if self.features else ()
        return [*_LEXICAL * self.lexical, *_PLAIN, *["guide"] * self.guided, *morphological]

    def of(self, sentence: Sentence, guide: Sentence | None = None) -> Array:
        """``[position, column]`` for the root, the words, the end, and a missing word."""
        row = self._row
        rows = [
            row(w.form, w.lemma, w.xpos if w.upos == "_" else w.upos, *w.feats.items())
            for w in sentence.words
        ]
        data = bytearray().join([self._root, *rows, self._end, self._missing])
        atoms = np.frombuffer(data, np.uint32).reshape(-1, len(COLUMNS))
        _mark_phrases(atoms)
        if guide:
            atoms[1:-2, GUIDE] = [hashed(word.deprel) for word in guide.words]
            atoms[1:-2, GUIDE_HEAD] = [word.head or 0 for word in guide.words]
        return atoms

    def _make_row(self, form: str, lemma: str, tag: str, *feats: tuple[str, str]) -> bytes:
        tag_atom, sign, kinds, morphology = self._tags(tag, feats)
        lexical: Sequence[int] = (0, 0, 0, 0)
        if self.lexical:
            word = normal(form)
            stem = word if lemma == "_" else normal(lemma)
            lexical = (hashed(word), hashed(stem), hashed(word[-3:]), hashed(shape(form)))
            if tag in _FUNCTION_TAGS:
                sign = hashed(f"{tag} {stem}")
                kinds |= _bits(_SIGN_KINDS.get(form, ""))
        return pack("12I", *lexical, tag_atom, sign, kinds, 0, 0, 0, 0, 0) + morphology

    def _make_tags(self, tag: str, items: Sequence[tuple[str, str]]) -> tuple[int, int, int, bytes]:
        feats = {name: value for name, value in items if value in self.features.get(name, ())}
        fine = hashed(" ".join([tag, *(feats.get(name, "") for name in SYNTACTIC)]))
        whole = hashed(" ".join([tag, *sorted(map("=".join, feats.items()))]))
        values = [hashed(feats.get(name, "\t")) for name in self.features][:10]
        kinds = _bits(tag, "finite" if feats.get("VerbForm") == "Fin" else "")
        return (
            hashed(tag),
            fine,
            kinds,
            pack("12I", fine, whole, *values, *[0] * (10 - len(values))),
        )


@kernel
def _mark_phrases(atoms: Array) -> None:
    last = len(atoms) - 3
    marker, before = 0, atoms[0, SIGN]
    for i in range(1, last + 1):
        kinds, previous = atoms[i, KIND_BITS], atoms[i - 1, KIND_BITS]
        if previous & _NOUNS and kinds & _DETERMINERS:
            marker = 0
        if not (previous & _NOMINAL and kinds & _NOMINAL) or kinds & _DETERMINERS:
            before = atoms[i - 1, SIGN]
        atoms[i, MARKER], atoms[i, BEFORE] = marker, before
        if kinds & _OPENERS:
            marker = atoms[i, SIGN]
        elif kinds & _CLOSERS:
            marker = 0
    after = 0
    for i in range(last, 0, -1):
        kinds, following = atoms[i, KIND_BITS], atoms[i + 1, KIND_BITS]
        if not (following & _NOMINAL and kinds & _NOMINAL) or following & _DETERMINERS:
            after = atoms[i + 1, SIGN]
        atoms[i, AFTER] = after
