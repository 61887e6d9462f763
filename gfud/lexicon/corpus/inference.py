"""Choosing among the readings, by three kinds of evidence that correct each other in turn.

- A word's neighbours, by a hidden Markov model. Its transitions start as those of the trees, and
  move towards the text's own (Baum and Welch).
- The other occurrences of its form, which mostly belong to one lexeme.
- The other forms of that lexeme. A lemma is unlikely beforehand, but is paid for once however many
  forms it explains. This is belief propagation between forms and lexemes.

A round takes time linear in the text, and quadratic in the number of states.
"""

from __future__ import annotations

import numpy as np

from gfud.learning.kernels import Array
from gfud.lexicon.corpus.readings import Readings
from gfud.lexicon.corpus.states import EDGE, OPEN, States

_ROUNDS = 8
_RESPELL = (2, 5)  # the rounds after which the text's own lemmas join the model of spelling
_TREES = 1.0  # how much the trees' transitions weigh against the text's
_ODD_CONTEXT = 0.05
_DEPENDENCE = 0.35
"""A form's n contexts are not independent, and count as n to the power of 1 less this."""
_SECOND_LEXEME = 0.01
_USES = 5.0  # how many occurrences a function word's uses in the trees count as
_BATCH = 200  # sentences


class Inference:
    """A *use* is a choice for one word of the text, and an *option* a reading for one."""

    def __init__(self, readings: Readings, states: States) -> None:
        self._readings, self._states = readings, states
        types = readings.types
        self._use_word, self._use_choice = _members(types, readings.type_of)
        self._option_use, self._option_reading = _members(self._use_choice, readings.choice_of)
        self._option_word = self._use_word[self._option_use]
        self._option_state = readings.state_of[self._option_reading]
        self._option_fit = readings.fit[self._option_reading]
        self._counts = np.bincount(types)[readings.type_of]
        classes: dict[object, int] = {}
        keys = [(s.upos, s.gender) if s.upos in OPEN else s for s in states.all]
        self._classes = np.array([classes.setdefault(key, len(classes)) for key in keys])

    def best_readings(self) -> list[int]:
        """For each word of the text, its likeliest reading."""
        readings, states, choice = self._readings, self._states, self._use_choice
        prior = states.pairs * (_TREES * len(readings.types) / states.pairs.sum())
        pairs, odds = prior, readings.log_odds()
        fixed, type_of = readings.is_function_word[readings.type_of], readings.type_of
        usual = _shares((readings.weight + 1) * fixed + 1e-9, type_of) * _USES
        weight = np.where(fixed, 0, readings.weight)
        temper = self._counts**-_DEPENDENCE
        contexts: Array = np.zeros(len(choice))
        used: Array = np.zeros(len(type_of))
        for round_ in range(_ROUNDS):
            frequency = pairs.sum(0) + 0.1
            frequency /= frequency.sum()
            within = np.bincount(self._classes, frequency)[self._classes][self._option_state]
            fit = self._option_fit / within
            if not round_:
                usually = fit * frequency[self._option_state]
                contexts = np.log(np.bincount(self._option_use, usually))
            evidence = weight + temper * np.bincount(choice, contexts)
            exists, beliefs = self._lexemes(evidence, odds, fixed)
            # A word's own context is left out here, since the Markov model brings it in.
            others = (exists + evidence)[choice] - temper[choice] * contexts
            chances = _softmax(others, self._use_word)
            chances += _SECOND_LEXEME * _softmax(exists + weight, type_of)[choice]
            chances = np.where(fixed[choice], _shares(usual + used, type_of)[choice], chances)
            emitted = chances[self._option_use] * fit
            around, seen = self._markov(emitted, states.transitions(pairs))
            posterior = _shares(emitted * around + 1e-300, self._option_word)
            around = (1 - _ODD_CONTEXT) * around + _ODD_CONTEXT * frequency[self._option_state]
            contexts = np.log(np.bincount(self._option_use, fit * around))
            used = np.bincount(choice[self._option_use], posterior)
            pairs = prior + seen
            if round_ in _RESPELL:
                odds = readings.log_odds(beliefs)
        # The likeliest tag first, since a tag's chance may be spread over many readings.
        tags = np.unique([state.upos for state in states.all], return_inverse=True)[1]
        tagged = self._option_word * (tags.max() + 1) + tags[self._option_state]
        order = np.lexsort((-posterior, -np.bincount(tagged, posterior)[tagged], self._option_word))
        return list(self._option_reading[order[_starts(self._option_word)]].tolist())

    def _lexemes(self, evidence: Array, odds: Array, fixed: Array) -> tuple[Array, Array]:
        """For each choice, the log chance that its lexeme exists, if its own type is not heard;
        and for each lexeme, how far the text shows it."""
        type_of, lexeme_of = self._readings.type_of, self._readings.lexeme_of
        support = np.zeros(len(type_of))
        for _ in range(6):
            total = (odds + np.bincount(lexeme_of, support))[lexeme_of]
            exists = -np.logaddexp(0, support - total)
            chance = _softmax(exists + evidence, type_of)
            ratio = np.log(chance + 1e-300) - np.log(np.maximum(1 - chance, 1e-4)) - exists
            support = (support + np.where(fixed, 0, np.logaddexp(0, ratio))) / 2
        return exists, np.minimum(np.bincount(lexeme_of, chance * ~fixed), 1)

    def _markov(self, emitted: Array, transitions: Array) -> tuple[Array, Array]:
        """The chance of each option's state given the other words, and the expected pairs."""
        lengths, size = self._readings.lengths, len(transitions)
        ends = np.cumsum(lengths)
        around, pairs = np.empty(len(emitted)), np.zeros((size, size))
        for first in range(0, len(lengths), _BATCH):
            own = lengths[first : first + _BATCH]
            start, stop = ends[first] - own[0], ends[first + len(own) - 1]
            options = slice(*np.searchsorted(self._option_word, (start, stop)))
            cells = (self._option_word[options] - start) * size + self._option_state[options]
            table = np.bincount(cells, emitted[options], (stop - start) * size).reshape(-1, size)
            table = _rows(table)
            table[table < 1e-12] = 0
            found, seen = _forward_backward(
                table.astype(np.float32), own, transitions.astype(np.float32)
            )
            around[options] = found.ravel()[cells]
            pairs += seen
        return around, pairs


