"""Translation: from a dependency tree to an AST, and on to a tree in another language."""

from __future__ import annotations

from gfud.bridge.facade import Bridge
from gfud.errors import InputError
from gfud.formats import conllu
from gfud.trees import Ast, Sentence, Word

UNTRANSLATED = "Untranslated"
_SAME_EVERYWHERE = ("NUM", "PROPN", "PUNCT", "SYM")


def translate(source: Bridge, target: Bridge, sentence: Sentence) -> Sentence:
    """The sentence in the target's language. Words outside the lexicon are marked in MISC."""
    tree = source.ud2gf(sentence).tree
    try:
        translation = translated(tree, source, target)
    except InputError as error:
        raise InputError(error.cause, sentence.position) from None
    if sentence.sent_id:
        translation.comments.insert(0, f"# sent_id = {sentence.sent_id}")
    translation.set_meta("source_text", sentence.text)
    return translation


def translated(tree: Ast, source: Bridge, target: Bridge) -> Sentence:
    """The second half of `translate`, for a tree whose strings are the source's."""
    conversion = target.ast2dep.convert(_unmarked(tree, source.config.compound_mark))
    nodes, tokens = conversion.decorated.nodes.trees, conversion.arcs.tokens
    for word, at in conversion.origins:
        node = nodes[tokens[at].node]
        string = bool(node.args) and node.args[0].value is not None and conversion.arcs.main[at]
        spelled = word.upos == "NUM" and word.lemma.isalpha()
        if (string and (spelled or word.upos not in _SAME_EVERYWHERE)) or word.form in (
            "?",
            f"[{node.fun}]",
        ):
            word.set_misc(UNTRANSLATED, None if word.upos == "PUNCT" else "Yes")
    return conversion.sentence


def _unmarked(tree: Ast, mark: str) -> Ast:
    """Without the mark that the source's lemmas have inside compounds: talo#ovi."""
    if mark and isinstance(tree.value, str):
        return Ast.literal(tree.value.replace(mark, "") or tree.value)
    return tree._replace(args=tuple(_unmarked(arg, mark) for arg in tree.args)) if mark else tree


def marked_text(translation: Sentence) -> str:
    """The text, with a star before each untranslated word."""
    pieces = []
    for token in translation.tokens():
        words = (
            [token] if isinstance(token, Word) else translation.words[token.first - 1 : token.last]
        )
        star = "*" if any(word.misc_value(UNTRANSLATED) for word in words) else ""
        pieces.append(star + token.form + ("" if "SpaceAfter=No" in token.misc else " "))
    return "".join(pieces).rstrip(" ")


def translate_block(
    source: Bridge, target: Bridge, as_text: bool, numbered: tuple[int, conllu.Block]
) -> str:
    """The output for one sentence of a file, which gets its number as id if it has none."""
    sentence = conllu.decode(numbered[1])
    sentence.set_meta("sent_id", sentence.sent_id or str(numbered[0]))
    translation = translate(source, target, sentence)
    return marked_text(translation) + "\n" if as_text else conllu.encode(translation)
