"""Between tokens and words: what BIND joins is one word, a multiword token, or just unspaced."""

from __future__ import annotations

from collections.abc import Sequence

from gfud.bridge.ast2dep.attachment import Arcs, Decorated
from gfud.bridge.ast2dep.punctuation import bound_marks, is_separator
from gfud.bridge.labeller import DEP
from gfud.bridge.morphology import Columns, Morphology, default_tag
from gfud.config.model import Config
from gfud.grammar import Token
from gfud.grammar.tokens import is_elided
from gfud.notices import tell
from gfud.trees import MultiwordToken, Sentence, Word

_APART = ("PUNCT", "SYM")
_NON_JOINER = "\u200c"  # Persian writes it only inside words
_UNSPACED = "SpaceAfter=No"


class Speller:
    """Makes tokens ready for attachment, and attached tokens into a sentence."""

    def __init__(self, config: Config, morphology: Morphology) -> None:
        self._morphology = morphology
        self._splits = config.splits
        self._surfaces = {parts: form for form, parts in config.splits.items()}
        self._mark = config.compound_mark
        # What a concrete rule names stays a word of its own even when bound, as "n't" does.
        self._named = frozenset(
            word for rule in config.concrete_rules for op in rule.relabels for word in op.words
        )

    def prepare(self, tree: Decorated, tokens: list[Token]) -> list[Token]:
        """Give literals to their functions, bind endings to stems, and split by ``token`` rules."""
        ready: list[Token] = []
        nodes, lexical = tree.nodes, tree.lexical
        bound = any(token.glued for token in tokens)
        marks = {id(tokens[at]) for at in bound_marks(tokens)} if bound else ()
        for token in tokens:
            node = token.node
            if node in nodes.literals:
                if not lexical[node]:
                    token.node += 1
                if self._mark:  # at the start it joins nothing, and may begin a hashtag
                    token.text = token.text[0] + token.text[1:].replace(self._mark, "")
            elif lexical[node] and nodes.children[node] and token.text not in self._named:
                pass  # a string that a paradigm has inflected is one word, whatever it holds
            elif token.text[0] in "?[" and _is_placeholder(token, nodes.functions):
                # A lindef puts the same placeholder in every field.
                if any((other.node, other.text) == (node, token.text) for other in ready):
                    continue
                if token.text[0] == "[":
                    tell("[F] stands for a function that the language lacks", [token.text[1:-1]])
            elif " " in token.text or token.text in self._splits:
                parts = self._splits.get(token.text)
                for i, part in enumerate(parts or token.text.split()):
                    glued = bool(parts) if i else token.glued
                    ready.append(Token(part, node, token.field, glued, token.enclosing))
                continue
            if token.glued and ready and ready[-1].node == token.node:
                stem = ready[-1]
                named = self._named
                apart = stem.text in named or id(stem) in marks or id(token) in marks
                prefixed = stem.text[-1] == _NON_JOINER
                if prefixed or (token.text not in named and (lexical[token.node] or not apart)):
                    stem.text += token.text
                    continue
            ready.append(token)
        return ready

    def columns(self, tree: Decorated, arcs: Arcs) -> list[Columns]:
        """The lemma, tags and features of each token."""
        nodes, describe = tree.nodes, self._morphology.describe
        functions, categories, literals = nodes.functions, nodes.categories, nodes.literals
        described = []
        for at, token in enumerate(arcs.tokens):
            node, main = token.node, arcs.main[at]
            columns = describe(
                functions[node], categories[node], token.field, token.text, token.enclosing, main
            )
            below = nodes.children[node]
            if main and below and columns.lemma is None and below[0] in literals:
                columns = columns.with_lemma(literals[below[0]])
            described.append(columns)
        return described

    def sentence(self, arcs: Arcs, columns: Sequence[Columns]) -> tuple[Sentence, list[int]]:
        """The words, and for each of them the token that gave it its place in the tree."""
        words, bound = [], False
        for at, token in enumerate(arcs.tokens):
            own, form, label = columns[at], token.text, arcs.labels[at]
            tag, head = own.upos or default_tag(label), arcs.heads[at] + 1
            words.append(
                Word(at + 1, form, own.lemma or form, tag, own.xpos, own.feats.copy(), head, label)
            )
            bound = bound or token.glued
        if not bound:
            return Sentence(words), list(range(len(words)))
        for at in bound_marks(arcs.tokens):
            if words[at].upos == "X" and not arcs.claimed[at]:
                words[at].upos = "PUNCT"
                words[at].deprel = "punct" if words[at].deprel == DEP else words[at].deprel
        groups: list[list[int]] = []
        for at, token in enumerate(arcs.tokens):
            if token.glued and groups and _fuses(arcs, words, at):
                groups[-1].append(at)
            else:
                groups.append([at])
        origins = [group[0] if len(group) == 1 else _top(arcs, group) for group in groups]
        if len(groups) < len(words):
            ids = {at + 1: id_ for id_, group in enumerate(groups, 1) for at in group}
            words = [self._fused(arcs, words, *pair) for pair in zip(groups, origins, strict=True)]
            for word in words:
                word.id, word.head = ids[word.id], ids.get(word.head or 0, 0)
        glued = [arcs.tokens[group[0]].glued for group in groups]
        return _spaced(words, glued, self._surfaces), origins

    def _fused(self, arcs: Arcs, words: list[Word], group: list[int], top: int) -> Word:
        word = words[top]
        if len(group) == 1:
            return word
        stems = [at for at in group if arcs.main[at] or at == top]
        parts = [words[at] for at in group if at <= stems[-1]]
        if self._mark and len(stems) > 1 and word.upos != "NUM":
            lemma = self._mark.join(words[at].lemma for at in stems)
        else:
            lemma = "".join(part.form for part in parts[:-1]) + parts[-1].lemma
        for at in group:
            if at > stems[-1]:  # an ending may bring features, as the genitive's does
                word.feats |= words[at].feats
        if word.upos == "NUM" and stems[-1] != top:  # 55th: the last digit has the inflection
            last = words[stems[-1]]
            word.upos, word.xpos, word.feats = last.upos, last.xpos, last.feats
        word.form, word.lemma = "".join(words[at].form for at in group), lemma
        return word