def _forward_backward(emitted: Array, lengths: Array, transitions: Array) -> tuple[Array, Array]:
    """All sentences at once, a position at a time."""
    ends = np.cumsum(lengths)
    starts = ends - lengths
    before, after = np.empty_like(emitted), np.empty_like(emitted)
    before[starts], after[ends - 1] = transitions[EDGE], transitions[:, EDGE]
    for step in range(1, lengths.max()):
        at = starts[lengths > step] + step
        before[at] = _rows(before[at - 1] * emitted[at - 1]) @ transitions
        at = ends[lengths > step] - 1 - step
        after[at] = _rows(after[at + 1] * emitted[at + 1]) @ transitions.T
    left, right = _rows(before * emitted), emitted * after
    right /= (right * before).sum(1, keepdims=True)
    inner = np.delete(np.arange(len(emitted)), starts)
    pairs = left[inner - 1].T @ right[inner] * transitions
    pairs[EDGE] += (right[starts] * before[starts]).sum(0)
    pairs[:, EDGE] += (right[ends - 1] * before[ends - 1]).sum(0)
    return _rows(before * after), pairs


def _rows(table: Array) -> Array:
    shares: Array = table / table.sum(1, keepdims=True)
    return shares


def _members(owners: Array, groups: Array) -> tuple[Array, Array]:
    """Pairs of an index in ``owners`` and an index at which the sorted ``groups`` has its value."""
    sizes = np.bincount(groups)[owners]
    owner = np.repeat(np.arange(len(owners)), sizes)
    offsets = np.arange(len(owner)) - (np.cumsum(sizes) - sizes)[owner]
    return owner, _starts(groups)[owners][owner] + offsets


def _starts(groups: Array) -> Array:
    return np.flatnonzero(np.diff(groups, prepend=-1))


def _shares(weights: Array, groups: Array) -> Array:
    shares: Array = weights / np.bincount(groups, weights)[groups]
    return shares


def _softmax(scores: Array, groups: Array) -> Array:
    return _shares(np.exp(scores - np.maximum.reduceat(scores, _starts(groups))[groups]), groups)
