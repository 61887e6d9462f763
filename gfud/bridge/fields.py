"""Rules that name a field which the language lacks, and so would silently never apply."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from gfud.bridge.morphology import field_words
from gfud.config.model import Config, WordRule
from gfud.errors import ConfigError, Position, did_you_mean
from gfud.grammar import Concrete
from gfud.paths import is_shipped


class FieldNames:
    """The words in the names of a language's fields, given each category's fields."""

    def __init__(self, fields: Mapping[str, Sequence[str]]) -> None:
        self._fields = fields
        self._words: dict[str, set[str]] = {}

    def of(self, categories: Iterable[str] | None = None) -> set[str]:
        """Those of some categories; by default, of all."""
        words: set[str] = set()
        for category in self._fields if categories is None else categories:
            if category not in self._words:
                names = self._fields.get(category, ())
                self._words[category] = {word for name in names for word in field_words(name)}
            words |= self._words[category]
        return words

    def lacking(
        self, words: Iterable[str], categories: Iterable[str] | None = None, where: str = ""
    ) -> tuple[str, str] | None:
        """A message about the first word that no field of the categories has, and that word."""
        known = self.of(categories) if words else set()
        for word in sorted(set(words) - known):
            simple = [other for other in known if " " not in other]
            starts = [o for o in simple if len(o) > 1 and word.lower().startswith(o.lower())]
            hint = did_you_mean(word, simple) or did_you_mean(max(["", *starts], key=len), starts)
            return f"no field{where} has {word} in its name{hint}", word
        return None

    def lacking_in(self, rule: WordRule, categories: Iterable[str]) -> tuple[str, str] | None:
        """`lacking`, for all the fields of a word rule that is about some categories."""
        where = f" of {', '.join(sorted(rule.names))}" if rule.names else ""
        words = rule.field | (rule.lemma_field or set())
        findings = [
            self.lacking(words, categories if rule.names else None, where),
            *(self.lacking(inner, [c], f" of {c}") for c, inner in rule.enclosing),
        ]
        return next(filter(None, findings), None)


def misspelt_fields(concrete: Concrete, config: Config) -> Iterator[ConfigError]:
    """A warning for each such rule of the user's. A shared file may name any language's fields."""
    functions = concrete.grammar.functions
    files = {rule.position.file for rule in config.word_rules if rule.position}
    files |= {rule.position.file for rule in config.concrete_rules if rule.position}
    own = {file for file in files if not is_shipped(file)}
    names = FieldNames(concrete.tables.fields if own else {})
    found: list[tuple[Position, tuple[str, str] | None]] = []
    for rule in config.word_rules:
        if rule.position and rule.position.file in own:
            categories = [functions[n].value if n in functions else n for n in rule.names]
            found.append((rule.position, names.lacking_in(rule, categories)))
    for concrete_rule in config.concrete_rules:
        if concrete_rule.position and concrete_rule.position.file in own:
            fields = [op.field for op in concrete_rule.relabels if op.field]
            found.append((concrete_rule.position, names.lacking(fields)))
    for position, finding in dict.fromkeys(found):
        is_shared = config.is_shared(position, concrete.grammar.name)
        if finding and (not is_shared or finding[0].endswith("?")):
            yield ConfigError(finding[0], position)
