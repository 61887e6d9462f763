"""Plain text to sentences of words, as a treebank divides them.

Text is cut into pieces: runs of letters, runs of digits, and single other characters. A
classifier says whether a token, or a sentence, ends after each piece. Where training showed
nothing like it, a simple rule decides.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, zip_longest
from struct import pack
from typing import NamedTuple

import numpy as np

from gfud.learning.chain import Chain, Items
from gfud.learning.features import Features, expand, hashed, table_size
from gfud.learning.kernels import Array, small_job
from gfud.learning.model_file import State
from gfud.learning.progress import Progress, silently
from gfud.parser.atoms import normal, shape
from gfud.trees import MultiwordToken, Sentence, Word

_UNSPACED = "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff"  # Thai, Han, ...
_MARKS = (
    "\u0300-\u036f\u0483-\u0489\u0591-\u05bd\u064b-\u065f\u0900-\u0963\u0981-\u0dff\u200d\ufe0f"
)
_PIECE = re.compile(rf"(?:[^\W\d_{_UNSPACED}]|[{_MARKS}])+|\d+|\S[{_MARKS}]*")
_ADDRESS = re.compile(r"://|^\W*www\.|\w@\w|\w\.(?:com|org|net|edu|gov)\b")
_STOPS = frozenset(".?!…。｡．？！؟।")
_CLOSERS = "\"'”’»)]」』）》〉】〕"
_UNSPACED_STOP = re.compile(
    rf"(?:[。｡？！]|．(?!\d)|(?<=[{_UNSPACED}])[?!])[。｡．？！?!…{re.escape(_CLOSERS)}]*"
)
"""Where Chinese and Japanese may end a sentence, with no space after it."""

_JOIN, _TOKEN, _SENTENCE = range(3)
_GROUPS = (
    (_JOIN, _TOKEN, _SENTENCE),
    (_TOKEN, _JOIN, _SENTENCE),
    (_SENTENCE, _TOKEN, _JOIN),  # unused, but model files have weights for it
    (_TOKEN, _SENTENCE),
    (_SENTENCE, _TOKEN),
    (_TOKEN, _SENTENCE, _JOIN),
)
"""The choices inside a chunk, and after one, each led by the rule's. The last group is for the
languages whose words may hold spaces."""
_AFTER_CHUNK, _AFTER_STOP, _AT_WEAK_SPACE = 3, 4, 5
_CLASSES = [(group, choice) for group, choices in enumerate(_GROUPS) for choice in choices]
# Enough to outweigh hash collisions, where training has said nothing.
_HEAD_START = np.array([0.1 * (choice == _GROUPS[group][0]) for group, choice in _CLASSES])

_COLUMNS = ("form", "word", "shape", "suffix", "start", "rest", "chunk", "outline", "address")
"""A chunk is what stands between spaces. ``start`` and ``rest`` are its parts up to the piece's
end and after it, and ``outline`` their shapes. ``shape`` tells whether a space follows."""
_TEMPLATES = """
w.shape; w.word; w.form; w+1.word; w+1.form; w+1.shape; w-1.word w.word; w.word w+1.word
w.word w+1.form; w.shape w+1.shape; w-1.shape w.shape w+1.shape; w.shape w+1.shape w+2.shape
w-1.shape w.word w+1.shape; w.word w+1.shape; w.shape w+1.form; w+1.form w+2.word
w-1.word w.word w+1.shape; w.word w+1.word w+2.word; w.shape w+1.word w+2.word
w.word w+1.word w+2.shape
w-2.shape w-1.shape w.shape w+1.shape; w.shape w+1.shape w+2.shape w+3.shape; w.suffix w+1.shape
w.start; w.rest; w.start w.rest; w.outline; w.outline w+1.shape; w.address
w.address w+1.word w+2.shape
w.chunk w+1.shape; w+1.chunk; w-1.suffix w.word
"""
_EDGE = pack(f"{len(_COLUMNS)}I", *[hashed("\tedge")] * len(_COLUMNS))
_EPOCHS = 4
_WINDOW = 4000  # pieces classified at a time
_AHEAD = 3
_LONGEST_SENTENCE = 500


class _Chunk(NamedTuple):
    pieces: list[str]
    rows: bytes
    groups: list[int]
    stops: bool
    spaced: bool = True


class Tokeniser:
    """``multiwords`` gives the words of each token that holds several, and ``clitics`` the
    endings that are words of their own whatever they end. A word holds at most ``spaces``."""

    def __init__(
        self,
        multiwords: dict[str, list[str]],
        clitics: list[str],
        templates: list[str],
        size: int,
        weights: Array | None = None,
        spaces: int = 0,
    ) -> None:
        self._multiwords, self._clitics, self._spaces = multiwords, clitics, int(spaces)
        self._features = Features(templates, size, _COLUMNS)
        groups = range(_AT_WEAK_SPACE + bool(spaces))
        classes = [c for c in _CLASSES if c[0] in groups]
        allowed = np.array([[own == g for own, _ in classes] for g in groups])
        self._chain = Chain([[str(c)] for c in classes], allowed, size, weights)

    @classmethod
    def train(
        cls, sentences: Sequence[Sentence], seed: int, progress: Progress = silently
    ) -> Tokeniser:
        """A tokeniser learned from the tokens of sentences and their ``SpaceAfter``."""
        size = table_size(sum(len(sentence.words) for sentence in sentences), 32)
        spaces = max(len(word.form.split()) - 1 for s in sentences for word in s.words)
        templates = expand(_TEMPLATES, _COLUMNS)
        tokeniser = cls(*_multiwords(sentences), templates, size, spaces=max(spaces, 0))
        punctuated = 2 * sum(_stops(s.words[-1].form) for s in sentences) > len(sentences)
        pairs = zip_longest(sentences, sentences[1:])
        examples = [tokeniser._example(*pair, punctuated) for pair in pairs]
        tokeniser._chain.train(examples, _EPOCHS, seed, progress, "tokeniser")
        return tokeniser

    def sentences(self, chunks: Iterable[str], split: bool = True) -> Iterator[Sentence]:
        """The sentences of a paragraph, given as what stands between its spaces.

        Without ``split`` a sentence ends only where it grows too long to parse.
        """
        sentence, token = Sentence([]), ""
        for piece, spaced, choice in self._choices(chunks):
            token += piece
            if choice == _JOIN and spaced and token.count(" ") < self._spaces:
                token += " "
            elif choice != _JOIN or spaced:
                self._add(sentence, token, "_" if spaced else "SpaceAfter=No")
                token = ""
                if (split and choice == _SENTENCE) or len(sentence.words) >= _LONGEST_SENTENCE:
                    yield sentence
                    sentence = Sentence([])
        if token:
            self._add(sentence, token.rstrip(" "), "_")
        if sentence.words:
            yield sentence

    def state(self) -> State:
        """The constructor's arguments."""
        return {
            "multiwords": self._multiwords,
            "clitics": self._clitics,
            "templates": self._features.templates,
            "size": self._features.size,
            "weights": self._chain.weights,
            "spaces": self._spaces,
        }

    def _choices(self, texts: Iterable[str]) -> Iterator[tuple[str, bool, int]]:
        window: list[_Chunk] = []
        pieces = 0
        for chunk in _chunks(texts):
            window.append(chunk)
            pieces += len(window[-1].pieces)
            if pieces >= _WINDOW and len(window) > _AHEAD:
                yield from self._classify(window[:-_AHEAD], window[-_AHEAD:])
                window, pieces = window[-_AHEAD:], 0
        if window:
            yield from self._classify(window, [])

    def _classify(
        self, chunks: list[_Chunk], ahead: list[_Chunk]
    ) -> Iterator[tuple[str, bool, int]]:
        with small_job(sum(len(chunk.pieces) for chunk in chunks)):
            scores = self._chain.scores(self._items(chunks, ahead))
        classes = iter((scores + _HEAD_START[: scores.shape[1]]).argmax(axis=1).tolist())
        for chunk in chunks:
            for number, piece in enumerate(chunk.pieces, 1):
                spaced = chunk.spaced and number == len(chunk.pieces)
                yield piece, spaced, _CLASSES[next(classes)][1]

    def _items(self, chunks: list[_Chunk], ahead: list[_Chunk]) -> Items:
        groups: list[int] = []
        for chunk, following in zip(chunks, [*chunks[1:], *ahead, None], strict=False):
            ends = chunk.stops and not (following and following.pieces[0][0].islower())
            weak = self._spaces and chunk.spaced
            last = _AFTER_STOP if ends else _AT_WEAK_SPACE if weak else _AFTER_CHUNK
            groups += (*chunk.groups, last)
        data = bytearray().join([*(chunk.rows for chunk in chunks + ahead), _EDGE])
        atoms = np.frombuffer(data, np.uint32).reshape(-1, len(_COLUMNS))
        slots = self._features.word_slots(atoms, 0, len(groups))
        return Items(slots, np.array(groups, np.int32), np.zeros(len(groups), np.bool_))

    def _example(
        self, sentence: Sentence, following: Sentence | None, punctuated: bool
    ) -> tuple[Items, Array]:
        tokens, own = list(sentence.tokens()), sentence.spelled()
        space = "" if "SpaceAfter=No" in tokens[-1].misc else " "
        ahead = following.spelled().split()[:_AHEAD] if following else []
        chunks = list(_chunks((own + space + " ".join(ahead)).split()))
        items = self._items(chunks, [])
        ends = set(accumulate(len("".join(token.form.split())) for token in tokens))
        last = max(ends)
        offsets = accumulate(len(piece) for chunk in chunks for piece in chunk.pieces)
        choices = [
            _SENTENCE if offset == last else _TOKEN if offset in ends else _JOIN
            for offset in offsets
            if offset <= last
        ]
        gold = [
            _CLASSES.index((group, choice if choice in _GROUPS[group] else _TOKEN))
            for group, choice in zip(items.groups.tolist(), choices, strict=False)
        ]
        # An end without a stop teaches nothing if text would have a paragraph break there, or if
        # the treebank leaves stops out, as a generated one may.
        comments = following.comments if following else ["# newdoc"]
        opens = any(comment.startswith(("# newpar", "# newdoc")) for comment in comments)
        kept = len(gold) - bool(gold and (opens or not punctuated) and not _stops(own))
        return Items(*(column[:kept] for column in items)), np.array(gold[:kept], np.int32)

    def _add(self, sentence: Sentence, token: str, misc: str) -> None:
        first, lower = len(sentence.words) + 1, token.lower()
        forms = self._multiwords.get(lower)
        if " " in token:  # UD lets a word hold spaces, but not a token of several words
            forms = []
        elif forms is None:
            clitic = next((c for c in self._clitics if lower.endswith(c) and lower != c), None)
            forms = [lower[: -len(clitic)], clitic] if clitic else []
        if len(forms) < 2:
            sentence.words.append(Word(first, token, misc=misc))
            return
        if "".join(forms) == lower and len(lower) == len(token):
            ends = list(accumulate(map(len, forms)))
            forms = [token[start:end] for start, end in zip([0, *ends], ends, strict=False)]
        elif token[0].isupper():
            forms = [forms[0].capitalize(), *forms[1:]]
        sentence.multiwords.append(MultiwordToken(first, first + len(forms) - 1, token, misc))
        sentence.words += [Word(first + i, form) for i, form in enumerate(forms)]


