import pytest
from support import arcs, built_in, sentence

from gfud.rewrite.versions import as_v2, is_spacy

CASES = {
    "cats cat NOUN 2 nsubj ; sleep sleep VERB 0 ROOT ; on on ADP 2 prep ; piles pile NOUN 3 pobj"
    " ; of of ADP 4 prep ; hay hay NOUN 5 pobj": (
        "cats/2/nsubj sleep/0/root on/4/case piles/2/obl of/6/case hay/4/nmod"
    ),
    "my my PRON 2 poss ; cat cat NOUN 3 nsubj ; is be AUX 0 ROOT ; not not PART 3 neg"
    " ; black black ADJ 3 acomp": "my/2/nmod:poss cat/5/nsubj is/5/cop not/5/advmod black/0/root",
    "she she PRON 2 nsubj ; is be AUX 0 ROOT ; in in ADP 2 prep ; Oslo Oslo PROPN 3 pobj": (
        "she/4/nsubj is/4/cop in/4/case Oslo/0/root"
    ),
    "there there PRON 2 expl ; are be VERB 0 ROOT ; mice mouse NOUN 2 attr": (
        "there/2/expl are/0/root mice/2/nsubj"
    ),
    "it it PRON 3 nsubjpass ; was be AUX 3 auxpass ; seen see VERB 0 ROOT ; by by ADP 3 agent"
    " ; us we PRON 4 pobj": "it/3/nsubj:pass was/3/aux:pass seen/0/root by/5/case us/3/obl:agent",
    "give give VERB 0 ROOT ; her she PRON 1 dative ; tea tea NOUN 1 dobj ; , , PUNCT 3 punct"
    " ; milk milk NOUN 3 conj ; and and CCONJ 5 cc ; jam jam NOUN 5 conj": (
        "give/0/root her/1/iobj tea/1/obj ,/5/punct milk/3/conj and/7/cc jam/3/conj"
    ),
    "left leave VERB 0 ROOT ; after after ADP 1 prep ; eating eat VERB 2 pcomp": (
        "left/0/root after/3/mark eating/1/advcl"
    ),
    "left leave VERB 0 ROOT ; because because SCONJ 1 prep ; of of ADP 2 pcomp"
    " ; rain rain NOUN 2 pobj": "left/0/root because/4/case of/2/fixed rain/1/obl",
    "saw see VERB 0 ROOT ; him he PRON 3 nsubj ; give give VERB 1 ccomp ; up up ADP 3 prt": (
        "saw/0/root him/1/obj give/1/xcomp up/3/compound:prt"
    ),
}


@pytest.mark.parametrize("rows", CASES, ids=lambda rows: rows.split()[0])
def test_a_tree_of_spacy_s_english_becomes_ud(rows):
    converted = as_v2(sentence(rows))
    assert arcs(converted) == CASES[rows]
    assert all(word.misc == "_" for word in converted)
    assert as_v2(converted) is converted


def test_a_tree_in_ud_only_has_its_root_renamed():
    tree = sentence("hon hon PRON 2 nsubj ; ser se VERB 0 ROOT ; oss vi PRON 2 obj")
    assert not is_spacy(tree)
    assert arcs(as_v2(tree)) == "hon/2/nsubj ser/0/root oss/2/obj"


def test_a_doc_is_known_by_its_features_where_its_labels_could_be_ud_s():
    spacy = pytest.importorskip("spacy")
    doc = spacy.tokens.Doc(
        spacy.vocab.Vocab(),
        words=["cats", "and", "dogs", "slept"],
        lemmas=["cat", "and", "dog", "sleep"],
        pos=["NOUN", "CCONJ", "NOUN", "VERB"],
        tags=["NNS", "CC", "NNS", "VBD"],
        morphs=["Number=Plur", "ConjType=Cmp", "Number=Plur", "Tense=Past|VerbForm=Fin"],
        heads=[3, 0, 0, 3],
        deps=["nsubj", "cc", "conj", "ROOT"],
    )
    assert built_in("en").translate(doc, "sv").text.lower() == "katter och hundar sov"
