"""Arc types: what EM knows of an arc. A template names the traits that make up a type."""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache

import numpy as np

from gfud.config.conditions import value_of
from gfud.errors import SetupError, did_you_mean
from gfud.learning.kernels import Array
from gfud.projection.graph import Graph
from gfud.trees import Word

Template = tuple[str, ...]

ARC_TRAITS = ("side", "distance", "rivals", "between", "clause", "agreement", "label")
WORD_TRAITS = ("form", "lemma", "upos", "xpos", "previous", "next", "inflection", "word", "marker")
"""Each of these, and any feature, is a trait of the head (``h.upos``) or the dependent (``d.``)."""

_OPEN = {"NOUN", "PROPN", "VERB", "ADJ", "NUM", "X", "SYM", "_"}
_MARKERS = {"ADP", "SCONJ", "CCONJ"}
_MODIFIERS = {"DET", "ADJ", "NUM", "ADV"}
_DISTANCES = np.array([2, 3, 4, 6, 10])
_MIXER = np.uint64(0x9E3779B97F4A7C15)


def parse_template(text: str) -> Template:
    """Traits separated by commas or spaces. A word's trait alone stands for both words'."""
    traits: list[str] = []
    for name in text.replace(",", " ").split() or [text]:
        end, _, trait = name.partition(".") if name.startswith(("h.", "d.")) else ("", "", name)
        if trait in WORD_TRAITS or trait[:1].isupper():
            traits += [name] if end else [f"h.{name}", f"d.{name}"]
        elif name in ARC_TRAITS:
            traits.append(name)
        else:
            known = (*ARC_TRAITS, *WORD_TRAITS)
            hint = did_you_mean(trait, known) or f"; there are {', '.join(known)}"
            raise SetupError(f"unknown arc feature {name!r}{hint}")
    return tuple(traits)


class ArcTypes:
    """The types of all of a graph's arcs, as 64-bit hashes."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._words = graph.target.words
        self._ids = np.arange(len(self._words) + 1)
        self._traits: dict[str, Array] = {}

    def of(self, template: Template) -> Array:
        """The type of each arc, as ``[head, dependent]``."""
        code = np.full((1, 1), _code(" ".join(template)), np.uint64)
        for name in template:
            if name not in self._traits:
                self._traits[name] = self._trait(name).astype(np.uint64)
            code = (code + self._traits[name]) * _MIXER
        size = len(self._ids)
        return code if code.shape == (size, size) else np.broadcast_to(code, (size, size))

    def slots(self, templates: Sequence[Template], bits: int) -> Array:
        """Each arc's places in a table of ``2 ** bits``: ``[template, head, dependent]``."""
        shift = np.uint64(64 - bits)
        return np.array([(self.of(template) >> shift).astype(np.int32) for template in templates])

    def _trait(self, name: str) -> Array:
        ids, words = self._ids, self._words
        if name[:2] in ("h.", "d."):
            codes = _codes(self._values(name[2:]))
            return codes[:, None] if name[0] == "h" else codes[None]
        if name == "side":
            return np.less.outer(ids, ids)
        if name == "distance":
            return _DISTANCES.searchsorted(abs(ids - ids[:, None]), "right") * (ids[:, None] > 0)
        if name == "label":
            labels = np.tile(_codes(self._graph.roles[1:]), (len(ids), 1))
            for arc, label in self._graph.labels.items():
                labels[arc] = _code(label)
            return labels
        total = np.zeros((len(ids), len(ids)), np.int64)
        if name == "agreement":
            for feature in ("Case", "Number", "Gender"):
                codes = _codes(word.feats.get(feature, "") for word in words)
                total = 3 * total + np.outer(codes > 0, codes > 0) * (1 + (codes == codes[:, None]))
            return total
        low, high = self._spans
        tags = _codes("NOUN" if word.upos == "PROPN" else word.upos for word in words)
        if name == "rivals":  # words of the head's own class that are nearer to the dependent
            seen, heads = (tags == tags[:, None]).cumsum(1), ids[:, None]
            rivals: Array = np.minimum(seen[heads, high] - seen[heads, low], 2)
            return rivals
        if (
            name == "clause"
        ):  # whether no comma parts the two, and the verbs of the dependent's part
            parts = np.cumsum([False, *(word.form in (",", ";", ":") for word in words)])
            verbs = np.bincount(parts, tags == _code("VERB"))[parts]
            shared: Array = 3 * (parts == parts[:, None]) + np.minimum(verbs, 2)
            return shared
        for tag in ("VERB", "PUNCT", "CCONJ", "ADP"):
            seen = (tags == _code(tag)).cumsum()
            total = 2 * total + (seen[high] > seen[low])
        return total

    @cached_property
    def _spans(self) -> tuple[Array, Array]:
        """For each arc, its first word and the last word strictly inside it."""
        low = np.minimum.outer(self._ids, self._ids)
        return low, np.maximum(np.maximum.outer(self._ids, self._ids) - 1, low)

    def _values(self, trait: str) -> Iterable[str]:
        words = self._words
        if trait == "previous":
            return ["", *(word.upos for word in words[:-1])]
        if trait == "next":
            return [*(word.upos for word in words[1:]), ""]
        if trait == "inflection":
            return (word.feats.get("Case") or word.feats.get("VerbForm", "") for word in words)
        if trait == "word":
            return ("" if word.upos in _OPEN else _lexeme(word) for word in words)
        if trait == "marker":
            return _markers(words)
        if trait in ("form", "lemma"):
            return (_shape(w.form.lower() if trait == "form" else _lexeme(w)) for w in words)
        return (value_of(word, trait) or "" for word in words)


def _markers(words: Sequence[Word]) -> Iterable[str]:
    """What opens each word's phrase: an adposition, a conjunction or a comma."""
    marker = ""
    for word in words:
        yield marker
        if word.upos in _MARKERS:
            marker = word.upos
        elif word.upos not in _MODIFIERS:
            marker = "," if word.form == "," else ""


def _lexeme(word: Word) -> str:
    return (word.form if word.lemma == "_" else word.lemma).lower()


def _shape(text: str) -> str:
    return "d" * len(text) if text.isdigit() else text


def _codes(values: Iterable[str]) -> Array:
    return np.array([0, *map(_code, values)], np.int64)


@lru_cache(maxsize=65536)
def _code(value: str) -> int:
    return zlib.crc32(value.encode())
