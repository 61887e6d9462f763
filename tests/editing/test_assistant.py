"""Completion, hover texts and definitions. ‸ is the cursor."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from toy import write_toy

from gfud.diagnose.check.checker import Checker
from gfud.editing import glossary
from gfud.editing.assistant import Assistant
from gfud.trees import inventory


def assistant_of(*arguments):
    assistant = Assistant(Checker(*arguments))
    assistant.subject = assistant.checker.read()[0]
    return assistant


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    return assistant_of(
        write_toy(tmp_path_factory.mktemp("toy"), "(PredVP ? PassV2) nsubj:pass head")
    )


@pytest.fixture(scope="module")
def english():
    return assistant_of()


def at(assistant, text):
    file = assistant.checker.path.with_name("mine.labels")
    *above, last = text.partition("‸")[0].split("\n")
    return file, {file: text.replace("‸", "")}, len(above), len(last)


def names(assistant, text):
    return " ".join(c.name for c in assistant.complete(*at(assistant, text)).candidates)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Use‸", "UseCl UsePron UseV"),
        ("mult‸", "multiword"),
        ("PredVP ns‸", "nsubj nsubj:pass"),
        ("PredVP nsubj:‸ head", "nsubj:pass"),
        ("PredVP nsubj\n  he‸", "head"),
        ("(PredVP ? Pas‸", "PassV2"),
        ("CN PRO‸", "PRON PROPN PronType"),
        ("AdjCN amod[be‸", "before"),
        ("AdjCN amod[has(adv‸", "advcl advmod"),
        ("AdjCN amod[Degree=Cmp|S‸", "Sup"),
        ("AdjCN amod[upos=AD‸", "ADJ ADP ADV"),
        ("AdjCN amod head + pu‸", "punct"),
        ("word CN .‸", "s Sg Pl"),
        ("word V2 .P‸", "Part p"),
        ("word V in Cl .‸", "s Pos Neg"),
        ("word V => lemma=.I‸", "Inf"),
        ("word CN .Pl => Numb‸", "Number"),
        ("word CN .Pl => Number=P‸", "Pauc Plur Ptan"),
        ("ComplV2 head .c‸", "c2"),
        ('ExistNP head {"th‸', "there"),
        ("read ExistNP <he‸", "head"),
        ("read ConjNP <cc> <conj : Li‸", "ListNP"),
        ("Be_ : AP -> V‸", "V V2 VP VV"),
        ("Be_ ap = Comp‸", "CompAP ComplV2 ComplVV"),
        ("rewrite h > w=ob‸", "obj obl"),
        ("rewrite h << w[NO‸", "NOUN NounClass NounType no"),
        ("rewrite w => pr‸", "promote prune"),
        ("rewrite w => attach w to h as ob‸", "obj obl"),
        ("rewrite w => delete w ; set w Tens‸", "Tense"),
        ("let tense = Tense=Pres\nword V => $t‸", "tense"),
        ("macro finite(form)\nend\nfin‸", "finite"),
        ('include "ud/f‸', "ud/finish.labels"),
        ("-- Use‸", ""),
        ('word V => lemma="Use‸', ""),
    ],
)
def test_what_is_offered_depends_on_the_place(toy, text, expected):
    assert names(toy, text) == expected


def test_a_dictionary_does_not_crowd_out_the_functions_that_need_rules(english):
    offered = english.complete(*at(english, "read C‸")).candidates
    assert len(offered) == 200
    assert "->" in offered[0].detail
    assert "committee_N" in names(english, "word committ‸").split()
    assert "mkN" in names(english, "paradigm StrN w = mk‸").split()


def test_hover_shows_a_function_at_work_under_the_rules(toy):
    text = toy.hover(*at(toy, "Adj‸CN amod head"))[1]
    assert text == (
        "```text\nAdjCN : AP -> CN -> CN\n```\n\n```text\nbig cat\n\n"
        " ╭─ big  ADJ   amod\n─┴─ cat  NOUN  root\n\nAdjCN big_AP cat_CN\n```"
    )


@pytest.mark.parametrize(
    ("text", "part"),
    [
        ("word C‸N => NOUN", "Fields: `s Sg`, `s Pl`"),
        ("word V .Th‸ird => Person=3", "V .s Third  sleeps"),
        ("PredVP nsu‸bj:pass head", "the subject"),
        ("CN NO‸UN", "common noun"),
        ("word V => Ten‸se=Pres", "Fut, Imp, Past, Pqp, Pres"),
        ("let C = CN\n$‸C NOUN", "let C = CN"),
    ],
)
def test_hover_on_other_names(toy, text, part):
    assert part in toy.hover(*at(toy, text))[1]


def test_an_entry_of_a_dictionary_has_its_example_and_its_lines(english):
    cursor = at(english, "word committee‸_N => NOUN")
    assert "committee_N : N" in english.hover(*cursor)[1]
    places = english.definition(*cursor)
    assert [Path(place.file).name for place in places] == ["Dictionary.gf", "DictionaryEng.gf"]
    for file, line, column in places:
        assert Path(file).read_text().split("\n")[line - 1][column - 1 :].startswith("committee_N")


def test_the_source_of_a_pgf_is_sought_beside_it(tmp_path):
    source = write_toy(tmp_path)
    source.with_suffix(".pgf").write_bytes(Checker(source).grammar.content)
    assistant = assistant_of(source.with_suffix(".pgf"))
    places = assistant.definition(*at(assistant, "Use‸V head"))
    assert [Path(place.file).name for place in places] == ["Toy.gf", "ToyEng.gf"]


def test_a_list_function_leads_to_its_category(toy):
    place = toy.definition(*at(toy, "Base‸NP head conj"))[0]
    assert "[NP]{2}" in Path(place.file).read_text().split("\n")[place.line - 1]


def test_the_glossary_has_all_of_ud():
    assert glossary.LABELS.keys() - {"head", "_"} == inventory.LABELS
    assert glossary.TAGS.keys() == inventory.TAGS


PIECES = ["word", "rewrite", "read", "include", "for", "CN", "PredVP", "head", "=>", "--", "in"]


@settings(max_examples=200, deadline=None, derandomize=True)
@given(
    st.lists(st.sampled_from([*PIECES, *'  \n"[](){}<>.=$|\\*:;é']), max_size=12),
    st.integers(0, 40),
)
def test_any_text_and_any_cursor_get_an_answer(toy, pieces, offset):
    text = "".join(pieces)
    cursor = at(toy, text[:offset] + "‸" + text[offset:])
    assert 0 <= toy.complete(*cursor).start <= cursor[3]
    toy.hover(*cursor)
    toy.definition(*cursor)
