"""A tagger in two passes: UPOS from the words, then features from the words and their UPOS."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import lru_cache
from random import Random
from struct import pack
from unicodedata import category

import numpy as np

from gfud.formats.conllu import decode_feats, encode_feats
from gfud.formats.word_list import Entry
from gfud.learning.chain import Chain, Items
from gfud.learning.features import Features, expand, hashed, table_size
from gfud.learning.kernels import Array
from gfud.learning.model_file import State
from gfud.learning.progress import Progress, silently
from gfud.parser.atoms import SYNTACTIC, normal, shape
from gfud.parser.tagging.word_list import Match, WordList
from gfud.trees import Sentence, Word

Readings = Callable[[Word], Sequence[Entry]]
"""What is known of a word from elsewhere, such as a grammar."""

_LISTED = ("reading", "listed", "readings", "either")
_COLUMNS = (
    *("tag", "verb", "pronoun", "style", *_LISTED, "known", "usual"),
    *("form", "word", "shape", "length", "p1", "p2", "p3", "p4", "s1", "s2", "s3", "s4", "s5"),
    "kind",
)
"""``known`` and ``usual`` are the tags that the word had in training, and the commonest. ``verb``
and ``pronoun`` are the last such words before it; ``style`` tells how much of the sentence has
capitals; ``p3`` and ``s3`` are the first and the last three letters, and ``kind`` the Unicode
classes of all. A word list gives ``listed``
tags, and ``readings`` with features, of which ``reading`` has those of the word's tag. ``either``
is the known and the listed tags together."""
_TAG, _VERB, _PRONOUN, _STYLE, _READING = range(5)
_WORD = _COLUMNS.index("word")

_SPELLING = """
w.form; w.word; w.shape; w.length w.shape; w.p1; w.p2; w.p3; w.p4; w.s1; w.s2; w.s3; w.s4; w.s5
w-1.word; w+1.word; w-2.word; w+2.word; w-1.word w.word; w.word w+1.word
w-1.s2 w.s2; w.s2 w+1.s2; w-1.s3; w+1.s3
"""
_UPOS = f"""{_SPELLING}
w.known; w.usual; w.known w.shape; w.known w.s2; w.known w.s1 w.shape; w.known w.shape w.style
w-1.known; w+1.known; w+2.usual; w-2.usual; w+1.usual w+2.usual; w-2.usual w-1.usual
w-1.usual w.known; w.known w+1.known; w-1.usual w+1.usual; w-1.usual w.known w+1.usual
w.known w+1.usual w+2.usual; w-2.usual w-1.usual w.known; w.word w+1.usual; w-1.usual w.word
w.word w+1.known; w.word w+1.usual w+2.usual; w.word w+2.usual; w.word w+3.usual; w-2.usual w.word
w-1.word w.known; w.known w+1.word; w-1.word w+1.word; w-2.word w-1.word; w+1.word w+2.word
w-1.shape w.shape; w.shape w+1.shape; w-1.shape w.shape w+1.shape; w-1.shape w.form
w.kind; w.kind w.known; w.known w.shape w-1.kind
w.listed; w.readings; w.listed w.known; w.listed w.shape w-1.shape; w.either; w.listed w.s2
w+1.either; w+1.readings; w-1.readings; w.either w+1.either; w-1.either w.either
w-1.word w.either; w.either w+1.word; w-1.usual w.readings; w.readings w+1.usual
"""
_FEATURES = f"""{_SPELLING}
w.tag; w.tag w.word; w.tag w.s1; w.tag w.s2; w.tag w.s3; w.tag w.s4; w.tag w-1.tag; w.tag w+1.tag
w.tag w-1.word; w.tag w+1.word; w.tag w-2.tag w-1.tag; w.tag w+1.tag w+2.tag; w.word w+1.tag
w.word w-1.tag; w.tag w.verb; w.tag w.verb w.s2; w.tag w.pronoun; w.tag w.verb w-1.tag w.s1
w.tag w-1.tag w-1.s1; w.tag w+1.tag w+1.s1; w.tag w-2.word w-1.tag
w.reading; w.reading w.s1; w.reading w-1.tag; w.reading w+1.tag; w.tag w+1.reading
w.tag w-1.reading; w.reading w-1.word
"""
_EPOCHS = 5
_UNLISTED = 0.1, 0.2
"""The share of unseen words that training takes to be missing from the word list, in the trees and
in the extra ones. The list was often made with the former at hand, and has all of the latter."""
_FUNCTIONAL = ("advmod", "aux", "case", "cc", "cop", "det", "expl", "mark", "nummod", "punct")
"""The relations for which UD allows only some tags."""
_EDGE = pack(f"{len(_COLUMNS)}I", *[hashed("\tedge")] * len(_COLUMNS))


class Tagger:
    """``bundles`` are the pairs of UPOS and FEATS that it can give; ``lexicon`` lists, for each
    word, the tags that it had in training. ``xpos`` has the numbers of each XPOS tag's bundles,
    and ``labels`` the tags that function words with each relation had."""

    def __init__(
        self,
        bundles: list[list[str]],
        lexicon: dict[str, str],
        size: int,
        upos: State,
        feats: State,
        xpos: dict[str, list[int]] | None = None,
        labels: dict[str, list[str]] | None = None,
        words: WordList | None = None,
    ) -> None:
        self._xpos, self._labels = xpos or {}, labels or {}
        self._bundles, self._lexicon, self._size, self._words = bundles, lexicon, size, words
        self._tags = sorted({tag for tag, _ in bundles})
        self._numbers = {tag: number for number, tag in enumerate(self._tags)}
        self._bundle_tags = np.array([self._numbers[tag] for tag, _ in bundles])
        self._tag_atoms = np.array([hashed(tag) for tag in self._tags], np.uint32)
        self._upos_features = Features(upos["templates"], size, _COLUMNS)
        self._feats_features = Features(feats["templates"], size, _COLUMNS)
        # Group i allows tag i alone, for a word whose tag is given, and the last group any.
        given = np.vstack((np.eye(len(self._tags)), np.ones(len(self._tags))))
        self._upos = Chain([[tag] for tag in self._tags], given, size, upos.get("weights"))
        fitting = np.array([[own == tag for own, _ in bundles] for tag in self._tags])
        components = [column.split("|") for _, column in bundles]
        self._feats = Chain(components, fitting, size, feats.get("weights"))

    @classmethod
    def train(
        cls,
        sentences: Sequence[Sentence],
        seed: int,
        progress: Progress = silently,
        extra: Sequence[Sentence] = (),
        words: WordList | None = None,
    ) -> Tagger:
        """A tagger learned from the UPOS and FEATS columns. ``extra`` sentences count for less."""
        every = [word for sentence in (*sentences, *extra) for word in sentence.words]
        bundles = sorted({(word.upos, encode_feats(word.feats)) for word in every})
        numbers = {bundle: number for number, bundle in enumerate(bundles)}
        seen: dict[str, Counter[str]] = defaultdict(Counter)
        xpos: dict[str, set[int]] = defaultdict(set)
        for word in (word for sentence in sentences for word in sentence.words):
            seen[normal(word.form)][word.upos] += 1
            xpos[word.xpos].add(numbers[word.upos, encode_feats(word.feats)])
        columns = [column for column in _COLUMNS if words or column not in _LISTED]
        tagger = cls(
            [list(bundle) for bundle in bundles],
            {word: _summary(tags) for word, tags in seen.items()},
            table_size(len(every), 128),
            {"templates": expand(_UPOS, columns)},
            {"templates": expand(_FEATURES, columns)},
            {tag: sorted(found) for tag, found in xpos.items() if tag != "_"},
            _tags_by_label(sentences),
            words,
        )

        @lru_cache(None)
        def known_elsewhere(word: str, tag: str) -> str:
            """Leaving out the word at hand makes rare words look as unseen ones will."""
            return _summary(seen[word] - Counter([tag]))

        upos, feats, random = [], [], Random(seed)
        for number, sentence in enumerate((*sentences, *extra)):
            known = tagger._known(sentence)
            if number < len(sentences):
                known = [known_elsewhere(normal(word.form), word.upos) for word in sentence.words]
            unlisted = _UNLISTED[number >= len(sentences)]
            matches = [
                match if tags or random.random() > unlisted else Match()
                for match, tags in zip(tagger._matches(sentence), known, strict=True)
            ]
            atoms = _atoms(sentence, known, matches)
            tags = np.array([tagger._numbers[word.upos] for word in sentence.words], np.int32)
            gold = [numbers[word.upos, encode_feats(word.feats)] for word in sentence.words]
            upos.append((tagger._upos_items(atoms, [-1] * len(tags)), tags))
            feats.append((tagger._feats_items(atoms, tags, matches), np.array(gold, np.int32)))
        tagger._upos.train(upos, _EPOCHS, seed, progress, "tagger", len(extra))
        tagger._feats.train(feats, _EPOCHS, seed, progress, "features", len(extra))
        return tagger

    def tag(
        self,
        sentence: Sentence,
        add_features: bool = False,
        readings: Readings | None = None,
        by_label: bool = False,
    ) -> None:
        """Give UPOS and features to the words without UPOS, and if asked features to the rest.

        A word with an XPOS tag gets what words with that tag had in training. Its ``readings``,
        if it has any, take the place of the word list's. ``by_label`` holds each word to the tags
        that go with its label.
        """
        words, matches = sentence.words, self._matches(sentence)
        if readings and self._words:
            found = map(readings, words)
            matches = [Match(tuple(e)) if e else m for e, m in zip(found, matches, strict=True)]
        atoms = _atoms(sentence, self._known(sentence), matches)
        by_xpos = {i: self._xpos[w.xpos] for i, w in enumerate(words) if w.xpos in self._xpos}
        if 2 * len(by_xpos) <= len(words):  # another tag set, with a few names in common
            by_xpos = {}
        only = {i: _mask(self._bundle_tags[b], len(self._tags)) for i, b in by_xpos.items()}
        for i, fitting in self._fitting(sentence).items() if by_label else ():
            only.setdefault(i, _mask([self._numbers[tag] for tag in fitting], len(self._tags)))
        tags = self._upos.classify(self._upos_items(atoms, self._given(sentence)), only=only)
        only = {i: _mask(bundles, len(self._bundles)) for i, bundles in by_xpos.items()}
        bundles = self._feats.classify(self._feats_items(atoms, tags, matches), only=only)
        for word, bundle in zip(words, bundles.tolist(), strict=True):
            tag, feats = self._bundles[bundle]
            if word.upos == "_" or (add_features and word.upos == tag):
                word.upos, word.feats = tag, word.feats or decode_feats(feats)

    def misfits(self, sentence: Sentence) -> list[Word]:
        """The words whose tags do not go with their labels."""
        words = sentence.words
        return [
            words[i] for i, tags in self._fitting(sentence).items() if words[i].upos not in tags
        ]

    def doubts(self, sentence: Sentence, margin: float) -> list[tuple[float, int, str]]:
        """The other tags that score within a margin of those of `tag`, closest first.

        Each comes after the score that it loses, and the index of its word.
        """
        atoms = _atoms(sentence, self._known(sentence), self._matches(sentence))
        items = self._upos_items(atoms, self._given(sentence))
        close = _close(self._upos, items, margin)
        return [(regret, i, self._tags[tag]) for regret, i, tag in close]

    def feature_doubts(
        self, sentence: Sentence, margin: float
    ) -> list[tuple[float, int, dict[str, str]]]:
        """As `doubts`, for those features of a tagged sentence that bear on syntax."""
        matches = self._matches(sentence)
        atoms = _atoms(sentence, self._known(sentence), matches)
        items = self._feats_items(atoms, np.array(self._given(sentence), np.int32), matches)
        found = []
        for regret, i, bundle in _close(self._feats, items, margin):
            own, other = sentence.words[i].feats, decode_feats(self._bundles[bundle][1])
            if any(own.get(name) != other.get(name) for name in SYNTACTIC):
                found.append((regret, i, other))
        return found

    def state(self) -> State:
        """The constructor's arguments, but for the word list."""
        return {
            "bundles": self._bundles,
            "lexicon": self._lexicon,
            "size": self._size,
            "xpos": self._xpos,
            "labels": self._labels,
            "upos": {"templates": self._upos_features.templates, "weights": self._upos.weights},
            "feats": {"templates": self._feats_features.templates, "weights": self._feats.weights},
        }

    def _fitting(self, sentence: Sentence) -> dict[int, list[str]]:
        return {w.id - 1: tags for w in _plain(sentence) if (tags := self._labels.get(w.relation))}

    def _known(self, sentence: Sentence) -> list[str]:
        return [self._lexicon.get(normal(word.form), "") for word in sentence.words]

    def _matches(self, sentence: Sentence) -> list[Match]:
        return [self._words.match(w.form) if self._words else Match() for w in sentence.words]

    def _given(self, sentence: Sentence) -> list[int]:
        return [self._numbers.get(w.upos, -1) if w.upos != "_" else -1 for w in sentence.words]

    def _upos_items(self, atoms: Array, given: list[int]) -> Items:
        slots = self._upos_features.word_slots(atoms, 0, len(given))
        return Items(slots, np.array(given, np.int32), np.arange(len(given)) > 0)

    def _feats_items(self, atoms: Array, tags: Array, matches: Sequence[Match]) -> Items:
        verb = pronoun = 0
        last = []
        names = [self._tags[tag] for tag in tags.tolist()]
        for name, word in zip(names, atoms[:-1, _WORD].tolist(), strict=True):
            last.append((verb, pronoun))
            if name in ("AUX", "PRON", "VERB"):
                verb, pronoun = (verb, word) if name == "PRON" else (word, pronoun)
        atoms[:-1, _TAG] = self._tag_atoms[tags]
        atoms[:-1, _VERB : _PRONOUN + 1] = last
        if self._words:
            atoms[:-1, _READING] = list(map(_readings, matches, names))
        slots = self._feats_features.word_slots(atoms, 0, len(tags))
        return Items(slots, tags, np.arange(len(tags)) > 0)


