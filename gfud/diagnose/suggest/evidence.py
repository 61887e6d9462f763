"""What a sample treebank says of words and of arcs, as counts."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from gfud.trees import Sentence

FUNCTION_LABELS = frozenset(["aux", "case", "cc", "cop", "det", "expl", "mark", "punct"])


class Use(NamedTuple):
    """One way in which a form occurs."""

    lemma: str
    upos: str
    feats: frozenset[tuple[str, str]]
    label: str


class Evidence:
    """``uses`` is by lower-cased form; ``arcs`` by the head's tag, the dependent's and its side."""

    def __init__(self, sentences: Iterable[Sentence]) -> None:
        self.uses: defaultdict[str, Counter[Use]] = defaultdict(Counter)
        self.arcs: defaultdict[tuple[str, str, bool], Counter[str]] = defaultdict(Counter)
        for sentence in sentences:
            for word in sentence.words:
                use = Use(word.lemma, word.upos, frozenset(word.feats.items()), word.deprel)
                self.uses[word.form.lower()][use] += 1
                if word.head:
                    head = sentence.words[word.head - 1]
                    self.arcs[head.upos, word.upos, word.id < head.id][word.deprel] += 1

    def tag(self, forms: Iterable[str]) -> str | None:
        """The tag that most of these forms have. A frequent form counts no more than a rare one."""
        votes: Counter[str] = Counter()
        for form in sorted({form.lower() for form in forms}):
            uses = self.uses.get(form, Counter())
            votes.update([use.upos for use, _ in uses.most_common(1)])
        return votes.most_common(1)[0][0] if votes else None

    def function_word(self, form: str, labels: Iterable[str] = ()) -> tuple[Use, int] | None:
        """A form's commonest use, with one of the labels if it has such, and how often that is.

        It has the features that nine in ten of the words with that lemma, tag and label have.
        """
        uses = self.uses.get(form.lower())
        if not uses:
            return None
        kinds: Counter[Use] = Counter()
        for use, count in uses.items():
            kinds[use._replace(feats=frozenset())] += count
        wanted = set(labels)

        def rank(kind: Use) -> tuple[bool, bool, int]:
            relation = kind.label.partition(":")[0]
            return kind.label in wanted, relation in FUNCTION_LABELS, kinds[kind]

        best = max(kinds, key=rank)
        feats: Counter[tuple[str, str]] = Counter()
        for use, count in uses.items():
            if use._replace(feats=frozenset()) == best:
                feats.update(dict.fromkeys(use.feats, count))
        usual = frozenset(feat for feat, count in feats.items() if count >= 0.9 * kinds[best])
        return best._replace(feats=usual), kinds[best]
