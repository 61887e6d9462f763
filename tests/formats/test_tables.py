"""Tables as they are saved. What a command does not change comes back as it was."""

import csv
import io

import pytest

from gfud import InputError, conllu
from gfud.formats import either
from gfud.formats.spool import twice

PLUS = """\
# global.columns = ID FORM UPOS FEATS MY:NER HEAD DEPREL PARSEME:MWE
# sent_id = 1
1-2\tAnn's\t_\t_\tPER\t_\t_\t_
1\tAnn\tPROPN\t_\tPER\t3\tnsubj\t*
2\t's\tAUX\tTense=Pres\t*\t3\tcop\t*
3\tup\tADV\t_\t*\t0\troot\t1:VID
3.1\tgone\tVERB\t_\t*\t_\t_\t1

# sent_id = 2
1\tGo\tVERB\tMood=Imp\t*\t0\troot\t*

"""
POSITIONAL = """\
1\tcanis\tcanis\tn\tn\tn|-|s|-|m|n|-\t2\tSBJ\t2\tSBJ
2\tit\teo\tv\tv\tv|3|s\t0\tPRED\t0\tPRED

"""
UNSORTED = "1-2\tim\tim\tX\t_\t_\t_\t_\t_\t_\n1\tin\tin\tADP\t_\t_\t0\troot\t_\t_\n" + (
    "2\tdem\tder\tDET\t_\tNumber=Sing|Case=Dat|Case=Acc\t1\tdet\t_\tb=1|a\n\n"
)
SAID = """\
# text = Say ", please
1\tSay\tsay\tVERB\t_\tPronType=Int,Rel\t0\troot\t_\t_
2\t"\t"\tSYM\t_\t_\t1\tobj\t_\tSpaceAfter=No
3\t,\t,\tPUNCT\t,\t_\t4\tpunct\t_\t_
4\tplease\tplease\tINTJ\t_\t_\t1\tdiscourse\t_\t_

# sent_id = 2
1\tNo\tno\tINTJ\t_\t_\t0\troot\t_\t_

"""
HEADER = "ID\tForm\tLemma\tUPOSTAG\tXPOS\tFeats\tHead\tDeprel\tDeps\tMisc\n"


def test_conllu_plus_is_read_by_its_columns():
    first, second = conllu.loads(PLUS)
    word = first.words[1]
    assert (word.lemma, word.upos, word.feats, word.head) == ("_", "AUX", {"Tense": "Pres"}, 3)
    assert second.words[0].feats == {"Mood": "Imp"}


def test_columns_may_come_in_any_order_and_without_ids():
    text = "# global.columns = FORM HEAD\n#\t2\n1\t0\n\n"
    (sentence,) = conllu.loads(text)
    assert [(w.id, w.form, w.head) for w in sentence] == [(1, "#", 2), (2, "1", 0)]
    assert conllu.dumps([sentence]) == text


@pytest.mark.parametrize("text", [PLUS, POSITIONAL, UNSORTED])
def test_what_no_rule_changes_comes_back(gfud, text):
    assert gfud("rewrite", "-e", "w[lemma=none] => delete w", stdin=text).stdout == text
    assert conllu.dumps(s.copy() for s in conllu.loads(text)) == text


def test_a_selection_keeps_the_declaration(gfud):
    declaration, *_, comment, row, _, _ = PLUS.split("\n")
    assert gfud("grep", "w[form=go]", stdin=PLUS).stdout == f"{declaration}\n{comment}\n{row}\n\n"


def test_a_rule_that_needs_a_column_adds_it_to_the_whole_file(gfud):
    written = gfud("rewrite", "-e", "w[form=go] => set w lemma=go", stdin=PLUS).stdout
    assert written.count("global.columns") == 1
    assert "1\tGo\tgo\tVERB\t_\tMood=Imp\t0\troot\t_\t_\t*\t*\n" in written


def test_joined_files_keep_each_its_columns():
    sentences = conllu.loads(PLUS) + conllu.loads(SAID) + conllu.loads(PLUS)
    again = conllu.loads(conllu.dumps(sentences))
    assert [s.words for s in again] == [s.words for s in sentences]


def test_changed_features_keep_their_places_or_else_are_sorted():
    (latin,), (german,) = conllu.loads(POSITIONAL), conllu.loads(UNSORTED)
    latin.words[0].feats["Foreign"] = german.words[1].feats["Foreign"] = "Yes"
    assert "\tn|-|s|-|m|n|-|Foreign=Yes\t" in conllu.dumps([latin])
    assert "\tCase=Acc|Foreign=Yes|Number=Sing\t" in conllu.dumps([german])


@pytest.mark.parametrize("header", ["", HEADER])
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
@pytest.mark.parametrize("delimiter", "\t,;")
def test_a_spreadsheet_is_read(header, quoting, delimiter):
    saved = io.StringIO()
    rows = [(line.split("\t") + [""] * 9)[:10] for line in (header + SAID).splitlines()]
    csv.writer(saved, delimiter=delimiter, quoting=quoting).writerows(rows)
    assert conllu.dumps(conllu.loads(saved.getvalue())) == SAID
    blocks = either.split(saved.getvalue().splitlines(), "saved")
    assert conllu.dumps(map(either.decode, blocks)) == SAID


def test_a_header_row_may_name_more_columns():
    (sentence,) = conllu.loads("id\tform\tMy note\thead\n1\tHi\tcheck\t0\n")
    assert (
        conllu.dumps([sentence]) == "# global.columns = ID FORM My_note HEAD\n1\tHi\tcheck\t0\n\n"
    )


@pytest.mark.parametrize(
    ("comment", "form"), [("", '"yes"'), ("", '""'), ("", '"""'), ('''# text = """"\n''', '""""')]
)
def test_quotes_that_belong_to_a_word_stay(comment, form):
    (sentence,) = conllu.loads(f"{comment}1\t{form}\t_\tX\t_\t_\t0\troot\t_\t_\n")
    assert sentence.words[0].form == form


def test_a_doubled_tab_is_passed_over_or_named():
    assert conllu.dumps(conllu.loads(SAID.replace("No\tno", "No\t\tno"))) == SAID
    with pytest.raises(InputError, match="found 11; column 3 is empty"):
        conllu.loads("1\tNo\t\tno\tINTJ\t\t_\t0\troot\t_\t_\n")


def test_columns_pass_through_the_conllu_package():
    first = conllu.loads(PLUS)[0]
    assert conllu.dumps([first.to_tokenlist()]) == conllu.dumps([first])


def test_sentences_from_a_pipe_can_be_read_twice():
    with twice(iter(conllu.loads(PLUS))) as (first, second):
        assert conllu.dumps(first) == PLUS == conllu.dumps(second)
