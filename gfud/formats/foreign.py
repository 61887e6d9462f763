"""The sentences of other libraries, as lines of CoNLL-U for our reader to check.

spaCy, Stanza and Udapi are never imported: their objects are known by the names of their classes.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import Any

from gfud.errors import InputError

Lines = list[str]
_FIELDS = ("id", "form", "lemma", "upos", "xpos", "feats", "head", "deprel", "deps", "misc")
_HEAD = _FIELDS.index("head")


def sentences_in(item: object) -> Iterable[Lines] | None:
    """The lines of each sentence in another library's object; None if it is no such object."""
    for class_ in type(item).__mro__:
        if reader := _READERS.get((class_.__module__.partition(".")[0], class_.__name__)):
            return reader(item)
    return None


def _row(*columns: object) -> str:
    cells = ["_" if column is None else str(column) or "_" for column in columns]
    if any(mark in cell for cell in cells for mark in "\t\n\r"):
        raise InputError(f"word {cells[0]}, {cells[1]!r}, has a tab or a line break in it")
    return "\t".join(cells)


def _comment(key: str, value: object = None) -> str:
    return " ".join((f"# {key}" if value in (None, "") else f"# {key} = {value}").splitlines())


def _token_list(tokens: Any) -> Iterator[Lines]:
    from conllu.serializer import serialize_field

    def cell(value: Any) -> str:
        return "_" if value == [] else serialize_field(value)

    comments = [_comment(key, value) for key, value in tokens.metadata.items()]
    # The package gives a column of CoNLL-U Plus its name in lower case.
    declared = tokens.metadata.get("global.columns") or ""
    names = [*_FIELDS, *(name for name in declared.lower().split() if name not in _FIELDS)]
    yield comments + [_row(*(cell(token.get(name)) for name in names)) for token in tokens]


def _spacy(span: Any) -> Iterator[Lines]:
    """A Doc or a Span. spaCy makes tokens of extra white space, which are no words in UD."""
    sentences: list[list[Any]] = []
    for token in span:
        if token.is_sent_start or not sentences:
            sentences.append([])
        if not token.text.isspace():
            sentences[-1].append(token)
    return map(_spacy_lines, filter(None, sentences))


def _spacy_lines(tokens: list[Any]) -> Lines:
    doc, ids = tokens[0].doc, {token.i: id_ for id_, token in enumerate(tokens, 1)}
    lines = [_comment("text", " ".join(doc[tokens[0].i : tokens[-1].i + 1].text.split()))]
    for token in tokens:
        head, label = None, None
        if token.dep_:
            # The top word of a phrase has its head outside, and becomes the root.
            above = next((word.i for word in token.ancestors if not word.text.isspace()), None)
            head = ids.get(above, 0)
            label = token.dep_ if head else "root"
        after = doc[token.i + 1].text if token.i + 1 < len(doc) else " "
        joined = not (token.whitespace_ or after.isspace())
        columns = (token.text, token.lemma_, token.pos_, token.tag_, token.morph, head, label)
        lines.append(_row(ids[token.i], *columns, None, "SpaceAfter=No" if joined else None))
    return lines


def _stanza(sentence: Any) -> Iterator[Lines]:
    """Stanza's own CoNLL-U, without offsets, and without the heads it makes up for the unparsed."""
    headless = {str(word.id) for word in sentence.words if word.head is None}
    rows = [line.split("\t") for line in format(sentence, "C-o").split("\n")]
    for row in rows:
        if row[0] in headless and len(row) == len(_FIELDS):
            row[_HEAD] = "_"
    yield ["\t".join(row) for row in rows]


def _udapi(root: Any) -> Iterator[Lines]:
    lines = _udapi_comments(root)
    for node in sorted([*root.descendants, *root.empty_nodes], key=lambda node: node.ord):
        token = None if node.is_empty() else node.multiword_token
        if token and token.words[0] is node:
            span = f"{node.ord}-{token.words[-1].ord}"
            lines.append(_row(span, token.form, *"___", token.feats, *"___", token.misc))
        head = None if node.is_empty() else node.parent.ord
        tags = (node.form, node.lemma, node.upos, node.xpos, node.feats)
        lines.append(_row(node.ord, *tags, head, node.deprel, node.raw_deps, node.misc))
    yield lines


def _udapi_comments(root: Any) -> Lines:
    """Udapi keeps some comments as attributes, and leaves a mark such as $TEXT in their place."""
    held = {
        f"${key.upper()}": _comment(key) if value is True else _comment(f"{key} id", value)
        for key in ("newdoc", "newpar")
        if (value := getattr(root, key))
    }
    if root.bundle and (entity := root.document.meta.get("global.Entity")) and root.newdoc:
        held["$GLOBAL.ENTITY"] = _comment("global.Entity", entity)
    if root.sent_id != "?":
        held["$SENT_ID"] = _comment("sent_id", root.sent_id)
    if root.text:
        held["$TEXT"] = _comment("text", root.text)
    lines = [
        held.pop(line, "") if line.startswith("$") and line.isupper() else f"#{line}"
        for line in root.comment.splitlines()
    ]
    data = [_comment(f"json_{k}", json.dumps(v, ensure_ascii=False)) for k, v in root.json.items()]
    return [*held.values(), *filter(None, lines), *data]


_READERS: dict[tuple[str, str], Callable[[Any], Iterable[Lines]]] = {
    ("conllu", "TokenList"): _token_list,
    ("spacy", "Doc"): _spacy,
    ("spacy", "Span"): _spacy,
    ("stanza", "Sentence"): _stanza,
    ("stanza", "Document"): lambda doc: chain.from_iterable(map(_stanza, doc.sentences)),
    ("udapi", "Root"): _udapi,
    ("udapi", "Document"): lambda doc: chain.from_iterable(map(_udapi, doc.trees)),
}
