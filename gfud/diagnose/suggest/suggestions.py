"""Drafts of the rules that a configuration lacks, from linearizations and a sample treebank."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace

from gfud.bridge.ast2dep import Ast2Dep, Conversion
from gfud.bridge.morphology import field_words
from gfud.config.conditions import Test
from gfud.config.drafting.files import is_draft
from gfud.config.model import HEAD, CategoryRule, Labelling, Slot
from gfud.diagnose.check.coverage import unruled, untagged
from gfud.diagnose.check.samples import ENTRIES, Samples
from gfud.diagnose.check.subject import Subject
from gfud.diagnose.check.words import Unlabelled, unlabelled, unmapped
from gfud.diagnose.suggest.evidence import Evidence
from gfud.errors import InputError
from gfud.trees import Ast, Sentence
from gfud.trees.inventory import FEATURES


def _pairs(text: str) -> dict[str, str]:
    return dict(pair.split(":", 1) for pair in text.split())


# What GF's grammars usually mean by their names, for when the treebank is silent
_TAGS = _pairs(
    """N:NOUN CN:NOUN PN:PROPN A:ADJ AP:ADJ Adj:ADJ V:VERB VP:VERB VV:VERB VS:VERB VQ:VERB VA:VERB
    Adv:ADV AdV:ADV AdA:ADV IAdv:ADV Det:DET Quant:DET Pron:PRON NP:PRON IP:PRON RP:PRON Prep:ADP
    Conj:CCONJ Subj:SCONJ Card:NUM Numeral:NUM Interj:INTJ Punct:PUNCT"""
)
_VALUES = _pairs(
    """Sg:Number=Sing Pl:Number=Plur P1:Person=1 P2:Person=2 P3:Person=3 Neutr:Gender=Neut
    Utr:Gender=Com Indef:Definite=Ind Posit:Degree=Pos Compar:Degree=Cmp Superl:Degree=Sup"""
)
# From the word that most often heads a phrase down, each with its label under such a word
_DEPENDENTS = _pairs(
    """VERB:xcomp NOUN:nmod PROPN:nmod PRON:nmod ADJ:amod NUM:nummod ADV:advmod X:dep DET:det
    AUX:aux ADP:case SCONJ:mark CCONJ:cc PART:advmod INTJ:discourse PUNCT:punct"""
)
_NOMINAL = ("NOUN", "PROPN", "PRON")
_FEW = 3
_TRIES = 20
_SEEN, _GUESSED = "-- from the treebank", "-- a guess"


def suggestions(subject: Subject, treebank: Iterable[Sentence] = ()) -> str:
    """Rules to add to the configuration. Each says what it rests on; none is sure to be right.

    If the language's rules are a draft, they come first, and the whole is a file for the language.
    """
    drafts = [file.read_text("utf-8") for file in subject.config.roots if is_draft(file)]
    drafter = _Drafter(subject, Evidence(treebank))
    sections = {  # each builds on those before it
        "Tags": [*drafter.tags()],
        "Labels": [*drafter.labellings()],
        "Words without a function of their own": [*drafter.words()],
        "Features": [*drafter.features()],
    }
    return "".join(drafts) + "".join(
        f"\n-- {title}\n" + "".join(line + "\n" for line in lines)
        for title, lines in sections.items()
        if lines
    )


class _Drafter:
    def __init__(self, subject: Subject, evidence: Evidence) -> None:
        config = subject.config
        # Drafts go into a copy of the configuration.
        self._config = replace(
            config, labellings=dict(config.labellings), category_rules=[*config.category_rules]
        )
        self._subject = replace(subject, config=self._config)
        self._evidence = evidence
        self._samples = Samples(self._subject)
        # The subject has only a sample of a dictionary, and the treebank's words tell more.
        self._attested: dict[str, list[str]] = {}
        lemmas = dict.fromkeys(use.lemma for uses in evidence.uses.values() for use in uses)
        for lemma in lemmas:
            for entry in subject.concrete.listed_with(lemma) if subject.concrete else ():
                self._attested.setdefault(subject.category_of(entry), []).append(entry)

    def _entries(self, category: str) -> list[str]:
        attested = self._attested.get(category, [])[:ENTRIES]
        return list(dict.fromkeys([*self._subject.entries[category], *attested]))

    def tags(self) -> Iterator[str]:
        for category, entries in untagged(self._subject).items():
            tokens = self._subject.vocabulary.tokens
            entries = [*entries, *self._attested.get(category, ())]
            seen = self._evidence.tag(form for entry in entries for form in tokens.get(entry, ()))
            usual = _TAGS.get(category) or _TAGS.get(category.rstrip("23VSQA") or category[0])
            tag = seen if seen and (len(entries) >= 2 * _FEW or not usual) else usual or "X"
            self._config.category_rules.append(CategoryRule(category, tag, (Test("upos", (tag,)),)))
            yield f"{category} {tag}  {_SEEN if tag == seen else _GUESSED}"

    def labellings(self) -> Iterator[str]:
        missing = set(unruled(self._subject))
        for name in filter(missing.__contains__, self._samples.usable):  # the lowest first
            labels, example = self._labels(name)
            args = self._subject.grammar.functions[name].args
            rule = Labelling(Ast(name), tuple(map(Slot, labels, args)))
            self._config.labellings[name] = [*self._config.labellings.get(name, ()), rule]
            yield f"{name} {' '.join(labels)}  -- {example}"

    def _labels(self, function: str) -> tuple[list[str], str]:
        """The head is the argument of the function's own category, else the weightiest word."""
        subject = self._subject
        args, category = subject.grammar.functions[function]
        converter = Ast2Dep(subject.grammar, subject.concrete, replace(self._config, rewrites=[]))
        tops: dict[int, tuple[str, int]] = {}
        example = str(subject.grammar.functions[function])
        for _ in range(_TRIES):
            with suppress(InputError):
                conversion = converter.convert(self._samples.applied(function))
                found = _argument_heads(conversion)
                if _fullness(found) > _fullness(tops):
                    tops, example = found, conversion.sentence.text

        def weight(i: int) -> tuple[bool, int]:
            is_list = args[i].startswith("List") and category.startswith("List")
            return args[i] != category or is_list, _lightness(tops[i][0])

        own = map(self._evidence.function_word, subject.vocabulary.tokens.get(function, ()))
        copular = any(found and found[0].label == "cop" for found in own) and category not in args
        # With a copula of its own, the function joins a subject to the predicate after it.
        head = min(tops, key=(lambda i: (False, -tops[i][1])) if copular else weight, default=0)
        labels = ["_" if tops else "dep"] * len(args)
        for i, (tag, at) in tops.items():
            labels[i] = self._label(tops[head][0], tag, at < tops[head][1])
            if category.startswith("List"):
                labels[i] = "conj"
            elif copular and tag in _NOMINAL:
                labels[i] = "nsubj"
        labels[head] = HEAD
        return labels, example

    def _label(self, head: str, tag: str, before: bool) -> str:
        counts = self._evidence.arcs.get((head, tag, before), Counter())
        if tag in _NOMINAL and head == "VERB":  # a bare noun phrase, since it has no ADP over it
            core = Counter({label: counts[label] for label in ("nsubj", "obj")})
            return core.most_common(1)[0][0] if core.total() else "nsubj" if before else "obj"
        seen = [label for label, _ in counts.most_common() if label not in ("conj", "parataxis")]
        return seen[0] if seen else _DEPENDENTS.get(tag, "dep")

    def words(self) -> Iterator[str]:
        subject = self._subject
        rules: dict[tuple[str, str, str, str], list[str]] = {}
        described: dict[str, str] = {}
        known = {form for rule in self._config.word_rules for form in rule.forms}
        for word in unlabelled(subject, self._samples):
            tree, arcs = word.conversion.decorated, word.conversion.arcs
            token = arcs.tokens[word.token]
            lexical = tree.lexical[token.node]
            inside = lexical and arcs.tokens[arcs.heads[word.token]].field == token.field
            likely = ("compound:prt", "case") if lexical else _likely_labels(word)
            found = self._evidence.function_word(word.text, likely)
            label = "fixed" if inside else found[0].label if found else likely[0]
            function, target = _governor(word) if label in ("case", "mark") else (None, HEAD)
            if label == "case" and lexical and function is None:
                label = "compound:prt"
            key = (
                function or word.function,
                label,
                target,
                _SEEN if found and not inside else _GUESSED,
            )
            rules.setdefault(key, []).append(word.text)
            if found and word.text not in known:
                use, count = found
                feats = "".join(f" {name}={_value(value)}" for name, value in sorted(use.feats))
                lemma = f"lemma={_value(use.lemma)} " if use.lemma not in ("_", word.text) else ""
                tag = use.upos if use.upos.isupper() else "X"
                line = f"word {{{_quoted(word.text)}}} => {lemma}{tag}{feats}"
                described.setdefault(word.text, f"{line}  -- {count} in the treebank")
        for (function, label, target, basis), words in rules.items():
            forms = ", ".join(map(_quoted, sorted(set(words))))
            yield f"{function} head {{{forms}}} {label} {target}  {basis}"
        yield from (described[text] for text in sorted(described))

    def features(self) -> Iterator[str]:
        seen: dict[tuple[str, str], str] = {}  # by value and category
        for category, contrasts in sorted(unmapped(self._subject, self._samples).items()):
            votes = self._votes(category)
            for _, value, _, rival, _ in contrasts:
                seen[value, category] = _telling(votes[value], votes[rival])
        elsewhere = {value: features for (value, _), features in seen.items() if features}
        rules: dict[tuple[str, str], list[str]] = {}
        for (value, category), features in seen.items():
            named = [f"{name}={value}" for name in FEATURES if value in FEATURES[name]]
            guess = _VALUES.get(value) or (
                named[0] if len(named) == 1 else elsewhere.get(value, "_")
            )
            result = f"{features}  {_SEEN}" if features else f"{guess}  {_GUESSED}"
            rules.setdefault((value, result), []).append(category)
        for (value, result), categories in rules.items():
            yield f"word {', '.join(categories)} .{value} => {result}"

    def _votes(self, category: str) -> dict[str, Counter[tuple[str, str]]]:
        """For each parameter value, the features of the forms that only occur with that value."""
        subject = self._subject
        votes: defaultdict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
        for entry in self._entries(category):
            if subject.concrete is None or subject.grammar.functions[entry].args:
                continue
            values: dict[str, frozenset[str]] = {}
            for field, form in subject.concrete.table(Ast(entry)).items():
                if not field.islower():  # a field without parameters, such as a stem, is no rival
                    values[form] = field_words(field) & values.get(form, field_words(field))
            tag = subject.morphology.tag(entry, category)
            for form, own in values.items():
                uses = self._evidence.uses.get(form.lower(), Counter()).most_common()
                for use in [use for use, _ in uses if use.upos == tag][:1]:
                    for value in own:
                        votes[value].update([_FORMS, *use.feats])
        return votes


