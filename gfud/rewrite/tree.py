"""A sentence under rewriting: its dependents and indexes, kept true as it changes."""

from __future__ import annotations

from bisect import insort
from collections.abc import Iterable, Iterator
from operator import attrgetter

from gfud.config.conditions import COLUMNS
from gfud.rewrite.budget import Budget
from gfud.trees import Sentence, Word

by_id = attrgetter("id")
_FIELDS = {column: column for column in COLUMNS} | {"label": "deprel"}


def key_values(words: list[Word], column: str) -> Iterable[str]:
    """What the words are indexed by: labels without subtypes, forms and lemmas in lower case."""
    if column == "label":
        return [word.relation if ":" in word.deprel else word.deprel for word in words]
    values = map(attrgetter(column), words)
    return map(str.lower, values) if column in ("form", "lemma") else values


class Index(dict[str, dict[str, list[Word]]]):
    """For a column, the words that have each value. A column is indexed when first asked for."""

    def __init__(self, words: list[Word]) -> None:
        self._words = words

    def __missing__(self, column: str) -> dict[str, list[Word]]:
        found: dict[str, list[Word]] = {}
        for value, word in zip(key_values(self._words, column), self._words, strict=True):
            if value in found:
                found[value].append(word)
            else:
                found[value] = [word]
        self[column] = found
        return found


class Tree:
    """Ways about a sentence's tree, and the changes that keep its words in place."""

    def __init__(self, sentence: Sentence) -> None:
        self.sentence = sentence
        self.words = sentence.words
        self.index = Index(self.words)
        self.touched: list[Word] = []
        """The words that have a new column or feature."""
        self.below = sentence.dependents()
        """The dependents of each id, in order."""
        self.budget: Budget | None = None
        """That of the search under way, if it is a costly one."""

    def refresh(self) -> None:
        """Take note that words have come or gone."""
        self.below[:] = self.sentence.dependents()
        self.index.clear()
        self.touched += self.words

    def ancestors(self, word: Word) -> Iterator[Word]:
        """The word's head, that one's head, and so on."""
        while word.head:
            word = self.words[word.head - 1]
            yield word

    def descendants(self, word: Word) -> list[Word]:
        """The words under this one, level by level."""
        found = [*self.below[word.id]]
        for lower in found:
            found += self.below[lower.id]
        return found

    def dominates(self, upper: Word, lower: Word) -> bool:
        """Whether ``upper`` is an ancestor of ``lower``."""
        at = lower.head
        while at and at != upper.id:
            at = self.words[at - 1].head
        return bool(at)

    def first(self, word: Word) -> Word:
        """The first word of this one's subtree."""
        return min([word, *self.descendants(word)], key=by_id)

    def last(self, word: Word) -> Word:
        """The last word of this one's subtree."""
        return max([word, *self.descendants(word)], key=by_id)

    def siblings(self, word: Word, step: int) -> list[Word]:
        """The head's other dependents after (1) or before (-1) this one, nearest first."""
        if not word.head:
            return []
        return [w for w in self.below[word.head] if (w.id - word.id) * step > 0][::step]

    def move(self, word: Word, head: int | None) -> None:
        """Give the word a new head. The caller sees to it that no cycle remains."""
        below = self.below
        if word.head is not None:
            below[word.head] = [other for other in below[word.head] if other is not word]
        word.head = head
        if head is not None:
            insort(below[head], word, key=by_id)

    def set(self, word: Word, attribute: str, value: str | None) -> None:
        """Set a column, a feature or ``misc.Name``; None unsets it."""
        if attribute in _FIELDS:
            if getattr(word, _FIELDS[attribute]) != value:
                if attribute == "form":
                    self._respell(word, value or "_")
                setattr(word, _FIELDS[attribute], value or "_")
                self.index.pop(attribute, None)
                self.touched.append(word)
        elif attribute.startswith("misc."):
            word.set_misc(attribute[5:], value)
        else:
            self.set_feature(word, attribute, value)

    def set_feature(self, word: Word, feature: str, value: str | None) -> None:
        """Set a feature; None unsets it."""
        if word.feats.get(feature) == value:
            return
        if value is None:
            del word.feats[feature]
        else:
            word.feats[feature] = value
        if not self.touched or self.touched[-1] is not word:
            self.touched.append(word)

    def _respell(self, word: Word, form: str) -> None:
        """A multiword token that is just its words joined follows a word's new form."""
        for at, token in enumerate(self.sentence.multiwords):
            parts = self.words[token.first - 1 : token.last]
            if token.form == "".join(part.form for part in parts):
                spelled = "".join(form if part is word else part.form for part in parts)
                self.sentence.multiwords[at] = token._replace(form=spelled)
