"""The labels and tags that a configuration can be expected to read."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from gfud.config.conditions import Condition, Test
from gfud.config.model import Config, Labelling, Reading
from gfud.notices import tell
from gfud.rewrite.versions import labels_in
from gfud.trees import Sentence
from gfud.trees.inventory import LABELS, TAGS


class Vocabulary:
    """Those of UD, and whatever else the rules name.

    A label of UD that no rule covers is no other scheme: its words show as uninterpreted.
    """

    def __init__(self, config: Config) -> None:
        self._config = config
        self.is_ud = config.guidelines != "none"

    def check(self, sentence: Sentence) -> None:
        """Give notice of the sentence's other labels and tags."""
        words = sentence.words
        labels = [w.deprel for w in words if w.head and w.relation not in LABELS]
        if "_" in labels:
            tell(
                "words have no DEPREL, so no rule takes them; see gfud parse", (), sentence.position
            )
        tags = [w.upos for w in words if w.upos not in TAGS and w.upos != "_"]
        for kind, attribute, names in (("labels", "label", labels), ("tags", "upos", tags)):
            if unknown := [
                name for name in dict.fromkeys(names) if not self._knows(attribute, name)
            ]:
                tell(f"the configuration does not know these {kind}", unknown, sentence.position)

    @cached_property
    def has_features(self) -> bool:
        """Whether any rule for ud2gf looks at FEATS."""
        named = (name for rule in self._config.word_rules for name, _ in rule.attributes)
        return any(name[0].isupper() for name in named) or any(t.is_feature for t in self._tests())

    def _knows(self, attribute: str, name: str) -> bool:
        return any(test.accepts(name) for test in self._named[attribute])

    @cached_property
    def _named(self) -> dict[str, set[Test]]:
        config = self._config
        tags = tuple(rule.upos for rule in config.category_rules if rule.upos)
        tests = {*self._tests(), Test("label", tuple(labels_in(config))), Test("upos", tags)}
        return {a: {t for t in tests if t.attribute == a and t.values} for a in ("label", "upos")}

    def _tests(self) -> Iterator[Test]:
        conditions = list(self._conditions())
        for condition in conditions:
            yield from condition
            conditions += [test.dependent for test in condition if test.dependent]

    def _conditions(self) -> Iterator[Condition]:
        config = self._config
        labellings = [rule for rules in config.labellings.values() for rule in rules]
        for labelling in labellings:
            yield from labelling.dropped
        rules: list[Labelling | Reading] = [*labellings, *config.readings]
        for rule in rules:
            yield rule.condition
            for slot in rule.slots:
                yield from (slot.condition, *slot.dropped)
        yield from (rule.condition for rule in config.category_rules)
        for prepare in config.prepares:
            yield from (condition for _, condition in prepare.query.pattern.nodes)