def _is_placeholder(token: Token, functions: Sequence[str]) -> bool:
    """pgf gives the token of a function with arguments to another node than its own."""
    return functions[token.node] == "?" or any(token.text == f"[{name}]" for name in functions)


def _fuses(arcs: Arcs, words: list[Word], at: int) -> bool:
    """Whether a bound token is part of the word before it."""
    if is_separator(arcs.tokens, at) or is_separator(arcs.tokens, at - 1):
        return True
    if arcs.claimed[at] or words[at].upos in _APART or words[at - 1].upos in _APART:
        return False
    if _leans(words[at - 1]):
        return False
    return not (arcs.claimed[at - 1] and arcs.main[at])


def _leans(word: Word) -> bool:
    """Whether a function word is written together with the next, as in French "l'eau"."""
    return is_elided(word.form) and word.upos not in ("ADJ", "NOUN", "NUM", "PROPN", "VERB", "X")


def _top(arcs: Arcs, group: list[int]) -> int:
    """The token of a word that is nearest to the root, so that the arcs still make a tree."""

    def depth(at: int) -> int:
        steps = 0
        while at >= 0:
            at, steps = arcs.heads[at], steps + 1
        return steps

    # An ending that is bound to a whole phrase hangs on its head, but is part of its last word.
    stems = [at for at in group if arcs.labels[at] != DEP or arcs.main[at] or at in arcs.heads]
    return min(stems or group, key=lambda at: (depth(at), not (arcs.main[at] or arcs.claimed[at])))


def _spaced(words: list[Word], glued: list[bool], surfaces: dict[tuple[str, ...], str]) -> Sentence:
    sentence = Sentence(words)
    first = 0
    for last, word in enumerate(words):
        bound = last + 1 < len(words) and glued[last + 1]
        if bound and not (word.upos in _APART or words[last + 1].upos in _APART or _leans(word)):
            continue
        misc = _UNSPACED if bound else "_"
        if first == last:
            word.misc = misc
        else:
            parts = tuple([part.form for part in words[first : last + 1]])
            form = surfaces.get(parts) or "".join(parts)  # "in" and "dem" are spelled "im"
            sentence.multiwords.append(MultiwordToken(first + 1, last + 1, form, misc))
        first = last + 1
    return sentence