def _close(chain: Chain, items: Items, margin: float) -> list[tuple[float, int, int]]:
    """The regret, item and class of each change to the best classes that loses under a margin."""
    classes = chain.classify(items)
    regrets = chain.regrets(items, classes)
    regrets[np.arange(len(classes)), classes] = np.inf
    return sorted((float(regrets[i, c]), i, c) for i, c in np.argwhere(regrets < margin).tolist())


def _plain(sentence: Sentence) -> list[Word]:
    """The words but those that head a fixed expression, whose tag has no say in its label."""
    fixed = {word.head for word in sentence.words if word.deprel == "fixed"}
    return [word for word in sentence.words if word.id not in fixed]


def _tags_by_label(sentences: Sequence[Sentence]) -> dict[str, list[str]]:
    tags: dict[str, set[str]] = defaultdict(set)
    for word in (word for sentence in sentences for word in _plain(sentence)):
        tags[word.relation].add(word.upos)
    return {relation: sorted(tags[relation]) for relation in _FUNCTIONAL if relation in tags}


def _mask(numbers: Sequence[int] | Array, size: int) -> Array:
    mask = np.zeros(size, np.bool_)
    mask[numbers] = True
    return mask


def _summary(tags: Counter[str]) -> str:
    """The commonest tag, then the others that are not freak cases."""
    ranked = sorted(tags, key=lambda tag: (-tags[tag], tag))
    return " ".join(ranked[:1] + sorted(t for t in ranked[1:] if 30 * tags[t] > tags[ranked[0]]))


