"""The dictionary's entries against the forms that a treebank attests for their lemmas.

Usage: python benchmarks/dictionary.py --lang sv TREEBANK.conllu...
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

import click

from gfud import Bridge, conllu
from gfud.trees import Ast, Sentence, Word

INITIALS = {"NOUN": "N", "PROPN": "P", "ADJ": "A", "VERB": "V"}  # of the tag's categories
# Words that are misspelled, or that the syntax builds from an entry's stem and an ending
UNLISTED = ("Typo", "Abbr", "Style", "Foreign", "Clitic", "Person[psor]", "PartForm", "InfForm")


class Check(NamedTuple):
    """How many different forms were checked, and by entry those that its table lacks."""

    forms: int
    lacking: dict[str, list[str]]

    @property
    def share(self) -> float:
        """The percentage of the forms that the entries have."""
        return 100 - 100 * sum(map(len, self.lacking.values())) / self.forms


def is_listed(word: Word) -> bool:
    return word.upos in INITIALS and word.form.isalpha() and word.feats.keys().isdisjoint(UNLISTED)


def checked(bridge: Bridge, sentences: Iterable[Sentence]) -> Check:
    """Of homonyms, one has to have the form. The first is blamed if none has."""
    concrete, functions = bridge.concrete, bridge.grammar.functions
    assert concrete
    attested: dict[tuple[str, str], set[str]] = defaultdict(set)
    for word in (word for sentence in sentences for word in sentence.words if is_listed(word)):
        attested[word.lemma.replace("#", "").lower(), word.upos].add(word.form.lower())
    count, lacking = 0, {}
    for (lemma, tag), forms in sorted(attested.items()):
        tables = {
            name: {form.lower() for form in concrete.table(Ast(name)).values()}
            for name in concrete.listed_with(lemma)
            if functions[name].value[0] == INITIALS[tag] and functions[name].value[:2] != "Ad"
        }
        # A lemma also finds the entries of several words that it is one of.
        if entries := [name for name, table in tables.items() if lemma in table]:
            count += len(forms)
            if missing := forms.difference(*tables.values()):
                lacking[entries[0]] = sorted(missing)
    return Check(count, lacking)


@click.command()
@click.option("--lang", required=True)
@click.argument("treebanks", nargs=-1, required=True, type=click.Path(exists=True))
def main(lang: str, treebanks: tuple[str, ...]) -> None:
    check = checked(Bridge(lang=lang), (s for path in treebanks for s in conllu.load(path)))
    for entry, forms in check.lacking.items():
        print(entry, *forms)
    print(f"{check.share:.1f}% of {check.forms} attested forms")


if __name__ == "__main__":
    main()
