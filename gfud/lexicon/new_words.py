"""``ud2gf --new-words``: unknown words named as GF users do, with the modules that declare them."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from gfud.bridge.backups import NEW_WORD
from gfud.bridge.dep2ast import Analysis
from gfud.bridge.facade import Bridge
from gfud.bridge.inflection import Inflector
from gfud.bridge.morphology import Morphology
from gfud.config.model import HOLE, Config, Paradigm, Recipe
from gfud.grammar.tokens import literal_text, spelled
from gfud.lexicon.attested import CATEGORIES, VARIANT, Lexeme
from gfud.lexicon.fitting import Fitter
from gfud.lexicon.modules import Entry, Modules
from gfud.lexicon.recipes import Filled, smart_paradigm
from gfud.parallel import Jobs
from gfud.trees import Ast, Sentence

_NAMED_TAGS = (*CATEGORIES, "ADV")


class NewWords:
    """Renames the unknown words of one tree after another, and at the end writes them out.

    Nouns, names, adjectives, verbs and adverbs get names, and so does any word for which the
    grammar has no string function. A string that the configuration singles out stays.
    """

    def __init__(self, bridge: Bridge, target: Path) -> None:
        self._bridge = bridge
        self._modules = Modules(bridge, target, for_gf=True)
        self._morphology = Morphology(bridge.grammar, bridge.concrete, bridge.config)
        self._inflector = Inflector(bridge.concrete, bridge.config, self._morphology)
        self._paradigms = {p.pattern: p for ps in self._inflector.paradigms.values() for p in ps}
        self._lexemes: dict[tuple[str, str], Lexeme] = {}
        self._entries: dict[tuple[str, str], Entry] = {}
        self._strings: dict[Lexeme, str] = {}
        self._special: dict[str, set[str]] = {}  # the lemmas, or "" for all
        self._singled_out = _singled_out(bridge.config)
        for rule in bridge.config.word_rules:
            for name in rule.names:
                self._special.setdefault(name, set()).update(rule.forms or [""])

    def named(self, sentence: Sentence, analysis: Analysis) -> Analysis:
        """The analysis with names in place of unknown words."""
        met: dict[Lexeme, str] = {}
        tree, *others = (self._renamed(t, met) for t in (analysis.tree, *analysis.alternatives))
        for word in sentence.words:
            lemma = word.lemma if word.lemma != "_" else word.form
            for lexeme, tag in met.items():
                if lexeme.lemma == lemma and tag in (word.upos, ""):
                    lexeme.add(word)
        return replace(analysis, tree=tree, alternatives=tuple(dict.fromkeys(others)))

    def write(self, jobs: Jobs = 1) -> list[str]:
        """Write the modules, and return what the user should know of the entries."""
        bridge, calls = self._bridge, {}
        fitter = Fitter(bridge) if bridge.concrete and bridge.concrete.live else None
        if fitter:
            calls = fitter.fit(list(self._lexemes.values()), jobs)
        entries, unchecked = [], []
        for entry in sorted(self._entries.values(), key=lambda entry: entry.name):
            lexeme = entry.lexeme
            call = calls.get(lexeme) or (fitter and self._uninflected(lexeme, fitter))
            if not call:
                call = str(Filled(smart_paradigm(lexeme.category), (lexeme.lemma,)))
                unchecked.append(entry.name)
            entries.append(entry._replace(expression=call))
        self._modules.write(entries)
        if not (unchecked and bridge.concrete):
            return []
        why = "no paradigm of the grammar fits them" if fitter else "the grammar is not in source"
        count = f"{len(unchecked):,} of the new words, such as {Ast(unchecked[0])},"
        return [f"the calls for {count} are guesses, since {why}"]

    def _renamed(self, tree: Ast, met: dict[Lexeme, str]) -> Ast:
        if tree.fun == NEW_WORD:
            return self._name(literal_text(tree.args[0]), tree.args[1].fun, None, None, met)
        paradigm, string = self._string_in(tree)
        if string and self._is_plain(string):
            category = self._bridge.grammar.functions[string.fun].value
            return self._name(literal_text(string.args[0]), category, string.fun, paradigm, met)
        return tree._replace(args=tuple([self._renamed(arg, met) for arg in tree.args]))

    def _string_in(self, tree: Ast) -> tuple[Paradigm | None, Ast | None]:
        """The string that the tree is, be it in a class, and its paradigm."""
        for string in (tree, *tree.args):
            if len(string.args) == 1 and isinstance(string.args[0].value, str):
                hole = Ast(string.fun, (Ast(HOLE, value=0),))
                if string is tree:
                    return self._paradigms.get(hole), string
                pattern = Ast(tree.fun, tuple(hole if a is string else a for a in tree.args))
                if all(not a.args for a in tree.args if a is not string) and (
                    paradigm := self._paradigms.get(pattern)
                ):
                    return paradigm, string
        return None, None

    def _is_plain(self, string: Ast) -> bool:
        category = self._bridge.grammar.functions[string.fun].value
        special = self._special.get(string.fun, set())
        return (
            self._morphology.tag(string.fun, category) in _NAMED_TAGS
            and special.isdisjoint(("", literal_text(string.args[0])))
            and string.fun not in self._singled_out
        )

    def _name(
        self,
        lemma: str,
        category: str,
        function: str | None,
        paradigm: Paradigm | None,
        met: dict[Lexeme, str],
    ) -> Ast:
        tag = self._morphology.tag(function or "", category) or ""
        if (lemma, category) not in self._entries:
            # The entries for a verb's valencies share its forms.
            shared = tag == "VERB" and CATEGORIES[tag] in self._bridge.grammar.categories
            key = (lemma, CATEGORIES[tag] if shared else category)
            lexeme = self._lexemes.setdefault(key, Lexeme(*key))
            if function and lexeme.category == category:
                self._strings[lexeme] = function
            if paradigm and not lexeme.model and (row := self._inflector.row(paradigm, lemma)):
                fields = self._inflector.forms(paradigm.function)[1].items()
                lexeme.model = {name: spelled(row.fields[number]) for name, number in fields}
                if lexeme.category == category:
                    lexeme.model[VARIANT] = str(row.variant)
            name = self._modules.name(lemma, category)
            self._entries[lemma, category] = Entry(name, category, lexeme, "")
        entry = self._entries[lemma, category]
        met[entry.lexeme] = tag
        return Ast(entry.name)

    def _uninflected(self, lexeme: Lexeme, fitter: Fitter) -> str | None:
        """For a category without paradigms: its string function's own rule, or a plain record."""
        category, mark = lexeme.category, self._bridge.config.compound_mark
        word = (lexeme.lemma.replace(mark, "") if mark else "") or lexeme.lemma
        functions = self._bridge.grammar.constructors.items()
        strings = [name for name, signature in functions if signature == (("String",), category)]
        calls = [f"{Ast(f)} {{s = w}}" for f in filter(None, (self._strings.get(lexeme), *strings))]
        for call in (*calls, "{s = w}", "{s = \\\\_ => w}"):
            candidate = Filled(Recipe(category, ("w",), (), call), (word,))
            if fitter.table(candidate) is not None:
                return str(candidate)
        return None


def _singled_out(config: Config) -> set[str]:
    """The functions in the patterns that make a difference to gf2ud's labels."""
    patterns = [rule.pattern for rule in config.concrete_rules]
    for rules in config.labellings.values():
        if len({tuple(slot.label for slot in rule.slots) for rule in rules}) > 1:
            patterns += [rule.pattern for rule in rules]
    parts = (part for pattern in patterns for arg in pattern.args for part in arg.subtrees())
    return {name for part in parts for name in part.fun.split("|")}
