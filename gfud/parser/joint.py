"""Tagging with the parser's help: of taggings that score almost alike, the one that parses best.

The tagger sees only a word's neighbours, and so may leave a clause without a verb, or give it two.
Each of its closest calls is tried the other way, and stays so if the parser gains enough by it.
"""

from __future__ import annotations

from collections.abc import Callable

from gfud.parser.tagging.tagger import Tagger
from gfud.trees import Sentence, Word

_MARGIN = 0.45  # training asks the right tag to win by 1
_MOST_TRIED = 5
_TRUST = 4.0
"""How much of the parser's score one point of the tagger's is worth."""
_FTRUST = 4.0


def jointly_tagged(
    untagged: Sentence,
    tagger: Tagger,
    lemma: Callable[[Word], str],
    fit: Callable[[Sentence], float],
) -> Sentence:
    """A tagged copy. ``fit`` gives the score of a tagged sentence's best tree."""

    def tagging(chosen: dict[int, str]) -> Sentence:
        sentence = untagged.copy()
        for index, tag in chosen.items():
            sentence.words[index].upos = tag
        tagger.tag(sentence, add_features=True)
        for word in sentence.words:
            word.lemma = lemma(word)
        return sentence

    chosen: dict[int, str] = {}
    best, score = tagging(chosen), None
    for regret, index, tag in tagger.doubts(untagged, _MARGIN)[:_MOST_TRIED]:
        score = fit(best) if score is None else score
        rival = tagging(chosen | {index: tag})
        if (other := fit(rival)) > score + _TRUST * regret:
            best, score, chosen[index] = rival, other, tag
    for regret, index, feats in (
        tagger.feature_doubts(best, _MARGIN)[:_MOST_TRIED] if _FTRUST else ()
    ):
        score = fit(best) if score is None else score
        rival = best.copy()
        rival.words[index].feats = feats
        rival.words[index].lemma = lemma(rival.words[index])
        if (other := fit(rival)) > score + _FTRUST * regret:
            best, score = rival, other
    return best