def _atoms(sentence: Sentence, known: Sequence[str], matches: Sequence[Match]) -> Array:
    forms = [word.form for word in sentence.words]
    data = bytearray().join([*map(_row, forms, known, matches), _EDGE])
    atoms = np.frombuffer(data, np.uint32).reshape(-1, len(_COLUMNS))
    capitals = sum(form[:1].isupper() for form in forms)
    atoms[:, _STYLE] = hashed(f"{capitals > 0} {2 * capitals > len(forms)}")
    return atoms


@lru_cache(1 << 16)
def _row(form: str, known: str, match: Match) -> bytes:
    word = normal(form)
    spelling = [form, word, shape(form), str(min(len(form), 12))]
    spelling += [word[:n] for n in range(1, 5)] + [word[-n:] for n in range(1, 6)]
    spelling.append("".join(sorted({category(letter)[0] for letter in form})))
    tags = sorted({entry.upos for entry in match.entries})
    part = "head" if match.head else "tail" if match.tail else ""
    listed = " ".join([part, *tags])
    either = " ".join(sorted({*known.split(), *(() if part and known else tags)})) or shape(form)
    usual = known.partition(" ")[0] or shape(form)[:1]
    if not known and len(tags) == 1 and not match.tail and form.islower():
        usual = tags[0]
    atoms = (hashed(listed), _readings(match), *map(hashed, (either, known, usual, *spelling)))
    return pack(f"{len(_COLUMNS)}I", 0, 0, 0, 0, 0, *atoms)


@lru_cache(1 << 16)
def _readings(match: Match, tag: str = "") -> int:
    """The atom of a word's readings in the list, or of those with a tag."""
    found = {f"{e.upos} {e.feats}" for e in match.entries if tag in ("", e.upos)}
    return hashed(" ".join([tag, match.tail if found else "", *sorted(found)]))
