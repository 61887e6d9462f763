"""Changes to an AST that keep it a sentence: of tense, polarity, mood, voice and modifiers.

They name the RGL's functions, which the built-in grammar shares. Each takes the spine of a tree,
the nodes from its root down to its head word, and yields replacements for one of them.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import pairwise, product

from gfud.trees import Ast

Spine = list[Ast]

_TENSES = [
    Ast("TTAnt", (Ast(tense), Ast(anteriority)))
    for tense, anteriority in product(("TPres", "TPast", "TFut", "TCond"), ("ASimul", "AAnter"))
    if (tense, anteriority) != ("TFut", "AAnter")  # too rare to be worth learning
]
_OPPOSITES = {"PPos": ("PNeg", "UncontractedNeg"), "PNeg": ("PPos",), "UncontractedNeg": ("PPos",)}
_ASKING = {"UttS": "UttQS", "AdvS": "AdvQS", "PunctS": "PunctQS", "PrePunctS": "PrePunctQS"}
_TELLING = {asking: telling for telling, asking in _ASKING.items()}
_MARKS = {"fullStop_Punct": "questMark_Punct", "questMark_Punct": "fullStop_Punct"}
_NO_PASSIVE = frozenset(("have_V2", "ProDrop", "ReflPronNP"))
_AGENT = Ast("by8agent_Prep")


def tense(spine: Spine) -> Iterator[tuple[int, Ast]]:
    """She sleeps; she had slept. A modal verb has too few forms for that."""
    if any(node.fun == "ComplVV" and node.args[1] is below for node, below in _steps(spine)):
        return
    for at, node in enumerate(spine):
        if node.args and node.args[0].fun == "TTAnt":
            yield from ((at, _with(node, 0, other)) for other in _TENSES if other != node.args[0])
            return


def polarity(spine: Spine) -> Iterator[tuple[int, Ast]]:
    """She sleeps; she doesn't sleep."""
    for at, node in enumerate(spine):
        for i, arg in enumerate(node.args):
            if arg.fun in _OPPOSITES:
                yield from ((at, _with(node, i, Ast(other))) for other in _OPPOSITES[arg.fun])
                return


def question(spine: Spine) -> Iterator[tuple[int, Ast]]:
    """She sleeps; does she sleep?"""
    at = next((at for at, node in enumerate(spine) if node.fun in ("UseCl", "UseQCl")), None)
    if at is None or any(node.fun.startswith("Conj") for node in spine[:at]):
        return
    *features, clause = spine[at].args
    if spine[at].fun == "UseCl":
        names, tree = _ASKING, Ast("UseQCl", (*features, Ast("QuestCl", (clause,))))
    elif clause.fun == "QuestCl":
        names, tree = _TELLING, Ast("UseCl", (*features, *clause.args))
    else:
        return
    for node, below in reversed(_steps(spine[: at + 1])):
        args = [tree if arg is below else arg for arg in node.args]
        if node.fun in ("PunctPhr", "PunctUtt"):
            args[1] = Ast(_MARKS[args[1].fun]) if args[1].fun in _MARKS else args[1]
        tree = Ast(names.get(node.fun, node.fun), tuple(args))
    yield 0, tree


def voice(spine: Spine) -> Iterator[tuple[int, Ast]]:
    """The cat sees us; we are seen by the cat. A passive becomes active if it has an agent."""
    top = next((at for at, node in enumerate(spine) if node.fun == "PredVP"), None)
    if top is None:
        return
    subject, below = spine[top].args[0], spine[top + 1 :]
    for at, node in enumerate(below):
        if node.fun.startswith(("Conj", "Compl")) and node.fun not in ("ComplSlash", "ComplVV"):
            return
        if node.fun == "ComplSlash":
            slash, patient = node.args
            if not _NO_PASSIVE & {below[-1].fun, *_heads(subject), *_heads(patient)}:
                passives = [Ast("PassAgentVPSlash", (slash, subject))]
                if slash.fun == "SlashV2a":
                    agent = Ast("PrepNP", (_AGENT, subject))
                    passives.append(Ast("AdvVP", (Ast("PassV2", slash.args), agent)))
                for passive in passives:
                    yield top, Ast("PredVP", (patient, replaced(below, at, passive)))
            return
        if node.fun == "PassAgentVPSlash":
            slash, agent = node.args
            active = Ast("ComplSlash", (slash, subject))
            yield top, Ast("PredVP", (agent, replaced(below, at, active)))
            return
        if node.fun == "PassVPSlash":
            active = Ast("ComplSlash", (*node.args, subject))
            for adverbial, (modified, head) in enumerate(_steps(below)):
                phrase = modified.args[-1]
                if phrase is not head and phrase.fun == "PrepNP" and phrase.args[0] == _AGENT:
                    if adverbial < at:
                        rest = replaced(below[adverbial + 1 :], at - adverbial - 1, active)
                        verb_phrase = replaced(below, adverbial, rest)
                    else:
                        slash = replaced(below[at + 1 :], adverbial - at - 1, head)
                        verb_phrase = replaced(below, at, _with(active, 0, slash))
                    yield top, Ast("PredVP", (phrase.args[1], verb_phrase))
            return


CHANGES: dict[str, Callable[[Spine], Iterator[tuple[int, Ast]]]] = {
    change.__name__: change for change in (tense, polarity, question, voice)
}


def replaced(path: Spine, at: int, tree: Ast) -> Ast:
    """The first node of a path, with ``tree`` in place of the node at that index."""
    for node, below in reversed(_steps(path[: at + 1])):
        tree = Ast(node.fun, tuple([tree if arg is below else arg for arg in node.args]))
    return tree


def _steps(path: Spine) -> list[tuple[Ast, Ast]]:
    return list(pairwise(path))


def _heads(phrase: Ast) -> list[str]:
    return [phrase.fun, *(arg.fun for arg in phrase.args)]


def _with(node: Ast, i: int, arg: Ast) -> Ast:
    return Ast(node.fun, (*node.args[:i], arg, *node.args[i + 1 :]))
