"""What a treebank holds, and how alike two treebanks are."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any

from gfud.errors import InputError, SetupError, did_you_mean
from gfud.formats.conllu import encode_feats
from gfud.formats.glyphs import cells, visible
from gfud.trees import Sentence, Word

DEFAULT_TABLES = ("upos", "label", "feature", "subtree", "length", "depth", "nonprojective")
_COLUMNS: dict[str, Callable[[Word], str]] = {
    "form": lambda word: word.form,
    "lemma": lambda word: word.lemma,
    "upos": lambda word: word.upos,
    "xpos": lambda word: word.xpos,
    "feats": lambda word: encode_feats(word.feats),
    "label": lambda word: word.deprel,
}
_NUMERIC = ("length", "depth")


class Shape:
    """A tree's depth, in words, and the words whose arcs are non-projective.

    An arc is so if it passes over a word that its head does not dominate. Linear in the sum of
    the arcs' lengths.
    """

    def __init__(self, sentence: Sentence) -> None:
        self.below = sentence.dependents()
        order, stack = [], [(word, 1) for word in self.below[0]]
        while stack:
            word, depth = stack.pop()
            order.append((word, depth))
            stack += [(dependent, depth + 1) for dependent in self.below[word.id]]
        self.depth = max(depth for _, depth in order)
        # In pre-order, the words that one word dominates are those that follow it.
        ranks, sizes = [0] * len(self.below), [1] * len(self.below)
        for rank, (word, _) in reversed(list(enumerate(order))):
            ranks[word.id] = rank
            sizes[word.head or 0] += sizes[word.id]
        self.nonprojective = [
            word
            for word in sentence.words
            if (head := word.head)
            and any(
                not 0 < rank - ranks[head] < sizes[head]
                for rank in ranks[min(head, word.id) + 1 : max(head, word.id)]
            )
        ]


class Statistics:
    """Frequency tables of a treebank. Each value keeps the name of its first sentence."""

    def __init__(self, sentences: Iterable[Sentence], tables: Sequence[str] = ()) -> None:
        self.tables = {_checked(name): Counter[str]() for name in tables or DEFAULT_TABLES}
        self.examples: dict[str, dict[str, str]] = {name: {} for name in self.tables}
        self._totals: Counter[str] = Counter()
        for sentence in sentences:
            self._add(sentence)

    def _add(self, sentence: Sentence) -> None:
        shape = Shape(sentence)
        self._totals.update(
            sentences=1,
            words=len(sentence.words),
            depth=shape.depth,
            arcs=len(shape.nonprojective),
            crossed=bool(shape.nonprojective),
        )
        name = sentence.sent_id or str(sentence.position or self._totals["sentences"])
        for table, counts in self.tables.items():
            values = list(_values(table, sentence, shape))
            counts.update(values)
            for value in values:
                self.examples[table].setdefault(value, name)

    def totals(self) -> dict[str, int | float]:
        """The figures of the whole treebank."""
        totals = self._totals
        sentences = totals["sentences"] or 1
        return {
            "sentences": totals["sentences"],
            "words": totals["words"],
            "mean_length": round(totals["words"] / sentences, 2),
            "mean_depth": round(totals["depth"] / sentences, 2),
            "nonprojective_arcs": totals["arcs"],
            "nonprojective_sentences": totals["crossed"],
        }

    def rows(self, table: str, values: Iterable[str], top: int | None) -> list[dict[str, Any]]:
        """The ``top`` most frequent of some values; lengths and depths are then put in order."""
        counts, total = self.tables[table], self.tables[table].total()
        chosen = sorted(values, key=lambda value: (-counts[value], value))[:top]
        return [
            {
                "value": value,
                "count": counts[value],
                "percent": round(100 * counts[value] / total, 2),
                "example": self.examples[table][value],
            }
            for value in (sorted(chosen, key=int) if table in _NUMERIC else chosen)
        ]

    def summary(self, top: int | None = None) -> dict[str, Any]:
        """Plain data, as ``gfud stats --json`` writes it."""
        tables = {
            name: {"distinct": len(counts), "rows": self.rows(name, counts, top)}
            for name, counts in self.tables.items()
        }
        return {"version": 1, **self.totals(), "tables": tables}

    def report(self, top: int | None = None) -> str:
        """The summary as text."""
        lines = [f"{name.replace('_', ' '):<24}{value:>9}" for name, value in self.totals().items()]
        for name, table in self.summary(top)["tables"].items():
            lines += _listing(name, table)
        return "\n".join(lines) + "\n"


def cosine(first: Mapping[Any, int], second: Mapping[Any, int]) -> float:
    """The cosine of two frequency vectors. Two empty ones are alike; one is like no other."""
    norms = math.hypot(*first.values()) * math.hypot(*second.values())
    if not norms:
        return float(not first and not second)
    return sum(count * second.get(value, 0) for value, count in first.items()) / norms


def compare(first: Statistics, second: Statistics, top: int | None = None) -> dict[str, Any]:
    """For each table, the cosine and what just one treebank has; ``gfud compare --json``."""
    tables: dict[str, dict[str, Any]] = {}
    for name, counts in first.tables.items():
        tables[name] = {"cosine": round(cosine(counts, second.tables[name]), 4)}
        for side, one, other in (("first", first, second), ("second", second, first)):
            if not one.totals()["sentences"]:
                raise InputError(f"the {side} treebank has no sentences")
            own = one.tables[name]
            lacking = own.keys() - other.tables[name].keys()
            tables[name][f"only_{side}"] = {
                "distinct": len(lacking),
                "percent": round(100 * sum(own[v] for v in lacking) / (own.total() or 1), 2),
                "rows": one.rows(name, lacking, top),
            }
    return {"version": 1, "first": first.totals(), "second": second.totals(), "tables": tables}


def comparison_report(comparison: dict[str, Any]) -> str:
    """What `compare` found, as text."""
    lines = [f"{'':<24}{'first':>9}{'second':>9}"]
    for name, value in comparison["first"].items():
        lines.append(f"{name.replace('_', ' '):<24}{value:>9}{comparison['second'][name]:>9}")
    lines += ["", f"{'':<24}{'cosine':>9}{'only first':>13}{'only second':>13}"]
    listings = []
    for name, table in comparison["tables"].items():
        sides = {side: table[f"only_{side}"] for side in ("first", "second")}
        shares = "".join(f"{only['percent']:>12.2f}%" for only in sides.values())
        lines.append(f"{name:<24}{table['cosine']:>9.4f}{shares}")
        for side, only in sides.items():
            listings += _listing(f"{name}, only in the {side}", only)
    return "\n".join(lines + listings) + "\n"


def _checked(table: str) -> str:
    for part in () if table in DEFAULT_TABLES else table.split("+"):
        if part not in _COLUMNS:
            known = [*_COLUMNS] if "+" in table else [*dict.fromkeys((*_COLUMNS, *DEFAULT_TABLES))]
            hint = did_you_mean(part, known)
            raise SetupError(f"cannot count by {table}: choose from {', '.join(known)}{hint}")
    return table


def _values(table: str, sentence: Sentence, shape: Shape) -> Iterator[str]:
    words = sentence.words
    if table in _NUMERIC:
        yield str(len(words) if table == "length" else shape.depth)
    elif table == "feature":
        yield from (f"{name}={value}" for word in words for name, value in word.feats.items())
    elif table == "nonprojective":
        yield from (word.deprel for word in shape.nonprojective)
    elif table == "subtree":
        for head in words:
            if dependents := shape.below[head.id]:
                parts = [f"{word.deprel}({word.upos})" for word in dependents]
                parts.insert(sum(word.id < head.id for word in dependents), head.upos)
                yield " ".join(parts)
    else:
        columns = [map(_COLUMNS[name], words) for name in table.split("+")]
        yield from map(" ".join, zip(*columns, strict=True))


def _listing(title: str, table: dict[str, Any]) -> list[str]:
    rows = table["rows"]
    if not rows:
        return []
    values = [visible(row["value"]) for row in rows]
    width = min(max(map(cells, values)), 50)
    cut = f"; the {len(rows)} most frequent" if len(rows) < table["distinct"] else ""
    return ["", f"{title} ({table['distinct']} distinct{cut})"] + [
        f"{row['count']:>8} {row['percent']:>6.2f}%  {value}{' ' * (width - cells(value))}  "
        + visible(row["example"])
        for row, value in zip(rows, values, strict=True)
    ]
