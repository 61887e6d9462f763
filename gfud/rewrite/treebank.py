"""Searching and rewriting the sentences of a treebank, from text to text."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterable, Sequence

from gfud.config.conditions import value_of
from gfud.config.rewrite.model import RewriteRule, Term
from gfud.formats import conllu
from gfud.formats.columns import holding, joined
from gfud.rewrite.rewriter import Rewriter
from gfud.rewrite.search import Binding, Matcher
from gfud.trees import Sentence

_COLUMNS = {"label": "DEPREL"}


def rewrite_block(rewriter: Rewriter, traced: bool, block: conllu.Block) -> str:
    """One sentence rewritten; if ``traced``, with a comment for each firing."""
    sentence = _decode(block)
    if sentence.columns:  # all sentences of a file get the same, whichever of them the rules change
        sentence.columns = holding(sentence.columns, _written_columns(rewriter))

    def note(rule: RewriteRule, binding: Binding) -> None:
        words = " ".join(f"{name}={word.id}:{word.form}" for name, word in binding.items())
        sentence.comments.append(f"# rewrite = {rule.position} {words}")

    rewriter.apply(sentence, note if traced else None)
    return conllu.encode(sentence)


def _written_columns(rewriter: Rewriter) -> set[str]:
    actions = [action for rule in rewriter.rules for action in rule.actions]
    names = {action.attribute.partition(".")[0] for action in actions if action.verb == "set"}
    return {_COLUMNS.get(name, name.upper()) if name.islower() else "FEATS" for name in names}


def grep_block(
    matcher: Matcher, style: str | Sequence[Term], invert: bool, block: conllu.Block
) -> list[str]:
    """What one sentence gives: itself (``conllu``), or a line a match.

    A line is ``text``, ``jsonl``, or the values of some terms, separated by tabs.
    """
    sentence = _decode(block)
    matches = list(matcher.find(sentence))
    if invert:
        matches = [] if matches else [{}]
    if style == "conllu":
        return [conllu.encode(sentence)] if matches else []
    if isinstance(style, str):
        return [(_text if style == "text" else _json)(sentence, match) for match in matches]
    rows = ([value_of(match[t.name], t.part) or "_" for t in style] for match in matches)
    return ["\t".join(row) + "\n" for row in rows]


def _decode(block: conllu.Block) -> Sentence:
    """A tree, or a sentence with no heads at all, in which tags and order can still be matched."""
    sentence = conllu.decode(block, trees=False)
    if any(word.head is not None for word in sentence.words) and sentence.tree_fault():
        conllu.decode(block)  # raises, with the line
    return sentence


def _text(sentence: Sentence, match: Binding) -> str:
    names = {word.id: "" if name[0] == "_" else f"{name}:" for name, word in match.items()}
    words = (f"[{names[w.id]}{w.form}]" if w.id in names else w.form for w in sentence.words)
    return f"{sentence.position}: {' '.join(words)}\n"


def _json(sentence: Sentence, match: Binding) -> str:
    words = {name: {"id": word.id, "form": word.form} for name, word in match.items()}
    file, line, _ = sentence.position or ("", 0, 0)
    fields = {"file": file, "line": line, "sent_id": sentence.sent_id, "text": sentence.text}
    return json.dumps({**fields, "words": words}, ensure_ascii=False) + "\n"


def counted(found: Iterable[str], tally: bool, count: bool) -> Iterable[str]:
    """grep's output: what `grep_block` found, or how often each value came, or just how many."""
    if count:
        return [f"{sum(1 for _ in found)}\n"]
    return (
        (f"{n}\t{values}" for values, n in Counter(found).most_common()) if tally else joined(found)
    )
