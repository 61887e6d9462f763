"""How many of a treebank's word forms the Swedish paradigms predict from the lemma.

Usage: python benchmarks/swedish_paradigms.py [--errors] TREEBANK.conllu...
"""

import re
from collections import Counter
from pathlib import Path

import click
import conllu

from gfud.lexicon.fitting import Paradigms

GRAMMARS = Path(__file__).resolve().parent.parent / "grammars"
FOLDERS = ("abstract", "swedish", "prelude")


def noun_field(feats: dict[str, str]) -> str:
    number = {"Sing": "Sg", "Plur": "Pl"}[feats["Number"]]
    species = {"Ind": "Indef", "Def": "Def"}[feats["Definite"]]
    return f"s {number} {species} {feats['Case']}"


def adjective_field(feats: dict[str, str]) -> str:
    weak = feats.get("Definite") == "Def"
    if feats["Degree"] == "Cmp":
        return "s Compar"
    if feats["Degree"] == "Sup":
        return "s (Superl Def)" if weak else "s (Superl Indef)"
    if weak:
        return "s (Posit Weak)"
    if feats["Number"] == "Plur":
        return "s (Posit (Strong GPl))"
    return f"s (Posit (Strong (GSg {'Neutr' if feats['Gender'] == 'Neut' else 'Utr'})))"


def verb_field(feats: dict[str, str]) -> str:
    if feats.get("Mood") == "Imp":
        return "s Imper"
    stage = feats["Tense"] if feats["VerbForm"] == "Fin" else feats["VerbForm"]
    stage = {"Inf": "Inf", "Sup": "Sup", "Pres": "Pres", "Past": "Past"}[stage]
    return f"s (VF {stage} {feats.get('Voice', 'Act')})"


FIELDS = {"NOUN": ("N", noun_field), "ADJ": ("A", adjective_field), "VERB": ("V", verb_field)}


def attested(treebank: Path) -> Counter[tuple[str, str, str, str, str]]:
    """Count (measure, category, lexical entry, field, form) over fully specified words."""
    counts: Counter[tuple[str, str, str, str, str]] = Counter()
    for sentence in conllu.parse(treebank.read_text(encoding="utf-8")):
        for word in sentence:
            feats, lemma = word["feats"] or {}, word["lemma"].lower()
            if word["upos"] not in FIELDS or not re.fullmatch("[a-zåäöé-]+", lemma):
                continue
            cat, field_of = FIELDS[word["upos"]]
            try:
                field = field_of(feats)
            except KeyError:
                continue
            entry, form = f'mk{cat} "{lemma}"', word["form"].lower()
            counts[cat, cat, entry, field, form] += 1
            if cat == "N" and "Gender" in feats:
                gender = "neutrum" if feats["Gender"] == "Neut" else "utrum"
                counts["N with gender", cat, f"{entry} {gender}", field, form] += 1
    return counts


def inflect(entries: list[tuple[str, str]]) -> dict[str, dict[str, str]]:
    """The inflection table of each (category, entry)."""
    compiled = Paradigms("Swe", [GRAMMARS / part for part in FOLDERS]).tables(entries)
    # A noun has forms under its own gender only.
    return {
        entry: {re.sub("^s (Utr|Neutr)", "s", f): w for f, w in compiled[cat, entry].items() if w}
        for cat, entry in entries
    }


@click.command()
@click.argument("treebanks", nargs=-1, type=click.Path(exists=True, path_type=Path))
@click.option("--errors", is_flag=True, help="List the forms that are missed.")
def main(treebanks: tuple[Path, ...], errors: bool) -> None:
    for treebank in treebanks:
        counts = attested(treebank)
        tables = inflect(sorted({(cat, entry) for _, cat, entry, _, _ in counts}))
        right: Counter[str] = Counter()
        total: Counter[str] = Counter()
        for (measure, _, entry, field, form), count in counts.most_common():
            total[measure] += count
            if tables[entry][field] == form:
                right[measure] += count
            elif errors:
                print(count, entry, tables[entry][field], form, sep="\t")
        for measure, count in sorted(total.items()):
            print(f"{treebank.name}: {measure} {right[measure] / count:.1%} of {count}")


if __name__ == "__main__":
    main()
