"""Other libraries' sentences and trees, made by those libraries."""

import io
import subprocess
import sys

import conllu as conllu_package
import pgf
import pytest
import udapi
from spacy.tokens import Doc
from spacy.vocab import Vocab
from support import arcs, built_in

from gfud import InputError, Model, Sentence, conllu, gft, score

TEXT = """\
# newdoc id = cats
# sent_id = cats-1
# text = Cats don't sleep.
# a remark
# source = invented
1 Cats cat NOUN NNS Number=Plur 4 nsubj 4:nsubj _
2-3 don't _ _ _ _ _ _ _ _
2 do do AUX VBP Mood=Ind|Tense=Pres|VerbForm=Fin 4 aux 4:aux _
3 n't not PART RB Polarity=Neg 4 advmod 4:advmod _
4 sleep sleep VERB VB VerbForm=Inf 0 root 0:root Gloss=rest|SpaceAfter=No
4.1 sleep sleep VERB VB _ _ _ 4:conj _
5 . . PUNCT . _ 4 punct 4:punct _

"""
TEXT = "\n".join(r if r.startswith("#") else r.replace(" ", "\t") for r in TEXT.split("\n"))
[OURS] = conllu.loads(TEXT)


def udapi_document(text):
    document = udapi.Document()
    document.from_conllu_string(text)
    return document


@pytest.fixture(params=["string", "conllu", "stanza", "udapi"])
def theirs(request):
    if request.param == "stanza":
        return (
            request.getfixturevalue("stanza")
            .conll2doc(input_str=TEXT, ignore_gapping=False)
            .sentences[0]
        )
    if request.param == "udapi":
        return next(udapi_document(TEXT).trees)
    return TEXT if request.param == "string" else OURS.to_tokenlist()


@pytest.fixture
def doc():
    return Doc(
        Vocab(),
        words=["Black", " ", "cats", "sleep", ".", "Dogs", "walk"],
        spaces=[True, False, True, False, True, True, False],
        lemmas=["black", " ", "cat", "sleep", ".", "dog", "walk"],
        pos=["ADJ", "SPACE", "NOUN", "VERB", "PUNCT", "NOUN", "VERB"],
        morphs=["Degree=Pos", "", "Number=Plur", "Tense=Pres", "", "Number=Plur", "Tense=Pres"],
        heads=[2, 0, 3, 3, 3, 6, 6],
        deps=["amod", "dep", "nsubj", "ROOT", "punct", "nsubj", "ROOT"],
    )


def test_every_column_token_and_comment_is_carried_over(theirs):
    assert conllu.dumps([theirs]) == conllu.dumps(theirs) == TEXT


def test_they_are_taken_wherever_a_sentence_is(theirs, model):
    bridge = built_in("en")
    assert bridge.ud2gf(theirs) == bridge.ud2gf(OURS)
    assert bridge.translate(theirs, "sv") == bridge.translate(OURS, "sv")
    assert bridge.roundtrip([theirs]) == bridge.roundtrip([OURS])
    assert [model.parse(theirs)] == [*model.parse_all([theirs])] == [model.parse(OURS)]
    assert score([theirs], [OURS])["LAS"] == 100
    assert arcs(Model.train([theirs] * 3, order=1, tagger=False).parse(OURS)) == arcs(OURS)


def test_whole_documents_are_their_sentences(stanza):
    text = TEXT + TEXT.replace("# newdoc id = cats\n", "").replace("cats-1", "cats-2")
    for document in (
        text,
        udapi_document(text),
        stanza.conll2doc(input_str=text, ignore_gapping=False),
    ):
        assert conllu.dumps(document) == text
        with pytest.raises(InputError, match=r"expected one sentence, but this .* has 2"):
            built_in("en").ud2gf(document)
    assert score(conllu_package.parse(text), text)["sentences"] == 2


def test_a_spacy_doc_keeps_features_and_spacing_but_no_blank_tokens(doc):
    first, second = conllu.loads(conllu.dumps(doc))
    assert arcs(first) == "Black/2/amod cats/3/nsubj sleep/0/root ./3/punct"
    assert first.text == first.spelled() == "Black cats sleep."
    assert (first.words[1].lemma, first.words[1].feats) == ("cat", {"Number": "Plur"})
    assert (arcs(second), second.words[-1].misc) == ("Dogs/2/nsubj walk/0/root", "_")
    assert conllu.dumps(doc.sents) == conllu.dumps([doc]) == conllu.dumps([first, second])


def test_a_spacy_phrase_is_a_tree_of_its_own(doc):
    tree = built_in("en", cat="NP").ud2gf(doc[:3]).tree
    assert str(tree) == "DetCN (DetQuant IndefArt NumPl) (AdjCN (PositA black_A) (UseN cat_N))"


def test_unparsed_sentences_can_be_parsed_but_not_converted(model, stanza):
    unparsed = [
        Doc(Vocab(), words=["cats", "sleep"]),
        conllu_package.TokenList([{"id": 1, "form": "cats"}, {"id": 2, "form": "sleep"}]),
        stanza.conll2doc(input_str="1\tcats" + "\t_" * 8 + "\n2\tsleep" + "\t_" * 8 + "\n\n"),
    ]
    for sentence in unparsed:
        assert model.parse(sentence).tree_fault() is None
        with pytest.raises(InputError, match="word 1 has no head"):
            built_in("en").ud2gf(sentence)


def test_a_udapi_tree_built_by_hand():
    root = udapi.core.root.Root()
    root.create_child(form="cats", lemma="cat", upos="NOUN", deprel="root")
    assert conllu.dumps(root) == "1\tcats\tcat\tNOUN\t_\t_\t0\troot\t_\t_\n\n"


def test_a_form_that_would_break_the_columns_is_refused():
    with pytest.raises(InputError, match="has a tab or a line break"):
        conllu.dumps(conllu_package.TokenList([{"id": 1, "form": "a\nb"}]))


@pytest.mark.parametrize("wrong", [None, 3, b"1", {"form": "cat"}, ["cats", "sleep"]])
def test_anything_else_is_told_what_is_taken(wrong):
    with pytest.raises(TypeError, match=r"conllu.TokenList, .* spaCy .* Stanza .* Udapi"):
        built_in("en").ud2gf(wrong)
    with pytest.raises(TypeError, match=r"an Ast, its text or a pgf\.Expr"):
        built_in("en").gf2ud(wrong)
    with pytest.raises(TypeError, match=r"conllu\.TokenList"):
        score([wrong], [wrong])


def test_a_pgf_expression_is_an_ast():
    text = "DetCN (DetQuant DefArt NumPl) (UseN cat_N)"
    assert built_in("en").gf2ud(pgf.readExpr(text)).text == "the cats"
    stream, literals = io.StringIO(), 'f ? "say \\"hej då\\"" 1 2.5 (g x)'
    gft.dump([pgf.readExpr(literals)], stream)
    assert stream.getvalue() == literals + "\n"
    with pytest.raises(InputError, match="lambda"):
        built_in("en").gf2ud(pgf.readExpr("f (\\x -> x)"))


def test_a_sentence_is_a_sequence_of_words():
    assert (len(OURS), list(OURS)) == (5, OURS.words)
    assert Sentence([])
    tokens = OURS.to_tokenlist()
    assert (tokens[0]["feats"], tokens.metadata["sent_id"]) == ({"Number": "Plur"}, "cats-1")


def test_no_library_is_imported_before_it_is_needed():
    code = "from gfud import *; conllu.dumps(Bridge().gf2ud('cat_N'))\n"
    code += "import sys; print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert not {"conllu", "spacy", "stanza", "udapi"} & set(done.stdout.split())
