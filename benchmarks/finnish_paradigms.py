"""How many of a treebank's word forms the Finnish paradigms predict from the lemma.

Usage: python benchmarks/finnish_paradigms.py [--errors] TREEBANK.conllu...
"""

import re
from collections import Counter
from pathlib import Path

import click

from gfud.formats import conllu
from gfud.lexicon.fitting import Paradigms
from gfud.trees import Word

GRAMMARS = Path(__file__).resolve().parent.parent / "grammars"
CATEGORIES = {"NOUN": "N", "PROPN": "PN", "ADJ": "A", "VERB": "V"}
NUMBERS = {"Sing": "Sg", "Plur": "Pl"}
DEGREES = {"Pos": "Posit", "Cmp": "Compar", "Sup": "Superl"}
INFINITIVES = {"1": "Inf", "2Ine": "Inf2Ine", "2Ins": "Inf2Ins", "3Ill": "Inf3Ill"}
PARTICIPLES = {
    ("Past", "Nom", "Act", "Sing"): "s (PastPart Sg)",
    ("Past", "Nom", "Act", "Plur"): "s (PastPart Pl)",
    ("Past", "Nom", "Pass", "Sing"): "s PassPart",
}


def field_of(word: Word) -> str:
    """The field that should hold the word's form; KeyError if its features name none."""
    feats = word.feats
    if word.upos == "NOUN":
        return f"s Free {NUMBERS[feats['Number']]} {feats['Case']}"
    if word.upos == "PROPN":
        return {"Sing": "s Sg "}[feats["Number"]] + feats["Case"]
    if word.upos == "ADJ":
        return f"s {DEGREES[feats['Degree']]} {NUMBERS[feats['Number']]} {feats['Case']}"
    if feats["VerbForm"] == "Inf":
        return "s " + INFINITIVES[feats["InfForm"] + feats.get("Case", "")]
    if feats["VerbForm"] == "Part":
        return PARTICIPLES[feats["PartForm"], feats["Case"], feats["Voice"], feats["Number"]]
    time = {"Ind": feats.get("Tense"), "Cnd": "Cond"}[feats["Mood"]]
    if "Connegative" in feats:
        return f"s ({'Cond' * (time == 'Cond')}Conneg {feats.get('Voice', 'Act')})"
    if feats["Voice"] == "Pass":
        return f"s (FinPass {time})"
    return f"s (Fin {time} {NUMBERS[feats['Number']]}{feats['Person'].replace('0', '3')})"


def attested(treebank: Path) -> Counter[tuple[str, str, str, str]]:
    """Count (category, lemma, field, form) over standard words without clitics or possessors."""
    counts: Counter[tuple[str, str, str, str]] = Counter()
    skipped = {"Clitic", "Person[psor]", "Style", "Typo", "Abbr"}
    for sentence in conllu.load(treebank):
        for word in sentence.words:
            form = word.form.lower().strip("-–")  # the hyphen of "liha- ja kalaruoka"
            if skipped.isdisjoint(word.feats) and re.fullmatch(r"[^\W\d][\w#-]*", word.lemma):
                try:
                    key = CATEGORIES[word.upos], word.lemma, field_of(word), form
                except KeyError:
                    continue
                counts[key] += 1
    return counts


def tables(entries: list[tuple[str, str]]) -> dict[tuple[str, str], dict[str, str]]:
    """Compile a lexicon of (category, lemma) pairs and read off its inflection tables."""
    paradigms = Paradigms("Fin", [GRAMMARS / part for part in ("abstract", "finnish", "prelude")])
    calls = {(cat, lemma): (cat, f'mk{cat} "{lemma}"') for cat, lemma in entries}
    compiled = paradigms.tables(list(calls.values()))
    return {entry: compiled[call] for entry, call in calls.items()}


@click.command()
@click.argument("treebanks", nargs=-1, type=click.Path(exists=True, path_type=Path))
@click.option("--errors", is_flag=True, help="List the forms that are missed.")
def main(treebanks: tuple[Path, ...], errors: bool) -> None:
    for treebank in treebanks:
        counts = attested(treebank)
        inflected = tables(sorted({key[:2] for key in counts}))
        scores: dict[str, Counter[bool]] = {cat: Counter() for cat in CATEGORIES.values()}
        for (cat, lemma, field, form), count in sorted(counts.items()):
            guess = inflected[cat, lemma].get(field)
            if guess is not None:  # the grammar has no abessive, comitative or instructive
                scores[cat][guess.lower() == form] += count
                if errors and guess.lower() != form:
                    print(cat, count, lemma, guess, form, sep="\t")
        for cat, score in scores.items():
            print(f"{treebank.name}: {cat} {score[True] / score.total():.1%} of {score.total()}")


if __name__ == "__main__":
    main()
