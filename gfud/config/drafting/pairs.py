"""Minimal pairs: the function words that one tree has and its twin lacks."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise, product
from typing import NamedTuple

from gfud.config.drafting.lexicon import Lexicon, label_of
from gfud.errors import InputError
from gfud.formats import gft
from gfud.grammar import Concrete
from gfud.grammar.tokens import is_elided

_VARIABLE = re.compile(r"\$(\w+)")
_ENTRY = re.compile(r"\b[a-z]\w*_([A-Z]\w*)")
_CONTRAST = re.compile(r"<([^<>/]*)/([^<>/]*)>")


class _Word(NamedTuple):
    """A word of a linearization. It is ``lexical`` if it is what an entry is there for."""

    text: str
    function: str
    lexical: bool


class Pairs:
    """Compares trees. In their text, ``$name`` ranges over ``choices[name]``.

    ``<A / B>`` is A in the first tree of a pair and B in the second. The words of the ``wordless``
    categories, such as tenses, are function words though they are entries. If the language lacks
    an entry of an ``interchangeable`` category, another stands in for it.
    """

    def __init__(
        self,
        concrete: Concrete,
        lexicon: Lexicon,
        choices: Mapping[str, Sequence[str]],
        wordless: Iterable[str],
        interchangeable: Iterable[str],
    ) -> None:
        self._concrete, self._lexicon, self._choices = concrete, lexicon, choices
        self._wordless = frozenset(wordless)
        self._interchangeable = frozenset(interchangeable)
        self._stand_ins: dict[str, str] = {}
        self._bound: Counter[str] = Counter()
        self._bound_fields: Counter[tuple[str, str]] = Counter()
        self._words = cache(self._linearized)

    def is_affix(self, text: str) -> bool:
        """Whether a token has mostly been part of another word."""
        return self._bound[text] > 0 if text in self._bound else text in self._lexicon.suffixes

    def is_ending(self, category: str, label: str) -> bool:
        """Whether the words in a field have mostly been bound to the word before them."""
        votes = self._bound_fields
        return (votes[category, label] or sum(n for key, n in votes.items() if key[1] == label)) > 0

    def added(self, pairs: Iterable[str]) -> list[str]:
        """The words that make the difference in at least half the trees that have them."""
        found: dict[str, None] = {}
        for pair in pairs:
            seen: Counter[str] = Counter()
            new: Counter[str] = Counter()
            for first, second in self._instances(pair):
                mine, theirs = (
                    Counter(word.text for word in words if not word.lexical)
                    for words in (first, second)
                )
                seen.update(list(mine))
                gone = theirs - mine
                new.update(w for w in mine - theirs if not any(_elide(w, v) for v in gone))
            found |= dict.fromkeys(word for word in new if 2 * new[word] >= seen[word])
        return list(found)

    def fused(self, pair: str, plain: str) -> dict[str, tuple[str, str]]:
        """Words that stand for two: in the first tree one word is replaced, and none is added.

        The other part is what the same difference adds in ``plain``, which has the same variables.
        """
        found: dict[str, tuple[str, str]] = {}
        alone: set[str] = set()
        for text in self._expanded(f"{pair}\n{plain}"):
            trees = [self._words(tree) for line in text.split("\n") for tree in _twins(line)]
            if None not in trees:
                a, b, c, d = (Counter(word.text for word in words or ()) for words in trees)
                new, lost, added = a - b, b - a, c - d
                alone.update(b, c)
                if len(new) == len(lost) == len(added) == 1:
                    found.setdefault(min(new), (min(added), min(lost)))
        return {word: parts for word, parts in found.items() if word not in alone}

    def precedes(self, tree: str, first: str, second: str) -> bool:
        """Whether, in most such trees, one function's word comes before the other's."""
        votes = 0
        first, second = (_ENTRY.sub(self._available, name) for name in (first, second))
        for words, _ in self._instances(tree):
            order = [word.function for word in words if word.lexical]
            if first in order and second in order:
                votes += 1 if order.index(first) < order.index(second) else -1
        return votes > 0

    def following(self, trees: Iterable[str], entry: str) -> list[str]:
        """The function words that come right after an entry's word."""
        entry = _ENTRY.sub(self._available, entry)
        return [
            after.text
            for tree in trees
            for words, _ in self._instances(tree)
            for word, after in pairwise(words)
            if word.function == entry and word.lexical and not after.lexical
        ]

    def _available(self, found: re.Match[str]) -> str:
        """The entry; or one of its category that stands for no other, if the language lacks it."""
        name, category = found[0], found[1]
        if category not in self._interchangeable or self._lexicon.functions(name):
            return name
        if name not in self._stand_ins:
            named = " ".join(text for texts in self._choices.values() for text in texts)
            entries = self._lexicon.entries(category)
            fresh = [e for e in entries if e not in self._stand_ins.values() and e not in named]
            self._stand_ins[name] = next(iter(fresh or entries), f'(Str{category} "x")')
        return self._stand_ins[name]

    def _instances(self, pair: str) -> Iterator[tuple[list[_Word], list[_Word]]]:
        for text in self._expanded(pair):
            first, second = _twins(text)
            mine, theirs = self._words(first), self._words(second) if second != first else []
            if mine is not None and theirs is not None:
                yield mine, theirs

    def _expanded(self, text: str) -> Iterator[str]:
        names = list(dict.fromkeys(_VARIABLE.findall(text)))
        if not names:
            yield text
        for values in product(*(self._choices[name] for name in names)) if names else ():
            filled = text
            for name, value in zip(names, values, strict=True):
                filled = re.sub(rf"\${name}\b", f"({value})", filled)
            yield from self._expanded(filled)

    def _linearized(self, text: str) -> list[_Word] | None:
        """None if the grammar or the language lacks something that the tree needs."""
        concrete, lexicon = self._concrete, self._lexicon
        try:
            nodes = concrete.grammar.check(gft.decode(_ENTRY.sub(self._available, text)))
            if not all(concrete.linearizes(tree.fun) for tree in nodes.trees):
                return None
            tokens = concrete.tokens(nodes)
        except InputError:
            return None
        words: list[_Word] = []
        for at, token in enumerate(tokens):
            tree, category = nodes.trees[token.node], nodes.categories[token.node]
            before = tokens[at - 1] if token.glued else None
            after = tokens[at + 1] if tokens[at + 1 :] and tokens[at + 1].glued else None
            entry = all(arg.value is not None for arg in tree.args)
            entry &= category not in self._wordless
            ending = before is not None and not is_elided(before.text)
            self._bound_fields[category, label_of(token.field)] += 1 if ending else -1
            if before and ending and before.node == token.node:
                start = words[-1].text
                words[-1] = _Word(start + token.text, tree.fun, entry)
                if not entry and self._bound[start] > 0:
                    self._bound[words[-1].text] += 1
                continue
            company = [t for t in tokens if t.node == token.node and t is not token]
            for part in token.text.split():
                shared = part in lexicon.shared(category) and (company or " " in token.text)
                own = entry and (not shared or label_of(token.field) in lexicon.sparse(category))
                words.append(_Word(part, tree.fun, own))
                bound = ending or (after and after.node != token.node and not is_elided(part))
                if not own and any(map(str.isalpha, part)):
                    self._bound[part] += 1 if bound else -1
        return words


def _elide(one: str, other: str) -> bool:
    """Whether two tokens are one word before different sounds, as French "ne" and "n'" are."""
    short, long = (one, other) if is_elided(one) else (other, one)
    return is_elided(short) and long[:-1] == short[:-1]


def _twins(text: str) -> tuple[str, str]:
    return _CONTRAST.sub(r"(\1)", text), _CONTRAST.sub(r"(\2)", text)
