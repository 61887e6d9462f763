"""How strings inflect: by which paradigm or entry, and why ud2gf chose a class."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from gfud.bridge.dep2ast.classes import best, trials
from gfud.bridge.inflection import Inflector, lender
from gfud.config.conditions import holds
from gfud.config.model import Paradigm, substitute
from gfud.diagnose.explain.selection import failure, shown
from gfud.diagnose.faults import place
from gfud.grammar import Nodes
from gfud.grammar.tokens import literal_text
from gfud.trees import Ast, Word


def inflections(inflector: Inflector, nodes: Nodes) -> Iterator[list[str]]:
    """For each string that has a paradigm, where its forms come from."""
    for node, paradigm, lemma in inflector.strings(nodes):
        row = inflector.row(paradigm, lemma)
        if row is None:
            how = f"{_call(paradigm)} refuses it, so it takes the endings of {paradigm.function}"
        elif lent := lender(row):
            how = f"as the entry {lent[0]}" + (f', after "{lent[1]}"' if lent[1] else "")
        else:
            how = f"by {_call(paradigm)}"
        tree = substitute(paradigm.pattern, nodes.trees[node].args)
        yield [str(tree), how, place(paradigm.position)]


def class_choice(
    inflector: Inflector, leaf: Ast, word: Word, below: Sequence[Sequence[Word]]
) -> Iterator[list[str]]:
    """For each paradigm that a string could have had, what it makes of the word."""
    paradigms = inflector.paradigms.get(leaf.fun, [])
    if all(paradigm.pattern.fun == leaf.fun for paradigm in paradigms):
        return
    allowed = [paradigm for paradigm in paradigms if holds(paradigm.condition, word, below)]
    tried = {trial.paradigm: trial for trial in trials(inflector, allowed, leaf, word)}
    chosen = best(tried.values())
    for i, paradigm in enumerate(paradigms):
        if (trial := tried.get(paradigm)) is None:
            why = failure(paradigm.condition, word, below) or ""
        elif trial.form is None:
            why = f'{_call(paradigm)} refuses "{literal_text(leaf.args[0])}"'
        elif trial.rival:
            why = f"the features call for the inherent parameters of {_call(trial.rival)}"
        else:
            why = f'gives "{trial.form}"' if trial.form else "gives no such form"
            if paradigm == chosen:
                why = f"chosen: {why}" + ("" if trial.exact else ", and none comes nearer")
        tree = substitute(paradigm.pattern, leaf.args)
        yield ["" if i else shown(word), str(tree), why, place(paradigm.position)]


def _call(paradigm: Paradigm) -> str:
    return " ".join(paradigm.call.split())
