"""What each form of a text could be: the lexemes that it may belong to, and its cells in them."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from math import log
from typing import NamedTuple

import numpy as np

from gfud.formats.conllu import decode_feats
from gfud.learning.kernels import Array
from gfud.lexicon.corpus.dictionary import Dictionary
from gfud.lexicon.corpus.endings import Endings
from gfud.lexicon.corpus.spelling import Letters, Suffixes
from gfud.lexicon.corpus.states import EDGE, OPEN, State, States, folded
from gfud.trees import Sentence, Word

_VOCABULARY = {
    "NOUN": 6000, "PROPN": 3000, "ADJ": 2000, "VERB": 1500, "ADV": 400,
    "ADP": 20, "SCONJ": 8, "CCONJ": 2, "DET": 8, "PRON": 5, "AUX": 2, "NUM": 10,
}  # fmt: skip
"""Roughly how many words of each class a language has in use, beyond those that are known."""
_COMMONNESS = {"NOUN": 0.0, "PROPN": 0.0, "ADJ": 0.1, "VERB": 0.3, "ADV": 0.7}
"""The odds of a class grow by this power of a form's frequency; for function words, by 1."""
_IRREGULAR = 0.002  # the chance of a form that no known change gives
_COMMON_CELL = 0.04
_OTHER_FORM = 0.05  # that a known word has another form than the known one
_HOMONYM = 0.02  # that a known form is also that of an unknown word
_UNUSUAL = 0.1  # the odds of a cell, for each feature in which it differs from its state
_WRONG_CASE = 0.003
_MOST_CHOICES = 24
_MOST_MODELS = 500  # lexemes of each class that the endings are learned from
_LONGEST = 50

LOWER, UPPER, EITHER = range(3)


class Lexeme(NamedTuple):
    """A lemma in lower case. A function word is a lexeme in each ``state`` that it has."""

    lemma: str
    upos: str
    gender: str = ""
    state: int = EDGE


class _Cell(NamedTuple):
    state: int
    feats: str
    share: float


_Choices = dict[Lexeme, dict[int, float]]
"""For each lexeme, the chance that each of its cells has the form."""