_FORMS = ("", "")
"""In a tally of features, the number of forms."""


def _telling(votes: Counter[tuple[str, str]], others: Counter[tuple[str, str]]) -> str:
    """The features that most forms with a value have, and few with its rival."""
    if votes[_FORMS] < _FEW:
        return ""
    return " ".join(
        f"{name}={_value(value)}"
        for (name, value), count in sorted(votes.items())
        if name and count >= 0.75 * votes[_FORMS] and others[name, value] <= 0.5 * others[_FORMS]
    )


def _lightness(tag: str) -> int:
    return [*_DEPENDENTS].index(tag if tag in _DEPENDENTS else "X")


def _fullness(tops: dict[int, tuple[str, int]]) -> tuple[int, int]:
    """The best sample has words in most arguments, and a verb where one can stand."""
    return len(tops), -sum(_lightness(tag) for tag, _ in tops.values())


def _argument_heads(conversion: Conversion) -> dict[int, tuple[str, int]]:
    """For each argument of the top function that has words, its head's tag and place."""
    children, arcs = conversion.decorated.nodes.children[-1], conversion.arcs
    tops = {}
    for i, child in enumerate(children):
        first = children[i - 1] + 1 if i else 0  # a subtree's nodes are a run, in post-order
        own = {at for at, token in enumerate(arcs.tokens) if first <= token.node <= child}
        heads = [at for at in sorted(own) if arcs.heads[at] not in own]
        for at in [at for at in heads if arcs.main[at]][:1]:
            tops[i] = (conversion.columns[at].upos or "X", at)
    return tops


