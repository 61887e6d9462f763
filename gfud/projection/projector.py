"""Projection from files to trees: read, align, project, learn, decode, correct, filter."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import islice
from typing import Any

from gfud.config.rewrite.reading import load_rewrites, rules_file
from gfud.errors import OnError, SetupError, stop
from gfud.formats import alignments
from gfud.parallel import Jobs, ordered_map
from gfud.paths import StrPath, shipped, written_whole
from gfud.projection import contextual, selection
from gfud.projection.aligner import aligned, make_aligner
from gfud.projection.arc_types import parse_template
from gfud.projection.bitext import Census, Pair, Spool, read_pairs
from gfud.projection.graph import Graph, project_arcs
from gfud.projection.plain import PlainModel
from gfud.rewrite import Rewriter
from gfud.rewrite.tree import Tree
from gfud.trees import Sentence

SAMPLE = 20_000
"""The most pairs, evenly spaced, that the contextual model learns from."""

Progress = Callable[[Iterable[Any], str], Iterable[Any]]


@dataclass(frozen=True)
class ProjectionSettings:
    """How to project; `gfud project` has an option for each. Limits are percentages of arcs."""

    em: str = "contextual"  # or "selection" or "none"
    features: Sequence[str] = ()
    k: int = 10
    iterations: int | None = None
    configs: Sequence[str] = ()
    max_nonprojective: float = 100
    max_dep: float = 100
    save_align: str | None = None


def project(
    source: StrPath,
    target: StrPath,
    align: Sequence[StrPath] = (),
    settings: ProjectionSettings | None = None,
    *,
    jobs: Jobs = 1,
    encoding: str | None = None,
    on_error: OnError = stop,
    progress: Progress = lambda items, _: items,
) -> Iterator[Sentence | None]:
    """The target's sentences with trees; None for each that a filter drops.

    ``align`` is one file of links, or the forward and the reverse ones, or those and their
    symmetrisation. Each file is read once, so any of them may be a pipe.
    """
    settings = settings or ProjectionSettings()
    if len(align) > 3:
        raise SetupError("give at most three alignment files: forward, reverse, symmetrised")
    if [source, target, *align].count("-") > 1:
        raise SetupError("only one of the files can be standard input")
    if settings.em == "selection" and len(settings.features) > 1:
        raise SetupError("EM selection takes one set of features")
    templates = [*map(parse_template, settings.features)]
    files = [rules_file(name, "projection") for name in settings.configs]
    rules = load_rewrites(files or [shipped("configs") / "projection" / "ud.rules"])
    pairs = read_pairs(source, target, align, encoding, on_error)
    if not align:
        pairs = aligned(pairs, make_aligner())
    if settings.save_align:
        pairs = _saved(pairs, settings.save_align)
    census = Census()
    graphs = Spool(_graphs(progress(pairs, "pairs read"), census))
    model = PlainModel()
    if settings.em == "selection":
        template = templates[0] if templates else parse_template(selection.TEMPLATE)
        ranked = progress(graphs, "pairs ranked")
        model = selection.SelectionModel(
            ranked, template, settings.k, settings.iterations or 10, jobs
        )
    elif settings.em == "contextual":
        templates = templates or [*map(parse_template, contextual.TEMPLATES)]
        model = learner = contextual.ContextualModel(templates, census)
        sample = graphs
        if len(graphs) > SAMPLE:
            sample = Spool(islice(graphs, 0, None, -(-len(graphs) // SAMPLE)))
        for _ in range(settings.iterations or 2):
            learner.learn(progress(sample, "pairs learned"))
    elif settings.em != "none":
        raise SetupError(f"unknown kind of EM: {settings.em}")
    finish = _Finisher(model, Rewriter(rules), settings)
    yield from progress(ordered_map(finish, graphs, jobs), "trees")


def _graphs(pairs: Iterable[Pair], census: Census) -> Iterator[Graph]:
    for pair in pairs:
        if pair.target.words:
            census.add(pair.source)
            yield project_arcs(pair)


def _saved(pairs: Iterable[Pair], prefix: str) -> Iterator[Pair]:
    with ExitStack() as stack:
        files = [stack.enter_context(written_whole(f"{prefix}.{end}")) for end in ("fwd", "rev")]
        for pair in pairs:
            for file, links in zip(files, pair.links * 2, strict=False):
                file.write(f"{alignments.encode(links)}\n".encode())
            yield pair


@dataclass
class _Finisher:
    model: PlainModel
    rewriter: Rewriter
    settings: ProjectionSettings

    def __call__(self, graph: Graph) -> Sentence | None:
        sentence = graph.target
        for word, arc in zip(sentence.words, self.model.tree(graph), strict=True):
            word.head, word.deprel = arc
        self.rewriter.apply(sentence)
        size, limits = len(sentence.words), self.settings
        if 100 * sum(word.relation == "dep" for word in sentence.words) > limits.max_dep * size:
            return None
        limit = limits.max_nonprojective
        return None if limit < 100 and 100 * nonprojective(sentence) > limit * size else sentence


def nonprojective(sentence: Sentence) -> int:
    """How many arcs pass over a word that their head does not dominate."""
    tree, count = Tree(sentence), 0
    for head in sentence.words:
        if dependents := tree.below[head.id]:
            under = {word.id for word in tree.descendants(head)}
            spans = (range(min(w.id, head.id) + 1, max(w.id, head.id)) for w in dependents)
            count += sum(not under.issuperset(span) for span in spans)
    return count
