"""The results that gf-ud's options ask for, laid out as scripts written for it expect."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Sequence

from gfud.bridge.backups import Backups
from gfud.bridge.facade import Bridge
from gfud.bridge.jobs import converted
from gfud.errors import InputError
from gfud.formats import conllu, gft
from gfud.trees import Ast

_FIRST_ID = 1_000_000
_HEADINGS = {
    "gf": "the GF tree",
    "ud": "the UD tree",
    "at": "the GF tree",
    "tc": "its type check",
    "lin": "its linearization",
    "stat": "words and sentences interpreted",
}


def gf2ud_report(
    bridge: Bridge, text: bool, options: Collection[str], numbered: tuple[int, gft.Line]
) -> str:
    """What the options show of one tree, or of one sentence."""
    number, line = numbered
    # CAT is where parsing starts; a tree that is given may be of any category.
    tree, spelled, words = converted(bridge, line, text, "full", None)
    parts = [_section("gf", f"{tree}\n", options)] if "gf" in options else []
    if "ud" in options:
        parts.append(_section("ud", f"# sent_id = gfud{_FIRST_ID + number}\n{words}", options))
    if "lin" in options:
        parts.append(_section("lin", f"LIN: {spelled}\n\n", options))
    return "".join(parts)


def ud2gf_report(
    bridge: Bridge, options: Collection[str], k: int, block: conllu.Block
) -> tuple[str, Counter[str]]:
    """What the options show of one sentence, and its counts for `statistics`."""
    sentence = conllu.decode(block)
    analysis = bridge.ud2gf(sentence, k)
    trees = (analysis.tree, *analysis.alternatives)
    parts = [_section("ud", conllu.encode(sentence), options)] if "ud" in options else []
    parts += _views(bridge, trees, options, "LIN")
    if "sum" in options:
        kept = dict(Backups(bridge.grammar).wrappers.values())
        views = options if "at" in options or "lin" in options else [*options, "at", "lin"]
        parts.append("#sum, the tree of the interpreted words alone\n")
        parts += _views(bridge, [_unwrapped(tree, kept) for tree in trees], views, "SUMMARY LIN")
    counts: Counter[str] = Counter()
    if "stat" in options:
        counts.update(
            words=analysis.words,
            interpreted=analysis.interpreted,
            unknown=len(bridge.dep2ast.unknown(sentence)),
            sentences=1,
            whole=not analysis.uninterpreted,
            typed=bridge.grammar.infers(analysis.tree),
        )
    return "".join(parts), counts


def statistics(counts: Counter[str], options: Collection[str]) -> str:
    """The lines of the option ``stat``, if it is given."""

    def share(part: str, whole: str) -> str:
        return f"{counts[part]:d} ({100 * counts[part] // (counts[whole] or 1)}%)"

    rows = {
        "total word nodes": counts["words"],
        "interpreted word nodes": share("interpreted", "words"),
        "unknown word nodes (tokens)": share("unknown", "words"),
        "total sentences": counts["sentences"],
        "completely interpreted sentences": share("whole", "sentences"),
        "type-correct sentences": share("typed", "sentences"),
    }
    lines = "".join(f"{name}:\t{value}\n" for name, value in rows.items())
    return _section("stat", lines + "\n", options) if "stat" in options else ""


def _section(option: str, text: str, options: Collection[str]) -> str:
    return f"# {option}, {_HEADINGS[option]}:\n{text}" if "msg" in options else text


def _views(
    bridge: Bridge, trees: Sequence[Ast], options: Collection[str], prefix: str
) -> Iterator[str]:
    def line(option: str, tree: Ast) -> str:
        if option == "tc":
            return "type checking OK" if bridge.grammar.infers(tree) else "ill-typed"
        return str(tree) if option == "at" else f"{prefix}: {_text(bridge, tree)}"

    for option in ("at", "tc", "lin"):
        if option in options:
            yield _section(option, "".join(f"{line(option, t)}\n" for t in trees) + "\n", options)


def _text(bridge: Bridge, tree: Ast) -> str:
    try:
        return bridge.concrete.linearize(tree) if bridge.concrete else ""
    except InputError:  # the tree needs a form that the language lacks
        return ""


def _unwrapped(tree: Ast, kept: dict[str, int]) -> Ast:
    """The tree without its backups."""
    while tree.fun in kept:
        tree = tree.args[kept[tree.fun]]
    return tree._replace(args=tuple([_unwrapped(arg, kept) for arg in tree.args]))
