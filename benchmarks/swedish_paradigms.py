"""How many of a treebank's word forms the Swedish paradigms predict from the lemma.

Usage: python benchmarks/swedish_paradigms.py [--errors] TREEBANK.conllu...
"""

import re
from collections import Counter
from pathlib import Path

import click

from gfud import Bridge, conllu
from gfud.compiler.calls import Call
from gfud.grammar import Concrete
from gfud.grammar.tokens import spelled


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


CALL = "\\w -> mk{} w"
FIELDS = {"NOUN": ("N", noun_field), "ADJ": ("A", adjective_field), "VERB": ("V", verb_field)}


def attested(treebank: Path) -> Counter[tuple[str, ...]]:
    """Count (measure, category, call, lemma, field, form) over fully specified words."""
    counts: Counter[tuple[str, ...]] = Counter()
    for sentence in conllu.load(treebank):
        for word in sentence.words:
            feats, lemma = word.feats, word.lemma.lower()
            if word.upos not in FIELDS or not re.fullmatch("[a-zåäöé-]+", lemma):
                continue
            cat, field_of = FIELDS[word.upos]
            try:
                field = field_of(feats)
            except KeyError:
                continue
            form = word.form.lower()
            counts[cat, cat, CALL.format(cat), lemma, field, form] += 1
            if cat == "N" and "Gender" in feats:
                gender = "neutrum" if feats["Gender"] == "Neut" else "utrum"
                counts[
                    "N with gender", cat, f"{CALL.format(cat)} {gender}", lemma, field, form
                ] += 1
    return counts


def form_of(concrete: Concrete, category: str, call: str, lemma: str, field: str) -> str:
    """What a paradigm gives a lemma in a field. A noun has forms under its own gender only."""
    assert concrete.live
    row = concrete.live.inflect(Call(call, 1, category), (lemma,))
    numbers = concrete.numbers(category).items()
    wanted = [i for name, i in numbers if re.sub("^s (Utr|Neutr)", "s", name) == field]
    return "".join(spelled(row.fields[i]) for i in wanted) if row else ""


@click.command()
@click.argument("treebanks", nargs=-1, type=click.Path(exists=True, path_type=Path))
@click.option("--errors", is_flag=True, help="List the forms that are missed.")
def main(treebanks: tuple[Path, ...], errors: bool) -> None:
    concrete = Bridge(lang="Swe").concrete
    assert concrete
    for treebank in treebanks:
        counts = attested(treebank)
        right: Counter[str] = Counter()
        total: Counter[str] = Counter()
        for (measure, cat, call, lemma, field, form), count in counts.most_common():
            total[measure] += count
            guess = form_of(concrete, cat, call, lemma, field)
            if guess == form:
                right[measure] += count
            elif errors:
                print(count, lemma, guess, form, sep="\t")
        for measure, count in sorted(total.items()):
            print(f"{treebank.name}: {measure} {right[measure] / count:.1%} of {count}")


if __name__ == "__main__":
    main()
