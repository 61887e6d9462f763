"""The text of a draft: the sections of ``configs/drafting/pairs.yaml``, filled in."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any
from unicodedata import category

import yaml

from gfud.config.drafting.features import feature_rules
from gfud.config.drafting.lexicon import Lexicon
from gfud.config.drafting.pairs import Pairs
from gfud.grammar import Concrete

_SET = re.compile(r"\$([a-z]\w*)")
_BRACES = re.compile(r"\{([^{}*]*\$[^{}]*)\}")
_CONDITION = re.compile(r"(form|lemma)(!?=)\$(\w+)")
_FIELDS = re.compile(r"\.\$(\w+)")
_LIST = re.compile(r"(for \w+ in |word |multiword |disable )([\w$]+(?:, [\w$]+)*)(.*)", re.DOTALL)
_FUNCTIONS = re.compile(r"(?<![\w$=.\[:|])[A-Za-z]\w*(?:\|\w+)*(?![\w=])")


def draft(concrete: Concrete, folder: Path) -> str:
    """The rules, by the two files in a folder; nothing if the grammar has none of their trees."""
    pairs, fields = (
        yaml.load((folder / name).read_text("utf-8"), yaml.BaseLoader)
        for name in ("pairs.yaml", "fields.yaml")
    )
    return _Drafter(Concrete(concrete.grammar, concrete.name, bottom_up=True), pairs, fields).text()


class _Drafter:
    def __init__(self, concrete: Concrete, plan: Mapping[str, Any], fields: Mapping[str, Any]):
        self._concrete, self._plan, self._fields = concrete, plan, fields
        self._lexicon = Lexicon(concrete)
        self._pairs = Pairs(
            concrete, self._lexicon, plan["choices"], plan["wordless"], plan["interchangeable"]
        )
        self._names = {name: self._present(names) for name, names in plan["names"].items()}
        self._words: dict[str, list[str]] = {}
        self._labels: dict[str, list[str]] = {}
        self._facts: set[str] = set()

    def text(self) -> str:
        sections = self._plan["sections"]
        for section in sections:
            self._find(section)
        if not self._facts:
            return ""
        blocks = [[f"let {name} = {', '.join(n)}" for name, n in self._names.items() if n]]
        for section in filter(self._holds, sections):
            if lines := list(self._section(section)):
                blocks.append([f"-- {section['about']}", *lines] if "about" in section else lines)
        return "\n".join("\n".join(block) + "\n" for block in _declared(blocks, self._lets()))

    def _holds(self, section: Mapping[str, Any]) -> bool:
        wanted, unwanted = (set(section.get(key, "").split()) for key in ("if", "unless"))
        return wanted <= self._facts and not unwanted & self._facts

    def _find(self, section: Mapping[str, Any]) -> None:
        """Give the section's name its words or labels, and note whether it has any."""
        if not (name := section.get("name")):
            return
        lexicon, found = self._lexicon, False
        if "order" in section:
            found = self._pairs.precedes(section["tree"], *section["order"])
        elif "letters" in section:
            found = lexicon.is_spelled_apart(section["letters"])
        elif "labels" in section:
            self._labels[name] = self._own_labels(section)
            self._words[name] = lexicon.words_in(section["labels"][0], self._labels[name])
            found = bool(self._labels[name])
        else:
            self._words[name] = self._selected(section) if self._holds(section) else []
            found = bool(self._words[name])
        self._facts.update([name] * found)

    def _own_labels(self, section: Mapping[str, Any]) -> list[str]:
        lexicon, (more, *fewer) = self._lexicon, section["labels"]
        # A rule that names a field holds for all categories, so no word's own form may be there.
        others = {*fewer, *section.get("plain", self._plan["plain"])} - {more}
        taken = {name for other in others for name in lexicon.field_names(other)}
        taken.update(*(self._labels[name] for name in section.get("except", "").split()))
        own = lexicon.labels(more) if fewer or "named" in section else lexicon.sparse(more)
        return [
            label
            for label in own
            if label not in taken and re.search(section.get("named", ""), label)
            if lexicon.is_inflected(more, label) == (section.get("inflected") == "true")
            if not self._pairs.is_ending(more, label)
        ]

    def _selected(self, section: Mapping[str, Any]) -> list[str]:
        lexicon = self._lexicon
        words = self._pairs.added(section.get("pairs", ()))
        if "after" in section:
            words += self._pairs.following(section["trees"], section["after"])
        words += self._of(section.get("from", ""))
        words += lexicon.brought(self._present(section.get("brought by", ())))
        for name in self._present(section.get("shared by", ())):
            words += sorted(lexicon.shared(name))
        signs = section.get("signs") == "true"
        words = [word for word in words if _is_sign(word) == signs]
        if "like" in section:
            forms = lexicon.forms(self._present(section["like"]))
            words = [word for word in words if word in forms]
        if "unlike" in section:
            forms = lexicon.forms(self._present(section["unlike"]))
            words = [word for word in words if word not in forms]
        if "only" in section:
            words = [word for word in words if word in self._of(section["only"])]
        unwanted = set(self._of(section.get("except", "")))
        return [word for word in dict.fromkeys(words) if word not in unwanted]

    def _of(self, names: str) -> list[str]:
        return [word for name in names.split() for word in self._words[name]]

    def _present(self, names: Iterable[str]) -> list[str]:
        """The categories and functions that the language has, with lists of names spelled out."""
        names = [n for name in names for n in self._plan["names"].get(name.strip("$"), [name])]
        grammar, linearizes = self._concrete.grammar, self._concrete.linearizes
        return [
            name
            for name in names
            if name in grammar.categories or (name in grammar.functions and linearizes(name))
        ]

    def _free(self, name: str) -> list[str]:
        return [word for word in self._words[name] if not self._pairs.is_affix(word)]

    def _lets(self) -> dict[str, str]:
        return {name: ", ".join(map(_quoted, self._free(name))) for name in self._words}

    def _section(self, section: Mapping[str, Any]) -> Iterator[str]:
        if "fused" in section:
            for word, parts in self._pairs.fused(*section["fused"]).items():
                yield f"token {_quoted(word)} => {' '.join(map(_quoted, parts))}"
        if "lemmas" in section:
            yield from self._lemmas(section)
        if "features" in section:
            yield from feature_rules(self._concrete, self._lexicon, self._fields)
        for head, *body in _statements(section.get("rules", "")):
            heads = self._filled(head)
            lines = [line for each in body for line in self._filled(each)]
            if not body or (heads and lines):
                yield from (*heads, *lines, *["end"] * bool(body))

    def _lemmas(self, section: Mapping[str, Any]) -> Iterator[str]:
        """Function words that are forms of an entry get its lemma: the first of some forms."""
        words = self._of(section["lemmas"])
        for entry in self._present(section["entries"]):
            for table in self._lexicon.tables(entry):
                known = [word for word in dict.fromkeys(words) if word in table.values()]
                cited = [text for f, text in table.items() if re.search(section["field"], f)]
                if known and (lemma := next(filter(None, (*cited, *table.values())))).isalpha():
                    yield f"word {{{', '.join(map(_quoted, known))}}} => lemma={_quoted(lemma)}"
                    words = [word for word in words if word not in known]

    def _filled(self, line: str) -> list[str]:
        """A line of a template, once for each of its fields; none if it has nothing to name."""
        if field := _FIELDS.search(line):
            labels = self._labels[field[1]]
            return [each for f in labels for each in self._filled(line.replace(field[0], f".{f}"))]
        try:
            line = _BRACES.sub(lambda found: self._braces(found[1], line), line)
            return [self._fitted(_CONDITION.sub(self._condition, line))]
        except _Empty:
            return []

    def _braces(self, content: str, line: str) -> str:
        """A rule that names an affix would make it a word, but it can give it features."""
        names = _SET.findall(content)
        items = [f"${name}" for name in names if self._free(name)]
        if line.lstrip().startswith("word ") and not re.search(r"=>.*(lemma=|\b[A-Z]+\b)", line):
            words = (word for name in names for word in self._words[name])
            items += map(_quoted, filter(self._pairs.is_affix, words))
        return "{" + ", ".join(_some(items)) + "}"

    def _condition(self, found: re.Match[str]) -> str:
        words = _some(self._words[found[3]])
        return (
            found[1]
            + found[2]
            + "|".join(map(_quoted, words[: 1 if found[1] == "lemma" else None]))
        )

    def _fitted(self, line: str) -> str:
        """Without the names that the grammar lacks."""
        indent, text = line[: len(line) - len(line.lstrip())], line.lstrip()
        if listed := _LIST.fullmatch(text):
            names = [n for n in listed[2].split(", ") if n[1:].isupper() and n[0] == "$"] or [
                name for name in listed[2].split(", ") if self._present([name])
            ]
            return f"{indent}{listed[1]}{', '.join(_some(names))}{listed[3]}"
        if text.startswith(("rewrite ", "prepare ", "word ", "--")) or len(indent) > 4:
            return line

        def present(found: re.Match[str]) -> str:
            names = found[0].split("|")
            if names[0].islower() and "_" not in names[0]:  # a label
                return found[0]
            return "|".join(_some(self._present(names)))

        pattern = re.match(r'[^\[{".<+]*', text)
        assert pattern
        return indent + _FUNCTIONS.sub(present, pattern[0]) + text[pattern.end() :]


class _Empty(Exception):
    """A rule is left with nothing to apply to."""


def _some(items: list[str]) -> list[str]:
    if not items:
        raise _Empty
    return items


def _statements(text: str) -> list[list[str]]:
    """Each statement as a list: of itself, or of a loop's header and the lines in it."""
    statements: list[list[str]] = []
    for line in text.splitlines():
        if line.startswith(" ") and statements[-1][0].startswith("for "):
            statements[-1].append(line)
        elif line.startswith(" "):
            statements[-1][0] += "\n" + line
        elif line not in ("", "end"):
            statements.append([line])
    return statements


def _declared(blocks: list[list[str]], lets: Mapping[str, str]) -> Iterator[list[str]]:
    """Each list of words is declared in the first block that uses it."""
    waiting = dict(lets)
    for block in blocks:
        names = dict.fromkeys(name for line in block for name in _SET.findall(line))
        declarations = [f"let {name} = {waiting.pop(name)}" for name in names if name in waiting]
        at = int(bool(block) and block[0].startswith("--"))
        yield [*block[:at], *declarations, *block[at:]]


def _is_sign(word: str) -> bool:
    return all(category(character)[0] == "P" for character in word)


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'
