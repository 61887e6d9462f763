"""A tagger in two passes: UPOS from the words, then features from the words and their UPOS."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import lru_cache
from struct import pack

import numpy as np

from gfud.formats.conllu import decode_feats, encode_feats
from gfud.learning.chain import Chain, Items
from gfud.learning.features import Features, expand, hashed, table_size
from gfud.learning.kernels import Array
from gfud.learning.model_file import State
from gfud.learning.progress import Progress, silently
from gfud.parser.atoms import normal, shape
from gfud.trees import Sentence

_COLUMNS = (
    *("known", "usual", "tag", "verb", "pronoun", "style"),
    *("form", "word", "shape", "length", "p1", "p2", "p3", "p4", "s1", "s2", "s3", "s4", "s5"),
)
"""``known`` and ``usual`` are the tags that the word had in training, and the commonest. ``verb``
and ``pronoun`` are the last such words before it; ``style`` tells how much of the sentence has
capitals; ``p3`` and ``s3`` are the first and the last three letters."""
_KNOWN, _USUAL, _TAG, _VERB, _PRONOUN, _STYLE, _FORM, _WORD = range(8)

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
"""
_FEATURES = f"""{_SPELLING}
w.tag; w.tag w.word; w.tag w.s1; w.tag w.s2; w.tag w.s3; w.tag w.s4; w.tag w-1.tag; w.tag w+1.tag
w.tag w-1.word; w.tag w+1.word; w.tag w-2.tag w-1.tag; w.tag w+1.tag w+2.tag; w.word w+1.tag
w.word w-1.tag; w.tag w.verb; w.tag w.verb w.s2; w.tag w.pronoun; w.tag w.verb w-1.tag w.s1
w.tag w-1.tag w-1.s1; w.tag w+1.tag w+1.s1; w.tag w-2.word w-1.tag
"""
_EPOCHS = 5
_EDGE = pack(f"{len(_COLUMNS)}I", *[hashed("\tedge")] * len(_COLUMNS))


class Tagger:
    """``bundles`` are the pairs of UPOS and FEATS that it can give; ``lexicon`` lists, for each
    word, the tags that it had in training."""

    def __init__(
        self,
        bundles: list[list[str]],
        lexicon: dict[str, str],
        size: int,
        upos: State,
        feats: State,
    ) -> None:
        self._bundles, self._lexicon, self._size = bundles, lexicon, size
        self._tags = sorted({tag for tag, _ in bundles})
        self._numbers = {tag: number for number, tag in enumerate(self._tags)}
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
        cls, sentences: Sequence[Sentence], seed: int, progress: Progress = silently
    ) -> Tagger:
        """A tagger learned from the UPOS and FEATS columns."""
        words = [word for sentence in sentences for word in sentence.words]
        bundles = sorted({(word.upos, encode_feats(word.feats)) for word in words})
        numbers = {bundle: number for number, bundle in enumerate(bundles)}
        seen: dict[str, Counter[str]] = defaultdict(Counter)
        for word in words:
            seen[normal(word.form)][word.upos] += 1
        tagger = cls(
            [list(bundle) for bundle in bundles],
            {word: _summary(tags) for word, tags in seen.items()},
            table_size(len(words), 128),
            {"templates": expand(_UPOS, _COLUMNS)},
            {"templates": expand(_FEATURES, _COLUMNS)},
        )

        @lru_cache(None)
        def known_elsewhere(word: str, tag: str) -> str:
            """Leaving out the word at hand makes rare words look as unseen ones will."""
            return _summary(seen[word] - Counter([tag]))

        upos, feats = [], []
        for sentence in sentences:
            known = [known_elsewhere(normal(word.form), word.upos) for word in sentence.words]
            atoms = _atoms(sentence, known)
            tags = np.array([tagger._numbers[word.upos] for word in sentence.words], np.int32)
            gold = [numbers[word.upos, encode_feats(word.feats)] for word in sentence.words]
            upos.append((tagger._upos_items(atoms, [-1] * len(tags)), tags))
            feats.append((tagger._feats_items(atoms, tags), np.array(gold, np.int32)))
        tagger._upos.train(upos, _EPOCHS, seed, progress, "tagger")
        tagger._feats.train(feats, _EPOCHS, seed, progress, "features")
        return tagger

    def tag(self, sentence: Sentence, add_features: bool = False) -> None:
        """Give UPOS and features to the words without UPOS, and if asked features to the rest."""
        words = sentence.words
        atoms = _atoms(sentence, [self._lexicon.get(normal(word.form), "") for word in words])
        given = [self._numbers.get(word.upos, -1) if word.upos != "_" else -1 for word in words]
        tags = self._upos.classify(self._upos_items(atoms, given))
        bundles = self._feats.classify(self._feats_items(atoms, tags))
        for word, bundle in zip(words, bundles.tolist(), strict=True):
            tag, feats = self._bundles[bundle]
            if word.upos == "_" or (add_features and word.upos == tag):
                word.upos, word.feats = tag, word.feats or decode_feats(feats)

    def state(self) -> State:
        """The constructor's arguments."""
        return {
            "bundles": self._bundles,
            "lexicon": self._lexicon,
            "size": self._size,
            "upos": {"templates": self._upos_features.templates, "weights": self._upos.weights},
            "feats": {"templates": self._feats_features.templates, "weights": self._feats.weights},
        }

    def _upos_items(self, atoms: Array, given: list[int]) -> Items:
        slots = self._upos_features.word_slots(atoms, 0, len(given))
        return Items(slots, np.array(given, np.int32), np.arange(len(given)) > 0)

    def _feats_items(self, atoms: Array, tags: Array) -> Items:
        verb = pronoun = 0
        last = []
        for tag, word in zip(tags.tolist(), atoms[:-1, _WORD].tolist(), strict=True):
            last.append((verb, pronoun))
            if (name := self._tags[tag]) in ("AUX", "PRON", "VERB"):
                verb, pronoun = (verb, word) if name == "PRON" else (word, pronoun)
        atoms[:-1, _TAG] = self._tag_atoms[tags]
        atoms[:-1, _VERB : _PRONOUN + 1] = last
        slots = self._feats_features.word_slots(atoms, 0, len(tags))
        return Items(slots, tags, np.arange(len(tags)) > 0)


def _summary(tags: Counter[str]) -> str:
    """The commonest tag, then the others that are not freak cases."""
    ranked = sorted(tags, key=lambda tag: (-tags[tag], tag))
    return " ".join(ranked[:1] + sorted(t for t in ranked[1:] if 30 * tags[t] > tags[ranked[0]]))


def _atoms(sentence: Sentence, known: Sequence[str]) -> Array:
    forms = [word.form for word in sentence.words]
    data = bytearray().join([*map(_row, forms, known), _EDGE])
    atoms = np.frombuffer(data, np.uint32).reshape(-1, len(_COLUMNS))
    capitals = sum(form[:1].isupper() for form in forms)
    atoms[:, _STYLE] = hashed(f"{capitals > 0} {2 * capitals > len(forms)}")
    return atoms


@lru_cache(1 << 16)
def _row(form: str, known: str) -> bytes:
    word = normal(form)
    spelling = [form, word, shape(form), str(min(len(form), 12))]
    spelling += [word[:n] for n in range(1, 5)] + [word[-n:] for n in range(1, 6)]
    usual = known.partition(" ")[0] or shape(form)[:1]
    return pack(
        f"{len(_COLUMNS)}I", hashed(known), hashed(usual), 0, 0, 0, 0, *map(hashed, spelling)
    )