class Readings:
    """A *type* is a form with its use of capitals. A *choice* is a lexeme for a type, and a
    *reading* a cell of a choice. Each is numbered, and the arrays are indexed by those numbers."""

    def __init__(self, sentences: Sequence[Sentence], states: States, known: Dictionary) -> None:
        self._states = states
        self._cells: list[_Cell] = []
        self._cell = cache(self._new_cell)
        self._spelled: dict[Lexeme, str] = {}
        self._known: dict[str, _Choices] = defaultdict(lambda: defaultdict(dict))
        self._filled: set[tuple[Lexeme, int]] = set()
        self._uses: Counter[tuple[str, Lexeme]] = Counter()
        self._capitals: dict[str, Counter[bool]] = defaultdict(Counter)
        self._endings = Endings(self._learn(known))
        self._fallbacks = list(self._any_form())

        keys = list(_types(sentences))
        counts = Counter(keys)
        numbers = {key: number for number, key in enumerate(counts)}
        self.lengths = np.array([len(sentence.words) for sentence in sentences])
        self.types = np.array([numbers[key] for key in keys])
        """Of each word in the text."""
        self._letters = Letters({form for form, _ in counts} | {x.lemma for x in self._spelled})
        self._lengths = cache(self._letters.log_chance)
        self._sizes = Counter(lexeme[1:3] for lexeme in self._spelled)
        self._tag_sizes = Counter(lexeme.upos for lexeme in self._spelled)
        self._suffixes = self._suffixes_of({})
        self._odds = cache(self._log_odds)

        lexemes: dict[Lexeme, int] = {}
        choices: list[tuple[int, int, float]] = []
        readings, fixed = [], []
        for number, ((form, case), count) in enumerate(counts.items()):
            is_fixed, found = self._choices(form, case, count)
            fixed.append(is_fixed)
            for lexeme, weight, cells in found:
                best = max(cells.values())
                readings += [
                    (len(choices), c, p / best) for c, p in cells.items() if p > best / 300
                ]
                choices.append((number, lexemes.setdefault(lexeme, len(lexemes)), weight))
        self.lexemes = list(lexemes)
        self.is_function_word = np.array(fixed)
        """Of each type. Its choices' weights are then their counts in the trees."""
        self.type_of, self.lexeme_of, self.weight = map(np.array, zip(*choices, strict=True))
        """Of each choice."""
        self.choice_of, self._cell_of, self.fit = map(np.array, zip(*readings, strict=True))
        self.state_of = np.array([cell.state for cell in self._cells])[self._cell_of]
        """Of each reading."""

    def log_odds(self, beliefs: Array | None = None) -> Array:
        """That each lexeme exists, by its spelling. Those believed in show how others are spelt."""
        if beliefs is not None:
            likely = {self.lexemes[at]: beliefs[at] for at in np.flatnonzero(beliefs > 0.3)}
            self._suffixes = self._suffixes_of(likely)
            self._odds.cache_clear()
        return np.array([self._odds(lexeme) for lexeme in self.lexemes])

    def describe(self, word: Word, reading: int) -> int:
        """Give a word the columns of a reading, and tell its state."""
        lexeme = self.lexemes[self.lexeme_of[self.choice_of[reading]]]
        cell = self._cells[self._cell_of[reading]]
        lemma = self._spelled.get(lexeme, lexeme.lemma)
        if not word.form[0].isalpha() or not lemma.replace("#", "").isalpha():
            lemma = word.form if lexeme.lemma == folded(word.form) or lexeme.state else lemma
        if lexeme.upos == "PROPN" and lexeme not in self._spelled:
            pairs = zip(lemma, word.form.ljust(len(lemma)), strict=False)
            lemma = "".join(seen if seen.lower() == own else own for own, seen in pairs)
        word.lemma, word.upos, word.feats = lemma, lexeme.upos, decode_feats(cell.feats)
        return int(cell.state)

    def _new_cell(self, state: State, form: str = "") -> int:
        number, distance = self._states.nearest(state)
        number = self._states.of_form(state, form) if form else number
        self._cells.append(_Cell(number, state.feats, _UNUSUAL ** min(distance, 2)))
        return len(self._cells) - 1

    def _role_cell(self, number: int) -> int:
        self._cells.append(_Cell(number, self._states.all[number].feats, 1.0))
        return len(self._cells) - 1

    def _learn(self, known: Dictionary) -> Iterator[tuple[str, str, int]]:
        """Index the known words, and give those that show how others inflect."""
        models: dict[tuple[str, str], set[str]] = defaultdict(set)
        states, seen = self._states, set()
        for (form, lemma, upos, feats), count in known.entries.items():
            state = State(upos, feats, states.genders.of(upos, lemma, feats))
            key, plain = (
                folded(form),
                folded(form if lemma == "_" else lemma.replace("#", "") or lemma),
            )
            cell = self._cell(state) if upos in OPEN else self._cell(state, key)
            if (number := self._cells[cell].state) == EDGE:
                continue
            lexeme = Lexeme(plain, upos, state.gender, EDGE if upos in OPEN else number)
            self._spelled.setdefault(lexeme, plain if lemma == "_" else lemma)
            self._known[key][lexeme][cell] = self._cells[cell].share
            self._filled.add((lexeme, cell))
            self._uses[key, lexeme] += count
            self._capitals[upos][lemma[:1].isupper()] += 1
            if upos in OPEN and (plain, key, cell) not in seen:
                own = models[lexeme[1:3]]
                if count or plain in own or len(own) < _MOST_MODELS:
                    own.update(() if count else (plain,))
                    seen.add((plain, key, cell))
                    yield plain, key, cell
        for (form, lemma, upos, feats), variant in known.examples:
            cell = self._cell(State(upos, feats, states.genders.of(upos, lemma, feats, variant)))
            if self._cells[cell].state != EDGE:
                yield lemma, form, cell

    def _any_form(self) -> Iterator[tuple[Lexeme, int, float]]:
        """The cells that a form may have with no likeness to a known one, and their chances."""
        counts, states = self._states.pairs.sum(0), self._states.all
        totals: Counter[str] = Counter()
        for state, count in zip(states, counts, strict=True):
            totals[state.upos] += count
        for number, state in enumerate(states):
            if state.role:
                yield Lexeme("", state.upos, "", number), self._role_cell(number), 1.0
            elif state.upos in OPEN and counts[number] > _COMMON_CELL * totals[state.upos]:
                yield Lexeme("", state.upos, state.gender), self._cell(state), _IRREGULAR

    def _choices(
        self, form: str, case: int, count: int
    ) -> tuple[bool, list[tuple[Lexeme, float, dict[int, float]]]]:
        known = self._known.get(form, {})
        has_letters = any(map(str.isalpha, form))
        if known and (not has_letters or (case != UPPER and any(x.state for x in known))):
            return True, [(x, self._uses[form, x], cells) for x, cells in known.items()]
        found = self._guesses(form) if has_letters else self._signs(form)
        if known:  # it may have a homonym, but is no function word that the grammar has missed
            for lexeme, cells in list(found.items()):
                if lexeme.state:
                    del found[lexeme]
                elif lexeme not in self._spelled:
                    found[lexeme] = {cell: _HOMONYM * chance for cell, chance in cells.items()}
        for lexeme, cells in known.items():
            found[lexeme] |= cells
        weighed = []
        for lexeme, cells in found.items():
            weight = log(max(cells.values())) + _COMMONNESS.get(lexeme.upos, 1) * log(count)
            capitals = self._capitals[lexeme.upos]
            if case != EITHER and (case == UPPER) != (capitals[True] > capitals[False]):
                weight += log(_WRONG_CASE) * count**0.5
            weighed.append((lexeme, weight, cells))
        weighed.sort(key=lambda choice: -choice[1] - self._odds(choice[0]))
        # Each class keeps its best, since the contexts may speak for any.
        best = {lexeme[1:]: lexeme for lexeme, _, _ in reversed(weighed)}
        kept = [c for n, c in enumerate(weighed) if n < _MOST_CHOICES or best[c[0][1:]] == c[0]]
        return False, kept

    def _guesses(self, form: str) -> _Choices:
        found: _Choices = defaultdict(dict)
        for lexeme, cell, chance in self._fallbacks:
            if lexeme.upos != "PUNCT":
                found[lexeme._replace(lemma=form)][cell] = chance
        states = self._states.all
        for lemma, cells in self._endings.lemmas(form) if len(form) <= _LONGEST else ():
            for cell, chance in cells:
                number, _, share = self._cells[cell]
                lexeme = Lexeme(lemma, states[number].upos, states[number].gender)
                share *= _OTHER_FORM if (lexeme, cell) in self._filled else 1
                found[lexeme][cell] = found[lexeme].get(cell, 0) + chance * share
        return found or self._signs(form)

    def _signs(self, form: str) -> _Choices:
        """What has no letters is a number or punctuation; or anything, if the trees have none."""
        upos = "NUM" if any(map(str.isdigit, form)) else "PUNCT"
        found: _Choices = defaultdict(dict)
        for lexeme, cell, _ in self._fallbacks:
            if lexeme.upos == upos:
                found[lexeme._replace(lemma=form)][cell] = 1.0
        if not found:
            self._cells.append(_Cell(int(self._states.pairs.sum(0)[1:].argmax()) + 1, "_", 1.0))
            found[Lexeme(form, upos, "", self._cells[-1].state)][len(self._cells) - 1] = 1.0
        return found

    def _suffixes_of(self, likely: dict[Lexeme, float]) -> dict[tuple[str, str], Suffixes]:
        classes: dict[tuple[str, str], dict[str, float]] = defaultdict(dict)
        for lexeme, weight in (likely | dict.fromkeys(self._spelled, 1.0)).items():
            if not lexeme.state:
                classes[lexeme.upos, lexeme.gender][lexeme.lemma] = weight
        return {key: Suffixes(lemmas, self._letters) for key, lemmas in classes.items()}

    def _log_odds(self, lexeme: Lexeme) -> float:
        if lexeme in self._spelled:
            return 2.0
        lemma, upos, gender, _ = lexeme
        share = (self._sizes[upos, gender] + 1) / (self._tag_sizes[upos] + 1)
        odds = log(_VOCABULARY.get(upos, 1) * share) + self._lengths(lemma)
        if suffixes := self._suffixes.get((upos, gender)):
            odds += suffixes.log_gain(lemma)
        return min(odds, 0.0)


def _types(sentences: Sequence[Sentence]) -> Iterator[tuple[str, int]]:
    """Where any word would have a capital, a word is taken to be as it is elsewhere."""
    found = []
    for sentence in sentences:
        opening = True
        for word in sentence.words:
            first = word.form[0]
            case = (
                LOWER if first.islower() else UPPER if first.isupper() and not opening else EITHER
            )
            found.append((folded(word.form), case))
            opening = word.form != "," and not first.isalnum() and (opening or first not in "()")
    counts = Counter(found)
    for form, case in found:
        lower, upper = counts[form, LOWER], counts[form, UPPER]
        yield (
            form,
            case if case != EITHER or not lower + upper else LOWER if lower >= upper else UPPER,
        )
