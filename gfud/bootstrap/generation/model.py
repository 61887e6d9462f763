"""Probability models of abstract syntax trees, and their file."""

from __future__ import annotations

import filecmp
import json
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TextIO

from gfud.bootstrap.generation.contexts import QUESTIONS
from gfud.compiler import widening
from gfud.errors import Position, SetupError
from gfud.formats import probs as probs_format
from gfud.formats.decoding import name_of, read_text
from gfud.grammar import Grammar, Signature, builtin_grammar, probs_beside
from gfud.paths import StrPath, shipped

FORMAT = "gfud tree model"
VERSION = 1


@dataclass(eq=False, slots=True)
class Case:
    """A node of a decision tree: how often each function was chosen, and the next question."""

    counts: dict[str, float]
    question: int = 0
    """An index in `QUESTIONS`."""
    answers: dict[str, Case] = field(default_factory=dict)


@dataclass
class TreeModel:
    """For each category, a decision tree that leads from a context to counts of functions.

    The model keeps its functions' types, so that it can serve a grammar that lacks some of them.
    """

    types: dict[str, Signature]
    categories: dict[str, Case]

    @classmethod
    def context_free(cls, grammar: Grammar, probabilities: Mapping[str, float]) -> TreeModel:
        """GF's model, where functions without a probability share what their category has left."""
        categories = {}
        for category, functions in grammar.by_category.items():
            given = [probabilities[f] for f in functions if f in probabilities]
            share = max(0.0, 1 - math.fsum(given)) / (len(functions) - len(given) or 1)
            categories[category] = Case({f: probabilities.get(f, share) for f in functions})
        return cls(dict(grammar.functions), categories)

    @classmethod
    def load(cls, path: StrPath) -> TreeModel:
        """The model in a file, or a `SetupError` that says what is wrong with the file."""
        at = Position(name_of(path))
        try:
            content = json.loads(read_text(path, error=SetupError))
            if content["format"] != FORMAT:
                raise ValueError
        except (ValueError, TypeError, KeyError, RecursionError, SetupError):
            raise SetupError("not a model that `gfud probs --conditional` wrote", at) from None
        if content.get("version") != VERSION:
            raise SetupError(f"this gfud reads version {VERSION} of the format, not this one", at)
        try:
            types = {name: _signature(type_) for name, type_ in content["types"].items()}
            cases = content["categories"].items()
            return cls(types, {name: _case(case, name, types) for name, case in cases})
        except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
            raise SetupError("the model is damaged", at) from None

    def dump(self, stream: TextIO) -> None:
        """Write the model as JSON, with a line for each category."""
        types = {name: [*args, value] for name, (args, value) in sorted(self.types.items())}
        lines = [f"{_json(c)}:{_json(_plain(case))}" for c, case in sorted(self.categories.items())]
        stream.write(f'{{"format":"{FORMAT}","version":{VERSION},\n"types":{_json(types)},\n')
        stream.write('"categories":{\n' + ",\n".join(lines) + "\n}}\n")


def choose_model(
    grammar: Grammar,
    path: StrPath | None,
    model: StrPath | None,
    probs: StrPath | None,
    prose: bool = False,
) -> TreeModel:
    """The model named; else ``G.model`` or ``G.probs`` beside the grammar; else a shipped one.

    That is the model of edited text for a wide grammar, or if ``prose`` is asked for.
    """
    path = Path(path or builtin_grammar())
    narrow, english = widening.origin(path), builtin_grammar().with_suffix(".model")
    if not (model or probs):
        stems = [grammar.name, path.stem]
        stems = [stem.removeprefix(widening.PREFIX) for stem in stems] if narrow else stems
        beside = ((narrow or path).parent / f"{stem}.model" for stem in stems)
        model = next((file for file in beside if file.is_file()), None)
        probs = None if model else probs_beside(path, grammar.name)
        if prose and model and filecmp.cmp(model, english, shallow=False):  # also init's copy
            model = None
    if probs and not model:
        return TreeModel.context_free(grammar, probs_format.load(probs))
    edited = shipped("grammars") / "rgl" / "Wide.model"
    return TreeModel.load(model or (edited if narrow or prose else english))


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def _plain(case: Case) -> list[Any]:
    counts = dict(sorted(case.counts.items()))
    answers = {answer: _plain(below) for answer, below in sorted(case.answers.items())}
    return [counts, QUESTIONS[case.question], answers] if answers else [counts]


def _signature(names: Any) -> Signature:
    if not (isinstance(names, list) and names and all(isinstance(name, str) for name in names)):
        raise ValueError
    return Signature(tuple(names[:-1]), names[-1])


def _case(plain: Any, category: str, types: dict[str, Signature]) -> Case:
    counts, *split = plain
    if not all(types[f].value == category and 0 <= n < 1e15 for f, n in counts.items()):
        raise ValueError
    if not split:
        return Case(counts)
    question, answers = split
    below = {answer: _case(case, category, types) for answer, case in answers.items()}
    return Case(counts, QUESTIONS.index(question), below)
