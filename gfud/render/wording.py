"""A sentence as running text with marks on its words: what differs, and what is a string."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from difflib import SequenceMatcher
from typing import TYPE_CHECKING, NamedTuple

from gfud.evaluate.fidelity import aligned
from gfud.formats.glyphs import markup
from gfud.trees import Sentence, Word

if TYPE_CHECKING:
    from gfud.evaluate.roundtrip import Trip

KINDS = {
    "changed": "another form",
    "lost": "lost",
    "added": "added",
    "moved": "moved",
    "backup": "left to a backup",
    "string": "a string, not in the lexicon",
}
"""The marks, as a legend names them. ``about`` is one more, for the word of an example."""

Marks = dict[int, dict[str, str]]
"""By a word's id, its kinds of mark, each with a note."""


class Comparison(NamedTuple):
    """The marks on a sentence, and on what came back from its AST."""

    sent: Marks
    back: Marks

    def forms(self, kind: str) -> list[int]:
        """The ids of the words with a kind of mark: of what came back, if only that can have it."""
        marks = self.back if kind in ("added", "string") else self.sent
        return [word for word in sorted(marks) if kind in marks[word]]

    @property
    def differences(self) -> int:
        """How many words were changed, lost, added or moved."""
        return sum(len(self.forms(kind)) for kind in ("changed", "lost", "added", "moved"))


def compared(trip: Trip) -> Comparison:
    """Every word outside the runs that the two share has a mark. Capitals do not count."""
    sentence, returned = trip.sentence, trip.back or Sentence([])
    texts = [[word.form.lower() for word in side.words] for side in (sentence, returned)]
    runs = SequenceMatcher(None, texts[0], texts[1], autojunk=False).get_matching_blocks()
    same = {a + i + 1: b + i + 1 for a, b, size in runs for i in range(size)}
    free = {word.id: word for word in returned.words}
    for taken in same.values():
        del free[taken]
    pairs = aligned(sentence, returned)
    causes = {difference.word.id: difference.cause for difference in trip.order_changes}
    causes |= {difference.word.id: difference.cause for difference in trip.lost_forms}
    sent: Marks = {}
    back: Marks = {}
    left = [word for word in sentence.words if word.id not in same]
    for kind in ("moved", "changed"):
        for word in (word for word in left if word.id not in sent):
            pair = pairs.get(word.id)
            others = [pair] if pair and pair.id in free else []
            if kind == "moved":
                others = [
                    o for o in (*others, *free.values()) if o.form.lower() == word.form.lower()
                ]
            if others:
                other = free.pop(others[0].id)
                note = f"{word.form} → {other.form}" if kind == "changed" else KINDS[kind]
                note += f": {causes[word.id]}" if word.id in causes else ""
                sent[word.id], back[other.id] = {kind: note}, {kind: note}
    for word in left:
        sent.setdefault(word.id, {"lost": causes.get(word.id, KINDS["lost"])})
    back |= {word: {"added": KINDS["added"]} for word in free}
    return Comparison(
        marked("backup", trip.uninterpreted, sent), marked("string", trip.strings, back)
    )


def marked(kind: str, words: Iterable[int], marks: Marks | None = None) -> Marks:
    """The marks, with one more kind on some words."""
    marks = marks or {}
    return marks | {word: marks.get(word, {}) | {kind: KINDS.get(kind, "")} for word in words}


def words(sentence: Sentence, marks: Marks) -> str:
    """The text as HTML. A multiword token is shown by its words if one of them has a mark."""
    pieces = []
    for token in sentence.tokens():
        parts = [token] if isinstance(token, Word) else sentence.words[token.first - 1 : token.last]
        if any(word.id in marks for word in parts):
            joint = "" if "".join(word.form for word in parts) == token.form else " "
            pieces.append(joint.join(_word(word, marks.get(word.id, {})) for word in parts))
        else:
            pieces.append(markup(token.form))
        pieces.append("" if "SpaceAfter=No" in token.misc else " ")
    return "".join(pieces[:-1])


def lines(rows: Mapping[str, str]) -> str:
    """Some results of `words` under each other, each after its caption."""
    cells = (
        f'<tr><th>{markup(name)}</th><td dir="auto">{row}</td></tr>' for name, row in rows.items()
    )
    return f'<table class="lines words">{"".join(cells)}</table>\n'


def legend(kinds: Collection[str] = KINDS) -> str:
    """What the marks mean."""
    shown = (f'<mark class="{kind}">{text}</mark>' for kind, text in KINDS.items() if kind in kinds)
    return f'<span class="legend words">{" ".join(shown)}</span>'


def _word(word: Word, kinds: Mapping[str, str]) -> str:
    if not kinds:
        return markup(word.form)
    notes = markup("; ".join(filter(None, kinds.values())))
    return f'<mark class="{" ".join(kinds)}" title="{notes}">{markup(word.form)}</mark>'