def _chunks(texts: Iterable[str]) -> Iterator[_Chunk]:
    """A stop that needs no space ends a chunk too, so it is read alike with and without one."""
    for text in texts:
        start = 0
        for stop in () if text.isascii() else _UNSPACED_STOP.finditer(text):
            if stop.end() < len(text):
                yield _chunk(text[start : stop.end()])._replace(spaced=False)
                start = stop.end()
        yield _chunk(text[start:])


def _chunk(text: str) -> _Chunk:
    return _cut(text) if len(text) < 30 else _cut.__wrapped__(text)


@lru_cache(1 << 16)
def _cut(text: str) -> _Chunk:
    pieces = _PIECE.findall(text)
    address = bool(_ADDRESS.search(text))
    rows, groups, end = [], [], 0
    for i, piece in enumerate(pieces):
        end += len(piece)
        start, rest, word = text[max(0, end - 20) : end], text[end : end + 20], normal(piece)
        spelling = (piece, word, shape(piece) + " " * (not rest), word[-3:], normal(start))
        outline = f"{shape(start[-6:])} {shape(rest[:6])}"
        context = (
            normal(rest),
            normal(text[:20]),
            outline,
            f"{address} {any(map(str.isalnum, rest))}",
        )
        rows.append(pack(f"{len(_COLUMNS)}I", *map(hashed, spelling + context)))
        if rest:
            joined = _rule_joins(pieces[i - 1] if i else "", piece, rest)
            inside = address and start.strip("(<[\"'") and any(map(str.isalnum, rest))
            groups.append(0 if joined or inside else 1)
    return _Chunk(pieces, b"".join(rows), groups, _stops(text))