def _likely_labels(word: Unlabelled) -> tuple[str, ...]:
    """What a word without a function of its own tends to be, under such a head."""
    if not any(map(str.isalnum, word.text)):
        return ("punct",)
    head = word.conversion.arcs.heads[word.token]
    if word.conversion.columns[head].upos == "VERB":
        return ("aux", "mark", "expl", "advmod")
    return ("cop", "expl", "case")


def _governor(word: Unlabelled) -> tuple[str | None, str]:
    """The function up the word's spine whose dependent follows it, and that dependent's label."""
    tree, tokens = word.conversion.decorated, word.conversion.arcs.tokens
    parents = {child: node for node, below in enumerate(tree.nodes.children) for child in below}
    labels: dict[int, str] = {}  # at each node above the next token, the label of the way down
    node = tokens[min(word.token + 1, len(tokens) - 1)].node
    while node in parents:
        child, node = node, parents[node]
        labels[node] = tree.labels[node].labels[tree.nodes.children[node].index(child)]
    node = tokens[word.token].node
    while node not in labels and node in parents:
        child, node = node, parents[node]
        if tree.nodes.children[node].index(child) != tree.labels[node].head:
            return None, HEAD
    if labels.get(node, HEAD) in (HEAD, "_"):
        return None, HEAD
    return tree.nodes.trees[node].fun, labels[node]


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _value(text: str) -> str:
    return text if text.isalnum() else _quoted(text)
