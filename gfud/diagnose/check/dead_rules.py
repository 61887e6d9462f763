"""Rules that can never fire: hidden by others, or asking for what the grammar never gives."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import combinations

from gfud.config.conditions import Condition, describe
from gfud.config.model import HEAD, ConcreteRule, Labelling, Reading, Relabel, WordRule
from gfud.diagnose.check.subject import Subject
from gfud.diagnose.faults import Fault, place
from gfud.errors import Position, did_you_mean
from gfud.trees import META, Ast

_Finding = tuple[str, str] | None
"""A cause, and the name in the rule to point at."""


class DeadRules:
    """Looks at each rule by itself, and at those before it."""

    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self._grammar = subject.grammar
        self._config = subject.config
        self._tokens = subject.vocabulary.tokens
        self._fields = subject.language.fields
        self._listed = subject.concrete.listed if subject.concrete else ()
        self._spine = cache(subject.spine)
        self._words = cache(self._words_on_spine)
        self._all_words = self._words_of(self._tokens)

    def faults(self) -> Iterator[Fault]:
        """One fault for each such rule."""
        config = self._config
        found: list[tuple[Position | None, _Finding]] = []
        for rules in config.labellings.values():
            for i, rule in enumerate(rules):
                finding = self._pattern(rule.pattern) or _hidden(rule, rules[:i])
                found.append((rule.position, finding or _contradiction(_conditions(rule))))
        found += [(r.position, _contradiction(_conditions(r))) for r in config.readings]
        found += [
            (rule.position, _contradiction(c for _, c in rule.query.pattern.nodes))
            for rule in (*config.prepares, *config.rewrites)
        ]
        found += [(r.position, self._pattern(r.pattern)) for r in config.concrete_rules]
        found += [(rule.position, self._places(rule)) for rule in config.concrete_rules]
        for i, word_rule in enumerate(config.word_rules):
            found.append((word_rule.position, _outranked(word_rule, config.word_rules[:i])))
        yield from self._reported(found, "never-fires", "this rule can never fire: ")
        if self._subject.concrete:
            found = [(rule.position, self._parts(rule)) for rule in config.concrete_rules]
            found += [(rule.position, self._word_rule(rule)) for rule in config.word_rules]
            yield from self._reported(found, "never-produced", "")

    def _reported(
        self, found: list[tuple[Position | None, _Finding]], kind: str, prefix: str
    ) -> Iterator[Fault]:
        for position, finding in found:
            if position and finding and not self._subject.is_borrowed(position):
                yield self._subject.texts.fault(position, kind, prefix + finding[0], finding[1:])

    def _pattern(self, pattern: Ast) -> _Finding:
        for node in pattern.subtrees():
            categories = self._grammar.functions[node.fun].args if node.args else ()
            for arg, category in zip(node.args, categories, strict=False):
                names = arg.fun.split("|")
                known = all(name in self._grammar.functions for name in names)
                if known and self._spine(category).isdisjoint(names):
                    return f"{arg.fun} never heads a {category}", names[0]
        return None

    def _labels(self, function: str) -> dict[str, set[str]]:
        """For each label of the function, the categories that can have it."""
        args = self._grammar.functions[function].args
        labels = {HEAD: {args[i] for i in self._subject.heads(function)}}
        rules = self._config.labellings.get(function, [])
        for rule in rules:
            for slot, category in zip(rule.slots, args, strict=False):
                for label in (slot.label, slot.label.partition(":")[0]):
                    labels.setdefault(label, set()).add(category)
        if not rules and len(args) > 1:
            labels["dep"] = set(args[1:])
        return labels

    def _places(self, rule: ConcreteRule) -> _Finding:
        name = rule.pattern.fun
        if name in self._subject.excused:
            return None
        labels = self._labels(name) if name in self._grammar.functions else {HEAD: set()}
        for op in rule.relabels:
            for label in (op.source,) if op.label == HEAD else (op.source, op.target):
                if label not in labels:
                    hint = did_you_mean(label, labels)
                    return f"no argument of {name} has the label {label}{hint}", label
        return None

    def _parts(self, rule: ConcreteRule) -> _Finding:
        name = rule.pattern.fun
        if name in self._grammar.functions and name not in self._tokens:
            return None  # the language lacks the function, which a shared file cannot know
        if self._config.is_shared(rule.position, self._grammar.name):
            return None  # nor which words each language has
        return next(filter(None, (self._part(name, op) for op in rule.relabels)), None)

    def _part(self, name: str, op: Relabel) -> _Finding:
        if unknown := self._never_produced(op.words):
            return unknown
        if name == "*":
            return self._fields.lacking([op.field] if op.field else [])
        if name in self._grammar.functions:
            categories = self._labels(name).get(op.source)
            if categories is None:
                return None
            own = [name] if op.source == HEAD else []
        else:
            categories, own = set(), self._subject.entries.get(name, [])
            own = [*own, *(f for f in self._grammar.by_category[name] if f in self._listed)]
        if op.field:
            makers = {*own, *(f for category in categories for f in self._spine(category))}
            owners = {self._subject.category_of(function) for function in makers}
            return self._fields.lacking([op.field], owners, f" on the {op.source} spine of {name}")
        near = [self._words_of(own), *map(self._words, categories)]
        if op.words and not any(_among(word, words) for word in op.words for words in near):
            word = min(op.words)
            makers = {f for f, tokens in self._tokens.items() if word in tokens}
            origin = f"; it comes from {', '.join(sorted(makers)[:3])}" if makers else ""
            return f'nothing on the {op.source} spine of {name} produces "{word}"{origin}', word
        return None

    def _word_rule(self, rule: WordRule) -> _Finding:
        subject = self._subject
        categories = {subject.category_of(name) for name in rule.names} or self._grammar.categories
        if rule.names and not any(
            name in self._tokens or name in subject.entries for name in rule.names
        ):
            return None
        makers = {*rule.names, *(f for name in rule.names for f in subject.entries.get(name, ()))}
        is_open = any(
            "String" in self._grammar.functions[f].args
            for f in makers & self._grammar.functions.keys()
        )
        is_shared = self._config.is_shared(rule.position, self._grammar.name)
        unknown = None if is_open or is_shared else self._never_produced(rule.forms)
        return unknown or self._fields.lacking_in(rule, categories)

    def _never_produced(self, words: Iterable[str]) -> _Finding:
        for word in sorted(words):
            if not _among(word, self._all_words):
                assert self._subject.concrete
                hint = did_you_mean(word, [w for w in self._all_words if w[:1] == word[:1]])
                return f'{self._subject.concrete.name} never produces "{word}"{hint}', word
        return None

    def _words_on_spine(self, category: str) -> set[str]:
        return self._words_of(self._spine(category))

    def _words_of(self, functions: Iterable[str]) -> set[str]:
        tokens = {token for name in functions for token in self._tokens.get(name, ())}
        parts = {part for token in tokens for part in self._config.splits.get(token, ())}
        return tokens | parts | {token.lower() for token in tokens}


def _among(word: str, tokens: set[str], bound: int = 3) -> bool:
    """As it stands, after CAPIT, or as a token with a few more bound to it."""
    cuts = range(1, len(word) if bound else 0)
    return word.lower() in tokens or any(
        word[:i] in tokens and _among(word[i:], tokens, bound - 1) for i in cuts
    )


def _hidden(rule: Labelling, earlier: list[Labelling]) -> _Finding:
    for other in earlier:
        if not (rule.position and other.position) or (other.head < 0) != (rule.head < 0):
            continue
        if other.position == rule.position or other.position.file != rule.position.file:
            continue
        if other._replace(position=rule.position) == rule:
            return f"it repeats the one at {place(other.position)}", ""
        if other.pattern != rule.pattern and _subsumes(other.pattern, rule.pattern):
            return f"the one at {place(other.position)} comes first", ""
    return None


def _subsumes(general: Ast, special: Ast) -> bool:
    if general == META:
        return True
    args = special.args or (META,) * len(general.args)
    return set(special.fun.split("|")) <= set(general.fun.split("|")) and all(
        map(_subsumes, general.args, args)
    )


def _outranked(rule: WordRule, earlier: list[WordRule]) -> _Finding:
    """Earlier rules of its file give all its attributes, to all the words that it describes."""
    if rule.lemma_field is not None or not rule.position:
        return None
    wider = [
        other
        for other in earlier
        if other.position
        and other.position.file == rule.position.file
        and other.position != rule.position
        and (rule.names <= other.names if rule.names else not other.names)
        and (rule.forms <= other.forms if rule.forms else not other.forms)
        and other.field <= rule.field
        # With a field such as .c2, a rule also describes words that head no entry.
        and (other.field or rule.forms or not any(word.islower() for word in rule.field))
        and set(other.enclosing) <= set(rule.enclosing)
    ]
    wanted = {name for name, _ in rule.attributes}
    givers = [other for other in wider if not wanted.isdisjoint(dict(other.attributes))]
    if givers and wanted <= {name for other in givers for name, _ in other.attributes}:
        return f"the one at {place(givers[0].position)} gives its attributes first", ""
    return None


def _conditions(rule: Labelling | Reading) -> list[Condition]:
    own = [test for slot in rule.slots if slot.label == HEAD for test in slot.condition]
    return [(*rule.condition, *own), *(slot.condition for slot in rule.slots)]


def _contradiction(conditions: Iterable[Condition]) -> _Finding:
    for condition in conditions:
        hard = [test for test in condition if not (test.soft or test.regex)]
        for first, second in combinations(sorted(hard, key=lambda test: test.negated), 2):
            if (first.attribute, first.dependent) != (second.attribute, second.dependent):
                continue
            if first.negated:
                continue
            if second.negated:
                clash = not second.values or (
                    bool(first.values) and all(map(second.accepts, first.values))
                )
            else:
                clash = bool(first.values and second.values) and not (
                    any(map(first.accepts, second.values)) or any(map(second.accepts, first.values))
                )
            if clash:
                return f"no word is {describe((first, second))}", second.attribute
    return None
