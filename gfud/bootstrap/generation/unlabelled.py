"""The warning for a generated treebank in which too many words have no label."""

from __future__ import annotations

from collections import Counter

from gfud.bridge.labeller import DEP
from gfud.notices import tell

_TOLERATED = 0.02
_SHOWN = 10


class Unlabelled:
    """Counts the words that are ``dep``."""

    def __init__(self) -> None:
        self._words = 0
        self._forms: Counter[str] = Counter()

    def add(self, text: str) -> None:
        """Count a sentence in CoNLL-U, which is how it comes from a worker."""
        rows = (line.split("\t") for line in text.split("\n"))
        words = [row for row in rows if row[0].isdigit()]
        self._words += len(words)
        self._forms.update(row[1] for row in words if row[7] == DEP)

    def warn(self, language: str) -> None:
        """Give notice if they are too many, with the commonest."""
        if self._forms.total() > _TOLERATED * self._words:
            share = self._forms.total() / self._words
            cause = f"{share:.1%} of the words of {language} are dep, for want of a rule"
            forms = [form for form, _ in self._forms.most_common(_SHOWN) if form != "_"]
            tell(f"{cause} (see gfud check)", forms)
