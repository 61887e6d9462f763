"""The labels, tags and features of Universal Dependencies v2."""

from __future__ import annotations


def _table(text: str) -> dict[str, frozenset[str]]:
    rows = [row.split() for row in text.split(";")]
    return {name: frozenset(values) for name, *values in rows}


_NAMES = _table(
    """label acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det
        discourse dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl
        orphan parataxis punct reparandum root vocative xcomp ;
    upos ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X ;
    other AdpType AdvType Clitic ConjType Connegative Deixis DeixisRef Derivation ExtPos Hyph
        InfForm NameType NounClass NounType NumForm PartForm PartType PrepCase PunctSide PunctType
        Style Subcat Variant VerbType"""
)
LABELS, TAGS = _NAMES["label"], _NAMES["upos"]
FEATURES = _table(
    """Abbr Yes ; Animacy Anim Hum Inan Nhum ; Aspect Hab Imp Iter Perf Prog Prosp ;
    Case Abe Abl Abs Acc Add Ade All Ben Cau Cmp Cns Com Dat Del Dis Ela Equ Erg Ess Gen Ill Ine
        Ins Lat Loc Nom Par Per Sbe Sbl Spl Sub Sup Tem Ter Tra Voc ;
    Clusivity Ex In ; Definite Com Cons Def Ind Spec ; Degree Abs Aug Cmp Dim Equ Pos Sup ;
    Evident Fh Nfh ; Foreign Yes ; Gender Com Fem Masc Neut ;
    Mood Adm Cnd Des Imp Ind Int Irr Jus Nec Opt Pot Prp Qot Sub ;
    NumType Card Dist Frac Mult Ord Range Sets ;
    Number Coll Count Dual Grpa Grpl Inv Pauc Plur Ptan Sing Tri ; Person 0 1 2 3 4 ;
    Polarity Neg Pos ; Polite Elev Form Humb Infm ; Poss Yes ;
    PronType Art Dem Emp Exc Ind Int Neg Prs Rcp Rel Tot ; Reflex Yes ;
    Tense Fut Imp Past Pqp Pres ; Typo Yes ; VerbForm Conv Fin Gdv Ger Inf Part Sup Vnoun ;
    Voice Act Antip Bfoc Cau Dir Inv Lfoc Mid Pass Rcp"""
)
"""The universal features, with their values."""
OTHER_FEATURES = _NAMES["other"]
"""Features that many languages add, each with values of its own."""

RENAMED = {
    "auxpass": "aux:pass",
    "csubjpass": "csubj:pass",
    "dobj": "obj",
    "foreign": "flat",
    "mwe": "fixed",
    "name": "flat",
    "neg": "advmod",
    "nsubjpass": "nsubj:pass",
    "remnant": "orphan",
    "CONJ": "CCONJ",
    "Negative": "Polarity",
}
"""What version 2 has for the names of version 1."""
