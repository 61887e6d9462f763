"""gf2ud on one tree: its steps, and why a rule did not apply."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from gfud.bridge.ast2dep import Ast2Dep
from gfud.bridge.facade import Bridge
from gfud.bridge.labeller import Labeller
from gfud.bridge.morphology import field_words
from gfud.config.model import HEAD, CategoryRule, ConcreteRule, Labelling, Relabel, WordRule
from gfud.diagnose.explain.layout import outline, section
from gfud.diagnose.explain.rewriting import rewrite
from gfud.diagnose.explain.selection import AnyRule, Selection, shown, words_named
from gfud.diagnose.explain.strings import inflections
from gfud.diagnose.faults import place
from gfud.formats.conllu import encode_feats
from gfud.trees import META, Ast

_MAX_INDENT = 30


class TreeSteps:
    """One tree's conversion. ``at`` names the word that ``asked`` is about."""

    def __init__(self, bridge: Bridge, tree: Ast, asked: Selection | None, at: str | None) -> None:
        config = self._config = bridge.config
        self._tree = tree
        self._asked = asked
        self._labeller = Labeller(bridge.grammar, config)
        converter = Ast2Dep(bridge.grammar, bridge.concrete, replace(config, rewrites=[]))
        self._inflector = converter.inflector
        self._steps = steps = converter.convert(tree, category=bridge.category)
        self._nodes, self._arcs = steps.decorated.nodes, steps.arcs
        self._parents = {c: node for node, below in enumerate(self._nodes.children) for c in below}
        self._result = steps.sentence.copy()
        words = words_named(self._result, at)
        self._words = {token: word for word, token in steps.origins}
        self._at = None if at is None else [steps.origins[word.id - 1][1] for word in words]
        ids = set(map(id, asked.rules if asked else ()))
        self._rewriting = rewrite(config.rewrites, self._result, ids, None if at is None else words)

    def steps(self) -> str:
        """All steps, each row with the file and line of its rule."""
        result = [
            (str(w.id), w.form, w.lemma, w.upos, encode_feats(w.feats), str(w.head), w.deprel)
            for w in self._result.words
        ]
        return "".join(
            [
                section("Tree", [[str(self._tree)]]),
                section("Labels of arguments", self._labellings()),
                section("Strings", inflections(self._inflector, self._nodes)),
                section("Arcs", self._attachments()),
                section("Lemmas, tags and features", self._descriptions()),
                section("Rewrites", self._rewriting.firings),
                section("Result", result),
            ]
        )

    def _labellings(self) -> Iterator[list[str]]:
        stack = [(len(self._nodes.trees) - 1, 0)]
        while stack:
            node, depth = stack.pop()
            children, labels = self._nodes.children[node], self._steps.decorated.labels[node]
            if children and not self._steps.decorated.lexical[node]:
                name = "  " * min(depth, _MAX_INDENT) + self._nodes.trees[node].label()
                yield [
                    name,
                    " ".join(slot.label for slot in labels.rule.slots),
                    place(labels.rule.position),
                ]
                stack += [(child, depth + 1) for child in reversed(children)]

    def _attachments(self) -> Iterator[list[str]]:
        for word, at in self._steps.origins:
            token, rule = self._arcs.tokens[at], self._arcs.rules[at]
            head = self._steps.sentence.words[word.head - 1] if word.head else None
            arc = f"{word.deprel} of {shown(head)}" if head else "root"
            why = place(rule.position) if rule else "no rule" if head else ""
            if head and not rule and self._arcs.claimed[at]:
                names = self._names(token.node)
                why = place(next(filter(None, map(self._config.multiwords.get, names))).position)
            yield [shown(word), f"{self._names(token.node)[0]} .{token.field}", arc, why]

    def _descriptions(self) -> Iterator[list[str]]:
        for word, at in self._steps.origins:
            tagger = self._tagger(at)
            places = [r.position for r in (*([tagger] if tagger else ()), *self._givers(at))]
            columns = f"{word.lemma} {word.upos} {encode_feats(word.feats)}".removesuffix(" _")
            yield [shown(word), columns, " ".join(dict.fromkeys(map(place, places))) or "no rule"]

    def _names(self, node: int) -> tuple[str, str]:
        return self._nodes.trees[node].fun, self._nodes.categories[node]

    def _tagger(self, at: int) -> CategoryRule | None:
        """The category rule that gave a token its tag."""
        if not self._arcs.main[at] or any("upos" in dict(r.attributes) for r in self._givers(at)):
            return None
        names, rules = self._names(self._arcs.tokens[at].node), self._config.category_rules
        return next((r for name in names for r in rules if r.name == name and r.upos), None)

    def _givers(self, at: int) -> list[WordRule]:
        """The word rules that were first to give one of a token's attributes."""
        given: dict[str, WordRule] = {}
        for rule in self._steps.columns[at].rules:
            for name in [*dict(rule.attributes), *["lemma"] * (rule.lemma_field is not None)]:
                given.setdefault(name, rule)
        return list(dict.fromkeys(given.values()))

    def answers(self) -> Iterator[tuple[str, str]]:
        """For each rule asked about, its place and what became of it."""
        assert self._asked
        if not self._asked.rules:
            yield self._asked.name, "no rule names it, so the defaults apply"
        for rule in self._asked.rules:
            for answer in dict.fromkeys(self._answers(rule)):
                yield place(rule.position), answer

    def _answers(self, rule: AnyRule) -> Iterator[str]:
        tokens = self._at or list(self._words)
        if isinstance(rule, Labelling | ConcreteRule) and rule.pattern.fun == "*":
            assert isinstance(rule, ConcreteRule)
            yield from (self._relabelling(rule, op, None) for op in rule.relabels)
        elif isinstance(rule, Labelling | ConcreteRule):
            name = rule.pattern.fun
            nodes = [n for n in range(len(self._nodes.trees)) if name in self._names(n)]
            near = [n for n in nodes if any(n in self._above(at) for at in tokens)]
            if not near:
                yield f"{name} is not {'above this word' if nodes else 'in the tree'}"
            for node in near if self._at else nodes:
                if mismatch := self._mismatch(rule.pattern, node):
                    yield mismatch
                elif isinstance(rule, Labelling):
                    yield self._labelling(rule, node)
                else:
                    yield from (self._relabelling(rule, op, node) for op in rule.relabels)
        elif isinstance(rule, WordRule | CategoryRule):
            names = rule.names if isinstance(rule, WordRule) else {rule.name}
            own = [
                a for a in tokens if not names.isdisjoint(self._names(self._arcs.tokens[a].node))
            ]
            if names and not (own or self._at):
                yield f"the tree has no word of {', '.join(sorted(names))}"
            for at in own if names and not self._at else tokens:
                yield f"{shown(self._words[at])}: {self._description(rule, at)}"
        else:
            yield self._rewriting.answers.get(id(rule), "only ud2gf uses this rule")

    def _above(self, at: int) -> list[int]:
        """The nodes whose head spine has the token, and the node at which that spine ends."""
        path = [self._arcs.tokens[at].node]
        while path[-1] in self._parents:
            child, node = path[-1], self._parents[path[-1]]
            path.append(node)
            labels = self._steps.decorated.labels[node]
            if labels.head >= 0 and self._nodes.children[node][labels.head] != child:
                break
        return path

    def _mismatch(self, pattern: Ast, node: int) -> str:
        children = self._nodes.children[node]
        marks = [self._steps.decorated.choices[child].marks for child in children]
        for i, arg in enumerate(pattern.args):
            if not self._labeller.matches(Ast(pattern.fun, (*[META] * i, arg)), marks):
                found = outline(self._nodes.trees[children[i]])
                wanted = str(arg) if arg.args else arg.fun
                return f"argument {i + 1} is {found}, which has no {wanted} on its head spine"
        return ""

    def _labelling(self, rule: Labelling, node: int) -> str:
        winner, where = self._steps.decorated.labels[node].rule, outline(self._nodes.trees[node])
        if winner is rule:
            return f"applied to {where}"
        if rule.head < 0 <= winner.head:
            return f"it has no head, and {where} heads its phrase"
        if winner.head < 0 <= rule.head:
            return f"{where} is a dependent, so the headless rule at {place(winner.position)} wins"
        return f"it matches {where}, but the rule at {place(winner.position)} comes first"

    def _relabelling(self, rule: ConcreteRule, op: Relabel, node: int | None) -> str:
        arcs = self._arcs
        source = node
        if node is not None:
            labels = self._steps.decorated.labels[node].labels
            places = dict(zip(labels, self._nodes.children[node], strict=True))
            places |= {label.partition(":")[0]: child for label, child in places.items()}
            places[HEAD] = node
            for label in (op.source,) if op.label == HEAD else (op.source, op.target):
                if label not in places:
                    return f"no argument has the label {label} here: they have {' '.join(labels)}"
            source = places[op.source]
        own = [at for at in self._at or () if not arcs.main[at]]
        named = [
            at
            for at, token in enumerate(arcs.tokens)
            if (not op.words or token.text in op.words or token.text.lower() in op.words)
            and (op.field is None or op.field in field_words(token.field))
        ]
        if own and set(own).isdisjoint(named):
            token = arcs.tokens[own[0]]
            if op.words:
                return f'"{token.text}" is not among its words'
            return f'"{token.text}" stands in the field "{token.field}", not in .{op.field}'
        answers = []
        for at in own or named:
            token, by = arcs.tokens[at], arcs.rules[at]
            maker = self._names(token.node)[0]
            if by is rule or (op.label == HEAD and arcs.claimed[at] and rule in arcs.rules):
                answers.append((0, f'applied to "{token.text}"'))
            elif arcs.main[at]:
                answers.append(
                    (3, f'"{token.text}" is the word of {maker}, so a labelling places it')
                )
            elif source is not None and not self._on_spine(token.node, source):
                cause = f"which is not on the {op.source} spine of {rule.pattern.fun}"
                answers.append((2, f'"{token.text}" comes from {maker}, {cause}'))
            else:
                first = f"the rule at {place(by.position)}" if by else "another rule"
                answers.append((1, f'{first} took "{token.text}" first'))
        if answers and (own or op.words or min(answers)[0] < 3):
            return min(answers)[1]
        wanted = " or ".join(f'"{word}"' for word in sorted(op.words))
        return (
            f"the sentence has no {wanted or (f'word in .{op.field}' if op.field else 'word left')}"
        )

    def _on_spine(self, node: int, top: int) -> bool:
        labels, children = self._steps.decorated.labels, self._nodes.children
        while top != node and labels[top].head >= 0 and children[top]:
            top = children[top][labels[top].head]
        return top == node

    def _description(self, rule: WordRule | CategoryRule, at: int) -> str:
        token, main = self._arcs.tokens[at], self._arcs.main[at]
        function, category = names = self._names(token.node)
        wanted = rule.names if isinstance(rule, WordRule) else {rule.name}
        givers = self._givers(at)
        if wanted and wanted.isdisjoint(names):
            return f"it comes from {function} : {category}, which the rule does not name"
        if rule in givers or rule is self._tagger(at):
            return "applied"
        if isinstance(rule, CategoryRule):
            tagger = self._tagger(at) or next(
                (r for r in givers if "upos" in dict(r.attributes)), None
            )
            return f"its tag is from {place(tagger.position)}" if tagger else "it heads no entry"
        if rule in self._steps.columns[at].rules:
            return "it matches, but earlier rules give its attributes"
        if rule.forms and rule.forms.isdisjoint([token.text, token.text.lower()]):
            return "it is not among the rule's forms"
        if rule.forms and main and not rule.names:
            return f"it is the word of {function}, and bare forms describe only other words"
        if lacking := sorted(rule.field - field_words(token.field)):
            return f'its field is "{token.field}", which lacks {lacking[0]}'
        nearest = dict(reversed(token.enclosing))
        for outer, words in rule.enclosing:
            if outer not in nearest:
                return f"it stands in no {outer}"
            if lacking := sorted(words - field_words(nearest[outer])):
                return f'the field of its {outer} is "{nearest[outer]}", which lacks {lacking[0]}'
        return "it heads no entry, so the rule must name its form or field"