def _stops(text: str) -> bool:
    return text.rstrip(_CLOSERS)[-1:] in _STOPS


def _rule_joins(previous: str, piece: str, rest: str) -> bool:
    """Whether the rule keeps ``piece`` with what follows: "B2", "3.5", "isn't", "..."."""

    def binds(left: str, sign: str, right: str) -> bool:
        if sign in ".,:":
            return left.isdigit() and right.isdigit()
        return sign in "'’-" and left.isalnum() and right.isalnum()

    if piece[0].isalnum():
        return rest[0].isalnum() or binds(piece[-1], rest[0], rest[1:2])
    return piece == rest[0] or binds(previous[-1:], piece, rest[0])


def _multiwords(sentences: Iterable[Sentence]) -> tuple[dict[str, list[str]], list[str]]:
    readings: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
    for sentence in sentences:
        for token in sentence.tokens():
            words = (
                sentence.words[token.first - 1 : token.last]
                if isinstance(token, MultiwordToken)
                else []
            )
            readings[token.form.lower()][tuple(word.form.lower() for word in words)] += 1
    usual = {token: counts.most_common(1)[0][0] for token, counts in readings.items()}
    multiwords = {token: list(forms) for token, forms in usual.items() if forms}
    hosts = Counter(forms[-1] for token, forms in multiwords.items() if token.endswith(forms[-1]))
    clitics = [
        ending
        for ending, count in hosts.most_common()
        if count >= 3 and 2 * count > sum(t.endswith(ending) and t != ending for t in usual)
    ]
    exceptions: dict[str, list[str]] = {
        t: [] for t, forms in usual.items() if not forms and t.endswith(tuple(clitics))
    }
    return multiwords | exceptions, sorted(clitics, key=len, reverse=True)
